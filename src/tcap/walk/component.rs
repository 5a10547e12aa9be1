//! The component portion.

use super::cursor::{Cursor, Piece};
use super::{Silent, Walk, readable};
use crate::ber::{Element, Tag};
use crate::inspect::{Group, Value, Visitor};
use crate::tcap::application::{Application, Payload, Role, Unknown};
use crate::tcap::code_points::INVOKE_IDS;
use crate::tcap::{
    Component, ComponentError, ComponentType, Invoke, Opcode, Problem, Reject, ReturnError, ReturnResult,
    tags,
};
use crate::{Code, Finding};

impl ComponentType {
    pub(in crate::tcap) fn title(self) -> &'static str {
        match self {
            Self::INVOKE => "Invoke",
            Self::RETURN_RESULT_LAST => "ReturnResultLast",
            Self::RETURN_RESULT_NOT_LAST => "ReturnResultNotLast",
            Self::RETURN_ERROR => "ReturnError",
            Self::REJECT => "Reject",
            _ => "Component",
        }
    }
}

/// Reads the component that starts `input`, which lies at `offset`, and gives what follows it.
#[cold]
pub(in crate::tcap) fn read_component(
    input: &[u8],
    offset: usize,
) -> (Result<Component<'_>, ComponentError>, &[u8]) {
    let (mut silent, mut cursor, mut invoke_id) = (Silent, Cursor::new(input, offset), None);
    let mut walk = Walk::new(&mut silent);
    let component = walk
        .first(&mut cursor)
        .and_then(|piece| walk.component(&Scope { piece, application: &Unknown }, &mut invoke_id));
    let outcome = component.filter(|_| walk.fault.is_none()).ok_or_else(|| {
        let kind = input.first().map(|&first| ComponentType::new(first)).filter(|kind| kind.name().is_some());
        let error = walk.fault.unwrap_or_else(|| Finding::new(Code::BER_TRUNCATED, offset).into_error());
        ComponentError::new(error, kind, invoke_id, cursor.rest)
    });
    (outcome, cursor.rest)
}

/// The operation code of an invoke or a result. It titles the component, so it is read ahead.
#[inline]
fn opcode_ahead(component: Element<'_>) -> Option<Opcode<'_>> {
    let mut after_id = readable(component).skip(1);
    let element = match (ComponentType::new(component.identifier()), component.content()) {
        (ComponentType::INVOKE, &[0x02, 1, _, 0x02, 1, code, ..]) => {
            return Some(Opcode::Local((code as i8).into()));
        }
        (ComponentType::INVOKE, _) => {
            after_id.find(|element| !matches!(element.tag(), tags::LINKED_ID | tags::NO_LINKED_ID))?
        }
        (ComponentType::RETURN_RESULT_LAST | ComponentType::RETURN_RESULT_NOT_LAST, _) => {
            readable(after_id.next()?).next()?
        }
        _ => return None,
    };
    Opcode::of(element)
}

/// A component, and what is known around it.
struct Scope<'s, 'a, A> {
    piece: Piece<'a>,
    application: &'s A,
}

impl<'a, A> Scope<'_, 'a, A> {
    /// The payload of a component that has neither a code nor an element.
    fn empty_payload(&self, role: Role, invoke_id: Option<i8>) -> Payload<'a> {
        let span = self.piece.element.field("").span();
        Payload {
            role,
            code: None,
            code_span: span.clone(),
            component_span: span,
            element: None,
            is_cut: false,
            invoke_id,
        }
    }
}

impl<V: Visitor + ?Sized> Walk<'_, V> {
    pub(super) fn components(&mut self, mut portion: Cursor<'_>, application: &impl Application) {
        loop {
            if !self.visitor.wants_fields() {
                self.skip_invokes(&mut portion, application);
            }
            let Some(piece) = self.next(&mut portion) else { return };
            self.titled_component(piece, application);
        }
    }

    #[inline(never)]
    fn titled_component(&mut self, piece: Piece<'_>, application: &impl Application) {
        let kind = ComponentType::new(piece.element.identifier());
        let opcode = opcode_ahead(piece.element);
        let name =
            opcode.and_then(Opcode::local).and_then(|code| application.name(Role::Argument, code, false));
        self.group(piece.element.field("").titled(name.unwrap_or(kind.title())), Group::Record, |walk| {
            walk.component(&Scope { piece, application }, &mut None);
        });
    }

    /// Walks one component. The view is good only if no fault was reported.
    fn component<'a>(
        &mut self,
        scope: &Scope<'_, 'a, impl Application>,
        invoke_id: &mut Option<i8>,
    ) -> Option<Component<'a>> {
        let piece = &scope.piece;
        let (bytes, offset) = (piece.element.as_bytes(), piece.element.offset() as u16);
        let kind = ComponentType::new(piece.element.identifier());
        self.type_octet(piece.element.offset(), kind.value(), kind.name());
        if kind.name().is_none() {
            self.fail(piece.element.tag_finding(Code::TCAP_UNKNOWN_COMPONENT).with(kind.value(), 0), "");
            self.admit_cut(piece, "the component");
            self.raw(piece.element, "octets");
            return None;
        }
        self.admit(piece, kind.title());
        let cursor = &mut self.open(piece, kind.title())?;
        let id = self.require(cursor, piece, "invoke_id")?;
        if kind == ComponentType::REJECT && id.element.tag() == Tag::NULL {
            self.null(&id, "invoke_id");
        } else if self.has_tag(&id, Tag::INTEGER, "invoke_id") {
            *invoke_id = self.invoke_id(&id, "invoke_id");
        }
        let invoke_id = *invoke_id;
        let component = match kind {
            ComponentType::INVOKE => {
                let linked_id = self.linked_id(cursor, piece);
                let carried =
                    self.payload(cursor, piece, scope, scope.empty_payload(Role::Argument, invoke_id));
                invoke_id.zip(carried).map(|(invoke_id, (opcode, argument))| {
                    Component::Invoke(Invoke { bytes, offset, invoke_id, linked_id, opcode, argument })
                })
            }
            ComponentType::RETURN_ERROR => {
                let carried =
                    self.payload(cursor, piece, scope, scope.empty_payload(Role::Parameter, invoke_id));
                invoke_id.zip(carried).map(|(invoke_id, (error_code, parameter))| {
                    Component::ReturnError(ReturnError { bytes, offset, invoke_id, error_code, parameter })
                })
            }
            ComponentType::REJECT => self.require(cursor, piece, "problem").and_then(|problem| {
                let code = self.choice(&problem, "problem", Problem::ALTERNATIVES, false)?;
                let problem = Problem::from_wire(problem.element.tag(), code)?;
                Some(Component::Reject(Reject { bytes, offset, invoke_id, problem }))
            }),
            _ => {
                let (opcode, result) = self.result(cursor, scope, invoke_id).unzip();
                invoke_id.map(|invoke_id| {
                    Component::ReturnResult(ReturnResult {
                        bytes,
                        offset,
                        invoke_id,
                        opcode,
                        result: result.flatten(),
                    })
                })
            }
        };
        self.finish(cursor, kind.title());
        component
    }

    fn invoke_id(&mut self, piece: &Piece<'_>, name: &'static str) -> Option<i8> {
        self.integer(piece, name, INVOKE_IDS).map(|id| id as i8)
    }

    fn linked_id(&mut self, cursor: &mut Cursor<'_>, invoke: &Piece<'_>) -> Option<i8> {
        let first = *cursor.rest.first()?;
        let tag =
            [tags::LINKED_ID, tags::NO_LINKED_ID].into_iter().find(|tag| tag.identifier(false) == first)?;
        let piece = self.require(cursor, invoke, "linked_id")?;
        if tag == tags::NO_LINKED_ID {
            self.null(&piece, "linked_id");
            return None;
        }
        self.invoke_id(&piece, "linked_id")
    }

    fn result<'a>(
        &mut self,
        cursor: &mut Cursor<'a>,
        scope: &Scope<'_, 'a, impl Application>,
        invoke_id: Option<i8>,
    ) -> Option<(Opcode<'a>, Option<Element<'a>>)> {
        let payload = scope.empty_payload(Role::Result, invoke_id);
        let Some(sequence) = self.next(cursor) else {
            if cursor.cut.is_none() {
                scope.application.visit(&payload, self.visitor);
            }
            return None;
        };
        self.admit(&sequence, "result");
        let inside = &mut self
            .has_tag(&sequence, Tag::SEQUENCE, "result")
            .then(|| self.open(&sequence, "result"))??;
        let carried = self.payload(inside, &sequence, scope, payload);
        if let (Some((_, None)), None) = (carried, inside.cut) {
            self.visitor.finding(sequence.element.finding(Code::TCAP_EMPTY_RESULT));
        }
        self.finish(inside, "result");
        carried
    }

    /// Walks a code and the element after it, with which it fills in `payload` for the application.
    fn payload<'a>(
        &mut self,
        cursor: &mut Cursor<'a>,
        parent: &Piece<'a>,
        scope: &Scope<'_, 'a, impl Application>,
        mut payload: Payload<'a>,
    ) -> Option<(Opcode<'a>, Option<Element<'a>>)> {
        let (code_key, name_key) = payload.role.code_keys();
        let code = self.require(cursor, parent, code_key)?;
        payload.code_span = code.element.field("").span();
        payload.code = match code.element.tag() {
            Tag::INTEGER => self.integer(&code, code_key, i64::MIN..=i64::MAX).map(Opcode::Local),
            Tag::OBJECT_IDENTIFIER => self.oid(&code, code.element.field(code_key)).map(Opcode::Global),
            _ => {
                self.fail(code.element.tag_finding(Code::BER_UNKNOWN_ALTERNATIVE), code_key);
                None
            }
        };
        if let Some(Opcode::Local(local)) = payload.code
            && let Some(name) = scope.application.name(payload.role, local, !cursor.rest.is_empty())
        {
            self.visitor.value(code.element.field(name_key), Value::Code(local, Some(name)));
        }
        if let Some(piece) = self.next(cursor) {
            self.admit_cut(&piece, payload.role.key());
            (payload.element, payload.is_cut) = (Some(piece.element), piece.is_cut);
        }
        if payload.code.is_some() && (payload.element.is_some() || cursor.cut.is_none()) {
            scope.application.visit(&payload, self.visitor);
        } else {
            payload.visit_raw(self.visitor);
        }
        Some((payload.code?, payload.element))
    }
}
