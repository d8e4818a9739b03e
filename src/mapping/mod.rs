//! The other side's names for local directories. Both directions replace the start of a URI, so that styles
//! and dialects know nothing of mapping.

mod build;
mod entry;
mod index;
mod tree;

pub use index::Dots;

use crate::buffer::{Buffer, scratch};
use crate::dialect::Rules;
use crate::dots;
use crate::error::{ErrorKind, INTERNAL, Result};
use crate::options::Options;
use crate::percent::{self, ByteSet};
use crate::resolve::Hierarchy;
use crate::style::windows::{self, Root};
use crate::style::{Style, Syntax};
use crate::uri::{self, Survey, host};
use alloc::vec::Vec;
use entry::Entry;
use index::{Index, Match};

/// The local side, as the other settings make it.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub syntax: &'a dyn Syntax,
    pub dialect: &'a Rules,
    pub options: &'a Options,
}

impl<'a> Context<'a> {
    /// The rules for local URIs.
    pub fn hierarchy(self) -> Hierarchy<'a> {
        Hierarchy { syntax: Some(self.syntax), options: self.options }
    }
}

/// Whose rules a URI prefix follows. The numbers are bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Side {
    Windows = 1,
    Posix = 2,
    /// Another scheme than `file`.
    Other = 4,
}

impl Side {
    fn syntax(self) -> Option<&'static dyn Syntax> {
        match self {
            Self::Windows => Some(Style::Windows.syntax()),
            Self::Posix => Some(Style::Posix.syntax()),
            Self::Other => None,
        }
    }

    fn hierarchy(self, context: Context<'_>) -> Hierarchy<'_> {
        Hierarchy { syntax: self.syntax(), options: context.options }
    }
}

#[derive(Debug)]
pub struct Mapping {
    /// The values of `map`, as they were set.
    values: Vec<Vec<u8>>,
    entries: Vec<Entry>,
    /// The sides that have entries.
    sides: u8,
    local: Index,
    windows: Index,
    posix: Index,
    other: Index,
    /// Whether a value does not fit the style.
    pub has_misfit: bool,
}

/// Whether `uri` starts with a drive or a share.
fn is_windows_uri(uri: &[u8], options: &Options) -> bool {
    match windows::locate(uri, options).map(|anatomy| anatomy.root) {
        Ok(Root::Drive(_)) => true,
        Ok(Root::Share(_)) => {
            let (authority, path) = uri::split_host(uri::split_scheme(uri).1);
            path.starts_with(b"//") || !authority.map(host::without_user).is_some_and(host::is_localhost)
        }
        _ => false,
    }
}

/// The path of a `file:` URI whose host is the other side's machine. A style with no shares needs no help to read
/// its own authority.
#[inline]
fn peer_path<'a>(uri: &'a [u8], Context { syntax, options, .. }: Context) -> Option<&'a [u8]> {
    if options.peer_hosts.is_empty() && options.authority.is_empty() {
        return None;
    }
    let (authority, path) = uri::split_host(uri::strip_file_scheme(uri).ok()?.1);
    let host = host::without_user(authority?);
    (options.is_peer(host) || syntax.has_drives() && options.is_authority(host)).then_some(path)
}

impl Mapping {
    pub const fn new() -> Self {
        Self {
            values: Vec::new(),
            entries: Vec::new(),
            sides: 0,
            local: Index::new(),
            windows: Index::new(),
            posix: Index::new(),
            other: Index::new(),
            has_misfit: false,
        }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.sides == 0
    }

    fn has(&self, side: Side) -> bool {
        self.sides & side as u8 != 0
    }

    fn index_mut(&mut self, side: Side) -> &mut Index {
        match side {
            Side::Windows => &mut self.windows,
            Side::Posix => &mut self.posix,
            Side::Other => &mut self.other,
        }
    }

    /// The rules for the paths of `file:` URIs like `uri`: the other side's, where they differ.
    pub fn hierarchy<'a>(&self, context: Context<'a>, uri: &[u8]) -> Result<Hierarchy<'a>> {
        Ok(if self.has(Side::Posix) && self.captures(context, uri)? {
            Side::Posix.hierarchy(context)
        } else if self.has(Side::Windows) && is_windows_uri(uri, context.options) {
            Side::Windows.hierarchy(context)
        } else {
            context.hierarchy()
        })
    }

    /// Rewrites the local URI in `out` for the other side.
    pub fn export(&self, context: Context, out: &mut Buffer) -> Result {
        scratch!(copy);
        let is_tidy = uri::survey(out, false)?.is_tidy;
        match self.local.find(context.hierarchy(), (out, is_tidy), Dots::Parents, copy)? {
            Match::Within { entry, rest } => {
                // The other side would take a name of dots for a way out of the directory.
                if !is_tidy && context.syntax.has_dot_names() && dots::find_escaped(rest).is_some() {
                    return Err(ErrorKind::Unrepresentable.into());
                }
                let prefix = self.entries.get(entry).ok_or(INTERNAL)?.foreign(context.dialect)?;
                let (tail, is_whole) = (prefix.tail(rest).len(), rest.is_empty());
                if !is_tidy {
                    out.assign(copy)?;
                }
                return match is_whole {
                    true => out.assign(&prefix.stem).and_then(|()| out.extend(prefix.tail(b""))),
                    false => out.splice(0..out.len() - tail, &prefix.stem),
                };
            }
            Match::Left(_) => out.assign(copy)?,
            Match::None => {}
        }
        // With four slashes, a share is not taken for a path of the other side.
        if self.captures(context, out)? && matches!(context.hierarchy().windows_root(out), Some(Root::Share(_))) {
            return out.splice("file:".len().."file:".len(), b"//");
        }
        Ok(())
    }

    /// Whether an entry matches `uri` once its host is left out.
    fn captures(&self, context: Context, uri: &[u8]) -> Result<bool> {
        let Some(path) = peer_path(uri::split_suffix(uri::trim(uri)).0, context) else { return Ok(false) };
        scratch!(hostless, copy);
        hostless.extend_all(&[b"file://", path])?;
        Ok(matches!(self.find_foreign(context, (hostless, false), Dots::Parents, copy)?, Match::Within { .. }))
    }

    fn find_foreign<'a>(
        &self,
        context: Context,
        (uri, is_tidy): (&'a [u8], bool),
        dots: Dots,
        copy: &'a mut Buffer,
    ) -> Result<Match<'a>> {
        let (index, side) = match uri::strip_file_scheme(uri) {
            Err(_) => (&self.other, Side::Other),
            Ok((false, path)) if !path.starts_with(b"/") => return Ok(Match::None),
            _ if !self.has(Side::Posix) => (&self.windows, Side::Windows),
            _ if self.has(Side::Windows) && self.is_on_windows_side(context, uri)? => (&self.windows, Side::Windows),
            // A Windows program's own drives and shares are not names on a POSIX side.
            _ if context.syntax.has_drives() && is_windows_uri(uri, context.options) => return Ok(Match::None),
            _ => (&self.posix, Side::Posix),
        };
        index.find(side.hierarchy(context), (uri, is_tidy), dots, copy)
    }

    /// Where there are both kinds of entry, those of Windows come first.
    #[inline(never)]
    fn is_on_windows_side(&self, context: Context, uri: &[u8]) -> Result<bool> {
        scratch!(copy);
        let found = self.windows.find(Side::Windows.hierarchy(context), (uri, false), Dots::Parents, copy)?;
        Ok(!matches!(found, Match::None))
    }

    /// Writes the local path of `uri`. Returns false, and writes nothing, if no entry bears on it.
    pub fn import(&self, context: Context, uri: &[u8], dots: Dots, out: &mut Buffer) -> Result<bool> {
        let Survey { path: uri, suffix, is_tidy } = context.options.survey(uri::trim(uri))?;
        scratch!(copy);
        let found = self.find_foreign(context, (uri, is_tidy), dots, copy)?;
        let read = match peer_path(uri, context) {
            Some(path) if matches!(found, Match::None) => self.read_from_peer(context, path, dots, out),
            _ => self.read(context, found, is_tidy, out),
        };
        if !read.map_err(|fault| fault.traced(copy, uri))? {
            return Ok(false);
        }
        context.options.choices.suffix.judge(suffix).map(|()| true)
    }

    /// As [`Self::import`], for the `path` after a peer's host.
    #[inline(never)]
    fn read_from_peer(&self, context: Context, path: &[u8], dots: Dots, out: &mut Buffer) -> Result<bool> {
        scratch!(hostless, copy);
        hostless.extend_all(&[b"file://", path])?;
        match self.find_foreign(context, (hostless, false), dots, copy)? {
            found @ Match::Within { .. } => {
                self.read(context, found, false, out).map_err(|fault| fault.traced(copy, path))
            }
            _ => Ok(false),
        }
    }

    #[inline]
    fn read(&self, context: Context, found: Match, is_tidy: bool, out: &mut Buffer) -> Result<bool> {
        match found {
            Match::None => return Ok(false),
            Match::Left(uri) => context.syntax.read(uri, context.options, out)?,
            Match::Within { entry, rest } => {
                let entry = self.entries.get(entry).ok_or(INTERNAL)?;
                let names = entry.local.tail(rest);
                if !is_tidy && context.syntax.has_drives() {
                    refuse_backslash(names)?;
                }
                context.syntax.read_below(entry.base(), names, context.options, out)?;
            }
        }
        Ok(true)
    }
}

/// A backslash that the other side left in `names` is part of a name, and must not become a separator.
fn refuse_backslash(names: &[u8]) -> Result {
    match percent::split_before(names, &const { ByteSet::of(b"\\") }).1 {
        [] => Ok(()),
        rest => Err(ErrorKind::EncodedSeparator.at(rest)),
    }
}
