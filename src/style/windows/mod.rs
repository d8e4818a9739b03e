//! Windows paths: drives, shares and devices.

mod anatomy;
mod device;
mod full;
mod join;
mod key;
mod locate;
mod read;
mod verbatim;
mod write;

pub use anatomy::{Anatomy, Root, is_separator};
pub use device::is_altered_name;
#[cfg(windows)]
pub use device::is_on_volume;
pub use full::{join_to_base, remove_dots};
pub use locate::{locate, starts_with_drive, usual_drive};
pub use read::read;
#[cfg(windows)]
pub use verbatim::{apply as apply_prefix, drop_needless_prefix};
pub use write::write;

use super::separated::{Parted, part};
use super::{Base, PathKind, Style, Syntax, Way};
use crate::buffer::{Buffer, scratch};
use crate::error::{Fault, INTERNAL, Result};
use crate::fold::{self, Folding};
use crate::options::Options;
use crate::percent::{self, Alphabet, Encoding, Escaping};
use crate::text::{Cut, split_before, split_near, trim_start, wtf8};
use crate::{dots, uri};

/// Windows, or a style that differs from it only in its results.
pub struct Windows {
    pub style: Style,
    pub separator: u8,
    /// Rewrites a result in place. Without it, results may be verbatim.
    pub finish: Option<fn(&mut [u8]) -> Result>,
}

pub static WINDOWS: Windows = Windows {
    style: Style::Windows,
    separator: b'\\',
    finish: None,
};

/// Any Windows text, written with backslashes.
const ANY_PATH: Alphabet = Alphabet::NAME
    .swapping(b'/', b'\\')
    .encoded_as(Encoding::Wtf8);

/// What no name may hold, a colon aside.
const fn legal(alphabet: Alphabet) -> Alphabet {
    alphabet
        .refusing(b"<>\"|?*")
        .refusing_controls()
        .encoded_as(Encoding::Wtf8)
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

fn parted(path: &[u8]) -> Result<Parted<'_>> {
    let anatomy = check_text(path).map(|()| Anatomy::of(path))?;
    Ok(part(
        path,
        anatomy.below_root(),
        if anatomy.is_verbatim() {
            *br"\\"
        } else {
            *br"\/"
        },
    ))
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

    fn write_names(&self, path: &[u8], escaping: &Escaping, out: &mut Buffer) -> Result {
        percent::escape(path, &write::NAMES, escaping, out)
    }

    fn name_alphabet(&self) -> &'static Alphabet {
        &const { Alphabet::NAME.refusing(b"/\\").encoded_as(Encoding::Wtf8) }
    }

    fn read(&self, uri: &[u8], options: &Options, out: &mut Buffer) -> Result {
        read::read(self, uri, options, out)
    }

    fn read_below(&self, base: Base, names: &[u8], options: &Options, out: &mut Buffer) -> Result {
        if base.is_bare {
            return base.read_joined(self, names, options, out);
        }
        read::read_below(self, base.path, names, options, out)
    }

    fn mark_directory(&self, out: &mut Buffer) -> Result {
        out.end_with(self.separator)
    }

    fn anchor(&self, path: &[u8]) -> Result<PathKind> {
        let anatomy = Anatomy::of(path);
        Ok(match anatomy.root {
            _ if !anatomy.prefix.is_empty() => PathKind::Device,
            Root::Relative => PathKind::Relative,
            Root::Rooted => PathKind::Rooted,
            Root::DriveRelative(_) => PathKind::DriveRelative,
            Root::Drive(_) | Root::OtherDrive(_) => PathKind::Absolute,
            Root::Share(_) => PathKind::Unc,
            Root::Device => PathKind::Device,
        })
    }

    fn kind(&self, path: &[u8], options: &Options) -> Result<PathKind> {
        check_text(path)?;
        if self.is_legacy_device(path, options) {
            Ok(PathKind::LegacyDevice)
        } else {
            self.anchor(path)
        }
    }

    fn join(&self, directory: &[u8], path: &[u8], out: &mut Buffer) -> Result {
        join::join(directory, path, self.separator, out)
    }

    fn parent(&self, path: &[u8], out: &mut Buffer) -> Result {
        out.extend(parted(path)?.parent)
    }

    fn name(&self, path: &[u8], out: &mut Buffer) -> Result {
        out.extend(parted(path)?.name)
    }

    fn write_way(&self, way: Way, full: &[u8], out: &mut Buffer) -> Result {
        way.write(
            full,
            if Anatomy::of(full).is_verbatim() {
                b'\\'
            } else {
                self.separator
            },
            out,
        )
    }

    fn is_legacy_device(&self, path: &[u8], options: &Options) -> bool {
        device::legacy_name(&Anatomy::of(path), options).is_some()
    }

    fn is_plain_relative(&self, path: &[u8], options: &Options) -> bool {
        Anatomy::of(path).with_any_drive().root == Root::Relative
            && !self.is_legacy_device(path, options)
    }

    fn guard_relative(&self, options: &Options, out: &mut Buffer) -> Result {
        if self.is_plain_relative(out, options) {
            Ok(())
        } else {
            out.splice(0..0, &[b'.', self.separator])
        }
    }

    fn root(&self, path: &[u8], out: &mut Buffer) -> Result {
        check_text(path)?;
        out.extend(path.before(Anatomy::of(path).below_root()))
    }

    fn full_path(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        full::full_path(self, path, options, out)?;
        full::check_length(options, out)?;
        match self.finish {
            Some(finish) if !Anatomy::of(path).is_verbatim() => {
                finish(out).map_err(|fault| fault.traced(out, path))
            }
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

    fn name_key(&self, name: &[u8], is_last: bool, folding: Folding, out: &mut Buffer) -> Result {
        fold::append(
            if is_last {
                full::trim_last(name)
            } else {
                full::trim_folder(name)
            },
            folding,
            out,
        )
    }

    fn uri_root_len(&self, uri: &[u8], options: &Options) -> usize {
        let rest = match locate(uri, options) {
            Ok(Anatomy {
                root: Root::Share(_) | Root::Device,
                rest,
                ..
            }) => {
                let (share, below) = split_before(trim_start(rest, is_separator), is_separator);
                if share.is_empty() || dots::count(share, true) > 0 {
                    rest
                } else {
                    below
                }
            }
            Ok(anatomy) => anatomy.rest,
            // The number of leading slashes decides what the root is, so they all belong to it.
            Err(_) => {
                let origin = uri::origin_len(uri);
                return origin + uri::leading_slashes(split_near(uri, origin).1).saturating_sub(1);
            }
        };
        rest.as_ptr().addr() - uri.as_ptr().addr()
    }

    fn canonicalize_root(&self, path: &mut Buffer) -> Result {
        let anatomy = Anatomy::of(path);
        let end = path.len() - anatomy.rest.len();
        match anatomy.root {
            Root::Drive(_) => path
                .get_mut(end.wrapping_sub(2))
                .ok_or(INTERNAL)?
                .make_ascii_uppercase(),
            Root::Share(host) => {
                scratch!(lower);
                key::canonical_server(host, lower)?;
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
