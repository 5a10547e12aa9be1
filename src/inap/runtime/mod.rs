//! What the generated dialects run on.
//!
//! The generator describes each ASN.1 type as a [`Schema`], and wraps it in a view and a builder
//! whose methods are one line each. All logic is here, once, driven by those tables.
//!
//! Inlining is forced on two paths only, where a view's or a setter's constants must fold away in the
//! user's crate: from an accessor to its octets (the benchmark rows `idp-every` and `events-read`), and
//! from a setter to the writer (`idp-build`). In `scan` it keeps the loop free of calls (`idp-parse`).
//! A debug build shares the larger steps of a setter, which would otherwise be compiled for each member.

mod build;
pub(super) mod compose;
mod conditions;
mod debug;
mod decode;
pub(super) mod demands;
pub(super) mod describe;
mod filling;
#[cfg(feature = "arbitrary")]
pub(super) mod generate;
mod index;
mod macros;
mod members;
mod merge;
mod misfit;
mod place;
pub(crate) mod put_as;
pub(super) mod rule;
mod scan;
pub(super) mod schema;
pub(super) mod walk;

/// Everything that generated code names.
pub(super) mod prelude {
    pub(crate) use super::build::{Source, build_simple, copy_content, type_info};
    pub(crate) use super::debug::debug;
    pub(crate) use super::decode::{Decode, Explicit};
    pub(crate) use super::filling::Filling;
    pub(crate) use super::macros::{enumeration, record, structured, view, with_members};
    pub(crate) use super::members::{
        Alternative, Members, Shape, Simple, check, parse_long, unknown_members,
    };
    pub(crate) use super::merge::Merge;
    pub(crate) use super::place::Place;
    pub(crate) use super::put_as;
    pub(crate) use super::rule::{rule_count, rules};
    pub(crate) use super::schema::{Alphabet, Caveat, Member, OPEN_BOUND, Schema};
    pub(crate) use crate::ber::{BitString, Element, OctetString, Oid, Tag, Text};
    pub(crate) use crate::encode::{Codes, ContentKind, TypeInfo, Writer};
    #[cfg(any(feature = "cs2", feature = "cs3"))]
    pub(crate) use crate::format::CodeTable;
    pub(crate) use crate::format::code_point;
    pub(crate) use crate::inap::dispatch::Payload;
    pub(crate) use crate::inap::layout::{Layout, carried};
    pub(crate) use crate::inap::signature::Signature;
    pub(crate) use crate::inap::tables::{OperationTable, Tables};
    pub(crate) use crate::inap::{
        AsArgument, AsResult, Bits, Build, Carried, Dialect, EncodeAs, Entity, List, OperationKind, Type,
        View,
    };
    pub(crate) use crate::{Encode, Error};
}

pub(crate) use build::Source;
pub use build::{Build, EncodeAs};
pub(crate) use decode::Decode;
pub(crate) use members::{check, slotted};
pub use place::Bits;
pub(crate) use rule::Rule;
