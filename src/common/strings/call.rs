//! What else travels with a call: its carrier, name, reference, user group, line and cause.

use super::after;
use crate::Encode;
use crate::common::CauseValue;
use crate::format::parts::{Named, Octets, Packed, Parts, Perhaps, Row, Scaled, Text};
use crate::format::{Fixed, Head, Subfield, accessors, builder, code_point, view};
use crate::inspect::Hex;

code_point! {
    /// Whether the carrier is the presubscribed one, and whether the caller dialled it.
    pub struct CarrierSelection(u8) {
        NO_INDICATION = 0 => "no_indication",
        PRESUBSCRIBED_NOT_DIALLED = 1 => "presubscribed_not_dialled",
        PRESUBSCRIBED_AND_DIALLED = 2 => "presubscribed_and_dialled",
        PRESUBSCRIBED = 3 => "presubscribed",
        DIALLED_NOT_PRESUBSCRIBED = 4 => "dialled_not_presubscribed",
    }
}

const SELECTION: Subfield = Subfield::code("selection", 0, 0xFF, &CarrierSelection::TABLE);
const CARRIER: Parts =
    Parts::new("carrier", &[&Packed::<1>(&[SELECTION]), &Octets { name: "identification", usual: 3 }]);

view! {
    /// A carrier: an octet for how it was selected, then its identification.
    pub struct Carrier: Parts = CARRIER;
}

impl<'a> Carrier<'a> {
    /// How the carrier was selected.
    pub fn selection(&self) -> CarrierSelection {
        SELECTION.get_u8(self.content).into()
    }

    /// ISUP's transit network selection, or in North America an ANSI carrier code. The octets do not say which.
    pub fn identification(&self) -> &'a [u8] {
        after(self.content, 1)
    }

    /// A builder for this carrier.
    pub fn builder(selection: CarrierSelection, identification: &[u8]) -> impl Encode + Copy {
        CARRIER.builder(move |writer| {
            writer.put_u8(selection.value());
            writer.put(identification);
        })
    }
}

const NAME: Text = Text {
    name: "text",
    form: "ASCII text",
    coding: "IA5 characters",
    len: 0..=usize::MAX,
    first_invalid: |octets| octets.iter().position(|octet| !octet.is_ascii()),
    show: |content, f| f.write_str(GenericName { content }.text()),
    write: |text, writer| text.is_ascii().then(|| writer.put(text.as_bytes())),
    samples: &["Reception", "Night desk"],
};
const GENERIC_NAME: Parts = Parts::new("generic_name", &[&NAME]);

view! {
    /// A name to display: the IA5 text of Q.931's display element.
    pub struct GenericName: Parts = GENERIC_NAME;
}

impl<'a> GenericName<'a> {
    /// The name. It comes from the wire, so escape it before printing.
    pub fn text(&self) -> &'a str {
        str::from_utf8(self.content).unwrap_or_default()
    }

    /// A builder for this name.
    pub fn builder(text: &str) -> impl Encode + Copy {
        GENERIC_NAME.builder(move |writer| NAME.put(text, writer))
    }
}

const IDENTITY: Subfield = Subfield::octets("call_identity", 0, 3);
pub(super) const POINT_CODE: Scaled = Scaled {
    name: "point_code",
    unit: "",
    rule: "low octet first",
    len: 2,
    valid: 0..=u16::MAX,
    quantity: i64::from,
    rounds_up: false,
};
/// What a string holds when a network has chosen a coding of its own.
pub(super) const OWN_CODING: Octets = Octets { name: "octets", usual: 0 };
const AS_ISUP: Named = Named("as_isup", &Row(&[&Packed::<3>(&[IDENTITY]), &POINT_CODE]));
const REFERENCE: Parts =
    Parts::new("call_reference", &[&Perhaps { key: AS_ISUP.0, part: &AS_ISUP, otherwise: &OWN_CODING }]);

view! {
    /// A call reference, whose coding each network chooses. Five octets are read as ISUP's: an
    /// identity (3) and a point code (2, low first). Any other content is no fault.
    pub struct CallReference: Parts = REFERENCE;
}

impl CallReference<'_> {
    /// The call identity and the point code, if the length is that of ISUP's.
    pub fn as_isup(&self) -> Option<(u32, u16)> {
        (self.content.len() == 5)
            .then(|| (IDENTITY.get(self.content), POINT_CODE.get(after(self.content, 3)) as u16))
    }

    /// A builder for ISUP's form.
    pub fn builder(call_identity: u32, point_code: u16) -> impl Encode + Copy {
        REFERENCE.builder(move |writer| {
            Packed::<3>(&[]).put([(&IDENTITY, call_identity)], writer);
            writer.put_array(point_code.to_le_bytes());
        })
    }
}

const NETWORK_IDENTITY: Text = Text {
    name: "network_identity",
    form: "four digits",
    coding: "high half first",
    len: 2..=2,
    first_invalid: |octets| octets.iter().position(|octet| octet & 0x0F > 9 || octet >> 4 > 9),
    show: |octets, f| write!(f, "{}", Hex(octets)),
    write: |text, writer| {
        let is_decimal = text.len() == 4 && text.bytes().all(|digit| digit.is_ascii_digit());
        u16::from_str_radix(text, 16)
            .ok()
            .filter(|_| is_decimal)
            .map(|digits| writer.put_array(digits.to_be_bytes()))
    },
    samples: &["0001", "9155"],
};
const GROUP: Subfield = Subfield::octets("code", 0, 2);
const INTERLOCK: Parts = Parts::new("cug_interlock", &[&NETWORK_IDENTITY, &Packed::<2>(&[GROUP])]);

view! {
    /// A closed user group: a network identity of four digits, high half first, and a code of 16 bits.
    #[doc(alias = "CUG-Interlock")]
    pub struct CugInterlock: Parts = INTERLOCK;
}

impl<'a> CugInterlock<'a> {
    /// The four digits of the network.
    pub fn network_identity(&self) -> impl core::fmt::Display + use<'a> {
        NETWORK_IDENTITY.shown(self.content.get(..2).unwrap_or_default())
    }

    /// The group's code in that network.
    pub fn code(&self) -> u16 {
        GROUP.after(2).get(self.content) as u16
    }

    /// A builder for this group.
    pub fn builder(network_identity: &str, code: u16) -> impl Encode + Copy {
        INTERLOCK.builder(move |writer| {
            NETWORK_IDENTITY.put(network_identity, writer);
            writer.put_array(code.to_be_bytes());
        })
    }
}

code_point! {
    /// ANSI's kinds of originating line. Only the cellular ones are named.
    pub struct LineKind(u8) {
        CELLULAR_1 = 61 => "cellular_1",
        CELLULAR_2 = 62 => "cellular_2",
        CELLULAR_ROAMING = 63 => "cellular_roaming",
    }
    assigned 0..=0xFF;
}

const KIND: Subfield = Subfield::code("kind", 0, 0xFF, &LineKind::TABLE).required();

view! {
    /// The North American originating line information, in one octet.
    #[doc(alias = "NAOliInfo")]
    pub struct OriginatingLine: Fixed<1> = Fixed::new("originating_line", &[KIND]);
}

builder! {
    pub struct OriginatingLineBuilder { head: Head<1> }
    /// A builder for this value.
    pub fn OriginatingLine::builder(kind: LineKind);
}

accessors! {
    OriginatingLine, OriginatingLineBuilder;
    /// The kind of line.
    kind: LineKind = KIND;
}

const VALUE: Subfield = Subfield::code("value", 0, 0x7F, &CauseValue::TABLE).required();

view! {
    /// CS-2's bare cause value, in bits 7-1 of one octet.
    pub struct BareCause: Fixed<1> = Fixed::new("cause_value", &[Subfield::spare("extension", 0, 0x80).tolerant(), VALUE]);
}

builder! {
    pub struct BareCauseBuilder { head: Head<1> }
    /// A builder for this value.
    pub fn BareCause::builder(value: CauseValue);
}

accessors! {
    BareCause, BareCauseBuilder;
    /// The cause.
    value: CauseValue = VALUE;
}
