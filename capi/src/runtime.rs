//! The allocator and the panic handler.

#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
mod heap {
    use core::alloc::{GlobalAlloc, Layout};
    use core::ffi::c_void;

    // The `libc` crate has no declarations for a system that it does not know.
    unsafe extern "C" {
        fn malloc(size: usize) -> *mut c_void;
        fn free(block: *mut c_void);
    }
    // It does know which C library to link.
    use libc as _;

    struct Malloc;

    // SAFETY: `malloc` aligns a block for any scalar that fits it, and a stricter layout is refused.
    unsafe impl GlobalAlloc for Malloc {
        unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
            if layout.align() > align_of::<u64>().max(align_of::<usize>()) {
                return core::ptr::null_mut();
            }
            // SAFETY: any size may be asked for.
            unsafe { malloc(layout.size().max(layout.align())).cast() }
        }

        unsafe fn dealloc(&self, block: *mut u8, _: Layout) {
            // SAFETY: the block came from `alloc`.
            unsafe { free(block.cast()) }
        }
    }

    #[global_allocator]
    static HEAP: Malloc = Malloc;
}

/// Bare WebAssembly has no C library. This allocator panics if it finds its heap damaged.
#[cfg(all(target_family = "wasm", target_os = "unknown"))]
mod heap {
    #[global_allocator]
    static HEAP: dlmalloc::GlobalDlmalloc = dlmalloc::GlobalDlmalloc;

    #[panic_handler]
    fn on_panic(_: &core::panic::PanicInfo) -> ! {
        core::arch::wasm32::unreachable()
    }
}

/// Nothing calls this, so the linker drops it. `.ci/proof.sh` shows that: with `prove_no_panic`, a library
/// that keeps the handler does not link.
#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
#[panic_handler]
fn on_panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        #[cfg_attr(prove_no_panic, link_name = "fileuri_can_panic")]
        safe fn abort() -> !;
    }
    abort()
}
