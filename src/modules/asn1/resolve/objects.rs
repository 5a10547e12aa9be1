//! Following references to values and objects, and reading an object by its class.

use std::collections::HashMap;
use std::rc::Rc;

use super::super::syntax::{Body, Cursor, Kind, Reference, Token, Tokens, Type, inside, split};
use super::super::{Outcome, Said};
use super::names::Found;
use super::{Resolver, Written};

/// What an object or its class's defaults give each field, by its name with the `&`.
pub(super) type Fields<'s> = HashMap<&'s str, Written<'s>>;

#[derive(Clone, Copy)]
pub(super) struct Class<'s> {
    pub name: &'s str,
    pub scope: usize,
    fields: Tokens<'s>,
    syntax: Option<Tokens<'s>>,
}

/// Where a chain of references ends.
#[derive(Clone, Copy)]
pub(super) struct Literal<'s> {
    pub written: Written<'s>,
    /// The name and the governor of the assignment that spells it out, and the governor's scope.
    pub assigned: Option<(&'s str, &'s Type<'s>, usize)>,
}

impl<'s> Class<'s> {
    /// Each field's name, and what follows it.
    fn specifications(self) -> impl Iterator<Item = (&'s Token<'s>, Cursor<'s>)> {
        let runs = split(inside(self.fields), &[","]).into_iter();
        runs.filter_map(|run| run.split_first().map(|(name, rest)| (name, Cursor::new(rest))))
    }

    /// The type of a field's values. A field that is itself a type has none.
    pub(super) fn governor(self, field: &Token<'_>) -> Outcome<Tokens<'s>> {
        let found = self.specifications().find(|(name, _)| name.text == field.text);
        let (_, mut rest) =
            found.ok_or_else(|| field.site.says(format!("{} has no field {}", self.name, field.text)))?;
        Ok(rest.until(&["UNIQUE", "OPTIONAL", "DEFAULT"]))
    }

    pub(super) fn size(self) -> usize {
        self.fields.len() + self.syntax.map_or(0, <[_]>::len)
    }

    /// Each field, after the words that announce it.
    fn phrases(self) -> Vec<(Vec<&'s str>, &'s Token<'s>)> {
        let Some(syntax) = self.syntax else {
            return self.specifications().map(|(name, _)| (vec![name.text], name)).collect();
        };
        let (mut phrases, mut words) = (Vec::new(), Vec::new());
        for token in syntax {
            if token.is_field() {
                phrases.push((std::mem::take(&mut words), token));
            } else if token.is_name() {
                words.push(token.text);
            }
        }
        phrases
    }
}

impl<'s> Resolver<'s> {
    /// The class that `reference` names, if it names one.
    pub(super) fn class(&mut self, reference: &Reference<'s>, scope: usize) -> Outcome<Option<Class<'s>>> {
        let Ok(Found::Assigned(module, assignment)) = self.search(reference, scope) else { return Ok(None) };
        match &assignment.body {
            &Body::Class { fields, syntax } => {
                let scope = self.instance((module, assignment), reference, scope)?;
                Ok(Some(Class { name: assignment.name.text, scope, fields, syntax }))
            }
            Body::Type(Type { kind: Kind::Reference(other), site, .. }) if other.fields.is_empty() => {
                self.deeper(*site, |resolver| resolver.class(other, module))
            }
            // Where `OPERATION` is a macro, the class of that name is still known.
            Body::Macro => Ok(match self.built_in(assignment.name.text) {
                Some(Found::Assigned(scope, built_in))
                    if let Body::Class { fields, syntax } = built_in.body =>
                {
                    Some(Class { name: built_in.name.text, scope, fields, syntax })
                }
                _ => None,
            }),
            _ => Ok(None),
        }
    }

    pub(super) fn is_class(&mut self, ty: &Type<'s>, scope: usize) -> Outcome<bool> {
        match &ty.kind {
            Kind::Reference(reference) if reference.fields.is_empty() => {
                Ok(self.class(reference, scope)?.is_some())
            }
            _ => Ok(false),
        }
    }

    /// What `written` comes to, or `None` if that is not known: an import or an argument is missing.
    pub(super) fn follow(&mut self, written: Written<'s>) -> Outcome<Option<Literal<'s>>> {
        let mut cursor = Cursor::new(written.tokens);
        let is_literal = matches!(cursor.peek(0), "TRUE" | "FALSE" | "NULL" | "localValue" | "globalValue");
        self.spend(written.tokens.len() / 16, written.site())?;
        match cursor.reference().filter(|_| cursor.rest.is_empty() && !is_literal) {
            Some(reference) => {
                self.deeper(written.site(), |resolver| resolver.follow_reference(&reference, written.scope))
            }
            None => Ok(Some(Literal { written, assigned: None })),
        }
    }

    fn follow_reference(&mut self, reference: &Reference<'s>, scope: usize) -> Outcome<Option<Literal<'s>>> {
        if !reference.fields.is_empty() {
            return self.selected(reference, scope)?.map_or(Ok(None), |setting| self.follow(setting));
        }
        self.follow_name(reference, scope)
    }

    fn follow_name(&mut self, reference: &Reference<'s>, scope: usize) -> Outcome<Option<Literal<'s>>> {
        match self.find(reference, scope)? {
            Found::Argument(Some(argument)) => self.follow(argument),
            Found::Argument(None) | Found::Missing => Ok(None),
            Found::Assigned(module, assignment) => {
                let Token { text, site, .. } = reference.name;
                let Body::Value { governor, value } = &assignment.body else {
                    return Err(site.says(format!("{text} is not a value")));
                };
                let scope = self.instance((module, assignment), reference, scope)?;
                let literal = self.follow(Written { tokens: value, scope })?;
                let own = Some((*text, governor, scope));
                Ok(literal.map(|literal| Literal { assigned: literal.assigned.or(own), ..literal }))
            }
        }
    }

    /// What `object.&field` is set to.
    pub(super) fn selected(
        &mut self,
        reference: &Reference<'s>,
        scope: usize,
    ) -> Outcome<Option<Written<'s>>> {
        let (mut object, mut setting) = (self.follow_name(reference, scope)?, None);
        for field in &reference.fields {
            if let Some(outer) = setting {
                object = self.follow(outer)?;
            }
            let Some(Literal { written, assigned: Some((name, governor, scope)) }) = object else {
                return Ok(None);
            };
            let Kind::Reference(class) = &governor.kind else { return Ok(None) };
            let Some(class) = self.class(class, scope)?.filter(|_| name.starts_with(char::is_lowercase))
            else {
                return Ok(None);
            };
            setting = self.fields(written, class)?.get(field.text).copied();
            if setting.is_none() {
                self.spend(class.size(), field.site)?;
                if let Err(Said(site, text)) = class.governor(field) {
                    self.fault(site, text)?;
                }
                return Ok(None);
            }
        }
        Ok(setting)
    }

    /// The fields of an object. One that cannot be read is a fault, and has none.
    pub(super) fn fields(&mut self, object: Written<'s>, class: Class<'s>) -> Outcome<Rc<Fields<'s>>> {
        if let Some(known) = self.objects.get(&object.identity()) {
            return Ok(Rc::clone(known));
        }
        let fields = self.read(object, class).or_else(|Said(site, text)| {
            self.spend(1, site).and_then(|()| self.fault(site, text)).map(|()| Fields::new())
        })?;
        Ok(Rc::clone(self.objects.entry(object.identity()).or_insert(Rc::new(fields))))
    }

    /// An object's phrases may come in any order, as they do in some published modules.
    fn read(&mut self, object: Written<'s>, class: Class<'s>) -> Outcome<Fields<'s>> {
        let mut cursor = Cursor::new(object.tokens);
        cursor =
            Cursor::new(inside(cursor.group("{").ok_or_else(|| cursor.expected("an object in braces"))?));
        let (phrases, mut fields, mut next) = (class.phrases(), Fields::new(), 0);
        self.spend(object.tokens.len() + class.size(), object.site())?;
        while !cursor.rest.is_empty() {
            self.spend(class.size() / 32, object.site())?;
            let fits =
                |words: &[&str]| words.iter().enumerate().all(|(ahead, word)| cursor.peek(ahead) == *word);
            let in_turn = phrases.iter().enumerate().cycle().skip(next).take(phrases.len());
            let mut fitting =
                in_turn.filter(|&(place, (words, _))| fits(words) && (place == next || !words.is_empty()));
            let (place, (words, field)) =
                fitting.next().ok_or_else(|| cursor.expected(&format!("a keyword of {}", class.name)))?;
            cursor.rest = cursor.rest.get(words.len()..).unwrap_or_default();
            let start = cursor;
            if field.is_upper() && cursor.peek(0) != "{" {
                cursor.ty(false)?;
            } else {
                cursor.value()?;
            }
            if fields.insert(field.text, Written { tokens: cursor.since(start), ..object }).is_some() {
                self.remark(start.site(), format!("{} is set twice; the last holds", field.text));
            }
            cursor.eat(",");
            next = place + 1;
        }
        for (name, mut rest) in class.specifications() {
            rest.until(&["DEFAULT"]);
            if rest.eat("DEFAULT") && !rest.rest.is_empty() {
                fields.entry(name.text).or_insert(Written { tokens: rest.rest, scope: class.scope });
            }
        }
        Ok(fields)
    }
}
