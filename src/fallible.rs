//! Vectors that report a failed allocation, where `alloc` would abort.
//!
//! Each function checks the room once more after it has reserved it. That is what lets the optimiser drop
//! the vector's own way of growing, which can panic.

use crate::error::{INTERNAL, Result};
use alloc::vec::Vec;

/// A copy of `text`.
#[inline(never)]
pub fn owned(text: &[u8]) -> Result<Vec<u8>> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(text.len())?;
    if copy.capacity() - copy.len() < text.len() {
        return Err(INTERNAL);
    }
    copy.extend_from_slice(text);
    Ok(copy)
}

pub fn try_push<T>(list: &mut Vec<T>, item: T) -> Result {
    list.try_reserve(1)?;
    if list.len() == list.capacity() {
        return Err(INTERNAL);
    }
    list.push(item);
    Ok(())
}

/// Calls `work` with `items` as a slice, which is on the stack unless they are many.
pub fn with_slice<T: Copy, R>(
    mut items: impl Iterator<Item = T> + Clone,
    filler: T,
    work: impl FnOnce(&[T]) -> R,
) -> Result<R> {
    let (count, mut few, mut many) = (items.clone().count(), [filler; 64], Vec::new());
    if let Some(slice) = few.get_mut(..count) {
        slice
            .iter_mut()
            .zip(items)
            .for_each(|(place, item)| *place = item);
        return Ok(work(slice));
    }
    many.try_reserve_exact(count)?;
    items.try_for_each(|item| try_push(&mut many, item))?;
    Ok(work(&many))
}
