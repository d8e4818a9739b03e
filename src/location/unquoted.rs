//! Walks along a name that has no quotes, and gives each place where it can end.

use super::place::{self, NameEnd, Place};
use super::symbol::{Kind, Symbol, is_letter};
use super::{Candidate, Search, name, sequence};
use crate::error::Result;
use crate::position::grammar::{self, Form};
use crate::text::Cut;

/// A name with more marks than this is given up.
const MOST_MARKS: u32 = 48;
const MOST_WORDS: u32 = 8;

/// How much is worth trying.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// One word, and clear positions after what looks like a path.
    Evident,
    /// All that a caller can confirm.
    Possible,
}

/// The brackets that are open, a byte for each: the last byte of the symbol that closes it.
#[derive(Clone, Copy, Default)]
struct Brackets(u64);

impl Brackets {
    fn are_balanced(self) -> bool {
        let Self(stack) = self;
        stack == 0
    }

    /// `None` if too many are open.
    fn open(self, bracket: &[u8]) -> Option<Self> {
        let Self(stack) = self;
        let closing = match *bracket.last()? {
            b'[' => b']',
            b'{' => b'}',
            // The other pairs are neighbours in Unicode.
            other => other.wrapping_add(1),
        };
        Some(Self(stack.checked_mul(256)? | u64::from(closing)))
    }

    /// `None` if `bracket` does not close the last one.
    fn close(self, bracket: &[u8]) -> Option<Self> {
        let Self(stack) = self;
        (stack % 256 == u64::from(*bracket.last()?)).then_some(Self(stack / 256))
    }
}

/// What a colon is to the name before it.
enum Colon {
    Mark,
    /// It follows the name's own drive or scheme.
    Plain,
    /// It follows the drive or the scheme of another name, which has so many bytes.
    AfterOtherName(usize),
}

pub struct Walk<'a> {
    reach: Reach,
    from_start_on: &'a [u8],
    /// What follows the name so far.
    rest: &'a [u8],
    is_over: bool,
    marks: u32,
    words: u32,
    brackets: Brackets,
    /// The name ends here if the bracket after it is not closed in its word.
    before_bracket: Option<Candidate<'a>>,
    /// Where the next name may start, once that is known.
    next_start: Option<&'a [u8]>,
    pub is_link: bool,
}

impl<'a> Walk<'a> {
    /// Whether a name can start with `symbol`.
    pub fn can_start(search: &Search, symbol: &Symbol) -> bool {
        match symbol.kind {
            Kind::Plain | Kind::Period | Kind::Opening => true,
            Kind::Joiner => symbol.text != b"=",
            Kind::Comma => symbol.text == b":" && search.symbols.is_separator(b':'),
            _ => false,
        }
    }

    /// `from_start_on` starts with a symbol that [`Self::can_start`] a name.
    pub fn new(search: &mut Search, from_start_on: &'a [u8], reach: Reach) -> Self {
        search.name.clear();
        Self {
            reach,
            from_start_on,
            rest: from_start_on,
            is_over: false,
            marks: 0,
            words: 1,
            brackets: Brackets::default(),
            before_bracket: None,
            next_start: None,
            is_link: false,
        }
    }

    /// Where to go on if no candidate is a file.
    pub fn next_start(&self, search: &Search) -> &'a [u8] {
        match self.next_start {
            Some(next_start) => next_start,
            None if self.marks > MOST_MARKS => search.symbols.skip_word(self.rest),
            None => self.rest,
        }
    }

    /// The next longer candidate. Its name is the start of `search.name`.
    pub fn next(&mut self, search: &mut Search) -> Result<Option<Candidate<'a>>> {
        while !self.is_over {
            let symbol = search.symbols.read(self.rest);
            let candidate = match symbol.kind {
                Kind::Plain => self.take(search, &symbol).map(|()| None),
                _ => self.step_over_mark(search, &symbol),
            }?;
            if candidate.is_some() {
                return Ok(candidate);
            }
        }
        Ok(self.before_bracket.take())
    }

    /// Adds the next `symbol` to the name.
    pub fn take(&mut self, search: &mut Search, symbol: &Symbol<'a>) -> Result {
        self.rest = symbol.rest;
        search.name.extend(symbol.text)
    }

    /// Gives the candidate that ends before `mark`, if there is one.
    fn step_over_mark(
        &mut self,
        search: &mut Search,
        mark: &Symbol<'a>,
    ) -> Result<Option<Candidate<'a>>> {
        let colon = match mark.text {
            b":" => self.judge_colon(search, mark)?,
            _ => Colon::Mark,
        };
        let mut candidate = None;
        match colon {
            Colon::Plain => {}
            Colon::AfterOtherName(len) => {
                let own_len = search.name.len().saturating_sub(len);
                let other_start = sequence::skip_visible(self.from_start_on, own_len);
                self.next_start.get_or_insert(other_start);
                self.is_over = true;
                return Ok(None);
            }
            Colon::Mark => {
                candidate = self.candidate_before(search, mark);
                self.is_over = self.pass(search, mark).is_none();
            }
        }
        if !self.is_over {
            self.take(search, mark)?;
        }
        Ok(candidate)
    }

    fn judge_colon(&mut self, search: &mut Search, colon: &Symbol) -> Result<Colon> {
        if is_before_digit(colon) {
            return Ok(Colon::Mark);
        }
        let next = search.symbols.read(colon.rest);
        if !matches!(next.kind, Kind::Plain | Kind::Period) {
            return Ok(Colon::Mark);
        }
        let scheme = name::final_scheme(search.name);
        let scheme_len = scheme.len();
        let before = search.name.before(scheme);
        let is_drive = scheme_len == 1 && next.starts_with_slash();
        if is_drive && (self.is_link || matches!(before, b"" | b"/" | br"\\?\" | br"\\.\")) {
            return Ok(Colon::Plain);
        }
        if self.is_link || scheme_len == 0 {
            return Ok(Colon::Mark);
        }
        let has_authority = starts_with_two_slashes(search, &next);
        if !before.is_empty() {
            // `/bin/a:/sbin` is a list.
            let starts_other = has_authority || is_drive && !before.ends_with(b"/");
            return Ok(if starts_other {
                Colon::AfterOtherName(scheme_len)
            } else {
                Colon::Mark
            });
        }
        self.is_link = has_authority || starts_link(search, &next)?;
        Ok(if self.is_link {
            Colon::Plain
        } else {
            Colon::Mark
        })
    }

    fn candidate_before(&mut self, search: &Search, mark: &Symbol) -> Option<Candidate<'a>> {
        if !self.brackets.are_balanced() {
            let ends_word = mark.kind.ends_word();
            return self.before_bracket.take_if(|_| ends_word);
        }
        if matches!(**search.name, [] | [.., b' ']) {
            return None;
        }
        let place = self.place_at(search, mark);
        let candidate = Candidate {
            name_len: search.name.len(),
            place,
            rest: place.map_or(self.rest, |place| place.rest),
        };
        if place.is_some() || self.ends_name(search, mark) {
            return Some(candidate);
        }
        if mark.kind == Kind::Opening {
            self.before_bracket = Some(candidate);
        }
        None
    }

    /// The position that starts with `mark`.
    fn place_at(&self, search: &Search, mark: &Symbol) -> Option<Place<'a>> {
        let first = *mark.text.first()?;
        if !grammar::may_start(first) && mark.kind != Kind::Space {
            return None;
        }
        let name_end = NameEnd::of(search.name);
        if self.reach == Reach::Possible {
            return place::read(search.symbols, self.rest, name_end);
        }
        if name_end == NameEnd::Unsure && !name::has_separator(search.symbols, search.name) {
            return None;
        }
        place::read(search.symbols, self.rest, name_end)
            .filter(|place| place.form != Form::Doubtful)
    }

    /// Whether the name can end before `mark`, which starts no position.
    fn ends_name(&self, search: &Search, mark: &Symbol) -> bool {
        let symbols = search.symbols;
        match mark.kind {
            Kind::Opening | Kind::Joiner => false,
            Kind::Period if mark.text == b".." && search.name.ends_with(b"/") => false,
            Kind::Period => symbols.is_at_word_end(mark.rest),
            Kind::Comma => symbols.is_at_word_end(mark.rest) || self.parts_names(search, mark),
            // The name goes on in `/home/o'brien`, but not in `a.c's` or in Python's `b'a.c'`.
            Kind::Quote if is_inside_word(search, mark) => {
                grammar::has_extension(search.name) || !name::has_separator(symbols, search.name)
            }
            _ => true,
        }
    }

    /// Whether a colon, a comma or a semicolon inside a word comes after the name, as in
    /// `a.c:text` and `/bin:/sbin`.
    fn parts_names(&self, search: &Search, mark: &Symbol) -> bool {
        if self.is_link || mark.text == b":" && search.symbols.is_separator(b':') {
            return false;
        }
        let next = search.symbols.read(mark.rest);
        let is_worth_asking = self.reach == Reach::Possible && !is_before_digit(mark);
        is_worth_asking || next.starts_with_slash() || grammar::has_extension(search.name)
    }

    /// Counts `mark` as part of the name. `None` if it cannot be.
    fn pass(&mut self, search: &Search, mark: &Symbol<'a>) -> Option<()> {
        self.note_next_start(mark);
        self.marks += 1;
        if self.marks > MOST_MARKS {
            self.before_bracket = None;
            return None;
        }
        let takes_words = self.reach == Reach::Possible && !self.is_link;
        match mark.kind {
            Kind::Opening => self.brackets = self.brackets.open(mark.text)?,
            Kind::Closing => {
                self.brackets = self.brackets.close(mark.text)?;
                self.before_bracket
                    .take_if(|_| self.brackets.are_balanced());
            }
            Kind::Space if takes_words => {
                self.words += u32::from(!search.name.ends_with(b" "));
                return (self.words <= MOST_WORDS).then_some(());
            }
            Kind::Pause if takes_words => {}
            Kind::Quote if is_inside_word(search, mark) => {}
            Kind::Space | Kind::Pause | Kind::Quote | Kind::Break => return None,
            Kind::Plain | Kind::Period | Kind::Comma | Kind::Joiner => {}
        }
        Some(())
    }

    /// Another name may start after a mark, but not inside a link.
    fn note_next_start(&mut self, mark: &Symbol<'a>) {
        let next_start = match mark.kind {
            _ if self.is_link => return,
            kind if kind.ends_word() => self.rest,
            Kind::Closing | Kind::Period => return,
            Kind::Joiner if self.reach == Reach::Evident => return,
            Kind::Comma if mark.text == b":" && is_before_digit(mark) => return,
            _ => mark.rest,
        };
        self.next_start.get_or_insert(next_start);
    }
}

fn is_before_digit(mark: &Symbol) -> bool {
    matches!(sequence::skip_invisible(mark.rest), [b'0'..=b'9', ..])
}

/// Whether `mark` is an apostrophe between two letters.
fn is_inside_word(search: &Search, mark: &Symbol) -> bool {
    mark.is_apostrophe()
        && search.name.last().copied().is_some_and(is_letter)
        && search.symbols.read(mark.rest).starts_word()
}

fn starts_with_two_slashes(search: &Search, next: &Symbol) -> bool {
    match next.text {
        b"/" => search.symbols.read(next.rest).text.starts_with(b"/"),
        text => text.starts_with(b"//"),
    }
}

/// Whether the name so far, a colon and the `next` symbol are the start of a link.
fn starts_link(search: &mut Search, next: &Symbol) -> Result<bool> {
    let len = search.name.len();
    search.name.extend_all(&[b":", next.text])?;
    let is_link = search.printed.is_link(search.name);
    search.name.truncate(len);
    Ok(is_link)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::location::testing::with_search;
    use alloc::string::String;
    use alloc::vec::Vec;

    /// The names that start where `text` does.
    fn names(text: &str, reach: Reach) -> Vec<String> {
        with_search(text, |search| {
            let mut walk = Walk::new(search, text.as_bytes(), reach);
            let mut names = Vec::new();
            while let Some(candidate) = walk.next(search).unwrap() {
                names.push(String::from_utf8_lossy(&search.name[..candidate.name_len]).into());
            }
            names
        })
    }

    #[test]
    fn only_unbalanced_brackets_end_a_name() {
        assert_eq!(names("a/(b)/[c]) d", Reach::Evident), ["a/(b)/[c]"]);
        assert_eq!(names("a/b(c d)", Reach::Evident), ["a/b"]);
        assert_eq!(names("a/b(c]", Reach::Evident), ["a/b"]);
        assert_eq!(names("a(b c).d", Reach::Possible), ["a", "a(b c).d"]);
    }

    #[test]
    fn a_name_has_eight_words_at_most() {
        let names = names("a b  c d e f g h i", Reach::Possible);
        assert_eq!(names.len(), 8);
        assert_eq!(names.last().unwrap(), "a b  c d e f g h");
    }

    #[test]
    fn a_name_does_not_run_into_a_link() {
        assert_eq!(names("see http://a/b.c", Reach::Possible), ["see"]);
        assert!(names("x=http://a/b.c:1", Reach::Evident).is_empty());
    }

    #[test]
    fn no_part_of_a_name_with_too_many_marks_is_given() {
        assert!(names(&"./a(b)".repeat(30), Reach::Evident).is_empty());
    }
}
