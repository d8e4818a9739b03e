//! Generates `fileuri.h` into Cargo's output folder. `tests/header.rs` holds the committed copy to it.

use std::{env, error::Error, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    for input in ["cbindgen.toml", "src/ffi", "src/buffer.rs"] {
        println!("cargo::rerun-if-changed={input}");
    }
    println!("cargo::rustc-env=FILEURI_TARGET={}", env::var("TARGET")?);

    let mut config = cbindgen::Config::from_file("cbindgen.toml")?;
    let mut macros = config.after_includes.take().unwrap_or_default();
    for part in ["MAJOR", "MINOR", "PATCH", ""] {
        let suffix = if part.is_empty() { String::new() } else { format!("_{part}") };
        let value = env::var(format!("CARGO_PKG_VERSION{suffix}"))?;
        macros = macros.replace(&format!("@VERSION{suffix}@"), &value);
    }
    config.after_includes = Some(macros);

    cbindgen::Builder::new()
        .with_config(config)
        .with_src("src/buffer.rs")
        .with_src("src/ffi/mod.rs")
        .generate()?
        .write_to_file(Path::new(&env::var("OUT_DIR")?).join("fileuri.h"));
    Ok(())
}
