//! The numbers that only B-ISUP has. They share their layout with those in [`common`](crate::common).

use crate::common::number::digit_accessors;
use crate::common::number::layout::{
    CALLED_SIGNALS, CALLING_SIGNALS, DECIMAL_SIGNALS, INTERNAL_ROUTING_BARRED, NATURE, NumberLayout, PLAN,
    PLAN_OR_PRIVATE, PRESENTATION, SCREENING, Signals,
};
use crate::common::{DigitSource, NatureOfAddress, NumberingPlan, Presentation, Screening};
use crate::format::{Head, Subfield, accessors, builder, view};

const SPARE: Subfield = Subfield::spare("spare", 1, 0x80);
/// Figure 8.
const ADDITIONAL: &[Subfield] = &[NATURE, SPARE, PLAN_OR_PRIVATE, PRESENTATION, SCREENING];
/// Figure 26.
const SCREENED: &[Subfield] = &[NATURE, SPARE, PLAN, PRESENTATION, SCREENING];

// Clause 7.4 has the code "not available", but ties no other subfield to it.
const ADDITIONAL_CALLING: NumberLayout<2> =
    NumberLayout::new("additional_calling_party_number", ADDITIONAL, DECIMAL_SIGNALS).when_unavailable(&[]);
const ADDITIONAL_CONNECTED: NumberLayout<2> =
    NumberLayout { name: "additional_connected_number", ..ADDITIONAL_CALLING };
const CONNECTED: NumberLayout<2> = NumberLayout::new("connected_number", SCREENED, CALLING_SIGNALS)
    .when_unavailable(&[(NATURE, 0), (PLAN, 0), (SCREENING, Screening::NETWORK_PROVIDED.value())]);

view! {
    /// Additional calling party number (Q.2763 7.4).
    ///
    /// ```text
    /// 1     odd/even (8), nature of address (7-1)
    /// 2     spare (8), plan (7-5), presentation (4-3), screening (2-1)
    /// 3...  digits
    /// ```
    pub struct AdditionalCallingPartyNumber: NumberLayout<2> = ADDITIONAL_CALLING;
}

builder! {
    pub struct AdditionalCallingPartyNumberBuilder<'a> { head: Head<2>, signals: Signals<'a> }
    /// A builder with these digits, and every other subfield at its default.
    pub fn AdditionalCallingPartyNumber::builder(nature: NatureOfAddress, digits: impl Into<DigitSource<'a>>);
}

accessors! {
    AdditionalCallingPartyNumber, AdditionalCallingPartyNumberBuilder<'_>;
    /// The nature of address.
    nature: NatureOfAddress = NATURE;
    /// The numbering plan. The default is E.164.
    plan: NumberingPlan = PLAN;
    /// Whether the number may be shown. The default is allowed.
    presentation: Presentation = PRESENTATION;
    /// Who gave the number. The default is the network.
    screening: Screening = SCREENING;
}

digit_accessors!(AdditionalCallingPartyNumber, AdditionalCallingPartyNumberBuilder);

view! {
    /// Additional connected number (Q.2763 7.5).
    ///
    /// ```text
    /// 1     odd/even (8), nature of address (7-1)
    /// 2     spare (8), plan (7-5), presentation (4-3), screening (2-1)
    /// 3...  digits
    /// ```
    pub struct AdditionalConnectedNumber: NumberLayout<2> = ADDITIONAL_CONNECTED;
}

builder! {
    pub struct AdditionalConnectedNumberBuilder<'a> { head: Head<2>, signals: Signals<'a> }
    /// A builder with these digits, and every other subfield at its default.
    pub fn AdditionalConnectedNumber::builder(nature: NatureOfAddress, digits: impl Into<DigitSource<'a>>);
}

accessors! {
    AdditionalConnectedNumber, AdditionalConnectedNumberBuilder<'_>;
    /// The nature of address.
    nature: NatureOfAddress = NATURE;
    /// The numbering plan. The default is E.164.
    plan: NumberingPlan = PLAN;
    /// Whether the number may be shown. The default is allowed.
    presentation: Presentation = PRESENTATION;
    /// Who gave the number. The default is the network.
    screening: Screening = SCREENING;
}

digit_accessors!(AdditionalConnectedNumber, AdditionalConnectedNumberBuilder);

view! {
    /// Connected number (Q.2763 7.25).
    ///
    /// ```text
    /// 1     odd/even (8), nature of address (7-1)
    /// 2     spare (8), plan (7-5), presentation (4-3), screening (2-1)
    /// 3...  digits
    /// ```
    pub struct ConnectedNumber: NumberLayout<2> = CONNECTED;
}

builder! {
    pub struct ConnectedNumberBuilder<'a> { head: Head<2>, signals: Signals<'a> }
    /// A builder with these digits, and every other subfield at its default.
    pub fn ConnectedNumber::builder(nature: NatureOfAddress, digits: impl Into<DigitSource<'a>>);
}

accessors! {
    ConnectedNumber, ConnectedNumberBuilder<'_>;
    /// The nature of address.
    nature: NatureOfAddress = NATURE;
    /// The numbering plan. The default is E.164.
    plan: NumberingPlan = PLAN;
    /// Whether the number may be shown. The default is allowed.
    presentation: Presentation = PRESENTATION;
    /// Who gave the number. The default is the network.
    screening: Screening = SCREENING;
}

digit_accessors!(ConnectedNumber, ConnectedNumberBuilder);

impl ConnectedNumber<'_> {
    /// The number that says "address not available": no digits, and provided by the network.
    pub const NOT_AVAILABLE: Self = Self { content: &[0x00, 0x0B] };
}

const REDIRECTION: NumberLayout<2> = NumberLayout::new(
    "redirection_number",
    &[NATURE, INTERNAL_ROUTING_BARRED, PLAN, Subfield::spare("spare", 1, 0x0F)],
    CALLING_SIGNALS,
);

view! {
    /// Redirection number (Q.2763 7.50): where the call was diverted to.
    ///
    /// ```text
    /// 1     odd/even (8), nature of address (7-1)
    /// 2     internal network number (8), plan (7-5), spare (4-1)
    /// 3...  digits
    /// ```
    pub struct RedirectionNumber: NumberLayout<2> = REDIRECTION;
}

builder! {
    pub struct RedirectionNumberBuilder<'a> { head: Head<2>, signals: Signals<'a> }
    /// A builder with these digits, and every other subfield at its default.
    pub fn RedirectionNumber::builder(nature: NatureOfAddress, digits: impl Into<DigitSource<'a>>);
}

accessors! {
    RedirectionNumber, RedirectionNumberBuilder<'_>;
    /// The nature of address.
    nature: NatureOfAddress = NATURE;
    /// Whether routing to an internal network number is not allowed. The default is `false`.
    #[doc(alias = "INN")]
    internal_routing_barred: bool = INTERNAL_ROUTING_BARRED;
    /// The numbering plan. The default is E.164.
    plan: NumberingPlan = PLAN;
}

digit_accessors!(RedirectionNumber, RedirectionNumberBuilder);

const SUBSEQUENT: NumberLayout<1> =
    NumberLayout::new("subsequent_number", &[Subfield::spare("spare", 0, 0x7F)], CALLED_SIGNALS);

view! {
    /// Subsequent number (Q.2763 7.54): more digits of the called number.
    ///
    /// ```text
    /// 1     odd/even (8), spare (7-1)
    /// 2...  digits
    /// ```
    pub struct SubsequentNumber: NumberLayout<1> = SUBSEQUENT;
}

builder! {
    pub struct SubsequentNumberBuilder<'a> { head: Head<1>, signals: Signals<'a> }
    /// A builder with these digits, and every other subfield at its default.
    pub fn SubsequentNumber::builder(digits: impl Into<DigitSource<'a>>);
}

digit_accessors!(SubsequentNumber, SubsequentNumberBuilder);
