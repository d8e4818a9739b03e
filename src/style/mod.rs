//! Path syntaxes. Each one turns its paths into URIs and back by the standard rules, and knows their
//! roots, full forms and keys.

mod codec;
mod custom;
mod dos;
pub mod mac;
mod os2;
pub mod posix;
mod segmented;
mod separated;
pub mod windows;

pub use custom::{Custom, CustomStyle, Registered, Segments, Shared};
pub use segmented::Segmented;
pub use separated::Way;

use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Result, unless_refused};
use crate::fold::{self, Folding};
use crate::options::Options;
use crate::percent::{Alphabet, Escaping};
use crate::text::find_word;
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
    pub const HOST: Self = if cfg!(windows) {
        Self::Windows
    } else {
        Self::Posix
    };

    /// The style for one of Perl's names of operating systems.
    pub(crate) fn of_system(name: &[u8]) -> Self {
        match name {
            b"" => Self::HOST,
            _ if find_word(name, b"MSWin32 win32 windows nt Windows_NT").is_some() => Self::Windows,
            b"MacOS" | b"mac" => Self::Mac,
            b"msdos" | b"dos" => Self::Dos,
            b"os2" => Self::Os2,
            b"qnx" => Self::Qnx,
            _ => Self::Posix,
        }
    }

    pub(crate) const fn syntax(self) -> &'static dyn Syntax {
        match self {
            Self::Posix => &posix::POSIX,
            Self::Windows => &windows::WINDOWS,
            Self::Mac => &segmented::MAC,
            Self::Dos => &dos::DOS,
            Self::Os2 => &os2::OS2,
            Self::Qnx => &posix::QNX,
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

/// A directory as a URI and as a path, neither with a final separator.
#[derive(Clone, Copy)]
pub struct Base<'a> {
    pub uri: &'a [u8],
    pub path: &'a [u8],
    /// Whether the URI ends with its host, so that the first name below it decides what the root is.
    pub is_bare: bool,
}

impl Base<'_> {
    /// [`Syntax::read_below`], by way of the whole URI.
    fn read_joined(
        self,
        syntax: &dyn Syntax,
        names: &[u8],
        options: &Options,
        out: &mut Buffer,
    ) -> Result {
        scratch!(uri);
        uri.extend_all(&[self.uri, names])?;
        syntax
            .read(uri, options, out)
            .map_err(|fault| fault.traced(uri, names))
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

    /// Appends `path`, which is not empty, as the path of a URI.
    fn write_names(&self, path: &[u8], escaping: &Escaping, out: &mut Buffer) -> Result;

    /// What one name may hold.
    fn name_alphabet(&self) -> &'static Alphabet;

    /// Writes the path of `uri`.
    fn read(&self, uri: &[u8], options: &Options, out: &mut Buffer) -> Result;

    /// Writes the path of `base` with the escaped `names`, which are empty or start with a slash.
    fn read_below(&self, base: Base, names: &[u8], options: &Options, out: &mut Buffer) -> Result;

    /// Gives the path in `out` the form of a directory.
    fn mark_directory(&self, out: &mut Buffer) -> Result;

    /// The kind of a valid path by its root alone: never a legacy device.
    fn anchor(&self, path: &[u8]) -> Result<PathKind>;

    fn kind(&self, path: &[u8], options: &Options) -> Result<PathKind>;

    fn join(&self, directory: &[u8], path: &[u8], out: &mut Buffer) -> Result;

    fn parent(&self, path: &[u8], out: &mut Buffer) -> Result;

    fn name(&self, path: &[u8], out: &mut Buffer) -> Result;

    /// Writes `way` as a relative path, with the names of the full path that it leads to.
    fn write_way(&self, way: Way, full: &[u8], out: &mut Buffer) -> Result;

    /// Whether the last name of a valid path makes it a device.
    fn is_legacy_device(&self, _path: &[u8], _options: &Options) -> bool {
        false
    }

    /// False for a path that seems relative, but that the system would take for a drive or a device.
    fn is_plain_relative(&self, _path: &[u8], _options: &Options) -> bool {
        true
    }

    /// Makes the relative path in `out` a plain one.
    fn guard_relative(&self, _options: &Options, _out: &mut Buffer) -> Result {
        Ok(())
    }

    fn root(&self, path: &[u8], out: &mut Buffer) -> Result;

    fn full_path(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result;

    /// Writes the folded full path, with [`Self::key_separator`] between its segments.
    fn key(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result;

    fn key_separator(&self) -> u8 {
        b'/'
    }

    /// How the names below the root with this key are compared.
    fn folding(&self, root_key: &[u8], options: &Options) -> Folding;

    /// Appends the key of one name, which `is_last` in its path or not.
    fn name_key(&self, name: &[u8], _is_last: bool, folding: Folding, out: &mut Buffer) -> Result {
        fold::append(name, folding, out)
    }

    /// The length of the start of `uri` that `..` cannot remove, without the slash after it.
    fn uri_root_len(&self, uri: &[u8], _options: &Options) -> usize {
        uri::origin_len(uri)
    }

    /// Whether `%2E` in a URI spells a name, and not a dot segment.
    fn has_dot_names(&self) -> bool {
        false
    }

    /// Gives the root of `path` its canonical spelling.
    fn canonicalize_root(&self, _path: &mut Buffer) -> Result {
        Ok(())
    }

    /// Whether opening `path` may reach another machine.
    fn is_remote(&self, _path: &[u8]) -> bool {
        false
    }
}

/// Writes the directory that relative paths start from.
pub fn current_dir(syntax: &dyn Syntax, options: &Options, out: &mut Buffer) -> Result {
    known_dir(syntax, &options.cwd, system::current_dir, out)
}

/// Writes the directory that `~` means.
pub fn home_dir(syntax: &dyn Syntax, options: &Options, out: &mut Buffer) -> Result {
    known_dir(syntax, &options.home, system::home_dir, out)
}

/// Writes the directory that a setting names, or else, in the host's style, the system's.
fn known_dir(
    syntax: &dyn Syntax,
    setting: &[u8],
    ask: fn(&mut Buffer) -> Result,
    out: &mut Buffer,
) -> Result {
    if setting.is_empty() && syntax.style() == Some(Style::HOST) {
        ask(out)
    } else {
        out.extend(setting)
    }?;
    if is_complete(syntax, out)? {
        return Ok(());
    }
    out.truncate(0);
    Err(ErrorKind::NoBase.into())
}

/// Whether `path` is valid and spells out its root. No input makes it fail.
pub fn is_complete(syntax: &dyn Syntax, path: &[u8]) -> Result<bool> {
    let anchor = syntax
        .kind(path, &crate::options::DEFAULTS)
        .and_then(|_| syntax.anchor(path));
    Ok(unless_refused(anchor)?.is_some_and(PathKind::is_complete))
}

/// Writes the key of `uri` by the standard rules. Returns false if it names no fully qualified path.
pub fn absolute_uri_key(
    syntax: &dyn Syntax,
    uri: &[u8],
    options: &Options,
    out: &mut Buffer,
) -> Result<bool> {
    scratch!(path);
    out.truncate(0);
    Ok(unless_refused(syntax.read(uri, options, path))?.is_some()
        && is_complete(syntax, path)?
        && unless_refused(syntax.key(path, options, out))?.is_some())
}
