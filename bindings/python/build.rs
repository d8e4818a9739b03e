//! Has the linker strip the module, which the profiles in `Cargo.toml` cannot do for some targets only.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let is = |name, value| env::var(name).is_ok_and(|found| found == value);
    if is("CARGO_CFG_TARGET_OS", "linux") && is("DEBUG", "false") {
        println!("cargo::rustc-link-arg-cdylib=-s");
    }
}
