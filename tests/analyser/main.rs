//! The analyser. Each folder tests the folder of `src/` that has its name, and `properties` tests them all.
#![cfg(feature = "cli")]

mod anonymise;
mod calls;
mod check;
#[allow(dead_code)]
#[path = "../support/frames.rs"]
mod frames;
mod input;
#[path = "../support/logs.rs"]
mod logs;
mod modules;
mod properties;
mod serde;
#[path = "../support/mod.rs"]
mod support;

/// A Begin with an InitialDP for service key 42, to 15550123.
const BEGIN: &str = "62204804000000016c18a116020101020100300e80012a82060410515510329c0102";
