//! What the loops need of an instruction set.

/// The bytes in one lane. Shuffles stay inside a lane.
pub const LANE: usize = 16;

/// A register of one or two lanes. A comparison gives 0xFF or 0 in each byte.
///
/// Only `load`, `load_lanes` and `splat` make a value. They are unsafe, and ask that the processor
/// has the instruction set; so a value is the proof that its other methods can run.
pub trait Vector: Copy {
    const WIDTH: usize;

    /// # Safety
    /// `WIDTH` bytes at `from` are readable.
    unsafe fn load(from: *const u8) -> Self;
    /// # Safety
    /// For each lane, `from` gives 16 readable bytes.
    unsafe fn load_lanes(from: impl Fn(usize) -> *const u8) -> Self;
    /// # Safety
    /// See the trait.
    unsafe fn splat(byte: u8) -> Self;
    /// # Safety
    /// `WIDTH` bytes at `to` are writable.
    unsafe fn store(self, to: *mut u8);
    /// Stores one lane, shuffled.
    ///
    /// # Safety
    /// 16 bytes are readable at `pattern` and writable at `to`.
    unsafe fn store_shuffled(self, lane: usize, pattern: *const u8, to: *mut u8);
    /// `table` in each lane.
    fn table(self, table: &[u8; LANE]) -> Self;

    /// The byte of this lane that each index's low four bits name, or 0 for an index above 127.
    fn lookup(self, indices: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn and_not(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    fn add(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
    fn equals(self, other: Self) -> Self;
    fn high_nibbles(self) -> Self;
    /// Each byte's top bit.
    fn mask(self) -> u32;
    /// The bytes one and two places on, running into `next`.
    fn ahead(self, next: Self) -> [Self; 2];
    /// Interleaves the low halves of each lane, and the high halves.
    fn zip(self, other: Self) -> [Self; 2];

    #[inline(always)]
    fn filled(self, byte: u8) -> Self {
        // SAFETY: `self` proves the instruction set.
        unsafe { Self::splat(byte) }
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        self.equals(self.filled(byte))
    }

    #[inline(always)]
    fn at_least(self, byte: u8) -> Self {
        self.min(self.filled(byte)).is(byte)
    }

    /// Not zero where the byte is in the `ByteSet` whose rows are `set`.
    #[inline(always)]
    fn hits(self, set: Self) -> Self {
        let bits = self.table(&[1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0]);
        set.lookup(self).and(bits.lookup(self.high_nibbles()))
    }

    #[inline(always)]
    fn outside(self, set: Self) -> Self {
        self.hits(set).is(0)
    }

    /// Takes `yes` where `self` is 0xFF, and `no` elsewhere.
    #[inline(always)]
    fn select(self, yes: Self, no: Self) -> Self {
        yes.and(self).or(no.and_not(self))
    }
}

/// Defines an instruction set's entry points. Input that does not fill a register goes to `$narrow`.
macro_rules! entry_points {
    ($vector:ty, $features:literal $(, $narrow:ident)?) => {
        use super::{Progress, loops};
        use crate::buffer::Buffer;
        use crate::percent::{Alphabet, ByteSet, Escaping};

        #[target_feature(enable = $features)]
        pub fn escape(input: &[u8], alphabet: &Alphabet, escaping: &Escaping, out: &mut Buffer) -> Progress {
            #[target_feature(enable = $features)]
            #[inline(never)]
            fn dense(input: &[u8], alphabet: &Alphabet, escaping: &Escaping, out: &mut Buffer, at: usize) -> Progress {
                // SAFETY: this function has the instruction set.
                unsafe { loops::escape_dense::<$vector>(input, at, alphabet, escaping, out) }
            }
            $(if input.len() < <$vector>::WIDTH {
                return super::$narrow::escape(input, alphabet, escaping, out);
            })?
            // SAFETY: this function has the instruction set.
            match unsafe { loops::escape_plain::<$vector>(input, alphabet, escaping, out) } {
                Progress::DONE => Progress::DONE,
                progress => dense(input, alphabet, escaping, out, progress.consumed()),
            }
        }

        #[target_feature(enable = $features)]
        pub fn unescape(input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Progress {
            #[target_feature(enable = $features)]
            #[inline(never)]
            fn dense(input: &[u8], alphabet: &Alphabet, out: &mut Buffer, at: usize) -> Progress {
                // SAFETY: this function has the instruction set.
                unsafe { loops::unescape_dense::<$vector>(input, at, alphabet, out) }
            }
            $(if input.len() < <$vector>::WIDTH {
                return super::$narrow::unescape(input, alphabet, out);
            })?
            // SAFETY: this function has the instruction set.
            match unsafe { loops::unescape_plain::<$vector>(input, alphabet, out) } {
                Progress::DONE => Progress::DONE,
                progress => dense(input, alphabet, out, progress.consumed()),
            }
        }

        #[target_feature(enable = $features)]
        pub fn has_pair(input: &[u8], set: &ByteSet) -> Option<bool> {
            $(if input.len() <= <$vector>::WIDTH {
                return super::$narrow::has_pair(input, set);
            })?
            // SAFETY: this function has the instruction set.
            unsafe { loops::has_pair::<$vector>(input, set) }
        }
    };
}
pub(super) use entry_points;

/// Defines methods that are one instruction on two registers.
macro_rules! binary_methods {
    ($($name:ident: $instruction:ident),*) => {$(
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            // SAFETY: `self` proves the instruction set.
            Self(unsafe { $instruction(self.0, other.0) })
        }
    )*};
}
pub(super) use binary_methods;
