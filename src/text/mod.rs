//! Bytes and Unicode, with no knowledge of paths or URIs.

mod cut;
pub mod punycode;
pub mod wtf8;

pub use cut::{
    Cut, pieces, pieces_by_either, split_after_last, split_before, split_last, split_near,
    split_once, trim_end, trim_start,
};

pub fn strip_prefix_ignoring_case<'a>(text: &'a [u8], prefix: &[u8]) -> Option<&'a [u8]> {
    text.split_at_checked(prefix.len())
        .filter(|(head, _)| is_same_word(head, prefix))
        .map(|(_, rest)| rest)
}

pub fn strip_suffix_ignoring_case<'a>(text: &'a [u8], suffix: &[u8]) -> Option<&'a [u8]> {
    let (rest, end) = split_near(text, text.len().checked_sub(suffix.len())?);
    is_same_word(end, suffix).then_some(rest)
}

/// As `is_ascii` of a slice, which takes a byte at a time in a build for size.
pub fn is_ascii(text: &[u8]) -> bool {
    let Some(last) = text.last_chunk() else {
        return text.iter().all(u8::is_ascii);
    };
    let all = text
        .as_chunks()
        .0
        .iter()
        .fold(u128::from_ne_bytes(*last), |all, word| {
            all | u128::from_ne_bytes(*word)
        });
    all & u128::from_ne_bytes([0x80; 16]) == 0
}

/// Whether two texts are equal but for the case of ASCII letters.
#[inline(never)]
pub fn is_same_word(first: &[u8], second: &[u8]) -> bool {
    first.len() == second.len()
        && first
            .iter()
            .zip(second)
            .all(|(one, other)| one.eq_ignore_ascii_case(other))
}

/// The place of `word` among the space-separated `words`, in any letter case.
pub fn find_word(word: &[u8], words: &[u8]) -> Option<usize> {
    pieces(words, b' ').position(|other| is_same_word(word, other))
}

/// Writes `to` in the place of each `from`.
#[inline(never)]
pub fn replace(text: &mut [u8], from: u8, to: u8) {
    for byte in text {
        *byte = if *byte == from { to } else { *byte };
    }
}

/// The number that `digits` spell, if they are all digits of `radix` and it fits.
#[inline(never)]
pub fn number(digits: &[u8], radix: u32) -> Option<u32> {
    digits.first()?;
    let value = |digit: u8| {
        char::from(digit)
            .to_digit(16)
            .filter(|&value| value < radix)
    };
    digits.iter().try_fold(0u32, |sum, &digit| {
        sum.checked_mul(radix)?.checked_add(value(digit)?)
    })
}

/// The length of the direction control that `text` starts with: a character that reorders its line.
pub fn direction_control_len(text: &[u8]) -> Option<usize> {
    match text {
        [0xD8, 0x9C, ..] => Some(2),
        [0xE2, 0x80, 0x8E | 0x8F | 0xAA..=0xAE, ..] | [0xE2, 0x81, 0xA6..=0xA9, ..] => Some(3),
        _ => None,
    }
}

/// Whether `text` starts with a non-ASCII character that splits or reorders a line: a C1 control, a
/// direction control, U+2028 or U+2029.
pub fn disturbs_line(text: &[u8]) -> bool {
    matches!(
        text,
        [0xC2, 0x80..=0x9F, ..] | [0xE2, 0x80, 0xA8 | 0xA9, ..]
    ) || direction_control_len(text).is_some()
}
