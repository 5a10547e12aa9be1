//! The number by which a network routes a call to a ported subscriber.

use super::codes::NumberingPlan;
use super::digit_accessors;
use super::layout::{DECIMAL_SIGNALS, ISUP_PLAN, NumberLayout, Signals};
use crate::common::DigitSource;
use crate::format::{Head, Subfield, accessors, builder, code_point, view};

code_point! {
    /// The nature of address of a [`NetworkRoutingNumber`]. The values are unverified.
    pub struct RoutingNumberFormat(u8) {
        NATIONAL = 1 => "national",
        NETWORK_SPECIFIC = 2 => "network_specific",
    }
    assigned 0x0B..=0x0F;
}

const PLAN: Subfield = ISUP_PLAN.at(0);
const NATURE: Subfield = Subfield::code("nature", 0, 0x0F, &RoutingNumberFormat::TABLE).or(1);
const ROUTING: NumberLayout<1> =
    NumberLayout::new("network_routing_number", &[PLAN, NATURE], DECIMAL_SIGNALS);

view! {
    /// ISUP's network routing number (Q.763). It was written without the text of Q.763.
    ///
    /// ```text
    /// octet 1   8 odd/even, 7-5 plan, 4-1 nature of address
    /// then      digits
    /// ```
    pub struct NetworkRoutingNumber: NumberLayout<1> = ROUTING;
}

builder! {
    pub struct NetworkRoutingNumberBuilder<'a> { head: Head<1>, signals: Signals<'a> }
    /// A builder with these digits, and every other subfield at its default.
    pub fn NetworkRoutingNumber::builder(nature: RoutingNumberFormat, digits: impl Into<DigitSource<'a>>);
}

accessors! {
    NetworkRoutingNumber, NetworkRoutingNumberBuilder<'_>;
    /// The numbering plan. The default is E.164.
    plan: NumberingPlan = PLAN;
    /// The nature of address.
    nature: RoutingNumberFormat = NATURE;
}

digit_accessors!(NetworkRoutingNumber, NetworkRoutingNumberBuilder);
