//! The header views, on octets worked out from their standards.
#![cfg(feature = "transport")]

mod build;
mod damage;
mod mtp;
mod networks;
mod sccp;
mod sctp;
mod sigtran;

/// An error as its code, its offset and its text.
fn refusal<T: std::fmt::Debug>(result: Result<T, ss7wire::Error>) -> String {
    let error = result.unwrap_err();
    format!("{} at {}: {}", error.code(), error.offset(), error.finding())
}
