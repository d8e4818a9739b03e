//! Escaped text, one byte at a time.

use crate::error::{ErrorKind, Fault};
use percent_encoding::percent_decode;

/// The first byte that a text stands for.
#[derive(Clone, Copy)]
pub struct Unit<'a> {
    pub byte: u8,
    pub is_escaped: bool,
    /// What follows its spelling.
    pub rest: &'a [u8],
}

#[inline(never)]
pub fn unit(text: &[u8]) -> Option<Unit<'_>> {
    if let [b'%', high, low, rest @ ..] = text {
        if let Some(byte) = escaped_byte([b'%', *high, *low]) {
            return Some(Unit {
                byte,
                is_escaped: true,
                rest,
            });
        }
    }
    text.split_first().map(|(&byte, rest)| Unit {
        byte,
        is_escaped: false,
        rest,
    })
}

fn escaped_byte(escape: [u8; 3]) -> Option<u8> {
    let mut bytes = percent_decode(&escape);
    bytes.next().filter(|_| bytes.next().is_none())
}

/// The bytes that `text` stands for.
pub fn decoded(text: &[u8]) -> impl Iterator<Item = u8> {
    percent_decode(text)
}

/// What is left of `text` after the spelling of its first `count` bytes.
pub fn skip_decoded(text: &[u8], count: usize) -> &[u8] {
    (0..count).fold(text, |text, _| unit(text).map_or(text, |unit| unit.rest))
}

/// The error for the stop that `rest` starts with.
#[cold]
pub fn refusal(rest: &[u8]) -> Fault {
    let kind = match unit(rest) {
        Some(Unit { byte: 0, .. }) => ErrorKind::NulByte,
        Some(Unit {
            byte: b'/' | b'\\',
            is_escaped: true,
            ..
        }) => ErrorKind::EncodedSeparator,
        _ => ErrorKind::IllegalCharacter,
    };
    kind.at(rest)
}
