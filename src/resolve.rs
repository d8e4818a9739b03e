//! References: RFC 3986 resolution and its inverse. A `file:` URI follows its style's root as well.

use crate::buffer::{Buffer, scratch};
use crate::dots::{self, Doubled};
use crate::error::{ErrorKind, Result, unless_refused};
use crate::fold::{self, Folding};
use crate::options::Options;
use crate::percent::{self, Alphabet};
use crate::style::windows::{self, Root};
use crate::style::{Syntax, absolute_uri_key};
use crate::text::{
    Cut, is_same_word, pieces, replace, split_after_last, split_before, split_near, split_once,
};
use crate::uri::{self, Parts, Survey, leading_slashes};

/// The rules for the paths of one kind of URI.
#[derive(Clone, Copy)]
pub struct Hierarchy<'a> {
    /// `None` for a scheme other than `file`.
    pub syntax: Option<&'a dyn Syntax>,
    pub options: &'a Options,
}

impl Hierarchy<'_> {
    /// The rules for `uri`, given that these are for files.
    pub fn of(&self, uri: &[u8]) -> Self {
        Self {
            syntax: self.syntax.filter(|_| uri::may_be_file(uri)),
            ..*self
        }
    }

    pub fn has_drives(&self) -> bool {
        self.syntax.is_some_and(Syntax::has_drives)
    }

    /// Whether `%2E` spells a name, and not a dot segment.
    pub fn has_dot_names(&self) -> bool {
        self.syntax.is_some_and(Syntax::has_dot_names)
    }

    /// The root of `uri`, where these are Windows's rules and it has a sound one.
    #[inline]
    pub fn windows_root<'u>(&self, uri: &'u [u8]) -> Option<Root<'u>> {
        match windows::usual_drive(uri) {
            _ if !self.has_drives() => None,
            Some((letter, _)) => Some(Root::Drive(letter)),
            None => windows::locate(uri, self.options)
                .ok()
                .map(|anatomy| anatomy.root),
        }
    }

    /// The length of the start of `uri` that `..` cannot remove, without the slash after it.
    pub fn root_len(&self, uri: &[u8]) -> usize {
        self.syntax.map_or_else(
            || uri::origin_len(uri),
            |syntax| syntax.uri_root_len(uri, self.options),
        )
    }

    /// [`uri::survey`] by these rules. The `?` of a device prefix starts no query.
    pub fn survey<'u>(&self, uri: &'u [u8]) -> Result<Survey<'u>> {
        let found = uri::survey(uri, self.syntax.is_none() || self.options.has_suffixes())?;
        if matches!(found.suffix, [b'?', b'/' | b'\\', ..])
            && self.has_drives()
            && let Ok(anatomy) = windows::locate(uri, self.options)
            && anatomy.rest.len() < found.suffix.len()
        {
            let suffix = uri::split_suffix(anatomy.rest).1;
            return Ok(Survey {
                path: uri.before(suffix),
                suffix,
                is_tidy: false,
            });
        }
        Ok(found)
    }

    /// Writes all the separators in `text` as slashes.
    pub fn use_slashes(&self, text: &mut [u8]) {
        if self.has_drives() {
            replace(text, b'\\', b'/');
        }
    }

    /// Writes `text` to the empty `out`, with all its separators as slashes.
    pub fn copy(&self, text: &[u8], out: &mut Buffer) -> Result {
        out.extend(text).map(|()| self.use_slashes(out))
    }

    /// Removes the dot segments of the URI in `out`, which has no suffix. [`Doubled::Segment`] follows RFC 3986,
    /// where `%2E` is a dot only in a file's URI. [`Doubled::Kept`] follows a file system.
    pub fn remove_dots(&self, doubled: Doubled, out: &mut Buffer) -> Result {
        let root = self.root_len(out);
        let escapes = !self.has_dot_names() && (self.syntax.is_some() || doubled == Doubled::Kept);
        let rules = dots::Rules {
            doubled,
            escapes,
            ..dots::Rules::URI
        };
        let (had_path, slashes) = (out.len() > root, leading_slashes(out.tail(root)?));
        if slashes == 0
            && doubled == Doubled::Segment
            && root == uri::split_scheme(out).0.map_or(0, |it| it.len() + 1)
        {
            return remove_rootless_dots(root, rules, out);
        }
        let keep_parents = slashes == 0 && self.syntax.is_some();
        dots::remove(
            out,
            root + slashes.min(1),
            dots::Rules {
                keep_parents,
                ..rules
            },
        )?;
        // A slash that has come to stand first must not make a root, a host or a share.
        let gained = leading_slashes(out.tail(root)?).saturating_sub(slashes);
        if gained > 0 && doubled == Doubled::Kept {
            out.splice(root..root + gained, b"")?;
        } else if gained > 0 && (slashes == 0 || self.root_len(out) != root) {
            out.splice(root..root, if slashes == 0 { b"./" } else { b"/." })?;
        }
        out.extend(if had_path && out.len() == root && self.syntax.is_some() {
            b"./"
        } else {
            b""
        })
    }

    /// Removes the dot segments that `input` brought into `uri`, as a file system would. A stream such as `C:` must
    /// not come to stand first, where it would be read as a drive.
    pub fn tidy(&self, input: &[u8], uri: &mut Buffer) -> Result {
        let is_on_drive = |uri: &[u8]| {
            matches!(
                self.windows_root(uri),
                Some(Root::Drive(_) | Root::DriveRelative(_))
            )
        };
        let was_on_drive = is_on_drive(uri);
        self.remove_dots(Doubled::Kept, uri)?;
        if is_on_drive(uri) && !was_on_drive {
            return Err(ErrorKind::IllegalCharacter.at(split_after_last(
                input,
                windows::is_separator,
            )
            .1));
        }
        Ok(())
    }

    /// Writes the directory of the URI `base`, which has no suffix, with its final slash.
    fn copy_directory(&self, base: &[u8], out: &mut Buffer) -> Result {
        self.copy(base, out)?;
        let root = self.root_len(out);
        match out.tail(root)?.iter().rposition(|&byte| byte == b'/') {
            Some(slash) => out.truncate(root + slash + 1),
            None => {
                let has_root = root > out.len() - uri::split_scheme(out).1.len();
                out.truncate(root);
                out.extend(if has_root { b"/" } else { b"" })?;
            }
        }
        Ok(())
    }

    /// The target of `reference`, by section 5.2.
    pub fn resolve(&self, base: &[u8], reference: &[u8], out: &mut Buffer) -> Result {
        let (base, reference) = (uri::checked(base)?, uri::checked(reference)?);
        let ((base_path, base_suffix), (path, suffix)) =
            (uri::split_suffix(base), uri::split_suffix(reference));
        let has_scheme = uri::split_scheme(path).0.is_some();
        let rules = self.of(if has_scheme { path } else { base_path });
        scratch!(own);
        rules.copy(path, own)?;
        if has_scheme {
            out.extend(own)
        } else {
            rules.merge(base, own, out)
        }?;
        if !path.is_empty() {
            rules.remove_dots(Doubled::Segment, out)?;
        } else if !suffix.starts_with(b"?") {
            out.extend(split_before(base_suffix, |byte| byte == b'#').0)?;
        }
        out.extend(suffix)
    }

    /// Writes a reference's `path`, which has slashes and no scheme, after what it inherits of `base`.
    pub fn merge(&self, base: &[u8], path: &[u8], out: &mut Buffer) -> Result {
        let scheme = uri::split_scheme(base)
            .0
            .ok_or(ErrorKind::NoBase.at(base))?;
        let base = uri::split_suffix(base).0;
        match path {
            [] => out.extend(base),
            [b'/', b'/', ..] => out.extend_all(&[scheme, b":"]),
            [b'/', ..] => self.copy_root_for(base, path, out),
            _ => self.copy_directory(base, out),
        }?;
        out.extend(path)
    }

    /// Writes what the absolute `path` inherits of `base`: its drive or share, unless `path` has a drive.
    fn copy_root_for(&self, base: &[u8], path: &[u8], out: &mut Buffer) -> Result {
        self.copy(base, out)?;
        let names_drive = || {
            windows::locate(path, self.options).is_ok_and(|it| matches!(it.root, Root::Drive(_)))
        };
        let len = match Parts::of(out).host {
            _ if !self.has_drives() => uri::origin_len(out),
            _ if !names_drive() => self.root_len(out),
            Some(host) if !self.options.is_local(host) => "file://".len(),
            _ => uri::origin_len(out),
        };
        out.truncate(len);
        Ok(())
    }

    /// The shortest path from the directory of `base` to `target`, or `target` if their roots differ.
    pub fn relative(&self, base: &[u8], target: &[u8], out: &mut Buffer) -> Result {
        let (base, target) = (uri::checked(base)?, uri::checked(target)?);
        let ((base_path, _), (path, suffix)) = (uri::split_suffix(base), uri::split_suffix(target));
        let scheme = uri::split_scheme(base)
            .0
            .ok_or(ErrorKind::NoBase.at(base))?;
        if !uri::split_scheme(target)
            .0
            .is_some_and(|other| is_same_word(other, scheme))
        {
            return out.extend(target);
        }
        let rules = self.of(path);
        scratch!(from, to, root_key);
        rules.copy_directory(base_path, from)?;
        rules.remove_dots(Doubled::Segment, from)?;
        rules.copy(path, to)?;
        rules.remove_dots(Doubled::Segment, to)?;
        if rules.has_drives() && windows::locate(to, self.options).is_err() {
            return out.extend(target);
        }
        let ((from_root, from), (to_root, to)) = (rules.split_root(from), rules.split_root(to));
        let (Some(mut from), Some(mut to)) = (from, to) else {
            return out.extend(target);
        };
        if !rules.is_same_root(from_root, to_root, root_key)? {
            return out.extend(target);
        }
        let folding = rules
            .syntax
            .map(|syntax| syntax.folding(root_key, self.options));
        while let (Some(here), Some(there)) = (split_once(from, b'/'), split_once(to, b'/'))
            && is_same_name(here.0, there.0, folding)?
        {
            (from, to) = (here.1, there.1);
        }
        from.iter()
            .filter(|&&byte| byte == b'/')
            .try_for_each(|_| out.extend(b"../"))?;
        out.extend(if out.is_empty() && is_misread(to) {
            b"./"
        } else {
            b""
        })?;
        out.extend(to)?;
        out.extend(suffix)
    }

    /// The root with its slash and the path below it, if `uri` has such a path.
    fn split_root<'u>(&self, uri: &'u [u8]) -> (&'u [u8], Option<&'u [u8]>) {
        let root = self.root_len(uri);
        (
            split_near(uri, root + 1).0,
            split_near(uri, root)
                .1
                .strip_prefix(b"/")
                .filter(|path| !path.starts_with(b"./")),
        )
    }

    /// Leaves the root's key in `key`, where it has one.
    fn is_same_root(&self, first: &[u8], second: &[u8], key: &mut Buffer) -> Result<bool> {
        let (first_text, second_text) = (uri::split_scheme(first).1, uri::split_scheme(second).1);
        let Some(syntax) = self.syntax else {
            return Ok(first_text == second_text);
        };
        scratch!(other);
        if absolute_uri_key(syntax, first, self.options, key)?
            && absolute_uri_key(syntax, second, self.options, other)?
        {
            return Ok(**key == **other);
        }
        let is_bare = |text: &[u8]| matches!(text, b"/" | b"///");
        Ok(is_same_word(first_text, second_text) || is_bare(first_text) && is_bare(second_text))
    }
}

/// Section 5.2.4 for a path with no root, which starts at `start`. Dot segments at its start are dropped, and
/// a `..` that removes its first name leaves a slash in that name's place.
fn remove_rootless_dots(start: usize, rules: dots::Rules, out: &mut Buffer) -> Result {
    let (path, dots) = (out.tail(start)?, |segment: &[u8]| {
        dots::count(segment, rules.escapes)
    });
    let dropped: usize = pieces(path, b'/')
        .take_while(|segment| dots(segment) > 0)
        .map(|it| it.len() + 1)
        .sum();
    let names = split_near(path, dropped).1;
    let deeper = |depth: usize, segment| match dots(segment) {
        0 => Some(depth + 1),
        1 => Some(depth),
        _ => Some(depth - 1).filter(|&depth| depth > 0),
    };
    let is_rooted = names.starts_with(b"/");
    let keeps_first = !is_rooted && pieces(names, b'/').try_fold(0, deeper).is_some();
    out.splice(
        start..out.before(names).len(),
        if is_rooted || keeps_first { b"" } else { b"/" },
    )?;
    dots::remove(out, start + usize::from(!keeps_first), rules)?;
    // Two slashes would start a host.
    if out.tail(start)?.starts_with(b"//") {
        out.splice(start..start, b"/.")
    } else {
        Ok(())
    }
}

/// Whether `path`, as a whole reference, would not be read as a relative path.
fn is_misread(path: &[u8]) -> bool {
    let first = split_before(path, |byte| byte == b'/').0;
    first.is_empty() || first.contains(&b':') || uri::trim(first).first() != first.first()
}

fn is_same_name(first: &[u8], second: &[u8], folding: Option<Folding>) -> Result<bool> {
    let Some(folding) = folding.filter(|_| first != second) else {
        return Ok(first == second);
    };
    let key = |segment, key: &mut Buffer| {
        scratch!(name);
        percent::unescape(segment, &Alphabet::NAME, name)
            .and_then(|()| fold::append(name, folding, key))
    };
    scratch!(one, other);
    Ok(
        unless_refused(key(first, one).and_then(|()| key(second, other)))?.is_some()
            && **one == **other,
    )
}
