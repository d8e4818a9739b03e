//! URI text: its parts, and the pieces that every style writes alike.

pub mod host;
pub mod ipv6;
pub mod position;
mod survey;

pub use survey::{Survey, is_bare, survey};

pub use crate::options::Suffix;

use crate::buffer::{Buffer, scratch};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{self, MAX_URI_LEN};
use crate::percent::{self, Alphabet, ByteSet, Escaping, Needles};
use crate::text::{split_before, split_near, split_once, trim_end, trim_start};

pub const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// The parts of a URI reference, as written: still escaped, and without their delimiters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parts<'a> {
    /// What comes before the first `:`.
    pub scheme: Option<&'a [u8]>,
    /// All that follows `//` up to the path: empty for `file:///a`, and absent for `file:/a`.
    pub host: Option<&'a [u8]>,
    /// The path, which may be empty.
    pub path: &'a [u8],
    /// What follows `?`.
    pub query: Option<&'a [u8]>,
    /// What follows `#`.
    pub fragment: Option<&'a [u8]>,
}

impl<'a> Parts<'a> {
    /// Splits a URI of any scheme, without allocating. A byte-order mark and white space around it
    /// are ignored.
    ///
    /// ```
    /// let parts = fileuri::Parts::split("file://server/a%20b#L10")?;
    /// assert_eq!((parts.host, parts.path), (Some(&b"server"[..]), &b"/a%20b"[..]));
    /// # Ok::<(), fileuri::Error>(())
    /// ```
    pub fn split(uri: &'a (impl AsRef<[u8]> + ?Sized)) -> core::result::Result<Self, Error> {
        Ok(Self::of(
            checked(uri.as_ref()).map_err(|fault| fault.locate(&[uri.as_ref()]))?,
        ))
    }

    pub(crate) fn of(uri: &'a [u8]) -> Self {
        let (uri, fragment) =
            split_once(uri, b'#').map_or((uri, None), |(uri, fragment)| (uri, Some(fragment)));
        let (uri, query) =
            split_once(uri, b'?').map_or((uri, None), |(uri, query)| (uri, Some(query)));
        let (scheme, rest) = split_scheme(uri);
        let (host, path) = split_host(rest);
        Self {
            scheme,
            host,
            path,
            query,
            fragment,
        }
    }
}

pub fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

/// `uri` without the byte-order mark and white space around it.
#[inline]
pub fn trim(uri: &[u8]) -> &[u8] {
    if matches!(uri, [b'!'..0x80, .., b'!'..=0xFF]) {
        uri
    } else {
        trim_ends(uri)
    }
}

#[inline(never)]
fn trim_ends(uri: &[u8]) -> &[u8] {
    let uri = trim_start(uri, is_space);
    trim_end(
        trim_start(uri.strip_prefix(BYTE_ORDER_MARK).unwrap_or(uri), is_space),
        is_space,
    )
}

/// The path of a URI that starts `file:///` and needs no trimming, as nearly all do.
#[inline]
pub fn usual_path(uri: &[u8]) -> Option<&[u8]> {
    let is_usual = uri.first_chunk() == Some(b"file:///") && matches!(uri, [.., b'!'..=0xFF]);
    uri.get(7..).filter(|_| is_usual)
}

/// `uri`, trimmed, if it is not too long and has no NUL.
pub fn checked(uri: &[u8]) -> Result<&[u8]> {
    limits::check(uri, MAX_URI_LEN)?;
    refuse_nul(uri)?;
    Ok(trim(uri))
}

pub fn refuse_nul(text: &[u8]) -> Result {
    match percent::split_before(text, &const { Needles::of(b"\0") }).1 {
        [] => Ok(()),
        rest => Err(ErrorKind::NulByte.at(rest)),
    }
}

pub fn split_scheme(uri: &[u8]) -> (Option<&[u8]>, &[u8]) {
    const SCHEME_BYTES: ByteSet = ByteSet::UNRESERVED.without(b"_~").with(b"+");
    if let Some((b"file:", rest)) = uri.split_first_chunk() {
        return (uri.get(..4), rest);
    }
    match split_before(uri, |byte| !SCHEME_BYTES.contains(byte)) {
        (scheme @ [first, ..], [b':', rest @ ..]) if first.is_ascii_alphabetic() => {
            (Some(scheme), rest)
        }
        _ => (None, uri),
    }
}

/// Splits what follows the scheme into the host and the path.
#[inline]
pub fn split_host(rest: &[u8]) -> (Option<&[u8]>, &[u8]) {
    rest.strip_prefix(b"//").map_or((None, rest), |rest| {
        let (host, path) = split_before(rest, |byte| byte == b'/');
        (Some(host), path)
    })
}

/// The length of all that comes before the path of `uri`, which has no suffix.
pub fn origin_len(uri: &[u8]) -> usize {
    uri.len() - split_host(split_scheme(uri).1).1.len()
}

pub fn leading_slashes(path: &[u8]) -> usize {
    split_before(path, |byte| byte != b'/').0.len()
}

/// Splits `uri` before its query or fragment.
pub fn split_suffix(uri: &[u8]) -> (&[u8], &[u8]) {
    percent::split_before(uri, &const { Needles::of(b"?#") })
}

/// Whether the scheme is `file` or absent.
pub fn may_be_file(uri: &[u8]) -> bool {
    strip_file_scheme(uri).is_ok()
}

/// Whether `uri` starts with `file:`, and what follows that. Another scheme is an error.
#[inline]
pub fn strip_file_scheme(uri: &[u8]) -> Result<(bool, &[u8])> {
    if let Some((&letters, [b':', rest @ ..])) = uri.split_first_chunk()
        && u32::from_ne_bytes(letters) | 0x2020_2020 == u32::from_ne_bytes(*b"file")
    {
        return Ok((true, rest));
    }
    if split_scheme(uri).0.is_some() {
        Err(ErrorKind::NotFileUri.at(uri))
    } else {
        Ok((false, uri))
    }
}

/// Writes all that comes before the path of a local URI. `None` leaves the authority out.
pub fn write_origin(authority: Option<&[u8]>, out: &mut Buffer) -> Result {
    match authority {
        None => out.extend(b"file:"),
        Some(host) => out.extend_all(&[b"file://", host]),
    }
}

/// Escapes what a reader would misread in the relative reference that `out` holds: a colon in the
/// first segment, which makes a scheme, and a leading byte-order mark or white space.
pub fn guard_relative(escaping: &Escaping, out: &mut Buffer) -> Result {
    let first = split_before(out, |byte| byte == b'/').0;
    let has_space = first.first().copied().is_some_and(is_space);
    let (mark, name) = split_near(
        first,
        if first.starts_with(BYTE_ORDER_MARK) {
            BYTE_ORDER_MARK.len()
        } else {
            has_space.into()
        },
    );
    if mark.is_empty() && !name.contains(&b':') {
        return Ok(());
    }
    scratch!(guarded);
    mark.iter()
        .try_for_each(|&byte| percent::escape_byte(byte, escaping, guarded))?;
    let colons = Escaping {
        lower_case_hex: escaping.lower_case_hex,
        ..const { Escaping::only(b":") }
    };
    percent::escape(name, &Alphabet::NAME, &colons, guarded)?;
    out.splice(0..first.len(), guarded)
}

/// Ends the URI in `out`, which has no suffix, so that a name can follow.
pub fn end_as_directory(out: &mut Buffer) -> Result {
    match split_host(split_scheme(out).1) {
        (_, [.., b'/']) | (None, []) => Ok(()),
        _ => out.push(b'/'),
    }
}

/// Escapes final white space in `out`, a URI cut off from its suffix, so that a reader does not trim it.
pub fn guard_end(out: &mut Buffer) -> Result {
    let Some(&space) = out.last().filter(|&&last| is_space(last)) else {
        return Ok(());
    };
    out.truncate(out.len() - 1);
    percent::escape_byte(space, &Escaping::NONE, out)
}
