//! Hex text, raw octets and captures, from the first octet to the messages inside.
//!
//! Most tests drive the library's reader, to see every event. `command` runs the binary.

mod captures;
mod command;
mod events;
mod fixtures;
mod framings;
mod hex_forms;
mod log;
mod memory;
mod mtp2;
mod networks;
mod packing;
mod pasted;
mod reassembly;
mod splicing;
mod text;
mod tunnels;

use crate::BEGIN;

/// An End with nothing but its transaction id.
const END: &str = "6406490400000001";
/// A REL: destination signalling identifier 42, and cause 16.
const RELEASE: &str = "0c000f80030005800000002a120003808090";
