//! The ASCII form of a host name (RFC 3492). An IDNA crate would double the library's size.

use crate::buffer::Buffer;
use crate::error::Result;

/// Encoding takes quadratic time, and no name server accepts a longer label.
const MAX_LABEL_LEN: usize = 255;

/// Appends `host` with each label that is Unicode, and not too long, in its `xn--` form.
pub fn append_host(host: &[u8], out: &mut Buffer) -> Result {
    for (index, label) in host.split(|&byte| byte == b'.').enumerate() {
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
    label.bytes().filter(u8::is_ascii).try_for_each(|byte| out.push(byte))?;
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
                bias = adapted(delta / if placed == ascii + 1 { 700 } else { 2 }, placed);
                delta = 0;
            }
        }
        (delta, floor) = (delta + 1, least + 1);
    }
    Ok(())
}

fn append_number(mut number: u32, bias: u32, out: &mut Buffer) -> Result {
    const DIGITS: &[u8; 36] = b"abcdefghijklmnopqrstuvwxyz0123456789";
    for threshold in (1u32..).map(|place| (36 * place).saturating_sub(bias).clamp(1, 26)) {
        let Some(above) = number.checked_sub(threshold) else { break };
        out.push(DIGITS[(threshold + above % (36 - threshold)) as usize])?;
        number = above / (36 - threshold);
    }
    out.push(DIGITS[number as usize])
}

fn adapted(damped: u32, placed: u32) -> u32 {
    let (mut delta, mut bias) = (damped + damped / placed, 0);
    while delta > 455 {
        (delta, bias) = (delta / 35, bias + 36);
    }
    bias + 36 * delta / (delta + 38)
}
