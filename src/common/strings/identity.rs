//! The identity of a mobile station's equipment, and the addresses of a short message.

use core::fmt;

use super::after;
use super::gsm_text::GSM_TEXT;
use crate::Encode;
use crate::common::digits::Alphabet;
use crate::common::{DigitSource, Digits, MobileNumberingPlan, TypeOfNumber};
use crate::format::parts::{Packed, Parts, Switch, Text};
use crate::format::{CodeTable, Subfield, view};

const FILLER: u8 = 0x0F;

fn telephony(octets: &[u8]) -> Digits<'_> {
    Digits::packed(octets, octets.last().is_some_and(|last| last >> 4 == FILLER)).telephony()
}

/// The index of the first octet that has a digit above `highest`.
fn first_above(highest: u8, octets: &[u8]) -> Option<usize> {
    telephony(octets).iter().position(|code| code > highest).map(|index| index / 2)
}

const TELEPHONY_DIGITS: Text = Text {
    name: "digits",
    form: "digits, *, # and a to c",
    coding: "low half first, then a filler of F if the count is odd",
    len: 0..=40,
    first_invalid: |octets| first_above(FILLER - 1, octets),
    show: |octets, f| write!(f, "{}", telephony(octets)),
    write: |text, writer| {
        DigitSource::from(text).write_in(Alphabet::Telephony, "digits", FILLER, writer);
        (!text.contains(['f', 'F'])).then_some(())
    },
    samples: &["15550123", "155501234", "*100#"],
};

const IMEI_DIGITS: Text = Text {
    form: "15 or 16 digits",
    len: 8..=8,
    first_invalid: |octets| first_above(9, octets),
    samples: &["001555010000010", "0015550100000142"],
    ..TELEPHONY_DIGITS
};
const IMEI: Parts = Parts::new("imei", &[&IMEI_DIGITS]);

view! {
    /// The international mobile equipment identity, in 8 octets: 14 digits, then a software version
    /// of two digits, or else one digit and a filler.
    #[doc(alias = "IMEI", alias = "IMEISV")]
    pub struct Imei: Parts = IMEI;
}

impl<'a> Imei<'a> {
    /// All the digits, without the filler.
    pub fn digits(&self) -> Digits<'a> {
        telephony(self.content)
    }

    /// The software version, if there is one.
    pub fn software_version(&self) -> Option<Digits<'a>> {
        Some(self.digits().skip(14)).filter(|version| version.len() == 2)
    }

    /// A builder with these 15 or 16 digits.
    pub fn builder(digits: &str) -> impl Encode + Copy {
        IMEI.builder(move |writer| IMEI_DIGITS.put(digits, writer))
    }
}

const ALPHANUMERIC: u8 = 5;
const NATURES: CodeTable = CodeTable {
    names: &[
        (0, "unknown"),
        (1, "international"),
        (2, "national"),
        (3, "network_specific"),
        (4, "subscriber"),
        (ALPHANUMERIC as i32, "alphanumeric"),
        (6, "abbreviated"),
    ],
    assigned: &[],
};
const NATURE: Subfield = Subfield::code("nature", 0, 0x70, &NATURES);
const PLAN: Subfield = Subfield::code("plan", 0, 0x0F, &MobileNumberingPlan::TABLE).or(1);
const HEAD: Packed<1> = Packed(&[Subfield::extension("extension", 0), NATURE, PLAN]);
const SMS: Parts = Parts::new(
    "sms_address",
    &[&Switch {
        head: HEAD,
        mask: 0x70,
        cases: &[(ALPHANUMERIC << 4, &GSM_TEXT)],
        otherwise: Some(&TELEPHONY_DIGITS),
    }],
);

view! {
    /// An address of a short message: an [`AddressString`](crate::common::AddressString), but nature 5
    /// means text in the GSM 7-bit alphabet.
    ///
    /// Nothing counts the characters, so an `@` that would just fill the last octet is taken for padding.
    #[doc(alias = "SMS-AddressString")]
    pub struct SmsAddress: Parts = SMS;
}

impl<'a> SmsAddress<'a> {
    /// The type of number, which is 5 for text.
    pub fn nature(&self) -> TypeOfNumber {
        NATURE.get_u8(self.content).into()
    }

    /// The numbering plan.
    pub fn plan(&self) -> MobileNumberingPlan {
        PLAN.get_u8(self.content).into()
    }

    /// The digits, unless the address is text.
    pub fn digits(&self) -> Option<Digits<'a>> {
        (self.nature().value() != ALPHANUMERIC).then(|| telephony(after(self.content, 1)))
    }

    /// The text, unless the address is digits. It comes from the wire, so escape it before printing.
    pub fn text(&self) -> Option<impl fmt::Display + use<'a>> {
        (self.nature().value() == ALPHANUMERIC).then(|| GSM_TEXT.shown(after(self.content, 1)))
    }

    /// A builder for an address of digits, or of text if the nature is 5.
    pub fn builder(nature: TypeOfNumber, plan: MobileNumberingPlan, address: &str) -> impl Encode + Copy {
        SMS.builder(move |writer| {
            HEAD.put([(&NATURE, nature.value().into()), (&PLAN, plan.value().into())], writer);
            if nature.value() == ALPHANUMERIC { GSM_TEXT } else { TELEPHONY_DIGITS }.put(address, writer);
        })
    }

    /// A builder for an address of text, with the unknown plan.
    pub fn builder_of_text(text: &str) -> impl Encode + Copy {
        SmsAddress::builder(TypeOfNumber::new(ALPHANUMERIC), MobileNumberingPlan::UNKNOWN, text)
    }
}
