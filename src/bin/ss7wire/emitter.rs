//! The third stage: counts, follows calls and prints, in the input's order.

use std::ops::ControlFlow;

use ss7wire::Code;
use ss7wire::calls::{self, Call, Step, Tracker};
use ss7wire::check::{Checked, Checker, Policy};
use ss7wire::input::{Event, Failure, Fault, Reader};
use ss7wire::report::batch::Ready;
use ss7wire::report::summary::Summary;

use crate::crew::Emit;
use crate::inputs::Plan;
use crate::output::Output;

/// What a command is given.
#[derive(Clone, Copy)]
pub enum Item<'a> {
    Message(&'a Checked<'a>),
    /// A line or a frame that gave no message.
    Fault(&'a Fault<'a>),
    /// If calls are followed: a message's place in its call, just before the message.
    Step(&'a Checked<'a>, Step<'a>),
    Call(&'a Call),
}

pub type Handle<'h> = &'h mut (dyn FnMut(Item<'_>, &mut Output) + Send);

pub struct Emitter<'a> {
    pub out: &'a mut Output,
    pub summary: Summary,
    policy: &'a Policy,
    handle: Handle<'a>,
    tracker: Option<Tracker>,
    judges_order: bool,
    /// Those on the order that count as the latest message's own.
    findings: Vec<(Code, String)>,
}

impl<'a> Emitter<'a> {
    pub fn new(policy: &'a Policy, plan: &Plan<'_>, out: &'a mut Output, handle: Handle<'a>) -> Self {
        let (tracker, judges_order) = (plan.calls.as_ref().map(Tracker::new), plan.judges_order);
        Self { out, summary: Summary::default(), policy, handle, tracker, judges_order, findings: Vec::new() }
    }

    /// For a live input that has fallen silent.
    pub fn give_out_ended_calls(&mut self) {
        self.track(|tracker, sink| tracker.flush(sink));
    }

    /// Reports an input that could not be read to its end, and breaks if the output has closed.
    pub fn end_input(
        &mut self,
        name: &str,
        outcome: Result<(), Failure>,
        reader: &Reader,
    ) -> ControlFlow<()> {
        self.out.end_progress();
        // How far reading had come by then is a matter of chance.
        if self.is_closed() {
            return ControlFlow::Break(());
        }
        self.summary.annotations = reader.annotations();
        if let Err(failure) = outcome
            && self.summary.add_failure(&failure, self.policy)
        {
            self.out.complain_of(failure.code(), format_args!("{name}: {failure}"));
        }
        if self.is_closed() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    pub fn finish(&mut self, reader: &Reader) {
        self.track(|tracker, sink| tracker.finish(sink));
        self.summary.forgotten = reader.forgotten();
        self.summary.evicted_calls = self.tracker.as_ref().map_or(0, Tracker::evicted);
        self.summary.is_whole = true;
    }

    fn message(&mut self, message: &Checked<'_>, text: Option<&str>) {
        self.follow(message);
        let message = &message.with_whole_findings(&self.findings);
        self.summary.add_message(message);
        if let Some(text) = text {
            self.out.page.text.push_str(text);
            (self.handle)(Item::Message(message), self.out);
        }
    }

    fn other(&mut self, event: Event<'_>) {
        self.summary.add_event(event, self.policy);
        match event {
            Event::Frame => {}
            Event::Waiting => self.out.flush(),
            Event::ReturnedStart(part) => self.follow(&Checker::new(self.policy.clone()).check(part)),
            _ => {
                self.policy
                    .fault_of(event)
                    .iter()
                    .for_each(|fault| (self.handle)(Item::Fault(fault), self.out));
                self.track(|tracker, sink| tracker.observe(event, sink));
            }
        }
    }

    #[inline]
    fn follow(&mut self, message: &Checked<'_>) {
        let Some(tracker) = &mut self.tracker else { return };
        self.findings.clear();
        tracker.follow(message, |event| match event {
            calls::Event::Step(step) => {
                let own = step.findings().iter().filter(|_| self.judges_order);
                self.findings.extend(own.map(|finding| (finding.code(), finding.to_string())));
                (self.handle)(Item::Step(message, step), self.out);
            }
            other => pass_call(other, self.handle, self.out),
        });
    }

    /// Lets `act` give out calls.
    fn track(&mut self, act: impl FnOnce(&mut Tracker, &mut dyn FnMut(calls::Event<'_>))) {
        if let Some(tracker) = &mut self.tracker {
            act(tracker, &mut |event| pass_call(event, self.handle, self.out));
        }
    }
}

fn pass_call(event: calls::Event<'_>, handle: Handle<'_>, out: &mut Output) {
    if let calls::Event::Call(call) = event {
        handle(Item::Call(&call), out);
        out.flush_if_full();
    }
}

impl Emit for Emitter<'_> {
    #[inline]
    fn emit(&mut self, ready: Ready<'_>) {
        match ready {
            Ready::Message(message, text) => self.message(message, text),
            Ready::Other(event) => self.other(event),
        }
        self.out.flush_if_full();
    }

    #[inline]
    fn is_closed(&self) -> bool {
        self.out.is_closed()
    }
}
