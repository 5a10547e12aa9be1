//! What a name stands for: a parameter, an assignment, or an import that is missing.

use std::collections::{BTreeSet, HashMap};

use super::super::Outcome;
use super::super::model::{Missing, Model};
use super::super::syntax::{Assignment, Body, Kind, Module, Reference, Token};
use super::{Resolver, Written};

/// The most modules through which a name may be passed on.
const MOST_HOPS: usize = 16;

pub(super) struct Scope<'s> {
    module: usize,
    /// Each parameter, and its argument if it has one.
    arguments: HashMap<&'s str, Option<Written<'s>>>,
}

impl Scope<'_> {
    pub(super) fn of_module(module: usize) -> Self {
        Self { module, arguments: HashMap::new() }
    }
}

pub(super) struct Names<'s> {
    modules: HashMap<&'s str, usize>,
    assignments: HashMap<(usize, &'s str), &'s Assignment<'s>>,
    imports: HashMap<(usize, &'s str), &'s Token<'s>>,
    /// The one module that assigns a name, or `None` if several do.
    homes: HashMap<&'s str, Option<usize>>,
    /// The one object of a class, or `None` if it has several.
    instances: HashMap<&'s str, Option<(usize, &'s Assignment<'s>)>>,
    /// The place of each module in [`Model::missing`].
    missing: HashMap<&'s str, usize>,
}

#[derive(Clone, Copy)]
pub(super) enum Found<'s> {
    Argument(Option<Written<'s>>),
    Assigned(usize, &'s Assignment<'s>),
    Missing,
}

impl<'s> Names<'s> {
    pub(super) fn new(all: &'s [Module<'s>], model: &mut Model) -> Outcome<Self> {
        let (modules, assignments, imports, homes, instances, missing) = Default::default();
        let mut names = Self { modules, assignments, imports, homes, instances, missing };
        for (place, module) in all.iter().enumerate().rev().skip(1).rev() {
            if names.modules.insert(module.name.text, place).is_some() {
                return Err(module.name.site.says(format!("a second module is called {}", module.name.text)));
            }
            for assignment in &module.assignments {
                names
                    .homes
                    .entry(assignment.name.text)
                    .and_modify(|home| *home = None)
                    .or_insert(Some(place));
                if let Body::Value { governor, .. } = &assignment.body
                    && let Kind::Reference(class) = &governor.kind
                    && assignment.name.is_lower()
                {
                    let only = names.instances.entry(class.name.text).and_modify(|only| *only = None);
                    only.or_insert(Some((place, assignment)));
                }
            }
        }
        for (place, module) in all.iter().enumerate() {
            names.imports.extend(module.imports.iter().map(|&(name, from)| ((place, name), from)));
            for assignment in &module.assignments {
                let Token { text, site, .. } = assignment.name;
                if names.assignments.insert((place, text), assignment).is_some() {
                    let twice = site.says(format!("{text} is defined twice"));
                    if matches!(assignment.body, Body::Type(_)) {
                        return Err(twice);
                    }
                    model.remarks.insert(site.says(twice.1 + "; the last holds"));
                }
            }
        }
        let is_built_in = |name| names.assignments.contains_key(&(all.len() - 1, name));
        let mut imports = all.iter().flat_map(|module| &module.imports);
        model.is_partial =
            imports.any(|(name, from)| !names.modules.contains_key(from.text) && !is_built_in(*name));
        Ok(names)
    }
}

impl<'s> Resolver<'s> {
    pub(super) fn module_of(&self, scope: usize) -> usize {
        self.scopes.get(scope).map_or(0, |scope| scope.module)
    }

    pub(super) fn module_name(&self, scope: usize) -> &'s str {
        self.modules.get(self.module_of(scope)).map_or("", |module| module.name.text)
    }

    pub(super) fn argument(&self, name: &str, scope: usize) -> Option<Option<Written<'s>>> {
        self.scopes.get(scope)?.arguments.get(name).copied()
    }

    fn assigned(&self, module: usize, name: &'s str) -> Option<Found<'s>> {
        self.names.assignments.get(&(module, name)).map(|assignment| Found::Assigned(module, assignment))
    }

    pub(super) fn built_in(&self, name: &'s str) -> Option<Found<'s>> {
        self.assigned(self.modules.len() - 1, name)
    }

    /// What `name` stands for; or else the module that should have provided it, if one is named.
    pub(super) fn search(
        &self,
        reference: &Reference<'s>,
        scope: usize,
    ) -> Result<Found<'s>, Option<&'s Token<'s>>> {
        let (name, mut module, mut from) = (reference.name.text, self.module_of(scope), reference.module);
        if let (Some(argument), None) = (self.argument(name, scope), from) {
            return Ok(Found::Argument(argument));
        }
        for _ in 0..MOST_HOPS {
            if let Some(from) = from {
                let Some(&named) = self.names.modules.get(from.text) else { break };
                module = named;
            }
            if let Some(found) = self.assigned(module, name) {
                return Ok(found);
            }
            let Some(&next) = self.names.imports.get(&(module, name)) else { break };
            from = Some(next);
        }
        self.built_in(name).ok_or(from)
    }

    /// As [`search`](Self::search), but it notes a missing import, and an unknown name is a fault.
    pub(super) fn find(&mut self, reference: &Reference<'s>, scope: usize) -> Outcome<Found<'s>> {
        let Token { text: name, site, .. } = *reference.name;
        match self.search(reference, scope) {
            Ok(found) => Ok(found),
            Err(Some(from)) => {
                let missing = &mut self.model.missing;
                let place = *self.names.missing.entry(from.text).or_insert_with(|| {
                    missing.push(Missing {
                        site: from.site,
                        module: from.text.into(),
                        names: BTreeSet::new(),
                    });
                    missing.len() - 1
                });
                missing.get_mut(place).map(|missing| missing.names.insert(name.into()));
                Ok(Found::Missing)
            }
            Err(None) => {
                let home = self.names.homes.get(name).copied().flatten();
                let Some((home, found)) = home.and_then(|home| Some((home, self.assigned(home, name)?)))
                else {
                    let module = self.modules.get(self.module_of(scope)).into_iter();
                    let mut known = module.flat_map(|module| {
                        let assigned = module.assignments.iter().map(|assignment| assignment.name.text);
                        assigned.chain(module.imports.iter().map(|&(name, _)| name))
                    });
                    let known_len = known.clone().count();
                    let hint = (self.settings.hint)(name, &mut known);
                    self.spend(16 * known_len, site)?;
                    return self
                        .fault(site, format!("{name} is neither defined nor imported{hint}"))
                        .map(|()| Found::Missing);
                };
                let user = self.modules.get(self.module_of(scope)).map_or(site, |module| module.name.site);
                self.remark(
                    user,
                    format!("names of {} are used here without being imported", self.module_name(home)),
                );
                Ok(found)
            }
        }
    }

    /// The scope of an assignment's body, where `reference` uses it.
    pub(super) fn instance(
        &mut self,
        (module, assignment): (usize, &'s Assignment<'s>),
        reference: &Reference<'s>,
        scope: usize,
    ) -> Outcome<usize> {
        let (Token { text, site, .. }, wanted) = (reference.name, assignment.parameters.len());
        match reference.arguments.len() {
            0 => return Ok(self.usual_instance(module, assignment)?.unwrap_or(module)),
            given if given == wanted => self.spend(given, *site)?,
            // Published modules give a bound set to types that take none.
            _ if wanted == 0 => return Ok(module),
            given => {
                self.spend(given + wanted, *site)?;
                let place = if self.model.is_partial { assignment.name.site } else { *site };
                self.fault(place, format!("{text} is given {given} parameters, but takes {wanted}"))?;
            }
        }
        let argument =
            |place| self.plainest(Written { tokens: reference.arguments.get(place).copied()?, scope });
        let arguments = (0..wanted).map(argument).collect();
        Ok(self.scope_with(module, assignment, arguments))
    }

    /// The scope of an assignment that is used without arguments, as an operation on the wire is.
    /// A parameter takes the only object of its class. One that is a type or a set has no such default.
    pub(super) fn usual_instance(
        &mut self,
        module: usize,
        assignment: &'s Assignment<'s>,
    ) -> Outcome<Option<usize>> {
        self.spend(assignment.parameters.len(), assignment.name.site)?;
        let mut arguments = Vec::new();
        for &(governor, name) in &assignment.parameters {
            let (Some(class), true) = (governor.last(), name.starts_with(char::is_lowercase)) else {
                return Ok(None);
            };
            let only = self.names.instances.get(class.text).copied().flatten();
            let only = only.filter(|_| !class.text.contains(char::is_lowercase));
            if let Some((_, Assignment { name: object, .. })) = only {
                self.remark(
                    object.site,
                    format!("{} is taken for each parameter of the class {}", object.text, class.text),
                );
            }
            arguments.push(
                only.map(|(scope, object)| Written { tokens: std::slice::from_ref(object.name), scope }),
            );
        }
        Ok(Some(if arguments.is_empty() { module } else { self.scope_with(module, assignment, arguments) }))
    }

    /// An argument that is one name is exchanged for what it names, so that equal ones are seen to be equal.
    fn plainest(&self, argument: Written<'s>) -> Option<Written<'s>> {
        let [name] = argument.tokens else { return Some(argument) };
        let reference = Reference { module: None, name, arguments: Vec::new(), fields: Vec::new() };
        match self.search(&reference, argument.scope) {
            Ok(Found::Argument(outer)) => outer,
            Ok(Found::Assigned(scope, found)) => {
                Some(Written { tokens: std::slice::from_ref(found.name), scope })
            }
            _ => Some(Written { scope: self.module_of(argument.scope), ..argument }),
        }
    }

    fn scope_with(
        &mut self,
        module: usize,
        assignment: &'s Assignment<'s>,
        arguments: Vec<Option<Written<'s>>>,
    ) -> usize {
        let key = (assignment.name.site, arguments.iter().map(|one| one.map(Written::identity)).collect());
        *self.instances.entry(key).or_insert_with(|| {
            let names = assignment.parameters.iter().map(|&(_, name)| name);
            self.scopes.push(Scope { module, arguments: names.zip(arguments).collect() });
            self.scopes.len() - 1
        })
    }
}
