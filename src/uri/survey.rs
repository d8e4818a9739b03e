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

/// Looks at `uri`, and refuses a NUL. Unless it `may_have_suffix`, all of it is `path`.
pub fn survey(uri: &[u8], may_have_suffix: bool) -> Result<Survey<'_>> {
    let unusual = percent::split_before(uri, &const { ByteSet::of(b"?#%\\\0") }).1;
    let (mut path, mut suffix) = split_near(uri, uri.len());
    let mut is_tidy = true;
    if !unusual.is_empty() {
        refuse_nul(unusual)?;
        if may_have_suffix {
            suffix = split_suffix(unusual).1;
            path = uri.before(suffix);
        }
        let unusual = unusual.before(suffix);
        is_tidy =
            percent::split_before(unusual, &const { ByteSet::of(b"\\") }).1.is_empty() && !dots::has_escaped(unusual);
    }
    is_tidy &= !path.last().copied().is_some_and(is_space)
        && (!dots::may_start_segment(path) || dots::deepest(split_scheme(path).1, false) == 0);
    Ok(Survey { path, suffix, is_tidy })
}
