//! The one-octet indicators that say how a supplementary service is treated.

use crate::format::{Fixed, Head, Subfield, accessors, builder, code_point, view};

/// The standard leaves these bits open.
const fn unused(mask: u8) -> Subfield {
    Subfield::spare("unused", 0, mask).tolerant()
}

code_point! {
    /// Whether a request for a service is granted.
    pub struct Treatment(u8) {
        ACCEPT = 1 => "accept",
        REJECT = 2 => "reject",
    }
}

const TREATMENT: Subfield = Subfield::code("treatment", 0, 0x03, &Treatment::TABLE).required();

view! {
    /// The indicator for conference, call completion, diversion, hold, call waiting or transfer, in bits 2-1.
    pub struct TreatmentIndicator: Fixed<1> = Fixed::new("treatment_indicator", &[unused(0xFC), TREATMENT]);
}

builder! {
    pub struct TreatmentIndicatorBuilder { head: Head<1> }
    /// A builder for this value.
    pub fn TreatmentIndicator::builder(treatment: Treatment);
}

accessors! {
    TreatmentIndicator, TreatmentIndicatorBuilder;
    /// Whether the service is allowed.
    treatment: Treatment = TREATMENT;
}

code_point! {
    /// Whether a call may be offered to a busy user.
    pub struct CallOffering(u8) {
        NOT_ALLOWED = 1 => "not_allowed",
        ALLOWED = 2 => "allowed",
        NO_IMPACT = 4 => "no_impact",
    }
}

const OFFERING: Subfield = Subfield::code("offering", 0, 0x07, &CallOffering::TABLE).required();

view! {
    /// The indicator for call offering, in bits 3-1.
    pub struct CallOfferingIndicator: Fixed<1> = Fixed::new("call_offering_indicator", &[unused(0xF8), OFFERING]);
}

builder! {
    pub struct CallOfferingIndicatorBuilder { head: Head<1> }
    /// A builder for this value.
    pub fn CallOfferingIndicator::builder(offering: CallOffering);
}

accessors! {
    CallOfferingIndicator, CallOfferingIndicatorBuilder;
    /// Whether the call may be offered.
    offering: CallOffering = OFFERING;
}

code_point! {
    /// What a service does to the presentation of the calling number.
    pub struct Restriction(u8) {
        NO_IMPACT = 1 => "no_impact",
        RESTRICTED = 2 => "restricted",
    }
}

const RESTRICTION: Subfield = Subfield::code("restriction", 0, 0x03, &Restriction::TABLE).required();

view! {
    /// The calling party restriction indicator, in bits 2-1.
    pub struct RestrictionIndicator: Fixed<1> = Fixed::new("restriction_indicator", &[unused(0xFC), RESTRICTION]);
}

builder! {
    pub struct RestrictionIndicatorBuilder { head: Head<1> }
    /// A builder for this value.
    pub fn RestrictionIndicator::builder(restriction: Restriction);
}

accessors! {
    RestrictionIndicator, RestrictionIndicatorBuilder;
    /// Whether the number is withheld.
    restriction: Restriction = RESTRICTION;
}
