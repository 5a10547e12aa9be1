//! What a call has met on a narrowband path: other signalling systems, and echo control.

use super::EncodeParameter;
use crate::common::IsupPreference;
use crate::format::{Fixed, Head, Subfield, accessors, builder, code_point, view};

const ISDN_ACCESS: Subfield = Subfield::flag("isdn_access", 0, 0x04);
const ISUP_ALL_THE_WAY: Subfield = Subfield::flag("isup_all_the_way", 0, 0x02);
const INTERWORKING: Subfield = Subfield::flag("interworking", 0, 0x01);

view! {
    /// Backward narrowband interworking indicator (Q.2763 7.8).
    ///
    /// ```text
    /// 1  spare (8-4), ISDN access (3), ISUP all the way (2), interworking (1)
    /// ```
    pub struct BackwardNarrowbandInterworkingIndicator: Fixed<1> = Fixed::new(
        Self::PARAMETER.label(),
        &[Subfield::spare("spare", 0, 0xF8), ISDN_ACCESS, ISUP_ALL_THE_WAY, INTERWORKING],
    );
}

builder! {
    pub struct BackwardNarrowbandInterworkingIndicatorBuilder { head: Head<1> }
    /// A builder with every field at 0.
    pub fn BackwardNarrowbandInterworkingIndicator::builder();
}

accessors! {
    BackwardNarrowbandInterworkingIndicator, BackwardNarrowbandInterworkingIndicatorBuilder;
    /// Whether the terminating access is ISDN.
    isdn_access: bool = ISDN_ACCESS;
    /// Whether the ISDN user part was used all the way.
    isup_all_the_way: bool = ISUP_ALL_THE_WAY;
    /// Whether a signalling system other than No. 7 was met.
    interworking: bool = INTERWORKING;
}

const ISUP_PREFERENCE: Subfield = Subfield::code("isup_preference", 0, 0x18, &IsupPreference::TABLE);

view! {
    /// Forward narrowband interworking indicator (Q.2763 7.31).
    ///
    /// ```text
    /// 1  spare (8-6), ISUP preference (5-4), ISDN access (3), ISUP all the way (2), interworking (1)
    /// ```
    pub struct ForwardNarrowbandInterworkingIndicator: Fixed<1> = Fixed::new(
        Self::PARAMETER.label(),
        &[Subfield::spare("spare", 0, 0xE0), ISUP_PREFERENCE, ISDN_ACCESS, ISUP_ALL_THE_WAY, INTERWORKING],
    );
}

builder! {
    pub struct ForwardNarrowbandInterworkingIndicatorBuilder { head: Head<1> }
    /// A builder with every field at 0.
    pub fn ForwardNarrowbandInterworkingIndicator::builder();
}

accessors! {
    ForwardNarrowbandInterworkingIndicator, ForwardNarrowbandInterworkingIndicatorBuilder;
    /// How much the call needs the ISDN user part all the way.
    isup_preference: IsupPreference = ISUP_PREFERENCE;
    /// Whether the originating access is ISDN.
    isdn_access: bool = ISDN_ACCESS;
    /// Whether the ISDN user part was used all the way.
    isup_all_the_way: bool = ISUP_ALL_THE_WAY;
    /// Whether a signalling system other than No. 7 was met.
    interworking: bool = INTERWORKING;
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

const INCOMING_REQUEST: Subfield = Subfield::code("incoming_request", 0, 0xC0, &EchoControlRequest::TABLE);
const OUTGOING_REQUEST: Subfield = Subfield::code("outgoing_request", 0, 0x30, &EchoControlRequest::TABLE);
const INCOMING_DEVICE: Subfield = Subfield::code("incoming_device", 0, 0x0C, &EchoControlDevice::TABLE);
const OUTGOING_DEVICE: Subfield = Subfield::code("outgoing_device", 0, 0x03, &EchoControlDevice::TABLE);

view! {
    /// Echo control information (Q.2763 7.30).
    ///
    /// ```text
    /// 1  incoming request (8-7), outgoing request (6-5), incoming device (4-3), outgoing device (2-1)
    /// ```
    pub struct EchoControlInformation: Fixed<1> = Fixed::new(
        Self::PARAMETER.label(),
        &[INCOMING_REQUEST, OUTGOING_REQUEST, INCOMING_DEVICE, OUTGOING_DEVICE],
    );
}

builder! {
    pub struct EchoControlInformationBuilder { head: Head<1> }
    /// A builder with every field at 0.
    pub fn EchoControlInformation::builder();
}

accessors! {
    EchoControlInformation, EchoControlInformationBuilder;
    /// What is asked of the incoming half device.
    incoming_request: EchoControlRequest = INCOMING_REQUEST;
    /// What is asked of the outgoing half device.
    outgoing_request: EchoControlRequest = OUTGOING_REQUEST;
    /// Whether an incoming half device is included.
    incoming_device: EchoControlDevice = INCOMING_DEVICE;
    /// Whether an outgoing half device is included.
    outgoing_device: EchoControlDevice = OUTGOING_DEVICE;
}
