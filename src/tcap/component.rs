//! The five components.

use core::fmt;
use core::iter::FusedIterator;

use super::{ComponentError, ComponentType, ErrorCode, Opcode, Problem, fast_path, walk};
use crate::ber::{Element, MAX_LEN};

/// A request to perform an operation.
///
/// ```text
/// A1  invoke id   80 linked id?   operation code   argument?
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Invoke<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) offset: u16,
    pub(super) invoke_id: i8,
    pub(super) linked_id: Option<i8>,
    pub(super) opcode: Opcode<'a>,
    pub(super) argument: Option<Element<'a>>,
}

impl<'a> Invoke<'a> {
    /// The number by which the answer will name this invoke.
    #[inline]
    pub fn invoke_id(&self) -> i8 {
        self.invoke_id
    }

    /// The receiver's invoke that gave rise to this one.
    #[inline]
    pub fn linked_id(&self) -> Option<i8> {
        self.linked_id
    }

    /// The operation.
    #[inline]
    pub fn opcode(&self) -> Opcode<'a> {
        self.opcode
    }

    /// The argument, with its framing checked and its content unread.
    #[inline]
    pub fn argument(&self) -> Option<Element<'a>> {
        self.argument
    }
}

/// The result of an operation, or a part of it.
///
/// ```text
/// A2 (last) or A7   invoke id   30 { operation code   result }?
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReturnResult<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) offset: u16,
    pub(super) invoke_id: i8,
    pub(super) opcode: Option<Opcode<'a>>,
    pub(super) result: Option<Element<'a>>,
}

impl<'a> ReturnResult<'a> {
    /// The invoke that this answers.
    #[inline]
    pub fn invoke_id(&self) -> i8 {
        self.invoke_id
    }

    /// Whether no more parts of the result follow.
    #[inline]
    pub fn is_last(&self) -> bool {
        self.bytes.first() == Some(&ComponentType::RETURN_RESULT_LAST.value())
    }

    /// The operation, which is sent only with a result.
    #[inline]
    pub fn opcode(&self) -> Option<Opcode<'a>> {
        self.opcode
    }

    /// The result, with its framing checked and its content unread.
    #[inline]
    pub fn result(&self) -> Option<Element<'a>> {
        self.result
    }
}

/// The failure of an operation.
///
/// ```text
/// A3  invoke id   error code   parameter?
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReturnError<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) offset: u16,
    pub(super) invoke_id: i8,
    pub(super) error_code: ErrorCode<'a>,
    pub(super) parameter: Option<Element<'a>>,
}

impl<'a> ReturnError<'a> {
    /// The invoke that this answers.
    #[inline]
    pub fn invoke_id(&self) -> i8 {
        self.invoke_id
    }

    /// The error.
    #[inline]
    pub fn error_code(&self) -> ErrorCode<'a> {
        self.error_code
    }

    /// The parameter, with its framing checked and its content unread.
    #[inline]
    pub fn parameter(&self) -> Option<Element<'a>> {
        self.parameter
    }
}

/// The refusal of a component.
///
/// ```text
/// A4  invoke id or NULL   problem (80 to 83)
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Reject<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) offset: u16,
    pub(super) invoke_id: Option<i8>,
    pub(super) problem: Problem,
}

impl Reject<'_> {
    /// The id in the refused component, if the peer could read it.
    #[inline]
    pub fn invoke_id(&self) -> Option<i8> {
        self.invoke_id
    }

    /// Why it was refused.
    #[inline]
    pub fn problem(&self) -> Problem {
        self.problem
    }
}

/// A component of any kind.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Component<'a> {
    /// A request to perform an operation.
    Invoke(Invoke<'a>),
    /// A result, last or not.
    ReturnResult(ReturnResult<'a>),
    /// The failure of an operation.
    ReturnError(ReturnError<'a>),
    /// The refusal of a component.
    Reject(Reject<'a>),
}

/// Gives each kind of component what they all have, and `Component` the way to it.
macro_rules! common_to {
    ($($kind:ident { $($field:ident),* })*) => {
        $(
            impl<'a> $kind<'a> {
                /// The whole component.
                #[inline]
                pub fn as_bytes(&self) -> &'a [u8] {
                    self.bytes
                }

                /// Where the component starts in the message.
                #[inline]
                pub fn offset(&self) -> usize {
                    self.offset.into()
                }
            }

            impl fmt::Debug for $kind<'_> {
                fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                    let mut fields = f.debug_struct(Component::$kind(*self).component_type().title());
                    $(fields.field(stringify!($field), &self.$field);)*
                    fields.finish()
                }
            }
        )*

        impl<'a> Component<'a> {
            /// The whole component.
            #[inline]
            pub fn as_bytes(&self) -> &'a [u8] {
                match self { $(Self::$kind(view) => view.bytes,)* }
            }

            /// Where the component starts in the message.
            #[inline]
            pub fn offset(&self) -> usize {
                match self { $(Self::$kind(view) => view.offset(),)* }
            }
        }

        impl fmt::Debug for Component<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self { $(Self::$kind(view) => view.fmt(f),)* }
            }
        }
    };
}

common_to! {
    Invoke { invoke_id, linked_id, opcode, argument }
    ReturnResult { invoke_id, opcode, result }
    ReturnError { invoke_id, error_code, parameter }
    Reject { invoke_id, problem }
}

impl<'a> Component<'a> {
    /// Checks one component that stands alone, such as one kept to be sent later.
    ///
    /// # Errors
    /// If the octets are not exactly one component.
    pub fn parse(octets: &'a [u8]) -> Result<Self, ComponentError> {
        let component = walk::read_component(octets, 0).0?;
        if component.as_bytes().len() == octets.len() && octets.len() <= MAX_LEN {
            return Ok(component);
        }
        let error = Element::trusted(octets, 0).not_alone(octets.len());
        Err(ComponentError::new(error, Some(component.component_type()), component.invoke_id(), &[]))
    }

    /// Which of the five components this is.
    #[inline]
    pub fn component_type(&self) -> ComponentType {
        ComponentType::new(self.as_bytes().first().copied().unwrap_or(0))
    }

    /// The invoke id, which only a Reject may lack.
    #[inline]
    pub fn invoke_id(&self) -> Option<i8> {
        match self {
            Self::Invoke(Invoke { invoke_id, .. })
            | Self::ReturnResult(ReturnResult { invoke_id, .. })
            | Self::ReturnError(ReturnError { invoke_id, .. }) => Some(*invoke_id),
            Self::Reject(reject) => reject.invoke_id,
        }
    }
}

/// The components of a message.
///
/// It ends after the first bad one, since a receiver discards those that follow (Q.787 test 2.1.8.3).
#[derive(Clone)]
#[must_use]
pub struct Components<'a> {
    rest: &'a [u8],
    offset: usize,
}

impl<'a> Components<'a> {
    #[inline]
    pub(super) fn at(rest: &'a [u8], offset: usize) -> Self {
        Self { rest, offset }
    }

    /// Goes on after a bad component, as a monitor may want to and a stack must not. A fault in a
    /// component's own tag or length still ends it: then there is no telling where the next begins.
    pub fn past_faults(mut self) -> impl Iterator<Item = Result<Component<'a>, ComponentError>> + Clone {
        core::iter::from_fn(move || {
            let (component, rest) = match fast_path::invoke(self.rest, self.offset) {
                Some((invoke, rest)) => (Ok(Component::Invoke(invoke)), rest),
                None => (!self.rest.is_empty()).then(|| walk::read_component(self.rest, self.offset))?,
            };
            self.advance_to(rest);
            Some(component)
        })
    }

    #[inline]
    fn advance_to(&mut self, rest: &'a [u8]) {
        *self = Self::at(rest, self.offset + self.rest.len() - rest.len());
    }
}

impl<'a> Iterator for Components<'a> {
    type Item = Result<Component<'a>, ComponentError>;

    #[inline(always)] // Moves the row begin-read.
    fn next(&mut self) -> Option<Self::Item> {
        if self.rest.is_empty() {
            return None;
        }
        let (component, rest) = match fast_path::invoke(self.rest, self.offset) {
            Some((invoke, rest)) => (Ok(Component::Invoke(invoke)), rest),
            None => read_other(self.rest, self.offset),
        };
        self.advance_to(rest);
        Some(component)
    }
}

/// Any other component, and what is left to read after it.
#[inline(never)]
fn read_other(input: &[u8], offset: usize) -> (Result<Component<'_>, ComponentError>, &[u8]) {
    if let Some((component, rest)) = fast_path::other_component(input, offset) {
        return (Ok(component), rest);
    }
    let (component, rest) = walk::read_component(input, offset);
    (component, if component.is_ok() { rest } else { &[] })
}

impl FusedIterator for Components<'_> {}

impl fmt::Debug for Components<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone().past_faults()).finish()
    }
}
