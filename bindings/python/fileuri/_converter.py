"""Python's types, to and from the library's bytes."""

import ctypes
import enum
import os
import weakref
from collections.abc import Iterable, Sequence
from typing import AnyStr, Literal, NamedTuple

from . import _native
from ._native import FileUriError, call, library, produce

AnyPath = str | bytes | os.PathLike[str] | os.PathLike[bytes]
Setting = AnyPath | int | None
_INVALID_ARGUMENT, _INVALID_ENCODING = 1, 7


class PathKind(enum.IntEnum):
    RELATIVE = 0
    ABSOLUTE = 1
    ROOTED = 2
    DRIVE_RELATIVE = 3
    UNC = 4
    DEVICE = 5
    LEGACY_DEVICE = 6


class Position(NamedTuple):
    """Both numbers count from 1."""

    line: int
    column: int | None = None


class ListEntry(NamedTuple):
    """One line of a text/uri-list. It has either a path or an error."""

    line: int
    uri: str
    path: str | None
    error: FileUriError | None


def _encode(text: AnyPath, wtf8: bool = False, native: bool = False) -> bytes:
    text = os.fspath(text)
    if isinstance(text, bytes):
        return text
    if wtf8:
        # The way through UTF-16 joins two halves that make a pair.
        return text.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass").encode("utf-8", "surrogatepass")
    try:
        return os.fsencode(text) if native else text.encode("utf-8", "surrogateescape")
    except UnicodeEncodeError as error:
        raise FileUriError(_INVALID_ENCODING, len(_encode(text[: error.start], native=native))) from error


def _uri(data: bytes) -> str:
    return data.decode("utf-8", "surrogateescape")


class Converter:
    """The settings are those of the C library, with `_` for `-`. A list adds each of its entries.

    A path may be `str`, `bytes` or `os.PathLike`. A path that is returned is `bytes` if the input was, and
    otherwise `str`, in which undecodable names survive as they do in `os.fsdecode`. Threads may share a converter.
    """

    def __init__(self, **settings: Setting | Sequence[Setting]) -> None:
        self._handle = library.fileuri_converter_new()
        if not self._handle:
            raise MemoryError
        # At exit, another thread may still be converting.
        finalizer = weakref.finalize(self, library.fileuri_converter_free, self._handle)
        setattr(finalizer, "atexit", False)  # noqa: B010
        self._is_wtf8 = False
        # The style decides how the other values are encoded.
        for name in sorted(settings, key=lambda name: name not in ("style", "os")):
            values = settings[name]
            for value in values if isinstance(values, Sequence) and not isinstance(values, str | bytes) else [values]:
                self._set(name, value)
            self._is_wtf8 = self._has_drives()
        self._is_wtf8 = self._has_drives()

    def __reduce__(self) -> str:
        raise TypeError("a Converter cannot be copied or pickled; share it, or make another")

    def _set(self, name: str, value: Setting) -> None:
        text = None if value is None else self._bytes(str(value) if isinstance(value, int) else value)
        key = name.replace("_", "-").encode()
        has_nul = 0 in key + (text or b"")
        if status := _INVALID_ARGUMENT if has_nul else library.fileuri_converter_set(self._handle, key, text):
            raise FileUriError(status) from ValueError(f"the setting {name}={value!r} was rejected")

    def _has_drives(self) -> bool:
        kind = ctypes.c_int32()
        library.fileuri_path_kind(self._handle, b"\\", 1, kind)
        return kind.value == PathKind.ROOTED

    def _bytes(self, path: AnyPath) -> bytes:
        return _encode(path, self._is_wtf8, native=os.name != "nt")

    def _text(self, path: bytes) -> str:
        if self._is_wtf8:
            try:
                return path.decode("utf-8", "surrogatepass")
            except UnicodeDecodeError:  # The Perl dialect lets any bytes through.
                return _uri(path)
        return _uri(path) if os.name == "nt" else os.fsdecode(path)

    def _like(self, given: AnyStr | os.PathLike[AnyStr], path: bytes) -> AnyStr:
        text = os.fspath(given)
        return path if isinstance(text, bytes) else self._text(path)

    def _of_path(self, name: str, path: AnyPath) -> bytes:
        return produce(name, self._handle, self._bytes(path))

    def _of_uris(self, name: str, *uris: str | bytes) -> bytes:
        return produce(name, self._handle, *(_encode(uri, self._is_wtf8) for uri in uris))

    def from_path(self, path: AnyPath) -> str:
        """The URI of a path; a relative reference for a relative path."""
        return _uri(self._of_path("from_path", path))

    def from_dir(self, path: AnyPath) -> str:
        """The URI of a directory, ending in a slash."""
        return _uri(self._of_path("from_dir", path))

    def to_path(self, uri: AnyStr) -> AnyStr:
        """The path of a URI or a relative reference."""
        return self._like(uri, self._of_uris("to_path", uri))

    def to_dir(self, uri: AnyStr) -> AnyStr:
        """The path of a URI, in the style's form for a directory."""
        return self._like(uri, self._of_uris("to_dir", uri))

    def absolute_uri(self, path: AnyPath) -> str:
        """As `from_path`, but a relative path is first resolved against the current directory."""
        return _uri(self._of_path("absolute_uri", path))

    def cwd(self) -> str:
        """The URI of the current directory."""
        return _uri(produce("cwd", self._handle))

    def translate(self, to: "Converter", path: AnyStr | os.PathLike[AnyStr]) -> AnyStr:
        """The same path in the style of `to`."""
        return to._like(path, produce("translate", self._handle, to._handle, self._bytes(path)))

    def full_path(self, path: AnyStr | os.PathLike[AnyStr]) -> AnyStr:
        """The absolute, normalised path. No link is followed."""
        return self._like(path, self._of_path("full_path", path))

    def path_root(self, path: AnyStr | os.PathLike[AnyStr]) -> AnyStr:
        """The root as written; empty for a relative path."""
        return self._like(path, self._of_path("path_root", path))

    def path_kind(self, path: AnyPath) -> PathKind:
        """What the path depends on."""
        kind = ctypes.c_int32()
        call("path_kind", self._handle, self._bytes(path), kind)
        return PathKind(kind.value)

    def is_fully_qualified(self, path: AnyPath) -> bool:
        """Whether the path is independent of every current directory."""
        yes = ctypes.c_bool()
        call("is_fully_qualified", self._handle, self._bytes(path), yes)
        return yes.value

    def path_key(self, path: AnyPath) -> bytes:
        """Equal just for paths of one file. For dictionaries, not for storage."""
        return self._of_path("path_key", path)

    def uri_key(self, uri: str | bytes) -> bytes:
        """The key of the URI's path."""
        return self._of_uris("uri_key", uri)

    def is_within(self, directory: AnyPath, path: AnyPath) -> bool:
        """Whether the path is the directory or lies below it. No link is followed."""
        yes = ctypes.c_bool()
        call("is_within", self._handle, self._bytes(directory), self._bytes(path), yes)
        return yes.value

    def canonical(self, uri: str | bytes) -> str:
        """One spelling for a URI."""
        return _uri(self._of_uris("canonical", uri))

    def resolve(self, base: str | bytes, reference: str | bytes) -> str:
        """The target of a reference, by RFC 3986."""
        return _uri(self._of_uris("resolve", base, reference))

    def relative(self, base: str | bytes, target: str | bytes) -> str:
        """The reference that resolves against `base` to `target`."""
        return _uri(self._of_uris("relative", base, target))

    def read_uri_list(self, text: str | bytes) -> list[ListEntry]:
        """The entries of a text/uri-list. A bad entry has an error of its own."""
        handle, entry = ctypes.c_void_p(), _native.ListEntry()
        entries: list[ListEntry] = []
        call("uri_list_read", self._handle, _encode(text, self._is_wtf8), handle)
        try:
            while not library.fileuri_uri_list_get(handle, len(entries), entry):
                error = FileUriError(entry.status, entry.error_offset) if entry.status else None
                path = None if error else self._text(entry.path.read())
                entries.append(ListEntry(entry.line, _uri(entry.uri.read()), path, error))
        finally:
            library.fileuri_uri_list_free(handle)
        return entries

    def write_uri_list(self, paths: Iterable[AnyPath]) -> str:
        """A text/uri-list with the absolute URI of each path."""
        texts = [self._bytes(path) for path in paths]
        spans = [_native.Span(ctypes.cast(ctypes.c_char_p(text), ctypes.c_void_p), len(text)) for text in texts]
        return _uri(produce("uri_list_write", self._handle, (_native.Span * len(spans))(*spans), len(spans), None))


def read_position(uri: str | bytes) -> Position | None:
    """The position in a fragment such as #L10, #L10,5, #L10C5 or #10."""
    numbers = (ctypes.c_uint32 * 2)()
    call("read_position", _encode(uri), numbers)
    return Position(numbers[0], numbers[1] or None) if numbers[0] else None


def write_position(uri: str | bytes, position: Position, form: Literal["comma", "letter", "bare"] = "comma") -> str:
    """The URI with the position as its fragment: #L10,5 or #L10C5 or #10,5."""
    line, column = position.line, position.column or 0
    if not (0 <= line < 1 << 32 and 0 <= column < 1 << 32):
        raise FileUriError(_INVALID_ARGUMENT)
    return _uri(produce("write_position", _encode(uri), line, column, ("comma", "letter", "bare").index(form)))
