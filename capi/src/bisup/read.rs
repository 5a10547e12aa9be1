//! Parsing B-ISUP.

use ss7wire::Error;
use ss7wire::bisup::{Frame, Message, Parameters};

use super::{ss7wire_bisup_message, ss7wire_bisup_parameter};
use crate::finding::ss7wire_finding;
use crate::input;
use crate::output::Slot;
use crate::state::ss7wire_cursor;
use crate::status::{run, run_reporting, ss7wire_status};

/// The type or name, and the length.
const HEADER_LEN: usize = 3;

/// Checks one whole message, from its type on: its framing, and the content of each known parameter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_bisup_parse(
    octets: *const u8,
    len: usize,
    message: *mut ss7wire_bisup_message,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    // SAFETY: the contract.
    unsafe {
        parse_with(octets, len, message, error, |octets| {
            Message::parse(octets).map(|message| (message.frame(), message.is_recognised()))
        })
    }
}

/// Checks the framing alone, so it still gives the parameters of a message in which one is malformed.
/// `is_recognised` is left 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_bisup_parse_frame(
    octets: *const u8,
    len: usize,
    message: *mut ss7wire_bisup_message,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    // SAFETY: the contract.
    unsafe { parse_with(octets, len, message, error, |octets| Ok((Frame::parse(octets)?, false))) }
}

/// # Safety
/// The contract.
unsafe fn parse_with(
    octets: *const u8,
    len: usize,
    message: *mut ss7wire_bisup_message,
    error: *mut ss7wire_finding,
    parse: impl FnOnce(&[u8]) -> Result<(Frame<'_>, bool), Error>,
) -> ss7wire_status {
    let body = || {
        // SAFETY: the contract.
        let (message, octets) = unsafe { (Slot::new(message)?, input::items(octets, len)?) };
        let (frame, is_recognised) = parse(octets)?;
        let header_end = frame.parameters().next().map_or(len, |first| first.offset());
        message.set(ss7wire_bisup_message {
            r#type: frame.message_type().value(),
            is_recognised: is_recognised.into(),
            compatibility: octets.get(HEADER_LEN..header_end).unwrap_or_default().into(),
            parameters: ss7wire_cursor::new(frame.parameters()),
            reserved: [0; _],
        });
        Ok(())
    };
    // SAFETY: the contract.
    unsafe { run_reporting(error, body) }
}

/// Gives the next parameter, known or not, in wire order; then `SS7WIRE_NONE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_bisup_next_parameter(
    cursor: *mut ss7wire_cursor,
    parameter: *mut ss7wire_bisup_parameter,
) -> ss7wire_status {
    run(|| {
        // SAFETY: the contract.
        let (slot, next) =
            unsafe { (Slot::new(parameter)?, ss7wire_cursor::advance::<Parameters<'_>>(cursor)?) };
        let (whole, content) = (next.as_bytes(), next.content());
        slot.set(ss7wire_bisup_parameter {
            name: next.name().value(),
            offset: next.offset(),
            compatibility: whole.get(HEADER_LEN..whole.len() - content.len()).unwrap_or_default().into(),
            content: content.into(),
            reserved: [0; _],
        });
        Ok(())
    })
}
