//! Escaping and unescaping: one pass that also swaps separators and stops at a forbidden byte.
//!
//! A vector kernel does as much as it can, and the portable code does the rest. The rules of styles
//! and dialects reach both as tables.

mod alphabet;
mod portable;
#[cfg(test)]
mod tests;
mod vector;

pub use alphabet::{Alphabet, ByteSet, Encoding, Escaping, NonAscii};
pub use portable::{escape_byte, unit};

use crate::buffer::Buffer;
use crate::error::{ErrorKind, Fault, Result};
use crate::text::wtf8;
use vector::{Kernel, Progress};

/// Appends `input`, escaped, up to its first stop. Returns what is left.
#[inline(always)]
pub fn escape_until<'a>(
    input: &'a [u8],
    alphabet: &Alphabet,
    escaping: &Escaping,
    out: &mut Buffer,
) -> Result<&'a [u8]> {
    escape_with(Kernel::best(), input, alphabet, escaping, out)
}

/// Appends `input`, unescaped, up to its first stop. Returns what is left.
#[inline(always)]
pub fn unescape_until<'a>(input: &'a [u8], alphabet: &Alphabet, out: &mut Buffer) -> Result<&'a [u8]> {
    unescape_with(Kernel::best(), input, alphabet, out)
}

/// Appends all of `input`, escaped. A stop is an error.
pub fn escape(input: &[u8], alphabet: &Alphabet, escaping: &Escaping, out: &mut Buffer) -> Result {
    finished(escape_until(input, alphabet, escaping, out)?)
}

/// Appends all of `input`, unescaped. A stop is an error.
pub fn unescape(input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Result {
    finished(unescape_until(input, alphabet, out)?)
}

/// Appends `input` with its separators swapped. A stop is an error.
pub fn copy(input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Result {
    escape(input, alphabet, &Escaping::NONE, out)
}

/// Refuses the stop that `rest` starts with, if any is left.
#[inline(always)]
pub fn finished(rest: &[u8]) -> Result {
    if rest.is_empty() { Ok(()) } else { Err(refusal(rest)) }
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

/// Appends `input` in lower case, up to its first byte that is not ASCII. Returns what is left.
pub fn lower_ascii<'a>(input: &'a [u8], out: &mut Buffer) -> Result<&'a [u8]> {
    lower_ascii_with(Kernel::best(), input, out)
}

#[inline(always)]
fn lower_ascii_with<'a>(kernel: &Kernel, input: &'a [u8], out: &mut Buffer) -> Result<&'a [u8]> {
    out.reserve(input.len())?;
    match kernel.lower_ascii(input, out) {
        Progress::DONE => Ok(&[]),
        progress => portable::lower_ascii(&input[progress.consumed()..], out),
    }
}

/// Whether two bytes of `set` stand side by side in `input`.
pub fn has_pair(input: &[u8], set: &ByteSet) -> bool {
    Kernel::best().has_pair(input, set).unwrap_or_else(|| portable::has_pair(input, set))
}

#[inline(always)]
fn escape_with<'a>(
    kernel: &Kernel,
    input: &'a [u8],
    alphabet: &Alphabet,
    escaping: &Escaping,
    out: &mut Buffer,
) -> Result<&'a [u8]> {
    match kernel.escape(input, alphabet, escaping, out) {
        Progress::DONE => Ok(&[]),
        progress => finish_escape(progress, input, alphabet, escaping, out),
    }
}

#[inline(never)]
fn finish_escape<'a>(
    progress: Progress,
    input: &'a [u8],
    alphabet: &Alphabet,
    escaping: &Escaping,
    out: &mut Buffer,
) -> Result<&'a [u8]> {
    let at = progress.consumed();
    let (done, rest) = input.split_at(at + portable::escape(&input[at..], alphabet, escaping, out)?);
    match first_invalid(done, alphabet.encoding) {
        Some(offset) => Err(ErrorKind::InvalidEncoding.at(&input[offset..])),
        None => Ok(rest),
    }
}

#[inline(always)]
fn unescape_with<'a>(kernel: &Kernel, input: &'a [u8], alphabet: &Alphabet, out: &mut Buffer) -> Result<&'a [u8]> {
    let start = out.len();
    match kernel.unescape(input, alphabet, out) {
        Progress::DONE => Ok(&[]),
        progress => finish_unescape(progress, input, alphabet, start, out),
    }
}

#[inline(never)]
fn finish_unescape<'a>(
    progress: Progress,
    input: &'a [u8],
    alphabet: &Alphabet,
    start: usize,
    out: &mut Buffer,
) -> Result<&'a [u8]> {
    let at = progress.consumed();
    let rest = &input[at + portable::unescape(&input[at..], alphabet, out)?..];
    match first_invalid(&out[start..], alphabet.encoding) {
        Some(offset) => Err(ErrorKind::InvalidEncoding.at(skip_decoded(input, offset))),
        None => Ok(rest),
    }
}

fn first_invalid(text: &[u8], encoding: Encoding) -> Option<usize> {
    match encoding {
        Encoding::Bytes => None,
        Encoding::Wtf8 => wtf8::first_invalid(text),
        Encoding::Utf8 => str::from_utf8(text).err().map(|error| error.valid_up_to()),
    }
}
