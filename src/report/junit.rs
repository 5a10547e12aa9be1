//! A JUnit report, as CI servers read it: one test case a message or a call.

use std::fmt::Display;

use super::escape::Markup;
use super::summary::{self, Status, Summary};
use super::{Page, Palette, findings, oneline};
use crate::check::Checked;
use crate::input::{Fault, Origin, Place};
use crate::put;

/// Counts the cases as they are written, since the head of the report gives the counts.
#[derive(Default)]
pub struct Junit {
    cases: u64,
    failures: u64,
    errors: u64,
    /// The input and the place of the latest case, and how many cases that place has had.
    latest: (String, Option<Place>, u64),
}

/// What a case has to say.
pub struct Case<'a> {
    pub source: &'a str,
    pub name: &'a str,
    /// The code and the sentence, if it fails.
    pub failure: Option<(&'a str, &'a dyn Display)>,
    /// Lines for a person.
    pub details: &'a str,
}

impl Junit {
    pub fn message(&mut self, out: &mut String, message: &Checked<'_>) {
        let (mut name, mut details) = (self.place(message.origin) + ": ", Page::default());
        oneline::push_title(&mut name, message);
        findings::write(&mut details, message);
        let located = message.findings().map(|finding| (finding.code(), finding as &dyn Display));
        let mut all =
            located.chain(message.whole_findings().map(|(code, text)| (*code, text as &dyn Display)));
        let failure =
            all.find(|(code, _)| message.policy.fails(*code)).map(|(code, text)| (code.name(), text));
        self.case(out, &Case { source: message.origin.source, name: &name, failure, details: &details.text });
    }

    pub fn fault(&mut self, out: &mut String, fault: &Fault<'_>) {
        let mut details = Page::default();
        findings::write_fault(&mut details, fault);
        let (source, name) = (fault.origin.source, &self.place(fault.origin));
        self.case(
            out,
            &Case { source, name, failure: Some((fault.code, &fault.text)), details: &details.text },
        );
    }

    pub fn case(&mut self, out: &mut String, case: &Case<'_>) {
        self.cases += 1;
        put!(out, "  <testcase classname=\"{}\" name=\"{}\"", Markup(case.source), Markup(case.name));
        match case.failure {
            Some((code, sentence)) => {
                self.failures += 1;
                put!(out, ">\n    <failure type=\"{}\" message=\"{}\">", Markup(code), Markup(sentence));
                // GitLab shows the text of the element, and not its attributes.
                match case.details {
                    "" => push_lines(out, &sentence.to_string()),
                    details => push_lines(out, details),
                }
                out.push_str("</failure>\n  </testcase>\n");
            }
            None if case.details.is_empty() => out.push_str("/>\n"),
            None => {
                out.push_str(">\n    <system-out>");
                push_lines(out, case.details);
                out.push_str("</system-out>\n  </testcase>\n");
            }
        }
    }

    /// What stands before the cases of `command`, and what stands after them.
    pub fn frame(mut self, command: &str, counts: &Summary) -> (String, String) {
        let (mut tail, mut words) = (String::new(), String::new());
        // A report with no failing case must not pass for input that was never read.
        if counts.status() == Status::Trouble {
            (self.cases, self.errors) = (self.cases + 1, 1);
            tail.push_str("  <testcase classname=\"ss7wire\" name=\"input\">\n");
            let sentence = "some input could not be read, or held no message";
            put!(&mut tail, "    <error message=\"{sentence}\">{sentence}</error>\n  </testcase>\n");
        }
        summary::write(&mut words, Palette::PLAIN, counts);
        tail.push_str("  <system-out>");
        push_lines(&mut tail, &words);
        tail.push_str("</system-out>\n</testsuite>\n</testsuites>\n");
        let Self { cases, failures, errors, .. } = self;
        let totals = format!("tests=\"{cases}\" failures=\"{failures}\" errors=\"{errors}\"");
        let head = format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {totals}>\n<testsuite name=\"ss7wire {command}\" {totals}>\n"
        );
        (head, tail)
    }

    /// `frame 7`, and then `frame 7 (2)`. Of the cases with one name, GitLab keeps only one.
    fn place(&mut self, origin: Origin<'_>) -> String {
        let (source, place, count) = &mut self.latest;
        if (source.as_str(), *place) != (origin.source, Some(origin.place)) {
            origin.source.clone_into(source);
            (*place, *count) = (Some(origin.place), 0);
        }
        *count += 1;
        let mut text = String::new();
        oneline::push_origin(&mut text, origin, false);
        if *count > 1 {
            put!(&mut text, " ({count})");
        }
        text
    }
}

fn push_lines(out: &mut String, text: &str) {
    text.trim_end().lines().for_each(|line| put!(out, "{}\n", Markup(line)));
}
