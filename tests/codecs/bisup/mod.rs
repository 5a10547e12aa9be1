//! B-ISUP through its public API. Expected octets are worked out from Q.2763.
#![cfg(feature = "bisup")]

mod allocation;
mod building;
mod carriers;
mod check;
mod compatibility;
mod compose;
mod edit;
mod errors;
mod explain;
mod fixtures;
#[cfg(feature = "arbitrary")]
mod generated;
mod helpers;
mod indicators;
mod numbers;
mod procedure;
mod reading;
mod standard;
mod structures;
mod tables;
mod wire;
