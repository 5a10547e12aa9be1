//! A folder's modules with every name resolved.
//!
//! Equality is that of the wire format and the names, all the way down. Two dialects whose
//! definitions of a type are equal share its generated code.

pub(crate) mod directives;
pub(crate) mod family;
mod layouts;
mod resolve;
mod tags;
mod variants;

use std::collections::BTreeSet;
use std::ops::Deref;
use std::rc::Rc;

pub(crate) use layouts::check_layouts_used;

/// One set of modules.
#[derive(Debug)]
pub struct Modules {
    /// Its folder and its feature.
    pub name: String,
    /// Every type that gets a Rust type, each after those it uses.
    pub definitions: Vec<Rc<Definition>>,
    /// The operations, by code.
    pub operations: Vec<Operation>,
    /// The errors, by code. An error's parameter stands as its argument.
    pub errors: Vec<Operation>,
    /// The application contexts.
    pub contexts: Vec<Context>,
    pub(crate) layout_lines: Vec<(String, usize)>,
}

/// What plays no part in equality.
#[derive(Clone, Debug)]
pub struct Aside<T>(pub T);

impl<T> PartialEq for Aside<T> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<T> Deref for Aside<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

/// A type with a name.
#[derive(Clone, Debug, PartialEq)]
pub struct Definition {
    /// The name in the module. A type written in place is named by its path, as `MessageID.text`.
    pub name: String,
    /// What its Rust names are made from: the name, with a suffix in a dialect's variant of the type.
    pub id: Aside<String>,
    /// The type.
    pub ty: Type,
    /// The parts that this variant of the type warns of.
    pub caveat: Option<Caveat>,
    /// The comment above it.
    pub doc: Aside<Vec<String>>,
    /// The Rust module that it goes in.
    pub file: Aside<String>,
}

/// Members, alternatives or enumerated values that are read with a warning.
#[derive(Clone, Debug, PartialEq)]
pub struct Caveat {
    /// Their names.
    pub names: BTreeSet<String>,
    /// What they may be, if they are ambiguous. Otherwise the dialect lacks them.
    pub readings: Option<String>,
}

impl Definition {
    /// Whether a module assigns the name.
    pub fn is_assigned(&self) -> bool {
        !self.name.contains('.') && !matches!(self.ty, Type::Structure { form: Form::EmbeddedPdv, .. })
    }
}

/// A range or a SIZE.
#[derive(Clone, Debug, PartialEq)]
pub struct Bounds(pub Bound, pub Bound);

/// One end of a range or a SIZE.
#[derive(Clone, Debug, PartialEq)]
pub enum Bound {
    /// Fixed by the standard.
    Fixed(i64),
    /// Chosen by each operator: its name, and the wide-open value that the module gives it.
    Network(Aside<String>, i64),
}

/// The kind of a character string.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Alphabet {
    Ia5,
    Numeric,
    Printable,
    UtcTime,
    GeneralizedTime,
}

/// The kind of a type with members or items.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Form {
    Sequence,
    Set,
    Choice,
    EmbeddedPdv,
}

/// What an OCTET STRING holds.
#[derive(Clone, Debug, PartialEq)]
pub enum Layout {
    /// A format of the library, by its name in `layouts.txt`.
    Format(String),
    /// The same, for a string whose accessor gives plain octets.
    Plain(String),
    /// An INTEGER in units of 100 ms, with the key that shows it in seconds.
    Tenths(String),
    /// A BER value in some networks, so it is read on request.
    Contains(Rc<Definition>),
    /// A BER value.
    AlwaysContains(Rc<Definition>),
}

/// A type. One with members or named numbers is always a [`Definition`]'s, and is used by reference.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Type {
    Reference(Rc<Definition>),
    /// An OCTET STRING with a layout.
    Holding(Box<Type>, Layout),
    /// An OCTET STRING with a narrower SIZE than the one it refers to.
    Sized(Box<Type>, Option<Bounds>),
    Boolean,
    Null,
    Integer(Option<Bounds>),
    Enumerated {
        names: Vec<(String, i64)>,
        extensible: bool,
    },
    Bits {
        names: Vec<(String, i64)>,
        size: Option<Bounds>,
    },
    Octets(Option<Bounds>),
    Text(Alphabet, Option<Bounds>),
    Oid,
    Open,
    Opaque,
    Structure {
        form: Form,
        members: Vec<Member>,
        extensible: bool,
    },
    List {
        form: Form,
        size: Option<Bounds>,
        item: Box<Type>,
    },
}

/// A member or an alternative.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Member {
    pub name: String,
    pub tag: Option<u32>,
    pub is_explicit: bool,
    pub ty: Type,
    pub is_optional: bool,
    /// The DEFAULT as it is written, and the whole element that it would be sent as.
    pub default: Option<(String, Vec<u8>)>,
    pub doc: Aside<Option<String>>,
}

/// An operation or an error.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Operation {
    pub name: String,
    pub doc: Vec<String>,
    pub code: i64,
    /// Of an interface that has names only.
    pub is_foreign: bool,
    pub argument: Option<Rc<Definition>>,
    pub is_argument_optional: bool,
    pub result: Option<Rc<Definition>>,
    pub returns_result: bool,
    pub errors: Vec<String>,
    pub linked: Vec<String>,
}

/// An application context.
#[derive(Debug)]
#[allow(missing_docs)]
pub struct Context {
    pub name: String,
    pub doc: Vec<String>,
    pub arcs: Vec<i64>,
    pub content: Vec<u8>,
}

impl Type {
    /// The built-in type behind any references and layouts.
    pub fn underlying(&self) -> &Self {
        match self {
            Self::Reference(definition) => definition.ty.underlying(),
            Self::Holding(string, _) | Self::Sized(string, _) => string.underlying(),
            _ => self,
        }
    }

    /// The definition that spells out the built-in type, if a reference leads there.
    pub(crate) fn origin(&self) -> Option<&Rc<Definition>> {
        let Self::Reference(definition) = self else { return None };
        Some(definition.ty.origin().unwrap_or(definition))
    }

    pub(crate) fn layout(&self) -> Option<&Layout> {
        match self {
            Self::Reference(definition) => definition.ty.layout(),
            Self::Holding(_, layout) => Some(layout),
            Self::Sized(string, _) => string.layout(),
            _ => None,
        }
    }
}
