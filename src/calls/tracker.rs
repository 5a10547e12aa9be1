//! Takes messages, and gives out calls.

use std::num::NonZeroU64;
use std::time::Duration;

use super::losses::{self, Losses};
use super::options::ticks;
use super::read::{Parsed, Scratch, Sent, Verdict};
use super::record::{Flag, Record};
use super::relays::Relays;
use super::{Address, Call, Finding, Options, Outcome, Position, Side, Step, rules};
use crate::check::Checked;
use crate::input::dialogues::{Dialogue, Fit, Queue, Slot, Table};
use crate::input::{self, Gap, Message, Origin, Place, Sign};
use crate::{Reading, Severity};

/// What a [`Tracker`] gives back.
#[derive(Debug)]
#[non_exhaustive]
#[allow(clippy::large_enum_variant, reason = "an event is handed over, and not stored")]
pub enum Event<'a> {
    /// The message that was just taken.
    Step(Step<'a>),
    /// A call that is over, has timed out or had to make room. No later step is of this call.
    Call(Call),
}

type Sink<'s> = dyn FnMut(Event<'_>) + 's;

/// Sorts messages into calls, and checks their order.
#[derive(Debug)]
pub struct Tracker {
    table: Table<Record>,
    calls: u64,
    messages: u64,
    inputs: Vec<Box<str>>,
    latest: Option<Position>,
    losses: Losses,
    relays: Relays,
    /// How many calls had begun when the clock last stepped back. How long those were silent is not known.
    untimed: u64,
    scratch: Scratch,
    findings: Vec<Finding>,
}

impl Default for Tracker {
    fn default() -> Self {
        Self::new(&Options::default())
    }
}

impl Tracker {
    /// A tracker that has seen nothing yet.
    pub fn new(options: &Options) -> Self {
        Self {
            table: Table::new(options.limits()),
            calls: 0,
            messages: 0,
            inputs: Vec::new(),
            latest: None,
            losses: Losses::new(),
            relays: Relays::default(),
            untimed: 0,
            scratch: Scratch::default(),
            findings: Vec::new(),
        }
    }

    /// Takes a message that a stack sent or received, at a `time` since any fixed moment.
    ///
    /// The dialect in `reading` is for a dialogue that names no context.
    pub fn feed(
        &mut self,
        reading: Reading,
        octets: &[u8],
        from: Address,
        to: Address,
        time: Duration,
        mut sink: impl FnMut(Event<'_>),
    ) {
        self.messages += 1;
        let sent = Sent {
            reading,
            octets,
            addresses: [from, to],
            hop: None,
            link: None,
            time: NonZeroU64::new(ticks(time).saturating_add(1)),
            position: Position::new(0, Place::Whole, self.messages),
            return_cause: None,
            is_part: false,
            verdict: None,
        };
        self.take(&sent, &mut sink);
    }

    /// Takes a message from a [`Reader`](crate::input::Reader). A bare value is of no call, and gives no step.
    ///
    /// Calls run on from one capture into the next. Before and after a text, all are given out.
    pub fn follow(&mut self, message: &Checked<'_>, mut sink: impl FnMut(Event<'_>)) {
        let is_readable = message.all_findings.iter().all(|finding| finding.severity() < Severity::Error);
        let verdict = Verdict { is_readable, is_valid: message.is_valid() || message.is_part };
        self.take_message(message, verdict, &mut sink);
    }

    fn take_message(&mut self, message: &Message<'_>, verdict: Verdict, sink: &mut Sink<'_>) {
        let sent = Sent {
            reading: message.reading,
            octets: message.octets,
            addresses: message.route.ends(message.return_cause.is_some()),
            hop: message.route.hop(),
            link: message.route.link(),
            time: message.origin.time.and_then(|time| NonZeroU64::new(time.ticks().saturating_add(1))),
            position: self.locate(&message.origin, sink),
            return_cause: message.return_cause,
            is_part: message.is_part,
            verdict: Some(verdict),
        };
        self.take(&sent, sink);
    }

    /// Takes any other event of a [`Reader`](crate::input::Reader): it may be a sign of loss or the start of
    /// a returned message, and it moves the clock on.
    pub fn observe(&mut self, event: input::Event<'_>, mut sink: impl FnMut(Event<'_>)) {
        let origin = match event {
            input::Event::Gap(gap) => return self.losses.note(gap, self.calls),
            input::Event::ReturnedStart(message) => {
                return self.take_message(message, Verdict { is_readable: false, is_valid: true }, &mut sink);
            }
            input::Event::Fault(fault) => fault.origin,
            input::Event::Skipped(origin, _) => origin,
            _ => return,
        };
        if let Some(time) = origin.time {
            self.advance(Duration::from_nanos(time.ticks()), sink);
        }
    }

    /// Says that a message of any open call may have been missed, as when a frame is cut or never put
    /// together. Those calls are no longer whole, and most rules leave them alone.
    pub fn note_loss(&mut self) {
        self.losses.note(Gap { sign: Sign::Unread, link: None }, self.calls);
    }

    /// Moves the clock on without a message, and gives out the calls that time out.
    pub fn advance(&mut self, time: Duration, mut sink: impl FnMut(Event<'_>)) {
        self.tick(ticks(time).saturating_add(1), &mut sink);
    }

    /// Gives out the calls that have ended, without waiting for messages that cross the end.
    /// It is for a live input that has fallen silent, whose clock then stands still.
    pub fn flush(&mut self, mut sink: impl FnMut(Event<'_>)) {
        while let Some(slot) = self.table.first_over() {
            self.give_out(slot, &mut sink);
        }
    }

    /// Gives out every call that is left, in the order of their numbers.
    pub fn finish(&mut self, mut sink: impl FnMut(Event<'_>)) {
        self.give_out_all(&mut sink);
    }

    /// How many calls are open.
    pub fn open_count(&self) -> usize {
        self.table.open_count()
    }

    /// How many open calls were given out early, at [`Options::limit`].
    pub fn evicted(&self) -> u64 {
        self.table.evicted()
    }

    /// The name of the input that a message was [followed](Self::follow) in.
    pub fn input_name(&self, position: Position) -> Option<&str> {
        self.inputs.get(position.input()).map(|name| &**name)
    }

    fn locate(&mut self, origin: &Origin<'_>, sink: &mut Sink<'_>) -> Position {
        self.messages += 1;
        let at =
            |input: usize, count| Position::new(input.try_into().unwrap_or(u16::MAX), origin.place, count);
        let mut position = at(self.inputs.len().saturating_sub(1), self.messages);
        let is_same_input = self.inputs.last().is_some_and(|name| **name == *origin.source)
            && self.latest.is_some_and(|latest| latest.number() <= position.number());
        if !is_same_input {
            let places = (self.latest.map(Position::place), origin.place);
            if !matches!(places, (None, _) | (Some(Place::Frame(_)), Place::Frame(_))) {
                self.give_out_all(sink);
            }
            position = at(self.inputs.len(), self.messages);
            self.inputs.truncate(u16::MAX.into());
            self.inputs.push(origin.source.into());
        }
        *self.latest.insert(position)
    }

    fn take(&mut self, sent: &Sent<'_>, sink: &mut Sink<'_>) -> Option<()> {
        let parsed = Parsed::of(sent)?;
        if let Some(time) = sent.time {
            self.tick(time.get(), sink);
        }
        let (slot, sender, fit) = self.place(sent, &parsed);
        let route = losses::route(sent.addresses);
        self.losses.carry(sent.link, route);
        if parsed.is_unplaceable() {
            self.losses.lose_on(route, self.calls);
        }
        self.findings.clear();

        let dialogue = self.table.get_mut(slot)?;
        let (is_opened, record) = (dialogue.is_opened, &mut dialogue.state);
        if dialogue.is_doubtful || (self.losses.touch(record.number, route) && !record.is_over()) {
            record.raise(Flag::Lossy);
        }
        // Without addresses, a message of another dialogue may come from the other role.
        if dialogue.is_doubtful && parsed.heading.from == parsed.heading.to {
            record.raise(Flag::Guessed);
        }
        if let Some(cause) = sent.return_cause {
            record.take_return(sent, &parsed, &mut self.scratch, cause);
        } else if record.admit(sent, &parsed, sender, &mut self.relays) {
            record.hear(sent, sender, is_opened);
            let reading = parsed.read(sent, sender, record, &mut self.scratch);
            rules::judge(record, &parsed, &reading, is_opened, fit, &mut self.findings);
        }
        let queue = record.queue(&parsed, is_opened);

        sink(Event::Step(Step {
            record,
            is_opened,
            position: sent.position,
            sender,
            findings: &self.findings,
        }));
        self.table.touch(slot, queue);
        if let Some(cleared) = parsed.cleared_call().and_then(|heading| self.table.find(&heading)) {
            self.table.get_mut(cleared.slot)?.state.close(Outcome::Aborted);
            self.table.touch(cleared.slot, Queue::Over);
        }
        self.expire(sink);
        Some(())
    }

    /// The message's call, which may be a new one, and its side.
    fn place(&mut self, sent: &Sent<'_>, parsed: &Parsed<'_>) -> (Slot, Side, Fit) {
        let heading = &parsed.heading;
        let found = match heading.destination {
            Some(_) => self.table.find(heading),
            // An opening message starts afresh, unless it comes back or is seen again while its call is young.
            None => self.table.find_opener(heading).filter(|found| {
                self.table.get(found.slot).is_some_and(|(dialogue, queue)| {
                    let record = &dialogue.state;
                    let is_same =
                        record.messages.first().is_some_and(|seen| seen.digest == sent.digest(found.sender));
                    let is_young =
                        queue != Queue::Over || record.messages.len() == 1 || record.has(Flag::Doubled);
                    sent.return_cause.is_some() || (is_same && is_young && self.table.is_recent(dialogue))
                })
            }),
        };
        let Some(mut found) = found else { return self.open(sent, parsed) };
        // Without addresses, a first reply that speaks as the opener may be of a dialogue that began earlier.
        if found.fit == Fit::Half
            && heading.from == heading.to
            && self.table.open_count() > 1
            && let Some((Dialogue { state, .. }, _)) = self.table.get(found.slot)
        {
            found.is_guess |= parsed.likely_sender(state.dialect, state.scf) == Some(found.sender.peer());
        }
        if let (true, Some(dialogue)) = (found.is_guess, self.table.get_mut(found.slot)) {
            dialogue.state.raise(Flag::Guessed);
            if dialogue.has_twin_ends() {
                found.sender =
                    parsed.likely_sender(dialogue.state.dialect, dialogue.state.scf).unwrap_or(found.sender);
            }
        }
        self.table.join(found, heading);
        (found.slot, found.sender, found.fit)
    }

    fn open(&mut self, sent: &Sent<'_>, parsed: &Parsed<'_>) -> (Slot, Side, Fit) {
        let sender = match parsed.heading.destination {
            Some(_) => parsed.likely_sender(sent.reading.dialect(), None).unwrap_or(Side::Responder),
            None => Side::Initiator,
        };
        self.calls += 1;
        let record = Record::new(self.calls, sent.reading == Reading::Bisup, sent.time);
        let (slot, earlier) = self.table.open(&parsed.heading, sender, record);
        let earlier = earlier.and_then(|earlier| self.table.get(earlier));
        // The messages of the earlier call may still be seen a second time.
        if let Some((earlier, _)) = earlier.filter(|(earlier, _)| self.table.is_recent(earlier)) {
            let digests = earlier.state.digests();
            if let Some(dialogue) = self.table.get_mut(slot) {
                dialogue.state.inherit(digests);
            }
        }
        (slot, sender, Fit::Full)
    }

    fn tick(&mut self, time: u64, sink: &mut Sink<'_>) {
        if self.table.advance(time) {
            self.untimed = self.calls;
        }
        self.expire(sink);
    }

    fn expire(&mut self, sink: &mut Sink<'_>) {
        while let Some(slot) = self.table.next_expired() {
            self.give_out(slot, sink);
        }
    }

    fn give_out_all(&mut self, sink: &mut Sink<'_>) {
        let mut slots: Vec<_> =
            self.table.iter().map(|(slot, dialogue)| (dialogue.state.number, slot)).collect();
        slots.sort_unstable();
        slots.into_iter().for_each(|(_, slot)| _ = self.give_out(slot, sink));
        self.table.clear();
    }

    fn give_out(&mut self, slot: Slot, sink: &mut Sink<'_>) -> Option<()> {
        let dialogue = self.table.remove(slot)?;
        let is_overdue = !self.table.is_recent(&dialogue) && dialogue.state.number > self.untimed;
        let Dialogue { addresses, is_opened, is_doubtful, state: record, .. } = dialogue;
        let may_lack_end = !record.is_over() && self.losses.touch(record.number, losses::route(addresses));
        let is_intact = is_opened && !is_doubtful && !may_lack_end && !record.has(Flag::Lossy);
        // After a loss, the reply may be what was lost. That to an opening message would have left other traces.
        let is_unanswered =
            is_overdue && record.has(Flag::ReplyDue) && (is_intact || (is_opened && record.is_at_opening()));
        sink(Event::Call(Call {
            outcome: record.outcome.unwrap_or(if is_unanswered {
                Outcome::Unanswered
            } else {
                Outcome::Open
            }),
            is_whole: is_intact && record.has(Flag::ResponderHeard),
            is_invalid: record.has(Flag::Invalid),
            addresses,
            record,
        }));
        Some(())
    }
}
