//! Generates the C header into Cargo's output folder, and holds the committed one to it.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

#[allow(dead_code, reason = "only names and help are needed")]
#[path = "../src/setting.rs"]
mod setting;
mod tasks;

const COMMITTED: &str = "../include/fileuri.h";
/// The width of the header's lines, as in `cbindgen.toml`.
const LINE_LEN: usize = 110;
/// The width of the column that has the settings' names.
const NAME_COLUMN_LEN: usize = 19;

fn main() -> Result<(), Box<dyn Error>> {
    for input in ["../cbindgen.toml", "src/ffi", "../src/buffer", COMMITTED] {
        println!("cargo::rerun-if-changed={input}");
    }
    println!("cargo::rerun-if-env-changed=FILEURI_REFRESH_HEADER");
    let out_dir = env::var_os("OUT_DIR").ok_or("no OUT_DIR")?;
    let generated = Path::new(&out_dir).join("fileuri.h");
    fs::write(&generated, header()?)?;
    check_committed(&generated)
}

/// Warns if the committed header is stale. A build writes to the source tree only when asked to.
fn check_committed(generated: &Path) -> Result<(), Box<dyn Error>> {
    let text = fs::read_to_string(generated)?;
    let committed = fs::read_to_string(COMMITTED).unwrap_or_default();
    if committed.lines().eq(text.lines()) {
        return Ok(());
    }
    if env::var_os("FILEURI_REFRESH_HEADER").is_some() {
        fs::write(COMMITTED, text)?;
    } else {
        let remedy = "FILEURI_REFRESH_HEADER=1 cargo build";
        println!("cargo::warning=include/fileuri.h is stale. Refresh it with: {remedy}");
    }
    Ok(())
}

fn header() -> Result<String, Box<dyn Error>> {
    let tasks = tasks::read()?;
    let mut config = cbindgen::Config::from_file("../cbindgen.toml")?;
    if let Some(rules) = &mut config.header {
        *rules = rules.replace("@SETTINGS@", &settings_comment());
        *rules = rules.replace("@TASKS@", &tasks_comment(&tasks));
    }
    if let Some(macros) = &mut config.after_includes {
        for part in ["VERSION", "VERSION_MAJOR", "VERSION_MINOR", "VERSION_PATCH"] {
            let value = env::var(format!("CARGO_PKG_{part}"))?;
            *macros = macros.replace(&format!("@{part}@"), &value);
        }
    }
    let builder = cbindgen::Builder::new()
        .with_src("../src/buffer/mod.rs")
        .with_src("src/ffi/mod.rs")
        .with_config(config);
    let mut bytes = Vec::new();
    builder.generate()?.write(&mut bytes);
    let mut header = String::from_utf8(bytes)?;
    tasks::add_headings(&tasks, &mut header);
    Ok(header)
}

/// The index, as lines of a C comment: each task's title, and its functions below it.
fn tasks_comment(tasks: &[tasks::Task]) -> String {
    let mut lines = Vec::new();
    for task in tasks {
        lines.push(format!(" *   {}", task.title));
        wrap_beside("", &task.functions.join(" "), &mut lines);
    }
    lines.join("\n")
}

/// The settings, as lines of a C comment: each name, and its help wrapped beside it.
fn settings_comment() -> String {
    let mut lines = Vec::new();
    for setting in setting::Setting::all() {
        let name = setting.name().to_string_lossy();
        wrap_beside(&name, &setting.help().to_string_lossy(), &mut lines);
    }
    lines.join("\n")
}

/// Adds lines of a C comment that have `name` in their first column, and `text` in their second.
fn wrap_beside(name: &str, text: &str, lines: &mut Vec<String>) {
    let start_line = |name: &str| format!(" *   {name:NAME_COLUMN_LEN$}");
    let mut line = start_line(name);
    for word in text.split(' ') {
        if line.len() + word.len() >= LINE_LEN {
            lines.push(line);
            line = start_line("");
        }
        line.push(' ');
        line.push_str(word);
    }
    lines.push(line);
}
