//! Parsing without the walk, for the forms that nearly all traffic has.
//!
//! These functions only accept. What they do not know, valid or not, goes to the walk, which alone
//! decides what is an error. So they must accept nothing that the walk refuses.

use super::message::Span;
use super::{
    Component, ComponentType, DialogueType, Invoke, Message, MessageType, Opcode, ReturnError, ReturnResult,
    TransactionId, tags,
};
use crate::ber::{Element, MAX_LEN, Oid, indefinite_len};

/// The content of the constructed element that starts `input`, and what follows it.
#[inline]
fn split(identifier: u8, input: &[u8]) -> Option<(&[u8], &[u8])> {
    match *input {
        [first, ..] if first != identifier => None,
        [_, len @ ..=0x7F, ref rest @ ..] | [_, 0x81, len, ref rest @ ..] => {
            rest.split_at_checked(len.into())
        }
        [_, 0x82, high, low, ref rest @ ..] => rest.split_at_checked(u16::from_be_bytes([high, low]).into()),
        _ => split_any(input),
    }
}

/// The same content, if nothing follows.
#[inline]
fn only(identifier: u8, input: &[u8]) -> Option<&[u8]> {
    if let (content, []) = split(identifier, input)? { Some(content) } else { None }
}

/// An indefinite length is allowed one level less, which the message may have taken.
#[cold]
fn split_any(input: &[u8]) -> Option<(&[u8], &[u8])> {
    match input {
        [_, 0x80, after @ ..] => {
            indefinite_len(after, 1).and_then(|len| after.get(..len).zip(after.get(len + 2..)))
        }
        _ => Element::read(input, 0).ok().map(|(element, rest)| (element.content(), rest)),
    }
}

/// Where `part` starts in `whole`, of which it is a slice.
#[inline]
pub(super) fn offset_in(whole: &[u8], part: &[u8]) -> usize {
    part.as_ptr().addr().wrapping_sub(whole.as_ptr().addr())
}

#[inline]
fn transaction_id(identifier: u8, input: &mut &[u8]) -> Option<TransactionId> {
    let (id, rest) = match **input {
        [first, ..] if first != identifier => return None,
        [_, 4, a, b, c, d, ref rest @ ..] => (TransactionId::new(u32::from_be_bytes([a, b, c, d])), rest),
        [_, len, ref rest @ ..] => {
            let (octets, rest) = rest.split_at_checked(len.into())?;
            (TransactionId::from_octets(octets)?, rest)
        }
        _ => return None,
    };
    *input = rest;
    Some(id)
}

/// A Begin, a Continue or an End, whose dialogue portion has no user information.
#[inline(always)] // Moves the row begin-read.
pub(super) fn message(octets: &[u8]) -> Option<Message<'_>> {
    message_and_portion(octets, dialogue_in_any_lengths).map(|(message, _)| message)
}

/// That, and its component portion, which is empty if there is none. `long_dialogue` reads a dialogue
/// portion whose length is not short.
#[inline(always)] // Moves the row begin-read.
pub(super) fn message_and_portion<'a>(
    octets: &'a [u8],
    long_dialogue: impl FnOnce(&'a [u8]) -> Option<(Pdu<'a>, &'a [u8])>,
) -> Option<(Message<'a>, &'a [u8])> {
    let first = *octets.first()?;
    let mut rest = match *octets {
        _ if octets.len() > MAX_LEN => return None,
        // The portions must fill this exactly, so there is no need to search for its end.
        [_, 0x80, ref content @ .., 0, 0] => content,
        _ => only(first, octets)?,
    };
    let mut id = |tag: crate::ber::Tag| transaction_id(tag.identifier(false), &mut rest).map(Some);
    let (otid, dtid) = match MessageType::new(first) {
        MessageType::BEGIN => (id(tags::OTID)?, None),
        MessageType::CONTINUE => (id(tags::OTID)?, id(tags::DTID)?),
        MessageType::END => (None, id(tags::DTID)?),
        _ => return None,
    };
    let (mut dialogue, mut context, mut components) = (None, Span::default(), Span::default());
    if let [identifier, len, ref after @ ..] = *rest
        && identifier == tags::DIALOGUE.identifier(true)
    {
        let ((kind, oid), after) = match len {
            ..0x80 => after
                .split_at_checked(len.into())
                .and_then(|(content, after)| Some((dialogue_pdu(content)?, after)))?,
            _ => long_dialogue(rest)?,
        };
        dialogue = Some((kind, offset_in(octets, rest) as u16));
        context = Span::new(offset_in(octets, oid), oid.len());
        rest = after;
    }
    if !rest.is_empty() {
        let (content @ [_, ..], []) = split(tags::COMPONENTS.identifier(true), rest)? else { return None };
        components = Span::new(offset_in(octets, content), content.len());
    }
    Some((Message { bytes: octets, otid, dtid, p_abort_cause: None, dialogue, context, components }, rest))
}

/// A request or a response: which, and its context.
type Pdu<'a> = (DialogueType, &'a [u8]);

/// The PDU in a dialogue portion whose lengths are all short.
#[inline(always)] // Moves the row begin-read.
pub(super) fn dialogue_pdu(content: &[u8]) -> Option<Pdu<'_>> {
    let (&[0x28, external, ref syntax @ .., 0xA0, single, pdu, pdu_len], members) =
        content.split_first_chunk::<15>()?
    else {
        return None;
    };
    let [0x06, 7, syntax @ ..] = syntax else { return None };
    let len = members.len() as u8;
    if *syntax != tags::STRUCTURED_SYNTAX
        || pdu_len != len
        || single != len.wrapping_add(2)
        || external != len.wrapping_add(13)
    {
        return None;
    }
    let members = members.strip_prefix(&tags::VERSION_1).unwrap_or(members);
    let [0xA1, outer, 0x06, inner, ref rest @ ..] = *members else { return None };
    let (oid, behind) = rest.split_at_checked(inner.into())?;
    let kind = match (pdu, behind) {
        (0x60, []) => DialogueType::Request,
        (0x61, [0xA2, 3, 0x02, 1, _, 0xA3, 5, 0xA1 | 0xA2, 3, 0x02, 1, _]) => DialogueType::Response,
        _ => return None,
    };
    (outer == inner.wrapping_add(2) && is_oid(oid)).then_some((kind, oid))
}

/// The PDU in the dialogue portion that starts `input`, as a stack sends it that leaves every length
/// indefinite; and what follows.
#[cold]
fn dialogue_in_any_lengths(input: &[u8]) -> Option<(Pdu<'_>, &[u8])> {
    let (portion, after) = split(tags::DIALOGUE.identifier(true), input)?;
    let single = only(0x28, portion)?.strip_prefix(&[0x06, 7])?.strip_prefix(&tags::STRUCTURED_SYNTAX)?;
    let pdu @ &[identifier, ..] = only(0xA0, single)? else { return None };
    let members = only(identifier, pdu)?;
    let members = members.strip_prefix(&tags::VERSION_1).unwrap_or(members);
    let (&[0x06, len @ ..0x80, ref oid @ ..], behind) = split(0xA1, members)? else { return None };
    let kind = match (identifier, behind) {
        (0x60, []) => DialogueType::Request,
        (0x61, _) => {
            let ([0x02, 1, _], diagnostic) = split(0xA2, behind)? else { return None };
            let source = only(0xA3, diagnostic)?;
            let [0x02, 1, _] = only(0xA1, source).or_else(|| only(0xA2, source))? else { return None };
            DialogueType::Response
        }
        _ => return None,
    };
    (oid.len() == usize::from(len) && is_any_oid(oid)).then_some(((kind, oid), after))
}

/// A context has four to eight octets as a rule, too few for an arc that is too large. They are
/// tested as one word: the last ends an arc, and none is the 0x80 that would pad one.
#[inline(always)] // Moves the row begin-read.
pub(super) fn is_oid(content: &[u8]) -> bool {
    const ONES: u64 = u64::MAX / 0xFF;
    if let (Some(&head), Some(&tail @ [_, _, _, ..0x80]), ..=8) =
        (content.first_chunk(), content.last_chunk(), content.len())
    {
        let word = u64::from(u32::from_le_bytes(head)) << 32 | u64::from(u32::from_le_bytes(tail));
        let zero_where_padding = word ^ (ONES << 7);
        if zero_where_padding.wrapping_sub(ONES) & !zero_where_padding & (ONES << 7) == 0 {
            return true;
        }
    }
    is_any_oid(content)
}

#[inline(never)]
fn is_any_oid(content: &[u8]) -> bool {
    Oid::parse(content).is_ok()
}

/// A local code of one octet, and the element after it if there is one. `part` is a slice of `input`.
#[inline]
fn payload<'a>(part: &'a [u8], input: &[u8], offset: usize) -> Option<(Opcode<'a>, Option<Element<'a>>)> {
    let [0x02, 1, code, ref tail @ ..] = *part else { return None };
    let element = match tail {
        [] => None,
        _ => match Element::read(tail, offset + offset_in(input, tail)) {
            Ok((element, [])) => Some(element),
            _ => return None,
        },
    };
    Some((Opcode::Local((code as i8).into()), element))
}

/// An invoke with no linked id, and what follows it.
#[inline(always)] // Moves the row begin-read.
pub(super) fn invoke(input: &[u8], offset: usize) -> Option<(Invoke<'_>, &[u8])> {
    invoke_and_code(input, offset).map(|(invoke, _, rest)| (invoke, rest))
}

/// The same, and between them its octets from the code on.
#[inline(always)] // Moves the row begin-read.
pub(super) fn invoke_and_code(input: &[u8], offset: usize) -> Option<(Invoke<'_>, &[u8], &[u8])> {
    let (&[0x02, 1, id, ref tail @ ..], rest) = split(0xA1, input)? else { return None };
    let bytes = input.get(..input.len() - rest.len())?;
    let (opcode, argument) = payload(tail, input, offset)?;
    Some((
        Invoke { bytes, offset: offset as u16, invoke_id: id as i8, linked_id: None, opcode, argument },
        tail,
        rest,
    ))
}

/// A linked invoke, a result or an error, and what follows it.
pub(super) fn other_component(input: &[u8], at: usize) -> Option<(Component<'_>, &[u8])> {
    let kind = ComponentType::new(*input.first()?);
    let (&[0x02, 1, id, ref tail @ ..], rest) = split(kind.value(), input)? else { return None };
    let (bytes, offset, invoke_id) = (input.get(..input.len() - rest.len())?, at as u16, id as i8);
    let component = match (kind, tail) {
        (ComponentType::INVOKE, &[0x80, 1, linked, ref tail @ ..]) => {
            let (opcode, argument) = payload(tail, input, at)?;
            Component::Invoke(Invoke {
                bytes,
                offset,
                invoke_id,
                linked_id: Some(linked as i8),
                opcode,
                argument,
            })
        }
        (ComponentType::RETURN_ERROR, _) => {
            let (error_code, parameter) = payload(tail, input, at)?;
            Component::ReturnError(ReturnError { bytes, offset, invoke_id, error_code, parameter })
        }
        (ComponentType::RETURN_RESULT_LAST | ComponentType::RETURN_RESULT_NOT_LAST, _) => {
            let (opcode, result) = match split(0x30, tail) {
                _ if tail.is_empty() => (None, None),
                Some((inside, [])) => {
                    payload(inside, input, at).map(|(opcode, result)| (Some(opcode), result))?
                }
                _ => return None,
            };
            Component::ReturnResult(ReturnResult { bytes, offset, invoke_id, opcode, result })
        }
        _ => return None,
    };
    Some((component, rest))
}
