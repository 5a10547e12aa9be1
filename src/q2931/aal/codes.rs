//! The code points of the AAL parameters.

use crate::format::code_point;

code_point! {
    /// The ATM adaptation layer.
    pub struct AalType(u8) {
        VOICE = 0 => "voice",
        AAL_1 = 1 => "aal_1",
        AAL_2 = 2 => "aal_2",
        AAL_3_4 = 3 => "aal_3_4",
        AAL_5 = 5 => "aal_5",
        USER_DEFINED = 16 => "user_defined",
    }
}

code_point! {
    /// What AAL 1 carries.
    pub struct AalSubtype(u8) {
        NULL = 0 => "null",
        VOICE_BAND = 1 => "voice_band",
        CIRCUIT = 2 => "circuit",
        /// Wireshark is the one source.
        ASYNCHRONOUS_CIRCUIT = 3 => "asynchronous_circuit",
        HIGH_QUALITY_AUDIO = 4 => "high_quality_audio",
        VIDEO = 5 => "video",
    }
}

code_point! {
    /// The constant bit rate of AAL 1.
    pub struct CbrRate(u8) {
        KBIT_64 = 1 => "kbit_64",
        KBIT_1544 = 4 => "kbit_1544",
        KBIT_6312 = 5 => "kbit_6312",
        KBIT_32064 = 6 => "kbit_32064",
        KBIT_44736 = 7 => "kbit_44736",
        KBIT_97728 = 8 => "kbit_97728",
        KBIT_2048 = 16 => "kbit_2048",
        KBIT_8448 = 17 => "kbit_8448",
        KBIT_34368 = 18 => "kbit_34368",
        KBIT_139264 = 19 => "kbit_139264",
        /// The multiplier gives n.
        N_TIMES_64 = 64 => "n_times_64",
        /// The multiplier gives n.
        N_TIMES_8 = 65 => "n_times_8",
    }
}

code_point! {
    /// How AAL 1 recovers the source clock.
    pub struct ClockRecovery(u8) {
        NULL = 0 => "null",
        /// Synchronous residual time stamp.
        SRTS = 1 => "srts",
        ADAPTIVE = 2 => "adaptive",
    }
}

code_point! {
    /// How AAL 1 corrects errors.
    pub struct ErrorCorrection(u8) {
        NULL = 0 => "null",
        LOSS_SENSITIVE = 1 => "loss_sensitive",
        DELAY_SENSITIVE = 2 => "delay_sensitive",
    }
}

code_point! {
    /// The service-specific convergence sublayer of AAL 3/4 or AAL 5.
    pub struct SscsType(u8) {
        NULL = 0 => "null",
        SSCOP_ASSURED = 1 => "sscop_assured",
        SSCOP_NON_ASSURED = 2 => "sscop_non_assured",
        FRAME_RELAY = 4 => "frame_relay",
    }
}

code_point! {
    /// The service mode of AAL 3/4 or AAL 5. It may exist only in the ATM Forum's UNI 3.0.
    pub struct AalMode(u8) {
        MESSAGE = 1 => "message",
        STREAMING = 2 => "streaming",
    }
}
