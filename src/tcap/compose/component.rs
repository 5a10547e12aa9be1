//! Components from named fields.

use super::{choice, oid, type_octet};
use crate::ber::Tag;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::tcap::application::{Application, Role};
use crate::tcap::code_points::INVOKE_IDS;
use crate::tcap::{ComponentType, Problem, tags};

pub(super) fn component<'d>(
    value: &'d Data<'d>,
    application: &impl Application,
    writer: &mut Writer<'_>,
) -> Outcome<'d> {
    let kind = ComponentType::new(type_octet(value, ComponentType::TABLE.names)?);
    let keys: &[&str] = match kind {
        ComponentType::INVOKE => &["linked_id", "opcode", "operation", "argument"],
        ComponentType::RETURN_ERROR => &["error_code", "error", "parameter"],
        ComponentType::REJECT => &["problem"],
        _ => &["opcode", "operation", "result"],
    };
    value.record(["type", "invoke_id"].iter().chain(keys).copied())?;
    writer.try_constructed(kind.tag(), |writer| {
        writer.put_invoke_id(match (kind, value.get("invoke_id")) {
            (ComponentType::REJECT, None | Some(Data::Null)) => None,
            _ => Some(value.require("invoke_id")?.integer(INVOKE_IDS)?),
        });
        match value.get("linked_id") {
            Some(Data::Null) => writer.put_primitive(tags::NO_LINKED_ID, &[]),
            Some(linked_id) => writer.put_integer(tags::LINKED_ID, linked_id.integer(INVOKE_IDS)?),
            None => {}
        }
        match kind {
            ComponentType::INVOKE => payload(value, Role::Argument, application, writer),
            ComponentType::RETURN_ERROR => payload(value, Role::Parameter, application, writer),
            ComponentType::REJECT => choice(value.require("problem")?, Problem::ALTERNATIVES)
                .map(|(tag, code)| writer.put_integer(tag, code)),
            _ if keys.iter().all(|key| value.get(key).is_none()) => Ok(()),
            _ => writer
                .try_constructed(Tag::SEQUENCE, |writer| payload(value, Role::Result, application, writer)),
        }
    })?;
    value.answer_for(writer)
}

/// Writes the code, which may be given by number, by name or by both, and then what it carries.
fn payload<'d>(
    component: &'d Data<'d>,
    role: Role,
    application: &impl Application,
    writer: &mut Writer<'_>,
) -> Outcome<'d> {
    let (code_key, name_key) = role.code_keys();
    let local = match (component.get(name_key), component.get(code_key)) {
        (Some(name), None) => Some(code_named(name, role, application)?),
        // With no names to hold it against, a name beside a code is only a comment.
        (Some(name), Some(code)) if application.codes(role).next().is_some() => {
            let named = code_named(name, role, application)?;
            if *code != Data::Integer(named) {
                return Err(
                    code.expected("the code that goes with the name beside it; give only one to change it")
                );
            }
            Some(named)
        }
        _ => match component.require(code_key)? {
            Data::Text(_) => None,
            number => Some(number.integer(i64::MIN..=i64::MAX)?),
        },
    };
    match local {
        Some(number) => writer.put_integer(Tag::INTEGER, number),
        None => oid(component.require(code_key)?, writer)?,
    }
    let (start, value) = (writer.position(), component.get(role.key()));
    application.compose(role, local, value, component, writer)?;
    writer.expect_payload(role.key(), start);
    value.unwrap_or(component).answer_for(writer)
}

fn code_named<'d>(name: &'d Data<'d>, role: Role, application: &impl Application) -> Outcome<'d, i64> {
    let (text, codes) = (name.text()?, application.codes(role));
    match codes.clone().find(|&(_, known)| known == text) {
        Some((code, _)) => Ok(code),
        None if codes.clone().next().is_none() => {
            Err(name.expected("a code, since no application protocol is known"))
        }
        None => Err(name.unknown(text, codes.map(|(_, known)| known))),
    }
}
