//! A service control point that translates freephone numbers, in stack buffers.
//!
//! A Begin with an InitialDP comes in, and an End with a Connect goes out. Whatever else arrives
//! gets the error, Reject or Abort that is due.
//!
//! Run it with `cargo run --example scp`.

use ss7wire::common::{CalledPartyNumber, NatureOfAddress};
use ss7wire::inap::cs2::{self, Argument, ConnectArg, InitialDpArg};
use ss7wire::tcap::build::{ComponentList, DialogueResponse, End, Invoke, Reject, ReturnError};
use ss7wire::tcap::{Component, InvokeProblem, Message, MessageType};
use ss7wire::{Encode, Error};

/// Dialled numbers, and where they go.
const ROUTES: &[(&str, &str)] = &[("15558000123", "15550107123"), ("15558000456", "15550107456")];

/// Why an invoke gets no Connect.
enum Refusal {
    Reject(InvokeProblem),
    Error(i64),
}

fn route(initial_dp: InitialDpArg<'_>) -> Result<&'static str, Refusal> {
    let called = initial_dp.called_party_number().ok_or(Refusal::Error(cs2::error::MISSING_PARAMETER))?;
    // The scratch space is used only if the number came in segments.
    let mut scratch = [0; 32];
    let called =
        called.interpret_with(&mut scratch).map_err(|_| Refusal::Error(cs2::error::UNEXPECTED_DATA_VALUE))?;
    let route = ROUTES.iter().find(|(dialled, _)| called.digits() == *dialled);
    route.map(|&(_, destination)| destination).ok_or(Refusal::Error(cs2::error::MISSING_CUSTOMER_RECORD))
}

fn serve(invoke: &Component<'_>) -> Result<&'static str, Refusal> {
    match Argument::of(invoke) {
        Ok(Some(Argument::InitialDp(initial_dp))) => route(initial_dp),
        Ok(_) => Err(Refusal::Reject(InvokeProblem::UNRECOGNIZED_OPERATION)),
        Err(_) => Err(Refusal::Reject(InvokeProblem::MISTYPED_ARGUMENT)),
    }
}

/// The End of the dialogue that `begin` opened, which accepts its context if it proposed one.
fn end<'b>(
    begin: &Message<'_>,
    component: impl ComponentList,
    buffer: &'b mut [u8],
) -> Result<Option<&'b [u8]>, Error> {
    let dialogue = begin.application_context().map(DialogueResponse::accept);
    begin.otid().map(|id| End::new(id).dialogue(dialogue).component(component).encode(buffer)).transpose()
}

/// What goes back for `octets`, if anything does.
fn answer<'b>(octets: &[u8], buffer: &'b mut [u8]) -> Result<Option<&'b [u8]>, Error> {
    let begin = match Message::parse(octets) {
        Ok(message) if message.message_type() == MessageType::BEGIN => message,
        Ok(_) => return Ok(None),
        Err(fault) => return fault.abort().map(|abort| abort.encode(buffer)).transpose(),
    };
    if let Some(abort) = begin.abort() {
        return abort.encode(buffer).map(Some);
    }
    let (component, id) = match begin.components().next() {
        Some(Ok(component @ Component::Invoke(invoke))) => (component, invoke.invoke_id()),
        Some(Err(fault)) => return end(&begin, fault.reject(), buffer),
        _ => return end(&begin, (), buffer),
    };
    match serve(&component) {
        Ok(destination) => {
            let number = CalledPartyNumber::builder(NatureOfAddress::INTERNATIONAL, destination);
            let connect = ConnectArg::build(|connect| connect.destination_routing_address([number]));
            end(&begin, Invoke::new(1, cs2::operation::CONNECT).argument(connect), buffer)
        }
        Err(Refusal::Error(code)) => end(&begin, ReturnError::new(id, code), buffer),
        Err(Refusal::Reject(problem)) => end(&begin, Reject::new(id, problem), buffer),
    }
}

#[rustfmt::skip]
const BEGIN: &[u8] = &[
    0x62, 32, 0x48, 4, 0, 0, 0, 42,                           // Begin, otid 42
    0x6C, 24, 0xA1, 22, 2, 1, 7, 2, 1, 0,                     // invoke 7: initialDP
    0x30, 14, 0x80, 2, 0x03, 0x20,                            // serviceKey 800
    0x82, 8, 0x84, 0x10, 0x51, 0x55, 0x08, 0x00, 0x21, 0x03,  // calledPartyNumber 15558000123
];

fn main() -> Result<(), Error> {
    println!("in:  {BEGIN:02x?}");
    println!("out: {:02x?}", answer(BEGIN, &mut [0; 256])?.unwrap_or_default());
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The answer to the Begin with one octet changed.
    fn answer_with(offset: usize, octet: u8) -> Vec<u8> {
        let (mut begin, mut buffer) = (BEGIN.to_vec(), [0; 256]);
        begin[offset] = octet;
        let counted = allocation_counter::measure(|| assert!(answer(&begin, &mut buffer).is_ok()));
        assert_eq!(counted.count_total, 0);
        answer(&begin, &mut buffer).unwrap().unwrap().to_vec()
    }

    #[test]
    fn a_known_number_is_connected() {
        #[rustfmt::skip]
        let end = [
            0x64, 30, 0x49, 4, 0, 0, 0, 42,                           // End, dtid 42
            0x6C, 22, 0xA1, 20, 2, 1, 1, 2, 1, 20,                    // invoke 1: connect
            0x30, 12, 0xA0, 10,                                       // destinationRoutingAddress
            0x04, 8, 0x84, 0x10, 0x51, 0x55, 0x10, 0x70, 0x21, 0x03,  // 15550107123
        ];
        assert_eq!(answer_with(0, 0x62), end);
    }

    #[test]
    fn a_begin_with_the_wrong_dialogue_pdu_is_aborted() {
        // A dialogue abort, in the syntax 0.0.17.773.1.1.1, from the user (0) or the provider (1).
        let portion =
            |source| [0x6B, 18, 0x28, 16, 6, 7, 0, 0x11, 0x86, 5, 1, 1, 1, 0xA0, 5, 0x64, 3, 0x80, 1, source];
        let begin = [&[0x62, 52], &BEGIN[2..8], &portion(0), &BEGIN[8..]].concat();
        let abort = [&[0x67, 26, 0x49, 4, 0, 0, 0, 42][..], &portion(1)].concat();
        assert_eq!(answer(&begin, &mut [0; 256]).unwrap().unwrap(), abort);
    }

    #[test]
    fn each_fault_gets_its_own_answer() {
        // Another last digit: error 6, missingCustomerRecord.
        assert_eq!(answer_with(33, 0x09)[10..], [0xA3, 6, 2, 1, 7, 2, 1, 6]);
        // Operation 120: invoke problem 1. A SET for the SEQUENCE: invoke problem 2.
        assert_eq!(answer_with(17, 120)[10..], [0xA4, 6, 2, 1, 7, 0x81, 1, 1]);
        assert_eq!(answer_with(18, 0x31)[10..], [0xA4, 6, 2, 1, 7, 0x81, 1, 2]);
        // No such message type: P-abort cause 0.
        assert_eq!(answer_with(0, 0x63), [0x67, 9, 0x49, 4, 0, 0, 0, 42, 0x4A, 1, 0]);
    }
}
