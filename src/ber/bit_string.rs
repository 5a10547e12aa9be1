//! BIT STRING (X.690 8.6).

use core::fmt::{self, Write};

use bitvec::order::Msb0;
use bitvec::slice::BitSlice;

use super::{Element, Tag, segments};
use crate::{Code, Error};

/// The value of a BIT STRING. Bit 0 is the high bit of the first octet.
///
/// Strings are equal when their bits are, however they were sent.
#[derive(Clone, Copy)]
pub struct BitString<'a>(Element<'a>);

impl<'a> Element<'a> {
    /// The content as a BIT STRING.
    ///
    /// # Errors
    /// If a count of unused bits is wrong, or it is constructed and holds anything but segments.
    pub fn to_bit_string(&self) -> Result<BitString<'a>, Error> {
        if self.is_constructed() {
            segments::check(self, Tag::BIT_STRING, 0)?;
        }
        let mut leaves = segments::leaves(self.as_bytes()).peekable();
        while let Some(leaf) = leaves.next() {
            match leaf {
                [0, ..] => {}
                [1..8, _, ..] if leaves.peek().is_none() => {}
                _ => return Err(self.finding(Code::BER_BAD_BIT_STRING).into_error()),
            }
        }
        Ok(BitString(*self))
    }
}

fn bits_of(leaf: &[u8]) -> &BitSlice<u8, Msb0> {
    let Some((&unused, octets)) = leaf.split_first() else { return BitSlice::empty() };
    let bits = BitSlice::try_from_slice(octets).unwrap_or_default();
    bits.get(..bits.len().saturating_sub(unused.into())).unwrap_or_default()
}

impl<'a> BitString<'a> {
    #[inline]
    pub(crate) fn trusted(element: Element<'a>) -> Self {
        Self(element)
    }

    /// The whole element: tag, length and content.
    pub fn as_bytes(&self) -> &'a [u8] {
        self.0.as_bytes()
    }

    /// The bits, unless they came in segments.
    pub fn as_bits(&self) -> Option<&'a BitSlice<u8, Msb0>> {
        (!self.0.is_constructed()).then(|| bits_of(self.0.content()))
    }

    /// The runs of bits that make up the value.
    pub fn segments(&self) -> impl Iterator<Item = &'a BitSlice<u8, Msb0>> + Clone + use<'a> {
        segments::leaves(self.0.as_bytes()).map(bits_of)
    }

    /// The bits.
    pub fn iter(&self) -> impl Iterator<Item = bool> + Clone + use<'a> {
        self.segments().flat_map(|bits| bits.iter().map(|bit| *bit))
    }

    /// The number of bits.
    pub fn len(&self) -> usize {
        self.segments().map(BitSlice::len).sum()
    }

    /// Whether there are no bits.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether the bit is set. One beyond the end is not, as in a list of named bits.
    pub fn is_set(&self, index: usize) -> bool {
        self.iter().nth(index).unwrap_or(false)
    }

    /// The bits packed into octets, with the unused ones 0.
    pub(crate) fn octets(&self) -> impl Iterator<Item = u8> + use<'a> {
        segments::leaves(self.0.as_bytes()).filter_map(<[u8]>::split_first).flat_map(|(&unused, octets)| {
            let masks =
                (0..octets.len()).rev().map(move |left| if left == 0 { 0xFF << (unused & 7) } else { 0xFF });
            octets.iter().zip(masks).map(|(octet, mask)| octet & mask)
        })
    }
}

impl PartialEq for BitString<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.octets().eq(other.octets())
    }
}

impl Eq for BitString<'_> {}

impl core::hash::Hash for BitString<'_> {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        state.write_usize(self.len());
        self.octets().for_each(|octet| state.write_u8(octet));
    }
}

impl fmt::Debug for BitString<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('\'')?;
        self.iter().try_for_each(|bit| f.write_char(if bit { '1' } else { '0' }))?;
        f.write_str("'B")
    }
}
