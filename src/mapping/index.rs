//! The directories on one side of a mapping, and the search for the longest that a URI starts with.

use crate::buffer::{Buffer, scratch};
use crate::error::Result;
use crate::fallible::owned;
use crate::identity::absolute_uri_key;
use crate::options::Options;
use crate::resolve::Hierarchy;
use crate::style::Syntax;
use crate::text::dots::{self, Doubled};
use crate::uri;

/// The most segments that a root can take up in a URI, as in `file:////%3F/UNC/localhost/c$`.
const ROOT_SEGMENTS: usize = 4;

#[derive(Debug)]
pub struct Index {
    /// Sorted by key. Each has the number of its entry.
    keys: Vec<(Vec<u8>, usize)>,
    /// The most separators in a key.
    depth: usize,
}

/// What an index says of a URI, which it has copied.
pub enum Match {
    None,
    /// The URI went through a directory of the index, but left it. The copy has no dot segments.
    Left,
    /// The first `len` bytes of the copy name the directory of `entry`.
    Within {
        entry: usize,
        len: usize,
    },
}

impl Index {
    pub const fn new() -> Self {
        Self { keys: Vec::new(), depth: 0 }
    }

    pub fn is_empty(&self) -> bool {
        self.keys.is_empty()
    }

    /// Does all of an insertion that can fail.
    pub fn prepare(&mut self, key: &[u8]) -> Result<Vec<u8>> {
        self.keys.try_reserve(1)?;
        owned(key)
    }

    /// The latest entry for a key wins.
    pub fn insert(&mut self, key: Vec<u8>, entry: usize) {
        self.depth = self.depth.max(key.iter().filter(|&&byte| byte == b'/' || byte == b'\\').count());
        match self.keys.binary_search_by(|(other, _)| other.cmp(&key)) {
            Ok(at) => self.keys[at].1 = entry,
            Err(at) => self.keys.insert(at, (key, entry)),
        }
    }

    /// Matches `uri`, which has no suffix. Its `..` segments are resolved first.
    pub fn find(&self, syntax: &dyn Syntax, uri: &[u8], options: &Options, copy: &mut Buffer) -> Result<Match> {
        if self.is_empty() || uri::split_scheme(uri).0.is_none() && !uri.starts_with(b"/") {
            return Ok(Match::None);
        }
        let hierarchy = Hierarchy { syntax: Some(syntax), options };
        copy.truncate(0);
        hierarchy.copy(uri, copy)?;
        uri::guard_end(copy)?;
        let as_written = self.longest(syntax, copy, options)?;
        if !copy.split(|&byte| byte == b'/').any(|segment| dots::count(segment, hierarchy.escapes_dots()) == 2) {
            return Ok(as_written);
        }
        hierarchy.remove_dots(Doubled::Kept, copy)?;
        Ok(match (self.longest(syntax, copy, options)?, as_written) {
            (Match::None, Match::Within { .. }) => Match::Left,
            (resolved, _) => resolved,
        })
    }

    /// Looks up the key of each start of `uri`, as deep as the index goes.
    fn longest(&self, syntax: &dyn Syntax, uri: &[u8], options: &Options) -> Result<Match> {
        scratch!(key);
        let (mut best, mut best_key_len) = (Match::None, 0);
        let mut len = uri::origin_len(uri);
        for _ in 0..=self.depth + ROOT_SEGMENTS {
            // With its slash, the last name is not trimmed as a file's name would be.
            if absolute_uri_key(syntax, &uri[..uri.len().min(len + 1)], options, key)?
                && let Ok(at) = self.keys.binary_search_by(|(other, _)| other[..].cmp(key))
                && key.len() > best_key_len
            {
                (best, best_key_len) = (Match::Within { entry: self.keys[at].1, len }, key.len());
            }
            let mut segments = uri[len..].split(|&byte| byte == b'/');
            let is_name = |segment: &&[u8]| !segment.is_empty() && dots::count(segment, !syntax.has_dot_names()) != 1;
            let Some(next) = segments.find(is_name) else { break };
            len = next.as_ptr().addr() - uri.as_ptr().addr() + next.len();
        }
        Ok(best)
    }
}
