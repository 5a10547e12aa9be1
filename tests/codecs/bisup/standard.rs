//! The tables of Q.2763, read from its text in place.

use std::collections::BTreeSet;

use ss7wire::bisup::{self, Message, MessageType, ParameterName};
use ss7wire::inspect::{Field, Value, Visitor};

use super::helpers::{message, parameter};
use crate::support;

/// The words of each line of a table.
fn table(text: &str, number: u8) -> Vec<Vec<&str>> {
    let (_, start) = text.split_once(&format!("TABLEAU {number}/")).unwrap();
    let ends =
        [&format!("TABLEAU {}/", number + 1), "\n## "].map(|next| start.find(next).unwrap_or(start.len()));
    start[..ends[0].min(ends[1])].lines().map(|line| line.split_whitespace().collect()).collect()
}

fn text() -> Option<String> {
    support::shared("specs/q2763-bisup-formats.fr.txt").map(|path| std::fs::read_to_string(path).unwrap())
}

/// The code that ends a row, in two halves, and the word before it.
fn code<'t>(row: &[&'t str]) -> Option<(&'t str, u8)> {
    let [.., before, high, low] = row else { return None };
    Some((before, u8::from_str_radix(&format!("{high}{low}"), 2).ok()?))
}

fn in_clause(clause: &str) -> Option<ParameterName> {
    ParameterName::all().find(|name| name.clause() == Some(clause))
}

/// The codes of a table's reserved rows. A row that ends in "à" makes a range of its neighbours.
fn reserved(rows: &[Vec<&str>]) -> BTreeSet<u8> {
    let mut codes = BTreeSet::new();
    for three in rows.iter().filter(|row| !row.is_empty()).collect::<Vec<_>>().windows(3) {
        match (three[1][0], three[1].last()) {
            (_, Some(&"à")) => codes.extend(code(three[0]).unwrap().1..code(three[2]).unwrap().1),
            (first, _) if first.starts_with("Réservé") => {
                codes.extend(code(three[1]).map(|(_, code)| code))
            }
            _ => {}
        }
    }
    codes.remove(&0xFF);
    codes
}

/// Whether `inspect` calls the code at `offset` reserved.
fn is_reserved(octets: &[u8], offset: usize) -> bool {
    struct Probe(usize, bool);
    impl Visitor for Probe {
        fn value(&mut self, field: Field, _: Value<'_>) {
            self.1 |= field.span().start == self.0
                && field.meaning().is_some_and(|words| words.starts_with("reserved"));
        }
    }
    let mut probe = Probe(offset, false);
    bisup::inspect(octets, &mut probe);
    probe.1
}

#[test]
fn parameters_have_the_codes_of_table_2() {
    let Some(text) = text() else { return };
    let rows = table(&text, 2);
    let coded =
        rows.iter().filter_map(|row| code(row)).filter_map(|(clause, code)| Some((in_clause(clause)?, code)));
    assert!(coded.eq(ParameterName::all().map(|name| (name, name.value()))));
    let ours = (0..=0xFF).filter(|&code| is_reserved(&message(0xE0, &[&parameter(code, "")]), 4));
    assert_eq!(ours.collect::<BTreeSet<_>>(), reserved(&rows));
}

#[test]
fn message_codes_are_reserved_as_in_table_1() {
    let Some(text) = text() else { return };
    let ours = (0..=0xFF).filter(|&code| is_reserved(&message(code, &[]), 0));
    assert_eq!(ours.collect::<BTreeSet<_>>(), reserved(&table(&text, 1)));
}

/// Whether a message takes some content of `len` octets with no word about its length.
fn takes(message_type: u8, name: ParameterName, len: usize) -> bool {
    // A resource identifier of the spare kind 4 has no length of its own.
    let octets = message(message_type, &[&parameter(name.value(), &"84".repeat(len))]);
    let Ok(message) = Message::parse(&octets) else { return false };
    let mut fits = true;
    message.check(|found| fits &= !found.code().name().starts_with("bisup-parameter-"));
    fits
}

/// The lengths of content that we take, where a table leaves out what clause 7 or Q.2931 allows.
fn widened(clause: &str) -> Option<(usize, usize)> {
    match clause {
        "7.2" => Some((1, 18)),
        "7.27" => Some((2, 4)),
        "7.33" => Some((2, 10)),
        "7.42" => Some((2, 3)),
        "7.11" | "7.37" | "7.38" | "7.39" | "7.46" => Some((5, OPEN)),
        _ => None,
    }
}

/// Longer than any bound in a table.
const OPEN: usize = 140;

#[test]
fn every_cell_of_tables_3_to_25_holds() {
    let Some(text) = text() else { return };
    let messages: Vec<_> = table(&text, 1)
        .iter()
        .filter_map(|row| code(row))
        .filter_map(|(number, code)| Some((number.parse().ok()?, code)))
        .collect();
    assert_eq!(messages.len(), 28);
    for (number, code) in messages {
        let mut listed = Vec::new();
        for row in table(&text, number) {
            let [.., clause, lengths] = row[..] else { continue };
            // Table 17 names the destination identifier, and gives the clause of the other.
            let Some(name) = in_clause(if (number, clause) == (17, "7.45") { "7.29" } else { clause }) else {
                continue;
            };
            // A length counts three octets of header, and one or two of compatibility information.
            let (least, most) = lengths.split_once('-').unwrap();
            let given = (
                least.parse().map_or(1, |least: usize| least - 4),
                most.parse().map_or(OPEN, |most: usize| most - 5),
            );
            let mut taken = (0..=OPEN).filter(|&len| takes(code, name, len));
            let least = taken.next().unwrap();
            let ours = (least, taken.next_back().unwrap_or(least));
            assert_eq!(ours, widened(clause).unwrap_or(given), "{name} in Table {number}");
            listed.push(name);
        }
        assert_eq!(MessageType::new(code).parameters(), listed.into_iter().collect(), "Table {number}");
    }
}
