//! Keeps a panic from unwinding into C, or printing.

use crate::error::{ErrorKind, Result};
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

/// Runs `body`, and turns a panic into `INTERNAL`.
#[inline(always)]
pub fn guard<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    static IS_QUIET: AtomicBool = AtomicBool::new(false);
    if !IS_QUIET.load(Ordering::Relaxed) {
        silence_own_panics(&IS_QUIET);
    }
    catch(body)
}

/// [`guard`], for work that follows a guarded call.
#[inline(always)]
pub fn catch<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    panic::catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|_| Err(ErrorKind::Internal.into()))
}

/// Rust prints a panic before it is caught. A static library may share its standard library with other
/// Rust code, so the hook passes on each panic that does not come from this crate's folder.
#[cold]
fn silence_own_panics(is_quiet: &AtomicBool) {
    type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Send + Sync>;
    static EARLIER: OnceLock<Hook> = OnceLock::new();
    if std::thread::panicking() || is_quiet.swap(true, Ordering::Relaxed) {
        return;
    }
    EARLIER.get_or_init(panic::take_hook);
    // The closure captures nothing, so this allocates nothing.
    panic::set_hook(Box::new(|info| {
        let folder = &file!()[..file!().len() - "ffi/guard.rs".len()];
        let is_ours = !cfg!(test) && info.location().is_some_and(|at| at.file().starts_with(folder));
        if let Some(earlier) = EARLIER.get().filter(|_| !is_ours) {
            earlier(info);
        }
    }));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::buffer::Buffer;

    #[test]
    fn a_panic_is_an_internal_error_with_no_partial_result() {
        let mut out = Buffer::new();
        let result = out.fill(&[], |out| guard(|| out.extend(b"half").map(|()| panic!("on purpose"))));
        assert_eq!((result, &out[..]), (Err(ErrorKind::Internal.into()), &b""[..]));
    }
}
