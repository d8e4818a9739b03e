//! Links, as documents hold them, and typed input, as people type, paste or drop it.
//!
//! Each becomes an absolute URI by a line of steps, and each step has a file:
//!
//! | Step | For a link | For a typed path |
//! |---|---|---|
//! | Take off quotes and invisible characters | `unwrap` | `unwrap` |
//! | Recognise the form | `form`, a table | `typed` |
//! | Take the position off | `file_link` | `typed` |
//! | Resolve against the base | `resolve` | `typed` |
//! | Normalize, and refuse what may not be opened | `approve` | `approve` |
//!
//! A new way to start a link is a row in `form`, or in `style/windows/links.rs` if only Windows has it.

mod approve;
mod base;
mod file_link;
mod form;
mod resolve;
#[cfg(test)]
mod testing;
mod typed;
mod unwrap;

pub use base::Reader;
pub use form::{Form, LinkStart};

use crate::buffer::{Buffer, scratch};
use crate::dots::Doubled;
use crate::error::{ErrorKind, Result};
use crate::limits::{MAX_PATH_LEN, check_length};
use crate::position::{Position, PositionForm, grammar};
use crate::uri::{self, Uri};
use base::Names;
use file_link::FileLink;
use typed::TypedPath;
use unwrap::unwrap;

/// Writes the absolute URI that the link `text` leads to.
pub fn from_link(reader: &Reader, text: &[u8], out: &mut Buffer) -> Result {
    read_link(reader, unwrap(text), out)
}

/// Writes the absolute URI of the one thing that a person typed.
pub fn from_input(reader: &Reader, text: &[u8], out: &mut Buffer) -> Result {
    let typed = unwrap(text);
    if typed.is_empty() {
        return Err(ErrorKind::Empty.at(typed));
    }
    if form::is_link(&reader.context, typed) {
        return read_link(reader, typed, out);
    }
    read_path(reader, typed, out)
}

fn read_link(reader: &Reader, link: &[u8], out: &mut Buffer) -> Result {
    match plain_file_uri(link) {
        Some(uri) => approve::normalized(reader, &uri, out),
        None => read_any_link(reader, link, out),
    }
}

/// A short cut: most links are `file:///` URIs with no escape, suffix, position or dot segment.
#[inline]
fn plain_file_uri(link: &[u8]) -> Option<Uri<'_>> {
    uri::short_cut_to_path(link)?;
    Uri::parse_if_plain(link).filter(|_| grammar::split_colons(link).is_none())
}

#[inline(never)]
fn read_any_link(reader: &Reader, text: &[u8], out: &mut Buffer) -> Result {
    uri::refuse_nul(text)?;
    let Some(start) = form::recognise(reader, text)? else {
        return reader.resolve(text, out);
    };
    let link = FileLink::split(start);
    scratch!(target);
    write_file(reader, &link, target, out)
        .map_err(|fault| link.trace(fault, target, reader.base.text()))?;

    // A link with no path keeps the query of its base.
    if link.path.is_empty() && !link.suffix.starts_with(b"?") {
        out.extend(reader.base.delimited_query())?;
    }
    out.extend(link.suffix)?;
    append_position(link.position, out)
}

/// Writes the URI of the file that `link` names. A fault lies in `target`.
fn write_file(reader: &Reader, link: &FileLink, target: &mut Buffer, out: &mut Buffer) -> Result {
    let names = resolve::file_link(reader, link, target)?;
    approve::target(reader, target, names, Doubled::Segment, out)
}

fn read_path(reader: &Reader, text: &[u8], out: &mut Buffer) -> Result {
    check_length(text, MAX_PATH_LEN)?;
    let typed = TypedPath::split(text);
    scratch!(target);
    typed.resolve(reader, target)?;
    let approved = approve::target(reader, target, Names::Local, Doubled::Kept, out);
    approved.map_err(|fault| typed.trace(fault, target))?;
    append_position(typed.position, out)
}

fn append_position(position: Option<Position>, out: &mut Buffer) -> Result {
    match position {
        Some(position) => position.append_fragment(PositionForm::Comma, out),
        None => Ok(()),
    }
}
