//! Loads and stores for instruction sets that have no masks. A tail is read by moving the load back until
//! it fits, and bytes are added or dropped by shuffles from tables.

use super::register::{LANE, Register, Vector, unrolled};

/// A register of one or two lanes.
pub trait Lanes: Register {
    /// # Safety
    /// `WIDTH` bytes at `from` are readable.
    unsafe fn load_whole(self, from: *const u8) -> Self;
    /// # Safety
    /// For each lane, `from` gives 16 readable bytes.
    unsafe fn load_lanes(self, from: impl Fn(usize) -> *const u8) -> Self;
    /// The bytes of `words` in little-endian order, and then zeros.
    fn of_words(self, words: [u64; 2]) -> Self;
    /// # Safety
    /// `WIDTH` bytes at `to` are writable.
    unsafe fn store_whole(self, to: *mut u8);
    /// Stores the bytes of one lane that `pattern` names.
    ///
    /// # Safety
    /// 16 bytes are readable at `pattern`, and writable at `to`.
    unsafe fn store_shuffled(self, lane: usize, pattern: *const u8, to: *mut u8);
    /// Interleaves the bytes of the low halves of each lane.
    fn zip_low(self, other: Self) -> Self;
    fn zip_high(self, other: Self) -> Self;
    /// In each lane, its own low half and then that of `other`.
    fn low_halves(self, other: Self) -> Self;
    fn high_halves(self, other: Self) -> Self;
}

/// Read at offset `n`, a shuffle that moves a lane down by `n` bytes and fills it with zeros.
static SHIFTS: [u8; 3 * LANE] = {
    let (mut table, mut at) = ([0x80; 3 * LANE], 0);
    while at < LANE {
        table[at] = at as u8;
        at += 1;
    }
    table
};

/// A shuffle, and how many of its bytes count.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Expansion {
    pattern: [u8; LANE],
    len: usize,
}

/// For each four-bit mask, what to keep of a lane with four pairs `byte, lower digit` and then `%`.
static EXPANSIONS: [Expansion; 16] = {
    const PERCENT: u8 = 8;
    let (mut table, mut mask) = (
        [Expansion {
            pattern: [PERCENT; LANE],
            len: 0,
        }; 16],
        0,
    );
    while mask < 16 {
        let (mut pair, mut len) = (0, 0);
        while pair < 4 {
            if mask >> pair & 1 == 1 {
                (table[mask].pattern[len + 1], table[mask].pattern[len + 2]) =
                    (2 * pair, 2 * pair + 1);
                len += 3;
            } else {
                table[mask].pattern[len] = 2 * pair;
                len += 1;
            }
            pair += 1;
        }
        table[mask].len = len;
        mask += 1;
    }
    table
};

/// For each eight-bit mask, eight bytes of a shuffle that keeps the masked bytes. The last entry is padding, as
/// shuffles are loaded 16 bytes at a time.
static CONTRACTIONS: [[u8; 8]; 257] = {
    let (mut table, mut mask) = ([[0; 8]; 257], 0);
    while mask < 256 {
        let (mut from, mut to) = (0, 0);
        while from < 8 {
            if mask >> from & 1 == 1 {
                table[mask][to] = from as u8;
                to += 1;
            }
            from += 1;
        }
        mask += 1;
    }
    table
};

/// Runs `$body` at offsets whose blocks cover `$len` bytes, from one block to a stride. Half of them
/// count from each end, and they overlap as much as they must.
macro_rules! covering {
    ($offset:ident in $len:expr, $vector:ty, $body:block) => {
        let last = $len - <$vector>::WIDTH;
        unrolled!(step in [0, 1, 2, 3] {
            if 2 * step * <$vector>::WIDTH < <$vector>::STRIDE {
                let from_start = last.min(step * <$vector>::WIDTH);
                let $offset = from_start;
                $body
                let $offset = last - from_start;
                $body
            }
        });
    };
}

/// Less than a lane of bytes as two words, with zeros after them.
#[inline(always)]
fn short_words(input: &[u8]) -> [u64; 2] {
    let len = input.len() as u32;
    if let (Some(first), Some(last)) = (input.first_chunk(), input.last_chunk()) {
        return [
            u64::from_le_bytes(*first),
            u64::from_le_bytes(*last) >> 8 >> (8 * (15 - len)),
        ];
    }
    [
        input
            .iter()
            .rev()
            .fold(0, |word, &byte| word << 8 | u64::from(byte)),
        0,
    ]
}

impl<V: Lanes> Vector for V {
    const SHORTEST_STRIDE: usize = V::WIDTH;

    #[inline(always)]
    unsafe fn load(self, from: *const u8) -> Self {
        // SAFETY: the caller vouches for the memory.
        unsafe { self.load_whole(from) }
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: the caller vouches for the memory.
        unsafe { self.store_whole(to) }
    }

    #[inline(always)]
    fn load_tail(self, input: &[u8]) -> Self {
        let Some(last) = input.len().checked_sub(LANE) else {
            return self.of_words(short_words(input));
        };
        let (at, left) = (input.len() / V::WIDTH * V::WIDTH, input.len() % V::WIDTH);
        // SAFETY: each lane starts at or before `last`, and each shift is at most two lanes.
        unsafe {
            let lanes = self.load_lanes(
                #[inline(always)]
                |lane| {
                    input.as_ptr().add(if (lane + 1) * LANE == V::WIDTH {
                        last
                    } else {
                        at.min(last)
                    })
                },
            );
            lanes.lookup(self.load_lanes(
                #[inline(always)]
                |lane| {
                    SHIFTS
                        .as_ptr()
                        .add(((lane + 1) * LANE).saturating_sub(left))
                },
            ))
        }
    }

    #[inline(always)]
    unsafe fn copy_stride(
        self,
        from: *const u8,
        to: *mut u8,
        len: usize,
        test: impl Fn(Self) -> Self,
        map: impl Fn(Self) -> Self,
    ) -> bool {
        // SAFETY: a stride has a block.
        let mut least = test(unsafe { self.load(from) });
        // Text with escapes mostly has one early on.
        if least.is(0).mask() != 0 {
            return false;
        }
        covering!(offset in len, V, {
            // SAFETY: the block ends within `len` bytes.
            unsafe {
                let block = self.load(from.add(offset));
                least = least.min(test(block));
                map(block).store(to.add(offset));
            }
        });
        least.is(0).mask() == 0
    }

    #[inline(always)]
    unsafe fn pairs_in_stride(
        self,
        from: *const u8,
        len: usize,
        test: impl Fn(Self, Self) -> Self,
    ) -> bool {
        let mut pairs = self.filled(0);
        covering!(offset in len, V, {
            // SAFETY: the second block ends within `len` bytes and one more.
            let (first, second) = unsafe { (self.load(from.add(offset)), self.load(from.add(offset + 1))) };
            pairs = pairs.or(test(first, second));
        });
        pairs.mask() != 0
    }

    #[inline(always)]
    unsafe fn store_expanded(self, lower: Self, mask: u64, mut to: *mut u8) -> *mut u8 {
        let (low, high, percent) = (self.zip_low(lower), self.zip_high(lower), self.filled(b'%'));
        let groups = [
            low.low_halves(percent),
            low.high_halves(percent),
            high.low_halves(percent),
            high.high_halves(percent),
        ];
        unrolled!(group in [0, 1, 2, 3, 4, 5, 6, 7] {
            if 4 * group < V::WIDTH {
                let Expansion { pattern, len } = &EXPANSIONS[(mask >> (4 * group)) as usize & 15];
                // SAFETY: a pattern is a lane long, and less than three times the width is written.
                unsafe {
                    groups[group % 4].store_shuffled(group / 4, pattern.as_ptr(), to);
                    to = to.add(*len);
                }
            }
        });
        to
    }

    #[inline(always)]
    unsafe fn store_contracted(self, mask: u64, mut to: *mut u8) -> *mut u8 {
        let groups = [self, self.high_halves(self)];
        unrolled!(group in [0, 1, 2, 3] {
            if 8 * group < V::WIDTH {
                let kept = (mask >> (8 * group)) as usize & 255;
                // SAFETY: the table is padded, and less than the width is written.
                unsafe {
                    groups[group % 2].store_shuffled(group / 2, CONTRACTIONS.as_ptr().add(kept).cast(), to);
                    to = to.add(kept.count_ones() as usize);
                }
            }
        });
        to
    }
}
