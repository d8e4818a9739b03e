//! Converts file paths to `file:` URIs and back, in any path style on any host.
//!
//! It works on text alone: it opens no file, follows no link and looks up no name. [`from_path`] and
//! [`to_path`] serve this system's paths; a [`Converter`] adds styles, dialects, keys and mapping.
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

#![deny(unsafe_code)]

mod buffer;
mod converter;
mod dialect;
mod error;
mod fallible;
mod ffi;
mod identity;
mod limits;
mod mapping;
mod options;
mod percent;
mod resolve;
mod style;
mod system;
mod text;
mod uri;
mod uri_list;

pub use buffer::Buffer;
pub use converter::{Converter, Key, ListEntry, UriList, from_path, to_path};
pub use dialect::Dialect;
pub use error::{Error, ErrorKind};
pub use limits::{MAX_LIST_LEN, MAX_PATH_LEN, MAX_URI_LEN};
#[cfg(fuzzing)]
pub use percent::check_kernels;
pub use style::{CustomStyle, PathKind, Segments, Style};
pub use uri::Parts;
pub use uri::position::{Position, PositionForm};
