//! A line and column in a URI's fragment.

use super::{Parts, checked};
use crate::buffer::Buffer;
use crate::error::{Error, Result};
use crate::text::{number, split_before, strip_prefix_ignoring_case};
use alloc::string::String;
use core::num::NonZeroU32;

/// A place in a text file. Both numbers count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Position {
    /// The line.
    pub line: NonZeroU32,
    /// The column, if one is given.
    pub column: Option<NonZeroU32>,
}

/// How to write a [`Position`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PositionForm {
    /// `#L10` and `#L10,5`.
    Comma,
    /// `#L10` and `#L10C5`.
    Letter,
    /// `#10` and `#10,5`.
    Bare,
}

impl Position {
    /// The position in the fragment of `uri`, in any form and letter case. A range such as
    /// `#L10-L20` gives its start.
    ///
    /// ```
    /// let position = fileuri::Position::read("file:///a.rs#L10C5")?.unwrap();
    /// assert_eq!((position.line.get(), position.column.unwrap().get()), (10, 5));
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn read(uri: impl AsRef<[u8]>) -> core::result::Result<Option<Self>, Error> {
        Ok(Parts::split(uri.as_ref())?
            .fragment
            .and_then(|fragment| match Self::parse(fragment)? {
                (start, []) => Some(start),
                (start, [b'-', end @ ..]) => Self::parse(end)?.1.is_empty().then_some(start),
                _ => None,
            }))
    }

    fn parse(text: &[u8]) -> Option<(Self, &[u8])> {
        fn counted(text: &[u8]) -> Option<(u32, &[u8])> {
            let (digits, rest) = split_before(text, |byte| !byte.is_ascii_digit());
            Some((number(digits, 10)?, rest))
        }
        let (line, rest) = counted(strip_prefix_ignoring_case(text, b"L").unwrap_or(text))?;
        let marks: [&[u8]; 5] = [b",", b"C", b":", b"%2C", b"%3A"];
        let (column, rest) = match marks
            .iter()
            .find_map(|mark| strip_prefix_ignoring_case(rest, mark))
        {
            Some(column) => counted(column)?,
            None => (0, rest),
        };
        Some((
            Self {
                line: NonZeroU32::new(line)?,
                column: NonZeroU32::new(column),
            },
            rest,
        ))
    }

    /// `uri` with this position in the place of its fragment.
    pub fn write(self, uri: &str, form: PositionForm) -> core::result::Result<String, Error> {
        crate::api::owned::text(&[uri.as_bytes()], |out| {
            self.append_to(uri.as_bytes(), form, out)
        })
    }

    pub(crate) fn append_to(self, uri: &[u8], form: PositionForm, out: &mut Buffer) -> Result {
        out.extend(split_before(checked(uri)?, |byte| byte == b'#').0)?;
        self.append_fragment(form, out)
    }

    pub(crate) fn append_fragment(self, form: PositionForm, out: &mut Buffer) -> Result {
        out.extend(if form == PositionForm::Bare {
            b"#"
        } else {
            b"#L"
        })?;
        out.push_number::<10>(self.line.get())?;
        let Some(column) = self.column else {
            return Ok(());
        };
        out.push(if form == PositionForm::Letter {
            b'C'
        } else {
            b','
        })?;
        out.push_number::<10>(column.get())
    }
}
