//! Notices digits that were edited under `interpreted`, which `encode` does not read.

use ss7wire::compose::Data;
use ss7wire::inspect::{Field, Value, Visitor};

use crate::codec::{self, Reading, Setting};

/// Whether the line's `interpreted` has digits that its encoded message has not.
pub fn disagrees<'d>(line: &'d Data<'d>, reading: Reading, octets: &[u8]) -> bool {
    let Some(Data::Record(entries)) = line.get("interpreted") else { return false };
    let mut encoded = Digits(Vec::new());
    let setting = Setting { opens_contained: true, invoked: &|_| None };
    codec::inspect::<dyn Visitor + '_>(reading, octets, setting, &mut encoded);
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
