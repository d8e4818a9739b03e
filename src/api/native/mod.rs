//! The calls that take a `Path` and give a `PathBuf`, and so need `std`.
//!
//! The four conversions are methods of the converter. Its other methods have the same names for
//! bytes, so their forms for `Path` are in `operations.rs`, behind [`Converter::native`].

mod operations;
mod os_text;

pub use operations::Native;

use super::Result;
use crate::converter::{Converter, DEFAULT};
use alloc::string::String;
use os_text::{bytes_of, path_buf};
use std::path::{Path, PathBuf};

/// The URI of one of this system's paths, with the default settings.
///
/// ```
/// assert_eq!(fileuri::from_path("docs/a b.txt")?, "docs/a%20b.txt");
/// # Ok::<(), fileuri::Error>(())
/// ```
pub fn from_path(path: impl AsRef<Path>) -> Result<String> {
    DEFAULT.from_path(path)
}

/// The path on this system that `uri` names, with the default settings.
///
/// ```
/// let here = std::env::current_dir()?;
/// let uri = fileuri::from_path(&here)?;
/// assert_eq!(fileuri::to_path(uri)?, here);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn to_path(uri: impl AsRef<[u8]>) -> Result<PathBuf> {
    DEFAULT.to_path(uri)
}

impl Converter {
    /// The URI of `path`, or a relative reference for a relative path. [`Self::path_to_uri`] takes
    /// bytes.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let windows = Converter::new(Style::Windows, Dialect::Standard);
    /// assert_eq!(windows.from_path(r"C:\a b")?, "file:///C:/a%20b");
    /// assert_eq!(windows.from_path(r"a\b")?, "a/b");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn from_path(&self, path: impl AsRef<Path>) -> Result<String> {
        self.path_to_uri(bytes_of(path.as_ref()))
    }

    /// The URI of a directory, ending in `/`. [`Self::dir_to_uri`] takes bytes.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let windows = Converter::new(Style::Windows, Dialect::Standard);
    /// assert_eq!(windows.from_dir(r"C:\a")?, "file:///C:/a/");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn from_dir(&self, path: impl AsRef<Path>) -> Result<String> {
        self.dir_to_uri(bytes_of(path.as_ref()))
    }

    /// The path of a URI or a relative reference. [`Self::uri_to_path`] gives bytes.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let windows = Converter::new(Style::Windows, Dialect::Standard);
    /// let path = windows.to_path("file://server/share/a")?;
    /// assert_eq!(path.as_os_str(), r"\\server\share\a");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn to_path(&self, uri: impl AsRef<[u8]>) -> Result<PathBuf> {
        path_buf(self.uri_to_path(uri)?)
    }

    /// The path of a URI, in the style's form for a directory. [`Self::uri_to_dir`] gives bytes.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let windows = Converter::new(Style::Windows, Dialect::Standard);
    /// assert_eq!(windows.to_dir("file:///C:/a")?.as_os_str(), r"C:\a\");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn to_dir(&self, uri: impl AsRef<[u8]>) -> Result<PathBuf> {
        path_buf(self.uri_to_dir(uri)?)
    }
}
