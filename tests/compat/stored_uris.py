"""A URI that an earlier release wrote and read back reads as the same path now: stored_uris.py OLD.so NEW.so [COUNT]"""

import random
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "support"))
from library import Library

NAMES = [
    "a",
    "Proj",
    "proj",
    "work",
    "mnt",
    "c",
    "C:",
    "c$",
    ".",
    "..",
    "",
    "a.",
    "a ",
    "nul",
    "a@b",
    "é",
    "%41",
    "a?b",
]
NAMES += ["a#b", "a\\b", "x:y", "\u202e", "\x85", "box", "localhost", "share", "Ubuntu", "??", "?", "UNC", "~", "1:"]
POSIX_STARTS = ["/", "/", "", "//", "/work/", "/mnt/c/", "/mnt/"]
WINDOWS_STARTS = ["C:\\", "c:/", "W:\\work\\", "\\", "", "\\\\", "\\\\", "\\\\?\\C:\\", "\\\\?\\UNC\\", "\\\\.\\"]
WINDOWS_STARTS += ["\\\\wsl$\\Ubuntu\\", "\\\\wsl.localhost\\Ubuntu\\", "\\\\[::1]\\", "\\\\localhost\\", "\\\\box\\"]
EXTRAS = ["authority=box", "authority=localhost", "authority", "keep=:@+$|", "non-ascii=keep", "unc=four-slash"]
EXTRAS += ["unc=five-slash", "drive-colon=escape", "drive-case=lower", "wsl=Ubuntu", "drive-mount=/", "devices=allow"]
EXTRAS += ["verbatim=auto", "suffix=literal", "case=sensitive", "case=insensitive", "legacy-devices=windows10"]
PREFIXES = ["file:///proj", "file:///C:/proj", "file://box/share", "file://box", "file:///", "file://server/share/a"]
STYLES = {
    "posix": (POSIX_STARTS, "/", ["/work", "/", "/work/a"]),
    "windows": (WINDOWS_STARTS, "\\\\\\/", ["W:\\work", "C:\\", "\\\\box\\share", "\\\\box"]),
    "os2": (WINDOWS_STARTS, "/", ["W:/work"]),
    "dos": (WINDOWS_STARTS, "\\", ["W:\\WORK"]),
    "mac": (["Disk:", "Disk:work:", ":", "::"], ":", ["Disk:work"]),
}


def choose_settings(choose, style):
    maps = [
        f"map={choose.choice(PREFIXES)} {choose.choice(STYLES[style][2])}" for _ in range(choose.choice([0, 0, 1, 2]))
    ]
    return [f"style={style}", *choose.sample(EXTRAS, choose.randrange(4)), *maps]


def is_exception(settings, uri, path):
    """Those that the upgrade notes name: a server named `..`, and a share that a mapping now captures."""
    is_mapped = any(setting.startswith(("map=", "wsl=", "drive-mount=")) for setting in settings)
    is_on_authority = "authority=box" in settings and path.replace(b"/", b"\\").startswith(b"\\\\box")
    is_on_authority &= "style=posix" not in settings
    is_loopback_drive = b"--1.ipv6-literal.net\\c$" in path.replace(b"/", b"\\").lower()
    return uri.removeprefix(b"file:").lstrip(b"/").split(b"/")[0] == b".." or (
        is_mapped and (is_on_authority or is_loopback_drive)
    )


def main():
    libraries, choose = [Library(name) for name in sys.argv[1:3]], random.Random(1)
    stored = exceptions = broken = 0
    for _ in range(int(sys.argv[3]) // 100 if len(sys.argv) > 3 else 2000):
        style = choose.choice([*STYLES, "posix", "windows", "windows"])
        settings, (starts, separators, _) = choose_settings(choose, style), STYLES[style]
        old, new = (library.converter(*settings) for library in libraries)
        for _ in range(100):
            names = choose.choices(NAMES, k=choose.randrange(5))
            path = (choose.choice(starts) + choose.choice(separators).join(names)).encode()
            if (uri := old.from_path(path)) is None or (before := old.to_path(uri)) is None:
                continue
            # A URI that did not read back as its path was no way to store that.
            if before != path and (old.path_key(before) is None or old.path_key(before) != old.path_key(path)):
                continue
            stored += 1
            if (now := new.to_path(uri)) != before and is_exception(settings, uri, before):
                exceptions += 1
            elif now != before:
                broken += 1
                print(f"{settings}: {uri} was {before}, and is {now}")
    print(f"{stored} stored URIs: {exceptions} listed exceptions, {broken} read differently")
    sys.exit(broken > 0 or stored == 0)


main()
