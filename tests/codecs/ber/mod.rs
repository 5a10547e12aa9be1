//! The Basic Encoding Rules, on octets from X.690 and worked out from it.

mod framing;
mod numbers;
mod strings;

use ss7wire::ber::Element;
use ss7wire::{Code, Encode, Error};

/// The element that `text` spells. Its octets live as long as the test run.
fn element(text: &str) -> Element<'static> {
    Element::parse(crate::support::hex(text).leak()).unwrap()
}

#[track_caller]
fn fault<T: std::fmt::Debug>(outcome: Result<T, Error>) -> (Code, usize) {
    let error = outcome.unwrap_err();
    (error.code(), error.offset())
}

#[track_caller]
fn assert_encodes(value: impl Encode, octets: &[u8]) {
    assert_eq!(value.encoded_len(), Ok(octets.len()));
    assert_eq!(value.encode(&mut vec![0; octets.len()]), Ok(octets));
    assert_eq!(value.encode(&mut vec![0; octets.len() - 1]).unwrap_err().needed(), Some(octets.len()));
}
