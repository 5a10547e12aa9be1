//! The hot path of `parse`: says whether a value is valid, and where its members lie.
//!
//! It never says why not. [`walk`](super::walk) does that afterwards, and also judges the rare
//! encodings of simple types, so each rule has one wording.

use super::rule::{Look, Rule};
use super::schema::{Kind, Member, Schema, Structure};
use super::walk;
use crate::ber::primitive::read_integer;
use crate::ber::{Element, Oid};

const HIGH_TAG: u8 = 0x1F;

/// An element in its member's usual encoding.
struct Usual<'a> {
    rule: &'static Rule,
    content: &'a [u8],
    rest: &'a [u8],
}

#[inline(always)]
fn usual<'a>(rules: &'static [Rule], input: &'a [u8]) -> Option<Usual<'a>> {
    let [identifier, second, after @ ..] = input else { return None };
    let (rule, len, after) = match rules.get(usize::from(identifier & HIGH_TAG)) {
        Some(rule) if rule.identifier == *identifier => (rule, *second, after),
        _ if identifier & HIGH_TAG == HIGH_TAG => {
            let (len, after) = after.split_first()?;
            (Rule::look_up(rules, input)?, *len, after)
        }
        _ => return None,
    };
    let (content, rest) = after.split_at_checked(len.into()).filter(|_| rule.allows(len))?;
    Some(Usual { rule, content, rest })
}

impl Usual<'_> {
    /// Finishes the check. `input` is where the element was read from.
    #[inline(always)]
    fn is_valid(&self, members: &[Member], input: &[u8]) -> bool {
        if self.rule.look == Look::Nothing {
            return true;
        }
        let Some(Member { schema, .. }) = members.get(usize::from(self.rule.slot)) else { return false };
        match self.rule.look {
            Look::Wrapped => is_one(schema, self.content),
            Look::Whole => is_one(schema, input.get(..input.len() - self.rest.len()).unwrap_or_default()),
            _ => is_content(schema, self.content),
        }
    }
}

/// Goes through the content of a SEQUENCE or SET, and checks it if `CHECK`.
///
/// For each member that `index` has a slot for, it gets the distance from the member's first octet
/// to the end of the content. That is never 0, which is left to mean absent.
pub(super) fn record<const CHECK: bool>(structure: &Structure, mut input: &[u8], index: &mut [u16]) -> bool {
    let mut seen = 0_u64;
    while !input.is_empty() {
        let (slot, rest) = match usual(structure.rules, input) {
            Some(usual) if seen.wrapping_shr(usual.rule.slot.into()) & 1 == 0 => {
                if CHECK && !usual.is_valid(structure.members, input) {
                    return false;
                }
                (usual.rule.slot, usual.rest)
            }
            _ => match unusual(structure, input, seen, CHECK) {
                Some((Some(slot), rest)) => (slot, rest),
                Some((None, rest)) => {
                    input = rest;
                    continue;
                }
                None => return false,
            },
        };
        seen |= 1_u64.wrapping_shl(slot.into());
        if let Some(distance) = index.get_mut(usize::from(slot)) {
            *distance = input.len() as u16;
        }
        input = rest;
    }
    structure.required & !seen == 0
}

/// Reads an element in any encoding. Gives its slot, unless it is unknown, and what follows it.
#[cold]
fn unusual<'a>(
    structure: &Structure,
    input: &'a [u8],
    seen: u64,
    check: bool,
) -> Option<(Option<u8>, &'a [u8])> {
    let (element, rest) = Element::read(input, 0).ok()?;
    let Some((slot, member)) = structure.find_free(&element, seen) else { return Some((None, rest)) };
    let is_valid = || match member.explicit {
        true => element.is_constructed() && is_one(member.schema, element.content()),
        false => is_value(member.schema, &element),
    };
    (seen.wrapping_shr(slot as u32) & 1 == 0 && (!check || is_valid())).then_some((Some(slot as u8), rest))
}

/// Whether `element`, whatever its tag, is a value of the type.
#[inline]
pub(super) fn is_value(schema: &'static Schema, element: &Element<'_>) -> bool {
    match schema.kind {
        Kind::Record(_) | Kind::List(..) => element.is_constructed() && is_content(schema, element.content()),
        Kind::Choice(_) => is_one(schema, element.as_bytes()),
        Kind::Octets(_) if !element.is_constructed() => {
            schema.broken_bound(element.content().len() as i64).is_none()
        }
        _ => walk::first_error(schema, *element, false).is_ok(),
    }
}

/// Whether `input` is exactly one element of the type, with the type's own tag.
fn is_one(schema: &'static Schema, input: &[u8]) -> bool {
    let Kind::Choice(choice) = &schema.kind else {
        return matches!(Element::read(input, 0), Ok((element, [])) if schema.takes(element.tag()) && is_value(schema, &element));
    };
    match usual(choice.rules, input) {
        Some(usual) => usual.rest.is_empty() && usual.is_valid(choice.members, input),
        None => {
            matches!(unusual(choice, input, 0, true), Some((slot, [])) if slot.is_some() || choice.extensible)
        }
    }
}

/// Whether `content` is that of a value of the type, for the types whose rule says to look.
#[inline(always)]
fn is_content(schema: &'static Schema, content: &[u8]) -> bool {
    match &schema.kind {
        Kind::Integer => schema.broken_bound(read_integer(content)).is_none(),
        Kind::Record(structure) => record::<true>(structure, content, &mut []),
        _ => is_other_content(schema, content),
    }
}

fn is_other_content(schema: &'static Schema, content: &[u8]) -> bool {
    match (&schema.kind, content) {
        (Kind::List(item, rule), _) => {
            count_items(item, rule, content).is_some_and(|n| schema.broken_bound(n).is_none())
        }
        (Kind::Oid, _) => Oid::parse(content).is_ok(),
        (Kind::Bits(_), [unused @ 0, octets @ ..] | [unused @ 1..8, octets @ ..]) => {
            // An empty string with unused bits comes to less than 0, which is below every bound.
            schema.broken_bound(8 * octets.len() as i64 - i64::from(*unused)).is_none()
        }
        _ => false,
    }
}

fn count_items(item: &'static Schema, rule: &Rule, mut input: &[u8]) -> Option<i64> {
    let mut count = 0;
    while !input.is_empty() {
        let (is_valid, rest) = match input {
            [identifier, len, after @ ..]
                if *identifier == rule.identifier && rule.allows(*len) && rule.look != Look::Whole =>
            {
                let (content, rest) = after.split_at_checked((*len).into())?;
                (rule.look == Look::Nothing || is_content(item, content), rest)
            }
            _ => {
                let (element, rest) = Element::read(input, 0).ok()?;
                (is_one(item, element.as_bytes()), rest)
            }
        };
        (count, input) = is_valid.then_some((count + 1, rest))?;
    }
    Some(count)
}
