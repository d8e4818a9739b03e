//! The kernels in plain Rust: the definition that the vector kernels are held to, the fallback for
//! other processors, and the code that finishes whatever a vector kernel leaves.

use super::{Alphabet, ByteSet, Escaping, NonAscii};
use crate::buffer::Buffer;
use crate::error::Result;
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
    let mut escape = [0; 3];
    escape.copy_from_slice(percent_encode_byte(byte).as_bytes());
    if escaping.lower_case_hex {
        escape.make_ascii_lowercase();
    }
    out.put(&escape)
}

fn swapped(byte: u8, alphabet: &Alphabet) -> u8 {
    if byte == alphabet.swap[0] { alphabet.swap[1] } else { byte }
}

/// Returns how much of `input` comes before the first stop.
pub fn escape(input: &[u8], alphabet: &Alphabet, escaping: &Escaping, out: &mut Buffer) -> Result<usize> {
    let mut kept_until = if escaping.non_ascii == NonAscii::KeepAll { input.len() } else { 0 };
    for (at, &byte) in input.iter().enumerate() {
        if alphabet.stop.contains(byte) {
            return Ok(at);
        }
        if escaping.non_ascii == NonAscii::KeepValid && byte >= 0xC0 {
            let character = input[at..].get(..byte.leading_ones() as usize);
            kept_until = at + character.and_then(|bytes| str::from_utf8(bytes).ok()).map_or(0, str::len);
        }
        if escaping.keep.contains(byte) || alphabet.separators.contains(byte) || byte > 127 && at < kept_until {
            out.put(&[swapped(byte, alphabet)])?;
        } else {
            escape_byte(byte, escaping, out)?;
        }
    }
    Ok(input.len())
}

/// Returns how much of `input` comes before the first stop.
pub fn unescape(input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Result<usize> {
    let mut at = 0;
    while let Some((byte, width)) = unit(&input[at..]) {
        match width {
            1 if !alphabet.stop.contains(byte) => out.put(&[swapped(byte, alphabet)])?,
            3 if !alphabet.stop_escaped.contains(byte) => out.put(&[byte])?,
            _ => break,
        }
        at += width;
    }
    Ok(at)
}

pub fn has_pair(input: &[u8], set: &ByteSet) -> bool {
    input.windows(2).any(|pair| set.contains(pair[0]) && set.contains(pair[1]))
}

/// Returns what is left after the ASCII bytes.
pub fn lower_ascii<'a>(input: &'a [u8], out: &mut Buffer) -> Result<&'a [u8]> {
    let (ascii, rest) = crate::text::split_before(input, |byte| !byte.is_ascii());
    ascii.iter().try_for_each(|byte| out.put(&[byte.to_ascii_lowercase()])).map(|()| rest)
}
