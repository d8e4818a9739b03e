//! Classic Mac OS paths. `Disk:a` is absolute, `:a` is relative, each further colon in a row goes up
//! one folder, and `/`, `.` and `..` are ordinary text.

use super::Style;
use super::codec::{Codec, Traits};
use crate::buffer::Buffer;
use crate::dots;
use crate::error::{ErrorKind, Result};
use crate::percent::{self, Alphabet, Escaping};
use crate::text::{pieces, split_near, split_once};

pub struct Mac;

const NAME: Alphabet = Alphabet::NAME.refusing(b":");

fn is_dots(name: &[u8]) -> bool {
    dots::count(name, false) > 0
}

/// Appends the URI path of `path`, taking any path that does not start with a colon as absolute.
pub fn encode_by_colons(path: &[u8], escaping: &Escaping, out: &mut Buffer) -> Result {
    let mut names = match path {
        b":" => return out.extend(b"./"),
        [b':', names @ ..] => names,
        _ => out.push(b'/').map(|()| path)?,
    };
    while let Some((name, rest)) = split_once(names, b':') {
        encode_name(name, escaping, out)?;
        out.push(b'/')?;
        names = rest;
    }
    if names.is_empty() {
        Ok(())
    } else {
        encode_name(names, escaping, out)
    }
}

fn encode_name(name: &[u8], escaping: &Escaping, out: &mut Buffer) -> Result {
    match name {
        [] => out.extend(b".."),
        _ if is_dots(name) => name
            .iter()
            .try_for_each(|&dot| percent::escape_byte(dot, escaping, out)),
        _ => percent::escape(name, &Alphabet::NAME, escaping, out),
    }
}

/// Appends the name that `segment` spells.
pub fn decode_name(segment: &[u8], out: &mut Buffer) -> Result {
    percent::unescape(segment, &NAME, out)
}

impl Codec for Mac {
    fn traits(&self) -> &'static Traits {
        &Traits {
            style: Some(Style::Mac),
            has_volumes: true,
            ignores_case: true,
            has_dot_names: true,
            name: NAME,
        }
    }

    fn encode(&self, path: &[u8], escaping: &Escaping, out: &mut Buffer) -> Result {
        // A bare `..` is a name in the current folder. So is `:..`, and `./` keeps the two apart.
        match path {
            _ if is_dots(path) => encode_name(path, escaping, out),
            [b':', name @ ..] if is_dots(name) => out
                .extend(b"./")
                .and_then(|()| encode_name(name, escaping, out)),
            _ => encode_by_colons(path, escaping, out),
        }
    }

    fn decode(&self, uri_path: &[u8], out: &mut Buffer) -> Result {
        if !uri_path.starts_with(b"/") && (is_dots(uri_path) || dots::count(uri_path, true) == 0) {
            out.push(b':')?;
        }
        // A name's colon is written only once something follows, so that the text never outgrows the result.
        let mut owes_colon = false;
        for segment in pieces(uri_path, b'/') {
            out.extend(if owes_colon { b":" } else { b"" })?;
            owes_colon = !segment.is_empty() && !is_dots(segment);
            match segment {
                _ if owes_colon => decode_name(segment, out)?,
                b".." if out.is_empty() => return Err(ErrorKind::Unrepresentable.at(segment)),
                b".." => out.push(b':')?,
                _ => {}
            }
        }
        // There is no root above the volumes, and a volume named `..` needs its colon.
        if uri_path.starts_with(b"/") && (out.is_empty() || is_dots(out)) {
            return Err(ErrorKind::Unrepresentable.at(uri_path));
        }
        Ok(())
    }

    fn write_root(&self, path: &[u8], _: &[u8], out: &mut Buffer) -> Result {
        out.extend(
            split_once(path, b':').map_or(path, |(volume, _)| split_near(path, volume.len() + 1).0),
        )
    }
}
