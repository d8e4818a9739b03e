//! Links and typed input. Each becomes a `file:` URI with dot segments, and then that URI's canonical form.

use super::{canonical, uris};
use crate::buffer::{Buffer, scratch};
use crate::converter::{Converter, route};
use crate::dialect::Rules;
use crate::dots::{self, Doubled};
use crate::error::{ErrorKind, Fault, Result, unless_refused};
use crate::limits::{MAX_PATH_LEN, MAX_URI_LEN, check};
use crate::link::spellings::{self, Rest};
use crate::link::{self, position};
use crate::mapping::{Context, Dots, Mapping};
use crate::options::{DEFAULTS, Options};
use crate::percent::{self, Alphabet};
use crate::style::windows::{self, Root};
use crate::style::{PathKind, Syntax, current_dir, home_dir};
use crate::text::{Cut, split_after_last, split_before, split_near, trim_start};
use crate::uri::position::{Position, PositionForm};
use crate::uri::{self, host};

/// Whose names a URI uses.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Names {
    /// The other side's, if there is a mapping.
    Peer,
    /// It was made of a local path.
    Local,
}

/// One call.
struct Reader<'a> {
    converter: &'a Converter,
    /// With the standard dialect.
    context: Context<'a>,
    /// Trimmed, and empty for the current directory.
    base: &'a [u8],
}

pub fn from_link(converter: &Converter, base: &[u8], text: &[u8], out: &mut Buffer) -> Result {
    Reader::new(converter, base, text)?.link(link::unwrap(text), out)?;
    check(out, MAX_URI_LEN)
}

pub fn from_input(converter: &Converter, base: &[u8], text: &[u8], out: &mut Buffer) -> Result {
    let (reader, typed) = (Reader::new(converter, base, text)?, link::unwrap(text));
    match typed {
        [] => Err(ErrorKind::Empty.at(typed)),
        _ if spellings::is_link(typed, reader.context.syntax.has_drives()) => {
            reader.link(typed, out)
        }
        _ => reader.path(typed, out),
    }?;
    check(out, MAX_URI_LEN)
}

fn append_position(position: Option<Position>, out: &mut Buffer) -> Result {
    position.map_or(Ok(()), |position| {
        position.append_fragment(PositionForm::Comma, out)
    })
}

/// What follows `name` in `path`, if that is its whole first segment.
fn after_segment<'a>(path: &'a [u8], name: &[u8]) -> Option<&'a [u8]> {
    path.strip_prefix(name)
        .filter(|rest| matches!(rest, [] | [b'/', ..]))
}

/// Moves a fault in `uri` to `spelled`, which stands for its end. `is_escaped` tells whether that has escapes.
fn trace(fault: Fault, uri: &[u8], spelled: &[u8], is_escaped: bool) -> Option<Fault> {
    let after = percent::decoded(split_near(uri, fault.offset_in(uri)?).1).count();
    Some(match is_escaped {
        true => fault.kind.at(percent::skip_decoded(
            spelled,
            percent::decoded(spelled).count().checked_sub(after)?,
        )),
        false => fault
            .kind
            .at_offset(spelled, spelled.len().checked_sub(after)?),
    })
}

impl<'a> Reader<'a> {
    #[inline]
    fn new(converter: &'a Converter, base: &'a [u8], text: &[u8]) -> Result<Self> {
        let base = uri::checked(base)?;
        check(text, MAX_URI_LEN)?;
        Ok(Self {
            converter,
            context: Context {
                dialect: &Rules::STANDARD,
                ..converter.context()?
            },
            base,
        })
    }

    fn link(&self, link: &[u8], out: &mut Buffer) -> Result {
        // Most links are absolute, and have no escape, suffix, position or dot segment to look into.
        if uri::usual_path(link).is_some()
            && uri::is_bare(link)
            && position::split_colons(link).is_none()
        {
            scratch!(path);
            canonical::read_tidy(&self.context, &self.converter.mapping, (link, true), path)?;
            return self.approve(path, link, out);
        }
        uri::refuse_nul(link).and_then(|()| self.any_link(link, out))
    }

    #[inline(never)]
    fn any_link(&self, link: &[u8], out: &mut Buffer) -> Result {
        let (kind, rest) = match spellings::find(link, self.context.syntax.has_drives()) {
            Some((Rest::Reference, _)) if !uri::may_be_file(self.base) => {
                return self.other(link, out);
            }
            Some((Rest::Share, _)) if !uri::may_be_file(link) && self.is_mapped(link)? => {
                return self.other(link, out);
            }
            Some(found) => found,
            None => return self.other(link, out),
        };
        let is_escaped = kind != Rest::UnescapedFile;
        let (rest, position) = match position::split_colons(rest) {
            // After a host it is a port, and after `#` it is part of the fragment.
            Some((name, position))
                if is_escaped && !ends_in_host(kind, name) && !name.contains(&b'#') =>
            {
                (name, Some(position))
            }
            _ => (rest, None),
        };
        let (spelled, suffix) = if is_escaped {
            uri::split_suffix(rest)
        } else {
            split_near(rest, rest.len())
        };
        scratch!(target);
        let located = |fault: Fault, target: &[u8]| {
            trace(fault, target, spelled, is_escaped)
                .unwrap_or_else(|| fault.traced_from_start(target, self.base))
        };
        let names = self
            .locate(kind, spelled, target)
            .map_err(|fault| located(fault, target))?;
        if !uri::may_be_file(target) {
            // `file:a` is relative to the base, whatever its scheme.
            self.other(target, out)?;
        } else {
            self.finish(target, names, Doubled::Segment, out)
                .map_err(|fault| located(fault, target))?;
        }
        if spelled.is_empty() && !suffix.starts_with(b"?") {
            out.extend(split_before(uri::split_suffix(self.base).1, |byte| byte == b'#').0)?;
        }
        out.extend(suffix)
            .and_then(|()| append_position(position, out))
    }

    /// Resolves a link that names no file.
    fn other(&self, link: &[u8], out: &mut Buffer) -> Result {
        uris::resolve(self.converter, self.base, link, out)
    }

    fn is_mapped(&self, uri: &[u8]) -> Result<bool> {
        scratch!(path);
        // Only an entry that matches can refuse a URI of another scheme, unless `..` left it.
        match self
            .converter
            .mapping
            .import(&self.context, uri, Dots::Parents, path)
        {
            Err(fault) if fault.is_refusal() => Ok(fault.kind != ErrorKind::NotFileUri),
            other => other,
        }
    }

    /// Writes the absolute URI of a file link's path, with its dot segments.
    fn locate(&self, kind: Rest, spelled: &[u8], out: &mut Buffer) -> Result<Names> {
        let is_windows = self.context.syntax.has_drives();
        scratch!(own, escaped);
        if kind == Rest::UnescapedFile {
            percent::escape(
                spelled,
                &Alphabet::SLASHES,
                &DEFAULTS.choices.escaping,
                escaped,
            )?;
        }
        link::append_with_slashes(
            if kind == Rest::UnescapedFile {
                escaped
            } else {
                spelled
            },
            is_windows,
            own,
        )?;
        uri::guard_end(own)?;
        let after_slashes = own.strip_prefix(b"//").unwrap_or(own);
        let start: &[u8] = match kind {
            Rest::Share => return self.share(own, out).map(|()| Names::Peer),
            Rest::Device => b"file://./",
            Rest::Absolute if own.starts_with(b"/") => {
                if is_windows {
                    b"file:/"
                } else {
                    b"file://"
                }
            }
            Rest::Absolute => b"file:///",
            _ if is_windows && windows::starts_with_drive(own, self.context.options) => b"file:///",
            Rest::Reference => return self.merge(own, out),
            _ => match after_segment(after_slashes, b"~") {
                Some(below) => return self.below_home(below, out).map(|()| Names::Local),
                None if dots::count(split_before(after_slashes, |byte| byte == b'/').0, true)
                    > 0 =>
                {
                    return self.merge(after_slashes, out);
                }
                None if own.starts_with(b"/") => b"file:",
                None => return self.merge(own, out),
            },
        };
        out.extend_all(&[start, own]).map(|()| Names::Peer)
    }

    /// Writes the URI of `user@server/share`.
    fn share(&self, named: &[u8], out: &mut Buffer) -> Result {
        let authority = split_before(named, |byte| byte == b'/').0;
        out.extend_all(&[
            b"file:////",
            named.after(authority.before(host::without_user(authority))),
        ])?;
        match windows::locate(out, self.context.options)?.root {
            Root::Share(_) => Ok(()),
            _ => Err(ErrorKind::InvalidHost.at_offset(out, "file:////".len())),
        }
    }

    /// Writes the URI of the directory that `find` gives.
    fn directory(
        &self,
        find: fn(&dyn Syntax, &Options, &mut Buffer) -> Result,
        out: &mut Buffer,
    ) -> Result {
        scratch!(path);
        find(self.context.syntax, self.context.options, path)?;
        self.context.syntax.write(path, self.context.options, out)
    }

    fn below_home(&self, below: &[u8], out: &mut Buffer) -> Result {
        self.directory(home_dir, out)?;
        if below.is_empty() {
            return Ok(());
        }
        out.end_with(b'/')
            .and_then(|()| out.extend(trim_start(below, |byte| byte == b'/')))
    }

    /// Puts a path that is not a URI of its own, whatever colons it has, after the base.
    fn merge(&self, path: &[u8], out: &mut Buffer) -> Result<Names> {
        if !self.base.is_empty() {
            let rules = uris::hierarchy(self.converter, self.base)?.of(self.base);
            return rules.merge(self.base, path, out).map(|()| Names::Peer);
        }
        scratch!(cwd);
        match self.directory(current_dir, cwd) {
            Err(fault) if fault.kind == ErrorKind::NoBase && path.starts_with(b"/") => {
                cwd.assign(b"file:///")
            }
            found => found.and_then(|()| cwd.end_with(b'/')),
        }?;
        self.context
            .hierarchy()
            .merge(cwd, path, out)
            .map(|()| Names::Local)
    }

    fn path(&self, typed: &[u8], out: &mut Buffer) -> Result {
        check(typed, MAX_PATH_LEN)?;
        let (path, position) =
            position::split_typed(typed).map_or((typed, None), |(path, at)| (path, Some(at)));
        scratch!(target);
        self.locate_typed(path, target)?;
        if uri::may_be_file(target) {
            let finished = self.finish(target, Names::Local, Doubled::Kept, out);
            finished.map_err(|fault| trace(fault, target, path, false).unwrap_or(fault))?;
        } else {
            self.other(target, out)?;
        }
        append_position(position, out)
    }

    /// Writes the local URI of a typed path, with its dot segments. Below a base that names no file, it is that
    /// base's kind of URI.
    fn locate_typed(&self, path: &[u8], out: &mut Buffer) -> Result {
        let Context {
            syntax, options, ..
        } = self.context;
        syntax.kind(path, options)?;
        let anchor = syntax.anchor(path)?;
        scratch!(names, directory);
        if anchor == PathKind::DriveRelative {
            syntax.full_path(path, options, names)?;
            return syntax
                .write(names, options, out)
                .map_err(|fault| fault.traced(names, path));
        }
        if anchor.is_complete() && !path.starts_with(b"~") {
            return syntax.write(path, options, out);
        }
        syntax.write_names(path, &options.choices.escaping, names)?;
        // In a style with volumes, `~` has the place of one.
        if let Some(below) = after_segment(names.strip_prefix(b"/").unwrap_or(names), b"~")
            .filter(|_| path.starts_with(b"~"))
        {
            return self.below_home(below, out);
        }
        if anchor.is_complete() {
            return syntax.write(path, options, out);
        }
        if self.base.is_empty() || !self.local_base(directory)? {
            return self.merge(names, out).map(drop);
        }
        self.context.hierarchy().merge(directory, names, out)
    }

    /// Writes the local URI of the base's directory. Returns false if the base names no file.
    fn local_base(&self, out: &mut Buffer) -> Result<bool> {
        scratch!(directory, path);
        uris::resolve(self.converter, self.base, b".", directory)?;
        if !uri::may_be_file(directory) && !self.is_mapped(directory)? {
            return Ok(false);
        }
        let read = canonical::read_tidy(
            &self.context,
            &self.converter.mapping,
            (directory, false),
            path,
        );
        read.map_err(|fault| fault.traced_from_start(directory, self.base))?;
        self.context.syntax.write(path, self.context.options, out)?;
        out.end_with(b'/').map(|()| true)
    }

    /// Writes the canonical form of `target`.
    fn finish(&self, target: &[u8], names: Names, doubled: Doubled, out: &mut Buffer) -> Result {
        static UNMAPPED: Mapping = Mapping::new();
        let (context, mapping) = (
            &self.context,
            if names == Names::Peer {
                &self.converter.mapping
            } else {
                &UNMAPPED
            },
        );
        let is_tidy = uri::survey(target, false)?.is_tidy;
        scratch!(path, resolved);
        if is_tidy || doubled == Doubled::Kept {
            canonical::read_tidy(context, mapping, (target, is_tidy), path)?;
        } else {
            resolved.extend(target)?;
            mapping
                .hierarchy(context, target)?
                .remove_dots(doubled, resolved)?;
            if unless_refused(canonical::read_tidy(
                context,
                mapping,
                (resolved, false),
                path,
            ))?
            .is_none()
            {
                // Read as it was written, the fault has its true place.
                path.truncate(0);
                canonical::read_tidy(context, mapping, (target, false), path)?;
            }
        }
        self.approve(path, target, out)
    }

    /// Writes the canonical URI of the `path` of `target`, if the settings let it be opened.
    fn approve(&self, path: &mut Buffer, target: &[u8], out: &mut Buffer) -> Result {
        let context = &self.context;
        route::refuse_remote(context, path, target)?;
        if !context.options.choices.allow_devices
            && context.syntax.is_legacy_device(path, context.options)
        {
            return Err(ErrorKind::DevicePath.at(split_after_last(target, |byte| byte == b'/').1));
        }
        canonical::write(self.converter, context, path, out)
    }
}

/// Whether `rest` has a host and no path.
fn ends_in_host(kind: Rest, rest: &[u8]) -> bool {
    let after_slashes = if kind == Rest::Share {
        Some(rest)
    } else {
        rest.strip_prefix(b"//")
    };
    after_slashes.is_some_and(|named| !named.iter().copied().any(windows::is_separator))
}
