//! Encodes through the whole contract of `Encode`.

use ss7wire::{Code, Encode};

use crate::support::hex;

/// Asserts that `value` encodes as `expected`, knows that length, and asks for it of a short buffer.
#[track_caller]
pub fn encodes_as(value: impl Encode, expected: &str) -> Vec<u8> {
    let expected = hex(expected);
    let mut buffer = vec![0xAA; expected.len()];
    assert_eq!(value.encode(&mut buffer), Ok(&expected[..]));
    assert_eq!(value.encoded_len(), Ok(expected.len()));
    for short in 0..expected.len() {
        assert_eq!(value.encode(&mut buffer[..short]).unwrap_err().needed(), Some(expected.len()));
    }
    expected
}

/// Why `value` cannot be encoded. Measuring it must fail in the same way.
#[track_caller]
pub fn refusal(value: impl Encode) -> Code {
    let error = value.encode(&mut vec![0; 70_000]).unwrap_err();
    assert_eq!(value.encoded_len(), Err(error));
    error.code()
}
