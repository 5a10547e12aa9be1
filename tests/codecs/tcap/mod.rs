//! TCAP (Q.773).

mod allocation;
mod building;
mod compose;
mod errors;
mod examples;
mod peer;
mod procedure;
mod properties;
mod reading;
mod replacing;
mod traffic;

use crate::support::{Gathered, nested};
use serde_json::Value as Json;
use ss7wire::ber::Oid;
use ss7wire::{Encode, tcap};

/// 0.4.0.1.1.1.0.0: the first two arcs are 0 × 40 + 4.
fn context() -> Oid<'static> {
    Oid::parse(&[4, 0, 1, 1, 1, 0, 0]).unwrap()
}

/// 2.999.1, under the arc for examples: 2 × 40 + 999 = 1079 = 8 × 128 + 0x37.
fn example_oid() -> Oid<'static> {
    Oid::parse(&[0x88, 0x37, 1]).unwrap()
}

fn inspected(octets: &[u8]) -> Gathered {
    Gathered::from(|visitor| tcap::inspect(octets, visitor))
}

fn encoded(value: impl Encode) -> Vec<u8> {
    let mut buffer = vec![0; value.encoded_len().unwrap()];
    assert_eq!(value.encode(&mut buffer).unwrap().len(), value.encoded_len().unwrap());
    buffer
}

/// The octets, or the mistake's text and the node that it blames.
fn composed(value: &Json) -> Result<Vec<u8>, (String, String)> {
    let (arena, mut buffer) = (bumpalo::Bump::new(), vec![0; 70_000]);
    let outcome = tcap::compose(crate::support::data(value, &arena), &mut buffer);
    outcome.map(<[u8]>::to_vec).map_err(|mistake| (mistake.to_string(), format!("{:?}", mistake.at())))
}
