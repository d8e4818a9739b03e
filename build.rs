//! Decides whether the AVX-512 kernel is built, and tells the crate with `cfg(avx512_kernel)`.
//!
//! The feature `avx512` only asks for that kernel. It is on by default, so it must not break a build that cannot
//! have it.

use std::env;
use std::process::Command;

/// Rust 1.89 is the first release in which AVX-512 is stable.
const FIRST_RELEASE_WITH_AVX512: (u32, u32) = (1, 89);

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(avx512_kernel)");
    let is_wanted = env::var_os("CARGO_FEATURE_AVX512").is_some();
    if is_wanted && target_suits() && compiler_suits() {
        println!("cargo::rustc-cfg=avx512_kernel");
    }
}

/// Apple's systems switch AVX-512 on only at its first use, so the processor's own report cannot be relied on there.
fn target_suits() -> bool {
    let is = |name, value| env::var(name).is_ok_and(|found| found == value);
    is("CARGO_CFG_TARGET_ARCH", "x86_64") && !is("CARGO_CFG_TARGET_VENDOR", "apple")
}

/// A compiler whose release cannot be read counts as too old: the crate is then slower, but it builds.
fn compiler_suits() -> bool {
    compiler_release().is_some_and(|release| release >= FIRST_RELEASE_WITH_AVX512)
}

/// The first two numbers in a line such as `rustc 1.85.0 (4d91de4e4 2025-02-17)`.
fn compiler_release() -> Option<(u32, u32)> {
    let compiler = env::var_os("RUSTC")?;
    let output = Command::new(compiler).arg("--version").output().ok()?;
    let line = String::from_utf8(output.stdout).ok()?;
    let mut numbers = line.strip_prefix("rustc ")?.split('.');
    let major = numbers.next()?.parse().ok()?;
    let minor = numbers.next()?.parse().ok()?;
    Some((major, minor))
}
