//! The tcap formats.
