//! From a TCAP component to the typed value that it carries.

use crate::ber::Element;
use crate::tcap::Component;
use crate::{Code, Error, Finding};

/// What a component carries, if anything.
#[derive(Clone, Copy)]
pub(crate) struct Payload<'a> {
    element: Option<Element<'a>>,
    component_offset: usize,
}

impl<'a> Payload<'a> {
    #[inline(always)]
    pub(crate) fn new(component: &Component<'a>, element: Option<Element<'a>>) -> Self {
        Self { element, component_offset: component.offset() }
    }

    #[inline(always)]
    pub(crate) fn optional<T>(
        self,
        read: impl FnOnce(Element<'a>) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        self.element.map(read).transpose()
    }

    #[inline(always)]
    pub(crate) fn required<T>(
        self,
        read: impl FnOnce(Element<'a>) -> Result<T, Error>,
        name: &'static str,
    ) -> Result<T, Error> {
        read(self.element.ok_or_else(|| missing(self.component_offset, name))?)
    }
}

#[cold]
fn missing(offset: usize, name: &'static str) -> Error {
    Finding::new(Code::INAP_MISSING_VALUE, offset).about(name).into_error()
}

/// Gives a dialect's three enums their `of`.
macro_rules! dispatch {
    () => {
        dispatch!(Argument, Invoke, "an invoke", |invoke| (Some(invoke.opcode()), invoke.argument()));
        dispatch!(OperationResult, ReturnResult, "a result that names its operation", |result| (
            result.opcode(),
            result.result()
        ));
        dispatch!(ErrorParameter, ReturnError, "an error", |error| (
            Some(error.error_code()),
            error.parameter()
        ));
    };
    ($enum:ident, $kind:ident, $what:literal, |$inner:ident| $parts:expr) => {
        impl<'a> $enum<'a> {
            #[doc = concat!("Checks and reads what the component carries, if it is ", $what, ".")]
            /// It is `None` for any other component, and for a code that the dialect does not decode.
            ///
            /// # Errors
            /// If the value is absent or mistyped, with the offset in the TCAP message.
            #[inline]
            pub fn of(component: &crate::tcap::Component<'a>) -> Result<Option<Self>, Error> {
                let crate::tcap::Component::$kind($inner) = component else { return Ok(None) };
                match $parts {
                    (Some(crate::tcap::Opcode::Local(code)), element) => {
                        Self::read(code, Payload::new(component, element))
                    }
                    _ => Ok(None),
                }
            }
        }
    };
}

pub(crate) use dispatch;
