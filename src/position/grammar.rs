//! The grammar of a position after a file's name, as compilers print it.

use super::Position;
use crate::text::{number, split_after_last};

/// A name, and the position that followed it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Positioned<'a> {
    pub name: &'a [u8],
    pub position: Position,
}

/// Splits off a final `:10` or `:10:5`.
#[inline]
pub fn split_colons(text: &[u8]) -> Option<Positioned<'_>> {
    match text {
        [.., b'0'..=b'9'] => split_numbers(text, b':', b':'),
        _ => None,
    }
}

/// Splits off a final `:10` or `:10:5`, or `(10)` or `(10,5)` after an extension. One more colon
/// may follow.
pub fn split_typed(text: &[u8]) -> Option<Positioned<'_>> {
    let text = text.strip_suffix(b":").unwrap_or(text);
    let found = match text.strip_suffix(b")") {
        Some(open) => split_numbers(open, b'(', b',').filter(|found| has_extension(found.name)),
        None => split_colons(text),
    };
    found.filter(|found| !found.name.is_empty())
}

pub fn has_extension(name: &[u8]) -> bool {
    let (start, extension) = split_after_last(name, |byte| {
        !byte.is_ascii_alphanumeric() && !matches!(byte, b'+' | b'_')
    });
    start.ends_with(b".") && !extension.is_empty()
}

/// Splits off a final line, and a column if there is one, each after its mark.
fn split_numbers(text: &[u8], before_line: u8, before_column: u8) -> Option<Positioned<'_>> {
    let with_column = split_final_number(text, before_column)
        .and_then(|(start, column)| Some((split_final_number(start, before_line)?, column)));
    let ((name, line), column) = match with_column {
        Some(found) => found,
        None => (split_final_number(text, before_line)?, 0),
    };
    Some(Positioned {
        name,
        position: Position::new(line, column)?,
    })
}

/// The number that `text` ends in, and what comes before the `mark` in front of it.
fn split_final_number(text: &[u8], mark: u8) -> Option<(&[u8], u32)> {
    let (start, digits) = split_after_last(text, |byte| !byte.is_ascii_digit());
    Some((start.strip_suffix(&[mark])?, number(digits, 10)?))
}
