//! The Rust API. Paths are bytes in the converter's style; Windows paths are WTF-8.

use super::{Converter, DEFAULT, Operation, UriList};
use crate::buffer::Buffer;
use crate::error::Error;
use crate::style::PathKind;
use std::path::{Path, PathBuf};

type Result<T> = std::result::Result<T, Error>;

/// Equal just when two inputs name the same file. For hash maps, not for storage: its bytes may
/// change between releases.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key(Vec<u8>);

impl AsRef<[u8]> for Key {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

/// The URI of one of this system's paths, with the default settings.
pub fn from_path(path: impl AsRef<Path>) -> Result<String> {
    DEFAULT.path_to_uri(path.as_ref().as_os_str().as_encoded_bytes())
}

/// The path on this system that `uri` names, with the default settings.
pub fn to_path(uri: impl AsRef<[u8]>) -> Result<PathBuf> {
    let path = DEFAULT.uri_to_path(uri)?;
    #[cfg(unix)]
    let path = <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(path);
    #[cfg(windows)]
    let path = {
        let mut units = Vec::new();
        crate::text::wtf8::to_utf16(&path, |unit| crate::fallible::try_push(&mut units, unit)).map_err(|it| it.kind)?;
        <std::ffi::OsString as std::os::windows::ffi::OsStringExt>::from_wide(&units)
    };
    Ok(path.into())
}

impl Converter {
    fn bytes(&self, operation: Operation, input: &[u8]) -> Result<Vec<u8>> {
        Buffer::bytes(&[input], |out| operation(self, input, out))
    }

    fn text(&self, operation: Operation, input: &[u8]) -> Result<String> {
        Buffer::text(&[input], |out| operation(self, input, out))
    }

    /// The URI of `path`; a relative reference for a relative path.
    pub fn path_to_uri(&self, path: impl AsRef<[u8]>) -> Result<String> {
        self.text(Self::write_uri, path.as_ref())
    }

    /// [`Self::path_to_uri`], in the place of what `out` holds. It allocates only to grow `out`.
    pub fn path_to_uri_into(&self, path: &[u8], out: &mut Buffer<'_>) -> Result<()> {
        out.fill(&[path], |out| self.write_uri(path, out))
    }

    /// The URI of a directory, ending in `/`.
    pub fn dir_to_uri(&self, path: impl AsRef<[u8]>) -> Result<String> {
        self.text(Self::write_dir_uri, path.as_ref())
    }

    /// The path of a URI or relative reference.
    pub fn uri_to_path(&self, uri: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        self.bytes(Self::read_uri, uri.as_ref())
    }

    /// [`Self::uri_to_path`], in the place of what `out` holds. It allocates only to grow `out`.
    pub fn uri_to_path_into(&self, uri: &[u8], out: &mut Buffer<'_>) -> Result<()> {
        out.fill(&[uri], |out| self.read_uri(uri, out))
    }

    /// The path of a URI, in the style's form for a directory.
    pub fn uri_to_dir(&self, uri: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        self.bytes(Self::read_dir_uri, uri.as_ref())
    }

    /// As [`Self::path_to_uri`], but a path that is not fully qualified is first resolved against `cwd`.
    pub fn absolute_uri(&self, path: impl AsRef<[u8]>) -> Result<String> {
        self.text(Self::write_absolute_uri, path.as_ref())
    }

    /// The URI of the current directory, ending in `/`.
    pub fn cwd_uri(&self) -> Result<String> {
        Buffer::text(&[], |out| self.write_cwd_uri(out))
    }

    /// The same path in the style of `target`.
    pub fn translate(&self, target: &Self, path: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        Buffer::bytes(&[path.as_ref()], |out| self.write_translated(target, path.as_ref(), out))
    }

    /// The absolute, normalised path. It follows no link.
    pub fn full_path(&self, path: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        self.bytes(Self::write_full_path, path.as_ref())
    }

    /// The root as written, such as `C:\`, `\\server\share` or `/`. A relative path's is empty.
    pub fn path_root(&self, path: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        self.bytes(Self::write_root, path.as_ref())
    }

    /// What `path` depends on.
    pub fn path_kind(&self, path: impl AsRef<[u8]>) -> Result<PathKind> {
        self.kind(path.as_ref()).map_err(|fault| fault.locate(&[path.as_ref()]))
    }

    /// Whether `path` is independent of every current directory.
    pub fn is_fully_qualified(&self, path: impl AsRef<[u8]>) -> Result<bool> {
        self.path_kind(path).map(PathKind::is_fully_qualified)
    }

    /// The key of the file that `path` names.
    pub fn path_key(&self, path: impl AsRef<[u8]>) -> Result<Key> {
        self.bytes(Self::write_path_key, path.as_ref()).map(Key)
    }

    /// The key of the file that `uri` names.
    pub fn uri_key(&self, uri: impl AsRef<[u8]>) -> Result<Key> {
        self.bytes(Self::write_uri_key, uri.as_ref()).map(Key)
    }

    /// Whether `path` is `directory` or lies below it, by key and on whole segments.
    pub fn is_within(&self, directory: impl AsRef<[u8]>, path: impl AsRef<[u8]>) -> Result<bool> {
        let (directory, path) = (directory.as_ref(), path.as_ref());
        self.contains(directory, path).map_err(|fault| fault.locate(&[directory, path]))
    }

    /// One spelling for a URI. The query and the fragment stay.
    pub fn canonical(&self, uri: &str) -> Result<String> {
        self.text(Self::write_canonical, uri.as_bytes())
    }

    /// The target of `reference`, by RFC 3986. It never climbs above a drive or a share.
    pub fn resolve(&self, base: &str, reference: &str) -> Result<String> {
        let (base, reference) = (base.as_bytes(), reference.as_bytes());
        Buffer::text(&[base, reference], |out| self.write_resolved(base, reference, out))
    }

    /// A reference that [`Self::resolve`] takes from `base` to `target`.
    pub fn relative(&self, base: &str, target: &str) -> Result<String> {
        let (base, target) = (base.as_bytes(), target.as_bytes());
        Buffer::text(&[base, target], |out| self.write_relative(base, target, out))
    }

    /// Reads a `text/uri-list` in UTF-8, UTF-16 or UTF-32. A bad entry does not lose the others.
    pub fn read_uri_list(&self, list: impl AsRef<[u8]>) -> Result<UriList> {
        self.read_list(list.as_ref()).map_err(|fault| fault.locate(&[list.as_ref()]))
    }

    /// A `text/uri-list` with the absolute URI of each path. An error's offset is into the path at fault.
    pub fn write_uri_list(&self, paths: impl IntoIterator<Item: AsRef<[u8]>>) -> Result<String> {
        let mut list = Buffer::new();
        for path in paths {
            self.append_list_line(path.as_ref(), &mut list).map_err(|fault| fault.locate(&[path.as_ref()]))?;
        }
        Buffer::text(&[], |out| out.extend(&list))
    }
}
