//! The system calls of Unix.

use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};
use crate::limits::MAX_PATH_LEN;
use std::io;

/// Appends the current directory.
pub fn current_dir(out: &mut Buffer) -> Result {
    let start = out.len();
    loop {
        let spare = out.spare();
        let (to, room) = (spare.as_mut_ptr().cast(), spare.len());
        // SAFETY: `to` has `room` writable bytes.
        if room > 0 && !unsafe { libc::getcwd(to, room) }.is_null() {
            // SAFETY: the call wrote a terminated string there.
            unsafe { out.advance(libc::strlen(to)) };
            // A directory outside the process's root has no absolute name.
            return if out[start..].starts_with(b"/") { Ok(()) } else { Err(ErrorKind::NoBase.into()) };
        }
        if room > MAX_PATH_LEN || room > 0 && io::Error::last_os_error().raw_os_error() != Some(libc::ERANGE) {
            return Err(ErrorKind::NoBase.into());
        }
        out.reserve(room + 1)?;
    }
}

/// Appends the current directory of a drive. Unix has none.
pub fn drive_dir(_letter: u8, _out: &mut Buffer) -> Result {
    Ok(())
}

/// Appends this machine's name, if it has one.
pub fn host_name(out: &mut Buffer) -> Result {
    let mut name = [0u8; 256];
    // SAFETY: the length is the array's.
    if unsafe { libc::gethostname(name.as_mut_ptr().cast(), name.len()) } != 0 {
        return Ok(());
    }
    out.extend(crate::text::split_before(&name, |byte| byte == 0).0)
}
