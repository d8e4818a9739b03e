//! The other side's names for local directories. Both directions rewrite the start of a URI, so that
//! styles and dialects know nothing of mapping.

mod index;

use crate::buffer::{Buffer, scratch};
use crate::dialect::Rules;
use crate::error::{ErrorKind, Result, unless_refused};
use crate::fallible::{owned, try_push};
use crate::identity::absolute_uri_key;
use crate::options::{DEFAULTS, Options};
use crate::percent::{self, Alphabet, Escaping};
use crate::style::windows::{self, Root};
use crate::style::{Style, Syntax, is_complete};
use crate::text::{dots, split_once, trim_end, trim_start};
use crate::uri;
use index::{Index, Match};

#[derive(Debug)]
struct Entry {
    /// The URI of the local directory.
    local: Vec<u8>,
    /// The directory's path on the other side, and the style of that path.
    foreign: (Vec<u8>, Style),
}

#[derive(Debug)]
pub struct Mapping {
    /// The values of `map`, as they were set.
    values: Vec<Vec<u8>>,
    entries: Vec<Entry>,
    local: Index,
    posix: Index,
    windows: Index,
    /// Whether a value does not fit the style.
    pub has_misfit: bool,
}

/// Whether `uri` starts with a drive or a share.
fn is_windows_uri(uri: &[u8], options: &Options) -> bool {
    let parts = uri::Parts::of(uri);
    match windows::locate(uri, options).map(|anatomy| anatomy.root) {
        Ok(Root::Drive(_)) => true,
        Ok(Root::Share(_)) => parts.path.starts_with(b"//") || !parts.host.is_some_and(uri::host::is_localhost),
        _ => false,
    }
}

impl Mapping {
    pub const fn new() -> Self {
        Self {
            values: Vec::new(),
            entries: Vec::new(),
            local: Index::new(),
            posix: Index::new(),
            windows: Index::new(),
            has_misfit: false,
        }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Whether the other side has drives or shares, and `uri` starts with one.
    pub fn is_for_windows(&self, uri: &[u8], options: &Options) -> bool {
        !self.windows.is_empty() && is_windows_uri(uri, options)
    }

    /// The same values under other settings, after the entries that `wsl` and `drive-mount` stand for.
    pub fn rebuilt(&self, syntax: &dyn Syntax, options: &Options) -> Result<Self> {
        let mut mapping = Self::new();
        scratch!(posix, windows);
        let mut link = |posix: &[u8], windows: &[u8]| {
            let (local, foreign) = if syntax.has_drives() { (windows, posix) } else { (posix, windows) };
            let is_linked = unless_refused(mapping.link(syntax, local, foreign, options))?.is_some();
            mapping.has_misfit |= !is_linked;
            Result::Ok(())
        };
        if !options.wsl.is_empty() {
            windows.extend(b"file://wsl.localhost/")?;
            percent::escape(&options.wsl, &Alphabet::NAME, &DEFAULTS.choices.escaping, windows)?;
            link(b"file:///", windows)?;
        }
        let mount =
            if options.drive_mount.is_empty() && !options.wsl.is_empty() { b"/mnt" } else { &options.drive_mount[..] };
        for letter in (b'a'..=b'z').filter(|_| !mount.is_empty()) {
            posix.truncate(0);
            Style::Posix.syntax().write(mount, &DEFAULTS, posix)?;
            posix.end_with(b'/')?;
            posix.push(letter)?;
            link(posix, &[b'f', b'i', b'l', b'e', b':', b'/', letter.to_ascii_uppercase(), b':', b'/'])?;
        }
        self.values.iter().try_for_each(|value| mapping.add(syntax, value, options, false))?;
        Ok(mapping)
    }

    /// Splits a value of `map` into its URI and its path, if the URI can serve.
    pub fn split(value: &[u8]) -> Result<(&[u8], &[u8])> {
        let (uri, path) = split_once(value, b' ').ok_or(ErrorKind::InvalidArgument)?;
        scratch!(foreign);
        let is_valid = uri::split_suffix(uri).1.is_empty() && unless_refused(foreign_path(uri, foreign))?.is_some();
        if is_valid { Ok((uri, path)) } else { Err(ErrorKind::InvalidArgument.into()) }
    }

    /// Adds a value of `map`. Unless it `must_fit` the style, one that does not is kept as a misfit.
    /// A failure changes nothing.
    pub fn add(&mut self, syntax: &dyn Syntax, value: &[u8], options: &Options, must_fit: bool) -> Result {
        let (foreign, path) = Self::split(value)?;
        let copy = owned(value)?;
        self.values.try_reserve(1)?;
        scratch!(local);
        let linked = syntax.write(path, &DEFAULTS, local).and_then(|()| self.link(syntax, local, foreign, options));
        let fits = unless_refused(linked)?.is_some();
        if must_fit && !fits {
            return Err(ErrorKind::InvalidArgument.into());
        }
        self.has_misfit |= !fits;
        try_push(&mut self.values, copy)
    }

    fn link(&mut self, syntax: &dyn Syntax, local: &[u8], foreign: &[u8], options: &Options) -> Result {
        scratch!(path, local_key, foreign_key);
        let style = foreign_path(foreign, path)?;
        style.syntax().key(path, options, foreign_key)?;
        if !absolute_uri_key(syntax, local, options, local_key)? {
            return Err(ErrorKind::InvalidArgument.into());
        }
        let entry = Entry { local: owned(local)?, foreign: (owned(path)?, style) };
        let index = if style == Style::Windows { &mut self.windows } else { &mut self.posix };
        let keys = (self.local.prepare(local_key)?, index.prepare(foreign_key)?);
        try_push(&mut self.entries, entry)?;
        self.local.insert(keys.0, self.entries.len() - 1);
        index.insert(keys.1, self.entries.len() - 1);
        Ok(())
    }

    /// Rewrites the local URI in `out` for the other side, in the spelling of `dialect`.
    #[inline(never)]
    pub fn export(&self, syntax: &dyn Syntax, dialect: &Rules, options: &Options, out: &mut Buffer) -> Result {
        scratch!(copy);
        match self.local.find(syntax, out, options, copy)? {
            Match::None => Ok(()),
            Match::Left => {
                out.truncate(0);
                out.extend(copy)
            }
            // The other side would take a name of dots for a way out of the directory.
            Match::Within { len, .. } if syntax.has_dot_names() && dots::find_escaped(&copy[len..]).is_some() => {
                Err(ErrorKind::Unrepresentable.into())
            }
            Match::Within { entry, len } => {
                let (path, style) = &self.entries[entry].foreign;
                out.truncate(0);
                dialect.write(style.syntax(), path, options, out)?;
                join(style.syntax(), &copy[len..], options, out)
            }
        }
    }

    /// Writes the local URI for `uri`. Returns false, and writes nothing, if no entry bears on it.
    #[inline(never)]
    pub fn import(&self, syntax: &dyn Syntax, uri: &[u8], options: &Options, out: &mut Buffer) -> Result<bool> {
        let (uri, suffix) = options.split_suffix(uri::trim(uri));
        scratch!(copy);
        let mut found = self.windows.find(Style::Windows.syntax(), uri, options, copy)?;
        // A Windows program's own drives and shares are not names on a POSIX side.
        if matches!(found, Match::None) && !(syntax.has_drives() && is_windows_uri(uri, options)) {
            found = self.posix.find(Style::Posix.syntax(), uri, options, copy)?;
        }
        match found {
            Match::None => return Ok(false),
            Match::Left => out.extend(copy)?,
            Match::Within { entry, len } => {
                out.extend(&self.entries[entry].local)?;
                join(syntax, &copy[len..], options, out).map_err(|fault| fault.traced(copy, uri))?;
            }
        }
        out.extend(suffix).map(|()| true)
    }
}

/// Writes the full path that `uri` names on the other side, and returns its style.
fn foreign_path(uri: &[u8], out: &mut Buffer) -> Result<Style> {
    let style = if is_windows_uri(uri, &DEFAULTS) { Style::Windows } else { Style::Posix };
    scratch!(path);
    style.syntax().read(uri, &DEFAULTS, path)?;
    if !is_complete(style.syntax(), path)? {
        return Err(ErrorKind::InvalidArgument.into());
    }
    style.syntax().full_path(path, &DEFAULTS, out).map(|()| style)
}

/// Adds `rest`, which is empty or starts with a slash, to the directory's URI in `out`.
fn join(syntax: &dyn Syntax, rest: &[u8], options: &Options, out: &mut Buffer) -> Result {
    let is_slash = |byte| byte == b'/';
    let origin = uri::origin_len(out);
    out.truncate(origin + trim_end(&out[origin..], is_slash).len());
    let is_drive = syntax.has_drives()
        && windows::locate(out, options).is_ok_and(|it| matches!(it.root, Root::Drive(_)) && it.rest.is_empty());
    let rest = if is_drive && rest.is_empty() || out.len() == origin {
        // A root keeps its slash, and a second one would start a host.
        out.push(b'/')?;
        trim_start(rest, is_slash)
    } else {
        rest
    };
    // A backslash that is still here is part of a name, and must not become a separator.
    percent::escape(rest, &Alphabet::SLASHES, &const { Escaping::only(b"\\") }, out)
}
