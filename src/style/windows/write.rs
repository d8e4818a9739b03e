//! From a Windows path to its URI.

use super::{Anatomy, Root, STREAM, blame_colon, legal};
use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};
use crate::options::{DriveCase, Options, Unc};
use crate::percent::{self, Alphabet, ByteSet, Escaping};
use crate::uri::{self, host};

/// A colon in the last segment starts a data stream.
pub const NAMES: Alphabet =
    legal(Alphabet::EITHER_SLASH)
        .refusing(b":")
        .at_stop(|rest, escaping, out| {
            percent::escape(rest, &STREAM, escaping, out).map_err(|fault| blame_colon(fault, rest))
        });
const VERBATIM_NAMES: Alphabet = NAMES.refusing(b"/");

#[inline]
pub fn write(path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    let choices = &options.choices;
    match path {
        [letter, b':', names @ ..]
            if letter.is_ascii_alphabetic()
                && matches!(names, [b'\\' | b'/', ..])
                && choices.drive_case == DriveCase::Keep
                && !choices.escape_drive_colon
                && options.has_empty_authority()
                && out.start_with(&with_drive(*letter)) =>
        {
            percent::escape(names, &NAMES, &choices.escaping, out)
        }
        _ => write_any(path, options, out),
    }
}

#[inline]
fn with_drive(letter: u8) -> [u8; 10] {
    let mut start = *b"file:///C:";
    start[8] = letter;
    start
}

#[inline(never)]
fn write_any(path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    let (anatomy, escaping) = (Anatomy::of(path), &options.choices.escaping);
    write_root(path, &anatomy, options, out)?;
    percent::escape(
        anatomy.rest,
        if anatomy.is_verbatim() {
            &VERBATIM_NAMES
        } else {
            &NAMES
        },
        escaping,
        out,
    )?;
    if anatomy.root == Root::Relative {
        uri::guard_relative(escaping, out)
    } else {
        Ok(())
    }
}

fn write_root(path: &[u8], anatomy: &Anatomy, options: &Options, out: &mut Buffer) -> Result {
    // A first name such as `C:x` would be read back as a drive.
    if let (Root::Rooted | Root::Share(_), [_, letter, b':', ..]) = (anatomy.root, anatomy.rest)
        && letter.is_ascii_alphabetic()
    {
        return Err(ErrorKind::IllegalCharacter.at_offset(anatomy.rest, 2));
    }
    match anatomy.root {
        Root::Relative if path.is_empty() => Err(ErrorKind::Empty.into()),
        Root::Relative | Root::OtherDrive(_) => Ok(()),
        Root::Drive(letter) => write_drive(letter, options, out),
        Root::DriveRelative(_) => Err(ErrorKind::DriveRelative.at(anatomy.rest)),
        Root::Rooted => uri::write_origin(options.authority().map(|_| &b""[..]), out),
        Root::Share(server) => write_server(server, options, out),
        Root::Device if !options.choices.allow_devices => Err(ErrorKind::DevicePath.at(path)),
        Root::Device => out.extend(if path.get(2) == Some(&b'?') {
            b"file://%3F"
        } else {
            b"file://."
        }),
    }
}

fn write_drive(letter: u8, options: &Options, out: &mut Buffer) -> Result {
    uri::write_origin(options.authority(), out)?;
    let letter = match options.choices.drive_case {
        DriveCase::Keep => letter,
        DriveCase::Lower => letter.to_ascii_lowercase(),
        DriveCase::Upper => letter.to_ascii_uppercase(),
    };
    out.extend(&[b'/', letter])?;
    if options.choices.escape_drive_colon {
        percent::escape_byte(b':', &options.choices.escaping, out)
    } else {
        out.push(b':')
    }
}

fn write_server(server: &[u8], options: &Options, out: &mut Buffer) -> Result {
    const IN_NAME: ByteSet = ByteSet::UNRESERVED.with(b"$");
    const IN_LITERAL: ByteSet = ByteSet::UNRESERVED.with(b"[:]");
    const NAME: Alphabet = STREAM.refusing(b":").at_stop(|rest, _, _| match rest {
        [b':', ..] => Err(ErrorKind::InvalidHost.at(rest)),
        _ => Err(percent::refusal(rest)),
    });
    if matches!(server, b"" | b"." | b".." | b"?") {
        return Err(ErrorKind::InvalidHost.at(server));
    }
    let is_literal = server.starts_with(b"[") && host::ipv6_literal(server).is_some();
    let (origin, keep): (&[u8], _) = match options.choices.unc {
        // Many readers drop the host `localhost`.
        Unc::Host if !host::is_localhost(server) => {
            (b"file://", if is_literal { IN_LITERAL } else { IN_NAME })
        }
        Unc::Host | Unc::FourSlash => (b"file:////", IN_NAME),
        Unc::FiveSlash => (b"file://///", IN_NAME),
    };
    out.extend(origin)?;
    percent::escape(
        server,
        if is_literal { &STREAM } else { &NAME },
        &Escaping {
            keep,
            ..options.choices.escaping
        },
        out,
    )
}
