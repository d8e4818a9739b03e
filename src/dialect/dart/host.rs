//! A host as Dart's `Uri` normalises it.

use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};
use crate::percent::{self, ByteSet, Escaping, Unit};
use crate::text::{split_before, split_near, split_once, wtf8};
use crate::uri::{self, host, ipv6};

pub const DELIMITERS: ByteSet = ByteSet::of(b":/?#[]@");

/// Appends `name`. An IPv6 address gets brackets if `bracketed`, and loses them otherwise.
pub fn append(name: &[u8], bracketed: bool, out: &mut Buffer) -> Result {
    uri::refuse_nul(name)?;
    wtf8::as_utf8(name)?;
    let invalid = ErrorKind::InvalidHost.at(name);
    let inside = host::bracketed(name);
    if let Some([b'v', future @ ..]) = inside {
        let (version, address) = split_once(future, b'.').ok_or(invalid)?;
        let is_version = !version.is_empty() && version.iter().all(u8::is_ascii_hexdigit);
        let is_address = !address.is_empty()
            && address
                .iter()
                .all(|&b| b == b':' || host::NAME_BYTES.contains(b));
        return if is_version && is_address {
            out.extend(name)
        } else {
            Err(invalid)
        };
    }
    if inside.is_none() && !name.contains(&b':') {
        return append_escaped(name, &host::NAME_BYTES, true, out);
    }
    let (address, zone) = split_before(inside.unwrap_or(name), |byte| byte == b'%');
    ipv6::parse(address, b':').ok_or(invalid)?;
    out.extend(if bracketed { b"[" } else { b"" })?;
    address.iter().try_for_each(|&byte| {
        out.push(if inside.is_some() {
            byte.to_ascii_lowercase()
        } else {
            byte
        })
    })?;
    if !zone.is_empty() {
        out.extend(b"%25")?;
        append_escaped(
            zone.strip_prefix(b"%25").unwrap_or(split_near(zone, 1).1),
            &ByteSet::UNRESERVED,
            false,
            out,
        )?;
    }
    out.extend(if bracketed { b"]" } else { b"" })
}

/// Keeps the escapes that `text` needs, and adds those that it lacks.
fn append_escaped(mut text: &[u8], kept: &ByteSet, lower_case: bool, out: &mut Buffer) -> Result {
    while let Some(Unit {
        byte,
        is_escaped,
        rest,
    }) = percent::unit(text)
    {
        if !is_escaped && DELIMITERS.contains(byte) {
            return Err(ErrorKind::InvalidHost.at(text));
        } else if if is_escaped {
            &ByteSet::UNRESERVED
        } else {
            kept
        }
        .contains(byte)
        {
            out.push(if lower_case || is_escaped {
                byte.to_ascii_lowercase()
            } else {
                byte
            })?;
        } else {
            percent::escape_byte(byte, &Escaping::NONE, out)?;
        }
        text = rest;
    }
    Ok(())
}
