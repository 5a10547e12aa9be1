//! Writing a value that a fuzzer chooses, and that gives no error and no warning.

use core::cell::RefCell;

use arbitrary::{Result, Unstructured};

use super::conditions::safe_presence;
use super::filling::Filling;
use super::place::Place;
use super::schema::{Kind, Schema};
use crate::ber::{self, Tag};
use crate::encode::Writer;
use crate::inap::Type;
use crate::inap::layout::Layout;

/// How far above its least size a string or a list may go. It keeps the largest type within a message.
const MOST_EXTRA_OCTETS: i64 = 12;
const MOST_EXTRA_ITEMS: i64 = 3;
/// Room for the content of any layout.
const LAYOUT_ROOM: usize = 512;

pub(crate) fn value(
    schema: &'static Schema,
    source: &mut Unstructured<'_>,
    writer: &mut Writer<'_>,
) -> Result<()> {
    let start = writer.position();
    at(Place::alone(schema), source, writer)?;
    // The choice heeds neither a profile, nor that a loaded type may take its raw member for another.
    let is_refused = |octets: &mut [u8]| Type(schema).parse(octets).is_err();
    if writer.since(start).is_some_and(is_refused) { Err(arbitrary::Error::IncorrectFormat) } else { Ok(()) }
}

fn size(schema: &Schema, extra: i64, source: &mut Unstructured<'_>) -> Result<usize> {
    if schema.low > 8 * ber::MAX_LEN as i64 {
        return Err(arbitrary::Error::IncorrectFormat);
    }
    Ok(source.int_in_range(schema.low..=schema.high.min(schema.low.saturating_add(extra)))? as usize)
}

/// One of the type's alternatives or values that has no caveat.
fn choose<T>(schema: &Schema, parts: &'static [T], source: &mut Unstructured<'_>) -> Result<&'static T> {
    let mut usable = parts.iter().enumerate().filter(|&(place, _)| schema.caveat_at(place).is_none());
    let chosen = usable.nth(source.choose_index(usable.clone().count())?);
    chosen.map(|(_, part)| part).ok_or(arbitrary::Error::EmptyChoose)
}

fn at(place: Place, source: &mut Unstructured<'_>, writer: &mut Writer<'_>) -> Result<()> {
    let schema = place.schema;
    // A loaded type can demand more than any message holds.
    if writer.position() > ber::MAX_LEN {
        return Err(arbitrary::Error::IncorrectFormat);
    }
    let mut outcome = Ok(0);
    match &schema.kind {
        Kind::Boolean => place.boolean(writer, source.arbitrary()?),
        Kind::Null => place.null(writer),
        Kind::Integer => {
            let number = source.arbitrary::<i64>()? >> source.int_in_range(0..=63)?;
            let fitted = schema.broken_bound(number).map(|_| source.int_in_range(schema.low..=schema.high));
            place.integer(writer, fitted.unwrap_or(Ok(number))?);
        }
        Kind::Enumerated(table) => place.integer(writer, choose(schema, table.names, source)?.0),
        Kind::Oid => {
            place.octets(writer, [source.int_in_range(0..=0x7F)?, source.int_in_range(0x81..=0xFF)?, 1])
        }
        Kind::Open => {
            place.open(writer, ber::integer(schema.tag.unwrap_or(Tag::INTEGER), source.arbitrary()?))
        }
        Kind::Opaque => place.opaque(writer, ber::integer(Tag::context(0), source.arbitrary()?)),
        Kind::Octets(Some(layout)) => {
            place.octets(writer, laid_out(schema, *layout, source, &mut [0; LAYOUT_ROOM])?)
        }
        _ => place.around(writer, schema.is_constructed(), &mut |writer| {
            outcome = content(place, source, writer);
            outcome.ok()
        }),
    }
    outcome.map(drop)
}

/// Content in its layout that also has a size the type allows.
fn laid_out<'r>(
    schema: &Schema,
    layout: Layout,
    source: &mut Unstructured<'_>,
    room: &'r mut [u8],
) -> Result<&'r [u8]> {
    // No input at all gives a layout's shortest content, and ones give each optional part.
    for source in [source, &mut Unstructured::new(&[]), &mut Unstructured::new(&[1; 32])] {
        let mut trial = Writer::new(room);
        layout.generate(source, &mut trial)?;
        if let Ok(len) = trial.finish().map(<[u8]>::len)
            && schema.broken_bound(len as i64).is_none()
        {
            return room.get(..len).ok_or(arbitrary::Error::IncorrectFormat);
        }
    }
    Err(arbitrary::Error::IncorrectFormat)
}

/// Writes the content, and returns its size.
fn content(place: Place, source: &mut Unstructured<'_>, writer: &mut Writer<'_>) -> Result<usize> {
    let schema = place.schema;
    match &schema.kind {
        Kind::Choice(structure) => {
            at(Place::of(choose(schema, structure.members, source)?), source, writer).map(|()| 0)
        }
        Kind::Wrapped(inner) => at(Place::alone(inner), source, writer).map(|()| 0),
        Kind::Record(structure) => {
            let mut filling = Filling::new(schema, writer);
            for (slot, member) in structure.members.iter().enumerate() {
                let mut is_chosen =
                    || safe_presence(schema, member.name).map_or_else(|| source.arbitrary(), Ok);
                if !member.optional || schema.caveat_at(slot).is_none() && is_chosen()? {
                    // A member with a DEFAULT is written twice, and must come out the same.
                    let input = source.peek_bytes(source.len()).unwrap_or_default();
                    let last = RefCell::new((Ok(()), 0));
                    filling.put_member(slot, member, |place, writer| {
                        let mut again = Unstructured::new(input);
                        *last.borrow_mut() = (at(place, &mut again, writer), again.len());
                    });
                    let (outcome, left) = last.into_inner();
                    outcome.and(source.bytes(input.len() - left))?;
                }
            }
            Ok(0)
        }
        Kind::List(..) => {
            let count = size(schema, MOST_EXTRA_ITEMS, source)?;
            (0..count).try_for_each(|_| at(place.item(), source, writer)).map(|()| count)
        }
        Kind::Bits(_) => {
            let len = size(schema, 8 * MOST_EXTRA_OCTETS, source)?;
            writer.put_u8((len.wrapping_neg() % 8) as u8);
            for left in (1..=len).rev().step_by(8) {
                writer.put_u8(source.arbitrary::<u8>()? & 0xFF << 8_usize.saturating_sub(left));
            }
            Ok(len)
        }
        kind => {
            let len = size(schema, MOST_EXTRA_OCTETS, source)?;
            for _ in 0..len {
                let octet = source.arbitrary()?;
                let is_foreign = matches!(kind, Kind::Text(alphabet) if !alphabet.contains(octet));
                writer.put_u8(if is_foreign { b'0' + octet % 10 } else { octet });
            }
            Ok(len)
        }
    }
}
