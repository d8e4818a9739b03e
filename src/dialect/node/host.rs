//! A server's name as the WHATWG URL Standard spells it.

use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Result};
use crate::percent::{self, ByteSet};
use crate::text::{fold, number, punycode, split_before};
use crate::uri::{self, host};

const FORBIDDEN: ByteSet = ByteSet::CONTROLS.with(b" #%/:<>?@[\\]^|\x7F");

pub fn append(server: &[u8], out: &mut Buffer) -> Result {
    uri::refuse_nul(server)?;
    let invalid = ErrorKind::InvalidHost.at(server);
    let server = split_before(server, |byte| matches!(byte, b'/' | b'?' | b'#')).0;
    scratch!(visible, name, lower);
    server.iter().filter(|byte| !b"\t\n\r".contains(byte)).try_for_each(|&byte| visible.push(byte))?;
    if let Some(address) = host::bracketed(visible) {
        return append_ipv6(host::parse_ipv6(address).ok_or(invalid)?.segments(), out);
    }
    percent::decoded(visible).try_for_each(|byte| name.push(byte))?;
    if name.iter().any(|&byte| FORBIDDEN.contains(byte)) {
        return Err(invalid);
    }
    fold::append_lower_case(str::from_utf8(name).map_err(|_| invalid)?, false, lower)?;

    let labels = lower.strip_suffix(b".").unwrap_or(lower);
    let last = labels.rsplit(|&byte| byte == b'.').next().unwrap_or_default();
    let is_numeric = match last {
        [b'0', b'x', digits @ ..] => digits.iter().all(u8::is_ascii_hexdigit),
        _ => !last.is_empty() && last.iter().all(u8::is_ascii_digit),
    };
    if is_numeric {
        let [a, b, c, d] = ipv4(labels).ok_or(invalid)?.to_be_bytes().map(u32::from);
        return out.format(format_args!("{a}.{b}.{c}.{d}"));
    }
    let start = out.len();
    punycode::append_host(lower, out)?;
    if out[start..].is_ascii() { Ok(()) } else { Err(invalid) }
}

/// One to four numbers, in decimal, octal or hex. The last one fills the bytes that are left.
fn ipv4(labels: &[u8]) -> Option<u32> {
    let count = labels.split(|&byte| byte == b'.').count();
    labels
        .split(|&byte| byte == b'.')
        .enumerate()
        .try_fold(0u64, |address, (index, label)| {
            let value = match label {
                b"0x" | b"0" => 0,
                [b'0', b'x', digits @ ..] => number(digits, 16)?,
                [b'0', digits @ ..] => number(digits, 8)?,
                _ => number(label, 10)?,
            };
            let bits = if index + 1 == count { 8 * 4usize.saturating_sub(index) } else { 8 };
            (count <= 4 && u64::from(value) >> bits == 0).then(|| address << bits | u64::from(value))
        })?
        .try_into()
        .ok()
}

/// The first of the longest runs of zeros becomes `::`. Rust's own form differs for mapped IPv4 addresses.
fn append_ipv6(groups: [u16; 8], out: &mut Buffer) -> Result {
    let zeros = |start: usize| groups[start..].iter().take_while(|&&group| group == 0).count();
    let run = (0..8).rev().max_by_key(|&start| zeros(start)).map(|start| start..start + zeros(start));
    let run = run.filter(|run| run.len() > 1).unwrap_or(8..8);
    out.push(b'[')?;
    for (at, group) in groups.into_iter().enumerate() {
        if at == run.start {
            out.extend(b"::")?;
        } else if !run.contains(&at) {
            out.extend(if at == 0 || at == run.end { b"" } else { b":" })?;
            out.format(format_args!("{:x}", usize::from(group)))?;
        }
    }
    out.push(b']')
}
