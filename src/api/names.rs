//! A name's extension, and other spellings of a path: normalised, and with or without `~`.

use super::{Result, owned};
use crate::converter::Converter;
use crate::operation;
use alloc::vec::Vec;

impl Converter {
    /// The last name from its last period on. A period that starts the name does not count.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let posix = Converter::new(Style::Posix, Dialect::Standard);
    /// assert_eq!(posix.path_extension("/a/b.tar.gz")?, b".gz");
    /// assert_eq!(posix.path_extension("/a/.profile")?, b"");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn path_extension(&self, path: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        let path = path.as_ref();
        owned::bytes(&[path], |out| operation::path_extension(self, path, out))
    }

    /// The last name without its extension.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let posix = Converter::new(Style::Posix, Dialect::Standard);
    /// assert_eq!(posix.path_stem("/a/b.tar.gz")?, b"b.tar");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn path_stem(&self, path: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        let path = path.as_ref();
        owned::bytes(&[path], |out| operation::path_stem(self, path, out))
    }

    /// `path` with the style's separator, none doubled, and its dot segments resolved. It asks for
    /// no directory, so a relative path stays one.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let windows = Converter::new(Style::Windows, Dialect::Standard);
    /// assert_eq!(windows.path_normalize("a//b/../../../c/")?, br"..\c\");
    /// assert_eq!(windows.path_normalize(r"a\..\c:b")?, br".\c:b");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn path_normalize(&self, path: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        let path = path.as_ref();
        owned::bytes(&[path], |out| operation::path_normalize(self, path, out))
    }

    /// A fully qualified `path` with `~` in the place of the home directory, which is found by key.
    /// Any other path is unchanged.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let windows = Converter::new(Style::Windows, Dialect::Standard).with("home", r"C:\Users\u")?;
    /// assert_eq!(windows.fold_home(r"c:\users\U\a.c")?, br"~\a.c");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn fold_home(&self, path: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        let path = path.as_ref();
        owned::bytes(&[path], |out| operation::fold_home(self, path, out))
    }

    /// `path` with the home directory in the place of a first name `~`. Any other path is unchanged.
    ///
    /// ```
    /// # use fileuri::{Converter, Dialect, Style};
    /// let posix = Converter::new(Style::Posix, Dialect::Standard).with("home", "/home/u")?;
    /// assert_eq!(posix.expand_home("~/a.c")?, b"/home/u/a.c");
    /// assert_eq!(posix.expand_home("~other/a.c")?, b"~other/a.c");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn expand_home(&self, path: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        let path = path.as_ref();
        owned::bytes(&[path], |out| operation::expand_home(self, path, out))
    }
}
