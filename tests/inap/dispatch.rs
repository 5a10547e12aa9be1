//! From TCAP components to operations, and INAP's rules for them.

use ss7wire::ber::Oid;
use ss7wire::inap::cs2::{Argument, ErrorParameter, OperationResult};
use ss7wire::inap::{Dialect, cs2, cs3};
use ss7wire::inspect::Findings;
use ss7wire::tcap::{Component, Message};
use ss7wire::{Code, Severity};

use crate::support::{Gathered, hex};

/// An End with these components.
fn end(components: &str) -> Vec<u8> {
    let len = hex(components).len();
    hex(&format!("64{:02x} 490101 6c{len:02x} {components}", len + 5))
}

#[test]
fn each_kind_of_component_gives_its_value() {
    let octets = end("
        a10b 020101 020100 300380012a     # initialDP
        a106 020102 02011f                # continue
        a107 020103 020203e7              # 999
        a20d 020104 3008 020130 8003002143  # promptAndCollectUserInformation's digitsResponse
        a309 020105 02010b 0a0103         # systemFailure");
    let components: Vec<_> = Message::parse(&octets).unwrap().components().map(Result::unwrap).collect();
    assert!(
        matches!(Argument::of(&components[0]), Ok(Some(Argument::InitialDp(idp))) if idp.service_key() == Some(42))
    );
    assert_eq!(Argument::of(&components[1]), Ok(Some(Argument::Continue)));
    assert_eq!((Argument::of(&components[2]), Argument::of(&components[3])), (Ok(None), Ok(None)));
    let Ok(Some(OperationResult::PromptAndCollectUserInformation(result))) =
        OperationResult::of(&components[3])
    else {
        panic!()
    };
    assert_eq!(result.digits_response().unwrap().interpret().unwrap().digits().unwrap(), "1234");
    let failure = cs2::UnavailableNetworkResource::RESOURCE_STATUS_FAILURE;
    assert_eq!(ErrorParameter::of(&components[4]), Ok(Some(ErrorParameter::SystemFailure(failure))));
}

#[test]
fn an_arguments_error_counts_from_the_start_of_the_message() {
    for (component, code, offset) in [
        ("a10b 020101 020100 30038001ff", Code::BER_OUT_OF_RANGE, 17),
        ("a106 020101 020100", Code::INAP_MISSING_VALUE, 7),
    ] {
        let octets = end(component);
        let component = Message::parse(&octets).unwrap().components().next().unwrap().unwrap();
        let error = Argument::of(&component).unwrap_err();
        assert_eq!((error.code(), error.offset()), (code, offset));
        let walk = Gathered::from(|visitor| Dialect::Cs2.inspect(&octets, visitor));
        assert!(walk.findings.iter().map(|finding| (finding.code(), finding.offset())).eq([(code, offset)]));
    }
}

#[test]
fn what_the_dialect_does_not_expect_is_kept_with_a_warning() {
    for (component, code, kept) in [
        ("a109 020101 020203e7 0500", "inap-unknown-operation", "argument"),
        ("a109 020101 06022a03 0500", "inap-unknown-operation", "argument"),
        ("a108 020101 02011f 0500", "inap-unexpected-value", "argument"),
        ("a308 020101 020163 0500", "inap-unknown-error", "parameter"),
        ("a20a 020101 3005 020114 0500", "inap-result-not-allowed", "result"),
    ] {
        let walk = Gathered::from(|visitor| Dialect::Cs2.inspect(&end(component), visitor));
        assert_eq!(walk.codes(Severity::Note), [code], "{component}");
        assert_eq!(walk.value["components"][0][kept], "0500", "{component}");
    }
}

#[test]
fn an_answer_is_held_to_the_operation_invoked() {
    use cs2::operation::{ACTIVITY_TEST, CONNECT, INITIAL_DP};
    let (missing_customer_record, empty_result) = ("a306 020101 020106", "a203 020101");
    for (answer, invoked, expected) in [
        (missing_customer_record, INITIAL_DP, None),
        (missing_customer_record, CONNECT, Some(Code::INAP_ERROR_NOT_ALLOWED)),
        (empty_result, ACTIVITY_TEST, None),
        (empty_result, CONNECT, Some(Code::INAP_RESULT_NOT_ALLOWED)),
    ] {
        let octets = hex(answer);
        let finding =
            Dialect::Cs2.operation(invoked).unwrap().check_answer(&Component::parse(&octets).unwrap());
        assert_eq!(finding.map(|finding| finding.code()), expected);
        let mut codes = Vec::new();
        Dialect::Cs2.inspect_answer(
            &end(answer),
            &|id| (id == 1).then_some(invoked),
            &mut Findings(|finding: ss7wire::Finding| codes.push(finding.code())),
        );
        assert_eq!(codes, expected.as_slice());
    }
}

#[test]
fn an_invoke_beside_an_error_is_not_what_it_answers() {
    // Each side numbers its own invokes: this error is to the peer's invoke 1, not to this releaseCall.
    let octets = end("a10a 020101 020116 04028090  a306 020101 020106");
    assert_eq!(Gathered::from(|visitor| Dialect::Cs2.inspect(&octets, visitor)).findings, []);
}

#[test]
fn a_stack_can_ask_any_component_for_its_extensions() {
    let octets = hex("a117 020101 020100 300f af0d 300b 02013b 0a0101 a1030101ff");
    let mut aborts = Vec::new();
    Dialect::Cs3
        .for_each_extension(&Component::parse(&octets).unwrap(), |found| {
            aborts.push((found.id().local(), found.is_abort()))
        })
        .unwrap();
    assert_eq!(aborts, [(Some(59), true)]);
}

#[test]
fn the_context_picks_the_dialect() {
    for (context, dialect) in [
        ("0.0.17.1218.0.3.0", Some(Dialect::Cs2)),
        ("0.4.0.1.1.1.0.0", Some(Dialect::Cs2)),
        ("0.4.0.1.1.20.3.4", Some(Dialect::Cs2)),
        ("1.2.826.0.1249.51.1.1.1.0.1", Some(Dialect::Cs2)),
        ("0.0.17.1238.3.4", Some(Dialect::Cs3)),
        ("0.4.0.1.1.30.3.4", Some(Dialect::EtsiCs3)),
        ("0.4.0.0.1.0.50.1", Some(Dialect::Camel2)),
        ("0.4.0.1.1", None),
    ] {
        assert_eq!(
            Dialect::from_context(Oid::from_dotted(context, &mut [0; 16]).unwrap()),
            dialect,
            "{context}"
        );
    }
    assert_eq!(cs2::context::CS2_SSF_SCF_GENERIC_AC.to_string(), "0.0.17.1228.2.3.4");
    assert_eq!(Dialect::Cs3.error(cs3::error::EXECUTION_ERROR).unwrap().name(), "requestedInfoError");
}
