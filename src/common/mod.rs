//! The common formats.
