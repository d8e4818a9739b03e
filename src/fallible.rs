//! Vectors that report a failed allocation, where the standard library would abort.

use crate::error::Result;

/// A copy of `text`.
#[inline(never)]
pub fn owned(text: &[u8]) -> Result<Vec<u8>> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(text.len())?;
    copy.extend_from_slice(text);
    Ok(copy)
}

pub fn try_push<T>(list: &mut Vec<T>, item: T) -> Result {
    list.try_reserve(1)?;
    list.push(item);
    Ok(())
}

/// Calls `work` with `items` as a slice, which is on the stack unless they are many.
pub fn with_slice<T: Copy, R>(
    items: impl Iterator<Item = T> + Clone,
    filler: T,
    work: impl FnOnce(&[T]) -> R,
) -> Result<R> {
    let (count, mut few, mut many) = (items.clone().count(), [filler; 64], Vec::new());
    if count > few.len() {
        many.try_reserve_exact(count)?;
        many.resize(count, filler);
    }
    let slice = few.get_mut(..count).unwrap_or(&mut many);
    slice.iter_mut().zip(items).for_each(|(place, item)| *place = item);
    Ok(work(slice))
}
