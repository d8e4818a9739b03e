//! URIs: their spelling, their references, and walking from one to another.

use super::constants::Status;
use super::{call, input};
use core::ffi::c_char;
use fileuri::internal::operation;
use fileuri::{Buffer, Converter};

/// One spelling for a URI. `file:/c%3a/x/../%7ea#L1` gives `file:///C:/~a#L1`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_canonical(
    converter: Option<&Converter>,
    uri: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    let uri = unsafe { input::uri(uri, len) };
    call::unary(converter, uri, out, operation::canonical)
}

/// The target of a reference, by RFC 3986 and for any scheme. It never climbs above a drive or a
/// share. `file:///a/b/c` and `../d` give `file:///a/d`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_resolve(
    converter: Option<&Converter>,
    base: *const c_char,
    base_len: usize,
    reference: *const c_char,
    reference_len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    let base = unsafe { input::uri(base, base_len) };
    // SAFETY: as above.
    let reference = unsafe { input::uri(reference, reference_len) };
    call::binary(converter, [base, reference], out, operation::resolve)
}

/// The reference that resolves against `base` to `target`, or `target` if their roots differ.
/// `file:///a/b/c` and `file:///a/d` give `../d`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_relative(
    converter: Option<&Converter>,
    base: *const c_char,
    base_len: usize,
    target: *const c_char,
    target_len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    let base = unsafe { input::uri(base, base_len) };
    // SAFETY: as above.
    let target = unsafe { input::uri(target, target_len) };
    call::binary(converter, [base, target], out, operation::relative)
}

/// The URI of the relative `path` below the URI `directory`, of any scheme. Dot segments stop at
/// the root. Another kind of path is `FILEURI_ERR_INVALID_ARGUMENT`. `file:///a` and `b#.c` give
/// `file:///a/b%23.c`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_uri_join(
    converter: Option<&Converter>,
    directory: *const c_char,
    directory_len: usize,
    path: *const c_char,
    path_len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    let directory = unsafe { input::uri(directory, directory_len) };
    // SAFETY: as above.
    let path = unsafe { input::path(path, path_len) };
    call::binary(converter, [directory, path], out, operation::uri_join)
}

/// The URI of the directory above, ending in a slash. A root is its own parent.
/// `sftp://host/a/b#c` gives `sftp://host/a/`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_uri_parent(
    converter: Option<&Converter>,
    uri: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    let uri = unsafe { input::uri(uri, len) };
    call::unary(converter, uri, out, operation::uri_parent)
}

/// The last name of a URI of any scheme, decoded. An escaped separator or NUL is refused, and a
/// root's name is empty. `file:///a/b%20c?q` gives `b c`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_uri_name(
    converter: Option<&Converter>,
    uri: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    let uri = unsafe { input::uri(uri, len) };
    call::unary(converter, uri, out, operation::uri_name)
}
