//! Copies of schemas with a profile's rules in them. What no rule touches is not copied.

use std::collections::{HashMap, HashSet};

use super::asn1::{Outcome, Site};
use super::form::Name;
use super::schemas::narrowed;
use super::store::Store;
use crate::ber::Tag;
use crate::inap::data::{Demand, Demands, Kind, Layout, Member, Schema};
use crate::tcap::Opcode;

/// A change to the type at a path, such as `CalledPartyNumber` or `BearerCapability.bearerCap`.
#[derive(Clone, Copy)]
pub(super) enum Change {
    Within(i64, i64),
    Holding(&'static Schema),
    Extensions(&'static [(Opcode<'static>, &'static Schema)]),
}

pub(super) struct Tailor<'t> {
    /// The type that each is defined as, where it is another.
    aliases: &'t HashMap<&'t str, &'t str>,
    pub changes: HashMap<String, Vec<(Change, Site)>>,
    /// The changes that have found their type.
    pub made: HashSet<Site>,
    done: HashMap<*const Schema, &'static Schema>,
}

impl<'t> Tailor<'t> {
    pub(super) fn new(aliases: &'t HashMap<&'t str, &'t str>) -> Self {
        Self { aliases, changes: HashMap::new(), made: HashSet::new(), done: HashMap::new() }
    }

    pub(super) fn add(&mut self, path: &str, change: Change, site: Site) {
        self.changes.entry(path.into()).or_default().push((change, site));
    }

    pub(super) fn fit(&mut self, schema: &'static Schema, store: &mut Store) -> Outcome<&'static Schema> {
        if self.changes.is_empty() { Ok(schema) } else { self.at(schema, &[], store) }
    }

    /// `schema` as the member or item at `paths` has it.
    fn at(
        &mut self,
        schema: &'static Schema,
        paths: &[String],
        store: &mut Store,
    ) -> Outcome<&'static Schema> {
        store.spend(paths.iter().map(String::len).sum::<usize>() / 16)?;
        let fitted = match self.done.get(&std::ptr::from_ref(schema)) {
            Some(&known) => known,
            None if schema.name.is_empty() => self.inside(schema, paths, store)?,
            None => {
                let names = std::iter::successors(Some(schema.name), |name| self.aliases.get(name).copied());
                let mut seen = HashSet::new();
                let names: Vec<_> = names.take_while(|name| seen.insert(*name)).map(String::from).collect();
                let inside = self.inside(schema, &names, store)?;
                let fitted = self.changed(inside, &names, store)?;
                self.done.insert(schema, fitted);
                fitted
            }
        };
        self.changed(fitted, paths, store)
    }

    fn inside(
        &mut self,
        schema: &'static Schema,
        paths: &[String],
        store: &mut Store,
    ) -> Outcome<&'static Schema> {
        with_parts(schema, store, &mut |part, name, store| match (name, schema.kind) {
            (Some(name), _) => {
                self.at(part, &paths.iter().map(|path| format!("{path}.{name}")).collect::<Vec<_>>(), store)
            }
            (None, Kind::Wrapped(_)) => self.at(part, paths, store),
            (None, _) => self.at(part, &[], store),
        })
    }

    fn changed(
        &mut self,
        mut schema: &'static Schema,
        paths: &[String],
        store: &mut Store,
    ) -> Outcome<&'static Schema> {
        for &(change, site) in paths.iter().filter_map(|path| self.changes.get(path)).flatten() {
            store.site = site;
            let Some(changed) = change.made(schema, site, store)? else { continue };
            self.made.insert(site);
            schema = changed;
        }
        Ok(schema)
    }
}

impl Change {
    /// The changed type, or `None` if it is not of a kind that this change is for.
    fn made(
        self,
        schema: &'static Schema,
        site: Site,
        store: &mut Store,
    ) -> Outcome<Option<&'static Schema>> {
        let demands = schema.demands.copied().unwrap_or_default();
        let changed = match (self, schema.kind) {
            (Self::Within(low, high), _) => narrowed(*schema, low, high)
                .ok_or_else(|| site.says("with this bound, some type allows no value"))?,
            (Self::Holding(inner), Kind::Octets(_)) => Schema {
                demands: Some(store.keep(demands)?),
                ..schema.holding(Layout::AlwaysContains(inner))
            },
            // Later dialects make a CHOICE of what was one string.
            (Self::Holding(_), Kind::Choice(_)) => {
                let changed = with_parts(schema, store, &mut |part, _, store| match part.kind {
                    Kind::Octets(_) => self.made(part, site, store).map(|made| made.unwrap_or(part)),
                    _ => Ok(part),
                })?;
                return Ok((!std::ptr::eq(changed, schema)).then_some(changed));
            }
            (Self::Extensions(extensions), Kind::Record(_)) => {
                Schema { demands: Some(store.keep(Demands { extensions, ..demands })?), ..*schema }
            }
            _ => return Ok(None),
        };
        store.keep(changed).map(Some)
    }
}

/// A type that a profile puts inside a string or an extension.
pub(super) fn binding(schema: &Schema, store: &mut Store) -> Outcome<&'static Schema> {
    let demands = store.keep(Demands { is_binding: true, ..schema.demands.copied().unwrap_or_default() })?;
    store.keep(Schema { demands: Some(demands), ..*schema })
}

type Exchange<'e> = dyn FnMut(&'static Schema, Option<&str>, &mut Store) -> Outcome<&'static Schema> + 'e;

/// `schema` with each type directly inside it exchanged. Members and items come with their step in a path.
fn with_parts(
    schema: &'static Schema,
    store: &mut Store,
    exchange: &mut Exchange<'_>,
) -> Outcome<&'static Schema> {
    let (mut is_changed, mut has_demands) = (false, false);
    let mut part = |old: &'static Schema, name: Option<&str>, store: &mut Store| {
        let new = exchange(old, name, store)?;
        is_changed |= !std::ptr::eq(old, new);
        has_demands |= new.demands.is_some();
        Outcome::Ok(new)
    };
    let kind = match schema.kind {
        Kind::Record(structure) | Kind::Choice(structure) => {
            let exchanged = |member: &Member| {
                Ok(Member { schema: part(member.schema, Some(member.name), store)?, ..*member })
            };
            let members = structure.members.iter().map(exchanged).collect::<Outcome<_>>()?;
            if !is_changed {
                return Ok(schema);
            }
            store.structure(schema.tag.is_none(), structure.order, structure.extensible, members)?
        }
        Kind::List(item, _) => Schema::list(Tag::SEQUENCE, part(item, Some("item"), store)?).kind,
        Kind::Wrapped(inner) => Kind::Wrapped(part(inner, None, store)?),
        Kind::Octets(Some(Layout::AlwaysContains(inner))) => {
            let new = part(inner, None, store)?;
            let new = if is_changed { binding(new, store)? } else { new };
            has_demands |= is_changed;
            schema.holding(Layout::AlwaysContains(new)).kind
        }
        _ => return Ok(schema),
    };
    if !is_changed {
        return Ok(schema);
    }
    let demands = if has_demands && schema.demands.is_none() {
        Some(store.keep(Demands::default())?)
    } else {
        schema.demands
    };
    store.keep(Schema { kind, demands, ..*schema })
}

/// `schema` with a member required or forbidden. `path` is what is left of the member's, such as
/// `bcsmEvents.legID`. It passes through lists, so that it holds for each item.
pub(super) fn demanding(
    schema: &'static Schema,
    path: &Name,
    demand: Demand,
    store: &mut Store,
) -> Outcome<&'static Schema> {
    let (first, rest) =
        path.text.split_once('.').map_or((path.text.as_str(), None), |(first, rest)| (first, Some(rest)));
    let step = |text: &str| Name { text: text.into(), site: path.site };
    let Some(structure) = schema.members() else {
        let changed = with_parts(schema, store, &mut |part, _, store| demanding(part, path, demand, store))?;
        return if std::ptr::eq(changed, schema) {
            Err(step(first).unknown("member", []))
        } else {
            Ok(changed)
        };
    };
    let found = structure.members.iter().enumerate().find(|(_, member)| member.name == first);
    let (slot, &member) = found
        .ok_or_else(|| step(first).unknown("member", structure.members.iter().map(|member| member.name)))?;
    let is_mandatory = schema.tag.is_some() && !member.optional;
    if is_mandatory && rest.is_none() && !demand.is_required {
        return Err(path.site.says(format!("{first} is mandatory, so it cannot be forbidden")));
    }
    let mut member = Member {
        schema: rest
            .map_or(Ok(member.schema), |rest| demanding(member.schema, &step(rest), demand, store))?,
        ..member
    };
    let mut demands = schema.demands.copied().unwrap_or_default();
    if !is_mandatory && (demand.is_required || rest.is_none()) {
        demands.members = store.keep_all([demands.members, &[Demand { slot, ..demand }]].concat())?;
        // It must be sent even if it has its DEFAULT.
        member.default =
            member.default.map(|(text, element)| (text, if demand.is_required { &[] } else { element }));
    }
    let members = structure.members.iter().map(|old| if old.name == first { member } else { *old }).collect();
    let kind = store.structure(schema.tag.is_none(), structure.order, structure.extensible, members)?;
    let demands = Some(store.keep(demands)?);
    store.keep(Schema { kind, demands, ..*schema })
}
