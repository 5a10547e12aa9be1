//! The anonymised copies of generated values, of every type in every dialect.

use std::collections::BTreeSet;

use arbitrary::Unstructured;
use ss7wire::inspect::{Field, Group, Locator, Path, Value, Visitor};
use ss7wire::{Finding, Reading, Severity};

use super::laws::generate;
use super::seeds::{Random, choices};
use crate::anonymise::copies;

/// The values that have room for a number and are not blank, with their types or names.
fn long_values(reading: Reading, octets: &[u8]) -> Vec<(Field, String)> {
    struct Long(Vec<(Field, String)>);
    impl Visitor for Long {
        /// A string that is interpreted is judged by its fields.
        fn enter(&mut self, field: Field, group: Group) {
            self.0.pop_if(|(string, _)| {
                group == Group::Interpretation && string.span().end >= field.span().end
            });
        }

        fn value(&mut self, field: Field, value: Value<'_>) {
            let is_long = match value {
                Value::Integer(number) => number.unsigned_abs() > u32::MAX.into(),
                // Tags and lengths stay, so what has more than one element is not judged.
                Value::Octets([first, _, rest @ ..]) if field.span().len() == 2 + rest.len() => {
                    first & 0x20 == 0 && rest.iter().filter(|octet| **octet != 0).count() > 4
                }
                Value::Octets(octets) => octets.iter().filter(|octet| **octet != 0).count() > 4,
                Value::Text(text) => {
                    let text = text.to_string();
                    // Object identifiers stay.
                    text.matches(char::is_alphanumeric).count() > 8 && !text.contains('.')
                }
                _ => false,
            };
            self.0.extend(is_long.then(|| (field, value.to_string())));
        }
    }
    let mut found = Long(Vec::new());
    reading.inspect::<dyn Visitor>(octets, &mut found);
    found.0
}

#[test]
fn no_copy_gains_a_finding_or_keeps_a_long_value() {
    let (mut random, mut spoilt, mut kept, mut judged) = (Random(4), BTreeSet::new(), BTreeSet::new(), 0);
    for (_, reading) in choices() {
        let values = [(); 2].map(|()| generate(reading, &mut Unstructured::new(&random.octets(640))));
        for (value, copy) in values.iter().zip(copies(b"key", reading, &values).0) {
            // A field that is replaced in spite of its range shows here. It may belong among the safe ones.
            let note = |finding: Finding, path: &Path| {
                spoilt.extend((finding.severity() > Severity::Note).then(|| format!("{path}: {finding}")));
            };
            reading.inspect::<dyn Visitor>(&copy, &mut Locator::new(note));
            let (before, after) = (long_values(reading, value), long_values(reading, &copy));
            judged += before.len();
            let same = before.iter().filter(|value| after.contains(value));
            kept.extend(same.map(|(field, _)| field.meaning().unwrap_or(field.name())));
        }
    }
    assert!(spoilt.is_empty() && kept.is_empty() && judged > 500, "{judged} {spoilt:#?} {kept:?}");
}
