//! The second stage, for one event or for a batch of them that another thread takes on.

use crate::Finding;
use crate::check::{Checked, Checker};
use crate::input::{Copies, Event};

use super::{Page, Palette};

/// A batch is full at either of these. Both keep it and its text within a processor's own cache.
const MOST_EVENTS: usize = 1024;
const MOST_OCTETS: usize = 128 << 10;

/// Says whether a command takes a message, and if so appends what it prints of that.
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
    /// Those of a batch, whose text is in `page`.
    findings: Vec<Finding>,
    /// For each of its messages, where the findings end, and where the text does if it is taken.
    ends: Vec<(usize, Option<usize>)>,
}

#[derive(Default)]
pub struct Batch {
    copies: Copies,
}

/// A batch that has been checked and rendered.
pub struct Prepared<'a, 'r> {
    desk: &'a Desk<'r>,
    batch: &'a mut Batch,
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
        Self {
            checker,
            render,
            page: Page { text: String::new(), palette },
            findings: Vec::new(),
            ends: Vec::new(),
        }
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

    pub fn prepare<'a>(&'a mut self, batch: &'a mut Batch) -> Prepared<'a, 'r> {
        self.page.text.clear();
        self.findings.clear();
        self.ends.clear();
        batch.copies.replay(&mut |event| {
            if let Event::Message(message) = event {
                let checked = self.checker.check(message);
                let is_taken = (self.render)(&mut self.page, &checked);
                self.findings.extend_from_slice(checked.all_findings);
                self.ends.push((self.findings.len(), is_taken.then_some(self.page.text.len())));
            }
        });
        Prepared { desk: self, batch }
    }
}

impl Prepared<'_, '_> {
    /// Hands `sink` what [`Desk::pass`] would have for each event, and empties the batch.
    pub fn deliver(self, mut sink: impl FnMut(Ready<'_>)) {
        let Desk { checker, page, findings, ends, .. } = self.desk;
        let (mut findings_start, mut text_start, mut ends) = (0, 0, ends.iter());
        self.batch.copies.replay(&mut |event| {
            let Event::Message(message) = event else { return sink(Ready::Other(event)) };
            let Some(&(findings_end, text_end)) = ends.next() else { return };
            let findings = findings.get(findings_start..findings_end).unwrap_or_default();
            let text = text_end.and_then(|end| page.text.get(text_start..end));
            (findings_start, text_start) = (findings_end, text_end.unwrap_or(text_start));
            sink(Ready::Message(&checker.judge(message, findings), text));
        });
        self.batch.copies.clear();
    }
}
