//! Keys, and containment by key.

use super::convert::to_path;
use crate::buffer::{Buffer, scratch};
use crate::converter::Converter;
use crate::error::{ErrorKind, Result, unless_refused};
use crate::limits::{MAX_PATH_LEN, MAX_URI_LEN, check};
use crate::{identity, uri};

pub fn path_key(converter: &Converter, path: &[u8], out: &mut Buffer) -> Result {
    check(path, MAX_PATH_LEN)?;
    converter.syntax()?.key(path, &converter.options, out)
}

pub fn uri_key(converter: &Converter, uri: &[u8], out: &mut Buffer) -> Result {
    scratch!(path);
    to_path(converter, uri, path)?;
    path_key(converter, path, out)
}

pub fn document_key(converter: &Converter, uri: &[u8], out: &mut Buffer) -> Result {
    check(uri, MAX_URI_LEN)?;
    let trimmed = uri::trim(uri);
    if uri::split_scheme(trimmed).0.is_none() {
        return Err(if trimmed.is_empty() {
            ErrorKind::Empty
        } else {
            ErrorKind::NotFileUri
        }
        .at(trimmed));
    }
    if unless_refused(uri_key(converter, uri, out))?.is_some() {
        return Ok(());
    }
    uri::refuse_nul(trimmed)?;
    identity::other_uri_key(
        &converter
            .mapping
            .hierarchy(&converter.context()?, trimmed)?
            .of(trimmed),
        trimmed,
        out,
    )
}

pub fn is_within(converter: &Converter, directory: &[u8], path: &[u8]) -> Result<bool> {
    scratch!(outer, inner);
    path_key(converter, directory, outer)?;
    path_key(converter, path, inner)?;
    Ok(identity::is_within(converter.syntax()?, outer, inner))
}

pub fn uri_is_within(converter: &Converter, directory: &[u8], uri: &[u8]) -> Result<bool> {
    scratch!(outer, inner);
    key_without_query(converter, directory, outer)?;
    key_without_query(converter, uri, inner)?;
    Ok(identity::is_within(converter.syntax()?, outer, inner))
}

fn key_without_query(converter: &Converter, uri: &[u8], out: &mut Buffer) -> Result {
    // A file's key has no query to leave out.
    if uri.starts_with(b"file:") && unless_refused(uri_key(converter, uri, out))?.is_some() {
        return Ok(());
    }
    check(uri, MAX_URI_LEN)?;
    out.truncate(0);
    let path = converter
        .context()?
        .hierarchy()
        .of(uri::trim(uri))
        .survey(uri::trim(uri))?
        .path;
    // White space before the suffix is part of the name.
    scratch!(guarded);
    guarded
        .extend(path)
        .and_then(|()| uri::guard_end(guarded))?;
    document_key(converter, guarded, out).map_err(|fault| fault.traced_from_start(guarded, path))
}
