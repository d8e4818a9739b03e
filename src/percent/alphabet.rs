//! The tables that tell the kernels what to do with each byte.

use super::unit::refusal;
use crate::buffer::Buffer;
use crate::error::Result;

/// A set of ASCII bytes, laid out for a vector table look-up: bit `h` of row `l` stands for `0xhl`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ByteSet(pub(super) [u8; 16]);

impl ByteSet {
    pub const EMPTY: Self = Self([0; 16]);
    pub const ALL: Self = Self([0xFF; 16]);
    pub const NUL: Self = Self::of(b"\0");
    pub const CONTROLS: Self = Self([0b11; 16]);
    pub const PRINTABLE: Self = Self([0b1111_1100; 16]).without(b"\x7F");
    /// What RFC 3986 calls unreserved.
    pub const UNRESERVED: Self =
        Self::of(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~");

    pub const fn of(bytes: &[u8]) -> Self {
        Self::EMPTY.with(bytes)
    }

    pub const fn with(mut self, mut bytes: &[u8]) -> Self {
        while let [byte, rest @ ..] = bytes {
            self.0[*byte as usize & 15] |= 1 << (*byte >> 4 & 7);
            bytes = rest;
        }
        self
    }

    pub const fn without(mut self, mut bytes: &[u8]) -> Self {
        while let [byte, rest @ ..] = bytes {
            self.0[*byte as usize & 15] &= !(1 << (*byte >> 4));
            bytes = rest;
        }
        self
    }

    #[inline]
    pub const fn contains(&self, byte: u8) -> bool {
        self.0[byte as usize & 15] as u32 >> (byte >> 4) & 1 != 0
    }
}

/// The ASCII bytes that a search looks for. No two have the same low nibble, so one look-up by that finds each.
#[derive(Clone, Copy, Debug)]
pub struct Needles(pub(super) [u8; 16]);

impl Needles {
    pub const NONE: Self = Self([0x80; 16]);

    pub const fn of(bytes: &[u8]) -> Self {
        Self::NONE.with(bytes)
    }

    /// For constants only.
    pub const fn with(self, bytes: &[u8]) -> Self {
        self.checked_with(bytes)
            .expect("each needle has a low nibble of its own")
    }

    const fn checked_with(mut self, mut bytes: &[u8]) -> Option<Self> {
        while let [byte, rest @ ..] = bytes {
            if !byte.is_ascii() || self.0[*byte as usize & 15].is_ascii() {
                return None;
            }
            self.0[*byte as usize & 15] = *byte;
            bytes = rest;
        }
        Some(self)
    }

    #[inline]
    pub const fn contains(&self, byte: u8) -> bool {
        byte.is_ascii() && self.0[byte as usize & 15] == byte
    }
}

/// What the bytes of a path must spell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Bytes,
    /// UTF-8 that may hold unpaired surrogates.
    Wtf8,
    Utf8,
}

/// The syntax of the text that is read, be it a path or the path of a URI.
#[derive(Clone, Copy, Debug)]
pub struct Alphabet {
    /// Never escaped.
    pub(super) separators: ByteSet,
    /// The kernels end before one of these, and leave the rest to `at_stop`.
    pub(super) stop: ByteSet,
    /// Unescaping ends before an escape of one of these.
    pub(super) stop_escaped: ByteSet,
    /// The first byte, unescaped, is written as the second.
    pub(super) swap: [u8; 2],
    pub(super) encoding: Encoding,
    /// `%` and the stops, if they fit and unescaping copies every other byte as it is.
    pub(super) needles: Option<Needles>,
    pub(super) at_stop: AtStop,
}

/// Deals with the rest of a text, from its first stop on. When unescaping, the `Escaping` means nothing.
pub type AtStop = fn(&[u8], &Escaping, &mut Buffer) -> Result;

impl Alphabet {
    /// One name: any bytes but NUL.
    pub const NAME: Self = Self {
        separators: ByteSet::EMPTY,
        stop: ByteSet::NUL,
        stop_escaped: ByteSet::NUL,
        swap: [0, 0],
        encoding: Encoding::Bytes,
        needles: Some(Needles::of(b"%\0")),
        at_stop: |rest, _, _| Err(refusal(rest)),
    };
    /// Names between slashes.
    pub const SLASHES: Self = Self::NAME.separated_by(b"/");
    /// Names between slashes or backslashes, written with slashes.
    pub const EITHER_SLASH: Self = Self::NAME.separated_by(b"/\\").swapping(b'\\', b'/');

    /// Separators pass unescaped, and an escaped one is a stop.
    pub const fn separated_by(mut self, separators: &[u8]) -> Self {
        self.separators = self.separators.with(separators);
        self.stop_escaped = self.stop_escaped.with(separators);
        self
    }

    /// Stops at these bytes, escaped or not.
    pub const fn refusing(mut self, bytes: &[u8]) -> Self {
        self.stop_escaped = self.stop_escaped.with(bytes);
        self.ending_at(bytes)
    }

    pub const fn refusing_controls(mut self) -> Self {
        let mut control = 0;
        while ByteSet::CONTROLS.contains(control) {
            self = self.refusing(&[control]);
            control += 1;
        }
        self
    }

    /// Stops at these bytes unless they are escaped.
    pub const fn ending_at(mut self, bytes: &[u8]) -> Self {
        self.stop = self.stop.with(bytes);
        if let Some(needles) = self.needles {
            self.needles = needles.checked_with(bytes);
        }
        self
    }

    pub const fn separates(&self, byte: u8) -> bool {
        self.separators.contains(byte)
    }

    pub const fn swapping(mut self, from: u8, to: u8) -> Self {
        (self.swap, self.needles) = ([from, to], None);
        self
    }

    /// Without this, a stop is refused.
    pub const fn at_stop(mut self, at_stop: AtStop) -> Self {
        self.at_stop = at_stop;
        self
    }

    pub const fn encoded_as(mut self, encoding: Encoding) -> Self {
        (self.encoding, self.needles) = (encoding, None);
        self
    }
}

/// What escaping does with bytes above 127.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NonAscii {
    Escape,
    /// Keeps valid UTF-8, but for the characters that split or reorder a line.
    KeepValid,
    KeepAll,
}

/// How names are written.
#[derive(Clone, Copy, Debug)]
pub struct Escaping {
    /// Left as they are.
    pub keep: ByteSet,
    pub non_ascii: NonAscii,
    pub lower_case_hex: bool,
}

impl Escaping {
    /// Escapes nothing.
    pub const NONE: Self = Self {
        keep: ByteSet::ALL,
        non_ascii: NonAscii::KeepAll,
        lower_case_hex: false,
    };

    /// Escapes all but the unreserved bytes and `punctuation`.
    pub const fn keeping(punctuation: &[u8]) -> Self {
        Self::of(ByteSet::UNRESERVED.with(punctuation))
    }

    pub const fn of(keep: ByteSet) -> Self {
        Self {
            keep,
            non_ascii: NonAscii::Escape,
            lower_case_hex: false,
        }
    }

    /// Escapes `bytes` and no others.
    pub const fn only(bytes: &[u8]) -> Self {
        Self {
            keep: ByteSet::ALL.without(bytes),
            ..Self::NONE
        }
    }
}
