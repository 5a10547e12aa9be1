//! Building TCAP around payloads that are already encoded.

mod component;
mod dialogue;
mod external;

use ss7wire::Encode;
use ss7wire::tcap::build::{Abort, Begin, ComponentList, Continue, DialoguePortion, End, Unidirectional};
use ss7wire::tcap::{MessageType, TransactionId};

use super::{SS7WIRE_TCAP_DIALOGUE_NONE, ss7wire_tcap_component, ss7wire_tcap_id, ss7wire_tcap_message};
use crate::finding::ss7wire_finding;
use crate::input;
use crate::output::Output;
use crate::status::{Failure, Outcome, run_reporting, ss7wire_status};

/// A capacity that holds any TCAP message.
#[allow(dead_code, reason = "it is for the header")]
pub const SS7WIRE_TCAP_MAX_LEN: usize = 65535;

/// Writes a message with these components, in this order. Each payload must be one BER element,
/// and goes out as it is. It refuses what `ss7wire_tcap_parse` or `ss7wire_tcap_next_component` would.
/// Lengths go out definite and shortest. A string inside user information must not be segmented.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_tcap_build(
    message: *const ss7wire_tcap_message,
    components: *const ss7wire_tcap_component,
    count: usize,
    buffer: *mut u8,
    capacity: usize,
    written: *mut usize,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    let body = || {
        // SAFETY: the contract. Every input is copied or goes through `output`.
        let (output, message) = unsafe { (Output::new(buffer, capacity, written)?, input::copy(message)?) };
        expect_coherent(&message, count)?;
        // SAFETY: the contract.
        let components = output.apart(unsafe { input::items(components, count) }?)?;
        // SAFETY: the contract.
        let builders = components.iter().map(|component| unsafe { component::builder(component, &output) });
        // All are checked before the first octet is written.
        builders.clone().try_for_each(|builder| builder.map(drop))?;
        let envelope =
            Envelope { message: &message, components: builders.filter_map(Result::ok), output: &output };
        // SAFETY: the contract.
        unsafe { dialogue::write(&message.dialogue, envelope) }
    };
    // SAFETY: the contract.
    unsafe { run_reporting(error, body) }
}

/// Refuses a part that would otherwise be left out without a word.
fn expect_coherent(message: &ss7wire_tcap_message, components: usize) -> Outcome {
    input::expect_unused(&message.reserved)?;
    let is_abort = message.r#type == MessageType::ABORT.value();
    if is_abort && components > 0 {
        return Err(Failure::argument("an Abort has no components"));
    }
    if message.has_p_abort_cause != 0 && !(is_abort && message.dialogue.r#type == SS7WIRE_TCAP_DIALOGUE_NONE)
    {
        return Err(Failure::argument("a P-abort cause belongs in an Abort that has no dialogue portion"));
    }
    Ok(())
}

/// All of a message but its dialogue portion, each kind of which is a type of its own.
struct Envelope<'e, C> {
    message: &'e ss7wire_tcap_message,
    components: C,
    output: &'e Output,
}

impl<C: Iterator<Item: ComponentList> + Clone> Envelope<'_, C> {
    fn write(self, dialogue: impl DialoguePortion) -> Outcome {
        let Self { message, components, output } = self;
        let write = |builder: &dyn Encode| output.encode(|buffer| builder.encode(buffer));
        let (otid, dtid) = (
            id(&message.otid, "otid must have 1 to 4 octets"),
            id(&message.dtid, "dtid must have 1 to 4 octets"),
        );
        match MessageType::new(message.r#type) {
            MessageType::BEGIN => write(&Begin::new(otid?).dialogue(dialogue).components(components)),
            MessageType::CONTINUE => {
                write(&Continue::new(otid?, dtid?).dialogue(dialogue).components(components))
            }
            MessageType::END => write(&End::new(dtid?).dialogue(dialogue).components(components)),
            MessageType::UNIDIRECTIONAL => {
                write(&Unidirectional::new().dialogue(dialogue).components(components))
            }
            MessageType::ABORT if message.has_p_abort_cause != 0 => {
                write(&Abort::new(dtid?).p_abort_cause(message.p_abort_cause.into()))
            }
            MessageType::ABORT => write(&Abort::new(dtid?).dialogue(dialogue)),
            _ => Err(Failure::argument("the type is none of the five messages")),
        }
    }
}

fn id(id: &ss7wire_tcap_id, complaint: &'static str) -> Outcome<TransactionId> {
    let octets = id.octets.get(..id.len.into()).unwrap_or_default();
    TransactionId::parse(octets).map_err(|_| Failure::argument(complaint))
}
