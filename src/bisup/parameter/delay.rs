//! Delays: two octets of milliseconds, high octet first (Q.2763 Figure 17).

fixed_layout! {
    /// Call history information (Q.2763 7.14).
    ///
    /// ```text
    /// 1-2  milliseconds, high octet first
    /// ```
    pub struct CallHistoryInformation([u8; 2]) as "call_history_information" {
        /// The propagation delay of the whole connection, in milliseconds.
        delay: u16 = octets(0, 2).unit("ms"),
    }
    CallHistoryInformationBuilder(delay: u16);
}

fixed_layout! {
    /// Maximum end-to-end transit delay (Q.2763 7.34).
    ///
    /// ```text
    /// 1-2  milliseconds, high octet first
    /// ```
    pub struct MaximumEndToEndTransitDelay([u8; 2]) as "maximum_end_to_end_transit_delay" {
        /// The longest delay that the caller accepts, in milliseconds.
        delay: u16 = octets(0, 2).unit("ms"),
    }
    MaximumEndToEndTransitDelayBuilder(delay: u16);
}

fixed_layout! {
    /// Propagation delay counter (Q.2763 7.47).
    ///
    /// ```text
    /// 1-2  milliseconds, high octet first
    /// ```
    pub struct PropagationDelayCounter([u8; 2]) as "propagation_delay_counter" {
        /// The propagation delay so far, in milliseconds.
        delay: u16 = octets(0, 2).unit("ms"),
    }
    PropagationDelayCounterBuilder(delay: u16);
}
