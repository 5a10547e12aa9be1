//! Modules and profiles that are loaded at run time.

mod mistakes;
mod notation;
mod profiles;

use bumpalo::Bump;
use serde_json::Value as Json;
use ss7wire::inap::{Dialect, Type};
use ss7wire::modules::{Loader, Profile};
use ss7wire::{Reading, Severity};

use crate::support::{Gathered, data, hex, project};

fn fixture(name: &str) -> Profile {
    Loader::new().add(project("fixtures/modules").join(name)).unwrap().load().unwrap()
}

/// A loader with one module, whose body starts on line 2.
fn loader(body: &str) -> Loader {
    let mut loader = Loader::new();
    loader.add_text("m.asn", &format!("M DEFINITIONS IMPLICIT TAGS ::= BEGIN\n{body}\nEND"));
    loader
}

fn read(reading: Reading, octets: &str) -> Gathered {
    Gathered::from(|gathered| reading.inspect(&hex(octets), gathered))
}

/// The names of the errors and warnings in a bare value. `parse` must agree.
fn faults(ty: Type, octets: &str) -> Vec<&'static str> {
    let read = read(Reading::Bare(Dialect::Cs2, ty), octets);
    assert_eq!(ty.parse(&hex(octets)).is_ok(), read.codes(Severity::Error).is_empty(), "{ty:?} {octets}");
    read.codes(Severity::Warning)
}

/// The octets read as the value with no fault, and the value is written as the octets.
#[track_caller]
fn assert_means(ty: Type, octets: &str, value: &Json) {
    assert_eq!(faults(ty, octets), [""; 0], "{ty:?}");
    assert_eq!(&read(Reading::Bare(Dialect::Cs2, ty), octets).value, value, "{ty:?}");
    assert_eq!(ty.compose(data(value, &Bump::new()), &mut [0; 512]).unwrap(), hex(octets), "{ty:?}");
}
