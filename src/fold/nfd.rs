//! Canonical decomposition. The crate `unicode-normalization` can panic, and its tables are four times the size
//! of these, which are made from it and tested against it.
#![allow(
    clippy::unusual_byte_groupings,
    clippy::mistyped_literal_suffixes,
    reason = "the groups are fields"
)]

use crate::buffer::{Buffer, scratch};
use crate::error::{INTERNAL, Result};
use crate::text::Cut;
use crate::text::wtf8::push_char;

// RANGES: the first of a row of characters that decompose, and in 12 bits its place in PARTS.
// PARTS: a character's first part, and in 8 bits the place of its second part in SECONDS.
// CLASSES: the character from which on a combining class holds, and in 8 bits that class.
include!("nfd_tables.rs");

fn class(point: u32) -> u8 {
    let before = CLASSES
        .partition_point(|entry| entry >> 8 <= point)
        .checked_sub(1);
    before
        .and_then(|at| CLASSES.get(at))
        .map_or(0, |&entry| entry as u8)
}

/// The two parts of a character, of which the first may have parts again and the second may be 0.
fn parts(point: u32) -> Option<[u32; 2]> {
    if let Some(syllable @ ..11172) = point.checked_sub(0xAC00) {
        // Hangul: a syllable with a final consonant is the one without it, and that consonant.
        return Some(match syllable % 28 {
            0 => [0x1100 + syllable / 588, 0x1161 + syllable % 588 / 28],
            last => [point - last, 0x11A7 + last],
        });
    }
    let at = RANGES
        .partition_point(|range| range >> 12 <= point)
        .checked_sub(1)?;
    let [range, next, ..] = RANGES.get(at..)? else {
        return None;
    };
    let place =
        Some((range & 0xFFF) + point - (range >> 12)).filter(|&place| place < next & 0xFFF)?;
    let parts = PARTS.get(place as usize)?;
    Some([parts >> 8, *SECONDS.get(usize::from(*parts as u8))?])
}

/// Appends the NFD form of `text`.
pub fn append(text: &str, out: &mut Buffer) -> Result {
    let mut marks_start = out.len();
    text.chars()
        .try_for_each(|character| append_parts(character.into(), &mut marks_start, out))?;
    order_marks(marks_start, out)
}

/// `marks_start` is where the last run of combining marks in `out` starts.
fn append_parts(point: u32, marks_start: &mut usize, out: &mut Buffer) -> Result {
    if let Some([first, second]) = parts(point) {
        append_parts(first, marks_start, out)?;
        return if second == 0 {
            Ok(())
        } else {
            append_parts(second, marks_start, out)
        };
    }
    let character = char::from_u32(point).ok_or(INTERNAL)?;
    if class(point) == 0 {
        order_marks(*marks_start, out)?;
        *marks_start = out.len() + character.len_utf8();
    }
    push_char(character, out)
}

/// Sorts the marks from `start` on by class. A pass for each class present keeps that stable and linear, as
/// Unicode has fewer than 60 classes.
fn order_marks(start: usize, out: &mut Buffer) -> Result {
    let marks = str::from_utf8(out.tail(start)?).map_err(|_| INTERNAL)?;
    let classed = || marks.chars().map(|mark| (mark, class(mark.into())));
    if classed().map(|(_, class)| class).is_sorted() {
        return Ok(());
    }
    scratch!(sorted);
    let mut next = Some(0);
    while let Some(current) = next.take() {
        for (mark, class) in classed() {
            if class == current {
                push_char(mark, sorted)?;
            } else if class > current && next.is_none_or(|next| class < next) {
                next = Some(class);
            }
        }
    }
    out.truncate(start);
    out.extend(sorted)
}
