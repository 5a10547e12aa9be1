//! One-octet indicators of a call's nature and progress.

use crate::format::code_point;

code_point! {
    /// Whether a set-up message reached the called access.
    pub struct AccessDelivery(u8) {
        SETUP_GENERATED = 0 => "setup_generated",
        NO_SETUP_GENERATED = 1 => "no_setup_generated",
    }
}

fixed_layout! {
    /// Access delivery information (Q.2763 7.3).
    ///
    /// ```text
    /// 1  spare (8-2), access delivery (1)
    /// ```
    pub struct AccessDeliveryInformation([u8; 1]) as "access_delivery_information", spare 0xFE {
        /// Whether a set-up message reached the called access.
        access_delivery: AccessDelivery = code(0, 0x01).required(),
    }
    AccessDeliveryInformationBuilder(access_delivery: AccessDelivery);
}

code_point! {
    /// The congestion threshold that an exchange has passed.
    pub struct CongestionLevel(u8) {
        LEVEL_1 = 1 => "level_1_exceeded",
        LEVEL_2 = 2 => "level_2_exceeded",
    }
}

fixed_layout! {
    /// Automatic congestion level (Q.2763 7.7).
    ///
    /// ```text
    /// 1  level (8-1)
    /// ```
    pub struct AutomaticCongestionLevel([u8; 1]) as "automatic_congestion_level" {
        /// The threshold that the sender has passed.
        level: CongestionLevel = code(0, 0xFF).required(),
    }
    AutomaticCongestionLevelBuilder(level: CongestionLevel);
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

fixed_layout! {
    /// Called party's indicators (Q.2763 7.17).
    ///
    /// ```text
    /// 1  spare (8-4), category (3-2), status (1)
    /// ```
    ///
    /// **Inferred:** the figure gives the fields' order. Their widths are those of their codes.
    pub struct CalledPartysIndicators([u8; 1]) as "called_partys_indicators", spare 0xF8 {
        /// What kind of line was called.
        category: CalledCategory = code(0, 0x06),
        /// What the called line is doing.
        status: CalledStatus = code(0, 0x01),
    }
    CalledPartysIndicatorsBuilder();
}

fixed_layout! {
    /// Charge indicator (Q.2763 7.22).
    ///
    /// ```text
    /// 1  spare (8-2), charge (1)
    /// ```
    pub struct ChargeIndicator([u8; 1]) as "charge_indicator", spare 0xFE {
        /// Whether the call is charged.
        charge: bool = flag(0, 0x01).required(),
    }
    ChargeIndicatorBuilder(charge: bool);
}

fixed_layout! {
    /// Connected line identity request (Q.2763 7.24).
    ///
    /// ```text
    /// 1  spare (8-2), requested (1)
    /// ```
    ///
    /// **Inferred:** the flag is in bit 1, as in every other parameter of one flag.
    pub struct ConnectedLineIdentityRequest([u8; 1]) as "connected_line_identity_request", spare 0xFE {
        /// Whether the caller asks for the connected number.
        requested: bool = flag(0, 0x01).required(),
    }
    ConnectedLineIdentityRequestBuilder(requested: bool);
}

code_point! {
    /// The outcome of checking a virtual path connection identifier.
    pub struct VpciCheckResult(u8) {
        NOT_SUCCESSFUL = 0 => "not_successful",
        SUCCESSFUL = 1 => "successful",
        NOT_PERFORMED = 2 => "not_performed",
    }
}

fixed_layout! {
    /// Consistency check result information (Q.2763 7.28).
    ///
    /// ```text
    /// 1  spare (8-3), result (2-1)
    /// ```
    pub struct ConsistencyCheckResultInformation([u8; 1]) as "consistency_check_result_information", spare 0xFC {
        /// The outcome of the check.
        result: VpciCheckResult = code(0, 0x03).required(),
    }
    ConsistencyCheckResultInformationBuilder(result: VpciCheckResult);
}

fixed_layout! {
    /// In-band information indicator (Q.2763 7.32).
    ///
    /// ```text
    /// 1  spare (8-2), available (1)
    /// ```
    ///
    /// **Inferred:** the flag is in bit 1, as in every other parameter of one flag.
    pub struct InBandInformationIndicator([u8; 1]) as "in_band_information_indicator", spare 0xFE {
        /// Whether a tone or an announcement can now be heard.
        available: bool = flag(0, 0x01).required(),
    }
    InBandInformationIndicatorBuilder(available: bool);
}

fixed_layout! {
    /// National/international call indicator (Q.2763 7.40).
    ///
    /// ```text
    /// 1  spare (8-2), international (1)
    /// ```
    pub struct NationalInternationalCallIndicator([u8; 1]) as "national_international_call_indicator", spare 0xFE {
        /// Whether the call is to be treated as international.
        international: bool = flag(0, 0x01).required(),
    }
    NationalInternationalCallIndicatorBuilder(international: bool);
}

fixed_layout! {
    /// Segmentation indicator (Q.2763 7.53), a national option.
    ///
    /// ```text
    /// 1  spare (8-2), segment follows (1)
    /// ```
    ///
    /// **Inferred:** the flag is in bit 1, as in every other parameter of one flag.
    pub struct SegmentationIndicator([u8; 1]) as "segmentation_indicator", spare 0xFE {
        /// Whether an SGM will bring more of this message.
        segment_follows: bool = flag(0, 0x01).required(),
    }
    SegmentationIndicatorBuilder(segment_follows: bool);
}

code_point! {
    /// Who suspended or resumed a call.
    pub struct Initiator(u8) {
        SUBSCRIBER = 0 => "subscriber",
        NETWORK = 1 => "network",
    }
}

fixed_layout! {
    /// Suspend/resume indicators (Q.2763 7.55).
    ///
    /// ```text
    /// 1  spare (8-2), initiator (1)
    /// ```
    pub struct SuspendResumeIndicators([u8; 1]) as "suspend_resume_indicators", spare 0xFE {
        /// Who suspended or resumed the call.
        initiator: Initiator = code(0, 0x01).required(),
    }
    SuspendResumeIndicatorsBuilder(initiator: Initiator);
}
