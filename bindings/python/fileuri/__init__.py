"""Converts file paths to file: URIs and back, in any path style on any host.

>>> Converter(style="windows").from_path(r"C:\\My Documents")
'file:///C:/My%20Documents'

Each method of a Converter is also a function of this module. Those have the default settings, except that a
PureWindowsPath or a PurePosixPath follows the rules of its own system.
"""

from ._converter import Converter, ListEntry, PathKind
from ._converter import default as _default
from ._core import VERSION as _VERSION
from ._settings import Settings, setting_help
from ._text import FileUriError
from ._uri import Parts, Position, read_position, split, write_position

__all__ = [
    "Converter",
    "FileUriError",
    "ListEntry",
    "Parts",
    "PathKind",
    "Position",
    "Settings",
    "absolute_uri",
    "canonical",
    "cwd",
    "document_key",
    "from_dir",
    "from_input",
    "from_link",
    "from_path",
    "full_path",
    "is_fully_qualified",
    "is_within",
    "path_join",
    "path_key",
    "path_kind",
    "path_name",
    "path_parent",
    "path_relative",
    "path_root",
    "read_position",
    "read_uri_list",
    "real_path",
    "relative",
    "resolve",
    "setting_help",
    "split",
    "to_dir",
    "to_path",
    "translate",
    "uri_is_within",
    "uri_join",
    "uri_key",
    "uri_name",
    "uri_parent",
    "write_position",
    "write_uri_list",
]
__version__: str = _VERSION

absolute_uri = _default.absolute_uri
canonical = _default.canonical
cwd = _default.cwd
document_key = _default.document_key
from_dir = _default.from_dir
from_input = _default.from_input
from_link = _default.from_link
from_path = _default.from_path
full_path = _default.full_path
is_fully_qualified = _default.is_fully_qualified
is_within = _default.is_within
path_join = _default.path_join
path_key = _default.path_key
path_kind = _default.path_kind
path_name = _default.path_name
path_parent = _default.path_parent
path_relative = _default.path_relative
path_root = _default.path_root
read_uri_list = _default.read_uri_list
real_path = _default.real_path
relative = _default.relative
resolve = _default.resolve
to_dir = _default.to_dir
to_path = _default.to_path
translate = _default.translate
uri_is_within = _default.uri_is_within
uri_join = _default.uri_join
uri_key = _default.uri_key
uri_name = _default.uri_name
uri_parent = _default.uri_parent
write_uri_list = _default.write_uri_list
