//! Holds `from_input` to the quoting of real shells and tools, and to the names that people give.
#![cfg(unix)]

use fileuri::Converter;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const AWKWARD_NAMES: &[&str] = &[
    "two  spaces.txt",
    "it's.txt",
    "say \"hi\".txt",
    "both ' and \".txt",
    "'quoted'",
    "it's $5 (net).txt",
    "[draft] {1} <a>.md",
    "$HOME",
    "#1 100% a%20b.c",
    r"back\slash",
    r"back\ space\'s",
    "ends in backslash\\",
    "résumé 資料.pdf",
    "a&b;c|d*e?f!g~h`i=j,k^l",
    "Meeting 10:30: notes.txt",
];

/// A new folder that has a file of each awkward name.
fn files() -> Vec<PathBuf> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("typed names");
    fs::create_dir_all(&folder).unwrap();
    let files: Vec<_> = AWKWARD_NAMES.iter().map(|name| folder.join(name)).collect();
    for file in &files {
        fs::write(file, "").unwrap();
    }
    files
}

/// What the command prints when it is given `file` as its last argument.
fn quoted_by(command: &[&str], file: &Path) -> Vec<u8> {
    let output = Command::new(command[0])
        .args(&command[1..])
        .arg(file)
        .env("LC_ALL", "C.UTF-8")
        .output()
        .unwrap();
    assert!(output.status.success(), "{command:?} failed");
    output.stdout
}

fn finds_each_file(command: &[&str]) {
    let converter = Converter::default();
    for file in files() {
        let typed = quoted_by(command, &file);
        let uri = converter.from_input("", &typed).unwrap();
        assert_eq!(
            converter.to_path(&uri).unwrap(),
            file,
            "{}",
            typed.escape_ascii()
        );
    }
}

#[test]
#[ignore = "it needs bash and GNU ls"]
fn a_file_is_found_however_bash_and_ls_quote_it() {
    finds_each_file(&["bash", "-c", r#"printf %q "$1""#, "bash"]);
    finds_each_file(&["bash", "-c", r#"echo "${1@Q}""#, "bash"]);
    finds_each_file(&["ls", "--quoting-style=shell"]);
    finds_each_file(&["ls", "--quoting-style=shell-always"]);
    finds_each_file(&["ls", "--quoting-style=escape"]);
}
