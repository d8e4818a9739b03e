//! Escaping and unescaping: one pass that also swaps separators and stops at a forbidden byte.
//!
//! A vector kernel does as much as it can, and the portable code does the rest. The rules of styles
//! and dialects reach both as tables.

#[cfg(any(test, fuzzing))]
mod agreement;
mod alphabet;
mod portable;
#[cfg(test)]
mod tests;
mod vector;

#[cfg(any(test, fuzzing))]
pub use agreement::check_kernels;
pub use alphabet::{Alphabet, ByteSet, Encoding, Escaping, NonAscii, Pairs};
pub use portable::{escape_byte, unit};

use crate::buffer::Buffer;
use crate::error::{ErrorKind, Fault, Result};
use vector::Kernel;

/// Appends `input`, escaped.
#[inline(always)]
pub fn escape(input: &[u8], alphabet: &Alphabet, escaping: &Escaping, out: &mut Buffer) -> Result {
    Kernel::best().escape(input, alphabet, escaping, out)
}

/// Appends `input`, unescaped.
#[inline(always)]
pub fn unescape(input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Result {
    Kernel::best().unescape(input, alphabet, out)
}

/// Appends `input` with its separators swapped.
#[inline(always)]
pub fn copy(input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Result {
    escape(input, alphabet, &Escaping::NONE, out)
}

/// Appends `input` in lower case, with `swap` as in an alphabet, up to its first byte that is NUL or not
/// ASCII. Returns what is left.
pub fn lower_ascii<'a>(input: &'a [u8], swap: [u8; 2], out: &mut Buffer) -> Result<&'a [u8]> {
    Kernel::best().lower_ascii(input, swap, out)
}

/// Whether two bytes of `set` stand side by side in `input`.
#[inline(always)]
pub fn has_pair(input: &[u8], set: &Pairs) -> bool {
    Kernel::best().has_pair(input, set)
}

/// The error for the stop that `rest` starts with.
#[cold]
pub fn refusal(rest: &[u8]) -> Fault {
    let kind = match unit(rest) {
        Some((0, _)) => ErrorKind::NulByte,
        Some((b'/' | b'\\', 3)) => ErrorKind::EncodedSeparator,
        _ => ErrorKind::IllegalCharacter,
    };
    kind.at(rest)
}

/// The bytes that `text` stands for.
pub fn decoded(text: &[u8]) -> impl Iterator<Item = u8> {
    percent_encoding::percent_decode(text)
}

/// What is left of `text` after the spelling of its first `count` bytes.
pub fn skip_decoded(mut text: &[u8], count: usize) -> &[u8] {
    for _ in 0..count {
        text = &text[unit(text).map_or(0, |(_, width)| width)..];
    }
    text
}
