//! The parameters of several octets that are neither numbers nor carriers of Q.2931 elements.

use serde_json::json;
use ss7wire::bisup::parameter::*;
use ss7wire::common::{
    CauseValue, CodingStandard, Diagnostics, Location, RedirectingIndicator, RedirectionReason,
};

use super::helpers::{both_ways, compose, content_warnings};

macro_rules! high_octet_first {
    ($($test:ident: $code:literal $view:ident.$field:ident, $content:literal = $value:literal;)*) => {$(
        #[test]
        fn $test() {
            let view: $view = both_ways($code, $content, $view::builder($value), json!({stringify!($field): $value}));
            assert_eq!(view.$field(), $value);
        }
    )*};
}

high_octet_first! {
    call_history_information: 0b0010_1101 CallHistoryInformation.delay, "01 2c" = 300;
    maximum_end_to_end_transit_delay: 0b0000_0111 MaximumEndToEndTransitDelay.delay, "03 e8" = 1000;
    propagation_delay_counter: 0b0011_0001 PropagationDelayCounter.delay, "ff fe" = 65_534;
    destination_signalling_id: 0b0000_0011 DestinationSignallingId.id, "fe dc ba 98" = 0xFEDC_BA98_u32;
    origination_signalling_id: 0b0000_0010 OriginationSignallingId.id, "01 02 03 04" = 0x0102_0304;
}

#[test]
fn origination_isc_point_code() {
    // 0x2345, low octet first.
    let builder = OriginationIscPointCode::builder(0x2345);
    let view: OriginationIscPointCode =
        both_ways(0b0010_1011, "45 23", builder, json!({"point_code": 0x2345}));
    assert_eq!(view.point_code(), 0x2345);
    assert_eq!(OriginationIscPointCode::parse(&[0x45, 0x63]).unwrap().point_code(), 0x2345);
    assert_eq!(content_warnings(0x2B, "45 63"), [("spare-bits", 1)]);
}

#[test]
fn connection_element_id() {
    let builder = ConnectionElementId::builder(0x0102).vci(0x0304);
    let view: ConnectionElementId =
        both_ways(0b0000_0110, "0102 0304", builder, json!({"vpci": 258, "vci": 772}));
    assert_eq!((view.vpci(), view.vci()), (258, Some(772)));

    let view: ConnectionElementId =
        both_ways(0b0000_0110, "0102", view.to_builder().vci(None), json!({"vpci": 258}));
    assert_eq!((view.vpci(), view.vci()), (258, None));
}

#[test]
fn resource_id() {
    for (content, resource, fields) in [
        (
            "80 00000102",
            Resource::LocalSignallingId(258),
            json!({"indicator": "local_signalling_id", "signalling_id": 258}),
        ),
        (
            "81 00000102",
            Resource::RemoteSignallingId(258),
            json!({"indicator": "remote_signalling_id", "signalling_id": 258}),
        ),
        (
            "82 0001 0020",
            Resource::Channel { vpci: 1, vci: 32 },
            json!({"indicator": "vpci_vci", "vpci": 1, "vci": 32}),
        ),
        ("83 0100", Resource::Path { vpci: 256 }, json!({"indicator": "vpci", "vpci": 256})),
    ] {
        let view: ResourceId = both_ways(0b0011_1001, content, ResourceId::builder(resource), fields);
        assert_eq!(view.resource(), Some(resource));
    }
    let spare = ResourceId::parse(&[0x85, 0xAA]).unwrap();
    assert_eq!((spare.indicator().value(), spare.resource(), spare.value()), (5, None, &[0xAA][..]));
    assert_eq!(content_warnings(0x39, "85 aa"), [("spare-code", 0)]);
    assert_eq!(content_warnings(0x39, "0b 0100"), [("extension-bit", 0), ("spare-bits", 0)]);
}

#[test]
fn a_resource_indicator_may_continue() {
    // 7.52 a: 0 0000 011, then octets 1a and 1b, the last with bit 8 set, then VPCI 256.
    let content = [0x03, 0x05, 0x80, 0x01, 0x00];
    let view = ResourceId::parse(&content).unwrap();
    assert_eq!(view.resource(), Some(Resource::Path { vpci: 256 }));
    assert_eq!((view.extension_octets(), view.value()), (&content[1..3], &content[3..]));
    let fields = json!({"extension": 0, "indicator": "vpci", "extension_octets": "0580", "vpci": 256});
    both_ways::<ResourceId>(0x39, "03 05 80 0100", view, fields);
    // The continuation does not end; the value is too long; the bit says that nothing continues.
    for content in [&[0x03, 0x00, 0x00, 0x01][..], &[0x03, 0x80, 0, 0, 1], &[0x83, 0x80, 0, 1]] {
        assert!(ResourceId::parse(content).is_err(), "{content:02x?}");
    }
    let stray = json!({"indicator": "vpci", "extension_octets": "80", "vpci": 1});
    let refusal = compose(&json!({"code": 0xE0, "parameters": [{"code": 0x39, "fields": stray}]}));
    assert!(refusal.unwrap_err().contains("an extension of 0"));
}

#[test]
fn a_cell_rate_identifier_may_continue() {
    // 7.6 a: 0 0000100 and its octet 1a, rate 1; then 1 0000101, rate 2.
    let view = AtmCellRate::parse(&[0x04, 0x80, 0, 0, 1, 0x85, 0, 0, 2]).unwrap();
    let ids = [CellRateId::FORWARD_PEAK_CLP_0_1, CellRateId::BACKWARD_PEAK_CLP_0_1];
    assert_eq!((view.rates().len(), ids.map(|id| view.rate(id))), (2, [Some(1), Some(2)]));
    let first = json!({"extension": 0, "id": "forward_peak_clp_0_1", "extension_octets": "80", "rate": 1});
    let fields = json!({"rates": [first, {"id": "backward_peak_clp_0_1", "rate": 2}]});
    both_ways::<AtmCellRate>(0x08, "04 80 000001 85 000002", view, fields);
    assert_eq!(content_warnings(0x08, "04 80 000001 84 000002"), [("bisup-repeated-cell-rate", 5)]);
    assert!(AtmCellRate::parse(&[0x04, 0x80, 0, 0, 1, 0x85]).is_err());
}

#[test]
fn the_first_octet_of_user_to_user_information_may_continue() {
    // 7.58 a: 0 000000 1 and its octet 1a; 1 10 00000; then the information.
    let view = UserToUserInformation::parse(&[0x01, 0x80, 0xC0, b'h', b'i']).unwrap();
    assert_eq!((u8::from(view.coding_standard()), view.information()), (2, &b"hi"[..]));
    let fields = json!({
        "extension": 0, "more_data": true, "extension_octets": "80", "coding_standard": "national",
        "information": "6869",
    });
    both_ways::<UserToUserInformation>(0x20, "01 80 c0 6869", view.to_builder(), fields);
    // With no room for an octet 1a, the clear bit is a slip.
    assert_eq!(UserToUserInformation::parse(&[0x01, 0xC0, b'h']).unwrap().information(), b"h");
    assert_eq!(content_warnings(0x20, "01 c0 68").len(), 1);
}

#[test]
fn atm_cell_rate() {
    // 353,207 cells a second, a whole STM-1, is 0x0563B7.
    let rates = [
        CellRate::new(CellRateId::FORWARD_PEAK_CLP_0, 353_207),
        CellRate::new(CellRateId::BACKWARD_PEAK_CLP_0_1, 0),
    ];
    let view: AtmCellRate = both_ways(
        0b0000_1000,
        "82 0563b7 85 000000",
        AtmCellRate::builder(&rates),
        json!({"rates": [{"id": "forward_peak_clp_0", "rate": 353_207}, {"id": "backward_peak_clp_0_1", "rate": 0}]}),
    );
    assert!(view.rates().eq(rates));
    assert_eq!(view.rate(CellRateId::FORWARD_PEAK_CLP_0), Some(353_207));
    assert_eq!(view.rate(CellRateId::FORWARD_PEAK_CLP_0_1), None);
    assert_eq!(content_warnings(0x08, "84 000001 84 000002"), [("bisup-repeated-cell-rate", 4)]);
    assert_eq!(content_warnings(0x08, "04 000001 ff 000002"), [("extension-bit", 0), ("spare-code", 4)]);
}

#[test]
fn closed_user_group_information() {
    // Network identity digits go high nibble first.
    let identity = NetworkIdentity::from_digits([2, 3, 4, 5]).unwrap();
    let view: ClosedUserGroupInformation = both_ways(
        0b0001_1010,
        "01 2345 0102",
        ClosedUserGroupInformation::builder(identity, 258).outgoing_access(OutgoingAccess::NOT_ALLOWED),
        json!({"outgoing_access": "not_allowed", "network_identity": "2345", "binary_code": 258}),
    );
    assert_eq!((view.outgoing_access(), view.binary_code()), (OutgoingAccess::NOT_ALLOWED, 258));
    assert_eq!(view.network_identity().digits(), [2, 3, 4, 5]);
    assert_eq!(NetworkIdentity::from_digits([0, 0, 10, 0]), None);
    for (content, offset) in [("00 1345 0000", 1), ("00 8345 0000", 1), ("00 934a 0000", 2)] {
        assert_eq!(content_warnings(0x1A, content), [("bisup-network-identity", offset)]);
    }
}

#[test]
fn mlpp_precedence() {
    // 0 10 0 0011
    let identity = NetworkIdentity::from_octets([0x04, 0x41]);
    let builder = MlppPrecedence::builder(PrecedenceLevel::PRIORITY, identity, 0x01_0203);
    let view: MlppPrecedence = both_ways(
        0b0011_1010,
        "43 0441 010203",
        builder.look_ahead_for_busy(LookAheadForBusy::NOT_ALLOWED),
        json!({"look_ahead_for_busy": "not_allowed", "level": "priority", "network_identity": "0441", "service_domain": 0x01_0203}),
    );
    assert_eq!(
        (view.look_ahead_for_busy(), view.level()),
        (LookAheadForBusy::NOT_ALLOWED, PrecedenceLevel::PRIORITY)
    );
    assert_eq!((view.network_identity(), view.service_domain()), (identity, 0x01_0203));
    assert_eq!(content_warnings(0x3A, "13 9441 000000"), [("spare-bits", 0), ("bisup-network-identity", 1)]);
}

#[test]
fn cause_indicators() {
    // 1 00 0 0011, 1 1100001 (97), then the message type.
    let builder =
        Cause::builder(Location::TRANSIT, CauseValue::new(97)).diagnostics(Diagnostics::MessageType(0xE5));
    let view: Cause = both_ways(
        0b0001_0010,
        "83 e1 e5",
        builder,
        json!({"coding_standard": "itu_t", "location": "transit", "value": "message_type_not_implemented", "message_type": 0xE5}),
    );
    assert_eq!((view.value().value(), view.diagnostics()), (97, Diagnostics::MessageType(0xE5)));
}

#[test]
fn redirection_information() {
    // 0001 0 011, 0010 0 010
    let first = RedirectionInformation::builder(RedirectingIndicator::DIVERTED)
        .original_reason(RedirectionReason::USER_BUSY);
    let view: RedirectionInformation = both_ways(
        0b0001_0011,
        "13 22",
        first.reason(RedirectionReason::NO_REPLY).counter(2),
        json!({"original_reason": "user_busy", "indicator": "diverted", "reason": "no_reply", "counter": 2}),
    );
    assert_eq!((view.reason(), view.counter()), (Some(RedirectionReason::NO_REPLY), 2));

    let fields = json!({"original_reason": "user_busy", "indicator": "diverted"});
    let view: RedirectionInformation = both_ways(0b0001_0011, "13", first, fields);
    assert_eq!((view.reason(), view.counter()), (None, 1));
    assert_eq!(content_warnings(0x13, "13 26"), [("above-range", 1)]);
}

#[test]
fn user_to_user_information() {
    // 1 000000 1, 1 10 00000
    let view: UserToUserInformation = both_ways(
        0b0010_0000,
        "81 c0 6869",
        UserToUserInformation::builder(b"hi").more_data(true).coding_standard(CodingStandard::NATIONAL),
        json!({"more_data": true, "coding_standard": "national", "information": "6869"}),
    );
    assert_eq!(
        (view.more_data(), view.coding_standard(), view.information()),
        (true, CodingStandard::NATIONAL, &b"hi"[..])
    );
}
