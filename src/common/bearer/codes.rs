//! The code points of Q.931's bearer capability and low layer compatibility.

use crate::format::code_point;

code_point! {
    /// What a bearer carries.
    pub struct TransferCapability(u8) {
        SPEECH = 0 => "speech",
        UNRESTRICTED_DIGITAL = 8 => "unrestricted_digital",
        RESTRICTED_DIGITAL = 9 => "restricted_digital",
        /// 3.1 kHz audio.
        AUDIO_3K1 = 16 => "audio_3k1",
        UNRESTRICTED_DIGITAL_WITH_TONES = 17 => "unrestricted_digital_with_tones",
        VIDEO = 24 => "video",
    }
}

code_point! {
    /// Whether a bearer is a circuit or carries packets.
    pub struct TransferMode(u8) {
        CIRCUIT = 0 => "circuit",
        PACKET = 2 => "packet",
    }
}

code_point! {
    /// The rate of a bearer.
    pub struct TransferRate(u8) {
        PACKET = 0 => "packet",
        KBIT_64 = 16 => "kbit_64",
        KBIT_2X64 = 17 => "kbit_2x64",
        KBIT_384 = 19 => "kbit_384",
        KBIT_1536 = 21 => "kbit_1536",
        KBIT_1920 = 23 => "kbit_1920",
        /// 64 kbit/s times the rate multiplier.
        MULTIRATE = 24 => "multirate",
    }
}

code_point! {
    /// The layer 1 protocol of user information.
    pub struct Layer1Protocol(u8) {
        V110 = 1 => "v110",
        G711_MU_LAW = 2 => "g711_mu_law",
        G711_A_LAW = 3 => "g711_a_law",
        G721 = 4 => "g721",
        H221_H242 = 5 => "h221_h242",
        H223_H245 = 6 => "h223_h245",
        NON_ITU_RATE_ADAPTION = 7 => "non_itu_rate_adaption",
        V120 = 8 => "v120",
        X31 = 9 => "x31",
        G728 = 10 => "g728",
        G729 = 11 => "g729",
    }
}

code_point! {
    /// The layer 2 protocol of user information.
    pub struct Layer2Protocol(u8) {
        ISO_1745 = 1 => "iso_1745",
        Q921 = 2 => "q921",
        X25_LINK = 6 => "x25_link",
        X25_MULTILINK = 7 => "x25_multilink",
        EXTENDED_LAPB = 8 => "extended_lapb",
        HDLC_ARM = 9 => "hdlc_arm",
        HDLC_NRM = 10 => "hdlc_nrm",
        HDLC_ABM = 11 => "hdlc_abm",
        LAN_LLC = 12 => "lan_llc",
        X75_SLP = 13 => "x75_slp",
        Q922 = 14 => "q922",
        /// Only in the narrowband elements.
        Q922_CORE = 15 => "q922_core",
        USER_SPECIFIED = 16 => "user_specified",
        ISO_7776 = 17 => "iso_7776",
    }
}

code_point! {
    /// The layer 3 protocol of user information.
    pub struct Layer3Protocol(u8) {
        /// Only in the narrowband elements.
        Q931 = 2 => "q931",
        X25_PACKET = 6 => "x25_packet",
        ISO_8208 = 7 => "iso_8208",
        X223 = 8 => "x223",
        ISO_8473 = 9 => "iso_8473",
        T70 = 10 => "t70",
        TR_9577 = 11 => "tr_9577",
        /// Only in broadband low layer information. FreeBSD is the one source.
        H310 = 12 => "h310",
        /// Only in broadband low layer information. FreeBSD is the one source.
        H321 = 13 => "h321",
        USER_SPECIFIED = 16 => "user_specified",
    }
}

code_point! {
    /// The sequence numbering of a layer 2 or layer 3 protocol.
    pub struct OperationMode(u8) {
        NORMAL = 1 => "normal",
        EXTENDED = 2 => "extended",
    }
}

code_point! {
    /// The user rate under rate adaption, in bit/s. `75_1200` and `1200_75` differ by direction, and `134_5` is 134.5.
    /// The values 13 and 18 to 20 are unverified.
    pub struct UserRate(u8) {
        IN_BAND = 0 => "in_band",
        BIT_600 = 1 => "bit_600",
        BIT_1200 = 2 => "bit_1200",
        BIT_2400 = 3 => "bit_2400",
        BIT_3600 = 4 => "bit_3600",
        BIT_4800 = 5 => "bit_4800",
        BIT_7200 = 6 => "bit_7200",
        BIT_8000 = 7 => "bit_8000",
        BIT_9600 = 8 => "bit_9600",
        BIT_14400 = 9 => "bit_14400",
        BIT_16000 = 10 => "bit_16000",
        BIT_19200 = 11 => "bit_19200",
        BIT_32000 = 12 => "bit_32000",
        BIT_38400 = 13 => "bit_38400",
        BIT_48000 = 14 => "bit_48000",
        BIT_56000 = 15 => "bit_56000",
        BIT_64000 = 16 => "bit_64000",
        BIT_57600 = 18 => "bit_57600",
        BIT_28800 = 19 => "bit_28800",
        BIT_24000 = 20 => "bit_24000",
        BIT_134_5 = 21 => "bit_134_5",
        BIT_100 = 22 => "bit_100",
        BIT_75_1200 = 23 => "bit_75_1200",
        BIT_1200_75 = 24 => "bit_1200_75",
        BIT_50 = 25 => "bit_50",
        BIT_75 = 26 => "bit_75",
        BIT_110 = 27 => "bit_110",
        BIT_150 = 28 => "bit_150",
        BIT_200 = 29 => "bit_200",
        BIT_300 = 30 => "bit_300",
        BIT_12000 = 31 => "bit_12000",
    }
}

code_point! {
    /// The intermediate rate of V.110.
    pub struct IntermediateRate(u8) {
        NOT_USED = 0 => "not_used",
        KBIT_8 = 1 => "kbit_8",
        KBIT_16 = 2 => "kbit_16",
        KBIT_32 = 3 => "kbit_32",
    }
}

code_point! {
    /// The number of stop bits.
    pub struct StopBits(u8) {
        NOT_USED = 0 => "not_used",
        ONE = 1 => "one",
        ONE_AND_A_HALF = 2 => "one_and_a_half",
        TWO = 3 => "two",
    }
}

code_point! {
    /// The number of data bits, without parity.
    pub struct DataBits(u8) {
        NOT_USED = 0 => "not_used",
        FIVE = 1 => "five",
        SEVEN = 2 => "seven",
        EIGHT = 3 => "eight",
    }
}

code_point! {
    /// The parity bit.
    pub struct Parity(u8) {
        ODD = 0 => "odd",
        EVEN = 2 => "even",
        NONE = 3 => "none",
        FORCED_TO_0 = 4 => "forced_to_0",
        FORCED_TO_1 = 5 => "forced_to_1",
    }
}

code_point! {
    /// The kind of modem. The values without a name are for national use or for the user.
    pub struct ModemType(u8) {
        V21 = 17 => "v21",
        V22 = 18 => "v22",
        V22_BIS = 19 => "v22_bis",
        V23 = 20 => "v23",
        V26 = 21 => "v26",
        V26_BIS = 22 => "v26_bis",
        V26_TER = 23 => "v26_ter",
        V27 = 24 => "v27",
        V27_BIS = 25 => "v27_bis",
        V27_TER = 26 => "v27_ter",
        V29 = 27 => "v29",
        V32 = 28 => "v32",
        V34 = 30 => "v34",
    }
    assigned 0..=5, 32..=63;
}
