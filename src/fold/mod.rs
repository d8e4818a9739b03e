//! Folding of letter case and Unicode form, for keys.

mod case;
#[cfg(feature = "unicode")]
mod nfd;

pub use case::{Case, append_lower_case};

use crate::buffer::{Buffer, scratch};
use crate::error::{INTERNAL, Result};
use crate::percent;

#[derive(Clone, Copy, Debug)]
pub struct Folding {
    pub case: Case,
    /// Decompose to NFD.
    pub decompose: bool,
}

impl Folding {
    pub const NONE: Self = Self {
        case: Case::Sensitive,
        decompose: false,
    };
    /// For the names of servers and drives.
    pub const CASELESS: Self = Self {
        case: Case::Ntfs,
        decompose: false,
    };
}

/// Appends `text` in a form that is equal for the names that `folding` equates.
/// Bytes that are not UTF-8 stay as they are.
pub fn append(text: &[u8], folding: Folding, out: &mut Buffer) -> Result {
    // An ASCII character ends any run of marks, so the text may be cut after one.
    let rest = match folding.case {
        Case::Sensitive if !folding.decompose || text.is_ascii() => return out.extend(text),
        Case::Sensitive => text,
        _ => percent::lower_ascii(text, [0, 0], out)?,
    };
    if rest.is_empty() {
        Ok(())
    } else {
        append_unicode(rest, folding, out)
    }
}

#[inline(never)]
fn append_unicode(text: &[u8], folding: Folding, out: &mut Buffer) -> Result {
    scratch!(decomposed);
    for chunk in text.utf8_chunks() {
        let mut valid = chunk.valid();
        if folding.decompose {
            decomposed.truncate(0);
            #[cfg(feature = "unicode")]
            nfd::append(valid, decomposed)?;
            valid = str::from_utf8(decomposed).map_err(|_| INTERNAL)?;
        }
        valid
            .chars()
            .try_for_each(|character| case::append_folded(character, folding.case, out))?;
        out.extend(chunk.invalid())?;
    }
    Ok(())
}
