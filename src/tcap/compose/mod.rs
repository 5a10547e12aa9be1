//! Building a message from named fields: the reverse of the walk.

mod component;
mod dialogue;

use super::application::{Application, Unknown};
use super::choices::Alternative;
use super::code_points::UNBOUNDED;
use super::{MessageType, PAbortCause, tags};
use crate::ber::Tag;
use crate::compose::{self, Data, Mistake, Outcome};
use crate::encode::Writer;

/// Writes the message that `value` describes, in the shape that [`inspect`](super::inspect) gives.
///
/// Arguments, results and parameters are the hex of their element, and go out as they are.
///
/// # Errors
/// If a key is unknown or missing, a value is not one that its field can have, or the buffer is too short.
pub fn compose<'d, 'b>(value: &'d Data<'d>, buffer: &'b mut [u8]) -> Result<&'b [u8], Mistake<'d>> {
    compose_with(value, &Unknown, buffer)
}

/// As [`compose`], with names and payloads from `application`.
pub(crate) fn compose_with<'d, 'b>(
    value: &'d Data<'d>,
    application: &impl Application,
    buffer: &'b mut [u8],
) -> Outcome<'d, &'b [u8]> {
    compose::run(value, buffer, |writer| message(value, application, writer))
}

/// Writes what [`inspect_components`](super::inspect_components) shows.
pub(crate) fn compose_components<'d, 'b>(
    value: &'d Data<'d>,
    application: &impl Application,
    buffer: &'b mut [u8],
) -> Outcome<'d, &'b [u8]> {
    compose::run(value, buffer, |writer| {
        value.record(["components"])?;
        let components = value.require("components")?;
        match components.list()? {
            [] => Err(components.expected("at least one component")),
            items => items.iter().try_for_each(|item| component::component(item, application, writer)),
        }
    })
}

fn message<'d>(value: &'d Data<'d>, application: &impl Application, writer: &mut Writer<'_>) -> Outcome<'d> {
    let kind = MessageType::new(type_octet(value, MessageType::TABLE.names)?);
    let last = if kind == MessageType::ABORT { "p_abort_cause" } else { "components" };
    let ids = [(kind.has_otid(), "otid", tags::OTID), (kind.has_dtid(), "dtid", tags::DTID)];
    let ids = ids.into_iter().filter_map(|(is_sent, key, tag)| is_sent.then_some((key, tag)));
    value.record(ids.clone().map(|(key, _)| key).chain(["type", "dialogue", last]))?;
    writer.try_constructed(kind.tag(), |writer| {
        for (key, tag) in ids {
            let id = value.require(key)?;
            if !(1..=4).contains(&id.hex()?.len()) {
                return Err(id.expected("1 to 4 octets in hex"));
            }
            octets(id, tag, writer)?;
        }
        match (value.get("p_abort_cause"), value.get("dialogue")) {
            (Some(cause), Some(_)) => return Err(cause.expected("a P-abort cause or a dialogue, not both")),
            (Some(cause), None) => {
                writer.put_integer(
                    tags::P_ABORT_CAUSE,
                    cause.code(PAbortCause::TABLE.names, PAbortCause::RANGE)?,
                );
            }
            (None, Some(portion)) => dialogue::portion(portion, kind, application, writer)?,
            (None, None) => {}
        }
        let components = match kind {
            MessageType::UNIDIRECTIONAL => value.require("components")?,
            _ => value.get("components").unwrap_or(&Data::List(&[])),
        };
        match components.list()? {
            [] if kind == MessageType::UNIDIRECTIONAL => Err(components.expected("at least one component")),
            [] => Ok(()),
            items => writer.try_constructed(tags::COMPONENTS, |writer| {
                items.iter().try_for_each(|item| component::component(item, application, writer))
            }),
        }
    })
}

/// The first octet of the message or component `value`, by the name under `type`.
fn type_octet<'d>(value: &'d Data<'d>, names: &[(i32, &'static str)]) -> Outcome<'d, u8> {
    let Data::Record(_) = value else { return Err(value.expected("an object")) };
    let name = value.require("type")?;
    name.text()?;
    Ok(name.code(names, 0..=0xFF)? as u8)
}

/// A CHOICE of code points, given as an object with one key.
fn choice<'d>(value: &'d Data<'d>, alternatives: &[Alternative]) -> Outcome<'d, (Tag, i64)> {
    if let [(key, code)] = value.record(alternatives.iter().map(|known| known.name))?
        && let Some(chosen) = alternatives.iter().find(|known| known.name == *key)
    {
        return Ok((chosen.tag, code.code(chosen.table.names, UNBOUNDED)?));
    }
    Err(value.expected("an object with one key"))
}

fn octets<'d>(hex: &'d Data<'d>, tag: Tag, writer: &mut Writer<'_>) -> Outcome<'d> {
    let opened = writer.open(tag, false);
    hex.write_hex(writer)?;
    writer.close(opened);
    Ok(())
}

fn oid<'d>(dotted: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    let opened = writer.open(Tag::OBJECT_IDENTIFIER, false);
    writer.put_dotted(dotted.text()?);
    writer.close(opened);
    dotted.answer_for(writer)
}
