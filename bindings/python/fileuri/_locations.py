"""The files that a tool's output names. The native module finds one at a time, and counts in bytes."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ._core import Operations
from ._text import HAS_LEGACY_NAMES, encode

_LONGEST_CHARACTER = 4


class Location(NamedTuple):
    """`text[start:end]` names the file `uri`. The numbers of its position are as printed, or None."""

    uri: str
    start: int
    end: int
    line: int | None
    column: int | None
    end_line: int | None
    end_column: int | None


def find(
    converter: Operations, base: str | bytes, text: str | bytes, exists: Callable[[str], object] | None, is_wtf8: bool
) -> Iterator[Location]:
    def encoded(piece: str | bytes) -> bytes:
        if is_wtf8 and isinstance(piece, str):
            return piece.encode("utf-8", "surrogatepass")
        data, _ = encode(piece, False, HAS_LEGACY_NAMES)
        return data

    def advance(index: int, size: int) -> int:
        """The index in `text` that lies `size` bytes after this one."""
        if len(text) == len(data):
            return index + size
        while size > 0:
            step = max(1, size // _LONGEST_CHARACTER)
            size -= len(encoded(text[index : index + step]))
            index += step
        return index

    data = encoded(text)
    done = end = 0
    while found := converter._find_location(base, data, done, exists):
        uri, skipped, size, numbers = found
        start = advance(end, skipped)
        end = advance(start, size)
        done += skipped + size
        yield Location(uri, start, end, *(number or None for number in numbers))
