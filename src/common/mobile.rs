//! The numbers of mobile networks, whose digits are telephony BCD: an odd number of them ends in 0xF.

use core::fmt;

use super::digits::Alphabet;
use super::number::digit_accessors;
use super::number::layout::{DECIMAL_SIGNALS, DIGITS, Signals, visit_signals};
use super::{DigitSource, Digits};
use crate::Error;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{
    Head, Layout, Subfield, Subfields, accessors, between, builder, code_point, view, written_between,
};
use crate::inspect::Visitor;

code_point! {
    /// The nature of address, or type of number, in a mobile network.
    pub struct TypeOfNumber(u8) {
        UNKNOWN = 0 => "unknown",
        INTERNATIONAL = 1 => "international",
        NATIONAL = 2 => "national",
        NETWORK_SPECIFIC = 3 => "network_specific",
        /// In a called party BCD number: a dedicated access short code.
        SUBSCRIBER = 4 => "subscriber",
        /// Only in an address string.
        ABBREVIATED = 6 => "abbreviated",
    }
}

code_point! {
    /// The numbering plan in a mobile network.
    pub struct MobileNumberingPlan(u8) {
        UNKNOWN = 0 => "unknown",
        E164 = 1 => "e164",
        /// X.121.
        DATA = 3 => "data",
        /// F.69.
        TELEX = 4 => "telex",
        /// E.212. Only in an address string.
        LAND_MOBILE = 6 => "land_mobile",
        NATIONAL = 8 => "national",
        PRIVATE = 9 => "private",
    }
}

const FILLER: u8 = 0x0F;
/// Every code but the filler.
const TELEPHONY_SIGNALS: u16 = 0x7FFF;

const EXTENSION: Subfield = Subfield::extension("extension", 0);
const NATURE: Subfield = Subfield::code("nature", 0, 0x70, &TypeOfNumber::TABLE);
const PLAN: Subfield = Subfield::code("plan", 0, 0x0F, &MobileNumberingPlan::TABLE).or(1);

/// A number of `least` to `most` octets, of which the first `N` come before the digits.
pub(crate) struct Telephony<const N: usize> {
    name: &'static str,
    subfields: Subfields,
    least: usize,
    most: usize,
    signals: u16,
}

impl<const N: usize> Telephony<N> {
    #[inline]
    fn digits<'a>(&self, content: &'a [u8]) -> Digits<'a> {
        let octets = content.get(N..).unwrap_or_default();
        Digits::packed(octets, octets.last().is_some_and(|last| last >> 4 == FILLER)).telephony()
    }

    const fn blank(&self) -> Head<N> {
        Head::new(self.subfields)
    }

    #[inline]
    fn parts<'a>(&self, content: &'a [u8]) -> (Head<N>, Signals<'a>) {
        (Head::copied(content), Signals::new(self.digits(content).into()))
    }

    #[inline]
    fn write(&self, head: &Head<N>, signals: &Signals<'_>, writer: &mut Writer<'_>) {
        let start = writer.position();
        head.write(writer);
        signals.digits.write_in(Alphabet::Telephony, self.name, FILLER, writer);
        written_between(self.name, start, self.least, self.most, writer);
    }
}

impl<const N: usize> Layout<'_> for Telephony<N> {
    #[inline]
    fn check(&self, content: &[u8]) -> Result<(), Error> {
        between(self.name, content.len(), self.least, self.most)
    }

    #[inline]
    fn visit<V: Visitor + ?Sized>(&self, content: &[u8], base: usize, visitor: &mut V) {
        self.subfields.visit(content, base, visitor);
        visit_signals(self.name, self.digits(content), self.signals, base + N, visitor);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(self.subfields.names().chain([DIGITS]))?;
        let (octets, digits) = (self.subfields.compose(fields)?, fields.require(DIGITS)?);
        self.write(&Head { octets, fault: None }, &Signals::new(digits.text()?.into()), writer);
        digits.answer_for(writer)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(
        &self,
        source: &mut arbitrary::Unstructured<'_>,
        writer: &mut Writer<'_>,
    ) -> arbitrary::Result<()> {
        writer.put_array(self.subfields.generate::<N>(source)?);
        let count = source.int_in_range(5..=15)?;
        super::number::layout::generate_digits(source, count, FILLER, writer)
    }
}

impl<const N: usize> fmt::Display for Telephony<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}  from octet {}       {DIGITS}: low half first, ", self.subfields, N + 1)?;
        writeln!(f, "then a filler of F if the count is odd; {} to {} octets in all", self.least, self.most)
    }
}

view! {
    /// The international mobile subscriber identity: 3 to 8 octets of digits, as in MAP.
    #[doc(alias = "IMSI")]
    pub struct Imsi: Telephony<0> = IMSI;
}

builder! {
    pub struct ImsiBuilder<'a> { head: Head<0>, signals: Signals<'a> }
    /// A builder with these digits.
    pub fn Imsi::builder(digits: impl Into<DigitSource<'a>>);
}

const IMSI: Telephony<0> =
    Telephony { name: "imsi", subfields: Subfields(&[]), least: 3, most: 8, signals: DECIMAL_SIGNALS };

digit_accessors!(Imsi, ImsiBuilder);

impl<'a> Imsi<'a> {
    /// The mobile country code. Where the network code ends depends on the country.
    #[doc(alias = "MCC")]
    #[inline]
    pub fn country_code(&self) -> Digits<'a> {
        self.digits().take(3)
    }
}

const ADDRESS: Telephony<1> = Telephony {
    name: "address_string",
    subfields: Subfields(&[EXTENSION, NATURE, PLAN]),
    least: 1,
    most: 20,
    signals: TELEPHONY_SIGNALS,
};

view! {
    /// MAP's address string, of at most 20 octets.
    ///
    /// ```text
    /// octet 1   8 set, 7-5 nature of address, 4-1 plan
    /// then      digits
    /// ```
    #[doc(alias = "ISDN-AddressString")]
    pub struct AddressString: Telephony<1> = ADDRESS;
}

builder! {
    pub struct AddressStringBuilder<'a> { head: Head<1>, signals: Signals<'a> }
    /// A builder with these digits.
    pub fn AddressString::builder(nature: TypeOfNumber, digits: impl Into<DigitSource<'a>>);
}

accessors! {
    AddressString, AddressStringBuilder<'_>;
    /// The nature of address.
    nature: TypeOfNumber = NATURE;
    /// The numbering plan. The default is E.164.
    plan: MobileNumberingPlan = PLAN;
}

digit_accessors!(AddressString, AddressStringBuilder);

const CALLED: Telephony<1> = Telephony {
    name: "called_party_bcd_number",
    subfields: Subfields(&[EXTENSION, NATURE.without(&[6]), PLAN.without(&[6])]),
    most: 41,
    ..ADDRESS
};

view! {
    /// The number as the mobile station dialled it: 3GPP TS 24.008's element from its octet 3, in at
    /// most 41 octets. It has the layout of an [`AddressString`], and was written without that text.
    #[doc(alias = "CalledPartyBCDNumber")]
    pub struct CalledPartyBcdNumber: Telephony<1> = CALLED;
}

builder! {
    pub struct CalledPartyBcdNumberBuilder<'a> { head: Head<1>, signals: Signals<'a> }
    /// A builder with these digits.
    pub fn CalledPartyBcdNumber::builder(nature: TypeOfNumber, digits: impl Into<DigitSource<'a>>);
}

accessors! {
    CalledPartyBcdNumber, CalledPartyBcdNumberBuilder<'_>;
    /// The type of number.
    nature: TypeOfNumber = NATURE;
    /// The numbering plan. The default is E.164.
    plan: MobileNumberingPlan = PLAN;
}

digit_accessors!(CalledPartyBcdNumber, CalledPartyBcdNumberBuilder);
