//! Holds every kernel of this processor to the portable code, for tests and for fuzzing.

use super::vector::Kernel;
use super::{Alphabet, Encoding, Escaping, Needles, NonAscii};
use crate::buffer::Buffer;
use crate::error::Result;
use std::mem::MaybeUninit;
use std::prelude::rust_2024::*;
use std::vec;

const WINDOWS: Alphabet = Alphabet::EITHER_SLASH
    .refusing(b"<>\"|?*:")
    .refusing_controls()
    .encoded_as(Encoding::Wtf8);
const ALPHABETS: [Alphabet; 3] = [
    Alphabet::SLASHES.ending_at(b"#"),
    WINDOWS,
    WINDOWS.swapping(b'/', b'\\').encoded_as(Encoding::Utf8),
];
const ESCAPINGS: [Escaping; 3] = [
    Escaping::keeping(b""),
    Escaping {
        non_ascii: NonAscii::KeepValid,
        lower_case_hex: true,
        ..Escaping::keeping(b"+")
    },
    Escaping::NONE,
];
const GUARD: u8 = 0xA5;

/// What `work` writes to lent storage of `room` bytes. Nothing around the storage may change.
fn outcome(room: usize, work: impl Fn(&mut Buffer) -> Result) -> (Result, Vec<u8>) {
    let mut storage = vec![MaybeUninit::new(GUARD); room + 128];
    let mut out = Buffer::with_storage(&mut storage[64..64 + room]);
    let result = out.push(b'>').and_then(|()| work(&mut out));
    let written = if result.is_ok() {
        out.to_vec()
    } else {
        Vec::new()
    };
    drop(out);
    #[allow(unsafe_code)]
    // SAFETY: all of the storage was initialised above, and kernels store whole values.
    let is_intact = storage[..64]
        .iter()
        .chain(&storage[64 + room..])
        .all(|byte| unsafe { byte.assume_init() } == GUARD);
    assert!(is_intact, "a kernel wrote outside its buffer");
    (result, written)
}

/// Panics if the kernels differ on `input`, given `room` bytes to write to before they must grow.
pub fn check_kernels(input: &[u8], room: usize) {
    let agree = |work: &dyn Fn(&Kernel, &mut Buffer) -> Result| {
        let mut outcomes = Kernel::all()
            .map(|kernel| outcome(room, |out| work(kernel, out)))
            .collect::<Vec<_>>();
        let portable = outcomes.pop();
        for (index, outcome) in outcomes.into_iter().enumerate() {
            assert_eq!(
                Some(outcome),
                portable,
                "kernel {index}, room {room}, input {}",
                input.escape_ascii()
            );
        }
    };
    for alphabet in &ALPHABETS {
        agree(&|kernel, out| kernel.unescape(input, alphabet, out));
    }
    for (alphabet, escaping) in [(0, 0), (0, 1), (1, 0), (1, 1), (2, 2)] {
        agree(&|kernel, out| kernel.escape(input, &ALPHABETS[alphabet], &ESCAPINGS[escaping], out));
    }
    agree(&|kernel, out| {
        kernel
            .lower_ascii(input, *b"/\\", out)
            .and_then(|rest| out.push_number::<10>(rest.len() as u32))
    });
    for set in [Needles::of(b"./"), Needles::of(b"%#"), Needles::of(b"\0")] {
        agree(&|kernel, out| out.push(kernel.has_pair(input, &set).into()));
        agree(&|kernel, out| out.push_number::<10>(kernel.span(input, &set) as u32));
        agree(&|kernel, out| out.push(kernel.has_mark(input, &set).into()));
    }
}
