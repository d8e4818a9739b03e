//! A server's name as the WHATWG URL Standard spells it.

use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Result};
use crate::fold;
use crate::percent::{self, ByteSet};
use crate::text::{Cut, number, pieces, punycode, split_after_last, split_before};
use crate::uri::{self, host, ipv6};

const FORBIDDEN: ByteSet = ByteSet::CONTROLS.with(b" #%/:<>?@[\\]^|\x7F");

pub fn append(server: &[u8], out: &mut Buffer) -> Result {
    uri::refuse_nul(server)?;
    let invalid = ErrorKind::InvalidHost.at(server);
    let server = split_before(server, |byte| matches!(byte, b'/' | b'?' | b'#')).0;
    scratch!(visible, name, lower);
    server
        .iter()
        .filter(|byte| !b"\t\n\r".contains(byte))
        .try_for_each(|&byte| visible.push(byte))?;
    if let Some(address) = host::bracketed(visible) {
        out.push(b'[')?;
        ipv6::append(ipv6::parse(address, b':').ok_or(invalid)?, b':', out)?;
        return out.push(b']');
    }
    percent::decoded(visible).try_for_each(|byte| name.push(byte))?;
    if name.iter().any(|&byte| FORBIDDEN.contains(byte)) {
        return Err(invalid);
    }
    fold::append_lower_case(str::from_utf8(name).map_err(|_| invalid)?, false, lower)?;

    let labels = lower.strip_suffix(b".").unwrap_or(lower);
    let last = split_after_last(labels, |byte| byte == b'.').1;
    let is_numeric = match last {
        [b'0', b'x', digits @ ..] => digits.iter().all(u8::is_ascii_hexdigit),
        _ => !last.is_empty() && last.iter().all(u8::is_ascii_digit),
    };
    if is_numeric {
        for byte in ipv4(labels).ok_or(invalid)?.to_be_bytes() {
            out.push_number::<10>(byte.into())
                .and_then(|()| out.push(b'.'))?;
        }
        out.drop_final(b'.', 0);
        return Ok(());
    }
    let start = out.len();
    punycode::append_host(lower, out)?;
    if out.tail(start)?.is_ascii() {
        Ok(())
    } else {
        Err(invalid)
    }
}

/// One to four numbers, in decimal, octal or hex. The last one fills the bytes that are left.
fn ipv4(labels: &[u8]) -> Option<u32> {
    let count = pieces(labels, b'.').count();
    pieces(labels, b'.')
        .enumerate()
        .try_fold(0u64, |address, (index, label)| {
            let value = match label {
                b"0x" | b"0" => 0,
                [b'0', b'x', digits @ ..] => number(digits, 16)?,
                [b'0', digits @ ..] => number(digits, 8)?,
                _ => number(label, 10)?,
            };
            let bits = if index + 1 == count {
                8 * 4usize.saturating_sub(index)
            } else {
                8
            };
            (count <= 4 && u64::from(value) >> bits == 0)
                .then(|| address << bits | u64::from(value))
        })?
        .try_into()
        .ok()
}
