//! The Intelligent Network Application Protocol in three dialects, and CAMEL.
//!
//! | Module and feature | Standard |
//! |---|---|
//! | `cs2` | ITU-T Q.1228. CS-1 traffic reads as this too |
//! | `cs3` | ITU-T Q.1238, with the B-ISDN additions of Q.1237 |
//! | `etsi_cs3` (`etsi-cs3`) | ETSI Core INAP CS-3, with CAMEL members and tariffs |
//! | `camel` | CAMEL phases 1 to 4 (3GPP TS 29.078) |
//!
//! Each ASN.1 type is a [`View`] with `parse` and `build`. After `parse`, no accessor fails, panics
//! or allocates. A type that is the same in several dialects is one Rust type.
//!
//! | ASN.1 | An accessor gives | A setter takes |
//! |---|---|---|
//! | SEQUENCE, SET, CHOICE | its view | its view, or what its `build` returns |
//! | SEQUENCE OF, SET OF | [`List`] | any iterator |
//! | ENUMERATED | a code point, with room for unknown values | the same |
//! | INTEGER, BOOLEAN | `u32`, `i32` or `i64` by its range; `bool` | the same |
//! | OCTET STRING | [`OctetString`](crate::ber::OctetString), or [`Carried`] if its layout is known | octets, or a builder or view of the layout |
//! | character strings | [`Text`](crate::ber::Text) | `&str` |
//! | BIT STRING | [`BitString`](crate::ber::BitString) | [`Bits`] |
//! | OBJECT IDENTIFIER | [`Oid`](crate::ber::Oid) | the same |
//! | open type | [`Element`](crate::ber::Element) | anything that encodes as one element |
//! | SEQUENCE of another standard | [`Element`](crate::ber::Element) | its content |
//!
//! An OPTIONAL member is an `Option`. A member with a DEFAULT reads as that when it is absent, and
//! `has_…` tells whether it was sent.

mod application;
mod carried;
mod dialect;
mod dispatch;
mod extension;
mod fit;
#[rustfmt::skip]
mod generated;
mod layout;
mod list;
#[cfg(feature = "calls")]
mod node;
mod registry;
mod role;
mod runtime;
mod signature;
mod tables;
mod view;

#[cfg(feature = "cs3")]
pub mod detection_point;

/// What it takes to make a dialect at run time.
#[cfg(feature = "modules")]
pub(crate) mod data {
    pub(crate) use super::layout::Layout;
    pub(crate) use super::registry::NO_TABLES;
    pub(crate) use super::runtime::demands::{Demand, Demands};
    pub(crate) use super::runtime::rule::rule_table;
    pub(crate) use super::runtime::schema::{
        Alphabet, DEFAULT_ROOM, Kind, MAX_MEMBERS, Member, OPEN_BOUND, Order, Schema,
    };
    pub(crate) use super::signature::Signature;
    pub(crate) use super::tables::{OperationTable, Origins, Tables};
}

pub use carried::Carried;
pub use extension::Extension;
pub use generated::*;
pub use list::{Items, List};
#[cfg(feature = "calls")]
pub(crate) use node::Node;
pub use role::{Entity, OperationKind};
pub use runtime::{Bits, Build, EncodeAs};
pub use signature::{Operation, OperationError};
pub use view::{Type, View};

#[cfg(all(doctest, feature = "cs2", feature = "cs3", feature = "etsi-cs3"))]
#[doc = include_str!("../../docs/inap.md")]
struct Guide;
