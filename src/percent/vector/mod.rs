//! The vector kernels, and the choice among them at run time.
#![allow(unsafe_code)]
#![cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(unused))]

#[cfg(target_arch = "x86_64")]
mod avx2;
mod lanes;
mod loops;
#[cfg(all(target_arch = "aarch64", target_endian = "little"))]
mod neon;
#[cfg(target_arch = "x86_64")]
mod ssse3;

use super::{Alphabet, ByteSet, Escaping};
use crate::buffer::Buffer;

/// How far a kernel came. It gives up before a block that holds a stop or might not fit, and leaves
/// text of a doubtful encoding to be judged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress(usize);

impl Progress {
    /// All the input is written, and its encoding is right.
    pub const DONE: Self = Self(usize::MAX);
    const NONE: Self = Self(0);

    pub fn consumed(self) -> usize {
        self.0
    }
}

/// An instruction set that this processor has. The field is private so that no other can be named.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kernel(Level);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Level {
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Ssse3,
    #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
    Neon,
    Portable,
}

/// Calls `$name` in the kernel's instruction set. The portable level answers `$otherwise`.
macro_rules! dispatch {
    ($kernel:expr, $name:ident $arguments:tt, $otherwise:expr) => {
        match $kernel.0 {
            // SAFETY: a `Kernel` only holds a level that was detected.
            #[cfg(target_arch = "x86_64")]
            Level::Avx2 => unsafe { avx2::$name $arguments },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            Level::Ssse3 => unsafe { ssse3::$name $arguments },
            // SAFETY: as above.
            #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
            Level::Neon => unsafe { neon::$name $arguments },
            Level::Portable => $otherwise,
        }
    };
}

impl Level {
    /// From the best to the least.
    const ALL: &[Self] = &[
        #[cfg(target_arch = "x86_64")]
        Self::Avx2,
        #[cfg(target_arch = "x86_64")]
        Self::Ssse3,
        #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
        Self::Neon,
        Self::Portable,
    ];

    #[inline]
    fn is_present(self) -> bool {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => is_x86_feature_detected!("avx2") && is_x86_feature_detected!("popcnt"),
            #[cfg(target_arch = "x86_64")]
            Self::Ssse3 => is_x86_feature_detected!("ssse3") && is_x86_feature_detected!("popcnt"),
            #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
            Self::Neon => std::arch::is_aarch64_feature_detected!("neon"),
            Self::Portable => true,
        }
    }
}

impl Kernel {
    pub const PORTABLE: Self = Self(Level::Portable);

    /// This processor's kernels, the best first.
    #[inline]
    pub fn all() -> impl Iterator<Item = Self> {
        Level::ALL.iter().filter(|level| level.is_present()).map(|&level| Self(level))
    }

    #[inline]
    pub fn best() -> Self {
        Self::all().next().unwrap_or(Self::PORTABLE)
    }

    #[inline]
    pub fn escape(self, input: &[u8], alphabet: &Alphabet, escaping: &Escaping, out: &mut Buffer) -> Progress {
        dispatch!(self, escape(input, alphabet, escaping, out), Progress::NONE)
    }

    #[inline]
    pub fn unescape(self, input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Progress {
        dispatch!(self, unescape(input, alphabet, out), Progress::NONE)
    }

    /// `None` if the portable code must answer.
    #[inline]
    pub fn has_pair(self, input: &[u8], set: &ByteSet) -> Option<bool> {
        dispatch!(self, has_pair(input, set), None)
    }
}
