//! Folding of letter case and Unicode form, for keys.

use super::wtf8::push_char;
use crate::buffer::{Buffer, scratch};
use crate::error::Result;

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
#[inline]
pub fn append(text: &[u8], folding: Folding, out: &mut Buffer) -> Result {
    let start = out.len();
    out.extend(text)?;
    if folding.case == Case::Sensitive && !folding.decompose {
        return Ok(());
    }
    if lower_ascii(text, &mut out[start..], folding.case != Case::Sensitive) {
        return Ok(());
    }
    out.truncate(start);
    append_unicode(text, folding, out)
}

/// Copies `text`, in lower case if asked, and tells whether it is ASCII. Whole blocks, the last one
/// overlapping, let the compiler use vector instructions with no loop over a tail.
#[inline]
fn lower_ascii(text: &[u8], to: &mut [u8], lower: bool) -> bool {
    const BLOCK: usize = 16;
    let (bit, mut seen) = (u8::from(lower) << 5, [0; BLOCK]);
    let mut block = |from: &[u8], to: &mut [u8]| {
        for ((to, &byte), seen) in to.iter_mut().zip(from).zip(&mut seen) {
            *to = byte | if byte.is_ascii_uppercase() { bit } else { 0 };
            *seen |= byte;
        }
    };
    if let Some(last) = text.len().checked_sub(BLOCK) {
        for at in (0..text.len()).step_by(BLOCK).map(|at| at.min(last)) {
            block(&text[at..at + BLOCK], &mut to[at..at + BLOCK]);
        }
    } else {
        block(text, to);
    }
    seen.is_ascii()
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
    let is_cased = |character: Option<char>| character.is_some_and(|it| it.is_lowercase() || it.is_uppercase());
    for (at, character) in text.char_indices() {
        let ends_word = || is_cased(text[..at].chars().next_back()) && !is_cased(text[at..].chars().nth(1));
        let character = if character == 'Σ' && final_sigma && ends_word() { 'ς' } else { character };
        character.to_lowercase().try_for_each(|lower| push_char(lower, out))?;
    }
    Ok(())
}

fn fold(character: char, case: Case) -> char {
    fn single(mut mapping: impl ExactSizeIterator<Item = char>) -> Option<char> {
        if mapping.len() == 1 { mapping.next() } else { None }
    }
    let lower = |character: char| single(character.to_lowercase()).unwrap_or(character);
    match case {
        Case::Sensitive => character,
        // Dotless i has an upper case, but is a letter of its own.
        Case::Simple if character == 'ı' => character,
        Case::Simple => lower(single(character.to_uppercase()).unwrap_or(character)),
        Case::Ntfs => match single(lower(character).to_uppercase()) {
            Some(upper) if upper == character && character <= '\u{FFFF}' => lower(character),
            // Greek with iota subscript: the standard library only has the two-letter upper case.
            None if matches!(character, '\u{1F88}'..='\u{1FFC}') => lower(character),
            _ => character,
        },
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
