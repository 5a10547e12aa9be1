//! The numbers that ETSI's tariffs (ES 201 296) keep in octet strings.

use crate::Encode;
use crate::format::parts::{Parts, Scaled};
use crate::format::{Fixed, Head, Subfield, accessors, builder, view};

const INTERVAL: Scaled = Scaled {
    name: "interval",
    unit: "ms",
    rule: "low octet first; 0 is no metering, and n is 150 + 50n ms",
    len: 2,
    valid: 0..=35997,
    quantity: |code| if code == 0 { 0 } else { 150 + 50 * i64::from(code) },
    rounds_up: false,
};
const METERING: Parts = Parts::new("charge_unit_time_interval", &[&INTERVAL]);

view! {
    /// The time between metering pulses: 200 ms to 30 minutes, in steps of 50 ms, low octet first.
    pub struct ChargeUnitTimeInterval: Parts = METERING;
}

impl ChargeUnitTimeInterval<'_> {
    /// The interval, or 0 if there is no periodic metering.
    pub fn milliseconds(&self) -> u32 {
        INTERVAL.get(self.content) as u32
    }

    /// A builder for this interval, which must be 0 or on a step.
    pub fn builder(milliseconds: u32) -> impl Encode + Copy {
        METERING.builder(move |writer| INTERVAL.put(milliseconds.into(), writer))
    }
}

const TIME: Scaled = Scaled {
    name: "time",
    unit: "minutes after midnight",
    rule: "quarters of an hour after midnight, 1 to 96; shown in minutes",
    len: 1,
    valid: 1..=96,
    quantity: |code| 15 * i64::from(code),
    rounds_up: false,
};
const SWITCHOVER: Parts = Parts::new("tariff_switchover_time", &[&TIME]);

view! {
    /// When the next tariff starts: quarters of an hour after midnight, 1 to 96.
    pub struct TariffSwitchoverTime: Parts = SWITCHOVER;
}

impl TariffSwitchoverTime<'_> {
    /// The minutes after midnight.
    pub fn minutes(&self) -> u16 {
        TIME.get(self.content) as u16
    }

    /// A builder for this many minutes after midnight, a multiple of 15.
    pub fn builder(minutes: u16) -> impl Encode + Copy {
        SWITCHOVER.builder(move |writer| TIME.put(minutes.into(), writer))
    }
}

const PULSES: Subfield = Subfield::octets("pulses", 0, 1);

view! {
    /// A count of metering pulses, in one octet.
    pub struct PulseUnits: Fixed<1> = Fixed::new("pulse_units", &[PULSES]);
}

builder! {
    pub struct PulseUnitsBuilder { head: Head<1> }
    /// A builder for this count.
    pub fn PulseUnits::builder(pulses: u8);
}

accessors! {
    PulseUnits, PulseUnitsBuilder;
    /// The count.
    pulses: u8 = PULSES;
}
