//! TCAP messages and components, as they are both read and built.

mod build;
mod read;

use crate::fields::source::ss7wire_protocol;
use crate::input::ss7wire_octets;
use crate::state::ss7wire_cursor;

/// A transaction id. It points to nothing, so it can be copied and kept.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct ss7wire_tcap_id {
    /// 1 to 4, or 0 if there is no id.
    pub len: u8,
    /// From the first on. Those past `len` are read as 0.
    pub octets: [u8; 4],
}

/// What a dialogue portion holds.
pub type ss7wire_tcap_dialogue_type = i32;

/// There is no dialogue portion.
pub const SS7WIRE_TCAP_DIALOGUE_NONE: ss7wire_tcap_dialogue_type = 0;
/// AARQ: proposes an application context.
pub const SS7WIRE_TCAP_DIALOGUE_REQUEST: ss7wire_tcap_dialogue_type = 1;
/// AARE: answers a request.
pub const SS7WIRE_TCAP_DIALOGUE_RESPONSE: ss7wire_tcap_dialogue_type = 2;
/// ABRT: ends a dialogue before its time.
pub const SS7WIRE_TCAP_DIALOGUE_ABORT: ss7wire_tcap_dialogue_type = 3;
/// AUDT: names the application context of a Unidirectional.
pub const SS7WIRE_TCAP_DIALOGUE_UNIDIRECTIONAL: ss7wire_tcap_dialogue_type = 4;
/// No dialogue PDU, but one EXTERNAL in the user's own syntax, which is in `user_information`.
pub const SS7WIRE_TCAP_DIALOGUE_USER_SYNTAX: ss7wire_tcap_dialogue_type = 5;

/// A dialogue portion. Members that its type does not have are 0 in reading, and ignored in building.
/// A response with only its context set accepts.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct ss7wire_tcap_dialogue {
    pub r#type: ss7wire_tcap_dialogue_type,
    /// 1 if the protocol version is sent. Version 1 is the default, and the only one that is built.
    pub has_version: u8,
    /// The application context: the content octets of its object identifier.
    pub context: ss7wire_octets,
    /// Of a response: `SS7WIRE_TCAP_RESULT_*`.
    pub result: i32,
    /// Who gave a response its diagnostic, or who sent an abort: `SS7WIRE_TCAP_SOURCE_*`.
    pub source: i32,
    /// Of a response: `SS7WIRE_TCAP_USER_DIAGNOSTIC_*` or `SS7WIRE_TCAP_PROVIDER_DIAGNOSTIC_*`.
    pub diagnostic: i32,
    /// Whole EXTERNALs, one after another, each from its tag 0x28.
    pub user_information: ss7wire_octets,
    pub reserved: [u64; 4],
}

/// A TCAP message. Building ignores `protocol`, `components`, and an id that the type does not have.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct ss7wire_tcap_message {
    /// `SS7WIRE_TCAP_BEGIN` and so on.
    pub r#type: u8,
    /// The sender's id, in a Begin or a Continue.
    pub otid: ss7wire_tcap_id,
    /// The receiver's id, in a Continue, an End or an Abort.
    pub dtid: ss7wire_tcap_id,
    /// 1 in an Abort from the transaction sublayer.
    pub has_p_abort_cause: u8,
    /// `SS7WIRE_TCAP_P_ABORT_*`.
    pub p_abort_cause: u8,
    /// The dialect of INAP that the application context names, or else `SS7WIRE_PROTOCOL_TCAP`.
    pub protocol: ss7wire_protocol,
    pub dialogue: ss7wire_tcap_dialogue,
    /// For `ss7wire_tcap_next_component`.
    pub components: ss7wire_cursor,
    pub reserved: [u64; 8],
}

/// What a Reject refuses. The value is the number of the problem's tag.
pub type ss7wire_tcap_problem_type = i32;

/// A component that could not be read.
pub const SS7WIRE_TCAP_PROBLEM_GENERAL: ss7wire_tcap_problem_type = 0;
/// An invoke.
pub const SS7WIRE_TCAP_PROBLEM_INVOKE: ss7wire_tcap_problem_type = 1;
/// A result.
pub const SS7WIRE_TCAP_PROBLEM_RETURN_RESULT: ss7wire_tcap_problem_type = 2;
/// An error.
pub const SS7WIRE_TCAP_PROBLEM_RETURN_ERROR: ss7wire_tcap_problem_type = 3;

/// A component. Members that its type does not have are 0 in reading, and ignored in building.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct ss7wire_tcap_component {
    /// `SS7WIRE_TCAP_INVOKE` and so on.
    pub r#type: u8,
    pub invoke_id: i8,
    /// 1 in a Reject of a component whose id could not be read.
    pub lacks_invoke_id: u8,
    /// 1 in an invoke that has `linked_id`.
    pub has_linked_id: u8,
    pub linked_id: i8,
    /// 1 if a code was read. Building ignores it: a result has a code if it has a payload.
    pub has_code: u8,
    /// The local code of the operation or the error, such as `SS7WIRE_INAP_OPERATION_CONNECT`.
    /// Where the code is global, reading gives `INT64_MIN`, so that it is never taken for operation 0.
    pub code: i64,
    /// Unless it is empty, the code in place of that: the content octets of an object identifier.
    pub global_code: ss7wire_octets,
    /// The argument, result or parameter: one whole BER element, or nothing.
    pub payload: ss7wire_octets,
    /// Of a Reject.
    pub problem_type: ss7wire_tcap_problem_type,
    /// Of a Reject: `SS7WIRE_TCAP_GENERAL_PROBLEM_*`, `SS7WIRE_TCAP_INVOKE_PROBLEM_*` and so on.
    pub problem: i32,
    /// Where the component starts in its message. Building ignores it.
    pub offset: usize,
    pub reserved: [u64; 4],
}
