//! Paths to URIs and back.

use crate::buffer::{Buffer, scratch};
use crate::converter::{Converter, route};
use crate::error::{ErrorKind, Result};
use crate::limits::{MAX_PATH_LEN, MAX_URI_LEN, check};
use crate::style::current_dir;

#[inline(always)]
pub fn from_path(converter: &Converter, path: &[u8], out: &mut Buffer) -> Result {
    check(path, MAX_PATH_LEN)?;
    out.expect(3 * path.len())?;
    (converter.route.write)(converter, path, out)
}

pub fn from_dir(converter: &Converter, path: &[u8], out: &mut Buffer) -> Result {
    from_path(converter, path, out)?;
    if out.is_empty() {
        Ok(())
    } else {
        out.end_with(b'/')
    }
}

#[inline(always)]
pub fn to_path(converter: &Converter, uri: &[u8], out: &mut Buffer) -> Result {
    check(uri, MAX_URI_LEN)?;
    out.expect(uri.len())?;
    (converter.route.read)(converter, uri, out)?;
    if out.len() > MAX_PATH_LEN {
        Err(ErrorKind::TooLong.into())
    } else {
        Ok(())
    }
}

pub fn to_dir(converter: &Converter, uri: &[u8], out: &mut Buffer) -> Result {
    to_path(converter, uri, out)?;
    let syntax = converter.syntax()?;
    match converter.dialect.mark_directory {
        None => syntax.mark_directory(out),
        Some(mark) => mark(syntax, out),
    }
}

pub fn absolute_uri(converter: &Converter, path: &[u8], out: &mut Buffer) -> Result {
    check(path, MAX_PATH_LEN)?;
    let context = &converter.context()?;
    if let Some(write) = context.dialect.write_absolute {
        write(context.syntax, path, context.options, out)?;
        return route::export(converter, context, out);
    }
    context.syntax.kind(path, context.options)?;
    scratch!(full);
    let is_complete = context.syntax.anchor(path)?.is_complete();
    if !is_complete {
        context.syntax.full_path(path, context.options, full)?;
    }
    from_path(converter, if is_complete { path } else { full }, out)
        .map_err(|fault| fault.traced(full, path))
}

pub fn cwd(converter: &Converter, out: &mut Buffer) -> Result {
    scratch!(cwd);
    current_dir(converter.syntax()?, &converter.options, cwd)?;
    from_dir(converter, cwd, out)
}
