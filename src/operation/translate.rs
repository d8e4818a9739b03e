//! From one style to another, by way of the URI.

use super::convert::{from_path, to_path};
use crate::buffer::{Buffer, scratch};
use crate::converter::Converter;
use crate::dots;
use crate::error::{ErrorKind, Result};
use crate::percent;
use crate::style::windows::{Anatomy, Root, is_altered_name};
use crate::text::{pieces_by_either, split_near};
use crate::uri::Parts;

pub fn translate(
    converter: &Converter,
    target: &Converter,
    path: &[u8],
    out: &mut Buffer,
) -> Result {
    scratch!(uri);
    from_path(converter, path, uri)?;
    drop_authority(converter, path, uri)?;
    let unrepresentable =
        |tail: usize| ErrorKind::Unrepresentable.at_offset(path, path.len().saturating_sub(tail));
    // A dialect with a reader of its own has its own refusals.
    let (from, to, is_strict) = (
        converter.syntax()?,
        target.syntax()?,
        target.dialect.read.is_none(),
    );
    if is_strict
        && from.has_dot_names()
        && !to.has_dot_names()
        && let Some(rest) = dots::find_escaped(uri)
    {
        return Err(unrepresentable(percent::decoded(rest).count()));
    }
    to_path(target, uri, out).map_err(|fault| {
        use ErrorKind::{
            DriveRelative, EncodedSeparator, IllegalCharacter, InvalidEncoding, Unrepresentable,
        };
        match (fault.kind, fault.offset_in(uri)) {
            (
                IllegalCharacter | EncodedSeparator | InvalidEncoding | DriveRelative
                | Unrepresentable,
                Some(at),
            ) => unrepresentable(percent::decoded(split_near(uri, at).1).count()),
            _ => fault,
        }
    })?;
    // Windows would take these names for a stream, a device or a shorter name.
    if is_strict && to.has_drives() && !from.has_drives() {
        let anatomy = Anatomy::of(out);
        let is_lost =
            |name: &&[u8]| name.contains(&b':') || !anatomy.is_verbatim() && is_altered_name(name);
        if let Some(name) = pieces_by_either(anatomy.rest, *br"\/").find(is_lost) {
            return Err(unrepresentable(
                out.as_ptr_range().end.addr() - name.as_ptr().addr(),
            ));
        }
    }
    Ok(())
}

/// The target need not know this converter's name for the machine. A share keeps its server.
fn drop_authority(converter: &Converter, path: &[u8], uri: &mut Buffer) -> Result {
    let (start, own) = ("file://".len(), &converter.options.authority);
    if own.is_empty() {
        return Ok(());
    }
    let parts = Parts::of(uri);
    let is_share =
        converter.syntax()?.has_drives() && matches!(Anatomy::of(path).root, Root::Share(_));
    let is_own = parts.host == Some(own)
        && (!is_share || converter.dialect.write.is_some() && parts.path.starts_with(b"//"));
    if is_own {
        uri.splice(start..start + own.len(), b"")
    } else {
        Ok(())
    }
}
