//! The loop that every reading command shares: from the inputs to checked messages.

use std::cell::Cell;
use std::thread;

use ss7wire::calls;
use ss7wire::check::{Checked, Checker};
use ss7wire::input::{Event, Failure, Reader};
use ss7wire::report::Page;
use ss7wire::report::batch::{Desk, Render};
use ss7wire::report::summary::Summary;

use crate::args::InputArgs;
use crate::crew::Crew;
use crate::emitter::{Emitter, Handle};
use crate::output::Output;
use crate::source::Source;
use crate::status::Outcome;

/// What a command wants besides its messages.
#[derive(Default)]
pub struct Plan<'a> {
    /// Makes what prints a message, once for each thread. Only the messages that it takes are handed on.
    pub render: Option<&'a (dyn Fn() -> Render<'a> + Sync)>,
    /// How calls are followed, if they are.
    pub calls: Option<calls::Options>,
    /// Whether findings on the order count as the messages' own.
    pub judges_order: bool,
    pub keeps_frames: bool,
}

/// Hands `handle` every message and fault of the inputs, and counts them and all the rest.
///
/// An input that cannot be read is reported here, and the next is tried. The loop ends early if
/// the output closes.
pub fn each(args: &InputArgs, plan: &Plan<'_>, out: &mut Output, handle: Handle<'_>) -> Outcome<Summary> {
    let (mut options, policy, palette) = (args.options()?, args.policy()?, out.page.palette);
    options.keep_frames = plan.keeps_frames;
    let (mut reader, jobs, is_silent) = (Reader::new(options), args.jobs(), Cell::new(false));
    let mut emitter = Emitter::new(&policy, plan, out, handle);
    let new_desk = || {
        let render = match plan.render {
            Some(make) => make(),
            None => Box::new(|_: &mut Page, _: &Checked<'_>| true),
        };
        Desk::new(Checker::new(policy.clone()), render, palette)
    };
    thread::scope(|scope| {
        let mut crew = Crew::new(scope, jobs, &new_desk, &mut emitter);
        for source in Source::all(&args.hex, &args.files) {
            let name = source.name();
            let opened =
                source.open_ahead(crew.settle().out, plan.calls.as_ref().map(|_| &is_silent), jobs > 1);
            let outcome = opened.map_err(Failure::Io).and_then(|(mut file, packing)| {
                reader.read_unpacked(&name, &mut file, packing, &mut |event| {
                    if matches!(event, Event::Waiting) && is_silent.take() {
                        crew.settle().give_out_ended_calls();
                    }
                    crew.push(event)
                })
            });
            if crew.settle().end_input(&name, outcome, &reader).is_break() {
                return;
            }
        }
        reader.finish(|event| crew.push(event));
        crew.settle().finish(&reader);
    });
    Ok(emitter.summary)
}
