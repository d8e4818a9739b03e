//! The ASCII form of a host name (RFC 3492). An IDNA crate would double the library's size.

use super::pieces;
use crate::buffer::Buffer;
use crate::error::{INTERNAL, Result};
use core::num::NonZeroU32;

/// Encoding takes quadratic time, and no name server accepts a longer label.
const MAX_LABEL_LEN: usize = 255;

/// Appends `host` with each label that is Unicode, and not too long, in its `xn--` form.
pub fn append_host(host: &[u8], out: &mut Buffer) -> Result {
    for (index, label) in pieces(host, b'.').enumerate() {
        if index > 0 {
            out.push(b'.')?;
        }
        match str::from_utf8(label) {
            Ok(text) if !text.is_ascii() && text.len() <= MAX_LABEL_LEN => append_label(text, out)?,
            _ => out.extend(label)?,
        }
    }
    Ok(())
}

fn append_label(label: &str, out: &mut Buffer) -> Result {
    out.extend(b"xn--")?;
    label
        .bytes()
        .filter(u8::is_ascii)
        .try_for_each(|byte| out.push(byte))?;
    let ascii = label.bytes().filter(u8::is_ascii).count() as u32;
    if ascii > 0 {
        out.push(b'-')?;
    }
    let points = || label.chars().map(u32::from);
    let (mut placed, mut floor, mut delta, mut bias) = (ascii, 128, 0, 72);
    while let Some(least) = points().filter(|&point| point >= floor).min() {
        delta += (least - floor) * (placed + 1);
        for point in points() {
            delta += u32::from(point < least);
            if point == least {
                append_number(delta, bias, out)?;
                placed += 1;
                bias = adapted(
                    delta / if placed == ascii + 1 { 700 } else { 2 },
                    NonZeroU32::new(placed).ok_or(INTERNAL)?,
                );
                delta = 0;
            }
        }
        (delta, floor) = (delta + 1, least + 1);
    }
    Ok(())
}

fn append_number(mut number: u32, bias: u32, out: &mut Buffer) -> Result {
    let digit = |value: u32| {
        if value < 26 {
            b'a' + value as u8
        } else {
            b'0' + (value - 26) as u8
        }
    };
    for threshold in (1..u32::MAX).map(|place| (36 * place).saturating_sub(bias).clamp(1, 26)) {
        let Some(above) = number.checked_sub(threshold) else {
            break;
        };
        out.push(digit(threshold + above % (36 - threshold)))?;
        number = above / (36 - threshold);
    }
    out.push(digit(number))
}

fn adapted(damped: u32, placed: NonZeroU32) -> u32 {
    let (mut delta, mut bias) = (damped + damped / placed, 0);
    while delta > 455 {
        (delta, bias) = (delta / 35, bias + 36);
    }
    bias + 36 * delta / (delta + 38)
}
