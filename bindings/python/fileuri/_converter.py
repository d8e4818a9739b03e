"""Settings, pickling, and the results that have Python types of their own. The native base class has the rest."""

import enum
import os
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from ._core import Operations
from ._settings import Settings
from ._text import HAS_LEGACY_NAMES, INVALID_ARGUMENT, AnyPath, FileUriError, encode

if TYPE_CHECKING:
    from typing_extensions import Unpack

# The style decides how the other values are encoded, and each part of a spelling can be overridden.
_FIRST = ("style", "os", "spelling")


class PathKind(enum.IntEnum):
    RELATIVE = 0
    ABSOLUTE = 1
    ROOTED = 2
    DRIVE_RELATIVE = 3
    UNC = 4
    DEVICE = 5
    LEGACY_DEVICE = 6


class ListEntry(NamedTuple):
    """One line of a text/uri-list. It has either a path or an error."""

    line: int
    uri: str
    path: str | None
    error: FileUriError | None


class Converter(Operations):
    """The settings are those of the C library, with `_` for `-`. A list adds each of its entries.

    A path may be `str`, `bytes` or `os.PathLike`. A path that is returned is `bytes` if the last input was, and
    otherwise `str`, in which undecodable names survive as they do in `os.fsdecode`. Threads may share a converter,
    and it can be pickled.
    """

    _follows_flavour = False

    def __init__(self, **settings: "Unpack[Settings]") -> None:
        pairs: list[tuple[str, Any]] = []
        for name, values in sorted(settings.items(), key=lambda setting: setting[0] not in _FIRST):
            if isinstance(values, Sequence) and not isinstance(values, str | bytes):
                pairs += [(name, value) for value in values]
            else:
                pairs.append((name, values))
        self._apply(pairs)

    def _apply(self, pairs: list[tuple[str, Any]]) -> None:
        self._reset(self._follows_flavour)
        self._settings: list[tuple[str, bytes | None]] = []
        for name, value in pairs:
            text = None if value is None else self._encode(str(value) if isinstance(value, int) else value)
            if "\0" in name or b"\0" in (text or b""):
                raise FileUriError(INVALID_ARGUMENT, reason=f"the setting {name!r} holds a NUL")
            if rejection := self._set(name.replace("_", "-").encode(), text):
                raise FileUriError(rejection[0], reason=rejection[1])
            self._settings.append((name, text))
        self._choose_coding(HAS_LEGACY_NAMES)

    def _encode(self, value: AnyPath) -> bytes:
        return encode(value, self._choose_coding(HAS_LEGACY_NAMES), HAS_LEGACY_NAMES)[0]

    def __reduce__(self) -> tuple[Any, ...]:
        return _blank, (type(self),), vars(self)

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._apply(self._settings)

    def path_kind(self, path: AnyPath) -> PathKind:
        """What the path depends on."""
        return PathKind(self._path_kind(path))

    def read_uri_list(self, text: str | bytes) -> list[ListEntry]:
        """The entries of a text/uri-list. A bad entry has an error of its own."""
        return [ListEntry(*entry) for entry in self._read_uri_list(text)]

    def write_uri_list(self, paths: Iterable[AnyPath]) -> str:
        """A text/uri-list with the absolute URI of each path."""
        if isinstance(paths, str | bytes | os.PathLike):
            raise TypeError("write_uri_list takes several paths; put a single one in a list")
        return "".join(map(self._list_line, paths))


def _blank(kind: type[Converter]) -> Converter:
    return kind.__new__(kind)


class _Default(Converter):
    _follows_flavour = True


# Its methods are the module's functions.
default: Converter = _Default()
