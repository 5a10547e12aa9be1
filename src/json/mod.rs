//! The JSON form of a message, both ways: what `decode` writes and `encode` reads.
//!
//! A [`Writer`] makes the line of a [checked](crate::check) message, and an [`Encoder`] makes octets of such lines.

#[cfg(feature = "calls")]
mod call;
mod complaint;
mod encoder;
mod envelope;
mod interpreted;
mod line;
// Its fuzz target holds it to serde_json.
#[doc(hidden)]
#[allow(missing_docs, missing_debug_implementations)]
pub mod reader;
mod route;
#[cfg(feature = "serde")]
mod serde;
mod sides;
pub(crate) mod text;
mod value;

#[cfg(feature = "serde")]
pub use self::serde::Line;
pub use encoder::{Encoded, Encoder, Remark};
pub use line::Writer;
pub use route::Wrap;
