//! The octet groups that the bearer capability shares with the two low layer elements.

use super::codes::{
    DataBits, IntermediateRate, Layer1Protocol, Layer2Protocol, Layer3Protocol, ModemType, Parity, StopBits,
    TransferCapability, TransferMode, TransferRate, UserRate,
};
use crate::format::groups::{OctetGroup, Presence};
use crate::format::{Subfield, Subfields};

pub(crate) const CAPABILITY: Subfield =
    Subfield::code("transfer_capability", 0, 0x1F, &TransferCapability::TABLE).required();
pub(crate) const MODE: Subfield = Subfield::code("transfer_mode", 0, 0x60, &TransferMode::TABLE);
pub(crate) const RATE: Subfield = Subfield::code("transfer_rate", 0, 0x1F, &TransferRate::TABLE).or(16);
pub(crate) const MULTIPLIER: Subfield =
    Subfield::number("rate_multiplier", 0, 0x7F).within(2, 127).required();

pub(crate) const RATE_GROUP: OctetGroup = OctetGroup::new("rate_extra", Presence::Always, &[MODE, RATE]);
pub(crate) const MULTIPLIER_GROUP: OctetGroup = OctetGroup::new(
    "multiplier_extra",
    Presence::After(|rate| RATE.get_u8(rate) == TransferRate::MULTIRATE.value()),
    &[MULTIPLIER],
);

pub(crate) const LAYER_1: Subfield =
    Subfield::code("layer_1_protocol", 0, 0x1F, &Layer1Protocol::TABLE).required();
pub(crate) const ASYNCHRONOUS: Subfield = Subfield::flag("asynchronous", 1, 0x40);
pub(crate) const NEGOTIATION: Subfield = Subfield::flag("negotiation", 1, 0x20);
pub(crate) const USER_RATE: Subfield = Subfield::code("user_rate", 1, 0x1F, &UserRate::TABLE);
pub(crate) const INTERMEDIATE_RATE: Subfield =
    Subfield::code("intermediate_rate", 2, 0x60, &IntermediateRate::TABLE);
pub(crate) const CLOCK_ON_TRANSMIT: Subfield = Subfield::flag("clock_on_transmit", 2, 0x10);
pub(crate) const CLOCK_ON_RECEIVE: Subfield = Subfield::flag("clock_on_receive", 2, 0x08);
pub(crate) const FLOW_CONTROL_ON_TRANSMIT: Subfield = Subfield::flag("flow_control_on_transmit", 2, 0x04);
pub(crate) const FLOW_CONTROL_ON_RECEIVE: Subfield = Subfield::flag("flow_control_on_receive", 2, 0x02);
pub(crate) const RATE_ADAPTION_HEADER: Subfield = Subfield::flag("rate_adaption_header", 2, 0x40);
pub(crate) const MULTIPLE_FRAMES: Subfield = Subfield::flag("multiple_frames", 2, 0x20);
pub(crate) const PROTOCOL_SENSITIVE: Subfield = Subfield::flag("protocol_sensitive", 2, 0x10);
pub(crate) const LINK_NEGOTIATION: Subfield = Subfield::flag("link_negotiation", 2, 0x08);
pub(crate) const ASSIGNOR: Subfield = Subfield::flag("assignor", 2, 0x04);
pub(crate) const IN_BAND_NEGOTIATION: Subfield = Subfield::flag("in_band_negotiation", 2, 0x02);
pub(crate) const STOP_BITS: Subfield = Subfield::code("stop_bits", 3, 0x60, &StopBits::TABLE);
pub(crate) const DATA_BITS: Subfield = Subfield::code("data_bits", 3, 0x18, &DataBits::TABLE);
pub(crate) const PARITY: Subfield = Subfield::code("parity", 3, 0x07, &Parity::TABLE).or(3);
pub(crate) const FULL_DUPLEX: Subfield = Subfield::flag("full_duplex", 4, 0x40);
pub(crate) const MODEM_TYPE: Subfield = Subfield::code("modem_type", 4, 0x3F, &ModemType::TABLE);
const LAYER_1_SPARE: Subfield = Subfield::spare("layer_1_spare", 2, 0x01);

pub(crate) const LAYER_1_GROUP: OctetGroup = OctetGroup::new(
    "layer_1_extra",
    Presence::Layer(1),
    &[
        LAYER_1,
        ASYNCHRONOUS,
        NEGOTIATION,
        USER_RATE,
        INTERMEDIATE_RATE,
        CLOCK_ON_TRANSMIT,
        CLOCK_ON_RECEIVE,
        FLOW_CONTROL_ON_TRANSMIT,
        FLOW_CONTROL_ON_RECEIVE,
        LAYER_1_SPARE,
        STOP_BITS,
        DATA_BITS,
        PARITY,
        FULL_DUPLEX,
        MODEM_TYPE,
    ],
)
.or(&[(&[Layer1Protocol::V120.value()], V120)]);
const V120: Subfields = Subfields(&[
    LAYER_1,
    ASYNCHRONOUS,
    NEGOTIATION,
    USER_RATE,
    RATE_ADAPTION_HEADER,
    MULTIPLE_FRAMES,
    PROTOCOL_SENSITIVE,
    LINK_NEGOTIATION,
    ASSIGNOR,
    IN_BAND_NEGOTIATION,
    LAYER_1_SPARE,
    STOP_BITS,
    DATA_BITS,
    PARITY,
    FULL_DUPLEX,
    MODEM_TYPE,
]);

pub(crate) const LAYER_2: Subfield =
    Subfield::code("layer_2_protocol", 0, 0x1F, &Layer2Protocol::TABLE).required();
pub(crate) const LAYER_3: Subfield =
    Subfield::code("layer_3_protocol", 0, 0x1F, &Layer3Protocol::TABLE).required();
pub(crate) const NARROWBAND_LAYER_3: Subfield = LAYER_3.without(&[12, 13]);
pub(crate) const NARROWBAND_IPI: Subfield = Subfield::split("initial_protocol_id", 1, 0x0F, 0x0F);
pub(crate) const NARROWBAND_TR_9577: (&[u8], Subfields) = (
    &[Layer3Protocol::TR_9577.value()],
    Subfields(&[
        NARROWBAND_LAYER_3,
        Subfield::spare("layer_3_spare", 1, 0x70),
        NARROWBAND_IPI,
        Subfield::spare("layer_3_spare_2", 2, 0x70),
    ]),
);

/// The accessors of a view whose groups are the capability, the rate, its multiplier and the three layers.
macro_rules! bearer_accessors {
    ($view:ident, $builder:ident) => {
        const _: () = {
            use $crate::common::bearer::layout::*;
            use $crate::common::*;

            $crate::format::groups::group_accessors! {
                $view, $builder;
                always {
                    /// Whose codes these are. The default is the ITU-T's.
                    coding_standard: CodingStandard = 0, CODING_STANDARD;
                    /// What the bearer carries.
                    transfer_capability: TransferCapability = 0, CAPABILITY;
                    /// Circuit, the default, or packet.
                    transfer_mode: TransferMode = 1, MODE;
                    /// The rate. The default is 64 kbit/s.
                    transfer_rate: TransferRate = 1, RATE;
                }
                optional {
                    /// The multiple of 64 kbit/s, which a multirate bearer must have (octet 4.1).
                    /// One below 2 gives a warning; that bound is unverified.
                    rate_multiplier: u8 = 2, MULTIPLIER;
                    /// The layer 1 protocol (octet 5).
                    layer_1_protocol: Layer1Protocol = 3, LAYER_1;
                    /// Whether the data are asynchronous (octet 5a).
                    asynchronous: bool = 3, ASYNCHRONOUS;
                    /// Whether in-band negotiation is possible (5a).
                    negotiation: bool = 3, NEGOTIATION;
                    /// The user rate (5a).
                    user_rate: UserRate = 3, USER_RATE;
                    /// V.110: the intermediate rate (5b).
                    intermediate_rate: IntermediateRate = 3, INTERMEDIATE_RATE;
                    /// V.110: whether data must be sent with a network-independent clock (5b).
                    clock_on_transmit: bool = 3, CLOCK_ON_TRANSMIT;
                    /// V.110: whether data with a network-independent clock are accepted (5b).
                    clock_on_receive: bool = 3, CLOCK_ON_RECEIVE;
                    /// V.110: whether data must be sent with flow control (5b).
                    flow_control_on_transmit: bool = 3, FLOW_CONTROL_ON_TRANSMIT;
                    /// V.110: whether data with flow control are accepted (5b).
                    flow_control_on_receive: bool = 3, FLOW_CONTROL_ON_RECEIVE;
                    /// V.120: whether the rate adaption header is included (5b).
                    rate_adaption_header: bool = 3, RATE_ADAPTION_HEADER;
                    /// V.120: whether multiple frame establishment is supported (5b).
                    multiple_frames: bool = 3, MULTIPLE_FRAMES;
                    /// V.120: whether the mode is protocol sensitive, not bit transparent (5b).
                    protocol_sensitive: bool = 3, PROTOCOL_SENSITIVE;
                    /// V.120: whether the logical link identifier is negotiated (5b).
                    link_negotiation: bool = 3, LINK_NEGOTIATION;
                    /// V.120: whether the sender is the assignor (5b).
                    assignor: bool = 3, ASSIGNOR;
                    /// V.120: whether negotiation uses logical link zero (5b).
                    in_band_negotiation: bool = 3, IN_BAND_NEGOTIATION;
                    /// The number of stop bits (5c).
                    stop_bits: StopBits = 3, STOP_BITS;
                    /// The number of data bits (5c).
                    data_bits: DataBits = 3, DATA_BITS;
                    /// The parity (5c). The default is none.
                    parity: Parity = 3, PARITY;
                    /// Whether the link is full duplex (5d).
                    full_duplex: bool = 3, FULL_DUPLEX;
                    /// The kind of modem (5d).
                    modem_type: ModemType = 3, MODEM_TYPE;
                    /// The layer 2 protocol (octet 6).
                    layer_2_protocol: Layer2Protocol = 4, LAYER_2;
                    /// The layer 3 protocol (octet 7).
                    layer_3_protocol: Layer3Protocol = 5, LAYER_3;
                    /// TR 9577: the identifier of the network layer protocol (7a and 7b).
                    initial_protocol_id: u8 = 5, NARROWBAND_IPI;
                }
            }
        };
    };
}

pub(crate) use bearer_accessors;
