//! Building B-ISUP.

use ss7wire::bisup::{Builder, MessageCompatibility, ParameterCompatibility};

use super::{compatibility, ss7wire_bisup_message, ss7wire_bisup_parameter};
use crate::finding::ss7wire_finding;
use crate::input;
use crate::output::Output;
use crate::status::{Outcome, run_reporting, ss7wire_status};

/// A capacity that holds any B-ISUP message.
#[allow(dead_code, reason = "it is for the header")]
pub const SS7WIRE_BISUP_MAX_LEN: usize = 65538;

/// Writes a message with these parameters, in this order. It refuses what `ss7wire_bisup_parse` would.
/// A message or a parameter that was read can be passed as it is. `ss7wire explain NAME` shows a content's layout.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_bisup_build(
    message: *const ss7wire_bisup_message,
    parameters: *const ss7wire_bisup_parameter,
    count: usize,
    buffer: *mut u8,
    capacity: usize,
    written: *mut usize,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    let body = || {
        // SAFETY: the contract. Every input is copied or goes through `output`.
        let (output, message) = unsafe { (Output::new(buffer, capacity, written)?, input::copy(message)?) };
        input::expect_unused(&message.reserved)?;
        // SAFETY: the contract.
        let instructions =
            unsafe { compatibility(message.compatibility, MessageCompatibility::parse, &output) }?;
        // SAFETY: the contract.
        let parameters = output.apart(unsafe { input::items(parameters, count) }?)?;
        let parts = parameters.iter().map(|parameter| -> Outcome<_> {
            input::expect_unused(&parameter.reserved)?;
            // SAFETY: the contract.
            unsafe {
                let instructions =
                    compatibility(parameter.compatibility, ParameterCompatibility::parse, &output)?;
                Ok((parameter.name, output.input(parameter.content)?, instructions))
            }
        });
        // All are checked before the first octet is written.
        parts.clone().try_for_each(|part| part.map(drop))?;
        output.encode(|buffer| {
            let mut builder = Builder::new(buffer, message.r#type.into(), instructions);
            for (name, content, instructions) in parts.flatten() {
                builder.push_raw(name.into(), content, instructions);
            }
            builder.finish()
        })
    };
    // SAFETY: the contract.
    unsafe { run_reporting(error, body) }
}
