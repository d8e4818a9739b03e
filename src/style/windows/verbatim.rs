//! The `\\?\` prefix for results that Windows would otherwise alter or refuse.

use super::{Anatomy, Root, is_altered_name, remove_dots};
use crate::buffer::Buffer;
use crate::error::Result;
use crate::options::Verbatim;
use crate::text::{pieces, wtf8};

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
    if mode == Verbatim::Auto && !needs_prefix(path) {
        return Ok(());
    }
    // Windows would no longer resolve dot segments and doubled separators.
    remove_dots(path, false)?;
    path.splice(0..replaced, prefix)
}

fn needs_prefix(path: &[u8]) -> bool {
    wtf8::is_longer(path, LONGEST_PLAIN_PATH)
        || pieces(Anatomy::of(path).below_root(), b'\\').any(is_altered_name)
}

/// Takes the prefix off a verbatim path on a drive or a share, unless Windows would then alter or refuse it.
#[cfg(windows)]
pub fn drop_needless_prefix(path: &mut Buffer) -> Result {
    match Anatomy::of(path).root {
        Root::Drive(_) => path.splice(0..br"\\?\".len(), b""),
        Root::Share(_) => path.splice(0..br"\\?\UNC".len(), br"\"),
        _ => return Ok(()),
    }?;
    apply(Verbatim::Auto, path)
}
