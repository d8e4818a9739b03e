//! The only questions that the library asks of the system: its names, the current and home directories, and
//! where a path really leads.
#![allow(unsafe_code)]

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
#[cfg_attr(not(any(unix, windows)), path = "bare.rs")]
mod platform;

pub use platform::*;
