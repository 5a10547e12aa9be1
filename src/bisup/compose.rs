//! Building a message from named fields.

use super::builder::{close, close_message};
use super::compatibility::LAST_OCTET;
use super::{MessageCompatibility, MessageType, ParameterCompatibility, ParameterName, key, parameter};
use crate::compose::{Data, Mistake, Outcome, Problem};
use crate::encode::Writer;
use crate::format::{CodeTable, Subfields};

/// Stands for an object that was left out.
const EMPTY: &Data<'static> = &Data::Record(&[]);

/// Writes the message that `message` describes, in the shape that [`inspect()`](super::inspect()) gives.
///
/// What `inspect` gave for a valid message comes back octet for octet. By hand, one of `type` and
/// `code` is enough, as is one of `name` and `code`; `compatibility` and most fields default to 0.
///
/// ```
/// use ss7wire::compose::Data::{Integer, List, Record, Text};
///
/// let id = Record(&[("name", Text("destination_signalling_id")), ("fields", Record(&[("id", Integer(7))]))]);
/// let entries = [("type", Text("RLC")), ("parameters", List(&[id]))];
/// let mut buffer = [0; 64];
/// let octets = ss7wire::bisup::compose(&Record(&entries), &mut buffer).unwrap();
/// assert_eq!(octets, [0x10, 0, 9, 0x80, 0x03, 0, 5, 0x80, 0, 0, 0, 7]);
/// ```
///
/// # Errors
/// At the first node that makes no sense, or would make a message that `parse` refuses; or if the
/// buffer is too short.
pub fn compose<'d, 'b>(message: &'d Data<'d>, buffer: &'b mut [u8]) -> Result<&'b [u8], Mistake<'d>> {
    crate::compose::run(message, buffer, |writer| {
        message.record([key::TYPE, key::CODE, key::COMPATIBILITY, key::PARAMETERS])?;
        writer.put_array([code(message, key::TYPE, &MessageType::TABLE)?, 0, 0]);
        compatibility::<1>(message, MessageCompatibility::FIELDS, writer)?;
        for parameter in message.get(key::PARAMETERS).map_or(Ok(&[][..]), Data::list)? {
            write_parameter(parameter, writer)?;
        }
        close_message(writer);
        Ok(())
    })
}

/// Whether `item` calls itself unknown. That holds even for a code that has since been given a
/// name, so that stored JSON still encodes.
fn says_unknown<'d>(item: &'d Data<'d>, name_key: &str) -> bool {
    item.get(name_key) == Some(&Data::Text(key::UNKNOWN))
}

/// The first octet of a message or parameter, from its name, its code, or both.
fn code<'d>(item: &'d Data<'d>, name_key: &'static str, table: &CodeTable) -> Outcome<'d, u8> {
    const OCTET: core::ops::RangeInclusive<i64> = 0..=0xFF;
    let code = match (item.get(name_key), item.get(key::CODE)) {
        _ if says_unknown(item, name_key) => item.require(key::CODE)?.integer(OCTET)?,
        (None, Some(code)) => code.integer(OCTET)?,
        (_, code) => {
            let named = item.require(name_key)?.code(table.names, OCTET)?;
            match code {
                Some(code) if code.integer(OCTET)? != named => {
                    return Err(code.expected("the code that goes with the name; or leave one of them out"));
                }
                _ => named,
            }
        }
    };
    Ok(code as u8)
}

/// Writes the compatibility information of `item`, of which `fields` lay out the first `N` octets.
fn compatibility<'d, const N: usize>(
    item: &'d Data<'d>,
    fields: Subfields,
    writer: &mut Writer<'_>,
) -> Outcome<'d> {
    let given = item.get(key::COMPATIBILITY).unwrap_or(EMPTY);
    given.record(fields.names().chain([key::EXTENSION_OCTETS]))?;
    let mut defined = fields.compose::<N>(given)?;
    if let Some(extension) = given.get(key::EXTENSION_OCTETS) {
        let mut octets = extension.hex()?;
        if !octets.any(|octet| octet & LAST_OCTET != 0) || octets.len() > 0 {
            return Err(extension.expected("octets of which only the last has bit 8 set"));
        }
        writer.put_array(defined);
        return extension.write_hex(writer);
    }
    let used = defined.get_mut(..fields.reach(given).max(1)).unwrap_or_default();
    if let Some(last) = used.last_mut() {
        *last |= LAST_OCTET;
    }
    writer.put(used);
    Ok(())
}

fn write_parameter<'d>(item: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    item.record([key::NAME, key::CODE, key::COMPATIBILITY, key::FIELDS])?;
    let name = ParameterName::new(code(item, key::NAME, &ParameterName::TABLE)?);
    let start = writer.position();
    writer.put_array([name.value(), 0, 0]);
    compatibility::<2>(item, ParameterCompatibility::FIELDS, writer)?;
    let content_start = writer.position();
    let fields = item.get(key::FIELDS).unwrap_or(EMPTY);
    let written = match parameter::layout_of(name).filter(|_| !says_unknown(item, key::NAME)) {
        Some(layout) => (layout.compose)(fields, writer),
        None => raw_content(name, fields, writer),
    };
    // A mistake must point into the caller's tree, which the stand-in is no part of.
    written.or_else(|mistake| item.require(key::FIELDS).and(Err(mistake)))?;
    let blamed = item.get(key::FIELDS).unwrap_or(item);
    blamed.answer_for(writer)?;
    if let Some(Err(error)) = writer.since(content_start).map(|content| parameter::validate(name, content)) {
        return Err(blamed.mistake(Problem::Refused(error.shifted(content_start))));
    }
    close(writer, start);
    Ok(())
}

fn raw_content<'d>(name: ParameterName, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    let name_key = (name == ParameterName::EXTENSION).then_some(key::EXTENDED_NAME);
    fields.record([key::CONTENT].into_iter().chain(name_key))?;
    if let Some(second) = fields.get(key::EXTENDED_NAME) {
        writer.put_u8(second.integer(0..=0xFF)? as u8);
    }
    fields.get(key::CONTENT).map_or(Ok(()), |content| content.write_hex(writer))
}
