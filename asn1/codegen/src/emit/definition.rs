//! The Rust type for one definition.

use super::{access, alias, doc, names, schema, structure};
use crate::model::{Definition, Form, Type};

pub(super) fn write(out: &mut String, definition: &Definition) {
    line!(out);
    match (&definition.ty, definition.ty.underlying()) {
        (Type::Structure { form: Form::Choice, members, extensible }, _) => {
            structure::choice(out, definition, members, *extensible)
        }
        (Type::Structure { members, .. }, _) => structure::record(out, definition, members),
        (Type::Enumerated { names, .. }, _) => enumeration(out, definition, names),
        (_, Type::Structure { .. } | Type::Enumerated { .. }) => synonym(out, definition),
        _ => simple(out, definition),
    }
    line!(out);
    schema::write(out, definition);
}

/// The comment and the alias above a type.
pub(super) fn heading(out: &mut String, indent: &str, definition: &Definition) {
    match definition.name.rsplit_once('.') {
        Some((owner, member)) if definition.doc.is_empty() => {
            line!(out, "{indent}/// The `{member}` of `{owner}`.")
        }
        None if definition.doc.is_empty() => line!(out, "{indent}/// `{}`.", definition.name),
        _ => doc(out, indent, &definition.doc),
    }
    alias(out, indent, &definition.name, &names::of_type(&definition.id));
}

/// A view's declaration.
pub(super) fn declare(out: &mut String, definition: &Definition, inside: &str) {
    heading(out, "", definition);
    line!(out, "#[derive(Clone, Copy, PartialEq, Eq, Hash)]");
    line!(out, "pub struct {}<'a>({inside});\n", names::of_type(&definition.id));
}

fn synonym(out: &mut String, definition: &Definition) {
    let target = access::output(&definition.ty);
    let lifetime = if target.ends_with('>') { "<'a>" } else { "" };
    heading(out, "", definition);
    line!(out, "pub type {}{lifetime} = {target};", names::of_type(&definition.id));
}

fn enumeration(out: &mut String, definition: &Definition, values: &[(String, i64)]) {
    let name = names::of_type(&definition.id);
    line!(out, "code_point! {{");
    heading(out, "    ", definition);
    line!(out, "    pub struct {name}(i32) {{");
    for (value, number) in values {
        line!(out, "        {} = {number} => \"{value}\",", names::of_constant(value));
    }
    line!(out, "    }}\n}}\n");
    line!(out, "enumeration!({name}, {});", names::of_constant(&definition.id));
}

/// A type with no members, where it stands alone. As a member it is read and written as its plain value.
fn simple(out: &mut String, definition: &Definition) {
    let (ty, name, constant) =
        (&definition.ty, names::of_type(&definition.id), names::of_constant(&definition.id));
    declare(out, definition, "Simple<'a>");
    line!(out, "view!({name}, {constant}, Simple);\n\nimpl<'a> {name}<'a> {{");
    if let Type::Bits { names: bits, .. } = ty {
        for (bit, index) in bits {
            line!(
                out,
                "    /// The index of the bit `{bit}`.\n    pub const {}: usize = {index};\n",
                names::of_constant(bit)
            );
        }
    }
    let input = access::input(ty, true);
    if input.is_some() {
        line!(out, "    /// The value.\n    #[inline]");
        line!(out, "    pub fn value(&self) -> {} {{ self.0.value() }}\n", access::output(ty));
    }
    let argument = if input.is_some() { "value" } else { "()" };
    line!(out, "    /// A value of this type that stands alone, ready to encode.\n    #[inline]");
    let input = input
        .map(|input| {
            format!("value: {}", if input == "impl Encode" { "impl Encode + Clone" } else { &input })
        })
        .unwrap_or_default();
    line!(out, "    pub fn build{}({input}) -> impl Encode {{", access::generics(&input));
    line!(out, "        build_simple::<{name}, {}, _>({argument})\n    }}\n}}", access::put_as(ty));
}
