//! The types of one dialect, where they are not those of its modules, as in a phase of CAMEL.

use std::collections::HashMap;
use std::rc::Rc;

use super::{Aside, Caveat, Definition, Layout, Member, Type};

/// How a dialect departs from its modules, by the names of types.
#[derive(Default)]
pub(super) struct Changes {
    pub replacements: HashMap<String, Rc<Definition>>,
    /// The members that are added to a type, or changed in it.
    pub amendments: HashMap<String, Rc<Definition>>,
    pub extensible: Vec<String>,
    caveats: HashMap<String, Caveat>,
}

impl Changes {
    pub(super) fn add_caveat(&mut self, owner: &str, caveat: &Caveat) {
        let empty = || Caveat { names: Default::default(), ..caveat.clone() };
        self.caveats.entry(owner.into()).or_insert_with(empty).names.extend(caveat.names.iter().cloned());
    }

    /// A member of an amendment takes the place of one with its tag, or else follows the last with a lower tag.
    fn amended(&self, definition: &Definition) -> Type {
        fn tag(member: &Member) -> Option<u32> {
            match member.ty.underlying() {
                Type::Structure { members, .. } if member.tag.is_none() => tag(members.first()?),
                _ => member.tag,
            }
        }
        let mut ty = definition.ty.clone();
        let Type::Structure { members, extensible, .. } = &mut ty else { return ty };
        *extensible |= self.extensible.contains(&definition.name);
        let amendment = self.amendments.get(&definition.name).map(|amendment| &amendment.ty);
        let Some(Type::Structure { members: changed, .. }) = amendment else { return ty };
        for new in changed {
            let after = members.iter().rposition(|old| tag(old) < tag(new)).map_or(0, |place| place + 1);
            match members.iter_mut().find(|old| tag(old) == tag(new)) {
                Some(old) => *old = new.clone(),
                None => members.insert(after, new.clone()),
            }
        }
        ty
    }

    /// Adds `others`. A type that is replaced already stays so.
    pub(super) fn extend(&mut self, others: &Self) {
        for (name, other) in &others.replacements {
            self.replacements.entry(name.clone()).or_insert_with(|| Rc::clone(other));
        }
        others.caveats.iter().for_each(|(owner, caveat)| self.add_caveat(owner, caveat));
    }
}

/// The definitions that changes have made. One that several dialects need is here once.
#[derive(Default)]
pub(crate) struct Variants {
    /// Those whose octets differ, so that they need a view and a builder.
    pub views: Vec<Rc<Definition>>,
    /// Those that need only a schema.
    pub schemas: Vec<Rc<Definition>>,
}

impl Variants {
    pub(super) fn add_views(&mut self, definitions: &[Rc<Definition>], changes: &Changes, suffix: &str) {
        definitions.iter().for_each(|definition| drop(self.view(definition, changes, suffix)));
    }

    fn view(&mut self, definition: &Rc<Definition>, changes: &Changes, suffix: &str) -> Rc<Definition> {
        if let Some(other) = changes.replacements.get(&definition.name) {
            return Rc::clone(other);
        }
        let ty = definition.ty.mapped(&mut |inner| self.view(inner, changes, suffix));
        if ty == definition.ty {
            return Rc::clone(definition);
        }
        let doc = Aside(vec![format!("`{}`, with the `{suffix}` types inside.", definition.name)]);
        let variant = Definition { ty, doc, ..variant_of(definition, suffix) };
        intern(&mut self.views, variant)
    }

    /// `definition` as the dialect called `dialect` has it.
    pub(super) fn schema(
        &mut self,
        definition: &Rc<Definition>,
        changes: &Changes,
        dialect: &str,
    ) -> Rc<Definition> {
        let source = changes.replacements.get(&definition.name).unwrap_or(definition);
        let mut ty = changes.amended(source).mapped(&mut |inner| self.schema(inner, changes, dialect));
        let caveat = changes.caveats.get(&source.name).cloned();
        if ty == source.ty {
            if caveat.is_none() && Rc::ptr_eq(source, definition) {
                return Rc::clone(definition);
            }
            ty = Type::Reference(Rc::clone(source));
        }
        intern(&mut self.schemas, Definition { ty, caveat, ..variant_of(definition, dialect) })
    }

    /// Has each amendment in `types` stand for the whole type that it amends.
    pub(super) fn complete(&mut self, types: &mut [Rc<Definition>], changes: &Changes, suffix: &str) {
        let originals = types.to_vec();
        for original in &originals {
            let Some(amendment) = changes.amendments.get(&original.name) else { continue };
            let ty = Type::Reference(self.schema(original, changes, suffix));
            let whole = intern(&mut self.schemas, Definition { ty, ..variant_of(amendment, suffix) });
            types.iter_mut().filter(|one| one.name == whole.name).for_each(|one| *one = Rc::clone(&whole));
        }
    }
}

fn variant_of(definition: &Definition, suffix: &str) -> Definition {
    Definition { id: Aside(format!("{}-{suffix}", definition.name)), ..definition.clone() }
}

fn intern(pool: &mut Vec<Rc<Definition>>, variant: Definition) -> Rc<Definition> {
    pool.iter().find(|known| ***known == variant).cloned().unwrap_or_else(|| {
        pool.push(Rc::new(variant));
        Rc::clone(&pool[pool.len() - 1])
    })
}

impl Type {
    /// The type with each definition that it names exchanged for what `map` gives.
    fn mapped(&self, map: &mut dyn FnMut(&Rc<Definition>) -> Rc<Definition>) -> Self {
        let mut ty = self.clone();
        match &mut ty {
            Self::Reference(definition) => *definition = map(definition),
            Self::Holding(string, layout) => {
                **string = string.mapped(map);
                if let Layout::Contains(inner) | Layout::AlwaysContains(inner) = layout {
                    *inner = map(inner);
                }
            }
            Self::Sized(inner, _) | Self::List { item: inner, .. } => **inner = inner.mapped(map),
            Self::Structure { members, .. } => {
                members.iter_mut().for_each(|Member { ty, .. }| *ty = ty.mapped(map));
            }
            _ => {}
        }
        ty
    }

    /// The names of the type's own members, alternatives or enumerated values.
    pub(crate) fn part_names(&self) -> Vec<&str> {
        match self {
            Self::Structure { members, .. } => members.iter().map(|member| member.name.as_str()).collect(),
            Self::Enumerated { names, .. } => names.iter().map(|(name, _)| name.as_str()).collect(),
            _ => Vec::new(),
        }
    }
}
