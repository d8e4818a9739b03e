//! Each kernel against the portable code, on input that touches a page which cannot be read.
#![cfg(unix)]
#![allow(unsafe_code)]

use super::check_kernels;
use super::vector::Kernel;
use std::prelude::rust_2024::*;
use std::vec;

/// A readable page between two that are not.
fn guarded_page() -> &'static mut [u8] {
    // SAFETY: the mapping is new, is never unmapped, and only its middle page is handed out.
    unsafe {
        let size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let pages = libc::mmap(
            std::ptr::null_mut(),
            3 * size,
            libc::PROT_NONE,
            libc::MAP_PRIVATE | libc::MAP_ANON,
            -1,
            0,
        );
        assert_ne!(pages, libc::MAP_FAILED);
        assert_eq!(
            libc::mprotect(
                pages.byte_add(size),
                size,
                libc::PROT_READ | libc::PROT_WRITE
            ),
            0
        );
        std::slice::from_raw_parts_mut(pages.byte_add(size).cast(), size)
    }
}

fn check_at(page: &mut [u8], at_end: bool, input: &[u8], room: usize) {
    let start = if at_end { page.len() - input.len() } else { 0 };
    page[start..start + input.len()].copy_from_slice(input);
    check_kernels(&page[start..start + input.len()], room);
}

#[test]
fn this_processor_has_a_vector_kernel() {
    assert_eq!(
        Kernel::all().count() > 1,
        cfg!(any(target_arch = "x86_64", target_arch = "aarch64"))
    );
}

fn plain_text(len: usize) -> Vec<u8> {
    b"Ab3/x_y-z".iter().copied().cycle().take(len).collect()
}

#[test]
fn plain_text_of_every_length() {
    let page = guarded_page();
    for len in 0..=200 {
        check_at(page, true, &plain_text(len), 1024);
        check_at(page, false, &plain_text(len), len + 2);
    }
}

#[test]
fn every_length_and_position_of_a_special_byte() {
    let page = guarded_page();
    let specials: [&[u8]; 10] = [
        b" ",
        b"\0",
        b"\\",
        b"%",
        b"%41",
        b"%2f",
        b"%2E",
        b"./",
        "é".as_bytes(),
        b"\xFF",
    ];
    // Several of the widest registers. ARM's are narrow, and CI emulates them slowly.
    for len in 0..=if cfg!(target_arch = "aarch64") {
        80
    } else {
        200
    } {
        let plain = plain_text(len);
        for (at, special) in (0..len).flat_map(|at| specials.map(|special| (at, special))) {
            let mut input = plain.clone();
            input[at..]
                .iter_mut()
                .zip(special)
                .for_each(|(byte, special)| *byte = *special);
            check_at(page, true, &input, 1024);
        }
    }
}

#[test]
fn dense_input_and_tight_buffers() {
    let (page, mut random) = (guarded_page(), fastrand::Rng::with_seed(1));
    let pieces = [
        "a",
        "Z",
        "/",
        " ",
        "é",
        "資",
        "🦆",
        "%20",
        "%C3%A9",
        "%e8%b3%87",
        "%",
        "%4",
        "+",
        "%ED%A0%80",
        "\u{202E}",
        "\\",
        "#",
    ];
    for round in 0..4000 {
        let kinds = if round % 4 == 0 {
            pieces.len()
        } else {
            pieces.len() - 4
        };
        let input: String = (0..random.usize(..120))
            .map(|_| pieces[random.usize(..kinds)])
            .collect();
        check_at(
            page,
            random.bool(),
            input.as_bytes(),
            random.usize(..3 * input.len() + 300),
        );
    }
}

#[test]
fn every_way_to_start_a_character() {
    for (lead, second) in (0x80..=0xFF)
        .flat_map(|lead| [0x41, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC2].map(|it| (lead, it)))
    {
        for (before, more) in [(20, 0), (30, 1), (31, 2), (62, 2), (63, 1), (63, 3)] {
            check_kernels(
                &[&vec![b'a'; before][..], &[lead, second], &vec![0x80; more]].concat(),
                1024,
            );
        }
    }
}

#[test]
fn every_byte_in_each_place_of_an_escape() {
    for (byte, before) in (0..=0xFF).flat_map(|byte| [5, 62, 63].map(|before| (byte, before))) {
        for escape in [[byte, b'4', b'1'], [b'%', byte, b'1'], [b'%', b'2', byte]] {
            check_kernels(&[&vec![b'a'; before][..], &escape, b"%20"].concat(), 1024);
        }
    }
}
