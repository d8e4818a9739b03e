//! `real_path` where `..` is the parent of what a link leads to. The dot segments therefore stay
//! for the system to resolve.

use crate::buffer::{Buffer, scratch};
use crate::context::Context;
use crate::error::Result;
use crate::{style, system};

pub fn ask_the_disk(context: &Context, path: &[u8], out: &mut Buffer) -> Result {
    scratch!(cwd, joined);
    if !path.starts_with(b"/") {
        style::current_dir(context.syntax, context.options, cwd)?;
    }
    context.syntax.join(cwd, path, joined)?;
    system::real_path(joined, out).map_err(|fault| fault.traced(joined, path))
}
