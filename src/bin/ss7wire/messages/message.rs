//! A message that has been checked, and where it came from.

use std::fmt::{self, Write};

use ss7wire::inspect::{Locator, Visitor};
use ss7wire::{Finding, Severity};

use super::Survey;
use crate::codec::{self, Reading, Setting};
use crate::input::{Payload, Place};
use crate::output::escape::Printable;

pub struct Message<'a> {
    pub origin: Origin<'a>,
    pub payload: &'a Payload<'a>,
    pub reading: Reading,
    pub survey: &'a Survey,
    /// It follows `--strict`.
    pub is_valid: bool,
    pub(super) least_shown: Severity,
    pub(super) setting: Setting<'a>,
}

impl<'a> Message<'a> {
    pub fn octets(&self) -> &'a [u8] {
        self.payload.octets
    }

    /// Walks the message. Each type of visitor gets its own copy of the codecs, so one that need
    /// not be fast comes as `dyn Visitor`.
    pub fn inspect<V: Visitor + ?Sized>(&self, visitor: &mut V) {
        codec::inspect(self.reading, self.octets(), self.setting, visitor);
    }

    /// Whether the user asked to see findings of this severity.
    pub fn shows(&self, finding: &Finding) -> bool {
        finding.severity() >= self.least_shown
    }

    /// The findings to show, in the order of the walk.
    pub fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.survey.findings.iter().filter(|finding| self.shows(finding))
    }

    /// Gives the same findings with their paths, which takes a second walk if there are any.
    pub fn locate_findings(&self, mut sink: impl FnMut(Finding, &str)) {
        if self.findings().next().is_none() {
            return;
        }
        let mut text = String::new();
        self.inspect::<dyn Visitor + '_>(&mut Locator::new(|finding, path| {
            if self.shows(&finding) {
                text.clear();
                let _ = write!(text, "{path}");
                add_subject(&mut text, finding);
                sink(finding, &text);
            }
        }));
    }
}

/// Ends a path with the field that the finding is about, unless it does already.
fn add_subject(path: &mut String, finding: Finding) {
    // A subject with a space is a phrase for the sentence, and no field's name.
    let Some(subject) = finding.subject().filter(|subject| !subject.contains(' ')) else { return };
    match path.rsplit(" > ").next() {
        Some(last) if last.eq_ignore_ascii_case(subject) => {}
        Some("") | None => path.push_str(subject),
        Some(_) => path.extend([" > ", subject]),
    }
}

/// An input, and a place in it: `calls.hex:4`, `probe.pcap frame 12`.
#[derive(Clone, Copy, Debug)]
pub struct Origin<'a> {
    pub source: &'a str,
    pub place: Place,
}

impl fmt::Display for Origin<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let source = Printable(self.source);
        match self.place {
            Place::Line(line) => write!(f, "{source}:{line}"),
            Place::Frame { number, .. } => write!(f, "{source} frame {number}"),
            Place::Whole => write!(f, "{source}"),
        }
    }
}
