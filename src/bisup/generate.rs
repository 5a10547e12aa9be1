//! Valid messages made from fuzzer input, so that a stack can fuzz what lies behind its parser.

use arbitrary::{Error, Result, Unstructured};

use super::builder::{close, close_message};
use super::compatibility::LAST_OCTET;
use super::{MessageCompatibility, MessageType, ParameterCompatibility, ParameterName, parameter, tables};
use crate::Encode;
use crate::common::{Cause, CauseValue, Diagnostics, Location};
use crate::encode::Writer;
use crate::format::Subfields;

/// A buffer of this size holds any message that [`generate`] makes.
pub const GENERATED_MAX_LEN: usize = 4091;

/// More than the parameters that any message takes, with one repeat.
const MOST_PARAMETERS: usize = 40;

/// Writes a message of a type chosen by `source`. See [`generate_of`].
///
/// ```
/// use ss7wire::bisup::{self, Message};
///
/// let mut buffer = [0; bisup::GENERATED_MAX_LEN];
/// let octets = bisup::generate(&mut arbitrary::Unstructured::new(b"any octets at all"), &mut buffer)?;
/// assert!(Message::parse(octets).is_ok());
/// # Ok::<(), arbitrary::Error>(())
/// ```
///
/// # Errors
/// If the buffer is too short.
pub fn generate<'b>(source: &mut Unstructured<'_>, buffer: &'b mut [u8]) -> Result<&'b [u8]> {
    let &(code, _) = source.choose(MessageType::TABLE.names)?;
    generate_of(MessageType::new(code as u8), source, buffer)
}

/// Writes a message of this type that gives no error and no warning. `source` chooses its optional
/// parameters, their order, every field and the instructions. An empty one will do.
///
/// # Errors
/// If the buffer is too short: one of [`GENERATED_MAX_LEN`] octets never is.
pub fn generate_of<'b>(
    message_type: MessageType,
    source: &mut Unstructured<'_>,
    buffer: &'b mut [u8],
) -> Result<&'b [u8]> {
    let mut writer = Writer::new(buffer);
    let [instructions] = MessageCompatibility::FIELDS.generate(source)?;
    writer.put_array([message_type.value(), 0, 0, instructions | LAST_OCTET]);

    let mut chosen = [None; MOST_PARAMETERS];
    let taken = message_type.parameters().iter();
    let repeats = taken.clone().filter(|&name| tables::may_repeat(name));
    let mut count = 0;
    for name in taken.chain(repeats) {
        if message_type.needed_parameters().contains(name) || source.arbitrary()? {
            let drawn = chosen.get_mut(..=count).ok_or(Error::IncorrectFormat)?;
            drawn.last_mut().into_iter().for_each(|last| *last = Some(name));
            drawn.swap(count, count - source.int_in_range(0..=count)?);
            count += 1;
        }
    }
    for name in chosen.into_iter().flatten() {
        write_parameter(message_type, name, source, &mut writer)?;
    }
    close_message(&mut writer);
    writer.finish().map_err(|_| Error::IncorrectFormat)
}

fn write_parameter(
    message_type: MessageType,
    name: ParameterName,
    source: &mut Unstructured<'_>,
    writer: &mut Writer<'_>,
) -> Result<()> {
    let start = writer.position();
    writer.put_array([name.value(), 0, 0]);
    write_instructions(ParameterCompatibility::FIELDS, source, writer)?;
    match (message_type, name) {
        // The tables of these two want a diagnostic, which not every cause has.
        (MessageType::CFN | MessageType::RLC, ParameterName::CAUSE_INDICATORS) => {
            let cause = Cause::builder(Location::TRANSIT, CauseValue::PARAMETER_NOT_IMPLEMENTED);
            cause.diagnostics(Diagnostics::Parameters(&[source.arbitrary()?])).write(writer);
        }
        _ => (parameter::layout_of(name).ok_or(Error::IncorrectFormat)?.generate)(source, writer)?,
    }
    close(writer, start);
    Ok(())
}

fn write_instructions(
    fields: Subfields,
    source: &mut Unstructured<'_>,
    writer: &mut Writer<'_>,
) -> Result<()> {
    let [first, second] = fields.generate(source)?;
    match source.arbitrary()? {
        true => writer.put_array([first, second | LAST_OCTET]),
        false => writer.put_u8(first | LAST_OCTET),
    }
    Ok(())
}
