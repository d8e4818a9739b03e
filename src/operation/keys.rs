//! Keys, and containment by key.

use super::convert::to_path;
use crate::buffer::{Buffer, scratch};
use crate::converter::Converter;
use crate::error::{ErrorKind, Result, succeeds};
use crate::identity;
use crate::limits::{MAX_PATH_LEN, MAX_URI_LEN, check_length};
use crate::uri::{self, Uri};

pub fn path_key(converter: &Converter, path: &[u8], out: &mut Buffer) -> Result {
    check_length(path, MAX_PATH_LEN)?;
    converter.syntax()?.key(path, &converter.options, out)
}

pub fn uri_key(converter: &Converter, uri: &[u8], out: &mut Buffer) -> Result {
    scratch!(path);
    to_path(converter, uri, path)?;
    path_key(converter, path, out)
}

pub fn document_key(converter: &Converter, text: &[u8], out: &mut Buffer) -> Result {
    check_length(text, MAX_URI_LEN)?;
    let trimmed = uri::trim(text);
    if trimmed.is_empty() {
        return Err(ErrorKind::Empty.at(trimmed));
    }
    if !Uri::parse_path_only(trimmed).has_scheme() {
        return Err(ErrorKind::NotFileUri.at(trimmed));
    }
    if succeeds(uri_key(converter, text, out))? {
        return Ok(());
    }
    let uri = uri::checked(text)?;
    let rules = converter
        .mapping
        .rules_for(&converter.context()?, uri.text())?;
    identity::document_key(converter.syntax()?, &rules.by_scheme_of(&uri), &uri, out)
}

pub fn is_within(converter: &Converter, directory: &[u8], path: &[u8]) -> Result<bool> {
    scratch!(outer, inner);
    path_key(converter, directory, outer)?;
    path_key(converter, path, inner)?;
    Ok(identity::is_within(converter.syntax()?, outer, inner))
}

pub fn uri_is_within(converter: &Converter, directory: &[u8], uri: &[u8]) -> Result<bool> {
    scratch!(outer, inner);
    key_without_suffix(converter, directory, outer)?;
    key_without_suffix(converter, uri, inner)?;
    Ok(identity::is_within(converter.syntax()?, outer, inner))
}

fn key_without_suffix(converter: &Converter, text: &[u8], out: &mut Buffer) -> Result {
    // A short cut: a file's key has no suffix to leave out.
    if text.starts_with(b"file:") && succeeds(uri_key(converter, text, out))? {
        return Ok(());
    }
    check_length(text, MAX_URI_LEN)?;
    let context = converter.context()?;
    let uri = context.inspect_any_uri(uri::trim(text))?;
    let kept = context
        .local_rules()
        .by_scheme_of(&uri)
        .without_suffix(&uri)
        .text();

    scratch!(copy);
    copy.extend(kept)?;
    uri::escape_final_space(copy)?;
    out.clear();
    document_key(converter, copy, out).map_err(|fault| fault.traced_from_start(copy, kept))
}
