//! B-ISUP messages and parameters, as they are both read and built.

mod build;
mod procedure;
mod read;

use ss7wire::Error;

use crate::input::ss7wire_octets;
use crate::output::Output;
use crate::state::ss7wire_cursor;
use crate::status::Outcome;

/// A B-ISUP message. Building looks at `type` and `compatibility`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ss7wire_bisup_message {
    /// `SS7WIRE_BISUP_IAM` and so on, or any other code.
    pub r#type: u8,
    /// 1 if Q.2763 defines the type, and lists each of the parameters for it.
    pub is_recognised: u8,
    /// The message compatibility information (Q.2763 6.4). In building, none stands for the octet 0x80.
    pub compatibility: ss7wire_octets,
    /// For `ss7wire_bisup_next_parameter`.
    pub parameters: ss7wire_cursor,
    pub reserved: [u64; 8],
}

/// A B-ISUP parameter. Building looks at `name`, `compatibility` and `content`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ss7wire_bisup_parameter {
    /// `SS7WIRE_BISUP_PARAMETER_CALLED_PARTY_NUMBER` and so on, or any other code.
    pub name: u8,
    /// Where the parameter starts in its message.
    pub offset: usize,
    /// The parameter compatibility information (Q.2763 6.5). In building, none stands for the octet 0x80.
    pub compatibility: ss7wire_octets,
    /// The octets after that.
    pub content: ss7wire_octets,
    pub reserved: [u64; 4],
}

/// The compatibility information in `octets`, or the default if there are none.
///
/// # Safety
/// As for [`Output::input`].
unsafe fn compatibility<'a, T: Default>(
    octets: ss7wire_octets,
    parse: fn(&'a [u8]) -> Result<T, Error>,
    output: &Output,
) -> Outcome<T> {
    // SAFETY: the caller's.
    match unsafe { output.input(octets) }? {
        [] => Ok(T::default()),
        octets => Ok(parse(octets)?),
    }
}
