//! The ber formats.
