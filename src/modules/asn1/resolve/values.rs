//! Numbers and object identifiers, and just enough BER to write a DEFAULT.

use super::super::Outcome;
use super::super::model::{Assigned, Tag, Type, universal};
use super::super::syntax::{self, Assignment, Cursor, Kind, Token, Tokens, inside, split};
use super::{Resolver, Written};

impl<'s> Resolver<'s> {
    /// The number that `written` comes to, if that is known.
    pub(super) fn number(&mut self, written: Written<'s>) -> Outcome<Option<i64>> {
        let Some(literal) = self.follow(written)? else { return Ok(None) };
        match literal.written.tokens {
            [only] if only.number().is_some() => Ok(only.number()),
            _ => Err(written.site().says("expected a number")),
        }
    }

    /// An object identifier that is written in numbers alone.
    pub(super) fn identifier(
        &self,
        assignment: &Assignment<'s>,
        ty: &syntax::Type<'s>,
        value: Written<'s>,
    ) -> Option<Assigned> {
        let arcs: Vec<_> = inside(value.tokens).iter().map(Token::number).collect::<Option<_>>()?;
        let content = oid_content(&arcs).filter(|_| matches!(ty.kind, Kind::Simple(universal::OID, _)))?;
        Some(Assigned::Identifier {
            name: assignment.name.text.into(),
            site: assignment.name.site,
            arcs,
            content,
        })
    }

    /// The element for a value, with the `implicit` tag if there is one. It is `None` if it is long, or not understood.
    pub(super) fn encode(
        &mut self,
        ty: &Type,
        implicit: Option<Tag>,
        value: Written<'s>,
    ) -> Outcome<Option<Vec<u8>>> {
        self.spend(value.tokens.len(), value.site())?;
        self.deeper(value.site(), |resolver| resolver.encode_layer(ty, implicit, value))
    }

    fn encode_layer(
        &mut self,
        ty: &Type,
        implicit: Option<Tag>,
        value: Written<'s>,
    ) -> Outcome<Option<Vec<u8>>> {
        let own = |number| implicit.unwrap_or(Tag(0, number));
        match ty {
            Type::Defined(place) => {
                let Some(ty) = self.model.definitions.get(*place).map(|definition| definition.ty.clone())
                else {
                    return Ok(None);
                };
                let parts = match self.model.underlying(&ty) {
                    Type::Structure { members, .. } => 8 * members.len(),
                    Type::Simple { names, .. } => names.len(),
                    _ => 0,
                };
                self.spend(parts, value.site())?;
                return self.encode(&ty, implicit, value);
            }
            Type::Bounded { inner, .. } | Type::Containing { inner, .. } => {
                return self.encode(inner, implicit, value);
            }
            Type::Tagged { tag, is_explicit, inner } => {
                let tag = implicit.unwrap_or(*tag);
                let has_tag = |layer: &Type| {
                    matches!(
                        layer,
                        Type::Tagged { .. }
                            | Type::Simple { .. }
                            | Type::List { .. }
                            | Type::Structure { number: Some(_), .. }
                    )
                };
                return match *is_explicit || !self.model.layers(inner).any(has_tag) {
                    true => Ok(self.encode(inner, None, value)?.and_then(|inner| element(tag, true, inner))),
                    false => self.encode(inner, Some(tag), value),
                };
            }
            Type::Simple { number, names, .. }
                if let [only] = value.tokens
                    && *number != universal::BIT_STRING =>
            {
                if let Some((_, named)) = names.iter().find(|(name, _)| name == only.text) {
                    return Ok(element(own(*number), false, integer(*named)));
                }
            }
            Type::Missing(_) | Type::Open => return Ok(None),
            _ => {}
        }
        // `name {…}` is an alternative here, not a value with parameters.
        let is_chosen = matches!((ty, value.tokens), (Type::Structure { number: None, .. }, [_, next, ..]) if next.text != ".");
        let followed =
            if is_chosen { Some(value) } else { self.follow(value)?.map(|literal| literal.written) };
        let Some(value) = followed else { return Ok(None) };
        let runs = (Cursor::new(value.tokens).peek(0) == "{").then(|| split(inside(value.tokens), &[","]));
        let mut content = Vec::new();
        match (ty, runs) {
            (Type::Simple { number, names, .. }, _) => Ok(primitive(*number, names, value.tokens)
                .and_then(|content| element(own(*number), false, content))),
            (Type::Structure { number: None, .. }, None) => self.encode_member(ty, value),
            (Type::Structure { number: Some(number), .. } | Type::List { number, .. }, Some(runs)) => {
                for tokens in runs {
                    let part = match ty {
                        Type::List { item, .. } => self.encode(item, None, Written { tokens, ..value })?,
                        _ => self.encode_member(ty, Written { tokens, ..value })?,
                    };
                    let Some(part) = part else { return Ok(None) };
                    content.extend(part);
                }
                Ok(element(own(*number), true, content))
            }
            _ => Ok(None),
        }
    }

    /// The element for `name value`, or `name : value`.
    fn encode_member(&mut self, ty: &Type, value: Written<'s>) -> Outcome<Option<Vec<u8>>> {
        let mut cursor = Cursor::new(value.tokens);
        let (Type::Structure { members, .. }, Some(name)) = (ty, cursor.take_if(Token::is_lower)) else {
            return Ok(None);
        };
        cursor.eat(":");
        self.spend(members.len() / 16, name.site)?;
        match members.iter().find(|member| member.name == name.text) {
            Some(member) if !cursor.rest.is_empty() => {
                self.encode(&member.ty, None, Written { tokens: cursor.rest, ..value })
            }
            _ => Ok(None),
        }
    }
}

fn primitive(number: u32, names: &[(String, i64)], value: Tokens<'_>) -> Option<Vec<u8>> {
    let first = value.first()?;
    match (number, first.text) {
        (universal::BOOLEAN, "TRUE") => Some(vec![0xFF]),
        (universal::BOOLEAN, "FALSE") => Some(vec![0]),
        (universal::NULL, "NULL") => Some(Vec::new()),
        (universal::BIT_STRING, "{") => named_bits(names, value),
        (universal::INTEGER, _) => first.number().map(integer),
        (universal::ENUMERATED, name) => {
            names.iter().find(|(known, _)| known == name).map(|&(_, value)| integer(value))
        }
        (universal::OCTET_STRING, text) => {
            let digits = text.strip_prefix('\'')?.strip_suffix("'H")?.as_bytes().chunks(2);
            digits
                .map(|pair| {
                    u8::from_str_radix(str::from_utf8(pair).ok().filter(|pair| pair.len() == 2)?, 16).ok()
                })
                .collect()
        }
        (_, text) if universal::is_ascii(number) => Some(text.strip_prefix('"')?.strip_suffix('"')?.into()),
        _ => None,
    }
}

fn element(Tag(class, number): Tag, constructed: bool, content: Vec<u8>) -> Option<Vec<u8>> {
    let first = class | u8::from(constructed) << 5;
    let identifier = if number < 31 {
        vec![first | number as u8]
    } else {
        [vec![first | 31], base_128(number.into())].concat()
    };
    Some([identifier, vec![i8::try_from(content.len()).ok()? as u8], content].concat())
}

pub(crate) fn oid_content(arcs: &[i64]) -> Option<Vec<u8>> {
    let [root @ 0..3, second, rest @ ..] = arcs else { return None };
    Some([second.checked_add(root * 40)?].iter().chain(rest).flat_map(|&arc| base_128(arc)).collect())
}

/// A BIT STRING that ends with the last of the bits that `braces` name.
fn named_bits(names: &[(String, i64)], braces: Tokens<'_>) -> Option<Vec<u8>> {
    let bit = |token: &Token<'_>| {
        names
            .iter()
            .take(128)
            .find(|(name, _)| name == token.text)
            .and_then(|&(_, bit)| u8::try_from(bit).ok())
    };
    let bits: Vec<_> =
        inside(braces).iter().filter(|token| token.text != ",").map(bit).collect::<Option<_>>()?;
    let Some(&last) = bits.iter().max() else { return Some(vec![0]) };
    let octet =
        |place| bits.iter().filter(|&bit| bit / 8 == place).fold(0, |octet, bit| octet | 0x80 >> (bit % 8));
    Some([7 - last % 8].into_iter().chain((0..=last / 8).map(octet)).collect())
}

fn base_128(number: i64) -> Vec<u8> {
    let groups = (0..=number.checked_ilog2().unwrap_or(0) / 7).rev();
    groups.map(|group| (number >> (7 * group)) as u8 & 0x7F | u8::from(group != 0) << 7).collect()
}

fn integer(number: i64) -> Vec<u8> {
    let sign_bits = if number < 0 { number.leading_ones() } else { number.leading_zeros() };
    number.to_be_bytes().into_iter().skip((sign_bits as usize - 1) / 8).collect()
}
