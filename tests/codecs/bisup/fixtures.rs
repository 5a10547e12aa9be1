//! The files in `fixtures/bisup` are what they say they are.

use ss7wire::Severity;
use ss7wire::bisup::{Message, MessageType};

use super::helpers::{findings, fixture, fixture_text, inspect};
use crate::support::hex;

fn types(name: &str) -> Vec<MessageType> {
    fixture(name).iter().map(|octets| Message::parse(octets).unwrap().message_type()).collect()
}

#[test]
fn there_is_one_of_every_message_and_a_whole_call() {
    let mut every = types("messages.hex");
    every.sort();
    assert!(MessageType::all().eq(every));
    let call: Vec<_> = types("call.hex").iter().map(MessageType::to_string).collect();
    assert_eq!(call, ["IAM", "IAA", "SAM", "ACM", "CPG", "ANM", "REL", "RLC"]);

    let iam = &fixture("messages.hex")[0];
    assert_eq!((iam.len(), Message::parse(iam).unwrap().parameters().count()), (132, 14));
}

#[test]
fn the_good_ones_give_no_finding() {
    for octets in ["messages.hex", "call.hex"].into_iter().flat_map(fixture) {
        assert_eq!(findings(&octets), [], "{octets:02x?}");
    }
}

/// Each message of a file: its title, the octets that its comments annotate, and its own octets.
fn annotated(name: &str) -> Vec<(String, Vec<u8>, Vec<u8>)> {
    let entry = |block: &str| {
        let rows = block.lines().filter_map(|line| line.strip_prefix("#   "));
        let shown = rows.flat_map(|row| hex(row.split("  ").next().unwrap())).collect();
        (block.lines().next().unwrap().to_owned(), shown, hex(block))
    };
    fixture_text(name).split("\n\n").skip(1).map(entry).collect()
}

#[test]
fn each_broken_one_gives_the_finding_in_its_title() {
    let broken = annotated("broken.hex");
    assert_eq!(broken.len(), fixture("broken.hex").len());
    for (title, _, octets) in broken {
        let codes = inspect(&octets).codes(Severity::Warning);
        assert!(title.starts_with(&format!("# {}:", codes[0])), "{title}: {codes:?}");
    }
}

#[test]
fn the_comments_show_the_same_octets() {
    for (title, shown, octets) in ["messages.hex", "call.hex", "broken.hex"].into_iter().flat_map(annotated) {
        assert_eq!(shown, octets, "{title}");
    }
}
