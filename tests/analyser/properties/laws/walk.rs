//! The laws of the visitor and of `compose`, which are the same in every protocol.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use bumpalo::Bump;
use serde_json::Value as Json;
use ss7wire::inap::Dialect;
use ss7wire::inspect::{Field, Findings, Group, Value, Visitor};
use ss7wire::{Finding, Reading, Severity};

use super::assert_located;
use crate::support::{Gathered, data};

/// More than the longest message.
pub const ROOM: usize = 70_000;

/// Walks any octets. Groups close, no key comes twice, and every span lies inside the input.
pub fn walk(reading: Reading, octets: &[u8]) -> Gathered {
    let walk = Gathered::with_contained(|gathered| inspect(reading, octets, gathered));
    walk.findings.iter().for_each(|&finding| assert_located(finding, octets));
    assert!(walk.reach <= octets.len(), "a field ends at {} of {} octets", walk.reach, octets.len());
    walk
}

/// One copy of the walk serves all visitors.
pub fn inspect(reading: Reading, octets: &[u8], visitor: &mut dyn Visitor) {
    reading.inspect(octets, visitor);
}

/// A visitor that wants only findings may be given a shorter way, but hears of the same ones.
pub fn assert_no_finding_is_skipped(reading: Reading, octets: &[u8]) {
    struct Thorough(Vec<Finding>);
    impl Visitor for Thorough {
        fn enter(&mut self, _: Field, _: Group) {}
        fn leave(&mut self) {}
        fn value(&mut self, _: Field, _: Value<'_>) {}
        fn finding(&mut self, finding: Finding) {
            self.0.push(finding);
        }
    }
    let (mut thorough, mut hasty) = (Thorough(Vec::new()), Vec::new());
    inspect(reading, octets, &mut thorough);
    inspect(reading, octets, &mut Findings(|finding| hasty.push(finding)));
    assert_eq!(hasty, thorough.0);
}

pub fn errors(walk: &Gathered) -> Vec<Finding> {
    walk.findings.iter().copied().filter(|finding| finding.severity() == Severity::Error).collect()
}

pub fn components(walk: &Gathered) -> impl Iterator<Item = &Json> {
    walk.value["components"].as_array().into_iter().flatten()
}

/// Whether a component is of SCF-SCF or SCF-SDF. Release 0.1.0 stored their values as hex, valid or not,
/// and that must still encode, so hex there is written unchecked.
pub fn is_of_scf(component: &Json) -> bool {
    const MODULES: [&str; 5] = [
        include_str!("../../../../asn1/cs2/errors.asn"),
        include_str!("../../../../asn1/cs2/etsi.asn"),
        include_str!("../../../../asn1/cs2/scf-scf-operations.asn"),
        include_str!("../../../../asn1/cs3/scf-scf-operations.asn"),
        include_str!("../../../../asn1/directory/directory-operations.asn"),
    ];
    let name = component["operation"].as_str().or(component["error"].as_str());
    name.is_some_and(|name| MODULES.iter().any(|text| text.contains(&format!("\n{name} FOREIGN-"))))
}

/// Builds a message from its value. It may be refused, but what is written has no error.
pub fn compose(reading: Reading, value: &Json) -> Result<(Vec<u8>, Gathered), String> {
    let (arena, mut buffer) = (Bump::new(), vec![0; ROOM]);
    let len = reading.compose(data(value, &arena), &mut buffer).map_err(|why| why.to_string())?.len();
    buffer.truncate(len);
    let again = walk(reading, &buffer);
    let is_raw = |given: &Json| {
        ["argument", "result", "parameter"].iter().all(|key| given[key].is_null() || given[key].is_string())
    };
    if !(0..).zip(components(&again)).any(|(at, built)| is_of_scf(built) && is_raw(&value["components"][at]))
    {
        assert_eq!(errors(&again), [], "compose wrote {buffer:02x?} for {value}");
    }
    Ok((buffer, again))
}

/// Builds a message from its walk. One with no error keeps its value, and B-ISUP its very octets.
pub fn rebuild(reading: Reading, octets: &[u8], walk: &Gathered) -> Option<Vec<u8>> {
    let outcome = compose(reading, &walk.value);
    if !errors(walk).is_empty() {
        return None;
    }
    let (rebuilt, again) = outcome.unwrap_or_else(|why| panic!("{why}: {}", walk.value));
    match reading {
        Reading::Bisup => assert_eq!(rebuilt, octets),
        _ => assert!(keeps(&walk.value, &again.value), "{} became {}", walk.value, again.value),
    }
    Some(rebuilt)
}

/// Whether `after` is `before`, less any members that were sent with their DEFAULT.
pub fn keeps(before: &Json, after: &Json) -> bool {
    match (before, after) {
        (Json::Object(before), Json::Object(after)) => {
            after.keys().all(|key| before.contains_key(key))
                && before.keys().all(|key| match after.get(key) {
                    Some(Json::Array(kept)) if key == "_unknown" => {
                        before[key].as_array().is_some_and(|sent| sorted_octets(sent) == sorted_octets(kept))
                    }
                    Some(kept) => keeps(&before[key], kept),
                    None => may_be_default(key, &before[key]),
                })
        }
        (Json::Array(before), Json::Array(after)) => {
            before.len() == after.len() && before.iter().zip(after).all(|(one, other)| keeps(one, other))
        }
        _ => before == after,
    }
}

/// Where an unknown member stands is no part of the value: it moves with its neighbour, which may also go.
fn sorted_octets(unknown: &[Json]) -> Vec<&str> {
    let mut all: Vec<_> = unknown.iter().map(|member| member["octets"].as_str().unwrap()).collect();
    all.sort_unstable();
    all
}

fn may_be_default(member: &str, value: &Json) -> bool {
    /// Each member that has a DEFAULT, and that value, from lines like `name [1] BOOLEAN DEFAULT TRUE`.
    static DEFAULTS: LazyLock<BTreeSet<(String, String)>> = LazyLock::new(|| {
        let mut defaults = BTreeSet::new();
        for definition in Dialect::ALL.iter().flat_map(|dialect| dialect.types()).map(|ty| ty.to_string()) {
            let indent = |line: &str| line.len() - line.trim_start().len();
            let lines: Vec<_> = definition.lines().collect();
            for (at, line) in lines.iter().enumerate() {
                let Some((_, default)) = line.split_once(" DEFAULT ") else { continue };
                // A type written in place ends some lines below its member's name.
                let is_start =
                    |start: &&&str| indent(start) == indent(line) && !start.trim().starts_with('}');
                let name =
                    lines[..=at].iter().rfind(is_start).and_then(|start| start.split_whitespace().next());
                defaults.insert((name.unwrap().to_owned(), default.to_lowercase()));
            }
        }
        defaults
    });
    let is_flag_or_number = value.is_boolean() || value.is_number();
    DEFAULTS.iter().any(|(name, default)| {
        let is_literal = default.parse::<i64>().is_ok() || default.parse::<bool>().is_ok();
        name == member
            && (!is_flag_or_number || !is_literal || default.parse::<Json>().is_ok_and(|own| own == *value))
    })
}
