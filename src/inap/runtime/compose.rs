//! Writing a value from its X.697 (JER) tree.

use core::cell::Cell;

use super::filling::Filling;
use super::members::check;
use super::place::Place;
use super::schema::{Kind, Member, Schema, Structure};
use super::walk::{CONSTRUCTED, UNKNOWN};
use crate::ber::Element;
use crate::compose::{Data, Outcome, Problem};
use crate::encode::Writer;

/// Writes `data` as a value that stands alone.
pub(crate) fn value<'d>(schema: &'static Schema, data: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    let start = writer.position();
    at(Place::alone(schema), data, writer)?;
    // Raw octets in the tree can be anything, so the result is read back.
    match writer.since(start).map(|octets| Element::parse(octets).and_then(|element| check(schema, element)))
    {
        Some(Err(error)) => Err(data.mistake(Problem::Refused(error))),
        _ => Ok(()),
    }
}

/// Writes a value that lies inside a string or an EXTERNAL: bare, or under its type's name as a walk shows it.
pub(crate) fn contained<'d>(
    schema: &'static Schema,
    data: &'d Data<'d>,
    writer: &mut Writer<'_>,
) -> Outcome<'d> {
    let named = if let Data::Record([_]) = data { data.get(schema.name) } else { None };
    value(schema, named.unwrap_or(data), writer)
}

fn at<'d>(place: Place, data: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    let schema = place.schema;
    match &schema.kind {
        Kind::Boolean => place.boolean(writer, data.boolean()?),
        Kind::Null if *data == Data::Null => place.null(writer),
        Kind::Null => return Err(data.expected("null")),
        Kind::Integer if matches!(data, Data::Record(_)) && schema.seconds_key.is_some() => {
            place.integer(writer, tenths(schema.seconds_key.unwrap_or(&""), data)?);
        }
        Kind::Integer => place.integer(writer, data.integer(schema.low..=schema.high)?),
        Kind::Enumerated(table) => place.integer(writer, data.code(table.names, schema.low..=schema.high)?),
        Kind::Bits(_) => around(place, false, writer, |writer| bits(schema, data, writer).map(Some))?,
        Kind::Octets(_) if schema.is_operator_defined() && data.get(CONSTRUCTED).is_some() => {
            data.record([CONSTRUCTED])?;
            raw(place, true, data.require(CONSTRUCTED)?, writer)?;
        }
        Kind::Octets(Some(layout)) if matches!(data, Data::Record(_)) => {
            around(place, false, writer, |writer| layout.compose(data, writer).map(|()| None))?;
        }
        Kind::Octets(_) => raw(place, false, data, writer)?,
        Kind::Opaque => raw(place, true, data, writer)?,
        Kind::Text(_) => around(place, false, writer, |writer| latin_1(data, writer).map(|()| None))?,
        Kind::Oid => around(place, false, writer, |writer| {
            data.text().map(|text| writer.put_dotted(text)).map(|()| None)
        })?,
        Kind::Open => around(place, true, writer, |writer| element(data, writer).map(|()| None))?,
        Kind::Record(structure) => {
            around(place, true, writer, |writer| record(schema, structure, data, writer).map(|()| None))?
        }
        Kind::Choice(structure) => {
            around(place, true, writer, |writer| choice(structure, data, writer).map(|()| None))?
        }
        Kind::Wrapped(inner) => {
            around(place, true, writer, |writer| at(Place::alone(inner), data, writer).map(|()| None))?
        }
        Kind::List(..) => around(place, true, writer, |writer| {
            let items = data.list()?;
            items.iter().try_for_each(|item| at(place.item(), item, writer)).map(|()| Some(items.len()))
        })?,
    }
    data.answer_for(writer)
}

/// [`Place::around`], for content that can hold a mistake.
fn around<'d>(
    place: Place,
    constructed: bool,
    writer: &mut Writer<'_>,
    mut content: impl FnMut(&mut Writer<'_>) -> Outcome<'d, Option<usize>>,
) -> Outcome<'d> {
    let mut outcome = Ok(None);
    place.around(writer, constructed, &mut |writer| {
        outcome = content(writer);
        outcome.unwrap_or(None)
    });
    outcome.map(drop)
}

fn raw<'d>(place: Place, constructed: bool, data: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    around(place, constructed, writer, |writer| data.write_hex(writer).map(|()| None))
}

fn element<'d>(data: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    let start = writer.position();
    data.write_hex(writer)?;
    writer.expect_element("the element", start);
    data.answer_for(writer)
}

/// Members that a release did not know, so that stored JSON has them among the unknown ones.
const ONCE_UNKNOWN: [&str; 2] = ["srfCallSegment", "bNCF"];

/// Writes an element that must be none of the members.
fn unknown<'d>(structure: &Structure, data: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    let start = writer.position();
    element(data, writer)?;
    match writer.since(start).and_then(|octets| structure.find(&Element::trusted(octets, 0))) {
        Some((_, member)) if !ONCE_UNKNOWN.contains(&member.name) => {
            Err(data.expected("an element whose tag is not that of a known member"))
        }
        _ => Ok(()),
    }
}

/// A time in units of 100 ms, from the object that shows it in seconds.
fn tenths<'d>(key: &'static str, data: &'d Data<'d>) -> Outcome<'d, i64> {
    data.record([key])?;
    let given = data.require(key)?;
    let Data::Text(text) = given else { return Ok(given.integer(0..=u32::MAX.into())? * 10) };
    let (whole, tenth) = text.split_once('.').unwrap_or((text, "0"));
    match (whole.parse::<u32>(), tenth.as_bytes()) {
        (Ok(whole), [tenth @ b'0'..=b'9']) => Ok(i64::from(whole) * 10 + i64::from(tenth - b'0')),
        _ => Err(given.expected("seconds with at most one decimal, such as \"83.5\"")),
    }
}

fn latin_1<'d>(data: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    for character in data.text()?.chars() {
        writer.put_u8(u8::try_from(character).map_err(|_| data.expected("text of one octet a character"))?);
    }
    Ok(())
}

fn bits<'d>(schema: &Schema, data: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d, usize> {
    let (value, length) = match data {
        Data::Text(_) if schema.has_fixed_bits() => (data, None),
        _ => (data.record(["value", "length"]).and_then(|_| data.require("value"))?, data.get("length")),
    };
    let octets = value.hex()?;
    let most = 8 * octets.len() as i64;
    let fitting = (most - 7).max(0)..=most;
    let implied = if schema.has_fixed_bits() && fitting.contains(&schema.low) { schema.low } else { most };
    let len = length.map_or(Ok(implied), |length| length.integer(fitting))?;
    let unused = (most - len) as u8;
    let size = schema.size_of_bits(len as usize, value.hex()?);
    writer.put_u8(unused);
    for (left, octet) in (0..octets.len()).rev().zip(octets) {
        writer.put_u8(if left == 0 { octet & 0xFF << unused } else { octet });
    }
    Ok(size)
}

fn names(structure: &Structure) -> impl Iterator<Item = &'static str> + Clone + use<> {
    structure.members.iter().map(|member| member.name)
}

fn choice<'d>(structure: &Structure, data: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    let [(key, value)] = data.record(names(structure).chain(structure.extensible.then_some(UNKNOWN)))? else {
        return Err(data.expected("an object with one key, the alternative"));
    };
    match structure.members.iter().find(|member| member.name == *key) {
        Some(member) => at(Place::of(member), value, writer),
        None => unknown(structure, value, writer),
    }
}

fn record<'d>(
    schema: &'static Schema,
    structure: &Structure,
    data: &'d Data<'d>,
    writer: &mut Writer<'_>,
) -> Outcome<'d> {
    data.record(names(structure).chain([UNKNOWN]))?;
    let unknowns = data.get(UNKNOWN).map_or(Ok(&[][..]), Data::list)?;
    for entry in unknowns {
        entry.record(["octets", "before"])?;
        if let Some(before) = entry.get("before")
            && let name = before.text()?
            && !names(structure).any(|known| known == name)
        {
            return Err(before.unknown(name, names(structure)));
        }
    }
    let write_unknowns = |before: Option<&'static str>, writer: &mut Writer<'_>| {
        let mut due = unknowns.iter().filter(|entry| entry.get("before").copied() == before.map(Data::Text));
        due.try_for_each(|entry| unknown(structure, entry.require("octets")?, writer))
    };
    for (slot, member) in structure.members.iter().enumerate() {
        write_unknowns(Some(member.name), writer)?;
        if !member.optional || data.get(member.name).is_some() {
            write_member(schema, slot, member, data.require(member.name)?, writer)?;
        }
    }
    write_unknowns(None, writer)
}

fn write_member<'d>(
    schema: &'static Schema,
    slot: usize,
    member: &Member,
    data: &'d Data<'d>,
    writer: &mut Writer<'_>,
) -> Outcome<'d> {
    let outcome = Cell::new(Ok(()));
    Filling::new(schema, writer)
        .put_member(slot, member, |place, writer| outcome.set(at(place, data, writer)));
    outcome.get()
}
