//! Node.js's `url.pathToFileURL`. It writes the full path, though it trims no name and knows no
//! legacy device. A path that starts with two backslashes is left to the rules of web addresses.

mod host;

use super::Rules;
use crate::buffer::{Buffer, scratch};
use crate::dots;
use crate::error::{ErrorKind, INTERNAL, Result};
use crate::options::Options;
use crate::percent::{self, Alphabet, ByteSet, Encoding, Escaping};
use crate::style::Syntax;
use crate::style::windows::{self, Anatomy, Root, is_separator};
use crate::text::{Cut, split_before, split_near, trim_start};

pub const NODE: Rules = Rules {
    two_styles: true,
    escaping: Some(ESCAPING),
    write: Some(write),
    ..Rules::STANDARD
};

const ESCAPING: Escaping = Escaping::of(ByteSet::UNRESERVED.without(b"~").with(b"!$&'()*+,:;=@"));
const POSIX: Alphabet = Alphabet::SLASHES.encoded_as(Encoding::Utf8);
const WINDOWS: Alphabet = Alphabet::EITHER_SLASH.encoded_as(Encoding::Utf8);

fn write(syntax: &dyn Syntax, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    out.extend(b"file://")?;
    scratch!(full);
    let written = if !syntax.has_drives() {
        syntax.full_path(path, options, full)?;
        keep_final_separator(path, 1, full)?;
        percent::escape(full, &POSIX, &ESCAPING, out)
    } else if path.starts_with(br"\\") {
        return write_share(path, out);
    } else {
        resolve_windows(syntax, path, options, full)?;
        match &**full {
            [b'\\', b'\\', ..] => {
                // On a share that was reached this way, only the root keeps a final separator.
                let root = full.len() - Anatomy::of(full).split_volume().1.len();
                let root = if Anatomy::of(full).prefix.is_empty() {
                    root + 1
                } else {
                    4
                };
                write_share(
                    if full.len() > root {
                        full.strip_suffix(b"\\").unwrap_or(full)
                    } else {
                        full
                    },
                    out,
                )
            }
            [b'\\', ..] => percent::escape(full, &WINDOWS, &ESCAPING, out),
            _ => out
                .push(b'/')
                .and_then(|()| percent::escape(full, &WINDOWS, &ESCAPING, out)),
        }
    };
    written.map_err(|fault| fault.traced(full, path))
}

/// Below the root, `full` ends in a separator only if `path` does.
fn keep_final_separator(path: &[u8], floor: usize, full: &mut Buffer) -> Result {
    let root_separator = *full.head(floor)?.last().ok_or(INTERNAL)?;
    let has_one = |text: &[u8]| {
        text.last()
            .is_some_and(|&byte| byte == b'/' || byte == root_separator)
    };
    if full.len() > floor && has_one(full) && !has_one(path) {
        full.truncate(full.len() - 1);
    }
    Ok(())
}

fn resolve_windows(
    syntax: &dyn Syntax,
    path: &[u8],
    options: &Options,
    full: &mut Buffer,
) -> Result {
    let anatomy = Anatomy::without_kernel_prefix(path);
    // Two slashes start a share only if both its names follow.
    let is_rooted = match anatomy.root {
        Root::Share(server) if anatomy.prefix.is_empty() => {
            server.is_empty() || anatomy.split_volume().0.is_empty()
        }
        Root::Device => anatomy.split_volume().0.is_empty(),
        root => root == Root::Rooted,
    };
    let path = if is_rooted {
        path.tail(path.len() - trim_start(path, is_separator).len() - 1)?
    } else {
        path
    };
    match windows::join_to_base(
        syntax,
        path,
        &Anatomy::without_kernel_prefix(path),
        options,
        full,
    ) {
        // With no current drive, the URI has none either.
        Err(fault) if fault.kind == ErrorKind::NoBase && is_rooted => {
            percent::copy(path, &const { Alphabet::NAME.swapping(b'/', b'\\') }, full)?;
        }
        joined => joined?,
    }
    if matches!(anatomy.root, Root::Drive(_)) && !dots::may_be_untidy(path) {
        return Ok(());
    }
    let floor = match Anatomy::without_kernel_prefix(full).root {
        Root::Rooted => dots::remove(full, 1, dots::Rules::path(b'\\')).map(|()| 1)?,
        _ => windows::remove_dots(full, !is_rooted && !anatomy.prefix.is_empty())?,
    };
    if full.len() == floor {
        return full.end_with(b'\\');
    }
    keep_final_separator(path, floor, full)
}

fn write_share(path: &[u8], out: &mut Buffer) -> Result {
    let named = path
        .strip_prefix(br"\\?\UNC\")
        .unwrap_or(split_near(path, 2).1);
    let (server, names) = split_before(named, |byte| byte == b'\\');
    if names.is_empty() || path.get(2) == Some(&b'\\') {
        return Err(ErrorKind::InvalidHost.at(server));
    }
    host::append(server, out)?;
    let start = out.len();
    percent::escape(names, &WINDOWS, &ESCAPING, out)?;
    if dots::may_be_untidy(names) {
        remove_dots(start, out)
    } else {
        Ok(())
    }
}

/// `..` may remove the share, but not a drive that comes first.
fn remove_dots(start: usize, out: &mut Buffer) -> Result {
    let has_drive =
        matches!(out.tail(start)?, [b'/', letter, b':', b'/', ..] if letter.is_ascii_alphabetic());
    dots::remove(out, start + if has_drive { 4 } else { 1 }, dots::Rules::URI)
}
