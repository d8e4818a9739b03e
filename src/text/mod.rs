//! Bytes and Unicode, with no knowledge of paths or URIs.

pub mod punycode;
pub mod wtf8;

use crate::error::{INTERNAL, Result};

/// Slicing that cannot panic. A place past the end is a bug, and comes back as `INTERNAL`.
pub trait Cut {
    /// The first `len` bytes, or all if there are fewer.
    fn up_to(&self, len: usize) -> &Self;
    /// All but the first `len` bytes, or nothing if there are fewer.
    fn skip(&self, len: usize) -> &Self;
    /// What comes before the first byte that `is_end` accepts, or all if there is none.
    fn until(&self, is_end: impl Fn(u8) -> bool) -> &Self;
    /// The first `len` bytes.
    fn head(&self, len: usize) -> Result<&Self>;
    /// The bytes from `start` on.
    fn tail(&self, start: usize) -> Result<&Self>;
    fn tail_mut(&mut self, start: usize) -> Result<&mut Self>;
    /// All but as many final bytes as `end` has.
    fn before(&self, end: &Self) -> &Self;
    /// All but as many first bytes as `start` has.
    fn after(&self, start: &Self) -> &Self;
}

impl Cut for [u8] {
    #[inline]
    fn up_to(&self, len: usize) -> &Self {
        split_near(self, len).0
    }

    #[inline]
    fn skip(&self, len: usize) -> &Self {
        split_near(self, len).1
    }

    #[inline]
    fn until(&self, is_end: impl Fn(u8) -> bool) -> &Self {
        split_before(self, is_end).0
    }

    #[inline]
    fn head(&self, len: usize) -> Result<&Self> {
        self.get(..len).ok_or(INTERNAL)
    }

    #[inline]
    fn tail(&self, start: usize) -> Result<&Self> {
        self.get(start..).ok_or(INTERNAL)
    }

    #[inline]
    fn tail_mut(&mut self, start: usize) -> Result<&mut Self> {
        self.get_mut(start..).ok_or(INTERNAL)
    }

    #[inline]
    fn before(&self, end: &Self) -> &Self {
        split_near(self, self.len().saturating_sub(end.len())).0
    }

    #[inline]
    fn after(&self, start: &Self) -> &Self {
        split_near(self, start.len()).1
    }
}

/// Splits `text` after `len` bytes, or at its end if it is shorter.
#[inline]
pub fn split_near(text: &[u8], len: usize) -> (&[u8], &[u8]) {
    text.split_at(len.min(text.len()))
}

/// Splits `text` before the first byte that `is_end` accepts, or at its end.
pub fn split_before(text: &[u8], is_end: impl Fn(u8) -> bool) -> (&[u8], &[u8]) {
    split_near(
        text,
        text.iter()
            .position(|&byte| is_end(byte))
            .unwrap_or(text.len()),
    )
}

/// Splits `text` after the last byte that `is_mark` accepts, or at its start.
pub fn split_after_last(text: &[u8], is_mark: impl Fn(u8) -> bool) -> (&[u8], &[u8]) {
    split_near(
        text,
        text.iter()
            .rposition(|&byte| is_mark(byte))
            .map_or(0, |at| at + 1),
    )
}

/// What comes before and after the first `byte`.
#[inline(never)]
pub fn split_once(text: &[u8], byte: u8) -> Option<(&[u8], &[u8])> {
    let (before, rest) = split_before(text, |other| other == byte);
    Some((before, rest.split_first()?.1))
}

/// What comes before and after the last `byte`.
#[inline(never)]
pub fn split_last(text: &[u8], byte: u8) -> Option<(&[u8], &[u8])> {
    let (start, after) = split_after_last(text, |other| other == byte);
    Some((start.split_last()?.1, after))
}

/// The pieces between each `separator`: one more than there are separators.
#[derive(Clone)]
pub struct Pieces<'a> {
    rest: Option<&'a [u8]>,
    separators: [u8; 2],
}

/// As `split` of a slice, whose bounds checks the optimiser does not always remove.
pub fn pieces(text: &[u8], separator: u8) -> Pieces<'_> {
    pieces_by_either(text, [separator; 2])
}

pub fn pieces_by_either(text: &[u8], separators: [u8; 2]) -> Pieces<'_> {
    Pieces {
        rest: Some(text),
        separators,
    }
}

impl<'a> Iterator for Pieces<'a> {
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        let [one, other] = self.separators;
        let (piece, rest) = split_before(self.rest?, |byte| byte == one || byte == other);
        self.rest = rest.split_first().map(|(_, rest)| rest);
        Some(piece)
    }
}

pub fn trim_end(text: &[u8], is_trimmed: impl Fn(u8) -> bool) -> &[u8] {
    split_after_last(text, |byte| !is_trimmed(byte)).0
}

pub fn trim_start(text: &[u8], is_trimmed: impl Fn(u8) -> bool) -> &[u8] {
    split_before(text, |byte| !is_trimmed(byte)).1
}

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
