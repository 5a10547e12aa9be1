//! From a TCAP component to the typed value that it carries.

use super::InvokeError;
use crate::ber::Element;
use crate::tcap::{Component, Invoke};
use crate::{Code, Error, Finding};

/// What a component carries, if anything.
#[derive(Clone, Copy)]
pub(crate) struct Payload<'a> {
    element: Option<Element<'a>>,
    component_offset: usize,
}

impl<'a> Payload<'a> {
    /// The local code and the argument of an invoke.
    #[inline]
    pub(crate) fn of_invoke(component: &Component<'a>) -> Option<(i64, Self)> {
        let Component::Invoke(invoke) = component else { return None };
        Some((invoke.opcode().local()?, Self::argument_of(invoke)))
    }

    #[inline]
    pub(super) fn argument_of(invoke: &Invoke<'a>) -> Self {
        Self { element: invoke.argument(), component_offset: invoke.offset() }
    }

    /// What `read` makes of an invoke's code and argument, where an unknown code is an error too.
    #[inline]
    pub(crate) fn read_invoke<T>(
        invoke: &Invoke<'a>,
        read: impl FnOnce(i64, Self) -> Result<Option<T>, Error>,
    ) -> Result<T, InvokeError> {
        match invoke.opcode().local().map_or(Ok(None), |code| read(code, Self::argument_of(invoke))) {
            Ok(Some(argument)) => Ok(argument),
            Ok(None) => Err(InvokeError::unknown(invoke)),
            Err(error) => Err(InvokeError::mistyped(invoke, error)),
        }
    }

    #[inline]
    pub(crate) fn of_result(component: &Component<'a>) -> Option<(i64, Self)> {
        let Component::ReturnResult(result) = component else { return None };
        Some((result.opcode()?.local()?, Self::new(component, result.result())))
    }

    #[inline]
    pub(crate) fn of_error(component: &Component<'a>) -> Option<(i64, Self)> {
        let Component::ReturnError(error) = component else { return None };
        Some((error.error_code().local()?, Self::new(component, error.parameter())))
    }

    #[inline]
    fn new(component: &Component<'a>, element: Option<Element<'a>>) -> Self {
        Self { element, component_offset: component.offset() }
    }

    #[inline]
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
