//! The loops for text that needs no escape, as most paths do not: copies that check as they go, and searches.
//!
//! Each function takes a register, as the proof that its instruction set is there.

use super::register::{LANE, STRIDE, Vector, low_bits};
use crate::buffer::Buffer;
use crate::error::Result;
use crate::percent::alphabet::{Alphabet, ByteSet, Escaping, Pairs};
use crate::percent::portable;
use crate::text::split_near;

/// How much of `len` bytes the next stride takes. It leaves nothing or at least half a stride.
#[inline(always)]
fn stride_len(len: usize) -> usize {
    if len > STRIDE { STRIDE / 2 } else { len }
}

/// Copies `input` through `map`, if all its bytes are in `plain` and there is room.
#[inline(always)]
fn copy<V: Vector>(plain: V, input: &[u8], out: &mut Buffer, map: impl Fn(V) -> V + Copy) -> bool {
    let len = input.len();
    let Some(to) = out.room_for(len.max(V::SHORTEST_STRIDE)) else { return false };
    // SAFETY: there is room for a block and for the input, no stride is too short, and the strides leave no gap.
    unsafe {
        if len < V::SHORTEST_STRIDE {
            let block = plain.load_tail(input);
            map(block).store(to);
            if block.outside(plain).mask().trailing_zeros() < len as u32 {
                return false;
            }
        } else {
            let mut at = 0;
            while {
                let step = stride_len(len - at);
                if !plain.copy_stride(input.as_ptr().add(at), to.add(at), step, map) {
                    return false;
                }
                at += step;
                at < len
            } {}
        }
        out.advance(len);
    }
    true
}

#[inline(always)]
fn copy_swapping<V: Vector>(plain: V, input: &[u8], swap: &[u8; 2], out: &mut Buffer) -> bool {
    // For the narrow kernels, a second copy of the loop is not worth its size.
    if V::WIDTH > LANE && swap[0] == 0 {
        copy(plain, input, out, |block| block)
    } else {
        copy(
            plain,
            input,
            out,
            #[inline(always)]
            |block| block.swapped(swap),
        )
    }
}

/// The bytes that escaping leaves as they are, as the rows of a `ByteSet`.
#[inline(always)]
pub fn kept_set<V: Vector>(any: V, alphabet: &Alphabet, escaping: &Escaping) -> V {
    any.table(&escaping.keep.0).or(any.table(&alphabet.separators.0)).and_not(any.table(&alphabet.stop.0))
}

#[inline(always)]
pub fn escape<V: Vector>(any: V, input: &[u8], alphabet: &Alphabet, escaping: &Escaping, out: &mut Buffer) -> bool {
    copy_swapping(kept_set(any, alphabet, escaping), input, &alphabet.swap, out)
}

#[inline(always)]
pub fn unescape<V: Vector>(any: V, input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> bool {
    let plain = any.table(&const { ByteSet::ALL.without(b"%") }.0).and_not(any.table(&alphabet.stop.0));
    copy_swapping(plain, input, &alphabet.swap, out)
}

#[inline(always)]
pub fn lower_ascii<'a, V: Vector>(any: V, input: &'a [u8], swap: [u8; 2], out: &mut Buffer) -> Result<&'a [u8]> {
    let ascii = any.table(&const { ByteSet::ALL.without(b"\0") }.0);
    let upper = any.table(&const { ByteSet::of(b"ABCDEFGHIJKLMNOPQRSTUVWXYZ") }.0);
    let is_done = copy(
        ascii,
        input,
        out,
        #[inline(always)]
        |block| block.or(any.filled(0x20).and_not(block.outside(upper))).swapped(&swap),
    );
    if is_done { Ok(split_near(input, input.len()).1) } else { portable::lower_ascii(input, swap, out) }
}

/// Whether `test` is not zero for some byte of `input` together with the next.
#[inline(always)]
fn any_pair<V: Vector>(any: V, input: &[u8], test: impl Fn(V, V) -> V + Copy) -> bool {
    if input.len() <= V::SHORTEST_STRIDE {
        // SAFETY: an input that is a block long has a block.
        let block = if input.len() == V::WIDTH { unsafe { any.load(input.as_ptr()) } } else { any.load_tail(input) };
        let hits = !test(block, block.ahead(block)[0]).is(0).mask();
        return (hits.trailing_zeros() as usize) < input.len().saturating_sub(1);
    }
    let mut rest = input;
    while rest.len() > 1 {
        let len = stride_len(rest.len() - 1);
        // SAFETY: no stride is too short, and a byte follows each.
        if unsafe { any.pairs_in_stride(rest.as_ptr(), len, test) } {
            return true;
        }
        rest = split_near(rest, len).1;
    }
    false
}

#[inline(always)]
pub fn has_pair<V: Vector>(any: V, input: &[u8], pairs: &Pairs) -> bool {
    let (set, high) = (any.table(&pairs.ascii.0), any.filled(u8::from(pairs.non_ascii) << 7));
    any_pair(
        any,
        input,
        #[inline(always)]
        |first, second| first.hits(set).or(first.and(high)).min(second.hits(set).or(second.and(high))),
    )
}

#[inline(always)]
pub fn has_mark<V: Vector>(any: V, input: &[u8], marks: &ByteSet) -> bool {
    let set = any.table(&marks.0);
    input.last().is_some_and(|&last| marks.contains(last))
        || any_pair(
            any,
            input,
            #[inline(always)]
            |first, second| first.hits(set).or(first.is(b'/').and(second.is(b'.'))),
        )
}

#[inline(always)]
pub fn span<V: Vector>(any: V, input: &[u8], set: &ByteSet) -> usize {
    let (set, mut at) = (any.table(&set.0), 0);
    loop {
        let block = match input.len().checked_sub(V::WIDTH) {
            // The last block is moved back to end with the input, so that it needs no padding.
            Some(last) => {
                at = last.min(at);
                // SAFETY: the block ends inside the input.
                unsafe { any.load(input.as_ptr().add(at)) }
            }
            None => any.load_tail(input),
        };
        let found = !block.outside(set).mask() & low_bits(V::WIDTH);
        if found != 0 || at + V::WIDTH >= input.len() {
            return input.len().min(at + found.trailing_zeros() as usize);
        }
        at += V::WIDTH;
    }
}
