//! The q2931 formats.
