//! The identity of an SCF, which is an SCCP address unless the network agrees otherwise.

use super::call::{OWN_CODING, POINT_CODE};
use super::gvns::{EVEN_DIGITS, ODD_DIGITS};
use crate::format::parts::{Named, Packed, Parts, Perhaps, Row, Switch};
use crate::format::{Subfield, view};

const SUBSYSTEM: Packed<1> = Packed(&[Subfield::octets("subsystem", 0, 1)]);
const NATURE: Packed<1> = Packed(&[Subfield::octets("nature", 0, 1)]);

/// The global title with indicator 4, in BCD: the one that networks exchange.
const TITLE: Row = Row(&[
    &Packed::<1>(&[Subfield::number("translation_type", 0, 0xFF)]),
    &Switch {
        head: Packed(&[
            Subfield::number("plan", 0, 0xF0).or(1),
            Subfield::number("encoding", 0, 0x0F).required(),
        ]),
        mask: 0x0F,
        cases: &[(1, &Row(&[&NATURE, &ODD_DIGITS])), (2, &Row(&[&NATURE, &EVEN_DIGITS]))],
        otherwise: None,
    },
]);

const ADDRESS: Switch = Switch {
    head: Packed(&[
        Subfield::flag("national", 0, 0x80),
        Subfield::flag("route_on_subsystem", 0, 0x40),
        Subfield::number("title_indicator", 0, 0x3C),
        Subfield::flag("has_subsystem", 0, 0x02),
        Subfield::flag("has_point_code", 0, 0x01),
    ]),
    mask: 0x3F,
    cases: &[
        (0x03, &Row(&[&POINT_CODE, &SUBSYSTEM])),
        (0x01, &POINT_CODE),
        (0x10, &TITLE),
        (0x11, &Row(&[&POINT_CODE, &TITLE])),
        (0x12, &Row(&[&SUBSYSTEM, &TITLE])),
        (0x13, &Row(&[&POINT_CODE, &SUBSYSTEM, &TITLE])),
    ],
    otherwise: None,
};
const AS_SCCP: Named = Named("as_sccp_address", &ADDRESS);

view! {
    /// The identity of an SCF. If it fits an SCCP address (Q.713 3.4) that has a point code or a global
    /// title of the fourth kind, its fields are shown under `as_sccp_address`. Any other content is no fault.
    ///
    /// A program reads it with `transport::sccp::Address`.
    #[doc(alias = "ScfID")]
    pub struct ScfId: Parts = Parts::new("scf_id", &[&Perhaps { key: AS_SCCP.0, part: &AS_SCCP, otherwise: &OWN_CODING }]);
}
