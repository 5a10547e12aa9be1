//! The bisup formats.
