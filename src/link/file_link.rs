//! The step that takes a link to a file apart: its position comes off, and then its suffix.

use super::form::{Form, Recognised};
use super::unwrap::Typed;
use crate::error::Fault;
use crate::percent;
use crate::position::{Position, ending};
use crate::text::Cut;
use crate::uri;
use core::ops::RangeInclusive;

pub struct FileLink<'a> {
    pub form: Form,
    /// As it is written. It may start with a host.
    pub path: &'a [u8],
    pub suffix: &'a [u8],
    pub position: Option<Position>,
}

impl<'a> FileLink<'a> {
    /// Takes apart a link in a document.
    pub fn split(link: Recognised<'a>) -> Self {
        let Recognised { form, rest } = link;
        let found = match form {
            Form::UnescapedFile => {
                return Self {
                    form,
                    path: rest,
                    suffix: b"",
                    position: None,
                };
            }
            Form::Editor => ending::split_escaped(without_query(rest)),
            _ => ending::split(rest),
        };
        match found.filter(|found| name_lengths(link).contains(&found.name.len())) {
            Some(found) => Self::new(form, found.name, Some(found.position)),
            None => Self::new(form, rest, None),
        }
    }

    /// Takes apart a link that was `typed`. It may have the positions of a typed path too.
    pub fn split_typed(link: Recognised<'a>, typed: &Typed<'a>) -> Self {
        let text = match link.form {
            Form::UnescapedFile => return Self::split(link),
            Form::Editor => without_query(link.rest),
            _ => link.rest,
        };
        let lengths = name_lengths(link);
        let named = typed
            .with_text(text)
            .split_position(|name| lengths.contains(&name.len()));
        if named.position.is_none() && named.name.len() == text.len() {
            return Self::split(link);
        }
        Self::new(link.form, named.name, named.position)
    }

    /// `text` has lost its `position`, which takes the place of any fragment.
    fn new(form: Form, text: &'a [u8], position: Option<Position>) -> Self {
        let (path, mut suffix) = uri::split_suffix(text);
        let query = suffix.until(|byte| byte == b'#');
        if position.is_some() {
            suffix = query;
        }
        if form == Form::Editor {
            suffix = suffix.after(query);
        }
        Self {
            form,
            path,
            suffix,
            position,
        }
    }

    /// Moves a fault in `target`, which starts as `base` does and ends as the link, to one of those.
    pub fn trace(&self, fault: Fault, target: &[u8], base: &[u8]) -> Fault {
        let Some(rest) = fault.rest_of(target) else {
            return fault;
        };
        match self.last_decoded_bytes(percent::decoded(rest).count()) {
            Some(rest) => fault.kind.at(rest),
            None => fault.traced_from_start(target, base),
        }
    }

    /// The end of the path that spells its last `count` bytes, if it has so many.
    fn last_decoded_bytes(&self, count: usize) -> Option<&'a [u8]> {
        if self.form == Form::UnescapedFile {
            return Some(self.path.skip(self.path.len().checked_sub(count)?));
        }
        let skipped = percent::decoded(self.path).count().checked_sub(count)?;
        Some(percent::skip_decoded(self.path, skipped))
    }
}

fn without_query(text: &[u8]) -> &[u8] {
    text.until(|byte| byte == b'?')
}

/// How long the text before a position can be. After a host, `:10` is a port, and after `#` it is
/// part of the fragment.
fn name_lengths(link: Recognised) -> RangeInclusive<usize> {
    let from_host_on = match link.form {
        Form::Share => Some(link.rest),
        Form::Editor => None,
        _ => link.rest.strip_prefix(b"//"),
    };
    let shortest = from_host_on.map_or(0, |text| {
        let host = text.until(|byte| matches!(byte, b'/' | b'\\'));
        link.rest.offset_of(host) + host.len() + 1
    });
    shortest..=link.rest.until(|byte| byte == b'#').len()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn split(form: Form, rest: &str) -> FileLink<'_> {
        FileLink::split(Recognised {
            form,
            rest: rest.as_bytes(),
        })
    }

    #[test]
    fn the_position_and_the_suffix_come_off() {
        let link = split(Form::File, "///a.c?q:10:5");
        assert_eq!(link.path, b"///a.c");
        assert_eq!(link.suffix, b"?q");
        assert_eq!(link.position, Position::new(10, 5));
    }

    #[test]
    fn a_port_and_a_fragment_are_no_position() {
        assert_eq!(split(Form::File, "//box:10").position, None);
        assert_eq!(split(Form::Reference, "a#b:10").position, None);
    }

    #[test]
    fn an_editor_loses_its_query_first() {
        let link = split(Form::Editor, "a.c%3A10:5?windowId=:1");
        assert_eq!(link.path, b"a.c");
        assert_eq!(link.suffix, b"");
        assert_eq!(link.position, Position::new(10, 5));
    }

    #[test]
    fn an_unescaped_link_is_all_path() {
        assert_eq!(split(Form::UnescapedFile, "///a#b:1").path, b"///a#b:1");
    }
}
