//! Nothing is allocated.

use std::fmt::{self, Write};
use std::hint::black_box;

use ss7wire::Encode;
use ss7wire::inspect::{Field, Value, Visitor};
use ss7wire::tcap::build::{Continue, DialogueResponse, External, Invoke, ReturnResult};
use ss7wire::tcap::{self, Message};

use super::{context, example_oid, examples, inspected};
use crate::support::{data, hex};

/// Counts the characters of everything that it is shown.
struct Counter(usize);

impl Write for Counter {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.len();
        Ok(())
    }
}

impl Visitor for Counter {
    fn value(&mut self, _: Field, value: Value<'_>) {
        write!(self, "{value}").unwrap();
    }
}

#[test]
fn reading_checking_and_composing() {
    for octets in examples::ALL.map(hex) {
        let (value, arena, mut counter) = (inspected(&octets).value, bumpalo::Bump::new(), Counter(0));
        let fields = data(&value, &arena);
        let mut due = examples::due_findings(&octets).into_iter();
        let used = allocation_counter::measure(|| {
            let message = Message::parse(&octets).unwrap();
            // `Debug` calls every accessor.
            write!(counter, "{message:?}").unwrap();
            message.check(|finding| assert_eq!(Some(finding.code()), due.next()));
            assert!(message.abort().is_none());
            tcap::inspect(&octets, &mut counter);
            let cut = &octets[..octets.len() - 1];
            write!(counter, "{} {:?}", Message::parse(cut).unwrap_err(), tcap::peek(cut)).unwrap();
            assert_eq!(tcap::compose(fields, &mut [0; 128]).unwrap(), octets);
        });
        assert_eq!(used.count_total, 0);
        assert_eq!(due.next(), None);
        assert!(counter.0 > octets.len());
    }
}

#[test]
fn building() {
    let used = allocation_counter::measure(|| {
        let response =
            DialogueResponse::accept(context()).user_information(External::octets(example_oid(), &[0; 200]));
        let message = Continue::new(1, 2)
            .dialogue(response)
            .components((1..9).map(|id| Invoke::new(id, 55)))
            .component(ReturnResult::new(1).result(48, [4, 1, 5]));
        assert_eq!(black_box(&message).encode(&mut [0; 512]).unwrap().len(), message.encoded_len().unwrap());
    });
    assert_eq!(used.count_total, 0);
}
