//! The path inside an archive. It has slashes on any system, and cannot climb out.

use super::ArchiveUri;
use crate::buffer::Buffer;
use crate::dots::{self, Doubled, EscapedDots};
use crate::error::{ErrorKind, Result};
use crate::percent::{self, Alphabet};
use crate::text::{Cut, is_slash, replace, split_before};
use crate::uri;

/// For an entry that is decoded. A directory keeps its final slash, as it does in a zip file.
const DECODED: dots::Rules = dots::Rules {
    doubled: Doubled::Collapsed,
    ..dots::Rules::URI
};

const ESCAPED: dots::Rules = dots::Rules {
    escaped_dots: EscapedDots::AreDots,
    ..DECODED
};

impl ArchiveUri<'_> {
    /// Writes the entry, decoded, with no dot segment and no first slash.
    pub fn read_entry(&self, out: &mut Buffer) -> Result {
        percent::unescape(self.entry, &Alphabet::SLASHES, out)?;
        replace(out, b'\\', b'/');
        dots::remove(out, 0, DECODED)
    }

    /// Writes the root as it was spelled, so that an entry can follow. Returns its length.
    pub fn write_root(&self, out: &mut Buffer) -> Result<usize> {
        out.extend(self.root)?;
        let delimiter = self.root.skip(self.root.offset_of(self.container));
        let delimiter = delimiter.after(self.container);
        if percent::decoded(delimiter).count() < self.format.delimiter.len() {
            out.push(b'/')?;
        }
        Ok(out.len())
    }

    /// Writes the URI with no suffix and no dot segment. Returns the length of its root.
    pub fn write_normalized(&self, out: &mut Buffer) -> Result<usize> {
        let root_len = self.write_root(out)?;
        append_with_slashes(self.entry, b"\\", out)?;
        dots::remove(out, root_len, ESCAPED)?;
        Ok(root_len)
    }

    /// Writes the URI of the directory above the entry. The root is its own parent.
    pub fn write_parent(&self, out: &mut Buffer) -> Result {
        let root_len = self.write_normalized(out)?;
        out.drop_final(b'/', root_len);
        let name_len = out.tail(root_len)?.after_last(is_slash).len();
        out.truncate(out.len() - name_len);
        Ok(())
    }

    /// Writes the last name of the entry, still escaped. The root's is empty.
    pub fn write_name(&self, out: &mut Buffer) -> Result {
        append_with_slashes(self.entry, b"\\", out)?;
        dots::remove(out, 0, ESCAPED)?;
        out.drop_final(b'/', 0);
        out.remove(0..out.through_last(is_slash).len())
    }

    /// Removes the dot segments of `uri`, which is this archive's root and then any escaped names.
    ///
    /// Where the container has no extension, a name that holds the delimiter would be taken for the
    /// end of another container. That is blamed on `input`.
    pub fn normalize_below(&self, root_len: usize, input: &[u8], uri: &mut Buffer) -> Result {
        dots::remove(uri, root_len, ESCAPED)?;
        uri::escape_final_space(uri)?;
        match ArchiveUri::parse(uri) {
            Some(archive) if archive.root.len() == root_len => Ok(()),
            _ => Err(ErrorKind::Unrepresentable.at(input)),
        }
    }
}

/// Appends the escaped `path` with a slash for each of these `separators`, be it raw or escaped.
pub fn append_with_slashes(mut path: &[u8], separators: &[u8], out: &mut Buffer) -> Result {
    loop {
        let (plain, rest) = split_before(path, |byte| matches!(byte, b'%' | b'\\'));
        out.extend(plain)?;
        let Some(unit) = percent::unit(rest) else {
            return Ok(());
        };
        if separators.contains(&unit.byte) {
            out.push(b'/')?;
        } else {
            out.extend(rest.before(unit.rest))?;
        }
        path = unit.rest;
    }
}
