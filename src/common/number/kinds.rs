//! The numbers that are both B-ISUP parameters and INAP octet strings, and ISUP's generic number.

use super::codes::{NatureOfAddress, NumberQualifier, NumberingPlan, Presentation, Screening};
use super::digit_accessors;
use super::layout::{
    CALLED_SIGNALS, CALLING_SIGNALS, DECIMAL_SIGNALS, INCOMPLETE, INTERNAL_ROUTING_BARRED, ISUP_NATURE,
    ISUP_PLAN, ISUP_PRESENTATION, NATURE, NumberLayout, PLAN, PLAN_OR_PRIVATE, PRESENTATION, SCREENING,
    Signals,
};
use crate::common::DigitSource;
use crate::format::{Head, Subfield, accessors, builder, view};

/// Only a called number can be a routing number.
const PARTY_NATURE: Subfield = ISUP_NATURE.without(&[6, 7, 8]);
const NO_ADDRESS: &[(Subfield, u8)] = &[(NATURE, 0), (PLAN, 0)];

const CALLED_SPARE: Subfield = Subfield::spare("spare", 1, 0x0F);
const CALLED: NumberLayout<2> = NumberLayout::new(
    "called_party_number",
    &[ISUP_NATURE, INTERNAL_ROUTING_BARRED, ISUP_PLAN, CALLED_SPARE],
    CALLED_SIGNALS,
);
const BROADBAND_CALLED: NumberLayout<2> =
    NumberLayout::new(CALLED.name, &[NATURE, INTERNAL_ROUTING_BARRED, PLAN, CALLED_SPARE], CALLED_SIGNALS);

view! {
    /// The called party number (Q.2763 7.15).
    ///
    /// ```text
    /// octet 1   8 odd/even, 7-1 nature of address
    /// octet 2   8 internal network number, 7-5 plan, 4-1 spare
    /// then      digits
    /// ```
    pub struct CalledPartyNumber: NumberLayout<2> = CALLED, broadband = BROADBAND_CALLED;
}

builder! {
    pub struct CalledPartyNumberBuilder<'a> { head: Head<2>, signals: Signals<'a> }
    /// A builder with these digits, and every other subfield at its default.
    pub fn CalledPartyNumber::builder(nature: NatureOfAddress, digits: impl Into<DigitSource<'a>>);
}

accessors! {
    CalledPartyNumber, CalledPartyNumberBuilder<'_>;
    /// The nature of address.
    nature: NatureOfAddress = NATURE;
    /// Whether routing to an internal network number is not allowed. The default is `false`.
    #[doc(alias = "INN")]
    internal_routing_barred: bool = INTERNAL_ROUTING_BARRED;
    /// The numbering plan. The default is E.164.
    plan: NumberingPlan = PLAN;
}

digit_accessors!(CalledPartyNumber, CalledPartyNumberBuilder);

const NO_CALLING_ADDRESS: &[(Subfield, u8)] = &[(NATURE, 0), (INCOMPLETE, 0), (PLAN, 0)];
const CALLING: NumberLayout<2> = NumberLayout::new(
    "calling_party_number",
    &[PARTY_NATURE, INCOMPLETE, ISUP_PLAN, ISUP_PRESENTATION, SCREENING],
    CALLED_SIGNALS,
)
.when_unavailable(NO_CALLING_ADDRESS);
const BROADBAND_CALLING: NumberLayout<2> =
    NumberLayout::new(CALLING.name, &[NATURE, INCOMPLETE, PLAN, PRESENTATION, SCREENING], CALLING_SIGNALS)
        .when_unavailable(NO_CALLING_ADDRESS);

view! {
    /// The calling party number (Q.2763 7.18).
    ///
    /// ```text
    /// octet 1   8 odd/even, 7-1 nature of address
    /// octet 2   8 incomplete, 7-5 plan, 4-3 presentation, 2-1 screening
    /// then      digits
    /// ```
    pub struct CallingPartyNumber: NumberLayout<2> = CALLING, broadband = BROADBAND_CALLING;
}

builder! {
    pub struct CallingPartyNumberBuilder<'a> { head: Head<2>, signals: Signals<'a> }
    /// A builder with these digits, and every other subfield at its default.
    pub fn CallingPartyNumber::builder(nature: NatureOfAddress, digits: impl Into<DigitSource<'a>>);
}

accessors! {
    CallingPartyNumber, CallingPartyNumberBuilder<'_>;
    /// The nature of address.
    nature: NatureOfAddress = NATURE;
    /// Whether some digits are missing. The default is `false`.
    #[doc(alias = "NI")]
    incomplete: bool = INCOMPLETE;
    /// The numbering plan. The default is E.164.
    plan: NumberingPlan = PLAN;
    /// Whether the number may be shown. The default is allowed.
    presentation: Presentation = PRESENTATION;
    /// Who gave the number. The default is the network.
    screening: Screening = SCREENING;
}

digit_accessors!(CallingPartyNumber, CallingPartyNumberBuilder);

impl CallingPartyNumber<'_> {
    /// The number that says "address not available": no digits, and provided by the network.
    pub const NOT_AVAILABLE: Self = Self { content: &[0x00, 0x0B] };
}

const LOCATION_BARRED: Subfield = INTERNAL_ROUTING_BARRED.or(1);
const LOCATION: NumberLayout<2> = NumberLayout::new(
    "location_number",
    &[PARTY_NATURE, LOCATION_BARRED, ISUP_PLAN, ISUP_PRESENTATION.or(1), SCREENING],
    CALLED_SIGNALS,
)
.when_unavailable(NO_ADDRESS);
// Q.2763 7.33 has the code "not available", but ties no other subfield to it.
const BROADBAND_LOCATION: NumberLayout<2> = NumberLayout::new(
    LOCATION.name,
    &[NATURE, LOCATION_BARRED, PLAN_OR_PRIVATE, PRESENTATION.or(1), SCREENING.without(&[0, 2])],
    DECIMAL_SIGNALS,
)
.when_unavailable(&[]);

view! {
    /// The location number (Q.2763 7.33).
    ///
    /// ```text
    /// octet 1   8 odd/even, 7-1 nature of address
    /// octet 2   8 internal network number, 7-5 plan, 4-3 presentation, 2-1 screening
    /// then      digits
    /// ```
    pub struct LocationNumber: NumberLayout<2> = LOCATION, broadband = BROADBAND_LOCATION;
}

builder! {
    pub struct LocationNumberBuilder<'a> { head: Head<2>, signals: Signals<'a> }
    /// A builder with these digits, and every other subfield at its default.
    pub fn LocationNumber::builder(nature: NatureOfAddress, digits: impl Into<DigitSource<'a>>);
}

accessors! {
    LocationNumber, LocationNumberBuilder<'_>;
    /// The nature of address.
    nature: NatureOfAddress = NATURE;
    /// Whether routing to an internal network number is not allowed. The default is `true`.
    #[doc(alias = "INN")]
    internal_routing_barred: bool = INTERNAL_ROUTING_BARRED;
    /// The numbering plan. The default is E.164.
    plan: NumberingPlan = PLAN;
    /// Whether the number may be shown. The default is restricted.
    presentation: Presentation = PRESENTATION;
    /// Who gave the number. The default is the network.
    screening: Screening = SCREENING;
}

digit_accessors!(LocationNumber, LocationNumberBuilder);

const DIVERTED_SPARE: [Subfield; 2] =
    [Subfield::spare("spare", 1, 0x80), Subfield::spare("spare_2", 1, 0x03)];
const ORIGINAL: NumberLayout<2> = NumberLayout::new(
    "original_called_number",
    &[PARTY_NATURE, DIVERTED_SPARE[0], ISUP_PLAN, ISUP_PRESENTATION, DIVERTED_SPARE[1]],
    CALLED_SIGNALS,
)
.when_unavailable(&[]);
const BROADBAND_ORIGINAL: NumberLayout<2> = NumberLayout::new(
    ORIGINAL.name,
    &[NATURE, DIVERTED_SPARE[0], PLAN, PRESENTATION.without(&[2]), DIVERTED_SPARE[1]],
    CALLING_SIGNALS,
);

view! {
    /// The number that was called before the first diversion (Q.2763 7.43).
    ///
    /// ```text
    /// octet 1   8 odd/even, 7-1 nature of address
    /// octet 2   8 spare, 7-5 plan, 4-3 presentation, 2-1 spare
    /// then      digits
    /// ```
    pub struct OriginalCalledNumber: NumberLayout<2> = ORIGINAL, broadband = BROADBAND_ORIGINAL;
}

builder! {
    pub struct OriginalCalledNumberBuilder<'a> { head: Head<2>, signals: Signals<'a> }
    /// A builder with these digits, and every other subfield at its default.
    pub fn OriginalCalledNumber::builder(nature: NatureOfAddress, digits: impl Into<DigitSource<'a>>);
}

accessors! {
    OriginalCalledNumber, OriginalCalledNumberBuilder<'_>;
    /// The nature of address.
    nature: NatureOfAddress = NATURE;
    /// The numbering plan. The default is E.164.
    plan: NumberingPlan = PLAN;
    /// Whether the number may be shown. The default is allowed.
    presentation: Presentation = PRESENTATION;
}

digit_accessors!(OriginalCalledNumber, OriginalCalledNumberBuilder);

const REDIRECTING: NumberLayout<2> = NumberLayout { name: "redirecting_number", ..ORIGINAL };
const BROADBAND_REDIRECTING: NumberLayout<2> = NumberLayout { name: REDIRECTING.name, ..BROADBAND_ORIGINAL };

view! {
    /// The number from which the call was last diverted (Q.2763 7.48).
    ///
    /// ```text
    /// octet 1   8 odd/even, 7-1 nature of address
    /// octet 2   8 spare, 7-5 plan, 4-3 presentation, 2-1 spare
    /// then      digits
    /// ```
    pub struct RedirectingNumber: NumberLayout<2> = REDIRECTING, broadband = BROADBAND_REDIRECTING;
}

builder! {
    pub struct RedirectingNumberBuilder<'a> { head: Head<2>, signals: Signals<'a> }
    /// A builder with these digits, and every other subfield at its default.
    pub fn RedirectingNumber::builder(nature: NatureOfAddress, digits: impl Into<DigitSource<'a>>);
}

accessors! {
    RedirectingNumber, RedirectingNumberBuilder<'_>;
    /// The nature of address.
    nature: NatureOfAddress = NATURE;
    /// The numbering plan. The default is E.164.
    plan: NumberingPlan = PLAN;
    /// Whether the number may be shown. The default is allowed.
    presentation: Presentation = PRESENTATION;
}

digit_accessors!(RedirectingNumber, RedirectingNumberBuilder);

const QUALIFIER: Subfield = Subfield::code("qualifier", 0, 0xFF, &NumberQualifier::TABLE);
const GENERIC: NumberLayout<3> = NumberLayout::new(
    "generic_number",
    &[
        QUALIFIER,
        ISUP_NATURE.at(1),
        INCOMPLETE.at(2),
        ISUP_PLAN.at(2),
        ISUP_PRESENTATION.at(2),
        SCREENING.at(2),
    ],
    CALLED_SIGNALS,
)
.when_unavailable(&[(NATURE.at(1), 0), (INCOMPLETE.at(2), 0), (PLAN.at(2), 0)]);

view! {
    /// ISUP's generic number (Q.763 3.26): a qualifier, then the layout of a calling party number.
    /// It was written without the text of Q.763.
    ///
    /// ```text
    /// octet 1   8-1 qualifier
    /// octet 2   8 odd/even, 7-1 nature of address
    /// octet 3   8 incomplete, 7-5 plan, 4-3 presentation, 2-1 screening
    /// then      digits
    /// ```
    pub struct GenericNumber: NumberLayout<3> = GENERIC;
}

builder! {
    pub struct GenericNumberBuilder<'a> { head: Head<3>, signals: Signals<'a> }
    /// A builder with these digits, and every other subfield at its default.
    pub fn GenericNumber::builder(qualifier: NumberQualifier, nature: NatureOfAddress, digits: impl Into<DigitSource<'a>>);
}

accessors! {
    GenericNumber, GenericNumberBuilder<'_>;
    /// What the number stands for.
    qualifier: NumberQualifier = QUALIFIER;
    /// The nature of address.
    nature: NatureOfAddress = NATURE.at(1);
    /// Whether some digits are missing. The default is `false`.
    #[doc(alias = "NI")]
    incomplete: bool = INCOMPLETE.at(2);
    /// The numbering plan. The default is E.164.
    plan: NumberingPlan = PLAN.at(2);
    /// Whether the number may be shown. The default is allowed.
    presentation: Presentation = PRESENTATION.at(2);
    /// Who gave the number. The default is the network.
    screening: Screening = SCREENING.at(2);
}

digit_accessors!(GenericNumber, GenericNumberBuilder);
