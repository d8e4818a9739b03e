//! From a URI to a Windows path.

use super::{Anatomy, Root, STREAM, Windows, blame_colon, legal, locate, usual_drive, verbatim};
use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};
use crate::options::{Options, Suffix, Verbatim};
use crate::percent::{self, Alphabet};
use crate::text::Cut;
use crate::uri::host;

/// A raw backslash separates too. At a stop the rest is read as a stream, which allows colons in the last
/// segment and deals with the suffix.
static NAMES: [Alphabet; 3] = {
    let [drop, refuse, literal] = Suffix::variants(
        legal(Alphabet::EITHER_SLASH)
            .swapping(b'/', b'\\')
            .refusing(b":"),
    );
    [
        drop.at_stop(|rest, _, out| read_stream(rest, Suffix::Drop, out)),
        refuse.at_stop(|rest, _, out| read_stream(rest, Suffix::Refuse, out)),
        literal.at_stop(|rest, _, out| read_stream(rest, Suffix::Literal, out)),
    ]
};

fn read_stream(rest: &[u8], suffix: Suffix, out: &mut Buffer) -> Result {
    static STREAMS: [Alphabet; 3] = Suffix::variants(STREAM);
    percent::unescape(rest, suffix.pick(&STREAMS), out).map_err(|fault| blame_colon(fault, rest))
}

#[inline]
fn read_names(names: &[u8], options: &Options, out: &mut Buffer) -> Result {
    percent::unescape(names, options.choices.suffix.pick(&NAMES), out)
}

#[inline]
pub fn read(style: &Windows, uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
    match usual_drive(uri) {
        Some((letter, names))
            if style.finish.is_none()
                && options.choices.verbatim == Verbatim::Never
                && out.start_with(&[letter, b':']) =>
        {
            read_names(names, options, out)
        }
        _ => read_any(style, uri, options, out),
    }
}

#[inline(never)]
fn read_any(style: &Windows, uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
    let anatomy = locate(uri, options)?;
    read_root(&anatomy, options, out)?;
    read_names(anatomy.rest, options, out)?;
    match (out.len(), anatomy.root) {
        (0, _) => return Err(ErrorKind::Empty.at(anatomy.rest)),
        (2, Root::Drive(_)) => out.push(b'\\')?,
        _ => {}
    }
    finish(style, uri, options, out)
}

pub fn read_below(
    style: &Windows,
    directory: &[u8],
    names: &[u8],
    options: &Options,
    out: &mut Buffer,
) -> Result {
    out.extend(directory)?;
    read_names(names, options, out)?;
    finish(style, names, options, out)
}

/// Gives the path in `out`, which ends as `uri` does, its last form.
fn finish(style: &Windows, uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
    match style.finish {
        None => verbatim::apply(options.choices.verbatim, out),
        Some(finish) => finish(out).map_err(|fault| options.traced_to_uri(fault, out, uri)),
    }
}

fn read_root(anatomy: &Anatomy, options: &Options, out: &mut Buffer) -> Result {
    match anatomy.root {
        Root::Relative | Root::Rooted | Root::OtherDrive(_) => Ok(()),
        Root::Drive(letter) => out.extend(&[letter, b':']),
        Root::DriveRelative(_) => Err(match percent::refusal(anatomy.rest) {
            fault if fault.kind == ErrorKind::EncodedSeparator => fault,
            _ => ErrorKind::DriveRelative.at(anatomy.rest),
        }),
        Root::Device if !options.choices.allow_devices => {
            Err(ErrorKind::DevicePath.at(anatomy.prefix))
        }
        Root::Device => out
            .extend(br"\\")
            .and_then(|()| percent::unescape(anatomy.prefix, &Alphabet::NAME, out)),
        Root::Share(server) => {
            out.extend(br"\\")?;
            percent::unescape(server, &STREAM, out)?;
            host::name_ipv6_literal(2, out)?;
            match out.tail(2)?.iter().position(|&byte| byte == b':') {
                Some(colon) => Err(ErrorKind::InvalidHost.at(percent::skip_decoded(server, colon))),
                None => Ok(()),
            }
        }
    }
}
