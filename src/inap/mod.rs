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
//! broken size or range. A value that equals its DEFAULT is left out.
//!
//! ```
//! use ss7wire::common::{CalledPartyNumber, NatureOfAddress};
//! use ss7wire::inap::cs2::{ConnectArg, operation};
//! use ss7wire::tcap::build::{End, Invoke};
//! use ss7wire::{Code, Encode};
//!
//! let number = CalledPartyNumber::builder(NatureOfAddress::INTERNATIONAL, "15550107");
//! let connect = ConnectArg::build(|connect| connect.cut_and_paste(8).destination_routing_address([number]));
//! let end = End::new(1).component(Invoke::new(1, operation::CONNECT).argument(connect));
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
//! A member that the type does not list is kept, and `unknown_members` gives it. It is a note in an extensible
//! type, and a warning in any other. To change a value, set what differs and call `rest_from`, which copies
//! every other member, unknown ones included.
//!
//! ```
//! use ss7wire::Encode;
//! use ss7wire::inap::cs2::{ResetTimerArg, TimerId};
//!
//! // 30 seconds, and a vendor's [PRIVATE 1].
//! let reset = ResetTimerArg::parse(&[0x30, 6, 0x81, 1, 30, 0xC1, 1, 7])?;
//! assert_eq!((reset.timer_id(), reset.has_timer_id()), (TimerId::TSSF, false));
//! assert_eq!(reset.unknown_members().next().unwrap().content(), [7]);
//!
//! let longer = ResetTimerArg::build(|new| new.timer_value(60).rest_from(&reset));
//! assert_eq!(longer.encode(&mut [0; 16])?, [0x30, 6, 0x81, 1, 60, 0xC1, 1, 7]);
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
//! to the `parse` of their view in `common::strings` or [`q2931`](crate::q2931). A setter that takes any octets
//! does not stop you from putting the wrong layout in a string.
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
