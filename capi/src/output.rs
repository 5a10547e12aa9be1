//! What is written for the caller.

use core::ffi::c_char;
use core::fmt::{self, Display, Write};
use core::ptr::NonNull;
use core::slice;

use ss7wire::Error;

use crate::input::{self, ss7wire_octets};
use crate::status::{Failure, Outcome, SS7WIRE_ERROR_OVERLAP, SS7WIRE_ERROR_SHORT_BUFFER};

/// A place for one result. It holds zeros until that is set, so no failure leaves it undefined.
pub(crate) struct Slot<T>(NonNull<T>);

impl<T: Copy> Slot<T> {
    /// # Safety
    /// `pointer` is null, or can be written for as long as the slot lives.
    pub(crate) unsafe fn new(pointer: *mut T) -> Outcome<Self> {
        let pointer = NonNull::new(pointer).ok_or(Failure::NULL)?;
        // SAFETY: the caller's.
        unsafe { pointer.write_bytes(0, 1) };
        Ok(Self(pointer))
    }

    pub(crate) fn set(&self, value: T) {
        // SAFETY: promised to `new`.
        unsafe { self.0.write(value) };
    }
}

/// The caller's buffer, and the place for the length of what is written.
///
/// Inputs come through it, so that none of them overlaps the buffer when that is borrowed.
pub(crate) struct Output {
    buffer: *mut u8,
    capacity: usize,
    written: Slot<usize>,
}

impl Output {
    /// # Safety
    /// Each pointer is null or can be written, `buffer` for `capacity` octets. Whatever else is
    /// borrowed while it is filled has passed [`apart`](Self::apart), or is the library's own.
    pub(crate) unsafe fn new(buffer: *mut u8, capacity: usize, written: *mut usize) -> Outcome<Self> {
        // SAFETY: the caller's.
        let written = unsafe { Slot::new(written) }?;
        input::expect_array(buffer, capacity).map(|()| Self { buffer, capacity, written })
    }

    /// Gives `input` back, unless it overlaps the buffer.
    pub(crate) fn apart<'a, T>(&self, input: &'a [T]) -> Outcome<&'a [T]> {
        let (start, other) = (self.buffer.addr(), input.as_ptr_range());
        if start.max(other.start.addr()) < (start + self.capacity).min(other.end.addr()) {
            return Err(Failure::Call(SS7WIRE_ERROR_OVERLAP, "the buffer overlaps an input"));
        }
        Ok(input)
    }

    /// # Safety
    /// As for [`ss7wire_octets::get`].
    pub(crate) unsafe fn input<'a>(&self, octets: ss7wire_octets) -> Outcome<&'a [u8]> {
        // SAFETY: the caller's.
        self.apart(unsafe { octets.get() }?)
    }

    fn fill<R>(&self, write: impl FnOnce(&mut [u8]) -> R) -> R {
        if self.capacity == 0 {
            return write(&mut []);
        }
        // SAFETY: `new` has checked the pointer and the size, and was promised that nothing else
        // borrows the buffer. What it held is never read: writers read back only what they wrote.
        write(unsafe { slice::from_raw_parts_mut(self.buffer, self.capacity) })
    }

    /// Fills the buffer from one of the library's encoders.
    pub(crate) fn encode(&self, encode: impl FnOnce(&mut [u8]) -> Result<&[u8], Error>) -> Outcome {
        let len = self.fill(|buffer| encode(buffer).map(<[u8]>::len));
        self.written.set(len.unwrap_or_else(|error| error.needed().unwrap_or(0)));
        len.map(drop).map_err(Failure::Wire)
    }

    /// Fills the buffer with `text` and a NUL.
    pub(crate) fn text(&self, text: &dyn Display) -> Outcome {
        let len = self.fill(|buffer| terminated(buffer, text));
        let fits = len < self.capacity;
        self.written.set(if fits { len } else { len + 1 });
        fits.then_some(()).ok_or(Failure::Call(SS7WIRE_ERROR_SHORT_BUFFER, "the buffer is too short"))
    }
}

/// Writes as much of `text` as fits before a NUL, and gives its whole length, as `snprintf` does.
fn terminated(buffer: &mut [u8], text: &dyn Display) -> usize {
    struct Counter<'b>(&'b mut [u8], usize);

    impl Write for Counter<'_> {
        fn write_str(&mut self, part: &str) -> fmt::Result {
            let room = self.0.get_mut(self.1..).unwrap_or_default();
            room.iter_mut().zip(part.bytes()).for_each(|(place, octet)| *place = octet);
            self.1 += part.len();
            Ok(())
        }
    }

    let mut counter = Counter(buffer, 0);
    // The counter never fails.
    _ = write!(counter, "{text}");
    let Counter(buffer, len) = counter;
    if let Some(end) = buffer.get_mut(len.min(buffer.len().saturating_sub(1))) {
        *end = 0;
    }
    len
}

/// `text` as a C string, cut to fit.
pub(crate) fn c_array<const N: usize>(text: &dyn Display) -> [c_char; N] {
    let mut octets = [0; N];
    terminated(&mut octets, text);
    octets.map(|octet| octet as c_char)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_string_is_cut_before_its_nul() {
        assert_eq!(c_array(&12), [0x31, 0x32, 0, 0]);
        assert_eq!(c_array(&123), [0x31, 0x32, 0x33, 0]);
        assert_eq!(c_array(&12345), [0x31, 0x32, 0x33, 0]);
    }
}
