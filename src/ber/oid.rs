//! OBJECT IDENTIFIER (X.690 8.19).

use core::fmt::{self, Write};

use super::Element;
use crate::encode::Writer;
use crate::{Code, Error, Finding};

/// An object identifier, as a view of its content octets. `Display` gives it dotted.
///
/// ```
/// use ss7wire::ber::Oid;
///
/// let mut buffer = [0; 16];
/// let oid = Oid::from_dotted("0.0.17.1228.2.3.4", &mut buffer)?;
/// assert_eq!(oid.as_bytes(), [0x00, 0x11, 0x89, 0x4C, 0x02, 0x03, 0x04]);
/// assert!(oid.starts_with(&[0, 0, 17, 1228]));
/// # Ok::<(), ss7wire::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Oid<'a>(&'a [u8]);

impl<'a> Element<'a> {
    /// The content as an OBJECT IDENTIFIER.
    ///
    /// # Errors
    /// If it is constructed, or not a well-formed identifier.
    #[inline]
    pub fn to_oid(&self) -> Result<Oid<'a>, Error> {
        Oid::parse(self.primitive_content()?).map_err(|_| self.finding(Code::BER_BAD_OID).into_error())
    }
}

fn numbers(content: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    content.split_inclusive(|octet| octet & 0x80 == 0)
}

impl<'a> Oid<'a> {
    /// Checks the content octets of an identifier: those after its tag and length.
    ///
    /// # Errors
    /// If there are none, or an arc is padded, unfinished or beyond 64 bits.
    #[inline]
    pub fn parse(content: &'a [u8]) -> Result<Self, Error> {
        let fits = |number: &[u8]| match number {
            [0x80, ..] | [.., 0x80..=0xFF] => false,
            [0x81, ..] => number.len() <= 10,
            _ => number.len() <= 9,
        };
        if !content.is_empty() && (content.is_ascii() || numbers(content).all(fits)) {
            return Ok(Self(content));
        }
        Err(Finding::new(Code::BER_BAD_OID, 0).spanning(content.len()).into_error())
    }

    /// For content that is known to be good.
    #[inline]
    pub(crate) const fn trusted(content: &'a [u8]) -> Self {
        Self(content)
    }

    /// Encodes the identifier with these arcs into `buffer`.
    ///
    /// # Errors
    /// If the first two arcs are missing or impossible, or the buffer is too short.
    pub fn from_arcs(arcs: &[u64], buffer: &'a mut [u8]) -> Result<Self, Error> {
        let mut writer = Writer::new(buffer);
        writer.put_arcs(arcs.iter().copied().map(Some));
        writer.finish().map(Self)
    }

    /// Encodes an identifier such as `"0.4.0.1.1.1.0.0"` into `buffer`.
    ///
    /// # Errors
    /// If the text is not an identifier, or the buffer is too short.
    pub fn from_dotted(text: &str, buffer: &'a mut [u8]) -> Result<Self, Error> {
        let mut writer = Writer::new(buffer);
        writer.put_dotted(text);
        writer.finish().map(Self)
    }

    /// The content octets.
    #[inline]
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.0
    }

    /// The arcs, from the root.
    pub fn arcs(&self) -> impl Iterator<Item = u64> + Clone + use<'a> {
        let mut values = numbers(self.0)
            .map(|number| number.iter().fold(0, |high, low| high << 7 | u64::from(low & 0x7F)));
        let joined = values.next().unwrap_or(0);
        let root = (joined / 40).min(2);
        [root, joined - root * 40].into_iter().chain(values)
    }

    /// Whether the identifier begins with these arcs.
    pub fn starts_with(&self, prefix: &[u64]) -> bool {
        self.arcs().take(prefix.len()).eq(prefix.iter().copied())
    }
}

impl Writer<'_> {
    /// Writes the content of a dotted identifier.
    pub(crate) fn put_dotted(&mut self, text: &str) {
        self.put_arcs(text.split('.').map(|arc| arc.parse().ok().filter(|_| !arc.starts_with('+'))));
    }

    pub(crate) fn put_arcs(&mut self, mut arcs: impl Iterator<Item = Option<u64>>) {
        let joined = match (arcs.next().flatten(), arcs.next().flatten()) {
            (Some(root @ 0..2), Some(second @ 0..40)) | (Some(root @ 2), Some(second)) => {
                second.checked_add(root * 40)
            }
            _ => None,
        };
        for arc in [joined].into_iter().chain(arcs) {
            let Some(arc) = arc else { return self.fail(Finding::new(Code::BER_BAD_OID, self.position())) };
            self.put_base_128(arc);
        }
    }
}

impl fmt::Display for Oid<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.arcs().enumerate().try_for_each(|(index, arc)| {
            if index > 0 {
                f.write_char('.')?;
            }
            // Most arcs have one digit, which needs none of the machinery of `write!`.
            if arc < 10 { f.write_char(char::from(b'0' + arc as u8)) } else { write!(f, "{arc}") }
        })
    }
}

impl fmt::Debug for Oid<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
