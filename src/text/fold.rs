//! Folding of letter case and Unicode form, for keys.

use super::wtf8::push_char;
use crate::buffer::{Buffer, scratch};
use crate::error::Result;
use crate::percent;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    Sensitive,
    /// One UTF-16 unit at a time, and only between letters that map to each other, as NTFS does.
    Ntfs,
    /// Unicode's one-to-one mappings.
    Simple,
}

#[derive(Clone, Copy, Debug)]
pub struct Folding {
    pub case: Case,
    /// Decompose to NFD.
    pub decompose: bool,
}

/// Appends `text` in a form that is equal for the names that `folding` equates.
/// Bytes that are not UTF-8 stay as they are.
pub fn append(text: &[u8], folding: Folding, out: &mut Buffer) -> Result {
    // An ASCII character ends any run of marks, so the text may be cut after one.
    let rest = match folding.case {
        Case::Sensitive if !folding.decompose || text.is_ascii() => return out.extend(text),
        Case::Sensitive => text,
        Case::Ntfs | Case::Simple => percent::lower_ascii(text, [0, 0], out)?,
    };
    if rest.is_empty() { Ok(()) } else { append_unicode(rest, folding, out) }
}

#[inline(never)]
fn append_unicode(text: &[u8], folding: Folding, out: &mut Buffer) -> Result {
    scratch!(decomposed);
    for chunk in text.utf8_chunks() {
        let mut valid = chunk.valid();
        if folding.decompose {
            decomposed.truncate(0);
            decompose(valid, decomposed)?;
            valid = str::from_utf8(decomposed).unwrap_or_default();
        }
        valid.chars().try_for_each(|character| push_char(fold(character, folding.case), out))?;
        out.extend(chunk.invalid())?;
    }
    Ok(())
}

/// Appends `text` in lower case. With `final_sigma`, a sigma that ends a word takes its own form.
pub fn append_lower_case(text: &str, final_sigma: bool, out: &mut Buffer) -> Result {
    let is_cased = |character: Option<char>| {
        character
            .map(u32::from)
            .is_some_and(|it| RUNS.iter().any(|run| run.has(it) || run.has(it.wrapping_add_signed(-run.delta))))
    };
    for (at, character) in text.char_indices() {
        let ends_word = || is_cased(text[..at].chars().next_back()) && !is_cased(text[at..].chars().nth(1));
        match character {
            'Σ' if final_sigma && ends_word() => push_char('ς', out),
            'İ' => out.extend("i\u{307}".as_bytes()),
            _ => push_char(mapped(character, LOWER), out),
        }?;
    }
    Ok(())
}

/// The characters from `first` on, `count` of them and `step` apart, that map by adding `delta`.
struct Run {
    first: u32,
    delta: i32,
    count: u8,
    step: u8,
    /// The tables that the run belongs to.
    tables: u8,
}

// `build.rs` makes the runs, and the bits of `tables`, from the standard library's mappings. They take a
// tenth of the space.
include!(concat!(env!("OUT_DIR"), "/case_runs.rs"));

impl Run {
    fn has(&self, point: u32) -> bool {
        let (distance, step) = (point.wrapping_sub(self.first), u32::from(self.step));
        distance.checked_rem(step) == Some(0) && distance < step * u32::from(self.count)
    }
}

fn mapped(character: char, table: u8) -> char {
    let point = u32::from(character);
    let run = RUNS[..RUNS.partition_point(|run| run.first <= point)].last();
    let run = run.filter(|run| run.tables & table != 0 && run.has(point));
    run.and_then(|run| char::from_u32(point.wrapping_add_signed(run.delta))).unwrap_or(character)
}

fn fold(character: char, case: Case) -> char {
    match case {
        Case::Sensitive => character,
        _ if character.is_ascii() => character.to_ascii_lowercase(),
        Case::Simple => mapped(character, SIMPLE),
        Case::Ntfs => mapped(character, NTFS),
    }
}

/// Appends the NFD form. The crate's own iterator allocates, infallibly, for long runs of marks.
#[cfg(feature = "unicode")]
fn decompose(text: &str, out: &mut Buffer) -> Result {
    use unicode_normalization::char::{canonical_combining_class as class, decompose_canonical};

    /// Sorts the marks from `start` on by class. A pass for each class present keeps that stable and
    /// linear, as Unicode has fewer than 60 classes.
    fn order_marks(start: usize, out: &mut Buffer) -> Result {
        let marks = str::from_utf8(&out[start..]).unwrap_or_default();
        if marks.chars().map(class).is_sorted() {
            return Ok(());
        }
        scratch!(sorted);
        let mut next = Some(0);
        while let Some(current) = next.take() {
            for (mark, class) in marks.chars().map(|mark| (mark, class(mark))) {
                if class == current {
                    push_char(mark, sorted)?;
                } else if class > current && next.is_none_or(|next| class < next) {
                    next = Some(class);
                }
            }
        }
        out[start..].copy_from_slice(sorted);
        Ok(())
    }

    let (mut marks_start, mut result) = (out.len(), Ok(()));
    for character in text.chars() {
        decompose_canonical(character, |part| {
            if class(part) == 0 {
                result = result.and_then(|()| order_marks(marks_start, out));
                marks_start = out.len() + part.len_utf8();
            }
            result = result.and_then(|()| push_char(part, out));
        });
        result?;
    }
    order_marks(marks_start, out)
}

#[cfg(not(feature = "unicode"))]
fn decompose(_: &str, _: &mut Buffer) -> Result {
    Err(crate::error::ErrorKind::InvalidArgument.into())
}
