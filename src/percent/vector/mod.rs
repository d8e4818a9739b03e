//! The vector kernels, and the choice among them at run time.
#![allow(unsafe_code)]
#![cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(unused))]

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(all(target_arch = "x86_64", feature = "avx512"))]
mod avx512;
mod lanes;
mod loops;
#[cfg(all(target_arch = "aarch64", target_endian = "little"))]
mod neon;
mod register;
#[cfg(target_arch = "x86_64")]
mod ssse3;

use super::{Alphabet, ByteSet, Escaping};
use crate::buffer::Buffer;
use std::ptr;
use std::sync::atomic::{AtomicPtr, Ordering};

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

/// The loops for one instruction set. Other modules can only get a kernel that the processor can run,
/// which is all that its functions ask.
pub struct Kernel {
    is_present: fn() -> bool,
    escape: unsafe fn(&[u8], &Alphabet, &Escaping, &mut Buffer) -> Progress,
    unescape: unsafe fn(&[u8], &Alphabet, &mut Buffer) -> Progress,
    lower_ascii: unsafe fn(&[u8], &mut Buffer) -> Progress,
    has_pair: unsafe fn(&[u8], &ByteSet) -> Option<bool>,
}

/// Leaves everything to the portable code.
static PORTABLE: Kernel = Kernel {
    is_present: || true,
    escape: |_, _, _, _| Progress::NONE,
    unescape: |_, _, _| Progress::NONE,
    lower_ascii: |_, _| Progress::NONE,
    has_pair: |_, _| None,
};

/// From the best to the least.
static KERNELS: &[&Kernel] = &[
    #[cfg(all(target_arch = "x86_64", feature = "avx512"))]
    &avx512::KERNEL,
    #[cfg(target_arch = "x86_64")]
    &avx2::KERNEL,
    #[cfg(target_arch = "x86_64")]
    &ssse3::KERNEL,
    #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
    &neon::KERNEL,
    &PORTABLE,
];

/// Stands in until the first call has asked the processor.
static UNDETECTED: Kernel = Kernel {
    is_present: || true,
    escape: |input, alphabet, escaping, out| Kernel::detect().escape(input, alphabet, escaping, out),
    unescape: |input, alphabet, out| Kernel::detect().unescape(input, alphabet, out),
    lower_ascii: |input, out| Kernel::detect().lower_ascii(input, out),
    has_pair: |input, set| Kernel::detect().has_pair(input, set),
};

/// Only a cache: every thread that writes it writes the same value.
static BEST: AtomicPtr<Kernel> = AtomicPtr::new(ptr::from_ref(&UNDETECTED).cast_mut());

impl Kernel {
    /// This processor's kernels, the best first and the portable one last.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        KERNELS.iter().copied().filter(|kernel| (kernel.is_present)())
    }

    #[cold]
    fn detect() -> &'static Self {
        let best = Self::all().next().unwrap_or(&PORTABLE);
        BEST.store(ptr::from_ref(best).cast_mut(), Ordering::Relaxed);
        best
    }

    #[inline(always)]
    pub fn best() -> &'static Self {
        // SAFETY: it always points to one of the constant kernels above.
        unsafe { &*BEST.load(Ordering::Relaxed) }
    }

    #[inline(always)]
    pub fn escape(&self, input: &[u8], alphabet: &Alphabet, escaping: &Escaping, out: &mut Buffer) -> Progress {
        // SAFETY: see the type.
        unsafe { (self.escape)(input, alphabet, escaping, out) }
    }

    #[inline(always)]
    pub fn unescape(&self, input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Progress {
        // SAFETY: see the type.
        unsafe { (self.unescape)(input, alphabet, out) }
    }

    #[inline(always)]
    pub fn lower_ascii(&self, input: &[u8], out: &mut Buffer) -> Progress {
        // SAFETY: see the type.
        unsafe { (self.lower_ascii)(input, out) }
    }

    /// `None` if the portable code must answer.
    #[inline(always)]
    pub fn has_pair(&self, input: &[u8], set: &ByteSet) -> Option<bool> {
        // SAFETY: see the type.
        unsafe { (self.has_pair)(input, set) }
    }
}
