//! Following calls, and the rules on their order.

mod captures;
pub mod flows;
mod limits;
mod property;
mod reference;
mod rules;
pub mod script;
mod tracking;

use std::ops::ControlFlow;
use std::time::Duration;

use ss7wire::calls::{Call, Event, Tracker};
use ss7wire::check::Checker;
use ss7wire::{Severity, input};

use script::{Sent, node};

fn keep(calls: &mut Vec<Call>) -> impl FnMut(Event<'_>) {
    |event| {
        if let Event::Call(call) = event {
            calls.push(call);
        }
    }
}

/// The calls of messages that come ten milliseconds apart, by number.
pub fn track(messages: &[Sent]) -> Vec<Call> {
    let (mut tracker, mut calls) = (Tracker::default(), Vec::new());
    for (index, sent) in (0..).zip(messages) {
        let time = Duration::from_millis(10 * index);
        tracker.feed(sent.reading, &sent.octets, sent.from, sent.to, time, keep(&mut calls));
    }
    tracker.finish(keep(&mut calls));
    calls.sort_by_key(Call::number);
    calls
}

/// The calls of files, as the analyser reads them.
pub fn follow(files: &[&[u8]]) -> Vec<Call> {
    follow_with(input::Options::default(), files)
}

pub fn follow_with(options: input::Options, files: &[&[u8]]) -> Vec<Call> {
    let (mut reader, mut checker) = (input::Reader::new(options), Checker::default());
    let (mut tracker, mut calls) = (Tracker::default(), Vec::new());
    for (index, file) in files.iter().enumerate() {
        let result = reader.read(&format!("file {index}"), *file, |event| {
            match event {
                input::Event::Message(message) => tracker.follow(&checker.check(message), keep(&mut calls)),
                _ => tracker.observe(event, keep(&mut calls)),
            }
            ControlFlow::Continue(())
        });
        result.unwrap();
    }
    tracker.finish(keep(&mut calls));
    calls
}

/// Each warning's message, counted from 0, and its code.
pub fn warnings(calls: &[Call]) -> Vec<(u64, &'static str)> {
    let findings = calls.iter().flat_map(Call::findings).filter(|found| found.severity() > Severity::Note);
    let mut warnings: Vec<_> =
        findings.map(|found| (found.position().number() - 1, found.code().name())).collect();
    warnings.sort_by_key(|&(at, _)| at);
    warnings
}
