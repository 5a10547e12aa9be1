//! The parameters of one octet. Each comment gives its bits from 8 to 1, a group a field.

use serde_json::json;
use ss7wire::bisup::parameter::*;
use ss7wire::common::{CategoryCode, Presentation, RedirectionReason};

use super::helpers::{both_ways, content_warnings};

/// A parameter whose one flag is bit 1, and whose other bits are spare.
macro_rules! flag {
    ($($test:ident: $code:literal $view:ident.$field:ident;)*) => {$(
        #[test]
        fn $test() {
            for (content, flag) in [("00", false), ("01", true)] {
                let view: $view = both_ways($code, content, $view::builder(flag), json!({stringify!($field): flag}));
                assert_eq!(view.$field(), flag);
            }
            assert_eq!(content_warnings($code, "02"), [("spare-bits", 0)]);
            assert_eq!(content_warnings($code, "81"), [("spare-bits", 0)]);
        }
    )*};
}

flag! {
    call_diversion_may_occur: 0b0010_0110 CallDiversionMayOccur.may_occur;
    charge_indicator: 0b0001_1001 ChargeIndicator.charge;
    connected_line_identity_request: 0b0001_1011 ConnectedLineIdentityRequest.requested;
    in_band_information_indicator: 0b0001_1111 InBandInformationIndicator.available;
    mlpp_user_information: 0b0100_1001 MlppUserInformation.mlpp_user;
    national_international_call_indicator: 0b0010_1001 NationalInternationalCallIndicator.international;
    segmentation_indicator: 0b0011_1110 SegmentationIndicator.segment_follows;
}

/// A parameter of one code point, with a content that has a value and one that is spare.
macro_rules! code {
    ($($test:ident: $code:literal $view:ident.$field:ident, $content:literal = $value:expr, $name:literal,
        $spare:literal is $warning:literal;)*) => {$(
        #[test]
        fn $test() {
            let view: $view = both_ways($code, $content, $view::builder($value), json!({stringify!($field): $name}));
            assert_eq!(view.$field(), $value);
            assert_eq!(content_warnings($code, $spare), [($warning, 0)]);
        }
    )*};
}

code! {
    access_delivery_information: 0b0010_1110 AccessDeliveryInformation.access_delivery,
        "01" = AccessDelivery::NO_SETUP_GENERATED, "no_setup_generated", "02" is "spare-bits";
    automatic_congestion_level: 0b0010_0111 AutomaticCongestionLevel.level,
        "02" = CongestionLevel::LEVEL_2, "level_2_exceeded", "00" is "spare-code";
    // 14 has a meaning in ISUP only.
    calling_partys_category: 0b0000_1001 Category.category,
        "0d" = CategoryCode::TEST_CALL, "test_call", "0e" is "spare-code";
    consistency_check_result_information: 0b0100_1010 ConsistencyCheckResultInformation.result,
        "02" = VpciCheckResult::NOT_PERFORMED, "not_performed", "03" is "spare-code";
    // 1 1111001
    notification: 0b0010_1100 Notification.indicator,
        "f9" = NotificationIndicator::REMOTE_HOLD, "remote_hold", "85" is "spare-code";
    redirection_number_restriction: 0b0100_0000 RedirectionNumberRestriction.presentation,
        "01" = Presentation::RESTRICTED, "restricted", "02" is "spare-code";
    suspend_resume_indicators: 0b0010_0010 SuspendResumeIndicators.initiator,
        "01" = Initiator::NETWORK, "network", "10" is "spare-bits";
}

#[test]
fn a_notification_keeps_what_follows_a_clear_extension_bit() {
    assert_eq!(content_warnings(0x2C, "79 81"), [("extension-bit", 0)]);
    assert_eq!(Notification::parse(&[0x79, 0x81]).unwrap().extension_octets(), [0x81]);
    assert_eq!(Notification::parse(&[0xF9, 0x81]).unwrap_err().offset(), 1);
}

#[test]
fn backward_narrowband_interworking_indicator() {
    for (content, [access, isup, met]) in
        [("04", [true, false, false]), ("02", [false, true, false]), ("01", [false, false, true])]
    {
        let builder = BackwardNarrowbandInterworkingIndicator::builder();
        let view: BackwardNarrowbandInterworkingIndicator = both_ways(
            0b0001_0100,
            content,
            builder.isdn_access(access).isup_all_the_way(isup).interworking(met),
            json!({"isdn_access": access, "isup_all_the_way": isup, "interworking": met}),
        );
        assert_eq!([view.isdn_access(), view.isup_all_the_way(), view.interworking()], [access, isup, met]);
    }
}

#[test]
fn forward_narrowband_interworking_indicator() {
    // 000 10 1 0 0, 000 10 0 1 0, 000 10 0 0 1
    for (content, [access, isup, met]) in
        [("14", [true, false, false]), ("12", [false, true, false]), ("11", [false, false, true])]
    {
        let builder =
            ForwardNarrowbandInterworkingIndicator::builder().isup_preference(IsupPreference::REQUIRED);
        let view: ForwardNarrowbandInterworkingIndicator = both_ways(
            0b0001_1100,
            content,
            builder.isdn_access(access).isup_all_the_way(isup).interworking(met),
            json!({"isup_preference": "required", "isdn_access": access, "isup_all_the_way": isup, "interworking": met}),
        );
        assert_eq!(view.isup_preference(), IsupPreference::REQUIRED);
        assert_eq!([view.isdn_access(), view.isup_all_the_way(), view.interworking()], [access, isup, met]);
    }
}

#[test]
fn call_diversion_information() {
    // 0 0110 011
    let option = NotificationOption::ALLOWED_WITHOUT_NUMBER;
    let view: CallDiversionInformation = both_ways(
        0b0011_0110,
        "33",
        CallDiversionInformation::builder(RedirectionReason::MOBILE_NOT_REACHABLE)
            .notification_option(option),
        json!({"reason": "mobile_not_reachable", "notification_option": "allowed_without_number"}),
    );
    assert_eq!(
        (view.reason(), view.notification_option()),
        (RedirectionReason::MOBILE_NOT_REACHABLE, option)
    );
}

#[test]
fn called_partys_indicators() {
    // 00000 10 1
    let view: CalledPartysIndicators = both_ways(
        0b0001_0111,
        "05",
        CalledPartysIndicators::builder().category(CalledCategory::PAYPHONE).status(CalledStatus::ALERTING),
        json!({"category": "payphone", "status": "alerting"}),
    );
    assert_eq!((view.category(), view.status()), (CalledCategory::PAYPHONE, CalledStatus::ALERTING));
}

#[test]
fn echo_control_information() {
    // 01 10 10 01
    let requests = (EchoControlRequest::ACTIVATE, EchoControlRequest::DEACTIVATE);
    let devices = (EchoControlDevice::INCLUDED, EchoControlDevice::NOT_INCLUDED);
    let builder = EchoControlInformation::builder().incoming_request(requests.0).outgoing_request(requests.1);
    let view: EchoControlInformation = both_ways(
        0b0011_0111,
        "69",
        builder.incoming_device(devices.0).outgoing_device(devices.1),
        json!({"incoming_request": "activate", "outgoing_request": "deactivate",
            "incoming_device": "included", "outgoing_device": "not_included"}),
    );
    assert_eq!((view.incoming_request(), view.outgoing_request()), requests);
    assert_eq!((view.incoming_device(), view.outgoing_device()), devices);
}

#[test]
fn user_to_user_indicators() {
    // 0 00 10 11 0
    let asked = [ServiceRequest::ESSENTIAL, ServiceRequest::NOT_ESSENTIAL, ServiceRequest::NO_INFORMATION];
    let view: UserToUserIndicators = both_ways(
        0b0010_1010,
        "16",
        UserToUserIndicators::builder().requests(asked),
        json!({"network_discard": false, "service_3": "no_information", "service_2": "not_essential",
            "service_1": "essential", "type": "request"}),
    );
    assert_eq!((view.requests(), view.responses()), (Some(asked), None));

    // 1 10 00 01 1
    let answered =
        [ServiceResponse::NOT_PROVIDED, ServiceResponse::NO_INFORMATION, ServiceResponse::PROVIDED];
    let view: UserToUserIndicators = both_ways(
        0b0010_1010,
        "c3",
        view.to_builder().responses(answered).network_discard(true),
        json!({"network_discard": true, "service_3": "provided", "service_2": "no_information",
            "service_1": "not_provided", "type": "response"}),
    );
    assert_eq!((view.requests(), view.responses(), view.network_discard()), (None, Some(answered), true));
}

#[test]
fn user_to_user_codes_are_read_by_the_type() {
    // Service 1 is 01 in a request, then 11 in a response.
    assert_eq!(content_warnings(0x2A, "02"), [("spare-code", 0)]);
    assert_eq!(content_warnings(0x2A, "07"), [("spare-code", 0)]);
    assert_eq!(content_warnings(0x2A, "80"), [("bisup-discard-in-request", 0)]);
}
