//! The command line, as its users run it.
#![cfg(feature = "cli")]

mod answers;
mod dialects;
mod documents;
mod encode;
mod explain;
mod finding_codes;
mod forms;
mod options;
mod reference;
mod run;
#[path = "../support/mod.rs"]
mod support;
mod unknown;
mod wire_text;
mod wireshark;
