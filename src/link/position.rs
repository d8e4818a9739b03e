//! A line and column after a file's name, as compilers print them.

use crate::text::{number, split_after_last};
use crate::uri::position::Position;
use core::num::NonZeroU32;

/// The number that `text` ends in, and what comes before the `mark` in front of it.
fn split_number(text: &[u8], mark: u8) -> Option<(&[u8], u32)> {
    let (start, digits) = split_after_last(text, |byte| !byte.is_ascii_digit());
    Some((start.strip_suffix(&[mark])?, number(digits, 10)?))
}

/// Splits off a line after `open`, and a column after `between` if there is one.
fn split(text: &[u8], open: u8, between: u8) -> Option<(&[u8], Position)> {
    let with_column = || {
        let (start, column) = split_number(text, between)?;
        split_number(start, open).map(|(name, line)| (name, line, column))
    };
    let (name, line, column) =
        with_column().or_else(|| split_number(text, open).map(|(name, line)| (name, line, 0)))?;
    Some((
        name,
        Position {
            line: NonZeroU32::new(line)?,
            column: NonZeroU32::new(column),
        },
    ))
}

/// Splits off a final `:10` or `:10:5`.
#[inline]
pub fn split_colons(text: &[u8]) -> Option<(&[u8], Position)> {
    if matches!(text, [.., b'0'..=b'9']) {
        split(text, b':', b':')
    } else {
        None
    }
}

/// Splits off a final `:10` or `:10:5`, or `(10)` or `(10,5)` after an extension. One more colon may follow.
pub fn split_typed(text: &[u8]) -> Option<(&[u8], Position)> {
    let text = text.strip_suffix(b":").unwrap_or(text);
    let found = match text.strip_suffix(b")") {
        Some(open) => split(open, b'(', b',').filter(|(name, _)| has_extension(name)),
        None => split_colons(text),
    };
    found.filter(|(name, _)| !name.is_empty())
}

pub fn has_extension(name: &[u8]) -> bool {
    let (start, extension) = split_after_last(name, |byte| {
        !byte.is_ascii_alphanumeric() && !matches!(byte, b'+' | b'_')
    });
    start.ends_with(b".") && !extension.is_empty()
}
