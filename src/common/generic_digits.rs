//! Generic digits.

use core::fmt;

use super::number::layout::{DIGIT_KEYS, DIGITS, FILLER_NEEDS_ODD, compose_digits, visit_digits};
use super::{DigitSource, Digits};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{
    Format, Head, Subfield, Subfields, accessors, at_least, code_point, compose_octets, view, visit_octets,
};
use crate::inspect::{Field, Value, Visitor};
use crate::{Code, Encode, Error, Finding};

code_point! {
    /// How generic digits are written.
    pub struct DigitsEncoding(u8) {
        BCD_EVEN = 0 => "bcd_even",
        BCD_ODD = 1 => "bcd_odd",
        IA5 = 2 => "ia5",
        BINARY = 3 => "binary",
    }
}

code_point! {
    /// What generic digits stand for. 4 to 30 are for national use.
    pub struct DigitsType(u8) {
        ACCOUNT_CODE = 0 => "account_code",
        AUTHORIZATION_CODE = 1 => "authorization_code",
        TRAVELLING_CLASS_MARK = 2 => "travelling_class_mark",
        BUSINESS_GROUP_IDENTITY = 3 => "business_group_identity",
    }
    assigned 4..=30;
}

impl DigitsEncoding {
    const fn is_bcd(self) -> bool {
        self.0 <= Self::BCD_ODD.0
    }
}

const ENCODING: Subfield = Subfield::code("encoding", 0, 0xE0, &DigitsEncoding::TABLE);
const TYPE: Subfield = Subfield::code("type", 0, 0x1F, &DigitsType::TABLE);
const SUBFIELDS: Subfields = Subfields(&[ENCODING, TYPE]);
const OCTETS: &str = "octets";

view! {
    /// ISUP's generic digits (Q.763 3.24), written without the text of Q.763.
    ///
    /// ```text
    /// octet 1   8-6 encoding, 5-1 type of digits
    /// then      BCD digits, IA5 characters or octets
    /// ```
    pub struct GenericDigits;
}

accessors! {
    GenericDigits, GenericDigitsBuilder<'_>;
    /// What the digits stand for.
    digits_type: DigitsType = TYPE;
}

impl<'a> GenericDigits<'a> {
    /// How the digits are written.
    #[inline]
    pub fn encoding(&self) -> DigitsEncoding {
        ENCODING.get_u8(self.content).into()
    }

    /// The digits, if the encoding is BCD.
    #[inline]
    pub fn digits(&self) -> Option<Digits<'a>> {
        self.encoding().is_bcd().then(|| Digits::packed(self.octets(), self.is_odd()))
    }

    /// The characters, if the encoding is IA5 and they are all IA5. They may include control characters.
    #[inline]
    pub fn text(&self) -> Option<&'a str> {
        str::from_utf8(self.octets())
            .ok()
            .filter(|text| self.encoding() == DigitsEncoding::IA5 && text.is_ascii())
    }

    /// What follows the first octet, in any encoding.
    #[inline]
    pub fn octets(&self) -> &'a [u8] {
        self.content.get(1..).unwrap_or_default()
    }

    #[inline]
    fn is_odd(&self) -> bool {
        self.encoding() == DigitsEncoding::BCD_ODD
    }

    /// A builder of BCD digits.
    #[inline]
    pub fn builder(digits_type: DigitsType, digits: impl Into<DigitSource<'a>>) -> GenericDigitsBuilder<'a> {
        Self { content: &[0] }.to_builder().digits_type(digits_type).digits(digits)
    }

    /// A builder that starts from these octets.
    #[inline]
    pub fn to_builder(self) -> GenericDigitsBuilder<'a> {
        GenericDigitsBuilder { head: Head::copied(self.content), body: Body::Octets(self.octets()) }
    }
}

impl<'a> Format<'a> for GenericDigits<'a> {
    const NAME: &'static str = "generic_digits";

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        at_least(Self::NAME, content, 1).map(|()| Self { content })
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        let octets = self.octets();
        SUBFIELDS.visit(self.content, base, visitor);
        if self.encoding().is_bcd() {
            if self.is_odd() && octets.is_empty() {
                visitor.finding(Finding::new(Code::ODD_WITHOUT_DIGITS, base).about(Self::NAME));
            }
            visit_digits(Self::NAME, octets, self.is_odd(), u16::MAX, base + 1, visitor);
        } else if let Some(text) = self.text() {
            visitor.value(Field::new(DIGITS, base + 1, text.len()), Value::Text(&text));
        } else {
            visit_octets(OCTETS, octets, base + 1, visitor);
            let stray = octets.iter().enumerate().find(|(_, octet)| !octet.is_ascii());
            if let (DigitsEncoding::IA5, Some((index, &octet))) = (self.encoding(), stray) {
                let finding = Finding::new(Code::SPARE_DIGIT, base + 1 + index);
                visitor.finding(finding.about(Self::NAME).with(index + 1, octet));
            }
        }
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(SUBFIELDS.names().chain(DIGIT_KEYS).chain([OCTETS]))?;
        let head = Head { octets: SUBFIELDS.compose(fields)?, fault: None };
        let encoding = DigitsEncoding(ENCODING.get_u8(&head.octets));
        let body = match (fields.get(DIGITS), fields.get(OCTETS)) {
            (Some(_), Some(octets)) => return Err(octets.expected("either digits or octets, not both")),
            (None, _) => Body::Octets(&[]),
            (Some(text), _) if encoding == DigitsEncoding::IA5 => Body::Text(text.text()?),
            (Some(_), _) if encoding.is_bcd() => {
                compose_digits(fields).map(|(digits, filler)| Body::Bcd(digits, filler))?
            }
            (Some(digits), _) => return Err(digits.expected("octets in place of digits, in this encoding")),
        };
        let [_, filler] = DIGIT_KEYS;
        match (body, fields.get(ENCODING.name()), fields.get(filler)) {
            (Body::Bcd(digits, _), Some(given), _)
                if digits.len() != 0 && digits.is_odd() != ENCODING.is_set(&head.octets) =>
            {
                return Err(
                    given.expected("the encoding that goes with the number of digits; or leave it out")
                );
            }
            (Body::Text(_) | Body::Octets(_), _, Some(stray)) => return Err(stray.expected(FILLER_NEEDS_ODD)),
            _ => {}
        }
        GenericDigitsBuilder { head, body }.write(writer);
        compose_octets(fields, OCTETS, writer)?;
        fields.get(DIGITS).unwrap_or(fields).answer_for(writer)
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{SUBFIELDS}  from octet 2       {DIGITS} in BCD or IA5, or else {OCTETS}")
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        let head = SUBFIELDS.generate::<1>(source)?;
        let (encoding, len) = (DigitsEncoding(ENCODING.get_u8(&head)), source.int_in_range(1..=8)?);
        writer.put_array(head);
        if encoding.is_bcd() {
            super::number::layout::generate_digits(source, 2 * len - usize::from(encoding.0), 0, writer)
        } else {
            (0..len).try_for_each(|_| source.int_in_range(b'0'..=b'9').map(|digit| writer.put_u8(digit)))
        }
    }
}

/// Builds a [`GenericDigits`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct GenericDigitsBuilder<'a> {
    head: Head<1>,
    body: Body<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Body<'a> {
    /// Digits and their filler.
    Bcd(DigitSource<'a>, u8),
    Text(&'a str),
    Octets(&'a [u8]),
}

impl<'a> GenericDigitsBuilder<'a> {
    /// Sets BCD digits, and the encoding that fits their number.
    #[inline]
    pub fn digits(self, digits: impl Into<DigitSource<'a>>) -> Self {
        self.holding(DigitsEncoding::BCD_EVEN, Body::Bcd(digits.into(), 0))
    }

    /// Sets IA5 characters, and that encoding.
    #[inline]
    pub fn text(self, text: &'a str) -> Self {
        self.holding(DigitsEncoding::IA5, Body::Text(text))
    }

    /// Sets octets that are already in `encoding`.
    #[inline]
    pub fn octets(self, encoding: DigitsEncoding, octets: &'a [u8]) -> Self {
        self.holding(encoding, Body::Octets(octets))
    }

    #[inline]
    fn holding(mut self, encoding: DigitsEncoding, body: Body<'a>) -> Self {
        self.head.set(&ENCODING, encoding);
        Self { body, ..self }
    }
}

impl Encode for GenericDigitsBuilder<'_> {
    #[inline]
    fn content_kind(&self) -> crate::encode::ContentKind<'_> {
        crate::format::content_kind::<GenericDigits<'_>>()
    }

    fn write(&self, writer: &mut Writer<'_>) {
        let mut head = self.head;
        if let Body::Bcd(digits, _) = self.body
            && digits.len() != 0
        {
            head.set(&ENCODING, digits.is_odd());
        }
        head.write(writer);
        match self.body {
            Body::Bcd(digits, filler) => digits.write(GenericDigits::NAME, filler, writer),
            Body::Octets(octets) => writer.put(octets),
            Body::Text(text) => {
                if let Some(index) = text.bytes().position(|octet| !octet.is_ascii()) {
                    let finding = Finding::new(Code::INVALID_DIGIT, writer.position().saturating_add(index));
                    writer.fail(finding.about(GenericDigits::NAME).with(index + 1, 0));
                }
                writer.put(text.as_bytes());
            }
        }
    }
}
