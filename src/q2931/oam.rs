//! The OAM traffic descriptor.

use crate::format::{Fixed, Head, Subfield, accessors, builder, code_point, view};

code_point! {
    /// Whether the network may shape user and OAM cells together.
    pub struct Shaping(u8) {
        NO_REQUIREMENT = 0 => "no_requirement",
        NO_AGGREGATE_SHAPING = 1 => "no_aggregate_shaping",
    }
}

code_point! {
    /// The fault management cells that the user sends.
    pub struct FaultManagement(u8) {
        NONE = 0 => "none",
        ONE_CELL_A_SECOND = 1 => "one_cell_a_second",
    }
}

code_point! {
    /// The end-to-end F5 flow, as a share of the cell rate.
    pub struct OamFlow(u8) {
        NONE = 0 => "none",
        TENTH_OF_A_PERCENT = 1 => "tenth_of_a_percent",
        ONE_PERCENT = 4 => "one_percent",
    }
}

const SHAPING: Subfield = Subfield::code("shaping", 0, 0x60, &Shaping::TABLE);
const MANDATORY: Subfield = Subfield::flag("flow_mandatory", 0, 0x10);
const FAULT_MANAGEMENT: Subfield = Subfield::code("fault_management", 0, 0x07, &FaultManagement::TABLE);
const FORWARD: Subfield = Subfield::code("forward_flow", 1, 0x70, &OamFlow::TABLE);
const BACKWARD: Subfield = Subfield::code("backward_flow", 1, 0x07, &OamFlow::TABLE);

const LAYOUT: Fixed<2> = Fixed::new(
    "oam_traffic_descriptor",
    &[
        Subfield::extension("extension", 0),
        SHAPING,
        MANDATORY,
        Subfield::spare("spare", 0, 0x08),
        FAULT_MANAGEMENT,
        Subfield::extension("extension_2", 1),
        FORWARD,
        Subfield::spare("spare_2", 1, 0x08),
        BACKWARD,
    ],
);

view! {
    /// The operation and maintenance cells that a connection carries from end to end.
    ///
    /// ```text
    /// 5   7-6 shaping, 5 compliance, 4 spare, 3-1 fault management
    /// 6   7-5 forward flow, 4 spare, 3-1 backward flow
    /// ```
    pub struct OamTrafficDescriptor: Fixed<2> = LAYOUT;
}

builder! {
    pub struct OamTrafficDescriptorBuilder { head: Head<2> }
    /// A builder with these two flows.
    pub fn OamTrafficDescriptor::builder(forward_flow: OamFlow, backward_flow: OamFlow);
}

accessors! {
    OamTrafficDescriptor, OamTrafficDescriptorBuilder;
    /// Whether user and OAM cells may be shaped together. The default is no requirement.
    shaping: Shaping = SHAPING;
    /// The compliance indicator: whether the end-to-end F5 flow is mandatory. The default is `false`.
    flow_mandatory: bool = MANDATORY;
    /// The user's fault management cells. The default is none.
    fault_management: FaultManagement = FAULT_MANAGEMENT;
    /// The forward F5 flow.
    forward_flow: OamFlow = FORWARD;
    /// The backward F5 flow.
    backward_flow: OamFlow = BACKWARD;
}
