//! Modules with every name resolved and every parameter put in.

use std::collections::BTreeSet;

use super::{Said, Site};

/// The most references, tags and constraints that may stand between a name and its built-in type.
pub(crate) const MOST_INDIRECTIONS: usize = 24;

#[derive(Debug, Default)]
pub(crate) struct Model {
    pub definitions: Vec<Definition>,
    /// What the modules assign, in their order.
    pub assigned: Vec<Assigned>,
    /// The imports that no module provides, by the module that they should come from.
    pub missing: Vec<Missing>,
    /// Some module that is imported from is not among them.
    pub is_partial: bool,
    pub remarks: BTreeSet<Said>,
    /// The constraints that are not checked, or not in full.
    pub passed_over: BTreeSet<Site>,
    /// The names of the values that stand as bounds.
    pub bound_names: BTreeSet<String>,
}

#[derive(Debug)]
pub(crate) enum Assigned {
    Type(usize),
    Operation(Operation),
    Error(Operation),
    Identifier { name: String, site: Site, arcs: Vec<i64>, content: Vec<u8> },
}

#[derive(Debug)]
pub(crate) struct Missing {
    pub site: Site,
    pub module: String,
    pub names: BTreeSet<String>,
}

/// A type with a name. One with members or named values that is written in place is named by its
/// path, as `MessageID.text`.
#[derive(Debug)]
pub(crate) struct Definition {
    pub name: String,
    pub module: String,
    pub site: Site,
    pub ty: Type,
}

/// A class, as bits 8-7 of the identifier octet, and a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Tag(pub u8, pub u32);

impl Tag {
    pub(crate) const CONTEXT: u8 = 0x80;
}

/// The numbers of the universal tags.
pub(crate) mod universal {
    pub(crate) const BOOLEAN: u32 = 1;
    pub(crate) const INTEGER: u32 = 2;
    pub(crate) const BIT_STRING: u32 = 3;
    pub(crate) const OCTET_STRING: u32 = 4;
    pub(crate) const NULL: u32 = 5;
    pub(crate) const OID: u32 = 6;
    pub(crate) const ENUMERATED: u32 = 10;
    pub(crate) const EMBEDDED_PDV: u32 = 11;
    pub(crate) const SEQUENCE: u32 = 16;
    pub(crate) const SET: u32 = 17;
    pub(crate) const NUMERIC_STRING: u32 = 18;
    pub(crate) const PRINTABLE_STRING: u32 = 19;
    pub(crate) const IA5_STRING: u32 = 22;

    /// Whether this is an OCTET STRING, or is encoded as one.
    pub(crate) fn is_string(number: u32) -> bool {
        matches!(number, OCTET_STRING | 7 | 12 | NUMERIC_STRING..=28 | 30)
    }

    /// Whether this is a string whose characters are ASCII.
    pub(crate) fn is_ascii(number: u32) -> bool {
        matches!(number, NUMERIC_STRING | PRINTABLE_STRING | IA5_STRING..=24 | 26)
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Type {
    /// By its place in [`Model::definitions`].
    Defined(usize),
    /// An import that no module provides.
    Missing(String),
    /// Any one element. A definition is this too while it is being resolved.
    Open,
    /// A type without members, by its universal tag, with its named numbers or bits.
    Simple {
        number: u32,
        names: Vec<(String, i64)>,
        extensible: bool,
    },
    /// A SEQUENCE or SET by its universal tag, or a CHOICE.
    Structure {
        number: Option<u32>,
        members: Vec<Member>,
        extensible: bool,
    },
    List {
        number: u32,
        item: Box<Type>,
    },
    /// A tag that is not explicit still wraps a type that has no tag of its own to replace.
    Tagged {
        tag: Tag,
        is_explicit: bool,
        inner: Box<Type>,
    },
    /// With a range, or a SIZE.
    Bounded {
        inner: Box<Type>,
        low: Bound,
        high: Bound,
    },
    /// An OCTET STRING that holds a BER value.
    Containing {
        inner: Box<Type>,
        content: Box<Type>,
    },
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Bound {
    /// `None` for `MIN`, `MAX` and what is not known.
    pub value: Option<i64>,
    /// The module that gives the value, and its name.
    pub origin: Option<(String, String)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Member {
    pub name: String,
    pub site: Site,
    pub ty: Type,
    pub is_optional: bool,
    /// It stands after `...`, so an earlier version lacks it.
    pub is_addition: bool,
    /// The DEFAULT as it is written, and the whole element that it would be sent as, if that is known.
    pub default: Option<(String, Option<Vec<u8>>)>,
}

/// An operation or an error. An error's parameter stands as its argument.
#[derive(Clone, Debug, Default)]
pub(crate) struct Operation {
    pub name: String,
    pub site: Site,
    /// Its class, or in the macro notation its type, by which lists may name it.
    pub governor: String,
    pub code: i64,
    pub argument: Option<usize>,
    pub is_argument_optional: bool,
    pub result: Option<usize>,
    pub returns_result: bool,
    pub errors: Vec<String>,
    pub linked: Vec<String>,
}

impl Model {
    /// `ty`, and then what each reference, tag and constraint stands on.
    pub(crate) fn layers<'m>(&'m self, ty: &'m Type) -> impl Iterator<Item = &'m Type> {
        let below = |ty: &&'m Type| match ty {
            Type::Defined(place) => self.definitions.get(*place).map(|definition| &definition.ty),
            Type::Tagged { inner, .. } | Type::Bounded { inner, .. } | Type::Containing { inner, .. } => {
                Some(&**inner)
            }
            _ => None,
        };
        std::iter::successors(Some(ty), below).take(MOST_INDIRECTIONS + 1)
    }

    /// The built-in type behind any references, tags and constraints.
    pub(crate) fn underlying<'m>(&'m self, ty: &'m Type) -> &'m Type {
        self.layers(ty).last().unwrap_or(ty)
    }
}
