//! What a setter or a component leaves out or refuses, where it could have written wrong octets.

use ss7wire::ber::bitvec::prelude::*;
use ss7wire::common::{self, CalledPartyNumber, NatureOfAddress};
use ss7wire::inap::cs2::{
    self, BcsmEvent, ConnectArg, EventTypeBcsm, InitialDpArg, LegId, MonitorMode, operation,
};
use ss7wire::inap::{AsArgument, camel, cs3, etsi_cs3, list};
use ss7wire::tcap::build::{Invoke, ReturnError, ReturnResult};
use ss7wire::{Code, Encode};

use crate::building::{NUMBER, assert_encodes, refusal};
use crate::support::hex;

const NOTHING: Option<[u8; 1]> = None;

#[test]
fn none_leaves_a_member_out() {
    let octets = hex("3003 80012a");
    let idp = InitialDpArg::parse(&octets).unwrap();
    #[allow(clippy::needless_borrows_for_generic_args, reason = "a borrowed None is a case of its own")]
    let copy = InitialDpArg::build(|new| {
        new.service_key(42).dialled_digits(NOTHING).calling_party_number(idp.calling_party_number());
        new.misc_call_info(idp.misc_call_info()).bearer_capability(idp.bearer_capability());
        new.extensions(idp.extensions().into_iter().flatten())
            .generic_numbers([NOTHING])
            .usi_information(&NOTHING)
    });
    assert_encodes(copy, "3003 80012a");
    assert_encodes(InitialDpArg::build(|new| new.calling_partys_category(Some([10]))), "3003 85010a");
    assert_encodes(
        ConnectArg::build(|new| new.destination_routing_address([None, Some(NUMBER), None])),
        "300a a008 0406041051551032",
    );
    assert_encodes(LegId::build(|id| id.sending_side_id(NOTHING).receiving_side_id([1])), "810101");
}

#[test]
fn none_is_no_value_for_what_must_have_one() {
    let id = cs2::Code::build(|code| code.local(1));
    assert_eq!(
        refusal(cs2::ExtensionField::build(|field| field.r#type(id).value(NOTHING))),
        (Code::BER_MISSING_MEMBER, "value")
    );
    assert_eq!(refusal(LegId::build(|id| id.sending_side_id(NOTHING))), (Code::BER_EMPTY_CHOICE, "LegID"));
    assert_eq!(
        refusal(ConnectArg::build(|new| new.destination_routing_address([NOTHING]))),
        (Code::BER_WRONG_SIZE, "destinationRoutingAddress")
    );
    assert_eq!(refusal(cs2::Cause::build(NOTHING)), (Code::BER_MISSING_MEMBER, "Cause"));
    assert_eq!(
        refusal(cs2::ActivableServices::build(None::<&BitSlice<u8, Msb0>>)).0,
        Code::BER_MISSING_MEMBER
    );
}

#[test]
fn text_is_refused_where_it_would_be_misread() {
    assert_eq!(
        refusal(ConnectArg::build(|new| new.destination_routing_address(["15550107"]))),
        (Code::INAP_TEXT_FOR_OCTETS, "destinationRoutingAddress")
    );
    let codes = [
        refusal(InitialDpArg::build(|new| new.calling_party_number(Some("15550107\n")))),
        refusal(cs3::InitialDpArg::build(|new| new.carrier("0288"))),
        refusal(cs2::Digits::build("1234")),
        refusal(camel::Imsi::build("00101")),
        refusal(camel::AccessPointName::build("internet")),
        refusal(cs2::DisplayInformation::build("café")),
    ];
    assert_eq!(codes.map(|(code, _)| code), [Code::INAP_TEXT_FOR_OCTETS; 6]);
    assert_encodes(InitialDpArg::build(|new| new.usi_information("hi")), "3005 9f2402 6869");
    assert_encodes(camel::AccessPointName::build("\x02ab"), "0403 026162");
}

#[test]
fn a_number_of_another_layout_is_refused() {
    let called = CalledPartyNumber::builder(NatureOfAddress::INTERNATIONAL, "15550123");
    let cause = common::Cause::parse(&[0x80, 0x90]).unwrap();
    let octets = hex("3008 8206041051551032");
    let carried = InitialDpArg::parse(&octets).unwrap().called_party_number().unwrap();
    let codes = [
        refusal(InitialDpArg::build(|new| new.additional_calling_party_number(called))),
        refusal(InitialDpArg::build(|new| new.additional_calling_party_number(carried))),
        refusal(InitialDpArg::build(|new| new.called_party_number(cause))),
        refusal(InitialDpArg::build(|new| new.called_party_number(cause.to_builder()))),
        refusal(camel::InitialDpArg::build(|new| new.service_key(1).called_party_bcd_number(called))),
    ];
    assert_eq!(codes.map(|(code, _)| code), [Code::INAP_WRONG_LAYOUT; 5]);
    assert_encodes(InitialDpArg::build(|new| new.original_called_party_id(carried)), "3008 8c06041051551032");
    // Plain octets go anywhere.
    assert_encodes(InitialDpArg::build(|new| new.cause(*carried)), "3008 9106041051551032");
}

#[test]
fn a_whole_element_is_not_wrapped_again() {
    let (number, text) = (cs2::CalledPartyNumber::build(NUMBER), cs2::DisplayInformation::build("Hi"));
    let element = ss7wire::ber::Element::parse(&[0x04, 2, 0x04, 0x10]).unwrap();
    let codes = [
        refusal(InitialDpArg::build(|new| new.called_party_number(&number))),
        refusal(InitialDpArg::build(|new| new.called_party_number(element))),
        refusal(InitialDpArg::build(|new| new.usi_information(cs2::UsiInformation::build([1])))),
        refusal(cs2::DisplayInformation::build(&text)),
        refusal(camel::ApplyChargingReportArg::build(LegId::build(|id| id.sending_side_id([1])))),
    ];
    assert_eq!(codes.map(|(code, _)| code), [Code::INAP_WRONG_LAYOUT; 5]);

    // locationInformation [52] is a SEQUENCE of MAP's, which ETSI keeps raw.
    let octets = hex("3009 800101 bf3403 020105");
    let idp = etsi_cs3::InitialDpArg::parse(&octets).unwrap();
    let copy = etsi_cs3::InitialDpArg::build(|new| {
        new.service_key(1).location_information(idp.location_information())
    });
    assert_encodes(copy, "3009 800101 bf3403 020105");
}

#[test]
fn a_list_takes_items_of_several_types() {
    let octets = hex("3006 800109 810101");
    let request = cs2::RequestReportBcsmEventArg::build(|request| {
        request.bcsm_events(list![
            BcsmEvent::build(|on| on.event_type_bcsm(EventTypeBcsm::O_ANSWER).monitor_mode(0.into())),
            BcsmEvent::build(|on| on.event_type_bcsm(10.into()).monitor_mode(MonitorMode::TRANSPARENT)),
            None::<BcsmEvent<'_>>,
            BcsmEvent::parse(&octets).unwrap(),
        ])
    });
    assert_encodes(request, "301a a018 3006800107810100 300680010a810102 3006800109810101");
    let called = CalledPartyNumber::builder(NatureOfAddress::INTERNATIONAL, "15550123");
    assert_encodes(
        ConnectArg::build(|new| new.destination_routing_address(list![called, NUMBER])),
        "3012 a010 0406041051551032 0406041051551032",
    );
    let with_text = ConnectArg::build(|new| new.destination_routing_address(list![called, "1555"]));
    assert_eq!(refusal(with_text).0, Code::INAP_TEXT_FOR_OCTETS);
}

#[test]
fn a_component_takes_its_operation_from_its_value() {
    let connect = ConnectArg::build(|new| new.destination_routing_address([NUMBER]));
    // connect is 20, furnishChargingInformation 34 and promptAndCollectUserInformation 48.
    assert_encodes(
        Invoke::of(1, connect).linked_id(2),
        "a115 020101 800102 020114 300a a008 0406041051551032",
    );
    assert_encodes(
        Invoke::of(1, cs2::FurnishChargingInformationArg::build([7])),
        "a109 020101 020122 040107",
    );
    let digits = cs2::ReceivedInformationArg::build(|got| got.digits_response([0x20, 0x01]));
    assert_encodes(ReturnResult::of(1, digits), "a20c 020101 3007 020130 80022001");
    assert_eq!([camel::InitialDpArgPhase2::OPERATION, cs3::ReleaseCallArg::OPERATION], [0, 22]);
}

#[test]
fn a_component_refuses_a_value_of_another_type() {
    let idp = InitialDpArg::build(|new| new.service_key(1));
    let octets = idp.to_vec().unwrap();
    let connect = Invoke::new(1, operation::CONNECT);
    assert_eq!(refusal(connect.argument(idp)), (Code::INAP_WRONG_TYPE, "InitialDPArg"));
    let leg = LegId::build(|id| id.sending_side_id([1]));
    let codes = [
        refusal(connect.argument(Some(&InitialDpArg::parse(&octets).unwrap()))),
        refusal(connect.argument(&idp as &dyn Encode)),
        refusal(connect.argument(leg)),
        refusal(connect.argument(cs2::Cause::build([0x80, 0x90]))),
        refusal(Invoke::new(1, operation::CONTINUE).argument(idp)),
        refusal(ReturnResult::new(1).result(operation::INITIAL_DP, idp)),
        refusal(
            ReturnError::new(1, cs2::error::TASK_REFUSED).parameter(cs2::UnavailableNetworkResource::new(0)),
        ),
    ];
    assert_eq!(codes.map(|(code, _)| code), [Code::INAP_WRONG_TYPE; 7]);

    // Plain octets, a vendor's operation, and CS-1's releaseCall, which takes a bare cause.
    assert_encodes(connect.argument(&octets), "a10b 020101 020114 3003800101");
    assert_encodes(Invoke::new(1, -3).argument(idp), "a10b 020101 0201fd 3003800101");
    assert_encodes(
        Invoke::new(1, 22).argument(cs2::Cause::build([0x80, 0x90])),
        "a10a 020101 020116 04028090",
    );
}

#[test]
fn a_vector_has_the_whole_encoding_or_the_fault() {
    // 100 numbers of 8 octets are 800 (0x320), which is more than the first try has room for.
    let many = InitialDpArg::build(|new| new.generic_numbers([NUMBER; 100]));
    assert_eq!(
        many.to_vec().unwrap(),
        hex(&format!("30820325 bf1f820320 {}", "0406041051551032".repeat(100)))
    );
    assert_eq!(ConnectArg::build(|new| new).to_vec().unwrap_err().code(), Code::BER_MISSING_MEMBER);
    // With `Encode` in scope, an array's `to_vec` is still the slice's.
    let plain: Vec<u8> = NUMBER.to_vec();
    assert_eq!(plain, NUMBER);
}
