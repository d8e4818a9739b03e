//! A line and a column in a text file: as tools print them after a name, and in a URI's fragment.

mod fragment;
pub mod grammar;

pub use fragment::PositionForm;

use core::num::NonZeroU32;

/// A place in a text file. Both numbers count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Position {
    /// The line.
    pub line: NonZeroU32,
    /// The column, if one is given.
    pub column: Option<NonZeroU32>,
}

impl Position {
    /// There is no line 0, and column 0 means none.
    pub(crate) fn new(line: u32, column: u32) -> Option<Self> {
        Some(Self {
            line: NonZeroU32::new(line)?,
            column: NonZeroU32::new(column),
        })
    }
}
