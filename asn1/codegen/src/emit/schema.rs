//! The constant that describes a type to the runtime.

use super::{names, octets};
use crate::model::{Bound, Bounds, Caveat, Definition, Form, Layout, Member, Type};

/// The `static` for a definition.
pub(super) fn write(out: &mut String, definition: &Definition) {
    let (name, constant) = (&definition.name, names::of_constant(&definition.id));
    let start = format!("pub(crate) static {constant}: Schema =");
    let caveat = caveat(definition);
    match &definition.ty {
        Type::Structure { form, members, extensible } => {
            let tag = if *form == Form::Choice { "None".into() } else { format!("Some({})", tag(*form)) };
            line!(out, "{start} with_members!(\"{name}\", {tag}, extensible: {extensible}, [");
            members.iter().for_each(|member| line!(out, "    {},", of_member(member)));
            line!(out, "]){caveat};");
        }
        Type::Enumerated { .. } => {
            line!(out, "{start} Schema::enumerated(&{}::TABLE).named(\"{name}\");", names::of_type(name))
        }
        Type::Bits { names: bits, size } => {
            line!(out, "{start} Schema::bit_string(&[");
            bits.iter().for_each(|(bit, index)| line!(out, "    ({index}, \"{bit}\"),"));
            line!(out, "]){}.named(\"{name}\");", within(size));
        }
        ty => line!(out, "{start} {}.named(\"{name}\"){caveat};", expression(ty)),
    }
}

/// The same, for a definition that has no Rust type to hold the names of its values.
pub(super) fn write_alone(out: &mut String, definition: &Definition) {
    let Type::Enumerated { names: values, .. } = &definition.ty else { return write(out, definition) };
    let constant = names::of_constant(&definition.id);
    line!(out, "static {constant}: Schema = Schema::enumerated(&CodeTable {{ assigned: &[], names: &[");
    values.iter().for_each(|(name, number)| line!(out, "    ({number}, \"{name}\"),"));
    line!(out, "] }}).named(\"{}\");", definition.name);
}

fn caveat(definition: &Definition) -> String {
    let Some(Caveat { names, readings }) = &definition.caveat else { return String::new() };
    let parts = definition.ty.underlying().part_names().into_iter().enumerate();
    let flagged = parts.filter(|(_, name)| names.contains(*name));
    let places: String = flagged.map(|(place, name)| format!("\n    {place}, // {name}")).collect();
    format!(".warning_of(&const {{ Caveat::new({readings:?}, &[{places}\n]) }})")
}

fn tag(form: Form) -> &'static str {
    match form {
        Form::Set => "Tag::SET",
        Form::EmbeddedPdv => "Tag::EMBEDDED_PDV",
        Form::Sequence | Form::Choice => "Tag::SEQUENCE",
    }
}

fn within(bounds: &Option<Bounds>) -> String {
    match bounds {
        None | Some(Bounds(Bound::Network(_, 0), Bound::Network(..))) => String::new(),
        Some(Bounds(Bound::Fixed(low) | Bound::Network(_, low), Bound::Network(..))) => {
            format!(".within({low}, OPEN_BOUND)")
        }
        Some(Bounds(Bound::Fixed(low) | Bound::Network(_, low), Bound::Fixed(high))) => {
            format!(".within({low}, {high})")
        }
    }
}

/// The name of a layout, both as a variant of `Layout` and as a view in `carried`.
pub(super) fn format_name(layout: &str) -> String {
    names::of_type(&layout.replace([':', '_'], "-"))
}

fn expression(ty: &Type) -> String {
    match ty {
        Type::Reference(definition) => names::of_constant(&definition.id),
        Type::Holding(string, Layout::Format(name)) => {
            format!("{}.holding(Layout::{})", expression(string), format_name(name))
        }
        Type::Holding(string, Layout::Plain(name)) => {
            format!("{}.usually_holding(Layout::{})", expression(string), format_name(name))
        }
        Type::Holding(number, Layout::Tenths(key)) => format!("{}.in_tenths(&{key:?})", expression(number)),
        Type::Holding(string, Layout::Contains(inner)) => {
            format!("{}.holding(Layout::Contains(&{}))", expression(string), names::of_constant(&inner.id))
        }
        Type::Holding(string, Layout::AlwaysContains(inner)) => {
            format!(
                "{}.holding(Layout::AlwaysContains(&{}))",
                expression(string),
                names::of_constant(&inner.id)
            )
        }
        Type::Sized(string, size) => expression(string) + &within(size),
        Type::Boolean => "Schema::BOOLEAN".into(),
        Type::Null => "Schema::NULL".into(),
        Type::Integer(range) => format!("Schema::INTEGER{}", within(range)),
        Type::Octets(size) => format!("Schema::OCTET_STRING{}", within(size)),
        Type::Text(alphabet, size) => format!("Schema::text(Alphabet::{alphabet:?}){}", within(size)),
        Type::Oid => "Schema::OBJECT_IDENTIFIER".into(),
        Type::Open => "Schema::OPEN".into(),
        Type::Opaque => "Schema::OPAQUE".into(),
        Type::List { form, size, item } => {
            format!("Schema::list({}, &{}){}", tag(*form), expression(item), within(size))
        }
        Type::Enumerated { .. } | Type::Bits { .. } | Type::Structure { .. } => {
            unreachable!("these are used by reference")
        }
    }
}

fn of_member(member: &Member) -> String {
    let mut text = format!("Member::new(\"{}\", &{})", member.name, expression(&member.ty));
    if let Some(tag) = member.tag {
        text += &format!(".{}({tag})", if member.is_explicit { "explicit" } else { "implicit" });
    }
    match &member.default {
        Some((written, element)) => text + &format!(".default(\"{written}\", {})", octets(element)),
        None if member.is_optional => text + ".optional()",
        None => text,
    }
}
