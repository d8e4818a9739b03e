//! The loops for text with escapes. They have no branch on single bytes. Before a block that holds a stop or might
//! not fit, and for text of a doubtful encoding, the portable code takes over.
//!
//! Each function takes a register, as the proof that its instruction set is there.

use super::plain::kept_set;
use super::register::{Blocks, LANE, Vector, low_bits, moved};
use crate::buffer::Buffer;
use crate::error::Result;
use crate::percent::alphabet::{Alphabet, ByteSet, Encoding, Escaping, NonAscii};
use crate::percent::portable;
use crate::text::Cut;

#[inline(always)]
pub fn escape<V: Vector>(
    any: V,
    input: &[u8],
    alphabet: &Alphabet,
    escaping: &Escaping,
    out: &mut Buffer,
    is_utf8: impl Fn(&[u8]) -> bool,
) -> Result {
    let (kept, stop) = (kept_set(any, alphabet, escaping), any.table(&alphabet.stop.0));
    let digits = any.table(if escaping.lower_case_hex { b"0123456789abcdef" } else { b"0123456789ABCDEF" });
    let kept_high = any.filled(if escaping.non_ascii == NonAscii::Escape { 0 } else { 0x80 });
    let (spare, mut blocks) = (out.spare(), Blocks::of(any, input));
    let (room, mut at, mut written, mut high) = (spare.len().saturating_sub(4 * V::WIDTH), 0, 0, any.filled(0));

    while at < input.len() && written < room {
        let block = blocks.next();
        if block.outside(stop).mask() != low_bits(V::WIDTH) {
            break;
        }
        high = high.or(block);
        let escaped = block.hits(kept).or(block.and(kept_high)).is(0);
        let first = escaped.select(any.filled(b'%'), block.swapped(&alphabet.swap));
        let (upper, lower) = (digits.lookup(block.high_nibbles()), digits.lookup(block.and(any.filled(15))));
        // SAFETY: the loop's condition leaves the room.
        unsafe { first.store_expanded(upper, lower, escaped.mask(), spare.as_mut_ptr().add(written).cast()) };
        written += V::WIDTH + 2 * escaped.mask().count_ones() as usize;
        at += V::WIDTH;
    }
    let padding = at.saturating_sub(input.len());

    // Keeping only valid text needs whole characters: such work is done entirely, or not at all.
    let all_or_nothing = escaping.non_ascii == NonAscii::KeepValid;
    let must_be_utf8 = (all_or_nothing || alphabet.encoding != Encoding::Bytes) && high.mask() != 0;
    let is_sound = !must_be_utf8 || is_utf8(input) && !(all_or_nothing && portable::has_disturbance(input));
    let done = at >= input.len() && is_sound;
    if all_or_nothing && !done {
        return portable::escape(input, alphabet, escaping, out, 0);
    }
    // SAFETY: the stores leave no gap, and each byte of padding wrote at least one.
    unsafe { out.advance(written - padding) };
    if done { Ok(()) } else { portable::escape(input, alphabet, escaping, out, at - padding) }
}

/// The value of each hex digit, and a byte above 127 for anything else.
#[inline(always)]
fn digit_values<V: Vector>(block: V) -> V {
    let letters = block.table(&[0, 0, 0, 0, 9, 0, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    let values = block.and(block.filled(15)).add(letters.lookup(block.high_nibbles()));
    values.or(block.outside(block.table(&const { ByteSet::of(b"0123456789ABCDEFabcdef") }.0)))
}

#[inline(always)]
pub fn unescape<V: Vector>(
    any: V,
    input: &[u8],
    alphabet: &Alphabet,
    out: &mut Buffer,
    is_utf8: impl Fn(&[u8]) -> bool,
) -> Result {
    let (stop, stop_escaped) = (any.table(&alphabet.stop.0), any.table(&alphabet.stop_escaped.0));
    let sixteens = any.table(&[0, 16, 32, 48, 64, 80, 96, 112, 128, 144, 160, 176, 192, 208, 224, 240]);
    let (start, spare, mut blocks) = (out.len(), out.spare(), Blocks::of(any, input));
    let (room, mut block) = (spare.len().saturating_sub(V::WIDTH + LANE), blocks.next());
    // `carried` marks the digits that belong to an escape of the block before.
    let (mut at, mut written, mut high, mut carried, mut values) = (0, 0, any.filled(0), 0, digit_values(block));

    while at < input.len() && written < room {
        let next = blocks.next();
        let next_values = digit_values(next);
        let [upper, lower] = values.ahead(next_values);
        let escapes = block.is(b'%').and_not(upper.or(lower).at_least(0x80));
        let bytes = escapes.select(sixteens.lookup(upper).or(lower), block);
        let stops = escapes.select(stop_escaped.lookup(bytes), stop.lookup(bytes));
        if stops.and(bytes.row_bits()).is(0).mask() != low_bits(V::WIDTH) {
            break;
        }
        // An escape starts with `%`, which is never swapped.
        let bytes = block.is(alphabet.swap[0]).select(any.filled(alphabet.swap[1]), bytes);
        high = high.or(bytes);
        let (first_digits, second_digits) = (moved::<V>(escapes.mask(), 1), moved::<V>(escapes.mask(), 2));
        let kept = low_bits(V::WIDTH) & !(first_digits.0 | second_digits.0 | carried);
        // SAFETY: the loop's condition leaves the room.
        unsafe { bytes.store_contracted(kept, spare.as_mut_ptr().add(written).cast()) };
        written += kept.count_ones() as usize;
        (block, values, carried) = (next, next_values, first_digits.1 | second_digits.1);
        at += V::WIDTH;
    }

    // SAFETY: the stores leave no gap, and each byte of padding wrote one.
    unsafe { out.advance(written - at.saturating_sub(input.len())) };
    if at >= input.len() && (alphabet.encoding == Encoding::Bytes || high.mask() == 0 || is_utf8(out.tail(start)?)) {
        return Ok(());
    }
    portable::unescape(input, alphabet, out, input.len().min(at + carried.count_ones() as usize), start)
}
