//! POSIX paths: any bytes but NUL, between slashes.

use super::{PathKind, Style, Syntax, current_dir};
use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Result};
use crate::options::{Options, Suffix};
use crate::percent::{self, Alphabet};
use crate::text::fold::{self, Case, Folding};
use crate::text::{dots, split_before};
use crate::uri;

pub struct Posix(pub Style);

/// The path of `uri`, still escaped and with its suffix, for a style that has no remote files.
pub fn local_path<'a>(uri: &'a [u8], options: &Options) -> Result<&'a [u8]> {
    let text = uri::strip_file_scheme(uri::trim(uri))?.1;
    let Some(text) = text.strip_prefix(b"//") else { return Ok(text) };
    let host = options.split_suffix(split_before(text, |byte| byte == b'/').0).0;
    if options.is_local(host) { Ok(&text[host.len()..]) } else { Err(ErrorKind::RemoteHost.at(host)) }
}

#[inline(always)]
fn write_names(path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    percent::escape(path, &Alphabet::SLASHES, &options.choices.escaping, out)
}

#[inline(never)]
fn write_any(path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    match path {
        [] => Err(ErrorKind::Empty.into()),
        [b'/', ..] => options.write_origin(path, out).and_then(|()| write_names(path, options, out)),
        _ => write_names(path, options, out).and_then(|()| uri::guard_relative(&options.choices.escaping, out)),
    }
}

#[inline(always)]
fn read_names(path: &[u8], options: &Options, out: &mut Buffer) -> Result {
    static NAMES: [Alphabet; 3] = Suffix::variants(Alphabet::SLASHES);
    percent::unescape(path, &NAMES[options.choices.suffix as usize], out)
}

#[inline(never)]
fn read_any(uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
    let path = local_path(uri, options)?;
    read_names(path, options, out)?;
    if out.is_empty() { Err(ErrorKind::Empty.at(path)) } else { Ok(()) }
}

impl Syntax for Posix {
    fn style(&self) -> Option<Style> {
        Some(self.0)
    }

    fn write(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        match path {
            [b'/', ..] if options.has_empty_authority() && out.start_with(b"file://") => {
                write_names(path, options, out)
            }
            _ => write_any(path, options, out),
        }
    }

    fn read(&self, uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
        match uri::usual_path(uri) {
            Some(path) => read_names(path, options, out),
            None => read_any(uri, options, out),
        }
    }

    fn mark_directory(&self, out: &mut Buffer) -> Result {
        out.end_with(b'/')
    }

    fn kind(&self, path: &[u8], _: &Options) -> Result<PathKind> {
        uri::refuse_nul(path)?;
        Ok(if path.starts_with(b"/") { PathKind::Absolute } else { PathKind::Relative })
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
            dots::remove(out, 1, dots::Rules::path(b'/'));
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
        if out.len() > 1 && out.ends_with(b"/") {
            out.truncate(out.len() - 1);
        }
        Ok(())
    }

    fn folding(&self, _: &[u8], options: &Options) -> Folding {
        options.folding(Case::Simple, false)
    }
}
