//! The loops for text with escapes. They have no branch on single bytes. Before a block that holds a stop or might
//! not fit, and for text of a doubtful encoding, the portable code takes over.
//!
//! Each function takes a register, as the proof that its instruction set is there.

use super::plain::kept_set;
use super::register::{Blocks, LANE, Vector};
use crate::buffer::Buffer;
use crate::error::Result;
use crate::percent::alphabet::{Alphabet, Encoding, Escaping, NonAscii};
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
    let (kept, stop) = (
        kept_set(any, alphabet, escaping),
        any.table(&alphabet.stop.0),
    );
    let digits = any.table(if escaping.lower_case_hex {
        b"0123456789abcdef"
    } else {
        b"0123456789ABCDEF"
    });
    let kept_high = any.filled(if escaping.non_ascii == NonAscii::Escape {
        0
    } else {
        0x80
    });
    let (start, blocks, room) = (
        out.len(),
        Blocks::of(any, input),
        out.starts_for(4 * V::WIDTH),
    );
    let (mut at, mut end, mut high) = (0, room.start, any.filled(0));

    while at < input.len() && end < room.end {
        let block = blocks.at(at);
        if !block.hits(stop).is_zero() {
            break;
        }
        high = high.or(block);
        let escaped = block.hits(kept).or(block.and(kept_high)).is(0);
        let (upper, lower) = (
            digits.lookup(block.high_nibbles()),
            digits.lookup(block.and(any.filled(15))),
        );
        // SAFETY: the loop's condition leaves the room.
        end = unsafe {
            escaped
                .select(upper, block.swapped(&alphabet.swap))
                .store_expanded(lower, escaped.mask(), end)
        };
        at += V::WIDTH;
    }
    let done = at.min(input.len());
    // SAFETY: the stores leave no gap, and each byte of padding wrote one.
    unsafe { out.advance(end.addr() - room.start.addr() - (at - done)) };

    let keeps_valid = escaping.non_ascii == NonAscii::KeepValid;
    let is_any_text_sound = !keeps_valid && alphabet.encoding == Encoding::Bytes;
    let is_sound = || is_utf8(input) && !(keeps_valid && portable::has_disturbance(input));
    if done == input.len() && (is_any_text_sound || high.mask() == 0 || is_sound()) {
        return Ok(());
    }
    // Keeping only valid text needs whole characters, so such work starts again.
    if keeps_valid {
        out.truncate(start);
    }
    portable::escape(
        input,
        alphabet,
        escaping,
        out,
        if keeps_valid { 0 } else { done },
    )
}

/// The code of `%`.
const PERCENT: u8 = 0x10 + b'%' % 16;
/// No hex digit has a lower code, and no other byte has one as high. A digit's value is its code's low nibble.
const DIGIT: u8 = 0x20;

/// Each byte's code: its low nibble, plus its class. The class is what the tables of its two nibbles share.
#[inline(always)]
fn codes<V: Vector>(block: V) -> V {
    const SIGN: u8 = PERCENT & 0xF0;
    const FIGURE: u8 = 2 * DIGIT;
    const LETTER: u8 = DIGIT + 9;
    const BOTH: u8 = FIGURE | LETTER;
    const BY_HIGH: [u8; LANE] = [
        0, 0, SIGN, FIGURE, LETTER, 0, LETTER, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    ];
    const BY_LOW: [u8; LANE] = [
        FIGURE,
        BOTH,
        BOTH,
        BOTH,
        BOTH,
        BOTH | SIGN,
        BOTH,
        FIGURE,
        FIGURE,
        FIGURE,
        0,
        0,
        0,
        0,
        0,
        0,
    ];
    let class = block
        .table(&BY_HIGH)
        .lookup(block.high_nibbles())
        .and(block.table(&BY_LOW).lookup(block));
    class.add(block.and(block.filled(15)))
}

/// An escape is found at its last digit, which takes its value. The two bytes before that are dropped, or taken
/// back if the block before has stored them.
#[inline(always)]
pub fn unescape<V: Vector>(
    any: V,
    input: &[u8],
    alphabet: &Alphabet,
    out: &mut Buffer,
    is_utf8: impl Fn(&[u8]) -> bool,
) -> Result {
    let (stop, stop_escaped) = (
        any.table(&alphabet.stop.0),
        any.table(&alphabet.stop_escaped.0),
    );
    let sixteens = any.table(&[
        0, 16, 32, 48, 64, 80, 96, 112, 128, 144, 160, 176, 192, 208, 224, 240,
    ]);
    let (start, blocks, room) = (
        out.len(),
        Blocks::of(any, input),
        out.starts_for(V::WIDTH + LANE),
    );
    let (mut at, mut end, mut high, mut previous) = (0, room.start, any.filled(0), any.filled(0));

    while at < input.len() && end < room.end {
        let block = blocks.at(at);
        let lower = codes(block);
        let [upper, sign, _] = lower.behind(previous);
        let escapes = sign
            .is(PERCENT)
            .and(upper.min(lower).exceeds(any.filled(DIGIT - 1)));
        if !block
            .hits(stop)
            .or(stop_escaped.has_nibbles(upper, lower).and(escapes))
            .is_zero()
        {
            break;
        }
        let values = sixteens.lookup(upper).or(lower.and(any.filled(15)));
        let bytes = escapes.select(values, block.swapped(&alphabet.swap));
        let (kept, taken_back) = (
            !(escapes.mask() >> 1 | escapes.mask() >> 2),
            TAKEN_BACK[escapes.mask() as usize & 3],
        );
        // SAFETY: the loop's condition leaves the room, and only what the block before stored is taken back.
        end = unsafe { bytes.store_contracted(kept, end.sub(taken_back)) };
        (high, previous, at) = (high.or(bytes), lower, at + V::WIDTH);
    }
    let done = at.min(input.len());
    // SAFETY: the stores leave no gap, and each byte of padding wrote one.
    unsafe { out.advance(end.addr() - room.start.addr() - (at - done)) };

    if done == input.len()
        && (alphabet.encoding == Encoding::Bytes || high.mask() == 0 || is_utf8(out.tail(start)?))
    {
        return Ok(());
    }
    portable::unescape(input, alphabet, out, done, start)
}

/// How many bytes of an escape lie in the block before, by which of a block's first two bytes ends one.
const TAKEN_BACK: [usize; 4] = [0, 2, 1, 0];
