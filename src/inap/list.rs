//! SEQUENCE OF and SET OF.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

use super::runtime::Decode;
use crate::ber::{Element, Reader};

/// A list whose items have been checked, and are read as they are asked for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct List<'a, T>(Element<'a>, PhantomData<T>);

impl<'a, T: Decode<'a>> List<'a, T> {
    /// The items, in wire order.
    #[inline]
    pub fn iter(&self) -> Items<'a, T> {
        Items(self.0.children(), PhantomData)
    }

    /// The first item.
    #[inline]
    pub fn first(&self) -> Option<T> {
        self.iter().next()
    }

    /// The number of items, which are counted.
    pub fn len(&self) -> usize {
        self.0.children().count()
    }

    /// Whether there are no items.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.content().is_empty()
    }

    /// The list's own octets, with the tag that it came with.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.0.as_bytes()
    }
}

impl<'a, T> Decode<'a> for List<'a, T> {
    #[inline]
    fn trusted(element: Element<'a>) -> Self {
        Self(element, PhantomData)
    }
}

impl<'a, T: Decode<'a>> IntoIterator for List<'a, T> {
    type Item = T;
    type IntoIter = Items<'a, T>;

    #[inline]
    fn into_iter(self) -> Items<'a, T> {
        self.iter()
    }
}

impl<'a, T: Decode<'a>> IntoIterator for &List<'a, T> {
    type Item = T;
    type IntoIter = Items<'a, T>;

    #[inline]
    fn into_iter(self) -> Items<'a, T> {
        self.iter()
    }
}

impl<'a, T: Decode<'a> + fmt::Debug> fmt::Debug for List<'a, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

/// The items of a [`List`].
#[derive(Clone, Debug)]
pub struct Items<'a, T>(Reader<'a>, PhantomData<T>);

impl<'a, T: Decode<'a>> Iterator for Items<'a, T> {
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        Some(T::trusted(self.0.next_trusted()?))
    }
}

impl<'a, T: Decode<'a>> FusedIterator for Items<'a, T> {}
