//! The two low layer elements, which share their layer 2 and most of their layer 3.

use crate::common::bearer::layout::{
    CAPABILITY, LAYER_1_GROUP, LAYER_2, LAYER_3, MULTIPLIER_GROUP, NARROWBAND_LAYER_3, NARROWBAND_TR_9577,
    RATE_GROUP, bearer_accessors,
};
use crate::common::{CODING_STANDARD, Layer2Protocol, Layer3Protocol, OperationMode, TransferCapability};
use crate::format::groups::{Draft, Groups, OctetGroup, Presence, group_accessors};
use crate::format::{Subfield, Subfields, builder, code_point, view};

code_point! {
    /// The AALs that an H.310 terminal has.
    pub struct TerminalCapability(u8) {
        NONE = 0 => "none",
        AAL_1 = 1 => "aal_1",
        AAL_5 = 2 => "aal_5",
        BOTH = 3 => "both",
    }
}

code_point! {
    /// The directions in which an H.310 terminal works.
    pub struct TerminalType(u8) {
        RECEIVE = 1 => "receive",
        SEND = 2 => "send",
        BOTH = 3 => "both",
    }
}

code_point! {
    /// How an H.310 terminal multiplexes in one direction. FEC is forward error correction.
    pub struct Multiplexing(u8) {
        NONE = 0 => "none",
        TRANSPORT_STREAM = 1 => "transport_stream",
        TRANSPORT_STREAM_WITH_FEC = 2 => "transport_stream_with_fec",
        PROGRAM_STREAM = 3 => "program_stream",
        PROGRAM_STREAM_WITH_FEC = 4 => "program_stream_with_fec",
        H221 = 5 => "h221",
    }
}

const LAYER_2_MODE: Subfield = Subfield::code("layer_2_mode", 1, 0x60, &OperationMode::TABLE).or(1);
const LAYER_2_SPARE: Subfield = Subfield::spare("layer_2_spare", 1, 0x1C);
const Q933_USE: Subfield = Subfield::number("q933_use", 1, 0x03);
const LAYER_2_WINDOW: Subfield = Subfield::number("layer_2_window", 2, 0x7F).within(1, 127);
const LAYER_2_USER: Subfield = Subfield::number("layer_2_user_protocol", 1, 0x7F);
const USER_LAYER_2: &[(&[u8], Subfields)] =
    &[(&[Layer2Protocol::USER_SPECIFIED.value()], Subfields(&[LAYER_2, LAYER_2_USER]))];

const LAYER_3_MODE: Subfield = Subfield::code("layer_3_mode", 1, 0x60, &OperationMode::TABLE).or(1);
const PACKET_SIZE: Subfield = Subfield::number("packet_size_log2", 2, 0x0F).within(4, 12).or(7);
const PACKET_WINDOW: Subfield = Subfield::number("packet_window", 3, 0x7F).within(1, 127);
const LAYER_3_USER: Subfield = Subfield::number("layer_3_user_protocol", 1, 0x7F);
const USER_LAYER_3: (&[u8], Subfields) =
    (&[Layer3Protocol::USER_SPECIFIED.value()], Subfields(&[LAYER_3, LAYER_3_USER]));
const PACKET_LAYER_3: (&[u8], Subfields) = (
    &[Layer3Protocol::X25_PACKET.value(), Layer3Protocol::ISO_8208.value(), Layer3Protocol::X223.value()],
    Subfields(&[
        LAYER_3,
        LAYER_3_MODE,
        Subfield::spare("layer_3_spare", 1, 0x1F),
        Subfield::spare("layer_3_spare_2", 2, 0x70),
        PACKET_SIZE,
        PACKET_WINDOW,
    ]),
);

const BROADBAND_LAYER_1: Subfield = Subfield::number("layer_1_protocol", 0, 0x1F).required();
const IPI: Subfield = Subfield::split("initial_protocol_id", 1, 0x7F, 0x40);
const TERMINAL_CAPABILITY: Subfield =
    Subfield::code("terminal_capability", 1, 0x70, &TerminalCapability::TABLE);
const TERMINAL_TYPE: Subfield = Subfield::code("terminal_type", 1, 0x0F, &TerminalType::TABLE).or(3);
const FORWARD_MULTIPLEXING: Subfield = Subfield::code("forward_multiplexing", 2, 0x38, &Multiplexing::TABLE);
const BACKWARD_MULTIPLEXING: Subfield =
    Subfield::code("backward_multiplexing", 2, 0x07, &Multiplexing::TABLE);
const TR_9577: Subfields = Subfields(&[LAYER_3, IPI, Subfield::spare("layer_3_spare_2", 2, 0x3F)]);
const H310: Subfields = Subfields(&[
    LAYER_3,
    TERMINAL_CAPABILITY,
    TERMINAL_TYPE,
    Subfield::spare("layer_3_spare_2", 2, 0x40),
    FORWARD_MULTIPLEXING,
    BACKWARD_MULTIPLEXING,
]);
const SNAP_OUI: Subfield = Subfield::octets("snap_oui", 1, 3);
const SNAP_PID: Subfield = Subfield::octets("snap_pid", 4, 2);

#[inline]
fn announces_snap(layer_3: &[u8]) -> bool {
    LAYER_3.get_u8(layer_3) == Layer3Protocol::TR_9577.value() && IPI.get_u8(layer_3) == 0x80
}

const BROADBAND: Groups<4> = Groups {
    name: "broadband_low_layer_information",
    has_coding_standard: false,
    groups: [
        OctetGroup::new("layer_1_extra", Presence::Layer(1), &[BROADBAND_LAYER_1]),
        OctetGroup::new(
            "layer_2_extra",
            Presence::Layer(2),
            &[LAYER_2.without(&[15]), LAYER_2_MODE, LAYER_2_SPARE, Q933_USE, LAYER_2_WINDOW],
        )
        .or(USER_LAYER_2),
        OctetGroup::new("layer_3_extra", Presence::Layer(3), &[LAYER_3.without(&[2])]).or(&[
            PACKET_LAYER_3,
            USER_LAYER_3,
            (&[Layer3Protocol::TR_9577.value()], TR_9577),
            (&[Layer3Protocol::H310.value()], H310),
        ]),
        OctetGroup::new(
            "snap_extra",
            Presence::FixedAfter(announces_snap, 6),
            &[
                SNAP_OUI,
                SNAP_PID,
                Subfield::extension("snap_extension", 0),
                Subfield::spare("snap_spare", 0, 0x7F),
            ],
        ),
    ],
};

view! {
    /// Broadband low layer information: the protocols that the two users will run.
    ///
    /// ```text
    /// 5   layer 1 protocol
    /// 6   layer 2 protocol; 6a mode, 6b window
    /// 7   layer 3 protocol; 7a to 7c as that asks
    /// 8   0x80, OUI (3), PID (2); only after the initial protocol identifier 0x80, SNAP
    /// ```
    ///
    /// Every group is optional. The octets of H.310 rest on FreeBSD alone.
    #[doc(alias = "B-LLI")]
    pub struct BroadbandLowLayerInformation: Groups<4> = BROADBAND;
}

builder! {
    ///
    /// Setting an optional field adds the octets that lead up to it, at their defaults. Set a
    /// protocol before its fields: a field that the protocol lacks is an error.
    pub struct BroadbandLowLayerInformationBuilder<'a> { draft: Draft<'a, 4> }
    /// A builder with no optional octet.
    pub fn BroadbandLowLayerInformation::builder();
}

group_accessors! {
    BroadbandLowLayerInformation, BroadbandLowLayerInformationBuilder;
    always {}
    optional {
        /// The layer 1 protocol, for which no code is known (octet 5).
        layer_1_protocol: u8 = 0, BROADBAND_LAYER_1;
        /// The layer 2 protocol (octet 6).
        layer_2_protocol: Layer2Protocol = 1, LAYER_2;
        /// The layer 3 protocol (octet 7).
        layer_3_protocol: Layer3Protocol = 2, LAYER_3;
        /// TR 9577: the identifier of the network layer protocol (7a and 7b). 0x80 is SNAP.
        #[doc(alias = "IPI", alias = "NLPID")]
        initial_protocol_id: u8 = 2, IPI;
        /// H.310: the terminal's AALs (7a).
        terminal_capability: TerminalCapability = 2, TERMINAL_CAPABILITY;
        /// H.310: the terminal's directions (7a). The default is both.
        terminal_type: TerminalType = 2, TERMINAL_TYPE;
        /// H.310: the forward multiplexing (7b).
        forward_multiplexing: Multiplexing = 2, FORWARD_MULTIPLEXING;
        /// H.310: the backward multiplexing (7b).
        backward_multiplexing: Multiplexing = 2, BACKWARD_MULTIPLEXING;
        /// SNAP: the organization, 24 bits.
        snap_oui: u32 = 3, SNAP_OUI;
        /// SNAP: the organization's protocol.
        snap_pid: u16 = 3, SNAP_PID;
        /// The sequence numbering of layer 2 (octet 6a). The default is normal.
        layer_2_mode: OperationMode = 1, LAYER_2_MODE;
        /// Two bits for Q.933, otherwise 0 (6a).
        q933_use: u8 = 1, Q933_USE;
        /// The window size k (6b). 0 gives a warning; that bound is unverified.
        layer_2_window: u8 = 1, LAYER_2_WINDOW;
        /// Seven bits that identify a user-specified layer 2 (6a).
        layer_2_user_protocol: u8 = 1, LAYER_2_USER;
        /// X.25, ISO 8208 and X.223: the sequence numbering (7a). The default is normal.
        layer_3_mode: OperationMode = 2, LAYER_3_MODE;
        /// The default packet size as a power of 2, from 4 to 12 (7b). The default is 7.
        packet_size_log2: u8 = 2, PACKET_SIZE;
        /// The packet window size (7c).
        packet_window: u8 = 2, PACKET_WINDOW;
        /// Seven bits that identify a user-specified layer 3 (7a).
        layer_3_user_protocol: u8 = 2, LAYER_3_USER;
    }
}

const OUT_BAND_NEGOTIATION: Subfield = Subfield::flag("out_band_negotiation", 1, 0x40);

const NARROWBAND: Groups<6> = Groups {
    name: "narrowband_low_layer_compatibility",
    has_coding_standard: true,
    groups: [
        OctetGroup::new(
            "capability_extra",
            Presence::Always,
            &[CODING_STANDARD, CAPABILITY, OUT_BAND_NEGOTIATION, Subfield::spare("spare", 1, 0x3F)],
        ),
        RATE_GROUP,
        MULTIPLIER_GROUP,
        LAYER_1_GROUP,
        OctetGroup::new(
            "layer_2_extra",
            Presence::Layer(2),
            &[LAYER_2, LAYER_2_MODE, LAYER_2_SPARE, Q933_USE, LAYER_2_WINDOW],
        )
        .or(USER_LAYER_2),
        OctetGroup::new("layer_3_extra", Presence::Layer(3), &[NARROWBAND_LAYER_3]).or(&[
            PACKET_LAYER_3,
            USER_LAYER_3,
            NARROWBAND_TR_9577,
        ]),
    ],
};

view! {
    /// Narrowband low layer compatibility: a [`BearerCapability`](crate::common::BearerCapability)
    /// with an octet for negotiation, and more about layers 2 and 3. Octets have Q.931's numbers.
    ///
    /// ```text
    /// 3, 3a   coding standard and transfer capability; out-band negotiation
    /// 4, 5    as in the bearer capability
    /// 6       layer 2 protocol; 6a mode, 6b window
    /// 7       layer 3 protocol; 7a to 7c as that asks
    /// ```
    ///
    /// The layout rests on Wireshark alone.
    #[doc(alias = "N-LLC")]
    pub struct NarrowbandLowLayerCompatibility: Groups<6> = NARROWBAND;
}

builder! {
    ///
    /// Setting an optional field adds the octets that lead up to it, at their defaults. Set a
    /// protocol before its fields: a field that the protocol lacks is an error.
    pub struct NarrowbandLowLayerCompatibilityBuilder<'a> { draft: Draft<'a, 6> }
    /// A builder with no optional octet.
    pub fn NarrowbandLowLayerCompatibility::builder(transfer_capability: TransferCapability);
}

bearer_accessors!(NarrowbandLowLayerCompatibility, NarrowbandLowLayerCompatibilityBuilder);
group_accessors! {
    NarrowbandLowLayerCompatibility, NarrowbandLowLayerCompatibilityBuilder;
    always {}
    optional {
        /// Whether out-band negotiation is possible (octet 3a).
        out_band_negotiation: bool = 0, OUT_BAND_NEGOTIATION;
        /// The sequence numbering of layer 2 (octet 6a). The default is normal.
        layer_2_mode: OperationMode = 4, LAYER_2_MODE;
        /// Two bits for Q.933, otherwise 0 (6a).
        q933_use: u8 = 4, Q933_USE;
        /// The window size k (6b). 0 gives a warning; that bound is unverified.
        layer_2_window: u8 = 4, LAYER_2_WINDOW;
        /// Seven bits that identify a user-specified layer 2 (6a).
        layer_2_user_protocol: u8 = 4, LAYER_2_USER;
        /// X.25, ISO 8208 and X.223: the sequence numbering (7a). The default is normal.
        layer_3_mode: OperationMode = 5, LAYER_3_MODE;
        /// The default packet size as a power of 2, from 4 to 12 (7b). The default is 7.
        packet_size_log2: u8 = 5, PACKET_SIZE;
        /// The packet window size (7c).
        packet_window: u8 = 5, PACKET_WINDOW;
        /// Seven bits that identify a user-specified layer 3 (7a).
        layer_3_user_protocol: u8 = 5, LAYER_3_USER;
    }
}
