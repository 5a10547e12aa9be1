//! From the modules as written to the [`Model`].
//!
//! Every type, operation and error is resolved. Values, objects and classes are read only when one
//! of those needs them, so a fault in a contract or a package stops nothing.

mod constraints;
mod names;
mod objects;
mod operations;
mod types;
mod values;

use std::collections::HashMap;
use std::rc::Rc;

use super::model::{Assigned, MOST_INDIRECTIONS, Model};
use super::syntax::{Assignment, Body, Kind, Module, Tokens};
use super::{Outcome, Settings, Site};
use names::{Names, Scope};
pub(crate) use values::oid_content;

/// How deep types and values may refer to those that have not been resolved yet.
const MOST_DEPTH: usize = 160;
/// Parameters can multiply a module's size, so the work is counted.
const MOST_STEPS: usize = 2_000_000;

/// A place and a scope, which tell one use of some text from all others.
type Identity = (Site, usize);

/// Some tokens, and the scope that gives their names a meaning.
#[derive(Clone, Copy)]
struct Written<'s> {
    tokens: Tokens<'s>,
    scope: usize,
}

impl Written<'_> {
    fn site(self) -> Site {
        self.tokens.first().map(|first| first.site).unwrap_or_default()
    }

    fn identity(self) -> Identity {
        (self.site(), self.scope)
    }
}

struct Resolver<'s> {
    modules: &'s [Module<'s>],
    settings: &'s Settings,
    names: Names<'s>,
    /// First that of each module, then one for each use of an assignment with other arguments.
    scopes: Vec<Scope<'s>>,
    instances: HashMap<(Site, Vec<Option<Identity>>), usize>,
    /// The definition that a type's name has in a scope.
    defined: HashMap<Identity, usize>,
    /// The definitions being resolved.
    open: Vec<usize>,
    objects: HashMap<Identity, Rc<objects::Fields<'s>>>,
    depth: usize,
    steps: usize,
    model: Model,
}

pub(super) fn resolve<'s>(modules: &'s [Module<'s>], settings: &'s Settings) -> Outcome<Model> {
    let mut model = Model::default();
    let names = Names::new(modules, &mut model)?;
    let scopes = (0..modules.len()).map(Scope::of_module).collect();
    let (instances, defined, open, objects) = Default::default();
    let mut resolver = Resolver {
        modules,
        settings,
        names,
        scopes,
        instances,
        defined,
        open,
        objects,
        depth: 0,
        steps: 0,
        model,
    };
    for (place, module) in modules.iter().enumerate().rev().skip(1).rev() {
        for assignment in &module.assignments {
            let assigned = resolver.assignment(place, assignment)?;
            resolver.model.assigned.extend(assigned);
        }
    }
    let model = resolver.model;
    match model.definitions.iter().find(|one| model.layers(&one.ty).count() > MOST_INDIRECTIONS) {
        Some(endless) => Err(endless.site.says(format!(
            "{} is defined by itself, or through more than {MOST_INDIRECTIONS} references, tags and constraints",
            endless.name
        ))),
        None => Ok(model),
    }
}

impl<'s> Resolver<'s> {
    fn assignment(&mut self, module: usize, assignment: &'s Assignment<'s>) -> Outcome<Option<Assigned>> {
        match &assignment.body {
            Body::Type(ty) if !matches!(ty.kind, Kind::Remote(_)) && !self.is_class(ty, module)? => {
                let Some(scope) = self.usual_instance(module, assignment)? else { return Ok(None) };
                Ok(Some(Assigned::Type(self.definition(assignment.name, ty, scope)?)))
            }
            Body::Value { governor, value } => match governor.kind {
                Kind::Simple(..) => {
                    Ok(self.identifier(assignment, governor, Written { tokens: value, scope: module }))
                }
                _ => self.operation(module, assignment, governor, value),
            },
            _ => Ok(None),
        }
    }

    fn spend(&mut self, steps: usize, site: Site) -> Outcome<()> {
        self.steps += steps;
        if self.steps > MOST_STEPS {
            return Err(site.says(format!("the modules take more than {MOST_STEPS} steps to expand")));
        }
        Ok(())
    }

    /// Runs `work` one level further in.
    fn deeper<T>(&mut self, site: Site, work: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        self.spend(1, site)?;
        if self.depth == MOST_DEPTH {
            return Err(
                site.says(format!("this is defined by itself, or more than {MOST_DEPTH} levels deep"))
            );
        }
        self.depth += 1;
        let outcome = work(self);
        self.depth -= 1;
        outcome
    }

    /// A mistake that costs only one type or value. Among modules that are partial anyway it stops
    /// nothing, as some that are published have such slips.
    fn fault(&mut self, site: Site, text: String) -> Outcome<()> {
        if !self.model.is_partial {
            return Err(site.says(text));
        }
        self.remark(site, text + "; the rest is loaded");
        Ok(())
    }

    fn remark(&mut self, site: Site, text: String) {
        self.model.remarks.insert(site.says(text));
    }
}
