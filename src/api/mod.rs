//! The Rust API. Paths are bytes in the converter's style; Windows paths are WTF-8.

#[cfg(feature = "std")]
mod native;

#[cfg(feature = "std")]
pub use native::{Native, from_path, to_path};

use crate::buffer::Buffer;
use crate::converter::{Converter, Operation};
use crate::error::Error;
use crate::operation::{self, UriList};
use crate::style::PathKind;
use alloc::string::String;
use alloc::vec::Vec;

type Result<T> = core::result::Result<T, Error>;

/// Equal just when two inputs name the same file. For hash maps, not for storage: its bytes may
/// change between releases.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key(Vec<u8>);

impl AsRef<[u8]> for Key {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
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
        self.text(operation::from_path, path.as_ref())
    }

    /// [`Self::path_to_uri`], in the place of what `out` holds. It allocates only to grow `out`.
    pub fn path_to_uri_into(&self, path: &[u8], out: &mut Buffer<'_>) -> Result<()> {
        out.fill([path], |out| operation::from_path(self, path, out))
            .map_err(|kind| Error::new(kind, out.error_offset()))
    }

    /// The URI of a directory, ending in `/`.
    pub fn dir_to_uri(&self, path: impl AsRef<[u8]>) -> Result<String> {
        self.text(operation::from_dir, path.as_ref())
    }

    /// The path of a URI or relative reference.
    pub fn uri_to_path(&self, uri: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        self.bytes(operation::to_path, uri.as_ref())
    }

    /// [`Self::uri_to_path`], in the place of what `out` holds. It allocates only to grow `out`.
    pub fn uri_to_path_into(&self, uri: &[u8], out: &mut Buffer<'_>) -> Result<()> {
        out.fill([uri], |out| operation::to_path(self, uri, out))
            .map_err(|kind| Error::new(kind, out.error_offset()))
    }

    /// The path of a URI, in the style's form for a directory.
    pub fn uri_to_dir(&self, uri: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        self.bytes(operation::to_dir, uri.as_ref())
    }

    /// As [`Self::path_to_uri`], but a path that is not fully qualified is first resolved against `cwd`.
    pub fn absolute_uri(&self, path: impl AsRef<[u8]>) -> Result<String> {
        self.text(operation::absolute_uri, path.as_ref())
    }

    /// The URI of the current directory, ending in `/`.
    pub fn cwd_uri(&self) -> Result<String> {
        Buffer::text(&[], |out| operation::cwd(self, out))
    }

    /// The same path in the style of `target`.
    pub fn translate(&self, target: &Self, path: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        Buffer::bytes(&[path.as_ref()], |out| {
            operation::translate(self, target, path.as_ref(), out)
        })
    }

    /// The absolute, normalised path. It follows no link.
    pub fn full_path(&self, path: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        self.bytes(operation::full_path, path.as_ref())
    }

    /// The root as written, such as `C:\`, `\\server\share` or `/`. A relative path's is empty.
    pub fn path_root(&self, path: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        self.bytes(operation::path_root, path.as_ref())
    }

    /// What `path` depends on.
    pub fn path_kind(&self, path: impl AsRef<[u8]>) -> Result<PathKind> {
        operation::path_kind(self, path.as_ref()).map_err(|fault| fault.locate(&[path.as_ref()]))
    }

    /// Whether `path` is independent of every current directory.
    pub fn is_fully_qualified(&self, path: impl AsRef<[u8]>) -> Result<bool> {
        self.path_kind(path).map(PathKind::is_fully_qualified)
    }

    /// The key of the file that `path` names.
    pub fn path_key(&self, path: impl AsRef<[u8]>) -> Result<Key> {
        self.bytes(operation::path_key, path.as_ref()).map(Key)
    }

    /// The key of the file that `uri` names.
    pub fn uri_key(&self, uri: impl AsRef<[u8]>) -> Result<Key> {
        self.bytes(operation::uri_key, uri.as_ref()).map(Key)
    }

    /// Whether `path` is `directory` or lies below it, by key and on whole segments.
    pub fn is_within(&self, directory: impl AsRef<[u8]>, path: impl AsRef<[u8]>) -> Result<bool> {
        let (directory, path) = (directory.as_ref(), path.as_ref());
        operation::is_within(self, directory, path)
            .map_err(|fault| fault.locate(&[directory, path]))
    }

    /// One spelling for a URI. The query and the fragment stay.
    pub fn canonical(&self, uri: &str) -> Result<String> {
        self.text(operation::canonical, uri.as_bytes())
    }

    /// The target of `reference`, by RFC 3986. It never climbs above a drive or a share.
    pub fn resolve(&self, base: &str, reference: &str) -> Result<String> {
        let (base, reference) = (base.as_bytes(), reference.as_bytes());
        Buffer::text(&[base, reference], |out| {
            operation::resolve(self, base, reference, out)
        })
    }

    /// A reference that [`Self::resolve`] takes from `base` to `target`.
    pub fn relative(&self, base: &str, target: &str) -> Result<String> {
        let (base, target) = (base.as_bytes(), target.as_bytes());
        Buffer::text(&[base, target], |out| {
            operation::relative(self, base, target, out)
        })
    }

    /// The path as the disk has it, with links followed. The part that does not exist is appended as written.
    /// It needs the host's style.
    pub fn real_path(&self, path: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        self.bytes(operation::real_path, path.as_ref())
    }

    /// `path` below `directory`, with nothing tidied. A fully qualified `path` stands alone.
    pub fn path_join(
        &self,
        directory: impl AsRef<[u8]>,
        path: impl AsRef<[u8]>,
    ) -> Result<Vec<u8>> {
        let (directory, path) = (directory.as_ref(), path.as_ref());
        Buffer::bytes(&[directory, path], |out| {
            operation::path_join(self, directory, path, out)
        })
    }

    /// `path` without its last name. A root is its own parent, and a single name's is `.`.
    pub fn path_parent(&self, path: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        self.bytes(operation::path_parent, path.as_ref())
    }

    /// The last name. A root's is empty.
    pub fn path_name(&self, path: impl AsRef<[u8]>) -> Result<Vec<u8>> {
        self.bytes(operation::path_name, path.as_ref())
    }

    /// The way from `directory` to `path`, or the full path if there is none.
    pub fn path_relative(
        &self,
        directory: impl AsRef<[u8]>,
        path: impl AsRef<[u8]>,
    ) -> Result<Vec<u8>> {
        let (directory, path) = (directory.as_ref(), path.as_ref());
        Buffer::bytes(&[directory, path], |out| {
            operation::path_relative(self, directory, path, out)
        })
    }

    /// The URI of the relative `path` below the URI `directory`, of any scheme.
    pub fn uri_join(&self, directory: &str, path: impl AsRef<[u8]>) -> Result<String> {
        let (directory, path) = (directory.as_bytes(), path.as_ref());
        Buffer::text(&[directory, path], |out| {
            operation::uri_join(self, directory, path, out)
        })
    }

    /// The URI of the directory above, ending in `/`. A root is its own parent.
    pub fn uri_parent(&self, uri: &str) -> Result<String> {
        self.text(operation::uri_parent, uri.as_bytes())
    }

    /// The last name of a URI of any scheme, decoded.
    pub fn uri_name(&self, uri: &str) -> Result<Vec<u8>> {
        self.bytes(operation::uri_name, uri.as_bytes())
    }

    /// The key of a URI of any scheme. For a file it is [`Self::uri_key`].
    pub fn document_key(&self, uri: impl AsRef<[u8]>) -> Result<Key> {
        self.bytes(operation::document_key, uri.as_ref()).map(Key)
    }

    /// As [`Self::is_within`], for URIs of any scheme. Queries do not count.
    pub fn uri_is_within(
        &self,
        directory: impl AsRef<[u8]>,
        uri: impl AsRef<[u8]>,
    ) -> Result<bool> {
        let (directory, uri) = (directory.as_ref(), uri.as_ref());
        operation::uri_is_within(self, directory, uri)
            .map_err(|fault| fault.locate(&[directory, uri]))
    }

    /// The absolute URI of a link in the document `base`. An empty base is the current directory.
    ///
    /// ```
    /// let windows = fileuri::Converter::default().with("style", "windows")?;
    /// assert_eq!(windows.from_link("file:///C:/a.md", r"src\b.c:10")?, "file:///C:/src/b.c#L10");
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn from_link(&self, base: &str, link: impl AsRef<[u8]>) -> Result<String> {
        let (base, link) = (base.as_bytes(), link.as_ref());
        Buffer::text(&[base, link], |out| {
            operation::from_link(self, base, link, out)
        })
    }

    /// The absolute URI of what a person typed or a compiler printed: a path or a URI, perhaps with a position.
    pub fn from_input(&self, base: &str, text: impl AsRef<[u8]>) -> Result<String> {
        let (base, text) = (base.as_bytes(), text.as_ref());
        Buffer::text(&[base, text], |out| {
            operation::from_input(self, base, text, out)
        })
    }

    /// Reads a `text/uri-list` in UTF-8, UTF-16 or UTF-32. A bad entry does not lose the others.
    pub fn read_uri_list(&self, list: impl AsRef<[u8]>) -> Result<UriList> {
        operation::read_list(self, list.as_ref()).map_err(|fault| fault.locate(&[list.as_ref()]))
    }

    /// A `text/uri-list` with the absolute URI of each path. An error's offset is into the path at fault.
    pub fn write_uri_list(&self, paths: impl IntoIterator<Item: AsRef<[u8]>>) -> Result<String> {
        let mut list = Buffer::new();
        for path in paths {
            operation::append_list_line(self, path.as_ref(), &mut list)
                .map_err(|fault| fault.locate(&[path.as_ref()]))?;
        }
        Buffer::text(&[], |out| out.extend(&list))
    }
}
