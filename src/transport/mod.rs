//! The transport formats.
