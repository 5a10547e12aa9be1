//! Character strings of one octet a character (X.690 8.23).

use core::fmt::{self, Write};

use super::OctetString;
use crate::Encode;
use crate::encode::{ContentKind, Writer};

/// The value of an IA5String, NumericString or PrintableString.
///
/// An octet outside the alphabet is kept, and reads as the Latin-1 character of that number.
/// The text comes from the wire and may hold control characters: `Debug` escapes them, `Display` does not.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Text<'a>(OctetString<'a>);

impl<'a> Text<'a> {
    /// The text, if it lies in one run and is ASCII.
    pub fn as_str(&self) -> Option<&'a str> {
        core::str::from_utf8(self.0.as_slice().filter(|octets| octets.is_ascii())?).ok()
    }

    /// The characters.
    pub fn chars(&self) -> impl Iterator<Item = char> + Clone + use<'a> {
        self.0.iter().map(char::from)
    }

    /// The characters as octets.
    #[inline]
    pub fn octets(&self) -> OctetString<'a> {
        self.0
    }
}

impl<'a> From<OctetString<'a>> for Text<'a> {
    #[inline]
    fn from(octets: OctetString<'a>) -> Self {
        Self(octets)
    }
}

/// The characters alone, as a builder's setter takes them.
impl Encode for Text<'_> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        self.0.write(writer);
    }

    #[inline]
    fn content_kind(&self) -> ContentKind<'_> {
        self.as_str().map_or(ContentKind::Octets, ContentKind::Text)
    }
}

impl fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.chars().try_for_each(|c| f.write_char(c))
    }
}

impl fmt::Debug for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        self.chars().flat_map(char::escape_debug).try_for_each(|c| f.write_char(c))?;
        f.write_char('"')
    }
}
