//! Writing into the caller's buffer.

mod content;

use core::fmt;

pub(crate) use content::{Codes, ContentKind, Family, Role, TypeInfo};

use crate::{Code, Error, Finding};

/// A value that can write itself into a buffer: every builder and every view.
///
/// Octets and text encode as themselves, `None` as nothing, and a tuple as its parts in a row.
///
/// A type of your own implements [`write`](Self::write) by handing its fields to those and to the builders:
///
/// ```
/// use ss7wire::ber::{self, Tag};
/// use ss7wire::{Code, Encode, Writer};
///
/// /// An operator's `SEQUENCE { band [0] INTEGER (0..9) }`.
/// struct Tariff {
///     band: i64,
/// }
///
/// impl Encode for Tariff {
///     fn write(&self, writer: &mut Writer<'_>) {
///         if !(0..=9).contains(&self.band) {
///             writer.refuse("band");
///         }
///         ber::constructed(Tag::SEQUENCE, ber::integer(Tag::context(0), self.band)).write(writer);
///     }
/// }
///
/// assert_eq!(Tariff { band: 3 }.encode(&mut [0; 8])?, [0x30, 3, 0x80, 1, 3]);
/// assert_eq!(Tariff { band: 12 }.encode(&mut [0; 8]).unwrap_err().code(), Code::VALUE_REFUSED);
/// # Ok::<(), ss7wire::Error>(())
/// ```
pub trait Encode {
    /// Writes the value after what `writer` holds. It may be called more than once, and must write the same each time.
    fn write(&self, writer: &mut Writer<'_>);

    #[doc(hidden)]
    #[inline]
    fn content_kind(&self) -> ContentKind<'_> {
        ContentKind::Octets
    }

    /// The encoding, if it lies ready, so that a length can be written before it.
    #[doc(hidden)]
    #[inline]
    fn as_octets(&self) -> Option<&[u8]> {
        None
    }

    /// Writes the value at the start of `buffer`, and returns the octets written.
    ///
    /// # Errors
    /// If the value is one that `parse` would refuse, or if the buffer is too short.
    /// Then [`Error::needed`] gives the size that would do.
    #[inline]
    fn encode<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b [u8], Error> {
        let mut writer = Writer::new(buffer);
        self.write(&mut writer);
        writer.finish()
    }

    /// The number of octets that [`encode`](Self::encode) writes.
    ///
    /// # Errors
    /// If the value cannot be encoded. Some faults show only when there are octets to read back,
    /// so `encode` may still refuse a value that has a length.
    fn encoded_len(&self) -> Result<usize, Error> {
        let mut writer = Writer::new(&mut []);
        self.write(&mut writer);
        writer.fault.map_or(Ok(writer.position), Err)
    }

    /// The encoding, in a new vector. The builders of messages, components and arguments also have it as `to_vec`.
    ///
    /// # Errors
    /// If the value is one that `parse` would refuse.
    #[cfg(feature = "std")]
    #[doc(alias = "to_vec")]
    fn encode_to_vec(&self) -> Result<Vec<u8>, Error> {
        into_vec(&|writer| self.write(writer))
    }
}

#[cfg(feature = "std")]
fn into_vec(write: &dyn Fn(&mut Writer<'_>)) -> Result<Vec<u8>, Error> {
    let attempt = |buffer: &mut [u8]| {
        let mut writer = Writer::new(buffer);
        write(&mut writer);
        writer.finish().map(Vec::from)
    };
    // Nearly every message fits the first buffer, and is written only once.
    attempt(&mut [0; 512]).or_else(|error| attempt(&mut vec![0; error.needed().ok_or(error)?]))
}

impl Encode for [u8] {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put(self);
    }

    #[inline]
    fn as_octets(&self) -> Option<&[u8]> {
        Some(self)
    }
}

impl<const N: usize> Encode for [u8; N] {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put_array(*self);
    }

    #[inline]
    fn as_octets(&self) -> Option<&[u8]> {
        Some(self)
    }
}

impl Encode for str {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put(self.as_bytes());
    }

    #[inline]
    fn content_kind(&self) -> ContentKind<'_> {
        ContentKind::Text(self)
    }
}

#[cfg(feature = "std")]
impl Encode for std::vec::Vec<u8> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put(self);
    }

    #[inline]
    fn as_octets(&self) -> Option<&[u8]> {
        Some(self)
    }
}

impl<T: Encode + ?Sized> Encode for &T {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        (**self).write(writer);
    }

    #[inline]
    fn as_octets(&self) -> Option<&[u8]> {
        (**self).as_octets()
    }

    #[inline]
    fn content_kind(&self) -> ContentKind<'_> {
        (**self).content_kind()
    }
}

impl<T: Encode> Encode for Option<T> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        if let Some(value) = self {
            value.write(writer);
        }
    }

    #[inline]
    fn as_octets(&self) -> Option<&[u8]> {
        self.as_ref()?.as_octets()
    }

    #[inline]
    fn content_kind(&self) -> ContentKind<'_> {
        self.as_ref().map_or(ContentKind::Absent, T::content_kind)
    }
}

macro_rules! encode_tuples {
    ($(($($part:ident $index:tt),*))*) => {$(
        impl<$($part: Encode),*> Encode for ($($part,)*) {
            #[inline]
            fn write(&self, _writer: &mut Writer<'_>) {
                $(self.$index.write(_writer);)*
            }
        }
    )*};
}

encode_tuples! { () (A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3) (A 0, B 1, C 2, D 3, E 4) (A 0, B 1, C 2, D 3, E 4, F 5) }

/// A cursor over the caller's buffer, which [`Encode::write`] hands on.
///
/// No write fails on the spot. Past the end of the buffer the cursor only counts, so that the
/// error can say how much is needed; and the first fault is kept for [`Encode::encode`] to return.
pub struct Writer<'b> {
    buffer: &'b mut [u8],
    position: usize,
    fault: Option<Error>,
}

impl<'b> Writer<'b> {
    #[inline]
    pub(crate) fn new(buffer: &'b mut [u8]) -> Self {
        Self { buffer, position: 0, fault: None }
    }

    /// Makes the encoding fail here, with [`Code::VALUE_REFUSED`]. `subject` names what is wrong.
    pub fn refuse(&mut self, subject: &'static str) {
        self.fail(Finding::new(Code::VALUE_REFUSED, self.position).about(subject));
    }

    /// The number of octets written or counted so far.
    #[inline]
    pub(crate) fn position(&self) -> usize {
        self.position
    }

    #[inline]
    pub(crate) fn put(&mut self, octets: &[u8]) {
        if let Some(room) = self.reserve(octets.len()) {
            room.copy_from_slice(octets);
        }
    }

    #[inline]
    pub(crate) fn put_array<const N: usize>(&mut self, octets: [u8; N]) {
        self.put(&octets);
    }

    #[inline]
    pub(crate) fn put_u8(&mut self, octet: u8) {
        self.put_array([octet]);
    }

    /// Moves on by `len` octets, and gives them to fill if they lie in the buffer.
    #[inline]
    pub(crate) fn reserve(&mut self, len: usize) -> Option<&mut [u8]> {
        let start = self.position;
        self.position = start.wrapping_add(len);
        self.buffer.get_mut(start..self.position)
    }

    /// Writes `identifier`, a length and 1 to 16 octets if they lie in the buffer, and otherwise does nothing.
    ///
    /// They are copied in pieces that overlap. That is quicker than a call, and it takes one path for every
    /// length that a number may have. The position is stored last, so that the next write can have it from a register.
    #[inline(always)] // for the row idp-build
    pub(crate) fn try_put(&mut self, identifier: u8, octets: &[u8]) -> bool {
        let len = octets.len();
        let end = self.position.wrapping_add(len + 2);
        let Some([first, second, room @ ..]) = self.buffer.get_mut(self.position..end) else { return false };
        if let last @ ..=12 = len.wrapping_sub(4) {
            copy_pieces::<4, 4>(room, octets, [0, last.min(4), last.saturating_sub(4), last]);
        } else if let last @ ..=2 = len.wrapping_sub(1) {
            copy_pieces::<1, 3>(room, octets, [0, len / 2, last]);
        } else {
            return false;
        }
        (*first, *second) = (identifier, len as u8);
        self.position = end;
        true
    }

    /// What was written from `start` on, to patch or read back. `None` once the buffer has run out.
    #[inline]
    pub(crate) fn since(&mut self, start: usize) -> Option<&mut [u8]> {
        self.buffer.get_mut(start..self.position)
    }

    /// Overwrites the octet at `position`, if it lies in the buffer.
    #[inline]
    pub(crate) fn patch(&mut self, position: usize, octet: u8) {
        if let Some(place) = self.buffer.get_mut(position) {
            *place = octet;
        }
    }

    /// Puts `octets` at `position`, and moves up what was written from there on.
    pub(crate) fn insert(&mut self, position: usize, octets: &[u8]) {
        self.reserve(octets.len());
        if let Some(moved) = self.since(position)
            && let Some(len) = moved.len().checked_sub(octets.len())
        {
            moved.copy_within(..len, octets.len());
            moved.iter_mut().zip(octets).for_each(|(place, octet)| *place = *octet);
        }
    }

    /// Records a fault, unless there is an earlier one.
    #[cold]
    pub(crate) fn fail(&mut self, fault: impl Into<Finding>) {
        self.fault.get_or_insert(fault.into().into_error());
    }

    /// The first fault so far. A short buffer is not one until [`finish`](Self::finish).
    #[inline]
    pub(crate) fn fault(&self) -> Option<Error> {
        self.fault
    }

    #[inline]
    pub(crate) fn finish(self) -> Result<&'b [u8], Error> {
        if let Some(fault) = self.fault {
            return Err(fault);
        }
        let capacity = self.buffer.len();
        let short =
            || Finding::new(Code::BUFFER_TOO_SHORT, capacity).with(self.position, capacity).into_error();
        self.buffer.get(..self.position).ok_or_else(short)
    }
}

#[inline(always)]
fn copy_pieces<const LEN: usize, const N: usize>(room: &mut [u8], octets: &[u8], starts: [usize; N]) {
    for start in starts {
        if let (Some(place), Some(piece)) = (room.get_mut(start..start + LEN), octets.get(start..start + LEN))
        {
            place.copy_from_slice(piece);
        }
    }
}

impl fmt::Debug for Writer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Writer")
            .field("position", &self.position)
            .field("fault", &self.fault)
            .finish_non_exhaustive()
    }
}
