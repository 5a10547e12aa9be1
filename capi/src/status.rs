//! How a call ends.

use core::ffi::{CStr, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};

use ss7wire::Error;

use crate::finding::ss7wire_finding;

/// How a call ended. Every failure is negative, also one that a later release adds.
pub type ss7wire_status = i32;

/// Done.
pub const SS7WIRE_OK: ss7wire_status = 0;
/// No failure, and nothing to give: no more items, no such field, or nothing to send.
pub const SS7WIRE_NONE: ss7wire_status = 1;
/// The octets cannot be read, or what was described would not be a valid message.
pub const SS7WIRE_ERROR_INVALID: ss7wire_status = -1;
/// The buffer is too short. `*written` is the capacity that would do. A bad payload may show only once there is room.
pub const SS7WIRE_ERROR_SHORT_BUFFER: ss7wire_status = -2;
/// A pointer is null. Only `error`, `context`, a finding's callback, and a pointer whose count is 0 may be.
pub const SS7WIRE_ERROR_NULL: ss7wire_status = -3;
/// An argument, or a member of one, makes no sense.
pub const SS7WIRE_ERROR_ARGUMENT: ss7wire_status = -4;
/// The buffer overlaps an input. Nothing has been written to it.
pub const SS7WIRE_ERROR_OVERLAP: ss7wire_status = -5;
/// This release cannot do what was asked, or reserved room is not zero.
pub const SS7WIRE_ERROR_UNSUPPORTED: ss7wire_status = -6;
/// The field has no value of the kind that was asked for.
pub const SS7WIRE_ERROR_KIND: ss7wire_status = -7;
/// A bug in the library. The Rust panic has been caught, and has printed a line on standard error.
pub const SS7WIRE_ERROR_INTERNAL: ss7wire_status = -8;

/// A name for any status, such as "short-buffer". It is never null, and lasts for ever.
#[unsafe(no_mangle)]
pub extern "C" fn ss7wire_status_name(status: ss7wire_status) -> *const c_char {
    name(status).as_ptr()
}

pub(crate) fn name(status: ss7wire_status) -> &'static CStr {
    match status {
        SS7WIRE_OK => c"ok",
        SS7WIRE_NONE => c"none",
        SS7WIRE_ERROR_INVALID => c"invalid",
        SS7WIRE_ERROR_SHORT_BUFFER => c"short-buffer",
        SS7WIRE_ERROR_NULL => c"null-pointer",
        SS7WIRE_ERROR_ARGUMENT => c"bad-argument",
        SS7WIRE_ERROR_OVERLAP => c"overlap",
        SS7WIRE_ERROR_UNSUPPORTED => c"unsupported",
        SS7WIRE_ERROR_KIND => c"wrong-kind",
        SS7WIRE_ERROR_INTERNAL => c"internal",
        _ => c"unknown",
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Failure {
    Nothing,
    Wire(Error),
    Call(ss7wire_status, &'static str),
    /// The call has filled in the caller's `error` itself.
    Described(ss7wire_status),
}

pub(crate) type Outcome<T = ()> = Result<T, Failure>;

impl Failure {
    pub(crate) const NULL: Self = Self::Call(SS7WIRE_ERROR_NULL, "a pointer that is needed is null");

    pub(crate) const fn argument(text: &'static str) -> Self {
        Self::Call(SS7WIRE_ERROR_ARGUMENT, text)
    }

    pub(crate) const fn unsupported(text: &'static str) -> Self {
        Self::Call(SS7WIRE_ERROR_UNSUPPORTED, text)
    }

    /// # Safety
    /// `error` is null or can be written.
    pub(crate) unsafe fn describe(
        status: ss7wire_status,
        finding: ss7wire_finding,
        error: *mut ss7wire_finding,
    ) -> Self {
        if !error.is_null() {
            // SAFETY: it is not null, and the caller answers for the rest.
            unsafe { error.write(finding) };
        }
        Self::Described(status)
    }

    fn status(self) -> ss7wire_status {
        match self {
            Self::Nothing => SS7WIRE_NONE,
            Self::Wire(error) if error.needed().is_some() => SS7WIRE_ERROR_SHORT_BUFFER,
            Self::Wire(_) => SS7WIRE_ERROR_INVALID,
            Self::Call(status, _) | Self::Described(status) => status,
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Wire(error)
    }
}

/// The library is written never to panic. If it does all the same, the caller's process goes on.
fn contain(body: impl FnOnce() -> Outcome) -> Outcome {
    catch_unwind(AssertUnwindSafe(body))
        .unwrap_or(Err(Failure::Call(SS7WIRE_ERROR_INTERNAL, "a bug in ss7wire")))
}

/// Runs the body of an exported function.
pub(crate) fn run(body: impl FnOnce() -> Outcome) -> ss7wire_status {
    contain(body).map_or_else(Failure::status, |()| SS7WIRE_OK)
}

/// As [`run`], and describes a failure in `error`.
///
/// # Safety
/// `error` is null or can be written.
pub(crate) unsafe fn run_reporting(
    error: *mut ss7wire_finding,
    body: impl FnOnce() -> Outcome,
) -> ss7wire_status {
    run(|| {
        contain(body).inspect_err(|&failure| {
            if !error.is_null()
                && let Some(finding) = ss7wire_finding::of_failure(failure)
            {
                // SAFETY: it is not null, and the caller answers for the rest.
                unsafe { error.write(finding) };
            }
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status_and_a_finding() {
        assert_eq!(run(|| panic!("planted")), SS7WIRE_ERROR_INTERNAL);

        let mut error = ss7wire_finding::of_failure(Failure::NULL).unwrap();
        // SAFETY: `error` is a local.
        assert_eq!(unsafe { run_reporting(&raw mut error, || panic!("planted")) }, SS7WIRE_ERROR_INTERNAL);
        assert_eq!(CStr::from_bytes_until_nul(&error.code.map(|c| c as u8)), Ok(c"internal"));
    }
}
