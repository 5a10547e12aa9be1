//! The dialects that one folder's modules make, as its `.txt` files describe them.
//!
//! | Line | Says |
//! |---|---|
//! | `about TEXT` | what the folder or the dialect is, for its documentation |
//! | `protocol NAME` | what a person calls the folder's dialects |
//! | `uses FOLDER` | that the modules of that folder count as this one's too |
//! | `no-views FILE...` | that the types in these files get only a schema |
//! | `user-information OID TYPE` | what a dialogue's user information holds under this identifier |
//! | `role KIND DIRECTIONS [opens] OPERATION...` | see `common/roles.txt` |
//! | `dialect NAME` | that the lines up to the next such are about this dialect |
//! | `contexts OID...`, `subsystems NUMBER...` | how its contexts start, and where it is assumed without one |
//! | `phases DIALECT...` | that it stands for whichever of these a message fits best |
//! | `before DIALECT` | that it also lacks and replaces what that one does |
//! | `replaces TYPE OTHER` | that `OTHER` stands wherever the modules have `TYPE` |
//! | `views SUFFIX` | that the types which hold a replaced one get views, named with this suffix |
//! | `lacks TYPE NAME...`, `lacks-operations OPERATION...` | what is read, with a warning |
//! | `ambiguous TYPE NAME TEXT` | that the member is read with a warning that it may be `TEXT` |
//! | `omits NAME...` | operations and errors that only the tables of certain contexts have |
//! | `table CONTEXT...` | a table of operations for these contexts, by name or as an identifier's start |
//! | `offers OPERATION...` | that the dialect's other operations get a warning in this table |
//! | `holds NAME...` | that the table has these operations and errors alone, so codes may mean others |
//! | `adds NAME...` | that the table has these too, which the dialect omits |
//! | `allows ERROR OPERATION...` | that in this table they may also fail so, or with `result` succeed |
//! | `amends SUFFIX TYPE...` | that in this table each also has the members of the type named with the suffix |
//! | `extensible TYPE...` | that in this table they are |
//!
//! After a `table` line, `replaces` holds in that table alone.

use std::collections::HashMap;
use std::rc::Rc;

use super::directives::{self, Directive};
use super::variants::{Changes, Variants};
use super::{Caveat, Definition, Modules, Operation};
use crate::source::{Error, Source};

const KINDS: &str = "trigger trigger-or-event event report request routing resumption release \
    resource-connect resource-disconnect srf srf-report cancel leg management neutral";
const ENTITIES: [&str; 3] = ["ssf", "scf", "srf"];

/// A folder: its modules, and the dialects that they make.
pub(crate) struct Family {
    pub modules: Modules,
    pub about: String,
    pub protocol: String,
    /// The content of an identifier, and the type that it announces.
    pub user_information: Vec<(Vec<u8>, Rc<Definition>)>,
    pub roles: HashMap<String, Role>,
    pub dialects: Vec<Dialect>,
    pub variants: Variants,
    files_without_views: Vec<String>,
}

#[derive(Clone)]
pub(crate) struct Role {
    pub kind: String,
    pub directions: Vec<(String, String)>,
    pub opens: bool,
}

#[derive(Default)]
pub(crate) struct Dialect {
    pub name: String,
    pub about: String,
    /// The content with which each identifier starts.
    pub contexts: Vec<Vec<u8>>,
    pub subsystems: Vec<u8>,
    pub phases: Vec<String>,
    pub lacking: Vec<String>,
    omitted: Vec<String>,
    pub tables: Vec<Table>,
    /// The types, operations and errors of the modules, as this dialect has them.
    pub types: Vec<Rc<Definition>>,
    pub operations: Vec<Operation>,
    pub errors: Vec<Operation>,
    later: Option<String>,
    view_suffix: Option<String>,
    changes: Changes,
}

/// The operations of some application contexts.
#[derive(Default)]
pub(crate) struct Table {
    pub name: String,
    pub contexts: Vec<Vec<u8>>,
    pub offered: Option<Vec<String>>,
    pub operations: Vec<Operation>,
    pub errors: Vec<Operation>,
    held: Option<Vec<String>>,
    added: Vec<String>,
    /// Operations, each with an error or `result`.
    allowed: Vec<(String, String)>,
    changes: Changes,
}

impl Dialect {
    /// What holds where no context says otherwise.
    pub(crate) fn general_table(&self) -> Table {
        let (operations, errors) = (self.operations.clone(), self.errors.clone());
        Table { contexts: self.contexts.clone(), operations, errors, ..Table::default() }
    }
}

impl Table {
    /// Those of a dialect's operations or errors that the table has, as it has them.
    fn select(
        &self,
        all: &[Operation],
        omitted: &[String],
        variants: &mut Variants,
        suffix: &str,
    ) -> Vec<Operation> {
        let is_held = |Operation { name, .. }: &&Operation| match &self.held {
            Some(held) => held.contains(name),
            None => !omitted.contains(name) || self.added.contains(name),
        };
        let varied = |original: &Operation| {
            let mut operation = original.varied(&mut |ty| variants.schema(ty, &self.changes, suffix));
            // An error that has a view, but another parameter here, is as good as one that has none.
            operation.is_foreign |= self.held.is_some() && operation.argument != original.argument;
            for (_, answer) in self.allowed.iter().filter(|(name, _)| *name == original.name) {
                match answer.as_str() {
                    "result" => operation.returns_result = true,
                    error => operation.errors.push(error.into()),
                }
            }
            operation
        };
        all.iter().filter(is_held).map(varied).collect()
    }
}

impl Operation {
    fn varied(&self, vary: &mut dyn FnMut(&Rc<Definition>) -> Rc<Definition>) -> Self {
        let (argument, result) = (self.argument.as_ref().map(&mut *vary), self.result.as_ref().map(vary));
        Self { argument, result, ..self.clone() }
    }
}

impl Family {
    pub(crate) fn describe(mut modules: Modules, files: &[Source]) -> Result<Self, Error> {
        // Of two errors with one code, the one that an SSF's operations list comes first, and is the one found.
        let listed = modules.operations.iter().filter(|one| !one.is_foreign).flat_map(|one| &one.errors);
        modules.errors.sort_by_key(|error| (error.code, !listed.clone().any(|name| *name == error.name)));
        let (about, protocol, user_information, roles, dialects, variants) = Default::default();
        let files_without_views = Vec::new();
        let mut family = Self {
            modules,
            about,
            protocol,
            user_information,
            roles,
            dialects,
            variants,
            files_without_views,
        };
        for file in files {
            let mut current = None;
            for directive in directives::parse(file) {
                match (&directive.words[..], current) {
                    (["dialect", name], _) => current = Some(family.open(name)),
                    (_, None) => family.of_folder(&directive)?,
                    (_, Some(index)) => of_dialect(&mut family.dialects[index], &family.modules, &directive)?,
                }
            }
        }
        for file in files {
            directives::parse(file).iter().try_for_each(|directive| family.check_dialects(directive))?;
        }
        family.derive();
        Ok(family)
    }

    /// Whether the type gets a view and a builder, and not only a schema.
    pub(crate) fn has_view(&self, definition: &Definition) -> bool {
        !self.files_without_views.contains(&definition.file)
    }

    fn open(&mut self, name: &str) -> usize {
        self.dialects.iter().position(|dialect| dialect.name == name).unwrap_or_else(|| {
            self.dialects.push(Dialect { name: name.into(), ..Dialect::default() });
            self.dialects.len() - 1
        })
    }

    fn find(&self, name: &str) -> Option<&Dialect> {
        self.dialects.iter().find(|dialect| dialect.name == name)
    }

    /// Refuses the name of a dialect that is never described, which is most likely misspelt.
    fn check_dialects(&self, directive: &Directive<'_>) -> Result<(), Error> {
        let ["dialect" | "phases" | "before", names @ ..] = &directive.words[..] else { return Ok(()) };
        match names.iter().find(|name| self.find(name).is_none_or(|dialect| dialect.about.is_empty())) {
            Some(name) => Err(directive.error(format!("no `about` line describes the dialect {name}"))),
            None => Ok(()),
        }
    }

    fn of_folder(&mut self, directive: &Directive<'_>) -> Result<(), Error> {
        match &directive.words[..] {
            ["about", text @ ..] => self.about = text.join(" "),
            ["uses", _] => {}
            ["no-views", files @ ..] => {
                self.files_without_views.extend(files.iter().map(|file| file.replace('-', "_")));
            }
            ["protocol", name] => self.protocol = (*name).into(),
            ["user-information", syntax, name] => self.user_information.push((
                identifier(&self.modules, syntax, directive)?,
                definition(&self.modules, name, directive)?,
            )),
            ["role", kind, directions, rest @ ..] if KINDS.split(' ').any(|known| known == *kind) => {
                let direction = |text: &str| {
                    let (from, to) = text.split_once('>')?;
                    (ENTITIES.contains(&from) && ENTITIES.contains(&to)).then(|| (from.into(), to.into()))
                };
                let directions = directions.split(',').map(direction).collect::<Option<_>>();
                let directions = directions.ok_or_else(|| directive.not_understood())?;
                let names = rest.strip_prefix(&["opens"]).unwrap_or(rest);
                let role = Role { kind: (*kind).into(), directions, opens: names.len() < rest.len() };
                self.roles.extend(names.iter().map(|&name| (name.into(), role.clone())));
            }
            _ => return Err(directive.not_understood()),
        }
        Ok(())
    }

    /// Gives each dialect what it takes from later ones, and then its types and operations.
    fn derive(&mut self) {
        let inherited = |dialect: &Dialect| {
            let line = std::iter::successors(Some(dialect), |one| self.find(one.later.as_ref()?));
            let (mut changes, mut lacking) = (Changes::default(), Vec::new());
            for one in line.take(self.dialects.len()) {
                changes.extend(&one.changes);
                lacking.extend_from_slice(&one.lacking);
            }
            (changes, lacking)
        };
        let inherited: Vec<_> = self.dialects.iter().map(inherited).collect();
        for (dialect, (changes, _)) in self.dialects.iter().zip(&inherited) {
            if let Some(suffix) = &dialect.view_suffix {
                self.variants.add_views(&self.modules.definitions, changes, suffix);
            }
        }
        for (dialect, (changes, lacking)) in self.dialects.iter_mut().zip(inherited) {
            let mut vary = |definition: &Rc<_>| self.variants.schema(definition, &changes, &dialect.name);
            let assigned = self.modules.definitions.iter().filter(|definition| definition.is_assigned());
            dialect.types = assigned.map(&mut vary).collect();
            let mut varied = |operation: &Operation| operation.varied(&mut vary);
            dialect.operations = self.modules.operations.iter().map(&mut varied).collect();
            dialect.errors = self.modules.errors.iter().map(&mut varied).collect();
            dialect.lacking = lacking;
            for (table, number) in dialect.tables.iter_mut().zip(1..) {
                let (variants, suffix) = (&mut self.variants, format!("table{number}"));
                table.operations = table.select(&dialect.operations, &dialect.omitted, variants, &suffix);
                table.errors = table.select(&dialect.errors, &dialect.omitted, variants, &suffix);
                variants.complete(&mut dialect.types, &table.changes, &suffix);
            }
            dialect.operations.retain(|operation| !dialect.omitted.contains(&operation.name));
            dialect.errors.retain(|error| !dialect.omitted.contains(&error.name));
        }
    }
}

fn of_dialect(dialect: &mut Dialect, modules: &Modules, directive: &Directive<'_>) -> Result<(), Error> {
    let identifiers = |words: &[&str]| {
        words.iter().map(|word| identifier(modules, word, directive)).collect::<Result<Vec<_>, _>>()
    };
    let operations = |names: &[&str]| {
        let known = |name: &&str| {
            let found = modules.operations.iter().chain(&modules.errors).find(|one| one.name == *name);
            found.map(|one| one.name.clone()).ok_or_else(|| directive.error(format!("{name} is not defined")))
        };
        names.iter().map(known).collect::<Result<Vec<_>, _>>()
    };
    let mut caveat = |owner: &str, names: &[&str], readings: Option<String>| {
        let parts = definition(modules, owner, directive)?;
        if let Some(name) = names.iter().find(|name| !parts.ty.part_names().contains(name)) {
            return Err(directive.error(format!("{owner} itself has no {name}")));
        }
        let names = names.iter().map(|&name| name.into()).collect();
        dialect.changes.add_caveat(owner, &Caveat { names, readings });
        Ok(())
    };
    match (&directive.words[..], dialect.tables.last_mut()) {
        (["lacks", owner, names @ ..], _) => caveat(owner, names, None)?,
        (["ambiguous", owner, name, text @ ..], _) => caveat(owner, &[name], Some(text.join(" ")))?,
        (["about", text @ ..], _) => dialect.about = text.join(" "),
        (["contexts", starts @ ..], _) => dialect.contexts.extend(identifiers(starts)?),
        (["subsystems", numbers @ ..], _) => {
            let numbers = numbers.iter().map(|number| number.parse()).collect::<Result<_, _>>();
            dialect.subsystems = numbers.map_err(|_| directive.not_understood())?;
        }
        (["phases", names @ ..], _) => dialect.phases = names.iter().map(|&name| name.into()).collect(),
        (["before", name], _) => dialect.later = Some((*name).into()),
        (["views", suffix], _) => dialect.view_suffix = Some((*suffix).into()),
        (["replaces", name, other], table) => {
            let name = definition(modules, name, directive)?.name.clone();
            let changes = table.map_or(&mut dialect.changes, |table| &mut table.changes);
            changes.replacements.insert(name, definition(modules, other, directive)?);
        }
        (["amends", suffix, names @ ..], Some(table)) => {
            for name in names {
                let amendment = definition(modules, &format!("{name}{suffix}"), directive)?;
                table
                    .changes
                    .amendments
                    .insert(definition(modules, name, directive)?.name.clone(), amendment);
            }
        }
        (["extensible", names @ ..], Some(table)) => {
            for name in names {
                table.changes.extensible.push(definition(modules, name, directive)?.name.clone());
            }
        }
        (["adds", names @ ..], Some(table)) => table.added = operations(names)?,
        (["allows", answer, names @ ..], Some(table)) => {
            table.allowed.extend(operations(names)?.into_iter().map(|name| (name, (*answer).into())));
        }
        (["lacks-operations", names @ ..], _) => dialect.lacking.extend(operations(names)?),
        (["omits", names @ ..], _) => dialect.omitted.extend(operations(names)?),
        (["table", contexts @ ..], _) if !contexts.is_empty() => dialect.tables.push(Table {
            name: contexts[0].into(),
            contexts: identifiers(contexts)?,
            ..Table::default()
        }),
        (["offers", names @ ..], Some(table)) => table.offered = Some(operations(names)?),
        (["holds", names @ ..], Some(table)) => table.held = Some(operations(names)?),
        _ => return Err(directive.not_understood()),
    }
    Ok(())
}

fn definition(modules: &Modules, name: &str, directive: &Directive<'_>) -> Result<Rc<Definition>, Error> {
    let found = modules.definitions.iter().find(|definition| definition.name == name);
    found.cloned().ok_or_else(|| directive.error(format!("the type {name} is not defined")))
}

/// The content of an identifier that is named in the modules, or written with dots.
fn identifier(modules: &Modules, word: &str, directive: &Directive<'_>) -> Result<Vec<u8>, Error> {
    let named = modules.contexts.iter().find(|context| context.name == word);
    let dotted = || {
        crate::asn1::oid_content(&word.split('.').map(|arc| arc.parse().ok()).collect::<Option<Vec<_>>>()?)
    };
    let content = named.map(|context| context.content.clone()).or_else(dotted);
    content.ok_or_else(|| directive.error(format!("{word} is neither a context nor an identifier")))
}
