//! Roots, full paths, and walking from one path to another.

use crate::buffer::{Buffer, scratch};
use crate::converter::Converter;
use crate::error::{Result, unless_refused};
use crate::identity;
use crate::limits::{MAX_PATH_LEN, check};
use crate::options::Options;
use crate::style::{PathKind, Syntax, Way};
use crate::text::pieces;

/// The style, once `path` is known not to be too long.
fn syntax_for<'a>(converter: &'a Converter, path: &[u8]) -> Result<&'a dyn Syntax> {
    check(path, MAX_PATH_LEN)?;
    converter.syntax()
}

pub fn full_path(converter: &Converter, path: &[u8], out: &mut Buffer) -> Result {
    syntax_for(converter, path)?.full_path(path, &converter.options, out)?;
    check(out, MAX_PATH_LEN)
}

pub fn path_root(converter: &Converter, path: &[u8], out: &mut Buffer) -> Result {
    syntax_for(converter, path)?.root(path, out)
}

pub fn path_kind(converter: &Converter, path: &[u8]) -> Result<PathKind> {
    syntax_for(converter, path)?.kind(path, &converter.options)
}

pub fn path_join(converter: &Converter, directory: &[u8], path: &[u8], out: &mut Buffer) -> Result {
    check(directory, MAX_PATH_LEN)?;
    syntax_for(converter, path)?.join(directory, path, out)?;
    check(out, MAX_PATH_LEN)
}

pub fn path_parent(converter: &Converter, path: &[u8], out: &mut Buffer) -> Result {
    syntax_for(converter, path)?.parent(path, out)
}

pub fn path_name(converter: &Converter, path: &[u8], out: &mut Buffer) -> Result {
    syntax_for(converter, path)?.name(path, out)
}

pub fn path_relative(
    converter: &Converter,
    directory: &[u8],
    path: &[u8],
    out: &mut Buffer,
) -> Result {
    let (syntax, options) = (syntax_for(converter, directory)?, &converter.options);
    scratch!(from, to, full);
    syntax.key(directory, options, from)?;
    full_path(converter, path, full)?;
    syntax.key(path, options, to)?;
    let Some(way) = way(syntax, options, full, [from, to])? else {
        return out.extend(full);
    };
    syntax.write_way(way, full, out)?;
    syntax.guard_relative(options, out)?;
    // Some names can only be reached from their root: on Windows, those that only a verbatim path keeps.
    if **from != **to && !leads_to(syntax, options, [directory, out], to)? {
        out.assign(full)?;
    }
    check(out, MAX_PATH_LEN)
}

/// The way between two keys, if both lie below the root of `full`.
fn way(
    syntax: &dyn Syntax,
    options: &Options,
    full: &[u8],
    keys: [&[u8]; 2],
) -> Result<Option<Way>> {
    scratch!(root, root_key);
    if unless_refused(
        syntax
            .root(full, root)
            .and_then(|()| syntax.key(root, options, root_key)),
    )?
    .is_none()
    {
        return Ok(None);
    }
    let names = |key| {
        Some(
            pieces(
                identity::below(syntax, root_key, key)?,
                syntax.key_separator(),
            )
            .filter(|name| !name.is_empty()),
        )
    };
    Ok(names(keys[0]).zip(names(keys[1])).map(|(from, to)| {
        let shared = from
            .clone()
            .zip(to.clone())
            .take_while(|(here, there)| here == there)
            .count();
        Way {
            ups: from.count() - shared,
            names: to.count() - shared,
        }
    }))
}

/// Whether `path` below `directory` has this `key`.
fn leads_to(
    syntax: &dyn Syntax,
    options: &Options,
    [directory, path]: [&[u8]; 2],
    key: &[u8],
) -> Result<bool> {
    scratch!(joined, reached);
    let keyed = syntax
        .join(directory, path, joined)
        .and_then(|()| syntax.key(joined, options, reached));
    Ok(unless_refused(keyed)?.is_some() && **reached == *key)
}
