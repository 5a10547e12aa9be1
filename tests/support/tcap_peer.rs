//! Holds our reading of a TCAP message to the `tcap` crate's.

use ::tcap as peer;
use ss7wire::ber::Element;
use ss7wire::tcap::{Component, Message, Problem};

fn dotted(arcs: &[u32]) -> String {
    arcs.iter().map(u32::to_string).collect::<Vec<_>>().join(".")
}

/// A component's first octet, invoke id, linked id, code and payload.
type Summary = (u8, Option<i8>, Option<i8>, Option<String>, Option<Vec<u8>>);

fn ours(component: Component<'_>) -> Summary {
    let (linked_id, code, payload) = match component {
        Component::Invoke(view) => (view.linked_id(), Some(view.opcode().to_string()), view.argument()),
        Component::ReturnResult(view) => (None, view.opcode().map(|code| code.to_string()), view.result()),
        Component::ReturnError(view) => (None, Some(view.error_code().to_string()), view.parameter()),
        Component::Reject(view) => {
            let problem = match view.problem() {
                Problem::General(code) => (0, code.value()),
                Problem::Invoke(code) => (1, code.value()),
                Problem::ReturnResult(code) => (2, code.value()),
                Problem::ReturnError(code) => (3, code.value()),
                other => panic!("{other:?}"),
            };
            (None, Some(format!("{problem:?}")), None::<Element>)
        }
        other => panic!("{other:?}"),
    };
    let payload = payload.map(|element| element.as_bytes().to_vec());
    (component.component_type().value(), component.invoke_id(), linked_id, code, payload)
}

fn theirs(component: &peer::Component) -> Summary {
    let opcode = |code: &peer::OperationCode| match code {
        peer::OperationCode::Local(number) => number.to_string(),
        peer::OperationCode::Global(oid) => dotted(oid),
    };
    let (linked_id, code, payload) = match component {
        peer::Component::Invoke(invoke) => {
            (invoke.linked_id, Some(opcode(&invoke.operation_code)), invoke.parameter.as_ref())
        }
        peer::Component::ReturnResultLast(answer) | peer::Component::ReturnResultNotLast(answer) => {
            let result = answer.result.as_ref();
            (
                None,
                result.map(|result| opcode(&result.operation_code)),
                result.and_then(|result| result.parameter.as_ref()),
            )
        }
        peer::Component::ReturnError(error) => {
            let code = match &error.error_code {
                peer::ErrorCode::Local(number) => number.to_string(),
                peer::ErrorCode::Global(oid) => dotted(oid),
            };
            (None, Some(code), error.parameter.as_ref())
        }
        peer::Component::Reject(reject) => {
            let problem = match reject.problem {
                peer::Problem::General(code) => (0, code.value()),
                peer::Problem::Invoke(code) => (1, code.value()),
                peer::Problem::ReturnResult(code) => (2, code.value()),
                peer::Problem::ReturnError(code) => (3, code.value()),
            };
            (None, Some(format!("{problem:?}")), None)
        }
    };
    let first = 0xA0 | component.component_type().tag();
    (first, component.invoke_id(), linked_id, code, payload.map(|any| any.as_bytes().to_vec()))
}

pub fn assert_same(octets: &[u8], other: &peer::TcapMessage) {
    let message = Message::parse(octets).unwrap();
    assert_eq!(message.message_type().value(), 0x60 | other.message_type().tag());
    assert_eq!(message.otid().map(|id| id.as_bytes().to_vec()), other.otid().map(|id| id.to_vec()));
    assert_eq!(message.dtid().map(|id| id.as_bytes().to_vec()), other.dtid().map(|id| id.to_vec()));
    let components: Vec<_> = message.components().map(|component| ours(component.unwrap())).collect();
    assert_eq!(components, other.components().iter().map(theirs).collect::<Vec<_>>());
    let (context, result, items) =
        match other.dialogue_portion().and_then(|portion| portion.dialogue_pdu().unwrap()) {
            Some(
                peer::DialoguePdu::Aarq { application_context_name, user_information, .. }
                | peer::DialoguePdu::Audt { application_context_name, user_information, .. },
            ) => (Some(application_context_name), None, user_information),
            Some(peer::DialoguePdu::Aare { application_context_name, result, user_information, .. }) => {
                (Some(application_context_name), Some(result.value()), user_information)
            }
            Some(peer::DialoguePdu::Abrt { user_information, .. }) => (None, None, user_information),
            None => (None, None, None),
        };
    let dialogue = message.dialogue();
    assert_eq!(message.application_context().map(|oid| oid.to_string()), context.map(|oid| dotted(&oid)));
    assert_eq!(dialogue.and_then(|dialogue| dialogue.result()).map(|result| result.value().into()), result);
    assert_eq!(
        dialogue.map_or(0, |dialogue| dialogue.user_information().count()),
        items.map_or(0, |items| items.len())
    );
}
