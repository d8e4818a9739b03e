//! Versions, statuses and buffers.

use super::constants::{FILEURI_OK, Status};
use core::ffi::c_char;
use core::slice;
use fileuri::internal::c_text;
use fileuri::{Buffer, ErrorKind};

/// The version of the library that is running, such as `1.1.0`. The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn fileuri_version() -> *const c_char {
    const { c_text(concat!(env!("CARGO_PKG_VERSION"), "\0")) }.as_ptr()
}

/// The name of a status, such as `FILEURI_ERR_NUL_BYTE`. The string is static and never NULL.
#[unsafe(no_mangle)]
pub extern "C" fn fileuri_status_name(status: Status) -> *const c_char {
    let other = if status == FILEURI_OK {
        c"FILEURI_OK"
    } else {
        c"FILEURI_UNKNOWN_STATUS"
    };
    ErrorKind::from_code(status)
        .map_or(other, ErrorKind::c_name)
        .as_ptr()
}

/// The cause of a status and what to do about it, in English. The string is static and never NULL.
#[unsafe(no_mangle)]
pub extern "C" fn fileuri_status_message(status: Status) -> *const c_char {
    let other = if status == FILEURI_OK {
        c"success"
    } else {
        c"this is not a status of this version of fileuri"
    };
    ErrorKind::from_code(status)
        .map_or(other, ErrorKind::c_message)
        .as_ptr()
}

/// Starts a buffer on your own storage, such as a stack array. It is used while the result and its NUL
/// fit; a longer result moves to the heap, so free the buffer as usual. `buffer` need not be
/// initialised, and is not freed first. The storage is not touched until the first result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_buffer_lend(
    buffer: *mut Buffer,
    storage: *mut c_char,
    capacity: usize,
) {
    if buffer.is_null() {
        return;
    }
    // SAFETY: `buffer` is writable, and the caller lends `capacity` bytes for as long as it is used.
    unsafe {
        if storage.is_null() || capacity == 0 || capacity > isize::MAX as usize {
            return buffer.write(Buffer::new());
        }

        buffer.write(Buffer::with_storage(slice::from_raw_parts_mut(
            storage.cast(),
            capacity,
        )));
    }
}

/// Frees what a buffer has allocated, and leaves it all zeros: fit to be used or freed again.
#[unsafe(no_mangle)]
pub extern "C" fn fileuri_buffer_free(buffer: Option<&mut Buffer>) {
    drop(buffer.map(core::mem::take));
}
