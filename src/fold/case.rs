//! Letter case, by fixed tables.

use crate::buffer::Buffer;
use crate::error::Result;
use crate::text::wtf8::push_char;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    Sensitive,
    /// The pairs of NTFS's `$UpCase`, which stands still while Unicode grows.
    Ntfs,
    /// Unicode's one-to-one mappings.
    Simple,
    /// Unicode's full folding of text in NFD, as in APFS: `ß` is `ss`.
    Full,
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

const LOWER: u8 = 1;
const SIMPLE: u8 = 2;
const NTFS: u8 = 4;

const fn run(first: u32, delta: i32, count: u8, step: u8, tables: u8) -> Run {
    Run {
        first,
        delta,
        count,
        step,
        tables,
    }
}

include!("case_tables.rs");

impl Run {
    fn has(&self, point: u32) -> bool {
        let (distance, step) = (point.wrapping_sub(self.first), u32::from(self.step));
        distance.checked_rem(step) == Some(0) && distance < step * u32::from(self.count)
    }
}

fn mapped(character: char, table: u8) -> char {
    let point = u32::from(character);
    let run = RUNS
        .partition_point(|run| run.first <= point)
        .checked_sub(1)
        .and_then(|at| RUNS.get(at));
    let run = run.filter(|run| run.tables & table != 0 && run.has(point));
    run.and_then(|run| char::from_u32(point.wrapping_add_signed(run.delta)))
        .unwrap_or(character)
}

pub fn append_folded(character: char, case: Case, out: &mut Buffer) -> Result {
    if case == Case::Full
        && let Some((_, letters)) = EXPANSIONS.iter().find(|(letter, _)| *letter == character)
    {
        return out.extend(letters.as_bytes());
    }
    match case {
        Case::Sensitive => push_char(character, out),
        _ if character.is_ascii() => out.push(character.to_ascii_lowercase() as u8),
        Case::Ntfs => push_char(mapped(character, NTFS), out),
        Case::Simple | Case::Full => push_char(mapped(character, SIMPLE), out),
    }
}

/// Appends `text` in lower case. With `final_sigma`, a sigma that ends a word takes its own form.
pub fn append_lower_case(text: &str, final_sigma: bool, out: &mut Buffer) -> Result {
    let is_cased = |character: Option<char>| {
        let is_listed = |point| {
            RUNS.iter()
                .any(|run| run.has(point) || run.has(point.wrapping_add_signed(-run.delta)))
        };
        character.map(u32::from).is_some_and(is_listed)
    };
    let (mut characters, mut previous) = (text.chars(), None);
    while let Some(character) = characters.next() {
        match character {
            'Σ' if final_sigma && is_cased(previous) && !is_cased(characters.clone().next()) => {
                push_char('ς', out)
            }
            'İ' => out.extend("i\u{307}".as_bytes()),
            _ => push_char(mapped(character, LOWER), out),
        }?;
        previous = Some(character);
    }
    Ok(())
}
