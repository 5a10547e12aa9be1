//! The typed views, on octets worked out from Q.1228 and X.690.

use ss7wire::ber::Tag;
use ss7wire::inap::cs2::{self, BcsmEvent, EventTypeBcsm, InitialDpArg, LegIdChoice, MonitorMode};
use ss7wire::inap::{View, cs3};
use ss7wire::tcap::Opcode;
use ss7wire::{Code, Encode};

use crate::INITIAL_DP;
use crate::support::{hex, to_hex};

fn codes<'a>(view: &impl View<'a>) -> Vec<Code> {
    let mut codes = Vec::new();
    view.check(|finding| codes.push(finding.code()));
    codes
}

#[test]
fn initial_dp_reads_every_member() {
    let octets = hex(INITIAL_DP);
    let idp = InitialDpArg::parse(&octets).unwrap();
    assert_eq!(idp.service_key(), Some(42));
    assert_eq!(idp.called_party_number().unwrap().interpret().unwrap().digits(), "15550123");
    assert_eq!(idp.calling_party_number().unwrap().interpret().unwrap().digits(), "15550199");
    assert_eq!(idp.calling_partys_category().unwrap().as_slice(), Some(&[0x0A][..]));
    assert_eq!(idp.misc_call_info().unwrap().message_type(), cs2::MiscCallInfoMessageType::NOTIFICATION);
    assert_eq!(*idp.bearer_capability().unwrap().bearer_cap().unwrap(), [0x80, 0x90, 0xA3]);
    assert_eq!(idp.event_type_bcsm(), Some(EventTypeBcsm::COLLECTED_INFO));
    assert_eq!(idp.usi_information().unwrap(), [0x07]);
    assert_eq!(idp.location_number(), None);
    assert_eq!(idp.as_bytes(), octets);
    assert_eq!(codes(&idp), []);
}

#[test]
fn every_legal_form_reads_the_same_and_goes_out_as_it_came() {
    for (form, notes) in [
        ("3080 80012a 8206041051551032 0000", &[Code::BER_INDEFINITE_LENGTH][..]),
        ("3082000c 8081012a 8206041051551032", &[Code::BER_PADDED_LENGTH; 2]),
        // The number in two segments, the second of them nested and of indefinite length.
        ("3013 80012a a20e 04020410 2480 040451551032 0000", &[]),
        ("300b 8206041051551032 80012a", &[Code::BER_MEMBER_ORDER]),
        ("300c 8002002a 8206041051551032", &[Code::BER_PADDED_INTEGER]),
    ] {
        let octets = hex(form);
        let idp = InitialDpArg::parse(&octets).unwrap();
        assert_eq!(idp.service_key(), Some(42), "{form}");
        let mut scratch = [0; 16];
        assert_eq!(
            idp.called_party_number().unwrap().interpret_with(&mut scratch).unwrap().digits(),
            "15550123"
        );
        assert_eq!(codes(&idp), notes, "{form}");
        assert_eq!(idp.encode(&mut [0; 32]).unwrap(), octets, "{form}");
    }
}

#[test]
fn a_segmented_number_asks_to_be_gathered() {
    let octets = hex("300c a20a 04020410 040451551032");
    let number = InitialDpArg::parse(&octets).unwrap().called_party_number().unwrap();
    assert_eq!(number.interpret().unwrap_err().code(), Code::BER_SEGMENTED);
    assert_eq!(number.interpret_with(&mut [0; 5]).unwrap_err().needed(), Some(6));
}

#[test]
fn a_list_of_events_with_a_vendors_value() {
    let octets = hex("3017 a015 300b 800107 810101 a203800102  3006 8001f9 810100");
    let request = cs2::RequestReportBcsmEventArg::parse(&octets).unwrap();
    let events: Vec<BcsmEvent<'_>> = request.bcsm_events().iter().collect();
    assert_eq!((events.len(), request.bcsm_events().len()), (2, 2));
    assert_eq!(
        (events[0].event_type_bcsm(), events[0].monitor_mode()),
        (EventTypeBcsm::O_ANSWER, MonitorMode::NOTIFY_AND_CONTINUE)
    );
    assert!(matches!(events[0].leg_id().unwrap().choice(), LegIdChoice::SendingSideId(leg) if leg == [2]));
    assert_eq!((events[1].event_type_bcsm().value(), events[1].event_type_bcsm().name()), (-7, None));
    assert_eq!(codes(&request), [Code::BER_UNKNOWN_ENUMERATION]);
    assert_eq!(
        format!("{:?}", events[0]),
        "BCSMEvent {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: {sendingSideID: '02'H}}"
    );
}

#[test]
fn a_default_reads_as_its_value_and_tells_whether_it_was_sent() {
    let (absent, sent) = (hex("3003 83011e"), hex("300d a0030a0100 a103800102 83011e"));
    let absent = cs2::RequestReportFacilityEventArg::parse(&absent).unwrap();
    let sent = cs2::RequestReportFacilityEventArg::parse(&sent).unwrap();
    for request in [absent, sent] {
        assert!(request.component_types().iter().eq([cs2::ComponentType::ANY]));
    }
    assert_eq!((absent.has_component_types(), sent.has_component_types()), (false, true));
    assert_eq!(sent.encode(&mut [0; 16]).unwrap(), sent.as_bytes());

    // legorCSID DEFAULT legID : sendingSideID : leg1, two CHOICEs deep.
    let bare = cs3::ContinueWithArgumentArg::parse(&[0x30, 0x00]).unwrap();
    assert_eq!(bare.leg_or_csid().leg_id().unwrap().sending_side_id().unwrap(), [1]);
}

#[test]
fn unknown_members_are_kept_in_place() {
    let octets = hex("300a c10107 80012a 9f7f0109");
    let idp = InitialDpArg::parse(&octets).unwrap();
    assert_eq!(idp.service_key(), Some(42));
    assert!(idp.unknown_members().map(|member| member.tag().to_string()).eq(["[PRIVATE 1]", "[127]"]));
    assert_eq!(codes(&idp), [Code::BER_UNKNOWN_EXTENSION; 2]);
    assert_eq!(idp.encode(&mut [0; 16]).unwrap(), octets);
    // BCSMEvent has no extension marker.
    assert_eq!(
        codes(&BcsmEvent::parse(&hex("3009 800107 810101 c10107")).unwrap()),
        [Code::BER_UNKNOWN_MEMBER]
    );
}

#[test]
fn an_operators_string_may_be_sent_constructed() {
    let octets = hex("300c a005a103810100 a103800102");
    let charging = cs2::SendChargingInformationArg::parse(&octets).unwrap();
    assert_eq!(charging.sci_billing_charging_characteristics(), [0xA1, 0x03, 0x81, 0x01, 0x00]);
    assert_eq!(codes(&charging), [Code::BER_CONSTRUCTED_STRING]);
    assert_eq!(charging.encode(&mut [0; 16]).unwrap(), octets);
}

#[test]
fn two_members_share_a_tag_in_move_call_segments() {
    // legs [2] is mandatory, so a second [2] is extensions.
    let octets =
        hex("3025 800101 a105 3003810102 a20c 300a a003800101 a103800102 a20b 3009 020105 a104 04020102");
    let moved = cs2::MoveCallSegmentsArg::parse(&octets).unwrap();
    assert_eq!(moved.legs().first().unwrap().new_leg().sending_side_id().unwrap(), [2]);
    assert_eq!(moved.extensions().unwrap().first().unwrap().value().tag(), Tag::OCTET_STRING);
    let backwards =
        cs2::MoveCallSegmentsArg::build(|arg| arg.extensions(moved.extensions().unwrap()).rest_from(&moved));
    assert_eq!(backwards.encode(&mut [0; 64]).unwrap(), octets);
}

#[test]
fn embedded_pdv_set_and_bit_string() {
    // relayedComponent [1]: identification [0] { syntax [1] 1.2.3 }, data-value [2].
    let octets = hex("a109 a004 81022a03 820155");
    let pdv = cs2::Component::parse(&octets).unwrap().relayed_component().unwrap();
    assert_eq!(
        (pdv.identification().syntax().unwrap().to_string(), pdv.data_value().to_string()),
        ("1.2.3".into(), "55".into())
    );
    assert_eq!(to_hex(pdv.encode(&mut [0; 16]).unwrap()), "2b09a00481022a03820155");

    assert_eq!(cs2::TraceItem::parse(&hex("3103 800109")).unwrap().scf(), [9]);

    // Ten bits, of which 1 and 9 are set.
    let octets = hex("0303 06 4040");
    let services = cs2::ActivableServices::parse(&octets).unwrap().value();
    assert!(
        services.is_set(cs2::ActivableServices::REVERSE_CHARGING)
            && !services.is_set(2)
            && !services.is_set(99)
    );
    assert_eq!(services.as_bits().unwrap().iter_ones().collect::<Vec<_>>(), [1, 9]);
}

#[test]
fn extensions_tell_their_criticality() {
    let octets = hex("301c 80012a af17 300b 02013b 0a0101 a1030101ff  3008 06022a03 a1020500");
    let idp = InitialDpArg::parse(&octets).unwrap();
    let mut found = Vec::new();
    idp.for_each_extension(|extension| {
        found.push((extension.id(), extension.is_abort(), to_hex(extension.value().as_bytes())))
    });
    assert_eq!(found[0], (Opcode::Local(59), true, "0101ff".into()));
    assert_eq!((found[1].0.to_string(), found[1].1, found.len()), ("1.2.3".into(), false, 2));
    assert_eq!(codes(&idp), [Code::INAP_CRITICAL_EXTENSION]);
}
