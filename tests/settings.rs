//! The table of settings, what it says of a rejected one, and the manual that is made from it.

use fileuri::{Converter, Setting};
use std::{env, fs};

fn help(setting: &Setting) -> (&'static str, &'static str, &'static str) {
    let (values, meaning) = setting.help().to_str().unwrap().split_once(". ").unwrap();
    (setting.name().to_str().unwrap(), values, meaning)
}

/// The others describe their values in a phrase.
fn is_choice(values: &str) -> bool {
    !["a ", "an ", "one ", "the ", "ASCII "]
        .iter()
        .any(|start| values.starts_with(start))
}

#[test]
fn each_listed_word_is_taken_and_the_first_is_the_default() {
    let probe = |converter: &Converter| {
        let paths = [
            r"c:\é+",
            r"\\s\h",
            "a",
            r"C:\a\con",
            r"\\.\pipe\a",
            r"\\?\C:\A\..",
        ];
        let uris = ["file://s/h", "a", "file:///C:/a.#b"];
        let of_paths = paths.map(|path| (converter.path_to_uri(path), converter.path_key(path)));
        (of_paths, uris.map(|uri| converter.uri_to_path(uri)))
    };
    let windows = Converter::default().with("style", "windows").unwrap();
    for (name, values, _) in Setting::all()
        .iter()
        .map(help)
        .filter(|(_, values, _)| is_choice(values))
    {
        for (at, word) in values
            .split(' ')
            .enumerate()
            .filter(|(_, word)| *word != "canonical" || cfg!(feature = "unicode"))
        {
            let changed = windows
                .clone()
                .with(&name.to_uppercase(), word.to_uppercase())
                .unwrap();
            assert!(
                at > 0 || name == "style" || probe(&changed) == probe(&windows),
                "{name}={word}"
            );
        }
    }
}

#[test]
fn a_rejection_says_why() {
    let mut converter = Converter::default().with("style", "posix").unwrap();
    let mut complaint = |name: &str, value: &[u8]| {
        (
            converter.set(name, value).is_ok(),
            converter.setting_error().to_owned(),
        )
    };
    let bad_style =
        r#""style": the value "win" is not valid; it takes: host posix windows mac dos os2 qnx"#;
    assert_eq!(complaint("style", b"win"), (false, bad_style.into()));
    assert!(
        complaint("stlye", b"a")
            .1
            .starts_with(r#""stlye": no setting has this name; the names are: style os "#)
    );
    assert!(
        complaint("cwd", b"a\n\xFF")
            .1
            .contains(r#""a%0A%FF" is not valid; it takes: a fully qualified path"#)
    );
    assert!(complaint("keep", &[b'a'; 5000]).1.len() < 300);
    assert_eq!(complaint("cwd", b"/a"), (true, String::new()));

    assert!(
        matches!(complaint("style", b"dos"), (true, clash) if clash.starts_with(r#""cwd" clashes with "style""#))
    );
    assert!(
        complaint("dialect", b"node")
            .1
            .starts_with(r#""dialect" clashes with "style""#)
    );
    assert_eq!(complaint("style", b"posix"), (true, String::new()));
    assert_eq!(complaint("map", b"file:///a /b"), (true, String::new()));
    assert!(complaint("style", b"windows").1.starts_with(r#""map""#));
}

#[test]
fn the_manual_lists_the_settings() {
    let mut table = String::from("| Name | Values | Meaning |\n|---|---|---|\n");
    for (name, values, meaning) in Setting::all().iter().map(help) {
        let values = if is_choice(values) {
            format!("`{}`", values.replace(' ', "` `"))
        } else {
            values.into()
        };
        table += &format!("| `{name}` | {values} | {meaning} |\n");
    }
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/settings.md");
    let mut manual = fs::read_to_string(file).unwrap();
    if env::var_os("FILEURI_REFRESH_MANUAL").is_some() {
        let start = manual.find("| Name |").unwrap();
        manual.replace_range(
            start..=start + manual[start..].find("\n\n").unwrap(),
            &table,
        );
        fs::write(file, &manual).unwrap();
    }
    assert!(
        manual.contains(&table),
        "docs/settings.md is stale. Run this test with FILEURI_REFRESH_MANUAL=1"
    );
}
