"""The operations that need no settings."""

from typing import Literal, NamedTuple

from . import _core
from ._text import INVALID_ARGUMENT, FileUriError

# The library has 32 bits for a line or a column.
_LARGEST_NUMBER = 2**32 - 1


class Parts(NamedTuple):
    """The parts of a URI, still escaped. An absent one is None."""

    scheme: str | None
    host: str | None
    path: str
    query: str | None
    fragment: str | None


class Position(NamedTuple):
    """Both numbers count from 1."""

    line: int
    column: int | None = None


def split(uri: str | bytes) -> Parts:
    """Splits a URI of any scheme."""
    return Parts._make(_core.split(uri))


def read_position(uri: str | bytes) -> Position | None:
    """The position in a fragment such as #L10, #L10,5, #L10C5 or #10."""
    numbers = _core.read_position(uri)
    return Position(*numbers) if numbers else None


def write_position(uri: str | bytes, position: Position, form: Literal["comma", "letter", "bare"] = "comma") -> str:
    """The URI with the position as its fragment: #L10,5 or #L10C5 or #10,5."""
    line = position.line
    column = position.column or 0
    if not (0 < line <= _LARGEST_NUMBER and 0 <= column <= _LARGEST_NUMBER):
        raise FileUriError(INVALID_ARGUMENT)
    return _core.write_position(uri, line, column, form)
