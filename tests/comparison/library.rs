//! A shared library that is loaded at run time, so that two releases can stand side by side.
#![allow(
    clippy::undocumented_unsafe_blocks,
    reason = "each block is a call as the header describes it"
)]

use crate::calls::Answer;
use std::cell::RefCell;
use std::collections::HashMap;
use std::ffi::{CStr, CString, c_char, c_void};
use std::ptr::{from_ref, null, null_mut};

pub type Handle = *mut c_void;

/// Calls the library's function `fileuri_NAME`. The arguments' types make its prototype.
macro_rules! call {
    ($library:expr, $name:expr, ($($argument:expr => $type:ty),*) -> $result:ty) => {{
        type Function = unsafe extern "C" fn($($type),*) -> $result;
        let address = $library.address_of($name);
        // SAFETY: the caller gives the prototype that the header declares, and valid arguments.
        #[allow(clippy::macro_metavars_in_unsafe)]
        unsafe { std::mem::transmute::<*mut std::ffi::c_void, Function>(address)($($argument),*) }
    }};
}
pub(crate) use call;

#[repr(C)]
#[derive(Clone, Copy)]
pub struct Span {
    pub data: *const u8,
    pub len: usize,
}

impl Span {
    pub const NONE: Self = Self {
        data: null(),
        len: 0,
    };

    pub fn of(text: &[u8]) -> Self {
        Self {
            data: text.as_ptr(),
            len: text.len(),
        }
    }

    pub fn bytes(&self) -> Option<&[u8]> {
        (!self.data.is_null()).then(|| unsafe { std::slice::from_raw_parts(self.data, self.len) })
    }
}

#[repr(C)]
pub struct Buffer {
    pub text: Span,
    capacity: usize,
    pub error_offset: usize,
    flags: u32,
}

impl Buffer {
    pub const EMPTY: Self = Self {
        text: Span::NONE,
        capacity: 0,
        error_offset: 0,
        flags: 0,
    };
}

pub struct Library {
    handle: Handle,
    addresses: RefCell<HashMap<&'static str, *mut c_void>>,
}

impl Library {
    pub fn open(file: &str) -> Self {
        let name = CString::new(file).unwrap();
        let handle = unsafe { libc::dlopen(name.as_ptr(), libc::RTLD_NOW | libc::RTLD_LOCAL) };
        assert!(!handle.is_null(), "cannot load {file}");
        Self {
            handle,
            addresses: RefCell::default(),
        }
    }

    pub fn address_of(&self, name: &'static str) -> *mut c_void {
        *self.addresses.borrow_mut().entry(name).or_insert_with(|| {
            let symbol = CString::new(format!("fileuri_{name}")).unwrap();
            let address = unsafe { libc::dlsym(self.handle, symbol.as_ptr()) };
            assert!(!address.is_null(), "no function {name}");
            address
        })
    }
}

/// A converter, and a buffer that its calls reuse.
pub struct Converter<'a> {
    pub library: &'a Library,
    pub handle: Handle,
    pub buffer: Buffer,
}

impl<'a> Converter<'a> {
    /// It has the registered style `arrows`, in which `>a>b` is `/a/b`.
    pub fn new(library: &'a Library) -> Self {
        let handle = call!(library, "converter_new", () -> Handle);
        let status = call!(library, "converter_register_style", (
            handle => Handle,
            c"arrows".as_ptr() => *const c_char,
            split_arrows as *const c_void => *const c_void,
            join_arrows as *const c_void => *const c_void,
            from_ref(library) => *const Library
        ) -> i32);
        assert_eq!(status, 0);
        Self {
            library,
            handle,
            buffer: Buffer::EMPTY,
        }
    }

    /// The answer's text is the converter's error text.
    pub fn set(&mut self, name: &str, value: Option<&str>) -> Answer {
        let name = CString::new(name).unwrap();
        let value = value.map(|value| CString::new(value).unwrap());
        let status = call!(self.library, "converter_set", (
            self.handle => Handle,
            name.as_ptr() => *const c_char,
            value.as_ref().map_or(null(), |value| value.as_ptr()) => *const c_char
        ) -> i32);
        let error =
            call!(self.library, "converter_error", (self.handle => Handle) -> *const c_char);
        Answer::new(status, unsafe { CStr::from_ptr(error) }.to_bytes())
    }
}

impl Clone for Converter<'_> {
    fn clone(&self) -> Self {
        let handle = call!(self.library, "converter_clone", (self.handle => Handle) -> Handle);
        Self {
            library: self.library,
            handle,
            buffer: Buffer::EMPTY,
        }
    }
}

impl Drop for Converter<'_> {
    fn drop(&mut self) {
        call!(self.library, "buffer_free", (&mut self.buffer => &mut Buffer) -> ());
        call!(self.library, "converter_free", (self.handle => Handle) -> ());
        self.handle = null_mut();
    }
}

const ILLEGAL_CHARACTER: i32 = 8;
const UNREPRESENTABLE: i32 = 16;

extern "C" fn split_arrows(
    library: &Library,
    data: *const u8,
    len: usize,
    segments: Handle,
    error_offset: &mut usize,
) -> i32 {
    let path = Span { data, len };
    let path = path.bytes().unwrap();
    if let Some(offset) = path.iter().position(|&byte| byte == b'*') {
        *error_offset = offset;
        return ILLEGAL_CHARACTER;
    }
    for name in path.split(|&byte| byte == b'>') {
        call!(library, "segments_push", (segments => Handle, name.as_ptr() => *const u8, name.len() => usize) -> i32);
    }
    0
}

extern "C" fn join_arrows(
    library: &Library,
    segments: *const Span,
    count: usize,
    path: Handle,
) -> i32 {
    let segments = unsafe { std::slice::from_raw_parts(segments, count) };
    let names: Vec<_> = segments
        .iter()
        .map(|span| span.bytes().unwrap_or_default())
        .collect();
    if names.iter().any(|name| name.contains(&b'>')) {
        return UNREPRESENTABLE;
    }
    let joined = names.join(&b'>');
    call!(library, "buffer_append", (path => Handle, joined.as_ptr() => *const u8, joined.len() => usize) -> i32)
}
