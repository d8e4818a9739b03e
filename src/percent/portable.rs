//! The kernels in plain Rust: the definition that the vector kernels are held to, the fallback for
//! other processors, and the code that finishes whatever a vector kernel leaves.

use super::{Alphabet, Encoding, Escaping, NonAscii, Pairs};
use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};
use crate::text::{split_before, wtf8};
use percent_encoding::{percent_decode, percent_encode_byte};

/// The first byte that `text` stands for, and how many bytes spell it: 3 for an escape, else 1.
#[inline]
pub fn unit(text: &[u8]) -> Option<(u8, usize)> {
    match text {
        [b'%', high, low, ..] if high.is_ascii_hexdigit() && low.is_ascii_hexdigit() => {
            Some((percent_decode(&text[..3]).next()?, 3))
        }
        _ => Some((*text.first()?, 1)),
    }
}

pub fn escape_byte(byte: u8, escaping: &Escaping, out: &mut Buffer) -> Result {
    out.put(&escaped(byte, escaping))
}

fn escaped(byte: u8, escaping: &Escaping) -> [u8; 3] {
    let mut escape = [0; 3];
    escape.copy_from_slice(percent_encode_byte(byte).as_bytes());
    if escaping.lower_case_hex {
        escape.make_ascii_lowercase();
    }
    escape
}

fn swapped(byte: u8, [from, to]: [u8; 2]) -> u8 {
    if byte == from { to } else { byte }
}

/// Escapes `input`, of which `done` bytes are already written.
pub fn escape(input: &[u8], alphabet: &Alphabet, escaping: &Escaping, out: &mut Buffer, done: usize) -> Result {
    let mut kept_until = if escaping.non_ascii == NonAscii::KeepAll { input.len() } else { 0 };
    let mut at = done;
    while let Some(&byte) = input.get(at).filter(|&&byte| !alphabet.stop.contains(byte)) {
        if escaping.non_ascii == NonAscii::KeepValid && byte >= 0xC0 {
            let character = input[at..].get(..byte.leading_ones() as usize);
            kept_until = at + character.and_then(|bytes| str::from_utf8(bytes).ok()).map_or(0, str::len);
        }
        if escaping.keep.contains(byte) || alphabet.separators.contains(byte) || byte > 127 && at < kept_until {
            out.put_before(&[swapped(byte, alphabet.swap)], 3 * (input.len() - at))?;
        } else {
            out.put_before(&escaped(byte, escaping), 3 * (input.len() - at))?;
        }
        at += 1;
    }
    match first_invalid(&input[..at], alphabet.encoding) {
        Some(offset) => Err(ErrorKind::InvalidEncoding.at(&input[offset..])),
        None if at == input.len() => Ok(()),
        None => (alphabet.at_stop)(&input[at..], escaping, out),
    }
}

/// Unescapes `input`, of which `done` bytes are already written, from `start` on.
pub fn unescape(input: &[u8], alphabet: &Alphabet, out: &mut Buffer, done: usize, start: usize) -> Result {
    let mut rest = &input[done..];
    while let Some((byte, width)) = unit(rest) {
        match width {
            1 if !alphabet.stop.contains(byte) => out.put_before(&[swapped(byte, alphabet.swap)], rest.len())?,
            3 if !alphabet.stop_escaped.contains(byte) => out.put_before(&[byte], rest.len())?,
            _ => break,
        }
        rest = &rest[width..];
    }
    match first_invalid(&out[start..], alphabet.encoding) {
        Some(offset) => Err(ErrorKind::InvalidEncoding.at(super::skip_decoded(input, offset))),
        None if rest.is_empty() => Ok(()),
        None => (alphabet.at_stop)(rest, &Escaping::NONE, out),
    }
}

fn first_invalid(text: &[u8], encoding: Encoding) -> Option<usize> {
    match encoding {
        Encoding::Bytes => None,
        Encoding::Wtf8 => wtf8::first_invalid(text),
        Encoding::Utf8 => str::from_utf8(text).err().map(|error| error.valid_up_to()),
    }
}

pub fn has_pair(input: &[u8], set: &Pairs) -> bool {
    let counts = |byte: u8| set.ascii.contains(byte) || set.non_ascii && !byte.is_ascii();
    input.windows(2).any(|pair| counts(pair[0]) && counts(pair[1]))
}

/// Returns what is left after the ASCII bytes.
pub fn lower_ascii<'a>(input: &'a [u8], swap: [u8; 2], out: &mut Buffer) -> Result<&'a [u8]> {
    let (ascii, rest) = split_before(input, |byte| byte == 0 || !byte.is_ascii());
    ascii
        .iter()
        .try_for_each(|byte| out.put_before(&[swapped(byte.to_ascii_lowercase(), swap)], input.len()))
        .map(|()| rest)
}
