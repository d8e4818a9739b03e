//! Whose behaviour to match. The standard rules live with each style; a dialect says where it differs.

mod dart;
mod node;
mod perl;
mod vscode;

use crate::buffer::Buffer;
use crate::error::Result;
use crate::options::Options;
use crate::percent::Escaping;
use crate::style::{Style, Syntax};
use crate::uri;

/// Whose spelling, and whose refusals, a converter matches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// Loses nothing, reads what anyone writes, and refuses where a guess could name the wrong file.
    #[default]
    Standard,
    /// Dart's `Uri.file` and `toFilePath`.
    Dart,
    /// Perl's `URI::file`.
    Perl,
    /// Writes as `URI.file().toString()` does in Visual Studio Code.
    VsCode,
    /// Writes as `url.pathToFileURL` does in Node.js.
    Node,
}

impl Dialect {
    pub(crate) const fn rules(self) -> &'static Rules {
        match self {
            Self::Standard => &Rules::STANDARD,
            Self::Dart => &dart::DART,
            Self::Perl => &perl::PERL,
            Self::VsCode => &vscode::VSCODE,
            Self::Node => &node::NODE,
        }
    }
}

/// Turns one text into another, which it writes to an empty buffer.
pub type Conversion = fn(&dyn Syntax, &[u8], &Options, &mut Buffer) -> Result;

/// How a dialect differs. `None` is the standard rule.
pub struct Rules {
    /// Whether it knows only the styles `posix` and `windows`.
    pub two_styles: bool,
    /// How it writes names, if not by the settings.
    pub escaping: Option<Escaping>,
    /// Whether a URI has a scheme.
    pub has_scheme: fn(&[u8]) -> bool,
    /// From a path to its URI.
    pub write: Option<Conversion>,
    /// From a URI to its path.
    pub read: Option<Conversion>,
    /// From a path to its absolute URI.
    pub write_absolute: Option<Conversion>,
    /// From a URI to its canonical form.
    pub canonical: Option<Conversion>,
    /// Gives a path the form of a directory.
    pub mark_directory: Option<fn(&dyn Syntax, &mut Buffer) -> Result>,
}

impl Rules {
    pub const STANDARD: Self = Self {
        two_styles: false,
        escaping: None,
        has_scheme: |uri| uri::split_scheme(uri::trim(uri)).0.is_some(),
        write: None,
        read: None,
        write_absolute: None,
        canonical: None,
        mark_directory: None,
    };

    pub const fn is_standard(&self) -> bool {
        self.write.is_none() && self.read.is_none()
    }

    pub const fn knows(&self, style: Option<Style>) -> bool {
        !self.two_styles || matches!(style, Some(Style::Posix | Style::Windows))
    }

    pub fn escaping<'a>(&'a self, options: &'a Options) -> &'a Escaping {
        self.escaping.as_ref().unwrap_or(&options.choices.escaping)
    }

    #[inline]
    pub fn write(
        &self,
        syntax: &dyn Syntax,
        path: &[u8],
        options: &Options,
        out: &mut Buffer,
    ) -> Result {
        match self.write {
            None => syntax.write(path, options, out),
            Some(write) => write(syntax, path, options, out),
        }
    }

    #[inline]
    pub fn read(
        &self,
        syntax: &dyn Syntax,
        uri: &[u8],
        options: &Options,
        out: &mut Buffer,
    ) -> Result {
        match self.read {
            None => syntax.read(uri, options, out),
            Some(read) => read(syntax, uri, options, out),
        }
    }
}
