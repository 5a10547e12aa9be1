//! The loop that every reading command shares: from the inputs to checked messages.

use std::ops::ControlFlow;

use ss7wire::check::{Checked, Checker};
use ss7wire::input::{Event, Failure, Fault, Reader};
use ss7wire::report::summary::Summary;

use crate::args::InputArgs;
use crate::output::Output;
use crate::source::Source;
use crate::status::Outcome;

/// What a command is given, in the order of the input.
#[derive(Clone, Copy)]
pub enum Item<'a> {
    Message(&'a Checked<'a>),
    /// A line or a frame that gave no message.
    Fault(&'a Fault<'a>),
}

/// Hands `handle` every message and fault of the inputs, and counts them and all the rest.
///
/// An input that cannot be read is reported here, and the next is tried. The loop ends early if
/// the output closes.
pub fn each(
    args: &InputArgs,
    out: &mut Output,
    handle: &mut dyn FnMut(Item<'_>, &mut Output),
) -> Outcome<Summary> {
    let policy = args.policy()?;
    let (mut reader, mut checker) = (Reader::new(args.options()?), Checker::new(policy.clone()));
    let mut summary = Summary::default();
    let mut take = |event: Event<'_>, summary: &mut Summary, out: &mut Output| {
        summary.add_event(event, &policy);
        match event {
            Event::Message(message) => {
                let checked = checker.check(message);
                summary.add_message(&checked);
                handle(Item::Message(&checked), out);
            }
            Event::Waiting => out.flush(),
            Event::Frame => {}
            _ => policy.fault_of(event).iter().for_each(|fault| handle(Item::Fault(fault), out)),
        }
        out.flush_if_full();
        if out.is_closed() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    for source in Source::all(&args.hex, &args.files) {
        let name = source.name();
        let result = source
            .open(out)
            .map_err(Failure::Io)
            .and_then(|file| reader.read_part(&name, file, |event| take(event, &mut summary, out)));
        out.end_progress();
        summary.forgotten = reader.forgotten();
        if let Err(failure) = result
            && summary.add_failure(&failure, &policy)
        {
            out.complain_of(failure.code(), format_args!("{name}: {failure}"));
        }
        if out.is_closed() {
            return Ok(summary);
        }
    }
    reader.finish(|event| take(event, &mut summary, out));
    summary.is_whole = true;
    Ok(summary)
}
