//! One look at a URI, which tells whether the slower steps are needed at all.

use super::{is_space, refuse_nul, split_scheme, split_suffix};
use crate::dots;
use crate::error::Result;
use crate::percent::{self, ByteSet};
use crate::text::{Cut, split_near};

pub struct Survey<'a> {
    /// All before the query or fragment.
    pub path: &'a [u8],
    pub suffix: &'a [u8],
    /// Whether `path` is sure to have no dot segment, no backslash and no final white space.
    pub is_tidy: bool,
}

/// A quick test for a tidy `file:` URI with no escape, no suffix and no NUL.
#[inline]
pub fn is_bare(uri: &[u8]) -> bool {
    uri.starts_with(b"file:/")
        && uri.last().is_some_and(|&last| last > b' ')
        && !percent::has_mark(uri, &const { ByteSet::of(b"?#%\\\0") })
}

/// Looks at `uri`, and refuses a NUL. Unless it `may_have_suffix`, all of it is `path`.
#[inline]
pub fn survey(uri: &[u8], may_have_suffix: bool) -> Result<Survey<'_>> {
    if is_bare(uri) {
        return Ok(Survey { path: uri, suffix: uri.after(uri), is_tidy: true });
    }
    look_closely(uri, may_have_suffix)
}

#[inline(never)]
fn look_closely(uri: &[u8], may_have_suffix: bool) -> Result<Survey<'_>> {
    refuse_nul(uri)?;
    let (path, suffix) = if may_have_suffix { split_suffix(uri) } else { split_near(uri, uri.len()) };
    let is_tidy = !path.last().copied().is_some_and(is_space)
        && percent::split_before(path, &const { ByteSet::of(b"\\") }).1.is_empty()
        && !dots::is_in_uri(split_scheme(path).1);
    Ok(Survey { path, suffix, is_tidy })
}
