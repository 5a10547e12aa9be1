//! The numbers of mobile networks, whose digits are telephony BCD: an odd number of them ends in 0xF.

use core::fmt;

use super::digits::Alphabet;
use super::number::layout::{DECIMAL_SIGNALS, DIGITS, visit_signals};
use super::{DigitSource, Digits};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{
    Head, Subfield, Subfields, accessors, between, code_point, laid_out_by, view, written_between,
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

/// A number of `least` to `most` octets, of which the first `N` come before the digits.
struct Telephony<const N: usize> {
    name: &'static str,
    subfields: Subfields,
    least: usize,
    most: usize,
    signals: u16,
}

impl<const N: usize> Telephony<N> {
    #[inline]
    fn check(&self, content: &[u8]) -> Result<(), Error> {
        between(self.name, content.len(), self.least, self.most)
    }

    #[inline]
    fn digits<'a>(&self, content: &'a [u8]) -> Digits<'a> {
        let octets = content.get(N..).unwrap_or_default();
        Digits::packed(octets, octets.last().is_some_and(|last| last >> 4 == FILLER)).telephony()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn visit<V: Visitor + ?Sized>(&self, content: &[u8], base: usize, visitor: &mut V) {
        self.subfields.visit(content, base, visitor);
        visit_signals(self.name, self.digits(content), self.signals, base + N, visitor);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(&self, head: Head<N>, digits: DigitSource<'_>, writer: &mut Writer<'_>) {
        let start = writer.position();
        head.write(writer);
        digits.write_in(Alphabet::Telephony, self.name, FILLER, writer);
        written_between(self.name, start, self.least, self.most, writer);
    }

    fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(self.subfields.names().chain([DIGITS]))?;
        let (octets, digits) = (self.subfields.compose(fields)?, fields.require(DIGITS)?);
        self.write(Head { octets, fault: None }, digits.text()?.into(), writer);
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

/// Gives the view of a [`Telephony`] number its digits and its builder.
macro_rules! telephony_number {
    ($view:ident, $builder:ident($($essential:ident: $type:ty)?), $layout:ident[$head:literal]) => {
        impl<'a> $view<'a> {
            /// The digits, without the filler.
            #[inline]
            pub fn digits(&self) -> Digits<'a> {
                $layout.digits(self.content)
            }

            /// A builder with these digits.
            #[inline]
            pub fn builder($($essential: $type,)? digits: impl Into<DigitSource<'a>>) -> $builder<'a> {
                $builder { head: const { Head::new($layout.subfields) }, digits: digits.into() }$(.$essential($essential))?
            }

            /// A builder that starts from these octets.
            #[inline]
            pub fn to_builder(self) -> $builder<'a> {
                $builder { head: Head::copied(self.content), digits: self.digits().into() }
            }
        }

        laid_out_by!($view<'a>, $layout);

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
                $layout.write(self.head, self.digits, writer);
            }
        }
    };
}

view! {
    /// The international mobile subscriber identity: 3 to 8 octets of digits, as in MAP.
    #[doc(alias = "IMSI")]
    pub struct Imsi;
}

const IMSI: Telephony<0> =
    Telephony { name: "imsi", subfields: Subfields(&[]), least: 3, most: 8, signals: DECIMAL_SIGNALS };

telephony_number!(Imsi, ImsiBuilder(), IMSI[0]);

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
    pub struct AddressString;
}

accessors! {
    AddressString, AddressStringBuilder<'_>;
    /// The nature of address.
    nature: TypeOfNumber = NATURE;
    /// The numbering plan. The default is E.164.
    plan: MobileNumberingPlan = PLAN;
}

telephony_number!(AddressString, AddressStringBuilder(nature: TypeOfNumber), ADDRESS[1]);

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
    pub struct CalledPartyBcdNumber;
}

accessors! {
    CalledPartyBcdNumber, CalledPartyBcdNumberBuilder<'_>;
    /// The type of number.
    nature: TypeOfNumber = NATURE;
    /// The numbering plan. The default is E.164.
    plan: MobileNumberingPlan = PLAN;
}

telephony_number!(CalledPartyBcdNumber, CalledPartyBcdNumberBuilder(nature: TypeOfNumber), CALLED[1]);
