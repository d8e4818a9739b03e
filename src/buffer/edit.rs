//! Building text in a buffer. Nothing here touches raw memory.
#![deny(unsafe_code)]

use super::{Buffer, scratch};
use crate::error::{Error, ErrorKind, INTERNAL, Result};
use crate::fallible::owned;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

/// Moves the bytes of `window` by `distance`, down or up. In this form the optimiser sees that both places fit.
#[inline(never)]
fn shift(window: &mut [u8], distance: usize, is_down: bool) {
    let distance = distance.min(window.len());
    if is_down {
        window.copy_within(distance.., 0)
    } else {
        window.copy_within(..window.len() - distance, distance)
    }
}

impl Buffer<'_> {
    /// Adds `text` to the end.
    pub fn append(&mut self, text: &[u8]) -> core::result::Result<(), Error> {
        self.extend(text)
            .and_then(|()| self.terminate())
            .map_err(|fault| fault.kind.into())
    }

    #[inline(never)]
    pub(crate) fn push(&mut self, byte: u8) -> Result {
        self.put_before(&[byte], 0)
    }

    #[inline(never)]
    pub(crate) fn extend(&mut self, text: &[u8]) -> Result {
        self.put_before(text, 0)
    }

    #[inline(never)]
    pub(crate) fn extend_all(&mut self, texts: &[&[u8]]) -> Result {
        texts.iter().try_for_each(|text| self.extend(text))
    }

    /// Adds `number` in base 10 or 16, in lower case.
    pub(crate) fn push_number<const RADIX: u32>(&mut self, number: u32) -> Result {
        if number >= RADIX {
            self.push_number::<RADIX>(number / RADIX)?;
        }
        let digit = (number % RADIX) as u8;
        self.push(if digit < 10 {
            b'0' + digit
        } else {
            b'a' + digit - 10
        })
    }

    /// Adds `byte` unless the text already ends in it.
    #[inline(never)]
    pub(crate) fn end_with(&mut self, byte: u8) -> Result {
        if self.last() == Some(&byte) {
            Ok(())
        } else {
            self.push(byte)
        }
    }

    /// Removes a final `byte`, unless it is among the first `floor` bytes.
    pub(crate) fn drop_final(&mut self, byte: u8, floor: usize) {
        if self.len() > floor && self.last() == Some(&byte) {
            self.truncate(self.len() - 1);
        }
    }

    /// Puts `text` in the place of the content.
    pub(crate) fn assign(&mut self, text: &[u8]) -> Result {
        self.truncate(0);
        self.extend(text)
    }

    /// Copies the bytes in `from` to the place that starts at `to`.
    pub(crate) fn move_within(&mut self, from: Range<usize>, to: usize) -> Result {
        let window = self
            .get_mut(to.min(from.start)..from.end.max(to + from.len()))
            .ok_or(INTERNAL)?;
        shift(window, to.abs_diff(from.start), to < from.start);
        Ok(())
    }

    /// Puts `text` in the place of `range`.
    pub(crate) fn splice(&mut self, range: Range<usize>, text: &[u8]) -> Result {
        let len = self.len();
        if let Some(gained @ [_, ..]) = text.get(range.len()..) {
            self.put_before(gained, 0)?;
        }
        let window = self.get_mut(range.start..).ok_or(INTERNAL)?;
        // The window is as long as the rest of the text is before or after, whichever is longer.
        let distance = text.len().abs_diff(range.len());
        let moved = window
            .get_mut(text.len().min(range.len())..)
            .ok_or(INTERNAL)?;
        shift(moved, distance, text.len() < range.len());
        window
            .get_mut(..text.len())
            .ok_or(INTERNAL)?
            .copy_from_slice(text);
        self.truncate(len + text.len() - range.len());
        Ok(())
    }

    /// What `produce` writes, as a vector.
    pub(crate) fn bytes(
        inputs: &[&[u8]],
        produce: impl FnOnce(&mut Buffer) -> Result,
    ) -> core::result::Result<Vec<u8>, Error> {
        scratch!(out);
        produce(out)
            .and_then(|()| owned(out))
            .map_err(|fault| fault.locate(inputs))
    }

    /// What `produce` writes, as a string.
    pub(crate) fn text(
        inputs: &[&[u8]],
        produce: impl FnOnce(&mut Buffer) -> Result,
    ) -> core::result::Result<String, Error> {
        String::from_utf8(Self::bytes(inputs, produce)?)
            .map_err(|_| ErrorKind::InvalidEncoding.into())
    }
}
