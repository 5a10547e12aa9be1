//! What the command prints for a file: text from the wire stays text, and the JSON encodes again.

use std::io::{Seek, Write};
use std::mem::take;

use clap::{ColorChoice, Parser};
use serde_json::Value as Json;

use super::json;
use super::walk::{keeps, walk};
use crate::args::InputArgs;
use crate::messages::{self, Item, Message};
use crate::output::fields::Table;
use crate::output::json::JsonWriter;
use crate::output::{Output, findings, oneline, record, summary, tree};

/// The later messages of a file are only read, which keeps the fuzzer fast.
const PRINTED: usize = 4;
const FIELDS: [&str; 8] =
    ["frame", "time", "calling_gt", "message", "findings", "digits", "displayInformation", "messageContent"];

#[derive(Parser)]
struct Arguments {
    #[command(flatten)]
    input: InputArgs,
}

/// Prints `file`, which must be readable to its end, in every form.
pub fn check(file: &[u8], arguments: &[&str]) {
    thread_local!(static FILE: tempfile::NamedTempFile = tempfile::NamedTempFile::new().unwrap());
    let mut args =
        Arguments::parse_from(["ss7wire", "--notes", "--camel-charging"].iter().chain(arguments)).input;
    FILE.with(|temporary| {
        let mut handle = temporary.as_file();
        handle
            .rewind()
            .and_then(|()| handle.write_all(file))
            .and_then(|()| handle.set_len(file.len() as u64))
            .unwrap();
        args.files.push(temporary.path().into());
    });

    let (mut out, mut count) = (Output::new(ColorChoice::Never), 0);
    let counts = messages::each(&args, &mut out, |item, out| {
        count += 1;
        if count <= PRINTED {
            print(item, out);
        }
    });
    summary::write(&mut out.text, out.palette, &counts.unwrap());
    assert_is_text(&out.text, &['\n']);
}

#[track_caller]
fn assert_is_text(text: &str, allowed: &[char]) {
    assert!(text.chars().all(|c| !c.is_control() || allowed.contains(&c)), "{text:?}");
}

fn print(item: Item<'_>, out: &mut Output) {
    findings::write(out, item);
    assert_is_text(&take(&mut out.text), &['\n']);
    oneline::write(out, item, false);
    assert_is_text(take(&mut out.text).strip_suffix('\n').unwrap(), &[]);

    let mut line = String::new();
    record::write(&mut line, item, Some(&mut JsonWriter::default()));
    assert_is_text(line.strip_suffix('\n').unwrap(), &[]);
    let record: Json = serde_json::from_str(&line).unwrap_or_else(|error| panic!("{error}: {line}"));

    if let Some(time) = record["time"].as_str() {
        assert!(time.len() == 30 && crate::time::parse(time).is_some(), "{time} is not RFC 3339");
    }

    let Item::Message(message) = item else { return };
    for is_verbose in [false, true] {
        tree::write(out, message, is_verbose);
        assert_is_text(&take(&mut out.text), &['\n']);
    }
    row(message);

    assert_eq!(record["value"], walk(message.reading, message.octets()).value);
    let encoded = json::encode(line.as_bytes());
    if message.is_valid {
        let [octets] = &encoded[..] else { panic!("{line} does not encode") };
        assert!(keeps(&record["value"], &walk(message.reading, octets).value), "{line}");
    }
}

/// A row has one cell a field, and no cell is a formula.
fn row(message: &Message<'_>) {
    let mut row = String::new();
    Table::new(&FIELDS.map(String::from)).write(&mut row, message);
    let cells: Vec<_> = row.strip_suffix('\n').unwrap().split('\t').collect();
    assert_eq!(cells.len(), FIELDS.len(), "{row:?}");
    for cell in cells {
        assert_is_text(cell, &[]);
        assert!(!cell.trim_start().starts_with(['=', '+', '-', '@']), "{cell:?}");
    }
}
