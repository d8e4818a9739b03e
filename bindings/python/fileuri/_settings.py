"""The settings, for type checkers. A test holds them to the library's own table."""

from collections.abc import Sequence
from typing import Literal, TypedDict

from . import _core
from ._text import AnyPath


class Settings(TypedDict, total=False):
    """The keyword arguments of a Converter. `setting_help` explains each."""

    style: Literal["host", "posix", "windows", "mac", "dos", "os2", "qnx"]
    os: str
    dialect: Literal["standard", "dart", "perl", "vscode", "node"]
    reading: Literal["dialect", "vscode"]
    authority: str | None
    local_host: str | Sequence[str]
    cwd: AnyPath
    home: AnyPath
    link_root: AnyPath
    drive_cwd: AnyPath | Sequence[AnyPath]
    relative: Literal["allow", "refuse"]
    suffix: Literal["drop", "refuse", "literal"]
    remote: Literal["allow", "refuse"]
    trusted_host: str | Sequence[str]
    devices: Literal["refuse", "allow"]
    verbatim: Literal["never", "auto", "always"]
    legacy_devices: Literal["windows11", "windows10"]
    normalize_verbatim: Literal["no", "yes"]
    max_length: int | str
    case: Literal["style", "sensitive", "insensitive"]
    unicode: Literal["exact", "canonical"]
    fragment: Literal["drop", "keep"]
    spelling: Literal["standard", "glib", "qt", "java", "neovim", "python", "rust-url", "windows-shell"]
    keep: str
    non_ascii: Literal["escape", "keep"]
    hex_case: Literal["upper", "lower"]
    drive_case: Literal["keep", "lower", "upper"]
    drive_colon: Literal["keep", "escape"]
    unc: Literal["host", "four-slash", "five-slash"]
    map: str | bytes | Sequence[str | bytes]
    peer_host: str | Sequence[str]
    drive_mount: AnyPath
    wsl: str


def setting_help() -> dict[str, str]:
    """The values and the meaning of each setting, by its keyword."""
    return {name.replace("-", "_"): text for name, text in _core.settings()}
