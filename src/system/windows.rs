//! The system calls of Windows. The `libc` crate covers its C runtime, which lacks these.

use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};
use crate::text::wtf8;
use std::ptr;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn GetCurrentDirectoryW(capacity: u32, to: *mut u16) -> u32;
    fn GetFullPathNameW(path: *const u16, capacity: u32, to: *mut u16, file_part: *mut *mut u16) -> u32;
    fn GetComputerNameExW(format: i32, to: *mut u16, capacity: *mut u32) -> i32;
}

/// Appends the answer of a call that returns its length, or else the capacity that it needs.
fn append_path(ask: impl Fn(&mut [u16]) -> u32, out: &mut Buffer) -> Result {
    let (mut short, mut long) = ([0; 512], Vec::new());
    let mut units = &mut short[..];
    loop {
        match ask(units) as usize {
            0 => return Err(ErrorKind::NoBase.into()),
            len if len < units.len() => return wtf8::from_utf16(units[..len].iter().copied(), out),
            needed => {
                long.try_reserve(needed + 1)?;
                long.resize(needed + 1, 0);
                units = &mut long;
            }
        }
    }
}

/// Appends the current directory.
pub fn current_dir(out: &mut Buffer) -> Result {
    // SAFETY: the capacity is the slice's.
    append_path(|to| unsafe { GetCurrentDirectoryW(to.len() as u32, to.as_mut_ptr()) }, out)
}

/// Appends the current directory of a drive.
pub fn drive_dir(letter: u8, out: &mut Buffer) -> Result {
    let drive = [letter, b':', 0].map(u16::from);
    // SAFETY: `drive` is terminated, the capacity is the slice's, and the last argument may be null.
    append_path(
        |to| unsafe { GetFullPathNameW(drive.as_ptr(), to.len() as u32, to.as_mut_ptr(), ptr::null_mut()) },
        out,
    )
}

/// Appends this machine's name, if it has one.
pub fn host_name(out: &mut Buffer) -> Result {
    const DNS_FULLY_QUALIFIED: i32 = 3;
    let mut name = [0; 256];
    let mut len = name.len() as u32;
    // SAFETY: `len` is the array's length.
    if unsafe { GetComputerNameExW(DNS_FULLY_QUALIFIED, name.as_mut_ptr(), &mut len) } == 0 {
        return Ok(());
    }
    wtf8::from_utf16(name.into_iter().take(len as usize), out)
}
