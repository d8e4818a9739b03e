//! The converter: its settings, and the route that they give a conversion.

mod explain;
pub mod route;
mod settings;
mod spelling;

use crate::buffer::Buffer;
use crate::dialect::{Dialect, Rules};
use crate::error::{ErrorKind, INTERNAL, Result};
use crate::fallible::try_push;
use crate::mapping::{Context, Mapping};
use crate::options::Options;
use crate::style::{Segmented, Style, Syntax};
use alloc::vec::Vec;
use core::fmt;
use route::Route;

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
    pub(crate) route: Route,
    pub(crate) dialect: &'static Rules,
    pub(crate) options: Options,
    pub(crate) mapping: Mapping,
    style: Selection,
    /// Whether `style` was chosen, and is not just the default.
    has_style: bool,
    customs: Vec<Segmented>,
    /// Whether the dialect knows the style and the mapping fits it. Settings come in any order, so a
    /// clash among them is an error of the call that meets it.
    is_consistent: bool,
    /// Why the last setting was rejected, or what it clashes with.
    complaint: explain::Complaint,
}

#[derive(Clone, Copy)]
enum Selection {
    BuiltIn(Style),
    /// An index into `customs`.
    Custom(usize),
}

impl Selection {
    fn syntax(self, customs: &[Segmented]) -> Result<&dyn Syntax> {
        match self {
            Self::BuiltIn(style) => Ok(style.syntax()),
            Self::Custom(index) => Ok(customs.get(index).ok_or(INTERNAL)?),
        }
    }
}

/// The defaults. It points to the host style's two conversions and to no table, so a program that only
/// converts links nothing more.
pub static DEFAULT: Converter = Converter::unset();

impl Converter {
    /// A converter with the other settings at their defaults.
    pub const fn new(style: Style, dialect: Dialect) -> Self {
        Self {
            route: if matches!(dialect, Dialect::Standard) {
                Route::direct(style)
            } else {
                Route::GENERAL
            },
            dialect: dialect.rules(),
            options: Options::new(),
            mapping: Mapping::new(),
            style: Selection::BuiltIn(style),
            has_style: true,
            customs: Vec::new(),
            is_consistent: dialect.rules().knows(Some(style)),
            complaint: explain::Complaint::None,
        }
    }

    const fn unset() -> Self {
        let mut converter = Self::new(Style::HOST, Dialect::Standard);
        converter.has_style = false;
        converter
    }

    /// The built-in style that it uses, or `None` for a registered one.
    pub const fn style(&self) -> Option<Style> {
        match self.style {
            Selection::BuiltIn(style) => Some(style),
            Selection::Custom(_) => None,
        }
    }

    pub(crate) fn syntax(&self) -> Result<&dyn Syntax> {
        if self.is_consistent {
            self.style.syntax(&self.customs)
        } else {
            Err(ErrorKind::InvalidArgument.into())
        }
    }

    pub(crate) fn context(&self) -> Result<Context<'_>> {
        Ok(Context {
            syntax: self.syntax()?,
            dialect: self.dialect,
            options: &self.options,
        })
    }

    /// [`Clone::clone`], with an error where memory runs out.
    #[doc(hidden)]
    pub fn try_clone(&self) -> Result<Self> {
        let mut customs = Vec::new();
        self.customs
            .iter()
            .try_for_each(|custom| try_push(&mut customs, custom.try_clone()?))?;
        let options = self.options.try_clone()?;
        let context = Context {
            syntax: self.style.syntax(&customs)?,
            dialect: self.dialect,
            options: &options,
        };
        let mapping = self.mapping.rebuilt(&context)?;
        Ok(Self {
            options,
            mapping,
            customs,
            complaint: self.clash()?,
            ..*self
        })
    }
}

/// The copies share their registered styles.
impl Clone for Converter {
    fn clone(&self) -> Self {
        self.try_clone().expect("memory ran out")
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
        f.debug_struct("Converter")
            .field("style", &self.style())
            .finish_non_exhaustive()
    }
}

/// An operation on one input, which writes to an empty buffer.
pub type Operation = fn(&Converter, &[u8], &mut Buffer) -> Result;
