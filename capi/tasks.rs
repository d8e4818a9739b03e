//! Groups the header's functions by task, for `build.rs`. cbindgen has no headings of its own.
//!
//! A task is a file of `src/ffi` that exports functions, and its first line is the task's title.

use std::fs;
use std::io::Result;

pub struct Task {
    pub title: String,
    /// Without the prefix `fileuri_`.
    pub functions: Vec<String>,
}

/// The tasks, in the order of the modules in `src/ffi/mod.rs`.
pub fn read() -> Result<Vec<Task>> {
    let mut tasks = Vec::new();
    for module in names_after("\nmod ", &fs::read_to_string("src/ffi/mod.rs")?) {
        let source = fs::read_to_string(format!("src/ffi/{module}.rs"))?;
        let first_line = source.lines().next().unwrap_or_default();
        let task = Task {
            title: first_line.trim_start_matches("//! ").to_owned(),
            functions: names_after("extern \"C\" fn fileuri_", &source),
        };
        if !task.functions.is_empty() {
            tasks.push(task);
        }
    }
    Ok(tasks)
}

/// The name that follows each `start` in `source`.
fn names_after(start: &str, source: &str) -> Vec<String> {
    let is_in_name = |letter: &char| letter.is_ascii_alphanumeric() || *letter == '_';
    let name = |rest: &str| rest.chars().take_while(is_in_name).collect();
    source.split(start).skip(1).map(name).collect()
}

/// Puts the title of each task before the paragraph that declares its first function.
pub fn add_headings(tasks: &[Task], header: &mut String) {
    for task in tasks {
        let declaration = format!("fileuri_{}(", task.functions[0]);
        let found = header.rfind(&declaration).expect("cbindgen declares it");
        let paragraph = header[..found].rfind("\n\n").unwrap_or(0);
        let heading = format!("\n\n/*\n * {}\n */", task.title);
        header.insert_str(paragraph, &heading);
    }
}
