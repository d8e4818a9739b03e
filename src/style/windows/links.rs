//! The forms of link that name a file only in the Windows styles.

use super::{UriRoot, Windows, locate, starts_with_drive};
use crate::buffer::Buffer;
use crate::error::{ErrorKind, Result};
use crate::link::{Form, LinkStart};
use crate::options::Options;
use crate::style::Linking;
use crate::text::{Cut, is_slash};
use crate::uri::{Uri, host};

/// The first row that fits wins.
static STARTS: &[LinkStart] = &[
    LinkStart::new(b"smb://", Form::Share),
    LinkStart::new(br"\\?\", Form::Device),
    LinkStart::new(br"\\.\", Form::Device),
    LinkStart::new(br"\\", Form::Share),
];

impl Linking for Windows {
    fn link_starts(&self) -> &'static [LinkStart] {
        STARTS
    }

    fn starts_with_drive(&self, text: &[u8], options: &Options) -> bool {
        starts_with_drive(text, options)
    }

    /// A drive needs no slash before it, so one more starts a share.
    fn write_absolute_link(&self, path: &[u8], out: &mut Buffer) -> Result {
        match path.strip_prefix(b"/") {
            Some(from_server_on) => out.extend_all(&[b"file://", from_server_on]),
            None => out.extend_all(&[b"file:///", path]),
        }
    }

    fn write_share_link(&self, path: &[u8], options: &Options, out: &mut Buffer) -> Result {
        /// With four slashes, even `localhost` is a server.
        const BEFORE_SERVER: &[u8] = b"file:////";
        let authority = path.until(is_slash);
        let server = host::without_user(authority);
        out.extend_all(&[BEFORE_SERVER, server, path.after(authority)])?;
        match locate(&Uri::parse_path_only(out), options)?.root {
            UriRoot::Share(_) => Ok(()),
            _ => Err(ErrorKind::InvalidHost.at(out.after(BEFORE_SERVER))),
        }
    }
}
