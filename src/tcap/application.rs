//! What the protocol above TCAP adds to a walk, and to building from fields.

use core::ops::Range;

use super::Opcode;
use crate::ber::{Element, Oid};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::inspect::{Value, Visitor};

/// What a component carries for the application.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Argument,
    Result,
    /// Of an error.
    Parameter,
}

impl Role {
    /// The key of the value in the JSON.
    pub(crate) const fn key(self) -> &'static str {
        match self {
            Self::Argument => "argument",
            Self::Result => "result",
            Self::Parameter => "parameter",
        }
    }

    /// The keys of the code, and of its name.
    pub(super) const fn code_keys(self) -> (&'static str, &'static str) {
        match self {
            Self::Argument | Self::Result => ("opcode", "operation"),
            Self::Parameter => ("error_code", "error"),
        }
    }
}

/// An argument, a result or an error's parameter, present or not.
#[derive(Clone, Debug)]
pub(crate) struct Payload<'a> {
    pub role: Role,
    /// The operation's or the error's code. Only a result that carries nothing has none.
    pub code: Option<Opcode<'a>>,
    /// The octets of the code, or of the component if it has none.
    pub code_span: Range<usize>,
    pub component_span: Range<usize>,
    pub element: Option<Element<'a>>,
    /// The element runs past its container, which has been reported. Its content is what there is.
    pub is_cut: bool,
    pub invoke_id: Option<i8>,
}

impl Payload<'_> {
    /// Reports the element, if there is one, as hex.
    pub(crate) fn visit_raw<V: Visitor + ?Sized>(&self, visitor: &mut V) {
        if let Some(element) = self.element {
            element.note_length(self.role.key(), visitor);
            visitor.value(element.field(self.role.key()), Value::Octets(element.as_bytes()));
        }
    }
}

/// A protocol that TCAP carries. Each method's default is that of one which is not known.
pub(crate) trait Application {
    /// The local codes, with their names: of errors for [`Role::Parameter`], else of operations.
    fn codes(&self, _role: Role) -> impl Iterator<Item = (i64, &'static str)> + Clone {
        core::iter::empty()
    }

    /// The application contexts that may be given by name.
    fn contexts(&self) -> impl Iterator<Item = (&'static str, Oid<'static>)> + Clone {
        core::iter::empty()
    }

    /// The name of a local code. It may depend on whether the component has a value.
    fn name(&self, role: Role, code: i64, _has_value: bool) -> Option<&'static str> {
        self.codes(role).find(|&(known, _)| known == code).map(|(_, name)| name)
    }

    /// Reports the payload under `payload.role.key()` into the open component, with the note on
    /// its length. It is not called where the code is unreadable, or the octets end before the payload.
    fn visit<V: Visitor + ?Sized>(&self, payload: &Payload<'_>, visitor: &mut V) {
        payload.visit_raw(visitor);
    }

    /// Writes the one element that `value` describes, or nothing if it is absent. `code` is `None`
    /// if global. `component` takes the blame for a value that is needed and absent.
    fn compose<'d>(
        &self,
        _role: Role,
        _code: Option<i64>,
        value: Option<&'d Data<'d>>,
        _component: &'d Data<'d>,
        writer: &mut Writer<'_>,
    ) -> Outcome<'d> {
        value.map_or(Ok(()), |value| value.write_hex(writer))
    }

    /// Reports what the `value` of an EXTERNAL means, given the content of its direct reference.
    /// The value has been reported as hex.
    fn visit_external<V: Visitor + ?Sized>(&self, _syntax: &[u8], _value: Element<'_>, _visitor: &mut V) {}

    /// Writes the one element that is the `value` of this EXTERNAL.
    fn compose_external<'d>(
        &self,
        _external: &'d Data<'d>,
        value: &'d Data<'d>,
        writer: &mut Writer<'_>,
    ) -> Outcome<'d> {
        value.write_hex(writer)
    }

    /// Writes an application context's content octets.
    #[cfg(feature = "arbitrary")]
    fn generate_context(
        &self,
        source: &mut arbitrary::Unstructured<'_>,
        writer: &mut Writer<'_>,
    ) -> arbitrary::Result<()> {
        super::generate::oid_content(source, writer)
    }

    /// Writes the element of a code, then that of its payload if it has one. A result must have one.
    #[cfg(feature = "arbitrary")]
    fn generate(
        &self,
        role: Role,
        source: &mut arbitrary::Unstructured<'_>,
        writer: &mut Writer<'_>,
    ) -> arbitrary::Result<()> {
        super::generate::code_and_payload(role, source, writer)
    }
}

/// TCAP alone: codes have no names, and payloads are hex.
pub(crate) struct Unknown;

impl Application for Unknown {}

#[cfg(test)]
mod tests {
    use core::cell::RefCell;
    use std::string::ToString;
    use std::vec::Vec;

    use super::*;
    use crate::inspect::Locator;
    use crate::tcap::{compose_with, inspect_with};
    use crate::{Code, Finding};

    /// Knows two operations, and has something to say of every payload.
    #[derive(Default)]
    struct Recorder(RefCell<Vec<(Role, bool, Option<i8>)>>);

    impl Application for Recorder {
        fn codes(&self, role: Role) -> impl Iterator<Item = (i64, &'static str)> + Clone {
            [(20, "connect"), (55, "activityTest")].into_iter().filter(move |_| role != Role::Parameter)
        }

        fn visit<V: Visitor + ?Sized>(&self, payload: &Payload<'_>, visitor: &mut V) {
            self.0.borrow_mut().push((payload.role, payload.element.is_some(), payload.invoke_id));
            visitor.finding(Finding::new(Code::SPARE_CODE, payload.component_span.start));
        }
    }

    #[test]
    fn the_application_titles_components_and_sees_absent_payloads() {
        let octets = [
            0x64, 28, 0x49, 1, 1, 0x6C, 23, // End
            0xA1, 6, 2, 1, 1, 2, 1, 55, // invoke 1
            0xA2, 3, 2, 1, 1, // result for 1
            0xA3, 8, 2, 1, 2, 2, 1, 20, 5, 0, // error for 2
        ];
        let (application, mut places) = (Recorder::default(), Vec::new());
        let mut locator =
            Locator::new(|finding, path| places.push(std::format!("{path} at {}", finding.offset())));
        inspect_with(&octets, &application, &mut locator);
        assert_eq!(
            places,
            ["End > activityTest at 7", "End > ReturnResultLast at 15", "End > ReturnError at 20"]
        );
        let seen = [
            (Role::Argument, false, Some(1)),
            (Role::Result, false, Some(1)),
            (Role::Parameter, true, Some(2)),
        ];
        assert_eq!(application.0.into_inner(), seen);
    }

    #[test]
    fn an_operation_is_given_by_name_by_code_or_by_both() {
        let opcode_of = |keys: &[(&'static str, Data<'static>)]| {
            let invoke = [&[("type", Data::Text("invoke")), ("invoke_id", Data::Integer(1))], keys].concat();
            let components = [Data::Record(&invoke)];
            let message = [("type", Data::Text("unidirectional")), ("components", Data::List(&components))];
            compose_with(&Data::Record(&message), &Recorder::default(), &mut [0; 16])
                .map(|octets| octets.last().copied())
                .map_err(|mistake| mistake.to_string())
        };
        let (name, code) = (("operation", Data::Text("connect")), ("opcode", Data::Integer(20)));
        for keys in [&[name][..], &[code], &[name, code]] {
            assert_eq!(opcode_of(keys), Ok(Some(20)));
        }
        assert!(
            opcode_of(&[name, ("opcode", Data::Integer(55))])
                .is_err_and(|text| text.contains("goes with the name"))
        );
        assert!(
            opcode_of(&[("operation", Data::Text("conect"))])
                .is_err_and(|text| text.ends_with("\"connect\""))
        );
    }
}
