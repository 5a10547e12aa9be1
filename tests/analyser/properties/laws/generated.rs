//! Build, then parse: a generated value is clean, rebuilds exactly, and reads the same in any BER form.

use arbitrary::Unstructured;
use ss7wire::{Severity, bisup, tcap};

use super::forms::another_form;
use super::tcap::{read, reading};
use super::walk::{ROOM, compose, walk};
use ss7wire::Reading;

/// The valid message or value that `source` chooses.
pub fn generate(reading: Reading, source: &mut Unstructured<'_>) -> Vec<u8> {
    let buffer = &mut vec![0; ROOM];
    let octets = match reading {
        Reading::Bisup => bisup::generate(source, buffer),
        Reading::Tcap(None) => tcap::generate(source, buffer),
        Reading::Tcap(Some(dialect)) => dialect.generate(source, buffer),
        Reading::Bare(_, ty) => ty.generate(source, buffer),
        _ => unreachable!("{reading:?} has no generator"),
    };
    octets.unwrap_or_else(|error| panic!("{reading:?}: {error}")).to_vec()
}

/// The first two octets choose the type, and the rest choose the value.
pub fn check(input: &[u8]) {
    let Some((&choice, rest)) = input.split_first_chunk() else { return };
    let reading = reading(choice);
    let octets = generate(reading, &mut Unstructured::new(rest));
    let first = match reading {
        Reading::Bisup => {
            super::bisup::read(&octets);
            walk(reading, &octets)
        }
        _ => read(reading, &octets),
    };
    assert_eq!(first.codes(Severity::Warning), [""; 0], "{reading:?} {octets:02x?}");
    assert_eq!(compose(reading, &first.value).unwrap().0, octets);
    if matches!(reading, Reading::Bisup) {
        return;
    }

    // The forms are chosen from the far end, so that a fuzzer can change them and keep the value.
    let backwards: Vec<_> = rest.iter().rev().copied().collect();
    let other = another_form(reading, &octets, &mut Unstructured::new(&backwards));
    let second = read(reading, &other);
    assert_eq!(second.codes(Severity::Warning), [""; 0], "{reading:?} {other:02x?}");
    assert_eq!(
        (second.value, second.interpreted),
        (first.value, first.interpreted),
        "{reading:?} {other:02x?}"
    );
}
