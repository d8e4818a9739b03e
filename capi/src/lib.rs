//! The C library: the exported functions, and what Rust needs to run without its standard library.
#![no_std]

extern crate alloc;
// A debug build unwinds, and only the standard library can do that.
#[cfg(panic = "unwind")]
extern crate std;

mod ffi;
#[cfg(all(target_os = "linux", any(target_arch = "x86", target_arch = "x86_64")))]
mod shadow_stack;

#[cfg(panic = "abort")]
fileuri::internal::unless_std! {
    mod runtime;
}
