//! Writing a checked value again, in its shortest form. What has no known type is copied as it is.

use super::build::Filling;
use super::place::Place;
use super::schema::{Kind, Schema};
use crate::ber::primitive::read_integer;
use crate::ber::{BitString, Element, OctetString};
use crate::encode::Writer;

/// Writes the value in `element` at `place`.
pub(crate) fn copy_value(place: Place, element: Element<'_>, writer: &mut Writer<'_>) {
    let string = OctetString::lenient(element);
    match place.schema.kind {
        Kind::Boolean => place.boolean(writer, element.content() != [0]),
        Kind::Integer | Kind::Enumerated(_) => place.integer(writer, read_integer(element.content())),
        Kind::Bits(_) => place.bits(writer, BitString::trusted(element)),
        Kind::Octets(_) if element.is_constructed() && string.as_slice().is_some() => {
            place.opaque(writer, element.content())
        }
        Kind::Null | Kind::Oid | Kind::Octets(_) | Kind::Text(_) => place.octets(writer, string),
        Kind::Open => place.open(writer, element),
        Kind::Opaque | Kind::Wrapped(_) => place.opaque(writer, element.content()),
        Kind::List(..) => {
            let items = element.children().map_while(Result::ok);
            place.around(writer, true, &mut |writer| {
                Some(items.clone().map(|item| copy_value(place.item(), item, writer)).count())
            });
        }
        Kind::Record(_) | Kind::Choice(_) => place.around(writer, true, &mut |writer| {
            copy_content(place.schema, element, writer);
            None
        }),
    }
}

/// Writes the members of a SEQUENCE or SET, or the alternative of a CHOICE.
pub(crate) fn copy_content(schema: &'static Schema, element: Element<'_>, writer: &mut Writer<'_>) {
    let Kind::Choice(choice) = &schema.kind else { return Filling::new(schema, writer).put_rest(element) };
    match choice.find(&element) {
        Some((_, member)) => copy_value(Place::of(member), member.unwrapped(element), writer),
        None => writer.put(element.as_bytes()),
    }
}
