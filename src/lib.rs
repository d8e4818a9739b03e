//! Converts file paths to `file:` URIs and back, in any path style on any host.
//!
//! [`from_path`] and [`to_path`] serve this system's paths; a [`Converter`] adds styles, dialects, keys, links
//! and mapping. All but [`Converter::real_path`] work on text alone. Without the feature `std`, the crate needs
//! only `alloc`.
//!
//! ```
//! use fileuri::{Converter, Dialect, ErrorKind, Style};
//!
//! let windows = Converter::new(Style::Windows, Dialect::Standard);
//! assert_eq!(windows.path_to_uri(r"C:\My Documents\a.txt")?, "file:///C:/My%20Documents/a.txt");
//! assert_eq!(windows.uri_to_path("file://server/share/a")?, br"\\server\share\a");
//! assert_eq!(windows.uri_key("file:///c%3A/a+b")?, windows.uri_key("file:///C:/A%2BB")?);
//!
//! let error = windows.uri_to_path("file:///C:/a%2Fb").unwrap_err();
//! assert_eq!((error.kind(), error.offset()), (ErrorKind::EncodedSeparator, 12));
//! # Ok::<(), fileuri::Error>(())
//! ```

#![no_std]
#![deny(unsafe_code)]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod api;
mod buffer;
mod converter;
mod dialect;
mod dots;
mod error;
mod fallible;
mod fold;
mod identity;
mod limits;
mod link;
mod mapping;
mod operation;
mod options;
mod percent;
mod resolve;
mod setting;
mod style;
mod system;
mod text;
mod uri;
mod uri_list;

pub use api::Key;
#[cfg(feature = "std")]
pub use api::{Native, from_path, to_path};
pub use buffer::Buffer;
pub use converter::Converter;
pub use dialect::Dialect;
pub use error::{Error, ErrorKind};
pub use limits::{MAX_LIST_LEN, MAX_PATH_LEN, MAX_URI_LEN};
pub use operation::{Entries, ListEntry, UriList};
#[cfg(fuzzing)]
pub use percent::check_kernels;
pub use setting::Setting;
pub use style::{CustomStyle, PathKind, Segments, Style};
pub use uri::Parts;
pub use uri::position::{Position, PositionForm};

/// What the project's own C library and Python module are built on. This, and every other item that the
/// documentation hides, may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::converter::{DEFAULT, Operation};
    pub use crate::error::{Fault, Result, c_text};
    pub use crate::fallible::with_slice;
    pub use crate::operation::*;
    pub use crate::style::Registered;
}

/// Keeps its items only if this crate is built without `std`. Cargo may add that feature for another crate's sake.
#[doc(hidden)]
#[macro_export]
#[cfg(not(feature = "std"))]
macro_rules! unless_std {
    ($($item:item)*) => { $($item)* };
}

#[doc(hidden)]
#[macro_export]
#[cfg(feature = "std")]
macro_rules! unless_std {
    ($($item:item)*) => {};
}
