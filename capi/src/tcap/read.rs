//! Parsing TCAP.

use ss7wire::Encode;
use ss7wire::ber::Element;
use ss7wire::inap::Dialect;
use ss7wire::tcap::{
    AbortSource, Component, ComponentError, ComponentType, Components, Diagnostic, Dialogue, DialogueType,
    Message, MessageError, Opcode, Problem, TransactionId,
};

use super::*;
use crate::fields::source;
use crate::finding::ss7wire_finding;
use crate::input;
use crate::output::{Output, Slot};
use crate::status::{Failure, Outcome, run_reporting, ss7wire_status};

/// Checks all of a message but its components. After `SS7WIRE_ERROR_INVALID`, `message` has the
/// type and the ids as far as they could be read, and no components.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_tcap_parse(
    octets: *const u8,
    len: usize,
    message: *mut ss7wire_tcap_message,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    let body = || {
        // SAFETY: the contract.
        let (slot, octets) = unsafe { (Slot::new(message)?, input::items(octets, len)?) };
        let message = Message::parse(octets).inspect_err(|fault| slot.set(remains(fault)));
        slot.set(whole(&message.map_err(|fault| fault.error())?)?);
        Ok(())
    };
    // SAFETY: the contract.
    unsafe { run_reporting(error, body) }
}

/// Writes the Abort that answers octets which `ss7wire_tcap_parse` refuses, or whose dialogue portion
/// breaks the procedure, as the wrong PDU or protocol version does. The status is
/// `SS7WIRE_NONE` if neither is so, or if the sender has no transaction that can be named.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_tcap_abort_for(
    octets: *const u8,
    len: usize,
    buffer: *mut u8,
    capacity: usize,
    written: *mut usize,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    let body = || {
        // SAFETY: the contract. The only input goes through `output`.
        let (output, octets) =
            unsafe { (Output::new(buffer, capacity, written)?, input::items(octets, len)?) };
        match Message::parse(output.apart(octets)?) {
            Ok(message) => {
                let abort = message.abort().ok_or(Failure::Nothing)?;
                output.encode(|buffer| abort.encode(buffer))
            }
            Err(fault) => {
                let abort = fault.abort().ok_or(Failure::Nothing)?;
                output.encode(|buffer| abort.encode(buffer))
            }
        }
    };
    // SAFETY: the contract.
    unsafe { run_reporting(error, body) }
}

/// Checks and gives the next component; then `SS7WIRE_NONE`. The inside of its payload is not read.
///
/// After `SS7WIRE_ERROR_INVALID`, `component` is the Reject to send back, or has the type 0 if none
/// is due; and the cursor is at its end, since the components that follow are to be discarded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_tcap_next_component(
    cursor: *mut ss7wire_cursor,
    component: *mut ss7wire_tcap_component,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    let body = || {
        // SAFETY: the contract.
        let (slot, next) =
            unsafe { (Slot::new(component)?, ss7wire_cursor::advance::<Components<'_>>(cursor)?) };
        let next = next.inspect_err(|fault| slot.set(reject_for(fault)));
        slot.set(flatten(&next.map_err(|fault| fault.error())?)?);
        Ok(())
    };
    // SAFETY: the contract.
    unsafe { run_reporting(error, body) }
}

const UNNAMED: Failure = Failure::unsupported("a part of the message has no name in C");

fn id(id: Option<TransactionId>) -> ss7wire_tcap_id {
    let given = id.as_ref().map_or(&[][..], TransactionId::as_bytes);
    let octets = core::array::from_fn(|index| given.get(index).copied().unwrap_or(0));
    ss7wire_tcap_id { len: given.len() as u8, octets }
}

fn remains(fault: &MessageError) -> ss7wire_tcap_message {
    ss7wire_tcap_message {
        r#type: fault.message_type().map_or(0, u8::from),
        otid: id(fault.otid()),
        dtid: id(fault.dtid()),
        protocol: source::protocol_of(None),
        ..Default::default()
    }
}

fn whole(message: &Message<'_>) -> Outcome<ss7wire_tcap_message> {
    Ok(ss7wire_tcap_message {
        r#type: message.message_type().value(),
        otid: id(message.otid()),
        dtid: id(message.dtid()),
        has_p_abort_cause: message.p_abort_cause().is_some().into(),
        p_abort_cause: message.p_abort_cause().map_or(0, u8::from),
        protocol: source::protocol_of(message.application_context().and_then(Dialect::from_context)),
        dialogue: message.dialogue().map(dialogue).transpose()?.unwrap_or_default(),
        components: ss7wire_cursor::new(message.components()),
        reserved: [0; _],
    })
}

fn dialogue(portion: Dialogue<'_>) -> Outcome<ss7wire_tcap_dialogue> {
    let (source, diagnostic) = match portion.diagnostic() {
        None => (portion.abort_source().unwrap_or(AbortSource::USER), 0),
        Some(Diagnostic::User(code)) => (AbortSource::USER, code.value()),
        Some(Diagnostic::Provider(code)) => (AbortSource::PROVIDER, code.value()),
        Some(_) => return Err(UNNAMED),
    };
    Ok(ss7wire_tcap_dialogue {
        r#type: match portion.dialogue_type() {
            DialogueType::Request => SS7WIRE_TCAP_DIALOGUE_REQUEST,
            DialogueType::Response => SS7WIRE_TCAP_DIALOGUE_RESPONSE,
            DialogueType::Abort => SS7WIRE_TCAP_DIALOGUE_ABORT,
            DialogueType::Unidirectional => SS7WIRE_TCAP_DIALOGUE_UNIDIRECTIONAL,
            DialogueType::UserSyntax => SS7WIRE_TCAP_DIALOGUE_USER_SYNTAX,
            _ => return Err(UNNAMED),
        },
        has_version: portion.protocol_version().is_some().into(),
        context: portion.application_context().map(|oid| oid.as_bytes().into()).unwrap_or_default(),
        result: portion.result().map_or(0, i32::from),
        source: source.value(),
        diagnostic,
        user_information: externals(portion).map(Into::into).unwrap_or_default(),
        reserved: [0; _],
    })
}

/// The run of the portion's octets that the user's EXTERNALs take.
fn externals(portion: Dialogue<'_>) -> Option<&[u8]> {
    if portion.dialogue_type() == DialogueType::UserSyntax {
        return Some(portion.external().as_bytes());
    }
    let items = portion.user_information().map(|item| item.as_bytes());
    let start = items.clone().next()?.as_ptr().addr().checked_sub(portion.as_bytes().as_ptr().addr())?;
    portion.as_bytes().get(start..)?.get(..items.map(<[u8]>::len).sum())
}

fn flatten(component: &Component<'_>) -> Outcome<ss7wire_tcap_component> {
    let common = ss7wire_tcap_component {
        offset: component.offset(),
        ..identified(component.component_type(), component.invoke_id())
    };
    Ok(match component {
        Component::Invoke(invoke) => ss7wire_tcap_component {
            has_linked_id: invoke.linked_id().is_some().into(),
            linked_id: invoke.linked_id().unwrap_or(0),
            ..carrying(common, Some(invoke.opcode()), invoke.argument())
        },
        Component::ReturnResult(result) => carrying(common, result.opcode(), result.result()),
        Component::ReturnError(error) => carrying(common, Some(error.error_code()), error.parameter()),
        Component::Reject(reject) => {
            let (problem_type, problem) = match reject.problem() {
                Problem::General(code) => (SS7WIRE_TCAP_PROBLEM_GENERAL, code.value()),
                Problem::Invoke(code) => (SS7WIRE_TCAP_PROBLEM_INVOKE, code.value()),
                Problem::ReturnResult(code) => (SS7WIRE_TCAP_PROBLEM_RETURN_RESULT, code.value()),
                Problem::ReturnError(code) => (SS7WIRE_TCAP_PROBLEM_RETURN_ERROR, code.value()),
                _ => return Err(UNNAMED),
            };
            ss7wire_tcap_component { problem_type, problem, ..common }
        }
        _ => return Err(UNNAMED),
    })
}

fn identified(kind: ComponentType, invoke_id: Option<i8>) -> ss7wire_tcap_component {
    ss7wire_tcap_component {
        r#type: kind.value(),
        invoke_id: invoke_id.unwrap_or(0),
        lacks_invoke_id: invoke_id.is_none().into(),
        ..Default::default()
    }
}

fn carrying(
    component: ss7wire_tcap_component,
    code: Option<Opcode<'_>>,
    payload: Option<Element<'_>>,
) -> ss7wire_tcap_component {
    let (local, global_code) = match code {
        None => Default::default(),
        Some(Opcode::Local(number)) => (number, ss7wire_octets::default()),
        Some(Opcode::Global(oid)) => (i64::MIN, oid.as_bytes().into()),
    };
    let payload = payload.map(|element| element.as_bytes().into()).unwrap_or_default();
    ss7wire_tcap_component { has_code: code.is_some().into(), code: local, global_code, payload, ..component }
}

fn reject_for(fault: &ComponentError) -> ss7wire_tcap_component {
    if fault.reject().is_none() {
        return ss7wire_tcap_component::default();
    }
    ss7wire_tcap_component {
        problem_type: SS7WIRE_TCAP_PROBLEM_GENERAL,
        problem: fault.problem().value(),
        ..identified(ComponentType::REJECT, fault.invoke_id())
    }
}
