//! The Rust types by which a value is read and written.

use super::names;
use super::schema::format_name;
use crate::model::{Bound, Bounds, Layout, Type};

/// The narrowest of three types that holds the range.
fn integer(range: &Option<Bounds>) -> &'static str {
    match range {
        Some(Bounds(Bound::Fixed(0..), Bound::Fixed(..=0xFFFF_FFFF))) => "u32",
        Some(Bounds(Bound::Fixed(-0x8000_0000..), Bound::Fixed(..=0x7FFF_FFFF))) => "i32",
        _ => "i64",
    }
}

fn origin_name(ty: &Type) -> String {
    names::of_type(&ty.origin().expect("members and named numbers are used by reference").id)
}

/// What an accessor returns. It looks through the names of simple types.
pub(super) fn output(ty: &Type) -> String {
    match (ty.underlying(), ty.layout()) {
        (_, Some(Layout::Format(name))) => format!("Carried<'a, carried::{}<'a>>", format_name(name)),
        (_, Some(Layout::Contains(inner) | Layout::AlwaysContains(inner))) => {
            format!("Carried<'a, {}<'a>>", names::of_type(&inner.id))
        }
        (Type::Boolean, _) => "bool".into(),
        (Type::Null, _) => "()".into(),
        (Type::Integer(range), _) => integer(range).into(),
        (Type::Bits { .. }, _) => "BitString<'a>".into(),
        (Type::Octets(_), _) => "OctetString<'a>".into(),
        (Type::Text(..), _) => "Text<'a>".into(),
        (Type::Oid, _) => "Oid<'a>".into(),
        (Type::Open | Type::Opaque, _) => "Element<'a>".into(),
        (Type::List { item, .. }, _) => format!("List<'a, {}>", output(item)),
        (Type::Enumerated { .. }, _) => origin_name(ty),
        _ => format!("{}<'a>", origin_name(ty)),
    }
}

/// What a setter takes, or `None` for a NULL. With `is_reused`, it must be good for several writes.
pub(super) fn input(ty: &Type, is_reused: bool) -> Option<String> {
    Some(match ty.underlying() {
        Type::Null => return None,
        Type::Boolean | Type::Integer(_) | Type::Enumerated { .. } => output(ty),
        Type::Bits { .. } => "impl Bits".into(),
        Type::Oid => "Oid<'v>".into(),
        Type::List { item, .. } => {
            let item = input(item, false).unwrap_or_else(|| "()".into());
            format!("impl IntoIterator<Item = {item}>{}", if is_reused { " + Clone" } else { "" })
        }
        Type::Structure { .. } => format!("impl EncodeAs<{}<'static>>", origin_name(ty)),
        _ => "impl Encode".into(),
    })
}

/// The lifetime that a function with this [`input`] declares.
pub(super) fn generics(input: &str) -> &'static str {
    if input.contains("'v") { "<'v>" } else { "" }
}

/// The runtime's type that writes an [`input`].
pub(super) fn put_as(ty: &Type) -> String {
    let kind = match ty.underlying() {
        Type::Boolean => "Boolean".into(),
        Type::Integer(_) | Type::Enumerated { .. } => "Integer".into(),
        Type::Bits { .. } => "BitString".into(),
        Type::Oid => "Identifier".into(),
        Type::Open => "Open".into(),
        Type::Opaque => "Opaque".into(),
        Type::Structure { .. } => format!("Structured<{}>", origin_name(ty)),
        Type::List { item, .. } => format!("ListOf<{}>", put_as(item)),
        _ => "Octets".into(),
    };
    format!("put_as::{kind}")
}

/// The expression that passes on an [`input`] called `value`. With `is_reused`, it can be cloned.
pub(super) fn argument(ty: &Type, is_reused: bool) -> &'static str {
    match input(ty, is_reused) {
        None => "()",
        Some(input) if is_reused && input.starts_with("impl Encode") => "&value",
        Some(_) => "value",
    }
}
