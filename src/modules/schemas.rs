//! From the model's types to the schemas that the runtime walks.
//!
//! Schemas hold no cycle. A type that contains itself is unrolled, and stays raw from some depth on,
//! which also bounds the stack that any value takes.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::asn1::model::{self, Model, Type, universal};
use super::asn1::{Outcome, Said};
use super::borrowed::{self, Layouts};
use super::store::Store;
use crate::ber::Tag;
use crate::format::CodeTable;
use crate::inap::Dialect;
use crate::inap::data::{
    Alphabet, DEFAULT_ROOM, Kind, Layout, MAX_MEMBERS, Member, OPEN_BOUND, Order, Schema,
};

/// How many types with members or items may lie inside one another.
const MOST_NESTING: usize = 32;
/// And how many references, tags and constraints with them, which is what takes the stack.
const MOST_DEPTH: usize = 160;
/// How many members a definition may show, with those of the types written in place.
const MOST_SHOWN: usize = 10_000;
/// A value is written twice to learn whether it is the DEFAULT, so nested ones multiply the work.
const TALLEST_DEFAULT: usize = 3;

#[derive(Clone, Copy)]
struct Built {
    schema: Schema,
    /// Where `schema` is kept already.
    kept: Option<&'static Schema>,
    /// How many levels it has, or more than there was room for if it is cut short.
    height: usize,
    shown: usize,
    /// Not even its tag is known, so one that is put on it may be implicit or not.
    is_unknown: bool,
}

impl Built {
    const UNKNOWN: Self = Self { is_unknown: true, ..Self::leaf(Schema::OPEN) };
    const CUT: Self = Self { height: MOST_NESTING + 1, ..Self::UNKNOWN };

    const fn leaf(schema: Schema) -> Self {
        Self { schema, kept: None, height: 0, shown: 0, is_unknown: false }
    }

    fn with(self, schema: Schema) -> Self {
        Self { schema, kept: None, ..self }
    }

    /// `schema`, with `self` one level inside it.
    fn inside(self, schema: Schema) -> Self {
        Self { height: self.height + 1, shown: self.shown, ..Self::leaf(schema) }
    }
}

pub(super) struct Schemas<'m> {
    model: &'m Model,
    base: Option<Dialect>,
    layouts: Layouts<'m>,
    /// By definition, and for one that is cut short by the room that it had.
    built: HashMap<(usize, Option<usize>), Built>,
    has_cut: bool,
    depth: usize,
    pub store: Store,
    pub remarks: BTreeSet<Said>,
}

fn tag(model::Tag(class, number): model::Tag) -> Tag {
    Tag::from_identifier(class, number)
}

impl<'m> Schemas<'m> {
    pub(super) fn new(model: &'m Model, base: Option<Dialect>) -> Self {
        let layouts = if model.definitions.is_empty() { Layouts::new() } else { borrowed::layouts(base) };
        Self {
            model,
            base,
            layouts,
            built: HashMap::new(),
            has_cut: false,
            depth: 0,
            store: Store::default(),
            remarks: BTreeSet::new(),
        }
    }

    pub(super) fn of(&mut self, definition: usize) -> Outcome<&'static Schema> {
        let built = self.defined(definition, MOST_NESTING)?;
        self.keep(built)
    }

    /// Says once that something stays raw below a depth.
    fn note_cut(&mut self) {
        if !std::mem::replace(&mut self.has_cut, true) {
            let text = format!("values that lie more than {MOST_NESTING} deep, as here they can, stay raw");
            self.remarks.insert(self.store.site.says(text));
        }
    }

    fn keep(&mut self, built: Built) -> Outcome<&'static Schema> {
        built.kept.map_or_else(|| self.store.keep(built.schema), Ok)
    }

    fn defined(&mut self, place: usize, room: usize) -> Outcome<Built> {
        let whole = self.built.get(&(place, None)).filter(|built| built.height <= room);
        if let Some(&built) = whole.or_else(|| self.built.get(&(place, Some(room)))) {
            return Ok(built);
        }
        let Some(definition) = self.model.definitions.get(place) else { return Ok(Built::UNKNOWN) };
        let outer = std::mem::replace(&mut self.store.site, definition.site);
        let built = self.build(&definition.ty, &definition.name, room)?;
        let mut built = self.laid_out(built, (&definition.name, ""));
        built.schema.name = self.store.keep_text(&definition.name)?;
        built.kept = Some(self.store.keep(built.schema)?);
        if built.shown > MOST_SHOWN {
            return Err(definition
                .site
                .says(format!("{} has more than {MOST_SHOWN} members in all", definition.name)));
        }
        built.shown *= usize::from(definition.name.contains('.'));
        self.built.insert((place, (built.height > room).then_some(room)), built);
        self.store.site = outer;
        Ok(built)
    }

    fn laid_out(&self, built: Built, key: (&'m str, &'m str)) -> Built {
        match (built.schema.kind, self.layouts.get(&key)) {
            (Kind::Octets(Some(Layout::AlwaysContains(_))), _) => built,
            // A type's own name says more than that of the type it is defined as.
            (Kind::Octets(inherited), Some(&layout)) if inherited.is_none() || key.1.is_empty() => {
                built.with(built.schema.usually_holding(layout))
            }
            _ => built,
        }
    }

    /// `room` is how many more levels there may be.
    fn build(&mut self, ty: &'m Type, owner: &'m str, room: usize) -> Outcome<Built> {
        self.store.spend(1)?;
        let is_level = matches!(ty, Type::Structure { .. } | Type::List { .. } | Type::Containing { .. });
        if self.depth == MOST_DEPTH || room == 0 && (is_level || matches!(ty, Type::Tagged { .. })) {
            self.note_cut();
            return Ok(Built::CUT);
        }
        self.depth += 1;
        let built = self.build_layer(ty, owner, room);
        self.depth -= 1;
        built
    }

    fn build_layer(&mut self, ty: &'m Type, owner: &'m str, room: usize) -> Outcome<Built> {
        match ty {
            Type::Defined(place) => self.defined(*place, room),
            Type::Missing(name) => Ok(match self.base.and_then(|base| base.find_type(name)) {
                Some(found) => Built { kept: Some(found.0), ..Built::leaf(*found.0) },
                None => Built::UNKNOWN,
            }),
            Type::Open => Ok(Built::leaf(Schema::OPEN)),
            Type::Simple { number, names, .. } => self.simple(*number, names).map(Built::leaf),
            Type::Structure { number, members, extensible } => {
                self.structure(*number, members, *extensible, owner, room)
            }
            Type::List { number, item } => {
                let item = self.build(item, owner, room - 1)?;
                Ok(item.inside(Schema::list(Tag::universal(*number), self.keep(item)?)))
            }
            Type::Tagged { tag: own, is_explicit, inner } => {
                let inner =
                    self.build(inner, owner, room - usize::from(self.may_wrap(*is_explicit, inner)))?;
                self.tagged(tag(*own), *is_explicit, inner)
            }
            Type::Bounded { inner, low, high } => {
                let (inner, site) = (self.build(inner, owner, room)?, self.store.site);
                let schema = self.unwrapped(inner.schema, &|schema| {
                    let narrowed =
                        narrowed(schema, low.value.unwrap_or(i64::MIN), high.value.unwrap_or(OPEN_BOUND));
                    narrowed.ok_or_else(|| site.says(format!("a constraint in {owner} allows no value")))
                })?;
                Ok(inner.with(schema))
            }
            Type::Containing { inner, content } => {
                let (inner, content) =
                    (self.build(inner, owner, room)?, self.build(content, owner, room - 1)?);
                let layout = Layout::AlwaysContains(self.keep(content)?);
                let hold = |schema: Schema| {
                    Ok(if matches!(schema.kind, Kind::Octets(_)) { schema.holding(layout) } else { schema })
                };
                Ok(content.inside(self.unwrapped(inner.schema, &hold)?))
            }
        }
    }

    /// Whether a tag on `inner` may turn out to be a level of its own.
    fn may_wrap(&self, is_explicit: bool, inner: &Type) -> bool {
        is_explicit
            || matches!(
                self.model.underlying(inner),
                Type::Structure { number: None, .. } | Type::Open | Type::Missing(_)
            )
    }

    /// `schema` with `change` made under any explicit tags.
    fn unwrapped(&mut self, schema: Schema, change: &dyn Fn(Schema) -> Outcome<Schema>) -> Outcome<Schema> {
        let Kind::Wrapped(inner) = schema.kind else { return change(schema) };
        let inner = self.unwrapped(*inner, change)?;
        Ok(Schema { kind: Kind::Wrapped(self.store.keep(inner)?), ..schema })
    }

    fn tagged(&mut self, tag: Tag, is_explicit: bool, inner: Built) -> Outcome<Built> {
        let tag = Some(tag);
        Ok(if is_explicit || inner.schema.tag.is_none() && !inner.is_unknown {
            inner.inside(Schema { tag, kind: Kind::Wrapped(self.keep(inner)?), ..Schema::OPEN })
        } else {
            Built { is_unknown: false, ..inner.with(Schema { tag, ..inner.schema }) }
        })
    }

    fn simple(&mut self, number: u32, names: &[(String, i64)]) -> Outcome<Schema> {
        let mut kept = || {
            let names = names.iter().map(|(name, value)| Ok((*value as i32, self.store.keep_text(name)?)));
            let names = names.collect::<Outcome<_>>()?;
            self.store.keep_all(names)
        };
        let schema = match number {
            universal::BOOLEAN => Schema::BOOLEAN,
            universal::INTEGER => Schema::INTEGER,
            universal::BIT_STRING => Schema::bit_string(kept()?),
            universal::NULL => Schema::NULL,
            universal::OID => Schema::OBJECT_IDENTIFIER,
            universal::ENUMERATED => {
                let names = kept()?;
                Schema::enumerated(self.store.keep(CodeTable { names, assigned: &[] })?)
            }
            universal::NUMERIC_STRING => Schema::text(Alphabet::Numeric),
            universal::PRINTABLE_STRING => Schema::text(Alphabet::Printable),
            _ if universal::is_ascii(number) => Schema::text(Alphabet::Ia5),
            _ if universal::is_string(number) => Schema::OCTET_STRING,
            _ => Schema::OPEN,
        };
        Ok(Schema { tag: Some(Tag::universal(number)), ..schema })
    }

    fn structure(
        &mut self,
        number: Option<u32>,
        written: &'m [model::Member],
        extensible: bool,
        owner: &'m str,
        room: usize,
    ) -> Outcome<Built> {
        let own = number.map(Tag::universal);
        if written.len() > MAX_MEMBERS || written.is_empty() && own.is_none() {
            self.remarks.insert(
                self.store.site.says(format!("{owner} stays raw: a type needs 1 to {MAX_MEMBERS} members")),
            );
            return Ok(Built::leaf(Schema { tag: own, ..Schema::OPEN }));
        }
        let (mut whole, mut members) = (Built::leaf(Schema::OPEN), Vec::new());
        for member in written {
            let (built, member) = self.member(member, owner, room - 1)?;
            (whole.height, whole.shown) = (whole.height.max(built.height), whole.shown + built.shown + 1);
            members.push(member);
        }
        let order = match self.order(number, written, &members) {
            Err(Said(site, text)) if self.model.is_partial => {
                self.store.spend(0)?;
                self.remarks.insert(site.says(format!("{text}; {owner} stays raw")));
                return Ok(Built::leaf(Schema { tag: own, ..Schema::OPEN }));
            }
            order => order?,
        };
        if order != Order::Deciding {
            members.sort_by_key(Member::is_open);
        }
        let kind = self.store.structure(own.is_none(), order, extensible, members)?;
        Ok(whole.inside(Schema { tag: own, kind, ..Schema::OPEN }))
    }

    fn member(
        &mut self,
        written: &'m model::Member,
        owner: &'m str,
        room: usize,
    ) -> Outcome<(Built, Member)> {
        let (own, ty) = match &written.ty {
            Type::Tagged { tag: own, is_explicit, inner } => (Some((tag(*own), *is_explicit)), &**inner),
            ty => (None, ty),
        };
        let built = self.build(ty, owner, room)?;
        let mut built = self.laid_out(built, (owner, &written.name));
        let explicit = own
            .is_some_and(|(_, is_explicit)| is_explicit || built.schema.tag.is_none() && !built.is_unknown);
        let mut own = own.map(|(tag, _)| tag);
        // A raw value is shown whole, so an implicit tag is part of it.
        if let (Kind::Open, false, Some(_)) = (built.schema.kind, explicit, own) {
            built = built.with(Schema { tag: own.take(), ..built.schema });
        }
        let mut member = Member::new(self.store.keep_text(&written.name)?, self.keep(built)?);
        (member.tag, member.explicit) = (own, explicit);
        member.optional = written.is_optional || written.is_addition || written.default.is_some();
        if let Some((text, element)) = &written.default {
            let element = element
                .clone()
                .filter(|element| element.len() <= DEFAULT_ROOM && built.height <= TALLEST_DEFAULT);
            member.default =
                Some((self.store.keep_text(text)?, self.store.keep_all(element.unwrap_or_default())?));
        }
        Ok((built, member))
    }

    /// What the order of these members means. It is a mistake if neither that nor their tags tell them apart.
    fn order(
        &mut self,
        number: Option<u32>,
        written: &[model::Member],
        members: &[Member],
    ) -> Outcome<Order> {
        let is_sequence = number == Some(universal::SEQUENCE);
        let (mut all, mut rivals, mut is_deciding) = (HashSet::new(), HashSet::new(), false);
        for (member, written) in members.iter().zip(written) {
            let mut tags = Vec::new();
            self.add_tags(member, &mut tags)?;
            if let Some(tag) = tags.iter().find(|tag| rivals.contains(*tag)) {
                return Err(written.site.says(format!(
                    "{} has the tag {tag}, so it could be taken for an earlier member",
                    member.name
                )));
            }
            is_deciding |= member.is_open() || tags.iter().any(|tag| all.contains(tag));
            all.extend(tags.iter().copied());
            if is_sequence && !written.is_optional && written.default.is_none() {
                rivals.clear()
            } else {
                rivals.extend(tags)
            }
        }
        Ok(match (is_sequence, is_deciding) {
            (true, true) => Order::Deciding,
            (true, false) => Order::Listed,
            (false, _) => Order::Free,
        })
    }

    fn add_tags(&mut self, member: &Member, tags: &mut Vec<Tag>) -> Outcome<()> {
        self.store.spend(8)?;
        match (member.tag.or(member.schema.tag), member.schema.members()) {
            (None, Some(choice)) => {
                choice.members.iter().try_for_each(|alternative| self.add_tags(alternative, tags))?
            }
            (tag, _) => tags.extend(tag),
        }
        Ok(())
    }
}

/// `schema` within a range or a SIZE too, or `None` if that leaves nothing.
pub(super) fn narrowed(schema: Schema, low: i64, high: i64) -> Option<Schema> {
    if !matches!(
        schema.kind,
        Kind::Integer | Kind::Bits(_) | Kind::Octets(_) | Kind::Text(_) | Kind::List(..)
    ) {
        return Some(schema);
    }
    Some(schema.within(schema.low.max(low), schema.high.min(high))).filter(|schema| schema.low <= schema.high)
}
