//! What follows a cause value.

use super::CauseValue;
use crate::Encode;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Subfield, Subfields, compose_octets, visit_octets};
use crate::inspect::{Field, Group, Value, Visitor};

const MESSAGE_TYPE: Subfield = Subfield::octets("message_type", 0, 1);
const CHANNEL: Subfields = Subfields(&[Subfield::octets("vpci", 0, 2), Subfield::octets("vci", 2, 2)]);
const PARAMETERS: &str = "parameters";
const CELL_RATES: &str = "cell_rate_identifiers";
const OTHER: &str = "diagnostics";

/// The diagnostics of a [`Cause`](super::Cause), read as its value asks.
///
/// The layouts are those on which open ATM stacks agree; Q.2610 was not at hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Diagnostics<'a> {
    /// There are none.
    None,
    /// Causes 97 and 101: the code of the message.
    MessageType(u8),
    /// Causes 99 and 103: the name of each parameter.
    Parameters(&'a [u8]),
    /// Cause 110. The order of the two on the wire is unverified.
    DiscardedMessage {
        /// The code of the message.
        message_type: u8,
        /// The name of its first unknown parameter.
        parameter: u8,
    },
    /// Cause 82: the channel that does not exist.
    Channel {
        /// The virtual path connection identifier.
        vpci: u16,
        /// The virtual channel identifier.
        vci: u16,
    },
    /// Cause 37: the identifier octet of each cell rate that is not available.
    CellRates(&'a [u8]),
    /// Octets that have no layout here, or do not fit it.
    Other(&'a [u8]),
}

impl<'a> Diagnostics<'a> {
    #[inline]
    pub(super) fn of(value: CauseValue, octets: &'a [u8]) -> Self {
        match (value.value(), octets) {
            (_, []) => Self::None,
            (97 | 101, &[message_type]) => Self::MessageType(message_type),
            (99 | 103, names) => Self::Parameters(names),
            (110, &[message_type, parameter]) => Self::DiscardedMessage { message_type, parameter },
            (82, &[a, b, c, d]) => {
                Self::Channel { vpci: u16::from_be_bytes([a, b]), vci: u16::from_be_bytes([c, d]) }
            }
            (37, identifiers) => Self::CellRates(identifiers),
            _ => Self::Other(octets),
        }
    }

    /// What the diagnostics of `value` hold, for a person.
    pub(super) fn layout(value: CauseValue) -> Option<&'static str> {
        Some(match value.value() {
            97 | 101 => "the message type",
            99 | 103 => "the name of each parameter",
            110 => "the message type, then the name of the first unknown parameter (order unverified)",
            82 => "the VPCI and the VCI, two octets each",
            37 => "the identifier of each cell rate",
            _ => return None,
        })
    }

    /// Reports `octets`, from which these diagnostics were read.
    #[inline]
    pub(super) fn visit<V: Visitor + ?Sized>(self, octets: &[u8], base: usize, visitor: &mut V) {
        match self {
            Self::None => {}
            Self::MessageType(_) => MESSAGE_TYPE.visit(octets, base, visitor),
            Self::Parameters(names) => visit_list(PARAMETERS, names, base, visitor),
            Self::DiscardedMessage { parameter, .. } => {
                MESSAGE_TYPE.visit(octets, base, visitor);
                visit_list(PARAMETERS, &[parameter], base + 1, visitor);
            }
            Self::Channel { .. } => CHANNEL.visit(octets, base, visitor),
            Self::CellRates(identifiers) => visit_list(CELL_RATES, identifiers, base, visitor),
            Self::Other(_) => visit_octets(OTHER, octets, base, visitor),
        }
    }
}

fn visit_list<V: Visitor + ?Sized>(name: &'static str, octets: &[u8], base: usize, visitor: &mut V) {
    visitor.enter(Field::new(name, base, octets.len()), Group::List);
    for (index, &octet) in octets.iter().enumerate() {
        visitor.value(Field::new("", base + index, 1), Value::Integer(octet.into()));
    }
    visitor.leave();
}

pub(super) fn keys() -> impl Iterator<Item = &'static str> + Clone {
    [MESSAGE_TYPE.name(), PARAMETERS, CELL_RATES, OTHER].into_iter().chain(CHANNEL.names())
}

/// Writes whichever diagnostics `fields` gives, whatever the cause value.
pub(super) fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    if let Some(message_type) = fields.get(MESSAGE_TYPE.name()) {
        writer.put_u8(message_type.integer(0..=0xFF)? as u8);
    }
    if CHANNEL.reach(fields) > 0 {
        writer.put_array(CHANNEL.compose::<4>(fields)?);
    }
    for list in [PARAMETERS, CELL_RATES].into_iter().filter_map(|key| fields.get(key)) {
        for item in list.list()? {
            writer.put_u8(item.integer(0..=0xFF)? as u8);
        }
    }
    compose_octets(fields, OTHER, writer)
}

impl Encode for Diagnostics<'_> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        match *self {
            Self::None => {}
            Self::MessageType(message_type) => writer.put_u8(message_type),
            Self::DiscardedMessage { message_type, parameter } => writer.put_array([message_type, parameter]),
            Self::Channel { vpci, vci } => {
                writer.put_array((u32::from(vpci) << 16 | u32::from(vci)).to_be_bytes())
            }
            Self::Parameters(octets) | Self::CellRates(octets) | Self::Other(octets) => writer.put(octets),
        }
    }
}
