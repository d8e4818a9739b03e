//! What Rust needs to run without its standard library: an allocator and a panic handler.

/// Any system that has a C library.
#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
mod hosted {
    use core::alloc::{GlobalAlloc, Layout};
    use core::ffi::c_void;
    use core::panic::PanicInfo;
    use core::ptr;

    // The `libc` crate knows which C library to link, even for a system for which it declares no
    // functions.
    use libc as _;

    unsafe extern "C" {
        fn malloc(size: usize) -> *mut c_void;
        fn free(block: *mut c_void);
        #[cfg_attr(prove_no_panic, link_name = "fileuri_can_panic")]
        safe fn abort() -> !;
    }

    struct Malloc;

    // SAFETY: `malloc` aligns a block for any scalar that fits it. A stricter layout is refused.
    unsafe impl GlobalAlloc for Malloc {
        unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
            let strictest_alignment = align_of::<u64>().max(align_of::<usize>());
            if layout.align() > strictest_alignment {
                return ptr::null_mut();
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

    /// Nothing calls this, so the linker drops it. `.ci/proof.sh` shows that: with
    /// `prove_no_panic`, a library that keeps the handler does not link.
    #[panic_handler]
    fn on_panic(_: &PanicInfo) -> ! {
        abort()
    }
}

/// WebAssembly with no system interface, and so with no C library.
#[cfg(all(target_family = "wasm", target_os = "unknown"))]
mod freestanding {
    use core::panic::PanicInfo;

    #[global_allocator]
    static HEAP: dlmalloc::GlobalDlmalloc = dlmalloc::GlobalDlmalloc;

    /// The allocator panics if it finds its heap damaged.
    #[panic_handler]
    fn on_panic(_: &PanicInfo) -> ! {
        core::arch::wasm32::unreachable()
    }
}
