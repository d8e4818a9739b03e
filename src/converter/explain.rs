//! Why a setting was rejected, and which settings clash.

use super::Converter;
use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};
use crate::percent::{self, Alphabet, ByteSet, Escaping, NonAscii};
use crate::setting::{Id, Setting};
use crate::style::is_complete;
use crate::text::{split_before, split_near};
use core::ffi::CStr;

pub enum Complaint {
    None,
    Fixed(&'static CStr),
    /// With its NUL.
    Written(Buffer<'static>),
}

impl Converter {
    /// Why the last setting was rejected. If it was not: a clash among the settings that will make calls
    /// fail, or else nothing.
    ///
    /// ```
    /// let mut converter = fileuri::Converter::default();
    /// assert!(converter.set("unc", "six-slash").is_err());
    /// assert!(converter.setting_error().ends_with("it takes: host four-slash five-slash"));
    /// ```
    pub fn setting_error(&self) -> &str {
        self.complaint().to_str().unwrap_or_default()
    }

    #[doc(hidden)]
    pub fn complaint(&self) -> &CStr {
        match &self.complaint {
            Complaint::None => c"",
            Complaint::Fixed(text) => text,
            Complaint::Written(text) => {
                CStr::from_bytes_with_nul(text).unwrap_or(ErrorKind::Internal.c_message())
            }
        }
    }

    pub(super) fn clash(&self) -> Result<Complaint> {
        let syntax = self.style.syntax(&self.customs)?;
        let misfits = |path: &[u8]| Result::Ok(!path.is_empty() && !is_complete(syntax, path)?);
        Ok(Complaint::Fixed(if !self.dialect.knows(syntax.style()) {
            c"\"dialect\" clashes with \"style\": dart, vscode and node know only posix and windows, so calls will fail"
        } else if self.mapping.has_misfit {
            c"\"map\", \"wsl\" or \"drive-mount\" clashes with \"style\": a path does not fit it, so calls will fail"
        } else if misfits(&self.options.cwd)? {
            c"\"cwd\" clashes with \"style\": it is not fully qualified there, so calls that need it will fail"
        } else if misfits(&self.options.home)? {
            c"\"home\" clashes with \"style\": it is not fully qualified there, so calls that need it will fail"
        } else {
            return Ok(Complaint::None);
        }))
    }

    pub(super) fn rejection(
        &self,
        kind: ErrorKind,
        name: &[u8],
        value: Option<&[u8]>,
    ) -> Complaint {
        let mut text = Buffer::new();
        if kind == ErrorKind::OutOfMemory || self.describe(name, value, &mut text).is_err() {
            return Complaint::Fixed(kind.c_message());
        }
        Complaint::Written(text)
    }

    fn describe(&self, name: &[u8], value: Option<&[u8]>, out: &mut Buffer) -> Result {
        quote(name, out)?;
        let Some(setting) = Setting::named(name) else {
            out.extend(b": no setting has this name; the names are:")?;
            Setting::all()
                .iter()
                .try_for_each(|known| out.extend_all(&[b" ", known.name().to_bytes()]))?;
            return out.push(0);
        };
        out.extend(b": the value ")?;
        match value {
            Some(value) => quote(value, out),
            None => out.extend(b"NULL"),
        }?;
        out.extend_all(&[b" is not valid; it takes: ", setting.values()])?;
        if setting.id == Id::Style {
            self.customs.iter().try_for_each(|custom| {
                out.push(b' ')
                    .and_then(|()| quote(custom.registered_name(), out))
            })?;
        } else if setting.id == Id::Unicode && !cfg!(feature = "unicode") {
            out.extend(b", but this build lacks the feature unicode")?;
        }
        out.push(0)
    }
}

/// Appends the start of `text`, as one line of UTF-8 in quotes.
fn quote(text: &[u8], out: &mut Buffer) -> Result {
    const PRINTABLE: Escaping = Escaping {
        non_ascii: NonAscii::KeepValid,
        ..Escaping::of(ByteSet::PRINTABLE)
    };
    let shown = split_before(split_near(text, 120).0, |byte| byte == 0).0;
    out.push(b'"')?;
    percent::escape(shown, &Alphabet::NAME, &PRINTABLE, out)?;
    out.extend(if shown.len() < text.len() {
        b"...\""
    } else {
        b"\""
    })
}
