//! Asking Windows for the final name of a path.
//!
//! Windows names only a file that is open. So the longest start of the path that exists is opened,
//! and the rest is appended as it was written.

use super::kernel32::*;
use super::write_answer;
use crate::buffer::Buffer;
use crate::error::{ErrorKind, INTERNAL, Result};
use crate::fallible::try_push;
use crate::text::{Cut, split_last, wtf8};
use alloc::vec::Vec;
use core::ptr;

/// Writes where the verbatim `path` leads, as a verbatim path. Its first `root_len` bytes must
/// exist.
pub fn real_path(path: &[u8], root_len: usize, out: &mut Buffer) -> Result {
    let (file, existing) = open_longest_start(path, root_len)?;
    file.write_final_name(out)?;
    let missing = path.after(existing);
    if !missing.is_empty() {
        out.end_with(b'\\')?;
    }
    out.extend(missing.strip_prefix(b"\\").unwrap_or(missing))
}

/// The file at the longest start of `path` that exists, and that start.
fn open_longest_start(path: &[u8], root_len: usize) -> Result<(File, &[u8])> {
    let mut units = Vec::new();
    wtf8::to_utf16(path, |unit| try_push(&mut units, unit))?;
    let mut unit_count = units.len();
    try_push(&mut units, 0)?;

    let mut start = path;
    loop {
        // SAFETY: `units` ends in a NUL.
        if let Some(file) = unsafe { File::open(units.as_ptr()) }? {
            return Ok((file, start));
        }
        if start.len() <= root_len {
            return Err(ErrorKind::Io.into());
        }
        // Take the last name off, in both encodings.
        let (parent, _name) = split_last(start, b'\\').unwrap_or_default();
        let parent_len = parent.len().max(root_len);
        unit_count -= wtf8::utf16_len(start.tail(parent_len)?);
        *units.get_mut(unit_count).ok_or(INTERNAL)? = 0;
        start = start.head(parent_len)?;
    }
}

/// An open file or directory.
struct File {
    handle: Handle,
}

impl File {
    /// Opens `path` without asking for any access, or returns `None` if it does not exist.
    ///
    /// # Safety
    /// `path` ends in a NUL.
    unsafe fn open(path: *const u16) -> Result<Option<Self>> {
        const NO_ACCESS: u32 = 0;
        // SAFETY: the path is terminated, and the other pointers may be null.
        let handle = unsafe {
            CreateFileW(
                path,
                NO_ACCESS,
                FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                ptr::null(),
                OPEN_EXISTING,
                FILE_FLAG_BACKUP_SEMANTICS,
                ptr::null_mut(),
            )
        };
        if handle.addr() != INVALID_HANDLE_VALUE {
            return Ok(Some(Self { handle }));
        }
        match GetLastError() {
            ERROR_FILE_NOT_FOUND | ERROR_PATH_NOT_FOUND => Ok(None),
            _ => Err(ErrorKind::Io.into()),
        }
    }

    fn write_final_name(&self, out: &mut Buffer) -> Result {
        // SAFETY: the handle is open, and the capacity is that of the storage.
        let ask = |to, capacity| unsafe {
            GetFinalPathNameByHandleW(self.handle, to, capacity, FILE_NAME_NORMALIZED)
        };
        write_answer(&ask, ErrorKind::Io, out)
    }
}

impl Drop for File {
    fn drop(&mut self) {
        // SAFETY: the handle is open, and nothing uses it after this.
        unsafe { CloseHandle(self.handle) };
    }
}
