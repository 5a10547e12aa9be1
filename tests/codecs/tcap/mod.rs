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
mod traffic;

use crate::support::Gathered;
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

/// Hex in which `62(..)` stands for a tag, the short length of what is in brackets, and that content.
fn nested(text: &str) -> Vec<u8> {
    let (mut octets, mut starts) = (Vec::new(), Vec::new());
    for piece in text.split_inclusive(['(', ')']) {
        octets.extend(crate::support::hex(piece.trim_end_matches(['(', ')'])));
        if piece.ends_with('(') {
            octets.push(0);
            starts.push(octets.len());
        } else if piece.ends_with(')') {
            let start = starts.pop().unwrap();
            octets[start - 1] = i8::try_from(octets.len() - start).unwrap() as u8;
        }
    }
    assert!(starts.is_empty(), "a bracket is open in {text}");
    octets
}
