//! From encoded EXTERNALs to their builders.

use core::iter;

use ss7wire::ber::{Element, Reader, Tag};
use ss7wire::tcap::build::{External, ExternalList};

use crate::status::{Failure, Outcome};

const DESCRIPTOR: Tag = Tag::universal(7);
const SINGLE_TYPE: Tag = Tag::context(0);
const OCTET_ALIGNED: Tag = Tag::context(1);
const ARBITRARY: Tag = Tag::context(2);

const NOT_EXTERNAL: Failure = Failure::argument("the user information is not a run of EXTERNALs");
const SEGMENTED: Failure = Failure::unsupported("a string in the user information is segmented");

/// The EXTERNALs that fill `octets`, once all have been checked.
pub(super) fn each(octets: &[u8]) -> Outcome<impl Iterator<Item = impl ExternalList> + Clone> {
    let mut reader = Reader::new(octets);
    let items = iter::from_fn(move || (!reader.remaining().is_empty()).then(|| builder(reader.read()?)));
    items.clone().try_for_each(|item| item.map(drop))?;
    Ok(items.map_while(Result::ok))
}

/// An element and a string have builders of different types, so this is a pair in which one is present.
pub(super) fn builder(external: Element<'_>) -> Outcome<impl ExternalList> {
    if external.tag() != Tag::EXTERNAL || !external.is_constructed() {
        return Err(NOT_EXTERNAL);
    }
    let mut members = external.children();
    let mut optional =
        |tag| members.clone().read().ok().filter(|next| next.tag() == tag).and_then(|_| members.read().ok());
    let syntax = optional(Tag::OBJECT_IDENTIFIER).map(|member| member.to_oid()).transpose()?;
    let indirect = optional(Tag::INTEGER).map(|member| member.to_integer()).transpose()?;
    let descriptor = optional(DESCRIPTOR).map(unsegmented).transpose()?;
    let value = members.read()?;
    let (element, string) = match value.tag() {
        _ if !members.remaining().is_empty() => return Err(NOT_EXTERNAL),
        SINGLE_TYPE => (Some(External::new(syntax, value.to_inner()?.as_bytes())), None),
        OCTET_ALIGNED => (None, Some(External::octets(syntax, unsegmented(value)?))),
        ARBITRARY => (None, Some(External::bits(syntax, value.to_bit_string()?.as_bits().ok_or(SEGMENTED)?))),
        _ => return Err(NOT_EXTERNAL),
    };
    Ok((
        element.map(|builder| described(builder, indirect, descriptor)),
        string.map(|builder| described(builder, indirect, descriptor)),
    ))
}

fn unsegmented(string: Element<'_>) -> Outcome<&[u8]> {
    string.to_octet_string()?.as_slice().ok_or(SEGMENTED)
}

fn described<'a, V: ss7wire::Encode>(
    builder: External<'a, V>,
    indirect: Option<i64>,
    descriptor: Option<&'a [u8]>,
) -> External<'a, V> {
    let builder = indirect.into_iter().fold(builder, External::indirect_reference);
    descriptor.into_iter().fold(builder, External::descriptor)
}
