"""Holds keys to NTFS's $UpCase table and to Python's casefold: letter_case.py LIBFILEURI.so UPCASE"""

import struct
import sys
import unicodedata
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "support"))
from library import Library


def compare(name, texts, ours, theirs):
    """Both functions must sort the texts into the same classes."""
    by_ours, by_theirs, faults = {}, {}, []
    for text in texts:
        key, reference = ours(text), theirs(text)
        if by_ours.setdefault(key, reference) != reference or by_theirs.setdefault(reference, key) != key:
            faults.append(ascii(text))
    print(f"{name}: {len(texts)} names in {len(by_ours)} classes, {len(faults)} differences", *faults[:20])
    return not faults


def apfs(text):
    return unicodedata.normalize("NFD", unicodedata.normalize("NFD", text).casefold())


def main():
    library, upcase = Library(sys.argv[1]), struct.unpack("<65536H", Path(sys.argv[2]).read_bytes())
    windows = library.converter("style=windows")
    macos = library.converter("style=posix", "case=insensitive", "unicode=canonical")
    units = [chr(unit) for unit in range(1, 0x10000) if chr(unit) not in "/\\"]
    # Only the characters that this Python knows.
    letters = [
        chr(point) for point in range(48, 0x110000) if unicodedata.category(chr(point)) not in ("Cn", "Cs", "Co")
    ]
    letters += sorted(
        {form(letter) for letter in letters for form in (str.upper, str.casefold) if len(form(letter)) > 1}
    )
    agrees = [
        compare("NTFS", units, lambda unit: windows.path_key(f"C:\\a{unit}a"), lambda unit: upcase[ord(unit)]),
        compare("APFS", letters, lambda letter: macos.path_key(f"/a{letter}"), apfs),
    ]
    sys.exit(not all(agrees))


main()
