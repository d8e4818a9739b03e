//! A path below a directory.

use super::{Anatomy, Root, check_text, is_separator, remove_dots};
use crate::buffer::Buffer;
use crate::error::Result;
use crate::text::{Cut, replace};

pub fn join(directory: &[u8], path: &[u8], separator: u8, out: &mut Buffer) -> Result {
    check_text(directory)?;
    check_text(path)?;
    let (base, own) = (
        Anatomy::of(directory).with_any_drive(),
        Anatomy::of(path).with_any_drive(),
    );
    match (base.root, own.root) {
        (_, Root::Relative) => out.extend(directory)?,
        (Root::Drive(drive) | Root::DriveRelative(drive), Root::DriveRelative(same))
            if drive.eq_ignore_ascii_case(&same) =>
        {
            out.extend(directory)?;
        }
        (_, Root::Rooted) => out.extend(directory.before(base.below_volume()))?,
        _ => return out.extend(path),
    }
    // After `C:`, a separator would lead to another directory.
    let is_bare_drive = matches!(base.root, Root::DriveRelative(_)) && base.rest.is_empty();
    if own.root != Root::Rooted
        && !is_bare_drive
        && out.last().is_some_and(|&last| !base.separates(last))
    {
        out.push(separator)?;
    } else if own.root == Root::Rooted && out.last().copied().is_some_and(is_separator) {
        out.truncate(out.len() - 1);
    }
    let start = out.len();
    out.extend(own.rest)?;
    if base.is_verbatim() {
        // Windows would take slashes and dot segments for parts of names.
        replace(out.tail_mut(start.saturating_sub(1))?, b'/', b'\\');
        remove_dots(out, false).map_err(|fault| fault.traced_from_start(out, directory))?;
    }
    Ok(())
}
