//! Host names.

use crate::buffer::Buffer;
use crate::error::Result;
use crate::percent::ByteSet;
use crate::text::{replace, split_once};
use std::net::Ipv6Addr;

/// What RFC 3986 allows unescaped in a registered name.
pub const NAME_BYTES: ByteSet = ByteSet::UNRESERVED.with(b"!$&'()*+,;=");

pub fn is_localhost(host: &[u8]) -> bool {
    host.eq_ignore_ascii_case(b"localhost")
}

/// What stands between the brackets of `[host]`.
pub fn bracketed(host: &[u8]) -> Option<&[u8]> {
    host.strip_prefix(b"[")?.strip_suffix(b"]")
}

pub fn parse_ipv6(address: &[u8]) -> Option<Ipv6Addr> {
    str::from_utf8(address).ok()?.parse().ok()
}

/// The inside of an unescaped `[address]` or `[address%zone]`.
pub fn ipv6_literal(host: &[u8]) -> Option<&[u8]> {
    let inside = bracketed(host)?;
    let (address, zone) = split_once(inside, b'%').unwrap_or((inside, b"0"));
    let is_zone = !zone.is_empty() && zone.iter().all(|&byte| ByteSet::UNRESERVED.contains(byte));
    (is_zone && parse_ipv6(address).is_some()).then_some(inside)
}

/// If `out` ends in an IPv6 literal from `start` on, gives it the name that Windows has for it:
/// `[fe80::1%4]` is `fe80--1s4.ipv6-literal.net`.
pub fn name_ipv6_literal(start: usize, out: &mut Buffer) -> Result {
    if ipv6_literal(&out[start..]).is_none() {
        return Ok(());
    }
    replace(&mut out[start..], b':', b'-');
    replace(&mut out[start..], b'%', b's');
    out.splice(start..start + 1, b"")?;
    out.truncate(out.len() - 1);
    out.extend(b".ipv6-literal.net")
}
