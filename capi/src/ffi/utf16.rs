//! UTF-16, for `wchar_t` on Windows, Qt, Java and C#.

use super::call::{self, or_default};
use super::constants::{FILEURI_ERR_INVALID_ARGUMENT, FILEURI_NUL_TERMINATED, FILEURI_OK, Status};
use super::input;
use super::memory::stack_storage;
use core::ffi::c_char;
use fileuri::internal::{self, Operation, operation};
use fileuri::{Buffer, Converter, Error, ErrorKind, MAX_PATH_LEN, MAX_URI_LEN};

/// As `fileuri_from_path`, for a path in UTF-16. `len` and `error_offset` count units. The URI is
/// bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_from_path_utf16(
    converter: Option<&Converter>,
    path: *const u16,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    let path = unsafe { units(path, len, MAX_PATH_LEN) };
    unary_on_units(converter, path, out, operation::from_path)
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
    let uri = unsafe { input::uri(uri, len) };
    call::unary(converter, uri, out, operation::to_path_utf16)
}

/// UTF-16 as the WTF-8 that the other calls take. An unpaired surrogate survives. `len` counts
/// units.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_utf16_to_wtf8(
    text: *const u16,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    let text = unsafe { units(text, len, MAX_URI_LEN) };
    unary_on_units(None, text, out, operation::wtf8_copy)
}

/// WTF-8 as UTF-16, in the form that `fileuri_to_path_utf16` gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_wtf8_to_utf16(
    text: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    let text = unsafe { input::uri(text, len) };
    call::unary(None, text, out, |_, text, out| {
        operation::to_utf16(text, out)
    })
}

/// As `input::text`, for UTF-16. The units need not be aligned, so they are not a slice.
unsafe fn units(
    data: *const u16,
    len: usize,
    limit: usize,
) -> Result<impl Iterator<Item = u16>, Error> {
    if data.is_null() && len != 0 {
        return Err(ErrorKind::InvalidArgument.into());
    }
    // SAFETY: the caller gave `len` units, or units up to a NUL. No index below passes either end.
    let unit = move |index: usize| unsafe { data.add(index).read_unaligned() };
    let len = match len {
        FILEURI_NUL_TERMINATED => (0..=limit).take_while(|&index| unit(index) != 0).count(),
        len => len,
    };
    if len > limit {
        return Err(Error::new(ErrorKind::TooLong, limit));
    }
    Ok((0..len).map(unit))
}

/// As `call::unary`, for an input in UTF-16. The operation gets it as WTF-8.
fn unary_on_units(
    converter: Option<&Converter>,
    units: Result<impl Iterator<Item = u16>, Error>,
    out: Option<&mut Buffer>,
    operation: Operation,
) -> Status {
    let Some(out) = out else {
        return FILEURI_ERR_INVALID_ARGUMENT;
    };
    let units = match units {
        Ok(units) => units,
        Err(error) => return call::fail(out, error),
    };
    let mut storage = stack_storage();
    let mut text = Buffer::with_storage(&mut storage);
    if let Err(fault) = operation::from_utf16(units, &mut text) {
        return call::fail(out, fault.kind.into());
    }
    let filled = internal::fill(out, [&text], |out| {
        operation(or_default(converter), &text, out)
    });
    match filled {
        Ok(()) => FILEURI_OK,
        Err(kind) => {
            let error = Error::new(kind, internal::error_offset(out));
            call::fail(out, with_offset_in_units(error, &text))
        }
    }
}

/// Turns an offset in the bytes of `text` into one in its UTF-16 units.
fn with_offset_in_units(error: Error, text: &[u8]) -> Error {
    match text.get(..error.offset()) {
        Some(before) => Error::new(error.kind(), operation::utf16_len(before)),
        None => ErrorKind::Internal.into(),
    }
}
