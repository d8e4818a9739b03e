//! The kernels in plain Rust: the definition that the vector kernels are held to, the fallback for
//! other processors, and the code that finishes whatever a vector kernel leaves.

use super::alphabet::{Alphabet, Encoding, Escaping, Needles, NonAscii};
use super::unit::{Unit, skip_decoded, unit};
use crate::buffer::Buffer;
use crate::error::{ErrorKind, INTERNAL, Result};
use crate::text::{Cut, disturbs_line, split_before, split_near, wtf8};
use percent_encoding::percent_encode_byte;

pub fn escape_byte(byte: u8, escaping: &Escaping, out: &mut Buffer) -> Result {
    out.extend(&escaped(byte, escaping)?)
}

fn escaped(byte: u8, escaping: &Escaping) -> Result<[u8; 3]> {
    let escape: [u8; 3] = *percent_encode_byte(byte)
        .as_bytes()
        .first_chunk()
        .ok_or(INTERNAL)?;
    Ok(if escaping.lower_case_hex {
        escape.map(|digit| digit.to_ascii_lowercase())
    } else {
        escape
    })
}

fn swapped(byte: u8, [from, to]: [u8; 2]) -> u8 {
    if byte == from { to } else { byte }
}

/// How many bytes of the character that starts `text` stay as they are under `NonAscii::KeepValid`.
fn kept_len(lead: u8, text: &[u8]) -> usize {
    let character = split_near(text, lead.leading_ones() as usize).0;
    if disturbs_line(character) {
        0
    } else {
        wtf8::split_valid(character).0.len()
    }
}

/// Whether `NonAscii::KeepValid` would escape a character of the valid UTF-8 in `text`.
pub fn has_disturbance(mut text: &[u8]) -> bool {
    while let [_, rest @ ..] = text {
        if disturbs_line(text) {
            return true;
        }
        text = rest;
    }
    false
}

/// Escapes `input`, of which `done` bytes are already written.
pub fn escape(
    input: &[u8],
    alphabet: &Alphabet,
    escaping: &Escaping,
    out: &mut Buffer,
    done: usize,
) -> Result {
    let mut high_to_keep = if escaping.non_ascii == NonAscii::KeepAll {
        usize::MAX
    } else {
        0
    };
    let mut rest = input.tail(done)?;
    while let Some((&byte, after)) = rest
        .split_first()
        .filter(|(byte, _)| !alphabet.stop.contains(**byte))
    {
        if escaping.non_ascii == NonAscii::KeepValid && byte >= 0xC0 {
            high_to_keep = kept_len(byte, rest);
        }
        if escaping.keep.contains(byte)
            || alphabet.separators.contains(byte)
            || byte > 127 && high_to_keep > 0
        {
            out.put_before(&[swapped(byte, alphabet.swap)], 3 * rest.len())?;
        } else {
            out.put_before(&escaped(byte, escaping)?, 3 * rest.len())?;
        }
        (rest, high_to_keep) = (after, high_to_keep.saturating_sub(1));
    }
    match first_invalid(input.before(rest), alphabet.encoding) {
        Some(offset) => Err(ErrorKind::InvalidEncoding.at_offset(input, offset)),
        None if rest.is_empty() => Ok(()),
        None => (alphabet.at_stop)(rest, escaping, out),
    }
}

/// Unescapes `input`, of which `done` bytes are already written, from `start` on. If those end inside an escape,
/// its first bytes were written as they are.
pub fn unescape(
    input: &[u8],
    alphabet: &Alphabet,
    out: &mut Buffer,
    done: usize,
    start: usize,
) -> Result {
    let unfinished = match input.head(done)? {
        [.., b'%'] => 1,
        [.., b'%', _] => 2,
        _ => 0,
    };
    out.truncate(out.len().checked_sub(unfinished).ok_or(INTERNAL)?);
    let mut rest = input.tail(done - unfinished)?;
    while let Some(Unit {
        byte,
        is_escaped,
        rest: after,
    }) = unit(rest)
    {
        match is_escaped {
            false if !alphabet.stop.contains(byte) => {
                out.put_before(&[swapped(byte, alphabet.swap)], rest.len())?
            }
            true if !alphabet.stop_escaped.contains(byte) => out.put_before(&[byte], rest.len())?,
            _ => break,
        }
        rest = after;
    }
    match first_invalid(out.tail(start)?, alphabet.encoding) {
        Some(offset) => Err(ErrorKind::InvalidEncoding.at(skip_decoded(input, offset))),
        None if rest.is_empty() => Ok(()),
        None => (alphabet.at_stop)(rest, &Escaping::NONE, out),
    }
}

fn first_invalid(text: &[u8], encoding: Encoding) -> Option<usize> {
    match encoding {
        Encoding::Bytes => None,
        Encoding::Wtf8 => wtf8::first_invalid(text),
        Encoding::Utf8 => Some(wtf8::split_valid(text).0.len()).filter(|&len| len < text.len()),
    }
}

fn any_pair(input: &[u8], test: impl Fn(u8, u8) -> bool) -> bool {
    input
        .iter()
        .zip(split_near(input, 1).1)
        .any(|(&first, &second)| test(first, second))
}

pub fn has_pair(input: &[u8], set: &Needles) -> bool {
    any_pair(input, |first, second| {
        set.contains(first) && set.contains(second)
    })
}

pub fn has_mark(input: &[u8], set: &Needles) -> bool {
    any_pair(input, |first, second| {
        set.contains(second) || matches!(&[first, second], b"./" | b"2E" | b"2e")
    })
}

/// How many bytes come before the first one in `set`.
pub fn span(input: &[u8], set: &Needles) -> usize {
    split_before(input, |byte| set.contains(byte)).0.len()
}

/// Returns what is left after the ASCII bytes.
pub fn lower_ascii<'a>(input: &'a [u8], swap: [u8; 2], out: &mut Buffer) -> Result<&'a [u8]> {
    let (ascii, rest) = split_before(input, |byte| byte == 0 || !byte.is_ascii());
    ascii.iter().try_for_each(|byte| {
        out.put_before(&[swapped(byte.to_ascii_lowercase(), swap)], input.len())
    })?;
    Ok(rest)
}
