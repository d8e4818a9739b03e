//! The text of links and of typed input, as documents hold it and people paste it.

pub mod position;
pub mod spellings;

use crate::buffer::Buffer;
use crate::error::Result;
use crate::text::{Cut, direction_control_len, split_near};
use crate::uri::{self, BYTE_ORDER_MARK};

/// The length of the invisible character that `text` starts with.
fn invisible_len(text: &[u8]) -> Option<usize> {
    match text {
        [byte, ..] if uri::is_space(*byte) => Some(1),
        [..0x80, ..] => None,
        _ if text.starts_with(BYTE_ORDER_MARK) => Some(BYTE_ORDER_MARK.len()),
        _ => direction_control_len(text),
    }
}

fn trim_invisible(mut text: &[u8]) -> &[u8] {
    while let Some(len) = invisible_len(text) {
        text = split_near(text, len).1;
    }
    while text.last().is_some_and(|last| !last.is_ascii_graphic()) {
        let mut ends = (1..4).map(|len| split_near(text, text.len().saturating_sub(len)));
        let Some((rest, _)) = ends.find(|(_, end)| invisible_len(end) == Some(end.len())) else {
            break;
        };
        text = rest;
    }
    text
}

/// `text` without white space, a byte-order mark and direction marks at its ends, and without one pair of
/// quotes or angle brackets.
pub fn unwrap(text: &[u8]) -> &[u8] {
    match trim_invisible(text) {
        [b'"', inside @ .., b'"'] | [b'\'', inside @ .., b'\''] | [b'<', inside @ .., b'>'] => {
            trim_invisible(inside)
        }
        text => text,
    }
}

/// The length of the separator that `text` starts with, if it is not spelled `/`.
fn other_separator_len(text: &[u8], has_backslashes: bool) -> Option<usize> {
    match text {
        [b'%', b'2', b'F' | b'f', ..] => Some(3),
        [b'%', b'5', b'C' | b'c', ..] if has_backslashes => Some(3),
        [b'\\', ..] if has_backslashes => Some(1),
        _ => None,
    }
}

/// Appends the path of a file link, with a slash for each separator, escaped or not.
pub fn append_with_slashes(path: &[u8], has_backslashes: bool, out: &mut Buffer) -> Result {
    let (mut unwritten, mut rest) = (path, path);
    while let [_, after @ ..] = rest {
        let Some(len) = other_separator_len(rest, has_backslashes) else {
            rest = after;
            continue;
        };
        out.extend_all(&[unwritten.before(rest), b"/"])?;
        rest = split_near(rest, len).1;
        unwritten = rest;
    }
    out.extend(unwritten)
}
