//! The only questions that the library asks of the system: its name, and current directories.
#![allow(unsafe_code)]

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod platform;

pub use platform::{current_dir, drive_dir, host_name};
