//! Host names.

use super::ipv6;
use crate::buffer::Buffer;
use crate::error::Result;
use crate::percent::ByteSet;
use crate::text::{
    Cut, is_same_word, replace, split_after_last, split_before, split_last, split_once,
    strip_suffix_ignoring_case,
};

/// What RFC 3986 allows unescaped in a registered name.
pub const NAME_BYTES: ByteSet = ByteSet::UNRESERVED.with(b"!$&'()*+,;=");

/// The domain in which Windows has a name for each IPv6 address.
const IPV6_DOMAIN: &[u8] = b".ipv6-literal.net";

pub fn is_localhost(host: &[u8]) -> bool {
    is_same_word(host, b"localhost")
}

/// `authority` without a user's name. WebDAV's `@SSL`, `@8080` and `@SSL@8080` belong to the server's name.
pub fn without_user(authority: &[u8]) -> &[u8] {
    let is_port =
        |(_, port): &(&[u8], &[u8])| !port.is_empty() && port.iter().all(u8::is_ascii_digit);
    let name = split_last(authority, b'@')
        .filter(is_port)
        .map_or(authority, |(name, _)| name);
    let name = strip_suffix_ignoring_case(name, b"@SSL").unwrap_or(name);
    authority.after(split_after_last(name, |byte| byte == b'@').0)
}

/// Whether two unescaped hosts are one: equal but for case, or two spellings of one IPv6 address.
pub fn is_same(first: &[u8], second: &[u8]) -> bool {
    is_same_word(first, second)
        || Address::of(first)
            .zip(Address::of(second))
            .is_some_and(|(one, other)| {
                one.groups == other.groups && is_same_word(one.zone, other.zone)
            })
}

/// What stands between the brackets of `[host]`.
pub fn bracketed(host: &[u8]) -> Option<&[u8]> {
    host.strip_prefix(b"[")?.strip_suffix(b"]")
}

/// The inside of an unescaped `[address]` or `[address%zone]`.
pub fn ipv6_literal(host: &[u8]) -> Option<&[u8]> {
    let inside = bracketed(host)?;
    let (address, zone) = split_once(inside, b'%').unwrap_or((inside, b"0"));
    let is_zone = !zone.is_empty() && zone.iter().all(|&byte| ByteSet::UNRESERVED.contains(byte));
    (is_zone && ipv6::parse(address, b':').is_some()).then_some(inside)
}

/// If `out` ends in an IPv6 literal from `start` on, gives it the name that Windows has for it:
/// `[fe80::1%4]` is `fe80--1s4.ipv6-literal.net`.
pub fn name_ipv6_literal(start: usize, out: &mut Buffer) -> Result {
    let host = out.tail_mut(start)?;
    if ipv6_literal(host).is_none() {
        return Ok(());
    }
    replace(host, b':', b'-');
    replace(host, b'%', b's');
    out.splice(start..start + 1, b"")?;
    out.drop_final(b']', start);
    out.extend(IPV6_DOMAIN)
}

/// An IPv6 address.
pub struct Address<'a> {
    groups: ipv6::Groups,
    zone: &'a [u8],
}

impl<'a> Address<'a> {
    /// The address of a literal in brackets, or of Windows's name for one.
    pub fn of(host: &'a [u8]) -> Option<Self> {
        let literal = ipv6_literal(host).map(|text| (text, b':'));
        let (text, colon) =
            literal.or_else(|| Some((strip_suffix_ignoring_case(host, IPV6_DOMAIN)?, b'-')))?;
        let (address, zone) = split_before(text, |byte| matches!(byte, b'%' | b's' | b'S'));
        Some(Self {
            groups: ipv6::parse(address, colon)?,
            zone: zone.split_first().map_or(zone, |(_, name)| name),
        })
    }

    pub fn is_loopback(&self) -> bool {
        self.groups == ipv6::LOOPBACK
    }

    /// Appends the shortest of Windows's names for it.
    pub fn append_name(&self, out: &mut Buffer) -> Result {
        ipv6::append(self.groups, b'-', out)?;
        out.extend_all(&[
            if self.zone.is_empty() { b"" } else { b"s" },
            self.zone,
            IPV6_DOMAIN,
        ])
    }
}
