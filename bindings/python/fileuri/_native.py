"""The C ABI, through ctypes."""

import ctypes
import sys
from ctypes import POINTER, c_bool, c_char_p, c_int32, c_size_t, c_uint32, c_void_p
from pathlib import Path
from typing import Any


class FileUriError(ValueError):
    """A refusal. `code` is the C status, `name` its name, and `offset` the byte at fault in the encoded input."""

    def __init__(self, code: int, offset: int = 0) -> None:
        super().__init__(code, offset)
        self.code = code
        self.offset = offset
        self.name: str = library.fileuri_status_name(code).decode()

    def __str__(self) -> str:
        return f"{self.name} at offset {self.offset}: {library.fileuri_status_message(self.code).decode()}"


class Buffer(ctypes.Structure):
    _fields_ = (
        ("data", c_void_p),
        ("len", c_size_t),
        ("capacity", c_size_t),
        ("error_offset", c_size_t),
        ("flags", c_uint32),
    )


class Span(ctypes.Structure):
    _fields_ = (("data", c_void_p), ("len", c_size_t))

    def read(self) -> bytes:
        return ctypes.string_at(self.data, self.len)


class ListEntry(ctypes.Structure):
    _fields_ = (("uri", Span), ("path", Span), ("line", c_size_t), ("error_offset", c_size_t), ("status", c_int32))


def _load() -> ctypes.CDLL:
    name = {"win32": "fileuri.dll", "darwin": "libfileuri.dylib"}.get(sys.platform, "libfileuri.so")
    loaded = ctypes.CDLL(str(Path(__file__).with_name(name)))

    def declare(names: str, result: Any, *arguments: Any) -> None:
        for each in names.split():
            function = getattr(loaded, f"fileuri_{each}")
            function.restype, function.argtypes = result, arguments

    handle, text, out = c_void_p, (c_char_p, c_size_t), POINTER(Buffer)
    declare("version", c_char_p)
    declare("status_name status_message", c_char_p, c_int32)
    declare("buffer_free", None, out)
    declare("converter_new", handle)
    declare("converter_set", c_int32, handle, c_char_p, c_char_p)
    declare("converter_free uri_list_free", None, handle)
    declare("from_path from_dir to_path to_dir absolute_uri canonical", c_int32, handle, *text, out)
    declare("full_path path_root path_key uri_key", c_int32, handle, *text, out)
    declare("cwd", c_int32, handle, out)
    declare("translate", c_int32, handle, handle, *text, out)
    declare("resolve relative", c_int32, handle, *text, *text, out)
    declare("path_kind", c_int32, handle, *text, POINTER(c_int32))
    declare("is_fully_qualified", c_int32, handle, *text, POINTER(c_bool))
    declare("is_within", c_int32, handle, *text, *text, POINTER(c_bool))
    declare("read_position", c_int32, *text, POINTER(c_uint32))
    declare("write_position", c_int32, *text, c_uint32, c_uint32, c_int32, out)
    declare("uri_list_read", c_int32, handle, *text, POINTER(handle))
    declare("uri_list_get", c_int32, handle, c_size_t, POINTER(ListEntry))
    declare("uri_list_write", c_int32, handle, POINTER(Span), c_size_t, c_void_p, out)
    return loaded


library = _load()


def call(name: str, *arguments: object, out: Buffer | None = None) -> None:
    """Calls `fileuri_NAME`, and raises if it fails. Each `bytes` argument is passed with its length."""
    spread = [part for each in arguments for part in ((each, len(each)) if isinstance(each, bytes) else (each,))]
    if status := getattr(library, f"fileuri_{name}")(*spread):
        raise FileUriError(status, out.error_offset if out else 0)


def produce(name: str, *arguments: object) -> bytes:
    """The result of a call whose last parameter is a buffer."""
    out = Buffer()
    try:
        call(name, *arguments, out, out=out)
        return ctypes.string_at(out.data, out.len)
    finally:
        library.fileuri_buffer_free(out)
