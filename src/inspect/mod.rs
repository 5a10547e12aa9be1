//! One walk over every named, located field of a message, whatever its protocol.
//!
//! Each protocol has an `inspect` function that takes octets, valid or not, and tells a [`Visitor`]
//! of all that can be read and of every fault. The events have the shape of the message's JSON value:
//! one root, which is a value or a group, and may be followed by its interpretation.
//!
//! Spare bits, extension bits and fillers appear only when they are wrong. The names are the keys of
//! `docs/json.md`, and each protocol's `compose` builds a message from a tree of them.
//!
//! ```
//! use ss7wire::inspect::{Field, Value, Visitor};
//!
//! struct Digits(Vec<String>);
//!
//! impl Visitor for Digits {
//!     fn value(&mut self, field: Field, value: Value<'_>) {
//!         if field.name() == "digits" {
//!             self.0.push(format!("{value} in octets {:?}", field.span()));
//!         }
//!     }
//! }
//!
//! let mut digits = Digits(Vec::new());
//! ss7wire::bisup::inspect(&[0x02, 0, 8, 0x80, 0x05, 0, 4, 0x80, 0x80, 0x21, 0x03], &mut digits);
//! assert_eq!(digits.0, ["123 in octets 9..11"]);
//! ```
//!
//! # The path to a fault
//!
//! `parse` gives a code and an offset, but does not keep the path to the field. To learn it, and every other
//! fault, inspect the same octets with a [`Locator`]:
//!
//! ```
//! use ss7wire::inspect::Locator;
//! use ss7wire::{Code, bisup};
//!
//! // A SAM whose identifier has three octets, not four.
//! let octets = [0x02, 0, 8, 0x80, 0x03, 0, 4, 0x80, 0, 0, 7];
//! let error = bisup::Message::parse(&octets).unwrap_err();
//! assert_eq!((error.code(), error.offset()), (Code::CONTENT_TOO_SHORT, 8));
//!
//! let mut places = Vec::new();
//! bisup::inspect(&octets, &mut Locator::new(|finding, path| places.push((finding.code(), path.to_string()))));
//! assert_eq!(places[0], (error.code(), "SAM > destination_signalling_id".to_string()));
//! ```

mod field;
mod path;

use core::fmt;

pub use field::Field;
pub use path::{Locator, Path};

use crate::{Error, Finding, Severity};

/// Receives the fields and findings of a message, in wire order. Every method is optional.
#[allow(unused_variables)]
pub trait Visitor {
    /// A group of fields begins. A [`leave`](Self::leave) always follows.
    #[inline]
    fn enter(&mut self, field: Field, group: Group) {}

    /// The innermost open group ends.
    #[inline]
    fn leave(&mut self) {}

    /// A field that has a value.
    #[inline]
    fn value(&mut self, field: Field, value: Value<'_>) {}

    /// An error, warning or note about something in the innermost open group.
    #[inline]
    fn finding(&mut self, finding: Finding) {}

    /// Whether to be told of groups and values. If not, a walk may skip those that hold no finding, which is faster.
    #[inline]
    fn wants_fields(&self) -> bool {
        true
    }

    /// Whether to interpret the octet strings that hold a BER value in some networks only: ETSI's
    /// CAMEL charging strings. Interpretations can then nest.
    #[inline]
    fn wants_contained(&self) -> bool {
        false
    }
}

/// What a group holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Group {
    /// Fields with different names: a JSON object.
    Record,
    /// Items without names: a JSON array.
    List,
    /// Named fields read out of the octet string that came just before, which has the same name.
    /// They are no part of the value: JSON has them under `interpreted`.
    Interpretation,
}

/// The value of a field.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Value<'a> {
    /// Present, with nothing to say: an ASN.1 NULL.
    Null,
    /// A flag.
    Boolean(bool),
    /// A quantity or an identifier.
    Integer(i64),
    /// A code point, and its name if it has one.
    Code(i64, Option<&'static str>),
    /// Octets that have no layout.
    Octets(&'a [u8]),
    /// Digits, an object identifier, a character string, or the hex of a segmented string.
    /// It comes from the wire, so escape it before printing.
    Text(&'a dyn fmt::Display),
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Null => f.write_str("null"),
            Self::Boolean(flag) => write!(f, "{flag}"),
            Self::Integer(number) | Self::Code(number, None) => write!(f, "{number}"),
            Self::Code(_, Some(name)) => f.write_str(name),
            Self::Octets(octets) => Hex(octets).fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}

impl fmt::Debug for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Shows octets as upper-case hex.
pub(crate) struct Hex<'a>(pub &'a [u8]);

impl fmt::Display for Hex<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|octet| write!(f, "{octet:02X}"))
    }
}

impl fmt::Debug for Hex<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A visitor that hands each finding to a closure, and ignores the fields.
#[derive(Clone, Copy, Debug)]
pub struct Findings<F>(pub F);

impl<F: FnMut(Finding)> Visitor for Findings<F> {
    #[inline]
    fn finding(&mut self, finding: Finding) {
        (self.0)(finding);
    }

    #[inline]
    fn wants_fields(&self) -> bool {
        false
    }
}

/// A visitor that keeps the first error: how a walk serves as the slow path of `parse`.
#[derive(Default)]
pub(crate) struct FirstError(Option<Error>);

impl FirstError {
    pub(crate) fn into_result(self) -> Result<(), Error> {
        self.0.map_or(Ok(()), Err)
    }
}

impl Visitor for FirstError {
    fn finding(&mut self, finding: Finding) {
        if self.0.is_none() && finding.severity() == Severity::Error {
            self.0 = Some(finding.into_error());
        }
    }
}
