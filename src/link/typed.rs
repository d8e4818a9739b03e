//! The steps for a typed path: its position comes off, its form is recognised, and it is resolved.
//!
//! It is a path in the converter's style, so `%`, `#` and `?` are parts of names.

use super::base::{Reader, strip_tilde};
use crate::buffer::{Buffer, scratch};
use crate::context::Context;
use crate::error::{Fault, Result};
use crate::percent;
use crate::position::{Position, grammar};
use crate::reference;
use crate::style::PathKind;

pub struct TypedPath<'a> {
    pub path: &'a [u8],
    pub position: Option<Position>,
}

impl<'a> TypedPath<'a> {
    pub fn split(text: &'a [u8]) -> Self {
        match grammar::split_typed(text) {
            Some(found) => Self {
                path: found.name,
                position: Some(found.position),
            },
            None => Self {
                path: text,
                position: None,
            },
        }
    }

    /// Writes its local URI, with its dot segments. Below a base that names no file, it is that
    /// base's kind of URI.
    pub fn resolve(&self, reader: &Reader, out: &mut Buffer) -> Result {
        let Context {
            syntax, options, ..
        } = reader.context;
        syntax.kind(self.path, options)?;
        let kind = syntax.root_kind(self.path)?;
        scratch!(names);
        if let Some(below) = self.names_below_home(&reader.context, names)? {
            return reader.below_home(below, out);
        }
        match kind {
            PathKind::DriveRelative => self.below_drive_cwd(&reader.context, out),
            PathKind::Relative | PathKind::Rooted => self.below_base(reader, out),
            _ => syntax.write(self.path, options, out),
        }
    }

    /// The escaped names that follow `~`, in `storage`, if the path starts at the home directory.
    fn names_below_home<'s>(
        &self,
        context: &Context,
        storage: &'s mut Buffer,
    ) -> Result<Option<&'s [u8]>> {
        if !self.path.starts_with(b"~") {
            return Ok(None);
        }
        self.write_names(context, storage)?;
        // In a style with volumes, `~` has the place of one, and so follows a slash.
        Ok(strip_tilde(storage.strip_prefix(b"/").unwrap_or(storage)))
    }

    fn below_drive_cwd(&self, context: &Context, out: &mut Buffer) -> Result {
        scratch!(full);
        context.syntax.full_path(self.path, context.options, full)?;
        let written = context.syntax.write(full, context.options, out);
        written.map_err(|fault| fault.traced(full, self.path))
    }

    fn below_base(&self, reader: &Reader, out: &mut Buffer) -> Result {
        scratch!(names, directory);
        self.write_names(&reader.context, names)?;
        match reader.local_base(directory)? {
            Some(base) => reference::merge(&reader.context.local_rules(), &base, names, out),
            None => reader.merge(names, out).map(drop),
        }
    }

    fn write_names(&self, context: &Context, out: &mut Buffer) -> Result {
        context
            .syntax
            .write_names(self.path, &context.options.choices.escaping, out)
    }

    /// Moves a fault in `target`, the URI that was made of this path, to the path.
    pub fn trace(&self, fault: Fault, target: &[u8]) -> Fault {
        match fault
            .rest_of(target)
            .map(|rest| percent::decoded(rest).count())
        {
            Some(distance) if distance <= self.path.len() => {
                fault.kind.before_end(self.path, distance)
            }
            _ => fault,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::link::testing::{POSIX, WINDOWS, run};

    #[track_caller]
    fn check(settings: &str, base: &str, text: &str, expected: &str) {
        let typed = TypedPath::split(text.as_bytes());
        assert_eq!(
            run(settings, base, |reader, out| typed.resolve(reader, out)).unwrap(),
            expected
        );
    }

    #[test]
    fn each_form_starts_at_its_own_directory() {
        check(POSIX, "", "a#b:3", "file:///work/a%23b");
        check(POSIX, "file:///docs/x", "../a", "file:///docs/../a");
        check(POSIX, "", "~/a", "file:///home/me/a");
        check(POSIX, "", "~a", "file:///work/~a");
        check(WINDOWS, "file:///D:/docs/", r"\a", "file:///D:/a");
        check(WINDOWS, "", "C:a", "file:///C:/work/a");
    }

    #[test]
    fn a_path_below_another_scheme_has_that_scheme() {
        check(POSIX, "sftp://box/docs/", "a:b", "sftp://box/docs/a%3Ab");
    }
}
