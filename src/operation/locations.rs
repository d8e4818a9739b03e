//! Locations in a tool's output. `crate::location` has the steps.

use crate::buffer::Buffer;
use crate::converter::Converter;
use crate::error::Result;
use crate::limits::{MAX_LIST_LEN, check_length};
use crate::location::{self, Exists, Location};

pub fn find_location(
    converter: &Converter,
    base: &[u8],
    text: &[u8],
    exists: Option<Exists>,
    uri: &mut Buffer,
) -> Result<Location> {
    let reader = converter.link_reader(base, b"")?;
    check_length(text, MAX_LIST_LEN)?;
    location::find(&reader, text, exists, uri)
}
