//! BOOLEAN, NULL and INTEGER (X.690 8.2, 8.3, 8.8).

use super::Element;
use crate::{Code, Error};

/// These read the content as a type, whatever the tag: an implicit one replaces the type's own.
impl<'a> Element<'a> {
    /// The content, which must be primitive.
    #[inline]
    pub(crate) fn primitive_content(&self) -> Result<&'a [u8], Error> {
        if self.is_constructed() {
            return Err(self.tag_finding(Code::BER_NOT_PRIMITIVE).into_error());
        }
        Ok(self.content())
    }

    #[cold]
    fn wrong_content_len(&self) -> Error {
        self.finding(Code::BER_CONTENT_LENGTH).with(self.content().len(), 0).into_error()
    }

    /// The content as a BOOLEAN.
    ///
    /// # Errors
    /// Unless it is one primitive octet.
    #[inline]
    pub fn to_boolean(&self) -> Result<bool, Error> {
        if let [octet] = self.primitive_content()? { Ok(*octet != 0) } else { Err(self.wrong_content_len()) }
    }

    /// The content as a NULL.
    ///
    /// # Errors
    /// Unless it is primitive and empty.
    #[inline]
    pub fn to_null(&self) -> Result<(), Error> {
        if self.primitive_content()?.is_empty() { Ok(()) } else { Err(self.wrong_content_len()) }
    }

    /// The content as an INTEGER or ENUMERATED.
    ///
    /// # Errors
    /// If it is constructed, empty, or beyond 64 bits.
    #[inline]
    pub fn to_integer(&self) -> Result<i64, Error> {
        match self.primitive_content()? {
            [] => Err(self.wrong_content_len()),
            content if content.len() > 8 && unpadded(content).len() > 8 => Err(self.integer_too_large(64)),
            content => Ok(read_integer(content)),
        }
    }

    #[cold]
    pub(crate) fn integer_too_large(&self, bits: u32) -> Error {
        self.finding(Code::BER_INTEGER_TOO_LARGE).with(self.content().len(), bits).into_error()
    }
}

/// The low 64 bits of a two's complement number.
#[inline]
pub(crate) fn read_integer(content: &[u8]) -> i64 {
    match content {
        [] => 0,
        [only] => (*only as i8).into(),
        [first, rest @ ..] => {
            rest.iter().fold((*first as i8).into(), |high: i64, &low| high << 8 | i64::from(low))
        }
    }
}

/// The number in the first `len` octets of `input`, from 1 to 8, if there are eight to load.
/// It has no branch on `len`, which varies too much to predict.
#[inline]
pub(crate) fn read_integer_ahead(input: &[u8], len: usize) -> Option<i64> {
    Some(i64::from_be_bytes(*input.first_chunk()?).wrapping_shr((len as u32).wrapping_mul(8).wrapping_neg()))
}

/// Whether a number starts with an octet that only repeats its sign.
#[inline]
pub(crate) fn is_padded(content: &[u8]) -> bool {
    matches!(content, [0x00, ..0x80, ..] | [0xFF, 0x80..=0xFF, ..])
}

fn unpadded(mut content: &[u8]) -> &[u8] {
    while let (true, [_, rest @ ..]) = (is_padded(content), content) {
        content = rest;
    }
    content
}
