//! The bearer or the service that a call asks for.

use crate::Encode;
use crate::format::parts::{Octets, Packed, Parts};
use crate::format::{Fixed, Head, Subfield, accessors, builder, code_point, view};

code_point! {
    /// ISUP's transmission media (Q.763 3.54).
    pub struct Medium(u8) {
        SPEECH = 0 => "speech",
        UNRESTRICTED_64K = 2 => "unrestricted_64k",
        AUDIO_3K1 = 3 => "audio_3k1",
        PREFERRED_64K = 6 => "preferred_64k",
        UNRESTRICTED_2X64K = 7 => "unrestricted_2x64k",
        UNRESTRICTED_384K = 8 => "unrestricted_384k",
        UNRESTRICTED_1536K = 9 => "unrestricted_1536k",
        UNRESTRICTED_1920K = 10 => "unrestricted_1920k",
        UNRESTRICTED_3X64K = 16 => "unrestricted_3x64k",
        UNRESTRICTED_4X64K = 17 => "unrestricted_4x64k",
        UNRESTRICTED_5X64K = 18 => "unrestricted_5x64k",
        UNRESTRICTED_7X64K = 20 => "unrestricted_7x64k",
        UNRESTRICTED_8X64K = 21 => "unrestricted_8x64k",
        UNRESTRICTED_9X64K = 22 => "unrestricted_9x64k",
        UNRESTRICTED_10X64K = 23 => "unrestricted_10x64k",
        UNRESTRICTED_11X64K = 24 => "unrestricted_11x64k",
        UNRESTRICTED_12X64K = 25 => "unrestricted_12x64k",
        UNRESTRICTED_13X64K = 26 => "unrestricted_13x64k",
        UNRESTRICTED_14X64K = 27 => "unrestricted_14x64k",
        UNRESTRICTED_15X64K = 28 => "unrestricted_15x64k",
        UNRESTRICTED_16X64K = 29 => "unrestricted_16x64k",
        UNRESTRICTED_17X64K = 30 => "unrestricted_17x64k",
        UNRESTRICTED_18X64K = 31 => "unrestricted_18x64k",
        UNRESTRICTED_19X64K = 32 => "unrestricted_19x64k",
        UNRESTRICTED_20X64K = 33 => "unrestricted_20x64k",
        UNRESTRICTED_21X64K = 34 => "unrestricted_21x64k",
        UNRESTRICTED_22X64K = 35 => "unrestricted_22x64k",
        UNRESTRICTED_23X64K = 36 => "unrestricted_23x64k",
        UNRESTRICTED_25X64K = 38 => "unrestricted_25x64k",
        UNRESTRICTED_26X64K = 39 => "unrestricted_26x64k",
        UNRESTRICTED_27X64K = 40 => "unrestricted_27x64k",
        UNRESTRICTED_28X64K = 41 => "unrestricted_28x64k",
        UNRESTRICTED_29X64K = 42 => "unrestricted_29x64k",
    }
}

const MEDIUM: Subfield = Subfield::code("medium", 0, 0xFF, &Medium::TABLE).required();

view! {
    /// ISUP's transmission medium requirement, in one octet.
    #[doc(alias = "tmr")]
    pub struct TransmissionMedium: Fixed<1> = Fixed::new("transmission_medium", &[MEDIUM]);
}

builder! {
    pub struct TransmissionMediumBuilder { head: Head<1> }
    /// A builder for this value.
    pub fn TransmissionMedium::builder(medium: Medium);
}

accessors! {
    TransmissionMedium, TransmissionMediumBuilder;
    /// The medium.
    medium: Medium = MEDIUM;
}

const RESERVED: Octets = Octets { name: "reserved", usual: 0 };

code_point! {
    /// MAP's teleservices. 0xD0 to 0xDF are each network's own.
    pub struct Teleservice(u8) {
        ALL = 0x00 => "all",
        ALL_SPEECH = 0x10 => "all_speech",
        TELEPHONY = 0x11 => "telephony",
        EMERGENCY_CALL = 0x12 => "emergency_call",
        ALL_SHORT_MESSAGE = 0x20 => "all_short_message",
        SHORT_MESSAGE_TERMINATING = 0x21 => "short_message_terminating",
        SHORT_MESSAGE_ORIGINATING = 0x22 => "short_message_originating",
        ALL_FACSIMILE = 0x60 => "all_facsimile",
        FACSIMILE_GROUP_3_AND_SPEECH = 0x61 => "facsimile_group_3_and_speech",
        AUTOMATIC_FACSIMILE_GROUP_3 = 0x62 => "automatic_facsimile_group_3",
        FACSIMILE_GROUP_4 = 0x63 => "facsimile_group_4",
        ALL_DATA = 0x70 => "all_data",
        ALL_BUT_SHORT_MESSAGE = 0x80 => "all_but_short_message",
        ALL_VOICE_GROUP = 0x90 => "all_voice_group",
        VOICE_GROUP_CALL = 0x91 => "voice_group_call",
        VOICE_BROADCAST_CALL = 0x92 => "voice_broadcast_call",
    }
    assigned 0xD0..=0xDF;
}

const TELESERVICE_CODE: Parts = Parts::new(
    "teleservice_code",
    &[&Packed::<1>(&[Subfield::code("service", 0, 0xFF, &Teleservice::TABLE).required()]), &RESERVED],
);

view! {
    /// A teleservice of a mobile network, in the first octet.
    #[doc(alias = "Ext-TeleserviceCode")]
    pub struct TeleserviceCode: Parts = TELESERVICE_CODE;
}

impl TeleserviceCode<'_> {
    /// The service, or the group of them.
    pub fn service(&self) -> Teleservice {
        self.content.first().copied().unwrap_or(0).into()
    }

    /// A builder for this service.
    pub fn builder(service: Teleservice) -> impl Encode + Copy {
        [service.value()]
    }
}

code_point! {
    /// MAP's groups of bearer services, and the general service of each. The codes between are those of one rate.
    pub struct BearerService(u8) {
        ALL = 0x00 => "all",
        ALL_ASYNCHRONOUS_DATA = 0x10 => "all_asynchronous_data",
        GENERAL_ASYNCHRONOUS_DATA = 0x17 => "general_asynchronous_data",
        ALL_SYNCHRONOUS_DATA = 0x18 => "all_synchronous_data",
        GENERAL_SYNCHRONOUS_DATA = 0x1F => "general_synchronous_data",
        ALL_PAD_ACCESS = 0x20 => "all_pad_access",
        GENERAL_PAD_ACCESS = 0x27 => "general_pad_access",
        ALL_PACKET_DATA = 0x28 => "all_packet_data",
        GENERAL_PACKET_DATA = 0x2F => "general_packet_data",
        ALTERNATE_SPEECH_AND_ASYNCHRONOUS = 0x30 => "alternate_speech_and_asynchronous",
        ALTERNATE_SPEECH_AND_SYNCHRONOUS = 0x38 => "alternate_speech_and_synchronous",
        SPEECH_THEN_ASYNCHRONOUS = 0x40 => "speech_then_asynchronous",
        SPEECH_THEN_SYNCHRONOUS = 0x48 => "speech_then_synchronous",
        ALL_ASYNCHRONOUS_CIRCUITS = 0x50 => "all_asynchronous_circuits",
        ALL_SYNCHRONOUS_CIRCUITS = 0x58 => "all_synchronous_circuits",
        ALL_ASYNCHRONOUS = 0x60 => "all_asynchronous",
        ALL_SYNCHRONOUS = 0x68 => "all_synchronous",
    }
    assigned 0x11..=0x16, 0x1A..=0x1A, 0x1C..=0x1E, 0x21..=0x26, 0x2C..=0x2E, 0xD0..=0xDF;
}

const BEARER_SERVICE_CODE: Parts = Parts::new(
    "bearer_service_code",
    &[&Packed::<1>(&[Subfield::code("service", 0, 0xFF, &BearerService::TABLE).required()]), &RESERVED],
);

view! {
    /// A bearer service of a mobile network, in the first octet.
    #[doc(alias = "Ext-BearerServiceCode")]
    pub struct BearerServiceCode: Parts = BEARER_SERVICE_CODE;
}

impl BearerServiceCode<'_> {
    /// The service, or the group of them.
    pub fn service(&self) -> BearerService {
        self.content.first().copied().unwrap_or(0).into()
    }

    /// A builder for this service.
    pub fn builder(service: BearerService) -> impl Encode + Copy {
        [service.value()]
    }
}

const ROUTING_ADDRESS: Subfield = Subfield::flag("routing_address", 0, 0x01);
const VOICE_BACK: Subfield = Subfield::flag("voice_back", 0, 0x02);
const SPEECH_RECOGNITION: Subfield = Subfield::flag("speech_recognition", 0, 0x04);
const VOICE_RECOGNITION: Subfield = Subfield::flag("voice_recognition", 0, 0x08);
const TEXT_TO_SPEECH: Subfield = Subfield::flag("text_to_speech", 0, 0x10);
const FLAGS: Packed<1> = Packed(&[
    Subfield::spare("reserved", 0, 0xE0).tolerant(),
    TEXT_TO_SPEECH,
    VOICE_RECOGNITION,
    SPEECH_RECOGNITION,
    VOICE_BACK,
    ROUTING_ADDRESS,
]);
const CAPABILITIES: Parts =
    Parts::new("resource_capabilities", &[&FLAGS, &Octets { name: "operator", usual: 0 }]);

view! {
    /// What the specialized resource of a CAMEL switch can do: five flags, then the operator's octets.
    #[doc(alias = "IPSSPCapabilities")]
    pub struct ResourceCapabilities: Parts = CAPABILITIES;
}

impl<'a> ResourceCapabilities<'a> {
    /// Whether it takes a routing address.
    pub fn routing_address(&self) -> bool {
        ROUTING_ADDRESS.is_set(self.content)
    }

    /// Whether it reads digits back.
    pub fn voice_back(&self) -> bool {
        VOICE_BACK.is_set(self.content)
    }

    /// Whether it recognises speech.
    pub fn speech_recognition(&self) -> bool {
        SPEECH_RECOGNITION.is_set(self.content)
    }

    /// Whether it recognises voices.
    pub fn voice_recognition(&self) -> bool {
        VOICE_RECOGNITION.is_set(self.content)
    }

    /// Whether it speaks text.
    pub fn text_to_speech(&self) -> bool {
        TEXT_TO_SPEECH.is_set(self.content)
    }

    /// The octets that the operator defines.
    pub fn operator(&self) -> &'a [u8] {
        super::after(self.content, 1)
    }

    /// A builder with the five flags, in the order of their accessors, and the operator's octets.
    pub fn builder(flags: [bool; 5], operator: &[u8]) -> impl Encode + Copy {
        CAPABILITIES.builder(move |writer| {
            writer.put_u8(flags.iter().rev().fold(0, |high, &flag| high << 1 | u8::from(flag)));
            writer.put(operator);
        })
    }
}
