//! Errors, warnings and notes.

use core::ffi::c_char;
use core::fmt::Display;

use ss7wire::{Finding, Severity};

use crate::output::c_array;
use crate::status::{self, Failure};

/// How bad a finding is. The worst is the greatest.
pub type ss7wire_severity = i32;

/// Legal, and worth knowing.
pub const SS7WIRE_SEVERITY_NOTE: ss7wire_severity = 1;
/// Readable, but departs from the standard.
pub const SS7WIRE_SEVERITY_WARNING: ss7wire_severity = 2;
/// Cannot be read, or breaks a fixed constraint.
pub const SS7WIRE_SEVERITY_ERROR: ss7wire_severity = 3;

/// What is wrong, and where. It points to nothing, so it can be copied and kept.
/// Each string ends in a NUL, and is cut if it does not fit.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ss7wire_finding {
    pub severity: ss7wire_severity,
    /// The first octet at fault.
    pub offset: usize,
    /// The number of octets at fault.
    pub len: usize,
    /// The stable name, such as "bisup-parameter-overrun". For a mistake in a call, the name of the status.
    pub code: [c_char; 64],
    /// One sentence for a person.
    pub text: [c_char; 256],
    /// The groups around the fault, such as "IAM > called_party_number". Only `ss7wire_check` and
    /// `ss7wire_build_json` fill it in.
    pub path: [c_char; 256],
    /// The line of the JSON, from 1; or 0.
    pub line: u64,
    pub reserved: [u64; 7],
}

impl ss7wire_finding {
    pub(crate) fn new(finding: Finding, path: &dyn Display) -> Self {
        Self {
            severity: match finding.severity() {
                Severity::Note => SS7WIRE_SEVERITY_NOTE,
                Severity::Warning => SS7WIRE_SEVERITY_WARNING,
                Severity::Error => SS7WIRE_SEVERITY_ERROR,
            },
            offset: finding.offset(),
            len: finding.span().len(),
            code: c_array(&finding.code()),
            text: c_array(&finding),
            path: c_array(path),
            line: 0,
            reserved: [0; _],
        }
    }

    /// An error that is about no octet.
    pub(crate) fn in_words(code: &str, text: &dyn Display) -> Self {
        Self {
            severity: SS7WIRE_SEVERITY_ERROR,
            offset: 0,
            len: 0,
            code: c_array(&code),
            text: c_array(text),
            path: [0; _],
            line: 0,
            reserved: [0; _],
        }
    }

    #[cold]
    pub(crate) fn of_failure(failure: Failure) -> Option<Self> {
        match failure {
            Failure::Nothing | Failure::Described(_) => None,
            Failure::Wire(error) => Some(Self::new(error.finding(), &"")),
            Failure::Call(status, text) => {
                Some(Self::in_words(status::name(status).to_str().unwrap_or_default(), &text))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_code_is_cut() {
        let room = ss7wire_finding::of_failure(Failure::NULL).unwrap().code.len();
        assert_eq!(ss7wire::Code::all().find(|code| code.name().len() >= room), None);
    }
}
