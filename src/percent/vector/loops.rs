//! The vector loops, written once for every instruction set.
//!
//! Most paths need no escape, so work starts with a plain copy that checks as it goes. At the first
//! stride with anything else in it, a dense loop takes over, which has no branch on single bytes.
//! No load reaches outside the input: a tail is read by moving the load back until it fits.
//!
//! Each function here asks that the processor has `V`'s instruction set.

use super::Progress;
use super::lanes::{LANE, Vector};
use crate::buffer::Buffer;
use crate::percent::{Alphabet, ByteSet, Encoding, Escaping, NonAscii};

/// Registers per step of the plain loops. Most paths fit one step, so their length costs no branch.
const STRIDE: usize = 4;

/// Read at offset `n`, a shuffle that moves a lane down by `n` bytes and fills it with zeros.
static SHIFTS: [u8; 2 * LANE] = {
    let (mut table, mut at) = ([0x80; 2 * LANE], 0);
    while at < LANE {
        table[at] = at as u8;
        at += 1;
    }
    table
};

/// For each four-bit mask, a shuffle of four groups `byte, high digit, low digit, unused` that keeps
/// the digits where the mask has a bit.
static EXPANSIONS: [[u8; LANE]; 16] = {
    let (mut table, mut mask) = ([[0; LANE]; 16], 0);
    while mask < 16 {
        let (mut from, mut to) = (0, 0);
        while from < LANE {
            if from % 4 == 0 || from % 4 < 3 && mask >> (from / 4) & 1 == 1 {
                table[mask][to] = from as u8;
                to += 1;
            }
            from += 1;
        }
        mask += 1;
    }
    table
};

/// For each half of a lane and each eight-bit mask, eight bytes of a shuffle that keeps the masked
/// bytes. The last entry is padding, as shuffles are loaded 16 bytes at a time.
static CONTRACTIONS: [[u8; 8]; 513] = {
    let (mut table, mut entry) = ([[0; 8]; 513], 0);
    while entry < 512 {
        let (mut from, mut to) = (0, 0);
        while from < 8 {
            if entry >> from & 1 == 1 {
                table[entry][to] = (from + entry / 256 * 8) as u8;
                to += 1;
            }
            from += 1;
        }
        entry += 1;
    }
    table
};

/// The block of `input` at `at`, with zeros past the end.
///
/// # Safety
/// `input` is at least a lane long.
#[inline(always)]
unsafe fn load_padded<V: Vector>(input: &[u8], at: usize) -> V {
    let last = input.len() - LANE;
    // SAFETY: each lane starts at or before `last`, and each shift is at most a lane.
    unsafe {
        let lanes = V::load_lanes(|lane| input.as_ptr().add((at + lane * LANE).min(last)));
        let shift = |lane: usize| (at + lane * LANE).saturating_sub(last).min(LANE);
        lanes.lookup(V::load_lanes(|lane| SHIFTS.as_ptr().add(shift(lane))))
    }
}

/// The lowest `count` bits, for a count of at most 32.
#[inline(always)]
fn low_bits(count: usize) -> u32 {
    ((1u64 << count) - 1) as u32
}

#[inline(always)]
fn swapped<V: Vector>(block: V, [from, to]: [u8; 2]) -> V {
    block.xor(block.is(from).and(block.filled(from ^ to)))
}

/// Copies strides for as long as all their bytes are in `plain`.
#[inline(always)]
fn copy_plain<V: Vector>(input: &[u8], plain: V, swap: [u8; 2], out: &mut Buffer) -> Progress {
    let spare = out.spare();
    if input.len() < V::WIDTH || spare.len() < input.len() {
        return Progress::NONE;
    }
    let (to, last) = (spare.as_mut_ptr().cast::<u8>(), input.len() - V::WIDTH);
    let mut at = 0;
    loop {
        let mut least = plain.filled(0xFF);
        for step in 0..STRIDE {
            let offset = (at + step * V::WIDTH).min(last);
            // SAFETY: the block ends inside the input, and the output is as long.
            unsafe {
                let block = V::load(input.as_ptr().add(offset));
                least = least.min(block.hits(plain));
                swapped(block, swap).store(to.add(offset));
            }
        }
        let (written, progress) = if least.is(0).mask() != 0 {
            (at, Progress(at))
        } else if at + STRIDE * V::WIDTH >= input.len() {
            (input.len(), Progress::DONE)
        } else {
            at += STRIDE * V::WIDTH;
            continue;
        };
        // SAFETY: the blocks so far cover these bytes.
        unsafe { out.advance(written) };
        return progress;
    }
}

#[inline(always)]
fn kept_set<V: Vector>(any: V, alphabet: &Alphabet, escaping: &Escaping) -> V {
    any.table(&escaping.keep.0).or(any.table(&alphabet.separators.0)).and_not(any.table(&alphabet.stop.0))
}

#[inline(always)]
pub unsafe fn escape_plain<V: Vector>(
    input: &[u8],
    alphabet: &Alphabet,
    escaping: &Escaping,
    out: &mut Buffer,
) -> Progress {
    // SAFETY: the caller has the instruction set.
    let any = unsafe { V::splat(0) };
    copy_plain(input, kept_set(any, alphabet, escaping), alphabet.swap, out)
}

#[inline(always)]
pub unsafe fn unescape_plain<V: Vector>(input: &[u8], alphabet: &Alphabet, out: &mut Buffer) -> Progress {
    // SAFETY: the caller has the instruction set.
    let any = unsafe { V::splat(0) };
    let plain = any.table(&const { ByteSet::ALL.without(b"%") }.0).and_not(any.table(&alphabet.stop.0));
    copy_plain(input, plain, alphabet.swap, out)
}

/// Escapes `input` from `at` on. What comes before is ASCII.
#[inline(always)]
pub unsafe fn escape_dense<V: Vector>(
    input: &[u8],
    mut at: usize,
    alphabet: &Alphabet,
    escaping: &Escaping,
    out: &mut Buffer,
) -> Progress {
    if input.len() < LANE {
        return Progress(at);
    }
    // SAFETY: the caller has the instruction set.
    let any = unsafe { V::splat(0) };
    let (kept, stop) = (kept_set(any, alphabet, escaping), any.table(&alphabet.stop.0));
    let digits = any.table(if escaping.lower_case_hex { b"0123456789abcdef" } else { b"0123456789ABCDEF" });
    let kept_high = any.filled(if escaping.non_ascii == NonAscii::Escape { 0 } else { 0xFF });
    // Keeping only valid text needs whole characters: such work is done entirely, or not at all.
    let all_or_nothing = escaping.non_ascii == NonAscii::KeepValid;
    let (start, spare) = (at, out.spare());
    let (mut written, mut high) = (0, 0);

    while at < input.len() && spare.len() - written >= 3 * V::WIDTH + LANE {
        let count = V::WIDTH.min(input.len() - at);
        // SAFETY: the input is at least a lane long.
        let block = unsafe { load_padded::<V>(input, at) };
        if !block.outside(stop).mask() & low_bits(count) != 0 {
            break;
        }
        high |= block.mask();
        let escaped = block.outside(kept).and_not(block.at_least(0x80).and(kept_high));
        let mask = escaped.mask() & low_bits(count);
        let first = escaped.select(any.filled(b'%'), swapped(block, alphabet.swap));
        let (upper, lower) = (digits.lookup(block.high_nibbles()), digits.lookup(block.and(any.filled(15))));
        let (even, odd) = (first.zip(lower), upper.zip(upper));
        let groups = [even[0].zip(odd[0]), even[1].zip(odd[1])];
        for group in 0..V::WIDTH / 4 {
            let offset = written + 4 * group + 2 * (mask & low_bits(4 * group)).count_ones() as usize;
            let pattern = EXPANSIONS[(mask >> (4 * group)) as usize & 15].as_ptr();
            // SAFETY: a block grows at most threefold, and there is room for that and a lane more.
            unsafe {
                groups[group / 2 % 2][group % 2].store_shuffled(
                    group / 4,
                    pattern,
                    spare.as_mut_ptr().add(offset).cast(),
                );
            }
        }
        written += count + 2 * mask.count_ones() as usize;
        at += count;
    }

    let must_be_utf8 = high != 0 && (all_or_nothing || alphabet.encoding != Encoding::Bytes);
    let done = at == input.len() && (!must_be_utf8 || is_utf8(any, input));
    if all_or_nothing && !done {
        return Progress(start);
    }
    // SAFETY: the groups' stores leave no gap.
    unsafe { out.advance(written) };
    if done { Progress::DONE } else { Progress(at) }
}

/// The value of each hex digit, and a byte above 127 for anything else.
#[inline(always)]
fn digit_values<V: Vector>(block: V) -> V {
    let letters = block.table(&[0, 0, 0, 0, 9, 0, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    let values = block.and(block.filled(15)).add(letters.lookup(block.high_nibbles()));
    values.or(block.outside(block.table(&const { ByteSet::of(b"0123456789ABCDEFabcdef") }.0)))
}

/// Unescapes `input` from `at` on. What comes before is ASCII.
#[inline(always)]
pub unsafe fn unescape_dense<V: Vector>(
    input: &[u8],
    mut at: usize,
    alphabet: &Alphabet,
    out: &mut Buffer,
) -> Progress {
    if input.len() < LANE {
        return Progress(at);
    }
    // SAFETY: the caller has the instruction set, and the input is at least a lane long.
    let mut block = unsafe { load_padded::<V>(input, at) };
    let mut values = digit_values(block);
    let (stop, stop_escaped) = (block.table(&alphabet.stop.0), block.table(&alphabet.stop_escaped.0));
    let sixteens = block.table(&[0, 16, 32, 48, 64, 80, 96, 112, 128, 144, 160, 176, 192, 208, 224, 240]);
    let (start, spare) = (out.len(), out.spare());
    // `carried` marks the digits that belong to an escape of the block before.
    let (mut written, mut high, mut carried) = (0, 0, 0u64);

    while at < input.len() && spare.len() - written >= V::WIDTH + LANE {
        let present = low_bits(V::WIDTH.min(input.len() - at));
        // SAFETY: as above.
        let next = unsafe { load_padded::<V>(input, at + V::WIDTH) };
        let next_values = digit_values(next);
        let [upper, lower] = values.ahead(next_values);
        let escapes = block.is(b'%').and_not(upper.or(lower).at_least(0x80));
        let bytes = escapes.select(sixteens.lookup(upper).or(lower), swapped(block, alphabet.swap));
        if !block.hits(stop).or(bytes.hits(stop_escaped).and(escapes)).is(0).mask() & present != 0 {
            break;
        }
        high |= bytes.mask();
        let dropped = (u64::from(escapes.mask()) * 0b110) | carried;
        let mask = !(dropped as u32) & present;
        for group in 0..V::WIDTH / 8 {
            let offset = written + (mask & low_bits(8 * group)).count_ones() as usize;
            let entry = group % 2 * 256 + usize::from((mask >> (8 * group)) as u8);
            // SAFETY: the table is padded, and there is room for a block and a lane more.
            unsafe {
                let pattern = CONTRACTIONS.as_ptr().add(entry).cast();
                bytes.store_shuffled(group / 2, pattern, spare.as_mut_ptr().add(offset).cast());
            }
        }
        written += mask.count_ones() as usize;
        (block, values, carried) = (next, next_values, dropped >> V::WIDTH);
        at += V::WIDTH;
    }

    // SAFETY: the groups' stores leave no gap.
    unsafe { out.advance(written) };
    if at >= input.len() && (high == 0 || alphabet.encoding == Encoding::Bytes || is_utf8(block, &out[start..])) {
        return Progress::DONE;
    }
    Progress(input.len().min(at + carried.count_ones() as usize))
}

#[inline(always)]
fn is_utf8<V: Vector>(any: V, text: &[u8]) -> bool {
    if text.len() < LANE {
        return str::from_utf8(text).is_ok();
    }
    // SAFETY: `any` proves the instruction set, and the text is at least a lane long.
    let mut block = unsafe { load_padded::<V>(text, 0) };
    // `owed` marks the places where a continuation byte must stand.
    let (mut forbidden, mut misplaced, mut owed) = (any.filled(0), 0, 0u64);
    for at in (0..text.len()).step_by(V::WIDTH) {
        // SAFETY: as above.
        let next = unsafe { load_padded::<V>(text, at + V::WIDTH) };
        let [second, _] = block.ahead(next);
        let (from_90, from_a0, leads) = (second.at_least(0x90), second.at_least(0xA0), block.at_least(0xC0));
        let overlong = leads.and_not(block.at_least(0xC2));
        let overlong = overlong.or(block.is(0xE0).and_not(from_a0)).or(block.is(0xF0).and_not(from_90));
        let no_character = block.is(0xED).and(from_a0).or(block.is(0xF4).and(from_90)).or(block.at_least(0xF5));
        forbidden = forbidden.or(overlong).or(no_character);
        owed |= u64::from(leads.mask()) << 1;
        owed |= u64::from(block.at_least(0xE0).mask()) << 2 | u64::from(block.at_least(0xF0).mask()) << 3;
        misplaced |= owed as u32 & low_bits(V::WIDTH) ^ block.and_not(leads).mask();
        (block, owed) = (next, owed >> V::WIDTH);
    }
    forbidden.mask() | misplaced == 0 && owed == 0
}

#[inline(always)]
pub unsafe fn has_pair<V: Vector>(input: &[u8], set: &ByteSet) -> Option<bool> {
    let last = input.len().checked_sub(V::WIDTH + 1)?;
    // SAFETY: the caller has the instruction set.
    let mut pairs = unsafe { V::splat(0) };
    let set = pairs.table(&set.0);
    let mut at = 0;
    while at < input.len() {
        for step in 0..STRIDE {
            // SAFETY: the second block ends inside the input.
            let (first, second) = unsafe {
                let from = input.as_ptr().add((at + step * V::WIDTH).min(last));
                (V::load(from), V::load(from.add(1)))
            };
            pairs = pairs.or(first.hits(set).min(second.hits(set)));
        }
        at += STRIDE * V::WIDTH;
    }
    Some(pairs.is(0).mask() != low_bits(V::WIDTH))
}
