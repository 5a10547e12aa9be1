//! Flows between several pairs of nodes, seen by a probe that loses, repeats, reorders and damages messages.
//!
//! Every message is in exactly one call, a call says only what its messages say, and a legal flow stays silent.

use std::collections::{BTreeMap, VecDeque};
use std::sync::LazyLock;
use std::time::Duration;

use ss7wire::Severity;
use ss7wire::calls::{Address, Call, Event, Finding, Options, Outcome, Tracker};

use super::walk::walk;
use super::{Choices, show};
use crate::calls::flows::{LEGAL, WRONG};
use crate::calls::script::{Sent, flow, node};

const PAIRS: usize = 4;
const MOST_MESSAGES: usize = 64;

/// The legal flows come first.
static FLOWS: LazyLock<Vec<Vec<Sent>>> = LazyLock::new(|| {
    LEGAL.iter().copied().chain(WRONG.iter().map(|&(.., script)| script)).map(flow).collect()
});

/// What goes on between two nodes. All pairs use the same ids.
#[derive(Default)]
struct Pair {
    due: VecDeque<&'static Sent>,
    sent: Vec<&'static Sent>,
    /// Whether something has happened that may earn a warning.
    is_suspect: bool,
}

struct Fed {
    pair: usize,
    message: Sent,
    time: Duration,
}

struct Probe {
    tracker: Tracker,
    limit: usize,
    has_addresses: bool,
    time: Duration,
    fed: Vec<Fed>,
    ledger: Ledger,
}

/// Holds each call to the steps that announced it.
#[derive(Default)]
struct Ledger {
    /// The positions and findings of each call that is not given out yet.
    open: BTreeMap<u64, (Vec<u64>, Vec<Finding>)>,
    steps: usize,
    calls: Vec<Call>,
}

impl Ledger {
    fn take(&mut self, event: Event<'_>) {
        match event {
            Event::Step(step) => {
                self.steps += 1;
                assert_eq!(step.is_first(), !self.open.contains_key(&step.call()));
                let begun = (self.open.len() + self.calls.len()) as u64;
                assert!(!step.is_first() || step.call() == begun + 1, "call {} is out of turn", step.call());
                let (positions, findings) = self.open.entry(step.call()).or_default();
                positions.push(step.position().number());
                for finding in step.findings() {
                    assert!(!step.is_copy() && finding.position() == step.position(), "{finding}");
                    assert!(positions.contains(&finding.earlier().number()), "{finding}");
                    findings.push(finding.clone());
                }
                show(step.ssf());
            }
            Event::Call(call) => {
                let (positions, mut findings) = self.open.remove(&call.number()).expect("a call has steps");
                assert_eq!(Vec::from_iter(call.positions().map(|one| one.number())), positions);
                assert_eq!(call.message_count() as usize, positions.len());
                // Only a note may be withdrawn, and a call keeps 64 findings.
                findings.retain(|one| one.severity() > Severity::Note || call.findings().contains(one));
                assert!(call.findings() == findings || call.findings().len() >= 63, "{call:?}");
                self.calls.push(call);
            }
            _ => {}
        }
    }
}

impl Probe {
    fn feed(&mut self, pair: usize, message: &Sent) {
        let place = |address: Address| match self.has_addresses {
            true => node(2 * pair as u32 + address.point_code().unwrap()),
            false => Address::default(),
        };
        let (from, to) = (place(message.from), place(message.to));
        self.time += Duration::from_millis(1);
        self.tracker.feed(message.reading, &message.octets, from, to, self.time, |one| self.ledger.take(one));
        self.fed.push(Fed { pair, message: message.clone(), time: self.time });
        assert_eq!(self.ledger.steps, self.fed.len());
        assert!(self.tracker.open_count() <= self.limit);
    }

    /// Does one thing to the traffic of one pair.
    fn act(&mut self, pairs: &mut [Pair; PAIRS], choices: &mut Choices<'_>) -> Option<()> {
        let choice = usize::from(choices.octet());
        let (number, pair) = (choice % PAIRS, &mut pairs[choice % PAIRS]);
        let action = choice / PAIRS % 16;
        if pair.due.is_empty() && action < 6 {
            let index = choices.number(2) as usize % FLOWS.len();
            pair.is_suspect |= index >= LEGAL.len() || !pair.sent.is_empty();
            pair.due.extend(&FLOWS[index]);
        }
        pair.is_suspect |= action >= 11;
        let message = match action {
            ..6 => pair.due.pop_front()?,
            6 => *pair.sent.last()?,
            // A loss that is noticed, or a capture that starts late.
            7 | 8 => {
                pair.due.pop_front()?;
                self.tracker.note_loss();
                pair.is_suspect |= pair.due.is_empty();
                return None;
            }
            9 => {
                self.time += Duration::from_secs(choices.one_of(&[1, 3, 31, 7201]));
                self.tracker.advance(self.time, |event| self.ledger.take(event));
                return None;
            }
            10 => {
                self.tracker.flush(|event| self.ledger.take(event));
                return None;
            }
            11 => pair.due.pop_front().and(pair.due.pop_front())?,
            12 => pair.due.remove(choices.below(4))?,
            13 => *pair.sent.iter().nth_back(choices.below(8))?,
            14 => {
                let other = &FLOWS[choices.below(FLOWS.len())];
                &other[choices.below(other.len())]
            }
            _ => {
                let mut damaged = pair.due.pop_front()?.clone();
                let at = choices.below(damaged.octets.len());
                damaged.octets[at] = choices.octet();
                self.feed(number, &damaged);
                return None;
            }
        };
        pair.sent.push(message);
        self.feed(number, message);
        Some(())
    }
}

pub fn check(input: &[u8]) {
    let (choices, mut options) = (&mut Choices(input), Options::default());
    options.limit = choices.one_of(&[options.limit, options.limit, 1, 3]);
    let mut probe = Probe {
        tracker: Tracker::new(&options),
        limit: options.limit,
        has_addresses: choices.below(4) < 3,
        time: Duration::from_secs(100),
        fed: Vec::new(),
        ledger: Ledger::default(),
    };
    let mut pairs = <[Pair; PAIRS]>::default();
    while choices.are_left() && probe.fed.len() < MOST_MESSAGES {
        probe.act(&mut pairs, choices);
    }
    probe.tracker.finish(|event| probe.ledger.take(event));
    assert!(probe.ledger.open.is_empty() && probe.tracker.open_count() == 0);

    for call in &probe.ledger.calls {
        let own = Vec::from_iter(call.positions().map(|one| &probe.fed[one.number() as usize - 1]));
        assert_nothing_is_made_up(call, &own);
        if probe.has_addresses {
            assert!(own.iter().all(|one| one.pair == own[0].pair), "{call:?} joins two pairs of nodes");
            let is_silent = call.findings().iter().all(|finding| finding.severity() == Severity::Note);
            assert!(is_silent || pairs[own[0].pair].is_suspect, "{call:?}");
        }
    }
}

fn assert_nothing_is_made_up(call: &Call, own: &[&Fed]) {
    let (start, lapse) = (own[0].time, |time| own.iter().any(|one| one.time - own[0].time == time));
    let given = call.start().map(|time| Duration::new(time.seconds as u64, time.nanoseconds));
    assert!(
        given == Some(start) && call.first_reply().is_none_or(lapse) && call.duration().is_none_or(lapse)
    );
    assert!(own.iter().all(|one| one.message.reading.protocol() == call.reading().protocol()));
    assert!(!call.is_whole() || own.len() > 1, "{call:?}");

    // Q.773 4.2.1: a Begin, an End and an Abort.
    let has = |tag| own.iter().any(|one| one.message.octets[0] == tag);
    if call.reading().protocol() == "tcap" {
        let is_founded = match call.outcome() {
            Outcome::Ended => has(0x64),
            Outcome::Aborted | Outcome::Refused => has(0x67) || has(0x64),
            Outcome::Returned => false,
            _ => true,
        };
        assert!(is_founded && (has(0x62) || !call.is_whole()), "{call:?}");
    }
    if let Some(digits) = call.calling() {
        let says = |one: &&Fed| {
            [one.message.reading, call.reading()].into_iter().any(|reading| {
                let read = walk(reading, &one.message.octets);
                format!("{} {:?}", read.value, read.interpreted).contains(digits)
            })
        };
        // The flows have one calling number, so only damage makes another.
        assert!(digits == "15550199" || own.iter().any(says), "{call:?}");
    }
}
