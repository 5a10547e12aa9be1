//! Messages made from `Unstructured`.

use std::collections::BTreeSet;

use arbitrary::Unstructured;
use proptest::prelude::*;
use proptest::test_runner::{RngAlgorithm, TestRng};
use ss7wire::bisup::{self, GENERATED_MAX_LEN, Message, MessageType};

use super::errors::hold_to_the_laws;
use super::helpers::warnings;

fn generated(message_type: MessageType, seed: &[u8]) -> Vec<u8> {
    bisup::generate_of(message_type, &mut Unstructured::new(seed), &mut [0; GENERATED_MAX_LEN])
        .unwrap()
        .to_vec()
}

fn seeds(count: usize) -> impl Iterator<Item = [u8; 1024]> {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    (0..count).map(move |_| {
        let mut seed = [0; 1024];
        random.fill_bytes(&mut seed);
        seed
    })
}

#[test]
fn every_type_and_every_parameter_comes_out_with_no_warning() {
    for message_type in MessageType::all() {
        let mut seen = BTreeSet::new();
        for seed in [vec![], vec![0xFF; 4096]].into_iter().chain(seeds(60).map(Vec::from)) {
            let octets = generated(message_type, &seed);
            assert_eq!(warnings(&octets), [], "{octets:02x?}");
            let message = Message::parse(&octets).unwrap();
            assert_eq!(message.message_type(), message_type);
            seen.extend(message.parameters().map(|each| each.name()));
        }
        assert!(message_type.parameters().iter().eq(seen), "{message_type}");
    }
}

#[test]
fn the_source_chooses_the_type() {
    let first_octet =
        |seed| bisup::generate(&mut Unstructured::new(&[seed]), &mut [0; GENERATED_MAX_LEN]).unwrap()[0];
    assert_eq!((0..=0xFF).map(first_octet).collect::<BTreeSet<_>>().len(), 28);
}

#[test]
fn a_short_buffer_is_an_error() {
    assert!(bisup::generate_of(MessageType::IAM, &mut Unstructured::new(&[]), &mut [0; 8]).is_err());
}

#[test]
fn damaged_messages_obey_the_laws() {
    let rich = [MessageType::IAM, MessageType::ACM, MessageType::ANM, MessageType::REL, MessageType::RSM];
    for (seed, message_type) in seeds(1500).zip(rich.into_iter().cycle()) {
        let (damage, seed) = seed.split_at(9);
        let mut octets = generated(message_type, seed);
        for &[high, low, octet] in damage.as_chunks().0 {
            let place = usize::from(u16::from_be_bytes([high, low])) % octets.len();
            octets[place] = octet;
            hold_to_the_laws(&octets);
        }
    }
}
