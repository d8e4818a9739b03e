//! The text of a `text/uri-list` (RFC 2483), as programs and people really save it.

use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};
use crate::text::{split_before, trim_end, wtf8};
use crate::uri;

/// Appends `list` as bytes of UTF-8. A byte-order mark, or else a NUL among the first bytes, shows
/// UTF-16 or UTF-32.
pub fn decode(list: &[u8], out: &mut Buffer) -> Result {
    let (width, is_big_endian) = match list {
        [0xFF, 0xFE, 0, 0, _, ..] | [1..=0x7F, 0, 0, 0, 1..=0xFF, ..] => (4, false),
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=0x7F, ..] => (4, true),
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, _, _, ..] => (2, false),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => (2, true),
        _ => return out.extend(list),
    };
    let units = list.chunks_exact(width);
    // A terminator may be too short. Anything else is a character cut in half.
    if units.remainder().iter().any(|&byte| byte != 0) {
        return Err(ErrorKind::InvalidEncoding.at(units.remainder()));
    }
    let value = |unit: &[u8]| {
        let shift_in = |value: u32, byte: &u8| value << 8 | u32::from(*byte);
        if is_big_endian { unit.iter().fold(0, shift_in) } else { unit.iter().rev().fold(0, shift_in) }
    };
    if width == 2 {
        return wtf8::from_utf16(units.map(|unit| value(unit) as u16), out);
    }
    units.into_iter().try_for_each(|unit| {
        wtf8::push_char(char::from_u32(value(unit)).ok_or(ErrorKind::InvalidEncoding.at(unit))?, out)
    })
}

/// The URIs of a decoded list, each with its line number. A line ends in CRLF, LF or CR.
pub fn uris(text: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    // A C string's terminator, or the end-of-file mark of DOS.
    let mut rest = trim_end(text, |byte| byte == 0 || byte == 0x1A || uri::is_space(byte));
    let lines = std::iter::from_fn(move || {
        rest.first()?;
        let (line, end) = split_before(rest, |byte| byte == b'\r' || byte == b'\n');
        rest = end.strip_prefix(b"\r\n").or(end.get(1..)).unwrap_or_default();
        Some(uri::trim(line))
    });
    (1..).zip(lines).filter(|(_, line)| !matches!(line, [] | [b'#', ..]))
}
