//! Reading and writing `text/uri-list`, the format of drag and drop.

use super::Converter;
use crate::buffer::{Buffer, scratch};
use crate::error::{Error, ErrorKind, Result};
use crate::fallible::try_push;
use crate::limits::{MAX_LIST_LEN, check};
use crate::text::wtf8;
use crate::{uri, uri_list};

/// The entries of a `text/uri-list`, each with its path or its own error.
#[derive(Debug)]
pub struct UriList {
    /// Each entry's URI and then its path, both with a NUL after them for C callers.
    texts: Buffer<'static>,
    records: Vec<Record>,
}

#[derive(Debug)]
struct Record {
    line: usize,
    /// Where the URI starts in `texts`, and where the path does.
    starts: [usize; 2],
    path_len: std::result::Result<usize, Error>,
}

/// One line of a [`UriList`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ListEntry<'a> {
    /// The line's number, from 1.
    pub line: usize,
    /// The URI, without the white space around it. A list in UTF-16 gives UTF-8.
    pub uri: &'a [u8],
    /// The path, or why there is none. The error's offset is into `uri`.
    pub path: std::result::Result<&'a [u8], Error>,
}

impl UriList {
    /// How many entries there are. Comments and blank lines are not entries.
    pub fn len(&self) -> usize {
        self.records.len()
    }

    /// Whether there are no entries.
    pub fn is_empty(&self) -> bool {
        self.records.is_empty()
    }

    /// The entry at `index`.
    pub fn get(&self, index: usize) -> Option<ListEntry<'_>> {
        let &Record { line, starts: [uri, path], path_len } = self.records.get(index)?;
        Some(ListEntry {
            line,
            uri: &self.texts[uri..path - 1],
            path: path_len.map(|len| &self.texts[path..path + len]),
        })
    }

    /// The entries in order.
    pub fn iter(&self) -> impl Iterator<Item = ListEntry<'_>> {
        (0..self.len()).filter_map(|index| self.get(index))
    }
}

impl Converter {
    pub(crate) fn read_list(&self, list: &[u8]) -> Result<UriList> {
        check(list, MAX_LIST_LEN)?;
        self.syntax()?;
        scratch!(text, path);
        uri_list::decode(list, text)?;
        let (mut texts, mut records) = (Buffer::new(), Vec::new());
        for (line, uri) in uri_list::uris(text) {
            path.truncate(0);
            let path_len = match self.read_entry(uri, path) {
                Err(fault) if fault.kind == ErrorKind::OutOfMemory => return Err(fault),
                read => read.map(|()| path.len()).map_err(|fault| fault.locate(&[uri])),
            };
            let starts = [texts.len(), texts.len() + uri.len() + 1];
            [uri, b"\0", &path[..path_len.unwrap_or(0)], b"\0"].into_iter().try_for_each(|part| texts.extend(part))?;
            try_push(&mut records, Record { line, starts, path_len })?;
        }
        Ok(UriList { texts, records })
    }

    fn read_entry(&self, uri: &[u8], out: &mut Buffer) -> Result {
        // A list has no base, so a line of plain text is not a relative path.
        uri::split_scheme(uri).0.ok_or(ErrorKind::NotFileUri.at(uri))?;
        // A list is text. One saved in a code page does not say which, and its raw bytes would name another file.
        wtf8::check(uri)?;
        self.read_uri(uri, out)
    }

    /// Appends the line for `path`.
    pub(crate) fn append_list_line(&self, path: &[u8], out: &mut Buffer) -> Result {
        scratch!(uri);
        if path.is_empty() {
            return Err(ErrorKind::Empty.into());
        }
        self.write_absolute_uri(path, uri)?;
        // One dialect leaves a port unescaped, and a line break there would forge an entry.
        if uri.contains(&b'\r') || uri.contains(&b'\n') {
            return Err(ErrorKind::InvalidHost.at(path));
        }
        out.extend(uri)?;
        out.extend(b"\r\n")?;
        check(out, MAX_LIST_LEN)
    }
}
