//! What every exported function does with its arguments and its result.
//!
//! Each function here asks for what the header asks of C callers: a pointer is NULL or valid.

use super::constants::{FILEURI_NUL_TERMINATED, FILEURI_OK, Status};
use super::guard::{catch, guard};
use crate::buffer::{Buffer, scratch};
use crate::converter::{Converter, DEFAULT, Operation};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::MAX_LIST_LEN;
use std::alloc::{self, Layout};
use std::ffi::c_char;
use std::slice;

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
    pub fn of(text: Option<&[u8]>) -> Self {
        text.map_or(Self { data: std::ptr::null(), len: 0 }, |text| Self {
            data: text.as_ptr().cast(),
            len: text.len(),
        })
    }

    /// The text, unless it has more than `limit` bytes. A length is judged before any byte is read.
    pub unsafe fn text<'a>(self, limit: usize) -> std::result::Result<&'a [u8], Error> {
        let len = match self.len {
            0 if self.data.is_null() => return Ok(&[]),
            _ if self.data.is_null() => return Err(ErrorKind::InvalidArgument.into()),
            // SAFETY: the caller gave a C string, and the search ends at its NUL or before.
            FILEURI_NUL_TERMINATED => unsafe { libc::strnlen(self.data, limit + 1) },
            len => len,
        };
        if len > limit {
            return Err(Error::new(ErrorKind::TooLong, limit));
        }
        // SAFETY: the caller gave `len` readable bytes.
        Ok(unsafe { slice::from_raw_parts(self.data.cast(), len) })
    }
}

/// The bytes of a C string, or `None` for NULL.
pub unsafe fn c_string<'a>(data: *const c_char) -> Result<Option<&'a [u8]>> {
    // SAFETY: the caller gave a C string.
    let text = (!data.is_null()).then(|| unsafe { Span { data, len: FILEURI_NUL_TERMINATED }.text(MAX_LIST_LEN) });
    text.transpose().map_err(|error| error.kind().into())
}

pub fn required<T>(argument: Option<T>) -> Result<T> {
    argument.ok_or(ErrorKind::InvalidArgument.into())
}

#[inline(always)]
pub fn or_default(converter: Option<&Converter>) -> &Converter {
    converter.unwrap_or(&DEFAULT)
}

#[inline(always)]
pub fn status(result: std::result::Result<(), Error>) -> Status {
    result.map_or_else(|error| error.kind() as Status, |()| FILEURI_OK)
}

/// Runs a call that has no buffer.
pub fn run(body: impl FnOnce() -> Result) -> Status {
    status(guard(body).map_err(|fault| fault.kind.into()))
}

/// Runs a call that answers through a pointer. After a failure, the answer is `unset`.
pub unsafe fn answer<T>(out: *mut T, unset: T, body: impl FnOnce() -> Result<T>) -> Status {
    if out.is_null() {
        return ErrorKind::InvalidArgument as Status;
    }
    let (value, code) = guard(body).map_or_else(|fault| (unset, fault.kind as Status), |value| (value, FILEURI_OK));
    // SAFETY: the caller gave writable memory, which need not be initialised.
    unsafe { out.write(value) };
    code
}

impl Span {
    /// The text, if it has a length within `limit` and lies apart from `out`.
    #[inline(always)]
    unsafe fn usual<'a>(self, limit: usize, out: &Buffer) -> Option<&'a [u8]> {
        if self.len > limit || self.data.is_null() || out.overlaps(self.data.addr(), self.len) {
            return None;
        }
        // SAFETY: the caller gave `len` readable bytes, and nothing writes to them.
        Some(unsafe { slice::from_raw_parts(self.data.cast(), self.len) })
    }
}

/// [`produce`], with the usual call in line. A result is at most `growth` times its input, and a little.
#[inline(always)]
pub unsafe fn produce_in_line(
    converter: Option<&Converter>,
    input: Span,
    out: Option<&mut Buffer>,
    (limit, growth): (usize, usize),
    operation: Operation,
) -> Status {
    let Some(out) = out else { return ErrorKind::InvalidArgument as Status };
    // SAFETY: the arguments are the caller's.
    match unsafe { input.usual(limit, out) } {
        Some(text) if out.is_warm() || !out.has_storage() => {
            let operation = |out: &mut Buffer| {
                if !out.has_storage() {
                    guard(|| out.expect(growth * text.len()))?
                }
                catch(|| operation(or_default(converter), text, out))
            };
            out.refill(text, operation).map_or(FILEURI_OK, |kind| kind as Status)
        }
        // SAFETY: as above.
        _ => unsafe { produce(converter, input, Some(out), limit, operation) },
    }
}

/// Runs an operation on one input.
#[inline(never)]
pub unsafe fn produce(
    converter: Option<&Converter>,
    input: Span,
    out: Option<&mut Buffer>,
    limit: usize,
    operation: Operation,
) -> Status {
    let converter = or_default(converter);
    let Some(out) = out else { return ErrorKind::InvalidArgument as Status };
    // SAFETY: the arguments are the caller's.
    unsafe {
        match input.usual(limit, out) {
            Some(input) => status(out.fill(&[input], |out| guard(|| operation(converter, input, out)))),
            None => produce_from(&[input], limit, Some(out), &|[input, _], out| operation(converter, input, out)),
        }
    }
}

/// Runs an operation on up to two inputs. One that lies in the output buffer is copied first.
#[inline(never)]
pub unsafe fn produce_from(
    inputs: &[Span],
    limit: usize,
    out: Option<&mut Buffer>,
    operation: &dyn Fn([&[u8]; 2], &mut Buffer) -> Result,
) -> Status {
    let Some(out) = out else { return ErrorKind::InvalidArgument as Status };
    let mut texts = [&[][..]; 2];
    for (text, input) in texts.iter_mut().zip(inputs) {
        // SAFETY: the input is the caller's.
        match unsafe { input.text(limit) } {
            Ok(bytes) => *text = bytes,
            Err(error) => return status(Err(out.fail(error))),
        }
    }
    scratch!(copies);
    if texts.iter().any(|text| out.overlaps(text.as_ptr().addr(), text.len())) {
        if let Err(fault) = texts.iter().try_for_each(|text| copies.extend(text)) {
            return status(Err(out.fail(fault.kind.into())));
        }
        let mut rest = &copies[..];
        for text in &mut texts {
            (*text, rest) = rest.split_at(text.len());
        }
    }
    status(out.fill(&texts[..inputs.len()], |out| guard(|| operation(texts, out))))
}

/// `Box::new` for a type that is not empty, with an error where that would abort.
pub fn try_box<T>(value: T) -> Result<Box<T>> {
    const { assert!(size_of::<T>() > 0) };
    // SAFETY: the layout is not empty, and a box takes over memory that has its type's layout.
    unsafe {
        let memory = alloc::alloc(Layout::new::<T>()).cast::<T>();
        if memory.is_null() {
            return Err(ErrorKind::OutOfMemory.into());
        }
        memory.write(value);
        Ok(Box::from_raw(memory))
    }
}
