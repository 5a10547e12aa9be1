//! The dialogue portion from named fields.

use super::{choice, octets, oid};
use crate::ber::Tag;
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::tcap::application::Application;
use crate::tcap::code_points::UNBOUNDED;
use crate::tcap::{
    AbortSource, AssociateResult, Diagnostic, DialogueType, MessageType, UserDiagnostic, tags,
};

const EXTERNAL_KEYS: [&str; 6] =
    ["direct_reference", "indirect_reference", "descriptor", "value", "octets", "bits"];

pub(super) fn portion<'d>(
    value: &'d Data<'d>,
    message: MessageType,
    application: &impl Application,
    writer: &mut Writer<'_>,
) -> Outcome<'d> {
    let (kind, start) = (dialogue_type(value, message)?, writer.position());
    let keys: &[&str] = match kind {
        DialogueType::Response => {
            &["protocol_version", "application_context", "result", "diagnostic", "user_information"]
        }
        DialogueType::Abort => &["abort_source", "user_information"],
        DialogueType::UserSyntax => &EXTERNAL_KEYS,
        _ => &["protocol_version", "application_context", "user_information"],
    };
    value.record(keys.iter().chain(&["type", "indirect_reference", "descriptor"]).copied())?;
    writer.try_constructed(tags::DIALOGUE, |writer| {
        let Some((syntax, tag)) = kind.pdu() else { return external(value, application, writer) };
        writer.try_constructed(Tag::EXTERNAL, |writer| {
            writer.put_primitive(Tag::OBJECT_IDENTIFIER, &syntax);
            labels(value, writer)?;
            writer.try_constructed(tags::SINGLE_TYPE, |writer| {
                writer.try_constructed(tag, |writer| pdu_members(value, kind, message, application, writer))
            })
        })
    })?;
    writer.expect_dialogue(start);
    value.answer_for(writer)
}

/// The type that is given, or else the one that the message and the other keys call for.
fn dialogue_type<'d>(value: &'d Data<'d>, message: MessageType) -> Outcome<'d, DialogueType> {
    if let Some(name) = value.get("type") {
        let (text, all) = (name.text()?, DialogueType::ALL);
        let named = all.into_iter().find(|kind| kind.name() == text);
        return named.ok_or_else(|| name.unknown(text, all.map(DialogueType::name)));
    }
    Ok(match message {
        MessageType::BEGIN => DialogueType::Request,
        MessageType::UNIDIRECTIONAL => DialogueType::Unidirectional,
        _ if value.get("direct_reference").is_some() => DialogueType::UserSyntax,
        MessageType::ABORT if value.get("application_context").is_none() => DialogueType::Abort,
        _ => DialogueType::Response,
    })
}

fn pdu_members<'d>(
    value: &'d Data<'d>,
    kind: DialogueType,
    message: MessageType,
    application: &impl Application,
    writer: &mut Writer<'_>,
) -> Outcome<'d> {
    let code = |key, names, default: i32| {
        value.get(key).map_or(Ok(default.into()), |code| code.code(names, UNBOUNDED))
    };
    match value.get("protocol_version") {
        Some(Data::Integer(1)) => writer.put_array(tags::VERSION_1),
        Some(versions) => bits(versions, tags::PROTOCOL_VERSION, writer)?,
        None => {}
    }
    if kind == DialogueType::Abort {
        writer.put_integer(
            tags::ABORT_SOURCE,
            code("abort_source", AbortSource::TABLE.names, AbortSource::USER.value())?,
        );
    } else {
        writer.try_constructed(tags::APPLICATION_CONTEXT, |writer| {
            context(value.require("application_context")?, application, writer)
        })?;
    }
    if kind == DialogueType::Response {
        let diagnostic = match value.get("diagnostic") {
            Some(diagnostic) => choice(diagnostic, Diagnostic::ALTERNATIVES)?,
            None => Diagnostic::User(UserDiagnostic::NULL).to_wire(),
        };
        writer.put_outcome(
            code("result", AssociateResult::TABLE.names, message.due_result().value())?,
            diagnostic,
        );
    }
    let Some(items) = value.get("user_information") else { return Ok(()) };
    writer.try_constructed(tags::USER_INFORMATION, |writer| {
        items
            .list()?
            .iter()
            .try_for_each(|item| item.record(EXTERNAL_KEYS).and_then(|_| external(item, application, writer)))
    })
}

/// An application context, dotted or by its name.
fn context<'d>(value: &'d Data<'d>, application: &impl Application, writer: &mut Writer<'_>) -> Outcome<'d> {
    let (text, known) = (value.text()?, application.contexts());
    if !text.starts_with(char::is_alphabetic) || known.clone().next().is_none() {
        return oid(value, writer);
    }
    let named = known.clone().find(|&(name, _)| name == text);
    let (_, context) = named.ok_or_else(|| value.unknown(text, known.map(|(name, _)| name)))?;
    writer.put_primitive(Tag::OBJECT_IDENTIFIER, context.as_bytes());
    Ok(())
}

fn external<'d>(value: &'d Data<'d>, application: &impl Application, writer: &mut Writer<'_>) -> Outcome<'d> {
    writer.try_constructed(Tag::EXTERNAL, |writer| {
        if let Some(syntax) = value.get("direct_reference") {
            oid(syntax, writer)?;
        }
        labels(value, writer)?;
        match (value.get("value"), value.get("octets"), value.get("bits")) {
            (Some(element), None, None) => writer.try_constructed(tags::SINGLE_TYPE, |writer| {
                let start = writer.position();
                application.compose_external(value, element, writer)?;
                writer.expect_element("value", start);
                element.answer_for(writer)
            }),
            (None, Some(hex), None) => octets(hex, tags::OCTET_ALIGNED, writer),
            (None, None, Some(digits)) => bits(digits, tags::ARBITRARY, writer),
            _ => Err(value.expected("exactly one of \"value\", \"octets\" and \"bits\"")),
        }
    })
}

/// The members of an EXTERNAL between its direct reference and its value.
fn labels<'d>(value: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    if let Some(number) = value.get("indirect_reference") {
        writer.put_integer(Tag::INTEGER, number.integer(i64::MIN..=i64::MAX)?);
    }
    value.get("descriptor").map_or(Ok(()), |hex| octets(hex, tags::DESCRIPTOR, writer))
}

fn bits<'d>(digits: &'d Data<'d>, tag: Tag, writer: &mut Writer<'_>) -> Outcome<'d> {
    let text = digits.text().ok().filter(|text| text.bytes().all(|digit| matches!(digit, b'0' | b'1')));
    let text = text.ok_or_else(|| digits.expected("a string of the digits 0 and 1"))?;
    writer.put_bit_run(tag, text.bytes().map(|digit| digit == b'1'));
    Ok(())
}
