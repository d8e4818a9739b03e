//! `Uri.file`.

use super::{POSIX, WINDOWS, host, remove_dots};
use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};
use crate::options::Options;
use crate::percent::{self, Alphabet, Escaping};
use crate::style::Syntax;
use crate::style::windows::{Anatomy, Root};
use crate::text::{Cut, split_before};
use crate::{dots, uri};

pub const ESCAPING: Escaping = Escaping::keeping(b"!$&'()*+,:;=@");
const VERBATIM: Alphabet = WINDOWS.refusing(b"/");

pub fn write(syntax: &dyn Syntax, path: &[u8], _: &Options, out: &mut Buffer) -> Result {
    let (start, names, alphabet) = if syntax.has_drives() {
        let (start, names) = write_windows_root(path, out)?;
        (
            start,
            names,
            if Anatomy::without_kernel_prefix(path).is_verbatim() {
                &VERBATIM
            } else {
                &WINDOWS
            },
        )
    } else {
        out.extend(if path.starts_with(b"/") {
            b"file://"
        } else {
            b""
        })?;
        (out.len(), path, &POSIX)
    };
    percent::escape(names, alphabet, &ESCAPING, out)?;
    if dots::may_be_untidy(names) {
        remove_dots(start, out)?;
    }
    // Only a colon that would make a scheme is escaped.
    match uri::split_scheme(out).0.filter(|_| start == 0) {
        Some(scheme) => out.splice(scheme.len()..scheme.len() + 1, b"%3A"),
        None => Ok(()),
    }
}

/// Returns where the URI's path starts, and the names that are left to write.
fn write_windows_root<'a>(path: &'a [u8], out: &mut Buffer) -> Result<(usize, &'a [u8])> {
    let anatomy = Anatomy::without_kernel_prefix(path);
    let share = match anatomy.root {
        Root::Relative => return Ok((0, path)),
        Root::DriveRelative(_) => return Err(ErrorKind::DriveRelative.at(anatomy.rest)),
        Root::Rooted => return out.extend(b"file://").map(|()| (out.len(), path)),
        Root::Drive(letter) if anatomy.prefix.is_empty() || anatomy.is_verbatim() => {
            out.extend(b"file://")?;
            return out
                .extend(&[b'/', letter, b':'])
                .map(|()| (out.len() - 3, anatomy.rest));
        }
        _ if anatomy.is_verbatim() => path
            .strip_prefix(br"\\?\UNC\")
            .ok_or(ErrorKind::DevicePath.at(path))?,
        // `\\.\` is no prefix to Dart, but a server.
        _ => path.tail(2)?,
    };
    let (server, names) = split_before(share, |byte| anatomy.separates(byte));
    out.extend(b"file://")?;
    host::append(server, true, out)?;
    let start = out.len();
    match names {
        [] => out.push(b'/').map(|()| (start, names)),
        // One of two separators after the server is lost.
        [_, second, ..] if anatomy.separates(*second) => Ok((start, names.tail(1)?)),
        _ => Ok((start, names)),
    }
}
