//! Generates, into Cargo's output folder, the C header and the table of letter cases.

use std::error::Error;
use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    for input in ["cbindgen.toml", "src/ffi", "src/buffer"] {
        println!("cargo::rerun-if-changed={input}");
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("no OUT_DIR")?);
    header()?.write_to_file(out.join("fileuri.h"));
    Ok(fs::write(out.join("case_runs.rs"), case_runs()?)?)
}

/// `tests/header.rs` holds the committed copy to this one.
fn header() -> Result<cbindgen::Bindings, Box<dyn Error>> {
    let mut config = cbindgen::Config::from_file("cbindgen.toml")?;
    let mut macros = config.after_includes.take().unwrap_or_default();
    for part in ["VERSION", "VERSION_MAJOR", "VERSION_MINOR", "VERSION_PATCH"] {
        macros = macros.replace(&format!("@{part}@"), &env::var(format!("CARGO_PKG_{part}"))?);
    }
    config.after_includes = Some(macros);
    Ok(cbindgen::Builder::new()
        .with_config(config)
        .with_src("src/buffer/mod.rs")
        .with_src("src/ffi/mod.rs")
        .generate()?)
}

/// What `character` maps to, and in which of the tables `LOWER`, `SIMPLE` and `NTFS`.
fn case_mapping(character: char) -> (char, u8) {
    fn single(mut mapping: impl ExactSizeIterator<Item = char>) -> Option<char> {
        if mapping.len() == 1 { mapping.next() } else { None }
    }
    let lower = |character: char| single(character.to_lowercase()).unwrap_or(character);
    // Dotless i has an upper case, but is a letter of its own.
    let simple =
        if character == 'ı' { character } else { lower(single(character.to_uppercase()).unwrap_or(character)) };
    // NTFS only pairs letters that map to each other. The upper case of a Greek letter with an iota below
    // is two letters in the standard library, and one in NTFS.
    let pairs =
        single(simple.to_uppercase()).map_or(matches!(character, '\u{1F88}'..='\u{1FFC}'), |upper| upper == character);
    let tables = [lower(character) == simple, true, pairs && character <= '\u{FFFF}'];
    assert!(tables[0] || lower(character) == character, "{character} has two mappings");
    (simple, tables.iter().rev().fold(0, |bits, &is_in| bits << 1 | u8::from(is_in)))
}

/// The source of `RUNS` in `src/text/fold.rs`.
fn case_runs() -> Result<String, Box<dyn Error>> {
    let mut runs: Vec<[i64; 5]> = Vec::new();
    for character in '\0'..='\u{1FFFF}' {
        let (to, tables) = case_mapping(character);
        let (point, tables) = (i64::from(u32::from(character)), i64::from(tables));
        let delta = i64::from(u32::from(to)) - point;
        match runs.last_mut() {
            _ if delta == 0 => {}
            Some([first, same_delta, count, step, same_tables])
                if (*same_delta, *same_tables) == (delta, tables)
                    && (*count == 1 && point - *first <= 2 || point == *first + *count * *step) =>
            {
                (*step, *count) = ((point - *first) / *count, *count + 1);
            }
            _ => runs.push([point, delta, 1, 1, tables]),
        }
    }
    let mut source =
        String::from("const LOWER: u8 = 1; const SIMPLE: u8 = 2; const NTFS: u8 = 4; static RUNS: &[Run] = &[");
    for [first, delta, count, step, tables] in runs {
        writeln!(source, "Run {{ first: {first}, delta: {delta}, count: {count}, step: {step}, tables: {tables} }},")?;
    }
    Ok(source + "];")
}
