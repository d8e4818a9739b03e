//! Escaping and unescaping: one pass that also swaps separators and stops at a forbidden byte.
//!
//! A vector kernel does as much as it can, and the portable code does the rest. The rules of styles
//! and dialects reach both as tables.

#[cfg(any(test, fuzzing))]
mod agreement;
mod alphabet;
mod portable;
#[cfg(test)]
mod tests;
mod unit;
mod vector;

#[cfg(any(test, fuzzing))]
pub use agreement::check_kernels;
pub use alphabet::{Alphabet, ByteSet, Encoding, Escaping, Needles, NonAscii};
pub use portable::escape_byte;
pub use unit::{Unit, decoded, refusal, skip_decoded, unit};

use crate::buffer::Buffer;
use crate::error::Result;
use crate::text::split_near;
use vector::Kernel;

/// Appends `input`, escaped.
#[inline]
pub fn escape(input: &[u8], alphabet: &Alphabet, escaping: &Escaping, out: &mut Buffer) -> Result {
    Kernel::best().escape(input, alphabet, escaping, out)
}

/// Appends `input`, unescaped.
#[inline]
pub fn unescape(input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Result {
    Kernel::best().unescape(input, alphabet, out)
}

/// Appends `input` with its separators swapped.
#[inline]
pub fn copy(input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Result {
    escape(input, alphabet, &Escaping::NONE, out)
}

/// Appends `input` in lower case, with `swap` as in an alphabet, up to its first byte that is NUL or not
/// ASCII. Returns what is left.
pub fn lower_ascii<'a>(input: &'a [u8], swap: [u8; 2], out: &mut Buffer) -> Result<&'a [u8]> {
    Kernel::best().lower_ascii(input, swap, out)
}

/// Whether two bytes of `set` stand side by side in `input`.
#[inline]
pub fn has_pair(input: &[u8], set: &Needles) -> bool {
    Kernel::best().has_pair(input, set)
}

/// Whether `input` has, after its first byte, a byte of `set`, or the end of `./`, `2E` or `2e`. One of those pairs
/// is in each dot segment of a URI, but for one at its end.
#[inline]
pub fn has_mark(input: &[u8], set: &Needles) -> bool {
    Kernel::best().has_mark(input, set)
}

/// Splits `input` before its first byte that is in `set`, or at its end.
#[inline]
pub fn split_before<'a>(input: &'a [u8], set: &Needles) -> (&'a [u8], &'a [u8]) {
    split_near(input, Kernel::best().span(input, set))
}
