//! Hex text, raw octets and captures, from the first octet to the messages inside.
//!
//! Most tests drive the binary's `input` module itself, to see every event. `command` runs the binary.
#![cfg(feature = "cli")]

mod captures;
mod command;
mod events;
mod fixtures;
mod frames;
mod framings;
mod hex_forms;
#[allow(dead_code, unused_imports)]
#[path = "../../src/bin/ss7wire/input/mod.rs"]
mod input;
mod memory;
mod reassembly;
#[path = "../support/mod.rs"]
mod support;
mod text;

/// A Begin with an InitialDP for service key 42, to 15550123.
const BEGIN: &str = "62204804000000016c18a116020101020100300e80012a82060410515510329c0102";
/// An End with nothing but its transaction id.
const END: &str = "6406490400000001";
/// A REL: destination signalling identifier 42, and cause 16.
const RELEASE: &str = "0c000f80030005800000002a120003808090";
