//! The walk over a message's fields, valid or not.

use super::check::{self, Conformance};
use super::frame::{HEADER_LEN, check_length, claimed_len, compatibility_cut, split_body};
use super::procedure::Instructions;
use super::{
    MessageCompatibility, MessageType, Parameter, ParameterCompatibility, ParameterName, key, parameter,
    unknown,
};
use crate::format::Subfields;
use crate::inspect::{Field, Group, Value, Visitor};
use crate::{Code, Finding};

/// Tells `visitor` of every field that can be read in `octets`, and of every finding.
///
/// It reports an error exactly when [`Message::parse`](super::Message::parse) fails, and the first
/// is the one that `parse` gives. The events have this shape, which [`compose()`](super::compose()) takes:
///
/// ```json
/// {"type": "SAM", "code": 2, "compatibility": {}, "parameters": [
///     {"name": "subsequent_number", "code": 5, "compatibility": {}, "fields": {"digits": "123"}}]}
/// ```
///
/// The `type` or `name` of an item that the standard does not define is `unknown`. The `fields` of
/// an unknown or malformed parameter hold its `content`.
pub fn inspect<V: Visitor + ?Sized>(octets: &[u8], visitor: &mut V) {
    let root = Field::new("", 0, octets.len());
    let message_type = octets.first().copied().map(MessageType::new);
    let name = message_type.and_then(MessageType::name).unwrap_or(key::UNKNOWN);
    visitor.enter(root.titled(name), Group::Record);
    let (message, trailing) = split_claimed(octets);
    if let Some(message_type) = message_type {
        let meaning = match message_type.long_name() {
            Some(long_name) => long_name,
            None => message_type.reservation().unwrap_or_default(),
        };
        header(key::TYPE, name, meaning, message, 0, visitor);
    }
    let length = check_length(octets);
    if let Err(error) = length {
        visitor.finding(error.into());
    }
    match message_type.zip(split_body(message)) {
        Some((message_type, (instructions, parameters))) => {
            message_instructions(message_type, message, instructions, visitor);
            let mut conformance = Conformance::new(message_type);
            let all_framed = parameter_list(parameters, message.len(), &mut conformance, visitor);
            // What lies beyond a break may be just what seems to be absent.
            if all_framed && length.is_ok() {
                conformance.absences(visitor);
            }
        }
        None if claimed_len(message) == Some(message.len()) => {
            visitor.finding(compatibility_cut(message, 0, "the message").into());
            unread(key::CONTENT, message.get(HEADER_LEN..).unwrap_or_default(), HEADER_LEN, visitor);
        }
        None => unread(key::CONTENT, message.get(HEADER_LEN..).unwrap_or_default(), HEADER_LEN, visitor),
    }
    unread("trailing_octets", trailing, message.len(), visitor);
    visitor.leave();
}

/// The message or parameter that `octets` start with, or as much of it as there is; then the rest.
#[inline]
fn split_claimed(octets: &[u8]) -> (&[u8], &[u8]) {
    claimed_len(octets).and_then(|len| octets.split_at_checked(len)).unwrap_or((octets, &[]))
}

#[inline]
fn unread<V: Visitor + ?Sized>(key: &'static str, octets: &[u8], offset: usize, visitor: &mut V) {
    if !octets.is_empty() {
        visitor.value(Field::new(key, offset, octets.len()), Value::Octets(octets));
    }
}

/// Reports the first three octets of a message or parameter.
#[inline]
fn header<V: Visitor + ?Sized>(
    key: &'static str,
    name: &'static str,
    meaning: &'static str,
    item: &[u8],
    offset: usize,
    visitor: &mut V,
) {
    let code = item.first().copied().unwrap_or(0).into();
    visitor.value(Field::new(key, offset, 1).meaning_of(meaning), Value::Code(code, Some(name)));
    visitor.value(Field::new(key::CODE, offset, 1), Value::Integer(code));
    if let Some(len) = claimed_len(item) {
        visitor
            .value(Field::new("length", offset + 1, 2).framing(), Value::Integer((len - HEADER_LEN) as i64));
    }
}

/// Reports the size and the compatibility information of `message`, and what that asks if it is unknown.
#[inline]
pub(super) fn message_instructions<V: Visitor + ?Sized>(
    message_type: MessageType,
    message: &[u8],
    instructions: &[u8],
    visitor: &mut V,
) {
    check::size(message.len(), visitor);
    compatibility(MessageCompatibility::FIELDS, 1, instructions, HEADER_LEN, visitor);
    if !message_type.is_known() {
        let asked = Instructions::of_message(MessageCompatibility::of_group(instructions));
        let finding = Finding::new(Code::BISUP_UNKNOWN_MESSAGE, 0).about(unknown::fate(&asked, message_type));
        visitor.finding(finding.with(message_type.value(), 0));
    }
}

/// Reports the compatibility information of the parameter at `offset`.
#[inline]
pub(super) fn parameter_instructions<V: Visitor + ?Sized>(
    instructions: &[u8],
    offset: usize,
    visitor: &mut V,
) {
    compatibility(ParameterCompatibility::FIELDS, 2, instructions, offset + HEADER_LEN, visitor);
}

/// Reports compatibility information, of which `fields` lay out the first `defined` octets.
#[inline(always)] // no row, but `Message::check` needs its tables folded
fn compatibility<V: Visitor + ?Sized>(
    fields: Subfields,
    defined: usize,
    octets: &[u8],
    offset: usize,
    visitor: &mut V,
) {
    visitor.enter(Field::new(key::COMPATIBILITY, offset, octets.len()), Group::Record);
    fields.visit(octets, offset, visitor);
    unread(key::EXTENSION_OCTETS, octets.get(defined..).unwrap_or_default(), offset + defined, visitor);
    visitor.leave();
}

/// Reports the parameters in `rest`, which ends at `end`. Returns whether the last one ends there too.
fn parameter_list<V: Visitor + ?Sized>(
    mut rest: &[u8],
    end: usize,
    conformance: &mut Conformance,
    visitor: &mut V,
) -> bool {
    let mut all_framed = true;
    visitor.enter(Field::new(key::PARAMETERS, end - rest.len(), rest.len()).wrapper(), Group::List);
    while let Some(&code) = rest.first() {
        let (name, offset) = (ParameterName::new(code), end - rest.len());
        let (item, next) = split_claimed(rest);
        visitor.enter(Field::new("", offset, item.len()).titled(name.label()), Group::Record);
        header(key::NAME, name.label(), name.reservation().unwrap_or_default(), item, offset, visitor);
        let is_whole = claimed_len(item) == Some(item.len());
        let body = split_body(item);
        let is_framed = is_whole && body.is_some();
        if !is_framed && let Err(error) = Parameter::split(rest, offset) {
            visitor.finding(error.into());
            all_framed = is_whole;
        }
        conformance.presence(name, offset, visitor);
        let (instructions, content) = body.unwrap_or((&[], item.get(HEADER_LEN..).unwrap_or_default()));
        if !instructions.is_empty() {
            parameter_instructions(instructions, offset, visitor);
        }
        let base = offset + item.len() - content.len();
        visitor.enter(Field::new(key::FIELDS, base, content.len()).wrapper(), Group::Record);
        if is_framed {
            fields(name, item, content, offset, conformance, visitor);
        } else {
            unread(key::CONTENT, content, base, visitor);
        }
        visitor.leave();
        visitor.leave();
        rest = next;
    }
    visitor.leave();
    all_framed
}

/// Reports the `content` of the well-framed parameter `item`, at `offset`.
#[inline]
pub(super) fn fields<V: Visitor + ?Sized>(
    name: ParameterName,
    item: &[u8],
    content: &[u8],
    offset: usize,
    conformance: &Conformance,
    visitor: &mut V,
) {
    if parameter::visit(name, content, offset + item.len() - content.len(), visitor) {
        conformance.length(name, content.len(), offset, visitor);
    } else {
        other_fields(item, offset, conformance.message_type, visitor);
    }
}

/// [`fields`] for a parameter that is unknown or malformed.
#[cold]
fn other_fields<V: Visitor + ?Sized>(item: &[u8], offset: usize, message_type: MessageType, visitor: &mut V) {
    let Ok((parameter, _)) = Parameter::split(item, offset) else { return };
    let (name, content, base) = (parameter.name(), parameter.content(), parameter.content_offset());
    let Err(error) = parameter::validate(name, content) else {
        return unknown_fields(&parameter, message_type, visitor);
    };
    visitor.finding(parameter.locate(error).into());
    // Octets left over do not spoil the fields before them.
    let fitting = content.get(..error.offset()).filter(|_| error.code() == Code::CONTENT_TOO_LONG);
    let read =
        fitting.filter(|fitting| parameter::visit(name, fitting, base, visitor)).map_or(0, <[u8]>::len);
    unread(key::CONTENT, content.get(read..).unwrap_or_default(), base + read, visitor);
}

fn unknown_fields<V: Visitor + ?Sized>(
    parameter: &Parameter<'_>,
    message_type: MessageType,
    visitor: &mut V,
) {
    let note =
        Finding::new(Code::BISUP_UNKNOWN_PARAMETER, parameter.offset()).with(parameter.name().value(), 0);
    let asked = Instructions::of_parameter(parameter.compatibility());
    visitor.finding(note.about(unknown::parameter_fate(&asked, message_type)));
    let (mut content, mut base) = (parameter.content(), parameter.content_offset());
    match (parameter.name(), content) {
        (ParameterName::EXTENSION, [second, rest @ ..]) => {
            visitor.value(Field::new(key::EXTENDED_NAME, base, 1), Value::Integer((*second).into()));
            (content, base) = (rest, base + 1);
        }
        (ParameterName::EXTENSION, []) => {
            visitor.finding(Finding::new(Code::BISUP_NAME_EXTENSION_MISSING, parameter.offset()));
        }
        _ => {}
    }
    visitor.value(Field::new(key::CONTENT, base, content.len()), Value::Octets(content));
}
