//! What the caller passes in.

use core::ffi::{CStr, c_char};
use core::{ptr, slice};

use crate::status::{Failure, Outcome};

/// Octets that lie in one of the caller's buffers. `data` may be null if `len` is 0.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ss7wire_octets {
    pub data: *const u8,
    pub len: usize,
}

impl Default for ss7wire_octets {
    fn default() -> Self {
        Self { data: ptr::null(), len: 0 }
    }
}

impl From<&[u8]> for ss7wire_octets {
    fn from(octets: &[u8]) -> Self {
        Self { data: octets.as_ptr(), len: octets.len() }
    }
}

impl ss7wire_octets {
    /// # Safety
    /// As for [`items`].
    pub(crate) unsafe fn get<'a>(self) -> Outcome<&'a [u8]> {
        // SAFETY: the caller's.
        unsafe { items(self.data, self.len) }
    }
}

/// Refuses what cannot be an array, such as one whose count is a negative number in disguise.
pub(crate) fn expect_array<T>(first: *const T, count: usize) -> Outcome {
    let size = count.checked_mul(size_of::<T>()).filter(|&size| isize::try_from(size).is_ok());
    match size.and_then(|size| first.addr().checked_add(size)) {
        _ if count > 0 && first.is_null() => Err(Failure::NULL),
        None => Err(Failure::argument("a length is larger than any buffer")),
        Some(_) => Ok(()),
    }
}

/// # Safety
/// `first` is null, or points to `count` items that do not change during `'a`.
pub(crate) unsafe fn items<'a, T>(first: *const T, count: usize) -> Outcome<&'a [T]> {
    expect_array(first, count)?;
    // SAFETY: it is not null and its size is in range. The caller answers for the rest.
    Ok(if count == 0 { &[] } else { unsafe { slice::from_raw_parts(first, count) } })
}

/// A copy of a struct, so that no later write can change it.
///
/// # Safety
/// `pointer` is null or can be read.
pub(crate) unsafe fn copy<T: Copy>(pointer: *const T) -> Outcome<T> {
    // SAFETY: the caller's.
    unsafe { pointer.as_ref() }.copied().ok_or(Failure::NULL)
}

/// # Safety
/// `text` is null, or points to a string that ends in a NUL and does not change during `'a`.
pub(crate) unsafe fn c_string<'a>(text: *const c_char) -> Outcome<&'a CStr> {
    if text.is_null() {
        return Err(Failure::NULL);
    }
    // SAFETY: it is not null, and the caller answers for the rest.
    Ok(unsafe { CStr::from_ptr(text) })
}

/// # Safety
/// As for [`c_string`].
pub(crate) unsafe fn string<'a>(text: *const c_char) -> Outcome<&'a str> {
    // SAFETY: the caller's.
    unsafe { c_string(text) }?.to_str().map_err(|_| Failure::argument("a name is not UTF-8"))
}

/// The string in a struct's array, if it ends in a NUL and is UTF-8.
pub(crate) fn array_text<const N: usize>(array: &[c_char; N]) -> Option<&str> {
    // SAFETY: a `c_char` is one octet, of any value.
    let octets = unsafe { slice::from_raw_parts(array.as_ptr().cast(), N) };
    CStr::from_bytes_until_nul(octets).ok()?.to_str().ok()
}

/// Reserved room can be given a meaning later only if no program has ever put anything there.
pub(crate) fn expect_unused(reserved: &[u64]) -> Outcome {
    if reserved.iter().all(|&word| word == 0) {
        Ok(())
    } else {
        Err(Failure::unsupported("reserved room is not zero: start each struct as SS7WIRE_ZERO"))
    }
}
