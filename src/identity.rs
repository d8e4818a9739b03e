//! Whether two texts name one file, or one lies below the other.

use crate::buffer::{Buffer, scratch};
use crate::error::{Result, unless_refused};
use crate::options::Options;
use crate::style::{Syntax, is_complete};

/// Writes the key of `uri` by the standard rules. Returns false if it names no fully qualified path.
pub fn absolute_uri_key(syntax: &dyn Syntax, uri: &[u8], options: &Options, out: &mut Buffer) -> Result<bool> {
    scratch!(path);
    out.truncate(0);
    Ok(unless_refused(syntax.read(uri, options, path))?.is_some()
        && is_complete(syntax, path)?
        && unless_refused(syntax.key(path, options, out))?.is_some())
}

/// Whether `path` is `directory` or lies below it.
pub fn is_within(syntax: &dyn Syntax, directory: &[u8], path: &[u8], options: &Options) -> Result<bool> {
    scratch!(outer, inner);
    syntax.key(directory, options, outer)?;
    syntax.key(path, options, inner)?;
    let separator = syntax.key_separator();
    let Some(below) = inner.strip_prefix(&outer[..]) else { return Ok(false) };
    let is_whole = below.first().is_none_or(|&byte| byte == separator) || outer.ends_with(&[separator]);
    // A verbatim path keeps its dot segments, and whatever opens it may resolve them.
    let climbs = syntax.has_drives() && below.split(|&byte| byte == b'\\' || byte == b'/').any(|name| name == b"..");
    Ok(is_whole && !climbs)
}
