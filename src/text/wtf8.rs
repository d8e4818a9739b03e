//! WTF-8: UTF-8 that also holds unpaired surrogates, so that any Windows name has a byte form.

use super::split_near;
use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};

/// The unpaired surrogate that `text` starts with, and the rest.
fn split_surrogate(text: &[u8]) -> Option<(u16, &[u8])> {
    match text {
        // A pair must be written as one character.
        [0xED, 0xA0..=0xAF, _, 0xED, 0xB0..=0xBF, ..] => None,
        [0xED, high @ 0xA0..=0xBF, low @ 0x80..=0xBF, rest @ ..] => Some((
            0xD000 | u16::from(high & 0x3F) << 6 | u16::from(low & 0x3F),
            rest,
        )),
        _ => None,
    }
}

/// The valid UTF-8 that `text` starts with, and the rest.
pub fn split_valid(text: &[u8]) -> (&str, &[u8]) {
    let valid = text.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    (valid, split_near(text, valid.len()).1)
}

/// `text` as a string, or a refusal at its first byte that is not UTF-8.
pub fn as_utf8(text: &[u8]) -> Result<&str> {
    match split_valid(text) {
        (valid, []) => Ok(valid),
        (_, rest) => Err(ErrorKind::InvalidEncoding.at(rest)),
    }
}

/// The offset of the first byte that is not WTF-8.
pub fn first_invalid(text: &[u8]) -> Option<usize> {
    let mut rest = if text.is_ascii() {
        return None;
    } else {
        split_valid(text).1
    };
    while let Some((_, after)) = split_surrogate(rest) {
        rest = split_valid(after).1;
    }
    (!rest.is_empty()).then_some(text.len() - rest.len())
}

/// Refuses `text` at its first byte that is not WTF-8.
pub fn check(text: &[u8]) -> Result {
    first_invalid(text).map_or(Ok(()), |at| {
        Err(ErrorKind::InvalidEncoding.at_offset(text, at))
    })
}

/// How many UTF-16 units `text` stands for.
pub fn utf16_len(text: &[u8]) -> usize {
    text.iter()
        .map(|&byte| usize::from(byte & 0xC0 != 0x80) + usize::from(byte >= 0xF0))
        .sum()
}

/// Whether `text` stands for more than `units` UTF-16 units.
#[inline]
pub fn is_longer(text: &[u8], units: usize) -> bool {
    text.len() > units && utf16_len(text) > units
}

pub fn push_char(character: char, out: &mut Buffer) -> Result {
    out.extend(character.encode_utf8(&mut [0; 4]).as_bytes())
}

/// Appends the WTF-8 of `units`.
pub fn from_utf16(units: impl Iterator<Item = u16>, out: &mut Buffer) -> Result {
    char::decode_utf16(units).try_for_each(|decoded| {
        match decoded.map_err(|error| error.unpaired_surrogate()) {
            Ok(character) if character.is_ascii() => out.push(character as u8),
            Ok(character) => push_char(character, out),
            Err(unit) => out.extend(&[
                0xED,
                0x80 | (unit >> 6) as u8 & 0x3F,
                0x80 | unit as u8 & 0x3F,
            ]),
        }
    })
}

pub fn to_utf16(mut text: &[u8], mut push: impl FnMut(u16) -> Result) -> Result {
    loop {
        let (valid, rest) = split_valid(text);
        valid.encode_utf16().try_for_each(&mut push)?;
        if rest.is_empty() {
            return Ok(());
        }
        let (unit, after) = split_surrogate(rest).ok_or(ErrorKind::InvalidEncoding.at(rest))?;
        push(unit)?;
        text = after;
    }
}
