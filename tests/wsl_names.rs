//! Seeded properties of the names that WSL and Cygwin translate.

use fastrand::Rng;
use fileuri::{Converter, Dialect, Style};

const FORBIDDEN: &str = "\"*:<>?|\\/";

/// Any name in UTF-8, but for one with a character that stands for another.
fn posix_name(random: &mut Rng) -> String {
    let character = |random: &mut Rng| match random.u8(..8) {
        0..5 => random.char('\x01'..='\x7F'),
        5 => random.char('\u{F000}'..='\u{F0FF}'),
        _ => random.char('\u{80}'..),
    };
    let is_stand_in = |it: char| match u32::from(it).checked_sub(0xF000) {
        Some(byte @ 1..0x80) => byte != u32::from('/') && is_forbidden(byte as u8 as char),
        _ => false,
    };
    let name: String = (0..random.usize(1..12))
        .map(|_| character(random))
        .collect();
    let name = name.replace(|it| it == '/' || is_stand_in(it), "_");
    // `.` and `..` are no names.
    if matches!(&*name, "." | "..") {
        name + "a"
    } else {
        name
    }
}

fn is_forbidden(character: char) -> bool {
    character < ' ' || FORBIDDEN.contains(character)
}

#[test]
fn any_posix_name_goes_to_windows_and_comes_back() {
    let plain = |style| Converter::new(style, Dialect::Standard);
    let in_wsl = |style| plain(style).with("wsl", "Ubuntu").unwrap();
    // Either side may be the one that translates.
    let pairs = [
        (in_wsl(Style::Posix), plain(Style::Windows)),
        (plain(Style::Posix), in_wsl(Style::Windows)),
    ];
    let roots = [
        ("/mnt/c/", r"C:\"),
        ("/home/", r"\\wsl.localhost\Ubuntu\home\"),
    ];

    let mut random = Rng::with_seed(19);
    for _ in 0..20_000 {
        let (posix, windows) = &pairs[random.usize(..2)];
        let (posix_root, windows_root) = roots[random.usize(..2)];
        let path = format!(
            "{posix_root}{}/{}",
            posix_name(&mut random),
            posix_name(&mut random)
        );

        let on_windows = windows
            .uri_to_path(posix.path_to_uri(&path).unwrap())
            .unwrap();
        let on_windows = String::from_utf8(on_windows).unwrap();
        let (folder, file) = on_windows
            .strip_prefix(windows_root)
            .unwrap()
            .split_once('\\')
            .unwrap();
        assert!(
            !folder.contains(is_forbidden) && !file.contains(is_forbidden),
            "{path:?} became {on_windows:?}"
        );

        let back = posix
            .uri_to_path(windows.path_to_uri(&on_windows).unwrap())
            .unwrap();
        assert_eq!(String::from_utf8(back).unwrap(), path);
    }
}
