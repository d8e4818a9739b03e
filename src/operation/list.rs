//! Reading and writing `text/uri-list`, the format of drag and drop.

use super::convert::{absolute_uri, to_path};
use crate::buffer::{Buffer, scratch};
use crate::converter::Converter;
use crate::error::{Error, ErrorKind, Result};
use crate::fallible::try_push;
use crate::limits::{MAX_LIST_LEN, check};
use crate::text::wtf8;
use crate::{uri, uri_list};
use alloc::vec::Vec;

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
    path_len: core::result::Result<usize, Error>,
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
    pub path: core::result::Result<&'a [u8], Error>,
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
        let &Record {
            line,
            starts: [uri, path],
            path_len,
        } = self.records.get(index)?;
        let spelled = self.texts.get(path..path + path_len.unwrap_or(0))?;
        Some(ListEntry {
            line,
            uri: self.texts.get(uri..path - 1)?,
            path: path_len.map(|_| spelled),
        })
    }

    /// The entries in order.
    pub fn iter(&self) -> Entries<'_> {
        Entries {
            list: self,
            places: 0..self.len(),
        }
    }
}

/// The entries of a [`UriList`], in order.
#[derive(Clone, Debug)]
pub struct Entries<'a> {
    list: &'a UriList,
    places: core::ops::Range<usize>,
}

impl<'a> Iterator for Entries<'a> {
    type Item = ListEntry<'a>;

    fn next(&mut self) -> Option<ListEntry<'a>> {
        self.list.get(self.places.next()?)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.places.size_hint()
    }
}

impl ExactSizeIterator for Entries<'_> {}

impl<'a> IntoIterator for &'a UriList {
    type Item = ListEntry<'a>;
    type IntoIter = Entries<'a>;

    fn into_iter(self) -> Entries<'a> {
        self.iter()
    }
}

pub fn read_list(converter: &Converter, list: &[u8]) -> Result<UriList> {
    check(list, MAX_LIST_LEN)?;
    converter.syntax()?;
    scratch!(text, path);
    uri_list::decode(list, text)?;
    let (mut texts, mut records) = (Buffer::new(), Vec::new());
    for (line, uri) in uri_list::uris(text) {
        path.truncate(0);
        let path_len = match read_entry(converter, uri, path) {
            Err(fault) if !fault.is_refusal() => return Err(fault),
            read => read
                .map(|()| path.len())
                .map_err(|fault| fault.locate(&[uri])),
        };
        let starts = [texts.len(), texts.len() + uri.len() + 1];
        texts.extend_all(&[uri, b"\0", if path_len.is_ok() { path } else { b"" }, b"\0"])?;
        try_push(
            &mut records,
            Record {
                line,
                starts,
                path_len,
            },
        )?;
    }
    Ok(UriList { texts, records })
}

fn read_entry(converter: &Converter, uri: &[u8], out: &mut Buffer) -> Result {
    // A list has no base, so a line of plain text is not a relative path.
    uri::split_scheme(uri)
        .0
        .ok_or(ErrorKind::NotFileUri.at(uri))?;
    // A list is text. One saved in a code page does not say which, and its raw bytes would name another file.
    wtf8::check(uri)?;
    to_path(converter, uri, out)
}

/// Appends the line for `path`.
pub fn append_list_line(converter: &Converter, path: &[u8], out: &mut Buffer) -> Result {
    scratch!(uri);
    if path.is_empty() {
        return Err(ErrorKind::Empty.into());
    }
    absolute_uri(converter, path, uri)?;
    // One dialect leaves a port unescaped, and a line break there would forge an entry.
    if uri.contains(&b'\r') || uri.contains(&b'\n') {
        return Err(ErrorKind::InvalidHost.at(path));
    }
    out.extend(uri)?;
    out.extend(b"\r\n")?;
    check(out, MAX_LIST_LEN)
}
