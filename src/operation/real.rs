//! The one operation that asks the disk.

use crate::buffer::{Buffer, scratch};
use crate::converter::Converter;
use crate::error::{ErrorKind, Result};
use crate::limits::{MAX_PATH_LEN, check};
use crate::mapping::Context;
use crate::style::Style;
use crate::system;

pub fn real_path(converter: &Converter, path: &[u8], out: &mut Buffer) -> Result {
    check(path, MAX_PATH_LEN)?;
    let context = &converter.context()?;
    if context.syntax.style() != Some(Style::HOST) {
        return Err(ErrorKind::InvalidArgument.into());
    }
    context.syntax.kind(path, context.options)?;
    ask_the_disk(context, path, out)?;
    check(out, MAX_PATH_LEN)
}

/// `..` is the parent of what a link leads to, so the path is not tidied first.
#[cfg(not(windows))]
fn ask_the_disk(context: &Context, path: &[u8], out: &mut Buffer) -> Result {
    scratch!(cwd, joined);
    if !path.starts_with(b"/") {
        crate::style::current_dir(context.syntax, context.options, cwd)?;
    }
    context.syntax.join(cwd, path, joined)?;
    system::real_path(joined, out).map_err(|fault| fault.traced(joined, path))
}

/// Windows resolves `..` before it looks at the disk.
#[cfg(windows)]
fn ask_the_disk(context: &Context, path: &[u8], out: &mut Buffer) -> Result {
    use crate::converter::route::refuse_remote;
    use crate::options::Verbatim;
    use crate::style::windows::{self, Anatomy, Root};

    scratch!(full);
    context.syntax.full_path(path, context.options, full)?;
    refuse_remote(context, full, b"")?;
    // Opening a pipe or a port has effects, so a device is not opened.
    if !matches!(Anatomy::of(full).root, Root::Drive(_) | Root::Share(_))
        && !windows::is_on_volume(full)
    {
        let is_allowed = context.options.choices.allow_devices;
        return if is_allowed {
            out.extend(full)
        } else {
            Err(ErrorKind::DevicePath.at(path))
        };
    }
    windows::apply_prefix(Verbatim::Always, full)?;
    let root_len = full.len() - Anatomy::of(full).below_root().len();
    full.drop_final(b'\\', root_len);
    system::real_path(full, root_len, out)?;
    windows::drop_needless_prefix(out)?;
    // A link or a mapped drive may have led to a share.
    refuse_remote(context, out, b"")
}
