//! Q.931's high layer compatibility.

use super::{CODING_STANDARD, CodingStandard};
use crate::format::groups::{Draft, Groups, OctetGroup, Presence, group_accessors};
use crate::format::{Subfield, Subfields, builder, code_point, view};

code_point! {
    /// Which of the high layer characteristics a call uses.
    pub struct HighLayerInterpretation(u8) {
        FIRST = 4 => "first",
    }
}

code_point! {
    /// How the high layer characteristics are given.
    pub struct HighLayerPresentation(u8) {
        PROTOCOL_PROFILE = 1 => "protocol_profile",
    }
}

code_point! {
    /// The teleservice of a call.
    pub struct HighLayerCharacteristics(u8) {
        TELEPHONY = 1 => "telephony",
        FACSIMILE_GROUP_2_3 = 4 => "facsimile_group_2_3",
        FACSIMILE_GROUP_4 = 33 => "facsimile_group_4",
        MIXED_MODE = 36 => "mixed_mode",
        PROCESSABLE_TELETEX = 40 => "processable_teletex",
        BASIC_TELETEX = 49 => "basic_teletex",
        SYNTAX_VIDEOTEX = 50 => "syntax_videotex",
        VIDEOTEX_INTERWORKING = 51 => "videotex_interworking",
        TELEX = 53 => "telex",
        /// X.400.
        MESSAGE_HANDLING = 56 => "message_handling",
        OSI_APPLICATION = 65 => "osi_application",
        FTAM = 66 => "ftam",
        MAINTENANCE = 94 => "maintenance",
        MANAGEMENT = 95 => "management",
        VIDEOTELEPHONY = 96 => "videotelephony",
        VIDEOCONFERENCING = 97 => "videoconferencing",
        AUDIOGRAPHIC_CONFERENCING = 98 => "audiographic_conferencing",
        MULTIMEDIA = 104 => "multimedia",
    }
}

code_point! {
    /// The part that a channel has in an audiovisual call.
    pub struct AudiovisualCharacteristics(u8) {
        INITIAL_CHANNEL = 1 => "initial_channel",
        SUBSEQUENT_CHANNEL = 2 => "subsequent_channel",
        INITIAL_CHANNEL_OF_AUDIO_CALL = 33 => "initial_channel_of_audio_call",
    }
}

const INTERPRETATION: Subfield =
    Subfield::code("interpretation", 0, 0x1C, &HighLayerInterpretation::TABLE).or(4);
const PRESENTATION: Subfield = Subfield::code("presentation", 0, 0x03, &HighLayerPresentation::TABLE).or(1);
const CHARACTERISTICS: Subfield =
    Subfield::code("characteristics", 0, 0x7F, &HighLayerCharacteristics::TABLE).required();
const EXTENDED: Subfield =
    Subfield::code("extended_characteristics", 1, 0x7F, &HighLayerCharacteristics::TABLE).without(&[94, 95]);
const AUDIOVISUAL: Subfield =
    Subfield::code("audiovisual_characteristics", 1, 0x7F, &AudiovisualCharacteristics::TABLE);

const HIGH_LAYER: Groups<2> = Groups {
    name: "high_layer_compatibility",
    has_coding_standard: true,
    groups: [
        OctetGroup::new("coding_extra", Presence::Always, &[CODING_STANDARD, INTERPRETATION, PRESENTATION]),
        OctetGroup::new("characteristics_extra", Presence::Always, &[CHARACTERISTICS, EXTENDED])
            .or(&[(&[96, 97, 98], Subfields(&[CHARACTERISTICS, AUDIOVISUAL]))]),
    ],
};

view! {
    /// Q.931's high layer compatibility from its octet 3, which is ISUP's user teleservice information too.
    ///
    /// ```text
    /// 3    7-6 coding standard, 5-3 interpretation, 2-1 presentation
    /// 4    7-1 characteristics
    /// 4a   7-1 extended or audiovisual characteristics; optional
    /// ```
    ///
    /// The layout rests on Wireshark alone.
    pub struct HighLayerCompatibility: Groups<2> = HIGH_LAYER;
}

builder! {
    ///
    /// Setting an optional field adds the octets that lead up to it, at their defaults. Set a
    /// protocol before its fields: a field that the protocol lacks is an error.
    pub struct HighLayerCompatibilityBuilder<'a> { draft: Draft<'a, 2> }
    /// A builder with no optional octet.
    pub fn HighLayerCompatibility::builder(characteristics: HighLayerCharacteristics);
}

group_accessors! {
    HighLayerCompatibility, HighLayerCompatibilityBuilder;
    always {
        /// Whose codes these are. The default is the ITU-T's.
        coding_standard: CodingStandard = 0, CODING_STANDARD;
        /// Which characteristics the call uses.
        interpretation: HighLayerInterpretation = 0, INTERPRETATION;
        /// How the characteristics are given.
        presentation: HighLayerPresentation = 0, PRESENTATION;
        /// The teleservice.
        characteristics: HighLayerCharacteristics = 1, CHARACTERISTICS;
    }
    optional {
        /// The teleservice that a maintenance or management call is about.
        extended_characteristics: HighLayerCharacteristics = 1, EXTENDED;
        /// For videotelephony and conferencing, the part that this channel has.
        audiovisual_characteristics: AudiovisualCharacteristics = 1, AUDIOVISUAL;
    }
}
