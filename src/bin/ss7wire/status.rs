//! How a run ends.

pub use ss7wire::report::summary::Status;
use ss7wire::report::summary::{self, Summary};

use crate::output::Output;

/// What a command gives: its status, or a sentence that says why it could not run.
pub type Outcome<T = Status> = Result<T, String>;

/// Ends a run that prints no summary among its results. `is_wanted` puts one on standard error.
pub fn conclude(out: &mut Output, summary: &Summary, is_wanted: bool) -> Status {
    out.flush();
    if is_wanted && !out.is_closed() {
        let mut text = String::new();
        summary::write(&mut text, out.stderr_palette, summary);
        out.aside(&text);
    } else {
        summary::omissions(summary).iter().for_each(|sentence| out.remark(sentence));
    }
    of(out, summary)
}

/// The exit status, and the reason for it if nothing else has given one.
pub fn of(out: &mut Output, summary: &Summary) -> Status {
    if summary.found_nothing() {
        out.complain("no B-ISUP, TCAP or INAP message was found");
    }
    summary.status()
}
