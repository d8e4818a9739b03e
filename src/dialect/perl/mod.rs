//! Perl's `URI::file`. It refuses little, tidies some dot segments and doubled slashes, and escapes by
//! RFC 2396.

mod canonical;
mod read;
mod write;

use super::Rules;
use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Result};
use crate::options::Options;
use crate::percent::{self, ByteSet};
use crate::style::{Style, Syntax, current_dir};
use crate::text::{Cut, trim_end, trim_start};
use crate::{dots, uri};

pub const PERL: Rules = Rules {
    escaping: Some(write::ESCAPING),
    has_scheme: |uri| !matches!(unwrap(uri), Ok((false, _))),
    write: Some(write::write),
    read: Some(read::read),
    write_absolute: Some(write_absolute),
    canonical: Some(canonical::canonical),
    mark_directory: Some(mark_directory),
    ..Rules::STANDARD
};

/// What RFC 2396 calls unreserved.
const UNRESERVED: ByteSet = ByteSet::UNRESERVED.with(b"!*'()");

/// Only a Mac directory has a form of its own.
fn mark_directory(syntax: &dyn Syntax, path: &mut Buffer) -> Result {
    match syntax.style() {
        Some(Style::Mac) if path.ends_with(b":\n") => Ok(()),
        Some(Style::Mac) => path.end_with(b':'),
        Some(_) => Ok(()),
        None => syntax.mark_directory(path),
    }
}

/// `new_abs`: a reference with no scheme is resolved by RFC 2396, where `..` may stay above the root.
fn write_absolute(syntax: &dyn Syntax, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    scratch!(reference, cwd);
    write::write(syntax, path, options, reference)?;
    if uri::split_scheme(reference).0.is_some() {
        return out.extend(reference);
    }
    current_dir(syntax, options, cwd)?;
    write::write(syntax, cwd, options, out)?;
    out.end_with(b'/')?;
    if !reference.is_empty() {
        let floor = uri::origin_len(out) + 1;
        out.extend(reference)?;
        dots::remove(
            out,
            floor,
            dots::Rules {
                keep_parents: true,
                ..dots::Rules::URI
            },
        )?;
    }
    Ok(())
}

/// What `URI->new` takes of `text`: it drops angle brackets, then quotes, then white space.
/// Returns whether there is a scheme, and what follows it.
fn unwrap(text: &[u8]) -> Result<(bool, &[u8])> {
    fn inside<'a>(text: &'a [u8], open: &[u8], close: &[u8]) -> Option<&'a [u8]> {
        let line = text.strip_prefix(open)?;
        line.strip_suffix(b"\n")
            .unwrap_or(line)
            .strip_suffix(close)
            .filter(|inside| !inside.contains(&b'\n'))
    }
    let text =
        inside(text, b"<", b">").map_or(text, |text| text.strip_prefix(b"URL:").unwrap_or(text));
    let text = inside(text, b"\"", b"\"").unwrap_or(text);
    uri::strip_file_scheme(trim_end(trim_start(text, uri::is_space), uri::is_space))
}

fn unrepresentable(text: &[u8]) -> Result {
    Err(ErrorKind::Unrepresentable.at(text))
}

/// Square brackets are escaped everywhere but in the host of the URI that `out` holds.
fn restore_brackets(out: &mut Buffer) -> Result {
    let origin = out.head(uri::origin_len(uri::split_suffix(out).0))?;
    let start = origin.iter().rposition(|&byte| byte == b'@').unwrap_or(0);
    let mut rest = origin.tail(start)?;
    scratch!(restored);
    while let Some(unit) = percent::unit(rest) {
        if matches!(unit.byte, b'[' | b']') {
            restored.push(unit.byte)
        } else {
            restored.extend(rest.before(unit.rest))
        }?;
        rest = unit.rest;
    }
    out.splice(start..origin.len(), restored)
}
