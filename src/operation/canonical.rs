//! One spelling for a URI.

use crate::buffer::{Buffer, scratch};
use crate::converter::{Converter, route};
use crate::error::Result;
use crate::limits::{MAX_PATH_LEN, MAX_URI_LEN, check};
use crate::mapping::{Context, Dots, Mapping};
use crate::percent::Escaping;
use crate::style::PathKind;
use crate::uri::{self, Survey};

pub fn canonical(converter: &Converter, uri: &[u8], out: &mut Buffer) -> Result {
    let context = &converter.context()?;
    check(uri, MAX_URI_LEN)?;
    let Survey {
        path: named,
        suffix,
        is_tidy,
    } = context.options.survey(uri::trim(uri))?;
    route::refuse_relative_uri(context, uri)?;
    if let Some(canonical) = context.dialect.canonical {
        return canonical(context.syntax, uri, context.options, out)
            .and_then(|()| check(out, MAX_URI_LEN));
    }
    scratch!(path);
    read_tidy(context, &converter.mapping, (named, is_tidy), path)?;
    write(converter, context, path, out)?;
    out.extend(suffix).and_then(|()| check(out, MAX_URI_LEN))
}

/// Writes the path of `uri`, which has no suffix, by the standard rules and with no dot segments.
pub(super) fn read_tidy(
    context: &Context,
    mapping: &Mapping,
    (uri, is_tidy): (&[u8], bool),
    out: &mut Buffer,
) -> Result {
    scratch!(guarded);
    let named = if is_tidy {
        uri
    } else {
        guarded
            .extend(uri)
            .and_then(|()| uri::guard_end(guarded))
            .map(|()| &**guarded)?
    };
    let mut read = || {
        if !mapping.is_empty() && mapping.import(context, named, Dots::All, out)? {
            return Ok(true);
        }
        // What names no file has no canonical form, whatever its dot segments would remove.
        context
            .syntax
            .read(named, context.options, out)
            .map(|()| is_tidy)
    };
    if !read().map_err(|fault| fault.traced_from_start(named, uri))? {
        read_without_dots(context, uri, guarded, out)?;
    }
    route::refuse_relative_path(context, out, uri)
}

/// Reads `copy`, which is the local `uri`, once more: `path` holds what it reads as with its dot segments.
fn read_without_dots(
    context: &Context,
    uri: &[u8],
    copy: &mut Buffer,
    path: &mut Buffer,
) -> Result {
    let rules = context.hierarchy();
    let was_plain = context.syntax.is_plain_relative(path, context.options);
    rules.use_slashes(copy);
    rules.tidy(uri, copy)?;
    if uri::split_scheme(uri).0.is_none() {
        uri::guard_relative(&Escaping::NONE, copy)?;
    }
    path.truncate(0);
    context
        .syntax
        .read(copy, context.options, path)
        .map_err(|fault| fault.traced(copy, uri))?;
    // A name that has come to stand first must not be taken for a drive or a device.
    if was_plain {
        context.syntax.guard_relative(context.options, path)
    } else {
        Ok(())
    }
}

/// Writes the canonical URI of a `path` that [`read_tidy`] gave.
pub(super) fn write(
    converter: &Converter,
    context: &Context,
    path: &mut Buffer,
    out: &mut Buffer,
) -> Result {
    check(path, MAX_PATH_LEN)?;
    context.syntax.canonicalize_root(path)?;
    // Some dialects would make a relative reference absolute.
    if context.syntax.anchor(path)? == PathKind::Relative {
        return context.syntax.write(path, context.options, out);
    }
    context
        .dialect
        .write(context.syntax, path, context.options, out)?;
    route::export(converter, context, out)
}
