//! The list from which the tests call every accessor and setter. `tests/support/typed/mod.rs` describes it.

use super::{module_name, names};
use crate::model::{Definition, Form, Member, Type};

/// The type in which a test hands over a value, or nothing for a NULL.
fn input(ty: &Type) -> String {
    match ty.underlying() {
        Type::Null => String::new(),
        Type::Boolean | Type::Integer(_) | Type::Enumerated { .. } | Type::Oid => "_".into(),
        Type::Bits { .. } => "Bits".into(),
        Type::Text(..) => "&str".into(),
        Type::Structure { .. } => "Given".into(),
        Type::List { item, .. } => format!("Vec<{}>", input(item)),
        _ => "Octets".into(),
    }
}

fn member_row(member: &Member, form: Form) -> String {
    let input = input(&member.ty);
    let rest = match &member.default {
        Some((text, _)) => format!(" has_{} = {text:?}", names::snake(&member.name)),
        None if form == Form::Choice => {
            format!(" {}{}", names::of_type(&member.name), if input.is_empty() { "" } else { "(value)" })
        }
        None => String::new(),
    };
    format!("{:?} {}({input}){rest};", member.name, names::of_method(&member.name))
}

/// The entry for a definition that these folders share.
pub(super) fn write(out: &mut String, definition: &Definition, folders: &[&str]) {
    let name = names::of_type(&definition.id);
    let (kind, rows): (_, Vec<_>) = match (&definition.ty, definition.ty.underlying()) {
        (Type::Structure { form, members, .. }, _) => {
            let rows = members.iter().map(|member| member_row(member, *form));
            match form {
                Form::Choice => ("choice", [format!("{name}Choice:")].into_iter().chain(rows).collect()),
                _ => ("record", rows.collect()),
            }
        }
        (Type::Enumerated { names: values, .. }, _) => {
            let row = |(value, _): &(String, i64)| format!("{value:?} {};", names::of_constant(value));
            ("enumeration", values.iter().map(row).collect())
        }
        (_, Type::Structure { .. } | Type::Enumerated { .. }) => return,
        (_, Type::Null) => ("simple", Vec::new()),
        (ty, _) => ("simple", vec![format!("value({})", input(ty))]),
    };
    line!(out, "    {kind} {}::{name} = {:?} in {folders:?} {{", module_name(folders[0]), *definition.id);
    rows.iter().for_each(|row| line!(out, "        {row}"));
    line!(out, "    }}");
}
