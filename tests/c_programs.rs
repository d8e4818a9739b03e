//! Compiles the C tests and examples against the real libraries, and runs them.
#![cfg(unix)]

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

#[derive(Clone, Copy, Debug)]
enum Link {
    Shared,
    Static,
}

/// Builds the libraries as a user does, and returns their folder.
fn libraries() -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| {
        let target = Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap();
        let mut command = Command::new(env!("CARGO"));
        let built = command
            .current_dir(ROOT)
            .args(["build", "--release", "--target-dir"])
            .arg(target)
            .output()
            .unwrap();
        let messages = String::from_utf8_lossy(&built.stderr);
        assert!(
            built.status.success() && !messages.contains("is stale"),
            "{messages}"
        );
        target.join("release")
    })
}

fn compile(name: &str, sources: &[&str], link: Link) -> PathBuf {
    let libraries = libraries();
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}-{link:?}"));
    let mut command = Command::new(std::env::var("CC").unwrap_or("cc".into()));
    command
        .current_dir(ROOT)
        .args("-std=c99 -O1 -Wall -Wextra -Werror -pedantic -pthread -Iinclude".split(' '));
    command.args(sources).arg("-o").arg(&program);
    match link {
        Link::Shared => command
            .arg("-L")
            .arg(libraries)
            .arg("-lfileuri")
            .arg(format!("-Wl,-rpath,{}", libraries.display())),
        Link::Static => command.arg(libraries.join("libfileuri.a")),
    };
    assert!(command.status().unwrap().success(), "{command:?}");
    program
}

/// The exit status, standard output and standard error.
fn run(program: &Path, arguments: &[&str], input: &[u8]) -> (Option<i32>, Vec<u8>, String) {
    let mut command = Command::new(program);
    // Cargo's search path would come before the program's own.
    command.args(arguments).env_remove("LD_LIBRARY_PATH");
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    (
        output.status.code(),
        output.stdout,
        String::from_utf8_lossy(&output.stderr).into(),
    )
}

fn prints(source: &str, link: Link, expected: &str) {
    let program = compile(
        Path::new(source).file_stem().unwrap().to_str().unwrap(),
        &[source],
        link,
    );
    let (status, output, errors) = run(&program, &[], b"");
    assert_eq!(
        (status, std::str::from_utf8(&output).unwrap(), &*errors),
        (Some(0), expected, "")
    );
}

#[test]
fn the_calling_rules_hold_in_both_libraries() {
    prints("tests/c/abi.c", Link::Shared, "");
    prints("tests/c/abi.c", Link::Static, "");
}

#[test]
fn threads_share_a_converter() {
    prints("tests/c/threads.c", Link::Shared, "");
}

#[cfg(target_os = "linux")]
#[test]
fn the_worst_inputs_stay_under_the_caps() {
    prints("tests/c/limits.c", Link::Shared, "");
}

#[test]
fn the_examples_print_what_they_should() {
    for example in ["minimal", "vms_style", "documents"] {
        let expected =
            std::fs::read_to_string(format!("{ROOT}/tests/c/expected/{example}.txt")).unwrap();
        prints(&format!("examples-c/{example}.c"), Link::Shared, &expected);
    }
}

fn convert(arguments: &str, input: &[u8]) -> (Option<i32>, Vec<u8>, String) {
    static PROGRAM: OnceLock<PathBuf> = OnceLock::new();
    let sources = [
        "examples-c/convert/main.c",
        "examples-c/convert/commands.c",
        "examples-c/convert/input.c",
    ];
    let arguments: Vec<_> = arguments.split_whitespace().collect();
    run(
        PROGRAM.get_or_init(|| compile("convert", &sources, Link::Shared)),
        &arguments,
        input,
    )
}

#[test]
fn the_converter_reaches_each_operation() {
    for (arguments, expected) in [
        (
            r"to-uri --style windows C:\a#b \\s\h",
            "file:///C:/a%23b\nfile://s/h\n",
        ),
        ("--style=windows to-path file:///c%3A/a", "c:\\a\n"),
        ("to-uri --no-authority -- /a --b", "file:/a\n--b\n"),
        ("from-dir /a", "file:///a/\n"),
        ("to-dir file:///a", "/a/\n"),
        ("absolute-uri --cwd /a b", "file:///a/b\n"),
        ("cwd --cwd /a", "file:///a/\n"),
        ("translate --to-style mac a/b", ":a:b\n"),
        ("full-path /a/../b", "/b\n"),
        ("path-root /a", "/\n"),
        (
            "path-kind --style windows C:a nul",
            "drive-relative\nlegacy-device\n",
        ),
        ("is-fully-qualified /a a", "yes\nno\n"),
        ("path-key --case insensitive /A/", "/a\n"),
        ("uri-key file:/%41", "/A\n"),
        ("is-within /a /a/b /ab", "yes\nno\n"),
        ("canonical file:/a/./%62", "file:///a/b\n"),
        ("resolve file:///a/b c", "file:///a/c\n"),
        ("relative file:///a/b file:///c", "../c\n"),
        ("real-path /./none", "/none\n"),
        ("path-parent /a/b", "/a\n"),
        ("path-name /a/b", "b\n"),
        ("path-join /a b /c", "/a/b\n/c\n"),
        ("path-relative /a/b /a/c", "../c\n"),
        ("document-key file:/%41", "/A\n"),
        ("uri-is-within x:/a x:/a/b x:/a/%2E%2E", "yes\nno\n"),
        ("uri-parent x:/a/b", "x:/a/\n"),
        ("uri-name x:/a%20b", "a b\n"),
        ("uri-join x:/a b#", "x:/a/b%23\n"),
        ("from-link file:///a/b.md c.js:9:3", "file:///a/c.js#L9,3\n"),
        ("from-input --home /h file:/// ~/c#", "file:///h/c%23\n"),
        ("read-position a#L9,3 a", "9:3\n0:0\n"),
    ] {
        assert_eq!(
            convert(arguments, b""),
            (Some(0), expected.into(), String::new()),
            "{arguments}"
        );
    }
    assert_eq!(
        convert("read-list", b"# note\r\nfile:///a%20b\r\n").1,
        b"/a b\n"
    );
}

#[test]
fn the_converter_explains_itself() {
    let help = String::from_utf8(convert("--help", b"").1).unwrap();
    let words = help.split_whitespace().collect::<Vec<_>>().join(" ");
    for setting in fileuri::Setting::all() {
        assert!(words.contains(&format!(
            "--{} {}",
            setting.name().to_str().unwrap(),
            setting.help().to_str().unwrap()
        )));
    }
    let page = include_str!("../examples-c/convert/fileuri.1").replace(r"\-", "-");
    let commands = help
        .lines()
        .skip_while(|&line| line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    for command in commands.map(|line| line.split_whitespace().next().unwrap()) {
        assert!(
            page.lines()
                .any(|line| line.starts_with(".B") && line.split(' ').any(|word| word == command))
        );
    }
    assert!(
        convert("to-uri --style win a", b"")
            .2
            .contains("host posix windows")
    );
}

#[test]
fn the_converter_reads_lines_as_people_save_them() {
    for text in ["/é\n/b", "\u{FEFF}/é\r\n\r\n \r\n/b\r\n", "/é\r/b\r"] {
        let units = || text.encode_utf16();
        for saved in [
            text.into(),
            units().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
            units().flat_map(u16::to_be_bytes).collect(),
        ] {
            assert_eq!(
                convert("to-uri", &saved),
                (
                    Some(0),
                    b"file:///%C3%A9\nfile:///b\n".into(),
                    String::new()
                )
            );
        }
    }
    let names = b"/a\nb\r\0\xEF\xBB\xBF\xFF \0";
    assert_eq!(
        convert("to-path -0", &convert("to-uri -0", names).1).1,
        names
    );
}

#[test]
fn the_converter_names_a_bad_input_and_goes_on() {
    let (status, output, errors) = convert("to-uri --style windows", b"C:\\a\x1B[0m\nC:\\b\n");
    assert_eq!(
        (status, &output[..], errors.lines().count()),
        (Some(1), &b"file:///C:/b\n"[..], 1)
    );
    assert!(
        errors.contains(r"'C:\a\x1B[0m': FILEURI_ERR_ILLEGAL_CHARACTER at offset 4: "),
        "{errors}"
    );
    for arguments in [
        "",
        "to-url a",
        "to-uri --style vms a",
        "to-uri --style",
        "to-uri -x",
        "resolve",
    ] {
        assert_eq!(convert(arguments, b"").0, Some(2), "{arguments}");
    }
}
