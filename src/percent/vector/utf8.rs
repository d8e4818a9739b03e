//! The check for UTF-8, a block at a time.

use super::register::{Blocks, LANE, Vector};

#[inline(always)]
pub fn is_utf8<V: Vector>(any: V, text: &[u8]) -> bool {
    // Each value out of range shows in a pair of bytes. It has a bit here, which three tables all have for that pair: by
    // the first byte's two nibbles, and by the second's upper one.
    const OVERLONG_2: u8 = 1;
    const OVERLONG_3: u8 = 2;
    const SURROGATE: u8 = 4;
    const OVERLONG_4: u8 = 8;
    const PAST_F4: u8 = 16;
    const ABOVE_F4: u8 = 32;
    const BY_UPPER: [u8; LANE] = {
        let mut table = [0; LANE];
        (table[0xC], table[0xE], table[0xF]) = (
            OVERLONG_2,
            OVERLONG_3 | SURROGATE,
            OVERLONG_4 | PAST_F4 | ABOVE_F4,
        );
        table
    };
    const BY_LOWER: [u8; LANE] = {
        let mut table = [ABOVE_F4; LANE];
        (table[0], table[1], table[2], table[3]) =
            (OVERLONG_2 | OVERLONG_3 | OVERLONG_4, OVERLONG_2, 0, 0);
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
    let (blocks, none) = (Blocks::of(any, text), any.filled(0));
    let (mut at, mut previous, mut faults, mut misplaced) = (0, none, none, none);
    // The last block has padding, where a character that is cut off shows.
    while at <= text.len() {
        let block = blocks.at(at);
        let [one_back, two_back, three_back] = block.behind(previous);
        let first = any.table(&BY_UPPER).lookup(one_back.high_nibbles());
        let first = first.and(any.table(&BY_LOWER).lookup(one_back.and(any.filled(15))));
        faults = faults.or(first.and(any.table(&BY_SECOND).lookup(block.high_nibbles())));
        // These hold in each byte's top bit.
        let is_wanted = leads(one_back, 0xC0)
            .or(leads(two_back, 0xE0))
            .or(leads(three_back, 0xF0));
        let is_continuation = block.and_not(leads(block, 0xC0));
        misplaced = misplaced.or(is_wanted.xor(is_continuation));
        (previous, at) = (block, at + V::WIDTH);
    }
    faults.or(misplaced.and(any.filled(0x80))).is_zero()
}

/// Sets the top bit of the bytes from `lowest` up, and clears that of the others.
#[inline(always)]
fn leads<V: Vector>(block: V, lowest: u8) -> V {
    block.saturating_sub(block.filled(lowest - 0x80))
}
