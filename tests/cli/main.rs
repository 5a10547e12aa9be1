//! The command line, as its users run it.
#![cfg(feature = "cli")]

mod anonymise;
mod answers;
mod calls;
mod compat;
mod dialects;
mod diff;
mod encode;
mod encode_outputs;
mod encode_remarks;
mod explain;
mod finding_codes;
mod forms;
#[allow(dead_code)]
#[path = "../support/frames.rs"]
mod frames;
mod inline;
mod jobs;
mod junit;
mod limits;
mod modules;
mod options;
mod policy;
mod reasons;
mod reference;
mod run;
#[path = "../support/mod.rs"]
mod support;
mod unknown;
#[allow(dead_code)]
#[path = "../codecs/bisup/wire.rs"]
mod wire;
mod wire_text;
mod wireshark;

/// The Begin that `frames` wraps: an InitialDP for service key 42, to 15550123.
const BEGIN: &str = "62204804000000016c18a116020101020100300e80012a82060410515510329c0102";
