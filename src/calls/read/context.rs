//! What an application context says of the roles in its dialogue.

use crate::ber::Oid;
use crate::calls::Side;

#[derive(Clone, Copy, Default)]
pub(super) struct Contract {
    pub scf: Option<Side>,
    /// The SSF only assists, or is an SRF.
    pub is_assist: bool,
    /// Neither ITU-T nor ETSI defines it, so its operations may behave in other ways.
    pub is_vendor: bool,
}

impl Contract {
    pub fn of(name: Oid<'_>) -> Self {
        // ITU-T numbers its contracts alike in CS-2 and CS-3, and CAMEL has done so since phase 3.
        // The octets are matched, since decoding arcs would cost more than all the rest.
        let number = match *name.as_bytes() {
            // 0.0.17.1228.2.3.n and 0.0.17.1238.3.n.0
            [0x00, 0x11, 0x89, 0x4C, 2, 3, number] | [0x00, 0x11, 0x89, 0x56, 3, number, 0] => number,
            // 0.4.0.0.1.x.3.n, and the earlier 0.4.0.0.1.0.n.v
            [0x04, 0, 0, 1, 20..=23, 3, number] => number,
            [0x04, 0, 0, 1, 0, 50, _] => 4,
            [0x04, 0, 0, 1, 0, 51 | 52, _] => 6,
            [0x00, 0x11, ..] | [0x04, 0, ..] => return Self::default(),
            _ => return Self { is_vendor: true, ..Self::default() },
        };
        let scf = match number {
            4..=7 | 14 => Some(Side::Responder),
            8..=13 => Some(Side::Initiator),
            _ => None,
        };
        Self { scf, is_assist: matches!(number, 6 | 14), is_vendor: false }
    }
}
