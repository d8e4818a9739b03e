//! The one operation that asks the disk.

use crate::buffer::{Buffer, scratch};
use crate::context::Context;
use crate::converter::Converter;
use crate::error::{ErrorKind, Result};
use crate::limits::{MAX_PATH_LEN, check_length};
use crate::style::Style;
use crate::system;

pub fn real_path(converter: &Converter, path: &[u8], out: &mut Buffer) -> Result {
    check_length(path, MAX_PATH_LEN)?;
    let context = &converter.context()?;
    if context.syntax.style() != Some(Style::HOST) {
        return Err(ErrorKind::InvalidArgument.into());
    }
    // Asking for the kind refuses what is not valid text.
    context.syntax.kind(path, context.options)?;
    ask_the_disk(context, path, out)?;
    check_length(out, MAX_PATH_LEN)
}

/// `..` is the parent of what a link leads to, so the dot segments stay for the system to resolve.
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
    use crate::options::Verbatim;
    use crate::style::windows::{self, Root, WindowsPath};

    scratch!(full);
    context.syntax.full_path(path, context.options, full)?;
    context.refuse_remote(full, b"")?;

    // Opening a pipe or a port has effects, so a device is not opened.
    let parsed = WindowsPath::parse(full);
    let is_file =
        matches!(parsed.root, Root::Drive(_) | Root::Share(_)) || windows::is_on_volume(&parsed);
    if !is_file && context.options.choices.allow_devices {
        return out.extend(full);
    }
    if !is_file {
        return Err(ErrorKind::DevicePath.at(path));
    }

    windows::apply_prefix(Verbatim::Always, full)?;
    let root_len = WindowsPath::parse(full).root_text().len();
    full.drop_final(b'\\', root_len);
    system::real_path(full, root_len, out)?;
    windows::drop_needless_prefix(out)?;
    // A link or a mapped drive may have led to a share.
    context.refuse_remote(out, b"")
}
