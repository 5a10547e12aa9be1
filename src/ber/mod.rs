//! The Basic Encoding Rules (ITU-T X.690), without allocation.
//!
//! Reading takes every legal form: high tag numbers; short, long, padded and indefinite lengths;
//! and strings in segments. Writing gives definite, shortest lengths.
//!
//! ```
//! use ss7wire::Encode;
//! use ss7wire::ber::{self, Element, Tag};
//!
//! let value = ber::constructed(Tag::SEQUENCE, (ber::integer(Tag::context(0), 300), ber::primitive(Tag::context(31), b"hi")));
//! let mut buffer = [0; 16];
//! let octets = value.encode(&mut buffer)?;
//! assert_eq!(octets, [0x30, 0x09, 0x80, 0x02, 0x01, 0x2C, 0x9F, 0x1F, 0x02, b'h', b'i']);
//!
//! let mut members = Element::parse(octets)?.children();
//! assert_eq!(members.read()?.to_integer()?, 300);
//! assert_eq!(members.read()?.to_octet_string()?.as_slice(), Some(&b"hi"[..]));
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! # Limits
//!
//! | Limit | Value |
//! |---|---|
//! | a message or a value | 65,535 octets |
//! | nested indefinite lengths, or segments | 32 deep |
//! | a tag number | 28 bits |
//! | an integer, or an arc of an identifier | 64 bits |

mod bit_string;
mod element;
mod header;
mod octet_string;
mod oid;
pub(crate) mod primitive;
mod reader;
mod segments;
mod tag;
mod text;
pub(crate) mod writer;

pub use bit_string::BitString;
/// The version of `bitvec` that [`BitString`] uses.
pub use bitvec;
pub use element::Element;
pub(crate) use element::or_empty;
pub(crate) use header::{indefinite_len, note_length};
pub use octet_string::OctetString;
pub use oid::Oid;
pub use reader::Reader;
pub use tag::{Class, Tag};
pub use text::Text;
pub use writer::{Tlv, constructed, integer, primitive};

/// How deep elements of indefinite length, or the segments of a string, may nest.
pub const MAX_DEPTH: usize = 32;

/// The most octets that one value may take.
pub const MAX_LEN: usize = 65_535;
