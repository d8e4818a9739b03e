//! URIs: their spelling, their parts, their references, and walking from one to another.

use super::{Result, owned};
use crate::Parts;
use crate::converter::Converter;
use crate::operation;
use alloc::string::String;
use alloc::vec::Vec;

impl Converter {
    /// One spelling for a URI. The query and the fragment stay.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let windows = Converter::new(Style::Windows, Dialect::Standard);
    /// assert_eq!(windows.canonical("file:/c%3a/x/../%7ea#L1")?, "file:///C:/~a#L1");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn canonical(&self, uri: &str) -> Result<String> {
        let uri = uri.as_bytes();
        owned::text(&[uri], |out| operation::canonical(self, uri, out))
    }

    /// The target of `reference`, by RFC 3986. It never climbs above a drive or a share.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let posix = Converter::new(Style::Posix, Dialect::Standard);
    /// assert_eq!(posix.resolve("file:///a/b/c", "../d")?, "file:///a/d");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn resolve(&self, base: &str, reference: &str) -> Result<String> {
        let base = base.as_bytes();
        let reference = reference.as_bytes();
        owned::text(&[base, reference], |out| {
            operation::resolve(self, base, reference, out)
        })
    }

    /// A reference that [`Self::resolve`] takes from `base` to `target`.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let posix = Converter::new(Style::Posix, Dialect::Standard);
    /// assert_eq!(posix.relative("file:///a/b/c", "file:///a/d")?, "../d");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn relative(&self, base: &str, target: &str) -> Result<String> {
        let base = base.as_bytes();
        let target = target.as_bytes();
        owned::text(&[base, target], |out| {
            operation::relative(self, base, target, out)
        })
    }

    /// The URI of the relative `path` below the URI `directory`, of any scheme.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let posix = Converter::new(Style::Posix, Dialect::Standard);
    /// assert_eq!(posix.uri_join("file:///a", "b#.c")?, "file:///a/b%23.c");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn uri_join(&self, directory: &str, path: impl AsRef<[u8]>) -> Result<String> {
        let directory = directory.as_bytes();
        let path = path.as_ref();
        owned::text(&[directory, path], |out| {
            operation::uri_join(self, directory, path, out)
        })
    }

    /// The URI of the directory above, ending in `/`. A root is its own parent.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let posix = Converter::new(Style::Posix, Dialect::Standard);
    /// assert_eq!(posix.uri_parent("sftp://host/a/b#c")?, "sftp://host/a/");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn uri_parent(&self, uri: &str) -> Result<String> {
        let uri = uri.as_bytes();
        owned::text(&[uri], |out| operation::uri_parent(self, uri, out))
    }

    /// The last name of a URI of any scheme, decoded.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let posix = Converter::new(Style::Posix, Dialect::Standard);
    /// assert_eq!(posix.uri_name("file:///a/b%20c?q")?, b"b c");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn uri_name(&self, uri: &str) -> Result<Vec<u8>> {
        let uri = uri.as_bytes();
        owned::bytes(&[uri], |out| operation::uri_name(self, uri, out))
    }
}

/// The parts of a URI of any scheme, still escaped. It is the same as [`Parts::split`].
///
/// ```
/// let parts = fileuri::split("file://server/a?q")?;
/// assert_eq!(parts.host, Some(&b"server"[..]));
/// assert_eq!(parts.path, b"/a");
/// # Ok::<(), fileuri::Error>(())
/// ```
pub fn split(uri: &(impl AsRef<[u8]> + ?Sized)) -> Result<Parts<'_>> {
    Parts::split(uri.as_ref())
}
