//! What holds for every type of every dialect, on seeded values.

use arbitrary::Unstructured;
use bumpalo::Bump;
use ss7wire::Severity;
use ss7wire::inap::{Dialect, Type};

use crate::support::{Gathered, data, to_hex};

/// Seeded octets, by xorshift.
pub fn noise(seed: u64, len: usize) -> Vec<u8> {
    let step = |state: &u64| {
        [13, -7, 17].iter().fold(*state, |x, &by: &i32| x ^ if by > 0 { x << by } else { x >> -by })
    };
    let states =
        std::iter::successors(Some(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15) | 1), |state| Some(step(state)));
    states.map(|state| (state >> 32) as u8).take(len).collect()
}

fn values(seeds: u64) -> impl Iterator<Item = (Type, Vec<u8>)> {
    let types = Dialect::ALL.iter().flat_map(|dialect| dialect.types()).zip(0..);
    types.flat_map(move |(ty, index)| {
        (0..seeds).map(move |seed| {
            let noise = noise(index * 1000 + seed, 2048);
            let octets =
                ty.generate(&mut Unstructured::new(&noise), &mut vec![0; 65_535]).map(<[u8]>::to_vec);
            (ty, octets.unwrap_or_else(|error| panic!("{ty:?}: {error}")))
        })
    })
}

fn rebuilt(ty: Type, walk: &Gathered) -> Vec<u8> {
    ty.compose(data(&walk.value, &Bump::new()), &mut vec![0; 65_535])
        .unwrap_or_else(|mistake| panic!("{ty:?}: {mistake}"))
        .to_vec()
}

#[test]
fn generated_values_are_clean_and_rebuild() {
    for (ty, octets) in values(4) {
        assert!(ty.parse(&octets).is_ok(), "{ty:?} {}", to_hex(&octets));
        let walk = Gathered::from(|visitor| ty.inspect(&octets, visitor));
        assert_eq!(walk.codes(Severity::Warning), [""; 0], "{ty:?} {}: {:?}", to_hex(&octets), walk.findings);
        assert_eq!(rebuilt(ty, &walk), octets, "{ty:?}");
    }
}

#[test]
fn parse_and_the_walk_agree_on_damaged_values() {
    let mut refused = 0;
    for ((ty, whole), seed) in values(1).zip(0..) {
        for change in noise(seed, 3 * 12).chunks(3) {
            let mut octets = whole.clone();
            octets[(usize::from(change[0]) << 8 | usize::from(change[1])) % whole.len()] ^=
                1 << (change[2] % 8);
            let walk = Gathered::from(|visitor| ty.inspect(&octets, visitor));
            let first = walk.findings.iter().find(|finding| finding.severity() == Severity::Error);
            assert_eq!(ty.parse(&octets).is_err(), first.is_some(), "{ty:?} {}", to_hex(&octets));
            assert!(walk.reach <= octets.len(), "{ty:?} {}", to_hex(&octets));
            match first {
                Some(_) => refused += 1,
                None => assert!(ty.parse(&rebuilt(ty, &walk)).is_ok()),
            }
        }
    }
    assert!(refused > 1000);
}

#[test]
fn every_type_and_operation_can_be_explained() {
    for dialect in Dialect::ALL {
        assert!(dialect.types().all(|ty| ty.to_string().starts_with(&format!("{} ::= ", ty.name()))));
        assert!(dialect.operations().all(|operation| operation.to_string().starts_with(operation.name())));
    }
    let leg = Dialect::Cs2.find_type("LegID").unwrap().to_string();
    assert_eq!(leg, "LegID ::= CHOICE {\n  sendingSideID   [0] LegType\n  receivingSideID [1] LegType\n}\n");
}
