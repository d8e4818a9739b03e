//! The system calls of Unix.

use crate::buffer::{Buffer, scratch};
use crate::error::{ErrorKind, Fault, Result};
use crate::limits::MAX_PATH_LEN;
use crate::text::{pieces, split_after_last, split_before};
use core::ffi::CStr;
use errno::errno;

/// As many links as Linux follows in one path.
const MAX_LINKS: usize = 40;

/// Writes the current directory.
pub fn current_dir(out: &mut Buffer) -> Result {
    loop {
        let spare = out.spare();
        let (to, room) = (spare.as_mut_ptr().cast(), spare.len());
        // SAFETY: `to` has `room` writable bytes.
        if room > 0 && !unsafe { libc::getcwd(to, room) }.is_null() {
            // SAFETY: the call wrote a terminated string there.
            unsafe { out.advance(libc::strlen(to)) };
            // A directory outside the process's root has no absolute name.
            return if out.starts_with(b"/") {
                Ok(())
            } else {
                Err(ErrorKind::NoBase.into())
            };
        }
        if room > MAX_PATH_LEN || room > 0 && errno().0 != libc::ERANGE {
            return Err(ErrorKind::NoBase.into());
        }
        out.reserve(room + 1)?;
    }
}

/// Writes the user's home directory. The user database is not asked, as that may load libraries or use the network.
pub fn home_dir(out: &mut Buffer) -> Result {
    // SAFETY: the name is a C string.
    let home = unsafe { libc::getenv(c"HOME".as_ptr()) };
    if home.is_null() {
        return Err(ErrorKind::NoBase.into());
    }
    // SAFETY: it is a C string, and a program may not change its environment while another thread reads it.
    out.extend(unsafe { CStr::from_ptr(home) }.to_bytes())
}

/// Writes the current directory of a drive. Unix has none.
pub fn drive_dir(_letter: u8, _out: &mut Buffer) -> Result {
    Ok(())
}

/// Whether `is_it` accepts this machine's name, with or without its domain.
pub fn is_own_name(is_it: &dyn Fn(&[u8]) -> bool) -> bool {
    let mut name = [0u8; 256];
    // SAFETY: the length is the array's.
    let has_name = unsafe { libc::gethostname(name.as_mut_ptr().cast(), name.len()) } == 0;
    let name = split_before(&name, |byte| byte == 0).0;
    has_name && (is_it(name) || is_it(split_before(name, |byte| byte == b'.').0))
}

/// Writes where the absolute `path` leads. `realpath` cannot serve: it fails for a file that is yet to be saved.
pub fn real_path(path: &[u8], out: &mut Buffer) -> Result {
    let mut walk = Walk {
        links: 0,
        missing: 0,
    };
    for name in pieces(path, b'/') {
        walk.step(name, out).map_err(|fault| {
            if fault.is_refusal() {
                fault.kind.at(name)
            } else {
                fault
            }
        })?;
    }
    if out.is_empty() {
        out.push(b'/')
    } else {
        Ok(())
    }
}

struct Walk {
    /// How many links were followed.
    links: usize,
    /// How many of the last names do not exist.
    missing: usize,
}

enum Found {
    Link,
    Other,
    Nothing,
}

impl Walk {
    /// Goes from `place`, which is empty for the root, to its entry `name`.
    fn step(&mut self, name: &[u8], place: &mut Buffer) -> Result {
        let parent_len = place.len();
        match name {
            b"" | b"." => return Ok(()),
            b".." => {
                place.truncate(
                    split_after_last(place, |byte| byte == b'/')
                        .0
                        .len()
                        .saturating_sub(1),
                );
                self.missing = self.missing.saturating_sub(1);
                return Ok(());
            }
            _ => place.extend_all(&[b"/", name])?,
        }
        // Links nest, so the target is kept on the heap.
        let mut target = Buffer::new();
        match if self.missing > 0 {
            Found::Nothing
        } else {
            read_link(place, &mut target)?
        } {
            Found::Other => Ok(()),
            Found::Nothing => {
                self.missing += 1;
                Ok(())
            }
            Found::Link if self.links == MAX_LINKS => Err(ErrorKind::Io.into()),
            Found::Link => {
                self.links += 1;
                place.truncate(if target.starts_with(b"/") {
                    0
                } else {
                    parent_len
                });
                pieces(&target, b'/').try_for_each(|name| self.step(name, place))
            }
        }
    }
}

/// Looks at `path`, and writes its target if it is a link.
#[inline(never)]
fn read_link(path: &[u8], target: &mut Buffer) -> Result<Found> {
    scratch!(terminated, text);
    terminated.append(path)?;
    loop {
        let spare = text.spare();
        // SAFETY: the path is a C string, and the length is that of the spare bytes.
        let len = unsafe {
            libc::readlink(
                terminated.as_c_string(),
                spare.as_mut_ptr().cast(),
                spare.len(),
            )
        };
        match usize::try_from(len).map_err(|_| errno().0) {
            Ok(len) if len < spare.len() => {
                // SAFETY: the call wrote that many bytes.
                unsafe { text.advance(len) };
                return target.extend(text).map(|()| Found::Link);
            }
            Ok(len) => text.reserve(len + 1)?,
            Err(libc::EINVAL) => return Ok(Found::Other),
            Err(libc::ENOENT | libc::ENOTDIR) => return Ok(Found::Nothing),
            Err(_) => return Err(Fault::from(ErrorKind::Io)),
        }
    }
}
