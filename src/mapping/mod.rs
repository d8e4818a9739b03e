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
use crate::percent::{self, Needles};
use crate::resolve::Hierarchy;
use crate::style::windows::{self, Root};
use crate::style::{Style, Syntax};
use crate::text::Cut;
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
    pub fn hierarchy(&self) -> Hierarchy<'a> {
        Hierarchy {
            syntax: Some(self.syntax),
            options: self.options,
        }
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

    fn hierarchy<'a>(self, context: &Context<'a>) -> Hierarchy<'a> {
        Hierarchy {
            syntax: self.syntax(),
            options: context.options,
        }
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
    if let Some([_, path @ ..]) =
        uri::usual_path(uri).filter(|path| !matches!(path, [_, b'/' | b'\\', ..]))
        && !windows::starts_with_drive(path, options)
    {
        return false;
    }
    match windows::locate(uri, options).map(|anatomy| anatomy.root) {
        Ok(Root::Drive(_)) => true,
        Ok(Root::Share(_)) => {
            let (authority, path) = uri::split_host(uri::split_scheme(uri).1);
            path.starts_with(b"//")
                || !authority
                    .map(host::without_user)
                    .is_some_and(host::is_localhost)
        }
        _ => false,
    }
}

/// The path of a `file:` URI whose host is the other side's machine. A style with no shares needs no help to read
/// its own authority.
#[inline]
fn peer_path<'a>(
    uri: &'a [u8],
    Context {
        syntax, options, ..
    }: &Context,
) -> Option<&'a [u8]> {
    if options.peer_hosts.is_empty() && options.authority.is_empty() {
        return None;
    }
    let (authority, path) = uri::split_host(uri::strip_file_scheme(uri::trim(uri)).ok()?.1);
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
    #[inline]
    pub fn hierarchy<'a>(&self, context: &Context<'a>, uri: &[u8]) -> Result<Hierarchy<'a>> {
        Ok(if self.has(Side::Posix) && self.captures(context, uri)? {
            Side::Posix.hierarchy(context)
        } else if self.has(Side::Windows) && is_windows_uri(uri, context.options) {
            Side::Windows.hierarchy(context)
        } else {
            context.hierarchy()
        })
    }

    /// Rewrites the local URI in `out` for the other side.
    pub fn export(&self, context: &Context, out: &mut Buffer) -> Result {
        let found = if uri::survey(out, false)?.is_tidy {
            self.local.find(&context.hierarchy(), out)?.within()
        } else {
            self.find_local_untidy(context, out)?
        };
        let Some((entry, rest_len)) = found else {
            return self.keep_share(context, out);
        };
        let prefix = self
            .entries
            .get(entry)
            .ok_or(INTERNAL)?
            .foreign(context.dialect)?;
        match out.tail(out.len() - rest_len)? {
            [] => out
                .assign(&prefix.stem)
                .and_then(|()| out.extend(prefix.tail(b""))),
            rest => out.splice(0..out.len() - prefix.tail(rest).len(), &prefix.stem),
        }
    }

    /// If an entry bears on `uri`, leaves it with no `..`.
    #[inline(never)]
    fn find_local_untidy(
        &self,
        context: &Context,
        uri: &mut Buffer,
    ) -> Result<Option<(usize, usize)>> {
        scratch!(copy);
        let found = match self
            .local
            .find_untidy(&context.hierarchy(), uri, Dots::Parents, copy)?
        {
            Match::None => return Ok(None),
            // The other side would take a name of dots for a way out of the directory.
            Match::Within { rest, .. }
                if context.syntax.has_dot_names() && dots::find_escaped(rest).is_some() =>
            {
                return Err(ErrorKind::Unrepresentable.into());
            }
            found => found.within(),
        };
        uri.assign(copy).map(|()| found)
    }

    /// With four slashes, a share is not taken for a path of the other side.
    fn keep_share(&self, context: &Context, uri: &mut Buffer) -> Result {
        if self.captures(context, uri)?
            && matches!(context.hierarchy().windows_root(uri), Some(Root::Share(_)))
        {
            return uri.splice("file:".len().."file:".len(), b"//");
        }
        Ok(())
    }

    /// Whether an entry matches `uri` once its host is left out.
    #[inline(never)]
    fn captures(&self, context: &Context, uri: &[u8]) -> Result<bool> {
        let Some(path) = peer_path(uri, context) else {
            return Ok(false);
        };
        scratch!(copy);
        Ok(self
            .find_hostless(context, uri::split_suffix(path).0, Dots::Parents, copy)?
            .within()
            .is_some())
    }

    /// The index for the other side's `uri`, and whose rules it follows.
    #[inline]
    fn index_for(&self, context: &Context, uri: &[u8]) -> Result<Option<(&Index, Side)>> {
        Ok(Some(match uri::strip_file_scheme(uri) {
            Err(_) => (&self.other, Side::Other),
            Ok((false, path)) if !path.starts_with(b"/") => return Ok(None),
            _ if !self.has(Side::Posix) => (&self.windows, Side::Windows),
            _ if self.has(Side::Windows) && self.is_on_windows_side(context, uri)? => {
                (&self.windows, Side::Windows)
            }
            // A Windows program's own drives and shares are not names on a POSIX side.
            _ if context.syntax.has_drives() && is_windows_uri(uri, context.options) => {
                return Ok(None);
            }
            _ => (&self.posix, Side::Posix),
        }))
    }

    /// Where there are both kinds of entry, those of Windows come first.
    #[inline(never)]
    fn is_on_windows_side(&self, context: &Context, uri: &[u8]) -> Result<bool> {
        scratch!(copy);
        Ok(!matches!(
            self.windows.find_untidy(
                &Side::Windows.hierarchy(context),
                uri,
                Dots::Parents,
                copy
            )?,
            Match::None
        ))
    }

    #[inline(never)]
    fn find_foreign<'a>(
        &self,
        context: &Context,
        uri: &[u8],
        dots: Dots,
        copy: &'a mut Buffer,
    ) -> Result<Match<'a>> {
        self.index_for(context, uri)?
            .map_or(Ok(Match::None), |(index, side)| {
                index.find_untidy(&side.hierarchy(context), uri, dots, copy)
            })
    }

    /// Matches the `path` after a peer's host. If it leaves its entry, the host stays.
    fn find_hostless<'a>(
        &self,
        context: &Context,
        path: &[u8],
        dots: Dots,
        copy: &'a mut Buffer,
    ) -> Result<Match<'a>> {
        scratch!(hostless);
        hostless.extend_all(&[b"file://", path])?;
        self.find_foreign(context, hostless, dots, copy)
            .map(|found| {
                if found.within().is_some() {
                    found
                } else {
                    Match::None
                }
            })
    }

    /// Writes the local path of `uri`. Returns false, and writes nothing, if no entry bears on it.
    pub fn import(
        &self,
        context: &Context,
        uri: &[u8],
        dots: Dots,
        out: &mut Buffer,
    ) -> Result<bool> {
        let Survey {
            path: uri,
            suffix,
            is_tidy,
        } = context.options.survey(uri::trim(uri))?;
        if is_tidy
            && let Some((index, side)) = self.index_for(context, uri)?
            && let Match::Within { entry, rest } = index.find(&side.hierarchy(context), uri)?
        {
            self.read_below(context, entry, rest, out)?;
        } else if is_tidy && peer_path(uri, context).is_none()
            || !self.import_any(context, uri, dots, out)?
        {
            return Ok(false);
        }
        if suffix.is_empty() {
            Ok(true)
        } else {
            context.options.choices.suffix.judge(suffix).map(|()| true)
        }
    }

    /// [`Self::import`], for a URI that needs a copy: it is untidy, or its host is a peer's.
    #[inline(never)]
    fn import_any(
        &self,
        context: &Context,
        uri: &[u8],
        dots: Dots,
        out: &mut Buffer,
    ) -> Result<bool> {
        scratch!(copy, hostless);
        let found = match (
            self.find_foreign(context, uri, dots, copy)?,
            peer_path(uri, context),
        ) {
            (Match::None, Some(path)) => self.find_hostless(context, path, dots, hostless)?,
            (found, _) => found,
        };
        let read = match found {
            Match::None => return Ok(false),
            Match::Left(resolved) => context.syntax.read(resolved, context.options, out),
            Match::Within { entry, rest } => refuse_backslash(context, rest)
                .and_then(|()| self.read_below(context, entry, rest, out)),
        };
        read.map(|()| true)
            .map_err(|fault| fault.traced(copy, uri).traced(hostless, uri))
    }

    #[inline]
    fn read_below(&self, context: &Context, entry: usize, rest: &[u8], out: &mut Buffer) -> Result {
        let entry = self.entries.get(entry).ok_or(INTERNAL)?;
        context
            .syntax
            .read_below(entry.base(), entry.local.tail(rest), context.options, out)
    }
}

/// A backslash that the other side left in `names` is part of a name, and must not become a separator.
fn refuse_backslash(context: &Context, names: &[u8]) -> Result {
    match percent::split_before(names, &const { Needles::of(b"\\") }).1 {
        rest @ [_, ..] if context.syntax.has_drives() => Err(ErrorKind::EncodedSeparator.at(rest)),
        _ => Ok(()),
    }
}
