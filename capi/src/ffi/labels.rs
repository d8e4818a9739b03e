//! Labels for people, and the home directory.

use super::constants::Status;
use super::{call, input};
use core::ffi::c_char;
use fileuri::internal::operation;
use fileuri::{Buffer, Converter};

/// A label that is safe to print: valid UTF-8, in which controls, direction controls and invalid
/// bytes stay escaped. A file's is its path, with `~` for the home directory and a capital drive.
/// Another URI is decoded but for its delimiters, and loses its password. It is not for reading
/// back. `file:///home/u/a%20b#L3` gives `~/a b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_display(
    converter: Option<&Converter>,
    uri: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    let uri = unsafe { input::uri(uri, len) };
    call::unary(converter, uri, out, operation::display)
}

/// A fully qualified path with `~` in the place of the setting `home`, which is found by key. Any
/// other path is unchanged. `/home/u/a.c` gives `~/a.c`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_fold_home(
    converter: Option<&Converter>,
    path: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    let path = unsafe { input::path(path, len) };
    call::unary(converter, path, out, operation::fold_home)
}

/// The path with the setting `home` in the place of a first name `~`. Any other path is unchanged.
/// `~/a.c` gives `/home/u/a.c`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_expand_home(
    converter: Option<&Converter>,
    path: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    let path = unsafe { input::path(path, len) };
    call::unary(converter, path, out, operation::expand_home)
}
