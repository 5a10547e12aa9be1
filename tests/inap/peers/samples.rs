//! The messages that the other decoders are given.

use arbitrary::Unstructured;
use bumpalo::Bump;
use serde_json::{Value as Json, json};
use ss7wire::inap::{Dialect, Type};
use ss7wire::tcap;

use super::gaps::Gaps;
use crate::fixtures::messages;
use crate::support::{Gathered, data, hex, project};

pub struct Sample {
    pub dialect: Dialect,
    pub octets: Vec<u8>,
}

/// Every message of the scenarios in `fixtures/inap` that is TCAP.
pub fn fixtures() -> Vec<Sample> {
    let mut samples = Vec::new();
    for entry in std::fs::read_dir(project("fixtures/inap")).unwrap() {
        let path = entry.unwrap().path();
        let dialect = match path.file_stem().unwrap().to_str().unwrap() {
            "broken" => continue,
            "broadband-call" => Dialect::Cs3,
            _ => Dialect::Cs2,
        };
        let text = std::fs::read_to_string(path).unwrap();
        let messages = text.lines().map(hex).filter(|octets| tcap::Message::parse(octets).is_ok());
        samples.extend(messages.map(|octets| Sample { dialect, octets }));
    }
    assert_eq!(samples.len(), 59);
    samples
}

/// Every message in `fixtures/camel`.
pub fn camel_fixtures() -> Vec<Sample> {
    let files = [("prepaid", Dialect::Camel2), ("short-message", Dialect::Camel4), ("gprs", Dialect::Camel3)];
    let samples = files.map(|(name, dialect)| {
        messages(&format!("../camel/{name}")).into_iter().map(move |octets| Sample { dialect, octets })
    });
    samples.into_iter().flatten().collect()
}

/// A seeded value of the type, as JSON. Once `len` octets of noise are used up, it has no more optional members.
fn value(ty: Type, seed: u64, len: usize) -> Json {
    let next = |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
    let noise: Vec<_> =
        std::iter::successors(Some(seed), next).skip(2).map(|state| (state >> 56) as u8).take(len).collect();
    let mut buffer = vec![0; 65_535];
    let octets = ty.generate(&mut Unstructured::new(&noise), &mut buffer).unwrap();
    let mut value = Gathered::from(|visitor| ty.inspect(octets, visitor)).value;
    narrow(&mut value);
    value
}

/// tshark keeps only 32 bits of an INTEGER.
fn narrow(value: &mut Json) {
    match value {
        Json::Number(number) => *value = (number.as_i64().unwrap() % (1 << 31)).into(),
        Json::Array(items) => items.iter_mut().for_each(narrow),
        Json::Object(members) => members.values_mut().for_each(narrow),
        _ => {}
    }
}

/// The name of each operation and error, a component for it, and the key and type of what that carries.
fn components(
    dialect: Dialect,
    has: fn(i64) -> bool,
) -> Vec<(&'static str, Json, &'static str, Option<Type>)> {
    let mut all = Vec::new();
    for operation in dialect.operations().filter(|operation| has(operation.code())) {
        let component = |kind| json!({"type": kind, "operation": operation.name()});
        all.push((operation.name(), component("invoke"), "argument", operation.argument()));
        if operation.result().is_some() {
            all.push((operation.name(), component("return_result_last"), "result", operation.result()));
        }
    }
    // Two errors of CS-3 share a code, which reads as the first.
    for error in dialect.errors().filter(|&error| dialect.error(error.code()) == Some(error)) {
        let component = json!({"type": "return_error", "error": error.name()});
        all.push((error.name(), component, "parameter", error.parameter()));
    }
    all
}

/// A Begin, a Continue or an End, by turns. Each has its own ids, because tshark remembers them.
fn message(dialect: Dialect, number: usize, component: Json) -> Json {
    let context = match dialect {
        Dialect::Cs2 => "0.0.17.1228.2.3.4",
        Dialect::Cs3 => "0.0.17.1238.3.4.0",
        Dialect::Camel2 => "0.4.0.0.1.0.50.1",
        Dialect::Camel4 => "0.4.0.0.1.23.3.4",
        _ => "0.4.0.1.1.30.3.4",
    };
    let [otid, dtid] = [0, 1].map(|side| format!("{:02x}{number:06x}", 2 * dialect as u8 + side));
    let mut message = match number % 3 {
        0 => json!({"type": "begin", "otid": otid}),
        1 => json!({"type": "continue", "otid": otid, "dtid": dtid}),
        _ => json!({"type": "end", "dtid": dtid}),
    };
    message["dialogue"] = json!({"application_context": context});
    message["components"] = json!([component]);
    message
}

/// Up to `count` messages for each argument, result and error of `source` that the other decoder
/// has, built in `dialect`. `has` picks operations by code. A value is dropped if what the gaps leave
/// of it is not valid in `dialect`.
pub fn built(
    source: Dialect,
    dialect: Dialect,
    gaps: &Gaps,
    count: usize,
    has: fn(i64) -> bool,
) -> Vec<Sample> {
    let mut samples = Vec::new();
    for ((name, component, key, ty), index) in components(source, has).into_iter().zip(0..) {
        let path = format!("{source}.{name}");
        if gaps.lacks(&path) {
            continue;
        }
        let goal = samples.len() + if ty.is_some() { count } else { 1 };
        for seed in 0..count as u64 * 8 {
            let mut component = component.clone();
            component["invoke_id"] = ((index + seed * 37) as i8).into();
            // If no full value has suited both dialects, a sparse one may.
            let len = if seed < count as u64 * 4 { 1024 } else { seed as usize % 32 };
            if let Some(value) = ty.and_then(|ty| gaps.prune(&path, &value(ty, index << 16 | seed, len))) {
                component[key] = value;
            }
            let message = message(dialect, samples.len(), component);
            if let Ok(octets) = dialect.compose(data(&message, &Bump::new()), &mut vec![0; 65_535]) {
                samples.push(Sample { dialect, octets: octets.to_vec() });
            }
            if samples.len() == goal {
                break;
            }
        }
        assert!(dialect != source || samples.len() + count > goal, "no sample of {path} is left");
    }
    samples
}
