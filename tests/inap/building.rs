//! The typed builders, against octets worked out from Q.1228 and X.690.

use ss7wire::ber::bitvec::prelude::*;
use ss7wire::ber::{self, Tag};
use ss7wire::common::{CalledPartyNumber, NatureOfAddress};
use ss7wire::inap::cs2::{
    self, BcsmEvent, ConnectArg, EventTypeBcsm, InitialDpArg, LegId, MonitorMode, ResetTimerArg,
};
use ss7wire::{Code, Encode};

use crate::INITIAL_DP;
use crate::support::hex;

pub const NUMBER: [u8; 6] = [0x04, 0x10, 0x51, 0x55, 0x10, 0x32];

/// Also holds the size that is told beforehand, and by every buffer that is too short.
#[track_caller]
pub fn assert_encodes(value: impl Encode, expected: &str) {
    let expected = hex(expected);
    assert_eq!(value.encode(&mut vec![0; expected.len()]).unwrap(), expected);
    assert_eq!(value.encoded_len(), Ok(expected.len()));
    for short in 0..expected.len() {
        assert_eq!(value.encode(&mut vec![0; short]).unwrap_err().needed(), Some(expected.len()));
    }
}

pub fn refusal(value: impl Encode) -> (Code, &'static str) {
    let error = value.encode(&mut vec![0; 70_000]).unwrap_err();
    (error.code(), error.finding().subject().unwrap_or(""))
}

#[test]
fn initial_dp_in_any_order() {
    let called = CalledPartyNumber::builder(NatureOfAddress::INTERNATIONAL, "15550123");
    let calling = [0x04, 0x13, 0x51, 0x55, 0x10, 0x99];
    let info = cs2::MiscCallInfo::build(|info| info.message_type(cs2::MiscCallInfoMessageType::NOTIFICATION));
    let bearer = cs2::BearerCapability::build(|bearer| bearer.bearer_cap([0x80, 0x90, 0xA3]));
    let forwards = InitialDpArg::build(|idp| {
        idp.service_key(42)
            .called_party_number(called)
            .calling_party_number(calling)
            .calling_partys_category([0x0A]);
        idp.misc_call_info(info)
            .bearer_capability(bearer)
            .event_type_bcsm(EventTypeBcsm::COLLECTED_INFO)
            .usi_information([7])
    });
    let shuffled = InitialDpArg::build(|idp| {
        idp.usi_information([7])
            .bearer_capability(bearer)
            .service_key(42)
            .event_type_bcsm(EventTypeBcsm::COLLECTED_INFO);
        idp.calling_partys_category([0x0A])
            .misc_call_info(info)
            .calling_party_number(calling)
            .called_party_number(called)
    });
    assert_encodes(forwards, INITIAL_DP);
    assert_encodes(shuffled, INITIAL_DP);
}

#[test]
fn lists_take_any_iterator() {
    let event = |(kind, leg): (EventTypeBcsm, u8)| {
        let leg = LegId::build(move |id| id.sending_side_id([leg]));
        BcsmEvent::build(move |event| {
            event.event_type_bcsm(kind).monitor_mode(MonitorMode::INTERRUPTED).leg_id(leg)
        })
    };
    let events = [(EventTypeBcsm::O_ANSWER, 2), (EventTypeBcsm::O_DISCONNECT, 1)];
    let request = cs2::RequestReportBcsmEventArg::build(|request| request.bcsm_events(events.map(event)));
    assert_encodes(request, "301c a01a 300b800107810100a203800102 300b800109810100a203800101");
}

#[test]
fn long_content_gets_long_lengths() {
    // 17 numbers of 8 octets are 136 (0x88); 40 are 320 (0x140).
    for (count, headers) in [(17, "30818c bf1f8188"), (40, "30820145 bf1f820140")] {
        let idp = InitialDpArg::build(|idp| idp.generic_numbers(std::iter::repeat_n(NUMBER, count)));
        assert_encodes(idp, &format!("{headers}{}", "0406041051551032".repeat(count)));
    }
}

#[test]
fn a_default_is_left_out() {
    assert_encodes(
        ResetTimerArg::build(|reset| reset.timer_id(cs2::TimerId::TSSF).timer_value(300)),
        "3004 8102012c",
    );
    assert_encodes(
        ResetTimerArg::build(|reset| reset.timer_id(1.into()).timer_value(128)),
        "3007 800101 81020080",
    );
    let request = |kind| {
        cs2::RequestReportFacilityEventArg::build(move |request| {
            request.component_types([kind]).monitor_duration(-1)
        })
    };
    assert_encodes(request(cs2::ComponentType::ANY), "3003 8301ff");
    assert_encodes(request(cs2::ComponentType::INVOKE), "3008 a0030a0101 8301ff");
}

#[test]
fn views_are_inputs_and_can_be_edited() {
    let octets = hex("3011 80012a c10107 8206041051551032 9c0102");
    let idp = InitialDpArg::parse(&octets).unwrap();
    assert_encodes(
        ConnectArg::build(|connect| connect.destination_routing_address(idp.called_party_number())),
        "300a a008 0406041051551032",
    );
    assert_encodes(
        InitialDpArg::build(|new| new.service_key(7).rest_from(&idp)),
        "3011 800107 c10107 8206041051551032 9c0102",
    );
}

#[test]
fn types_without_members_stand_alone() {
    assert_encodes(
        cs2::ReleaseCallArg::build(|release| release.initial_call_segment([0x80, 0x90])),
        "0402 8090",
    );
    assert_encodes(cs2::ServiceKey::build(0x7FFF_FFFF), "0204 7fffffff");
    assert_encodes(cs2::DisplayInformation::build("Hi"), "1602 4869");
    assert_encodes(cs2::SpecializedResourceReportArg::build(), "0500");
    assert_encodes(
        cs2::ActivableServices::build(bits![u8, Msb0; 0, 1, 0, 0, 0, 0, 0, 0, 0, 1].as_ref()),
        "0303 06 4040",
    );
    assert_encodes(cs2::UnavailableNetworkResource::new(3), "0a01 03");
}

#[test]
fn what_parse_would_refuse_is_not_built() {
    let connect = |count, cut| {
        ConnectArg::build(move |arg| arg.destination_routing_address(vec![NUMBER; count]).cut_and_paste(cut))
    };
    assert_eq!(refusal(connect(0, 0)), (Code::BER_WRONG_SIZE, "destinationRoutingAddress"));
    assert_eq!(refusal(connect(1, 23)), (Code::BER_OUT_OF_RANGE, "cutAndPaste"));
    assert_eq!(
        refusal(InitialDpArg::build(|idp| idp.generic_numbers(vec![NUMBER; 8192]))).0,
        Code::BER_TOO_LONG
    );
    assert_eq!(
        refusal(ConnectArg::build(|arg| arg.cut_and_paste(1))),
        (Code::BER_MISSING_MEMBER, "destinationRoutingAddress")
    );
    assert_eq!(
        refusal(InitialDpArg::build(|idp| idp.service_key(1).service_key(2))),
        (Code::BER_DUPLICATE_MEMBER, "serviceKey")
    );
    assert_eq!(
        refusal(LegId::build(|id| id.sending_side_id([1, 2]))),
        (Code::BER_WRONG_SIZE, "sendingSideID")
    );
    assert_eq!(refusal(LegId::build(|id| id)), (Code::BER_EMPTY_CHOICE, "LegID"));
    assert_eq!(
        refusal(LegId::build(|id| id.sending_side_id([1]).receiving_side_id([1]))),
        (Code::BER_SECOND_ALTERNATIVE, "LegID")
    );

    let id = cs2::Code::build(|code| code.local(1));
    let two_values = (ber::integer(Tag::INTEGER, 1), ber::integer(Tag::INTEGER, 2));
    assert_eq!(
        refusal(cs2::ExtensionField::build(|field| field.r#type(id).value(two_values))),
        (Code::BER_TRAILING_OCTETS, "value")
    );
}
