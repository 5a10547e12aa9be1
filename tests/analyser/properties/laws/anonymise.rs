//! Any octets as a file to anonymise: no long number stays, and what is written reads back.

use std::ops::{ControlFlow, Range};

use ss7wire::anonymise::Anonymiser;
use ss7wire::check::Checker;
use ss7wire::input::{Event, Message, Options, Reader};
use ss7wire::inspect::{Field, Value, Visitor};
use ss7wire::report::capture::{CaptureWriter, Container};
use ss7wire::transport::Network;

/// A shorter number may be its own stand-in by chance.
const LONG: usize = 9;

pub fn check(file: &[u8]) {
    let mut anonymiser = Anonymiser::new(b"law").unwrap();
    each_message(file, &mut |message| {
        let octets = anonymiser.message(message);
        assert_eq!(octets.len(), message.octets.len());
        assert_eq!(Anonymiser::new(b"law").unwrap().message(message), octets, "more than the key counts");
        let mut copy = *message;
        copy.octets = &octets;
        let after = private_values(&copy);
        private_values(message).iter().for_each(|value| assert!(!after.contains(value), "{value:?} stays"));

        let Some(packets) = anonymiser.packets(message) else { return };
        let (mut capture, mut written) = (CaptureWriter::new(Container::Pcapng), Vec::new());
        let push = |packet: &Vec<u8>| capture.push_packet(&mut written, message, packets.layer, packet);
        // The reader may pass over what it cannot tell to be TCAP.
        if packets.octets.iter().try_for_each(push).is_ok() && Checker::default().check(&copy).is_valid() {
            let mut read = Vec::new();
            each_message(&written, &mut |again| {
                assert!(
                    titles(message).iter().zip(titles(again)).all(|(old, new)| old.is_none() || *old != new)
                );
                read.push((again.octets.to_vec(), again.return_cause));
            });
            assert_eq!(read, [(octets.clone(), message.return_cause)]);
        }
    });
}

fn each_message(file: &[u8], take: &mut dyn FnMut(&Message<'_>)) {
    let mut options = Options::default();
    (options.camel_charging, options.network) = (true, Some(Network::Itu));
    let _ = Reader::new(options).read("input", file, |event| {
        if let Event::Message(message) = event {
            take(message);
        }
        ControlFlow::Continue(())
    });
}

fn is_long(digits: &str) -> bool {
    digits.bytes().filter(u8::is_ascii_digit).count() >= LONG
}

fn titles(message: &Message<'_>) -> [Option<String>; 2] {
    [message.route.calling(), message.route.called()]
        .map(|party| party.global_title.map(|title| title.to_string()).filter(|title| is_long(title)))
}

/// The long numbers of a message, and the long contents of B-ISUP that have no layout, with their places.
fn private_values(message: &Message<'_>) -> Vec<(Range<usize>, String)> {
    struct Private(Vec<(Range<usize>, String)>);
    impl Visitor for Private {
        fn value(&mut self, field: Field, value: Value<'_>) {
            let is_private = match (field.name(), value) {
                ("digits", Value::Text(digits)) => is_long(&digits.to_string()),
                ("content" | "information", Value::Octets(octets)) => octets.iter().any(|octet| *octet != 0),
                _ => false,
            };
            self.0.extend(is_private.then(|| (field.span(), value.to_string())));
        }
    }
    let mut found = Private(Vec::new());
    message.inspect::<dyn Visitor>(&mut found);
    found.0
}
