//! Removal of `.` and `..` segments, for paths and URIs alike.

use crate::buffer::Buffer;
use crate::error::Result;
use crate::percent::{self, Needles};
use crate::text::{
    Cut, pieces, pieces_by_either, split_after_last, split_before, split_near, trim_end,
};

/// What a doubled separator means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Doubled {
    /// An empty segment, which `..` can remove: RFC 3986.
    Segment,
    /// Nothing, as in a file system, but it stays in the text.
    Kept,
    Collapsed,
}

#[derive(Clone, Copy)]
pub struct Rules {
    pub separator: u8,
    pub doubled: Doubled,
    /// `%2E` is a dot.
    pub escapes: bool,
    /// A `..` with nothing left to remove stays.
    pub keep_parents: bool,
    /// A final `.` or `..` leaves a separator.
    pub mark_directory: bool,
}

impl Rules {
    /// RFC 3986, section 5.2.4.
    pub const URI: Self = Self {
        separator: b'/',
        doubled: Doubled::Segment,
        escapes: false,
        keep_parents: false,
        mark_directory: true,
    };

    pub const fn path(separator: u8) -> Self {
        Self {
            separator,
            doubled: Doubled::Collapsed,
            mark_directory: false,
            ..Self::URI
        }
    }
}

/// 1 for `.`, 2 for `..`, and 0 for a name.
pub fn count(segment: &[u8], escapes: bool) -> usize {
    let (mut rest, mut dots) = (segment, 0);
    while dots < 2 {
        rest = match rest {
            [b'.', rest @ ..] => rest,
            [b'%', b'2', b'E' | b'e', rest @ ..] if escapes => rest,
            _ => break,
        };
        dots += 1;
    }
    if rest.is_empty() { dots } else { 0 }
}

/// The rest of `uri` from its first segment that spells `.` or `..` with escapes.
pub fn find_escaped(uri: &[u8]) -> Option<&[u8]> {
    let segment = pieces(uri, b'/').find(|segment| count(segment, true) > count(segment, false))?;
    uri.get(segment.as_ptr().addr() - uri.as_ptr().addr()..)
}

/// 2 if the part of a URI has a `..` segment, 1 if it has just `.`, and else 0. A backslash separates too.
pub fn deepest(text: &[u8], escapes: bool) -> usize {
    pieces_by_either(text, *b"/\\")
        .map(|segment| count(segment, escapes))
        .fold(0, usize::max)
}

/// Whether a path with either kind of slash has a `..` segment.
pub fn climbs(path: &[u8]) -> bool {
    percent::has_pair(path, &const { Needles::of(b".") })
        && pieces_by_either(path, *b"/\\").any(|name| name == b"..")
}

/// A quick test, which passes any `path` with a segment that is empty, or starts or ends with a dot.
#[inline]
pub fn may_be_untidy(path: &[u8]) -> bool {
    path.starts_with(b".") || percent::has_pair(path, &const { Needles::of(b"./\\") })
}

/// A quick test, which passes any URI or path of one with a dot segment between slashes, or with a byte of `others`
/// after its first.
#[inline]
pub fn may_be_in_uri(text: &[u8], others: &Needles) -> bool {
    matches!(text, [.., b'.']) || percent::has_mark(text, others)
}

/// Whether the path of a URI has a dot segment, with or without escapes.
#[inline]
pub fn is_in_uri(path: &[u8]) -> bool {
    may_be_in_uri(path, &Needles::NONE) && deepest(path, true) > 0
}

/// Removes the dot segments of `text`, whose first segment starts at `floor`. Takes linear time.
pub fn remove(text: &mut Buffer, floor: usize, rules: Rules) -> Result {
    let is_separator = |byte| byte == rules.separator;
    let ended_in_separator = text.last() == Some(&rules.separator);
    // Only what lies between `bottom` and `end` can be removed by a `..`.
    let (mut at, mut end, mut bottom) = (floor, floor, floor);
    while let Some(rest @ [_, ..]) = text.get(at..) {
        let segment = split_before(rest, is_separator).0;
        let (dots, next) = (
            count(segment, rules.escapes),
            text.len().min(at + segment.len() + 1),
        );
        let stays = match dots {
            0 => !segment.is_empty() || rules.doubled != Doubled::Collapsed,
            1 => false,
            _ => rules.keep_parents,
        };
        let kept = text.head(end)?.tail(bottom)?;
        let last_removable = match rules.doubled {
            _ if dots != 2 || kept.is_empty() => None,
            Doubled::Kept => {
                let names = trim_end(kept, is_separator);
                end = bottom;
                Some(names).filter(|names| !names.is_empty())
            }
            _ => Some(split_near(kept, kept.len() - 1).0),
        };
        if let Some(names) = last_removable {
            end = bottom + split_after_last(names, is_separator).0.len();
        } else if stays {
            text.move_within(at..next, end)?;
            end += next - at;
            bottom = if dots == 2 { end } else { bottom };
        }
        at = next;
    }
    text.truncate(end);
    if !rules.mark_directory && !ended_in_separator {
        text.drop_final(rules.separator, floor);
    }
    Ok(())
}
