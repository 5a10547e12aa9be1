//! The views, the walk and the peek.

use serde_json::json;
use ss7wire::Severity;
use ss7wire::inspect::{Field, Locator, Value, Visitor};
use ss7wire::tcap::*;

use super::{context, example_oid, examples, inspected, nested};
use crate::support::hex;

#[test]
fn begin_down_to_its_argument() {
    let octets = hex(examples::BEGIN);
    let message = Message::parse(&octets).unwrap();
    assert_eq!(
        (message.message_type(), message.otid(), message.dtid()),
        (MessageType::BEGIN, Some(1.into()), None)
    );
    assert_eq!(message.application_context(), Some(context()));
    let dialogue = message.dialogue().unwrap();
    assert_eq!((dialogue.dialogue_type(), dialogue.as_bytes()), (DialogueType::Request, &octets[8..40]));
    assert_eq!(dialogue.protocol_version().unwrap().iter().collect::<Vec<_>>(), [true]);
    assert_eq!((dialogue.result(), dialogue.diagnostic(), dialogue.abort_source()), (None, None, None));
    let [Ok(Component::Invoke(invoke))] = message.components().collect::<Vec<_>>()[..] else {
        panic!("{message:?}")
    };
    assert_eq!((invoke.invoke_id(), invoke.linked_id(), invoke.opcode()), (1, None, Opcode::Local(0)));
    assert_eq!((invoke.offset(), invoke.as_bytes()), (42, &octets[42..]));
    assert_eq!(
        invoke.argument().map(|argument| (argument.offset(), argument.as_bytes())),
        Some((50, &octets[50..]))
    );
}

#[test]
fn continue_and_its_components() {
    let octets = hex(examples::CONTINUE);
    let message = Message::parse(&octets).unwrap();
    assert_eq!(message.otid().unwrap().as_bytes(), [0x12, 0x34]);
    assert_eq!((message.dtid().unwrap().value(), message.application_context()), (0x56, Some(context())));
    let dialogue = message.dialogue().unwrap();
    assert_eq!((dialogue.result(), dialogue.protocol_version()), (Some(AssociateResult::ACCEPTED), None));
    assert_eq!(dialogue.diagnostic(), Some(Diagnostic::User(UserDiagnostic::NULL)));
    let components: Vec<_> = message.components().map(Result::unwrap).collect();
    let [
        Component::Invoke(invoke),
        Component::ReturnResult(part),
        Component::ReturnResult(last),
        Component::ReturnError(error),
    ] = components[..]
    else {
        panic!("{components:?}")
    };
    assert_eq!(
        (invoke.invoke_id(), invoke.linked_id(), invoke.opcode()),
        (-128, Some(127), example_oid().into())
    );
    assert_eq!(
        (part.is_last(), part.opcode(), part.result().unwrap().content()),
        (false, Some(48.into()), &[5][..])
    );
    assert_eq!((last.is_last(), last.invoke_id(), last.opcode(), last.result()), (true, 2, None, None));
    assert_eq!((error.error_code(), error.parameter().unwrap().offset()), (200.into(), octets.len() - 5));
}

#[test]
fn rejects() {
    let octets = hex(examples::END);
    let read: Vec<_> = Message::parse(&octets)
        .unwrap()
        .components()
        .map(|component| match component {
            Ok(Component::Reject(reject)) => (reject.invoke_id(), reject.problem()),
            other => panic!("{other:?}"),
        })
        .collect();
    let expected = [
        (None, Problem::General(GeneralProblem::new(2))),
        (Some(1), Problem::Invoke(InvokeProblem::new(7))),
        (Some(2), Problem::ReturnResult(ReturnResultProblem::new(2))),
        (Some(-1), Problem::ReturnError(ReturnErrorProblem::new(4))),
    ];
    assert_eq!(read, expected);
}

#[test]
fn aborts() {
    let octets = [examples::P_ABORT, examples::USER_ABORT, examples::USER_SYNTAX].map(hex);
    let [provider, user, own] = octets.each_ref().map(|octets| Message::parse(octets).unwrap());
    assert_eq!((provider.p_abort_cause(), provider.dialogue()), (Some(PAbortCause::new(4)), None));

    let abort = user.dialogue().unwrap();
    assert_eq!((abort.abort_source(), abort.protocol_version()), (Some(AbortSource::USER), None));
    let [element, text, bits] = abort.user_information().collect::<Vec<_>>()[..] else { panic!("{abort:?}") };
    assert_eq!((element.direct_reference(), element.indirect_reference()), (Some(example_oid()), None));
    assert!(matches!(element.value(), ExternalValue::Element(value) if value.as_bytes() == [0x0A, 1, 2]));
    assert_eq!(
        (text.indirect_reference(), text.descriptor().unwrap().as_slice()),
        (Some(5), Some(&b"hi"[..]))
    );
    assert!(matches!(text.value(), ExternalValue::Octets(value) if value == [0xCA, 0xFE]));
    assert!(matches!(bits.value(), ExternalValue::Bits(value) if value.len() == 10));

    let own = own.dialogue().unwrap();
    assert_eq!((own.dialogue_type(), own.application_context()), (DialogueType::UserSyntax, None));
    assert_eq!(own.external().direct_reference(), Some(example_oid()));
}

#[test]
fn every_legal_form_reads_the_same() {
    let octets = hex("
        62 80  68 80 04 02 00 00 04 02 00 01 00 00       # an id in two segments
           6B 80 28 80 06 81 07 00 11 86 05 01 01 01 A0 80 60 80
              A0 04 03 02 07 80                          # a version in one segment
              A1 80 06 07 04 00 01 01 01 00 00 00 00  00 00 00 00 00 00 00 00
           6C 80 A1 83 00 00 0C 02 01 01 02 81 01 00 30 03 80 01 2A 00 00
        00 00");
    let (walk, message) = (inspected(&octets), Message::parse(&octets).unwrap());
    assert_eq!(walk.value, inspected(&hex(examples::BEGIN)).value);
    assert_eq!((walk.codes(Severity::Warning).len(), walk.findings.len()), (0, 13));
    assert_eq!(
        walk.codes(Severity::Note).iter().filter(|code| **code == "tcap-constructed-string").count(),
        2
    );
    assert_eq!((message.otid(), message.application_context()), (Some(1.into()), Some(context())));
    assert_eq!(message.dialogue().unwrap().application_context(), Some(context()));
    assert_eq!(
        message.components().map(|component| component.unwrap().invoke_id()).collect::<Vec<_>>(),
        [Some(1)]
    );
}

#[test]
fn the_quick_and_the_full_walk_of_a_dialogue_give_the_same_fields() {
    struct Fields(Vec<(&'static str, std::ops::Range<usize>, bool, String)>);

    impl Visitor for Fields {
        fn value(&mut self, field: Field, value: Value<'_>) {
            self.0.push((field.name(), field.span(), field.is_framing(), value.to_string()));
        }
    }

    for pdu in ["60(80(0780) A1(06(04000101010000)))", "61(A1(06(2A03)) A2(02(01)) A3(A2(02(02))))"] {
        let external = format!("28(06(00118605010101) A0({pdu}))");
        // An element after the EXTERNAL is an error, but moves no field.
        let [quick, full] = ["", "05()"].map(|extra| {
            let mut fields = Fields(Vec::new());
            inspect(&nested(&format!("62(48(01) 6B({external} {extra}))")), &mut fields);
            fields.0
        });
        assert_eq!(quick, full);
        assert!(quick.len() >= 6, "{quick:?}");
    }
}

#[test]
fn warnings() {
    let request = "6B(28(06(00118605010101) A0(60(A1(06(2A03))))))";
    for (text, code, offset) in [
        (&*format!("64(49(01) {request})"), "tcap-unexpected-dialogue", 20),
        ("62(48(01) 6B(28(06(883701) A0(0500))))", "tcap-unexpected-dialogue", 7),
        ("62(48(01) 6B(28(06(00118605010101) A0(60(80(0640) A1(06(2A03)))))))", "tcap-protocol-version", 22),
        ("67(49(01) 4A(05))", "spare-code", 5),
        ("64(49(01) 6C(A4(02(01) 81(08))))", "spare-code", 12),
        ("64(49(01) 6C(A1(02(0001) 02(00))))", "ber-padded-integer", 9),
        ("64(49(01) 6C(A2(02(01) 30(02(37)))))", "tcap-empty-result", 12),
    ] {
        let (octets, mut found) = (nested(text), Vec::new());
        let message = Message::parse(&octets).unwrap();
        message.check(|finding| found.push((finding.severity(), finding.code().name(), finding.offset())));
        assert_eq!(found, [(Severity::Warning, code, offset)], "{text}");
        assert!(message.components().all(|component| component.is_ok()), "{text}");
    }
}

#[test]
fn a_cut_message_shows_what_is_there_and_one_fault() {
    let octets = hex(examples::BEGIN);
    for len in 0..octets.len() {
        assert_eq!(inspected(&octets[..len]).findings.len(), 1, "cut to {len}");
    }
    let walk = inspected(&octets[..53]);
    assert_eq!(walk.findings[0].to_string(), "Begin claims 53 octets, but 51 remain");
    assert_eq!(
        walk.value["components"],
        json!([{"type": "invoke", "invoke_id": 1, "opcode": 0, "argument": "300380"}])
    );
}

#[test]
fn every_fault_is_reported_with_its_path() {
    let octets = nested("65(48(0102030405) 6C(A1(02(01)) A9() A3(02(0100) 02(01))))");
    let mut found = Vec::new();
    inspect(&octets, &mut Locator::new(|finding, path| found.push(format!("{path}: {finding}"))));
    let expected = [
        "Continue: otid has a size of 5, beyond its bound of 4",
        "Continue > Invoke: the mandatory member opcode is missing",
        "Continue > Component: 0xA9 is not a component type",
        "Continue > ReturnError: invoke id is 256, beyond its bound of 127",
        "Continue: the mandatory member dtid is missing",
    ];
    assert_eq!(found, expected);
}

#[test]
fn peek_reads_as_far_as_the_octets_go() {
    let octets = hex(examples::CONTINUE);
    for len in 0..=octets.len() {
        let seen = peek(&octets[..len]);
        assert_eq!(seen.message_type(), (len >= 1).then_some(MessageType::CONTINUE));
        assert_eq!(seen.otid().map(TransactionId::value), (len >= 6).then_some(0x1234));
        assert_eq!(seen.dtid().map(TransactionId::value), (len >= 9).then_some(0x56));
        assert_eq!(seen.application_context(), (len >= 37).then(context), "cut to {len}");
    }
}

#[test]
fn transaction_ids_keep_their_length() {
    let (short, long) = (TransactionId::parse(&[1]).unwrap(), TransactionId::new(1));
    assert_ne!(short, long);
    assert_eq!((short.to_string(), long.to_string()), ("01".into(), "00000001".into()));
    assert!(TransactionId::parse(&[]).is_err() && TransactionId::parse(&[0; 5]).is_err());
}

#[test]
fn debug_shows_fields() {
    let expected = "Abort { dtid: '00000009'H, p_abort_cause: resource_limitation }";
    assert_eq!(format!("{:?}", Message::parse(&hex(examples::P_ABORT)).unwrap()), expected);
}
