//! Paths to URIs and back.

use super::call::{Span, or_default, produce, produce_from, produce_in_line};
use super::constants::Status;
use crate::buffer::Buffer;
use crate::converter::Converter;
use crate::limits::{MAX_PATH_LEN, MAX_URI_LEN};
use std::ffi::c_char;

/// The URI of a path, or a relative reference for a relative path.
/// `C:\a b` gives `file:///C:/a%20b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_from_path(
    converter: Option<&Converter>,
    path: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe { produce_in_line(converter, Span { data: path, len }, out, (MAX_PATH_LEN, 3), Converter::write_uri) }
}

/// As `fileuri_from_path`, ending in a slash. `/a` gives `file:///a/`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_from_dir(
    converter: Option<&Converter>,
    path: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe { produce(converter, Span { data: path, len }, out, MAX_PATH_LEN, Converter::write_dir_uri) }
}

/// The path of a URI or a relative reference. `file://server/share/a` gives `\\server\share\a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_to_path(
    converter: Option<&Converter>,
    uri: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe { produce_in_line(converter, Span { data: uri, len }, out, (MAX_URI_LEN, 1), Converter::read_uri) }
}

/// As `fileuri_to_path`, in the style's form for a directory. `file:///a` gives `/a/`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_to_dir(
    converter: Option<&Converter>,
    uri: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe { produce(converter, Span { data: uri, len }, out, MAX_URI_LEN, Converter::read_dir_uri) }
}

/// As `fileuri_from_path`, but a path that is not fully qualified is first resolved against the
/// current directory. In `/home`, `a` gives `file:///home/a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_absolute_uri(
    converter: Option<&Converter>,
    path: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe { produce(converter, Span { data: path, len }, out, MAX_PATH_LEN, Converter::write_absolute_uri) }
}

/// The URI of the current directory, ending in a slash: `file:///home/`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_cwd(converter: Option<&Converter>, out: Option<&mut Buffer>) -> Status {
    // SAFETY: there are no inputs.
    unsafe { produce_from(&[], 0, out, &|_, out| or_default(converter).write_cwd_uri(out)) }
}

/// A path in the style of `from`, rewritten in the style of `to`. POSIX `a/b` gives Mac `:a:b`.
/// A name that `to` cannot hold is `FILEURI_ERR_UNREPRESENTABLE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_translate(
    from: Option<&Converter>,
    to: Option<&Converter>,
    path: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    let (from, to) = (or_default(from), or_default(to));
    // SAFETY: the pointers are as the header asks.
    unsafe {
        produce_from(&[Span { data: path, len }], MAX_PATH_LEN, out, &|[path, _], out| {
            from.write_translated(to, path, out)
        })
    }
}
