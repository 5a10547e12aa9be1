//! Any message from its JSON.

use core::ffi::{c_char, c_void};
use core::ops::ControlFlow;

use ss7wire::json::{Encoder, Remark, Wrap};
use ss7wire::{Code, Encode, Severity};

use crate::fields::check::ss7wire_finding_callback;
use crate::fields::source::{SS7WIRE_PROTOCOL_TCAP, dialect_of, ss7wire_protocol};
use crate::finding::{SS7WIRE_SEVERITY_ERROR, SS7WIRE_SEVERITY_WARNING, ss7wire_finding};
use crate::input;
use crate::output::{Output, c_array};
use crate::status::{Failure, Outcome, SS7WIRE_ERROR_INVALID, run_reporting, ss7wire_status};
use crate::transport::{SS7WIRE_LAYER_M3UA, SS7WIRE_LAYER_MTP3, SS7WIRE_LAYER_SCCP, ss7wire_layer};

/// How JSON is built. The first three are `--dialect`, `--wrap` and `--type` of `ss7wire encode`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ss7wire_json_options {
    /// The dialect where the JSON names none, or `SS7WIRE_PROTOCOL_TCAP` for arguments in hex.
    /// With 0 it follows the application context, or is CS-3.
    pub dialect: ss7wire_protocol,
    /// The outermost layer to add, from the JSON's "route"; or 0 for none.
    pub wrap: ss7wire_layer,
    /// For a bare INAP value, its ASN.1 type, such as "ConnectArg".
    pub r#type: [c_char; 64],
    /// Is told of what in the JSON is not heeded, and of the warnings about the message that was built.
    /// If it is null, the first of those fails the call, so that none goes unseen.
    pub on_warning: ss7wire_finding_callback,
    /// For `on_warning`.
    pub context: *mut c_void,
    pub reserved: [u64; 8],
}

/// Writes the one message that `json` describes: a line of `ss7wire decode --format json`, or only its "value".
/// Numbers, causes and times may be given by their fields. A mistake is `SS7WIRE_ERROR_INVALID`, and `error` has
/// its line and its path. Unless it is a finding about the octets, the code is "json-syntax" or "json-value".
///
/// This is the only function that allocates: 128 KiB and more, all freed before it returns.
/// If memory runs out, the process aborts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_build_json(
    json: *const c_char,
    options: *const ss7wire_json_options,
    buffer: *mut u8,
    capacity: usize,
    written: *mut usize,
    error: *mut ss7wire_finding,
) -> ss7wire_status {
    let body = || {
        // SAFETY: the contract. Every input is copied or goes through `output`.
        let (output, options, json) = unsafe {
            (Output::new(buffer, capacity, written)?, input::copy(options)?, input::c_string(json)?)
        };
        output.apart(json.to_bytes_with_nul())?;
        let refuse = |remark: &Remark| {
            // SAFETY: the contract.
            unsafe { Failure::describe(SS7WIRE_ERROR_INVALID, finding_of(remark), error) }
        };
        let (octets, warnings) =
            build_one(&encoder(&options)?, json.to_bytes())?.map_err(|one| refuse(&one))?;
        let Some(callback) = options.on_warning else {
            warnings.first().map_or(Ok(()), |warning| Err(refuse(warning)))?;
            return output.encode(|buffer| octets.encode(buffer));
        };
        // SAFETY: the contract. The finding outlives the call.
        _ = warnings.iter().all(|warning| unsafe { callback(&finding_of(warning), options.context) } == 0);
        output.encode(|buffer| octets.encode(buffer))
    };
    // SAFETY: the contract.
    unsafe { run_reporting(error, body) }
}

fn encoder(options: &ss7wire_json_options) -> Outcome<Encoder> {
    input::expect_unused(&options.reserved)?;
    let mut encoder = Encoder::default();
    match options.dialect {
        0 => {}
        SS7WIRE_PROTOCOL_TCAP => encoder.options.raw_arguments = true,
        dialect => encoder.options.dialect = Some(dialect_of(dialect)?),
    }
    encoder.wrap = match options.wrap {
        0 => None,
        SS7WIRE_LAYER_SCCP => Some(Wrap::Sccp),
        SS7WIRE_LAYER_MTP3 => Some(Wrap::Mtp3),
        SS7WIRE_LAYER_M3UA => Some(Wrap::M3ua),
        _ => return Err(Failure::argument("wrap is no layer")),
    };
    match input::array_text(&options.r#type) {
        Some("") => {}
        Some(name) if encoder.options.set_type(name).is_ok() => encoder.type_name = Some(name.into()),
        _ => return Err(Failure::argument("the dialect has no such type")),
    }
    Ok(encoder)
}

type Built = Result<(Vec<u8>, Vec<Remark>), Remark>;

fn build_one(encoder: &Encoder, json: &[u8]) -> Outcome<Built> {
    let mut all = Vec::new();
    let read = encoder.encode_each(json, |built| {
        all.push(built.map(|message| (message.octets.to_vec(), message.warnings)));
        if matches!(all.as_slice(), [Ok(_)]) { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    match (read, all.pop()) {
        (Ok(()), Some(last)) if all.is_empty() || last.is_err() => Ok(last),
        _ => Err(Failure::Call(SS7WIRE_ERROR_INVALID, "the JSON must hold exactly one message")),
    }
}

fn finding_of(remark: &Remark) -> ss7wire_finding {
    let code = remark.code.map_or(if remark.is_syntax { "json-syntax" } else { "json-value" }, Code::name);
    ss7wire_finding {
        severity: if remark.severity == Severity::Error {
            SS7WIRE_SEVERITY_ERROR
        } else {
            SS7WIRE_SEVERITY_WARNING
        },
        path: c_array(&remark.path),
        line: remark.line,
        ..ss7wire_finding::in_words(code, remark)
    }
}
