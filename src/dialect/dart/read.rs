//! `Uri.parse(…).toFilePath()`. A raw backslash is a slash in either style, nothing is trimmed, and a
//! query or fragment is refused.

use super::{POSIX, WINDOWS, host, remove_dots};
use crate::buffer::{Buffer, scratch};
use crate::dots;
use crate::error::{ErrorKind, Result};
use crate::options::{Options, Suffix};
use crate::percent::{self, Alphabet, Needles};
use crate::style::Syntax;
use crate::style::windows::is_separator;
use crate::text::{
    self, Cut, pieces, replace, split_after_last, split_before, split_last, split_near,
    strip_prefix_ignoring_case,
};
use crate::uri::{self, BYTE_ORDER_MARK, host::NAME_BYTES};

const TO_POSIX: Alphabet = Suffix::variants(POSIX.swapping(b'\\', b'/'))[Suffix::Refuse as usize];
const TO_WINDOWS: Alphabet =
    Suffix::variants(WINDOWS.swapping(b'/', b'\\'))[Suffix::Refuse as usize];

/// A dot segment or a byte-order mark, raw or escaped, shows as two of these side by side.
const SUSPECTS: Needles = Needles::of(b"./\\%");

fn ends_segment(byte: u8) -> bool {
    matches!(byte, b'/' | b'\\' | b'?' | b'#')
}

pub fn read(syntax: &dyn Syntax, uri: &[u8], _: &Options, out: &mut Buffer) -> Result {
    let (has_scheme, text) = uri::strip_file_scheme(uri)?;
    if !has_scheme && split_before(uri, ends_segment).0.contains(&b':') {
        return Err(ErrorKind::NotFileUri.at(uri));
    }
    let (authority, path) = match text {
        [b'/' | b'\\', b'/' | b'\\', rest @ ..] => split_before(rest, ends_segment),
        _ => split_near(text, 0),
    };
    let server = if authority.is_empty() {
        authority
    } else {
        server_of(authority)?
    };
    if !syntax.has_drives() && !server.is_empty() {
        return Err(ErrorKind::RemoteHost.at(server));
    }

    let is_absolute = path.first().copied().is_some_and(is_separator);
    let needs_care = matches!(path, [b'.' | b'%', ..])
        || percent::has_pair(path, &SUSPECTS)
        || !text::is_ascii(path);
    let suffix = if needs_care || has_scheme && !is_absolute {
        let (path, suffix) = uri::split_suffix(path);
        scratch!(tidy);
        tidy.extend(if has_scheme && !is_absolute {
            b"/"
        } else {
            b""
        })?;
        tidy.extend(path)?;
        replace(tidy, b'\\', b'/');
        remove_dots(0, tidy)?;
        read_path(syntax, server, tidy, out).map_err(|fault| fault.traced(tidy, path))?;
        drop_byte_order_marks(if syntax.has_drives() { b'\\' } else { b'/' }, out)?;
        suffix
    } else {
        read_path(syntax, server, path, out)?
    };
    match suffix {
        [] => Ok(()),
        b"?" | b"#" | b"?#" if !is_normal(uri, authority, path.before(suffix)) => Ok(()),
        _ => Err(ErrorKind::QueryOrFragment.at(suffix)),
    }
}

/// The host of `user@host:port`. The other parts must be well formed, and are dropped.
fn server_of(authority: &[u8]) -> Result<&[u8]> {
    let (user, address) = split_last(authority, b'@').unwrap_or(split_near(authority, 0));
    let literal = if address.starts_with(b"[") {
        split_before(address, |byte| byte == b']').0.len()
    } else {
        0
    };
    let (server, port) = split_near(
        address,
        literal
            + split_before(address.tail(literal)?, |byte| byte == b':')
                .0
                .len(),
    );
    let number = split_near(port, 1).1.trim_ascii();
    let number = number
        .strip_prefix(b"+")
        .or_else(|| number.strip_prefix(b"-"))
        .unwrap_or(number);
    let (digits, radix) =
        strip_prefix_ignoring_case(number, b"0x").map_or((number, 10), |digits| (digits, 16));
    let is_port = port.len() < 2
        || !digits.is_empty()
            && digits
                .iter()
                .all(|&digit| text::number(&[digit], radix).is_some());
    let is_user = user
        .iter()
        .all(|&byte| byte == b':' || !host::DELIMITERS.contains(byte));
    if is_port && is_user {
        Ok(server)
    } else {
        Err(ErrorKind::InvalidHost.at(authority))
    }
}

/// Returns the suffix.
fn read_path<'a>(
    syntax: &dyn Syntax,
    server: &[u8],
    path: &'a [u8],
    out: &mut Buffer,
) -> Result<&'a [u8]> {
    let (names, alphabet) = if syntax.has_drives() {
        (read_windows_root(server, path, out)?, &TO_WINDOWS)
    } else {
        (path, &TO_POSIX)
    };
    match percent::unescape(names, alphabet, out) {
        Err(fault) if fault.kind == ErrorKind::QueryOrFragment => Ok(uri::split_suffix(names).1),
        read => read.map(|()| names.after(names)),
    }
}

/// Returns the names that are left to read.
fn read_windows_root<'a>(server: &[u8], path: &'a [u8], out: &mut Buffer) -> Result<&'a [u8]> {
    let is_absolute = path.first().copied().is_some_and(is_separator);
    let names = split_near(path, is_absolute.into()).1;
    let (first, rest) = split_before(names, ends_segment);
    let drive = percent::unit(first).and_then(|letter| {
        let has_colon = percent::unit(letter.rest)
            .is_some_and(|mark| mark.byte == b':' && mark.rest.is_empty());
        (letter.byte.is_ascii_alphabetic() && has_colon).then_some(letter.byte)
    });
    if is_absolute && drive.is_none() {
        out.push(b'\\')?;
    }
    if !server.is_empty() {
        out.push(b'\\')?;
        host::append(server, false, out)?;
        out.push(b'\\')?;
    }
    let Some(letter) = drive else {
        return Ok(names);
    };
    out.extend(&[letter, b':', b'\\'])?;
    Ok(split_near(rest, rest.first().copied().is_some_and(is_separator).into()).1)
}

/// Dart decodes each segment as a text of its own, which loses a leading byte-order mark.
fn drop_byte_order_marks(separator: u8, out: &mut Buffer) -> Result {
    let (mut at, mut end) = (0, 0);
    while at < out.len() {
        at += if out.tail(at)?.starts_with(BYTE_ORDER_MARK) {
            BYTE_ORDER_MARK.len()
        } else {
            0
        };
        let next = out.len().min(
            at + split_before(out.tail(at)?, |byte| byte == separator)
                .0
                .len()
                + 1,
        );
        out.move_within(at..next, end)?;
        (at, end) = (next, end + next - at);
    }
    out.truncate(end);
    Ok(())
}

/// Whether Dart finds nothing to normalise in `uri`. Only then does it notice an empty suffix.
fn is_normal(uri: &[u8], authority: &[u8], path: &[u8]) -> bool {
    let scheme = uri::split_scheme(uri).0;
    let (server, port) = split_before(authority, |byte| byte == b':');
    let mut names = path;
    while let (None, Some(rest)) = (scheme, names.strip_prefix(b"../")) {
        names = rest;
    }
    let (folders, last) = split_after_last(names, |byte| byte == b'/');

    scheme.is_none_or(|scheme| scheme == b"file")
        && !uri.contains(&b'\\')
        && server
            .iter()
            .all(|&byte| NAME_BYTES.contains(byte) && !byte.is_ascii_uppercase())
        && matches!(port, [] | [_, b'1'..=b'9', ..])
        && port.iter().skip(1).all(u8::is_ascii_digit)
        && path
            .iter()
            .all(|&byte| const { NAME_BYTES.with(b"/") }.contains(byte))
        && (names.len() == path.len() || !names.starts_with(b"/"))
        && pieces(folders, b'/').all(|segment| dots::count(segment, false) == 0)
        && last != b".."
}
