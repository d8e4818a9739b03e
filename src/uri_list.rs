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
    if width == 2 {
        let value = if is_big_endian {
            u16::from_be_bytes
        } else {
            u16::from_le_bytes
        };
        return wtf8::from_utf16(whole_units(list)?.iter().map(|&unit| value(unit)), out);
    }
    let value = if is_big_endian {
        u32::from_be_bytes
    } else {
        u32::from_le_bytes
    };
    whole_units(list)?.iter().try_for_each(|unit| {
        wtf8::push_char(
            char::from_u32(value(*unit)).ok_or(ErrorKind::InvalidEncoding.at(unit))?,
            out,
        )
    })
}

/// A terminator may be too short. Anything else that is left over is a character cut in half.
fn whole_units<const WIDTH: usize>(list: &[u8]) -> Result<&[[u8; WIDTH]]> {
    let (units, left) = list.as_chunks();
    if left.iter().all(|&byte| byte == 0) {
        Ok(units)
    } else {
        Err(ErrorKind::InvalidEncoding.at(left))
    }
}

/// The URIs of a decoded list, each with its line number. A line ends in CRLF, LF or CR.
pub fn uris(text: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    // A C string's terminator, or the end-of-file mark of DOS.
    let mut rest = trim_end(text, |byte| {
        byte == 0 || byte == 0x1A || uri::is_space(byte)
    });
    let lines = core::iter::from_fn(move || {
        rest.first()?;
        let (line, end) = split_before(rest, |byte| byte == b'\r' || byte == b'\n');
        rest = end
            .strip_prefix(b"\r\n")
            .or(end.get(1..))
            .unwrap_or_default();
        Some(uri::trim(line))
    });
    (1..usize::MAX)
        .zip(lines)
        .filter(|(_, line)| !matches!(line, [] | [b'#', ..]))
}
