//! A path that some message answers to is never called misspelt, and the likely slips are.
#![cfg(feature = "cli")]

use std::collections::{BTreeMap, HashMap};

use arbitrary::Unstructured;
use ss7wire::inap::Dialect;
use ss7wire::inspect::{Field, Group, Value, Visitor};
use ss7wire::{Reading, bisup};

/// Whole paths of fields, by titles where there are any. One stands for all that end alike.
#[derive(Default)]
struct Paths {
    open: Vec<&'static str>,
    by_ending: HashMap<[&'static str; 2], String>,
}

impl Paths {
    fn add(&mut self, name: &'static str) {
        let named = self.open.iter().chain([&name]).filter(|name| !name.is_empty()).copied();
        let mut outwards = named.clone().rev();
        if let Some(last) = outwards.next() {
            let ending = [outwards.next().unwrap_or(""), last];
            self.by_ending.entry(ending).or_insert_with(|| named.collect::<Vec<_>>().join("."));
        }
    }
}

impl Visitor for Paths {
    fn enter(&mut self, field: Field, _: Group) {
        let name = field.title().unwrap_or(field.name());
        self.add(name);
        self.open.push(name);
    }

    fn leave(&mut self) {
        self.open.pop();
    }

    fn value(&mut self, field: Field, _: Value<'_>) {
        self.add(field.name());
    }
}

/// Reads generated messages, whole and damaged. `SS7WIRE_ROUNDS` says how many.
fn expect_all_known(reading: Reading) {
    let rounds = std::env::var("SS7WIRE_ROUNDS").map_or(200, |rounds| rounds.parse().unwrap());
    let (mut state, mut paths, mut buffer) = (1_u64, Paths::default(), vec![0; 1 << 17]);
    let mut random = move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize
    };
    for _ in 0..rounds {
        let noise: Vec<_> = (0..600).map(|_| random() as u8).collect();
        let source = &mut Unstructured::new(&noise);
        let made = match reading.dialect() {
            Some(dialect) => dialect.generate(source, &mut buffer),
            None => bisup::generate(source, &mut buffer),
        };
        let Ok(mut octets) = made.map(<[u8]>::to_vec) else { continue };
        for _ in 0..4 {
            reading.inspect::<dyn Visitor>(&octets, &mut paths);
            let at = random() % octets.len();
            octets[at] = random() as u8;
        }
    }
    let mut refused = BTreeMap::new();
    for ([_, last], path) in &paths.by_ending {
        // A refusal takes long.
        if !refused.contains_key(last) {
            refused.extend(reading.misspelling(path).map(|said| (last, said.to_string())));
        }
    }
    assert!(refused.is_empty(), "{refused:#?}");
    assert!(paths.by_ending.len() > 400, "only {} paths", paths.by_ending.len());
}

#[test]
fn every_field_of_bisup_is_known() {
    expect_all_known(Reading::Bisup);
}

#[test]
fn every_field_of_inap_is_known() {
    expect_all_known(Reading::Tcap(Some(Dialect::Cs3)));
}

#[test]
fn every_field_of_etsi_inap_is_known() {
    expect_all_known(Reading::Tcap(Some(Dialect::EtsiCs3)));
}

#[test]
fn every_field_of_camel_is_known() {
    expect_all_known(Reading::Tcap(Some(Dialect::Camel)));
}

#[test]
fn a_slip_is_named_with_its_remedy() {
    let (tcap, bare) = (Reading::Tcap(Some(Dialect::Cs2)), Reading::of_type("InitialDPArg", None).unwrap());
    for (reading, path, sentence) in [
        (tcap, "serviceKye", r#""serviceKye"; the nearest name is "serviceKey""#),
        (tcap, "called_party_number", r#""called_party_number"; the nearest name is "calledPartyNumber""#),
        (
            bare,
            "calledPartyNumber.digit",
            r#""digit" inside "calledPartyNumber"; the nearest name is "digits""#,
        ),
        (bare, "serviceKey.digits", r#""digits" inside "serviceKey""#),
        (bare, "calledPartyNumber.international", r#""international" inside "calledPartyNumber""#),
        (bare, "otid", r#""otid""#),
        (tcap, "releaseCall.serviceKey", r#""serviceKey" inside "releaseCall""#),
        (Reading::Tcap(None), "serviceKey", r#""serviceKey""#),
        (
            Reading::Bisup,
            "calledPartyNumber",
            r#""calledPartyNumber"; the nearest name is "called_party_number""#,
        ),
        (Reading::Bisup, "cause_indicators.digits", r#""digits" inside "cause_indicators""#),
    ] {
        let said = reading.misspelling(path).map(|said| said.to_string()).unwrap_or_default();
        assert!(said.starts_with(&format!("no field is called {sentence}")), "{path}: {said}");
    }
    for (reading, path) in [
        (tcap, "INITIALDP.digits"),
        (tcap, "digits"),
        (bare, "InitialDPArg.callingPartyNumber.digits"),
        (Reading::Bisup, "IAM.digits"),
    ] {
        assert!(reading.misspelling(path).is_none(), "{path}");
    }
}
