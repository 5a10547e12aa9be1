//! Where INAP meets B-ISUP (Q.1237) and the other signalling in its octet strings, and the INAP fixtures.
#![cfg(all(feature = "std", feature = "cs2", feature = "cs3", feature = "etsi-cs3"))]

mod detection_points;
mod fixtures;
mod layouts;
mod members;
#[path = "../../examples/ssf.rs"]
mod ssf;
#[path = "../support/mod.rs"]
mod support;
mod switch;
