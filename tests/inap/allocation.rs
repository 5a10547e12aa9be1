//! Nothing allocates: not parsing, reading every field, checking or building.

use std::fmt::Write;
use std::hint::black_box;

use arbitrary::Unstructured;
use ss7wire::Encode;
use ss7wire::inap::cs2::InitialDpArg;
use ss7wire::inap::{Dialect, View};
use ss7wire::inspect::{Field, Value, Visitor};

use crate::properties::noise;
use crate::support::hex;

/// Formats every value, and counts the characters.
struct Reader(usize);

impl Write for Reader {
    fn write_str(&mut self, text: &str) -> std::fmt::Result {
        self.0 += text.len();
        Ok(())
    }
}

impl Visitor for Reader {
    fn value(&mut self, _: Field, value: Value<'_>) {
        write!(self, "{value}").unwrap();
    }
}

#[test]
fn nothing_allocates() {
    let (octets, noise, mut buffer, mut reader) =
        (hex(crate::INITIAL_DP), noise(1, 4096), vec![0; 65_535], Reader(0));
    let counted = allocation_counter::measure(|| {
        let idp = InitialDpArg::parse(&octets).unwrap();
        idp.check(|finding| panic!("{finding}"));
        let called = idp.called_party_number().unwrap().interpret().unwrap();
        let edited = InitialDpArg::build(|new| new.dialled_digits(called).service_key(1).rest_from(&idp));
        black_box(edited.encode(&mut buffer).unwrap());
        for ty in Dialect::ALL.iter().flat_map(|dialect| dialect.types()) {
            let value = ty.generate(&mut Unstructured::new(&noise), &mut buffer).unwrap();
            ty.parse(value).unwrap();
            ty.inspect(value, &mut reader);
        }
    });
    assert_eq!(counted.count_total, 0);
    assert!(reader.0 > 10_000);
}
