//! Valid messages from arbitrary octets, for fuzzing.

use arbitrary::{Error, Result, Unstructured};

use super::application::{Application, Role, Unknown};
use super::choices::Alternative;
use super::{AbortSource, ComponentType, Diagnostic, DialogueType, MessageType, PAbortCause, Problem, tags};
use crate::ber::Tag;
use crate::encode::Writer;
use crate::format::CodeTable;

/// Writes a message of any type, chosen by `source`, that gives no error and no warning.
///
/// A buffer of 65,535 octets holds any.
///
/// # Errors
/// If the message does not fit `buffer`.
pub fn generate<'b>(source: &mut Unstructured<'_>, buffer: &'b mut [u8]) -> Result<&'b [u8]> {
    generate_with(source, &Unknown, buffer)
}

/// As [`generate`], with contexts, codes and payloads from `application`.
pub(crate) fn generate_with<'b>(
    source: &mut Unstructured<'_>,
    application: &impl Application,
    buffer: &'b mut [u8],
) -> Result<&'b [u8]> {
    let mut writer = Writer::new(buffer);
    let kind = MessageType::new(named(source, &MessageType::TABLE)? as u8);
    let message = writer.open(kind.tag(), true);
    for (tag, is_sent) in [(tags::OTID, kind.has_otid()), (tags::DTID, kind.has_dtid())] {
        if is_sent {
            octets(source, tag, 1, 4, &mut writer)?;
        }
    }
    if source.arbitrary()? {
        dialogue(source, kind, application, &mut writer)?;
    } else if kind == MessageType::ABORT && source.arbitrary()? {
        writer.put_integer(tags::P_ABORT_CAUSE, named(source, &PAbortCause::TABLE)?);
    }
    if kind == MessageType::UNIDIRECTIONAL || kind != MessageType::ABORT && source.ratio(7, 8)? {
        writer.try_constructed(tags::COMPONENTS, |writer| {
            (0..source.int_in_range(1..=4)?).try_for_each(|_| component(source, application, writer))
        })?;
    }
    writer.close(message);
    writer.finish().map_err(|_| Error::IncorrectFormat)
}

fn named(source: &mut Unstructured<'_>, table: &CodeTable) -> Result<i64> {
    Ok(source.choose(table.names)?.0.into())
}

fn alternative(source: &mut Unstructured<'_>, alternatives: &[Alternative]) -> Result<(Tag, i64)> {
    let chosen = source.choose(alternatives)?;
    Ok((chosen.tag, named(source, chosen.table)?))
}

/// A number that is as likely to be short as long.
fn number(source: &mut Unstructured<'_>) -> Result<i64> {
    Ok(match source.ratio(3, 4)? {
        true => source.arbitrary::<i8>()?.into(),
        false => source.arbitrary::<i64>()? >> source.int_in_range(0..=63)?,
    })
}

fn octets(
    source: &mut Unstructured<'_>,
    tag: Tag,
    least: usize,
    most: usize,
    writer: &mut Writer<'_>,
) -> Result<()> {
    let opened = writer.open(tag, false);
    for _ in 0..source.int_in_range(least..=most)? {
        writer.put_u8(source.arbitrary()?);
    }
    writer.close(opened);
    Ok(())
}

/// The content of an identifier under arc 1 or 2, and so none of TCAP's own.
pub(super) fn oid_content(source: &mut Unstructured<'_>, writer: &mut Writer<'_>) -> Result<()> {
    writer.put_u8(source.int_in_range(40..=127)?);
    for _ in 0..source.int_in_range(0..=7)? {
        if source.ratio(1, 4)? {
            writer.put_u8(source.int_in_range(0x81..=0xFF)?);
        }
        writer.put_u8(source.int_in_range(0..=0x7F)?);
    }
    Ok(())
}

fn oid(writer: &mut Writer<'_>, content: impl FnOnce(&mut Writer<'_>) -> Result<()>) -> Result<()> {
    let opened = writer.open(Tag::OBJECT_IDENTIFIER, false);
    content(writer)?;
    writer.close(opened);
    Ok(())
}

fn element(source: &mut Unstructured<'_>, writer: &mut Writer<'_>) -> Result<()> {
    let tag = Tag::context(source.int_in_range(0..=200)?);
    let most = *source.choose(&[4, 30, 300])?;
    match source.arbitrary()? {
        true => writer.try_constructed(Tag::SEQUENCE, |writer| octets(source, tag, 0, most, writer)),
        false => octets(source, tag, 0, most, writer),
    }
}

pub(super) fn code_and_payload(
    role: Role,
    source: &mut Unstructured<'_>,
    writer: &mut Writer<'_>,
) -> Result<()> {
    match source.ratio(7, 8)? {
        true => writer.put_integer(Tag::INTEGER, number(source)?),
        false => oid(writer, |writer| oid_content(source, writer))?,
    }
    if role == Role::Result || source.ratio(3, 4)? { element(source, writer) } else { Ok(()) }
}

fn component(
    source: &mut Unstructured<'_>,
    application: &impl Application,
    writer: &mut Writer<'_>,
) -> Result<()> {
    let kind = match source.arbitrary()? {
        true => ComponentType::new(named(source, &ComponentType::TABLE)? as u8),
        false => ComponentType::INVOKE,
    };
    writer.try_constructed(kind.tag(), |writer| {
        let has_id = kind != ComponentType::REJECT || source.ratio(3, 4)?;
        writer.put_invoke_id(has_id.then_some(source.arbitrary::<i8>()?.into()));
        match kind {
            ComponentType::INVOKE => {
                if let (true, linked_id) = (source.ratio(1, 4)?, source.arbitrary::<i8>()?) {
                    writer.put_integer(tags::LINKED_ID, linked_id.into());
                }
                application.generate(Role::Argument, source, writer)
            }
            ComponentType::RETURN_ERROR => application.generate(Role::Parameter, source, writer),
            ComponentType::REJECT => {
                alternative(source, Problem::ALTERNATIVES).map(|(tag, code)| writer.put_integer(tag, code))
            }
            _ if source.ratio(1, 4)? => Ok(()),
            _ => writer
                .try_constructed(Tag::SEQUENCE, |writer| application.generate(Role::Result, source, writer)),
        }
    })
}

fn dialogue(
    source: &mut Unstructured<'_>,
    message: MessageType,
    application: &impl Application,
    writer: &mut Writer<'_>,
) -> Result<()> {
    let fitting = || DialogueType::ALL.into_iter().filter(|kind| kind.belongs_in(message));
    let kind = fitting().nth(source.choose_index(fitting().count())?).ok_or(Error::EmptyChoose)?;
    writer.try_constructed(tags::DIALOGUE, |writer| {
        let Some((syntax, tag)) = kind.pdu() else { return external(source, writer) };
        writer.try_constructed(Tag::EXTERNAL, |writer| {
            writer.put_primitive(Tag::OBJECT_IDENTIFIER, &syntax);
            writer.try_constructed(tags::SINGLE_TYPE, |writer| {
                writer.try_constructed(tag, |writer| pdu_members(source, kind, message, application, writer))
            })
        })
    })
}

fn pdu_members(
    source: &mut Unstructured<'_>,
    kind: DialogueType,
    message: MessageType,
    application: &impl Application,
    writer: &mut Writer<'_>,
) -> Result<()> {
    if kind == DialogueType::Abort {
        writer.put_integer(tags::ABORT_SOURCE, named(source, &AbortSource::TABLE)?);
    } else {
        if source.arbitrary()? {
            writer.put_array(tags::VERSION_1);
        }
        writer.try_constructed(tags::APPLICATION_CONTEXT, |writer| {
            oid(writer, |writer| application.generate_context(source, writer))
        })?;
    }
    if kind == DialogueType::Response {
        writer
            .put_outcome(message.due_result().value().into(), alternative(source, Diagnostic::ALTERNATIVES)?);
    }
    if source.ratio(3, 4)? {
        return Ok(());
    }
    writer.try_constructed(tags::USER_INFORMATION, |writer| {
        (0..source.int_in_range(1..=3)?).try_for_each(|_| external(source, writer))
    })
}

fn external(source: &mut Unstructured<'_>, writer: &mut Writer<'_>) -> Result<()> {
    writer.try_constructed(Tag::EXTERNAL, |writer| {
        oid(writer, |writer| oid_content(source, writer))?;
        if source.ratio(1, 4)? {
            writer.put_primitive(tags::DESCRIPTOR, &[source.int_in_range(b'a'..=b'z')?]);
        }
        match source.choose_index(3)? {
            0 => writer.try_constructed(tags::SINGLE_TYPE, |writer| element(source, writer)),
            1 => octets(source, tags::OCTET_ALIGNED, 0, 20, writer),
            _ => {
                let (unused, first, last) =
                    (source.int_in_range(0..=7)?, source.arbitrary()?, source.arbitrary::<u8>()?);
                writer.put_primitive(tags::ARBITRARY, &[unused, first, last << unused]);
                Ok(())
            }
        }
    })
}
