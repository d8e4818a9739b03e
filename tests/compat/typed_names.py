"""A name that an earlier release's from_input read rightly is read so now: typed_names.py OLD.so NEW.so

It tries every file name under /usr, and generated names as people give them. The only differences allowed are the
names that docs/upgrading.md says can no longer be typed.
"""

import collections
import itertools
import os
import re
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "support"))
from library import Library

STEMS = [
    *(
        "Report",
        "My.Show",
        "Meeting 10:30",
        "scan.old",
        "v1.2",
        "Dr. Who",
        "IMG_2041",
        "résumé",
        "資料",
        "C# in 10 days",
    ),
    *("it's", "'90s hits", '"Heroes"', "File", "Q&A", "& more", "$100", "100%", "~draft", "on line", "run-08:15:30Z"),
    *("Std::Vector", "John 3:16", "10.0.0.1", "www.example.com", "a,b", "Re: plans", "2024-05-06T10:20:30"),
]
MIDDLES = [
    *("", " (1)", "(1)", " (copy)", " (1, 2)", "[1]", " [1080p]", "[1] final", " 2", ",2", "#2", " #2", " line 4"),
    *(": notes", ":1 notes", " - Copy (2)", " 10.30.45", " 1:2", "-3"),
]
ENDINGS = ["", ".pdf", ".mkv", ".tar.gz", ".3pm", ".1", ".txt~", ".c.orig", ".pdf (1)", ".txt.1"]

# Each is a name, after the last separator, that now reads as something else.
EXTENSION = rb"\.[0-9+_]*[A-Za-z][\w+]*"
LISTED = {
    "a position and a message after an extension": EXTENSION + rb":\d+[: ]",
    "a position and a message after a letter": rb"[A-Za-z\x80-\xff]:\d+(:\d+)?: ",
    "another form of position after an extension": EXTENSION + rb"(\[\d+\]| \(\d+, \d+\)| line \d+|:\d+[.-]\d+)$",
    "a position after a closing quote": rb'^(File )?".*"(\(\d+\)|\[\d+\]| \(\d+, \d+\)| line \d+|:\d+ .*)(\.1)?$',
    "a final colon, or :: and a word, after an extension": EXTENSION + rb"(:$|::[A-Za-z_])",
    "a backslash before punctuation": rb"\\[^\w/.-]",
}


def names_under_usr():
    for folder, folders, files in os.walk(b"/usr"):
        for name in folders + files:
            yield os.path.join(folder, name)


def given_names():
    for parts in itertools.product(STEMS, MIDDLES, ENDINGS):
        yield b"/work/" + "".join(parts).encode()


def main():
    old, new = (Library(name).converter("style=posix", "cwd=/work", "home=/home/u") for name in sys.argv[1:3])
    tally = collections.Counter()
    for path in itertools.chain(names_under_usr(), given_names()):
        name = os.path.basename(path)
        for typed, meant in ((path, path), (name, b"/work/" + name)):
            tally["names"] += 1
            right = old.from_path(meant)
            if old.from_input("", typed) != right or (now := new.from_input("", typed)) == right:
                continue
            kind = next((kind for kind, pattern in LISTED.items() if re.search(pattern, name)), "unlisted")
            tally[kind + (", under /usr" if path.startswith(b"/usr") else "")] += 1
            if kind == "unlisted":
                print(f"{typed} is now {now}")
    for kind, count in tally.items():
        print(f"{count:9} {kind}")
    sys.exit(any(kind.startswith("unlisted") for kind in tally))


main()
