//! Seeded properties of conversion, full paths and keys, through the Rust API.

use fastrand::Rng;
use fileuri::{Converter, Dialect, Style};
use std::collections::HashMap;

const ROUNDS: usize = 5000;

fn pick<'a>(random: &mut Rng, from: &[&'a str]) -> &'a str {
    from[random.usize(..from.len())]
}

fn converter(style: Style, settings: &str) -> Converter {
    let mut converter = Converter::new(style, Dialect::Standard);
    for setting in settings.split_whitespace() {
        match setting.split_once('=') {
            Some((name, value)) => converter.set(name, value).unwrap(),
            None => converter.omit_authority().unwrap(),
        }
    }
    converter
}

/// RFC 3986's `URI-reference`, with no query or fragment.
fn is_reference(text: &str) -> bool {
    let is_made_of = |text: &str, extra: &str| {
        let is_plain = |piece: &str| {
            piece.chars().all(|it| {
                it.is_ascii_alphanumeric() || "-._~!$&'()*+,;=".contains(it) || extra.contains(it)
            })
        };
        let is_escaped = |piece: &str| {
            piece.len() >= 2 && piece.bytes().take(2).all(|it| it.is_ascii_hexdigit())
        };
        text.split('%').all(is_plain) && text.split('%').skip(1).all(is_escaped)
    };
    match text.strip_prefix("file://") {
        Some(rest) => rest
            .split_once('/')
            .map_or(is_made_of(rest, ""), |(host, path)| {
                is_made_of(host, "") && is_made_of(path, ":@/")
            }),
        None => {
            is_made_of(text, ":@/")
                && !text.split('/').next().unwrap().contains(':')
                && !text.starts_with("//")
        }
    }
}

#[test]
fn any_posix_bytes_round_trip() {
    let mut random = Rng::with_seed(1);
    let (plain, relaxed) = (
        converter(Style::Posix, ""),
        converter(Style::Posix, "keep=:[]\"<| non-ascii=keep no-authority"),
    );
    for _ in 0..ROUNDS {
        let byte = |random: &mut Rng| {
            if random.bool() {
                random.u8(1..)
            } else {
                b"/.%a:"[random.usize(..5)]
            }
        };
        let path: Vec<u8> = (0..random.usize(1..300))
            .map(|_| byte(&mut random))
            .collect();
        let uri = plain.path_to_uri(&path).unwrap();
        assert!(is_reference(&uri), "{uri}");
        assert_eq!(plain.uri_to_path(&uri).unwrap(), path);
        assert_eq!(
            plain
                .uri_to_path(relaxed.path_to_uri(&path).unwrap())
                .unwrap(),
            path
        );
    }
}

fn windows_name(random: &mut Rng) -> Vec<u8> {
    let mut name = Vec::new();
    for _ in 0..random.usize(..12) {
        match random.u8(..10) {
            0 => name.extend(random.char('\u{80}'..).to_string().bytes()),
            // An unpaired surrogate.
            1 => name.extend([0xED, random.u8(0xA0..0xC0), random.u8(0x80..0xC0), b'_']),
            _ => name
                .extend(Some(random.u8(0x20..0x80)).filter(|byte| !br#"<>:"/\|?*"#.contains(byte))),
        }
    }
    name
}

#[test]
fn any_legal_windows_path_round_trips() {
    let (mut random, windows) = (Rng::with_seed(2), converter(Style::Windows, ""));
    for _ in 0..ROUNDS {
        let roots = [
            r"C:\",
            r"z:\",
            r"\x",
            "xy",
            r"..\",
            r"\\Server\sh",
            r"\\wsl$\U\",
            r"\\localhost\c$\",
            r"\\a b@é\sh",
        ];
        let mut path = pick(&mut random, &roots).as_bytes().to_vec();
        path.extend(
            (0..random.usize(..6))
                .map(|_| windows_name(&mut random))
                .collect::<Vec<_>>()
                .join(&b'\\'),
        );
        path.extend(pick(&mut random, &["", "", "ab:stream:$DATA"]).bytes());
        let uri = windows.path_to_uri(&path).unwrap();
        assert!(is_reference(&uri), "{uri}");
        assert_eq!(windows.uri_to_path(&uri).unwrap(), path, "{uri}");
    }
}

#[test]
fn a_full_path_is_qualified_tidy_and_below_its_root() {
    let (mut random, windows) = (
        Rng::with_seed(3),
        converter(Style::Windows, r"cwd=\\srv\pub\a\b drive-cwd=D:\d"),
    );
    let roots = [
        (r"C:\", r"C:\"),
        ("D:", r"D:\"),
        ("E:", r"E:\"),
        ("x", r"\\srv\pub"),
        (r"\x", r"\\srv\pub"),
        ("//host/share/", r"\\host\share"),
        (r"\\.\C:\", r"\\.\"),
        ("//?/C:/", r"\\?\"),
    ];
    for _ in 0..ROUNDS {
        let (start, root) = roots[random.usize(..roots.len())];
        let pieces = [
            "..", "..", ".", "...", "a", "b.", " ", ". ", "é", r"\", r"\", r"\", "/", "/",
        ];
        let path = (0..random.usize(..14)).fold(start.to_owned(), |path, _| {
            path + pick(&mut random, &pieces)
        });
        let full = String::from_utf8(windows.full_path(&path).unwrap()).unwrap();
        assert!(
            windows.is_fully_qualified(&full).unwrap(),
            "{path} gave {full}"
        );
        let below = full
            .strip_prefix(root)
            .unwrap_or_else(|| panic!("{path} gave {full}"));
        assert!(
            below.split('\\').all(|name| name != "." && name != ".."),
            "{path} gave {full}"
        );
        assert!(
            !below.contains('/') && !below.contains(r"\\") && !below.ends_with(['.', ' ']),
            "{path} gave {full}"
        );
        let verbatim = format!(r"\\?\{path}");
        assert_eq!(windows.full_path(&verbatim).unwrap(), verbatim.as_bytes());
    }
}

#[test]
fn every_spelling_has_one_key_and_files_have_their_own() {
    let mut random = Rng::with_seed(4);
    let spellings = [
        "",
        "dialect=dart",
        "dialect=perl",
        "dialect=perl no-authority",
        "dialect=perl authority=localhost",
        "dialect=vscode",
        "dialect=node",
        "authority=localhost",
        "no-authority",
        "keep=!\"$&'()*+,:;<=>@[]^`{|}",
        "non-ascii=keep hex-case=lower",
        "drive-case=lower drive-colon=escape",
        "drive-case=upper unc=four-slash",
        "unc=five-slash non-ascii=keep",
    ];
    let names = [
        "a", "b c", "c#", "100%", "%41", "é+", "[x]", "資", "a;b", "it's", "~", "@s", "🦆",
        "a=b&c", ".d",
    ];
    let windows_roots = [
        r"C:\",
        r"d:\",
        r"\\Server\pub\",
        r"\\wsl$\Ubuntu\",
        r"\\bücher\pub\",
        r"\\localhost\pub\",
    ];
    for (style, roots, separator) in [
        (Style::Posix, &["/", "/c:/", r"/a\b?/"][..], "/"),
        (Style::Windows, &windows_roots, r"\"),
    ] {
        let (reader, writers) = (
            converter(style, ""),
            spellings.map(|settings| converter(style, settings)),
        );
        let mut files = HashMap::new();
        for _ in 0..ROUNDS / 4 {
            let root = pick(&mut random, roots);
            let path = root.to_owned()
                + &(0..random.usize(1..4))
                    .map(|_| pick(&mut random, &names))
                    .collect::<Vec<_>>()
                    .join(separator);
            let key = reader.path_key(&path).unwrap();
            for writer in &writers {
                let uri = writer.path_to_uri(&path).unwrap();
                assert_eq!(reader.uri_key(&uri).unwrap(), key, "{path} as {uri}");
            }
            assert_eq!(*files.entry(key).or_insert_with(|| path.clone()), path);
        }
    }
}

#[test]
fn resolve_undoes_relative() {
    let mut random = Rng::with_seed(5);
    let windows_roots = [
        "file:///C:/",
        "file:///D:/",
        "file://server/one/",
        "file://server/two/",
        "https://host/",
    ];
    for (style, roots) in [
        (
            Style::Posix,
            &["file:///", "file://far/", "https://host/"][..],
        ),
        (Style::Windows, &windows_roots),
    ] {
        let converter = converter(style, "");
        for _ in 0..ROUNDS {
            let [base, target] = [(); 2].map(|()| {
                let names: Vec<_> = (0..random.usize(..5))
                    .map(|_| pick(&mut random, &["a", "b", "ab:c", "%20", "", "..."]))
                    .collect();
                [
                    pick(&mut random, roots),
                    &names.join("/"),
                    pick(&mut random, &["", "", "?q", "#f"]),
                ]
                .concat()
            });
            let reference = converter.relative(&base, &target).unwrap();
            assert_eq!(
                converter.resolve(&base, &reference).unwrap(),
                target,
                "{base} and {reference}"
            );
        }
    }
}

#[cfg(feature = "unicode")]
#[test]
fn canonical_keys_agree_with_nfd() {
    use unicode_normalization::UnicodeNormalization;
    let (mut random, posix) = (
        Rng::with_seed(6),
        converter(Style::Posix, "unicode=canonical"),
    );
    let every_character: String = ('0'..='\u{30000}')
        .flat_map(|character| [character, '\u{334}', 'a'])
        .collect();
    for chunk in every_character.chars().collect::<Vec<_>>().chunks(3000) {
        let path: String = ['/'].iter().chain(chunk).collect();
        assert!(
            posix.path_key(&path).unwrap().as_ref() == path.nfd().collect::<String>().as_bytes(),
            "{}",
            chunk[0]
        );
    }
    for _ in 0..ROUNDS {
        let pieces = [
            "a", "é", "ệ", "한", "Å", "\u{301}", "\u{323}", "\u{334}", "\u{345}", "\u{344}",
            "\u{F73}",
        ];
        let path = (0..random.usize(1..10))
            .fold("/".to_owned(), |path, _| path + pick(&mut random, &pieces));
        assert_eq!(
            posix.path_key(&path).unwrap().as_ref(),
            path.nfd().collect::<String>().as_bytes()
        );
    }
}

/// Section 5.2.4 of RFC 3986, step by step.
fn without_dot_segments(path: &str) -> String {
    let (mut input, mut output) = (path.to_owned(), String::new());
    while !input.is_empty() {
        let start = input.strip_prefix('/').map_or(0, |_| 1);
        let end = input[start..]
            .find('/')
            .map_or(input.len(), |at| start + at);
        let segment: String = input.drain(..end).collect();
        match &*segment {
            "." | ".." => drop(input.drain(..input.len().min(1))),
            "/." | "/.." => {
                output.truncate(if segment == "/." {
                    output.len()
                } else {
                    output.rfind('/').unwrap_or(0)
                });
                input = if input.is_empty() { "/".into() } else { input };
            }
            _ => output += &segment,
        }
    }
    output
}

#[test]
fn resolve_follows_the_rfc_with_and_without_a_root() {
    let (mut random, posix) = (Rng::with_seed(7), converter(Style::Posix, ""));
    for _ in 0..ROUNDS {
        let names: Vec<_> = (0..random.usize(1..6))
            .map(|_| pick(&mut random, &["a", "b", "..", ".", ""]))
            .collect();
        let (directory, reference) = (
            pick(&mut random, &["", "c/", "c/d/", "/", "/c/"]),
            format!("./{}", names.join("/")),
        );
        let path = without_dot_segments(&format!("{directory}{reference}"));
        // Two slashes would be read as the start of a host.
        let expected = format!("x:{}{path}", if path.starts_with("//") { "/." } else { "" });
        assert_eq!(
            posix
                .resolve(&format!("x:{directory}e"), &reference)
                .unwrap(),
            expected,
            "{directory} {reference}"
        );
    }
}

#[test]
fn the_deepest_entry_maps_however_its_directory_is_spelled() {
    let mut random = Rng::with_seed(8);
    let directory = |random: &mut Rng| -> Vec<&str> {
        (0..random.usize(1..7))
            .map(|_| pick(random, &["a", "src", "source-files"]))
            .collect()
    };
    for count in 1..60 {
        let mut mapped = converter(Style::Posix, "");
        let entries: HashMap<_, _> = (0..count)
            .map(|number| (directory(&mut random), number))
            .collect();
        let mut in_order: Vec<_> = entries.iter().collect();
        in_order.sort_by_key(|(_, number)| **number);
        for (names, number) in in_order {
            mapped = mapped
                .with("map", format!("file:///C:/{} /{number}", names.join("/")))
                .unwrap();
        }
        for names in (0..100).map(|_| directory(&mut random)).collect::<Vec<_>>() {
            let Some(len) = (1..=names.len()).rfind(|&len| entries.contains_key(&names[..len]))
            else {
                continue;
            };
            let below: String = names[len..].iter().map(|name| format!("/{name}")).collect();
            let path = format!("/{}{below}/file", entries[&names[..len]]);
            let plain = names[..len].join("/");
            for spelled in [
                format!("C:/{plain}"),
                format!("c%3A/{plain}"),
                format!("C:/{}", plain.to_uppercase()),
            ] {
                assert_eq!(
                    mapped
                        .uri_to_path(format!("file:///{spelled}{below}/file"))
                        .unwrap(),
                    path.as_bytes()
                );
            }
            assert_eq!(
                mapped.path_to_uri(&path).unwrap(),
                format!("file:///C:/{plain}{below}/file")
            );
        }
    }
}
