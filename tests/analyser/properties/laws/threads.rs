//! Events give the same results one by one, as on one thread, and in batches of any size, as on several.

use std::ops::ControlFlow;

use ss7wire::anonymise::Anonymiser;
use ss7wire::calls::{self, Tracker};
use ss7wire::check::{Checker, Policy};
use ss7wire::input::{Event, Reader};
use ss7wire::json::Writer;
use ss7wire::report::Palette;
use ss7wire::report::batch::{Batch, Desk, Ready, Render};

/// The rest of a file is not read, which keeps the fuzzer fast.
const MOST_EVENTS: u32 = 32;

/// All that the third stage can make of the events, in words.
struct Seen {
    lines: Vec<String>,
    tracker: Tracker,
    anonymiser: Anonymiser,
}

impl Seen {
    fn new() -> Self {
        Self { lines: Vec::new(), tracker: Tracker::default(), anonymiser: Anonymiser::new(b"law").unwrap() }
    }

    fn take(&mut self, ready: Ready<'_>) {
        let mut calls = String::new();
        let note = |event: calls::Event<'_>| calls += &format!("{event:?}");
        let line = match ready {
            Ready::Message(checked, text) => {
                self.tracker.follow(checked, note);
                format!("{text:?} {checked:?} {:?}", self.anonymiser.packets(checked))
            }
            Ready::Other(event) => {
                self.tracker.observe(event, note);
                format!("{event:?}")
            }
        };
        // Only the first stage asks this of SCCP.
        self.lines.extend([line.replace("is_packed: false", "is_packed: true"), calls]);
    }
}

fn desk() -> Desk<'static> {
    let (mut policy, mut writer) = (Policy::default(), Writer::default());
    policy.notes = true;
    // As with a selection, some messages are not taken, and nothing is written for those.
    let render: Render<'_> = Box::new(move |page, message| {
        let is_taken = !message.octets.len().is_multiple_of(3);
        if is_taken {
            writer.message(&mut page.text, message);
        }
        is_taken
    });
    Desk::new(Checker::new(policy), render, Palette::PLAIN)
}

/// The bits of the first octet say where a batch ends. The rest is as for the target `input`.
pub fn check(input: &[u8]) {
    let [cuts, flags, file @ ..] = input else { return };
    let mut options = super::input::options(*flags);
    options.keep_frames = true;
    let (mut alone, mut batched, mut batch, mut count) = (Seen::new(), Seen::new(), Batch::default(), 0);
    let (mut own, mut workers) = (desk(), [desk(), desk()]);
    let mut hand_over = |batch: &mut Batch| {
        workers.swap(0, 1);
        workers[0].prepare(batch).deliver(|ready| batched.take(ready));
    };
    let _ = Reader::new(options).read("input", file, |event: Event<'_>| {
        own.pass(event, |ready| alone.take(ready));
        batch.push(event);
        count += 1;
        if cuts.rotate_right(count) & 1 == 1 {
            hand_over(&mut batch);
        }
        if count < MOST_EVENTS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    hand_over(&mut batch);
    assert_eq!(alone.lines.len(), batched.lines.len());
    alone.lines.iter().zip(&batched.lines).for_each(|(alone, batched)| assert_eq!(alone, batched));
}
