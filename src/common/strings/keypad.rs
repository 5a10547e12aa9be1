//! The keys that start, end or cancel a caller's input: one an octet, in bits 4-1.

use core::fmt::{self, Write};

use crate::Encode;
use crate::encode::Writer;
use crate::format::parts::{Parts, Text};
use crate::format::view;

const HEX: &str = "0123456789ABCDEF";
const KEYPAD: &str = "0123456789A*#DEF";

fn show(alphabet: &str, octets: &[u8], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    octets.iter().filter_map(|&code| alphabet.chars().nth(code.into())).try_for_each(|key| f.write_char(key))
}

fn write(alphabet: &str, text: &str, writer: &mut Writer<'_>) -> Option<()> {
    text.chars()
        .try_for_each(|key| alphabet.find(key.to_ascii_uppercase()).map(|code| writer.put_u8(code as u8)))
}

const CODES: Text = Text {
    name: "keys",
    form: "one or two of 0 to 9 and A to F",
    coding: "one an octet, in bits 4-1",
    len: 1..=2,
    first_invalid: |octets| octets.iter().position(|&code| code > 0x0F),
    show: |octets, f| show(HEX, octets, f),
    write: |text, writer| write(HEX, text, writer),
    samples: &["B", "0C"],
};
const CONTROL: Parts = Parts::new("control_digits", &[&CODES]);

view! {
    /// INAP's `endOfReplyDigit` and its like. What the codes 10 to 15 stand for is the service's
    /// affair, so it displays them as `A` to `F`.
    pub struct ControlDigits: Parts = CONTROL;
}

impl ControlDigits<'_> {
    /// A builder for one or two keys.
    pub fn builder(keys: &str) -> impl Encode + Copy {
        CONTROL.builder(move |writer| CODES.put(keys, writer))
    }
}

impl fmt::Display for ControlDigits<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        show(HEX, self.content, f)
    }
}

const KEYS: Text = Text {
    form: "one or two of 0 to 9, * and #",
    show: |octets, f| show(KEYPAD, octets, f),
    write: |text, writer| write(KEYPAD, text, writer),
    samples: &["#", "*9"],
    ..CODES
};
const MOBILE: Parts = Parts::new("control_keys", &[&KEYS]);

view! {
    /// CAMEL's `endOfReplyDigit` and its like, in which 11 is `*` and 12 is `#`. It displays so.
    pub struct ControlKeys: Parts = MOBILE;
}

impl ControlKeys<'_> {
    /// A builder for one or two keys.
    pub fn builder(keys: &str) -> impl Encode + Copy {
        MOBILE.builder(move |writer| KEYS.put(keys, writer))
    }
}

impl fmt::Display for ControlKeys<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        show(KEYPAD, self.content, f)
    }
}
