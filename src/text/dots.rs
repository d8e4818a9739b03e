//! Removal of `.` and `..` segments, for paths and URIs alike.

use super::split_before;
use crate::buffer::Buffer;
use crate::percent::{self, ByteSet, Pairs};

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
    pub const URI: Self =
        Self { separator: b'/', doubled: Doubled::Segment, escapes: false, keep_parents: false, mark_directory: true };

    pub const fn path(separator: u8) -> Self {
        Self { separator, doubled: Doubled::Collapsed, mark_directory: false, ..Self::URI }
    }
}

/// 1 for `.`, 2 for `..`, and 0 for a name.
pub fn count(segment: &[u8], escapes: bool) -> usize {
    let (mut rest, mut dots) = (segment, 0);
    while dots < 2 {
        match percent::unit(rest) {
            Some((b'.', width)) if escapes || width == 1 => (rest, dots) = (&rest[width..], dots + 1),
            _ => break,
        }
    }
    if rest.is_empty() { dots } else { 0 }
}

/// The rest of `uri` from its first segment that spells `.` or `..` with escapes.
pub fn find_escaped(uri: &[u8]) -> Option<&[u8]> {
    let segment = uri.split(|&byte| byte == b'/').find(|segment| count(segment, true) > count(segment, false))?;
    Some(&uri[segment.as_ptr().addr() - uri.as_ptr().addr()..])
}

/// A quick test, which passes any `path` with a segment that is empty, or starts or ends with a dot.
#[inline(always)]
pub fn may_be_untidy(path: &[u8]) -> bool {
    path.starts_with(b".")
        || percent::has_pair(path, &const { Pairs { ascii: ByteSet::of(b"./\\"), non_ascii: false } })
}

/// Removes the dot segments of `text`, whose first segment starts at `floor`. Takes linear time.
pub fn remove(text: &mut Buffer, floor: usize, rules: Rules) {
    let (bytes, separator) = (&mut text[..], rules.separator);
    let ended_in_separator = bytes.last() == Some(&separator);
    // Only what lies between `bottom` and `end` can be removed by a `..`.
    let (mut at, mut end, mut bottom) = (floor, floor, floor);
    while at < bytes.len() {
        let segment = split_before(&bytes[at..], |byte| byte == separator).0;
        let (dots, next) = (count(segment, rules.escapes), bytes.len().min(at + segment.len() + 1));
        let stays = match dots {
            0 => !segment.is_empty() || rules.doubled != Doubled::Collapsed,
            1 => false,
            _ => rules.keep_parents,
        };
        if dots == 2 && rules.doubled == Doubled::Kept {
            while end > bottom && (end - 1 == bottom || bytes[end - 2] == separator) {
                end -= 1;
            }
        }
        if dots == 2 && end > bottom {
            let parent = bytes[bottom..end - 1].iter().rposition(|&byte| byte == separator);
            end = bottom + parent.map_or(0, |at| at + 1);
        } else if stays {
            bytes.copy_within(at..next, end);
            end += next - at;
            bottom = if dots == 2 { end } else { bottom };
        }
        at = next;
    }
    if !rules.mark_directory && !ended_in_separator && end > floor && bytes[end - 1] == separator {
        end -= 1;
    }
    text.truncate(end);
}
