//! Types and their members.

use std::collections::HashSet;

use super::super::model::{Definition, Member, Tag, Type, universal};
use super::super::syntax::{
    self, Body, Cursor, Item, Kind, Reference, Tagging, Token, Tokens, inside, split, text_of,
};
use super::super::{Outcome, Site};
use super::names::Found;
use super::{Resolver, Written};

/// What a tag of four octets can hold.
const MOST_TAG: u32 = (1 << 28) - 1;

impl<'s> Resolver<'s> {
    /// The definition that an assignment gives `name` in `scope`.
    pub(super) fn definition(
        &mut self,
        name: &Token<'s>,
        ty: &syntax::Type<'s>,
        scope: usize,
    ) -> Outcome<usize> {
        if let Some(&known) = self.defined.get(&(name.site, scope)) {
            return Ok(known);
        }
        self.defined.insert((name.site, scope), self.model.definitions.len());
        self.define(name.text, name.site, scope, |resolver| resolver.ty(name.text, ty, scope, None))
    }

    /// Makes room for a definition before it is resolved, so that it can refer to itself.
    pub(super) fn define(
        &mut self,
        name: &str,
        site: Site,
        scope: usize,
        resolve: impl FnOnce(&mut Self) -> Outcome<Type>,
    ) -> Outcome<usize> {
        self.spend(4 + name.len() / 16, site)?;
        let (place, module) = (self.model.definitions.len(), self.module_name(scope).into());
        self.model.definitions.push(Definition { name: name.into(), module, site, ty: Type::Open });
        self.open.push(place);
        let ty = resolve(self)?;
        self.open.pop();
        if let Some(definition) = self.model.definitions.get_mut(place) {
            definition.ty = ty;
        }
        Ok(place)
    }

    /// A type where it is used, at `site`. One with members or names is defined under its `path`.
    pub(super) fn used(
        &mut self,
        path: &str,
        ty: &syntax::Type<'s>,
        scope: usize,
        site: Site,
    ) -> Outcome<Type> {
        self.ty(path, ty, scope, Some(site))
    }

    fn ty(
        &mut self,
        path: &str,
        ty: &syntax::Type<'s>,
        scope: usize,
        used_at: Option<Site>,
    ) -> Outcome<Type> {
        let has_parts = match ty.kind {
            Kind::Simple(number, names) => names.is_some() || number == universal::BIT_STRING,
            Kind::Structure(..) => true,
            _ => false,
        };
        if let (Some(site), true) = (used_at, has_parts) {
            return self
                .define(path, site, scope, |resolver| resolver.ty(path, ty, scope, None))
                .map(Type::Defined);
        }
        self.deeper(ty.site, |resolver| {
            let bare = resolver.unconstrained(path, ty, scope, used_at)?;
            resolver.constrained(path, bare, ty, scope)
        })
    }

    fn unconstrained(
        &mut self,
        path: &str,
        ty: &syntax::Type<'s>,
        scope: usize,
        used_at: Option<Site>,
    ) -> Outcome<Type> {
        match &ty.kind {
            Kind::Any => Ok(Type::Open),
            Kind::Reference(reference) => self.referred(path, reference, scope, used_at),
            Kind::Simple(universal::EMBEDDED_PDV, _) => match self.built_in("EmbeddedPDV") {
                Some(Found::Assigned(module, pdv)) if let Body::Type(ty) = &pdv.body => {
                    self.definition(pdv.name, ty, module).map(Type::Defined)
                }
                _ => Ok(Type::Open),
            },
            &Kind::Simple(number, names) => self.simple(number, names.unwrap_or_default(), scope),
            Kind::Structure(number, items) => self.structure(path, *number, items, scope),
            Kind::List(number, item) => {
                let item = self.used(&format!("{path}.item"), item, scope, used_at.unwrap_or(ty.site))?;
                Ok(Type::List { number: *number, item: Box::new(item) })
            }
            Kind::Tagged { class, number, is_explicit, inner } => {
                let number =
                    self.number(Written { tokens: number, scope })?.and_then(|number| number.try_into().ok());
                let number = number.filter(|&number| number <= MOST_TAG && (*class, number) != (0, 0));
                let tag = Tag(*class, number.ok_or_else(|| ty.site.says("this is not the number of a tag"))?);
                let is_explicit = is_explicit
                    .unwrap_or(self.tagging(scope) == Tagging::Explicit || self.is_parameter(inner, scope));
                Ok(Type::Tagged { tag, is_explicit, inner: Box::new(self.ty(path, inner, scope, used_at)?) })
            }
            Kind::Selection(name, choice) => {
                let choice = self.used(path, choice, scope, ty.site)?;
                let Some(members) = self.members_of(&choice, ty.site)? else { return Ok(Type::Open) };
                let chosen = members.into_iter().find(|member| member.name == *name);
                chosen
                    .map(|member| member.ty)
                    .ok_or_else(|| ty.site.says(format!("there is no alternative {name}")))
            }
            Kind::Remote(_) => Err(ty.site.says("an operation or an error cannot stand for a type")),
        }
    }

    fn tagging(&self, scope: usize) -> Tagging {
        self.modules.get(self.module_of(scope)).map_or(Tagging::Explicit, |module| module.tagging)
    }

    /// The tag on a parameter is explicit in any module (X.680 31.2.7).
    fn is_parameter(&self, ty: &syntax::Type<'s>, scope: usize) -> bool {
        matches!(&ty.kind, Kind::Reference(Reference { name, fields, .. })
            if fields.is_empty() && self.argument(name.text, scope).is_some())
    }

    pub(super) fn written_type(
        &mut self,
        path: &str,
        written: Written<'s>,
        used_at: Option<Site>,
    ) -> Outcome<Type> {
        self.spend(written.tokens.len(), written.site())?;
        let mut cursor = Cursor::new(written.tokens);
        let ty = cursor.ty(false)?;
        cursor.finish("the end of the type")?;
        self.ty(path, &ty, written.scope, used_at)
    }

    fn referred(
        &mut self,
        path: &str,
        reference: &Reference<'s>,
        scope: usize,
        used_at: Option<Site>,
    ) -> Outcome<Type> {
        let Token { text: name, site, .. } = *reference.name;
        if reference.name.is_lower() {
            let setting = self.selected(reference, scope)?;
            return setting.map_or(Ok(Type::Open), |setting| self.written_type(path, setting, used_at));
        }
        let found = self.find(reference, scope)?;
        if let Some(class) = self.class(reference, scope)? {
            self.spend(class.size(), site)?;
            return match reference.fields.as_slice() {
                [field]
                    if let tokens @ [first, ..] = class.governor(field)?
                        && !first.is_field() =>
                {
                    self.written_type(path, Written { tokens, scope: class.scope }, used_at)
                }
                // A macro's name stands for its values, which are codes.
                _ => Ok(Type::Open),
            };
        }
        match found {
            _ if !reference.fields.is_empty() => Ok(Type::Open),
            Found::Argument(None) => Ok(Type::Open),
            Found::Argument(Some(argument)) => self.written_type(path, argument, used_at),
            Found::Missing => Ok(Type::Missing(name.into())),
            Found::Assigned(module, assignment) => {
                let (Body::Type(ty) | Body::Value { governor: ty, .. }) = &assignment.body else {
                    return Ok(Type::Open);
                };
                if reference.arguments.is_empty() && self.usual_instance(module, assignment)?.is_none() {
                    return Err(site.says(format!("{name} needs its parameters")));
                }
                if matches!(assignment.body, Body::Value { .. }) {
                    self.model.passed_over.insert(assignment.name.site);
                }
                let scope = self.instance((module, assignment), reference, scope)?;
                self.definition(assignment.name, ty, scope).map(Type::Defined)
            }
        }
    }

    fn simple(&mut self, number: u32, braces: Tokens<'s>, scope: usize) -> Outcome<Type> {
        let (mut given, mut root_len) = (Vec::new(), None);
        for run in split(inside(braces), &[","]) {
            let mut cursor = Cursor::new(run);
            self.spend(4, cursor.site())?;
            if cursor.eat("...") {
                root_len = Some(given.len());
                continue;
            }
            let name = cursor.take_if(Token::is_name).ok_or_else(|| cursor.expected("a name"))?;
            let value = match cursor.group("(").map(inside) {
                None if number == universal::ENUMERATED => None,
                Some(tokens @ [_, ..]) => Some(
                    self.number(Written { tokens, scope })?
                        .ok_or_else(|| name.site.says("its number is not known"))?,
                ),
                _ => return Err(name.site.says(format!("{} needs a number in parentheses", name.text))),
            };
            cursor.finish("`,` or `}`")?;
            given.push((name, value));
        }
        // A value with no number takes the least that is free; after `...`, the least above the one before.
        let taken: HashSet<_> = given.iter().filter_map(|&(_, value)| value).collect();
        let (mut names, mut seen, mut next) = (Vec::new(), HashSet::new(), 0_i64);
        for (place, (name, value)) in given.into_iter().enumerate() {
            let chosen =
                value.or_else(|| (next..i64::MAX).find(|free| !taken.contains(free))).unwrap_or(next);
            if value.is_none() || root_len.is_some_and(|len| place >= len) {
                next = next.max(chosen.saturating_add(1));
            }
            let least = if number == universal::BIT_STRING { 0 } else { i32::MIN.into() };
            if number != universal::INTEGER && !(least..=i32::MAX.into()).contains(&chosen) {
                return Err(name.site.says(format!("the number of {} is out of range", name.text)));
            }
            if !seen.insert(name.text) {
                return Err(name.site.says(format!("{} is listed twice", name.text)));
            }
            names.push((name.text.into(), chosen));
        }
        Ok(Type::Simple { number, names, extensible: root_len.is_some() })
    }

    /// The members of a type, or `None` if it is not known.
    fn members_of(&mut self, ty: &Type, site: Site) -> Outcome<Option<Vec<Member>>> {
        if self
            .model
            .layers(ty)
            .any(|layer| matches!(layer, Type::Defined(place) if self.open.contains(place)))
        {
            self.remark(site, "a type that takes members from one that contains it stays raw".into());
            return Ok(None);
        }
        let members = match self.model.underlying(ty) {
            Type::Structure { members, .. } => members.clone(),
            Type::Missing(_)
            | Type::Open
            | Type::Simple { number: universal::SEQUENCE | universal::SET, .. } => return Ok(None),
            _ => return Err(site.says("this type has no members")),
        };
        let size = |member: &Member| 32 + member.default.as_ref().map_or(0, |(text, _)| text.len());
        self.spend(members.iter().map(size).sum(), site)?;
        Ok(Some(members))
    }

    fn structure(
        &mut self,
        path: &str,
        number: Option<u32>,
        items: &[Item<'s>],
        scope: usize,
    ) -> Outcome<Type> {
        let is_tagged = |item: &Item<'_>| matches!(item, Item::Member { ty, .. } if matches!(ty.kind, Kind::Tagged { .. }));
        let is_automatic = self.tagging(scope) == Tagging::Automatic && !items.iter().any(is_tagged);
        let (mut parts, mut ellipses, mut is_whole) = (Vec::new(), 0, true);
        for item in items {
            let is_addition = ellipses == 1;
            match item {
                Item::Ellipsis => ellipses += 1,
                Item::ComponentsOf(ty) => {
                    let other = self.used(path, ty, scope, ty.site)?;
                    let members = self.members_of(&other, ty.site)?;
                    is_whole &= members.is_some();
                    let root = members.into_iter().flatten().filter(|member| !member.is_addition);
                    parts.extend(root.map(|member| (Member { is_addition, ..member }, false, None)));
                }
                &Item::Member { ref name, site, ref ty, is_optional, default } => {
                    self.spend(4 + path.len() / 64, site)?;
                    let (is_parameter, ty) = (
                        self.is_parameter(ty, scope),
                        self.used(&format!("{path}.{name}"), ty, scope, site)?,
                    );
                    parts.push((
                        Member { name: name.clone(), site, ty, is_optional, is_addition, default: None },
                        is_parameter,
                        default,
                    ));
                }
            }
        }
        if !is_whole {
            return Ok(number.map_or(Type::Open, |number| Type::Simple {
                number,
                names: Vec::new(),
                extensible: true,
            }));
        }
        let (mut members, mut seen) = (Vec::new(), HashSet::new());
        let mut tags = [0, parts.iter().filter(|(member, ..)| !member.is_addition).count() as u32];
        for (mut member, is_explicit, default) in parts {
            if !seen.insert(member.name.clone()) {
                return Err(member.site.says(format!("{} is listed twice", member.name)));
            }
            if is_automatic && let Some(next) = tags.get_mut(usize::from(member.is_addition)) {
                member.ty =
                    Type::Tagged { tag: Tag(Tag::CONTEXT, *next), is_explicit, inner: Box::new(member.ty) };
                *next += 1;
                // A DEFAULT that came with COMPONENTS OF had another tag.
                member.default = member.default.map(|(text, _)| (text, None));
            }
            if let Some(tokens) = default {
                self.spend(tokens.iter().map(|token| 1 + token.text.len() / 16).sum(), member.site)?;
                member.default =
                    Some((text_of(tokens), self.encode(&member.ty, None, Written { tokens, scope })?));
            }
            members.push(member);
        }
        let is_implied =
            self.modules.get(self.module_of(scope)).is_some_and(|module| module.is_extensibility_implied);
        Ok(Type::Structure { number, members, extensible: ellipses > 0 || is_implied })
    }
}
