//! UTF-16, for the C library.

use super::convert::to_path;
use crate::buffer::{Buffer, scratch};
use crate::converter::Converter;
use crate::error::Result;
use crate::limits::{MAX_URI_LEN, check};
use crate::text::wtf8;
use crate::uri;

pub use crate::text::wtf8::{from_utf16, utf16_len};

/// Writes WTF-8 as UTF-16, with a terminator of two bytes.
pub fn to_utf16(text: &[u8], out: &mut Buffer) -> Result {
    uri::refuse_nul(text)?;
    wtf8::to_utf16(text, |unit| out.extend(&unit.to_ne_bytes()))?;
    out.terminate_wide()
}

pub fn to_path_utf16(converter: &Converter, uri: &[u8], out: &mut Buffer) -> Result {
    scratch!(path);
    to_path(converter, uri, path)?;
    to_utf16(path, out).map_err(|fault| converter.options.traced_to_uri(fault, path, uri))
}

/// Writes `text` as it is, if it can be a result.
pub fn wtf8_copy(_: &Converter, text: &[u8], out: &mut Buffer) -> Result {
    check(text, MAX_URI_LEN)?;
    uri::refuse_nul(text)?;
    out.extend(text)
}
