//! Building text in a buffer. Nothing here touches raw memory.
#![deny(unsafe_code)]

use super::{Buffer, scratch};
use crate::error::{Error, ErrorKind, Result};
use crate::fallible::owned;
use std::fmt;
use std::ops::Range;

impl Buffer<'_> {
    /// Adds `text` to the end.
    pub fn append(&mut self, text: &[u8]) -> std::result::Result<(), Error> {
        self.extend(text).and_then(|()| self.terminate()).map_err(|fault| fault.kind.into())
    }

    #[inline(never)]
    pub(crate) fn push(&mut self, byte: u8) -> Result {
        self.put(&[byte])
    }

    #[inline(never)]
    pub(crate) fn extend(&mut self, text: &[u8]) -> Result {
        self.put(text)
    }

    /// [`Self::extend`], in line: for short pieces in code that must be fast.
    #[inline(always)]
    pub(crate) fn put(&mut self, text: &[u8]) -> Result {
        self.put_before(text, 0)
    }

    pub(crate) fn format(&mut self, text: fmt::Arguments) -> Result {
        struct Writer<'a, 'storage>(&'a mut Buffer<'storage>);
        impl fmt::Write for Writer<'_, '_> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.0.extend(text.as_bytes()).map_err(|_| fmt::Error)
            }
        }
        fmt::write(&mut Writer(self), text).map_err(|_| ErrorKind::OutOfMemory.into())
    }

    /// Adds `byte` unless the text already ends in it.
    #[inline(never)]
    pub(crate) fn end_with(&mut self, byte: u8) -> Result {
        if self.last() == Some(&byte) { Ok(()) } else { self.push(byte) }
    }

    /// Puts `text` in the place of `range`.
    pub(crate) fn splice(&mut self, range: Range<usize>, text: &[u8]) -> Result {
        let (len, end) = (self.len(), range.start + text.len());
        self.extend(&text[..text.len().saturating_sub(range.len())])?;
        self.copy_within(range.end..len, end);
        self[range.start..end].copy_from_slice(text);
        self.truncate(len + text.len() - range.len());
        Ok(())
    }

    /// What `produce` writes, as a vector.
    pub(crate) fn bytes(
        inputs: &[&[u8]],
        produce: impl FnOnce(&mut Buffer) -> Result,
    ) -> std::result::Result<Vec<u8>, Error> {
        scratch!(out);
        produce(out).and_then(|()| owned(out)).map_err(|fault| fault.locate(inputs))
    }

    /// What `produce` writes, as a string.
    pub(crate) fn text(
        inputs: &[&[u8]],
        produce: impl FnOnce(&mut Buffer) -> Result,
    ) -> std::result::Result<String, Error> {
        String::from_utf8(Self::bytes(inputs, produce)?).map_err(|_| ErrorKind::InvalidEncoding.into())
    }
}
