//! Q.931's bearer capability.

use crate::format::{builder, view};

pub(super) mod codes;
pub(crate) mod layout;

use codes::TransferCapability;
use layout::{
    CAPABILITY, LAYER_1_GROUP, LAYER_2, MULTIPLIER_GROUP, NARROWBAND_LAYER_3, NARROWBAND_TR_9577, RATE_GROUP,
    bearer_accessors,
};

use super::CODING_STANDARD;
use crate::format::groups::{Draft, Groups, OctetGroup, Presence};

const BEARER_CAPABILITY: Groups<6> = Groups {
    name: "bearer_capability",
    has_coding_standard: true,
    groups: [
        OctetGroup::new("capability_extra", Presence::Always, &[CODING_STANDARD, CAPABILITY]),
        RATE_GROUP,
        MULTIPLIER_GROUP,
        LAYER_1_GROUP,
        OctetGroup::new("layer_2_extra", Presence::Layer(2), &[LAYER_2]),
        OctetGroup::new("layer_3_extra", Presence::Layer(3), &[NARROWBAND_LAYER_3]).or(&[NARROWBAND_TR_9577]),
    ],
};

view! {
    /// Q.931's bearer capability from its octet 3, which is ISUP's user service information too.
    ///
    /// ```text
    /// 3     7-6 coding standard, 5-1 transfer capability
    /// 4     7-6 transfer mode, 5-1 transfer rate; 4.1 is the multiplier of a multirate bearer
    /// 5     layer 1 protocol; 5a to 5d describe rate adaption and modems
    /// 6, 7  layer 2 and layer 3 protocols
    /// ```
    ///
    /// The layout rests on Wireshark alone, whose dissector misplaces 5c and 5d. The octets
    /// 4a and 4b of the 1988 edition are kept, with a warning.
    #[doc(alias = "UserServiceInformation")]
    pub struct BearerCapability: Groups<6> = BEARER_CAPABILITY;
}

builder! {
    ///
    /// Setting an optional field adds the octets that lead up to it, at their defaults. Set a
    /// protocol before its fields: a field that the protocol lacks is an error.
    pub struct BearerCapabilityBuilder<'a> { draft: Draft<'a, 6> }
    /// A builder with no optional octet.
    pub fn BearerCapability::builder(transfer_capability: TransferCapability);
}

bearer_accessors!(BearerCapability, BearerCapabilityBuilder);
