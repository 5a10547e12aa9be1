//! Why a tree of fields does not make a message.

use core::fmt;

use super::Data;
use crate::Error;

/// What is wrong with a [`Data`] tree, and at which node.
#[derive(Clone, Copy, Debug)]
pub struct Mistake<'d> {
    at: &'d Data<'d>,
    problem: Problem<'d>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Problem<'d> {
    Expected(&'static str),
    MissingKey(&'static str),
    UnknownName { name: &'d str, nearest: Option<&'static str> },
    OutOfRange { low: i64, high: i64 },
    Refused(Error),
}

impl<'d> Mistake<'d> {
    pub(super) fn new(at: &'d Data<'d>, problem: Problem<'d>) -> Self {
        Self { at, problem }
    }

    /// The node at fault. Find it in the tree with [`core::ptr::eq`] to learn its path.
    pub fn at(&self) -> &'d Data<'d> {
        self.at
    }

    /// The encoder's error, if the fields were understood and it refused them or the buffer.
    pub fn error(&self) -> Option<Error> {
        if let Problem::Refused(error) = self.problem { Some(error) } else { None }
    }
}

impl fmt::Display for Mistake<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.problem {
            Problem::Expected(what) => write!(f, "expected {what}"),
            Problem::MissingKey(key) => write!(f, "\"{key}\" is missing"),
            Problem::UnknownName { name, nearest: None } => write!(f, "unknown name {name:?}"),
            Problem::UnknownName { name, nearest: Some(nearest) } => {
                write!(f, "unknown name {name:?}; the nearest valid name is \"{nearest}\"")
            }
            Problem::OutOfRange { low, high } => write!(f, "expected a number from {low} to {high}"),
            Problem::Refused(error) => error.finding().fmt(f),
        }
    }
}

impl core::error::Error for Mistake<'_> {}
