//! What a style provides that only translates between its paths and escaped URI paths.

use super::Style;
use crate::buffer::Buffer;
use crate::error::Result;
use crate::percent::{Alphabet, Escaping};
use crate::text::{split_before, split_near};

pub struct Traits {
    pub style: Option<Style>,
    /// Whether an absolute path starts with a volume, which `..` cannot leave.
    pub has_volumes: bool,
    pub ignores_case: bool,
    /// Whether `%2E` in a URI spells a name, and not a dot segment.
    pub has_dot_names: bool,
    pub name: Alphabet,
}

pub trait Codec: Sync {
    fn traits(&self) -> &'static Traits;

    /// Appends the URI path of `path`, which is not empty. It starts with `/` if `path` is absolute.
    fn encode(&self, path: &[u8], escaping: &Escaping, out: &mut Buffer) -> Result;

    /// Writes the path of a URI path that is not empty.
    fn decode(&self, uri_path: &[u8], out: &mut Buffer) -> Result;

    /// Writes the root of the absolute `path`, whose URI path is `uri_path`.
    fn write_root(&self, path: &[u8], uri_path: &[u8], out: &mut Buffer) -> Result;
}

/// The length of `/volume/` in an absolute URI path.
pub fn volume_len(uri_path: &[u8]) -> usize {
    uri_path.len().min(
        split_before(split_near(uri_path, 1).1, |byte| byte == b'/')
            .0
            .len()
            + 2,
    )
}
