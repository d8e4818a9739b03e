//! The directories on one side of a mapping, and the search for the longest that a URI starts with.
//!
//! They form a tree by the keys of their roots and names, so a search takes a step for each name that it
//! matches, however many directories there are. Keys are costly, and nearly all URIs spell a directory in one of a
//! few ways. So those spellings are kept too, each with the node that it was found to name, and a search starts
//! from the longest that fits.

use super::tree::Tree;
use crate::buffer::{Buffer, scratch};
use crate::dots::{self, Doubled};
use crate::error::{ErrorKind, Result, unless_refused};
use crate::fold::{Case, Folding};
use crate::identity::other_uri_key;
use crate::percent::{self, Alphabet, ByteSet};
use crate::resolve::Hierarchy;
use crate::style::absolute_uri_key;
use crate::style::windows::{self, Root};
use crate::text::{Cut, split_before, split_near, trim_end, trim_start};
use crate::uri;

/// The parent of the roots, whose names are their keys.
const BY_KEY: usize = usize::MAX;
/// The parent of the spellings.
const BY_SPELLING: usize = usize::MAX - 1;
/// Each length of a spelling costs a search a look, so beyond this many only those of roots are kept.
const MOST_LENGTHS: u32 = 8;

#[derive(Clone, Copy, Debug)]
struct Directory {
    /// The entry that names it. For a spelling: the node that it spells.
    entry: Option<usize>,
    is_root: bool,
    /// The [`initial`] of each child.
    initials: u64,
    /// The length of its key. The longest match wins.
    key_len: usize,
    /// How the names below it are compared.
    folding: Folding,
}

/// A bit for the first byte of a name, which is the same in either case.
fn initial(byte: u8) -> u64 {
    1 << ((byte | 0x20) % 64)
}

/// A bit for the length and the last byte of a spelling.
#[inline]
fn ending(spelling: &[u8]) -> u64 {
    if let [.., last] = *spelling {
        1 << ((spelling.len() + usize::from(last)) % 64)
    } else {
        1
    }
}

impl Directory {
    /// A quick test on the first byte of the next name in `path`.
    fn may_have_child(&self, path: &[u8]) -> bool {
        match path {
            [b'/', first, ..] if first.is_ascii_alphanumeric() => {
                self.initials & initial(*first) != 0
            }
            _ => self.initials != 0,
        }
    }
}

#[derive(Debug)]
pub struct Index {
    tree: Tree<Directory>,
    /// A bit for the length of each spelling, from the top down.
    spelled_lengths: u64,
    /// The [`ending`] of each spelling.
    spelled_endings: u64,
    /// Whether an entry stands for a server with all its shares.
    has_servers: bool,
}

/// Which dot segments to resolve. `..` always is, as it decides what matches.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dots {
    /// They stay, unless there is a `..`.
    Parents,
    All,
}

/// What an index says of a URI.
#[derive(Clone, Copy)]
pub enum Match<'a> {
    None,
    /// It went through a directory of the index, but left it. This is the URI with no dot segments.
    Left(&'a [u8]),
    /// It names the directory of `entry`, and then `rest`, which is empty or starts with a slash.
    Within {
        entry: usize,
        rest: &'a [u8],
    },
}

impl Match<'_> {
    /// The entry, and the length of the rest.
    pub fn within(self) -> Option<(usize, usize)> {
        if let Self::Within { entry, rest } = self {
            Some((entry, rest.len()))
        } else {
            None
        }
    }
}

/// The first name in `path` and what follows it. Empty segments and `.` are passed over.
#[inline]
fn next_name<'a>(rules: &Hierarchy, mut path: &'a [u8]) -> Option<Name<'a>> {
    /// What a style may decode, fold or trim.
    const CHANGEABLE: ByteSet = ByteSet::of(b"/%. ");
    loop {
        path = path.strip_prefix(b"/").unwrap_or(path);
        let (text, rest) = split_before(path, |byte| byte > 127 || CHANGEABLE.contains(byte));
        let is_literal = matches!(rest, [] | [b'/', ..]);
        let (text, rest) = if is_literal {
            (text, rest)
        } else {
            split_before(path, |byte| byte == b'/')
        };
        match text {
            [] if rest.is_empty() => return None,
            [_, ..] if is_literal || dots::count(text, !rules.has_dot_names()) != 1 => {
                return Some(Name {
                    text,
                    rest,
                    is_literal,
                });
            }
            _ => path = rest,
        }
    }
}

/// One segment of a URI.
#[derive(Clone, Copy)]
struct Name<'a> {
    text: &'a [u8],
    rest: &'a [u8],
    /// Whether it is ASCII that no style decodes or trims.
    is_literal: bool,
}

impl Name<'_> {
    fn is_own_key(self, folding: Folding) -> bool {
        self.is_literal
            && (folding.case == Case::Sensitive || !self.text.iter().any(u8::is_ascii_uppercase))
    }

    fn write_key(self, rules: &Hierarchy, folding: Folding, key: &mut Buffer) -> Result {
        scratch!(decoded);
        key.truncate(0);
        percent::unescape(self.text, &Alphabet::NAME, decoded)?;
        match rules.syntax {
            Some(syntax) => syntax.name_key(decoded, self.rest.is_empty(), folding, key),
            None => key.extend(decoded),
        }
    }
}

/// Writes the key of the first `len` bytes of `uri`, if they name a root or a server.
fn root_key(rules: &Hierarchy, uri: &[u8], len: usize, key: &mut Buffer) -> Result<bool> {
    let root = split_near(uri, len + usize::from(uri.get(len) == Some(&b'/'))).0;
    match rules.syntax {
        Some(syntax) => absolute_uri_key(syntax, root, rules.options, key),
        None => other_uri_key(rules, root, key).map(|()| true),
    }
}

/// What follows the server of a Windows URI, even where that does not read as a share.
fn after_server<'a>(rules: &Hierarchy, uri: &'a [u8]) -> &'a [u8] {
    match windows::locate(uri, rules.options) {
        Ok(windows::Anatomy {
            root: Root::Share(_),
            rest,
            ..
        }) => rest,
        _ => {
            split_before(
                trim_start(uri::split_scheme(uri).1, |byte| byte == b'/'),
                |byte| byte == b'/',
            )
            .1
        }
    }
}

/// A node, and its value.
type Place<'a> = (usize, &'a Directory);

impl Index {
    pub const fn new() -> Self {
        Self {
            tree: Tree::new(),
            spelled_lengths: 0,
            spelled_endings: 0,
            has_servers: false,
        }
    }

    /// Makes a node for the directory of a URI with no dot segments. It matches nothing until [`Self::name`].
    pub fn prepare(&mut self, rules: &Hierarchy, uri: &[u8]) -> Result<usize> {
        scratch!(key);
        let root_len = rules.root_len(uri);
        if !root_key(rules, uri, root_len, key)? {
            return Err(ErrorKind::InvalidArgument.into());
        }
        let folding = rules
            .syntax
            .map_or(Folding::NONE, |syntax| syntax.folding(key, rules.options));
        let mut new = Directory {
            entry: None,
            is_root: true,
            initials: 0,
            key_len: key.len(),
            folding,
        };
        let (mut node, mut path) = (
            self.tree.child_or_new(BY_KEY, key, new)?,
            uri.tail(root_len)?,
        );
        self.has_servers |= rules.has_drives() && after_server(rules, uri).is_empty();
        while let Some(next) = next_name(rules, path) {
            next.write_key(rules, folding, key)?;
            self.tree.value_mut(node)?.initials |=
                key.first().map_or(u64::MAX, |&byte| initial(byte));
            new = Directory {
                is_root: false,
                key_len: new.key_len + 1 + key.len(),
                ..new
            };
            (node, path) = (self.tree.child_or_new(node, key, new)?, next.rest);
        }
        Ok(node)
    }

    /// Gives a prepared node its entry. The latest wins.
    pub fn name(&mut self, node: usize, entry: usize) -> Result {
        self.tree
            .value_mut(node)
            .map(|directory| directory.entry = Some(entry))
    }

    /// Keeps the ways in which `uri` spells its root and its directory, if they are the index's whatever path follows.
    pub fn learn_spelling(&mut self, rules: &Hierarchy, uri: &[u8]) -> Result {
        const BELOW: &[u8] = b"//a/a";
        let (root, names) = split_near(uri, rules.root_len(uri));
        scratch!(longer);
        longer.extend_all(&[root, BELOW])?;
        if rules.root_len(longer) != root.len() {
            return Ok(());
        }
        let Some((node, _)) = self.root_by_key(rules, uri, root.len())? else {
            return Ok(());
        };
        self.keep_spelling(root, node)?;
        longer.splice(root.len()..root.len(), trim_end(names, |byte| byte == b'/'))?;
        let mut next = self
            .tree
            .node(node)
            .zip(longer.get(root.len()..))
            .filter(|_| rules.root_len(longer) == root.len());
        while let Some((place, rest)) = next {
            if rest.len() <= BELOW.len() {
                return if rest == BELOW {
                    self.keep_spelling(longer.before(rest), place.0)
                } else {
                    Ok(())
                };
            }
            next = self.step(rules, place, rest)?;
        }
        Ok(())
    }

    fn keep_spelling(&mut self, spelling: &[u8], node: usize) -> Result {
        let directory = *self.tree.value_mut(node)?;
        let Some(length_bit) = (1u64 << 63).checked_shr(spelling.len() as u32) else {
            return Ok(());
        };
        if directory.is_root || (self.spelled_lengths | length_bit).count_ones() <= MOST_LENGTHS {
            self.tree.child_or_new(
                BY_SPELLING,
                spelling,
                Directory {
                    entry: Some(node),
                    ..directory
                },
            )?;
            self.spelled_lengths |= length_bit;
            self.spelled_endings |= ending(spelling);
        }
        Ok(())
    }

    /// The deepest root or entry whose known spelling `uri` starts with, and the path below it.
    #[inline]
    fn by_spelling<'a>(&self, uri: &'a [u8]) -> Option<(Place<'_>, &'a [u8])> {
        let mut lengths = self.spelled_lengths;
        while lengths != 0 {
            if let Some((spelling, path @ [b'/', ..])) =
                uri.split_at_checked(63 - lengths.trailing_zeros() as usize)
                && self.spelled_endings & ending(spelling) != 0
                && let Some((_, known)) = self.tree.child(BY_SPELLING, spelling)
                && let Some(place @ (_, directory)) = self.tree.node(known.entry?)
                && (directory.is_root || directory.entry.is_some())
            {
                return Some((place, path));
            }
            lengths &= lengths - 1;
        }
        None
    }

    /// The child that the first name of `path` leads to, and the path below it.
    #[inline(never)]
    fn step<'a>(
        &self,
        rules: &Hierarchy,
        place: Place,
        path: &'a [u8],
    ) -> Result<Option<(Place<'_>, &'a [u8])>> {
        let Some(name) = next_name(rules, path) else {
            return Ok(None);
        };
        let child = match name.is_own_key(place.1.folding) {
            true => self.tree.child(place.0, name.text),
            false => self.child_by_key(rules, place, &name)?,
        };
        Ok(child.map(|child| (child, name.rest)))
    }

    #[inline(never)]
    fn root_by_key(&self, rules: &Hierarchy, uri: &[u8], len: usize) -> Result<Option<Place<'_>>> {
        scratch!(key);
        // `C:a` is not below `C:`.
        let is_whole = uri.get(len).is_none_or(|&next| next == b'/') || rules.syntax.is_none();
        Ok((is_whole && root_key(rules, uri, len, key)?)
            .then(|| self.tree.child(BY_KEY, key))
            .flatten())
    }

    #[inline(never)]
    fn child_by_key(
        &self,
        rules: &Hierarchy,
        (node, directory): Place,
        name: &Name,
    ) -> Result<Option<Place<'_>>> {
        scratch!(key);
        Ok(
            unless_refused(name.write_key(rules, directory.folding, key))?
                .and_then(|()| self.tree.child(node, key)),
        )
    }

    /// Matches any `uri` that has no suffix. The result lies in `copy`.
    pub fn find_untidy<'a>(
        &self,
        rules: &Hierarchy,
        uri: &[u8],
        dots: Dots,
        copy: &'a mut Buffer,
    ) -> Result<Match<'a>> {
        rules.copy(uri, copy)?;
        uri::guard_end(copy)?;
        if dots == Dots::Parents && dots::deepest(copy, !rules.has_dot_names()) < 2 {
            return self.find(rules, copy);
        }
        let went_in = matches!(self.find(rules, copy)?, Match::Within { .. });
        rules.remove_dots(Doubled::Kept, copy)?;
        Ok(match self.find(rules, copy)? {
            Match::None if went_in => Match::Left(copy),
            resolved => resolved,
        })
    }

    /// Matches a `uri` that has no suffix, no backslash that separates, and no `..` that counts.
    pub fn find<'a>(&self, rules: &Hierarchy, uri: &'a [u8]) -> Result<Match<'a>> {
        let (mut best, mut best_len, mut next) = (Match::None, 0, self.by_spelling(uri));
        if next.is_none() && !self.tree.is_empty() {
            let len = rules.root_len(uri);
            next = self.root_by_key(rules, uri, len)?.zip(uri.get(len..));
        }
        while let Some((place @ (_, directory), rest)) = next {
            if let Some(entry) = directory.entry {
                (best, best_len) = (Match::Within { entry, rest }, directory.key_len);
            }
            next = if directory.may_have_child(rest) {
                self.step(rules, place, rest)?
            } else {
                None
            };
        }
        Ok(if self.has_servers {
            self.whole_server(rules, uri, best_len)?.unwrap_or(best)
        } else {
            best
        })
    }

    /// The entry for the server of `uri`, if its key is longer than `best_len`.
    #[inline(never)]
    fn whole_server<'a>(
        &self,
        rules: &Hierarchy,
        uri: &'a [u8],
        best_len: usize,
    ) -> Result<Option<Match<'a>>> {
        let rest = after_server(rules, uri);
        let server = self
            .root_by_key(rules, uri, uri.before(rest).len())?
            .filter(|(_, server)| server.key_len > best_len);
        Ok(server
            .and_then(|(_, server)| server.entry)
            .map(|entry| Match::Within { entry, rest }))
    }
}
