//! The findings of a source.

use core::ffi::c_void;

use ss7wire::inspect::{Locator, Path};

use super::source::{Source, ss7wire_source};
use crate::finding::ss7wire_finding;
use crate::status::{run, ss7wire_status};

/// Receives a finding, which lasts until it returns. It returns 0 to go on, or else is not called again.
pub type ss7wire_finding_callback =
    Option<unsafe extern "C" fn(finding: *const ss7wire_finding, context: *mut c_void) -> i32>;

/// Hands `callback`, which may be null, every error, warning and note.
/// The status is `SS7WIRE_ERROR_INVALID` if there is an error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ss7wire_check(
    source: *const ss7wire_source,
    mut callback: ss7wire_finding_callback,
    context: *mut c_void,
) -> ss7wire_status {
    run(|| {
        // SAFETY: the contract.
        unsafe { Source::new(source) }?.walk(&mut Locator::new(|finding, path: &Path| {
            // SAFETY: the contract. The finding outlives the call.
            callback
                .take_if(|callback| unsafe { callback(&ss7wire_finding::new(finding, path), context) } != 0);
        }))
    })
}
