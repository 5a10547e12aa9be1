//! INAP as the protocol above TCAP, in a walk and in building from fields.

use core::ops::Range;

use super::Dialect;
use super::runtime;
use super::runtime::schema::Schema;
use super::runtime::walk::Walk;
use super::signature::Signature;
use super::tables::OperationTable;
use crate::ber::{Element, Oid, Tag};
use crate::compose::{Data, Outcome, Problem};
use crate::encode::Writer;
use crate::inspect::Visitor;
use crate::tcap::Opcode;
use crate::tcap::application::{Application, Payload, Role};
use crate::{Code, Finding};

pub(super) struct Inap<'i> {
    dialect: Dialect,
    table: &'static OperationTable,
    /// The operation that an answer with this invoke id is to.
    invoked: &'i dyn Fn(i8) -> Option<i64>,
}

/// The type that a component carries in this role, and whether it may be left out.
fn carried(signature: &Signature, role: Role) -> (Option<&'static Schema>, bool) {
    match role {
        Role::Result => (signature.result, false),
        Role::Argument | Role::Parameter => (signature.argument, signature.is_argument_optional),
    }
}

/// Whether a value is in a signed or an encrypted form of X.511 (1997).
#[cold]
fn is_protected(schema: &Schema, element: Element<'_>) -> bool {
    let mut parts = element.children().map(|part| part.ok().map(|part| part.tag()));
    match element.tag() {
        // The value, an algorithm and the signature.
        Tag::SEQUENCE => parts.next().is_some() && parts.eq([Some(Tag::SEQUENCE), Some(Tag::BIT_STRING)]),
        // The results that are a CHOICE of NULL and a SEQUENCE have the signed one under this tag.
        tag if tag == Tag::context(0) => schema.tag.is_none() && !schema.takes(tag),
        tag => tag == Tag::application(0),
    }
}

fn at(span: &Range<usize>, finding: Finding) -> Finding {
    finding.spanning(span.len()).shifted(span.start)
}

impl<'i> Inap<'i> {
    #[inline]
    pub(super) fn new(dialect: Dialect, invoked: &'i dyn Fn(i8) -> Option<i64>) -> Self {
        Self { dialect, table: dialect.table(), invoked }
    }

    fn table(&self, role: Role) -> &'static [Signature] {
        if role == Role::Parameter { self.table.errors } else { self.table.operations }
    }

    /// The warning for an operation that is not offered, or for a result or an error that its operation does not allow.
    fn refusal(&self, payload: &Payload<'_>) -> Option<Finding> {
        let invoked = || self.dialect.operation((self.invoked)(payload.invoke_id?)?);
        let finding = match (payload.role, payload.code) {
            (Role::Argument, code) => {
                let code = code?.local().filter(|&code| !self.table.offers(code))?;
                Some(self.dialect.operation(code)?.lack())
            }
            (Role::Result, Some(code)) => self.dialect.operation(code.local()?)?.refusal(None),
            (Role::Result, None) => invoked()?.refusal(None),
            (Role::Parameter, code) => invoked()?.refusal(Some(code?)),
        };
        Some(at(&payload.code_span, finding?))
    }
}

impl Application for Inap<'_> {
    fn codes(&self, role: Role) -> impl Iterator<Item = (i64, &'static str)> + Clone {
        self.table(role).iter().map(|signature| (signature.code, signature.name))
    }

    fn contexts(&self) -> impl Iterator<Item = (&'static str, Oid<'static>)> + Clone {
        super::contexts()
    }

    #[inline]
    fn name(&self, role: Role, code: i64, has_value: bool) -> Option<&'static str> {
        Signature::find_for(self.table(role), code, has_value).map(|signature| signature.name)
    }

    fn visit<V: Visitor + ?Sized>(&self, payload: &Payload<'_>, visitor: &mut V) {
        let refusal = self.refusal(payload);
        refusal.into_iter().for_each(|finding| visitor.finding(finding));
        let Some(code) = payload.code else { return };
        let find = |code| Signature::find_for(self.table(payload.role), code, payload.element.is_some());
        let Some(signature) = Opcode::local(code).and_then(find) else {
            let (kind, subject) = match payload.role {
                Role::Parameter => (Code::INAP_UNKNOWN_ERROR, "the error"),
                Role::Argument | Role::Result => (Code::INAP_UNKNOWN_OPERATION, "the operation"),
            };
            visitor.finding(at(&payload.code_span, Finding::new(kind, 0).about(subject)));
            return payload.visit_raw(visitor);
        };
        match (carried(signature, payload.role), payload.element) {
            ((Some(schema), _), Some(element)) if signature.is_foreign && is_protected(schema, element) => {
                payload.visit_raw(visitor);
                visitor.finding(element.finding(Code::INAP_PROTECTED_VALUE).about(signature.name));
            }
            ((Some(schema), _), Some(element)) => {
                Walk::new(visitor).payload(schema, element, payload.role.key(), payload.is_cut)
            }
            ((Some(_), false), None) => {
                visitor.finding(at(
                    &payload.component_span,
                    Finding::new(Code::INAP_MISSING_VALUE, 0).about(signature.name),
                ));
            }
            ((None, _), Some(element)) => {
                payload.visit_raw(visitor);
                if !signature.is_only_named() && refusal.is_none() {
                    visitor.finding(element.finding(Code::INAP_UNEXPECTED_VALUE).about(signature.name));
                }
            }
            (_, None) => {}
        }
    }

    fn compose<'d>(
        &self,
        role: Role,
        code: Option<i64>,
        value: Option<&'d Data<'d>>,
        component: &'d Data<'d>,
        writer: &mut Writer<'_>,
    ) -> Outcome<'d> {
        let signature = code.and_then(|code| Signature::find_for(self.table(role), code, value.is_some()));
        // A signed value is hex. So is any in JSON that was stored while these operations were only named.
        let signature =
            signature.filter(|one| !(one.is_foreign && matches!(value, None | Some(Data::Text(_)))));
        match (signature.map_or((None, true), |signature| carried(signature, role)), value) {
            ((Some(schema), _), Some(value)) => runtime::compose::value(schema, value, writer),
            ((Some(_), false), None) => Err(component.mistake(Problem::MissingKey(role.key()))),
            (_, value) => value.map_or(Ok(()), |value| value.write_hex(writer)),
        }
    }

    fn visit_external<V: Visitor + ?Sized>(&self, syntax: &[u8], value: Element<'_>, visitor: &mut V) {
        if let Some(schema) = self.dialect.tables().announced_by(syntax) {
            Walk::new(visitor).contained(schema, value.field("value"), value.as_bytes());
        }
    }

    /// Besides hex it takes the value's own form.
    fn compose_external<'d>(
        &self,
        external: &'d Data<'d>,
        value: &'d Data<'d>,
        writer: &mut Writer<'_>,
    ) -> Outcome<'d> {
        let announced = || {
            let dotted = external.get("direct_reference")?.text().ok()?;
            self.dialect.tables().announced_by(Oid::from_dotted(dotted, &mut [0; 128]).ok()?.as_bytes())
        };
        match announced() {
            Some(schema) if value.hex().is_err() => runtime::compose::contained(schema, value, writer),
            _ => value.write_hex(writer),
        }
    }

    #[cfg(feature = "arbitrary")]
    fn generate_context(
        &self,
        source: &mut arbitrary::Unstructured<'_>,
        writer: &mut Writer<'_>,
    ) -> arbitrary::Result<()> {
        /// 2.999, the arc for examples, which picks no dialect.
        const EXAMPLE: &[u8] = &[0x88, 0x37];
        writer.put(if self.table.contexts.is_empty() {
            EXAMPLE
        } else {
            source.choose(self.table.contexts)?
        });
        writer.put_u8(source.int_in_range(0..=0x7F)?);
        Ok(())
    }

    #[cfg(feature = "arbitrary")]
    fn generate(
        &self,
        role: Role,
        source: &mut arbitrary::Unstructured<'_>,
        writer: &mut Writer<'_>,
    ) -> arbitrary::Result<()> {
        let table = self.table(role);
        let usable = table.iter().filter(|signature| match role {
            Role::Argument => self.table.offers(signature.code),
            Role::Result => signature.result.is_some() && self.table.offers(signature.code),
            Role::Parameter => true,
        });
        // Where no operation on offer has a result, any that has one will do.
        let is_fallback = usable.clone().next().is_none();
        let usable = usable.chain(table.iter().filter(|signature| is_fallback && signature.result.is_some()));
        let chosen = usable.clone().nth(source.choose_index(usable.count())?);
        // By its code, since two errors share one.
        let signature = chosen
            .and_then(|chosen| Signature::find(table, chosen.code))
            .ok_or(arbitrary::Error::EmptyChoose)?;
        writer.put_integer(Tag::INTEGER, signature.code);
        carried(signature, role).0.map_or(Ok(()), |schema| runtime::generate::value(schema, source, writer))
    }
}
