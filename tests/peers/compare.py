"""Compares the installed Python package with the real URI::file, on seeded inputs: compare.py [COUNT]"""

import random
import re
import subprocess
import sys
from pathlib import Path
from urllib.parse import quote

import fileuri

SYSTEMS = ["linux", "MSWin32", "MacOS", "dos", "os2", "qnx"]
NAMES = ["a", "src", "LongFileName.html", ".", "..", "", ".git", "a b", "é", "資料", "C:", "C|", "12:30", "%41", "%2e"]
NAMES += ["%", "a+b", "[id]", "x;y", "a?b", "C#", "it's", "~", "a.b.c", "a ", "a\\b", "a/b", '"q"', "<t>", "a\nb"]
PATH_STARTS = ["", "/", "/", "//", "./", ":", "::", "Disk:", "C:\\", "c:", "\\", "\\\\s\\", "//[::1]/", "\\\\?\\C:\\"]
URI_STARTS = ["", "/", "file:", "file:/", "file:///", "FILE:///", "file:////", "file:///c%3A/", "file://localhost/"]
URI_STARTS += ["file://server/", "file://c:/", "file://c:relative/", "file://[::1]/"]


def generate(choose, is_path):
    names = [choose.choice(NAMES) for _ in range(choose.randrange(5))]
    if is_path:
        return choose.choice(PATH_STARTS) + choose.choice("//\\:").join(names)
    spelled = [quote(name, safe="") if choose.random() < 0.6 else name for name in names]
    return choose.choice(URI_STARTS) + "/".join(spelled) + choose.choice(["", "", "", "?q", "#f", "%00"])


def is_departure(operation, system, text, expected):
    """Whether docs/dialects.md lists the difference."""
    if expected and b"\0" in expected:
        return True
    if operation in ("from_path", "absolute_uri"):
        return bool(re.search(rb'\s$|^:*[\s"<]', text)) or (system == "MacOS" and b"?" in text)
    if operation == "canonical":
        return bool(re.match(rb"(?i)(?!file:)[a-z][\w+.-]*:", text.lstrip(b' "<')))
    return b";" in text


def ours(converter, operation, text):
    try:
        answer = getattr(converter, operation)(text)
    except fileuri.FileUriError:
        return None
    return answer if isinstance(answer, bytes) else answer.encode()


def main():
    choose, requests = random.Random(1), []
    for _ in range(int(sys.argv[1]) if len(sys.argv) > 1 else 50_000):
        operation = choose.choice(["from_path", "from_path", "to_path", "to_dir", "canonical", "absolute_uri"])
        system = "linux" if operation == "absolute_uri" else choose.choice(SYSTEMS)
        text = generate(choose, operation in ("from_path", "absolute_uri")).encode()
        requests.append((operation, system, choose.choice(["", "localhost", None]), text))
    lines = "".join(f"{op},{system},{authority},{text.hex()}\n" for op, system, authority, text in requests)
    script = Path(__file__).with_name("uri_file.pl")
    answers = subprocess.run(["perl", script], input=lines, capture_output=True, text=True, check=True).stdout
    departures, differences = 0, 0
    for (operation, system, authority, text), line in zip(requests, answers.splitlines(), strict=True):
        expected = None if line == "refused" else bytes.fromhex(line)
        got = ours(fileuri.Converter(os=system, dialect="perl", authority=authority), operation, text)
        if got != expected and is_departure(operation, system, text, expected):
            departures += 1
        elif got != expected:
            differences += 1
            print(f"{operation} on {system}, authority {authority!r}: {text!r} gave {got!r}, not {expected!r}")
    print(f"URI::file: {len(requests)} inputs, {departures} listed departures, {differences} differences")
    sys.exit(differences > 0)


main()
