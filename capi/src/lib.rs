//! The C interface. `include/ss7wire.h` is generated from these files, and `docs/c-interface.md`
//! is its manual.
//!
//! # Safety
//! Every function has the same contract, which the `SAFETY` comments call "the contract":
//!
//! - A pointer, also one inside a struct, is null or points to as many items as its count says.
//!   A name ends in a NUL.
//! - Nothing else writes to what is passed, or reads what is to be written, during the call.
//! - A cursor or a decision is zeroed, or is as the library left it and its message is still in place.
//! - A callback returns: it neither throws nor jumps out.
#![allow(non_camel_case_types, reason = "the types have their C names")]
#![deny(clippy::undocumented_unsafe_blocks)]
#![cfg_attr(
    not(test),
    deny(clippy::panic, clippy::unwrap_used, clippy::expect_used, clippy::indexing_slicing)
)]

mod bisup;
mod fields;
mod finding;
mod input;
mod json;
mod output;
mod state;
mod status;
mod tcap;
mod transport;

use core::ffi::c_char;

/// The version of the library that is linked, such as "0.1.0".
#[unsafe(no_mangle)]
pub extern "C" fn ss7wire_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
