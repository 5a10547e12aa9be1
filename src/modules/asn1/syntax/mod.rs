//! Modules as they are written.
//!
//! What a value, an object, a parameter or a constraint means depends on definitions that may come
//! later. So those stay [`Tokens`], which the resolver reads with a [`Cursor`] once it knows.

mod cursor;
mod module;
mod tokens;
mod types;

pub(super) use cursor::{Cursor, inside, split, text_of};
pub(super) use module::modules;
pub(super) use tokens::{Token, Tokens, tokens};

use super::Site;

pub(super) struct Module<'s> {
    pub name: &'s Token<'s>,
    pub tagging: Tagging,
    pub is_extensibility_implied: bool,
    /// Each name, and the module that it comes from.
    pub imports: Vec<(&'s str, &'s Token<'s>)>,
    pub assignments: Vec<Assignment<'s>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Tagging {
    Explicit,
    Implicit,
    Automatic,
}

pub(super) struct Assignment<'s> {
    pub name: &'s Token<'s>,
    /// Each one's governor, which a type has none of, and its name.
    pub parameters: Vec<(Tokens<'s>, &'s str)>,
    pub body: Body<'s>,
}

pub(super) enum Body<'s> {
    Type(Type<'s>),
    /// A value or an object; or under a capital, a set of them.
    Value {
        governor: Type<'s>,
        value: Tokens<'s>,
    },
    Class {
        fields: Tokens<'s>,
        syntax: Option<Tokens<'s>>,
    },
    /// A macro's definition, or a use of one that is not `OPERATION` or `ERROR`.
    Macro,
}

pub(super) struct Type<'s> {
    pub site: Site,
    pub kind: Kind<'s>,
    /// Each without its parentheses.
    pub constraints: Vec<Tokens<'s>>,
}

pub(super) enum Kind<'s> {
    Reference(Reference<'s>),
    Any,
    /// By its universal tag, with the braces of its named numbers or bits.
    Simple(u32, Option<Tokens<'s>>),
    /// A SEQUENCE or SET by its universal tag, or a CHOICE.
    Structure(Option<u32>, Vec<Item<'s>>),
    List(u32, Box<Type<'s>>),
    Tagged {
        class: u8,
        number: Tokens<'s>,
        is_explicit: Option<bool>,
        inner: Box<Type<'s>>,
    },
    /// `alternative < Choice`.
    Selection(&'s str, Box<Type<'s>>),
    Remote(Box<Remote<'s>>),
}

/// `Module.name {arguments}.&field`.
pub(super) struct Reference<'s> {
    pub module: Option<&'s Token<'s>>,
    pub name: &'s Token<'s>,
    pub arguments: Vec<Tokens<'s>>,
    pub fields: Vec<&'s Token<'s>>,
}

pub(super) enum Item<'s> {
    Member { name: String, site: Site, ty: Type<'s>, is_optional: bool, default: Option<Tokens<'s>> },
    ComponentsOf(Type<'s>),
    Ellipsis,
}

/// An operation or an error in the macro notation of 1988.
#[derive(Default)]
pub(super) struct Remote<'s> {
    pub is_error: bool,
    pub argument: Option<Type<'s>>,
    pub is_argument_optional: bool,
    pub returns_result: bool,
    pub result: Option<Type<'s>>,
    pub errors: Option<Tokens<'s>>,
    pub linked: Option<Tokens<'s>>,
}
