//! A Rust program that links the C library, and then panics.

use std::ffi::{CStr, c_char};

unsafe extern "C" {
    safe fn fileuri_version() -> *const c_char;
}

fn main() {
    // SAFETY: the string is static.
    let version = unsafe { CStr::from_ptr(fileuri_version()) };
    panic!("the host's own panic, beside {version:?}");
}
