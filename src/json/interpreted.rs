//! Notices digits that were edited under `interpreted`, which `encode` does not read.

use crate::compose::Data;
use crate::inspect::{Field, Value, Visitor};

use crate::Reading;
use crate::input::Opening;

/// Whether the line's `interpreted` has digits that its encoded message has not.
pub fn disagrees<'d>(line: &'d Data<'d>, reading: Reading, octets: &[u8]) -> bool {
    let Some(Data::Record(entries)) = line.get("interpreted") else { return false };
    let mut encoded = Digits(Vec::new());
    reading.inspect(octets, &mut Opening::<dyn Visitor> { visitor: &mut encoded, opens_contained: true });
    encoded.0.sort();
    entries.iter().any(|(_, fields)| match fields.get("digits") {
        Some(Data::Text(digits)) => encoded.0.binary_search_by(|known| known.as_str().cmp(digits)).is_err(),
        _ => false,
    })
}

struct Digits(Vec<String>);

impl Visitor for Digits {
    fn value(&mut self, field: Field, value: Value<'_>) {
        if field.name() == "digits" {
            self.0.push(value.to_string());
        }
    }
}
