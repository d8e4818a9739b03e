//! What every exported function does with its arguments and its result.
//!
//! Each function here asks for what the header asks of C callers: a pointer is NULL or valid.

extern crate alloc;

use super::constants::{FILEURI_ERR_INVALID_ARGUMENT, FILEURI_NUL_TERMINATED, FILEURI_OK, Status};
pub use alloc::boxed::Box;
use core::alloc::Layout;
use core::ffi::c_char;
use core::slice;
use fileuri::internal::{DEFAULT, Operation, Result};
use fileuri::{Buffer, Converter, Error, ErrorKind, MAX_LIST_LEN, scratch};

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
        text.map_or(
            Self {
                data: core::ptr::null(),
                len: 0,
            },
            |text| Self {
                data: text.as_ptr().cast(),
                len: text.len(),
            },
        )
    }
}

/// An argument that is text, and the most bytes that it may have.
#[derive(Clone, Copy)]
pub struct Input {
    data: *const c_char,
    len: usize,
    limit: usize,
}

impl Input {
    pub fn path(data: *const c_char, len: usize) -> Self {
        Self {
            data,
            len,
            limit: fileuri::MAX_PATH_LEN,
        }
    }

    pub fn uri(data: *const c_char, len: usize) -> Self {
        Self {
            data,
            len,
            limit: fileuri::MAX_URI_LEN,
        }
    }

    pub fn list(data: *const c_char, len: usize) -> Self {
        Self {
            data,
            len,
            limit: MAX_LIST_LEN,
        }
    }

    /// A length is judged before any byte is read.
    #[inline]
    pub unsafe fn text<'a>(self) -> core::result::Result<&'a [u8], Error> {
        let mut len = self.len;
        if self.data.is_null() {
            return if len == 0 {
                Ok(&[])
            } else {
                Err(ErrorKind::InvalidArgument.into())
            };
        }
        if len == FILEURI_NUL_TERMINATED {
            // SAFETY: the caller gave a C string, and the search ends at its NUL or before.
            len = unsafe { strnlen(self.data, self.limit + 1) };
        }
        if len > self.limit {
            return Err(Error::new(ErrorKind::TooLong, self.limit));
        }
        // SAFETY: the caller gave `len` readable bytes.
        Ok(unsafe { slice::from_raw_parts(self.data.cast(), len) })
    }
}

#[cfg(any(unix, windows))]
use libc::strnlen;

#[cfg(not(any(unix, windows)))]
unsafe fn strnlen(text: *const c_char, limit: usize) -> usize {
    // SAFETY: no byte after the NUL is read.
    (0..limit)
        .take_while(|&at| unsafe { text.add(at).read() } != 0)
        .count()
}

/// The bytes of a C string, or `None` for NULL.
pub unsafe fn c_string<'a>(data: *const c_char) -> Result<Option<&'a [u8]>> {
    // SAFETY: the caller gave a C string.
    Ok((!data.is_null())
        .then(|| unsafe { Input::list(data, FILEURI_NUL_TERMINATED).text() })
        .transpose()?)
}

pub fn required<T>(argument: Option<T>) -> Result<T> {
    argument.ok_or(ErrorKind::InvalidArgument.into())
}

#[inline]
pub fn or_default(converter: Option<&Converter>) -> &Converter {
    converter.unwrap_or(&DEFAULT)
}

#[inline]
pub fn status(result: core::result::Result<(), ErrorKind>) -> Status {
    result.map_or_else(|kind| kind as Status, |()| FILEURI_OK)
}

/// Runs a call that has no result.
pub fn run(body: impl FnOnce() -> Result) -> Status {
    status(body().map_err(|fault| fault.kind))
}

/// Runs a call that answers through a pointer. After a failure, the answer is `unset`.
pub unsafe fn answer<T>(out: *mut T, unset: T, body: impl FnOnce() -> Result<T>) -> Status {
    if out.is_null() {
        return FILEURI_ERR_INVALID_ARGUMENT;
    }
    let (value, code) = body().map_or_else(
        |fault| (unset, fault.kind as Status),
        |value| (value, FILEURI_OK),
    );
    // SAFETY: the caller gave writable memory, which need not be initialised.
    unsafe { out.write(value) };
    code
}

/// Runs a call that fills a buffer. This is the one way to do that: [`unary`] and [`binary`] are copies of it
/// that the calls share, and [`convert`] gives the two conversions copies of their own.
#[inline(always)]
pub unsafe fn produce<const N: usize>(
    inputs: [Input; N],
    out: Option<&mut Buffer>,
    operation: impl Fn([&[u8]; N], &mut Buffer) -> Result + Copy,
) -> Status {
    let Some(out) = out else {
        return FILEURI_ERR_INVALID_ARGUMENT;
    };
    let (mut texts, mut overlaps) = ([&[][..]; N], false);
    for (text, input) in texts.iter_mut().zip(&inputs) {
        // SAFETY: the input is the caller's.
        match unsafe { input.text() } {
            Ok(bytes) => *text = bytes,
            Err(error) => return out.fail(error) as Status,
        }
        overlaps |= out.overlaps(text.as_ptr().addr(), text.len());
    }
    if overlaps {
        return produce_from_copies(&{ texts }, out, &{ operation });
    }
    status(out.fill(texts, move |out| operation(texts, out)))
}

/// For inputs that lie in the output buffer.
#[cold]
#[inline(never)]
fn produce_from_copies<const N: usize>(
    &texts: &[&[u8]; N],
    out: &mut Buffer,
    operation: &dyn Fn([&[u8]; N], &mut Buffer) -> Result,
) -> Status {
    scratch!(copies);
    if let Err(error) = texts.iter().try_for_each(|text| copies.append(text)) {
        return out.fail(error) as Status;
    }
    let (mut texts, mut rest) = (texts, &**copies);
    for text in &mut texts {
        let Some(split) = rest.split_at_checked(text.len()) else {
            return out.fail(ErrorKind::Internal.into()) as Status;
        };
        (*text, rest) = split;
    }
    status(out.fill(texts, |out| operation(texts, out)))
}

#[inline(never)]
pub unsafe fn unary(
    converter: Option<&Converter>,
    input: Input,
    out: Option<&mut Buffer>,
    operation: Operation,
) -> Status {
    // SAFETY: the arguments are the caller's.
    unsafe {
        produce([input], out, |[text], out| {
            operation(or_default(converter), text, out)
        })
    }
}

#[inline(never)]
pub unsafe fn binary(
    converter: Option<&Converter>,
    inputs: [Input; 2],
    out: Option<&mut Buffer>,
    operation: fn(&Converter, &[u8], &[u8], &mut Buffer) -> Result,
) -> Status {
    // SAFETY: the arguments are the caller's.
    unsafe {
        produce(inputs, out, |[first, second], out| {
            operation(or_default(converter), first, second, out)
        })
    }
}

/// [`unary`], for a call that takes nanoseconds. The usual arguments get a copy of [`produce`] from which the compiler
/// drops what they rule out: measuring, copying, allocating and lent storage, and with them most of the stack frame.
#[inline(always)]
pub unsafe fn convert<const LIMIT: usize>(
    converter: Option<&Converter>,
    data: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
    operation: impl Fn(&Converter, &[u8], &mut Buffer) -> Result + Copy,
) -> Status {
    let is_usual = len <= LIMIT
        && !data.is_null()
        && out
            .as_ref()
            .is_some_and(|out| out.is_warm() && !out.overlaps(data.addr(), len));
    in_line_if(
        is_usual,
        (converter, data, len, out),
        #[inline(always)]
        move |converter, data, len, out| {
            let input = Input {
                data,
                len,
                limit: LIMIT,
            };
            // SAFETY: the arguments are the caller's.
            unsafe {
                produce([input], out, move |[text], out| {
                    operation(or_default(converter), text, out)
                })
            }
        },
    )
}

/// Runs `call` in line if `condition` holds, and else as a function of its own. Captured, the arguments would go
/// through memory.
#[inline(always)]
fn in_line_if<A, B, C, D>(
    condition: bool,
    (a, b, c, d): (A, B, C, D),
    call: impl Fn(A, B, C, D) -> Status,
) -> Status {
    #[inline(never)]
    fn out_of_line<A, B, C, D>(
        a: A,
        b: B,
        c: C,
        d: D,
        call: impl Fn(A, B, C, D) -> Status,
    ) -> Status {
        call(a, b, c, d)
    }
    if condition {
        call(a, b, c, d)
    } else {
        out_of_line(a, b, c, d, call)
    }
}

/// Asks whether the second input lies within the first.
#[inline(never)]
pub unsafe fn within(
    converter: Option<&Converter>,
    [outer, inner]: [Input; 2],
    yes: *mut bool,
    operation: fn(&Converter, &[u8], &[u8]) -> Result<bool>,
) -> Status {
    // SAFETY: the arguments are the caller's.
    unsafe {
        answer(yes, false, || {
            operation(or_default(converter), outer.text()?, inner.text()?)
        })
    }
}

/// `Box::new` for a type that is not empty, with an error where that would abort.
pub fn try_box<T>(value: T) -> Result<Box<T>> {
    const { assert!(size_of::<T>() > 0) };
    // SAFETY: the layout is not empty, and a box takes over memory that has its type's layout.
    unsafe {
        let memory = alloc::alloc::alloc(Layout::new::<T>()).cast::<T>();
        if memory.is_null() {
            return Err(ErrorKind::OutOfMemory.into());
        }
        memory.write(value);
        Ok(Box::from_raw(memory))
    }
}
