//! Memory for a library that may not abort, and that should seldom allocate.

// The tests compile this module in a crate that has not declared it.
extern crate alloc;

pub use alloc::boxed::Box;

use core::alloc::Layout;
use core::mem::MaybeUninit;
use fileuri::ErrorKind;
use fileuri::internal::Result;

/// Enough for nearly every path. A buffer moves a longer one to the heap.
const STACK_STORAGE_LEN: usize = 2048;

/// Storage for `Buffer::with_storage`, for text that does not outlive the call.
#[inline]
pub fn stack_storage() -> [MaybeUninit<u8>; STACK_STORAGE_LEN] {
    [MaybeUninit::uninit(); STACK_STORAGE_LEN]
}

/// `Box::new` for a type that is not empty, with an error where that would abort.
pub fn try_box<T>(value: T) -> Result<Box<T>> {
    const { assert!(size_of::<T>() > 0) };
    // SAFETY: the layout is not empty.
    let memory = unsafe { alloc::alloc::alloc(Layout::new::<T>()) }.cast::<T>();
    if memory.is_null() {
        return Err(ErrorKind::OutOfMemory.into());
    }
    // SAFETY: the memory is ours and has the layout of a `T`, so a box can take it over.
    unsafe {
        memory.write(value);
        Ok(Box::from_raw(memory))
    }
}
