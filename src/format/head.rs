//! The fixed octets of a builder, and the types that can be set in them.

use super::{Subfield, Subfields, refuse};
use crate::Finding;
use crate::encode::Writer;

/// A type that a [`Subfield`] can hold.
pub(crate) trait Bits: Copy {
    fn from_bits(bits: u32) -> Self;
    fn into_bits(self) -> u32;
}

impl Bits for bool {
    #[inline]
    fn from_bits(bits: u32) -> Self {
        bits != 0
    }

    #[inline]
    fn into_bits(self) -> u32 {
        self.into()
    }
}

impl Bits for u8 {
    #[inline]
    fn from_bits(bits: u32) -> Self {
        bits as Self
    }

    #[inline]
    fn into_bits(self) -> u32 {
        self.into()
    }
}

impl Bits for u16 {
    #[inline]
    fn from_bits(bits: u32) -> Self {
        bits as Self
    }

    #[inline]
    fn into_bits(self) -> u32 {
        self.into()
    }
}

impl Bits for u32 {
    #[inline]
    fn from_bits(bits: u32) -> Self {
        bits
    }

    #[inline]
    fn into_bits(self) -> u32 {
        self
    }
}

/// The fixed octets of a builder, and the first value that did not fit in them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Head<const N: usize> {
    pub octets: [u8; N],
    pub fault: Option<Finding>,
}

impl<const N: usize> Head<N> {
    /// Every subfield at its default. Call it in a `const` block, since it loops.
    pub(crate) const fn new(subfields: Subfields) -> Self {
        let octets = if let Some(octets) = subfields.defaults().to_le_bytes().first_chunk() {
            *octets
        } else {
            [0; N]
        };
        Self { octets, fault: None }
    }

    /// The first `N` octets of `content`, with 0 for any that it lacks.
    #[inline]
    pub(crate) fn copied(content: &[u8]) -> Self {
        Self { octets: core::array::from_fn(|index| content.get(index).copied().unwrap_or(0)), fault: None }
    }

    #[inline(always)] // for the row iam-build-fields
    pub(crate) fn set(&mut self, subfield: &Subfield, value: impl Bits) {
        if let Err(fault) = subfield.set(&mut self.octets, value.into_bits()) {
            self.fault = self.fault.or(Some(fault));
        }
    }

    #[inline(always)] // for the row iam-build-fields
    pub(crate) fn write(&self, writer: &mut Writer<'_>) {
        self.write_first(N, writer);
    }

    #[inline(always)] // for the row iam-build-fields
    pub(crate) fn write_first(&self, len: usize, writer: &mut Writer<'_>) {
        if let Some(fault) = self.fault {
            refuse(writer, fault.shifted(writer.position()));
        }
        writer.put(self.octets.get(..len).unwrap_or(&self.octets));
    }
}
