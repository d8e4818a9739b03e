//! The check for UTF-8, a block at a time.

use super::register::{Blocks, LANE, Vector, low_bits, moved};

#[inline(always)]
pub fn is_utf8<V: Vector>(any: V, text: &[u8]) -> bool {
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
    let mut blocks = Blocks::of(any, text);
    let mut block = blocks.next();
    // `owed` marks the places where the block before wants continuation bytes.
    let (mut at, mut faults, mut misplaced, mut owed) = (0, any.filled(0), 0, 0);
    while at < text.len() {
        at += V::WIDTH;
        let next = blocks.next();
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
