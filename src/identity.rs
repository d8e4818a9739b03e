//! Keys of URIs that name no local file, and whether one key lies below another. The keys of files
//! are each style's own.

use crate::buffer::{Buffer, scratch};
use crate::dots::Doubled;
use crate::error::Result;
use crate::fold::{self, Folding};
use crate::percent::{self, Escaping, Needles};
use crate::reference::{self, UriRules};
use crate::style::Syntax;
use crate::text::{Cut, split_after_last};
use crate::uri::Uri;

/// Starts the key of a URI that names no local file. No path's key has this and then a letter.
const OTHER: u8 = b'<';

/// Writes the key of a `uri` that has a scheme, and names no local file.
pub fn other_uri_key(rules: &UriRules, uri: &Uri, out: &mut Buffer) -> Result {
    scratch!(normalized);
    rules.copy_with_slashes(uri.before_suffix(), normalized)?;
    reference::remove_dots(rules, Doubled::Kept, normalized)?;
    let normalized = Uri::parse_path_only(normalized);
    let path = normalized.path();

    out.assign(&[OTHER])?;
    fold::append(uri.scheme().unwrap_or_default(), Folding::CASELESS, out)?;
    out.push(b':')?;
    // `git:/a` is `git:///a`, and neither is `git:a`.
    if normalized.authority().is_some() || path.starts_with(b"/") {
        append_authority_key(rules, normalized.authority().unwrap_or_default(), out)?;
    }
    append_respelled(path.strip_suffix(b"/").unwrap_or(path), out)?;
    if let Some(query) = uri.query() {
        out.push(b'?')?;
        append_respelled(query, out)?;
    }
    Ok(())
}

fn append_authority_key(rules: &UriRules, authority: &[u8], out: &mut Buffer) -> Result {
    let (user, host) = split_after_last(authority, |byte| byte == b'@');
    out.extend(b"//")?;
    // A user's name has its case, and counts unless this is a file.
    if !rules.are_for_files() {
        append_respelled(user, out)?;
    }
    scratch!(name);
    append_respelled(host, name)?;
    fold::append(name, Folding::CASELESS, out)
}

/// Appends `text` with just the escapes that keep its parts apart.
fn append_respelled(mut text: &[u8], out: &mut Buffer) -> Result {
    loop {
        let (plain, rest) = percent::split_before(text, &const { Needles::of(b"%") });
        out.extend(plain)?;
        let Some(unit) = percent::unit(rest) else {
            return Ok(());
        };
        match unit.byte {
            0 | b'%' | b'/' | b'?' => percent::escape_byte(unit.byte, &Escaping::NONE, out)?,
            byte => out.push(byte)?,
        }
        text = unit.rest;
    }
}

/// What is left of the key `inner` below the key `outer`, if it is `outer` or lies below it.
pub fn below<'a>(syntax: &dyn Syntax, outer: &[u8], inner: &'a [u8]) -> Option<&'a [u8]> {
    let separator = match outer {
        [OTHER, b'a'..=b'z', ..] => b'/',
        _ => syntax.key_separator(),
    };
    let rest = inner.after(outer);
    let ends_at_segment = rest.first().is_none_or(|&byte| byte == separator);
    let is_root = outer.last() == Some(&separator);
    (inner.up_to(outer.len()) == outer && (ends_at_segment || is_root)).then_some(rest)
}

/// Whether the key `inner` is `outer` or lies below it.
pub fn is_within(syntax: &dyn Syntax, outer: &[u8], inner: &[u8]) -> bool {
    below(syntax, outer, inner).is_some_and(|rest| !syntax.may_climb(rest))
}
