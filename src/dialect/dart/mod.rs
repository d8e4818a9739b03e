//! Dart's `Uri.file` and `Uri.parse(…).toFilePath()`. Both directions remove dot segments, allow
//! control characters on Windows, and take only Unicode text.

mod host;
mod read;
mod write;

use super::Rules;
use crate::buffer::Buffer;
use crate::dots;
use crate::error::Result;
use crate::percent::{Alphabet, Encoding};
use crate::text::{Cut, split_after_last};

pub const DART: Rules = Rules {
    two_styles: true,
    escaping: Some(write::ESCAPING),
    write: Some(write::write),
    read: Some(read::read),
    mark_directory: Some(|syntax, path| {
        if path.is_empty() {
            Ok(())
        } else {
            syntax.mark_directory(path)
        }
    }),
    ..Rules::STANDARD
};

const POSIX: Alphabet = Alphabet::SLASHES.encoded_as(Encoding::Utf8);
const WINDOWS: Alphabet = Alphabet::EITHER_SLASH
    .refusing(b"\"*:<>?|")
    .encoded_as(Encoding::Utf8);

/// Normalises the URI path that starts at `start`. A drive or a share is a segment like any other.
fn remove_dots(start: usize, out: &mut Buffer) -> Result {
    let rules = dots::Rules {
        escapes: true,
        ..dots::Rules::URI
    };
    if out.tail(start)?.starts_with(b"/") {
        dots::remove(out, start + 1, rules)?;
    } else if out.len() > start {
        dots::remove(
            out,
            start,
            dots::Rules {
                keep_parents: true,
                ..rules
            },
        )?;
        let last = split_after_last(out.tail(start)?, |byte| byte == b'/').1;
        if dots::count(last, true) == 2 {
            out.push(b'/')?;
        }
        if matches!(out.tail(start)?, [] | [b'/', ..]) {
            out.splice(start..start, b"./")?;
        }
    }
    Ok(())
}
