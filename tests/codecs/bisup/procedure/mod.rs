//! The compatibility procedure that an exchange follows.

mod conformance;
mod instructions;
mod properties;
mod rules;
