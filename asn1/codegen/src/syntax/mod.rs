//! An ASN.1 module as it is written.

mod module;
mod tokens;
mod types;

pub(crate) use module::parse;

use crate::model::{Alphabet, Form};
use crate::source::At;

#[derive(Debug)]
pub(crate) struct Module<'s> {
    pub name: &'s str,
    pub assignments: Vec<Assignment<'s>>,
}

#[derive(Debug)]
pub(crate) struct Assignment<'s> {
    pub name: &'s str,
    pub at: At,
    pub body: Body<'s>,
}

#[derive(Debug)]
pub(crate) enum Body<'s> {
    Type(Type<'s>),
    Value(Value<'s>),
    Operation(Object<'s>),
    Error(Object<'s>),
    /// The generator knows the classes, so their definitions are passed over.
    Class,
}

/// An operation or an error. An error's parameter stands as its argument.
#[derive(Debug, Default)]
pub(crate) struct Object<'s> {
    pub is_foreign: bool,
    pub argument: Option<Type<'s>>,
    pub is_argument_optional: bool,
    pub result: Option<Type<'s>>,
    pub returns_result: bool,
    pub errors: Vec<&'s str>,
    pub linked: Vec<&'s str>,
    pub code: i64,
}

pub(crate) type Bounds<'s> = Option<(Value<'s>, Value<'s>)>;
pub(crate) type NamedNumbers<'s> = Vec<(&'s str, i64)>;

#[derive(Debug)]
pub(crate) enum Type<'s> {
    Reference(&'s str),
    /// A reference with a SIZE of its own.
    Sized(&'s str, Bounds<'s>),
    Boolean,
    Null,
    Integer(Bounds<'s>),
    Enumerated(NamedNumbers<'s>, Extensible),
    Bits(NamedNumbers<'s>, Bounds<'s>),
    Octets(Bounds<'s>),
    Text(Alphabet, Bounds<'s>),
    Oid,
    EmbeddedPdv,
    Open,
    Structure(Form, Vec<Member<'s>>, Extensible),
    List(Form, Bounds<'s>, Box<Type<'s>>),
}

pub(crate) type Extensible = bool;

#[derive(Debug)]
pub(crate) struct Member<'s> {
    pub name: &'s str,
    pub at: At,
    pub tag: Option<u32>,
    pub is_explicit: bool,
    pub ty: Type<'s>,
    pub is_optional: bool,
    /// The value, and its text.
    pub default: Option<(&'s str, Value<'s>)>,
}

#[derive(Clone, Debug)]
pub(crate) enum Value<'s> {
    Boolean(bool),
    Number(i64),
    Octets(Vec<u8>),
    Name(&'s str),
    Chosen(&'s str, Box<Value<'s>>),
    /// Braces around runs of values, with commas between the runs. The type says what they mean:
    /// `{0 4 0}` is one run, `{a 1, b 2}` and `{x, y}` are two.
    Braced(Vec<Vec<Value<'s>>>),
}
