//! Zero-copy parsers and builders for B-ISUP, TCAP, INAP and CAMEL.
//!
// These take the place of the guide's own links, which lead to the other pages of the manual.
//! [ber]: ber
//! [tcap]: tcap
#![cfg_attr(feature = "bisup", doc = "[bisup]: bisup\n[procedure]: bisup::procedure")]
#![cfg_attr(feature = "inap", doc = "[inap]: inap")]
//!
#![doc = include_str!("../docs/library.md")]
#![cfg_attr(not(feature = "std"), no_std)]
#![forbid(unsafe_code)]
#![warn(missing_docs, missing_debug_implementations)]
#![cfg_attr(
    not(test),
    deny(
        clippy::panic,
        clippy::unwrap_used,
        clippy::expect_used,
        clippy::unreachable,
        clippy::todo,
        clippy::unimplemented,
        clippy::indexing_slicing,
        clippy::string_slice
    )
)]
// The internal toolkit serves every protocol, so a build with only some of them leaves parts unused.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports, unused_macros))]

#[cfg(all(test, not(feature = "std")))]
extern crate std;

#[cfg(feature = "anonymise")]
pub mod anonymise;
pub mod ber;
#[cfg(feature = "bisup")]
pub mod bisup;
#[cfg(feature = "calls")]
pub mod calls;
#[cfg(feature = "input")]
pub mod check;
pub mod common;
pub mod compose;
mod diagnostic;
mod encode;
#[cfg(all(feature = "bisup", feature = "inap"))]
mod field_path;
mod format;
#[cfg(feature = "inap")]
pub mod inap;
#[cfg(feature = "input")]
pub mod input;
pub mod inspect;
#[cfg(feature = "json")]
pub mod json;
#[cfg(feature = "modules")]
pub mod modules;
pub mod q2931;
#[cfg(all(feature = "bisup", feature = "inap"))]
mod reading;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod report;
pub mod tcap;
#[cfg(feature = "std")]
mod to_vec;
#[cfg(feature = "transport")]
pub mod transport;

/// The version of `arbitrary` that each `generate` takes.
#[cfg(feature = "arbitrary")]
pub use arbitrary;
pub use diagnostic::{Code, Error, Finding, Severity};
pub use encode::{Encode, Writer};
/// The version of nom that `parse_streaming` is a parser of.
pub use nom;
#[cfg(all(feature = "bisup", feature = "inap"))]
pub use reading::Reading;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(all(doctest, feature = "cs2", feature = "transport", feature = "std"))]
#[doc = include_str!("../docs/link-into-a-stack.md")]
struct StackGuide;
