//! The code points of a cause.

use crate::format::code_point;

code_point! {
    /// Whose standard gives the other codes of a cause or an information element their meaning.
    pub struct CodingStandard(u8) {
        ITU_T = 0 => "itu_t",
        ISO_IEC = 1 => "iso_iec",
        NATIONAL = 2 => "national",
        NETWORK = 3 => "network",
    }
}

code_point! {
    /// Where a cause or a progress indication arose (Q.850).
    pub struct Location(u8) {
        USER = 0 => "user",
        PRIVATE_LOCAL = 1 => "private_local",
        PUBLIC_LOCAL = 2 => "public_local",
        TRANSIT = 3 => "transit",
        PUBLIC_REMOTE = 4 => "public_remote",
        PRIVATE_REMOTE = 5 => "private_remote",
        INTERNATIONAL = 7 => "international",
        BEYOND_INTERWORKING = 10 => "beyond_interworking",
    }
    assigned 12..=15;
}

code_point! {
    /// The Recommendation that a cause value comes from (Q.850). B-ISUP has no place for it.
    pub struct Recommendation(u8) {
        Q931 = 0 => "q931",
        X21 = 3 => "x21",
        X25 = 4 => "x25",
        MOBILE = 5 => "mobile",
    }
}

code_point! {
    /// The class of a cause value: its three high bits, with 0 and 1 as one class.
    pub struct CauseClass(u8) {
        NORMAL_EVENT = 0 => "normal_event",
        RESOURCE_UNAVAILABLE = 2 => "resource_unavailable",
        SERVICE_NOT_AVAILABLE = 3 => "service_not_available",
        SERVICE_NOT_IMPLEMENTED = 4 => "service_not_implemented",
        INVALID_MESSAGE = 5 => "invalid_message",
        PROTOCOL_ERROR = 6 => "protocol_error",
        INTERWORKING = 7 => "interworking",
    }
}

code_point! {
    /// Why a call ended, or a message was refused: the values of Q.850 and the broadband ones of Q.2610.
    ///
    /// The list was checked against Wireshark, not against those texts. 89 and 92 belong to multipoint calls.
    pub struct CauseValue(u8) {
        UNALLOCATED_NUMBER = 1 => "unallocated_number",
        NO_ROUTE_TO_TRANSIT_NETWORK = 2 => "no_route_to_transit_network",
        NO_ROUTE_TO_DESTINATION = 3 => "no_route_to_destination",
        SEND_SPECIAL_INFORMATION_TONE = 4 => "send_special_information_tone",
        MISDIALLED_TRUNK_PREFIX = 5 => "misdialled_trunk_prefix",
        CHANNEL_UNACCEPTABLE = 6 => "channel_unacceptable",
        CALL_AWARDED_IN_ESTABLISHED_CHANNEL = 7 => "call_awarded_in_established_channel",
        PREEMPTION = 8 => "preemption",
        PREEMPTION_CIRCUIT_RESERVED = 9 => "preemption_circuit_reserved",
        PORTED_NUMBER = 14 => "ported_number",
        NORMAL_CALL_CLEARING = 16 => "normal_call_clearing",
        USER_BUSY = 17 => "user_busy",
        NO_USER_RESPONDING = 18 => "no_user_responding",
        NO_ANSWER_FROM_USER = 19 => "no_answer_from_user",
        SUBSCRIBER_ABSENT = 20 => "subscriber_absent",
        CALL_REJECTED = 21 => "call_rejected",
        NUMBER_CHANGED = 22 => "number_changed",
        REDIRECTION_TO_NEW_DESTINATION = 23 => "redirection_to_new_destination",
        CALL_REJECTED_BY_FEATURE_AT_DESTINATION = 24 => "call_rejected_by_feature_at_destination",
        EXCHANGE_ROUTING_ERROR = 25 => "exchange_routing_error",
        NON_SELECTED_USER_CLEARING = 26 => "non_selected_user_clearing",
        DESTINATION_OUT_OF_ORDER = 27 => "destination_out_of_order",
        INVALID_NUMBER_FORMAT = 28 => "invalid_number_format",
        FACILITY_REJECTED = 29 => "facility_rejected",
        RESPONSE_TO_STATUS_ENQUIRY = 30 => "response_to_status_enquiry",
        NORMAL_UNSPECIFIED = 31 => "normal_unspecified",
        NO_CIRCUIT_AVAILABLE = 34 => "no_circuit_available",
        REQUESTED_VPCI_VCI_NOT_AVAILABLE = 35 => "requested_vpci_vci_not_available",
        VPCI_VCI_ASSIGNMENT_FAILURE = 36 => "vpci_vci_assignment_failure",
        USER_CELL_RATE_NOT_AVAILABLE = 37 => "user_cell_rate_not_available",
        NETWORK_OUT_OF_ORDER = 38 => "network_out_of_order",
        PERMANENT_CONNECTION_OUT_OF_SERVICE = 39 => "permanent_connection_out_of_service",
        PERMANENT_CONNECTION_OPERATIONAL = 40 => "permanent_connection_operational",
        TEMPORARY_FAILURE = 41 => "temporary_failure",
        SWITCHING_EQUIPMENT_CONGESTION = 42 => "switching_equipment_congestion",
        ACCESS_INFORMATION_DISCARDED = 43 => "access_information_discarded",
        REQUESTED_CIRCUIT_NOT_AVAILABLE = 44 => "requested_circuit_not_available",
        NO_VPCI_VCI_AVAILABLE = 45 => "no_vpci_vci_available",
        PRECEDENCE_CALL_BLOCKED = 46 => "precedence_call_blocked",
        RESOURCE_UNAVAILABLE_UNSPECIFIED = 47 => "resource_unavailable_unspecified",
        QUALITY_OF_SERVICE_NOT_AVAILABLE = 49 => "quality_of_service_not_available",
        FACILITY_NOT_SUBSCRIBED = 50 => "facility_not_subscribed",
        OUTGOING_CALLS_BARRED_WITHIN_CUG = 53 => "outgoing_calls_barred_within_cug",
        INCOMING_CALLS_BARRED_WITHIN_CUG = 55 => "incoming_calls_barred_within_cug",
        BEARER_CAPABILITY_NOT_AUTHORIZED = 57 => "bearer_capability_not_authorized",
        BEARER_CAPABILITY_NOT_PRESENTLY_AVAILABLE = 58 => "bearer_capability_not_presently_available",
        INCONSISTENT_OUTGOING_ACCESS_AND_SUBSCRIBER_CLASS = 62 => "inconsistent_outgoing_access_and_subscriber_class",
        SERVICE_NOT_AVAILABLE_UNSPECIFIED = 63 => "service_not_available_unspecified",
        BEARER_CAPABILITY_NOT_IMPLEMENTED = 65 => "bearer_capability_not_implemented",
        CHANNEL_TYPE_NOT_IMPLEMENTED = 66 => "channel_type_not_implemented",
        FACILITY_NOT_IMPLEMENTED = 69 => "facility_not_implemented",
        ONLY_RESTRICTED_DIGITAL_AVAILABLE = 70 => "only_restricted_digital_available",
        UNSUPPORTED_TRAFFIC_PARAMETERS = 73 => "unsupported_traffic_parameters",
        SERVICE_NOT_IMPLEMENTED_UNSPECIFIED = 79 => "service_not_implemented_unspecified",
        INVALID_CALL_REFERENCE = 81 => "invalid_call_reference",
        IDENTIFIED_CHANNEL_DOES_NOT_EXIST = 82 => "identified_channel_does_not_exist",
        CALL_IDENTITY_DOES_NOT_EXIST = 83 => "call_identity_does_not_exist",
        CALL_IDENTITY_IN_USE = 84 => "call_identity_in_use",
        NO_CALL_SUSPENDED = 85 => "no_call_suspended",
        SUSPENDED_CALL_CLEARED = 86 => "suspended_call_cleared",
        USER_NOT_MEMBER_OF_CUG = 87 => "user_not_member_of_cug",
        INCOMPATIBLE_DESTINATION = 88 => "incompatible_destination",
        INVALID_ENDPOINT_REFERENCE = 89 => "invalid_endpoint_reference",
        NON_EXISTENT_CUG = 90 => "non_existent_cug",
        INVALID_TRANSIT_NETWORK_SELECTION = 91 => "invalid_transit_network_selection",
        TOO_MANY_PENDING_ADD_PARTY_REQUESTS = 92 => "too_many_pending_add_party_requests",
        AAL_PARAMETERS_NOT_SUPPORTED = 93 => "aal_parameters_not_supported",
        INVALID_MESSAGE_UNSPECIFIED = 95 => "invalid_message_unspecified",
        MANDATORY_ELEMENT_MISSING = 96 => "mandatory_element_missing",
        MESSAGE_TYPE_NOT_IMPLEMENTED = 97 => "message_type_not_implemented",
        MESSAGE_INCOMPATIBLE_OR_NOT_IMPLEMENTED = 98 => "message_incompatible_or_not_implemented",
        PARAMETER_NOT_IMPLEMENTED = 99 => "parameter_not_implemented",
        INVALID_ELEMENT_CONTENTS = 100 => "invalid_element_contents",
        MESSAGE_INCOMPATIBLE_WITH_CALL_STATE = 101 => "message_incompatible_with_call_state",
        RECOVERY_ON_TIMER_EXPIRY = 102 => "recovery_on_timer_expiry",
        PARAMETER_NOT_IMPLEMENTED_PASSED_ON = 103 => "parameter_not_implemented_passed_on",
        MESSAGE_WITH_UNKNOWN_PARAMETER_DISCARDED = 110 => "message_with_unknown_parameter_discarded",
        PROTOCOL_ERROR_UNSPECIFIED = 111 => "protocol_error_unspecified",
        INTERWORKING_UNSPECIFIED = 127 => "interworking_unspecified",
    }
}

impl CauseValue {
    /// Every value that has a name, in order.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        Self::TABLE.names.iter().map(|&(value, _)| Self(value as u8))
    }

    /// The value with this name.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().find(|value| value.name() == Some(name))
    }

    /// The class, by which an exchange handles a value that it does not know.
    #[inline]
    pub const fn class(self) -> CauseClass {
        CauseClass(if self.0 < 32 { 0 } else { self.0 >> 4 })
    }
}
