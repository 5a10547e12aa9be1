//! Where INAP meets B-ISUP (Q.1237), and the INAP fixtures.
#![cfg(all(feature = "std", feature = "cs2", feature = "cs3"))]

mod detection_points;
mod fixtures;
mod members;
#[path = "../../examples/ssf.rs"]
mod ssf;
#[path = "../support/mod.rs"]
mod support;
mod switch;
