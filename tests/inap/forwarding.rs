//! What was not touched goes out as it came: through a view, and through `rest_from`.

use arbitrary::Unstructured;
use ss7wire::ber::{Element, Tag};
use ss7wire::inap::cs2::{self, EventTypeBcsm, InitialDpArg};
use ss7wire::inap::{View, cs3};
use ss7wire::tcap::build::Invoke;
use ss7wire::{Code, Encode};

use crate::building::{assert_encodes, refusal};
use crate::properties::noise;
use crate::support::{hex, to_hex};

/// `element` in another legal form: each length short, padded or indefinite, as `dice` say.
fn loosened(element: Element<'_>, vendors: bool, dice: &mut impl Iterator<Item = u8>) -> Vec<u8> {
    let octets = element.as_bytes();
    let tag_len = if octets[0] & 0x1F == 0x1F { 2 } else { 1 };
    let mut content = element.content().to_vec();
    if element.is_constructed() {
        content.clear();
        for child in element.children() {
            if vendors && dice.next().unwrap() < 24 {
                content.extend([0xC1, 1, dice.next().unwrap()]);
            }
            content.extend(loosened(child.unwrap(), false, dice));
        }
    }
    let [high, low] = u16::try_from(content.len()).unwrap().to_be_bytes();
    let (length, end): (&[u8], &[u8]) = match dice.next().unwrap() {
        ..64 if element.is_constructed() => (&[0x80], &[0, 0]),
        96.. if content.len() < 0x80 => (&[low], &[]),
        _ => (&[0x82, high, low], &[]),
    };
    [&octets[..tag_len], length, &content, end].concat()
}

/// Seeded InitialDPArgs of CS-3 that CS-2 can read, half of them in looser forms and with vendors' members.
fn cs3_initial_dps() -> Vec<Vec<u8>> {
    let make = |seed| {
        let (noise, mut buffer) = (noise(seed, 2048), vec![0; 65_535]);
        let octets = cs3::InitialDpArg::TYPE.generate(&mut Unstructured::new(&noise), &mut buffer).unwrap();
        let loose = loosened(Element::parse(octets).unwrap(), true, &mut noise.iter().copied().cycle());
        if seed % 2 == 0 { octets.to_vec() } else { loose }
    };
    let all: Vec<_> = (0..1500).map(make).filter(|octets| InitialDpArg::parse(octets).is_ok()).collect();
    let with_unknown = |octets: &&Vec<u8>| InitialDpArg::parse(octets).unwrap().unknown_members().count() > 0;
    assert!(all.len() >= 1000 && all.iter().filter(with_unknown).count() >= 500, "{}", all.len());
    assert!(all.iter().filter(|octets| octets[1] == 0x80).count() >= 50);
    all
}

/// The members of `value`, which is written into a buffer of just the size that it asks for.
fn members(value: impl Encode) -> Vec<(Tag, String)> {
    let mut buffer = vec![0; value.encoded_len().unwrap()];
    let record = Element::parse(value.encode(&mut buffer).unwrap()).unwrap();
    record.children().map(Result::unwrap).map(|member| (member.tag(), to_hex(member.as_bytes()))).collect()
}

#[test]
fn a_cs2_proxy_changes_no_octet_of_cs3() {
    for octets in cs3_initial_dps() {
        let idp = InitialDpArg::parse(&octets).unwrap();
        assert_eq!(idp.encode_to_vec().unwrap(), octets);
        assert!(Invoke::of(1, idp).to_vec().unwrap().ends_with(&octets));
        assert_eq!(members(InitialDpArg::build(|new| new.rest_from(&idp))), members(&octets));
    }
}

#[test]
fn an_edit_changes_only_its_members_in_any_order() {
    let (key, calling, event) = (Tag::context(0), Tag::context(3), Tag::context(28));
    for octets in cs3_initial_dps() {
        let idp = InitialDpArg::parse(&octets).unwrap();
        let last = members(InitialDpArg::build(|new| {
            new.service_key(7).without("callingPartyNumber").event_type_bcsm(3.into()).rest_from(&idp)
        }));
        let first = members(InitialDpArg::build(|new| {
            new.rest_from(&idp).event_type_bcsm(3.into()).calling_party_number(None::<&[u8]>).service_key(7)
        }));
        assert_eq!(first, last);

        // A member that was there keeps its place. One that was not is taken out again, to compare.
        let (mut expected, mut edited) = (members(&octets), last);
        expected.retain(|(tag, _)| *tag != calling);
        for (tag, written) in [(key, "800107"), (event, "9c0103")] {
            match expected.iter_mut().find(|(other, _)| *other == tag) {
                Some(member) => member.1 = written.into(),
                None => drop(edited.remove(edited.iter().position(|one| one.1 == written).unwrap())),
            }
        }
        assert_eq!(edited, expected, "{}", to_hex(&octets));
    }
}

#[test]
fn an_added_member_is_in_order_for_cs3_too() {
    for octets in cs3_initial_dps() {
        let idp = InitialDpArg::parse(&octets).unwrap();
        let edited = InitialDpArg::build(|new| new.rest_from(&idp).service_key(7).event_type_bcsm(3.into()));
        let edited = edited.to_vec().unwrap();
        let is_in_order = |found: ss7wire::Finding| assert_ne!(found.code(), Code::BER_MEMBER_ORDER);
        cs3::InitialDpArg::parse(&edited).unwrap().check(is_in_order);
    }
}

#[test]
fn what_looks_like_a_segment_stays_constructed() {
    // In CS-2 [35] is a string for the operator to define. In CS-3 it is a CHOICE.
    let sent = "3009 80012a bf2303 040161";
    let octets = hex(sent);
    let idp = InitialDpArg::parse(&octets).unwrap();
    assert_encodes(idp, sent);
    assert_encodes(InitialDpArg::build(|new| new.rest_from(&idp)), sent);
    assert_encodes(
        InitialDpArg::build(|new| new.service_key(42).usi_service_indicator(idp.usi_service_indicator())),
        sent,
    );
}

#[test]
fn a_default_that_was_sent_stays_unless_it_is_set() {
    // timerID [0] tssf, which is its DEFAULT; timervalue [1].
    let octets = hex("3006 800100 81011e");
    let reset = cs2::ResetTimerArg::parse(&octets).unwrap();
    assert_encodes(reset, "3006 800100 81011e");
    assert_encodes(
        cs2::ResetTimerArg::build(|new| new.rest_from(&reset).timer_value(9)),
        "3006 800100 810109",
    );
    assert_encodes(cs2::ResetTimerArg::build(|new| new.rest_from(&reset).timer_id(0.into())), "3003 81011e");
}

#[test]
fn a_view_changes_only_its_tag() {
    // miscCallInfo [11], of indefinite length. It is [4] in EventReportBCSMArg, and a SEQUENCE alone.
    let octets = hex("3007 ab80 800100 0000");
    let info = InitialDpArg::parse(&octets).unwrap().misc_call_info().unwrap();
    assert_encodes(info, "3080 800100 0000");
    let octets = hex("3007 ab80 800101 0000");
    let info = InitialDpArg::parse(&octets).unwrap().misc_call_info();
    let report = cs2::EventReportBcsmArg::build(|new| {
        new.event_type_bcsm(EventTypeBcsm::O_ANSWER).misc_call_info(info)
    });
    assert_encodes(report, "300a 800107 a480 800101 0000");
}

#[test]
fn members_are_dropped_and_taken_from_several_values() {
    let (one, other) = (hex("3009 c10107 80012a 85010a"), hex("3009 800109 9c0102 c20108"));
    let (one, other) = (InitialDpArg::parse(&one).unwrap(), InitialDpArg::parse(&other).unwrap());
    assert_encodes(
        InitialDpArg::build(|new| new.rest_from(&one).without("service_key")),
        "3006 c10107 85010a",
    );
    assert_encodes(
        InitialDpArg::build(|new| new.rest_from(&one).rest_from(&other).without_unknown_members()),
        "3009 80012a 85010a 9c0102",
    );
    assert_eq!(
        refusal(InitialDpArg::build(|new| new.rest_from(&one).without("serviceKy"))),
        (Code::INAP_NO_SUCH_MEMBER, "serviceKy")
    );
    let octets = hex("3003 81011e");
    let reset = cs2::ResetTimerArg::parse(&octets).unwrap();
    assert_eq!(
        refusal(cs2::ResetTimerArg::build(|new| new.without("timervalue").rest_from(&reset))),
        (Code::BER_MISSING_MEMBER, "timervalue")
    );
}

#[test]
fn a_shorter_value_needs_no_room_for_what_it_replaces() {
    let octets = hex("300b 80012a 8206041051551032");
    let idp = InitialDpArg::parse(&octets).unwrap();
    let mut buffer = [0xAA; 16];
    InitialDpArg::build(|new| new.rest_from(&idp).without("calledPartyNumber")).encode(&mut buffer).unwrap();
    assert_eq!(to_hex(&buffer), format!("300380012a{}", "aa".repeat(11)));
}
