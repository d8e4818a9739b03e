//! The loops for text that needs no escape, as most paths do not: copies that check as they go, and searches.
//!
//! Each function takes a register, as the proof that its instruction set is there.

use super::register::{LANE, Vector};
use crate::buffer::Buffer;
use crate::error::Result;
use crate::percent::alphabet::{Alphabet, ByteSet, Escaping, Needles};
use crate::percent::portable;
use crate::text::split_near;

/// Whether one stride takes `input`, as it takes most paths.
#[inline(always)]
pub fn is_usual<V: Vector>(input: &[u8]) -> bool {
    (V::SHORTEST_STRIDE..=V::STRIDE).contains(&input.len())
}

/// Copies `input` through `map`, if it is usual, `test` is zero for none of its bytes, and there is room.
#[inline(always)]
fn copy_usual<V: Vector>(
    any: V,
    input: &[u8],
    out: &mut Buffer,
    test: impl Fn(V) -> V,
    map: impl Fn(V) -> V,
) -> bool {
    let Some(to) = out.room_for(input.len()).filter(|_| is_usual::<V>(input)) else {
        return false;
    };
    // SAFETY: the length is in range, and the output is as long as the input, which then fills it.
    unsafe {
        let is_plain = any.copy_stride(input.as_ptr(), to, input.len(), test, map);
        if is_plain {
            out.advance(input.len());
        }
        is_plain
    }
}

/// Writes `input` through `map` after the text in `out`, a block at a time, if there is room. Returns how many of its
/// first bytes are written and in `plain`.
#[inline(always)]
fn write_blocks<V: Vector>(
    plain: V,
    input: &[u8],
    out: &mut Buffer,
    map: impl Fn(V) -> V,
) -> usize {
    let Some(to) = out.room_for(input.len().max(V::WIDTH)) else {
        return 0;
    };
    all_blocks(
        plain,
        input,
        #[inline(always)]
        |at, block| {
            // SAFETY: there is room for the input, and for a block.
            unsafe { map(block).store(to.add(at)) };
            block.outside(plain).mask()
        },
    )
}

/// Shows `find` the blocks of `input` with their places, until it marks a byte. Returns that byte's place, or the
/// length. The last block is moved back to end with the input, unless that is shorter than a block.
#[inline(always)]
fn all_blocks<V: Vector>(any: V, input: &[u8], find: impl Fn(usize, V) -> u64) -> usize {
    let Some(last) = input.len().checked_sub(V::WIDTH) else {
        return input
            .len()
            .min(find(0, any.load_tail(input)).trailing_zeros() as usize);
    };
    let mut at = 0;
    loop {
        // SAFETY: the block ends inside the input.
        match find(at, unsafe { any.load(input.as_ptr().add(at)) }) {
            0 if at == last => return input.len(),
            0 => at = last.min(at + V::WIDTH),
            found => return at + found.trailing_zeros() as usize,
        }
    }
}

/// Copies a usual `input` with `swap`, if all its bytes are in `plain`.
#[inline(always)]
fn copy<V: Vector>(plain: V, input: &[u8], swap: &[u8; 2], out: &mut Buffer) -> bool {
    copy_usual(
        plain,
        input,
        out,
        #[inline(always)]
        |block| block.hits(plain),
        #[inline(always)]
        |block| block.swapped(swap),
    )
}

/// Escapes a usual `input`, if it needs no escape. The wide kernels have a second loop for text with no swap.
#[inline(always)]
pub fn escape<V: Vector>(
    any: V,
    input: &[u8],
    alphabet: &Alphabet,
    escaping: &Escaping,
    out: &mut Buffer,
) -> bool {
    let kept = kept_set(any, alphabet, escaping);
    if V::WIDTH == LANE || alphabet.swap[0] != 0 {
        return copy(kept, input, &alphabet.swap, out);
    }
    copy_usual(
        any,
        input,
        out,
        #[inline(always)]
        |block| block.hits(kept),
        |block| block,
    )
}

/// Unescapes a usual `input`, if it has no escape. The wide kernels have a second loop for few stops.
#[inline(always)]
pub fn unescape<V: Vector>(any: V, input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> bool {
    let Some(needles) = alphabet.needles.as_ref().filter(|_| V::WIDTH > LANE) else {
        return copy(literal_set(any, alphabet), input, &alphabet.swap, out);
    };
    copy_usual(
        any,
        input,
        out,
        #[inline(always)]
        |block| any.table(&needles.0).lookup(block).xor(block),
        |block| block,
    )
}

/// [`copy`], for any length.
#[inline(always)]
pub fn copy_unusual<V: Vector>(plain: V, input: &[u8], swap: &[u8; 2], out: &mut Buffer) -> bool {
    let done = write_blocks(
        plain,
        input,
        out,
        #[inline(always)]
        |block| block.swapped(swap),
    );
    if done == input.len() {
        // SAFETY: that many bytes are written.
        unsafe { out.advance(done) };
    }
    done == input.len()
}

/// The bytes that escaping leaves as they are, as the rows of a `ByteSet`.
#[inline(always)]
pub fn kept_set<V: Vector>(any: V, alphabet: &Alphabet, escaping: &Escaping) -> V {
    any.table(&escaping.keep.0)
        .or(any.table(&alphabet.separators.0))
        .and_not(any.table(&alphabet.stop.0))
}

/// The bytes that unescaping leaves as they are.
#[inline(always)]
pub fn literal_set<V: Vector>(any: V, alphabet: &Alphabet) -> V {
    any.table(&const { ByteSet::ALL.without(b"%") }.0)
        .and_not(any.table(&alphabet.stop.0))
}

#[inline(always)]
pub fn lower_ascii<'a, V: Vector>(
    any: V,
    input: &'a [u8],
    swap: [u8; 2],
    out: &mut Buffer,
) -> Result<&'a [u8]> {
    let ascii = any.table(&const { ByteSet::ALL.without(b"\0") }.0);
    let upper = any.table(&const { ByteSet::of(b"ABCDEFGHIJKLMNOPQRSTUVWXYZ") }.0);
    let done = write_blocks(
        ascii,
        input,
        out,
        #[inline(always)]
        |block| {
            block
                .or(any.filled(0x20).and_not(block.outside(upper)))
                .swapped(&swap)
        },
    );
    // SAFETY: that many bytes are written.
    unsafe { out.advance(done) };
    match split_near(input, done).1 {
        rest @ [] => Ok(rest),
        rest => portable::lower_ascii(rest, swap, out),
    }
}

/// Whether the comparison `test` holds for some byte of `input` together with the next.
#[inline(always)]
fn any_pair<V: Vector>(any: V, input: &[u8], test: impl Fn(V, V) -> V + Copy) -> bool {
    if input.len() <= V::SHORTEST_STRIDE {
        // SAFETY: an input that is a block long has a block.
        let block = if input.len() == V::WIDTH {
            unsafe { any.load(input.as_ptr()) }
        } else {
            any.load_tail(input)
        };
        let hits = test(block.behind(block)[0], block).mask() & !1;
        return (hits.trailing_zeros() as usize) < input.len();
    }
    let mut rest = input;
    while rest.len() > 1 {
        // A step leaves nothing, or at least half a stride.
        let len = if rest.len() - 1 > V::STRIDE {
            V::STRIDE / 2
        } else {
            rest.len() - 1
        };
        // SAFETY: no stride is too short, and a byte follows each.
        if unsafe { any.pairs_in_stride(rest.as_ptr(), len, test) } {
            return true;
        }
        rest = split_near(rest, len).1;
    }
    false
}

#[inline(always)]
pub fn has_pair<V: Vector>(any: V, input: &[u8], set: &Needles) -> bool {
    let set = any.table(&set.0);
    any_pair(
        any,
        input,
        #[inline(always)]
        |first, second| first.is_among(set).and(second.is_among(set)),
    )
}

#[inline(always)]
pub fn has_mark<V: Vector>(any: V, input: &[u8], set: &Needles) -> bool {
    let set = any.table(&set.0);
    any_pair(
        any,
        input,
        #[inline(always)]
        |first, second| {
            let is_escaped_dot = first
                .is(b'2')
                .and(second.or(any.filled(b'e' - b'E')).is(b'e'));
            second
                .is_among(set)
                .or(first.is(b'.').and(second.is(b'/')))
                .or(is_escaped_dot)
        },
    )
}

#[inline(always)]
pub fn span<V: Vector>(any: V, input: &[u8], set: &Needles) -> usize {
    let set = any.table(&set.0);
    all_blocks(
        any,
        input,
        #[inline(always)]
        |_, block| block.is_among(set).mask(),
    )
}
