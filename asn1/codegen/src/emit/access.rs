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
    names::of_type(&ty.origin().expect("members and named numbers are used by reference").name)
}

/// What an accessor returns. It looks through the names of simple types.
pub(super) fn output(ty: &Type) -> String {
    match (ty.underlying(), ty.layout()) {
        (_, Some(Layout::Format(name))) => format!("Carried<'a, carried::{}<'a>>", format_name(name)),
        (_, Some(Layout::Contains(inner))) => format!("Carried<'a, {}<'a>>", names::of_type(&inner.name)),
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

/// The call that writes `value`, an [`input`], at the constant `place` through the writer `w`.
pub(super) fn write_call(ty: &Type, place: &str, value: &str, is_reused: bool) -> String {
    let by_reference = format!("&{value}");
    let (method, argument) = match ty.underlying() {
        Type::Null => return format!("{place}.null(w)"),
        Type::Boolean => ("boolean", value.into()),
        Type::Integer(_) => ("integer", value.into()),
        Type::Enumerated { .. } => ("integer", format!("{value}.value()")),
        Type::Bits { .. } => ("bits", value.into()),
        Type::Oid => ("oid", value.into()),
        Type::Open => ("open", by_reference),
        Type::Opaque => ("opaque", by_reference),
        Type::Structure { .. } => ("structured", by_reference),
        Type::List { item, .. } => {
            let each = write_call(item, &format!("const {{ {place}.item() }}"), "item", false);
            ("list", format!("{value}{}, |w, item| {each}", if is_reused { ".clone()" } else { "" }))
        }
        _ => ("octets", by_reference),
    };
    format!("{place}.{method}(w, {argument})")
}
