//! One directory under its two names, with all that can be worked out before a call.

use super::{Context, Side, is_windows_uri};
use crate::buffer::{Buffer, scratch};
use crate::dialect::Rules;
use crate::dots::Doubled;
use crate::error::{ErrorKind, Fault, Result};
use crate::fallible::owned;
use crate::options::DEFAULTS;
use crate::resolve::Hierarchy;
use crate::style::windows::{self, Root};
use crate::style::{Base, Syntax, is_complete};
use crate::text::{Cut, split_near, trim_end};
use crate::uri;
use alloc::vec::Vec;

/// The URI of a directory, as the start of others.
#[derive(Debug)]
pub struct Prefix {
    /// With no final slash.
    pub stem: Vec<u8>,
    /// Whether it ends in a slash when nothing follows, as a root does.
    keeps_slash: bool,
    /// Whether the stem has no path, so that two slashes after it would start a host.
    is_bare: bool,
}

impl Prefix {
    fn of(uri: &[u8], keeps_slash: bool) -> Result<Self> {
        let (origin, path) = split_near(uri, uri::origin_len(uri));
        let path = trim_end(path, |byte| byte == b'/');
        let stem = owned(uri.head(origin.len() + path.len())?)?;
        Ok(Self {
            stem,
            keeps_slash,
            is_bare: path.is_empty(),
        })
    }

    fn of_file(syntax: &dyn Syntax, uri: &[u8], context: &Context) -> Result<Self> {
        let prefix = Self::of(uri, false)?;
        let is_drive =
            |it: windows::Anatomy| matches!(it.root, Root::Drive(_)) && it.rest.is_empty();
        let is_drive = syntax.has_drives()
            && windows::locate(&prefix.stem, context.options).is_ok_and(is_drive);
        Ok(Self {
            keeps_slash: prefix.is_bare || is_drive,
            ..prefix
        })
    }

    /// What follows the stem, given a `rest` that is empty or starts with a slash.
    #[inline]
    pub fn tail<'a>(&self, rest: &'a [u8]) -> &'a [u8] {
        match rest {
            [] if self.keeps_slash => b"/",
            [_, b'/', ..] if self.is_bare => split_near(rest, uri::leading_slashes(rest) - 1).1,
            _ => rest,
        }
    }
}

#[derive(Debug)]
pub struct Entry {
    pub local: Prefix,
    /// The local path, with no final separator.
    local_path: Vec<u8>,
    /// The other side's name in the converter's dialect and in the standard one, or why it has none there.
    foreign: [Result<Prefix>; 2],
}

impl Entry {
    /// `local` is a URI, and `foreign` is what [`read_foreign`] wrote for the URI that was `given`.
    pub fn new(
        context: &Context,
        local: &[u8],
        given: &[u8],
        (side, foreign): (Side, &[u8]),
    ) -> Result<Self> {
        let written = |dialect: &Rules| {
            let Some(syntax) = side.syntax() else {
                return Prefix::of(given, given.ends_with(b"/"));
            };
            scratch!(uri);
            dialect.write(syntax, foreign, context.options, uri)?;
            Prefix::of_file(syntax, uri, context)
        };
        let kept = |prefix: Result<Prefix>| match prefix {
            Err(fault) if !fault.is_refusal() => Err(fault),
            _ => Ok(prefix.map_err(|fault| Fault::from(fault.kind))),
        };
        scratch!(path);
        context.syntax.read(local, &DEFAULTS, path)?;
        let is_separator = |byte| byte == b'/' || byte == context.syntax.key_separator();
        Ok(Self {
            local: Prefix::of_file(context.syntax, local, context)?,
            local_path: owned(trim_end(path, is_separator))?,
            foreign: [
                kept(written(context.dialect))?,
                kept(written(&Rules::STANDARD))?,
            ],
        })
    }

    pub fn base(&self) -> Base<'_> {
        Base {
            uri: &self.local.stem,
            path: &self.local_path,
            is_bare: self.local.is_bare,
        }
    }

    /// `dialect` is the converter's or the standard one.
    pub fn foreign(&self, dialect: &Rules) -> Result<&Prefix> {
        let [own, standard] = &self.foreign;
        if dialect.is_standard() { standard } else { own }
            .as_ref()
            .map_err(|fault| *fault)
    }
}

/// Finds the side of a URI prefix. Writes its full path there, or for another scheme the URI with no dot segments.
pub fn read_foreign(uri: &[u8], out: &mut Buffer) -> Result<Side> {
    let side = match uri::split_scheme(uri) {
        _ if uri::may_be_file(uri) && is_windows_uri(uri, &DEFAULTS) => Side::Windows,
        _ if uri::may_be_file(uri) => Side::Posix,
        // One letter is a drive, and a scheme alone is no directory.
        (Some([_, _, ..]), [_, ..]) => Side::Other,
        _ => return Err(ErrorKind::InvalidArgument.into()),
    };
    match side.syntax() {
        Some(syntax) => read_full(syntax, uri, out)?,
        None => out.extend(uri).and_then(|()| {
            Hierarchy {
                syntax: None,
                options: &DEFAULTS,
            }
            .remove_dots(Doubled::Kept, out)
        })?,
    }
    Ok(side)
}

/// Writes the full path of a URI that must name a fully qualified one.
pub fn read_full(syntax: &dyn Syntax, uri: &[u8], out: &mut Buffer) -> Result {
    scratch!(path);
    syntax.read(uri, &DEFAULTS, path)?;
    if is_complete(syntax, path)? {
        syntax.full_path(path, &DEFAULTS, out)
    } else {
        Err(ErrorKind::InvalidArgument.into())
    }
}
