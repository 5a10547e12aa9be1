//! Components that are chosen at run time.

use core::fmt;

use super::ComponentList;
use super::parts::MaybeEmpty;
use crate::encode::Writer;
use crate::tcap::Components;
use crate::{Encode, Error};

/// Components of any kinds, encoded into `N` octets of its own and waiting for a message.
///
/// Each builder has its own type, and borrows what it was made of. This has one type and borrows
/// nothing, so a function can return it and a dialogue can keep it.
///
/// ```
/// use ss7wire::Encode;
/// use ss7wire::tcap::build::{ComponentBuffer, End, Invoke, ReturnError};
///
/// fn decide(is_known: bool) -> Result<ComponentBuffer, ss7wire::Error> {
///     let mut components = ComponentBuffer::new();
///     if is_known { components.push(Invoke::new(1, 31))? } else { components.push(ReturnError::new(7, 6))? }
///     Ok(components)
/// }
///
/// let end = End::new(9).component(decide(false)?);
/// assert_eq!(end.encode(&mut [0; 32])?[8..], [0x6C, 8, 0xA3, 6, 2, 1, 7, 2, 1, 6]);
/// # Ok::<(), ss7wire::Error>(())
/// ```
#[derive(Clone)]
pub struct ComponentBuffer<const N: usize = 255> {
    octets: [u8; N],
    len: usize,
}

impl ComponentBuffer {
    /// An empty buffer of 255 octets, which is all that a UDT holds. `default` makes one of any size.
    #[inline]
    pub fn new() -> Self {
        Self::default()
    }
}

impl<const N: usize> Default for ComponentBuffer<N> {
    #[inline]
    fn default() -> Self {
        Self { octets: [0; N], len: 0 }
    }
}

impl<const N: usize> ComponentBuffer<N> {
    /// Adds a builder, a view, or any list of them.
    ///
    /// # Errors
    /// If they cannot be encoded, or do not fit. Then none of them is added, and
    /// [`Error::needed`] gives the `N` that would do.
    #[inline]
    pub fn push(&mut self, components: impl ComponentList) -> Result<(), Error> {
        let mut writer = Writer::new(&mut self.octets);
        writer.reserve(self.len);
        components.write(&mut writer);
        self.len = writer.finish()?.len();
        Ok(())
    }

    /// Whether it holds no component.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Removes all components.
    #[inline]
    pub fn clear(&mut self) {
        self.len = 0;
    }

    /// Views of the components.
    #[inline]
    pub fn components(&self) -> Components<'_> {
        Components::at(self.as_bytes(), 0)
    }

    #[inline]
    fn as_bytes(&self) -> &[u8] {
        self.octets.get(..self.len).unwrap_or_default()
    }
}

impl<const N: usize> Encode for ComponentBuffer<N> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put(self.as_bytes());
    }
}

impl<const N: usize> MaybeEmpty for ComponentBuffer<N> {
    #[inline]
    fn is_absent(&self) -> bool {
        self.is_empty()
    }
}

impl<const N: usize> ComponentList for ComponentBuffer<N> {}

impl<const N: usize> fmt::Debug for ComponentBuffer<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.components().fmt(f)
    }
}
