//! Which operations and errors carry each type.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use crate::model::family::Family;
use crate::model::{Definition, Form, Type};

/// The fields of the runtime's `Codes`.
const ARGUMENT: &str = "argument";
const RESULT: &str = "result";
const PARAMETER: &str = "parameter";

/// Local codes, by what a value is to their operation or error.
type Codes = BTreeMap<&'static str, BTreeSet<i64>>;

#[derive(Default)]
pub(super) struct Payloads {
    /// By a type's name: what takes its octets, in any dialect.
    accepting: BTreeMap<String, Codes>,
    /// By a folder and a type's name: what is defined to carry the type.
    naming: BTreeMap<String, BTreeMap<String, Codes>>,
    defined: Codes,
}

/// What carries one Rust type.
pub(super) struct Carriers {
    /// The last arguments of its `view!` or `enumeration!`.
    pub codes: String,
    /// The traits that tell its one operation, each with the code.
    pub traits: Vec<(&'static str, i64)>,
}

impl Payloads {
    pub(super) fn of(families: &[Family]) -> Self {
        let mut payloads = Self::default();
        for family in families {
            let mut lists = vec![(&family.modules.operations, &family.modules.errors)];
            for dialect in &family.dialects {
                lists.push((&dialect.operations, &dialect.errors));
                lists.extend(dialect.tables.iter().map(|table| (&table.operations, &table.errors)));
            }
            let folder = &family.modules.name;
            for (operations, errors) in lists {
                // Nothing is known of what a foreign operation without an argument carries.
                for operation in operations.iter().filter(|one| !one.is_foreign || one.argument.is_some()) {
                    payloads.add(folder, ARGUMENT, operation.code, &operation.argument);
                    payloads.add(folder, RESULT, operation.code, &operation.result);
                }
                errors.iter().for_each(|error| payloads.add(folder, PARAMETER, error.code, &error.argument));
            }
        }
        payloads
    }

    fn add(&mut self, folder: &str, role: &'static str, code: i64, payload: &Option<Rc<Definition>>) {
        let note = |codes: &mut Codes| codes.entry(role).or_default().extend([code]);
        if payload.as_ref().is_none_or(|payload| *payload.ty.underlying() != Type::Open) {
            note(&mut self.defined);
        }
        let Some(payload) = payload else { return };
        let reference = Type::Reference(Rc::clone(payload));
        for name in names_of_same_octets(&reference) {
            note(self.accepting.entry(name.into()).or_default());
        }
        // Another name for a type with members or named numbers is the same Rust type.
        let is_synonym = matches!(reference.underlying(), Type::Structure { .. } | Type::Enumerated { .. });
        let named = reference.origin().filter(|_| is_synonym).unwrap_or(payload);
        note(self.naming.entry(folder.into()).or_default().entry(named.name.clone()).or_default());
    }

    /// What carries `definition`, which these folders share.
    pub(super) fn carriers(&self, definition: &Definition, folders: &[&str]) -> Carriers {
        let codes = find(&self.accepting, definition).into_iter().flatten();
        let codes = codes.map(|(role, codes)| format!(", {role}: {:?}", Vec::from_iter(codes))).collect();
        let only_code = |role| {
            let naming = folders.iter().filter_map(|folder| find(self.naming.get(*folder)?, definition));
            let codes: BTreeSet<_> = naming.filter_map(|codes| codes.get(role)).flatten().collect();
            codes.first().filter(|_| codes.len() == 1).map(|code| **code)
        };
        let traits = [("AsArgument", ARGUMENT), ("AsResult", RESULT)].into_iter();
        Carriers { codes, traits: traits.filter_map(|(name, role)| Some((name, only_code(role)?))).collect() }
    }

    /// The constant that lists every code whose payload is known.
    pub(super) fn defined_codes(&self) -> String {
        let mut out =
            String::from("pub(super) static DEFINED_CODES: crate::encode::Codes = crate::encode::Codes {\n");
        for (role, codes) in &self.defined {
            let codes: Vec<_> = codes.iter().map(i64::to_string).collect();
            let rows: Vec<_> = codes.chunks(20).map(|row| row.join(", ")).collect();
            line!(out, "    {role}: &[{}],", rows.join(",\n        "));
        }
        out + "};\n"
    }
}

/// The entry for `definition`; or if it has none, for the type that it replaces, whose name lacks its suffix.
fn find<'c>(by_name: &'c BTreeMap<String, Codes>, definition: &Definition) -> Option<&'c Codes> {
    let replaced = || by_name.get(definition.name.rsplit_once('-')?.0).filter(|_| definition.is_assigned());
    by_name.get(&definition.name).or_else(replaced)
}

/// The types whose values are also values of `ty`: those it is defined as, and its untagged alternatives.
fn names_of_same_octets(ty: &Type) -> Vec<&str> {
    match ty {
        Type::Reference(definition) => {
            [vec![definition.name.as_str()], names_of_same_octets(&definition.ty)].concat()
        }
        Type::Holding(string, _) | Type::Sized(string, _) => names_of_same_octets(string),
        Type::Structure { form: Form::Choice, members, .. } => {
            let untagged = members.iter().filter(|member| member.tag.is_none());
            untagged.flat_map(|member| names_of_same_octets(&member.ty)).collect()
        }
        _ => Vec::new(),
    }
}
