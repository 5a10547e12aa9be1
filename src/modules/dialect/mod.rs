//! Puts a dialect together: the base, what the modules add, and then the profile's rules.

mod loaded;
mod rules;

use std::collections::HashMap;

use super::asn1::model::Model;
use super::asn1::{Outcome, Site};
use super::form::Form;
use super::store::Store;
use crate::inap::data::{NO_TABLES, OperationTable, Origins, Schema, Signature, Tables};
use crate::inap::{Dialect, Type};
use loaded::Loaded;

/// A dialect that is not registered yet, and then each of its phases.
pub(super) struct Draft {
    parts: Vec<Parts>,
    store: Store,
}

/// The tables of one dialect, while they can still be changed.
struct Parts {
    base: &'static Tables,
    types: Vec<&'static Schema>,
    /// The general table, and then those of the contexts.
    tables: Vec<Table>,
}

struct Table {
    base: OperationTable,
    operations: Vec<Signature>,
    errors: Vec<Signature>,
    offered: Option<Vec<i64>>,
}

impl Draft {
    pub(super) fn new(model: &mut Model, form: &Form, has_modules: bool) -> Outcome<Option<Self>> {
        let base = form.dialect.as_ref().and_then(|name| Dialect::from_name(&name.text));
        if base.is_none() && !has_modules {
            let names = form.dialect.iter().chain(form.contexts.iter().map(|(_, name)| name));
            return match (names.into_iter().find(|name| name.text == "custom"), form.first_rule()) {
                (Some(custom), _) => Err(custom.site.says("the dialect custom needs modules")),
                (_, Some(rule)) => Err(rule.site.says("this needs a `dialect` or `modules` to apply to")),
                _ => Ok(None),
            };
        }
        let (loaded, mut store) = Loaded::new(model, base)?;
        let own = base.map_or(&NO_TABLES, Dialect::tables);
        let all = [own].into_iter().chain(own.phases.iter().map(|phase| phase.tables()));
        let mut parts: Vec<_> = all.map(|tables| Parts::new(tables, &loaded)).collect();
        let aliases: HashMap<_, _> =
            own.origins.aliases.iter().copied().chain(loaded::aliases(model)).collect();
        rules::apply(form, &mut parts, &aliases, &model.bound_names, &mut store)?;
        Ok(Some(Self { parts, store }))
    }

    pub(super) fn types(&self) -> Vec<Type> {
        self.parts.first().into_iter().flat_map(|parts| &parts.types).map(|&schema| Type(schema)).collect()
    }

    pub(super) fn register(mut self) -> Outcome<Dialect> {
        let mut all = self.parts.into_iter();
        let (own, store) = (all.next(), &mut self.store);
        let phases = all.map(|phase| phase.register(&[], store)).collect::<Outcome<_>>()?;
        let phases = store.keep_all(phases)?;
        own.ok_or_else(|| Site::NOWHERE.says("there is no dialect"))?.register(phases, store)
    }
}

impl Parts {
    /// What is loaded takes the place of a type with its name, and of an operation with its name or code.
    fn new(base: &'static Tables, loaded: &Loaded) -> Self {
        let mut types: Vec<_> = loaded.types.iter().chain(base.types).copied().collect();
        types.sort_by_cached_key(|schema| (schema.name.to_lowercase(), schema.name));
        types.dedup_by_key(|schema| schema.name);
        let merged = |table: &OperationTable, old: &[Signature], new: &[Signature]| {
            // Between SCFs and SDFs the codes mean other things, so there only a name can be loaded anew.
            let is_apart = table.operations.last().is_some_and(|last| last.is_foreign)
                && table.operations.iter().all(|one| one.is_foreign || one.name == "activityTest");
            let new: Vec<_> = new.iter().filter(|new| !is_apart || old.contains(new)).copied().collect();
            let is_kept =
                |old: &&Signature| new.iter().all(|new| new.code != old.code && new.name != old.name);
            let mut all: Vec<_> = new.iter().chain(old.iter().filter(is_kept)).copied().collect();
            all.sort_by_key(|signature| signature.code);
            all
        };
        let table = |&base: &OperationTable| Table {
            base,
            operations: merged(&base, base.operations, &loaded.operations),
            errors: merged(&base, base.errors, &loaded.errors),
            offered: base
                .offered
                .map(|old| old.iter().copied().chain(loaded.operations.iter().map(|new| new.code)).collect()),
        };
        Self { base, types, tables: [&base.general].into_iter().chain(base.by_context).map(table).collect() }
    }

    /// Exchanges each type that is listed or carried.
    fn exchange(
        &mut self,
        mut exchange: impl FnMut(&'static Schema) -> Outcome<&'static Schema>,
    ) -> Outcome<()> {
        let signatures =
            self.tables.iter_mut().flat_map(|table| table.operations.iter_mut().chain(&mut table.errors));
        let carried =
            signatures.flat_map(|signature| signature.argument.iter_mut().chain(&mut signature.result));
        self.types.iter_mut().chain(carried).try_for_each(|schema| exchange(schema).map(|new| *schema = new))
    }

    fn register(self, phases: &'static [Dialect], store: &mut Store) -> Outcome<Dialect> {
        let tables = self.tables.into_iter().map(|table| {
            let (operations, errors) = (store.keep_all(table.operations)?, store.keep_all(table.errors)?);
            let offered = table.offered.map(|offered| store.keep_all(offered)).transpose()?;
            Ok(OperationTable { operations, errors, offered, ..table.base })
        });
        let tables = tables.collect::<Outcome<_>>()?;
        let (&general, by_context) =
            store.keep_all(tables)?.split_first().unwrap_or((&NO_TABLES.general, &[]));
        let (name, protocol) =
            if self.base.name.is_empty() { ("custom", "INAP") } else { (self.base.name, self.base.protocol) };
        let types = store.keep_all(self.types)?;
        let tables = store.keep(Tables {
            name,
            protocol,
            phases,
            types,
            general,
            by_context,
            origins: &Origins::NONE,
            ..*self.base
        })?;
        Dialect::register(tables)
            .ok_or_else(|| Site::NOWHERE.says("this process has loaded as many dialects as it may"))
    }
}
