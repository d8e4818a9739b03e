//! The step that takes a link to a file apart: its position comes off, and then its suffix.

use super::form::{Form, Recognised};
use crate::error::Fault;
use crate::percent;
use crate::position::{Position, grammar};
use crate::text::Cut;
use crate::uri;

pub struct FileLink<'a> {
    pub form: Form,
    /// As it is written. It may start with a host.
    pub path: &'a [u8],
    pub suffix: &'a [u8],
    pub position: Option<Position>,
}

impl<'a> FileLink<'a> {
    pub fn split(link: Recognised<'a>) -> Self {
        let Recognised { form, rest } = link;
        if form == Form::UnescapedFile {
            return Self {
                form,
                path: rest,
                suffix: b"",
                position: None,
            };
        }
        let found = grammar::split_colons(rest).filter(|found| may_have_position(form, found.name));
        let (path, suffix) = uri::split_suffix(found.map_or(rest, |found| found.name));
        Self {
            form,
            path,
            suffix,
            position: found.map(|found| found.position),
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

/// After a host, `:10` is a port. After `#`, it is part of the fragment.
fn may_have_position(form: Form, name: &[u8]) -> bool {
    let from_host_on = match form {
        Form::Share => Some(name),
        _ => name.strip_prefix(b"//"),
    };
    let ends_in_host =
        from_host_on.is_some_and(|text| !text.contains(&b'/') && !text.contains(&b'\\'));
    !ends_in_host && !name.contains(&b'#')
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
    fn an_unescaped_link_is_all_path() {
        assert_eq!(split(Form::UnescapedFile, "///a#b:1").path, b"///a#b:1");
    }
}
