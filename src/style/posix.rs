//! POSIX paths: any bytes but NUL, between slashes.

use super::separated::{Parted, part};
use super::{Base, PathKind, Style, Syntax, Way, current_dir};
use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Result};
use crate::fold::{self, Case, Folding};
use crate::options::{Options, Suffix};
use crate::percent::{self, Alphabet, Escaping};
use crate::text::{Cut, split_before};
use crate::uri::host;
use crate::{dots, uri};

pub struct Posix(Style);

pub static POSIX: Posix = Posix(Style::Posix);
pub static QNX: Posix = Posix(Style::Qnx);

/// One name.
pub const NAME: Alphabet = Alphabet::NAME.refusing(b"/");

/// The path of `uri`, still escaped and with its suffix, for a style that has no remote files.
pub fn local_path<'a>(uri: &'a [u8], options: &Options) -> Result<&'a [u8]> {
    let text = uri::strip_file_scheme(uri::trim(uri))?.1;
    let Some(text) = text.strip_prefix(b"//") else {
        return Ok(text);
    };
    let authority = options
        .split_suffix(split_before(text, |byte| byte == b'/').0)
        .0;
    let host = host::without_user(authority);
    uri::refuse_nul(authority.before(host))?;
    if options.is_local(host) {
        Ok(text.after(authority))
    } else {
        Err(ErrorKind::RemoteHost.at(host))
    }
}

#[inline]
fn write_names(path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    percent::escape(path, &Alphabet::SLASHES, &options.choices.escaping, out)
}

#[inline(never)]
fn write_any(path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    match path {
        [] => Err(ErrorKind::Empty.into()),
        [b'/', ..] => options
            .write_origin(path, out)
            .and_then(|()| write_names(path, options, out)),
        _ => write_names(path, options, out)
            .and_then(|()| uri::guard_relative(&options.choices.escaping, out)),
    }
}

#[inline]
fn read_names(path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    static NAMES: [Alphabet; 3] = Suffix::variants(Alphabet::SLASHES);
    percent::unescape(path, options.choices.suffix.pick(&NAMES), out)
}

#[inline(never)]
fn read_any(uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
    let path = local_path(uri, options)?;
    read_names(path, options, out)?;
    if out.is_empty() {
        Err(ErrorKind::Empty.at(path))
    } else {
        Ok(())
    }
}

#[inline]
pub fn write(path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    match path {
        [b'/', ..] if options.has_empty_authority() && out.start_with(b"file://") => {
            write_names(path, options, out)
        }
        _ => write_any(path, options, out),
    }
}

#[inline]
pub fn read(uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
    match uri::usual_path(uri) {
        Some(path) => read_names(path, options, out),
        None => read_any(uri, options, out),
    }
}

fn parted(path: &[u8]) -> Result<Parted<'_>> {
    uri::refuse_nul(path).map(|()| part(path, path.strip_prefix(b"/").unwrap_or(path), *b"//"))
}

impl Syntax for Posix {
    fn style(&self) -> Option<Style> {
        Some(self.0)
    }

    fn write(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        write(path, options, out)
    }

    fn write_names(&self, path: &[u8], escaping: &Escaping, out: &mut Buffer) -> Result {
        percent::escape(path, &Alphabet::SLASHES, escaping, out)
    }

    fn name_alphabet(&self) -> &'static Alphabet {
        &NAME
    }

    fn read(&self, uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
        read(uri, options, out)
    }

    fn read_below(&self, base: Base, names: &[u8], options: &Options, out: &mut Buffer) -> Result {
        out.extend(base.path)
            .and_then(|()| read_names(names, options, out))
    }

    fn mark_directory(&self, out: &mut Buffer) -> Result {
        out.end_with(b'/')
    }

    fn anchor(&self, path: &[u8]) -> Result<PathKind> {
        Ok(if path.starts_with(b"/") {
            PathKind::Absolute
        } else {
            PathKind::Relative
        })
    }

    fn kind(&self, path: &[u8], _: &Options) -> Result<PathKind> {
        uri::refuse_nul(path).and_then(|()| self.anchor(path))
    }

    fn join(&self, directory: &[u8], path: &[u8], out: &mut Buffer) -> Result {
        uri::refuse_nul(directory)?;
        uri::refuse_nul(path)?;
        if !directory.is_empty() && !path.starts_with(b"/") {
            out.extend(directory)?;
            out.end_with(b'/')?;
        }
        out.extend(path)
    }

    fn parent(&self, path: &[u8], out: &mut Buffer) -> Result {
        out.extend(parted(path)?.parent)
    }

    fn name(&self, path: &[u8], out: &mut Buffer) -> Result {
        out.extend(parted(path)?.name)
    }

    fn write_way(&self, way: Way, full: &[u8], out: &mut Buffer) -> Result {
        way.write(full, b'/', out)
    }

    fn root(&self, path: &[u8], out: &mut Buffer) -> Result {
        uri::refuse_nul(path)?;
        out.extend(if path.starts_with(b"/") { b"/" } else { b"" })
    }

    fn full_path(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        let is_relative = !path.starts_with(b"/");
        if is_relative {
            current_dir(self, options, out)?;
            out.extend(if path.is_empty() { b"" } else { b"/" })?;
        }
        percent::copy(path, &Alphabet::SLASHES, out)?;
        if is_relative || dots::may_be_untidy(path) {
            dots::remove(out, 1, dots::Rules::path(b'/'))?;
        }
        Ok(())
    }

    fn key(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        let folding = self.folding(b"", options);
        if folding.case == Case::Sensitive && !folding.decompose {
            self.full_path(path, options, out)?;
        } else {
            scratch!(full);
            self.full_path(path, options, full)?;
            fold::append(full, folding, out)?;
        }
        out.drop_final(b'/', 1);
        Ok(())
    }

    fn folding(&self, _: &[u8], options: &Options) -> Folding {
        // Together, the two settings stand for APFS.
        options.folding(
            if options.choices.decompose {
                Case::Full
            } else {
                Case::Simple
            },
            false,
        )
    }
}
