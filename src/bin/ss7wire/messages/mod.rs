//! The loop that every reading command shares: from the inputs to checked messages.

mod dialogues;
mod ends;
mod invocations;
mod message;
pub mod selection;
pub mod source;
mod summary;
mod survey;

use std::ops::ControlFlow;

use ss7wire::{Severity, tcap};

pub use message::{Message, Origin};
pub use summary::{Passed, Summary, Tally};
pub use survey::Survey;

use crate::args::InputArgs;
use crate::codec::{self, Context, Reading, Setting};
use crate::input::{self, Event, Fault, Layer, Payload, Protocol};
use crate::output::Output;
use crate::status::Outcome;
use dialogues::{Dialogues, Turn};
use source::Source;

/// What a command is given, in the order of the input.
#[derive(Clone, Copy)]
pub enum Item<'a> {
    Message(&'a Message<'a>),
    /// A line or a frame that gave no message.
    Fault(Origin<'a>, &'a Fault<'a>),
}

/// Hands `handle` every message and fault of the inputs, and counts them and all the rest.
///
/// An input that cannot be read is reported here, and the next is tried. The loop ends early if
/// the output closes.
pub fn each(
    args: &InputArgs,
    out: &mut Output,
    mut handle: impl FnMut(Item<'_>, &mut Output),
) -> Outcome<Summary> {
    read_all(args, out, &mut handle)
}

/// [`each`], compiled once for all commands.
fn read_all(
    args: &InputArgs,
    out: &mut Output,
    handle: &mut dyn FnMut(Item<'_>, &mut Output),
) -> Outcome<Summary> {
    let bare = args.type_name.as_deref().map(|name| codec::find_type(name, args.dialect)).transpose()?;
    let options = input::Options { layer: bare.map(|_| Layer::Bare).or(args.layer), lines: args.lines };
    let mut dialogues = Dialogues::new(args.dialect, &args.ssn);
    let (mut summary, mut survey) = (Summary::default(), Survey::default());

    for source in Source::all(&args.hex, &args.files) {
        let (name, frames_before) = (source.name(), summary.frames);
        let origin = |place| Origin { source: &name, place };
        let result = source.open(out).map_err(input::Failure::Io).and_then(|mut reader| {
            input::read(&mut reader, options, &mut |event| {
                match event {
                    Event::Frame => summary.frames += 1,
                    Event::Payload(payload) => {
                        let is_tcap = payload.protocol == Protocol::Tcap;
                        let parsed = if is_tcap { tcap::Message::parse(payload.octets).ok() } else { None };
                        let (reading, turn) =
                            choose(payload, parsed.as_ref(), bare, &mut dialogues, &mut summary);
                        let invoked = &|id| dialogues.invoked(&turn, id);
                        let setting = Setting { opens_contained: args.camel_charging, invoked };
                        survey.take(reading, payload.octets, parsed.as_ref(), setting);
                        let failing = if args.strict { Severity::Warning } else { Severity::Error };
                        let message = Message {
                            origin: origin(payload.place),
                            payload,
                            reading,
                            survey: &survey,
                            is_valid: !survey.reaches(failing),
                            least_shown: if args.notes { Severity::Note } else { Severity::Warning },
                            setting,
                        };
                        summary.add_message(&message);
                        handle(Item::Message(&message), out);
                        dialogues.end_turn(&turn, survey.invokes());
                    }
                    Event::Fault(fault) => {
                        summary.add_fault(fault);
                        handle(Item::Fault(origin(fault.place), fault), out);
                    }
                    Event::Skipped(place, reason) => Passed::add(&mut summary.skipped, reason, origin(place)),
                    Event::Unfinished(place, kind) => {
                        Passed::add(&mut summary.unfinished, kind, origin(place))
                    }
                    Event::Waiting => out.flush(),
                }
                out.flush_if_full();
                if out.is_closed() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            })
        });
        out.end_progress();
        if let Err(failure) = result {
            summary.add_failure(&failure);
            out.complain_of(failure.code(), format_args!("{name}: {failure}"));
        }
        if out.is_closed() {
            return Ok(summary);
        }
        // A dialogue may run on into the next file of a capture, but two texts have nothing in common.
        if summary.frames == frames_before {
            dialogues.forget();
        }
    }
    summary.is_whole = true;
    Ok(summary)
}

/// How a payload is read, and its place in its dialogue if it is TCAP.
fn choose(
    payload: &Payload<'_>,
    parsed: Option<&tcap::Message<'_>>,
    bare: Option<Reading>,
    dialogues: &mut Dialogues,
    summary: &mut Summary,
) -> (Reading, Turn) {
    match (payload.protocol, bare) {
        (Protocol::Bisup, _) => (Reading::Bisup, Turn::default()),
        (Protocol::Bare, Some(reading)) => (reading, Turn::default()),
        (Protocol::Tcap | Protocol::Bare, _) => {
            let turn = dialogues.begin_turn(payload, parsed);
            match turn.context {
                Context::Inap(dialect) => return (Reading::Tcap(Some(dialect)), turn),
                Context::Other => summary.other_context += 1,
                Context::Unknown => summary.no_context += 1,
            }
            (Reading::Tcap(None), turn)
        }
    }
}
