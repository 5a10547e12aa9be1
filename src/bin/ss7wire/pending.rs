//! Stands in for `ss7wire::inap` until that is in place: TCAP is checked, and arguments stay raw.

use ss7wire::compose::{Data, Mistake};
use ss7wire::inspect::Visitor;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Cs2,
    Cs3,
    EtsiCs3,
}

#[derive(Clone, Copy, Debug)]
pub enum Type {}

impl Dialect {
    pub const ALL: &[Self] = &[Self::Cs2, Self::Cs3, Self::EtsiCs3];
    pub fn name(self) -> &'static str {
        ["cs2", "cs3", "etsi-cs3"][self as usize]
    }
    pub fn from_context(_: ss7wire::ber::Oid<'_>) -> Option<Self> {
        None
    }
    pub fn inspect<V: Visitor>(self, octets: &[u8], visitor: &mut V) {
        ss7wire::tcap::inspect(octets, visitor)
    }
    pub fn compose<'d, 'b>(self, value: &'d Data<'d>, buffer: &'b mut [u8]) -> Result<&'b [u8], Mistake<'d>> {
        ss7wire::tcap::compose(value, buffer)
    }
    pub fn types(self) -> std::iter::Empty<Type> {
        std::iter::empty()
    }
    pub fn operations(self) -> std::iter::Empty<Type> {
        std::iter::empty()
    }
    pub fn errors(self) -> std::iter::Empty<Type> {
        std::iter::empty()
    }
    pub fn find_type(self, _: &str) -> Option<Type> {
        None
    }
}

impl Type {
    pub fn name(self) -> &'static str {
        match self {}
    }
    pub fn code(self) -> i32 {
        match self {}
    }
    pub fn inspect<V: Visitor>(self, _: &[u8], _: &mut V) {
        match self {}
    }
    pub fn compose<'d, 'b>(self, _: &'d Data<'d>, _: &'b mut [u8]) -> Result<&'b [u8], Mistake<'d>> {
        match self {}
    }
}

impl std::fmt::Display for Type {
    fn fmt(&self, _: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match *self {}
    }
}
