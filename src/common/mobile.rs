//! The numbers of mobile networks, whose digits are telephony BCD: an odd number of them ends in 0xF.

use core::fmt;

use super::digits::Alphabet;
use super::number::layout::{DECIMAL_SIGNALS, DIGITS, visit_signals};
use super::{DigitSource, Digits};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{
    Format, Head, Subfield, Subfields, accessors, between, code_point, view, written_between,
};
use crate::inspect::Visitor;
use crate::{Encode, Error};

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

/// Gives a view of `$head` octets of `$subfields` and then digits its `Format` and its builder.
macro_rules! telephony_number {
    (
        $view:ident, $builder:ident($($essential:ident: $type:ty)?), $name:literal,
        $head:literal, $subfields:expr, $least:literal..=$most:literal, $signals:expr
    ) => {
        impl<'a> $view<'a> {
            /// The digits, without the filler.
            #[inline]
            pub fn digits(&self) -> Digits<'a> {
                let octets = self.content.get($head..).unwrap_or_default();
                Digits::packed(octets, octets.last().is_some_and(|last| last >> 4 == FILLER)).telephony()
            }

            /// A builder with these digits.
            #[inline]
            pub fn builder($($essential: $type,)? digits: impl Into<DigitSource<'a>>) -> $builder<'a> {
                $builder { head: const { Head::new($subfields) }, digits: digits.into() }$(.$essential($essential))?
            }

            /// A builder that starts from these octets.
            #[inline]
            pub fn to_builder(self) -> $builder<'a> {
                $builder { head: Head::copied(self.content), digits: self.digits().into() }
            }
        }

        impl<'a> Format<'a> for $view<'a> {
            const NAME: &'static str = $name;

            #[inline]
            fn from_content(content: &'a [u8]) -> Result<Self, Error> {
                between($name, content.len(), $least, $most).map(|()| Self { content })
            }

            #[inline]
            fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
                $subfields.visit(self.content, base, visitor);
                visit_signals($name, self.digits(), $signals, base + $head, visitor);
            }

            fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
                fields.record($subfields.names().chain([DIGITS]))?;
                let (head, digits) = (Head { octets: $subfields.compose(fields)?, fault: None }, fields.require(DIGITS)?);
                $builder { head, digits: digits.text()?.into() }.write(writer);
                digits.answer_for(writer)
            }

            fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}  from octet {}       {DIGITS}: low half first, ", $subfields, $head + 1)?;
                writeln!(f, "then a filler of F if the count is odd; {} to {} octets in all", $least, $most)
            }

            #[cfg(feature = "arbitrary")]
            fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
                writer.put_array($subfields.generate::<$head>(source)?);
                let count = source.int_in_range(5..=15)?;
                super::number::layout::generate_digits(source, count, FILLER, writer)
            }
        }

        #[doc = concat!("Builds the view [`", stringify!($view), "`].")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[must_use]
        pub struct $builder<'a> {
            head: Head<$head>,
            digits: DigitSource<'a>,
        }

        impl<'a> $builder<'a> {
            /// Sets the digits.
            #[inline]
            pub fn digits(self, digits: impl Into<DigitSource<'a>>) -> Self {
                Self { digits: digits.into(), ..self }
            }
        }

        impl Encode for $builder<'_> {
            #[inline]
            fn write(&self, writer: &mut Writer<'_>) {
                let start = writer.position();
                self.head.write(writer);
                self.digits.write_in(Alphabet::Telephony, $name, FILLER, writer);
                written_between($name, start, $least, $most, writer);
            }
        }
    };
}

view! {
    /// The international mobile subscriber identity: 3 to 8 octets of digits, as in MAP.
    #[doc(alias = "IMSI")]
    pub struct Imsi;
}

telephony_number!(Imsi, ImsiBuilder(), "imsi", 0, Subfields(&[]), 3..=8, DECIMAL_SIGNALS);

impl<'a> Imsi<'a> {
    /// The mobile country code. Where the network code ends depends on the country.
    #[doc(alias = "MCC")]
    #[inline]
    pub fn country_code(&self) -> Digits<'a> {
        self.digits().take(3)
    }
}

const ADDRESS: Subfields = Subfields(&[EXTENSION, NATURE, PLAN]);

view! {
    /// MAP's address string, of at most 20 octets.
    ///
    /// ```text
    /// octet 1   8 set, 7-5 nature of address, 4-1 plan
    /// then      digits
    /// ```
    #[doc(alias = "ISDN-AddressString")]
    pub struct AddressString;
}

accessors! {
    AddressString, AddressStringBuilder<'_>;
    /// The nature of address.
    nature: TypeOfNumber = NATURE;
    /// The numbering plan. The default is E.164.
    plan: MobileNumberingPlan = PLAN;
}

telephony_number!(AddressString, AddressStringBuilder(nature: TypeOfNumber), "address_string", 1, ADDRESS, 1..=20, TELEPHONY_SIGNALS);

const CALLED: Subfields = Subfields(&[EXTENSION, NATURE.without(&[6]), PLAN.without(&[6])]);

view! {
    /// The number as the mobile station dialled it: 3GPP TS 24.008's element from its octet 3, in at
    /// most 41 octets. It has the layout of an [`AddressString`], and was written without that text.
    #[doc(alias = "CalledPartyBCDNumber")]
    pub struct CalledPartyBcdNumber;
}

accessors! {
    CalledPartyBcdNumber, CalledPartyBcdNumberBuilder<'_>;
    /// The type of number.
    nature: TypeOfNumber = NATURE;
    /// The numbering plan. The default is E.164.
    plan: MobileNumberingPlan = PLAN;
}

telephony_number!(CalledPartyBcdNumber, CalledPartyBcdNumberBuilder(nature: TypeOfNumber), "called_party_bcd_number", 1, CALLED, 1..=41, TELEPHONY_SIGNALS);
