//! Identity.

use super::call::{Input, unary, within};
use super::constants::Status;
use core::ffi::c_char;
use fileuri::{Buffer, Converter, internal as operation};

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
    unsafe { unary(converter, Input::path(path, len), out, operation::path_key) }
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
    unsafe { unary(converter, Input::uri(uri, len), out, operation::uri_key) }
}

/// The key of a URI of any scheme: `fileuri_uri_key` where that answers. Otherwise the case of scheme and host,
/// the spelling of escapes, dot segments, a final slash and the fragment do not count, and the query does.
/// `sftp://HOST/x/../%61` and `sftp://host/a` have the same one. Text with no scheme is refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_document_key(
    converter: Option<&Converter>,
    uri: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe {
        unary(
            converter,
            Input::uri(uri, len),
            out,
            operation::document_key,
        )
    }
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
    let inputs = [
        Input::path(directory, directory_len),
        Input::path(path, path_len),
    ];
    // SAFETY: the pointers are as the header asks.
    unsafe { within(converter, inputs, yes, operation::is_within) }
}

/// As `fileuri_is_within`, for URIs of any scheme, by `fileuri_document_key` and with queries left out.
/// `file:///a/b` is within `file:///a`; `file:///a/%2E%2E/b` is not.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_uri_is_within(
    converter: Option<&Converter>,
    directory: *const c_char,
    directory_len: usize,
    uri: *const c_char,
    uri_len: usize,
    yes: *mut bool,
) -> Status {
    let inputs = [
        Input::uri(directory, directory_len),
        Input::uri(uri, uri_len),
    ];
    // SAFETY: the pointers are as the header asks.
    unsafe { within(converter, inputs, yes, operation::uri_is_within) }
}
