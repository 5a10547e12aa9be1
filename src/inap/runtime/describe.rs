//! A type's layout for a person, in the notation of ASN.1. A bound that each operator chooses shows as `MAX`.

use core::fmt;

use super::schema::{Alphabet, Kind, OPEN_BOUND, Order, Schema, Structure};
use crate::ber::{Class, Tag};

/// The whole definition: `Name ::= ...`.
pub(crate) fn definition(schema: &Schema, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    write!(f, "{} ::= ", schema.name)?;
    body(schema, 0, f)?;
    writeln!(f)
}

/// A type where it is used: its name, or its definition if it has none.
fn mention(schema: &Schema, indent: usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match schema.kind {
        _ if schema.name.is_empty() || schema.name.contains('.') => body(schema, indent, f),
        _ => f.write_str(schema.name),
    }
}

fn body(schema: &Schema, indent: usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let is_set =
        schema.members().map_or(schema.tag == Some(Tag::SET), |members| members.order == Order::Free);
    let collection = if is_set { "SET" } else { "SEQUENCE" };
    let is_shown = |tag: &Tag| tag.class() != Class::Universal || matches!(schema.kind, Kind::Open);
    schema.tag.filter(is_shown).map_or(Ok(()), |tag| write!(f, "{tag} "))?;
    let size = fmt::from_fn(|f| {
        if (schema.low, schema.high) == (0, OPEN_BOUND) {
            Ok(())
        } else {
            write!(f, " (SIZE {})", bounds(schema))
        }
    });
    match &schema.kind {
        Kind::Boolean => f.write_str("BOOLEAN"),
        Kind::Null => f.write_str("NULL"),
        Kind::Integer if (schema.low, schema.high) == (i64::MIN, OPEN_BOUND) => f.write_str("INTEGER"),
        Kind::Integer if schema.seconds_key.is_some() => write!(f, "INTEGER {} -- 100 ms --", bounds(schema)),
        Kind::Integer => write!(f, "INTEGER {}", bounds(schema)),
        Kind::Enumerated(table) => named_numbers("ENUMERATED", schema, table.names, indent, f),
        Kind::Bits(names) => {
            named_numbers("BIT STRING", schema, names, indent, f).and_then(|()| write!(f, "{size}"))
        }
        Kind::Octets(None) => write!(f, "OCTET STRING{size}"),
        Kind::Octets(Some(layout)) if indent > 0 => write!(f, "OCTET STRING{size} -- {} --", layout.name()),
        Kind::Octets(Some(layout)) => {
            writeln!(f, "OCTET STRING{size}\nLaid out as {}:", layout.name())?;
            layout.describe(f)
        }
        Kind::Text(Alphabet::Ia5) => write!(f, "IA5String{size}"),
        Kind::Text(Alphabet::Numeric) => write!(f, "NumericString{size}"),
        Kind::Text(Alphabet::Printable) => write!(f, "PrintableString{size}"),
        Kind::Wrapped(inner) => f.write_str("EXPLICIT ").and_then(|()| mention(inner, indent, f)),
        Kind::Text(Alphabet::UtcTime) => f.write_str("UTCTime"),
        Kind::Text(Alphabet::GeneralizedTime) => f.write_str("GeneralizedTime"),
        Kind::Oid => f.write_str("OBJECT IDENTIFIER"),
        Kind::Open => f.write_str("any one element"),
        Kind::Opaque => f.write_str("SEQUENCE of another standard, kept raw"),
        Kind::Record(structure) => members(collection, schema, structure, indent, f),
        Kind::Choice(structure) => members("CHOICE", schema, structure, indent, f),
        Kind::List(item, _) => write!(f, "{collection}{size} OF ").and_then(|()| mention(item, indent, f)),
    }
}

fn bounds(schema: &Schema) -> impl fmt::Display {
    fmt::from_fn(move |f| match (schema.low, schema.high) {
        (i64::MIN, high) => write!(f, "(MIN..{high})"),
        (low, OPEN_BOUND) => write!(f, "({low}..MAX)"),
        (low, high) if low == high => write!(f, "({low})"),
        (low, high) => write!(f, "({low}..{high})"),
    })
}

fn named_numbers(
    keyword: &str,
    schema: &Schema,
    names: &[(i32, &str)],
    indent: usize,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    f.write_str(keyword)?;
    if names.is_empty() {
        return Ok(());
    }
    writeln!(f, " {{")?;
    for (place, (value, name)) in names.iter().enumerate() {
        writeln!(f, "{:indent$}  {name}({value}){}", "", remark(schema, place))?;
    }
    write!(f, "{:indent$}}}", "")
}

fn remark(schema: &Schema, place: usize) -> impl fmt::Display {
    let demand =
        schema.demands.and_then(|demands| demands.members.iter().find(|demand| demand.slot == place));
    fmt::from_fn(move |f| match schema.caveat_at(place).map(|caveat| caveat.readings) {
        _ if let Some(demand) = demand => write!(f, " -- profile: {} --", demand.wording),
        Some(Some(readings)) => write!(f, " -- {readings} --"),
        Some(None) => f.write_str(" -- not in this phase --"),
        None => Ok(()),
    })
}

fn members(
    keyword: &str,
    schema: &Schema,
    structure: &Structure,
    indent: usize,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let width = structure.members.iter().map(|member| member.name.len()).max().unwrap_or(0);
    writeln!(f, "{keyword} {{")?;
    for (slot, member) in structure.members.iter().enumerate() {
        write!(f, "{:indent$}  {:width$} ", "", member.name)?;
        if let Some(tag) = member.tag {
            write!(f, "{tag} {}", if member.explicit { "EXPLICIT " } else { "" })?;
        }
        mention(member.schema, indent + 2, f)?;
        match member.default {
            Some((text, _)) => write!(f, " DEFAULT {text}")?,
            None => f.write_str(if member.optional { " OPTIONAL" } else { "" })?,
        }
        writeln!(f, "{}", remark(schema, slot))?;
    }
    if structure.extensible {
        writeln!(f, "{:indent$}  ...", "")?;
    }
    write!(f, "{:indent$}}}", "")
}
