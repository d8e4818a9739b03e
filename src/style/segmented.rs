//! Styles whose text does not line up with a URI's. Such a style only translates between its paths
//! and escaped URI paths; all else is done here, on the URI path.

use super::{PathKind, Style, Syntax, current_dir, posix};
use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Result};
use crate::options::Options;
use crate::percent::Escaping;
use crate::text::fold::{self, Case, Folding};
use crate::text::{dots, split_before};
use crate::uri;

/// Just enough escapes to tell segments apart.
pub const MINIMAL: Escaping = Escaping::only(b"%/");

pub trait Segmented: Sync {
    const STYLE: Option<Style>;
    /// Whether an absolute path starts with a volume, which `..` cannot leave.
    const HAS_VOLUMES: bool;
    const IGNORES_CASE: bool;
    /// See [`Syntax::has_dot_names`].
    const HAS_DOT_NAMES: bool;

    /// Appends the URI path of `path`, which is not empty. It starts with `/` if `path` is absolute.
    fn encode(&self, path: &[u8], escaping: &Escaping, out: &mut Buffer) -> Result;

    /// Writes the path of a URI path that is not empty.
    fn decode(&self, uri_path: &[u8], out: &mut Buffer) -> Result;

    /// Writes the root of the absolute `path`, whose URI path is `uri_path`.
    fn write_root(&self, path: &[u8], uri_path: &[u8], out: &mut Buffer) -> Result;
}

/// The length of `/volume/` in an absolute URI path.
pub fn volume_len(uri_path: &[u8]) -> usize {
    uri_path.len().min(split_before(&uri_path[1..], |byte| byte == b'/').0.len() + 2)
}

fn encode_any(style: &impl Segmented, path: &[u8], out: &mut Buffer) -> Result {
    uri::refuse_nul(path)?;
    if path.is_empty() { Ok(()) } else { style.encode(path, &MINIMAL, out) }
}

/// Writes the URI path of the full path.
fn encode_full<S: Segmented>(style: &S, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    scratch!(own, cwd);
    encode_any(style, path, own)?;
    if !own.starts_with(b"/") {
        current_dir(style, options, cwd)?;
        style.encode(cwd, &MINIMAL, out)?;
        out.extend(if own.is_empty() { b"" } else { b"/" })?;
    }
    out.extend(own)?;
    let floor = if S::HAS_VOLUMES { volume_len(out) } else { 1 };
    dots::remove(out, floor, dots::Rules { mark_directory: true, ..dots::Rules::path(b'/') });
    Ok(())
}

impl<S: Segmented> Syntax for S {
    fn style(&self) -> Option<Style> {
        S::STYLE
    }

    fn write(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        uri::refuse_nul(path)?;
        if path.is_empty() {
            return Err(ErrorKind::Empty.into());
        }
        self.encode(path, &options.choices.escaping, out)?;
        if !out.starts_with(b"/") {
            return uri::guard_relative(&options.choices.escaping, out);
        }
        scratch!(origin);
        options.write_origin(out, origin)?;
        out.splice(0..0, origin)
    }

    fn read(&self, uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
        let (path, suffix) = options.split_suffix(posix::local_path(uri, options)?);
        options.choices.suffix.judge(suffix)?;
        if path.is_empty() { Err(ErrorKind::Empty.at(path)) } else { self.decode(path, out) }
    }

    fn mark_directory(&self, out: &mut Buffer) -> Result {
        scratch!(uri_path);
        encode_any(self, out, uri_path)?;
        uri_path.end_with(b'/')?;
        out.truncate(0);
        self.decode(uri_path, out)
    }

    fn kind(&self, path: &[u8], _: &Options) -> Result<PathKind> {
        scratch!(uri_path);
        encode_any(self, path, uri_path)?;
        Ok(if uri_path.starts_with(b"/") { PathKind::Absolute } else { PathKind::Relative })
    }

    fn root(&self, path: &[u8], out: &mut Buffer) -> Result {
        scratch!(uri_path);
        encode_any(self, path, uri_path)?;
        if uri_path.starts_with(b"/") { self.write_root(path, uri_path, out) } else { Ok(()) }
    }

    fn full_path(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        scratch!(full);
        encode_full(self, path, options, full)?;
        self.decode(full, out)
    }

    fn key(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        scratch!(full);
        encode_full(self, path, options, full)?;
        let trimmed = full.strip_suffix(b"/").filter(|rest| !rest.is_empty()).unwrap_or(full);
        fold::append(trimmed, self.folding(b"", options), out)
    }

    fn folding(&self, _: &[u8], options: &Options) -> Folding {
        options.folding(Case::Simple, S::IGNORES_CASE)
    }

    fn uri_root_len(&self, uri: &[u8], _: &Options) -> usize {
        let origin = uri::origin_len(uri);
        if !S::HAS_VOLUMES || !uri[origin..].starts_with(b"/") {
            return origin;
        }
        let volume = uri[origin..].split(|&byte| byte == b'/').find(|name| !matches!(*name, b"" | b"."));
        volume.filter(|name| *name != b"..").map_or(origin, |name| name.as_ptr_range().end.addr() - uri.as_ptr().addr())
    }

    fn has_dot_names(&self) -> bool {
        S::HAS_DOT_NAMES
    }
}
