//! Builders for the five components.

use super::ComponentList;
use super::parts::MaybeEmpty;
use crate::Encode;
use crate::ber::Tag;
use crate::encode::{Role, Writer};
use crate::tcap::{ComponentType, ErrorCode, Opcode, Problem, tags};

#[inline]
fn put_code(writer: &mut Writer<'_>, code: Opcode<'_>) {
    match code {
        Opcode::Local(number) => writer.put_integer(Tag::INTEGER, number),
        Opcode::Global(oid) => writer.put_primitive(Tag::OBJECT_IDENTIFIER, oid.as_bytes()),
    }
}

/// Writes a value that comes to one element or to nothing.
#[inline]
fn put_payload(writer: &mut Writer<'_>, name: &'static str, value: &impl Encode) {
    let start = writer.position();
    value.write(writer);
    writer.expect_payload(name, start);
}

/// Asks for an operation to be performed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Invoke<'a, A = ()> {
    invoke_id: i8,
    linked_id: Option<i8>,
    opcode: Opcode<'a>,
    argument: A,
}

impl<'a> Invoke<'a> {
    /// The invoke with no argument.
    #[inline]
    pub fn new(invoke_id: i8, opcode: impl Into<Opcode<'a>>) -> Self {
        Self { invoke_id, linked_id: None, opcode: opcode.into(), argument: () }
    }
}

impl<'a, A> Invoke<'a, A> {
    /// Names the peer's invoke that gave rise to this one.
    #[inline]
    pub fn linked_id(self, linked_id: impl Into<Option<i8>>) -> Self {
        Self { linked_id: linked_id.into(), ..self }
    }

    /// Sets the argument: a builder, a view or octets that come to one element, or `None`.
    #[inline]
    pub fn argument<T: Encode>(self, argument: T) -> Invoke<'a, T> {
        Invoke { invoke_id: self.invoke_id, linked_id: self.linked_id, opcode: self.opcode, argument }
    }
}

impl<A: Encode> Encode for Invoke<'_, A> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        let component = writer.open(ComponentType::INVOKE.tag(), true);
        if let (None, Opcode::Local(opcode @ -128..128)) = (self.linked_id, self.opcode) {
            writer.put_array([0x02, 1, self.invoke_id as u8, 0x02, 1, opcode as u8]);
        } else {
            writer.put_integer(Tag::INTEGER, self.invoke_id.into());
            if let Some(linked_id) = self.linked_id {
                writer.put_integer(tags::LINKED_ID, linked_id.into());
            }
            put_code(writer, self.opcode);
        }
        writer.expect_carried(self.argument.content_kind(), Role::Argument, self.opcode.local());
        put_payload(writer, "argument", &self.argument);
        writer.close(component);
    }
}

/// Reports that an operation succeeded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct ReturnResult<'a, R = ()> {
    kind: ComponentType,
    invoke_id: i8,
    result: Option<(Opcode<'a>, R)>,
}

impl ReturnResult<'_> {
    /// The last or only part of the answer to an invoke, with no result.
    #[inline]
    pub fn new(invoke_id: i8) -> Self {
        Self { kind: ComponentType::RETURN_RESULT_LAST, invoke_id, result: None }
    }
}

impl<'a, R> ReturnResult<'a, R> {
    /// Says that more parts of the result follow.
    #[inline]
    pub fn not_last(self) -> Self {
        Self { kind: ComponentType::RETURN_RESULT_NOT_LAST, ..self }
    }

    /// Sets the operation and its result: a builder, a view or octets that come to one element.
    #[inline]
    pub fn result<T: Encode>(self, opcode: impl Into<Opcode<'a>>, result: T) -> ReturnResult<'a, T> {
        ReturnResult { kind: self.kind, invoke_id: self.invoke_id, result: Some((opcode.into(), result)) }
    }
}

impl<R: Encode> Encode for ReturnResult<'_, R> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put_constructed(self.kind.tag(), |writer| {
            writer.put_integer(Tag::INTEGER, self.invoke_id.into());
            if let Some((opcode, result)) = &self.result {
                writer.put_constructed(Tag::SEQUENCE, |writer| {
                    put_code(writer, *opcode);
                    writer.expect_carried(result.content_kind(), Role::Result, opcode.local());
                    put_payload(writer, "result", result);
                });
            }
        });
    }
}

/// Reports that an operation failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct ReturnError<'a, P = ()> {
    invoke_id: i8,
    error_code: ErrorCode<'a>,
    parameter: P,
}

impl<'a> ReturnError<'a> {
    /// The error with no parameter.
    #[inline]
    pub fn new(invoke_id: i8, error_code: impl Into<ErrorCode<'a>>) -> Self {
        Self { invoke_id, error_code: error_code.into(), parameter: () }
    }
}

impl<'a, P> ReturnError<'a, P> {
    /// Sets the parameter: a builder, a view or octets that come to one element, or `None`.
    #[inline]
    pub fn parameter<T: Encode>(self, parameter: T) -> ReturnError<'a, T> {
        ReturnError { invoke_id: self.invoke_id, error_code: self.error_code, parameter }
    }
}

impl<P: Encode> Encode for ReturnError<'_, P> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put_constructed(ComponentType::RETURN_ERROR.tag(), |writer| {
            writer.put_integer(Tag::INTEGER, self.invoke_id.into());
            put_code(writer, self.error_code);
            writer.expect_carried(self.parameter.content_kind(), Role::Parameter, self.error_code.local());
            put_payload(writer, "parameter", &self.parameter);
        });
    }
}

/// Refuses a component.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Reject {
    invoke_id: Option<i8>,
    problem: Problem,
}

impl Reject {
    /// The refusal of the component with this id, or with `None` of one whose id could not be read.
    #[inline]
    pub fn new(invoke_id: impl Into<Option<i8>>, problem: impl Into<Problem>) -> Self {
        Self { invoke_id: invoke_id.into(), problem: problem.into() }
    }
}

impl Encode for Reject {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put_constructed(ComponentType::REJECT.tag(), |writer| {
            writer.put_invoke_id(self.invoke_id.map(i64::from));
            let (tag, code) = self.problem.to_wire();
            writer.put_integer(tag, code);
        });
    }
}

impl<A: Encode> MaybeEmpty for Invoke<'_, A> {}
impl<A: Encode> ComponentList for Invoke<'_, A> {}
impl<R: Encode> MaybeEmpty for ReturnResult<'_, R> {}
impl<R: Encode> ComponentList for ReturnResult<'_, R> {}
impl<P: Encode> MaybeEmpty for ReturnError<'_, P> {}
impl<P: Encode> ComponentList for ReturnError<'_, P> {}
impl MaybeEmpty for Reject {}
impl ComponentList for Reject {}
