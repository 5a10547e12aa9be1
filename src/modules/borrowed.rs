//! What modules do not say, and the built-in dialects know under the same name: the layout of a
//! string, and the role of an operation.

use std::collections::HashMap;

use crate::inap::Dialect;
use crate::inap::data::{Kind, Layout, Schema, Signature};

/// The base, and then the other dialects.
fn lenders(base: Option<Dialect>) -> impl Iterator<Item = Dialect> {
    base.into_iter().chain(Dialect::by_preference())
}

/// By the name of a type, and that of its member or nothing.
pub(super) type Layouts<'n> = HashMap<(&'n str, &'n str), Layout>;

pub(super) fn layouts(base: Option<Dialect>) -> Layouts<'static> {
    let mut layouts = Layouts::new();
    for dialect in lenders(base).filter(|dialect| dialect.tables().phases.is_empty()) {
        dialect.tables().types.iter().for_each(|schema| add_layouts(schema, (schema.name, ""), &mut layouts));
    }
    layouts
}

fn add_layouts(schema: &Schema, key: (&'static str, &'static str), layouts: &mut Layouts<'static>) {
    match schema.kind {
        // What BER a string holds is for each network to say.
        Kind::Octets(Some(Layout::Contains(_) | Layout::AlwaysContains(_))) => {}
        Kind::Octets(Some(layout)) => drop(layouts.entry(key).or_insert(layout)),
        _ if key.1.is_empty() || schema.name.contains('.') => {
            for member in schema.members().into_iter().flat_map(|structure| structure.members) {
                add_layouts(member.schema, (schema.name, member.name), layouts);
            }
        }
        _ => {}
    }
}

/// The built-in operation or error with this name, in any letter case.
pub(super) fn signature(base: Option<Dialect>, name: &str) -> Option<&'static Signature> {
    let tables = lenders(base).map(|dialect| &dialect.tables().general);
    let mut all = tables.flat_map(|table| table.operations.iter().chain(table.errors));
    all.find(|signature| signature.name.eq_ignore_ascii_case(name))
}
