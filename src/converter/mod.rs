//! The converter: its settings, its operations, and the Rust API over them.

mod api;
mod list;
mod operations;
mod settings;
mod translate;

pub use api::{Key, from_path, to_path};
pub use list::{ListEntry, UriList};

use crate::dialect::{Dialect, Rules};
use crate::error::{ErrorKind, Result};
use crate::mapping::Mapping;
use crate::options::Options;
use crate::style::{Custom, Style, Syntax};
use std::fmt;

/// Converts paths of one style to URIs of one dialect, and back. Threads may share it.
///
/// ```
/// use fileuri::{Converter, Dialect, Style};
///
/// let converter = Converter::new(Style::Posix, Dialect::VsCode).with("wsl", "Ubuntu")?;
/// assert_eq!(converter.path_to_uri("/mnt/c/a b")?, "file:///c%3A/a%20b");
/// assert_eq!(converter.uri_to_path("file://wsl$/Ubuntu/etc")?, b"/etc");
/// # Ok::<(), fileuri::Error>(())
/// ```
pub struct Converter {
    style: Selection,
    /// Whether `style` was chosen, and is not just the default.
    has_style: bool,
    dialect: &'static Rules,
    options: Options,
    mapping: Mapping,
    customs: Vec<Custom>,
    /// Whether the dialect knows the style and the mapping fits it. Settings come in any order, so a
    /// clash among them is an error of the call that meets it.
    is_consistent: bool,
    /// The style, if no dialect, mapping or refusal stands between a call and it.
    direct: Option<&'static dyn Syntax>,
}

#[derive(Clone, Copy)]
enum Selection {
    BuiltIn(&'static dyn Syntax),
    /// An index into `customs`.
    Custom(usize),
}

/// An operation on one input, which writes to an empty buffer.
pub(crate) type Operation = fn(&Converter, &[u8], &mut crate::Buffer) -> Result;

pub(crate) static DEFAULT: Converter = Converter::unset();

impl Converter {
    /// A converter with the other settings at their defaults.
    pub const fn new(style: Style, dialect: Dialect) -> Self {
        Self {
            style: Selection::BuiltIn(style.syntax()),
            has_style: true,
            dialect: dialect.rules(),
            options: Options::new(),
            mapping: Mapping::new(),
            customs: Vec::new(),
            is_consistent: dialect.rules().knows(Some(style)),
            direct: if matches!(dialect, Dialect::Standard) { Some(style.syntax()) } else { None },
        }
    }

    const fn unset() -> Self {
        let mut converter = Self::new(Style::HOST, Dialect::Standard);
        converter.has_style = false;
        converter
    }

    pub(crate) fn options(&self) -> &Options {
        &self.options
    }

    #[inline]
    fn selected(&self, style: Selection) -> &dyn Syntax {
        match style {
            Selection::BuiltIn(syntax) => syntax,
            Selection::Custom(index) => &self.customs[index],
        }
    }

    #[inline]
    fn syntax(&self) -> Result<&dyn Syntax> {
        if self.is_consistent { Ok(self.selected(self.style)) } else { Err(ErrorKind::InvalidArgument.into()) }
    }
}

/// The host's style and the standard dialect.
impl Default for Converter {
    fn default() -> Self {
        Self::unset()
    }
}

impl fmt::Debug for Converter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Converter").field("style", &self.selected(self.style).style()).finish_non_exhaustive()
    }
}
