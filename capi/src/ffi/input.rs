//! From C's pointers to slices.
//!
//! Each unsafe function here asks what the header asks of C callers: a pointer is NULL, or it
//! points to as much text as its length says, which lasts through the call.

use super::constants::FILEURI_NUL_TERMINATED;
use core::ffi::c_char;
use core::{ptr, slice};
use fileuri::{Error, ErrorKind, MAX_LIST_LEN, MAX_PATH_LEN, MAX_URI_LEN};

/// An argument that is text, or why it cannot be read.
pub type Input<'a> = Result<&'a [u8], Error>;

/// Text that is not a C string.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Span {
    /// The first byte.
    pub data: *const c_char,
    /// The length in bytes.
    pub len: usize,
}

impl Span {
    /// cbindgen:ignore
    pub const ABSENT: Self = Self {
        data: ptr::null(),
        len: 0,
    };

    pub fn of(text: &[u8]) -> Self {
        Self {
            data: text.as_ptr().cast(),
            len: text.len(),
        }
    }

    pub fn of_optional(text: Option<&[u8]>) -> Self {
        text.map_or(Self::ABSENT, Self::of)
    }
}

pub unsafe fn path<'a>(data: *const c_char, len: usize) -> Input<'a> {
    // SAFETY: the caller vouches for the text.
    unsafe { text(data, len, MAX_PATH_LEN) }
}

pub unsafe fn uri<'a>(data: *const c_char, len: usize) -> Input<'a> {
    // SAFETY: the caller vouches for the text.
    unsafe { text(data, len, MAX_URI_LEN) }
}

pub unsafe fn list<'a>(data: *const c_char, len: usize) -> Input<'a> {
    // SAFETY: the caller vouches for the text.
    unsafe { text(data, len, MAX_LIST_LEN) }
}

/// The bytes of a C string, or `None` for NULL.
pub unsafe fn c_string<'a>(data: *const c_char) -> Result<Option<&'a [u8]>, Error> {
    if data.is_null() {
        return Ok(None);
    }
    // SAFETY: the caller gave a C string.
    unsafe { text(data, FILEURI_NUL_TERMINATED, MAX_LIST_LEN) }.map(Some)
}

/// Text of at most `limit` bytes. A length is judged before any byte is read.
#[inline]
pub unsafe fn text<'a>(data: *const c_char, len: usize, limit: usize) -> Input<'a> {
    if data.is_null() {
        return match len {
            0 => Ok(&[]),
            _ => Err(ErrorKind::InvalidArgument.into()),
        };
    }
    let len = match len {
        // SAFETY: the caller gave a C string, and the search ends at its NUL or before.
        FILEURI_NUL_TERMINATED => unsafe { strnlen(data, limit + 1) },
        len => len,
    };
    if len > limit {
        return Err(Error::new(ErrorKind::TooLong, limit));
    }
    // SAFETY: the caller gave `len` readable bytes.
    Ok(unsafe { slice::from_raw_parts(data.cast(), len) })
}

#[cfg(any(unix, windows))]
use libc::strnlen;

#[cfg(not(any(unix, windows)))]
unsafe fn strnlen(text: *const c_char, limit: usize) -> usize {
    // SAFETY: no byte after the NUL is read.
    let is_text = |&index: &usize| unsafe { text.add(index).read() } != 0;
    (0..limit).take_while(is_text).count()
}
