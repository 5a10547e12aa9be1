//! The one-line form says why, and what it prints can be asked for.

use crate::run::{BEGIN, END, lines, run};

/// Abort (67) to 01, with P-abort cause (4a) 1.
const ABORT: &str = "67064901014a0101";
/// End to 01; reject (a4) of invoke 1, with invoke problem (81) 1.
const REJECT: &str = "640d4901016c08a406020101810101";
/// End to 01; return error (a3) for invoke 1: systemFailure (11), unavailableResources (0).
const ERROR: &str = "64104901016c0ba30902010102010b0a0100";
/// Abort to 01 with a dialogue response (61): context 0.4.0.1.1.1.0.0, result (a2) 1, user diagnostic (a3 a1) 2.
const REFUSAL: &str =
    "672b4901016b262824060700118605010101a0196117a109060704000101010000a203020101a305a103020102";

#[test]
fn a_line_gives_the_reason() {
    for (message, reason) in [
        (ABORT, "p_abort_cause=unrecognized_transaction_id"),
        (REJECT, "problem=unrecognized_operation"),
        (ERROR, "parameter=unavailableResources"),
        (REFUSAL, "refused_context=0.4.0.1.1.1.0.0  diagnostic=application_context_not_supported"),
        (BEGIN, "eventTypeBCSM=collectedInfo"),
    ] {
        run("decode --oneline", message).exits(0).prints(reason);
    }
}

#[test]
fn names_that_a_line_prints_select() {
    assert_eq!(run("decode --fields cause", END).lines(), ["normal_call_clearing"]);
    let all = lines([END, ERROR, REJECT]);
    assert_eq!(run("decode --fields line --operation return_error", &all).lines(), ["2"]);
    assert_eq!(run("decode --fields line --operation invoke,reject", &all).lines(), ["1", "3"]);
}
