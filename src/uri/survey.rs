//! One look at a URI, which tells whether the slower steps are needed at all.

use super::{is_space, refuse_nul, split_scheme, split_suffix};
use crate::dots;
use crate::error::Result;
use crate::percent::{self, Needles};
use crate::text::{Cut, split_near};

pub struct Survey<'a> {
    /// All before the query or fragment.
    pub path: &'a [u8],
    pub suffix: &'a [u8],
    /// Whether `path` is sure to have no dot segment, no backslash and no final white space.
    pub is_tidy: bool,
}

/// What makes a URI worth a closer look.
const MARKS: Needles = Needles::of(b"?#\\\0");

#[inline]
fn is_tidy_without(uri: &[u8], marks: &Needles) -> bool {
    matches!(uri, [b'a'..=b'z', .., b'!'..=0xFF]) && !dots::may_be_in_uri(uri, marks)
}

/// A quick test for a tidy URI with no escape, no suffix and no NUL.
#[inline]
pub fn is_bare(uri: &[u8]) -> bool {
    is_tidy_without(uri, &const { MARKS.with(b"%") })
}

/// Looks at `uri`, and refuses a NUL. Unless it `may_have_suffix`, all of it is `path`.
#[inline]
pub fn survey(uri: &[u8], may_have_suffix: bool) -> Result<Survey<'_>> {
    if is_tidy_without(uri, &MARKS) {
        return Ok(Survey {
            path: uri,
            suffix: uri.after(uri),
            is_tidy: true,
        });
    }
    refuse_nul(uri)?;
    let (path_len, is_tidy) = look_closely(uri, may_have_suffix);
    let (path, suffix) = split_near(uri, path_len);
    Ok(Survey {
        path,
        suffix,
        is_tidy,
    })
}

/// The length of the path, and whether it is tidy.
#[inline(never)]
fn look_closely(uri: &[u8], may_have_suffix: bool) -> (usize, bool) {
    let path = if may_have_suffix {
        split_suffix(uri).0
    } else {
        uri
    };
    let is_tidy = !path.last().copied().is_some_and(is_space)
        && percent::split_before(path, &const { Needles::of(b"\\") })
            .1
            .is_empty()
        && !dots::is_in_uri(split_scheme(path).1);
    (path.len(), is_tidy)
}
