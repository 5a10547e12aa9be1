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
//! | SEQUENCE OF, SET OF | [`List`] | any iterator, or a [`list!`] |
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
//!
//! Names are the standard's, spelled the Rust way: `InitialDPArg` is `InitialDpArg`. A type that is written in
//! place takes its parent's name first, as in `MiscCallInfoMessageType`. Each dialect's module also has the
//! constants `operation::*`, `error::*` and (but for ETSI) `context::*`.
//!
//! ```
//! use ss7wire::inap::View;
//! use ss7wire::inap::cs2::{EventTypeBcsm, InitialDpArg};
//!
//! let octets = [
//!     0x30, 14, 0x80, 1, 42,                        // serviceKey
//!     0x82, 6, 0x04, 0x10, 0x51, 0x55, 0x10, 0x32,  // calledPartyNumber
//!     0x9C, 1, 2,                                   // eventTypeBCSM
//! ];
//! let idp = InitialDpArg::parse(&octets)?;
//! assert_eq!(idp.service_key(), Some(42));
//! assert_eq!(idp.event_type_bcsm(), Some(EventTypeBcsm::COLLECTED_INFO));
//! assert_eq!(idp.called_party_number().unwrap().interpret()?.digits(), "15550123");
//! idp.check(|finding| panic!("{finding}"));
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! # Building
//!
//! `build` takes a closure that sets members, in any order, and gives a value to nest in another or to `encode`.
//! The closure may run more than once. `encode` refuses what `parse` would: a missing or repeated member, or a
//! broken size or range. A value that equals its DEFAULT is left out. `Invoke::of` takes the operation from the
//! argument's type. Where the operation is named, `encode` refuses an argument of another type.
//!
//! ```
//! use ss7wire::common::{CalledPartyNumber, NatureOfAddress};
//! use ss7wire::inap::cs2::ConnectArg;
//! use ss7wire::tcap::build::{End, Invoke};
//! use ss7wire::{Code, Encode};
//!
//! let number = CalledPartyNumber::builder(NatureOfAddress::INTERNATIONAL, "15550107");
//! let connect = ConnectArg::build(|connect| connect.cut_and_paste(8).destination_routing_address([number]));
//! let end = End::new(1).component(Invoke::of(1, connect));
//!
//! let mut buffer = [0; 64];
//! let octets = end.encode(&mut buffer)?;
//! assert!(octets.ends_with(&[0x30, 13, 0xA0, 8, 4, 6, 0x04, 0x10, 0x51, 0x55, 0x10, 0x70, 0x83, 1, 8]));
//!
//! let nowhere = ConnectArg::build(|connect| connect.cut_and_paste(8));
//! assert_eq!(nowhere.encode(&mut buffer).unwrap_err().code(), Code::BER_MISSING_MEMBER);
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! # What a setter leaves out, and what it refuses
//!
//! A setter of a string, a SEQUENCE, a SET or a CHOICE also takes an `Option`, and `None` leaves the
//! member out. So does an OPTIONAL list with no items, where the type allows no empty one.
//! `encode` fails where a string is given:
//!
//! - text, if the string is a number or has another layout; or text beyond ASCII, if it holds characters;
//! - a party number, generic digits or number, mobile number, IMSI or cause, if it holds another of these five;
//! - a whole element in the place of its content.
//!
//! Plain octets are held only to the string's size, so a malformed number can be sent on purpose.
//!
//! # Changing a value
//!
//! A member that the type does not list is kept, and `unknown_members` gives it. It is a note in an extensible
//! type, and a warning in any other. A view goes out as it came.
//!
//! `rest_from` copies the members that are not set, octet for octet and in their order. `without`
//! and `without_unknown_members` drop some. All three may come anywhere among the setters. The
//! length around the members is written anew, in its shortest form.
//!
//! ```
//! use ss7wire::inap::cs2::InitialDpArg;
//! use ss7wire::{Code, Encode};
//!
//! // A service key, a calling party's category, and a vendor's member.
//! let idp = InitialDpArg::parse(&[0x30, 9, 0x80, 1, 42, 0x85, 1, 10, 0xC1, 1, 7])?;
//! let changed = InitialDpArg::build(|new| {
//!     new.rest_from(&idp).service_key(7).without("callingPartysCategory");
//!     new.dialled_digits(idp.called_party_number()) // which is `None`
//! });
//! assert_eq!(changed.encode(&mut [0; 16])?, [0x30, 6, 0x80, 1, 7, 0xC1, 1, 7]);
//!
//! let unpacked = InitialDpArg::build(|new| new.called_party_number("15550107"));
//! assert_eq!(unpacked.encode(&mut [0; 16]).unwrap_err().code(), Code::INAP_TEXT_FOR_OCTETS);
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! # From a component to its value
//!
//! In each dialect, `Argument::of`, `OperationResult::of` and `ErrorParameter::of` check what a component
//! carries and give it as an enum. They give `None` for another kind of component or an unknown code, and an
//! error for a value that is missing or mistyped.
//!
//! An error does not name its operation, nor does an empty result. To judge those, say what was invoked:
//! [`Operation::check_answer`] takes a component, and [`Dialect::inspect_answer`] a message.
//!
//! ```
//! use ss7wire::Code;
//! use ss7wire::inap::Dialect;
//! use ss7wire::inap::cs2::{Argument, operation};
//! use ss7wire::tcap::Component;
//!
//! let invoke = Component::parse(&[0xA1, 11, 2, 1, 1, 2, 1, 0, 0x30, 3, 0x80, 1, 42])?;
//! match Argument::of(&invoke)? {
//!     Some(Argument::InitialDp(idp)) => assert_eq!(idp.service_key(), Some(42)),
//!     other => panic!("{other:?}"),
//! }
//!
//! // Error 6, missingCustomerRecord, may answer an initialDP but not a connect.
//! let error = Component::parse(&[0xA3, 6, 2, 1, 1, 2, 1, 6])?;
//! let warning = |invoked| Dialect::Cs2.operation(invoked)?.check_answer(&error).map(|finding| finding.code());
//! assert_eq!(warning(operation::INITIAL_DP), None);
//! assert_eq!(warning(operation::CONNECT), Some(Code::INAP_ERROR_NOT_ALLOWED));
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! For code that learns the dialect at run time, [`Dialect::from_context`] picks it. Some contexts, such as
//! SCF-SDF, have operations or types of their own, which have no views. Keep what [`Dialect::in_context`] gives
//! for the rest of such a dialogue.
//!
//! # Extensions
//!
//! A receiver that does not know an extension whose criticality is `abort` must not carry out the operation.
//! [`View::for_each_extension`] finds extensions at any depth.
//!
//! ```
//! use ss7wire::inap::View;
//! use ss7wire::inap::cs2::InitialDpArg;
//!
//! // Extension 59, criticality abort, value TRUE.
//! let idp = InitialDpArg::parse(&[0x30, 15, 0xAF, 13, 0x30, 11, 2, 1, 59, 0x0A, 1, 1, 0xA1, 3, 1, 1, 0xFF])?;
//! let known = [Some(1), Some(2)];
//! let mut must_abort = false;
//! idp.for_each_extension(|extension| must_abort |= extension.is_abort() && !known.contains(&extension.id().local()));
//! assert!(must_abort);
//! # Ok::<(), ss7wire::Error>(())
//! ```
//!
//! # Octet strings with a layout
//!
//! `parse` does not look inside numbers, causes and the like. [`Carried::interpret`] checks one, and gives its
//! view from [`common`](crate::common). A malformed one is a warning to `check`. `asn1/layouts.txt` says which
//! member has which layout: `Digits`, for one, is a `GenericNumber` as an address, and otherwise `GenericDigits`.
//!
//! Some strings, such as `Carrier`, `GenericName`, subaddresses and tariffs, are read as plain octets. Hand those
//! to the `parse` of their view in `common::strings` or [`q2931`](crate::q2931).
//!
//! In `cs3`, the members that Q.1237 adds read as B-ISUP and Q.2931 views, and their setters take those too.
//!
//! ```
//! use ss7wire::Encode;
//! use ss7wire::bisup::Message;
//! use ss7wire::bisup::parameter::AtmCellRate;
//! use ss7wire::inap::cs3::BisdnParameters;
//!
//! // An IAM with only a cell rate: 1,000 cells a second.
//! let iam = Message::parse(&[0x01, 0, 9, 0x80, 0x08, 0, 5, 0x80, 0x84, 0, 0x03, 0xE8])?;
//! let rate = iam.get::<AtmCellRate>().unwrap();
//!
//! let mut buffer = [0; 16];
//! let octets = BisdnParameters::build(|all| all.atm_cell_rate(rate)).encode(&mut buffer)?;
//! assert_eq!(octets, [0x30, 6, 0x85, 4, 0x84, 0, 0x03, 0xE8]);
//! assert_eq!(BisdnParameters::parse(octets)?.atm_cell_rate().unwrap().interpret()?, rate);
//! # Ok::<(), ss7wire::Error>(())
//! ```

mod any_view;
mod application;
mod carried;
mod context_names;
mod dialect;
mod dispatch;
mod extension;
mod fit;
#[rustfmt::skip]
mod generated;
#[cfg(feature = "cs3")]
mod iam;
mod invoke_error;
mod layout;
mod list;
mod mixed_list;
#[cfg(feature = "calls")]
mod node;
mod payload;
mod registry;
mod role;
mod runtime;
mod signature;
mod tables;
mod view;

#[cfg(feature = "cs3")]
pub mod detection_point;

/// What it takes to make a dialect at run time, or to search one.
#[cfg(feature = "bisup")]
pub(crate) mod data {
    pub(crate) use super::layout::Layout;
    pub(crate) use super::registry::NO_TABLES;
    pub(crate) use super::runtime::demands::{Demand, Demands};
    #[cfg(feature = "modules")]
    pub(crate) use super::runtime::rule::rule_table;
    pub(crate) use super::runtime::schema::{
        Alphabet, DEFAULT_ROOM, Kind, MAX_MEMBERS, Member, OPEN_BOUND, Order, Schema,
    };
    pub(crate) use super::signature::Signature;
    #[cfg(feature = "modules")]
    pub(crate) use super::tables::{OperationTable, Origins, Tables};
}

pub use any_view::{AnyView, FromAnyView};
pub use carried::Carried;
pub use context_names::contexts;
pub(crate) use context_names::{ContextsOnly, context_in};
pub use extension::Extension;
pub use generated::*;
pub use invoke_error::InvokeError;
pub use list::{Items, List};
#[doc(hidden)]
pub use mixed_list::Either;
#[cfg(feature = "calls")]
pub(crate) use node::Node;
pub use payload::{AsArgument, AsResult};
pub use role::{Entity, OperationKind};
pub use runtime::{Bits, Build, EncodeAs};
pub use signature::{Operation, OperationError};
pub use view::{Type, View};

#[doc(inline)]
pub use crate::__inap_list as list;
