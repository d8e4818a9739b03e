//! `URI::file->new`.

use super::{UNRESERVED, restore_brackets};
use crate::buffer::Buffer;
use crate::error::Result;
use crate::options::{Choices, Options};
use crate::percent::{self, Alphabet, Escaping};
use crate::style::windows::is_separator;
use crate::style::{Style, Syntax, mac};
use crate::text::{Cut, split_before};
use crate::{dots, uri};

pub const ESCAPING: Escaping = Escaping::of(UNRESERVED.with(b":@&=+$,"));
const IN_AUTHORITY: Escaping = Escaping::of(ESCAPING.keep.with(b";"));

pub fn write(syntax: &dyn Syntax, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    match syntax.style() {
        Some(style @ (Style::Posix | Style::Qnx)) => write_unix(style, path, options, out),
        Some(style @ (Style::Windows | Style::Dos | Style::Os2)) => {
            write_windows(style, path, options, out)
        }
        Some(Style::Mac) => write_mac(path, out),
        None => {
            let choices = Choices {
                escaping: ESCAPING,
                ..options.choices
            };
            syntax.write(
                path,
                &Options {
                    choices,
                    ..options.try_clone()?
                },
                out,
            )
        }
    }
}

fn write_unix(style: Style, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    if path.starts_with(b"/") {
        uri::write_origin(options.authority(), out)?;
    } else if let ([_, ..], [b':', ..]) = split_before(path, |byte| byte == b':' || byte == b'/') {
        out.extend(b"./")?;
    }
    let start = out.len();
    percent::escape(path, &Alphabet::SLASHES, &ESCAPING, out)?;
    if dots::may_be_untidy(path) {
        // QNX names a node with two leading slashes. Perl's pattern for that also spares two after a newline.
        let spares =
            |before: &[u8]| style == Style::Qnx && (before == b"/" || before.ends_with(b"%0A/"));
        drop_segments(start, out, &|before, segment| {
            segment.is_empty() && !spares(before)
        })?;
        drop_segments(start, out, &|_, segment| segment == b".")?;
        restore_brackets(out)?;
    }
    Ok(())
}

fn write_windows(style: Style, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    let letters = split_before(path, |byte| !byte.is_ascii_alphabetic())
        .0
        .len();
    let has_drive =
        (letters == 1 || letters == 2 && style == Style::Os2) && path.get(letters) == Some(&b':');
    // OS/2, and Windows without a default authority, put the server or the drive in the authority.
    let authority = options.authority().filter(|_| style != Style::Os2);
    let mut names = path;
    let has_authority = match path {
        [first @ (b'\\' | b'/'), second, third, ..]
            if authority.is_none() && second == first && third != first =>
        {
            let (server, rest) = split_before(path.tail(2)?, |byte| byte == *first);
            names = rest;
            out.extend(b"file://")?;
            percent::escape(server, &Alphabet::NAME, &IN_AUTHORITY, out)?;
            true
        }
        _ if has_drive && authority.is_none() && style != Style::Os2 => {
            names = path.tail(2)?;
            uri::write_origin(Some(path.before(names)), out)?;
            out.extend(if names.first().copied().is_some_and(is_separator) {
                b""
            } else {
                b"relative"
            })?;
            true
        }
        _ if has_drive => {
            uri::write_origin(Some(authority.unwrap_or_default()), out).map(|()| true)?
        }
        [b'\\' | b'/', ..] => uri::write_origin(authority, out).map(|()| false)?,
        _ => false,
    };
    if has_authority && !names.first().copied().is_some_and(is_separator) {
        out.push(b'/')?;
    }
    let start = out.len();
    percent::escape(names, &Alphabet::EITHER_SLASH, &ESCAPING, out)?;
    if dots::may_be_untidy(path) {
        drop_segments(start, out, &|_, segment| segment == b".")?;
        restore_brackets(out)?;
    }
    Ok(())
}

/// Unlike the table in its manual, the module takes a bare `..` for a volume, ends a path of colons
/// without a slash, and writes no authority.
fn write_mac(path: &[u8], out: &mut Buffer) -> Result {
    if path.is_empty() {
        return Ok(());
    }
    out.extend(if path.starts_with(b":") {
        b""
    } else {
        b"file:"
    })?;
    mac::encode_by_colons(path, &ESCAPING, out)?;
    out.truncate(out.len() - usize::from(path.iter().all(|&byte| byte == b':')));
    Ok(())
}

/// Drops those segments between two slashes that `is_dropped` picks, given the path before each.
fn drop_segments(
    start: usize,
    out: &mut Buffer,
    is_dropped: &dyn Fn(&[u8], &[u8]) -> bool,
) -> Result {
    let (mut at, mut end) = (start, start);
    while at < out.len() {
        let (segment, rest) = split_before(out.tail(at)?, |byte| byte == b'/');
        let next = out.len().min(at + segment.len() + 1);
        if at == start || rest.is_empty() || !is_dropped(out.head(end)?.tail(start)?, segment) {
            out.move_within(at..next, end)?;
            end += next - at;
        }
        at = next;
    }
    out.truncate(end);
    Ok(())
}
