//! One-octet indicators of a call's nature and progress.

use super::EncodeParameter;
use crate::format::{Fixed, Head, Subfield, accessors, builder, code_point, view};

code_point! {
    /// Whether a set-up message reached the called access.
    pub struct AccessDelivery(u8) {
        SETUP_GENERATED = 0 => "setup_generated",
        NO_SETUP_GENERATED = 1 => "no_setup_generated",
    }
}

const ACCESS_DELIVERY: Subfield =
    Subfield::code("access_delivery", 0, 0x01, &AccessDelivery::TABLE).required();

view! {
    /// Access delivery information (Q.2763 7.3).
    ///
    /// ```text
    /// 1  spare (8-2), access delivery (1)
    /// ```
    pub struct AccessDeliveryInformation: Fixed<1> =
        Fixed::new(Self::PARAMETER.label(), &[Subfield::spare("spare", 0, 0xFE), ACCESS_DELIVERY]);
}

builder! {
    pub struct AccessDeliveryInformationBuilder { head: Head<1> }
    /// A builder with this value.
    pub fn AccessDeliveryInformation::builder(access_delivery: AccessDelivery);
}

accessors! {
    AccessDeliveryInformation, AccessDeliveryInformationBuilder;
    /// Whether a set-up message reached the called access.
    access_delivery: AccessDelivery = ACCESS_DELIVERY;
}

code_point! {
    /// The congestion threshold that an exchange has passed.
    pub struct CongestionLevel(u8) {
        LEVEL_1 = 1 => "level_1_exceeded",
        LEVEL_2 = 2 => "level_2_exceeded",
    }
}

const LEVEL: Subfield = Subfield::code("level", 0, 0xFF, &CongestionLevel::TABLE).required();

view! {
    /// Automatic congestion level (Q.2763 7.7).
    ///
    /// ```text
    /// 1  level (8-1)
    /// ```
    pub struct AutomaticCongestionLevel: Fixed<1> = Fixed::new(Self::PARAMETER.label(), &[LEVEL]);
}

builder! {
    pub struct AutomaticCongestionLevelBuilder { head: Head<1> }
    /// A builder with this value.
    pub fn AutomaticCongestionLevel::builder(level: CongestionLevel);
}

accessors! {
    AutomaticCongestionLevel, AutomaticCongestionLevelBuilder;
    /// The threshold that the sender has passed.
    level: CongestionLevel = LEVEL;
}

code_point! {
    /// What kind of line was called.
    pub struct CalledCategory(u8) {
        NO_INDICATION = 0 => "no_indication",
        ORDINARY_SUBSCRIBER = 1 => "ordinary_subscriber",
        PAYPHONE = 2 => "payphone",
    }
}

code_point! {
    /// What the called line is doing.
    pub struct CalledStatus(u8) {
        NO_INDICATION = 0 => "no_indication",
        ALERTING = 1 => "alerting",
    }
}

const CATEGORY: Subfield = Subfield::code("category", 0, 0x06, &CalledCategory::TABLE);
const STATUS: Subfield = Subfield::code("status", 0, 0x01, &CalledStatus::TABLE);

view! {
    /// Called party's indicators (Q.2763 7.17).
    ///
    /// ```text
    /// 1  spare (8-4), category (3-2), status (1)
    /// ```
    ///
    /// **Inferred:** the figure gives the fields' order. Their widths are those of their codes.
    pub struct CalledPartysIndicators: Fixed<1> =
        Fixed::new(Self::PARAMETER.label(), &[Subfield::spare("spare", 0, 0xF8), CATEGORY, STATUS]);
}

builder! {
    pub struct CalledPartysIndicatorsBuilder { head: Head<1> }
    /// A builder with every field at 0.
    pub fn CalledPartysIndicators::builder();
}

accessors! {
    CalledPartysIndicators, CalledPartysIndicatorsBuilder;
    /// What kind of line was called.
    category: CalledCategory = CATEGORY;
    /// What the called line is doing.
    status: CalledStatus = STATUS;
}

const CHARGE: Subfield = Subfield::flag("charge", 0, 0x01).required();

view! {
    /// Charge indicator (Q.2763 7.22).
    ///
    /// ```text
    /// 1  spare (8-2), charge (1)
    /// ```
    pub struct ChargeIndicator: Fixed<1> =
        Fixed::new(Self::PARAMETER.label(), &[Subfield::spare("spare", 0, 0xFE), CHARGE]);
}

builder! {
    pub struct ChargeIndicatorBuilder { head: Head<1> }
    /// A builder with this value.
    pub fn ChargeIndicator::builder(charge: bool);
}

accessors! {
    ChargeIndicator, ChargeIndicatorBuilder;
    /// Whether the call is charged.
    charge: bool = CHARGE;
}

const REQUESTED: Subfield = Subfield::flag("requested", 0, 0x01).required();

view! {
    /// Connected line identity request (Q.2763 7.24).
    ///
    /// ```text
    /// 1  spare (8-2), requested (1)
    /// ```
    ///
    /// **Inferred:** the flag is in bit 1, as in every other parameter of one flag.
    pub struct ConnectedLineIdentityRequest: Fixed<1> =
        Fixed::new(Self::PARAMETER.label(), &[Subfield::spare("spare", 0, 0xFE), REQUESTED]);
}

builder! {
    pub struct ConnectedLineIdentityRequestBuilder { head: Head<1> }
    /// A builder with this value.
    pub fn ConnectedLineIdentityRequest::builder(requested: bool);
}

accessors! {
    ConnectedLineIdentityRequest, ConnectedLineIdentityRequestBuilder;
    /// Whether the caller asks for the connected number.
    requested: bool = REQUESTED;
}

code_point! {
    /// The outcome of checking a virtual path connection identifier.
    pub struct VpciCheckResult(u8) {
        NOT_SUCCESSFUL = 0 => "not_successful",
        SUCCESSFUL = 1 => "successful",
        NOT_PERFORMED = 2 => "not_performed",
    }
}

const RESULT: Subfield = Subfield::code("result", 0, 0x03, &VpciCheckResult::TABLE).required();

view! {
    /// Consistency check result information (Q.2763 7.28).
    ///
    /// ```text
    /// 1  spare (8-3), result (2-1)
    /// ```
    pub struct ConsistencyCheckResultInformation: Fixed<1> =
        Fixed::new(Self::PARAMETER.label(), &[Subfield::spare("spare", 0, 0xFC), RESULT]);
}

builder! {
    pub struct ConsistencyCheckResultInformationBuilder { head: Head<1> }
    /// A builder with this value.
    pub fn ConsistencyCheckResultInformation::builder(result: VpciCheckResult);
}

accessors! {
    ConsistencyCheckResultInformation, ConsistencyCheckResultInformationBuilder;
    /// The outcome of the check.
    result: VpciCheckResult = RESULT;
}

const AVAILABLE: Subfield = Subfield::flag("available", 0, 0x01).required();

view! {
    /// In-band information indicator (Q.2763 7.32).
    ///
    /// ```text
    /// 1  spare (8-2), available (1)
    /// ```
    ///
    /// **Inferred:** the flag is in bit 1, as in every other parameter of one flag.
    pub struct InBandInformationIndicator: Fixed<1> =
        Fixed::new(Self::PARAMETER.label(), &[Subfield::spare("spare", 0, 0xFE), AVAILABLE]);
}

builder! {
    pub struct InBandInformationIndicatorBuilder { head: Head<1> }
    /// A builder with this value.
    pub fn InBandInformationIndicator::builder(available: bool);
}

accessors! {
    InBandInformationIndicator, InBandInformationIndicatorBuilder;
    /// Whether a tone or an announcement can now be heard.
    available: bool = AVAILABLE;
}

const INTERNATIONAL: Subfield = Subfield::flag("international", 0, 0x01).required();

view! {
    /// National/international call indicator (Q.2763 7.40).
    ///
    /// ```text
    /// 1  spare (8-2), international (1)
    /// ```
    pub struct NationalInternationalCallIndicator: Fixed<1> =
        Fixed::new(Self::PARAMETER.label(), &[Subfield::spare("spare", 0, 0xFE), INTERNATIONAL]);
}

builder! {
    pub struct NationalInternationalCallIndicatorBuilder { head: Head<1> }
    /// A builder with this value.
    pub fn NationalInternationalCallIndicator::builder(international: bool);
}

accessors! {
    NationalInternationalCallIndicator, NationalInternationalCallIndicatorBuilder;
    /// Whether the call is to be treated as international.
    international: bool = INTERNATIONAL;
}

const SEGMENT_FOLLOWS: Subfield = Subfield::flag("segment_follows", 0, 0x01).required();

view! {
    /// Segmentation indicator (Q.2763 7.53), a national option.
    ///
    /// ```text
    /// 1  spare (8-2), segment follows (1)
    /// ```
    ///
    /// **Inferred:** the flag is in bit 1, as in every other parameter of one flag.
    pub struct SegmentationIndicator: Fixed<1> =
        Fixed::new(Self::PARAMETER.label(), &[Subfield::spare("spare", 0, 0xFE), SEGMENT_FOLLOWS]);
}

builder! {
    pub struct SegmentationIndicatorBuilder { head: Head<1> }
    /// A builder with this value.
    pub fn SegmentationIndicator::builder(segment_follows: bool);
}

accessors! {
    SegmentationIndicator, SegmentationIndicatorBuilder;
    /// Whether an SGM will bring more of this message.
    segment_follows: bool = SEGMENT_FOLLOWS;
}

code_point! {
    /// Who suspended or resumed a call.
    pub struct Initiator(u8) {
        SUBSCRIBER = 0 => "subscriber",
        NETWORK = 1 => "network",
    }
}

const INITIATOR: Subfield = Subfield::code("initiator", 0, 0x01, &Initiator::TABLE).required();

view! {
    /// Suspend/resume indicators (Q.2763 7.55).
    ///
    /// ```text
    /// 1  spare (8-2), initiator (1)
    /// ```
    pub struct SuspendResumeIndicators: Fixed<1> =
        Fixed::new(Self::PARAMETER.label(), &[Subfield::spare("spare", 0, 0xFE), INITIATOR]);
}

builder! {
    pub struct SuspendResumeIndicatorsBuilder { head: Head<1> }
    /// A builder with this value.
    pub fn SuspendResumeIndicators::builder(initiator: Initiator);
}

accessors! {
    SuspendResumeIndicators, SuspendResumeIndicatorsBuilder;
    /// Who suspended or resumed the call.
    initiator: Initiator = INITIATOR;
}
