//! What each fault is called, where it lies, and how it is answered.

use ss7wire::tcap::{Component, GeneralProblem, Message, MessageType, PAbortCause, TransactionId};
use ss7wire::{Code, Error, Severity};

use super::{encoded, inspected, nested};
use crate::support::hex;

/// A Begin from 01 whose dialogue PDU, at octet 20, is `pdu`.
fn begin_with(pdu: &str) -> String {
    format!("62(48(01) 6B(28(06(00118605010101) A0({pdu}))))")
}

#[test]
fn faults_in_the_transaction_portion() {
    // The cause: 0 unknown type, 2 badly formatted, 3 incorrect. Then the otid that can be read.
    for (text, code, offset, cause, otid) in [
        ("63(48(01))", Code::TCAP_UNKNOWN_MESSAGE, 0, 0, Some(1)),
        ("42(48(01))", Code::TCAP_UNKNOWN_MESSAGE, 0, 0, None),
        ("E2(C7(00000001))", Code::TCAP_ANSI, 0, 0, None),
        ("", Code::BER_TRUNCATED, 0, 2, None),
        ("62", Code::BER_TRUNCATED, 0, 2, None),
        ("62 FF", Code::BER_BAD_LENGTH, 1, 2, None),
        ("62 09 48(01)", Code::BER_OVERRUN, 1, 2, Some(1)),
        ("62 80 48(01)", Code::BER_UNTERMINATED, 1, 2, Some(1)),
        ("62(48(01)) 00", Code::BER_TRAILING_OCTETS, 5, 2, Some(1)),
        ("62(48 04 01)", Code::BER_OVERRUN, 3, 2, None),
        ("62(48(01) 6C 09 A1())", Code::BER_OVERRUN, 6, 2, Some(1)),
        ("62(48(01) 6B 09 28())", Code::BER_OVERRUN, 6, 2, Some(1)),
        ("62(48(01) 4C(00))", Code::BER_NOT_CONSTRUCTED, 5, 2, Some(1)),
        ("62(48(01) 00 00)", Code::BER_BAD_TAG, 5, 2, Some(1)),
        ("67(49(01) 4A())", Code::BER_CONTENT_LENGTH, 5, 2, None),
        ("62()", Code::BER_MISSING_MEMBER, 0, 3, None),
        ("65(48(01))", Code::BER_MISSING_MEMBER, 0, 3, Some(1)),
        ("61()", Code::BER_MISSING_MEMBER, 0, 3, None),
        ("62(48())", Code::BER_WRONG_SIZE, 2, 3, None),
        ("62(48(0102030405))", Code::BER_WRONG_SIZE, 2, 3, None),
        ("62(48(01) 48(02))", Code::BER_DUPLICATE_MEMBER, 5, 3, Some(1)),
        ("62(48(01) 49(02))", Code::TCAP_UNEXPECTED_ELEMENT, 5, 3, Some(1)),
        ("67(49(01) 6C(A2(02(01))))", Code::TCAP_UNEXPECTED_ELEMENT, 5, 3, None),
        ("67(49(01) 4A(01) 6B())", Code::TCAP_UNEXPECTED_ELEMENT, 8, 3, None),
        ("65(49(02) 48(01))", Code::TCAP_ELEMENT_ORDER, 5, 3, Some(1)),
        ("62(48(01) 6C())", Code::TCAP_NO_COMPONENTS, 5, 3, Some(1)),
        ("62(48(01) 6B() 6C())", Code::TCAP_NO_COMPONENTS, 7, 3, Some(1)),
        ("67(49(01) 4A(0080))", Code::BER_OUT_OF_RANGE, 5, 3, None),
    ] {
        let octets = nested(text);
        let fault = Message::parse(&octets).unwrap_err();
        assert_eq!((fault.error().code(), fault.error().offset()), (code, offset), "{text}");
        assert_eq!(fault.p_abort_cause(), Some(PAbortCause::new(cause)), "{text}");
        assert_eq!(fault.otid().map(TransactionId::value), otid, "{text}");
        let answer = otid.map(|otid| vec![0x67, 6, 0x49, 1, otid as u8, 0x4A, 1, cause]);
        assert_eq!(fault.abort().map(encoded), answer, "{text}");
        assert!(inspected(&octets).findings.contains(&fault.into()), "{text}");
    }
}

#[test]
fn limits_are_a_resource_limitation() {
    // 4 + 3 + 4 + 4 + 6 + 4 = 25 octets come before the argument's content.
    let begin = |total: usize| {
        let len = |before: usize| format!("82{:04X}", total - before);
        let mut octets =
            hex(&format!("62{} 480101 6C{} A1{} 020101 020100 04{}", len(4), len(11), len(15), len(25)));
        octets.resize(total, 0);
        octets
    };
    let longest = begin(65_535);
    assert_eq!(
        Message::parse(&longest).unwrap().components().next().unwrap().unwrap().as_bytes().len(),
        65_524
    );
    let deep = hex(&format!("6280 480101 {} {} 0000", "6C80".repeat(32), "0000".repeat(32)));
    for (octets, code) in [(begin(65_536), Code::BER_TOO_LONG), (deep, Code::BER_TOO_DEEP)] {
        let fault = Message::parse(&octets).unwrap_err();
        assert_eq!(
            (fault.error().code(), fault.p_abort_cause()),
            (code, Some(PAbortCause::RESOURCE_LIMITATION))
        );
        assert_eq!(fault.otid().map(TransactionId::value), Some(1));
    }
}

#[test]
fn faults_in_the_dialogue_portion_are_answered_by_a_dialogue_abort() {
    let answer = nested("67(49(01) 6B(28(06(00118605010101) A0(64(80(01))))))");
    for (text, code, offset) in [
        ("62(48(01) 6B())".into(), Code::BER_EMPTY_CHOICE, 5),
        ("62(48(01) 6B(30()))".into(), Code::BER_WRONG_TAG, 7),
        ("62(48(01) 6B(28(06(00118605010101))))".into(), Code::BER_MISSING_MEMBER, 7),
        ("62(48(01) 6B(28(06(00118605010201) A0(61()))))".into(), Code::BER_UNKNOWN_ALTERNATIVE, 20),
        (begin_with("62()"), Code::BER_UNKNOWN_ALTERNATIVE, 20),
        (begin_with("60()"), Code::BER_MISSING_MEMBER, 20),
        (begin_with("60(A1(06(04000101800100)))"), Code::BER_BAD_OID, 24),
        (begin_with("60(A1(06(04000101010081)))"), Code::BER_BAD_OID, 24),
        (begin_with("60(A1(06()))"), Code::BER_BAD_OID, 24),
        (begin_with("60(A1(04(2A)))"), Code::BER_WRONG_TAG, 24),
        (begin_with("60(80(08FF) A1(06(2A)))"), Code::BER_BAD_BIT_STRING, 22),
        (begin_with("60(A1(06(2A)) A2(02(00)))"), Code::TCAP_UNEXPECTED_ELEMENT, 27),
        (begin_with("60(A1(06(2A)) BE(30()))"), Code::BER_WRONG_TAG, 29),
        (begin_with("60(A1(06(2A)) BE(28(06(2A))))"), Code::BER_MISSING_MEMBER, 29),
        (begin_with("61(A1(06(2A)) A2(02(00)))"), Code::BER_MISSING_MEMBER, 20),
        (begin_with("61(A1(06(2A)) A2(02(00)) A3(A3(02(00))))"), Code::BER_UNKNOWN_ALTERNATIVE, 34),
        (begin_with("64()"), Code::BER_MISSING_MEMBER, 20),
    ] {
        let fault = Message::parse(&nested(&text)).unwrap_err();
        assert_eq!((fault.error().code(), fault.error().offset()), (code, offset), "{text}");
        assert_eq!(
            (fault.p_abort_cause(), fault.abort().map(encoded)),
            (None, Some(answer.clone())),
            "{text}"
        );
    }
}

#[test]
fn a_bad_end_names_the_transaction_and_is_not_answered() {
    let fault = Message::parse(&nested("64(49(07) 6C())")).unwrap_err();
    assert_eq!(
        (fault.message_type(), fault.dtid().map(TransactionId::value)),
        (Some(MessageType::END), Some(7))
    );
    assert_eq!(fault.abort(), None);
}

#[test]
fn a_bad_component_is_rejected_and_ends_the_components() {
    // The component starts at octet 7. The problem: 0 unrecognized, 1 mistyped, 2 badly structured.
    for (text, code, offset, problem, invoke_id) in [
        ("A5(02(05))", Code::TCAP_UNKNOWN_COMPONENT, 7, 0, None),
        ("81(05)", Code::TCAP_UNKNOWN_COMPONENT, 7, 0, None),
        ("A1()", Code::BER_MISSING_MEMBER, 7, 1, None),
        ("A1(02(05))", Code::BER_MISSING_MEMBER, 7, 1, Some(5)),
        ("A1(05() 02(00))", Code::BER_WRONG_TAG, 9, 1, None),
        ("A1(02(0080) 02(00))", Code::BER_OUT_OF_RANGE, 9, 1, None),
        ("A1(02(05) 80(FF7F) 02(00))", Code::BER_OUT_OF_RANGE, 12, 1, Some(5)),
        ("A1(02(05) 04(00))", Code::BER_UNKNOWN_ALTERNATIVE, 12, 1, Some(5)),
        ("A1(02(05) 02(010203040506070809))", Code::BER_INTEGER_TOO_LARGE, 12, 1, Some(5)),
        ("A1(02(05) 02(00) 30() 30())", Code::TCAP_UNEXPECTED_ELEMENT, 17, 1, Some(5)),
        ("A2(02(05) 02(00))", Code::BER_WRONG_TAG, 12, 1, Some(5)),
        ("A7(02(05) 30())", Code::BER_MISSING_MEMBER, 12, 1, Some(5)),
        ("A3(02(05))", Code::BER_MISSING_MEMBER, 7, 1, Some(5)),
        ("A4(02(05))", Code::BER_MISSING_MEMBER, 7, 1, Some(5)),
        ("A4(02(05) 84(00))", Code::BER_UNKNOWN_ALTERNATIVE, 12, 1, Some(5)),
        ("A4(05(00) 80(00))", Code::BER_CONTENT_LENGTH, 9, 1, None),
        ("A1(02() 02(00))", Code::BER_CONTENT_LENGTH, 9, 1, None),
        ("A1(02(05) 81(00) 02(00))", Code::BER_CONTENT_LENGTH, 12, 1, Some(5)),
        ("A1(02(05) 22(00))", Code::BER_NOT_PRIMITIVE, 12, 2, Some(5)),
        ("A1(02(05) 06(80))", Code::BER_BAD_OID, 12, 2, Some(5)),
        ("A1(02(05) 02(00) 30 05 00)", Code::BER_OVERRUN, 16, 2, Some(5)),
        ("A1(02(05) 02(00) 30)", Code::BER_TRUNCATED, 15, 2, Some(5)),
        ("A2(02(05) 10(00))", Code::BER_NOT_CONSTRUCTED, 12, 2, Some(5)),
    ] {
        let octets = nested(&format!("62(48(01) 6C({text} A1(02(06) 02(37))))"));
        let message = Message::parse(&octets).unwrap();
        let components: Vec<_> = message.components().past_faults().collect();
        let [Err(fault), Ok(next)] = components[..] else { panic!("{text}: {components:?}") };
        assert_eq!(message.components().collect::<Vec<_>>(), [Err(fault)], "{text}");
        assert_eq!(inspected(&octets).value["components"][1]["invoke_id"], 6, "{text}");
        assert_eq!((fault.error().code(), fault.error().offset()), (code, offset), "{text}");
        assert_eq!((fault.problem(), fault.invoke_id()), (GeneralProblem::new(problem), invoke_id), "{text}");
        let id = invoke_id.map_or("05()".into(), |id| format!("02({id:02X})"));
        let answer = (!text.starts_with("A4")).then(|| nested(&format!("A4({id} 80({problem:02X}))")));
        assert_eq!(fault.reject().map(encoded), answer, "{text}");
        assert_eq!(next.invoke_id(), Some(6));
        assert_eq!(inspected(&octets).codes(Severity::Error), [code.name()], "{text}");
    }
}

#[test]
fn a_length_that_leaves_members_outside_is_badly_structured() {
    for (text, invoke_id) in
        [("A1 00 02(05) 02(00)", None), ("A1 03 02(05) 02(00)", Some(5)), ("A3 03 02(05) 06(2A)", Some(5))]
    {
        let octets = nested(&format!("62(48(01) 6C(A2(02(01)) {text}))"));
        let components: Vec<_> = Message::parse(&octets).unwrap().components().collect();
        let [Ok(_), Err(fault)] = components[..] else { panic!("{text}: {components:?}") };
        assert_eq!(
            (fault.problem(), fault.invoke_id()),
            (GeneralProblem::BADLY_STRUCTURED_COMPONENT, invoke_id),
            "{text}"
        );
    }
}

#[test]
fn a_component_that_overruns_is_the_last() {
    let octets = nested("62(48(01) 6C(A2(02(01)) A1 20 02(05) 02(00)))");
    let components: Vec<_> = Message::parse(&octets).unwrap().components().collect();
    let [Ok(_), Err(fault)] = components[..] else { panic!("{components:?}") };
    assert_eq!((fault.problem(), fault.invoke_id()), (GeneralProblem::BADLY_STRUCTURED_COMPONENT, Some(5)));
    assert_eq!(fault.to_string(), "octet 13: Invoke claims 32 octets, but 6 remain");
}

#[test]
fn a_component_alone_is_exactly_one() {
    assert_eq!(Component::parse(&nested("A2(02(01))")).unwrap().invoke_id(), Some(1));
    assert_eq!(
        Component::parse(&nested("A2(02(01)) 00")).unwrap_err().error().code(),
        Code::BER_TRAILING_OCTETS
    );
    assert_eq!(Component::parse(&[]).unwrap_err().error().code(), Code::BER_TRUNCATED);
}

#[test]
fn both_errors_convert_with_the_question_mark() {
    fn first_fault(text: &str) -> Result<(), Error> {
        for component in Message::parse(&nested(text))?.components() {
            component?;
        }
        Ok(())
    }
    assert_eq!(first_fault("63()").unwrap_err().code(), Code::TCAP_UNKNOWN_MESSAGE);
    assert_eq!(first_fault("64(49(01) 6C(A9()))").unwrap_err().code(), Code::TCAP_UNKNOWN_COMPONENT);
}
