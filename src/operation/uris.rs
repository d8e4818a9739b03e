//! References, and walking from one URI to another. These take any scheme.

use crate::buffer::{Buffer, scratch};
use crate::converter::{Converter, route};
use crate::dots::{self, Doubled};
use crate::error::{ErrorKind, Result};
use crate::limits::{MAX_PATH_LEN, MAX_URI_LEN, check};
use crate::mapping::{Context, Mapping};
use crate::percent;
use crate::resolve::Hierarchy;
use crate::style::windows::Root;
use crate::style::{PathKind, posix};
use crate::text::{Cut, split_after_last, trim_end};
use crate::uri::{self, Survey};

/// The rules for `file:` URIs like `uri`.
pub(super) fn hierarchy<'a>(converter: &'a Converter, uri: &[u8]) -> Result<Hierarchy<'a>> {
    check(uri, MAX_URI_LEN)?;
    converter.mapping.hierarchy(&converter.context()?, uri)
}

pub fn resolve(converter: &Converter, base: &[u8], reference: &[u8], out: &mut Buffer) -> Result {
    hierarchy(converter, base)?
        .resolve(base, reference, out)
        .and_then(|()| check(out, MAX_URI_LEN))
}

pub fn relative(converter: &Converter, base: &[u8], target: &[u8], out: &mut Buffer) -> Result {
    hierarchy(converter, base)?
        .relative(base, target, out)
        .and_then(|()| check(out, MAX_URI_LEN))
}

/// Writes `uri` without its suffix and its dot segments. Returns its rules, and what was kept as it was written.
fn tidied<'a, 'u>(
    mapping: &Mapping,
    context: &Context<'a>,
    uri: &'u [u8],
    out: &mut Buffer,
) -> Result<(Hierarchy<'a>, &'u [u8])> {
    check(uri, MAX_URI_LEN)?;
    let uri = uri::trim(uri);
    if matches!(uri, [] | [b'?' | b'#', ..]) {
        return Err(ErrorKind::Empty.at(uri));
    }
    route::refuse_relative_uri(context, uri)?;
    let rules = mapping.hierarchy(context, uri)?.of(uri);
    let Survey { path, is_tidy, .. } = rules.survey(uri)?;
    if let Some(Root::DriveRelative(_)) = rules.windows_root(path) {
        return Err(ErrorKind::DriveRelative.at_offset(path, rules.root_len(path)));
    }
    out.extend(path)?;
    if !is_tidy {
        rules.use_slashes(out);
        uri::guard_end(out)?;
        rules.tidy(path, out)?;
    }
    Ok((rules, path))
}

pub fn uri_join(converter: &Converter, directory: &[u8], path: &[u8], out: &mut Buffer) -> Result {
    check(path, MAX_PATH_LEN)?;
    let context = &converter.context()?;
    let (rules, _) = tidied(&converter.mapping, context, directory, out)?;
    if uri::split_scheme(out).0.is_none() {
        return Err(ErrorKind::NoBase.at(directory));
    }
    if context.syntax.anchor(path)? != PathKind::Relative
        || context.syntax.is_legacy_device(path, context.options)
    {
        return Err(ErrorKind::InvalidArgument.at(path));
    }
    uri::end_as_directory(out)?;
    let start = out.len();
    if !path.is_empty() {
        context
            .syntax
            .write_names(path, context.dialect.escaping(context.options), out)?;
    }
    let names = out.tail(start)?;
    if dots::is_in_uri(names) {
        // Where `%2E` is a dot, a name of dots would lead elsewhere.
        if !rules.has_dot_names() && dots::find_escaped(names).is_some() {
            return Err(ErrorKind::Unrepresentable.at(path));
        }
        rules.tidy(path, out)?;
    }
    check(out, MAX_URI_LEN)
}

/// The last name of a tidied URI, and all that comes before it.
fn split_name<'a>(rules: &Hierarchy, uri: &'a [u8]) -> Result<(&'a [u8], &'a [u8])> {
    let below = uri.tail(rules.root_len(uri))?;
    let (above, name) = split_after_last(trim_end(below, |byte| byte == b'/'), |byte| byte == b'/');
    Ok((uri.before(below.after(above)), name))
}

pub fn uri_parent(converter: &Converter, uri: &[u8], out: &mut Buffer) -> Result {
    let (rules, _) = tidied(&converter.mapping, &converter.context()?, uri, out)?;
    let (above, name) = split_name(&rules, out)?;
    match dots::count(name, !rules.has_dot_names()) {
        _ if name.is_empty() => uri::end_as_directory(out),
        // Only a relative reference still has dot segments.
        0 => {
            let floor = rules.root_len(out) + 1;
            let (len, bare_len) = (above.len(), trim_end(above, |byte| byte == b'/').len());
            out.truncate(len.min(floor.max(bare_len + 1)));
            out.extend(if len == 0 { b"./" } else { b"" })
        }
        _ => out
            .end_with(b'/')
            .and_then(|()| out.extend(b"../"))
            .and_then(|()| rules.remove_dots(Doubled::Kept, out)),
    }
}

pub fn uri_name(converter: &Converter, uri: &[u8], out: &mut Buffer) -> Result {
    scratch!(tidy);
    let (rules, spelled) = tidied(&converter.mapping, &converter.context()?, uri, tidy)?;
    let name = Some(split_name(&rules, tidy)?.1)
        .filter(|name| dots::count(name, !rules.has_dot_names()) == 0)
        .unwrap_or_default();
    // The name must be one name in the local style, and in a URI that is not a file's.
    let mut decode = |alphabet| {
        out.truncate(0);
        percent::unescape(name, alphabet, out).map_err(|fault| fault.traced(tidy, spelled))
    };
    if rules.syntax.is_none() {
        decode(&posix::NAME)?;
    }
    decode(converter.syntax()?.name_alphabet())
}
