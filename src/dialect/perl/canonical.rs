//! `$uri->canonical`: it settles escapes, the scheme's case and the local authority, and no more.

use super::{UNRESERVED, restore_brackets, unwrap};
use crate::buffer::Buffer;
use crate::error::Result;
use crate::options::Options;
use crate::percent::{self, ByteSet, Escaping, Unit};
use crate::style::Syntax;
use crate::text::is_same_word;
use crate::uri::{self, Parts, host};

const ALLOWED: ByteSet = UNRESERVED.with(b";/?:@&=+$,%#");

pub fn canonical(_: &dyn Syntax, uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
    let (has_scheme, mut text) = unwrap(uri)?;
    out.extend(if has_scheme { b"file:" } else { b"" })?;
    while let Some(Unit {
        byte,
        is_escaped,
        rest,
    }) = percent::unit(text)
    {
        let kept = if is_escaped { &UNRESERVED } else { &ALLOWED };
        if kept.contains(byte) {
            out.push(byte)
        } else {
            percent::escape_byte(byte, &Escaping::NONE, out)
        }?;
        text = rest;
    }
    restore_brackets(out)?;

    let Parts {
        scheme, host, path, ..
    } = Parts::of(out);
    let default = options.authority();
    let is_local = |name: &[u8]| {
        name.is_empty()
            || host::is_localhost(name)
            || default.is_some_and(|own| is_same_word(own, name))
    };
    if !host.map_or(scheme.is_some(), is_local) {
        return Ok(());
    }
    let (start, end) = (
        scheme.map_or(0, |scheme| scheme.len() + 1),
        uri::origin_len(uri::split_suffix(out).0),
    );
    let Some(authority) = default else {
        return out.splice(start..end, b"");
    };
    let slash: &[u8] = if matches!(path, [] | [b'/', ..]) {
        b""
    } else {
        b"/"
    };
    out.splice(start..end, slash)?;
    out.splice(start..start, authority)?;
    out.splice(start..start, b"//")
}
