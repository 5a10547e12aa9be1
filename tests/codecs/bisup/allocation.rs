//! Nothing is allocated in parsing, reading every field, checking or building.

use std::fmt::{self, Write};
use std::hint::black_box;

use bumpalo::Bump;
use ss7wire::bisup::parameter::*;
use ss7wire::bisup::{self, Builder, Message, MessageCompatibility, MessageType, ParameterCompatibility};
use ss7wire::common::NatureOfAddress;
use ss7wire::inspect::{Field, Value, Visitor};

use super::helpers::{fixture, inspect};
use crate::support::data;

/// Renders everything that it is given, and keeps only the count.
#[derive(Default)]
struct Characters(usize);

impl Write for Characters {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.len();
        Ok(())
    }
}

impl Visitor for Characters {
    fn value(&mut self, _: Field, value: Value<'_>) {
        write!(self, "{value}").unwrap();
    }

    fn finding(&mut self, finding: ss7wire::Finding) {
        write!(self, "{finding}").unwrap();
    }
}

fn allocations(work: impl FnOnce()) -> u64 {
    allocation_counter::measure(work).count_total
}

#[test]
fn the_counter_sees_an_allocation() {
    assert_eq!(allocations(|| drop(black_box(vec![0_u8; 8]))), 1);
}

#[test]
fn parsing_reading_and_checking_allocate_nothing() {
    let messages = [fixture("messages.hex"), fixture("broken.hex")].concat();
    let mut rendered = Characters::default();
    let count = allocations(|| {
        for octets in &messages {
            bisup::inspect(octets, &mut rendered);
            let Ok(message) = Message::parse(octets) else { continue };
            message.check(|finding| write!(rendered, "{finding}").unwrap());
            message.parameters().for_each(|each| write!(rendered, "{:?}", each.value()).unwrap());
            black_box(message.get::<CalledPartyNumber>().map(|called| called.digits().iter().sum::<u8>()));
        }
    });
    assert_eq!(count, 0);
    assert!(rendered.0 > 10_000);
}

#[test]
fn building_and_composing_allocate_nothing() {
    let (messages, arena) = (fixture("messages.hex"), Bump::new());
    let values: Vec<_> = messages.iter().map(|octets| inspect(octets).value).collect();
    let trees: Vec<_> = values.iter().map(|value| data(value, &arena)).collect();
    let count = allocations(|| {
        let (mut buffer, plain) = ([0; 256], ParameterCompatibility::new());
        for (tree, octets) in trees.iter().zip(&messages) {
            assert_eq!(bisup::compose(tree, &mut buffer).unwrap(), octets);
        }
        let mut iam = Builder::new(&mut buffer, MessageType::IAM, MessageCompatibility::new());
        iam.push(OriginationSignallingId::builder(1), plain)
            .push(CalledPartyNumber::builder(NatureOfAddress::NATIONAL, "5550100"), plain)
            .push(AtmCellRate::builder(&[CellRate::new(CellRateId::FORWARD_PEAK_CLP_0_1, 171)]), plain)
            .copy(
                Message::parse(&messages[0])
                    .unwrap()
                    .find(ParameterName::BROADBAND_BEARER_CAPABILITY)
                    .unwrap(),
            );
        assert_eq!(iam.finish().map(<[u8]>::len), Ok(38));
    });
    assert_eq!(count, 0);
}
