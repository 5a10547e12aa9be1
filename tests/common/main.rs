//! The formats that B-ISUP and INAP share, on octets worked out from their layouts.

mod bearer;
mod causes;
mod digits;
mod encoding;
mod indicators;
mod mobile;
mod numbers;
#[path = "../support/mod.rs"]
mod support;
