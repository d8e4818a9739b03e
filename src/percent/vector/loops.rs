//! The vector loops, written once for every instruction set.
//!
//! Most paths are short and need no escape, so work starts with a plain copy that checks as it goes.
//! Anything else goes to a loop that has no branch on single bytes. Before a block that holds a stop
//! or might not fit, and for text of a doubtful encoding, the portable code takes over.
//!
//! Each function takes a register, as the proof that its instruction set is there.

use super::register::{LANE, STRIDE, Vector, low_bits};
use crate::buffer::Buffer;
use crate::error::Result;
use crate::percent::alphabet::{Alphabet, ByteSet, Encoding, Escaping, NonAscii, Pairs};
use crate::percent::portable;
use crate::text::{Cut, split_near};

#[inline(always)]
fn swapped<V: Vector>(block: V, [from, to]: [u8; 2]) -> V {
    block.is(from).select(block.filled(to), block)
}

/// Copies `input` through `map`, if it is one stride of bytes that are all in `plain`.
#[inline(always)]
fn copy_plain<V: Vector>(plain: V, input: &[u8], out: &mut Buffer, map: impl Fn(V) -> V) -> bool {
    if !(V::SHORTEST_STRIDE..=STRIDE).contains(&input.len()) {
        return false;
    }
    let Some(to) = out.room_for(input.len()) else { return false };
    // SAFETY: the length is in range, and the output is as long as the input, which then fills it.
    unsafe {
        let is_plain = plain.copy_stride(input.as_ptr(), to, input.len(), map);
        if is_plain {
            out.advance(input.len());
        }
        is_plain
    }
}

#[inline(always)]
fn copy_swapping<V: Vector>(plain: V, input: &[u8], swap: [u8; 2], out: &mut Buffer) -> bool {
    // For the narrow kernels, a second copy of the loop is not worth its size.
    if V::WIDTH > LANE && swap[0] == 0 {
        copy_plain(
            plain,
            input,
            out,
            #[inline(always)]
            |block| block,
        )
    } else {
        copy_plain(
            plain,
            input,
            out,
            #[inline(always)]
            |block| swapped(block, swap),
        )
    }
}

#[inline(always)]
fn kept_set<V: Vector>(any: V, alphabet: &Alphabet, escaping: &Escaping) -> V {
    any.table(&escaping.keep.0).or(any.table(&alphabet.separators.0)).and_not(any.table(&alphabet.stop.0))
}

#[inline(always)]
pub fn escape_plain<V: Vector>(
    any: V,
    input: &[u8],
    alphabet: &Alphabet,
    escaping: &Escaping,
    out: &mut Buffer,
) -> bool {
    copy_swapping(kept_set(any, alphabet, escaping), input, alphabet.swap, out)
}

#[inline(always)]
pub fn unescape_plain<V: Vector>(any: V, input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> bool {
    let plain = any.table(&const { ByteSet::ALL.without(b"%") }.0).and_not(any.table(&alphabet.stop.0));
    copy_swapping(plain, input, alphabet.swap, out)
}

#[inline(always)]
pub fn lower_ascii<'a, V: Vector>(any: V, input: &'a [u8], swap: [u8; 2], out: &mut Buffer) -> Result<&'a [u8]> {
    let (ascii, upper) = (
        any.table(&const { ByteSet::ALL.without(b"\0") }.0),
        any.table(&const { ByteSet::of(b"ABCDEFGHIJKLMNOPQRSTUVWXYZ") }.0),
    );
    let mut rest = input;
    while !rest.is_empty() {
        // Half a stride is left for the next step, so that the last is never too short.
        let (stride, after) = split_near(rest, if rest.len() > STRIDE { STRIDE / 2 } else { STRIDE });
        if !copy_plain(
            ascii,
            stride,
            out,
            #[inline(always)]
            |block| swapped(block.or(any.filled(0x20).and_not(block.outside(upper))), swap),
        ) {
            return portable::lower_ascii(rest, swap, out);
        }
        rest = after;
    }
    Ok(rest)
}

#[inline(always)]
pub fn has_pair<V: Vector>(any: V, input: &[u8], set: &Pairs) -> bool {
    if input.len() <= V::SHORTEST_STRIDE {
        return portable::has_pair(input, set);
    }
    let (firsts, seconds) = (any.table(&set.first.0), any.table(&set.second.0));
    let high = any.filled(u8::from(set.non_ascii) << 7);
    let mut rest = input;
    while rest.len() > 1 {
        let len = if rest.len() - 1 > STRIDE { STRIDE / 2 } else { rest.len() - 1 };
        // SAFETY: a step leaves half a stride or nothing, so `len` is in range, and a byte follows.
        if unsafe {
            any.pairs_in_stride(
                rest.as_ptr(),
                len,
                #[inline(always)]
                |first, second| first.hits(firsts).or(first.and(high)).min(second.hits(seconds).or(second.and(high))),
            )
        } {
            return true;
        }
        rest = split_near(rest, len).1;
    }
    false
}

#[inline(always)]
pub fn span<V: Vector>(any: V, input: &[u8], set: &ByteSet) -> usize {
    if input.len() < V::SHORTEST {
        return portable::span(input, set);
    }
    let (set, mut at) = (any.table(&set.0), 0);
    while at < input.len() {
        // The last block is moved back to end with the input, so that it needs no padding.
        let start = at.min(input.len().saturating_sub(V::WIDTH));
        // SAFETY: the input is not too short.
        let found = !unsafe { any.load_padded(input, start) }.outside(set).mask() & low_bits(V::WIDTH);
        if found != 0 {
            return input.len().min(start + found.trailing_zeros() as usize);
        }
        at += V::WIDTH;
    }
    input.len()
}

#[inline(always)]
pub fn escape_any<V: Vector>(
    any: V,
    input: &[u8],
    alphabet: &Alphabet,
    escaping: &Escaping,
    out: &mut Buffer,
) -> Result {
    if input.len() < V::SHORTEST {
        return portable::escape(input, alphabet, escaping, out, 0);
    }
    let (kept, stop) = (kept_set(any, alphabet, escaping), any.table(&alphabet.stop.0));
    let digits = any.table(if escaping.lower_case_hex { b"0123456789abcdef" } else { b"0123456789ABCDEF" });
    let kept_high = any.filled(if escaping.non_ascii == NonAscii::Escape { 0 } else { 0x80 });
    let (spare, mut at, mut written, mut high) = (out.spare(), 0, 0, any.filled(0));

    while at < input.len() && spare.len() - written >= 4 * V::WIDTH {
        let count = V::WIDTH.min(input.len() - at);
        // SAFETY: the input is not too short.
        let block = unsafe { any.load_padded(input, at) };
        if !block.outside(stop).mask() & low_bits(count) != 0 {
            break;
        }
        high = high.or(block);
        let escaped = block.hits(kept).or(block.and(kept_high)).is(0);
        let mask = escaped.mask() & low_bits(count);
        let first = escaped.select(any.filled(b'%'), swapped(block, alphabet.swap));
        let (upper, lower) = (digits.lookup(block.high_nibbles()), digits.lookup(block.and(any.filled(15))));
        // SAFETY: the loop's condition leaves the room.
        unsafe { first.store_expanded(upper, lower, mask, spare.as_mut_ptr().add(written).cast()) };
        written += count + 2 * mask.count_ones() as usize;
        at += count;
    }

    // Keeping only valid text needs whole characters: such work is done entirely, or not at all.
    let all_or_nothing = escaping.non_ascii == NonAscii::KeepValid;
    let must_be_utf8 = (all_or_nothing || alphabet.encoding != Encoding::Bytes) && high.mask() != 0;
    let is_sound = !must_be_utf8 || is_utf8(any, input) && !(all_or_nothing && portable::has_disturbance(input));
    let done = at == input.len() && is_sound;
    if all_or_nothing && !done {
        return portable::escape(input, alphabet, escaping, out, 0);
    }
    // SAFETY: the stores leave no gap.
    unsafe { out.advance(written) };
    if done { Ok(()) } else { portable::escape(input, alphabet, escaping, out, at) }
}

/// The value of each hex digit, and a byte above 127 for anything else.
#[inline(always)]
fn digit_values<V: Vector>(block: V) -> V {
    let letters = block.table(&[0, 0, 0, 0, 9, 0, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    let values = block.and(block.filled(15)).add(letters.lookup(block.high_nibbles()));
    values.or(block.outside(block.table(&const { ByteSet::of(b"0123456789ABCDEFabcdef") }.0)))
}

/// `mask` moved up by `places`: the bits that stay in the block, and those that pass to the next.
#[inline(always)]
fn moved<V: Vector>(mask: u64, places: usize) -> (u64, u64) {
    ((mask << places) & low_bits(V::WIDTH), mask >> (V::WIDTH - places))
}

#[inline(always)]
pub fn unescape_any<V: Vector>(any: V, input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Result {
    if input.len() < V::SHORTEST {
        return portable::unescape(input, alphabet, out, 0, out.len());
    }
    // SAFETY: the input is not too short.
    let mut block = unsafe { any.load_padded(input, 0) };
    let mut values = digit_values(block);
    let (stop, stop_escaped) = (any.table(&alphabet.stop.0), any.table(&alphabet.stop_escaped.0));
    let sixteens = any.table(&[0, 16, 32, 48, 64, 80, 96, 112, 128, 144, 160, 176, 192, 208, 224, 240]);
    let (start, spare) = (out.len(), out.spare());
    // `carried` marks the digits that belong to an escape of the block before.
    let (mut at, mut written, mut high, mut carried) = (0, 0, any.filled(0), 0);

    while at < input.len() && spare.len() - written >= V::WIDTH + LANE {
        let present = low_bits(V::WIDTH.min(input.len() - at));
        // SAFETY: as above.
        let next = unsafe { any.load_padded(input, at + V::WIDTH) };
        let next_values = digit_values(next);
        let [upper, lower] = values.ahead(next_values);
        let escapes = block.is(b'%').and_not(upper.or(lower).at_least(0x80));
        let bytes = escapes.select(sixteens.lookup(upper).or(lower), block);
        let stops = escapes.select(stop_escaped.lookup(bytes), stop.lookup(bytes));
        if !stops.and(bytes.row_bits()).is(0).mask() & present != 0 {
            break;
        }
        // An escape starts with `%`, which is never swapped.
        let bytes = block.is(alphabet.swap[0]).select(any.filled(alphabet.swap[1]), bytes);
        high = high.or(bytes);
        let (first_digits, second_digits) = (moved::<V>(escapes.mask(), 1), moved::<V>(escapes.mask(), 2));
        let mask = present & !(first_digits.0 | second_digits.0 | carried);
        // SAFETY: the loop's condition leaves the room.
        unsafe { bytes.store_contracted(mask, spare.as_mut_ptr().add(written).cast()) };
        written += mask.count_ones() as usize;
        (block, values, carried) = (next, next_values, first_digits.1 | second_digits.1);
        at += V::WIDTH;
    }

    // SAFETY: the stores leave no gap.
    unsafe { out.advance(written) };
    if at >= input.len() && (alphabet.encoding == Encoding::Bytes || high.mask() == 0 || is_utf8(any, out.tail(start)?))
    {
        return Ok(());
    }
    portable::unescape(input, alphabet, out, input.len().min(at + carried.count_ones() as usize), start)
}

/// False may also mean that the text is too short to tell.
#[inline(always)]
fn is_utf8<V: Vector>(any: V, text: &[u8]) -> bool {
    // Each fault shows in a pair of bytes. It has a bit here, which three tables all have for that pair: by
    // the first byte's two nibbles, and by the second's upper one.
    const OVERLONG_2: u8 = 1;
    const OVERLONG_3: u8 = 2;
    const SURROGATE: u8 = 4;
    const OVERLONG_4: u8 = 8;
    const PAST_F4: u8 = 16;
    const ABOVE_F4: u8 = 32;
    const BY_UPPER: [u8; LANE] = {
        let mut table = [0; LANE];
        (table[0xC], table[0xE], table[0xF]) = (OVERLONG_2, OVERLONG_3 | SURROGATE, OVERLONG_4 | PAST_F4 | ABOVE_F4);
        table
    };
    const BY_LOWER: [u8; LANE] = {
        let mut table = [ABOVE_F4; LANE];
        (table[0], table[1], table[2], table[3]) = (OVERLONG_2 | OVERLONG_3 | OVERLONG_4, OVERLONG_2, 0, 0);
        (table[4], table[0xD]) = (PAST_F4, SURROGATE | ABOVE_F4);
        table
    };
    const BY_SECOND: [u8; LANE] = {
        let mut table = [OVERLONG_2 | ABOVE_F4; LANE];
        table[0x8] |= OVERLONG_3 | OVERLONG_4;
        table[0x9] |= OVERLONG_3 | PAST_F4;
        table[0xA] |= SURROGATE | PAST_F4;
        table[0xB] |= SURROGATE | PAST_F4;
        table
    };
    if text.len() < V::SHORTEST {
        return false;
    }
    // SAFETY: the text is not too short.
    let mut block = unsafe { any.load_padded(text, 0) };
    // `owed` marks the places where the block before wants continuation bytes.
    let (mut at, mut faults, mut misplaced, mut owed) = (0, any.filled(0), 0, 0);
    while at < text.len() {
        at += V::WIDTH;
        // SAFETY: as above.
        let next = unsafe { any.load_padded(text, at) };
        let first = any.table(&BY_UPPER).lookup(block.high_nibbles());
        let first = first.and(any.table(&BY_LOWER).lookup(block.and(any.filled(15))));
        faults = faults.or(first.and(any.table(&BY_SECOND).lookup(block.ahead(next)[0].high_nibbles())));
        let leads = block.at_least(0xC0).mask();
        let (second, third) = (moved::<V>(leads, 1), moved::<V>(block.at_least(0xE0).mask(), 2));
        let fourth = moved::<V>(block.at_least(0xF0).mask(), 3);
        misplaced |= (owed | second.0 | third.0 | fourth.0) ^ (block.mask() & !leads);
        (block, owed) = (next, second.1 | third.1 | fourth.1);
    }
    faults.is(0).mask() == low_bits(V::WIDTH) && misplaced | owed == 0
}
