//! From the settings to the entries of a mapping.

use super::entry::{Entry, read_foreign, read_full};
use super::index::Index;
use super::{Context, Mapping};
use crate::buffer::{Buffer, scratch};
use crate::dialect::{Dialect, Rules};
use crate::error::{ErrorKind, Result, unless_refused};
use crate::fallible::{owned, try_push};
use crate::options::DEFAULTS;
use crate::percent::{self, Alphabet};
use crate::resolve::Hierarchy;
use crate::style::Style;
use crate::text::{split_once, strip_prefix_ignoring_case};
use crate::uri;

impl Mapping {
    /// The same values under other settings, after the entries that `wsl` and `drive-mount` stand for.
    pub fn rebuilt(&self, context: &Context) -> Result<Self> {
        let (mut mapping, wsl) = (Self::new(), &context.options.wsl);
        scratch!(posix, windows);
        let mut link = |posix: &[u8], windows: &[u8]| {
            let (local, foreign) = if context.syntax.has_drives() {
                (windows, posix)
            } else {
                (posix, windows)
            };
            mapping.has_misfit |= unless_refused(mapping.link(context, local, foreign))?.is_none();
            Result::Ok(())
        };
        if !wsl.is_empty() {
            windows.extend(b"file://wsl.localhost/")?;
            percent::escape(wsl, &Alphabet::NAME, &DEFAULTS.choices.escaping, windows)?;
            link(b"file:///", windows)?;
        }
        let mount: &[u8] = match &*context.options.drive_mount {
            [] if !wsl.is_empty() => b"/mnt",
            mount => mount,
        };
        for letter in (b'a'..=b'z').filter(|_| !mount.is_empty()) {
            posix.truncate(0);
            Style::Posix.syntax().write(mount, &DEFAULTS, posix)?;
            posix.end_with(b'/').and_then(|()| posix.push(letter))?;
            windows
                .assign(b"file:///")
                .and_then(|()| windows.extend(&[letter.to_ascii_uppercase(), b':', b'/']))?;
            link(posix, windows)?;
        }
        self.values
            .iter()
            .try_for_each(|value| mapping.add(context, value, false))?;
        Ok(mapping)
    }

    /// Splits a value of `map` into its URI and its path, if the URI can serve.
    pub fn split(value: &[u8]) -> Result<(&[u8], &[u8])> {
        let (uri, path) = split_once(value, b' ').ok_or(ErrorKind::InvalidArgument)?;
        scratch!(foreign);
        let is_valid = uri::split_suffix(uri).1.is_empty()
            && unless_refused(read_foreign(uri::trim(uri), foreign))?.is_some();
        if is_valid {
            Ok((uri::trim(uri), path))
        } else {
            Err(ErrorKind::InvalidArgument.into())
        }
    }

    /// Adds a value of `map`. Unless it `must_fit` the style, one that does not is kept as a misfit.
    /// A failure changes nothing.
    pub fn add(&mut self, context: &Context, value: &[u8], must_fit: bool) -> Result {
        let (foreign, path) = Self::split(value)?;
        let copy = owned(value)?;
        self.values.try_reserve(1)?;
        scratch!(local);
        let linked = context
            .syntax
            .write(path, &DEFAULTS, local)
            .and_then(|()| self.link(context, local, foreign));
        let fits = unless_refused(linked)?.is_some();
        if must_fit && !fits {
            return Err(ErrorKind::InvalidArgument.into());
        }
        self.has_misfit |= !fits;
        try_push(&mut self.values, copy)
    }

    /// Makes an entry of two URIs. It takes effect in the last steps, which cannot fail.
    fn link(&mut self, context: &Context, local: &[u8], given: &[u8]) -> Result {
        scratch!(local_path, foreign);
        read_full(context.syntax, local, local_path)?;
        let side = read_foreign(given, foreign)?;
        let entry = Entry::new(context, local, given, (side, foreign))?;
        let local_node = prepare(
            &mut self.local,
            &context.hierarchy(),
            context.dialect,
            local_path,
        )?;
        let foreign_node = prepare(
            self.index_mut(side),
            &side.hierarchy(context),
            context.dialect,
            foreign,
        )?;
        let number = self.entries.len();
        try_push(&mut self.entries, entry)?;
        self.sides |= side as u8;
        self.local.name(local_node, number)?;
        self.index_mut(side).name(foreign_node, number)
    }
}

/// Prepares the node of `directory`: a full path, or for another scheme a URI.
fn prepare(
    index: &mut Index,
    rules: &Hierarchy,
    dialect: &Rules,
    directory: &[u8],
) -> Result<usize> {
    let Some(syntax) = rules.syntax else {
        return index
            .prepare(rules, directory)
            .and_then(|node| index.learn_spelling(rules, directory).map(|()| node));
    };
    scratch!(uri, respelled);
    syntax.write(directory, &DEFAULTS, uri)?;
    let node = index.prepare(rules, uri)?;

    // Peers write a directory as we do, as the standard dialect does or as VS Code does.
    let mut learn = |path: &[u8]| {
        let writers = [
            (dialect, rules.options),
            (&Rules::STANDARD, &DEFAULTS),
            (Dialect::VsCode.rules(), &DEFAULTS),
        ];
        writers.into_iter().try_for_each(|(writer, options)| {
            uri.truncate(0);
            unless_refused(writer.write(syntax, path, options, uri))?
                .map_or(Ok(()), |()| index.learn_spelling(rules, uri))
        })
    };
    learn(directory)?;
    respelled.extend(directory)?;
    if respell_root(respelled)? {
        learn(respelled).map(|()| node)
    } else {
        Ok(node)
    }
}

/// Gives the root of `path` its other usual spelling, if it has one: a drive in the other case, or WSL's older name.
fn respell_root(path: &mut Buffer) -> Result<bool> {
    const WSL: &[u8] = br"\\wsl.localhost";
    if strip_prefix_ignoring_case(path, WSL).is_some() {
        return path.splice(0..WSL.len(), br"\\wsl$").map(|()| true);
    }
    let [letter @ (b'A'..=b'Z' | b'a'..=b'z'), b':', ..] = &mut **path else {
        return Ok(false);
    };
    *letter ^= b'a' ^ b'A';
    Ok(true)
}
