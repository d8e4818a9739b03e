//! Roots, full paths and identity.

use super::call::{Span, answer, or_default, produce};
use super::constants::FILEURI_KIND_RELATIVE;
use super::constants::Status;
use crate::buffer::Buffer;
use crate::converter::Converter;
use crate::limits::{MAX_PATH_LEN, MAX_URI_LEN};
use std::ffi::c_char;

/// The absolute, normalised path. No link is followed. `C:/a/../b. ` gives `C:\b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_full_path(
    converter: Option<&Converter>,
    path: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe { produce(converter, Span { data: path, len }, out, MAX_PATH_LEN, Converter::write_full_path) }
}

/// The root as written: `C:\`, `C:`, `\`, `\\server\share`, `\\?\C:\`, `/` or nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_path_root(
    converter: Option<&Converter>,
    path: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe { produce(converter, Span { data: path, len }, out, MAX_PATH_LEN, Converter::write_root) }
}

/// What a path depends on, as a `FILEURI_KIND_` constant. `C:a` is `FILEURI_KIND_DRIVE_RELATIVE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_path_kind(
    converter: Option<&Converter>,
    path: *const c_char,
    len: usize,
    kind: *mut i32,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe {
        answer(kind, FILEURI_KIND_RELATIVE, || {
            Ok(or_default(converter).kind(Span { data: path, len }.text(MAX_PATH_LEN)?)? as i32)
        })
    }
}

/// Whether a path is independent of every current directory. `C:\a` is; `\a` and `C:a` are not.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_is_fully_qualified(
    converter: Option<&Converter>,
    path: *const c_char,
    len: usize,
    yes: *mut bool,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe {
        answer(yes, false, || {
            Ok(or_default(converter).kind(Span { data: path, len }.text(MAX_PATH_LEN)?)?.is_fully_qualified())
        })
    }
}

/// Bytes that are equal just when two paths name the same file, as `C:\A` and `\\?\c:\a` do.
/// A key is for hash maps, not for storage: its bytes may change between releases.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_path_key(
    converter: Option<&Converter>,
    path: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe { produce(converter, Span { data: path, len }, out, MAX_PATH_LEN, Converter::write_path_key) }
}

/// The key of the path of a URI. `file:///c%3A/a+b` and `file:///C:/a%2Bb` have the same one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_uri_key(
    converter: Option<&Converter>,
    uri: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe { produce(converter, Span { data: uri, len }, out, MAX_URI_LEN, Converter::write_uri_key) }
}

/// Whether `path` is `directory` or lies below it, by key and on whole segments.
/// `/a/b` is within `/a`; `/ab` and `/a/../b` are not. No link is followed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_is_within(
    converter: Option<&Converter>,
    directory: *const c_char,
    directory_len: usize,
    path: *const c_char,
    path_len: usize,
    yes: *mut bool,
) -> Status {
    let (directory, path) = (Span { data: directory, len: directory_len }, Span { data: path, len: path_len });
    // SAFETY: the pointers are as the header asks.
    unsafe {
        answer(yes, false, || or_default(converter).contains(directory.text(MAX_PATH_LEN)?, path.text(MAX_PATH_LEN)?))
    }
}
