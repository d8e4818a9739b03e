//! DOS: Windows, with upper-case 8.3 names in results.

use super::Style;
use super::windows::{Anatomy, Root, Windows};
use crate::dots;
use crate::error::{ErrorKind, Result};
use crate::percent::ByteSet;
use crate::text::{Cut, pieces, split_once};

pub static DOS: Windows = Windows {
    style: Style::Dos,
    separator: b'\\',
    finish: Some(finish),
};

/// Other bytes are reserved, or depend on the code page.
const NAME_BYTES: ByteSet = ByteSet::UNRESERVED.without(b".").with(b"!#$%&'()@^`{}");

fn is_short_name(name: &[u8]) -> bool {
    let fits = |part: &[u8], most| {
        (1..=most).contains(&part.len()) && part.iter().all(|&b| NAME_BYTES.contains(b))
    };
    match split_once(name, b'.') {
        Some((base, extension)) => fits(base, 8) && fits(extension, 3),
        None => fits(name, 8),
    }
}

fn finish(path: &mut [u8]) -> Result {
    let anatomy = Anatomy::of(path).with_any_drive();
    let mut names = pieces(anatomy.below_root(), b'\\');
    if let Some(name) =
        names.find(|name| !name.is_empty() && dots::count(name, false) == 0 && !is_short_name(name))
    {
        return Err(ErrorKind::Unrepresentable.at(name));
    }
    // A host keeps its case.
    let start = if matches!(anatomy.root, Root::Share(_)) {
        path.len() - anatomy.rest.len()
    } else {
        0
    };
    path.tail_mut(start)?.make_ascii_uppercase();
    Ok(())
}
