//! The broadband bearer capability.

use crate::format::groups::{Draft, Groups, OctetGroup, Presence, group_accessors};
use crate::format::{Subfield, builder, code_point, view};

code_point! {
    /// The broadband connection-oriented bearer class.
    pub struct BearerClass(u8) {
        BCOB_A = 1 => "bcob_a",
        BCOB_C = 3 => "bcob_c",
        BCOB_X = 16 => "bcob_x",
        TRANSPARENT_VP = 24 => "transparent_vp",
    }
}

code_point! {
    /// The ATM transfer capability. 0, 1, 2, 4, 6 and 8 come from the older form of the octet, and are still accepted.
    pub struct AtmTransferCapability(u8) {
        NO_INDICATION = 0 => "no_indication",
        TIMING_REQUIRED = 1 => "timing_required",
        TIMING_NOT_REQUIRED = 2 => "timing_not_required",
        CBR_TIMING_UNSPECIFIED = 4 => "cbr_timing_unspecified",
        CBR = 5 => "cbr",
        CBR_TIMING_NOT_REQUIRED = 6 => "cbr_timing_not_required",
        CBR_WITH_CLR_COMMITMENT = 7 => "cbr_with_clr_commitment",
        VBR_TIMING_UNSPECIFIED = 8 => "vbr_timing_unspecified",
        REAL_TIME_VBR = 9 => "real_time_vbr",
        NON_REAL_TIME_VBR = 10 => "non_real_time_vbr",
        NON_REAL_TIME_VBR_WITH_CLR_COMMITMENT = 11 => "non_real_time_vbr_with_clr_commitment",
        ABR = 12 => "abr",
        REAL_TIME_VBR_WITH_CLR_COMMITMENT = 19 => "real_time_vbr_with_clr_commitment",
    }
}

code_point! {
    /// The traffic type, in the older form of the transfer capability.
    pub struct TrafficType(u8) {
        NO_INDICATION = 0 => "no_indication",
        CBR = 1 => "cbr",
        VBR = 2 => "vbr",
    }
}

code_point! {
    /// The need for end-to-end timing, in the older form of the transfer capability.
    pub struct Timing(u8) {
        NO_INDICATION = 0 => "no_indication",
        REQUIRED = 1 => "required",
        NOT_REQUIRED = 2 => "not_required",
    }
}

code_point! {
    /// Whether the user information suffers from losing its start.
    pub struct Clipping(u8) {
        NOT_SUSCEPTIBLE = 0 => "not_susceptible",
        SUSCEPTIBLE = 1 => "susceptible",
    }
}

code_point! {
    /// The shape of the user plane connection.
    pub struct ConnectionConfiguration(u8) {
        POINT_TO_POINT = 0 => "point_to_point",
        POINT_TO_MULTIPOINT = 1 => "point_to_multipoint",
    }
}

impl AtmTransferCapability {
    /// The value that the older form writes for a traffic type and a timing requirement.
    /// `None` if they do not fit its three and two bits.
    pub const fn from_older_form(traffic_type: TrafficType, timing: Timing) -> Option<Self> {
        if traffic_type.0 < 8 && timing.0 < 4 { Some(Self(traffic_type.0 << 2 | timing.0)) } else { None }
    }

    /// Bits 5-3, read as the older form.
    pub const fn traffic_type(self) -> TrafficType {
        TrafficType(self.0 >> 2 & 0x07)
    }

    /// Bits 2-1, read as the older form.
    pub const fn timing(self) -> Timing {
        Timing(self.0 & 0x03)
    }
}

const CLASS: Subfield = Subfield::code("bearer_class", 0, 0x1F, &BearerClass::TABLE).required();
const CAPABILITY: Subfield = Subfield::code("transfer_capability", 1, 0x7F, &AtmTransferCapability::TABLE);
const CLIPPING: Subfield = Subfield::code("clipping", 0, 0x60, &Clipping::TABLE);
const CONFIGURATION: Subfield = Subfield::code("configuration", 0, 0x03, &ConnectionConfiguration::TABLE);

const BEARER: Groups<2> = Groups {
    name: "broadband_bearer_capability",
    has_coding_standard: false,
    groups: [
        OctetGroup::new(
            "class_extra",
            Presence::Always,
            &[CLASS, Subfield::spare("spare", 0, 0x60), CAPABILITY],
        ),
        OctetGroup::new(
            "configuration_extra",
            Presence::Always,
            &[CLIPPING, Subfield::spare("spare_2", 0, 0x1C), CONFIGURATION],
        ),
    ],
};

view! {
    /// The broadband bearer capability.
    ///
    /// ```text
    /// 5    7-6 spare, 5-1 bearer class
    /// 5a   7-1 ATM transfer capability, or in the older form 5-3 traffic type and 2-1 timing; optional
    /// 6    7-6 susceptibility to clipping, 5-3 spare, 2-1 configuration
    /// ```
    #[doc(alias = "B-BC")]
    pub struct BroadbandBearerCapability: Groups<2> = BEARER;
}

builder! {
    ///
    /// Setting an optional field adds the octets that lead up to it, at their defaults.
    pub struct BroadbandBearerCapabilityBuilder<'a> { draft: Draft<'a, 2> }
    /// A builder with no optional octet.
    pub fn BroadbandBearerCapability::builder(bearer_class: BearerClass);
}

group_accessors! {
    BroadbandBearerCapability, BroadbandBearerCapabilityBuilder;
    always {
        /// The bearer class.
        bearer_class: BearerClass = 0, CLASS;
        /// The susceptibility to clipping. The default is none.
        clipping: Clipping = 1, CLIPPING;
        /// The shape of the connection. The default is point to point.
        configuration: ConnectionConfiguration = 1, CONFIGURATION;
    }
    optional {
        /// The transfer capability, in either form.
        transfer_capability: AtmTransferCapability = 0, CAPABILITY;
    }
}
