//! Finds the drive, share or device in a URI, in any of the ways that people spell them.

use super::{Anatomy, Root, is_separator};
use crate::error::{ErrorKind, Result};
use crate::options::Options;
use crate::percent::{decoded, unit};
use crate::text::{Cut, split_before, split_near, trim_start};
use crate::uri::host;
use crate::{dots, uri};

/// Takes `uri` apart. The parts are still escaped, and `rest` runs to the end, suffix included.
/// `prefix` is the device mark alone.
pub fn locate<'a>(uri: &'a [u8], options: &Options) -> Result<Anatomy<'a>> {
    let uri = uri::trim(uri);
    let (has_scheme, text) = uri::strip_file_scheme(uri)?;
    if !has_scheme && !text.starts_with(b"/") {
        // Such a reference must not yield an absolute path.
        return match drive(text, options) {
            _ if text.starts_with(b"\\") => Err(ErrorKind::NotFileUri.at(text)),
            Some((Root::Drive(_), _)) => Err(ErrorKind::IllegalCharacter.at_offset(text, 1)),
            Some((root, rest)) => Ok(plain(root, rest)),
            None => Ok(plain(Root::Relative, text)),
        };
    }
    let body = trim_start(text.strip_prefix(b"///").unwrap_or(text), is_separator);
    match drive(body, options) {
        Some((root, rest)) => Ok(plain(root, rest)),
        None => locate_without_drive(text, body, options),
    }
}

/// The letter of a URI that starts like `file:///C:/`, as nearly all on a drive do, and what follows the colon.
#[inline]
pub fn usual_drive(uri: &[u8]) -> Option<(u8, &[u8])> {
    match uri::usual_path(uri)? {
        path @ &[_, letter, b':', b'/', ..] if letter.is_ascii_alphabetic() => {
            Some((letter, split_near(path, 3).1))
        }
        _ => None,
    }
}

fn plain<'a>(root: Root<'a>, rest: &'a [u8]) -> Anatomy<'a> {
    Anatomy {
        prefix: &[],
        root,
        rest,
    }
}

/// The drive that `text` starts with, and what follows it.
fn drive<'a>(text: &'a [u8], options: &Options) -> Option<(Root<'a>, &'a [u8])> {
    match text {
        [letter, b':', rest @ ..] if letter.is_ascii_alphabetic() && rest.starts_with(b"/") => {
            Some((Root::Drive(*letter), rest))
        }
        [_, b':' | b'|' | b'%', ..] | [b'%', ..] => any_drive(text, options),
        _ => None,
    }
}

#[inline(never)]
fn any_drive<'a>(text: &'a [u8], options: &Options) -> Option<(Root<'a>, &'a [u8])> {
    let letter = unit(text).filter(|letter| letter.byte.is_ascii_alphabetic())?;
    let mark = unit(letter.rest)?;
    match mark.byte {
        b':' | b'|' if ends_segment(mark.rest, options) => {
            Some((Root::Drive(letter.byte), mark.rest))
        }
        b':' => Some((Root::DriveRelative(letter.byte), mark.rest)),
        _ => None,
    }
}

/// Whether `text` starts with a drive, in any of the spellings of a URI.
pub fn starts_with_drive(text: &[u8], options: &Options) -> bool {
    drive(text, options).is_some()
}

fn ends_segment(rest: &[u8], options: &Options) -> bool {
    rest.first()
        .is_none_or(|&byte| is_separator(byte) || options.starts_suffix(byte))
}

fn after_separator(text: &[u8]) -> Option<&[u8]> {
    text.split_first()
        .filter(|(first, _)| is_separator(**first))
        .map(|(_, rest)| rest)
}

fn split_segment<'a>(text: &'a [u8], options: &Options) -> (&'a [u8], &'a [u8]) {
    split_before(text, |byte| {
        is_separator(byte) || options.starts_suffix(byte)
    })
}

/// The `.` or `?` of a device prefix that `text` starts with, and what follows it.
fn device_mark<'a>(text: &'a [u8], options: &Options) -> Option<(&'a [u8], &'a [u8])> {
    let rest = unit(text)
        .filter(|mark| matches!(mark.byte, b'.' | b'?'))?
        .rest;
    let mark = text.before(rest);
    // A bare `?` with no separator after it starts a query.
    let is_whole = if mark == b"?" {
        rest.first().copied().is_some_and(is_separator)
    } else {
        ends_segment(rest, options)
    };
    is_whole.then_some((mark, rest))
}

/// `text` follows the scheme, and `body` follows its slashes.
fn locate_without_drive<'a>(
    text: &'a [u8],
    body: &'a [u8],
    options: &Options,
) -> Result<Anatomy<'a>> {
    match text.len() - body.len() {
        0 => Ok(plain(Root::Relative, text)),
        slashes @ (1 | 3) => Ok(plain(Root::Rooted, text.tail(slashes - 1)?)),
        2 if split_segment(body, options).0.is_empty() && device_mark(body, options).is_none() => {
            Err(ErrorKind::Empty.at(body))
        }
        2 => locate_authority(body, options),
        4 | 5 => locate_host(body, options),
        _ => Err(ErrorKind::InvalidHost.at_offset(text, 5)),
    }
}

/// `text` follows two slashes.
fn locate_authority<'a>(text: &'a [u8], options: &Options) -> Result<Anatomy<'a>> {
    let (authority, rest) = split_segment(text, options);
    let host = host::without_user(authority);
    let user = authority.before(host);
    uri::refuse_nul(user)?;
    // Perl writes a share after the authority `localhost`, and others add a slash.
    let server = trim_start(rest, is_separator);
    let name = split_segment(server, options).0;
    if rest.len() - server.len() >= 2
        && !name.is_empty()
        && dots::count(name, true) == 0
        && host::is_localhost(host)
    {
        return drive(server, options).map_or_else(
            || locate_host(server, options),
            |(root, rest)| Ok(plain(root, rest)),
        );
    }
    if user.is_empty() {
        locate_host(text, options)
    } else {
        locate_server(text.after(user), options)
    }
}

fn locate_host<'a>(text: &'a [u8], options: &Options) -> Result<Anatomy<'a>> {
    let Some((prefix, rest)) = device_mark(text, options) else {
        return locate_server(text, options);
    };
    let target = after_separator(rest).unwrap_or_default();
    let has_separator = |rest| after_separator(rest).is_some();
    let (link, after_link) = split_segment(target, options);
    match drive(target, options) {
        Some((root @ Root::Drive(_), rest)) if has_separator(rest) => Ok(plain(root, rest)),
        _ if has_separator(after_link)
            && decoded(link)
                .map(|byte| byte.to_ascii_uppercase())
                .eq(*b"UNC") =>
        {
            locate_server(split_near(after_link, 1).1, options)
        }
        _ => Ok(Anatomy {
            prefix,
            root: Root::Device,
            rest,
        }),
    }
}

fn locate_server<'a>(text: &'a [u8], options: &Options) -> Result<Anatomy<'a>> {
    let (host, rest) = split_segment(text, options);
    if host.is_empty() || dots::count(host, true) > 0 || device_mark(text, options).is_some() {
        return Err(ErrorKind::InvalidHost.at(text));
    }
    match after_separator(rest).and_then(|path| drive(path, options)) {
        Some((root, rest)) if options.is_local(host) => Ok(plain(root, rest)),
        Some(_) => Err(ErrorKind::RemoteHost.at(host)),
        None => Ok(plain(Root::Share(host), rest)),
    }
}
