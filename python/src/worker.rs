//! The thread behind `read` and `calls`.
//!
//! The library pulls octets and pushes lines, and Python wants to pull lines. So the library runs
//! here, and asks for each chunk. This thread never touches Python or a file, and ends when its channels close.

use std::cell::RefCell;
use std::io::{self, Cursor, Read};
use std::mem;
use std::ops::ControlFlow;
use std::sync::mpsc::{Receiver, SyncSender};

use ss7wire::calls::{self, Tracker};
use ss7wire::check::{Checker, Policy};
use ss7wire::input::{Event, Reader};
use ss7wire::json::Writer;

use crate::notice::{self, Notice};
use crate::page::{Page, Recorder};
use crate::settings::Settings;

/// How many octets of tokens and text are gathered before they are sent.
const BATCH: usize = 96 << 10;

pub enum Order {
    /// Read an input of this name.
    Begin(String),
    /// The answer to [`State::Hungry`]. An empty one ends the input.
    Chunk(Vec<u8>),
    /// There are no more inputs.
    Finish,
}

#[derive(Clone, Copy, Default)]
pub enum State {
    #[default]
    Busy,
    Hungry,
    /// The order is carried out.
    Done,
}

#[derive(Default)]
pub struct Batch {
    pub lines: Page,
    pub notices: Vec<Notice>,
    /// Why the input could not be read to its end.
    pub failure: Option<Notice>,
    pub state: State,
}

struct Outbox {
    batch: RefCell<Batch>,
    sender: SyncSender<Batch>,
}

impl Outbox {
    /// Breaks if nobody listens any more.
    fn send(&self, state: State) -> ControlFlow<()> {
        let sent = self.sender.send(Batch { state, ..self.batch.take() });
        if sent.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }

    fn write(&self, write: impl FnOnce(&mut Page)) -> ControlFlow<()> {
        let is_full = {
            let page = &mut self.batch.borrow_mut().lines;
            write(page);
            size_of_val(page.tokens.as_slice()) + page.text.len() >= BATCH
        };
        if is_full { self.send(State::Busy) } else { ControlFlow::Continue(()) }
    }
}

/// The octets of an input, as Python hands them in.
struct Feed<'a> {
    orders: &'a Receiver<Order>,
    outbox: &'a Outbox,
    chunk: Cursor<Vec<u8>>,
}

impl Read for Feed<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        if self.chunk.position() == self.chunk.get_ref().len() as u64 {
            let _ = self.outbox.send(State::Hungry);
            let Ok(Order::Chunk(chunk)) = self.orders.recv() else {
                return Err(io::ErrorKind::BrokenPipe.into());
            };
            self.chunk = Cursor::new(chunk);
        }
        self.chunk.read(into)
    }
}

/// Makes lines of the events: one a message, or one a call if there is a tracker.
struct Scribe<'a> {
    outbox: &'a Outbox,
    policy: &'a Policy,
    checker: Checker,
    tracker: Option<Tracker>,
    writer: Writer,
    recorder: Recorder,
    /// The name of each input that had a part of a call.
    inputs: Vec<String>,
    /// Whether there has been a line.
    has_written: bool,
}

impl Scribe<'_> {
    fn take(&mut self, event: Event<'_>) -> ControlFlow<()> {
        match event {
            Event::Frame => return ControlFlow::Continue(()),
            // Even an empty batch shows whether anybody still listens.
            Event::Waiting => return self.outbox.send(State::Busy),
            _ => {}
        }
        if self.tracker.is_some() {
            self.track(Some(event));
        } else if let Event::Message(message) = event {
            self.has_written = true;
            return self.outbox.write(|page| self.recorder.add(page, &self.checker.check(message)));
        } else if let Some(fault) = self.policy.fault_of(event) {
            self.has_written = true;
            return self.outbox.write(|page| page.add_json(|text| self.writer.fault(text, &fault)));
        }
        notice::count(&mut self.outbox.batch.borrow_mut().notices, event, self.policy);
        ControlFlow::Continue(())
    }

    /// `None` is the end of all inputs.
    fn track(&mut self, event: Option<Event<'_>>) {
        let Some(tracker) = &mut self.tracker else { return };
        let mut take = |event: calls::Event<'_>, source: &str| match event {
            calls::Event::Step(step) if step.position().input() == self.inputs.len() => {
                self.inputs.push(source.into());
            }
            calls::Event::Call(call) => {
                self.has_written = true;
                let _ = self.outbox.write(|page| {
                    page.add_json(|text| self.writer.call(text, &call, self.policy, &self.inputs))
                });
            }
            _ => {}
        };
        match event {
            Some(Event::Message(message) | Event::ReturnedStart(message)) => {
                tracker.follow(&self.checker.check(message), |event| take(event, message.origin.source));
            }
            Some(other) => tracker.observe(other, |event| take(event, "")),
            None => tracker.finish(|event| take(event, "")),
        }
    }

    fn finish(&mut self, reader: &mut Reader) {
        reader.finish(|event| self.take(event));
        self.track(None);
        let evicted = self.tracker.as_ref().map_or(0, Tracker::evicted);
        let nothing = if self.tracker.is_some() { "no call was found" } else { "no message was found" };
        let counts = [
            ("forgotten", "too many dialogues were open, so some lost their context", reader.forgotten()),
            ("evicted", "too many calls were open, so some were given out early: see max_calls", evicted),
            ("nothing-found", nothing, (!self.has_written).into()),
        ];
        let notices = counts.map(|(code, text, count)| Notice { count, ..Notice::new(code, text) });
        self.outbox.batch.borrow_mut().notices.extend(notices.into_iter().filter(|notice| notice.count > 0));
    }
}

pub fn run(mut settings: Settings, follows_calls: bool, orders: &Receiver<Order>, sender: SyncSender<Batch>) {
    let batch = RefCell::new(Batch { notices: mem::take(&mut settings.notices), ..Batch::default() });
    let (outbox, policy) = (&Outbox { batch, sender }, &settings.policy);
    let mut scribe = Scribe {
        outbox,
        policy,
        checker: Checker::new(policy.clone()),
        tracker: follows_calls.then(|| Tracker::new(&settings.tracking)),
        writer: Writer::default(),
        recorder: Recorder::new(settings.form),
        inputs: Vec::new(),
        has_written: false,
    };
    let mut reader = Reader::new(settings.options);
    for order in orders {
        if let Order::Begin(name) = order {
            let feed = Feed { orders, outbox, chunk: Cursor::default() };
            let failure = reader.read_part(&name, feed, |event| scribe.take(event)).err();
            outbox.batch.borrow_mut().failure = failure
                .filter(|failure| !policy.allows(failure.code()))
                .map(|failure| Notice::new(failure.code(), format_args!("{name}: {failure}")));
        } else {
            scribe.finish(&mut reader);
        }
        let _ = outbox.send(State::Done);
    }
}
