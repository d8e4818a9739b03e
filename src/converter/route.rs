//! The way from a path to its URI and back: through the refusals, the dialect and the mapping.
//!
//! Most converters have none of those, so the route is chosen once, when a setting changes.

use super::{Converter, Operation};
use crate::buffer::Buffer;
use crate::error::Result;
use crate::mapping::{Dots, Import};
use crate::style::{Style, posix, windows};
use crate::uri;

/// The two conversions.
#[derive(Clone, Copy)]
pub struct Route {
    pub write: Operation,
    pub read: Operation,
}

impl Route {
    /// The route that serves any settings.
    pub const GENERAL: Self = Self { write, read };

    /// A short cut for a converter in which nothing stands between a call and its style.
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
    // The dialect says what becomes of the empty path.
    if !path.is_empty() {
        context.refuse_relative_path(path, path)?;
    }
    context
        .dialect
        .write(context.syntax, path, context.options, out)?;
    let exported = converter.mapping.export(context, out);
    exported.map_err(|fault| uri::trace_to_path(fault, out, path))
}

fn read(converter: &Converter, uri: &[u8], out: &mut Buffer) -> Result {
    let context = &converter.context()?;
    context.refuse_relative_uri(uri)?;
    if converter.mapping.import(context, uri, Dots::Parents, out)? == Import::NotMapped {
        context
            .dialect
            .read(context.syntax, uri, context.options, out)?;
    }
    context.refuse_remote(out, uri)?;
    context.refuse_relative_path(out, uri)
}
