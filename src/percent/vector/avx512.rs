//! AVX-512 with VBMI2 (Ice Lake, Zen 4 and later): 64 bytes at a time. Masks take care of tails, and a
//! masked load does not touch the bytes that it leaves out.

use super::kernel::kernel;
use super::register::{LANE, Register, Vector, binary_methods, unrolled};
use core::arch::x86_64::*;

kernel!(
    Avx512,
    [
        "avx512bw",
        "avx512vbmi",
        "avx512vbmi2",
        "bmi1",
        "bmi2",
        "popcnt"
    ]
);

#[derive(Clone, Copy)]
struct Avx512(__m512i);

/// For each third of a block grown threefold, the source of each byte: an index below 64 is a byte's own,
/// and the others are its lower digit's.
static SPREADS: [[u8; 64]; 3] = {
    let (mut table, mut at) = ([[0; 64]; 3], 0);
    while at < 192 {
        table[at / 64][at % 64] = (at / 3 + if at % 3 == 1 { 0 } else { 64 }) as u8;
        at += 1;
    }
    table
};

impl Register for Avx512 {
    const WIDTH: usize = 64;

    binary_methods!(lookup: _mm512_shuffle_epi8, and: _mm512_and_si512, or: _mm512_or_si512, xor: _mm512_xor_si512);
    binary_methods!(add: _mm512_add_epi8, saturating_sub: _mm512_subs_epu8, min: _mm512_min_epu8);

    #[inline(always)]
    unsafe fn splat(byte: u8) -> Self {
        // SAFETY: the caller vouches for the instruction set.
        unsafe { Self(_mm512_set1_epi8(byte as i8)) }
    }

    #[inline(always)]
    fn table(self, table: &[u8; LANE]) -> Self {
        // SAFETY: `self` proves the instruction set, and the table is a lane long.
        unsafe {
            Self(_mm512_broadcast_i32x4(_mm_loadu_si128(
                table.as_ptr().cast(),
            )))
        }
    }

    #[inline(always)]
    fn and_not(self, other: Self) -> Self {
        // SAFETY: `self` proves the instruction set.
        unsafe { Self(_mm512_andnot_si512(other.0, self.0)) }
    }

    #[inline(always)]
    fn equals(self, other: Self) -> Self {
        // SAFETY: `self` proves the instruction set.
        unsafe { Self(_mm512_movm_epi8(_mm512_cmpeq_epi8_mask(self.0, other.0))) }
    }

    #[inline(always)]
    fn exceeds(self, other: Self) -> Self {
        // SAFETY: `self` proves the instruction set.
        unsafe { Self(_mm512_movm_epi8(_mm512_cmpgt_epi8_mask(self.0, other.0))) }
    }

    #[inline(always)]
    fn high_nibbles(self) -> Self {
        // SAFETY: `self` proves the instruction set.
        unsafe { Self(_mm512_srli_epi16::<4>(self.0)).and(self.filled(15)) }
    }

    #[inline(always)]
    fn mask(self) -> u64 {
        // SAFETY: `self` proves the instruction set.
        unsafe { _mm512_movepi8_mask(self.0) }
    }

    #[inline(always)]
    fn behind(self, previous: Self) -> [Self; 3] {
        // SAFETY: `self` proves the instruction set.
        unsafe {
            let lanes_before = _mm512_alignr_epi32::<12>(self.0, previous.0);
            [
                Self(_mm512_alignr_epi8::<15>(self.0, lanes_before)),
                Self(_mm512_alignr_epi8::<14>(self.0, lanes_before)),
                Self(_mm512_alignr_epi8::<13>(self.0, lanes_before)),
            ]
        }
    }

    #[inline(always)]
    fn select(self, yes: Self, no: Self) -> Self {
        // SAFETY: `self` proves the instruction set.
        unsafe { Self(_mm512_mask_blend_epi8(self.mask(), no.0, yes.0)) }
    }
}

impl Avx512 {
    /// The bits for the first `count` bytes of a block. The count is at most 255.
    #[inline(always)]
    fn first(self, count: usize) -> u64 {
        // SAFETY: `self` proves the instruction set.
        unsafe { _bzhi_u64(u64::MAX, count as u32) }
    }

    /// # Safety
    /// The bytes at `from` that `mask` picks are readable.
    #[inline(always)]
    unsafe fn load_masked(self, mask: u64, from: *const u8) -> Self {
        // SAFETY: the caller vouches for the memory.
        unsafe { Self(_mm512_maskz_loadu_epi8(mask, from.cast())) }
    }

    /// The masks of the two blocks of a stride of `len` bytes.
    #[inline(always)]
    fn halves(self, len: usize) -> [u64; 2] {
        [self.first(len), self.first(len.saturating_sub(64))]
    }
}

impl Vector for Avx512 {
    const SHORTEST_STRIDE: usize = 0;

    #[inline(always)]
    unsafe fn load(self, from: *const u8) -> Self {
        // SAFETY: the caller vouches for the memory.
        unsafe { Self(_mm512_loadu_si512(from.cast())) }
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        // SAFETY: the caller vouches for the memory.
        unsafe { _mm512_storeu_si512(to.cast(), self.0) }
    }

    #[inline(always)]
    fn load_tail(self, input: &[u8]) -> Self {
        let tail = input.chunks_exact(Self::WIDTH).remainder();
        // SAFETY: the mask ends with the input.
        unsafe { self.load_masked(self.first(tail.len()), tail.as_ptr()) }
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
        let (masks, mut others) = (self.halves(len), 0);
        unrolled!(half in [0, 1] {
            // SAFETY: the masks cover `len` bytes.
            unsafe {
                let block = self.load_masked(masks[half], from.wrapping_add(64 * half));
                others |= _mm512_mask_cmpeq_epi8_mask(masks[half], test(block).0, _mm512_setzero_si512());
                _mm512_mask_storeu_epi8(to.wrapping_add(64 * half).cast(), masks[half], map(block).0);
            }
        });
        others == 0
    }

    #[inline(always)]
    unsafe fn pairs_in_stride(
        self,
        from: *const u8,
        len: usize,
        test: impl Fn(Self, Self) -> Self,
    ) -> bool {
        let (masks, mut pairs) = (self.halves(len), 0);
        unrolled!(half in [0, 1] {
            let from = from.wrapping_add(64 * half);
            // SAFETY: the masks cover `len` bytes, and one more follows.
            let (first, second) = unsafe { (self.load_masked(masks[half], from), self.load_masked(masks[half], from.wrapping_add(1))) };
            pairs |= test(first, second).mask() & masks[half];
        });
        pairs != 0
    }

    #[inline(always)]
    unsafe fn store_expanded(self, lower: Self, mask: u64, mut to: *mut u8) -> *mut u8 {
        /// Every third bit, from bit 0.
        const THIRDS: u64 = 0x9249_2492_4924_9249;
        // SAFETY: `self` proves the instruction set, and the stores end within three blocks.
        unsafe {
            // An unwanted digit becomes zero, which no digit is. It stands in for the `%` too, until the end.
            let lower = _mm512_maskz_mov_epi8(mask, lower.0);
            unrolled!(third in [0, 1, 2] {
                let (percent_places, own_places) = (THIRDS << ((3 - third) % 3), THIRDS << ((4 - third) % 3));
                let bytes = _mm512_permutex2var_epi8(self.0, self.load(SPREADS[third].as_ptr()).0, lower);
                let kept = _mm512_test_epi8_mask(bytes, bytes) | own_places;
                to = Self(_mm512_mask_mov_epi8(bytes, percent_places, self.filled(b'%').0)).store_contracted(kept, to);
            });
        }
        to
    }

    #[inline(always)]
    unsafe fn store_contracted(self, mask: u64, to: *mut u8) -> *mut u8 {
        // SAFETY: the caller vouches for the memory.
        unsafe {
            // Zeroing the rest would do as well, but not in Bochs 2.7, which moves nothing if the mask is full.
            _mm512_storeu_si512(to.cast(), _mm512_mask_compress_epi8(self.0, mask, self.0));
            to.add(mask.count_ones() as usize)
        }
    }
}
