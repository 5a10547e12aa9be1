//! B-ISUP as an exchange needs it: the compatibility procedure, editing and segmentation.
#![cfg(feature = "bisup")]

#[path = "../support/mod.rs"]
mod support;

#[cfg(feature = "cli")]
mod command;
mod conformance;
mod editing;
mod instructions;
mod properties;
mod rules;
mod segmentation;
mod wire;
