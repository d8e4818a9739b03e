//! The way from a path to its URI and back: through the refusals, the dialect and the mapping.

use super::{Converter, Operation};
use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};
use crate::limits::{MAX_URI_LEN, check};
use crate::mapping::{Context, Dots};
use crate::style::{Style, posix, windows};
use crate::text::trim_start;
use crate::uri;

/// The two conversions, chosen when a setting changes.
#[derive(Clone, Copy)]
pub struct Route {
    pub write: Operation,
    pub read: Operation,
}

impl Route {
    pub const GENERAL: Self = Self { write, read };

    /// For a converter in which nothing stands between a call and its style.
    pub const fn direct(style: Style) -> Self {
        match style {
            Style::Posix => Self {
                write: |converter, path, out| posix::write(path, &converter.options, out),
                read: |converter, uri, out| posix::read(uri, &converter.options, out),
            },
            Style::Windows => Self {
                write: |converter, path, out| windows::write(path, &converter.options, out),
                read: |converter, uri, out| {
                    windows::read(&windows::WINDOWS, uri, &converter.options, out)
                },
            },
            _ => Self::GENERAL,
        }
    }
}

fn write(converter: &Converter, path: &[u8], out: &mut Buffer) -> Result {
    let context = &converter.context()?;
    if !path.is_empty() {
        refuse_relative_path(context, path, path)?;
    }
    context
        .dialect
        .write(context.syntax, path, context.options, out)?;
    export(converter, context, out)
}

/// Turns the local URI in `out` into the other side's.
pub fn export(converter: &Converter, context: &Context, out: &mut Buffer) -> Result {
    if !converter.mapping.is_empty() {
        converter.mapping.export(context, out)?;
    }
    check(out, MAX_URI_LEN)
}

fn read(converter: &Converter, uri: &[u8], out: &mut Buffer) -> Result {
    let context = &converter.context()?;
    refuse_relative_uri(context, uri)?;
    // A mapped URI is read by the standard rules in any dialect, so that no escape becomes a separator that
    // leads out of the directory.
    if converter.mapping.is_empty()
        || !converter.mapping.import(context, uri, Dots::Parents, out)?
    {
        context
            .dialect
            .read(context.syntax, uri, context.options, out)?;
    }
    refuse_remote(context, out, uri)?;
    refuse_relative_path(context, out, uri)
}

/// Applies `relative=refuse` to a URI.
#[inline]
pub fn refuse_relative_uri(context: &Context, uri: &[u8]) -> Result {
    let is_allowed = context.options.choices.allow_relative || (context.dialect.has_scheme)(uri);
    if is_allowed {
        Ok(())
    } else {
        Err(ErrorKind::NotFileUri.at(uri::trim(uri)))
    }
}

/// Applies `relative=refuse` to a path, which `input` stands for.
#[inline]
pub fn refuse_relative_path(context: &Context, path: &[u8], input: &[u8]) -> Result {
    let is_allowed =
        context.options.choices.allow_relative || context.syntax.anchor(path)?.is_complete();
    if is_allowed {
        Ok(())
    } else {
        Err(ErrorKind::NoBase.at(input))
    }
}

/// Applies `remote=refuse` to the path that was read from `uri`.
#[inline]
pub fn refuse_remote(context: &Context, path: &[u8], uri: &[u8]) -> Result {
    if context.options.choices.allow_remote || !context.syntax.is_remote(path) {
        return Ok(());
    }
    Err(ErrorKind::RemoteHost.at(trim_start(
        uri::split_scheme(uri::trim(uri)).1,
        windows::is_separator,
    )))
}
