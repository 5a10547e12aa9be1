//! The command line, as its users run it.
#![cfg(feature = "cli")]

mod dialects;
mod documents;
mod encode;
mod explain;
mod forms;
mod options;
mod reference;
mod run;
#[path = "../support/mod.rs"]
mod support;
mod wire_text;
mod wireshark;
