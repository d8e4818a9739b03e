//! The loops as functions of one instruction set.

use crate::buffer::Buffer;
use crate::error::Result;
use crate::percent::alphabet::{Alphabet, Escaping, Needles};

/// The loops for one instruction set. Other modules can only get a kernel that the processor can run,
/// which is all that its functions ask.
pub struct Kernel {
    pub(super) is_present: fn() -> bool,
    pub(super) escape: unsafe fn(&[u8], &Alphabet, &Escaping, &mut Buffer) -> Result,
    pub(super) unescape: unsafe fn(&[u8], &Alphabet, &mut Buffer) -> Result,
    pub(super) lower_ascii: LowerAscii,
    pub(super) has_pair: unsafe fn(&[u8], &Needles) -> bool,
    pub(super) has_mark: unsafe fn(&[u8], &Needles) -> bool,
    pub(super) span: unsafe fn(&[u8], &Needles) -> usize,
}

type LowerAscii = for<'a> unsafe fn(&'a [u8], [u8; 2], &mut Buffer) -> Result<&'a [u8]>;

/// Defines `KERNEL` for an instruction set.
macro_rules! kernel {
    ($vector:ty, [$($feature:tt),+]) => {
        use super::{dense, kernel::Kernel, plain, utf8};
        use crate::buffer::Buffer;
        use crate::error::Result;
        use crate::percent::alphabet::{Alphabet, Escaping, Needles};

        pub static KERNEL: Kernel = Kernel { is_present, escape, unescape, lower_ascii, has_pair, has_mark, span };

        fn is_present() -> bool {
            #[cfg(target_arch = "x86_64")]
            cpufeatures::new!(processor, $($feature),+);
            #[cfg(target_arch = "x86_64")]
            return processor::get();
            #[cfg(not(target_arch = "x86_64"))]
            cfg!(all($(target_feature = $feature),+))
        }

        /// A register, as the proof that the loops ask for.
        $(#[target_feature(enable = $feature)])+
        #[inline]
        unsafe fn proof() -> $vector {
            unsafe {
            // SAFETY: this function has the instruction set.
            unsafe { <$vector>::splat(0) }
            }
        }

        // Each step is a function of its own, so that the first ones need no stack frame.
        $(#[target_feature(enable = $feature)])+
        pub unsafe fn escape(input: &[u8], alphabet: &Alphabet, escaping: &Escaping, out: &mut Buffer) -> Result {
            unsafe {
            if !plain::is_usual::<$vector>(input) {
                return escape_unusual(input, alphabet, escaping, out);
            }
            match plain::escape(proof(), input, alphabet, escaping, out) {
                true => Ok(()),
                false => escape_dense(input, alphabet, escaping, out),
            }
            }
        }

        $(#[target_feature(enable = $feature)])+
        #[inline(never)]
        unsafe fn escape_unusual(input: &[u8], alphabet: &Alphabet, escaping: &Escaping, out: &mut Buffer) -> Result {
            unsafe {
            match copy_unusual(plain::kept_set(proof(), alphabet, escaping), input, &alphabet.swap, out) {
                true => Ok(()),
                false => escape_dense(input, alphabet, escaping, out),
            }
            }
        }

        $(#[target_feature(enable = $feature)])+
        #[inline(never)]
        unsafe fn escape_dense(input: &[u8], alphabet: &Alphabet, escaping: &Escaping, out: &mut Buffer) -> Result {
            unsafe {
            dense::escape(proof(), input, alphabet, escaping, out, |text| is_utf8(text))
            }
        }

        $(#[target_feature(enable = $feature)])+
        pub unsafe fn unescape(input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Result {
            unsafe {
            if !plain::is_usual::<$vector>(input) {
                return unescape_unusual(input, alphabet, out);
            }
            match plain::unescape(proof(), input, alphabet, out) {
                true => Ok(()),
                false => unescape_dense(input, alphabet, out),
            }
            }
        }

        $(#[target_feature(enable = $feature)])+
        #[inline(never)]
        unsafe fn unescape_unusual(input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Result {
            unsafe {
            match copy_unusual(plain::literal_set(proof(), alphabet), input, &alphabet.swap, out) {
                true => Ok(()),
                false => unescape_dense(input, alphabet, out),
            }
            }
        }

        $(#[target_feature(enable = $feature)])+
        #[inline(never)]
        unsafe fn unescape_dense(input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Result {
            unsafe {
            dense::unescape(proof(), input, alphabet, out, |text| is_utf8(text))
            }
        }

        $(#[target_feature(enable = $feature)])+
        #[inline(never)]
        unsafe fn copy_unusual(set: $vector, input: &[u8], swap: &[u8; 2], out: &mut Buffer) -> bool {
            unsafe {
            plain::copy_unusual(set, input, swap, out)
            }
        }

        $(#[target_feature(enable = $feature)])+
        #[inline(never)]
        unsafe fn is_utf8(text: &[u8]) -> bool {
            unsafe {
            utf8::is_utf8(proof(), text)
            }
        }

        $(#[target_feature(enable = $feature)])+
        pub unsafe fn lower_ascii<'a>(input: &'a [u8], swap: [u8; 2], out: &mut Buffer) -> Result<&'a [u8]> {
            unsafe {
            plain::lower_ascii(proof(), input, swap, out)
            }
        }

        $(#[target_feature(enable = $feature)])+
        pub unsafe fn has_pair(input: &[u8], set: &Needles) -> bool {
            unsafe {
            plain::has_pair(proof(), input, set)
            }
        }

        $(#[target_feature(enable = $feature)])+
        pub unsafe fn has_mark(input: &[u8], set: &Needles) -> bool {
            unsafe {
            plain::has_mark(proof(), input, set)
            }
        }

        $(#[target_feature(enable = $feature)])+
        pub unsafe fn span(input: &[u8], set: &Needles) -> usize {
            unsafe {
            plain::span(proof(), input, set)
            }
        }
    };
}
pub(super) use kernel;
