//! The loop that every reading command shares: from the inputs to checked messages.

use std::cell::Cell;
use std::ops::ControlFlow;

use ss7wire::Code;
use ss7wire::calls::{self, Call, Step, Tracker};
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

/// What a command that follows calls is given besides.
pub enum Traffic<'a> {
    Step(&'a Checked<'a>, Step<'a>),
    Call(&'a Call),
}

pub struct Following<'a> {
    pub options: calls::Options,
    pub keeps_frames: bool,
    /// Whether findings on the order count as the messages' own.
    pub judges_messages: bool,
    pub handle: &'a mut dyn FnMut(Traffic<'_>, &mut Output),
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
    each_following(args, None, out, handle)
}

/// As [`each`], and follows calls too.
pub fn each_following(
    args: &InputArgs,
    following: Option<Following<'_>>,
    out: &mut Output,
    handle: &mut dyn FnMut(Item<'_>, &mut Output),
) -> Outcome<Summary> {
    let (mut options, policy) = (args.options()?, args.policy()?);
    options.keep_frames = following.as_ref().is_some_and(|following| following.keeps_frames);
    let (mut reader, mut checker) = (Reader::new(options), Checker::new(policy.clone()));
    let (mut summary, is_silent, is_watched) = (Summary::default(), Cell::new(false), following.is_some());
    let mut follower = following.map(Follower::new);
    let mut take = |event: Event<'_>, summary: &mut Summary, out: &mut Output| {
        summary.add_event(event, &policy);
        match event {
            Event::Message(message) => {
                let mut checked = checker.check(message);
                if let Some(follower) = &mut follower {
                    checked = checked.with_whole_findings(follower.follow(&checked, out));
                }
                summary.add_message(&checked);
                handle(Item::Message(&checked), out);
            }
            Event::Waiting => {
                if let Some(Follower { tracker, following, .. }) =
                    follower.as_mut().filter(|_| is_silent.take())
                {
                    tracker.flush(|event| following.pass_call(event, out));
                }
                out.flush();
            }
            Event::ReturnedStart(part) => {
                follower.iter_mut().for_each(|follower| _ = follower.follow(&checker.check(part), out));
            }
            Event::Frame => {}
            _ => {
                policy.fault_of(event).iter().for_each(|fault| handle(Item::Fault(fault), out));
                if let Some(Follower { tracker, following, .. }) = &mut follower {
                    tracker.observe(event, |event| following.pass_call(event, out));
                }
            }
        }
        out.flush_if_full();
        if out.is_closed() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    for source in Source::all(&args.hex, &args.files) {
        let name = source.name();
        let opened = if is_watched { source.open_watched(out, &is_silent) } else { source.open(out) };
        let result = opened
            .map_err(Failure::Io)
            .and_then(|file| reader.read_part(&name, file, |event| take(event, &mut summary, out)));
        out.end_progress();
        summary.annotations = reader.annotations();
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
    summary.forgotten = reader.forgotten();
    if let Some(Follower { tracker, following, .. }) = &mut follower {
        tracker.finish(|event| following.pass_call(event, out));
        summary.evicted_calls = tracker.evicted();
    }
    summary.is_whole = true;
    Ok(summary)
}

struct Follower<'a> {
    tracker: Tracker,
    following: Following<'a>,
    findings: Vec<(Code, String)>,
}

impl<'a> Follower<'a> {
    fn new(following: Following<'a>) -> Self {
        Self { tracker: Tracker::new(&following.options), following, findings: Vec::new() }
    }

    /// Gives the findings that count as the message's own.
    fn follow(&mut self, message: &Checked<'_>, out: &mut Output) -> &[(Code, String)] {
        self.findings.clear();
        self.tracker.follow(message, |event| match event {
            calls::Event::Step(step) => {
                let own = step.findings().iter().filter(|_| self.following.judges_messages);
                self.findings.extend(own.map(|finding| (finding.code(), finding.to_string())));
                (self.following.handle)(Traffic::Step(message, step), out);
            }
            other => self.following.pass_call(other, out),
        });
        &self.findings
    }
}

impl Following<'_> {
    fn pass_call(&mut self, event: calls::Event<'_>, out: &mut Output) {
        if let calls::Event::Call(call) = event {
            (self.handle)(Traffic::Call(&call), out);
            out.flush_if_full();
        }
    }
}
