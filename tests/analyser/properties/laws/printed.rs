//! What the command prints for a file: text from the wire stays text, and the JSON encodes again.

use std::mem::take;
use std::ops::ControlFlow;

use serde_json::Value as Json;
use ss7wire::check::{Checked, Checker, Policy};
use ss7wire::input::{Event, Fault, Options, Reader};
use ss7wire::json::Writer;
use ss7wire::report::fields::Table;
use ss7wire::report::summary::{self, Summary};
use ss7wire::report::{Page, findings, oneline, tree};

use super::json;
use super::walk::{keeps, walk};

/// The later messages of a file are only read, which keeps the fuzzer fast.
const PRINTED: u64 = 4;
const FIELDS: [&str; 8] =
    ["frame", "time", "calling_gt", "message", "findings", "digits", "displayInformation", "messageContent"];

/// Prints `file`, which must be readable to its end, in every form.
pub fn check(file: &[u8], options: &Options) {
    let mut policy = Policy::default();
    policy.notes = true;
    let (mut checker, mut counts, mut out) =
        (Checker::new(policy.clone()), Summary::default(), Page::default());
    let outcome = Reader::new(options.clone()).read("input", file, |event| {
        let is_printed = counts.messages + counts.faults < PRINTED;
        counts.add_event(event, &policy);
        match event {
            Event::Message(message) => {
                let checked = checker.check(message);
                counts.add_message(&checked);
                if is_printed {
                    print(&checked, &mut out);
                }
            }
            Event::Fault(fault) if is_printed => print_fault(fault, &mut out),
            _ => {}
        }
        ControlFlow::Continue(())
    });
    outcome.unwrap();
    summary::write(&mut out.text, out.palette, &counts);
    assert_is_text(&out.text, &['\n']);
}

#[track_caller]
pub(super) fn assert_is_text(text: &str, allowed: &[char]) {
    assert!(text.chars().all(|c| !c.is_control() || allowed.contains(&c)), "{text:?}");
}

fn parse_line(line: &str) -> Json {
    assert_is_text(line.strip_suffix('\n').unwrap(), &[]);
    let record: Json = serde_json::from_str(line).unwrap_or_else(|error| panic!("{error}: {line}"));
    if let Some(time) = record["time"].as_str() {
        let shape = time.replace(|c: char| c.is_ascii_digit(), "0");
        assert_eq!(shape, "0000-00-00T00:00:00.000000000Z", "{time} is not RFC 3339");
    }
    record
}

fn print_fault(fault: &Fault<'_>, out: &mut Page) {
    findings::write_fault(out, fault);
    assert_is_text(&take(&mut out.text), &['\n']);
    oneline::write_fault(out, fault, false);
    assert_is_text(take(&mut out.text).strip_suffix('\n').unwrap(), &[]);
    Writer::default().fault(&mut out.text, fault);
    parse_line(&take(&mut out.text));
}

fn print(message: &Checked<'_>, out: &mut Page) {
    findings::write(out, message);
    assert_is_text(&take(&mut out.text), &['\n']);
    oneline::write(out, message, false);
    assert_is_text(take(&mut out.text).strip_suffix('\n').unwrap(), &[]);
    let mut line = String::new();
    Writer::default().message(&mut line, message);
    let record = parse_line(&line);

    for is_verbose in [false, true] {
        tree::write(out, message, is_verbose);
        assert_is_text(&take(&mut out.text), &['\n']);
    }
    row(message);

    assert_eq!(record["value"], walk(message.reading, message.octets).value);
    let encoded = json::encode(line.as_bytes());
    if message.is_valid() {
        let [octets] = &encoded[..] else { panic!("{line} does not encode") };
        assert!(keeps(&record["value"], &walk(message.reading, octets).value), "{line}");
        let mut inline = String::new();
        Writer::default().inline_message(&mut inline, message);
        assert_eq!(json::encode(inline.as_bytes()), encoded, "{inline}");
    }
}

/// A row has one cell a field, and no cell is a formula.
fn row(message: &Checked<'_>) {
    let mut row = String::new();
    Table::new(&FIELDS.map(String::from)).write(&mut row, message);
    let cells: Vec<_> = row.strip_suffix('\n').unwrap().split('\t').collect();
    assert_eq!(cells.len(), FIELDS.len(), "{row:?}");
    for cell in cells {
        assert_is_text(cell, &[]);
        assert!(!cell.trim_start().starts_with(['=', '+', '-', '@']), "{cell:?}");
    }
}
