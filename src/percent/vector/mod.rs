//! The vector kernels, and the choice among them at run time.
#![allow(unsafe_code)]
#![cfg_attr(
    not(any(target_arch = "x86_64", target_arch = "aarch64")),
    allow(unused)
)]

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(avx512_kernel)]
mod avx512;
mod dense;
mod kernel;
mod lanes;
#[cfg(all(
    target_arch = "aarch64",
    target_endian = "little",
    target_feature = "neon"
))]
mod neon;
mod plain;
mod register;
#[cfg(target_arch = "x86_64")]
mod ssse3;
mod utf8;

pub use kernel::Kernel;

use super::alphabet::{Alphabet, Escaping, Needles};
use super::portable;
use crate::buffer::Buffer;
use crate::error::Result;
use core::ptr;
use core::sync::atomic::{AtomicPtr, Ordering};

static PORTABLE: Kernel = Kernel {
    is_present: || true,
    escape: |input, alphabet, escaping, out| portable::escape(input, alphabet, escaping, out, 0),
    unescape: |input, alphabet, out| portable::unescape(input, alphabet, out, 0, out.len()),
    lower_ascii: portable::lower_ascii,
    has_pair: portable::has_pair,
    has_mark: portable::has_mark,
    span: portable::span,
};

/// From the best to the least.
static KERNELS: &[&Kernel] = &[
    #[cfg(avx512_kernel)]
    &avx512::KERNEL,
    #[cfg(target_arch = "x86_64")]
    &avx2::KERNEL,
    #[cfg(target_arch = "x86_64")]
    &ssse3::KERNEL,
    #[cfg(all(
        target_arch = "aarch64",
        target_endian = "little",
        target_feature = "neon"
    ))]
    &neon::KERNEL,
    &PORTABLE,
];

/// Stands in until the first call has asked the processor.
static UNDETECTED: Kernel = Kernel {
    is_present: || true,
    escape: |input, alphabet, escaping, out| {
        Kernel::detect().escape(input, alphabet, escaping, out)
    },
    unescape: |input, alphabet, out| Kernel::detect().unescape(input, alphabet, out),
    lower_ascii: |input, swap, out| Kernel::detect().lower_ascii(input, swap, out),
    has_pair: |input, set| Kernel::detect().has_pair(input, set),
    has_mark: |input, set| Kernel::detect().has_mark(input, set),
    span: |input, set| Kernel::detect().span(input, set),
};

/// Only a cache: every thread that writes it writes the same value.
static BEST: AtomicPtr<Kernel> = AtomicPtr::new(ptr::from_ref(&UNDETECTED).cast_mut());

impl Kernel {
    /// This processor's kernels, the best first and the portable one last.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        KERNELS
            .iter()
            .copied()
            .filter(|kernel| (kernel.is_present)())
    }

    #[cold]
    fn detect() -> &'static Self {
        let best = Self::all().next().unwrap_or(&PORTABLE);
        BEST.store(ptr::from_ref(best).cast_mut(), Ordering::Relaxed);
        best
    }

    #[inline]
    pub fn best() -> &'static Self {
        // SAFETY: it always points to one of the constant kernels above.
        unsafe { &*BEST.load(Ordering::Relaxed) }
    }

    #[inline]
    pub fn escape(
        &self,
        input: &[u8],
        alphabet: &Alphabet,
        escaping: &Escaping,
        out: &mut Buffer,
    ) -> Result {
        // SAFETY: see the type.
        unsafe { (self.escape)(input, alphabet, escaping, out) }
    }

    #[inline]
    pub fn unescape(&self, input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Result {
        // SAFETY: see the type.
        unsafe { (self.unescape)(input, alphabet, out) }
    }

    #[inline]
    pub fn lower_ascii<'a>(
        &self,
        input: &'a [u8],
        swap: [u8; 2],
        out: &mut Buffer,
    ) -> Result<&'a [u8]> {
        // SAFETY: see the type.
        unsafe { (self.lower_ascii)(input, swap, out) }
    }

    #[inline]
    pub fn has_pair(&self, input: &[u8], set: &Needles) -> bool {
        // SAFETY: see the type.
        unsafe { (self.has_pair)(input, set) }
    }

    #[inline]
    pub fn has_mark(&self, input: &[u8], set: &Needles) -> bool {
        // SAFETY: see the type.
        unsafe { (self.has_mark)(input, set) }
    }

    #[inline]
    pub fn span(&self, input: &[u8], set: &Needles) -> usize {
        // SAFETY: see the type.
        unsafe { (self.span)(input, set) }
    }
}
