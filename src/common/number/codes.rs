//! The code points of numbers.

use crate::format::code_point;

code_point! {
    /// The nature of address indicator (Q.2763 7.15 b). Only ISUP has the values 5 to 8, and
    /// 6 to 8 are unverified.
    pub struct NatureOfAddress(u8) {
        SUBSCRIBER = 1 => "subscriber",
        UNKNOWN = 2 => "unknown",
        NATIONAL = 3 => "national",
        INTERNATIONAL = 4 => "international",
        NETWORK_SPECIFIC = 5 => "network_specific",
        ROUTING_NUMBER_NATIONAL = 6 => "routing_number_national",
        ROUTING_NUMBER_NETWORK_SPECIFIC = 7 => "routing_number_network_specific",
        ROUTING_NUMBER_WITH_DIRECTORY_NUMBER = 8 => "routing_number_with_directory_number",
    }
    assigned 0x70..=0x7E;
}

code_point! {
    /// The numbering plan indicator (Q.2763 7.15 d), with ISUP's names. In B-ISUP 0 is spare, 3 and 4 are for
    /// national use, and so is 5 but in the location number and the two additional numbers.
    pub struct NumberingPlan(u8) {
        UNKNOWN = 0 => "unknown",
        E164 = 1 => "e164",
        /// X.121.
        DATA = 3 => "data",
        /// F.69.
        TELEX = 4 => "telex",
        PRIVATE = 5 => "private",
        NATIONAL_USE = 6 => "national_use",
    }
}

code_point! {
    /// Whether a number may be shown (Q.2763 7.18 e).
    pub struct Presentation(u8) {
        ALLOWED = 0 => "allowed",
        RESTRICTED = 1 => "restricted",
        NOT_AVAILABLE = 2 => "not_available",
        /// Only in ISUP, and unverified: Wireshark has it as spare.
        RESTRICTED_BY_NETWORK = 3 => "restricted_by_network",
    }
}

code_point! {
    /// Who gave a number, and whether the network checked it (Q.2763 7.4 e).
    pub struct Screening(u8) {
        USER_NOT_VERIFIED = 0 => "user_not_verified",
        USER_VERIFIED_PASSED = 1 => "user_verified_passed",
        USER_VERIFIED_FAILED = 2 => "user_verified_failed",
        NETWORK_PROVIDED = 3 => "network_provided",
    }
}

code_point! {
    /// What a generic number stands for (Q.763 3.26).
    pub struct NumberQualifier(u8) {
        DIALLED_DIGITS = 0 => "dialled_digits",
        ADDITIONAL_CALLED = 1 => "additional_called",
        SUPPLEMENTAL_CALLING_FAILED_SCREENING = 2 => "supplemental_calling_failed_screening",
        SUPPLEMENTAL_CALLING_NOT_SCREENED = 3 => "supplemental_calling_not_screened",
        REDIRECTING_TERMINATING = 4 => "redirecting_terminating",
        ADDITIONAL_CONNECTED = 5 => "additional_connected",
        ADDITIONAL_CALLING = 6 => "additional_calling",
        ADDITIONAL_ORIGINAL_CALLED = 7 => "additional_original_called",
        ADDITIONAL_REDIRECTING = 8 => "additional_redirecting",
        ADDITIONAL_REDIRECTION = 9 => "additional_redirection",
        CALLED_FREEPHONE = 10 => "called_freephone",
    }
    assigned 0x80..=0xFE;
}
