//! The directories on one side of a mapping, and the search for the longest that a URI starts with.
//!
//! They form a tree by the keys of their roots and names, so a search takes a step for each name that it
//! matches, however many directories there are. The key of a root is costly, and nearly all URIs spell theirs in
//! one of a few ways. So those spellings are kept too, each with the root that it was found to name.

use super::tree::Tree;
use crate::buffer::{Buffer, scratch};
use crate::dots::{self, Doubled};
use crate::error::{ErrorKind, Result, unless_refused};
use crate::fold::{Case, Folding};
use crate::identity::other_uri_key;
use crate::percent::{self, Alphabet};
use crate::resolve::Hierarchy;
use crate::style::absolute_uri_key;
use crate::style::windows::{self, Root};
use crate::text::{Cut, split_before, split_near, trim_start};
use crate::uri;

/// The parent of the roots, whose names are their keys.
const BY_KEY: usize = usize::MAX;
/// The parent of the spellings of roots.
const BY_SPELLING: usize = usize::MAX - 1;

#[derive(Clone, Copy, Debug)]
struct Directory {
    /// The entry that names it. For a spelling: the node of its root.
    entry: Option<usize>,
    has_children: bool,
    /// The length of its key. The longest match wins.
    key_len: usize,
    /// How the names below it are compared.
    folding: Folding,
}

#[derive(Debug)]
pub struct Index {
    tree: Tree<Directory>,
    /// Whether its roots take a segment of the path, as a drive does.
    has_volumes: bool,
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

/// The first name in `path` and what follows it. Empty segments and `.` are passed over.
fn next_name<'a>(rules: Hierarchy, mut path: &'a [u8]) -> Option<(&'a [u8], &'a [u8])> {
    loop {
        let (name, rest) = split_before(trim_start(path, |byte| byte == b'/'), |byte| byte == b'/');
        match name {
            [] => return None,
            [b'.' | b'%', ..] if dots::count(name, !rules.has_dot_names()) == 1 => path = rest,
            _ => return Some((name, rest)),
        }
    }
}

/// The key of the escaped `name`, in `key` unless it is its own. A name that no file can have has none.
fn name_key<'a>(
    rules: Hierarchy,
    (name, rest): (&'a [u8], &[u8]),
    folding: Folding,
    key: &'a mut Buffer,
) -> Result<Option<&'a [u8]>> {
    let is_own = |byte: &u8| {
        !matches!(byte, b'%' | b'.' | b' ' | 0x80..) && (folding.case == Case::Sensitive || !byte.is_ascii_uppercase())
    };
    if name.iter().all(is_own) {
        return Ok(Some(name));
    }
    scratch!(decoded);
    key.truncate(0);
    let keyed = percent::unescape(name, &Alphabet::NAME, decoded).and_then(|()| match rules.syntax {
        Some(syntax) => syntax.name_key(decoded, rest.is_empty(), folding, key),
        None => key.extend(decoded),
    });
    Ok(unless_refused(keyed)?.map(|()| &**key))
}

/// Writes the key of the first `len` bytes of `uri`, if they name a root or a server.
fn root_key(rules: Hierarchy, uri: &[u8], len: usize, key: &mut Buffer) -> Result<bool> {
    let root = split_near(uri, len + usize::from(uri.get(len) == Some(&b'/'))).0;
    match rules.syntax {
        Some(syntax) => absolute_uri_key(syntax, root, rules.options, key),
        None => other_uri_key(rules, root, key).map(|()| true),
    }
}

/// What follows the server of a Windows URI, even where that does not read as a share.
fn after_server<'a>(rules: Hierarchy, uri: &'a [u8]) -> &'a [u8] {
    match windows::locate(uri, rules.options) {
        Ok(windows::Anatomy { root: Root::Share(_), rest, .. }) => rest,
        _ => split_before(trim_start(uri::split_scheme(uri).1, |byte| byte == b'/'), |byte| byte == b'/').1,
    }
}

impl Index {
    pub const fn new() -> Self {
        Self { tree: Tree::new(), has_volumes: false, has_servers: false }
    }

    pub fn is_empty(&self) -> bool {
        self.tree.is_empty()
    }

    /// Makes a node for the directory of a URI with no dot segments. It matches nothing until [`Self::name`].
    pub fn prepare(&mut self, rules: Hierarchy, uri: &[u8]) -> Result<usize> {
        scratch!(key);
        let root_len = rules.root_len(uri);
        if !root_key(rules, uri, root_len, key)? {
            return Err(ErrorKind::InvalidArgument.into());
        }
        let folding = rules.syntax.map_or(Folding::NONE, |syntax| syntax.folding(key, rules.options));
        let mut new = Directory { entry: None, has_children: false, key_len: key.len(), folding };
        let (mut node, mut path) = (self.tree.child_or_new(BY_KEY, key, new)?, uri.tail(root_len)?);
        self.has_volumes |= root_len > uri::origin_len(uri);
        self.has_servers |= rules.has_drives() && after_server(rules, uri).is_empty();
        while let Some(next) = next_name(rules, path) {
            let name = name_key(rules, next, folding, key)?.ok_or(ErrorKind::InvalidArgument)?;
            self.tree.value_mut(node)?.has_children = true;
            new.key_len += 1 + name.len();
            (node, path) = (self.tree.child_or_new(node, name, new)?, next.1);
        }
        Ok(node)
    }

    /// Gives a prepared node its entry. The latest wins.
    pub fn name(&mut self, node: usize, entry: usize) -> Result {
        self.tree.value_mut(node).map(|directory| directory.entry = Some(entry))
    }

    /// Keeps the way in which `uri` spells its root, if that is one of the index.
    pub fn learn_spelling(&mut self, rules: Hierarchy, uri: &[u8]) -> Result {
        let spelling = self.usual_root(uri).0;
        if self.tree.child(BY_SPELLING, spelling).is_none()
            && rules.root_len(uri) == spelling.len()
            && let Some(root) = self.node_by_key(rules, uri, spelling.len())?
        {
            self.tree.child_or_new(
                BY_SPELLING,
                spelling,
                Directory { entry: Some(root), ..*self.tree.value(root)? },
            )?;
        }
        Ok(())
    }

    /// Splits `uri` where its root would end in one of the usual spellings.
    fn usual_root<'a>(&self, uri: &'a [u8]) -> (&'a [u8], &'a [u8]) {
        let rest = match split_near(uri, uri::origin_len(uri)).1 {
            [b'/', path @ ..] if self.has_volumes => split_before(path, |byte| byte == b'/').1,
            path => path,
        };
        (uri.before(rest), rest)
    }

    #[inline(never)]
    fn node_by_key(&self, rules: Hierarchy, uri: &[u8], len: usize) -> Result<Option<usize>> {
        scratch!(key);
        Ok(root_key(rules, uri, len, key)?.then(|| self.tree.child(BY_KEY, key)).flatten())
    }

    /// The node of the root of `uri`, and the path below it.
    fn root<'a>(&self, rules: Hierarchy, uri: &'a [u8]) -> Result<Option<(usize, &'a [u8])>> {
        if let (spelling, path @ [b'/', ..]) = self.usual_root(uri)
            && let Some(known) = self.tree.child(BY_SPELLING, spelling)
        {
            return Ok(self.tree.value(known)?.entry.map(|root| (root, path)));
        }
        let (root, path) = split_near(uri, rules.root_len(uri));
        // `C:a` is not below `C:`.
        let is_whole = matches!(path, [] | [b'/', ..]) || rules.syntax.is_none();
        Ok(self.node_by_key(rules, uri, root.len())?.filter(|_| is_whole).map(|node| (node, path)))
    }

    /// Matches `uri`, which has no suffix. Unless it `is_tidy`, the result is in `copy`.
    #[inline]
    pub fn find<'a>(
        &self,
        rules: Hierarchy,
        (uri, is_tidy): (&'a [u8], bool),
        dots: Dots,
        copy: &'a mut Buffer,
    ) -> Result<Match<'a>> {
        match is_tidy {
            _ if self.is_empty() => Ok(Match::None),
            true => self.longest(rules, uri),
            false => self.find_untidy(rules, uri, dots, copy),
        }
    }

    fn find_untidy<'a>(&self, rules: Hierarchy, uri: &[u8], dots: Dots, copy: &'a mut Buffer) -> Result<Match<'a>> {
        copy.truncate(0);
        rules.copy(uri, copy)?;
        uri::guard_end(copy)?;
        if dots == Dots::Parents && dots::deepest(copy, !rules.has_dot_names()) < 2 {
            return self.longest(rules, copy);
        }
        let went_in = matches!(self.longest(rules, copy)?, Match::Within { .. });
        rules.remove_dots(Doubled::Kept, copy)?;
        Ok(match self.longest(rules, copy)? {
            Match::None if went_in => Match::Left(copy),
            resolved => resolved,
        })
    }

    fn longest<'a>(&self, rules: Hierarchy, uri: &'a [u8]) -> Result<Match<'a>> {
        let (mut best, mut best_len, mut place) = (Match::None, 0, self.root(rules, uri)?);
        scratch!(key);
        while let Some((node, rest)) = place.take() {
            let directory = self.tree.value(node)?;
            if let Some(entry) = directory.entry {
                (best, best_len) = (Match::Within { entry, rest }, directory.key_len);
            }
            if directory.has_children
                && let Some(next) = next_name(rules, rest)
                && let Some(name) = name_key(rules, next, directory.folding, key)?
            {
                place = self.tree.child(node, name).map(|child| (child, next.1));
            }
        }
        Ok(if self.has_servers { self.whole_server(rules, uri, best_len)?.unwrap_or(best) } else { best })
    }

    /// The entry for the server of `uri`, if its key is longer than `best_len`.
    fn whole_server<'a>(&self, rules: Hierarchy, uri: &'a [u8], best_len: usize) -> Result<Option<Match<'a>>> {
        let rest = after_server(rules, uri);
        let Some(node) = self.node_by_key(rules, uri, uri.before(rest).len())? else { return Ok(None) };
        let server = self.tree.value(node)?;
        Ok(server.entry.filter(|_| server.key_len > best_len).map(|entry| Match::Within { entry, rest }))
    }
}
