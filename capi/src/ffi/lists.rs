//! `text/uri-list`.

use super::call::{Box, Input, Span, answer, or_default, required, status, try_box};
use super::constants::{FILEURI_ERR_INVALID_ARGUMENT, Status};
use core::ffi::c_char;
use fileuri::{Buffer, Converter, Error, ErrorKind, UriList, internal as operation, scratch};

/// One entry of a list. Its texts are NUL-terminated, and live as long as the list.
#[repr(C)]
pub struct CListEntry {
    /// The line, trimmed. A list in UTF-16 gives UTF-8.
    uri: Span,
    /// The path, or NULL `data` if `status` is a failure.
    path: Span,
    /// The line's number, from 1.
    line: usize,
    /// After a failure: the offset in `uri` of the byte at fault.
    error_offset: usize,
    /// Whether this entry has a path.
    status: Status,
}

/// Reads a `text/uri-list` into a new list, which you free. It takes any line ends, comments, blank
/// lines, a byte-order mark, UTF-16 or UTF-32 (give `len` in bytes) and a trailing NUL. A bad entry has
/// a status of its own, and does not fail the call.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_uri_list_read(
    converter: Option<&Converter>,
    text: *const c_char,
    len: usize,
    list: *mut Option<Box<UriList>>,
) -> Status {
    let text = Input::list(text, len);
    // SAFETY: the pointers are as the header asks.
    unsafe {
        answer(list, None, || {
            try_box(operation::read_list(or_default(converter), text.text()?)?).map(Some)
        })
    }
}

/// How many entries a list has. NULL has none.
#[unsafe(no_mangle)]
pub extern "C" fn fileuri_uri_list_count(list: Option<&UriList>) -> usize {
    list.map_or(0, UriList::len)
}

/// The entry at `index`, from 0. The call fails only for NULL or an index past the end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_uri_list_get(
    list: Option<&UriList>,
    index: usize,
    entry: *mut CListEntry,
) -> Status {
    let none = Span::of(None);
    let unset = CListEntry {
        uri: none,
        path: none,
        line: 0,
        error_offset: 0,
        status: FILEURI_ERR_INVALID_ARGUMENT,
    };
    let get = || {
        let entry = required(required(list)?.get(index))?;
        Ok(CListEntry {
            uri: Span::of(Some(entry.uri)),
            path: Span::of(entry.path.ok()),
            line: entry.line,
            error_offset: entry.path.err().map_or(0, Error::offset),
            status: status(entry.path.map(drop).map_err(Error::kind)),
        })
    };
    // SAFETY: the pointer is as the header asks.
    unsafe { answer(entry, unset, get) }
}

/// Frees a list. NULL is allowed.
#[unsafe(no_mangle)]
pub extern "C" fn fileuri_uri_list_free(list: Option<Box<UriList>>) {
    drop(list);
}

/// Writes a `text/uri-list`: the absolute URI of each path, and CRLF after each. If a path is refused,
/// its index goes to `failed_index`, which may be NULL, and `error_offset` is into that path.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_uri_list_write(
    converter: Option<&Converter>,
    paths: *const Span,
    count: usize,
    failed_index: *mut usize,
    out: Option<&mut Buffer>,
) -> Status {
    let Some(out) = out else {
        return FILEURI_ERR_INVALID_ARGUMENT;
    };
    if paths.is_null() && count > 0 {
        return out.fail(ErrorKind::InvalidArgument.into()) as Status;
    }
    // The paths may lie in `out`, so the list is built apart.
    scratch!(list);
    for index in 0..count {
        // SAFETY: `paths` has `count` spans, each as the header asks.
        let path = unsafe {
            let Span { data, len } = paths.add(index).read();
            Input::path(data, len).text()
        };
        let appended = path.and_then(|path| {
            operation::append_list_line(or_default(converter), path, list)
                .map_err(|fault| fault.locate(&[path]))
        });
        if let Err(error) = appended {
            if !failed_index.is_null() {
                // SAFETY: it is writable.
                unsafe { failed_index.write(index) };
            }
            return out.fail(error) as Status;
        }
    }
    status(out.fill([], |out| Ok(out.append(list)?)))
}
