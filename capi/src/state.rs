//! Rust values that the caller keeps for the library between calls.

use core::mem::{MaybeUninit, needs_drop};

use crate::input;
use crate::output::Slot;
use crate::status::{Failure, Outcome};

/// A type that can lie in the caller's memory.
///
/// # Safety
/// No two types have the same tag, and a copy of a value's bits is as good as a clone.
pub(crate) unsafe trait Kept: Clone {
    const TAG: u64;
}

/// Puts `value` in words, after its tag.
pub(crate) fn keep<T: Kept, const N: usize>(value: T) -> [MaybeUninit<u64>; N] {
    const { assert!(size_of::<T>() <= (N - 1) * size_of::<u64>() && !needs_drop::<T>() && T::TAG != 0) };
    let mut words = [MaybeUninit::new(0); N];
    let start = words.as_mut_ptr();
    // SAFETY: the tag and the value fit, as asserted.
    unsafe {
        start.write(MaybeUninit::new(T::TAG));
        start.add(1).cast::<T>().write_unaligned(value);
    }
    words
}

/// The value in `words`, or `None` if they are zeroed.
///
/// # Safety
/// They are zeroed or came from [`keep`], and what the value borrows is still in place.
pub(crate) unsafe fn recall<T: Kept, const N: usize>(words: &[MaybeUninit<u64>; N]) -> Outcome<Option<T>> {
    const { assert!(size_of::<T>() <= (N - 1) * size_of::<u64>()) };
    let start = words.as_ptr();
    // SAFETY: either way the first word has been written.
    match unsafe { start.read().assume_init() } {
        0 => Ok(None),
        // SAFETY: by the tag, `keep` has put a `T` there.
        tag if tag == T::TAG => Ok(Some(unsafe { start.add(1).cast::<T>().read_unaligned() })),
        _ => Err(Failure::argument("the cursor or decision did not come from the matching call")),
    }
}

/// A place in the parameters or components of a message. A copy goes on from the same place.
/// It is good while the message's octets stay where they are, unchanged. A zeroed one is at its end.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ss7wire_cursor {
    pub opaque: [MaybeUninit<u64>; 8],
}

impl ss7wire_cursor {
    pub(crate) fn new(items: impl Kept + Iterator) -> Self {
        Self { opaque: keep(items) }
    }

    /// Takes the next item.
    ///
    /// # Safety
    /// `cursor` is null or can be read and written, and holds words that suit [`recall`].
    pub(crate) unsafe fn advance<T: Kept + Iterator>(cursor: *mut Self) -> Outcome<T::Item> {
        // SAFETY: the caller's.
        let mut items: T = unsafe { recall(&input::copy(cursor)?.opaque) }?.ok_or(Failure::Nothing)?;
        let item = items.next();
        // SAFETY: the caller's.
        unsafe { Slot::new(cursor) }?.set(Self::new(items));
        item.ok_or(Failure::Nothing)
    }
}

impl Default for ss7wire_cursor {
    fn default() -> Self {
        Self { opaque: [MaybeUninit::new(0); 8] }
    }
}

// SAFETY: its tag is its own, and it holds a slice and a number.
unsafe impl Kept for ss7wire::bisup::Parameters<'_> {
    const TAG: u64 = u64::from_be_bytes(*b"ss7w:par");
}

// SAFETY: its tag is its own, and it holds a slice and a number.
unsafe impl Kept for ss7wire::tcap::Components<'_> {
    const TAG: u64 = u64::from_be_bytes(*b"ss7w:cmp");
}

// SAFETY: its tag is its own, and it is `Copy`.
unsafe impl Kept for ss7wire::bisup::procedure::Decision<'_> {
    const TAG: u64 = u64::from_be_bytes(*b"ss7w:dec");
}
