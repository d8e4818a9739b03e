"""Converts file paths to file: URIs and back, in any path style on any host.

>>> Converter(style="windows").from_path(r"C:\\My Documents")
'file:///C:/My%20Documents'
"""

from ._converter import Converter, ListEntry, PathKind, Position, read_position, write_position
from ._native import FileUriError
from ._native import library as _library

__all__ = [
    "Converter",
    "FileUriError",
    "ListEntry",
    "PathKind",
    "Position",
    "from_path",
    "read_position",
    "to_path",
    "write_position",
]
__version__: str = _library.fileuri_version().decode()

_default = Converter()
from_path = _default.from_path
to_path = _default.to_path
