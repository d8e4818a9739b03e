//! Generates the C header into Cargo's output folder, and holds the committed one to it.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

#[allow(dead_code, reason = "only names and help are needed")]
#[path = "../src/setting.rs"]
mod setting;

const COMMITTED: &str = "../include/fileuri.h";

fn main() -> Result<(), Box<dyn Error>> {
    for input in ["../cbindgen.toml", "src/ffi", "../src/buffer", COMMITTED] {
        println!("cargo::rerun-if-changed={input}");
    }
    println!("cargo::rerun-if-env-changed=FILEURI_REFRESH_HEADER");
    let generated = PathBuf::from(env::var_os("OUT_DIR").ok_or("no OUT_DIR")?).join("fileuri.h");
    header()?.write_to_file(&generated);
    compare(&generated)
}

/// A build writes to the source tree only when it is asked to.
fn compare(generated: &Path) -> Result<(), Box<dyn Error>> {
    let text = fs::read_to_string(generated)?;
    if fs::read_to_string(COMMITTED).is_ok_and(|committed| committed.lines().eq(text.lines())) {
        return Ok(());
    }
    match env::var_os("FILEURI_REFRESH_HEADER") {
        Some(_) => fs::write(COMMITTED, text)?,
        None => {
            println!(
                "cargo::warning=include/fileuri.h is stale. Refresh it with: FILEURI_REFRESH_HEADER=1 cargo build"
            )
        }
    }
    Ok(())
}

fn header() -> Result<cbindgen::Bindings, Box<dyn Error>> {
    let mut config = cbindgen::Config::from_file("../cbindgen.toml")?;
    let mut macros = config.after_includes.take().unwrap_or_default();
    for part in ["VERSION", "VERSION_MAJOR", "VERSION_MINOR", "VERSION_PATCH"] {
        macros = macros.replace(
            &format!("@{part}@"),
            &env::var(format!("CARGO_PKG_{part}"))?,
        );
    }
    config.after_includes = Some(macros);
    config.header = config
        .header
        .map(|rules| rules.replace("@SETTINGS@", &settings()));
    let sources = cbindgen::Builder::new()
        .with_src("../src/buffer/mod.rs")
        .with_src("src/ffi/mod.rs");
    Ok(sources.with_config(config).generate()?)
}

/// The settings, as lines of a C comment.
fn settings() -> String {
    let mut lines = Vec::new();
    for setting in setting::Setting::all() {
        let mut line = format!(" *   {:19}", setting.name().to_string_lossy());
        for word in setting.help().to_string_lossy().split(' ') {
            if line.len() + word.len() >= 110 {
                lines.push(std::mem::replace(&mut line, format!(" *   {:19}", "")));
            }
            line = line + " " + word;
        }
        lines.push(line);
    }
    lines.join("\n")
}
