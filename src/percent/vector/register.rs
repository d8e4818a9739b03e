//! What the loops need of an instruction set.

/// The bytes in one lane. A table look-up stays inside its lane.
pub const LANE: usize = 16;

/// The most bytes that the plain loops take at a time. Most paths fit, so their length costs no branch.
pub const STRIDE: usize = 128;

/// Arithmetic on a register of bytes. A comparison gives 0xFF or 0 in each.
///
/// Only unsafe functions make a register, and they ask that the processor has its instruction set. So a
/// register is the proof that its methods can run.
pub trait Register: Copy {
    const WIDTH: usize;

    /// # Safety
    /// See the trait.
    unsafe fn splat(byte: u8) -> Self;
    /// `table` in each lane.
    fn table(self, table: &[u8; LANE]) -> Self;
    /// The byte of this lane that each index's low four bits name, or 0 for an index above 127.
    fn lookup(self, indices: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn and_not(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;

    fn add(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
    fn equals(self, other: Self) -> Self;
    fn high_nibbles(self) -> Self;
    /// Each byte's top bit.
    fn mask(self) -> u64;
    /// The bytes one and two places on, running into `next`.
    fn ahead(self, next: Self) -> [Self; 2];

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

    /// The bit that stands for each byte in its row of a `ByteSet`.
    #[inline(always)]
    fn row_bits(self) -> Self {
        self.table(&[1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0]).lookup(self.high_nibbles())
    }

    /// Not zero where the byte is in the `ByteSet` whose rows are `set`.
    #[inline(always)]
    fn hits(self, set: Self) -> Self {
        set.lookup(self).and(self.row_bits())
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

/// Moves between memory and registers. None of them reads outside its input.
pub trait Vector: Register {
    /// The shortest input that `load_padded` takes.
    const SHORTEST: usize;
    /// The shortest input that `copy_stride` takes, and one less than the shortest for `pairs_in_stride`.
    const SHORTEST_STRIDE: usize;

    /// The block of `input` at `at`, with zeros past the end.
    ///
    /// # Safety
    /// `input` is not too short.
    unsafe fn load_padded(self, input: &[u8], at: usize) -> Self;

    /// Copies `len` bytes through `map`. Tells whether all were in the `ByteSet` whose rows are `self`.
    ///
    /// # Safety
    /// `len` is neither too short nor more than a stride, and both pointers have that many bytes.
    unsafe fn copy_stride(self, from: *const u8, to: *mut u8, len: usize, map: impl Fn(Self) -> Self) -> bool;

    /// Whether `test` is not zero for one of `len` bytes together with the byte after it.
    ///
    /// # Safety
    /// `len` is neither too short nor more than a stride, and `from` has one byte more.
    unsafe fn pairs_in_stride(self, from: *const u8, len: usize, test: impl Fn(Self, Self) -> Self) -> bool;

    /// Stores each byte, and after it those of `upper` and `lower` where `mask` has a bit.
    ///
    /// # Safety
    /// Four times `WIDTH` bytes at `to` are writable.
    unsafe fn store_expanded(self, upper: Self, lower: Self, mask: u64, to: *mut u8);

    /// Stores the bytes where `mask` has a bit.
    ///
    /// # Safety
    /// `WIDTH` bytes and a lane more at `to` are writable.
    unsafe fn store_contracted(self, mask: u64, to: *mut u8);
}

/// The lowest `count` bits, for a count from 1 to 64.
#[inline(always)]
pub fn low_bits(count: usize) -> u64 {
    u64::MAX >> (64 - count)
}

/// Repeats `$body` for each number. A build for size would leave a loop as it is.
macro_rules! unrolled {
    ($index:ident in [$($value:literal),*] $body:block) => {$({
        let $index: usize = $value;
        $body
    })*};
}
pub(super) use unrolled;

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
