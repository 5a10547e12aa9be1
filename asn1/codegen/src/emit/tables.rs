//! Each dialect as data, and the enum that names them.

use std::collections::HashSet;
use std::rc::Rc;

use super::{module_name, names, octets};
use crate::model::family::{Dialect, Family, Role, Table};
use crate::model::{Bound, Bounds, Definition, Operation, Type};

fn schema(definition: &Rc<Definition>) -> String {
    format!("&{}", names::of_constant(&definition.id))
}

/// A slice, with `per_line` items on each line.
fn slice(items: impl IntoIterator<Item = String>, per_line: usize, indent: &str) -> String {
    let items: Vec<_> = items.into_iter().collect();
    let lines: Vec<_> = items.chunks(per_line).map(|line| line.join(", ")).collect();
    format!("&[{}]", lines.join(&format!(",\n{indent}    ")))
}

fn codes(module: &str, names: &[String], indent: &str) -> String {
    slice(names.iter().map(|name| format!("{module}::{}", names::of_constant(name))), 3, indent)
}

fn role(Role { kind, directions, opens }: &Role) -> String {
    let entity = |name| format!("Entity::{}", names::of_type(name));
    let directions = directions.iter().map(|(from, to)| format!("({}, {})", entity(from), entity(to)));
    let (kind, opening) = (names::of_type(kind), if *opens { ".opening()" } else { "" });
    format!("\n    .acting_as(OperationKind::{kind}, {}){opening}", slice(directions, 4, ""))
}

fn signature(operation: &Operation, own_role: Option<&Role>) -> String {
    let list = |method: &str, module: &str, list: &[String]| {
        (!list.is_empty()).then(|| format!("\n    .{method}({})", codes(module, list, "    ")))
    };
    let parts = [
        Some(format!("Signature::new({}, \"{}\")", operation.code, operation.name)),
        operation.is_foreign.then(|| ".foreign()".into()),
        operation.argument.as_ref().map(|argument| format!(".taking({})", schema(argument))),
        operation.is_argument_optional.then(|| ".or_nothing()".into()),
        operation.returns_result.then(|| ".answered()".into()),
        operation.result.as_ref().map(|result| format!(".returning({})", schema(result))),
        own_role.map(role),
        list("failing_with", "error", &operation.errors),
        list("linked_to", "operation", &operation.linked),
    ];
    parts.into_iter().flatten().collect()
}

/// The statics of a file. What several dialects have in common is written once.
#[derive(Default)]
struct Statics(Vec<(String, &'static str, String)>);

impl Statics {
    fn share(&mut self, name: &str, ty: &'static str, value: String) -> String {
        if let Some((name, ..)) = self.0.iter().find(|(_, _, known)| *known == value) {
            return name.clone();
        }
        let mut name = names::of_constant(name);
        while self.0.iter().any(|(known, ..)| *known == name) {
            name += "_IN_TABLE";
        }
        self.0.push((name.clone(), ty, value));
        name
    }

    fn signatures<'o>(
        &mut self,
        family: &Family,
        name: &str,
        operations: impl Iterator<Item = &'o Operation>,
    ) -> String {
        let (owner, _) = name.split_once('-').unwrap_or_default();
        let entries: Vec<_> = operations
            .map(|operation| {
                let value = signature(operation, family.roles.get(&operation.name));
                self.share(&format!("{owner}-{}-{}", operation.name, operation.code), "Signature", value)
            })
            .collect();
        self.share(name, "&[Signature]", slice(entries, 3, ""))
    }

    fn table(&mut self, family: &Family, dialect: &Dialect, table: &Table, number: usize) -> String {
        let name = |what| {
            let suffix = if number == 0 { String::new() } else { format!("-{number}") };
            format!("{}-{what}{suffix}", dialect.name.replace('-', "_"))
        };
        let operations = self.signatures(family, &name("operations"), table.operations.iter());
        let errors = self.signatures(family, &name("errors"), table.errors.iter());
        let all = dialect.operations.iter().map(|operation| operation.name.clone());
        let rest = || all.filter(|name| !dialect.lacking.contains(name)).collect();
        let offered = table.offered.clone().or_else(|| (!dialect.lacking.is_empty()).then(rest));
        let offered = offered.map(|names| format!("Some({})", codes("operation", &names, "        ")));
        format!(
            "OperationTable {{\n        name: {:?},\n        contexts: {},\n        operations: {operations},\n        errors: {errors},\n        offered: {},\n    }}",
            table.name,
            slice(table.contexts.iter().map(|start| octets(start)), 1, "        "),
            offered.as_deref().unwrap_or("None"),
        )
    }
}

/// A folder's `tables.rs`.
pub(super) fn file(family: &Family) -> String {
    let (mut out, mut statics) = (String::from("\nuse super::*;\n"), Statics::default());
    for dialect in &family.dialects {
        let general = statics.table(family, dialect, &dialect.general_table(), 0);
        let by_context: Vec<_> = dialect
            .tables
            .iter()
            .zip(1..)
            .map(|(table, n)| statics.table(family, dialect, table, n))
            .collect();
        let mut types = dialect.types.clone();
        types.sort_by_key(|definition| definition.name.to_lowercase());
        let types = slice(types.iter().map(schema), 3, "");
        let types = statics.share(&format!("{}-types", dialect.name), "&[&Schema]", types);
        let user_information = family
            .user_information
            .iter()
            .map(|(syntax, ty)| format!("({}, {})", octets(syntax), schema(ty)));
        let phases = dialect.phases.iter().map(|name| format!("Dialect::{}", names::of_type(name)));
        line!(out, "\npub(crate) static {}: Tables = Tables {{", names::of_constant(&dialect.name));
        line!(out, "    name: {:?},\n    protocol: {:?},", dialect.name, family.protocol);
        line!(out, "    subsystems: &{:?},\n    phases: {},", dialect.subsystems, slice(phases, 4, "    "));
        line!(out, "    types: {types},\n    user_information: {},", slice(user_information, 1, "    "));
        line!(out, "    general: {general},\n    by_context: &[{}],", by_context.join(", "));
        line!(out, "    {FOR_PROFILES}\n    origins: &ORIGINS,\n}};");
    }
    origins(&mut out, &family.modules.definitions);
    for (name, ty, value) in statics.0 {
        line!(out, "\nstatic {name}: {ty} = {value};");
    }
    let without_views = family.modules.definitions.iter().filter(|definition| !family.has_view(definition));
    let schemas: Vec<_> = without_views.chain(&family.variants.schemas).collect();
    // Each comes after those it uses. An amendment is used only through what it amends, so it is left out.
    let words = |text: &str| {
        text.split(|c: char| !c.is_alphanumeric() && c != '_').map(String::from).collect::<Vec<_>>()
    };
    let (mut used, mut texts) = (words(&out).into_iter().collect::<HashSet<_>>(), Vec::new());
    for definition in schemas.into_iter().rev() {
        if used.contains(&names::of_constant(&definition.id)) {
            let mut text = String::from("\n");
            super::schema::write_alone(&mut text, definition);
            used.extend(words(&text));
            texts.push(text);
        }
    }
    out.extend(texts.into_iter().rev());
    out
}

const FOR_PROFILES: &str = "#[cfg(feature = \"modules\")]";

/// The names by which a profile finds types and bounds.
fn origins(out: &mut String, definitions: &[Rc<Definition>]) {
    fn add(path: String, ty: &Type, [aliases, bounds]: &mut [Vec<String>; 2]) -> Option<(String, Type)> {
        let name =
            |bound: &Bound| if let Bound::Network(name, _) = bound { name.0.clone() } else { String::new() };
        if let Type::Sized(_, Some(Bounds(low, high)))
        | Type::Integer(Some(Bounds(low, high)))
        | Type::Octets(Some(Bounds(low, high)))
        | Type::Text(_, Some(Bounds(low, high)))
        | Type::Bits { size: Some(Bounds(low, high)), .. }
        | Type::List { size: Some(Bounds(low, high)), .. } = ty
            && let names = [name(low), name(high)]
            && names != ["", ""]
        {
            bounds.push(format!("({path:?}, {names:?})"));
        }
        match ty {
            Type::Reference(other) if !path.contains('.') => {
                aliases.push(format!("({path:?}, {:?})", other.name))
            }
            Type::Holding(string, _) | Type::Sized(string, _) => return Some((path, (**string).clone())),
            Type::List { item, .. } => return Some((path + ".item", (**item).clone())),
            _ => {}
        }
        None
    }

    let mut lists = [Vec::new(), Vec::new()];
    for Definition { name, ty, .. } in definitions.iter().map(|definition| &**definition) {
        let members = if let Type::Structure { members, .. } = ty { &members[..] } else { &[] };
        let members = members.iter().map(|member| (format!("{name}.{}", member.name), member.ty.clone()));
        for start in members.chain([(name.clone(), ty.clone())]) {
            let mut next = Some(start);
            while let Some((path, ty)) = next {
                next = add(path, &ty, &mut lists);
            }
        }
    }
    let [aliases, bounds] = lists.map(|list| slice(list, 1, "    "));
    let ty = "crate::inap::tables::Origins";
    line!(
        out,
        "\n{FOR_PROFILES}\nstatic ORIGINS: {ty} = {ty} {{\n    aliases: {aliases},\n    bounds: {bounds},\n}};"
    );
}

/// How many values of `Dialect` are kept for what is loaded at run time.
const LOADABLE: usize = 512;

/// The enum `Dialect`, and what each variant stands for.
pub(super) fn dialects(families: &[Family]) -> String {
    let [mut variants, mut all, mut entries, mut hidden, mut hidden_entries] = [const { String::new() }; 5];
    for family in families {
        let only = format!("#[cfg(feature = \"{}\")]", family.modules.name);
        for dialect in &family.dialects {
            let (base, constant) = (names::of_type(&dialect.name), names::of_constant(&dialect.name));
            let tables = format!("&super::{}::tables::{constant}", module_name(&family.modules.name));
            let entry = |variant: &str, table: Option<usize>| {
                format!(
                    "    {only}\n    Entry::new(Dialect::{variant}, Dialect::{base}, {tables}, {table:?}),"
                )
            };
            line!(variants, "    /// {}\n    {only}\n    {base},", dialect.about);
            line!(all, "        {only}\n        Self::{base},");
            line!(entries, "{}", entry(&base, None));
            for place in 0..dialect.tables.len() {
                let variant = format!("{base}Table{}", place + 1);
                line!(hidden, "    #[doc(hidden)] {only} {variant},");
                line!(hidden_entries, "{}", entry(&variant, Some(place)));
            }
        }
    }
    let spare = |prefix: &str| slice((0..LOADABLE).map(|n| format!("{prefix}Loaded{n}")), 8, "");
    let (declared, listed) = (spare("#[doc(hidden)] "), spare("Dialect::"));
    let declared = declared.trim_start_matches("&[").trim_end_matches(']');
    format!(
        "
use crate::inap::registry::Entry;

/// A set of types and operations. Each is there only with its feature.
///
/// It has further values, which cannot be named: for a dialect that is
/// [held to a context](Self::in_context), and for one that is loaded at run time.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Dialect {{
{variants}{hidden}    {declared},
}}

impl Dialect {{
    /// The dialects in this build.
    pub const ALL: &'static [Self] = &[
{all}    ];
}}

/// In the order of the variants.
pub(crate) static BUILT_IN: &[Entry] = &[
{entries}{hidden_entries}];

pub(crate) const LOADABLE: &[Dialect] = {listed};
"
    )
}
