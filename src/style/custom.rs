//! Styles that a program registers.

use super::codec::{Codec, Traits, volume_len};
use crate::buffer::{Buffer, scratch};
use crate::error::{Error, ErrorKind, Fault, Result, unless_refused};
use crate::fallible::{owned, with_slice};
use crate::percent::{self, Alphabet, Escaping};
use crate::text::{Cut, pieces};
use crate::uri;
use alloc::boxed::Box;
use alloc::sync::Arc;
use alloc::vec::Vec;

/// A path syntax of your own, for [`Converter::register_style`](crate::Converter::register_style).
///
/// Segments are those of a URI's path, unescaped. An absolute path starts with an empty segment and a
/// directory ends with one; `.` and `..` mean what they do in a URI.
pub trait CustomStyle: Send + Sync {
    /// Adds the segments of `path`, which is not empty and has no NUL.
    fn split(
        &self,
        path: &[u8],
        segments: &mut Segments<'_, '_>,
    ) -> core::result::Result<(), Error>;

    /// Appends the path that `segments` spell.
    fn join(&self, segments: &[&[u8]], path: &mut Buffer<'_>) -> core::result::Result<(), Error>;
}

/// Where [`CustomStyle::split`] puts the segments of a path.
pub struct Segments<'a, 'storage> {
    out: &'a mut Buffer<'storage>,
    escaping: &'a Escaping,
    is_first: bool,
    /// A failed `push` fails the call, even if the style goes on.
    failure: Option<ErrorKind>,
}

impl Segments<'_, '_> {
    /// Adds one segment.
    pub fn push(&mut self, segment: &[u8]) -> core::result::Result<(), Error> {
        let slash: &[u8] = if core::mem::take(&mut self.is_first) {
            b""
        } else {
            b"/"
        };
        let result = self.out.extend(slash);
        let result = result
            .and_then(|()| percent::escape(segment, &Alphabet::NAME, self.escaping, self.out));
        result.map_err(|fault| Error::from(*self.failure.insert(fault.kind)))
    }
}

/// A style as a converter holds it, so that a copy of the converter can have it too.
pub trait Registered: CustomStyle {
    /// The same style in a box of its own.
    fn duplicate(&self) -> Result<Box<dyn Registered>>;
}

/// A style from Rust, which the copies of a converter share.
pub struct Shared(pub Arc<dyn CustomStyle>);

impl CustomStyle for Shared {
    fn split(
        &self,
        path: &[u8],
        segments: &mut Segments<'_, '_>,
    ) -> core::result::Result<(), Error> {
        self.0.split(path, segments)
    }

    fn join(&self, segments: &[&[u8]], path: &mut Buffer<'_>) -> core::result::Result<(), Error> {
        self.0.join(segments, path)
    }
}

impl Registered for Shared {
    fn duplicate(&self) -> Result<Box<dyn Registered>> {
        Ok(Box::new(Self(Arc::clone(&self.0))))
    }
}

pub struct Custom {
    pub name: Vec<u8>,
    pub style: Box<dyn Registered>,
}

impl Custom {
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self {
            name: owned(&self.name)?,
            style: self.style.duplicate()?,
        })
    }
}

fn fault_in(text: &[u8], error: Error) -> Fault {
    error.kind().at(text.get(error.offset()..).unwrap_or(text))
}

impl Codec for Custom {
    fn traits(&self) -> &'static Traits {
        &Traits {
            style: None,
            has_volumes: false,
            ignores_case: false,
            has_dot_names: false,
            name: Alphabet::NAME,
        }
    }

    fn encode(&self, path: &[u8], escaping: &Escaping, out: &mut Buffer) -> Result {
        let start = out.len();
        let mut segments = Segments {
            out,
            escaping,
            is_first: true,
            failure: None,
        };
        self.style
            .split(path, &mut segments)
            .map_err(|error| fault_in(path, error))?;
        match segments.failure {
            Some(kind) => Err(kind.into()),
            None if out.len() == start => Err(ErrorKind::Empty.into()),
            None => Ok(()),
        }
    }

    fn decode(&self, uri_path: &[u8], out: &mut Buffer) -> Result {
        // No name has a NUL, so one can stand between them.
        scratch!(names);
        percent::unescape(uri_path, &const { Alphabet::NAME.swapping(b'/', 0) }, names)?;
        let joined = with_slice(pieces(names, 0), &[], |segments| {
            self.style.join(segments, out)
        })?;
        joined.map_err(|error| error.kind().at(uri_path))?;
        uri::refuse_nul(out).map_err(|fault| fault.kind.at(uri_path))?;
        if out.is_empty() {
            Err(ErrorKind::Unrepresentable.at(uri_path))
        } else {
            Ok(())
        }
    }

    /// The root is `/` if the style can express that, and the first segment otherwise.
    fn write_root(&self, _: &[u8], uri_path: &[u8], out: &mut Buffer) -> Result {
        if unless_refused(self.decode(b"/", out))?.is_some() {
            return Ok(());
        }
        out.truncate(0);
        self.decode(uri_path.head(volume_len(uri_path))?, out)
    }
}
