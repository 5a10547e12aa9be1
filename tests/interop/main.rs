//! Decoders that share no code with this one read what it builds, and find the same values.
#![cfg(all(feature = "arbitrary", feature = "cs2", feature = "cs3", feature = "etsi-cs3"))]

mod crates;
mod gaps;
mod pdml;
mod samples;
#[path = "../support/mod.rs"]
mod support;
#[path = "../support/tcap_peer.rs"]
mod tcap_peer;
mod typed;
mod wireshark;
