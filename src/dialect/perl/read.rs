//! `$uri->file`.

use super::{unrepresentable, unwrap};
use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Result};
use crate::options::Options;
use crate::percent::{self, Alphabet};
use crate::style::{Style, Syntax, mac};
use crate::text::{Cut, pieces, replace, split_after_last, split_before, split_near, split_once};
use crate::uri::{self, host};

const TO_SLASHES: Alphabet = Alphabet::SLASHES
    .ending_at(b"?#")
    .at_stop(|rest, _, _| match rest {
        [b'?' | b'#', ..] => Ok(()),
        _ => Err(percent::refusal(rest)),
    });
const TO_BACKSLASHES: Alphabet = TO_SLASHES.swapping(b'/', b'\\');

pub fn read(syntax: &dyn Syntax, uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
    let (authority, path) = split(uri)?;
    match syntax.style() {
        Some(Style::Posix | Style::Qnx) => {
            if let Some(server) = remote(authority, options)? {
                out.extend(b"//")?;
                percent::unescape(server, &Alphabet::SLASHES, out)?;
            }
            percent::unescape(path, &TO_SLASHES, out)
        }
        Some(style @ (Style::Windows | Style::Dos | Style::Os2)) => {
            read_windows(style, authority, path, options, out)
        }
        Some(Style::Mac) => read_mac(remote(authority, options)?, uri::split_suffix(path).0, out),
        None => syntax.read(uri, options, out),
    }
}

/// The authority, and the path with its suffix.
fn split(uri: &[u8]) -> Result<(&[u8], &[u8])> {
    fn after_scheme(text: &[u8]) -> (&[u8], &[u8]) {
        let ends_authority = |byte| matches!(byte, b'/' | b'?' | b'#');
        text.strip_prefix(b"//")
            .map_or(split_near(text, 0), |rest| {
                split_before(rest, ends_authority)
            })
    }
    let (has_scheme, text) = unwrap(uri)?;
    // The path starts after any first colon, even one that ends no valid scheme.
    match split_before(text, |byte| matches!(byte, b':' | b'/' | b'?' | b'#')) {
        ([_, ..], [b':', rest @ ..]) if !has_scheme => {
            Ok((split_near(text, 0).0, after_scheme(rest).1))
        }
        _ => Ok(after_scheme(text)),
    }
}

/// The authority, if it is another machine. It becomes part of the path.
fn remote<'a>(authority: &'a [u8], options: &Options) -> Result<Option<&'a [u8]>> {
    match authority {
        _ if authority.is_empty() || options.is_local(authority) => Ok(None),
        _ if options.choices.allow_remote => Ok(Some(authority)),
        _ => Err(ErrorKind::RemoteHost.at(authority)),
    }
}

fn read_windows(
    style: Style,
    authority: &[u8],
    path: &[u8],
    options: &Options,
    out: &mut Buffer,
) -> Result {
    let is_drive_relative =
        !authority.is_empty() && read_windows_authority(authority, path, options, out)?;
    let start = out.len();
    if style == Style::Dos {
        scratch!(names);
        percent::unescape(path, &TO_SLASHES, names)?;
        shorten(names, out).map_err(|fault| fault.traced(names, path))?;
    } else {
        percent::unescape(path, &TO_BACKSLASHES, out)?;
    }
    if is_drive_relative && out.get(start) == Some(&b'\\') {
        out.splice(start..start + 1, b"")?;
    }
    if let [b'\\', letter, b':' | b'|', ..] = **out
        && letter.is_ascii_alphabetic()
    {
        out.splice(0..3, &[letter.to_ascii_uppercase(), b':'])?;
    }
    if style == Style::Os2 {
        replace(out, b'\\', b'/');
    }
    Ok(())
}

/// Writes the drive or the server. Returns whether the path is relative to the drive.
fn read_windows_authority(
    authority: &[u8],
    path: &[u8],
    options: &Options,
    out: &mut Buffer,
) -> Result<bool> {
    scratch!(name);
    percent::decoded(authority).try_for_each(|byte| name.push(byte))?;
    match &**name {
        [letter, b':' | b'|', rest @ ..] if letter.is_ascii_alphabetic() => {
            out.extend(&[letter.to_ascii_uppercase(), b':'])?;
            return Ok(rest.starts_with(b"relative"));
        }
        name if host::is_localhost(name) => {}
        _ if matches!(path, [b'/', _, b':', ..]) && options.is_local(authority) => {}
        _ => out
            .extend(br"\\")
            .and_then(|()| percent::unescape(authority, &Alphabet::NAME, out))?,
    }
    Ok(false)
}

/// Cuts each name to 8.3, in upper case. A name with two dots, `..` too, is refused.
fn shorten(names: &[u8], out: &mut Buffer) -> Result {
    let start = out.len();
    for (index, name) in pieces(names, b'/').enumerate() {
        let (base, extension) = split_once(name, b'.').unwrap_or((name, b""));
        if extension.contains(&b'.') {
            return unrepresentable(name);
        }
        out.extend(if index == 0 { b"" } else { br"\" })?;
        out.extend(split_near(base, 8).0)?;
        out.extend(if extension.is_empty() { b"" } else { b"." })?;
        out.extend(split_near(extension, 3).0)?;
    }
    out.tail_mut(start)?.make_ascii_uppercase();
    Ok(())
}

/// Another machine is taken for a volume. An empty segment, like `..`, adds a colon.
fn read_mac(volume: Option<&[u8]>, path: &[u8], out: &mut Buffer) -> Result {
    let absolute = path.strip_prefix(b"/");
    if volume.is_none() && matches!(path, b"" | b"/") {
        return unrepresentable(path);
    }
    let (names, is_absolute) = (
        absolute.unwrap_or(path),
        volume.is_some() || absolute.is_some(),
    );
    out.extend(if is_absolute { b"" } else { b":" })?;
    let mut written = 0;
    let mut add = |segment: &[u8]| match segment {
        b"." => Ok(()),
        _ => {
            written += 1;
            out.extend(if written == 1 { b"" } else { b":" })?;
            mac::decode_name(if segment == b".." { b"" } else { segment }, out)
        }
    };
    let add: &mut dyn FnMut(&[u8]) -> Result = &mut add;
    volume.map_or(Ok(()), &mut *add)?;
    if !path.is_empty() {
        pieces(names, b'/').try_for_each(&mut *add)?;
    }
    // A lone volume and a final `..` each take one more colon.
    let (folders, last) = split_after_last(names, |byte| byte == b'/');
    let is_lone_volume = if volume.is_some() {
        path.is_empty()
    } else {
        is_absolute && folders.is_empty()
    };
    if is_lone_volume || last == b".." {
        add(b"")?;
    }
    if is_absolute && written == 0 {
        unrepresentable(path)
    } else {
        Ok(())
    }
}
