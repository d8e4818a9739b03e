//! Windows paths: drives, shares and devices.

mod anatomy;
mod device;
mod full;
mod key;
mod locate;
mod read;
mod verbatim;
mod write;

pub use anatomy::{Anatomy, Root, is_separator};
pub use device::is_altered_name;
pub use full::{join_to_base, remove_dots};
pub use locate::locate;

use super::{PathKind, Style, Syntax};
use crate::buffer::{Buffer, scratch};
use crate::error::{Fault, Result};
use crate::options::Options;
use crate::percent::{Alphabet, Encoding};
use crate::text::fold::{self, Case, Folding};
use crate::text::{dots, split_before, trim_start, wtf8};
use crate::uri;

/// Windows, or a style that differs from it only in its results.
pub struct Windows {
    pub style: Style,
    pub separator: u8,
    /// Rewrites a result in place. Without it, results may be verbatim.
    pub finish: Option<fn(&mut [u8]) -> Result>,
}

pub const WINDOWS: Windows = Windows { style: Style::Windows, separator: b'\\', finish: None };

/// Any Windows text, written with backslashes.
const ANY_PATH: Alphabet = Alphabet::NAME.swapping(b'/', b'\\').encoded_as(Encoding::Wtf8);

/// What no name may hold, a colon aside.
const fn legal(alphabet: Alphabet) -> Alphabet {
    alphabet.refusing(b"<>\"|?*").refusing_controls().encoded_as(Encoding::Wtf8)
}

/// One name, colons allowed.
const STREAM: Alphabet = legal(Alphabet::NAME).refusing(b"/\\");

/// A stream that ran into a separator was a folder's name, so the colon that started it is at fault.
fn blame_colon(fault: Fault, stream: &[u8]) -> Fault {
    match fault.offset_in(stream).and_then(|at| stream.get(at)) {
        Some(b'/' | b'\\') => fault.kind.at(stream),
        _ => fault,
    }
}

fn check_text(path: &[u8]) -> Result {
    uri::refuse_nul(path)?;
    wtf8::check(path)
}

impl Syntax for Windows {
    fn style(&self) -> Option<Style> {
        Some(self.style)
    }

    fn has_drives(&self) -> bool {
        true
    }

    fn write(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        write::write(path, options, out)
    }

    fn read(&self, uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
        read::read(self, uri, options, out)
    }

    fn mark_directory(&self, out: &mut Buffer) -> Result {
        out.end_with(self.separator)
    }

    fn kind(&self, path: &[u8], options: &Options) -> Result<PathKind> {
        check_text(path)?;
        let anatomy = Anatomy::of(path);
        Ok(match anatomy.root {
            _ if !anatomy.prefix.is_empty() => PathKind::Device,
            _ if device::legacy_name(&anatomy, options).is_some() => PathKind::LegacyDevice,
            Root::Relative => PathKind::Relative,
            Root::Rooted => PathKind::Rooted,
            Root::DriveRelative(_) => PathKind::DriveRelative,
            Root::Drive(_) => PathKind::Absolute,
            Root::Share(_) => PathKind::Unc,
            Root::Device => PathKind::Device,
        })
    }

    fn root(&self, path: &[u8], out: &mut Buffer) -> Result {
        check_text(path)?;
        out.extend(&path[..path.len() - Anatomy::of(path).below_root().len()])
    }

    fn full_path(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        full::full_path(self, path, options, out)?;
        full::check_length(options, out)?;
        match self.finish {
            Some(finish) if !Anatomy::of(path).is_verbatim() => finish(out).map_err(|fault| fault.traced(out, path)),
            _ => Ok(()),
        }
    }

    fn key(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        key::key(self, path, options, out)
    }

    fn key_separator(&self) -> u8 {
        b'\\'
    }

    fn folding(&self, root_key: &[u8], options: &Options) -> Folding {
        key::folding(root_key, options)
    }

    fn uri_root_len(&self, uri: &[u8], options: &Options) -> usize {
        let rest = match locate(uri, options) {
            Ok(Anatomy { root: Root::Share(_) | Root::Device, rest, .. }) => {
                let (share, below) = split_before(trim_start(rest, is_separator), is_separator);
                if share.is_empty() || dots::count(share, true) > 0 { rest } else { below }
            }
            Ok(anatomy) => anatomy.rest,
            // The number of leading slashes decides what the root is, so they all belong to it.
            Err(_) => {
                let origin = uri::origin_len(uri);
                return origin + uri::leading_slashes(&uri[origin..]).saturating_sub(1);
            }
        };
        rest.as_ptr().addr() - uri.as_ptr().addr()
    }

    fn canonicalize_root(&self, path: &mut Buffer) -> Result {
        let anatomy = Anatomy::of(path);
        let end = path.len() - anatomy.rest.len();
        match anatomy.root {
            Root::Drive(_) => path[end - 2].make_ascii_uppercase(),
            Root::Share(host) => {
                scratch!(lower);
                fold::append(host, Folding { case: Case::Ntfs, decompose: false }, lower)?;
                path.splice(end - host.len()..end, lower)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn is_remote(&self, path: &[u8]) -> bool {
        device::may_be_remote(path)
    }
}
