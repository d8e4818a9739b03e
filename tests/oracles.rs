//! The fuzz targets' checks, on seeded input.

mod support;

use support::abi::unescaped;
use support::oracles::ORACLES;

#[test]
fn seeded_input_passes_every_oracle() {
    let words = include_str!("fuzz/words.dict")
        .lines()
        .filter_map(|line| line.strip_prefix('"')?.strip_suffix('"'));
    let spelled = |word: &str| {
        let mut pieces = word.split("\\x");
        let first = pieces.next().unwrap().to_owned();
        unescaped(&pieces.fold(first, |text, piece| {
            format!("{text}<x{}>{}", &piece[..2], &piece[2..])
        }))
    };
    let words: Vec<_> = words.map(spelled).collect();
    let first_setting = words.iter().position(|word| word == b"style=").unwrap();
    let rounds = std::env::var("FILEURI_ROUNDS").map_or(10_000, |rounds| rounds.parse().unwrap());
    for (name, oracle) in ORACLES {
        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..if name == "settings" {
            rounds / 10
        } else {
            rounds
        } {
            let mut data = if name == "settings" {
                vec![]
            } else {
                vec![random.u8(..), random.u8(..), random.u8(..)]
            };
            for part in 0..2 {
                data.extend(if part == 1 { &[1][..] } else { &[] });
                data.extend(match random.u8(..8) {
                    _ if !matches!(name, "uris" | "uri_walks" | "parts" | "links") => &b""[..],
                    0..2 => b"file://",
                    2..4 => b"file:///C:/",
                    4 => b"smb://server/",
                    _ => b"",
                });
                for _ in 0..random.usize(..9) {
                    let limit = if name == "settings" || random.u8(..4) == 0 {
                        words.len()
                    } else {
                        first_setting
                    };
                    data.extend(&words[random.usize(..limit)]);
                    data.extend(if random.bool() { &b"/"[..] } else { b"" });
                }
            }
            oracle(&data);
        }
    }
}
