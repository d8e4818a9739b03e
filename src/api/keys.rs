//! Whether two texts name the same file, and whether one lies within another.

use super::{Result, owned};
use crate::converter::Converter;
use crate::operation;
use alloc::vec::Vec;

/// Equal just when two inputs name the same file. It is for hash maps, not for storage: its bytes
/// may change between releases.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key(Vec<u8>);

impl AsRef<[u8]> for Key {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

impl Converter {
    /// The key of the file that `path` names.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let windows = Converter::new(Style::Windows, Dialect::Standard);
    /// assert_eq!(windows.path_key(r"C:\A")?, windows.path_key("c:/a")?);
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn path_key(&self, path: impl AsRef<[u8]>) -> Result<Key> {
        let path = path.as_ref();
        owned::bytes(&[path], |out| operation::path_key(self, path, out)).map(Key)
    }

    /// The key of the file that `uri` names.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let windows = Converter::new(Style::Windows, Dialect::Standard);
    /// assert_eq!(windows.uri_key("file:///c%3A/a")?, windows.path_key(r"C:\A")?);
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn uri_key(&self, uri: impl AsRef<[u8]>) -> Result<Key> {
        let uri = uri.as_ref();
        owned::bytes(&[uri], |out| operation::uri_key(self, uri, out)).map(Key)
    }

    /// The key of a URI of any scheme. For a file it is [`Self::uri_key`].
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let posix = Converter::new(Style::Posix, Dialect::Standard);
    /// let key = posix.document_key("sftp://host/a")?;
    /// assert_eq!(posix.document_key("sftp://HOST/x/../%61")?, key);
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn document_key(&self, uri: impl AsRef<[u8]>) -> Result<Key> {
        let uri = uri.as_ref();
        owned::bytes(&[uri], |out| operation::document_key(self, uri, out)).map(Key)
    }

    /// Whether `path` is `directory` or lies below it, by key and on whole segments.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let posix = Converter::new(Style::Posix, Dialect::Standard);
    /// assert!(posix.is_within("/a", "/a/b")?);
    /// assert!(!posix.is_within("/a", "/ab")?);
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn is_within(&self, directory: impl AsRef<[u8]>, path: impl AsRef<[u8]>) -> Result<bool> {
        let directory = directory.as_ref();
        let path = path.as_ref();
        operation::is_within(self, directory, path)
            .map_err(|fault| fault.locate(&[directory, path]))
    }

    /// As [`Self::is_within`], for URIs of any scheme. Queries do not count.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let posix = Converter::new(Style::Posix, Dialect::Standard);
    /// assert!(posix.uri_is_within("file:///a", "file:///a/b")?);
    /// assert!(!posix.uri_is_within("file:///a", "file:///a/%2E%2E/b")?);
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn uri_is_within(
        &self,
        directory: impl AsRef<[u8]>,
        uri: impl AsRef<[u8]>,
    ) -> Result<bool> {
        let directory = directory.as_ref();
        let uri = uri.as_ref();
        operation::uri_is_within(self, directory, uri)
            .map_err(|fault| fault.locate(&[directory, uri]))
    }
}
