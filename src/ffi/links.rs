//! URIs as links: their spelling, parts, references and positions.

use super::call::{Span, answer, or_default, produce, produce_from, required};
use super::constants::Status;
use super::constants::{FILEURI_POSITION_BARE, FILEURI_POSITION_COMMA, FILEURI_POSITION_LETTER};
use crate::buffer::Buffer;
use crate::converter::Converter;
use crate::limits::MAX_URI_LEN;
use crate::{Parts, Position, PositionForm};
use std::ffi::c_char;
use std::num::NonZeroU32;

/// The parts of a URI, still escaped and without their delimiters. An absent part has NULL `data`.
#[repr(C)]
pub struct CParts {
    /// What comes before the first colon.
    scheme: Span,
    /// All between the two slashes and the path: empty for `file:///a`, absent for `file:/a`.
    host: Span,
    /// The path, which may be empty.
    path: Span,
    /// What follows `?`.
    query: Span,
    /// What follows `#`.
    fragment: Span,
}

/// A place in a text file. Both numbers count from 1, and 0 means that there is none.
#[repr(C)]
pub struct CPosition {
    /// The line.
    line: u32,
    /// The column.
    column: u32,
}

/// One spelling for a URI. `file:/c%3a/x/../%7ea#L1` gives `file:///C:/~a#L1`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_canonical(
    converter: Option<&Converter>,
    uri: *const c_char,
    len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe { produce(converter, Span { data: uri, len }, out, MAX_URI_LEN, Converter::write_canonical) }
}

/// The target of a reference, by RFC 3986 and for any scheme. It never climbs above a drive or a
/// share. `file:///a/b/c` and `../d` give `file:///a/d`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_resolve(
    converter: Option<&Converter>,
    base: *const c_char,
    base_len: usize,
    reference: *const c_char,
    reference_len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    let inputs = [Span { data: base, len: base_len }, Span { data: reference, len: reference_len }];
    // SAFETY: the pointers are as the header asks.
    unsafe {
        produce_from(&inputs, MAX_URI_LEN, out, &|[base, reference], out| {
            or_default(converter).write_resolved(base, reference, out)
        })
    }
}

/// The reference that resolves against `base` to `target`, or `target` if their roots differ.
/// `file:///a/b/c` and `file:///a/d` give `../d`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_relative(
    converter: Option<&Converter>,
    base: *const c_char,
    base_len: usize,
    target: *const c_char,
    target_len: usize,
    out: Option<&mut Buffer>,
) -> Status {
    let inputs = [Span { data: base, len: base_len }, Span { data: target, len: target_len }];
    // SAFETY: the pointers are as the header asks.
    unsafe {
        produce_from(&inputs, MAX_URI_LEN, out, &|[base, target], out| {
            or_default(converter).write_relative(base, target, out)
        })
    }
}

/// Splits a URI of any scheme, without allocating. The parts point into `uri`.
/// `file://server/a?q#f` has the host `server`, the path `/a`, the query `q` and the fragment `f`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_split(uri: *const c_char, len: usize, parts: *mut CParts) -> Status {
    let spans = |[scheme, host, path, query, fragment]: [Span; 5]| CParts { scheme, host, path, query, fragment };
    // SAFETY: the pointers are as the header asks.
    unsafe {
        answer(parts, spans([Span::of(None); 5]), || {
            let parts = Parts::split(Span { data: uri, len }.text(MAX_URI_LEN)?)?;
            Ok(spans([parts.scheme, parts.host, Some(parts.path), parts.query, parts.fragment].map(Span::of)))
        })
    }
}

/// The position in a URI's fragment: `#L10`, `#L10,5`, `#L10C5` or `#10`. A range such as `#L10-L20`
/// gives its start. Any other fragment, or none, gives line 0 and `FILEURI_OK`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_read_position(uri: *const c_char, len: usize, position: *mut CPosition) -> Status {
    // SAFETY: the pointers are as the header asks.
    unsafe {
        answer(position, CPosition { line: 0, column: 0 }, || {
            let found = Position::read(Span { data: uri, len }.text(MAX_URI_LEN)?)?;
            let column = found.and_then(|found| found.column).map_or(0, NonZeroU32::get);
            Ok(CPosition { line: found.map_or(0, |found| found.line.get()), column })
        })
    }
}

/// A URI with a position in the place of its fragment. `line` is at least 1, and a `column` of 0 is
/// left out. `form` is a `FILEURI_POSITION_` constant. `file:///a`, 10 and 5 give `file:///a#L10,5`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fileuri_write_position(
    uri: *const c_char,
    len: usize,
    line: u32,
    column: u32,
    form: i32,
    out: Option<&mut Buffer>,
) -> Status {
    let form = match form {
        FILEURI_POSITION_COMMA => Some(PositionForm::Comma),
        FILEURI_POSITION_LETTER => Some(PositionForm::Letter),
        FILEURI_POSITION_BARE => Some(PositionForm::Bare),
        _ => None,
    };
    let position = NonZeroU32::new(line).map(|line| Position { line, column: NonZeroU32::new(column) });
    // SAFETY: the pointers are as the header asks.
    unsafe {
        produce_from(&[Span { data: uri, len }], MAX_URI_LEN, out, &|[uri, _], out| {
            required(position)?.append_to(uri, required(form)?, out)
        })
    }
}
