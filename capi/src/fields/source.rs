//! Octets, and what to read them as.

use core::ffi::c_char;

use ss7wire::inap::{Dialect, Type};
use ss7wire::inspect::{Field, Group, Value, Visitor};
use ss7wire::tcap::ComponentType;
use ss7wire::{Finding, Reading, Severity};

use crate::input::{self, ss7wire_octets};
use crate::output::{Slot, c_array};
use crate::status::{Failure, Outcome, SS7WIRE_ERROR_INVALID, run, ss7wire_status};
use crate::tcap::ss7wire_tcap_component;

/// What octets are read as.
pub type ss7wire_protocol = i32;

/// A B-ISUP message, from its type on.
pub const SS7WIRE_PROTOCOL_BISUP: ss7wire_protocol = 1;
/// A TCAP message, whose payloads stay octets.
pub const SS7WIRE_PROTOCOL_TCAP: ss7wire_protocol = 2;
/// INAP CS-2 (Q.1228), which also reads CS-1.
pub const SS7WIRE_PROTOCOL_INAP_CS2: ss7wire_protocol = 3;
/// INAP CS-3 (Q.1238), with the B-ISDN additions.
pub const SS7WIRE_PROTOCOL_INAP_CS3: ss7wire_protocol = 4;
/// ETSI Core INAP CS-3.
pub const SS7WIRE_PROTOCOL_INAP_ETSI_CS3: ss7wire_protocol = 5;
/// CAMEL, in the phase that a message tells. A bare value is read as phase 4.
pub const SS7WIRE_PROTOCOL_CAMEL: ss7wire_protocol = 6;
/// CAMEL phase 1.
pub const SS7WIRE_PROTOCOL_CAMEL1: ss7wire_protocol = 7;
/// CAMEL phase 2.
pub const SS7WIRE_PROTOCOL_CAMEL2: ss7wire_protocol = 8;
/// CAMEL phase 3.
pub const SS7WIRE_PROTOCOL_CAMEL3: ss7wire_protocol = 9;
/// CAMEL phase 4.
pub const SS7WIRE_PROTOCOL_CAMEL4: ss7wire_protocol = 10;

const DIALECTS: [(ss7wire_protocol, Dialect); 8] = [
    (SS7WIRE_PROTOCOL_INAP_CS2, Dialect::Cs2),
    (SS7WIRE_PROTOCOL_INAP_CS3, Dialect::Cs3),
    (SS7WIRE_PROTOCOL_INAP_ETSI_CS3, Dialect::EtsiCs3),
    (SS7WIRE_PROTOCOL_CAMEL, Dialect::Camel),
    (SS7WIRE_PROTOCOL_CAMEL1, Dialect::Camel1),
    (SS7WIRE_PROTOCOL_CAMEL2, Dialect::Camel2),
    (SS7WIRE_PROTOCOL_CAMEL3, Dialect::Camel3),
    (SS7WIRE_PROTOCOL_CAMEL4, Dialect::Camel4),
];

pub(crate) fn protocol_of(dialect: Option<Dialect>) -> ss7wire_protocol {
    DIALECTS.iter().find(|(_, known)| Some(*known) == dialect).map_or(SS7WIRE_PROTOCOL_TCAP, |found| found.0)
}

pub(crate) fn dialect_of(protocol: ss7wire_protocol) -> Outcome<Dialect> {
    let found = DIALECTS.iter().find(|(known, _)| *known == protocol);
    found.map(|found| found.1).ok_or(Failure::argument("the protocol is no dialect of INAP or CAMEL"))
}

/// Octets to check, visit or look up fields in. They need not be valid.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ss7wire_source {
    pub protocol: ss7wire_protocol,
    pub octets: ss7wire_octets,
    /// Empty for a whole message. For a bare INAP value, its ASN.1 type, such as "InitialDPArg".
    pub r#type: [c_char; 64],
    pub reserved: [u64; 4],
}

/// Describes a component's payload as a source, with the type that it has in this dialect of INAP.
/// The status is `SS7WIRE_NONE` if the dialect gives it none. A payload that is absent is empty,
/// which `ss7wire_check` finds invalid. To learn also whether each operation is known, and has a payload
/// just when it should, check the whole message in its dialect.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_inap_source(
    protocol: ss7wire_protocol,
    component: *const ss7wire_tcap_component,
    source: *mut ss7wire_source,
) -> ss7wire_status {
    run(|| {
        // SAFETY: the contract.
        let (slot, component) = unsafe { (Slot::new(source)?, input::copy(component)?) };
        input::expect_unused(&component.reserved)?;
        let name = payload_type(dialect_of(protocol)?, &component).ok_or(Failure::Nothing)?.name();
        slot.set(ss7wire_source {
            protocol,
            octets: component.payload,
            r#type: c_array(&name),
            reserved: [0; _],
        });
        Ok(())
    })
}

fn payload_type(dialect: Dialect, component: &ss7wire_tcap_component) -> Option<Type> {
    match ComponentType::new(component.r#type) {
        _ if component.global_code.len > 0 => None,
        ComponentType::INVOKE => dialect.operation(component.code)?.argument(),
        // An empty result names no operation.
        ComponentType::RETURN_RESULT_LAST | ComponentType::RETURN_RESULT_NOT_LAST
            if component.payload.len > 0 =>
        {
            dialect.operation(component.code)?.result()
        }
        ComponentType::RETURN_ERROR => dialect.error(component.code)?.parameter(),
        _ => None,
    }
}

#[derive(Clone, Copy)]
pub(super) struct Source<'a> {
    pub octets: &'a [u8],
    pub reading: Reading,
}

impl Source<'_> {
    /// # Safety
    /// The contract.
    pub(super) unsafe fn new(source: *const ss7wire_source) -> Outcome<Self> {
        // SAFETY: the contract.
        let source = unsafe { input::copy(source) }?;
        input::expect_unused(&source.reserved)?;
        let reading = match (source.protocol, input::array_text(&source.r#type)) {
            (SS7WIRE_PROTOCOL_BISUP, Some("")) => Reading::Bisup,
            (SS7WIRE_PROTOCOL_TCAP, Some("")) => Reading::Tcap(None),
            (protocol, Some("")) => Reading::Tcap(Some(dialect_of(protocol)?)),
            (protocol, name) => {
                let dialect = dialect_of(protocol)?;
                let found = name.and_then(|name| dialect.find_type(name));
                Reading::Bare(dialect, found.ok_or(Failure::argument("the dialect has no such type"))?)
            }
        };
        // SAFETY: the contract.
        Ok(Self { octets: unsafe { source.octets.get() }?, reading })
    }

    /// Walks all that can be read, and fails if there was an error.
    /// The visitor is `dyn` so that the library holds one copy of each walk.
    pub(super) fn walk(self, visitor: &mut dyn Visitor) -> Outcome {
        let mut watch = Watch { visitor, is_valid: true };
        self.reading.inspect(self.octets, &mut watch);
        watch.is_valid.then_some(()).ok_or(Failure::Call(SS7WIRE_ERROR_INVALID, "the octets are not valid"))
    }
}

/// Passes a walk on, and notes whether it meets an error.
struct Watch<'v> {
    visitor: &'v mut dyn Visitor,
    is_valid: bool,
}

impl Visitor for Watch<'_> {
    fn enter(&mut self, field: Field, group: Group) {
        self.visitor.enter(field, group);
    }

    fn leave(&mut self) {
        self.visitor.leave();
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        self.visitor.value(field, value);
    }

    fn finding(&mut self, finding: Finding) {
        self.is_valid &= finding.severity() != Severity::Error;
        self.visitor.finding(finding);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_dialect_has_a_protocol_and_every_type_name_fits() {
        for &dialect in Dialect::ALL {
            assert_eq!(dialect_of(protocol_of(Some(dialect))).ok(), Some(dialect));
            for bare in dialect.types() {
                let source = ss7wire_source {
                    protocol: protocol_of(Some(dialect)),
                    octets: ss7wire_octets::default(),
                    r#type: c_array(&bare.name()),
                    reserved: [0; _],
                };
                // SAFETY: it is a local, and points to nothing.
                let found = unsafe { Source::new(&raw const source) }.map(|source| source.reading);
                assert!(matches!(found, Ok(Reading::Bare(_, found)) if found == bare), "{bare:?}");
            }
        }
    }
}
