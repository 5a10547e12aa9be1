//! The forms that the command line prints for people, one file a form. Each appends to a [`Page`].
//!
//! They are in the library so that tests and fuzzers can run them, and are no part of its API.
#![allow(missing_docs, missing_debug_implementations)]

pub mod batch;
pub mod calls;
pub mod capture;
pub mod decision;
pub mod diff;
pub mod escape;
pub mod fields;
pub mod findings;
pub mod heading;
pub mod highlights;
pub mod junit;
pub mod oneline;
pub mod sharing;
mod style;
pub mod summary;
pub mod tree;

pub use style::Palette;

pub use crate::json::text::push_hex;

/// Text that is being written, and its colours.
#[derive(Debug, Default)]
pub struct Page {
    pub text: String,
    pub palette: Palette,
}

/// `write!` into a `String`, which cannot fail.
#[doc(hidden)]
#[macro_export]
macro_rules! put {
    ($text:expr, $($arguments:tt)*) => {{
        let _ = std::fmt::Write::write_fmt($text, format_args!($($arguments)*));
    }};
}

/// The sentence for a `name` that is none of `known`.
pub fn unknown<'k>(what: &str, name: &str, known: impl IntoIterator<Item = &'k str>) -> String {
    crate::input::unknown(what, name, known)
}
