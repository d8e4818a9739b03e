//! The operations on this system's own `Path` and `OsStr`.

use super::Key;
use crate::converter::{Converter, DEFAULT};
use crate::error::Error;
use crate::style::PathKind;
use alloc::string::String;
use alloc::vec::Vec;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

type Result<T> = core::result::Result<T, Error>;

/// The URI of one of this system's paths, with the default settings.
pub fn from_path(path: impl AsRef<Path>) -> Result<String> {
    DEFAULT.from_path(path)
}

/// The path on this system that `uri` names, with the default settings.
pub fn to_path(uri: impl AsRef<[u8]>) -> Result<PathBuf> {
    DEFAULT.to_path(uri)
}

fn bytes(path: &impl AsRef<Path>) -> &[u8] {
    path.as_ref().as_os_str().as_encoded_bytes()
}

#[cfg(unix)]
fn os_string(text: Vec<u8>) -> Result<OsString> {
    Ok(std::os::unix::ffi::OsStringExt::from_vec(text))
}

#[cfg(windows)]
fn os_string(text: Vec<u8>) -> Result<OsString> {
    let mut units = Vec::new();
    crate::text::wtf8::to_utf16(&text, |unit| crate::fallible::try_push(&mut units, unit))
        .map_err(|fault| fault.kind)?;
    Ok(std::os::windows::ffi::OsStringExt::from_wide(&units))
}

#[cfg(not(any(unix, windows)))]
fn os_string(text: Vec<u8>) -> Result<OsString> {
    Ok(String::from_utf8(text)
        .map_err(|_| crate::ErrorKind::InvalidEncoding)?
        .into())
}

fn path_buf(text: Result<Vec<u8>>) -> Result<PathBuf> {
    text.and_then(os_string).map(PathBuf::from)
}

/// A converter's operations on `Path` and `OsStr`. Each is the one of the same name on [`Converter`].
///
/// ```
/// let converter = fileuri::Converter::default();
/// assert_eq!(converter.native().path_name(std::path::Path::new("a/b.c"))?, "b.c");
/// # Ok::<(), fileuri::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Native<'a>(&'a Converter);

impl Converter {
    /// [`Self::path_to_uri`], for a `Path` or an `OsStr`.
    pub fn from_path(&self, path: impl AsRef<Path>) -> Result<String> {
        self.path_to_uri(bytes(&path))
    }

    /// [`Self::uri_to_path`], as a `PathBuf`.
    pub fn to_path(&self, uri: impl AsRef<[u8]>) -> Result<PathBuf> {
        path_buf(self.uri_to_path(uri))
    }

    /// The other operations, on `Path` and `OsStr`.
    pub const fn native(&self) -> Native<'_> {
        Native(self)
    }
}

/// Defines methods whose arguments are all paths.
macro_rules! on_paths {
    ($($name:ident($($path:ident),+) -> $answer:ty $(, by $convert:path)?;)*) => {$(
        #[doc = concat!("See [`Converter::", stringify!($name), "`].")]
        pub fn $name(self, $($path: impl AsRef<Path>),+) -> Result<$answer> {
            $($convert)?(self.0.$name($(bytes(&$path)),+))
        }
    )*};
}

impl Native<'_> {
    on_paths! {
        dir_to_uri(path) -> String;
        absolute_uri(path) -> String;
        full_path(path) -> PathBuf, by path_buf;
        real_path(path) -> PathBuf, by path_buf;
        path_root(path) -> PathBuf, by path_buf;
        path_kind(path) -> PathKind;
        is_fully_qualified(path) -> bool;
        path_key(path) -> Key;
        is_within(directory, path) -> bool;
        path_join(directory, path) -> PathBuf, by path_buf;
        path_parent(path) -> PathBuf, by path_buf;
        path_relative(directory, path) -> PathBuf, by path_buf;
    }

    /// See [`Converter::path_name`].
    pub fn path_name(self, path: impl AsRef<Path>) -> Result<OsString> {
        self.0.path_name(bytes(&path)).and_then(os_string)
    }

    /// See [`Converter::uri_to_dir`].
    pub fn uri_to_dir(self, uri: impl AsRef<[u8]>) -> Result<PathBuf> {
        path_buf(self.0.uri_to_dir(uri))
    }

    /// See [`Converter::uri_name`].
    pub fn uri_name(self, uri: &str) -> Result<OsString> {
        self.0.uri_name(uri).and_then(os_string)
    }

    /// See [`Converter::uri_join`].
    pub fn uri_join(self, directory: &str, path: impl AsRef<Path>) -> Result<String> {
        self.0.uri_join(directory, bytes(&path))
    }

    /// See [`Converter::from_input`].
    pub fn from_input(self, base: &str, text: impl AsRef<Path>) -> Result<String> {
        self.0.from_input(base, bytes(&text))
    }
}
