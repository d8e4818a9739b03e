//! IPv6 addresses as text. The parser in `core` can panic, as far as the optimiser can tell.

use crate::buffer::Buffer;
use crate::error::Result;
use crate::text::{number, pieces, split_near};

pub type Groups = [u16; 8];

pub const LOOPBACK: Groups = [0, 0, 0, 0, 0, 0, 0, 1];

/// Some groups in a row, as one number.
#[derive(Clone, Copy, Default)]
struct Run {
    bits: u128,
    len: usize,
}

impl Run {
    /// The groups of `text`, which has no `::`. If it `ends_address`, it may end in an IPv4 address.
    fn of(text: &[u8], colon: u8, ends_address: bool) -> Option<Self> {
        let (mut run, mut groups) = (
            Self::default(),
            pieces(text, colon).filter(|_| !text.is_empty()).peekable(),
        );
        while let Some(group) = groups.next() {
            run = match number(group, 16).filter(|_| group.len() <= 4) {
                Some(value) => Self {
                    bits: run.bits << 16 | u128::from(value),
                    len: run.len + 1,
                },
                None if ends_address && groups.peek().is_none() => Self {
                    bits: run.bits << 32 | u128::from(ipv4(group)?),
                    len: run.len + 2,
                },
                None => return None,
            };
        }
        Some(run)
    }
}

fn ipv4(text: &[u8]) -> Option<u32> {
    let byte = |digits: &[u8]| {
        number(digits, 10).filter(|&byte| byte < 256 && !matches!(digits, [b'0', _, ..]))
    };
    let add = |(address, len): (u32, usize), digits| Some((address << 8 | byte(digits)?, len + 1));
    pieces(text, b'.')
        .try_fold((0, 0), add)
        .filter(|&(_, len)| len == 4)
        .map(|(address, _)| address)
}

/// The address that `text` spells, with `colon` between its groups.
pub fn parse(text: &[u8], colon: u8) -> Option<Groups> {
    let gap = text
        .iter()
        .zip(split_near(text, 1).1)
        .position(|(&first, &second)| first == colon && second == colon);
    let mut bits = match gap {
        None => Run::of(text, colon, true).filter(|all| all.len == 8)?.bits,
        Some(at) => {
            let head = Run::of(split_near(text, at).0, colon, false)?;
            let tail = Run::of(split_near(text, at + 2).1, colon, true)
                .filter(|tail| head.len + tail.len < 8)?;
            (head.len..8).fold(head.bits, |bits, _| bits << 16) | tail.bits
        }
    };
    let mut groups = [0; 8];
    for group in groups.iter_mut().rev() {
        (*group, bits) = (bits as u16, bits >> 16);
    }
    Some(groups)
}

/// Appends an address with `colon` between its groups. The first of the longest runs of zeros is left out.
pub fn append(groups: Groups, colon: u8, out: &mut Buffer) -> Result {
    let (mut gap, mut zeros) = (8..8, 0);
    for (at, &group) in groups.iter().enumerate() {
        zeros = if group == 0 { zeros + 1 } else { 0 };
        if zeros > gap.len().max(1) {
            gap = at + 1 - zeros..at + 1;
        }
    }
    for (at, &group) in groups.iter().enumerate() {
        if at == gap.start {
            out.extend(&[colon, colon])?;
        } else if !gap.contains(&at) {
            if at != 0 && at != gap.end {
                out.push(colon)?;
            }
            out.push_number::<16>(group.into())?;
        }
    }
    Ok(())
}

#[test]
fn it_agrees_with_the_standard_library() {
    use std::prelude::rust_2024::*;
    let words = [
        "0", "0:", "1:", "aB:", "0:0:", ":", "::", "fFfF", "00001", "1.2.3.4", "1.2.3", ".256",
        ".01", "g", "1:2:3:",
    ];
    let (mut random, mut valid) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..200_000 {
        let text: String = (0..random.usize(..8))
            .map(|_| words[random.usize(..words.len())])
            .collect();
        let expected = text.parse::<core::net::Ipv6Addr>().ok();
        assert_eq!(
            parse(text.as_bytes(), b':'),
            expected.map(|address| address.segments()),
            "{text}"
        );
        if let Some(address) = expected.filter(|address| address.to_ipv4_mapped().is_none()) {
            let written = crate::api::owned::text(&[], |out| append(address.segments(), b':', out));
            assert_eq!(written, Ok(address.to_string()));
            valid += 1;
        }
    }
    assert!(valid > 1000);
}
