//! Cells and areas of a mobile network (3GPP TS 29.002). Each starts with the network's codes.

use core::fmt;

use crate::Encode;
use crate::encode::Writer;
use crate::format::parts::{Packed, Parts, Perhaps, Row, Text};
use crate::format::{Head, Subfield, view};

/// A mobile network, by its country code and network code. It displays as `001-01`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[doc(alias = "PLMN")]
pub struct MobileNetwork([u8; 6]);

/// The third digit of a network code that has two.
const NO_DIGIT: u8 = 0x0F;

impl MobileNetwork {
    fn of(content: &[u8]) -> Self {
        let [a, b, c] = Head::copied(content).octets;
        Self([a & 0x0F, a >> 4, b & 0x0F, c & 0x0F, c >> 4, b >> 4])
    }

    fn number(digits: &[u8]) -> u16 {
        digits.iter().filter(|&&digit| digit != NO_DIGIT).fold(0, |high, &digit| high * 10 + u16::from(digit))
    }

    /// The mobile country code.
    #[doc(alias = "MCC")]
    pub fn country_code(&self) -> u16 {
        Self::number(&self.0[..3])
    }

    /// The mobile network code.
    #[doc(alias = "MNC")]
    pub fn network_code(&self) -> u16 {
        Self::number(&self.0[3..])
    }

    /// The digits in the network code, 2 or 3. Networks 01 and 001 are not the same.
    pub fn network_code_len(&self) -> usize {
        if self.0[5] == NO_DIGIT { 2 } else { 3 }
    }
}

impl fmt::Display for MobileNetwork {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:03}-{:02$}", self.country_code(), self.network_code(), self.network_code_len())
    }
}

impl fmt::Debug for MobileNetwork {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

fn write_network(text: &str, writer: &mut Writer<'_>) -> Option<()> {
    let digit = |character: u8| character.is_ascii_digit().then(|| character - b'0');
    let [a, b, c, b'-', d, e, ref last @ ..] = *text.as_bytes() else { return None };
    let last = match *last {
        [] => NO_DIGIT,
        [last] => digit(last)?,
        _ => return None,
    };
    writer.put_array([digit(a)? | digit(b)? << 4, digit(c)? | last << 4, digit(d)? | digit(e)? << 4]);
    Some(())
}

const NETWORK: Text = Text {
    name: "mcc_mnc",
    form: "a country and a network, such as \"001-01\"",
    coding: "low half first, MCC digits 1 to 3, then MNC digit 3 or F, then MNC digits 1 and 2",
    len: 3..=3,
    first_invalid: |octets| {
        let is_invalid =
            |index, octet: u8| octet & 0x0F > 9 || (octet >> 4 > 9 && (index, octet >> 4) != (1, NO_DIGIT));
        octets.iter().enumerate().position(|(index, &octet)| is_invalid(index, octet))
    },
    show: |octets, f| write!(f, "{}", MobileNetwork::of(octets)),
    write: write_network,
    samples: &["001-01", "001-001", "999-99"],
};

const AREA: Subfield = Subfield::octets("location_area", 0, 2);
const CELL: Subfield = Subfield::octets("cell", 0, 2);
const ROUTING_AREA: Subfield = Subfield::octets("routing_area", 0, 1);
const TRACKING_AREA: Subfield = Subfield::octets("tracking_area", 0, 2);
const LTE_CELL: Subfield = Subfield::octets("cell", 0, 4).starting_at(0x0F);

/// Builds a string of `layout` from its network and the octets after it.
fn in_network<const N: usize>(layout: &'static Parts, network: &str, rest: Head<N>) -> impl Encode + Copy {
    layout.builder(move |writer| {
        NETWORK.put(network, writer);
        rest.write(writer);
    })
}

const LOCATION_AREA: Parts = Parts::new("location_area_id", &[&NETWORK, &Packed::<2>(&[AREA])]);

view! {
    /// A location area: a network (3 octets) and an area (2).
    #[doc(alias = "LAI", alias = "LAIFixedLength")]
    pub struct LocationAreaId: Parts = LOCATION_AREA;
}

impl LocationAreaId<'_> {
    /// The network.
    pub fn network(&self) -> MobileNetwork {
        MobileNetwork::of(self.content)
    }

    /// The location area code.
    pub fn area(&self) -> u16 {
        AREA.after(3).get(self.content) as u16
    }

    /// A builder for this area of a network such as `"001-01"`.
    pub fn builder(network: &str, area: u16) -> impl Encode + Copy {
        in_network(&LOCATION_AREA, network, Head::<2>::copied(&area.to_be_bytes()))
    }
}

const CELL_ID: Parts = Parts::new("cell_id", &[&NETWORK, &Packed::<4>(&[AREA, CELL.after(2)])]);

view! {
    /// A cell or a service area: a network (3 octets), a location area (2) and a code (2). Only
    /// `sai-Present`, or the name of the member, says that it is a service area.
    #[doc(alias = "CGI", alias = "SAI", alias = "CellGlobalIdOrServiceAreaIdFixedLength")]
    pub struct CellId: Parts = CELL_ID;
}

impl CellId<'_> {
    /// The network.
    pub fn network(&self) -> MobileNetwork {
        MobileNetwork::of(self.content)
    }

    /// The location area code.
    pub fn area(&self) -> u16 {
        AREA.after(3).get(self.content) as u16
    }

    /// The cell identity, or the service area code.
    pub fn cell(&self) -> u16 {
        CELL.after(5).get(self.content) as u16
    }

    /// A builder for this cell of a network such as `"001-01"`.
    pub fn builder(network: &str, area: u16, cell: u16) -> impl Encode + Copy {
        in_network(&CELL_ID, network, Head::<4>::copied([area, cell].map(u16::to_be_bytes).as_flattened()))
    }
}

const CELL_OR_AREA: Parts = Parts::new(
    "cell_or_area_id",
    &[
        &NETWORK,
        &Packed::<2>(&[AREA]),
        &Perhaps { key: CELL.name(), part: &Packed::<2>(&[CELL]), otherwise: &Row(&[]) },
    ],
);

view! {
    /// A [`CellId`] or a [`LocationAreaId`], by its length. The builder of either writes it.
    pub struct CellOrAreaId: Parts = CELL_OR_AREA;
}

impl<'a> CellOrAreaId<'a> {
    /// The location area.
    pub fn area(&self) -> LocationAreaId<'a> {
        LocationAreaId { content: self.content.get(..5).unwrap_or_default() }
    }

    /// The cell or the service area, if there is one.
    pub fn cell(&self) -> Option<CellId<'a>> {
        (self.content.len() == 7).then_some(CellId { content: self.content })
    }
}

const ROUTING: Parts =
    Parts::new("routing_area_id", &[&NETWORK, &Packed::<3>(&[AREA, ROUTING_AREA.after(2)])]);

view! {
    /// A routing area of GPRS: a network (3 octets), a location area (2) and a routing area (1).
    #[doc(alias = "RAI", alias = "RAIdentity")]
    pub struct RoutingAreaId: Parts = ROUTING;
}

impl RoutingAreaId<'_> {
    /// The network.
    pub fn network(&self) -> MobileNetwork {
        MobileNetwork::of(self.content)
    }

    /// The location area code.
    pub fn area(&self) -> u16 {
        AREA.after(3).get(self.content) as u16
    }

    /// The routing area code.
    pub fn routing_area(&self) -> u8 {
        ROUTING_AREA.after(5).get_u8(self.content)
    }

    /// A builder for this routing area of a network such as `"001-01"`.
    pub fn builder(network: &str, area: u16, routing_area: u8) -> impl Encode + Copy {
        let [high, low] = area.to_be_bytes();
        in_network(&ROUTING, network, Head::<3>::copied(&[high, low, routing_area]))
    }
}

const TRACKING: Parts = Parts::new("tracking_area_id", &[&NETWORK, &Packed::<2>(&[TRACKING_AREA])]);

view! {
    /// A tracking area of LTE: a network (3 octets) and an area (2).
    #[doc(alias = "TAI", alias = "TA-Id")]
    pub struct TrackingAreaId: Parts = TRACKING;
}

impl TrackingAreaId<'_> {
    /// The network.
    pub fn network(&self) -> MobileNetwork {
        MobileNetwork::of(self.content)
    }

    /// The tracking area code.
    pub fn area(&self) -> u16 {
        TRACKING_AREA.after(3).get(self.content) as u16
    }

    /// A builder for this area of a network such as `"001-01"`.
    pub fn builder(network: &str, area: u16) -> impl Encode + Copy {
        in_network(&TRACKING, network, Head::<2>::copied(&area.to_be_bytes()))
    }
}

const LTE: Parts =
    Parts::new("lte_cell_id", &[&NETWORK, &Packed::<4>(&[Subfield::spare("spare", 0, 0xF0), LTE_CELL])]);

view! {
    /// A cell of LTE: a network (3 octets), 4 spare bits and a cell of 28.
    #[doc(alias = "ECGI", alias = "E-UTRAN-CGI")]
    pub struct LteCellId: Parts = LTE;
}

impl LteCellId<'_> {
    /// The network.
    pub fn network(&self) -> MobileNetwork {
        MobileNetwork::of(self.content)
    }

    /// The cell identity.
    pub fn cell(&self) -> u32 {
        LTE_CELL.after(3).get(self.content)
    }

    /// A builder for this cell of a network such as `"001-01"`.
    pub fn builder(network: &str, cell: u32) -> impl Encode + Copy {
        let mut rest = Head::<4>::copied(&[]);
        rest.set(&LTE_CELL, cell);
        in_network(&LTE, network, rest)
    }
}
