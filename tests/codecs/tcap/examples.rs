//! Messages worked out from Q.773, each with its builder and its JSON value.

use serde_json::{Value as Json, json};
use ss7wire::Code;
use ss7wire::ber::bitvec::prelude::{BitSlice, Msb0};
use ss7wire::ber::{self, Tag};
use ss7wire::tcap::build::*;
use ss7wire::tcap::{
    AbortSource, GeneralProblem, InvokeProblem, Message, PAbortCause, ProviderDiagnostic, ReturnErrorProblem,
    ReturnResultProblem, TransactionId, UserDiagnostic,
};

use super::{composed, context, encoded, example_oid, inspected};
use crate::support::hex;

pub const BEGIN: &str = "
    62 35                                # 6 + 32 + 15
       48 04 00 00 00 01                 # otid
       6B 1E 28 1C                       # dialogue portion, EXTERNAL: 9 + 19
          06 07 00 11 86 05 01 01 01     # 0.0.17.773.1.1.1, with 773 = 6 × 128 + 5
          A0 11 60 0F                    # request: 4 + 11
             80 02 07 80                 # version 1: one bit, seven unused
             A1 09 06 07 04 00 01 01 01 00 00
       6C 0D A1 0B 02 01 01 02 01 00     # invoke 1, operation 0
          30 03 80 01 2A";

pub const CONTINUE: &str = "
    65 5E                                # 4 + 3 + 40 + 47
       48 02 12 34  49 01 56
       6B 26 28 24 06 07 00 11 86 05 01 01 01
          A0 19 61 17                    # response: 11 + 5 + 7
             A1 09 06 07 04 00 01 01 01 00 00
             A2 03 02 01 00              # accepted
             A3 05 A1 03 02 01 00        # user, null
       6C 2D                             # 13 + 13 + 5 + 14
          A1 0B 02 01 80 80 01 7F 06 03 88 37 01       # invoke -128, linked to 127, global code
          A7 0B 02 01 02 30 06 02 01 30 04 01 05       # result, not last, of operation 48
          A2 03 02 01 02                               # last result, empty
          A3 0C 02 01 03 02 02 00 C8 30 03 0A 01 01    # error 200, which needs a sign octet";

pub const END: &str = "
    64 26 49 03 0A 0B 0C
       6C 1F                             # 7 + 3 × 8
          A4 05 05 00 80 01 02           # no id: general, badly structured
          A4 06 02 01 01 81 01 07        # invoke: unexpected linked operation
          A4 06 02 01 02 82 01 02        # result: mistyped
          A4 06 02 01 FF 83 01 04        # id -1; error: mistyped parameter";

pub const UNIDIRECTIONAL: &str = "
    61 26
       6B 1A 28 18 06 07 00 11 86 05 01 02 01          # 0.0.17.773.1.2.1
          A0 0D 60 0B A1 09 06 07 04 00 01 01 01 00 00
       6C 08 A1 06 02 01 00 02 01 37";

pub const P_ABORT: &str = "67 09 49 04 00 00 00 09 4A 01 04";

pub const REFUSAL: &str = "
    67 32 49 04 00 00 00 09
       6B 2A 28 28 06 07 00 11 86 05 01 01 01
          A0 1D 61 1B 80 02 07 80 A1 09 06 07 04 00 01 01 01 00 00
             A2 03 02 01 01              # rejected for good
             A3 05 A2 03 02 01 02        # provider: no common dialogue portion";

pub const USER_ABORT: &str = "
    67 3F 49 04 00 00 00 09
       6B 37 28 35 06 07 00 11 86 05 01 01 01
          A0 2A 64 28 80 01 00           # abort by the user
             BE 23                       # 12 + 13 + 10
                28 0A 06 03 88 37 01 A0 03 0A 01 02
                28 0B 02 01 05 07 02 68 69 81 02 CA FE # context 5, descriptor hi, octets
                28 08 02 01 06 82 03 06 A5 C0          # ten bits, so six unused";

pub const USER_SYNTAX: &str = "67 13 49 04 00 00 00 09 6B 0B 28 09 06 03 88 37 01 A0 02 05 00";

pub const ALL: [&str; 8] = [BEGIN, CONTINUE, END, UNIDIRECTIONAL, P_ABORT, REFUSAL, USER_ABORT, USER_SYNTAX];

/// The builder and the JSON both give the octets, and the octets give the JSON with no finding.
#[track_caller]
/// Only one example has any: two of its EXTERNALs have an indirect reference for their direct one.
pub fn due_findings(octets: &[u8]) -> Vec<Code> {
    let count = if octets == hex(USER_ABORT) { 2 } else { 0 };
    [Code::TCAP_NO_DIRECT_REFERENCE, Code::TCAP_INDIRECT_REFERENCE].repeat(count)
}

fn agree(octets: &str, builder: impl ss7wire::Encode, value: Json) {
    let octets = hex(octets);
    assert_eq!(encoded(builder), octets);
    assert_eq!(encoded(Message::parse(&octets).unwrap()), octets);
    let walk = inspected(&octets);
    assert_eq!(walk.value.to_string(), value.to_string());
    assert_eq!(walk.findings.iter().map(|finding| finding.code()).collect::<Vec<_>>(), due_findings(&octets));
    assert_eq!(composed(&value).unwrap(), octets);
}

fn id(octets: &[u8]) -> TransactionId {
    TransactionId::parse(octets).unwrap()
}

#[test]
fn begin() {
    let argument = ber::constructed(Tag::SEQUENCE, ber::integer(Tag::context(0), 42));
    let builder = Begin::new(1)
        .dialogue(DialogueRequest::new(context()).protocol_version())
        .component(Invoke::new(1, 0).argument(argument));
    let value = json!({"type": "begin", "otid": "00000001",
        "dialogue": {"type": "request", "protocol_version": "1", "application_context": "0.4.0.1.1.1.0.0"},
        "components": [{"type": "invoke", "invoke_id": 1, "opcode": 0, "argument": "300380012A"}]});
    agree(BEGIN, builder, value);
}

#[test]
fn continue_with_invoke_results_and_error() {
    let builder = Continue::new(id(&[0x12, 0x34]), id(&[0x56]))
        .dialogue(DialogueResponse::accept(context()))
        .component(Invoke::new(-128, example_oid()).linked_id(127))
        .component(ReturnResult::new(2).result(48, [4, 1, 5]).not_last())
        .component(ReturnResult::new(2))
        .component(ReturnError::new(3, 200).parameter([0x30, 3, 0x0A, 1, 1]));
    let value = json!({"type": "continue", "otid": "1234", "dtid": "56",
        "dialogue": {"type": "response", "application_context": "0.4.0.1.1.1.0.0", "result": "accepted",
            "diagnostic": {"user": "null"}},
        "components": [
            {"type": "invoke", "invoke_id": -128, "linked_id": 127, "opcode": "2.999.1"},
            {"type": "return_result_not_last", "invoke_id": 2, "opcode": 48, "result": "040105"},
            {"type": "return_result_last", "invoke_id": 2},
            {"type": "return_error", "invoke_id": 3, "error_code": 200, "parameter": "30030A0101"}]});
    agree(CONTINUE, builder, value);
}

#[test]
fn end_with_every_kind_of_reject() {
    let rejects = [
        Reject::new(None, GeneralProblem::BADLY_STRUCTURED_COMPONENT),
        Reject::new(1, InvokeProblem::UNEXPECTED_LINKED_OPERATION),
        Reject::new(2, ReturnResultProblem::MISTYPED_RESULT),
        Reject::new(-1, ReturnErrorProblem::MISTYPED_PARAMETER),
    ];
    let value = json!({"type": "end", "dtid": "0A0B0C", "components": [
        {"type": "reject", "invoke_id": null, "problem": {"general": "badly_structured_component"}},
        {"type": "reject", "invoke_id": 1, "problem": {"invoke": "unexpected_linked_operation"}},
        {"type": "reject", "invoke_id": 2, "problem": {"return_result": "mistyped_result"}},
        {"type": "reject", "invoke_id": -1, "problem": {"return_error": "mistyped_parameter"}}]});
    agree(END, End::new(id(&[10, 11, 12])).components(rejects), value);
}

#[test]
fn unidirectional() {
    let builder = Unidirectional::new()
        .dialogue(DialogueRequest::unidirectional(context()))
        .component(Invoke::new(0, 55));
    let value = json!({"type": "unidirectional",
        "dialogue": {"type": "unidirectional", "application_context": "0.4.0.1.1.1.0.0"},
        "components": [{"type": "invoke", "invoke_id": 0, "opcode": 55}]});
    agree(UNIDIRECTIONAL, builder, value);
}

#[test]
fn abort_with_a_cause_or_no_reason() {
    let value = json!({"type": "abort", "dtid": "00000009", "p_abort_cause": "resource_limitation"});
    agree(P_ABORT, Abort::new(9).p_abort_cause(PAbortCause::RESOURCE_LIMITATION), value);
    agree("67 03 49 01 09", Abort::new(id(&[9])), json!({"type": "abort", "dtid": "09"}));
}

#[test]
fn abort_that_refuses_the_dialogue() {
    let response = DialogueResponse::reject(context(), ProviderDiagnostic::NO_COMMON_DIALOGUE_PORTION);
    let value = json!({"type": "abort", "dtid": "00000009", "dialogue": {"type": "response",
        "protocol_version": "1", "application_context": "0.4.0.1.1.1.0.0", "result": "reject_permanent",
        "diagnostic": {"provider": "no_common_dialogue_portion"}}});
    agree(REFUSAL, Abort::new(9).dialogue(response.protocol_version()), value);
}

#[test]
fn response_with_user_information() {
    let octets = "
        67 3B 49 04 00 00 00 09 6B 33 28 31 06 07 00 11 86 05 01 01 01
           A0 26 61 24                   # 11 + 5 + 7 + 13
              A1 09 06 07 04 00 01 01 01 00 00  A2 03 02 01 01  A3 05 A1 03 02 01 02
              BE 0B 28 09 06 03 88 37 01 A0 02 05 00";
    let response = DialogueResponse::reject(context(), UserDiagnostic::APPLICATION_CONTEXT_NOT_SUPPORTED)
        .user_information(External::new(example_oid(), [5, 0]));
    let value = json!({"type": "abort", "dtid": "00000009", "dialogue": {"type": "response",
        "application_context": "0.4.0.1.1.1.0.0", "result": "reject_permanent",
        "diagnostic": {"user": "application_context_not_supported"},
        "user_information": [{"direct_reference": "2.999.1", "value": "0500"}]}});
    agree(octets, Abort::new(9).dialogue(response), value);
}

#[test]
fn dialogue_abort_with_every_form_of_external() {
    let abort = DialogueAbort::new(AbortSource::USER)
        .user_information(External::new(example_oid(), ber::integer(Tag::ENUMERATED, 2)))
        .user_information(External::octets(None, &[0xCA, 0xFE]).indirect_reference(5).descriptor(b"hi"))
        .user_information(
            External::bits(None, &BitSlice::<u8, Msb0>::from_slice(&[0xA5, 0xFF])[..10])
                .indirect_reference(6),
        );
    let value = json!({"type": "abort", "dtid": "00000009", "dialogue": {"type": "abort", "abort_source": "user",
        "user_information": [
            {"direct_reference": "2.999.1", "value": "0A0102"},
            {"indirect_reference": 5, "descriptor": "6869", "octets": "CAFE"},
            {"indirect_reference": 6, "bits": "1010010111"}]}});
    agree(USER_ABORT, Abort::new(9).dialogue(abort), value);
}

#[test]
fn abort_in_the_users_syntax() {
    let value = json!({"type": "abort", "dtid": "00000009",
        "dialogue": {"type": "user_syntax", "direct_reference": "2.999.1", "value": "0500"}});
    agree(USER_SYNTAX, Abort::new(9).dialogue(UserSyntax::new(External::new(example_oid(), [5, 0]))), value);
}
