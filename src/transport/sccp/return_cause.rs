//! Why SCCP sends a message back.

use crate::format::code_point;

code_point! {
    /// The names for [`Unitdata::return_cause`](super::Unitdata::return_cause) (Q.713 3.12).
    pub struct ReturnCause(u8) {
        NO_TRANSLATION_FOR_NATURE = 0 => "no_translation_for_nature",
        NO_TRANSLATION_FOR_ADDRESS = 1 => "no_translation_for_address",
        SUBSYSTEM_CONGESTION = 2 => "subsystem_congestion",
        SUBSYSTEM_FAILURE = 3 => "subsystem_failure",
        UNEQUIPPED_USER = 4 => "unequipped_user",
        MTP_FAILURE = 5 => "mtp_failure",
        NETWORK_CONGESTION = 6 => "network_congestion",
        UNQUALIFIED = 7 => "unqualified",
        ERROR_IN_MESSAGE_TRANSPORT = 8 => "error_in_message_transport",
        ERROR_IN_LOCAL_PROCESSING = 9 => "error_in_local_processing",
        CANNOT_REASSEMBLE = 10 => "cannot_reassemble",
        SCCP_FAILURE = 11 => "sccp_failure",
        HOP_COUNTER_VIOLATION = 12 => "hop_counter_violation",
        SEGMENTATION_NOT_SUPPORTED = 13 => "segmentation_not_supported",
        SEGMENTATION_FAILURE = 14 => "segmentation_failure",
    }
}
