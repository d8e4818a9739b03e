//! UTF-16, for `wchar_t` on Windows, Qt, Java and C#.

use super::call::{Input, or_default, status, unary};
use super::constants::{FILEURI_ERR_INVALID_ARGUMENT, FILEURI_NUL_TERMINATED, Status};
use core::ffi::c_char;
use fileuri::internal::{self as operation, Operation};
use fileuri::{Buffer, Converter, Error, ErrorKind, MAX_PATH_LEN, MAX_URI_LEN, scratch};

/// Appends the WTF-8 of `len` units at `text`, if they are no more than `limit`.
unsafe fn decode(
    text: *const u16,
    len: usize,
    limit: usize,
    out: &mut Buffer,
) -> Result<(), Error> {
    if text.is_null() && len != 0 {
        return Err(ErrorKind::InvalidArgument.into());
    }
    // SAFETY: the caller gave `len` units, or units up to a NUL; no index below passes either end.
    let unit = |index: usize| unsafe { text.add(index).read_unaligned() };
    let len = if len == FILEURI_NUL_TERMINATED {
        (0..=limit).take_while(|&index| unit(index) != 0).count()
    } else {
        len
    };
    if len > limit {
        return Err(Error::new(ErrorKind::TooLong, limit));
    }
    operation::from_utf16((0..len).map(unit), out).map_err(|fault| fault.kind.into())
}

/// Runs `operation` on the WTF-8 of UTF-16 text, and gives an error's offset in units.
unsafe fn produce_from_utf16(
    converter: Option<&Converter>,
    (text, len, limit): (*const u16, usize, usize),
    out: Option<&mut Buffer>,
    operation: Operation,
) -> Status {
    let Some(out) = out else {
        return FILEURI_ERR_INVALID_ARGUMENT;
    };
    scratch!(bytes);
    // SAFETY: the text is the caller's.
    if let Err(error) = unsafe { decode(text, len, limit, bytes) } {
        return out.fail(error) as Status;
    }
    status(
        out.fill([bytes], |out| operation(or_default(converter), bytes, out))
            .map_err(|kind| match bytes.get(..out.error_offset()) {
                Some(before) => out.fail(Error::new(kind, operation::utf16_len(before))),
                None => out.fail(ErrorKind::Internal.into()),
            }),
    )
}

/// As `fileuri_from_path`, for a path in UTF-16. `len` and `error_offset` count units. The URI is bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_from_path_utf16(
    converter: Option<&Converter>,
    path: *const u16,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe {
        produce_from_utf16(
            converter,
            (path, len, MAX_PATH_LEN),
            out,
            operation::from_path,
        )
    }
}

/// As `fileuri_to_path`, with the path in UTF-16: `(const uint16_t *)out->data` has `out->len / 2`
/// units, and then a NUL unit. Storage that you lend must be aligned for `uint16_t`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_to_path_utf16(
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
            operation::to_path_utf16,
        )
    }
}

/// UTF-16 as the WTF-8 that the other calls take. An unpaired surrogate survives. `len` counts units.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_utf16_to_wtf8(
    text: *const u16,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe { produce_from_utf16(None, (text, len, MAX_URI_LEN), out, operation::wtf8_copy) }
}

/// WTF-8 as UTF-16, in the form that `fileuri_to_path_utf16` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_wtf8_to_utf16(
    text: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe {
        unary(None, Input::uri(text, len), out, |_, text, out| {
            operation::to_utf16(text, out)
        })
    }
}
