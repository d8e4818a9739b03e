//! A second Rust static library, with a standard library of its own.

#[unsafe(no_mangle)]
pub extern "C" fn other_library_recovers() -> bool {
    std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(()))).is_err()
}
