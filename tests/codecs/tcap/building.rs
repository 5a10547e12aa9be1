//! What the builders take, and what they refuse.

use ss7wire::ber::{self, Oid, Tag};
use ss7wire::tcap::build::*;
use ss7wire::tcap::{AbortSource, Message, PAbortCause};
use ss7wire::{Code, Encode};

use super::{context, encoded, example_oid, examples, nested};
use crate::support::hex;

#[track_caller]
fn refusal(builder: impl Encode) -> Code {
    builder.encode(&mut vec![0; 70_000]).unwrap_err().code()
}

#[test]
fn lengths_are_the_shortest() {
    for (content, start) in [
        // The invoke has 6 + 2 + 107 = 115 octets of content, the portion 117, the message 125.
        (107, "62 7D 480400000001 6C 75 A1 73 020101 020100 04 6B"),
        (110, "62 81 80 480400000001 6C 78 A1 76 020101 020100 04 6E"),
        (128, "62 81 95 480400000001 6C 81 8C A1 81 89 020101 020100 04 81 80"),
        (256, "62 82 0118 480400000001 6C 82 010E A1 82 010A 020101 020100 04 82 0100"),
    ] {
        let content = vec![0xEE; content];
        let argument = ber::primitive(Tag::OCTET_STRING, &content[..]);
        assert_eq!(
            encoded(Begin::new(1).component(Invoke::new(1, 0).argument(argument))),
            [hex(start), content].concat()
        );
    }
}

#[test]
fn a_long_context_takes_long_lengths() {
    let arcs = [1; 120];
    let octets = encoded(Begin::new(1).dialogue(DialogueRequest::new(Oid::parse(&arcs).unwrap())));
    // The value of the EXTERNAL has 128 octets, and with the name of its syntax 137.
    let start = hex("62 81 95 480400000001 6B 81 8C 28 81 89 06 07 00118605010101 A0 7E 60 7C A1 7A 06 78");
    assert_eq!(octets, [&start[..], &arcs].concat());
}

#[test]
fn views_stand_for_builders() {
    let octets = hex(examples::CONTINUE);
    let message = Message::parse(&octets).unwrap();
    let copy = Continue::new(message.otid().unwrap(), message.dtid().unwrap())
        .dialogue(message.dialogue())
        .components(message.components().flatten());
    assert_eq!(encoded(copy), octets);

    let octets = hex(examples::USER_ABORT);
    let items = Message::parse(&octets).unwrap().dialogue().unwrap().user_information();
    assert_eq!(
        encoded(Abort::new(9).dialogue(DialogueAbort::new(AbortSource::USER).all_user_information(items))),
        octets
    );
}

#[test]
fn what_is_absent_is_left_out() {
    let nothing =
        End::new(1).dialogue(None::<DialogueAbort>).component(None::<Reject>).components(&[] as &[Reject]);
    assert_eq!(encoded(nothing), nested("64(49(00000001))"));
    assert_eq!(encoded(Invoke::new(1, 55).argument(None::<ber::Element>)), nested("A1(02(01) 02(37))"));
}

#[test]
fn an_abort_has_one_reason() {
    let abort =
        Abort::new(9).dialogue(DialogueAbort::new(AbortSource::USER)).p_abort_cause(PAbortCause::new(4));
    assert_eq!(encoded(abort), hex(examples::P_ABORT));
}

#[test]
fn nothing_is_built_that_parse_would_refuse() {
    assert_eq!(refusal(Unidirectional::new()), Code::TCAP_NO_COMPONENTS);
    assert_eq!(refusal(Abort::new(1).p_abort_cause(PAbortCause::new(128))), Code::BER_OUT_OF_RANGE);
    assert_eq!(refusal(Invoke::new(1, 0).argument([0x30, 5, 0])), Code::BER_OVERRUN);
    assert_eq!(refusal(ReturnResult::new(1).result(0, [5, 0, 5, 0])), Code::BER_TRAILING_OCTETS);
    assert_eq!(refusal(ReturnError::new(1, 0).parameter([0x30])), Code::BER_TRUNCATED);
    assert_eq!(refusal(External::new(example_oid(), ())), Code::BER_TRUNCATED);
    let external = External::new(example_oid(), [5, 0]);
    assert_eq!(refusal(UserSyntax::new((external, external))), Code::TCAP_UNEXPECTED_ELEMENT);
    let tcap_syntax = Oid::parse(&[0x00, 0x11, 0x86, 0x05, 1, 1, 1]).unwrap();
    assert_eq!(refusal(UserSyntax::new(External::new(tcap_syntax, [5, 0]))), Code::BER_UNKNOWN_ALTERNATIVE);
    let many = std::iter::repeat_n(Invoke::new(1, 55), 8192);
    assert_eq!(refusal(End::new(1).components(many)), Code::BER_TOO_LONG);
}

#[test]
fn a_short_buffer_says_what_is_needed() {
    // 3 + 6 + 28 + 3 + 3 + 6 + 3 + 200 octets.
    let argument = ber::primitive(Tag::OCTET_STRING, [0; 200]);
    let begin = Begin::new(1)
        .dialogue(DialogueRequest::new(context()))
        .component(Invoke::new(1, 0).argument(argument));
    for len in 0..252 {
        assert_eq!(begin.encode(&mut vec![0; len]).unwrap_err().needed(), Some(252));
    }
    assert!(begin.encode(&mut [0; 252]).is_ok());
}
