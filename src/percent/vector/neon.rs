//! NEON: 16 bytes at a time.

use super::kernel::kernel;
use super::lanes::Lanes;
use super::register::{LANE, Register, binary_methods};
use core::arch::aarch64::*;

kernel!(Neon, ["neon"]);

#[derive(Clone, Copy)]
struct Neon(uint8x16_t);

impl Register for Neon {
    const WIDTH: usize = 16;

    binary_methods!(and: vandq_u8, and_not: vbicq_u8, or: vorrq_u8, xor: veorq_u8);
    binary_methods!(add: vaddq_u8, saturating_sub: vqsubq_u8, min: vminq_u8, equals: vceqq_u8, exceeds: vcgtq_u8);

    #[inline(always)]
    unsafe fn splat(byte: u8) -> Self {
        // SAFETY: the caller vouches for the instruction set.
        unsafe { Self(vdupq_n_u8(byte)) }
    }

    #[inline(always)]
    fn table(self, table: &[u8; LANE]) -> Self {
        // SAFETY: `self` proves the instruction set, and the table is a lane long.
        unsafe { self.load_whole(table.as_ptr()) }
    }

    #[inline(always)]
    fn lookup(self, indices: Self) -> Self {
        // SAFETY: `self` proves the instruction set.
        unsafe { Self(vqtbl1q_u8(self.0, indices.and(self.filled(0x8F)).0)) }
    }

    #[inline(always)]
    fn high_nibbles(self) -> Self {
        // SAFETY: `self` proves the instruction set.
        unsafe { Self(vshrq_n_u8::<4>(self.0)) }
    }

    #[inline(always)]
    fn mask(self) -> u64 {
        // SAFETY: `self` proves the instruction set.
        unsafe {
            let weights = self.table(&[1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128]);
            let bits = vandq_u8(vcltzq_s8(vreinterpretq_s8_u8(self.0)), weights.0);
            u64::from(vaddv_u8(vget_low_u8(bits))) | u64::from(vaddv_u8(vget_high_u8(bits))) << 8
        }
    }

    #[inline(always)]
    fn behind(self, previous: Self) -> [Self; 3] {
        // SAFETY: `self` proves the instruction set.
        unsafe {
            [
                Self(vextq_u8::<15>(previous.0, self.0)),
                Self(vextq_u8::<14>(previous.0, self.0)),
                Self(vextq_u8::<13>(previous.0, self.0)),
            ]
        }
    }
}

impl Lanes for Neon {
    binary_methods!(zip_low: vzip1q_u8, zip_high: vzip2q_u8);

    #[inline(always)]
    unsafe fn load_whole(self, from: *const u8) -> Self {
        // SAFETY: the caller vouches for the memory.
        unsafe { Self(vld1q_u8(from)) }
    }

    #[inline(always)]
    unsafe fn load_lanes(self, from: impl Fn(usize) -> *const u8) -> Self {
        // SAFETY: the caller vouches for the memory.
        unsafe { self.load_whole(from(0)) }
    }

    #[inline(always)]
    fn of_words(self, [low, high]: [u64; 2]) -> Self {
        // SAFETY: `self` proves the instruction set.
        unsafe { Self(vcombine_u8(vcreate_u8(low), vcreate_u8(high))) }
    }

    #[inline(always)]
    unsafe fn store_whole(self, to: *mut u8) {
        // SAFETY: the caller vouches for the memory.
        unsafe { vst1q_u8(to, self.0) }
    }

    #[inline(always)]
    unsafe fn store_shuffled(self, _lane: usize, pattern: *const u8, to: *mut u8) {
        // SAFETY: the caller vouches for the memory.
        unsafe { vst1q_u8(to, vqtbl1q_u8(self.0, vld1q_u8(pattern))) }
    }

    #[inline(always)]
    fn low_halves(self, other: Self) -> Self {
        // SAFETY: `self` proves the instruction set.
        unsafe { Self(vcombine_u8(vget_low_u8(self.0), vget_low_u8(other.0))) }
    }

    #[inline(always)]
    fn high_halves(self, other: Self) -> Self {
        // SAFETY: `self` proves the instruction set.
        unsafe { Self(vcombine_u8(vget_high_u8(self.0), vget_high_u8(other.0))) }
    }
}
