//! `fileuri_find_location`, as a C program sees it.
#![allow(
    clippy::undocumented_unsafe_blocks,
    reason = "every block is a call with valid arguments"
)]

use super::abi::*;
use std::cell::Cell;
use std::ffi::c_void;

#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Location {
    pub start: usize,
    pub len: usize,
    /// The line, the column, the end line and the end column.
    pub numbers: [u32; 4],
}

pub type Exists<'a> = &'a dyn Fn(&[u8]) -> bool;

unsafe extern "C" {
    fn fileuri_find_location(
        with: Handle,
        base: *const u8,
        base_len: usize,
        text: *const u8,
        len: usize,
        exists: Option<extern "C" fn(*const c_void, *const u8, usize) -> bool>,
        context: *const c_void,
        found: *mut Location,
        uri: *mut Buffer,
    ) -> i32;
}

extern "C" fn ask(context: *const c_void, uri: *const u8, len: usize) -> bool {
    assert_eq!(unsafe { *uri.add(len) }, 0, "not a C string");
    let exists = unsafe { &*context.cast::<Option<Exists>>() };
    exists.unwrap()(Span(uri, len).bytes().unwrap())
}

/// One call. It gives the status and the location.
pub fn find_first(
    with: &Converter,
    [base, text]: [&[u8]; 2],
    exists: Option<Exists>,
    uri: &mut Buffer,
) -> (i32, Location) {
    let mut found = Location::default();
    let status = unsafe {
        fileuri_find_location(
            with.0,
            base.as_ptr(),
            base.len(),
            text.as_ptr(),
            text.len(),
            exists.map(|_| ask as _),
            (&raw const exists).cast(),
            &mut found,
            uri,
        )
    };
    assert!(status == 0 || found == Location::default());
    (status, found)
}

/// Each location in `text`, with its URI.
pub fn find_all(
    with: &Converter,
    [base, text]: [&[u8]; 2],
    exists: Option<Exists>,
) -> Answer<Vec<(Location, Vec<u8>)>> {
    let mut all = Vec::new();
    let mut done = 0;
    loop {
        let found = Cell::new(Location::default());
        let uri = answer(base.len().max(text.len()), |out| {
            let inputs = [base, &text[done..]];
            let (status, location) = find_first(with, inputs, exists, unsafe { &mut *out });
            found.set(location);
            status
        });
        if uri == Err(("NOT_FOUND", 0)) {
            return Ok(all);
        }
        let mut location = found.get();
        location.start += done;
        done = location.start + location.len;
        all.push((location, uri?));
    }
}

/// The answer for a row of a table, whose `inputs` are a base, a text and the URIs that exist.
pub fn table_answer(with: &Converter, inputs: &[Vec<u8>]) -> Answer {
    let [base, text, known] = inputs else {
        panic!("find takes three inputs")
    };
    let exists = |uri: &[u8]| known.split(|&byte| byte == b' ').any(|other| other == uri);
    let exists = (known != b"<null>").then_some(&exists as Exists);
    let mut words = Vec::new();
    for (location, uri) in find_all(with, [base, text], exists)? {
        let mut word = String::from_utf8(uri).unwrap();
        for (mark, number) in ['@', ':', '-', ':'].into_iter().zip(location.numbers) {
            if number != 0 {
                word += &format!("{mark}{number}");
            }
        }
        words.push(word);
    }
    Ok(words.join(" ").into())
}
