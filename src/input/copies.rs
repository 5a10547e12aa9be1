//! Events that own their octets, so that they outlast the reader's buffer and can go to another thread.

use std::borrow::Cow;
use std::ops::Range;

use super::dialogues::Address;
use super::outline::{Component, Outline};
use super::route::{Label, Path};
use super::{Event, Fault, Frame, Gap, Layer, Message, Origin, Place, Route, Skip, Time, Unfinished};
use crate::inap::Dialect;
use crate::transport::Network;
use crate::{Finding, Reading};

/// A run of events. What they borrowed lies in a few lists, which are used again after [`clear`](Self::clear).
#[derive(Debug, Default)]
pub(crate) struct Copies {
    events: Vec<Copied>,
    messages: Vec<CopiedMessage>,
    octets: Vec<u8>,
    text: String,
    /// Where the name of the latest input stands in `text`.
    source: Range<usize>,
    frames: Vec<Frame>,
    components: Vec<Component>,
    answered: Vec<(i8, i64)>,
}

#[derive(Debug)]
enum Copied {
    Frame,
    /// The next of the messages.
    Message,
    Skipped(CopiedOrigin, Skip),
    Fault(Box<CopiedFault>),
    Unfinished(CopiedOrigin, Unfinished),
    Gap(Gap),
    Waiting,
}

#[derive(Debug)]
struct CopiedOrigin {
    source: Range<usize>,
    place: Place,
    time: Option<Time>,
}

#[derive(Debug)]
struct CopiedFault {
    origin: CopiedOrigin,
    code: &'static str,
    text: Range<usize>,
    column: Option<usize>,
    finding: Option<(Finding, Range<usize>)>,
}

#[derive(Debug)]
struct CopiedMessage {
    octets: Range<usize>,
    reading: Reading,
    origin: CopiedOrigin,
    label: Option<Label>,
    path: Option<Path>,
    carrier: Option<Range<usize>>,
    nodes: Option<[Address; 2]>,
    network: Option<Network>,
    is_network_assumed: bool,
    frames: Range<usize>,
    assumed_layer: Option<Layer>,
    assumed_dialect: Option<Dialect>,
    return_cause: Option<u8>,
    kind: Cow<'static, str>,
    components: Range<usize>,
    answered: Range<usize>,
    has_context: bool,
    opens_contained: bool,
    is_part: bool,
}

#[inline]
fn append<T: Clone>(list: &mut Vec<T>, items: &[T]) -> Range<usize> {
    let start = list.len();
    list.extend_from_slice(items);
    start..list.len()
}

#[inline]
fn part<'a, T>(list: &'a [T], range: &Range<usize>) -> &'a [T] {
    list.get(range.clone()).unwrap_or_default()
}

impl Copies {
    #[inline]
    pub fn event_count(&self) -> usize {
        self.events.len()
    }

    #[inline]
    pub fn octet_count(&self) -> usize {
        self.octets.len() + self.text.len()
    }

    pub fn clear(&mut self) {
        let Self { events, messages, octets, text, source, frames, components, answered } = self;
        *source = 0..0;
        events.clear();
        messages.clear();
        octets.clear();
        text.clear();
        frames.clear();
        components.clear();
        answered.clear();
    }

    #[inline]
    pub fn push(&mut self, event: Event<'_>) {
        let copy = match event {
            Event::Frame => Copied::Frame,
            Event::Message(message) | Event::ReturnedStart(message) => {
                self.push_message(message);
                Copied::Message
            }
            Event::Skipped(origin, reason) => Copied::Skipped(self.copy_origin(origin), reason),
            Event::Fault(&Fault { origin, code, text, column, finding }) => {
                let finding = finding.map(|(finding, octets)| (finding, append(&mut self.octets, octets)));
                let (origin, text) = (self.copy_origin(origin), self.copy_text(text));
                Copied::Fault(Box::new(CopiedFault { origin, code, text, column, finding }))
            }
            Event::Unfinished(origin, kind) => Copied::Unfinished(self.copy_origin(origin), kind),
            Event::Gap(gap) => Copied::Gap(gap),
            Event::Waiting => Copied::Waiting,
        };
        self.events.push(copy);
    }

    /// Hands `sink` the events as they were pushed.
    pub fn replay(&self, sink: &mut dyn FnMut(Event<'_>)) {
        let mut messages = self.messages.iter();
        for copy in &self.events {
            match copy {
                Copied::Frame => sink(Event::Frame),
                Copied::Message => {
                    messages.next().into_iter().for_each(|copy| self.replay_message(copy, sink))
                }
                Copied::Skipped(origin, reason) => sink(Event::Skipped(self.origin(origin), *reason)),
                Copied::Fault(copy) => sink(Event::Fault(&Fault {
                    origin: self.origin(&copy.origin),
                    code: copy.code,
                    text: self.text(&copy.text),
                    column: copy.column,
                    finding: copy.finding.as_ref().map(|(finding, at)| (*finding, part(&self.octets, at))),
                })),
                Copied::Unfinished(origin, kind) => sink(Event::Unfinished(self.origin(origin), *kind)),
                Copied::Gap(gap) => sink(Event::Gap(*gap)),
                Copied::Waiting => sink(Event::Waiting),
            }
        }
    }

    fn push_message(&mut self, message: &Message<'_>) {
        let Message { route, outline, .. } = message;
        let copy = CopiedMessage {
            octets: append(&mut self.octets, message.octets),
            reading: message.reading,
            origin: self.copy_origin(message.origin),
            label: route.label,
            path: route.path.copied(),
            carrier: route.carrier.map(|carrier| append(&mut self.octets, carrier)),
            nodes: route.nodes.copied(),
            network: route.network,
            is_network_assumed: route.is_network_assumed,
            frames: append(&mut self.frames, message.frames),
            assumed_layer: message.assumed_layer,
            assumed_dialect: message.assumed_dialect,
            return_cause: message.return_cause,
            kind: outline.kind.clone(),
            components: append(&mut self.components, outline.components),
            answered: append(&mut self.answered, outline.answered),
            has_context: message.has_context,
            opens_contained: message.opens_contained,
            is_part: message.is_part,
        };
        self.messages.push(copy);
    }

    fn replay_message(&self, copy: &CopiedMessage, sink: &mut dyn FnMut(Event<'_>)) {
        let message = Message {
            octets: part(&self.octets, &copy.octets),
            reading: copy.reading,
            origin: self.origin(&copy.origin),
            route: Route {
                label: copy.label,
                carrier: copy.carrier.as_ref().map(|at| part(&self.octets, at)),
                nodes: copy.nodes.as_ref(),
                path: copy.path.as_ref(),
                network: copy.network,
                is_network_assumed: copy.is_network_assumed,
            },
            frames: part(&self.frames, &copy.frames),
            assumed_layer: copy.assumed_layer,
            assumed_dialect: copy.assumed_dialect,
            return_cause: copy.return_cause,
            outline: Outline {
                kind: &copy.kind,
                components: part(&self.components, &copy.components),
                answered: part(&self.answered, &copy.answered),
            },
            has_context: copy.has_context,
            opens_contained: copy.opens_contained,
            is_part: copy.is_part,
        };
        sink(message.as_event());
    }

    #[inline]
    fn copy_origin(&mut self, Origin { source, place, time }: Origin<'_>) -> CopiedOrigin {
        if self.text(&self.source) != source {
            self.source = self.copy_text(source);
        }
        CopiedOrigin { source: self.source.clone(), place, time }
    }

    #[inline]
    fn origin(&self, copy: &CopiedOrigin) -> Origin<'_> {
        Origin { source: self.text(&copy.source), place: copy.place, time: copy.time }
    }

    fn copy_text(&mut self, text: &str) -> Range<usize> {
        self.text.push_str(text);
        self.text.len() - text.len()..self.text.len()
    }

    #[inline]
    fn text(&self, range: &Range<usize>) -> &str {
        self.text.get(range.clone()).unwrap_or_default()
    }
}
