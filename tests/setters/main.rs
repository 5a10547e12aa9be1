//! Every generated setter and accessor, against values whose octets come from elsewhere.
//!
//! CS-2, CS-3 and CAMEL have reference vectors. ETSI CS-3 has the forms that were worked out from its
//! text, and the vectors of CS-3 for the types that it defines alike. What none of these reach is held
//! to seeded values of the table-driven writer and walk, which share the schemas but no setter.
#![cfg(all(
    feature = "arbitrary",
    feature = "cs2",
    feature = "cs3",
    feature = "etsi-cs3",
    feature = "camel"
))]

mod given;
#[path = "../support/mod.rs"]
mod support;
#[path = "../support/typed/mod.rs"]
mod typed;

#[path = "../inap/etsi_cs3"]
mod etsi_cs3 {
    pub mod forms;
    pub mod model;
}

use std::collections::BTreeSet;

use arbitrary::Unstructured;
use bumpalo::Bump;
use given::{CALLED, ENTRIES, Entry, IS_AWKWARD};
use serde_json::{Value as Json, json};
use ss7wire::ber::Element;
use ss7wire::inap::{Dialect, Type, View};
use ss7wire::tcap::build::{Invoke, ReturnError, ReturnResult};
use ss7wire::{Encode, Writer};
use support::{Gathered, data, hex, shared_lines, to_hex};
use typed::Probe;

fn whole<'a, V: View<'a> + Probe>(element: Element<'a>, shown: &Json) {
    let view = V::from_element(element).unwrap();
    view.is(shown);
    is_carried_as_it_came(V::TYPE, &view, element.as_bytes());
}

/// The view encodes to its octets, and no component that should carry its type refuses it.
fn is_carried_as_it_came(ty: Type, view: &dyn Encode, octets: &[u8]) {
    let holds = |component: &dyn Encode| assert!(component.encode_to_vec().unwrap().ends_with(octets));
    let is_it = |other: Option<Type>| other.is_some_and(|other| other.name() == ty.name());
    assert_eq!(view.encode_to_vec().unwrap(), octets);
    for dialect in Dialect::ALL {
        for operation in dialect.operations() {
            if is_it(operation.argument()) {
                holds(&Invoke::new(1, operation.code()).argument(view));
            }
            if is_it(operation.result()) {
                holds(&ReturnResult::new(1).result(operation.code(), view));
            }
        }
        for error in dialect.errors().filter(|error| is_it(error.parameter())) {
            holds(&ReturnError::new(1, error.code()).parameter(view));
        }
    }
}

/// One value of a type, as a builder writes it.
struct Sample<'s> {
    entry: &'static Entry,
    value: &'s Json,
}

impl Encode for Sample<'_> {
    fn write(&self, writer: &mut Writer<'_>) {
        (self.entry.write)(self.value, true, writer);
    }
}

impl Sample<'_> {
    /// The accessors read the value from `sent`. The setters write `shortest`, which lacks any DEFAULT.
    fn check(&self, sent: &[u8], shortest: &[u8]) {
        let about = format!("{} {}", self.entry.path, self.value);
        let read = || typed::read(self.entry.ty, Element::parse(sent).unwrap(), self.value);
        assert!(std::panic::catch_unwind(read).is_ok(), "an accessor misreads {about}");
        for is_awkward in [false, true] {
            IS_AWKWARD.set(is_awkward);
            assert_eq!(self.encode_to_vec().map(|octets| to_hex(&octets)), Ok(to_hex(shortest)), "{about}");
        }
        CALLED.with_borrow_mut(|called| called.insert((self.entry.path, "")));
    }
}

/// The Rust type with this name. A synonym has none, nor has a type of the SCF-SDF interface.
fn entry(folder: &str, name: &str) -> Option<&'static Entry> {
    ENTRIES.iter().find(|entry| entry.name == name && entry.folders.contains(&folder))
}

fn walked(ty: Type, octets: &[u8]) -> Json {
    Gathered::from(|visitor| ty.inspect(octets, visitor)).value
}

fn check_vector(line: &Json) {
    let name = match (line["type"].as_str(), line.get("phase")) {
        (Some(name), None) => name.to_owned(),
        (Some(name), Some(phase)) => format!("{name}-Phase{phase}"),
        (None, _) => format!("{}.parameter", line["error"].as_str().unwrap()),
    };
    let (folder, value) = (line["dialect"].as_str().unwrap(), &line["value"]);
    let octets = hex(line["hex"].as_str().unwrap());
    if let Some(entry) = entry(folder, &name) {
        Sample { entry, value }.check(&octets, &octets);
    }
    // It also serves the types of this name in other dialects and phases, where their schemas take it alike.
    let is_alike = |ty: Type| {
        let composed = ty.compose(data(value, &Bump::new()), &mut [0; 8192]).map(to_hex).ok();
        ty.parse(&octets).is_ok() && composed == Some(to_hex(&octets))
    };
    for entry in ENTRIES.iter().filter(|entry| entry.ty.name() == name && is_alike(entry.ty)) {
        Sample { entry, value }.check(&octets, &octets);
    }
}

/// `TimerID` names only its DEFAULT, so no vector sends it: timerID [0] 1, timervalue [1] 30.
fn check_timer_ids() {
    let (value, octets) = (&json!({"timerID": 1, "timervalue": 30}), hex("3006 800101 81011e"));
    for entry in ENTRIES.iter().filter(|entry| entry.name.starts_with("ResetTimer")) {
        Sample { entry, value }.check(&octets, &octets);
    }
}

fn check_etsi_forms() {
    for (name, forms) in &etsi_cs3::model::Model::new().0 {
        let Some(entry) = entry("etsi-cs3", name) else { continue };
        for form in forms.0.iter().filter(|form| form.is_valid) {
            Sample { entry, value: &form.value }.check(&form.octets, &form.shortest);
        }
    }
}

/// The setters of `entry` that have not been called, or for a type without members its `build`.
fn unreached(entry: &Entry) -> Vec<(&'static str, &'static str)> {
    let names = entry.members.iter().map(|(name, _)| *name).chain(entry.members.is_empty().then_some(""));
    let all = names.map(|name| (entry.path, name));
    CALLED.with_borrow(|called| all.filter(|setter| !called.contains(setter)).collect())
}

fn check_seeded(entry: &'static Entry) {
    let mut state = 1_u32;
    let mut next = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 24) as u8
    };
    for _ in (0..400).take_while(|_| !unreached(entry).is_empty()) {
        let (noise, mut buffer) = (Vec::from_iter((0..1024).map(|_| next())), vec![0; 65_535]);
        let octets = entry.ty.generate(&mut Unstructured::new(&noise), &mut buffer).unwrap();
        Sample { entry, value: &walked(entry.ty, octets) }.check(octets, octets);
    }
}

#[test]
fn every_setter_and_accessor_agrees_with_the_references() {
    let files = ["inap/vectors-cs2", "inap/vectors-cs3", "inap/vectors-scf", "camel/vectors-camel"];
    let vectors: Option<Vec<_>> = files.iter().map(|file| shared_lines(&format!("{file}.jsonl"))).collect();
    let left = || ENTRIES.iter().flat_map(unreached).collect::<BTreeSet<_>>();
    let setters_left = || Vec::from_iter(left().into_iter().filter(|(_, member)| !member.is_empty()));
    let all = setters_left().len();
    vectors.iter().flatten().flatten().for_each(check_vector);
    check_etsi_forms();
    check_timer_ids();

    let without_reference = setters_left();
    println!("{} of {all} have no reference: {without_reference:?}", without_reference.len());
    // The number may only fall.
    assert!(vectors.is_none() || without_reference.len() <= 67);
    ENTRIES.iter().for_each(check_seeded);
    assert_eq!(left(), BTreeSet::new());
}

/// Adds each member below `node` that has a DEFAULT, with the text of that.
fn gather_defaults(node: &Json, defaults: &mut BTreeSet<(String, String)>) {
    if let (Some(name), Some(text)) = (node["name"].as_str(), node["default"].as_str()) {
        defaults.insert((name.into(), text.replace(' ', "")));
    }
    let inner = node
        .as_array()
        .into_iter()
        .flatten()
        .chain(node.as_object().into_iter().flat_map(|all| all.values()));
    inner.for_each(|inner| gather_defaults(inner, defaults));
}

/// The generator's tests hold the modules of CS-2 and CS-3 to their tables, and ETSI's forms have their own defaults.
#[test]
fn the_defaults_of_camel_are_as_published() {
    let Some(path) = support::shared("camel/camel.json") else { return };
    let table: Json = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    for (name, definition) in table["types"].as_object().unwrap() {
        let mut published = BTreeSet::new();
        gather_defaults(definition, &mut published);
        // A type that is written in place is named by its path.
        let is_part =
            |entry: &&Entry| entry.folders == ["camel"] && entry.name.split('.').next() == Some(name);
        let members = ENTRIES.iter().filter(is_part).flat_map(|entry| entry.members);
        let ours =
            members.filter_map(|(name, default)| Some((name.to_string(), default.first()?.replace(' ', ""))));
        assert_eq!(BTreeSet::from_iter(ours), published, "{name}");
    }
}
