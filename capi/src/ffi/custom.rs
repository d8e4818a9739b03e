//! Styles that a C program registers.

use super::call::{Box, Input, Span, c_string, required, run, try_box};
use super::constants::{FILEURI_OK, Status};
use core::ffi::{c_char, c_void};
use fileuri::internal::{self, Registered, with_slice};
use fileuri::{Buffer, Converter, CustomStyle, Error, ErrorKind, Segments, scratch};

/// Splits a path of your style by calling `fileuri_segments_push` for each segment. `path` is
/// NUL-terminated and not empty. On failure, return a status, and set `*error_offset` if you can.
///
/// Segments are those of a URI's path, unescaped. An absolute path starts with an empty segment and a
/// directory ends with one; `.` and `..` mean what they do in a URI.
pub type SplitFn = Option<
    unsafe extern "C" fn(
        context: *mut c_void,
        path: *const c_char,
        len: usize,
        segments: *mut Segments,
        error_offset: *mut usize,
    ) -> Status,
>;

/// Joins segments into a path of your style by calling `fileuri_buffer_append` on `path`. Return
/// `FILEURI_ERR_UNREPRESENTABLE` for what the style cannot express.
pub type JoinFn = Option<
    unsafe extern "C" fn(
        context: *mut c_void,
        segments: *const Span,
        count: usize,
        path: *mut Buffer,
    ) -> Status,
>;

#[derive(Clone, Copy)]
struct Callbacks {
    split: SplitFn,
    join: JoinFn,
    context: *mut c_void,
}

// SAFETY: the header asks that the callbacks are safe on any thread that uses the converter.
unsafe impl Send for Callbacks {}
// SAFETY: as above.
unsafe impl Sync for Callbacks {}

fn result(status: Status, offset: usize) -> Result<(), Error> {
    match status {
        FILEURI_OK => Ok(()),
        _ => Err(Error::new(
            ErrorKind::from_code(status).unwrap_or(ErrorKind::Unrepresentable),
            offset,
        )),
    }
}

impl CustomStyle for Callbacks {
    fn split(&self, path: &[u8], segments: &mut Segments) -> Result<(), Error> {
        scratch!(terminated);
        terminated.append(path)?;
        let (split, mut offset) = (self.split.ok_or(ErrorKind::InvalidArgument)?, 0);
        // SAFETY: the callback gets what its type promises, and the context is its own.
        let status = unsafe {
            split(
                self.context,
                terminated.as_c_string(),
                path.len(),
                segments,
                &mut offset,
            )
        };
        result(status, offset)
    }

    fn join(&self, segments: &[&[u8]], path: &mut Buffer) -> Result<(), Error> {
        let join = self.join.ok_or(ErrorKind::InvalidArgument)?;
        let spans = segments.iter().map(|segment| Span::of(Some(segment)));
        // SAFETY: as above.
        let status = with_slice(spans, Span::of(None), |spans| unsafe {
            join(self.context, spans.as_ptr(), spans.len(), path)
        });
        result(status.map_err(|fault| fault.kind)?, 0)
    }
}

impl Registered for Callbacks {
    fn duplicate(&self) -> internal::Result<Box<dyn Registered>> {
        Ok(try_box(*self)?)
    }
}

/// Adds a path style of your own, for the settings `style` and `os` to choose by `name`. From then on it
/// stands before any built-in or earlier style of that name. `context` goes to both callbacks, and must
/// outlive the converter and its clones. They run on the calling thread, and must not unwind. A status that they
/// return is the call's; an unknown number becomes `FILEURI_ERR_UNREPRESENTABLE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_converter_register_style(
    converter: Option<&mut Converter>,
    name: *const c_char,
    split: SplitFn,
    join: JoinFn,
    context: *mut c_void,
) -> Status {
    run(|| {
        // SAFETY: it is NULL or a C string.
        let name = required(unsafe { c_string(name) }?)?;
        required(split.and(join))?;
        required(converter)?.register(
            name,
            try_box(Callbacks {
                split,
                join,
                context,
            })?,
        )
    })
}

/// Adds one segment, from inside a `fileuri_split_fn`. The text is copied.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_segments_push(
    segments: Option<&mut Segments>,
    text: *const c_char,
    len: usize,
) -> Status {
    // SAFETY: the text is as the header asks.
    run(|| Ok(required(segments)?.push(unsafe { Input::path(text, len).text() }?)?))
}

/// Adds text to the end of a buffer, as a `fileuri_join_fn` does. A failure leaves the buffer as it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_buffer_append(
    buffer: Option<&mut Buffer>,
    text: *const c_char,
    len: usize,
) -> Status {
    run(|| {
        // SAFETY: the text is as the header asks.
        let (buffer, text) = (required(buffer)?, unsafe { Input::path(text, len).text() }?);
        Ok(if buffer.overlaps(text.as_ptr().addr(), text.len()) {
            scratch!(copy);
            copy.append(text).and_then(|()| buffer.append(copy))
        } else {
            buffer.append(text)
        }?)
    })
}
