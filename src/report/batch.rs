//! The second stage, for one event or for a batch of them that another thread takes on.

use crate::Finding;
use crate::check::{Checked, Checker};
use crate::input::{Copies, Event};

use super::{Page, Palette};

/// A batch is full at either of these. Both keep it within a processor's own cache.
const MOST_EVENTS: usize = 2048;
const MOST_OCTETS: usize = 256 << 10;

/// Appends what a command prints of a message, and says whether the command takes that message.
pub type Render<'r> = Box<dyn FnMut(&mut Page, &Checked<'_>) -> bool + 'r>;

/// An event that is ready for the third stage.
#[derive(Clone, Copy)]
pub enum Ready<'a> {
    /// With its text, if the command takes it.
    Message(&'a Checked<'a>, Option<&'a str>),
    Other(Event<'a>),
}

/// What one thread needs to check and render.
pub struct Desk<'r> {
    checker: Checker,
    render: Render<'r>,
    page: Page,
}

#[derive(Default)]
pub struct Batch {
    copies: Copies,
    findings: Vec<Finding>,
    text: String,
    /// For each message, where its findings end, and where its text does if it is taken.
    ends: Vec<(usize, Option<usize>)>,
}

impl Batch {
    #[inline]
    pub fn push(&mut self, event: Event<'_>) {
        self.copies.push(event);
    }

    #[inline]
    pub fn is_full(&self) -> bool {
        self.copies.event_count() >= MOST_EVENTS || self.copies.octet_count() >= MOST_OCTETS
    }
}

impl<'r> Desk<'r> {
    pub fn new(checker: Checker, render: Render<'r>, palette: Palette) -> Self {
        Self { checker, render, page: Page { text: String::new(), palette } }
    }

    /// Makes one event ready.
    #[inline]
    pub fn pass(&mut self, event: Event<'_>, sink: impl FnOnce(Ready<'_>)) {
        let Event::Message(message) = event else { return sink(Ready::Other(event)) };
        let checked = self.checker.check(message);
        self.page.text.clear();
        let is_taken = (self.render)(&mut self.page, &checked);
        sink(Ready::Message(&checked, is_taken.then_some(&self.page.text)));
    }

    /// Checks and renders all of a batch, which keeps the results.
    pub fn prepare(&mut self, batch: &mut Batch) {
        let Batch { copies, findings, text, ends } = batch;
        copies.replay(&mut |event| {
            self.pass(event, |ready| {
                if let Ready::Message(checked, rendered) = ready {
                    findings.extend_from_slice(checked.all_findings);
                    text.extend(rendered);
                    ends.push((findings.len(), rendered.map(|_| text.len())));
                }
            });
        });
    }

    /// Hands `sink` what [`pass`](Self::pass) would have, for each event of a prepared batch, and empties that.
    pub fn deliver(&self, batch: &mut Batch, mut sink: impl FnMut(Ready<'_>)) {
        let (mut findings_start, mut text_start, mut ends) = (0, 0, batch.ends.drain(..));
        batch.copies.replay(&mut |event| {
            let Event::Message(message) = event else { return sink(Ready::Other(event)) };
            let Some((findings_end, text_end)) = ends.next() else { return };
            let findings = batch.findings.get(findings_start..findings_end).unwrap_or_default();
            let text = text_end.and_then(|end| batch.text.get(text_start..end));
            (findings_start, text_start) = (findings_end, text_end.unwrap_or(text_start));
            sink(Ready::Message(&self.checker.judge(message, findings), text));
        });
        batch.copies.clear();
        batch.findings.clear();
        batch.text.clear();
    }
}
