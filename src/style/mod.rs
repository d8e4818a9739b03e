//! Path syntaxes. Each one turns its paths into URIs and back by the standard rules, and knows their
//! roots, full forms and keys.

mod custom;
mod dos;
pub mod mac;
mod os2;
pub mod posix;
pub mod segmented;
pub mod windows;

pub use custom::{Custom, CustomStyle, Segments};

use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};
use crate::options::Options;
use crate::text::fold::Folding;
use crate::{system, uri};

/// A built-in path syntax. Every style works on every host.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Style {
    /// Linux, macOS and other Unix systems. A path is any bytes but NUL.
    Posix,
    /// Drives, shares and devices. A path is WTF-8.
    Windows,
    /// Classic Mac OS, with colons between names.
    Mac,
    /// Windows, with upper-case 8.3 names in results.
    Dos,
    /// Windows, with forward slashes in results.
    Os2,
    /// The same as POSIX, except in the Perl dialect.
    Qnx,
}

impl Style {
    /// The style of the system that the program runs on.
    pub const HOST: Self = if cfg!(windows) { Self::Windows } else { Self::Posix };

    pub(crate) const NAMES: &str = "host posix windows mac dos os2 qnx";
    pub(crate) const ALL: [Self; 7] =
        [Self::HOST, Self::Posix, Self::Windows, Self::Mac, Self::Dos, Self::Os2, Self::Qnx];

    /// The style for one of Perl's names of operating systems.
    pub(crate) fn of_system(name: &[u8]) -> Self {
        match name {
            b"MSWin32" | b"win32" => Self::Windows,
            b"MacOS" | b"mac" => Self::Mac,
            b"msdos" | b"dos" => Self::Dos,
            b"os2" => Self::Os2,
            b"qnx" => Self::Qnx,
            _ => Self::Posix,
        }
    }

    pub(crate) const fn syntax(self) -> &'static dyn Syntax {
        match self {
            Self::Posix => &posix::Posix(Self::Posix),
            Self::Windows => &windows::WINDOWS,
            Self::Mac => &mac::Mac,
            Self::Dos => &dos::DOS,
            Self::Os2 => &os2::OS2,
            Self::Qnx => &posix::Posix(Self::Qnx),
        }
    }
}

/// What a path depends on. The numbers are the C constants.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PathKind {
    /// `a\b`: below the current directory.
    Relative = 0,
    /// `C:\a` or `/a`.
    Absolute = 1,
    /// `\a`: below the root of the current drive.
    Rooted = 2,
    /// `C:a`: below that drive's current directory.
    DriveRelative = 3,
    /// `\\server\share`.
    Unc = 4,
    /// `\\.\pipe\a` or `\\?\C:\a`.
    Device = 5,
    /// `CON`, `NUL`, `COM1` and the like.
    LegacyDevice = 6,
}

impl PathKind {
    /// Whether the path is independent of every current directory.
    pub const fn is_fully_qualified(self) -> bool {
        !matches!(self, Self::Relative | Self::Rooted | Self::DriveRelative)
    }

    /// Whether the path spells out its root.
    pub(crate) const fn is_complete(self) -> bool {
        matches!(self, Self::Absolute | Self::Unc | Self::Device)
    }
}

/// What every style provides. Each method that writes gets an empty `out`.
pub trait Syntax: Sync {
    /// `None` for a registered style.
    fn style(&self) -> Option<Style>;

    /// Whether paths start with drives and shares.
    fn has_drives(&self) -> bool {
        false
    }

    /// Writes the URI of `path`.
    fn write(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result;

    /// Writes the path of `uri`.
    fn read(&self, uri: &[u8], options: &Options, out: &mut Buffer) -> Result;

    /// Gives the path in `out` the form of a directory.
    fn mark_directory(&self, out: &mut Buffer) -> Result;

    fn kind(&self, path: &[u8], options: &Options) -> Result<PathKind>;

    fn root(&self, path: &[u8], out: &mut Buffer) -> Result;

    fn full_path(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result;

    /// Writes the folded full path, with [`Self::key_separator`] between its segments.
    fn key(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result;

    fn key_separator(&self) -> u8 {
        b'/'
    }

    /// How the names below the root with this key are compared.
    fn folding(&self, root_key: &[u8], options: &Options) -> Folding;

    /// The length of the start of `uri` that `..` cannot remove, without the slash after it.
    fn uri_root_len(&self, uri: &[u8], _options: &Options) -> usize {
        uri::origin_len(uri)
    }

    /// Whether `%2E` in a URI spells a name, and not a dot segment.
    fn has_dot_names(&self) -> bool {
        false
    }

    /// Gives the root of `path` its canonical letter case.
    fn canonicalize_root(&self, _path: &mut Buffer) -> Result {
        Ok(())
    }

    /// Whether opening `path` may reach another machine.
    fn is_remote(&self, _path: &[u8]) -> bool {
        false
    }
}

/// Appends the directory that relative paths start from.
pub fn current_dir(syntax: &dyn Syntax, options: &Options, out: &mut Buffer) -> Result {
    if options.cwd.is_empty() && syntax.style() == Some(Style::HOST) {
        system::current_dir(out)
    } else if !options.cwd.is_empty() && is_complete(syntax, &options.cwd)? {
        out.extend(&options.cwd)
    } else {
        Err(ErrorKind::NoBase.into())
    }
}

/// Whether `path` is valid and spells out its root. Fails only for lack of memory.
pub fn is_complete(syntax: &dyn Syntax, path: &[u8]) -> Result<bool> {
    Ok(crate::error::unless_refused(syntax.kind(path, &crate::options::DEFAULTS))?.is_some_and(PathKind::is_complete))
}
