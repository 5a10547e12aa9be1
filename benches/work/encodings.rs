//! Begins that depart from the plainest form, beside the same ones that do not.

use ss7wire::inap::Dialect;
use ss7wire::inap::cs2::Argument;
use ss7wire::inspect::Findings;
use ss7wire::tcap::Message;
use ss7wire::{Code, Finding};

use super::contestant::{Contestant, Discard, OURS, Sink, contestant};
use super::samples::{self, MIXED, ber, elements};
use super::{Selection, Work};

/// The most instructions an octet that a departure may take, over those of a plain message.
const TARGET: f64 = 1.2;

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Plain,
    Extension,
    UnknownMember,
    SpareBit,
    /// Of the message and of its component portion.
    IndefiniteOutside,
    /// Of every constructed element.
    IndefiniteThroughout,
}

pub fn all(works: &mut Selection<'_>) {
    use Form::*;
    let checking: fn(&[&'static [u8]]) -> Contestant = |inputs| contestant!(OURS, inputs, cs2(), check);
    let parsing: fn(&[&'static [u8]]) -> Contestant = |inputs| contestant!(OURS, inputs, parse);
    for (id, title, way, form) in [
        ("check-extension", "Check: an extension", checking, Extension),
        ("check-unknown", "Check: unknown member", checking, UnknownMember),
        ("check-warning", "Check: a warning", checking, SpareBit),
        ("check-indefinite", "Check: indefinite outside", checking, IndefiniteOutside),
        ("check-all-indefinite", "Check: indefinite throughout", checking, IndefiniteThroughout),
        ("parse-extension", "Parse: an extension", parsing, Extension),
        ("parse-unknown", "Parse: unknown member", parsing, UnknownMember),
        ("parse-indefinite", "Parse: indefinite outside", parsing, IndefiniteOutside),
        ("parse-all-indefinite", "Parse: indefinite throughout", parsing, IndefiniteThroughout),
    ] {
        works.add(id, title, || {
            let [odd, plain] = [form, Plain].map(Form::begins);
            let [odd_octets, plain_octets] = [&odd, &plain].map(|set| set.concat().len() as f64);
            Work::new(way(&odd))
                .beside(way(&plain).named("plain"), TARGET)
                .in_instructions()
                .scaling_rival(odd_octets / plain_octets)
        });
    }
}

impl Form {
    /// Each has the findings of its form, and no other.
    fn begins(self) -> Vec<&'static [u8]> {
        let expected = match self {
            Self::Plain | Self::Extension => None,
            Self::UnknownMember => Some(Code::BER_UNKNOWN_EXTENSION),
            Self::SpareBit => Some(Code::SPARE_BITS),
            Self::IndefiniteOutside | Self::IndefiniteThroughout => Some(Code::BER_INDEFINITE_LENGTH),
        };
        let begins =
            samples::laid_out(MIXED.iter().zip(1..).filter_map(|(argument, id)| self.begin(id, argument)));
        for begin in &begins {
            let mut checker = cs2();
            check(begin, &mut checker, &mut Discard);
            let mut codes: Vec<_> = checker.1.iter().map(Finding::code).collect();
            codes.dedup();
            assert_eq!(codes, expected.as_slice());
        }
        begins
    }

    /// There is none for an argument with no called number.
    fn begin(self, otid: u32, argument: &[u8]) -> Option<Vec<u8>> {
        let mut members = elements(samples::content(argument));
        let called = members.iter().position(|member| member[0] == 0x82)?;
        match self {
            Self::Extension => {
                let at = members.partition_point(|member| member[0] & 0x1F < 15);
                members.insert(at, vec![0xAF, 13, 0x30, 11, 0x02, 1, 59, 0xA1, 6, 0x04, 4, 1, 2, 3, 4]);
            }
            Self::UnknownMember => members.push(vec![0x9F, 99, 3, 1, 2, 3]),
            Self::SpareBit => members[called][3] |= 1,
            _ => {}
        }
        let begin = tcap::encode(&samples::begin(otid, &ber(&[0x30], &members.concat()))).unwrap();
        Some(match self {
            Self::IndefiniteOutside => indefinite(&begin, |tag| matches!(tag, 0x62 | 0x6C)),
            Self::IndefiniteThroughout => indefinite(&begin, |tag| tag & 0x20 != 0),
            _ => begin,
        })
    }
}

fn indefinite(element: &[u8], is_chosen: fn(u8) -> bool) -> Vec<u8> {
    if !is_chosen(element[0]) {
        return element.to_vec();
    }
    let inside = elements(samples::content(element)).into_iter().flat_map(|one| indefinite(&one, is_chosen));
    [element[0], 0x80].into_iter().chain(inside).chain([0, 0]).collect()
}

fn cs2() -> (Dialect, Vec<Finding>) {
    (Dialect::from_name("cs2").unwrap(), Vec::new())
}

/// Gathers the findings, as `validate` does.
pub fn check(octets: &[u8], (dialect, findings): &mut (Dialect, Vec<Finding>), sink: &mut impl Sink) {
    findings.clear();
    find(*dialect, octets, findings);
    sink.number(findings.len() as i64);
}

fn find(dialect: Dialect, octets: &[u8], findings: &mut Vec<Finding>) {
    dialect.inspect(octets, &mut Findings(|finding| findings.push(finding)));
}

fn parse(octets: &[u8], sink: &mut impl Sink) {
    for component in Message::parse(octets).unwrap().components() {
        sink.parsed(&Argument::of(&component.unwrap()));
    }
}
