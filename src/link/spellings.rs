//! The known ways to start a link to a file. A new one is a row.

use super::position;
use crate::text::{Cut, strip_prefix_ignoring_case};
use crate::uri;

/// What the rest of a link is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rest {
    /// What follows the colon of a `file:` URI.
    File,
    /// The same, with nothing escaped and no suffix.
    UnescapedFile,
    /// An absolute path, whose first slash may be missing.
    Absolute,
    /// A user's name perhaps, a server and its share.
    Share,
    /// What follows a device prefix.
    Device,
    /// A reference with no scheme.
    Reference,
}

struct Spelling {
    /// In any letter case. One that starts with `+` follows any name.
    start: &'static [u8],
    rest: Rest,
    is_windows_only: bool,
}

const fn row(start: &'static [u8], rest: Rest, is_windows_only: bool) -> Spelling {
    Spelling {
        start,
        rest,
        is_windows_only,
    }
}

static SPELLINGS: &[Spelling] = &[
    row(b"file:", Rest::File, false),
    row(b"+file:", Rest::File, false),
    row(b"vscode://file/", Rest::Absolute, false),
    row(b"kitty-shell-cwd:", Rest::UnescapedFile, false),
    row(b"smb://", Rest::Share, true),
    row(br"\\?\", Rest::Device, true),
    row(br"\\.\", Rest::Device, true),
    row(br"\\", Rest::Share, true),
];

/// The rest of `link` and what it is. `None` for a URI that names no file.
pub fn find(link: &[u8], is_windows: bool) -> Option<(Rest, &[u8])> {
    let scheme = uri::split_scheme(link).0;
    let from_last_plus = || {
        link.tail(scheme?.iter().rposition(|&byte| byte == b'+')?)
            .ok()
    };
    let listed = SPELLINGS
        .iter()
        .filter(|spelling| is_windows || !spelling.is_windows_only)
        .find_map(|spelling| {
            let text = if spelling.start.starts_with(b"+") {
                from_last_plus()?
            } else {
                link
            };
            Some((
                spelling.rest,
                strip_prefix_ignoring_case(text, spelling.start)?,
            ))
        });
    listed.or_else(|| match scheme {
        None => Some((Rest::Reference, link)),
        Some([_]) if is_windows => Some((Rest::Absolute, link)),
        // `a.c:10` has the form of a URI, but is a name and a line.
        Some(name) if position::has_extension(name) && position::split_colons(link)?.0 == name => {
            Some((Rest::Reference, link))
        }
        Some(_) => None,
    })
}

/// Whether typed text is a link, and not a path.
pub fn is_link(typed: &[u8], is_windows: bool) -> bool {
    match uri::split_scheme(typed) {
        (Some([_]), _) if is_windows => false,
        (Some(_), rest) => rest.starts_with(b"//") || uri::may_be_file(typed),
        (None, _) => false,
    }
}
