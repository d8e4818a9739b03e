//! The `\\?\` prefix for results that Windows would otherwise alter or refuse.

use super::{Anatomy, Root, is_altered_name, remove_dots};
use crate::buffer::Buffer;
use crate::error::Result;
use crate::options::Verbatim;
use crate::text::wtf8;

/// `MAX_PATH`, less its terminator.
const LONGEST_PLAIN_PATH: usize = 259;

pub fn apply(mode: Verbatim, path: &mut Buffer) -> Result {
    if mode == Verbatim::Never {
        return Ok(());
    }
    let anatomy = Anatomy::of(path);
    let (replaced, prefix): (usize, &[u8]) = match anatomy.root {
        _ if anatomy.is_verbatim() => return Ok(()),
        Root::Drive(_) => (0, br"\\?\"),
        Root::Share(_) => (2, br"\\?\UNC\"),
        Root::Device => (3, br"\\?"),
        _ => return Ok(()),
    };
    let has_altered_name = || anatomy.below_root().split(|&byte| byte == b'\\').any(is_altered_name);
    if mode == Verbatim::Auto && !wtf8::is_longer(path, LONGEST_PLAIN_PATH) && !has_altered_name() {
        return Ok(());
    }
    // Windows would no longer resolve dot segments and doubled separators.
    remove_dots(path, false)?;
    path.splice(0..replaced, prefix)
}
