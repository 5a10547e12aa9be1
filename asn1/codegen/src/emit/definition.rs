//! The Rust type for one definition.

use super::payloads::Carriers;
use super::{access, alias, doc, names, schema, structure};
use crate::model::{Definition, Form, Type};

pub(super) fn write(out: &mut String, definition: &Definition, carriers: &Carriers) {
    line!(out);
    match (&definition.ty, definition.ty.underlying()) {
        (Type::Structure { form: Form::Choice, members, extensible }, _) => {
            structure::choice(out, definition, carriers, members, *extensible)
        }
        (Type::Structure { members, .. }, _) => structure::record(out, definition, carriers, members),
        (Type::Enumerated { names, .. }, _) => enumeration(out, definition, carriers, names),
        (_, Type::Structure { .. } | Type::Enumerated { .. }) => synonym(out, definition),
        _ => simple(out, definition, carriers),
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

/// A view's declaration, with what every view has.
pub(super) fn declare(out: &mut String, definition: &Definition, carriers: &Carriers, inside: &str) {
    let (view, constant) = (names::of_type(&definition.id), names::of_constant(&definition.id));
    heading(out, "", definition);
    line!(out, "#[derive(Clone, Copy, PartialEq, Eq, Hash)]");
    line!(out, "pub struct {view}<'a>({inside});\n");
    operation_traits(out, &format!("{view}<'_>"), carriers);
    line!(
        out,
        "view!({view}, {constant}, {}{});",
        inside.split('<').next().unwrap_or(inside),
        carriers.codes
    );
}

fn operation_traits(out: &mut String, ty: &str, carriers: &Carriers) {
    for (name, code) in &carriers.traits {
        line!(out, "impl {name} for {ty} {{ const OPERATION: i64 = {code}; }}\n");
    }
}

fn synonym(out: &mut String, definition: &Definition) {
    let target = access::output(&definition.ty);
    let lifetime = if target.ends_with('>') { "<'a>" } else { "" };
    heading(out, "", definition);
    line!(out, "pub type {}{lifetime} = {target};", names::of_type(&definition.id));
}

fn enumeration(out: &mut String, definition: &Definition, carriers: &Carriers, values: &[(String, i64)]) {
    let name = names::of_type(&definition.id);
    line!(out, "code_point! {{");
    heading(out, "    ", definition);
    line!(out, "    pub struct {name}(i32) {{");
    for (value, number) in values {
        line!(out, "        {} = {number} => \"{value}\",", names::of_constant(value));
    }
    line!(out, "    }}\n}}\n");
    operation_traits(out, &name, carriers);
    line!(out, "enumeration!({name}, {}{});", names::of_constant(&definition.id), carriers.codes);
}

/// A type with no members, where it stands alone. As a member it is read and written as its plain value.
fn simple(out: &mut String, definition: &Definition, carriers: &Carriers) {
    let (ty, name) = (&definition.ty, names::of_type(&definition.id));
    declare(out, definition, carriers, "Simple<'a>");
    line!(out, "\nimpl<'a> {name}<'a> {{");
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
    let traits: String = carriers.traits.iter().map(|(name, _)| format!(" + {name}")).collect();
    line!(out, "    pub fn build{}({input}) -> impl Encode{traits} {{", access::generics(&input));
    line!(out, "        build_simple::<{name}, {}, _>({argument})\n    }}\n}}", access::put_as(ty));
}
