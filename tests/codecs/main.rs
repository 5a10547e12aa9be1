//! The codecs other than INAP. Each folder tests the folder of `src/` that has its name.

mod ber;
mod bisup;
mod common;
mod encoding;
mod q2931;
#[path = "../support/mod.rs"]
mod support;
mod tcap;
#[path = "../support/tcap_peer.rs"]
mod tcap_peer;
mod transport;
