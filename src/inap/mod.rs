//! The inap formats.
