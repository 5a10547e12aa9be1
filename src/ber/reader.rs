//! A run of elements.

use core::iter::FusedIterator;

use super::Element;
use crate::Error;

/// Reads elements one after another. As an iterator it ends after the first error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reader<'a> {
    rest: &'a [u8],
    offset: usize,
}

impl<'a> Reader<'a> {
    /// A reader at the start of `octets`.
    #[inline]
    pub fn new(octets: &'a [u8]) -> Self {
        Self::at(octets, 0)
    }

    #[inline]
    pub(crate) fn at(rest: &'a [u8], offset: usize) -> Self {
        Self { rest, offset }
    }

    /// The octets not yet read.
    #[inline]
    pub fn remaining(&self) -> &'a [u8] {
        self.rest
    }

    /// Where the next element starts in the buffer that was parsed.
    #[inline]
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// Reads the next element.
    ///
    /// # Errors
    /// If there is none, or its tag or length is bad. The reader then stays where it is.
    #[inline]
    pub fn read(&mut self) -> Result<Element<'a>, Error> {
        let (element, rest) = Element::read(self.rest, self.offset)?;
        *self = Self::at(rest, self.offset + element.as_bytes().len());
        Ok(element)
    }

    /// Takes the next element, whose header the caller has read, if it is whole.
    #[inline]
    pub(crate) fn take_definite(&mut self, header_len: u8, content_len: u8) -> Option<Element<'a>> {
        let (bytes, rest) = self.rest.split_at_checked(usize::from(header_len) + usize::from(content_len))?;
        let element = Element::definite(bytes, self.offset, header_len);
        *self = Self::at(rest, self.offset + bytes.len());
        Some(element)
    }

    /// The next element of octets that have been checked before.
    #[inline]
    pub(crate) fn next_trusted(&mut self) -> Option<Element<'a>> {
        if self.rest.is_empty() {
            return None;
        }
        let element = Element::trusted(self.rest, self.offset);
        let len = Some(element.as_bytes().len()).filter(|&len| len != 0)?;
        *self = Self::at(self.rest.get(len..)?, self.offset + len);
        Some(element)
    }
}

impl<'a> Iterator for Reader<'a> {
    type Item = Result<Element<'a>, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        (!self.rest.is_empty()).then(|| self.read().inspect_err(|_| self.rest = &[]))
    }
}

impl FusedIterator for Reader<'_> {}
