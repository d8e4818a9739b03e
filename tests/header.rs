//! The committed header is the one that the build generates.

use std::{env, fs};

#[test]
fn the_committed_header_is_fresh() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/fileuri.h"));
    let committed = concat!(env!("CARGO_MANIFEST_DIR"), "/include/fileuri.h");
    if env::var_os("FILEURI_REFRESH_HEADER").is_some() {
        fs::write(committed, generated).unwrap();
    }
    assert!(
        fs::read_to_string(committed).unwrap() == generated,
        "include/fileuri.h is stale. Refresh it with: FILEURI_REFRESH_HEADER=1 cargo test --test header"
    );
}
