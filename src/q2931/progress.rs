//! The progress indicator.

use crate::common::{CODING_STANDARD, CodingStandard, LOCATION, Location};
use crate::format::groups::{Draft, Groups, OctetGroup, Presence, group_accessors};
use crate::format::{Subfield, builder, code_point, view};

code_point! {
    /// What happened to a call on its way.
    pub struct ProgressDescription(u8) {
        NOT_END_TO_END_ISDN = 1 => "not_end_to_end_isdn",
        DESTINATION_NOT_ISDN = 2 => "destination_not_isdn",
        ORIGIN_NOT_ISDN = 3 => "origin_not_isdn",
        RETURNED_TO_ISDN = 4 => "returned_to_isdn",
        SERVICE_CHANGED_BY_INTERWORKING = 5 => "service_changed_by_interworking",
        IN_BAND_INFORMATION_AVAILABLE = 8 => "in_band_information_available",
    }
}

const DESCRIPTION: Subfield = Subfield::code("description", 0, 0x7F, &ProgressDescription::TABLE).required();

const PROGRESS: Groups<2> = Groups {
    name: "progress_indicator",
    has_coding_standard: true,
    groups: [
        OctetGroup::new(
            "location_extra",
            Presence::Always,
            &[CODING_STANDARD, Subfield::spare("spare", 0, 0x10), LOCATION],
        ),
        OctetGroup::new("description_extra", Presence::Always, &[DESCRIPTION]),
    ],
};

view! {
    /// The progress indicator. Its layout rests on Wireshark alone.
    ///
    /// ```text
    /// 5   7-6 coding standard, 5 spare, 4-1 location
    /// 6   7-1 description
    /// ```
    pub struct ProgressIndicator: Groups<2> = PROGRESS;
}

builder! {
    pub struct ProgressIndicatorBuilder<'a> { draft: Draft<'a, 2> }
    /// A builder with no optional octet.
    pub fn ProgressIndicator::builder(location: Location, description: ProgressDescription);
}

group_accessors! {
    ProgressIndicator, ProgressIndicatorBuilder;
    always {
        /// Whose codes these are. The default is the ITU-T's.
        coding_standard: CodingStandard = 0, CODING_STANDARD;
        /// Where it happened.
        location: Location = 0, LOCATION;
        /// What happened.
        description: ProgressDescription = 1, DESCRIPTION;
    }
    optional {}
}
