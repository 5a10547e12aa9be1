//! How the called party is alerted: two octets of zero, then a code.

use crate::format::{Fixed, Head, Subfield, accessors, builder, code_point, view};

const LEADING: Subfield = Subfield::spare("spare", 0, 0xFF);
const SECOND: Subfield = Subfield::spare("spare_2", 1, 0xFF);

code_point! {
    /// The tones and ringing patterns of Q.931's signal element.
    pub struct Signal(u8) {
        DIAL_TONE = 0 => "dial_tone",
        RING_BACK_TONE = 1 => "ring_back_tone",
        INTERCEPT_TONE = 2 => "intercept_tone",
        CONGESTION_TONE = 3 => "congestion_tone",
        BUSY_TONE = 4 => "busy_tone",
        CONFIRM_TONE = 5 => "confirm_tone",
        ANSWER_TONE = 6 => "answer_tone",
        CALL_WAITING_TONE = 7 => "call_waiting_tone",
        OFF_HOOK_WARNING_TONE = 8 => "off_hook_warning_tone",
        PREEMPTION_TONE = 9 => "preemption_tone",
        TONES_OFF = 63 => "tones_off",
        PATTERN_0 = 64 => "pattern_0",
        PATTERN_1 = 65 => "pattern_1",
        PATTERN_2 = 66 => "pattern_2",
        PATTERN_3 = 67 => "pattern_3",
        PATTERN_4 = 68 => "pattern_4",
        PATTERN_5 = 69 => "pattern_5",
        PATTERN_6 = 70 => "pattern_6",
        PATTERN_7 = 71 => "pattern_7",
        ALERTING_OFF = 79 => "alerting_off",
    }
}

const SIGNAL: Subfield = Subfield::code("signal", 2, 0xFF, &Signal::TABLE)
    .unit("as in Q.931; a mobile network has other codes")
    .required();

view! {
    /// INAP's alerting pattern, whose last octet is Q.931's signal.
    ///
    /// In a mobile network ETSI CS-3 has a [`MobileAlertingPattern`] there, and the octets do not say which.
    pub struct AlertingPattern: Fixed<3> = Fixed::new("alerting_pattern", &[LEADING, SECOND, SIGNAL]);
}

builder! {
    pub struct AlertingPatternBuilder { head: Head<3> }
    /// A builder for this value.
    pub fn AlertingPattern::builder(signal: Signal);
}

accessors! {
    AlertingPattern, AlertingPatternBuilder;
    /// The tone or the pattern.
    signal: Signal = SIGNAL;
}

code_point! {
    /// MAP's levels and categories of alerting.
    pub struct MobileAlerting(u8) {
        LEVEL_0 = 0 => "level_0",
        LEVEL_1 = 1 => "level_1",
        LEVEL_2 = 2 => "level_2",
        CATEGORY_1 = 4 => "category_1",
        CATEGORY_2 = 5 => "category_2",
        CATEGORY_3 = 6 => "category_3",
        CATEGORY_4 = 7 => "category_4",
        CATEGORY_5 = 8 => "category_5",
    }
}

const PATTERN: Subfield = Subfield::code("pattern", 2, 0x0F, &MobileAlerting::TABLE).required();

view! {
    /// CAMEL's alerting pattern, whose last four bits are MAP's.
    pub struct MobileAlertingPattern: Fixed<3> = Fixed::new("mobile_alerting_pattern", &[LEADING, SECOND, Subfield::spare("spare_3", 2, 0xF0), PATTERN]);
}

builder! {
    pub struct MobileAlertingPatternBuilder { head: Head<3> }
    /// A builder for this value.
    pub fn MobileAlertingPattern::builder(pattern: MobileAlerting);
}

accessors! {
    MobileAlertingPattern, MobileAlertingPatternBuilder;
    /// The level or the category.
    pattern: MobileAlerting = PATTERN;
}
