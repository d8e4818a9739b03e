//! Whether two texts name one thing, or one lies below the other.

use crate::buffer::{Buffer, scratch};
use crate::dots::{self, Doubled};
use crate::error::Result;
use crate::fold::{self, Folding};
use crate::percent::{self, Escaping, Needles};
use crate::resolve::Hierarchy;
use crate::style::Syntax;
use crate::text::{Cut, split_after_last, split_near};
use crate::uri::{self, Parts};

/// Starts the key of a URI that names no local file. No path's key has this and then a letter.
const OTHER: u8 = b'<';

/// Writes the key of a trimmed URI that has a scheme, and names no local file.
pub fn other_uri_key(rules: &Hierarchy, uri: &[u8], out: &mut Buffer) -> Result {
    let (whole, suffix) = uri::split_suffix(uri);
    scratch!(tidy, name);
    rules.copy(whole, tidy)?;
    rules.remove_dots(Doubled::Kept, tidy)?;
    let Parts {
        scheme, host, path, ..
    } = Parts::of(tidy);
    out.truncate(0);
    out.push(OTHER)?;
    fold::append(scheme.unwrap_or_default(), Folding::CASELESS, out)?;
    out.push(b':')?;
    // `git:/a` is `git:///a`, and neither is `git:a`.
    if host.is_some() || path.starts_with(b"/") {
        let (user, host) = split_after_last(host.unwrap_or_default(), |byte| byte == b'@');
        out.extend(b"//")?;
        // A user's name has its case, and counts unless this is a file.
        respell(if rules.syntax.is_some() { b"" } else { user }, out)?;
        respell(host, name)?;
        fold::append(name, Folding::CASELESS, out)?;
    }
    respell(path.strip_suffix(b"/").unwrap_or(path), out)?;
    match Parts::of(suffix).query {
        Some(query) => out.push(b'?').and_then(|()| respell(query, out)),
        None => Ok(()),
    }
}

/// Appends `text` with just the escapes that keep its parts apart.
fn respell(mut text: &[u8], out: &mut Buffer) -> Result {
    loop {
        let (plain, rest) = percent::split_before(text, &const { Needles::of(b"%") });
        out.extend(plain)?;
        let Some(unit) = percent::unit(rest) else {
            return Ok(());
        };
        match unit.byte {
            0 | b'%' | b'/' | b'?' => percent::escape_byte(unit.byte, &Escaping::NONE, out),
            byte => out.push(byte),
        }?;
        text = unit.rest;
    }
}

/// What is left of the key `inner` below the key `outer`, if it is `outer` or lies below it.
pub fn below<'a>(syntax: &dyn Syntax, outer: &[u8], inner: &'a [u8]) -> Option<&'a [u8]> {
    let is_other = |key: &[u8]| matches!(key, [OTHER, b'a'..=b'z', ..]);
    let separator = if is_other(outer) {
        b'/'
    } else {
        syntax.key_separator()
    };
    let rest = inner.after(outer);
    let is_whole =
        rest.first().is_none_or(|&byte| byte == separator) || outer.last() == Some(&separator);
    (split_near(inner, outer.len()).0 == outer && is_whole).then_some(rest)
}

/// Whether the key `inner` is `outer` or lies below it.
pub fn is_within(syntax: &dyn Syntax, outer: &[u8], inner: &[u8]) -> bool {
    // A verbatim path keeps its dot segments, and whatever opens it may resolve them.
    below(syntax, outer, inner).is_some_and(|rest| !(syntax.has_drives() && dots::climbs(rest)))
}
