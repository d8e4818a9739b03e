"""Errors, and the text that is not plain UTF-8. The native module calls on these.

A `str` stands for bytes in one of three ways:

- Windows paths are WTF-8, in which a surrogate is an unpaired unit of UTF-16.
- Other paths are UTF-8, in which a surrogate stands for a byte that could not be decoded, as in `os.fsdecode`.
- Where the file system's encoding is a legacy one, such as Latin-1, those other paths are in that encoding.
"""

import codecs
import os
import sys

from . import _core

AnyPath = str | bytes | os.PathLike[str] | os.PathLike[bytes]

# Two statuses of the C library.
INVALID_ARGUMENT = 1
INVALID_ENCODING = 7

HAS_LEGACY_NAMES: bool = os.name != "nt" and codecs.lookup(sys.getfilesystemencoding()).name != "utf-8"


class FileUriError(ValueError):
    """A refusal. `code` is the C status, `name` its name, and `offset` the byte at fault in the encoded input."""

    def __init__(self, code: int, offset: int = 0, reason: str = "") -> None:
        super().__init__(code, offset)
        self.code = code
        self.offset = offset
        self.name, message = _core.describe(code)
        self._message = reason or message

    def __str__(self) -> str:
        return f"{self.name} at offset {self.offset}: {self._message}"


def encode(given: AnyPath, is_wtf8: bool, is_legacy: bool) -> tuple[bytes, bool]:
    """The bytes, and whether they were given as such."""
    text = os.fspath(given)
    if isinstance(text, bytes):
        return text, True
    if is_wtf8:
        # The way through UTF-16 joins two halves that make a pair.
        joined = text.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")
        return joined.encode("utf-8", "surrogatepass"), False
    try:
        encoded = os.fsencode(text) if is_legacy else text.encode("utf-8", "surrogateescape")
    except UnicodeEncodeError as error:
        before, _ = encode(text[: error.start], is_wtf8, is_legacy)
        raise FileUriError(INVALID_ENCODING, len(before)) from error
    return encoded, False


def decode(data: bytes, is_wtf8: bool, is_legacy: bool) -> str:
    """The inverse of `encode`."""
    if is_legacy:
        return os.fsdecode(data)
    try:
        return data.decode("utf-8", "surrogatepass" if is_wtf8 else "surrogateescape")
    except UnicodeDecodeError:  # The Perl dialect lets any bytes through.
        return data.decode("utf-8", "surrogateescape")
