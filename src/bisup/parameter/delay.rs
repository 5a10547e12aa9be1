//! Delays: two octets of milliseconds, high octet first (Q.2763 Figure 17).

use super::EncodeParameter;
use crate::format::{Fixed, Head, Subfield, accessors, builder, view};

const DELAY: Subfield = Subfield::octets("delay", 0, 2).unit("ms");

view! {
    /// Call history information (Q.2763 7.14).
    ///
    /// ```text
    /// 1-2  milliseconds, high octet first
    /// ```
    pub struct CallHistoryInformation: Fixed<2> = Fixed::new(Self::PARAMETER.label(), &[DELAY]);
}

builder! {
    pub struct CallHistoryInformationBuilder { head: Head<2> }
    /// A builder with this value.
    pub fn CallHistoryInformation::builder(delay: u16);
}

accessors! {
    CallHistoryInformation, CallHistoryInformationBuilder;
    /// The propagation delay of the whole connection, in milliseconds.
    delay: u16 = DELAY;
}

view! {
    /// Maximum end-to-end transit delay (Q.2763 7.34).
    ///
    /// ```text
    /// 1-2  milliseconds, high octet first
    /// ```
    pub struct MaximumEndToEndTransitDelay: Fixed<2> = Fixed::new(Self::PARAMETER.label(), &[DELAY]);
}

builder! {
    pub struct MaximumEndToEndTransitDelayBuilder { head: Head<2> }
    /// A builder with this value.
    pub fn MaximumEndToEndTransitDelay::builder(delay: u16);
}

accessors! {
    MaximumEndToEndTransitDelay, MaximumEndToEndTransitDelayBuilder;
    /// The longest delay that the caller accepts, in milliseconds.
    delay: u16 = DELAY;
}

view! {
    /// Propagation delay counter (Q.2763 7.47).
    ///
    /// ```text
    /// 1-2  milliseconds, high octet first
    /// ```
    pub struct PropagationDelayCounter: Fixed<2> = Fixed::new(Self::PARAMETER.label(), &[DELAY]);
}

builder! {
    pub struct PropagationDelayCounterBuilder { head: Head<2> }
    /// A builder with this value.
    pub fn PropagationDelayCounter::builder(delay: u16);
}

accessors! {
    PropagationDelayCounter, PropagationDelayCounterBuilder;
    /// The propagation delay so far, in milliseconds.
    delay: u16 = DELAY;
}
