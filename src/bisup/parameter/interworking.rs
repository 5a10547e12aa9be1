//! What a call has met on a narrowband path: other signalling systems, and echo control.

use crate::common::IsupPreference;
use crate::format::code_point;

fixed_layout! {
    /// Backward narrowband interworking indicator (Q.2763 7.8).
    ///
    /// ```text
    /// 1  spare (8-4), ISDN access (3), ISUP all the way (2), interworking (1)
    /// ```
    pub struct BackwardNarrowbandInterworkingIndicator([u8; 1]) as "backward_narrowband_interworking_indicator", spare 0xF8 {
        /// Whether the terminating access is ISDN.
        isdn_access: bool = flag(0, 0x04),
        /// Whether the ISDN user part was used all the way.
        isup_all_the_way: bool = flag(0, 0x02),
        /// Whether a signalling system other than No. 7 was met.
        interworking: bool = flag(0, 0x01),
    }
    BackwardNarrowbandInterworkingIndicatorBuilder();
}

fixed_layout! {
    /// Forward narrowband interworking indicator (Q.2763 7.31).
    ///
    /// ```text
    /// 1  spare (8-6), ISUP preference (5-4), ISDN access (3), ISUP all the way (2), interworking (1)
    /// ```
    pub struct ForwardNarrowbandInterworkingIndicator([u8; 1]) as "forward_narrowband_interworking_indicator", spare 0xE0 {
        /// How much the call needs the ISDN user part all the way.
        isup_preference: IsupPreference = code(0, 0x18),
        /// Whether the originating access is ISDN.
        isdn_access: bool = flag(0, 0x04),
        /// Whether the ISDN user part was used all the way.
        isup_all_the_way: bool = flag(0, 0x02),
        /// Whether a signalling system other than No. 7 was met.
        interworking: bool = flag(0, 0x01),
    }
    ForwardNarrowbandInterworkingIndicatorBuilder();
}

code_point! {
    /// What is asked of a half echo control device.
    pub struct EchoControlRequest(u8) {
        NO_INFORMATION = 0 => "no_information",
        ACTIVATE = 1 => "activate",
        DEACTIVATE = 2 => "deactivate",
    }
}

code_point! {
    /// Whether a half echo control device is in the connection.
    pub struct EchoControlDevice(u8) {
        NO_INFORMATION = 0 => "no_information",
        NOT_INCLUDED = 1 => "not_included",
        INCLUDED = 2 => "included",
    }
}

fixed_layout! {
    /// Echo control information (Q.2763 7.30).
    ///
    /// ```text
    /// 1  incoming request (8-7), outgoing request (6-5), incoming device (4-3), outgoing device (2-1)
    /// ```
    pub struct EchoControlInformation([u8; 1]) as "echo_control_information" {
        /// What is asked of the incoming half device.
        incoming_request: EchoControlRequest = code(0, 0xC0),
        /// What is asked of the outgoing half device.
        outgoing_request: EchoControlRequest = code(0, 0x30),
        /// Whether an incoming half device is included.
        incoming_device: EchoControlDevice = code(0, 0x0C),
        /// Whether an outgoing half device is included.
        outgoing_device: EchoControlDevice = code(0, 0x03),
    }
    EchoControlInformationBuilder();
}
