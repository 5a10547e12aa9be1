//! Messages of any size, built from X.690, Q.773 and Q.2763.

use crate::frames::{mtp3, pcap, udt};
use crate::support::{hex, to_hex};

/// An element whose length takes three octets, whatever it is.
pub fn element(tag: u8, content: &[u8]) -> Vec<u8> {
    [&[tag, 0x83], &(content.len() as u32).to_be_bytes()[1..], content].concat()
}

/// `core` inside `depth` elements of indefinite length.
pub fn nested(tag: u8, depth: usize, core: &[u8]) -> Vec<u8> {
    [&[tag, 0x80].repeat(depth), core, &[0, 0].repeat(depth)].concat()
}

pub fn begin(components: &[u8]) -> Vec<u8> {
    element(0x62, &[hex("4801 01"), element(0x6C, components)].concat())
}

/// A Begin whose one invoke has a SEQUENCE of these members.
pub fn invoking(opcode: u8, members: &[u8]) -> Vec<u8> {
    begin(&element(0xA1, &[vec![2, 1, 1, 2, 1, opcode], element(0x30, members)].concat()))
}

/// An ANM with a destination signalling identifier, and then these parameters.
pub fn answer(parameters: &[u8]) -> Vec<u8> {
    let body = [&hex("80 03 0005 80 0000002a"), parameters].concat();
    [&[0x09], &(body.len() as u16).to_be_bytes()[..], &body].concat()
}

pub fn line(octets: &[u8]) -> Vec<u8> {
    (to_hex(octets) + "\n").into_bytes()
}

/// A capture of these TCAP messages.
pub fn capture(messages: impl Iterator<Item = Vec<u8>>) -> Vec<u8> {
    pcap(141, &messages.map(|message| mtp3(3, &udt(&message))).collect::<Vec<_>>())
}

/// A short Begin with this transaction id, and an ActivityTest.
pub fn opening(id: usize) -> Vec<u8> {
    hex(&format!("6210 4804{id:08x} 6c08 a106 020101 020137"))
}
