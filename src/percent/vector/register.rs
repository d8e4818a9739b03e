//! What the loops need of an instruction set.

/// The bytes in one lane. A table look-up stays inside its lane.
pub const LANE: usize = 16;

/// Arithmetic on a register of bytes. A comparison gives 0xFF or 0 in each.
///
/// Only unsafe functions make a register, and they ask that the processor has its instruction set. So a
/// register is the proof that its methods can run.
pub trait Register: Copy {
    const WIDTH: usize;
    /// The most bytes that the plain loops take at a time. Most paths fit, so their length costs no branch.
    const STRIDE: usize = 128;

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
    fn xor(self, other: Self) -> Self;
    fn add(self, other: Self) -> Self;
    fn saturating_sub(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
    fn equals(self, other: Self) -> Self;
    /// For bytes below 128.
    fn exceeds(self, other: Self) -> Self;
    fn high_nibbles(self) -> Self;
    /// Each byte's top bit.
    fn mask(self) -> u64;
    /// The bytes one, two and three places back, running into `previous`.
    fn behind(self, previous: Self) -> [Self; 3];

    #[inline(always)]
    fn filled(self, byte: u8) -> Self {
        // SAFETY: `self` proves the instruction set.
        unsafe { Self::splat(byte) }
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        self.equals(self.filled(byte))
    }

    /// `to` in the place of each `from`.
    #[inline(always)]
    fn swapped(self, [from, to]: &[u8; 2]) -> Self {
        self.is(*from).select(self.filled(*to), self)
    }

    /// Not zero where the `ByteSet` whose rows are `self` has the byte with these nibbles.
    #[inline(always)]
    fn has_nibbles(self, high: Self, low: Self) -> Self {
        self.lookup(low).and(
            self.table(&[1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0])
                .lookup(high),
        )
    }

    /// Not zero where the byte is in the `ByteSet` whose rows are `set`.
    #[inline(always)]
    fn hits(self, set: Self) -> Self {
        set.has_nibbles(self.high_nibbles(), self)
    }

    #[inline(always)]
    fn outside(self, set: Self) -> Self {
        self.hits(set).is(0)
    }

    /// Compares each byte with the `Needles` whose table is `needles`.
    #[inline(always)]
    fn is_among(self, needles: Self) -> Self {
        needles.lookup(self).equals(self)
    }

    #[inline(always)]
    fn is_zero(self) -> bool {
        self.is(0).mask() == low_bits(Self::WIDTH)
    }

    /// Takes `yes` where `self` is 0xFF, and `no` elsewhere.
    #[inline(always)]
    fn select(self, yes: Self, no: Self) -> Self {
        yes.and(self).or(no.and_not(self))
    }
}

/// Moves between memory and registers. None of them reads outside its input.
pub trait Vector: Register {
    /// The shortest length that the strides take.
    const SHORTEST_STRIDE: usize;

    /// # Safety
    /// `WIDTH` bytes at `from` are readable.
    unsafe fn load(self, from: *const u8) -> Self;

    /// # Safety
    /// `WIDTH` bytes at `to` are writable.
    unsafe fn store(self, to: *mut u8);

    /// The bytes of `input` after its last whole block, and then zeros.
    fn load_tail(self, input: &[u8]) -> Self;

    /// Copies `len` bytes through `map`. Tells whether `test` was zero for none of them.
    ///
    /// # Safety
    /// `len` is neither too short nor more than a stride, and both pointers have that many bytes.
    unsafe fn copy_stride(
        self,
        from: *const u8,
        to: *mut u8,
        len: usize,
        test: impl Fn(Self) -> Self,
        map: impl Fn(Self) -> Self,
    ) -> bool;

    /// Whether the comparison `test` holds for one of `len` bytes together with the byte after it.
    ///
    /// # Safety
    /// `len` is neither too short nor more than a stride, and `from` has one byte more.
    unsafe fn pairs_in_stride(
        self,
        from: *const u8,
        len: usize,
        test: impl Fn(Self, Self) -> Self,
    ) -> bool;

    /// Stores each byte. Where `mask` has a bit, `%` comes before it and the byte of `lower` after it.
    /// Returns the end of what it stored.
    ///
    /// # Safety
    /// Four times `WIDTH` bytes at `to` are writable.
    unsafe fn store_expanded(self, lower: Self, mask: u64, to: *mut u8) -> *mut u8;

    /// Stores the bytes where `mask` has a bit, and returns their end.
    ///
    /// # Safety
    /// `WIDTH` bytes and a lane more at `to` are writable.
    unsafe fn store_contracted(self, mask: u64, to: *mut u8) -> *mut u8;
}

/// The lowest `count` bits, for a count from 1 to 64.
#[inline(always)]
pub fn low_bits(count: usize) -> u64 {
    u64::MAX >> (64 - count)
}

/// A letter that no loop stops at, escapes or takes for a digit.
const PADDING: u8 = b'z';

/// The blocks of an input. The last one is filled up with `PADDING`.
pub struct Blocks<'a, V> {
    input: &'a [u8],
    last: V,
}

impl<'a, V: Vector> Blocks<'a, V> {
    #[inline(always)]
    pub fn of(any: V, input: &'a [u8]) -> Self {
        static PADDED: [[u8; 64]; 2] = [[0; 64], [PADDING; 64]];
        let left = input.len() % V::WIDTH;
        // SAFETY: a block from there ends inside the table.
        let padding = unsafe { any.load(PADDED.as_flattened().as_ptr().add(64 - left)) };
        Self {
            input,
            last: any.load_tail(input).or(padding),
        }
    }

    /// The block that starts at a multiple of the width, which is at most the length.
    #[inline(always)]
    pub fn at(&self, start: usize) -> V {
        if start >= self.input.len().saturating_sub(V::WIDTH - 1) {
            return self.last;
        }
        // SAFETY: the block ends inside the input.
        unsafe { self.last.load(self.input.as_ptr().add(start)) }
    }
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
