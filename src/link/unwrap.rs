//! The first step: taking off what copying and pasting puts around a text.

use crate::text::{Cut, direction_control_len, split_near};
use crate::uri::{self, BYTE_ORDER_MARK};

/// `text` without white space, a byte-order mark and direction marks at its ends, and without one
/// pair of quotes or angle brackets.
pub fn unwrap(text: &[u8]) -> &[u8] {
    match trim_invisible(text) {
        [b'"', inside @ .., b'"'] | [b'\'', inside @ .., b'\''] | [b'<', inside @ .., b'>'] => {
            trim_invisible(inside)
        }
        text => text,
    }
}

fn trim_invisible(mut text: &[u8]) -> &[u8] {
    while let Some(len) = invisible_len(text) {
        text = text.skip(len);
    }
    while let Some(shorter) = without_final_invisible(text) {
        text = shorter;
    }
    text
}

fn without_final_invisible(text: &[u8]) -> Option<&[u8]> {
    if text.last()?.is_ascii_graphic() {
        return None;
    }
    // An invisible character has one to three bytes.
    (1..=3).find_map(|len| {
        let (start, end) = split_near(text, text.len().checked_sub(len)?);
        (invisible_len(end) == Some(len)).then_some(start)
    })
}

/// The length of the invisible character that `text` starts with.
fn invisible_len(text: &[u8]) -> Option<usize> {
    match text {
        [byte, ..] if uri::is_space(*byte) => Some(1),
        [..0x80, ..] => None,
        _ if text.starts_with(BYTE_ORDER_MARK) => Some(BYTE_ORDER_MARK.len()),
        _ => direction_control_len(text),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn invisible_characters_go_outside_and_inside_the_quotes() {
        assert_eq!(
            unwrap("\u{FEFF} \"\u{202A}a b\u{202C}\"\r\n".as_bytes()),
            b"a b"
        );
    }

    #[test]
    fn only_one_matching_pair_goes() {
        assert_eq!(unwrap(b"<'a'>"), b"'a'");
        assert_eq!(unwrap(b"'a\""), b"'a\"");
        assert_eq!(unwrap(b"'"), b"'");
    }
}
