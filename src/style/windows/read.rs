//! From a URI to a Windows path.

use super::{Anatomy, Root, legal, locate};
use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};
use crate::options::{Options, Suffix};
use crate::percent::{self, Alphabet};
use crate::uri::host;

/// A raw backslash separates too.
const LITERAL_NAMES: Alphabet = legal(Alphabet::EITHER_SLASH).swapping(b'/', b'\\').refusing(b":");
const NAMES: Alphabet = LITERAL_NAMES.ending_at(b"#");
const LITERAL_STREAM: Alphabet = legal(Alphabet::NAME).refusing(b"/\\");
const STREAM: Alphabet = LITERAL_STREAM.ending_at(b"#");

#[inline(always)]
pub fn read(uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
    let anatomy = locate(uri, options)?;
    match anatomy.root {
        Root::Drive(letter) => out.put(&[letter, b':'])?,
        _ => read_other_root(&anatomy, options, out)?,
    }
    let names = if options.choices.suffix == Suffix::Literal { &LITERAL_NAMES } else { &NAMES };
    match percent::unescape_until(anatomy.rest, names, out)? {
        [] => {}
        rest => read_stream(rest, options, out)?,
    }
    match (out.len(), anatomy.root) {
        (0, _) => Err(ErrorKind::Empty.at(anatomy.rest)),
        (2, Root::Drive(_)) => out.push(b'\\'),
        _ => Ok(()),
    }
}

#[inline(never)]
fn read_other_root(anatomy: &Anatomy, options: &Options, out: &mut Buffer) -> Result {
    match anatomy.root {
        Root::Relative | Root::Rooted | Root::Drive(_) => Ok(()),
        Root::DriveRelative(_) => Err(ErrorKind::DriveRelative.at(anatomy.rest)),
        Root::Device if !options.choices.allow_devices => Err(ErrorKind::DevicePath.at(anatomy.prefix)),
        Root::Device => out.extend(br"\\").and_then(|()| percent::unescape(anatomy.prefix, &Alphabet::NAME, out)),
        Root::Share(server) => {
            out.extend(br"\\")?;
            percent::unescape(server, &LITERAL_STREAM, out)?;
            host::name_ipv6_literal(2, out)?;
            match out[2..].iter().position(|&byte| byte == b':') {
                Some(colon) => Err(ErrorKind::InvalidHost.at(percent::skip_decoded(server, colon))),
                None => Ok(()),
            }
        }
    }
}

/// `rest` starts with a suffix, or with a byte that no name may hold. A colon in the last segment
/// starts a data stream.
#[cold]
fn read_stream(rest: &[u8], options: &Options, out: &mut Buffer) -> Result {
    let stream = if options.choices.suffix == Suffix::Literal { &LITERAL_STREAM } else { &STREAM };
    match percent::unescape_until(rest, stream, out)? {
        [b'/' | b'\\', ..] => Err(ErrorKind::IllegalCharacter.at(rest)),
        after => options.accept_rest(after),
    }
}
