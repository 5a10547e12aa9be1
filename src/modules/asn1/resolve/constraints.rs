//! Ranges, sizes and contents. Every other constraint is counted and passed over.

use super::super::Outcome;
use super::super::model::{Bound, MOST_INDIRECTIONS, Type, universal};
use super::super::syntax::{self, Cursor, Token, inside, split};
use super::{Resolver, Written};

/// The least range that holds all that a constraint allows.
struct Hull {
    low: Bound,
    high: Bound,
    /// It holds nothing else.
    is_exact: bool,
}

impl<'s> Resolver<'s> {
    pub(super) fn constrained(
        &mut self,
        path: &str,
        mut ty: Type,
        written: &syntax::Type<'s>,
        scope: usize,
    ) -> Outcome<Type> {
        for &constraint in &written.constraints {
            self.spend(1 + constraint.len(), written.site)?;
            let elements = Cursor::new(constraint).until(&["!"]);
            // Under `...` a later version may send any value, and a union binds less than an intersection.
            let is_whole = split(elements, &[",", "|", "UNION"]).len() > 1;
            for tokens in if is_whole { vec![elements] } else { split(elements, &["^", "INTERSECTION"]) } {
                if self.model.layers(&ty).count() > MOST_INDIRECTIONS {
                    return Err(written.site.says(format!(
                        "more than {MOST_INDIRECTIONS} references, tags and constraints stand on this type"
                    )));
                }
                ty = self.with_constraint(path, ty, Written { tokens, scope })?;
            }
        }
        Ok(ty)
    }

    fn with_constraint(&mut self, path: &str, ty: Type, constraint: Written<'s>) -> Outcome<Type> {
        let mut cursor = Cursor::new(constraint.tokens);
        let (number, names) = match self.model.underlying(&ty) {
            Type::Simple { number, names, .. } => (Some(*number), names.clone()),
            Type::List { .. } => (Some(universal::OCTET_STRING), Vec::new()),
            _ => (None, Vec::new()),
        };
        self.spend(names.len(), constraint.site())?;
        // CAP names the type that a string holds in a constraint of its own.
        let content = match cursor.eat("CONSTRAINED BY") {
            true => cursor.group("{").map(inside).filter(|&tokens| {
                let mut cursor = Cursor::new(tokens);
                cursor.reference().is_some_and(|content| content.name.is_upper()) && cursor.rest.is_empty()
            }),
            false => cursor
                .eat("CONTAINING")
                .then(|| cursor.until(&["ENCODED"]))
                .filter(|tokens| !tokens.is_empty()),
        };
        if let (Some(tokens), [], Type::Simple { number: universal::OCTET_STRING, .. }) =
            (content, cursor.rest, self.model.underlying(&ty))
        {
            let content = self.written_type(
                &format!("{path}.content"),
                Written { tokens, ..constraint },
                Some(constraint.site()),
            )?;
            return Ok(Type::Containing { inner: Box::new(ty), content: Box::new(content) });
        }
        let hull = match number {
            Some(universal::INTEGER) => self.hull(constraint, false, &names)?,
            Some(universal::OCTET_STRING | universal::BIT_STRING) => self.hull(constraint, true, &[])?,
            Some(number) if universal::is_ascii(number) => self.hull(constraint, true, &[])?,
            _ => None,
        };
        if !hull.as_ref().is_some_and(|hull| hull.is_exact) {
            self.model.passed_over.insert(constraint.site());
        }
        Ok(match hull {
            Some(Hull { low, high, .. }) => Type::Bounded { inner: Box::new(ty), low, high },
            None => ty,
        })
    }

    /// The hull of a union of ranges, each of which `needs_size` before it. `names` are the type's named numbers.
    fn hull(&mut self, set: Written<'s>, needs_size: bool, names: &[(String, i64)]) -> Outcome<Option<Hull>> {
        self.spend(set.tokens.len(), set.site())?;
        let mut hull: Option<Hull> = None;
        for tokens in split(set.tokens, &["|", "UNION"]) {
            let mut cursor = Cursor::new(tokens);
            let needs_size = needs_size && !cursor.eat("SIZE");
            let part = match cursor.group("(").map(inside) {
                Some(tokens) if cursor.rest.is_empty() => self.deeper(set.site(), |resolver| {
                    resolver.hull(Written { tokens, ..set }, needs_size, names)
                })?,
                None if !needs_size => self.range(Written { tokens: cursor.rest, ..set }, names)?,
                _ => None,
            };
            let Some(part) = part else { return Ok(None) };
            let outer = |one: Bound, other: Bound, pick: fn(i64, i64) -> i64| Bound {
                value: one.value.zip(other.value).map(|(one, other)| pick(one, other)),
                origin: None,
            };
            hull = Some(match hull {
                Some(Hull { low, high, .. }) => Hull {
                    low: outer(low, part.low, i64::min),
                    high: outer(high, part.high, i64::max),
                    is_exact: false,
                },
                None => part,
            });
        }
        Ok(hull)
    }

    fn range(&mut self, range: Written<'s>, names: &[(String, i64)]) -> Outcome<Option<Hull>> {
        let mut cursor = Cursor::new(range.tokens);
        let Ok(low) = cursor.value() else { return Ok(None) };
        let above = cursor.eat("<");
        let (below, high) = if cursor.eat("..") { (cursor.eat("<"), cursor.value()?) } else { (false, low) };
        let is_number = |tokens: &[Token<'_>]| {
            tokens.last().is_some_and(|last| {
                last.number().is_some()
                    || last.is_lower()
                    || last.is_field()
                    || matches!(last.text, "MIN" | "MAX")
            })
        };
        if !(cursor.rest.is_empty() && is_number(low) && is_number(high)) {
            return Ok(None);
        }
        let (mut low, mut high) = (
            self.bound(Written { tokens: low, ..range }, names)?,
            self.bound(Written { tokens: high, ..range }, names)?,
        );
        let is_exact = [&low, &high].iter().all(|bound| bound.value.is_some() || bound.origin.is_none());
        low.value = low.value.map(|value| value.saturating_add(above.into()));
        high.value = high.value.map(|value| value.saturating_sub(below.into()));
        Ok(Some(Hull { low, high, is_exact }))
    }

    fn bound(&mut self, bound: Written<'s>, names: &[(String, i64)]) -> Outcome<Bound> {
        self.spend(names.len() / 16, bound.site())?;
        let name = match bound.tokens {
            [only] if matches!(only.text, "MIN" | "MAX") => return Ok(Bound::default()),
            [only] if let Some(&(_, value)) = names.iter().find(|(name, _)| name == only.text) => {
                return Ok(Bound { value: Some(value), origin: None });
            }
            [.., last] if last.number().is_none() => last.text.trim_start_matches('&'),
            _ => return Ok(Bound { value: self.number(bound)?, origin: None }),
        };
        self.model.bound_names.insert(name.into());
        let literal = self.follow(bound)?;
        let module = literal.map_or("", |literal| self.module_name(literal.written.scope));
        let given = literal.map_or(Ok(None), |literal| self.number(literal.written))?;
        Ok(Bound {
            value: self.settings.bounds.get(name).copied().or(given),
            origin: Some((module.into(), name.into())),
        })
    }
}
