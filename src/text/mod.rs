//! Algorithms on text that know nothing of styles or dialects.

pub mod dots;
pub mod fold;
pub mod punycode;
pub mod wtf8;

/// Splits `text` before the first byte that `is_end` accepts, or at its end.
pub fn split_before(text: &[u8], is_end: impl Fn(u8) -> bool) -> (&[u8], &[u8]) {
    text.split_at(text.iter().position(|&byte| is_end(byte)).unwrap_or(text.len()))
}

/// What comes before and after the first `byte`.
pub fn split_once(text: &[u8], byte: u8) -> Option<(&[u8], &[u8])> {
    let at = text.iter().position(|&other| other == byte)?;
    Some((&text[..at], &text[at + 1..]))
}

/// What comes before and after the last `byte`.
pub fn split_last(text: &[u8], byte: u8) -> Option<(&[u8], &[u8])> {
    let at = text.iter().rposition(|&other| other == byte)?;
    Some((&text[..at], &text[at + 1..]))
}

pub fn trim_end(text: &[u8], is_trimmed: impl Fn(u8) -> bool) -> &[u8] {
    &text[..text.iter().rposition(|&byte| !is_trimmed(byte)).map_or(0, |at| at + 1)]
}

pub fn trim_start(text: &[u8], is_trimmed: impl Fn(u8) -> bool) -> &[u8] {
    split_before(text, |byte| !is_trimmed(byte)).1
}

pub fn strip_prefix_ignoring_case<'a>(text: &'a [u8], prefix: &[u8]) -> Option<&'a [u8]> {
    text.split_at_checked(prefix.len()).filter(|(head, _)| head.eq_ignore_ascii_case(prefix)).map(|(_, rest)| rest)
}

/// Writes `to` in the place of each `from`.
pub fn replace(text: &mut [u8], from: u8, to: u8) {
    for byte in text {
        *byte = if *byte == from { to } else { *byte };
    }
}

/// The number that `digits` spell, if they are all digits of `radix` and it fits.
pub fn number(digits: &[u8], radix: u32) -> Option<u32> {
    digits.first()?;
    digits.iter().try_fold(0u32, |sum, &digit| sum.checked_mul(radix)?.checked_add(char::from(digit).to_digit(radix)?))
}
