//! Walking in the styles whose paths are a root, and names between separators.

use crate::buffer::Buffer;
use crate::error::Result;
use crate::text::{Cut, split_after_last, trim_end};

/// A path without its last name, and that name.
pub struct Parted<'a> {
    pub parent: &'a [u8],
    pub name: &'a [u8],
}

/// Takes the last name off `path`, which ends in `below_root`. A root is its own parent, and a single name's
/// is `.`.
pub fn part<'a>(path: &'a [u8], below_root: &'a [u8], separators: [u8; 2]) -> Parted<'a> {
    let separates = |byte| separators.contains(&byte);
    let (above, name) = split_after_last(trim_end(below_root, separates), separates);
    let dropped = below_root.after(trim_end(above, separates));
    let parent = if name.is_empty() {
        path
    } else {
        path.before(dropped)
    };
    Parted {
        parent: if parent.is_empty() { b"." } else { parent },
        name,
    }
}

/// A way from one directory to a path: up, and then down through the last names of that path.
#[derive(Clone, Copy)]
pub struct Way {
    pub ups: usize,
    pub names: usize,
}

impl Way {
    /// Writes it as a relative path, taking the names from `full`.
    pub fn write(self, full: &[u8], separator: u8, out: &mut Buffer) -> Result {
        let separates = |byte| byte == separator;
        let full = trim_end(full, separates);
        let above = (0..self.names).fold(full, |rest, _| {
            split_after_last(trim_end(rest, separates), separates).0
        });
        (0..self.ups).try_for_each(|_| out.extend(&[b'.', b'.', separator]))?;
        out.extend(full.after(above))?;
        out.drop_final(separator, 0);
        if out.is_empty() {
            out.push(b'.')
        } else {
            Ok(())
        }
    }
}
