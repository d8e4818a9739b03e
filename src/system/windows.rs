//! The system calls of Windows. The `libc` crate covers its C runtime, which lacks these.

use crate::buffer::Buffer;
use crate::error::{ErrorKind, Fault, INTERNAL, Result, unless_refused};
use crate::fallible::try_push;
use crate::text::{Cut, split_after_last, split_before, wtf8};
use alloc::vec::Vec;
use core::ffi::c_void;
use core::ptr::{null, null_mut};

type Handle = *mut c_void;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn GetCurrentDirectoryW(capacity: u32, to: *mut u16) -> u32;
    fn GetEnvironmentVariableW(name: *const u16, to: *mut u16, capacity: u32) -> u32;
    fn GetFullPathNameW(
        path: *const u16,
        capacity: u32,
        to: *mut u16,
        file_part: *mut *mut u16,
    ) -> u32;
    fn GetComputerNameExW(format: i32, to: *mut u16, capacity: *mut u32) -> i32;
    fn GetFinalPathNameByHandleW(file: Handle, to: *mut u16, capacity: u32, flags: u32) -> u32;
    fn CreateFileW(
        path: *const u16,
        access: u32,
        share: u32,
        security: *const c_void,
        disposition: u32,
        flags: u32,
        template: Handle,
    ) -> Handle;
    fn CloseHandle(handle: Handle) -> i32;
    safe fn GetLastError() -> u32;
}

/// Appends the answer of a call that gets storage and its capacity, and returns the answer's length or else
/// the capacity that it needs.
fn append_answer(
    ask: &dyn Fn(*mut u16, u32) -> u32,
    failure: ErrorKind,
    out: &mut Buffer,
) -> Result {
    let (mut short, mut long) = ([0; 512], Vec::new());
    let mut units = &mut short[..];
    loop {
        match ask(units.as_mut_ptr(), units.len() as u32) as usize {
            0 => return Err(failure.into()),
            len if len < units.len() => {
                return wtf8::from_utf16(units.iter().copied().take(len), out);
            }
            needed => {
                (long.len()..=needed).try_for_each(|_| try_push(&mut long, 0))?;
                units = &mut long;
            }
        }
    }
}

/// Writes the current directory.
pub fn current_dir(out: &mut Buffer) -> Result {
    // SAFETY: the capacity is that of the storage.
    append_answer(
        &|to, capacity| unsafe { GetCurrentDirectoryW(capacity, to) },
        ErrorKind::NoBase,
        out,
    )
}

/// Writes the user's home directory.
pub fn home_dir(out: &mut Buffer) -> Result {
    let name = b"USERPROFILE\0".map(u16::from);
    // SAFETY: the name is terminated, and the capacity is that of the storage.
    let ask = |to, capacity| unsafe { GetEnvironmentVariableW(name.as_ptr(), to, capacity) };
    append_answer(&ask, ErrorKind::NoBase, out)
}

/// Writes the current directory of a drive.
pub fn drive_dir(letter: u8, out: &mut Buffer) -> Result {
    let drive = [letter, b':', 0].map(u16::from);
    // SAFETY: `drive` is terminated, the capacity is that of the storage, and the last argument may be null.
    let ask = |to, capacity| unsafe { GetFullPathNameW(drive.as_ptr(), capacity, to, null_mut()) };
    append_answer(&ask, ErrorKind::NoBase, out)
}

/// Whether `is_it` accepts this machine's NetBIOS name, or its DNS name with or without the domain.
pub fn is_own_name(is_it: &dyn Fn(&[u8]) -> bool) -> bool {
    const NET_BIOS: i32 = 0;
    const DNS_FULLY_QUALIFIED: i32 = 3;
    [DNS_FULLY_QUALIFIED, NET_BIOS].into_iter().any(|format| {
        let mut units = [0; 256];
        let mut len = units.len() as u32;
        // SAFETY: `len` is the array's length.
        let has_name = unsafe { GetComputerNameExW(format, units.as_mut_ptr(), &mut len) } != 0;
        // The name fits the stack, so this cannot fail.
        crate::buffer::scratch!(name);
        has_name
            && wtf8::from_utf16(units.into_iter().take(len as usize), name).is_ok()
            && (is_it(name) || is_it(split_before(name, |byte| byte == b'.').0))
    })
}

/// Writes where the verbatim `path` leads, as a verbatim path. Its first `root_len` bytes must exist.
pub fn real_path(path: &[u8], root_len: usize, out: &mut Buffer) -> Result {
    let mut units = Vec::new();
    wtf8::to_utf16(path, |unit| try_push(&mut units, unit))?;
    let (mut existing, mut len) = (path, units.len());
    try_push(&mut units, 0)?;
    while unless_refused(final_name(&units, out))?.ok_or(ErrorKind::Io)? == Found::Nothing {
        if existing.len() <= root_len {
            return Err(ErrorKind::Io.into());
        }
        let parent_len = split_after_last(existing, |byte| byte == b'\\')
            .0
            .len()
            .saturating_sub(1)
            .max(root_len);
        len -= wtf8::utf16_len(existing.tail(parent_len)?);
        existing = existing.head(parent_len)?;
        *units.get_mut(len).ok_or(INTERNAL)? = 0;
    }
    let missing = path.after(existing);
    if !missing.is_empty() {
        out.end_with(b'\\')?;
    }
    out.extend(missing.strip_prefix(b"\\").unwrap_or(missing))
}

#[derive(PartialEq, Eq)]
enum Found {
    File,
    Nothing,
}

/// Writes the name that the system has for the terminated `path`, if that exists.
fn final_name(path: &[u16], out: &mut Buffer) -> Result<Found> {
    const SHARE_ALL: u32 = 7;
    const OPEN_EXISTING: u32 = 3;
    const ALSO_DIRECTORIES: u32 = 0x0200_0000;
    const FILE_NOT_FOUND: u32 = 2;
    const PATH_NOT_FOUND: u32 = 3;
    // SAFETY: the path is terminated, and the other pointers may be null. No access is asked for.
    let file = unsafe {
        CreateFileW(
            path.as_ptr(),
            0,
            SHARE_ALL,
            null(),
            OPEN_EXISTING,
            ALSO_DIRECTORIES,
            null_mut(),
        )
    };
    if file.addr() == usize::MAX {
        let is_missing = matches!(GetLastError(), FILE_NOT_FOUND | PATH_NOT_FOUND);
        return if is_missing {
            Ok(Found::Nothing)
        } else {
            Err(Fault::from(ErrorKind::Io))
        };
    }
    // SAFETY: the handle is open until it is closed here, and the capacity is that of the storage.
    unsafe {
        let named = append_answer(
            &|to, capacity| GetFinalPathNameByHandleW(file, to, capacity, 0),
            ErrorKind::Io,
            out,
        );
        CloseHandle(file);
        named.map(|()| Found::File)
    }
}
