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

/// An element in its member's usual encoding, with a tag of one octet.
pub(super) struct Usual<'a> {
    pub rule: &'static Rule,
    pub content: &'a [u8],
    pub rest: &'a [u8],
}

#[inline(always)]
pub(super) fn usual<'a>(rules: &'static [Rule], input: &'a [u8]) -> Option<Usual<'a>> {
    let [identifier, len, after @ ..] = input else { return None };
    let rule = rules.get(usize::from(identifier & HIGH_TAG)).filter(|rule| rule.identifier == *identifier)?;
    Usual::split(rule, *len, after)
}

impl<'a> Usual<'a> {
    #[inline(always)]
    fn split(rule: &'static Rule, len: u8, after: &'a [u8]) -> Option<Self> {
        let (content, rest) = rule.lengths.contains(len).then(|| after.split_at_checked(len.into()))??;
        Some(Self { rule, content, rest })
    }

    /// Finishes the check. `input` is where the element was read from.
    #[inline(always)]
    fn is_valid(&self, structure: &Structure, input: &[u8]) -> bool {
        let Self { rule, content, .. } = *self;
        if rule.look <= Look::Nothing
            || matches!((rule.look, content), (Look::Integer, &[only]) if rule.small.contains(only))
        {
            return true;
        }
        let Some(Member { schema, .. }) = structure.members.get(usize::from(rule.slot)) else { return false };
        match rule.look {
            Look::Wrapped => is_one(schema, content),
            Look::Whole => is_one(schema, input.get(..input.len() - self.rest.len()).unwrap_or_default()),
            _ => is_content(schema, content),
        }
    }
}

/// Goes through the content of a SEQUENCE or SET. It checks that if `CHECK`, and fills `index` if `INDEX`.
///
/// A member's slot gets the distance from its first octet to the end of the content. That is never
/// 0, which is left to mean absent.
#[inline(always)]
fn record<const CHECK: bool, const INDEX: bool>(
    structure: &'static Structure,
    mut input: &[u8],
    index: &mut [u16],
) -> bool {
    let mut seen = 0;
    loop {
        while let Some(usual) = usual(structure.rules, input)
            && seen & usual.rule.bit == 0
        {
            seen |= usual.rule.bit;
            if INDEX && let Some(distance) = index.get_mut(usize::from(usual.rule.slot)) {
                *distance = input.len() as u16;
            }
            if CHECK && !usual.is_valid(structure, input) {
                return false;
            }
            input = usual.rest;
        }
        if input.is_empty() {
            return structure.required & !seen == 0;
        }
        let (len, bit) = other(structure, input, seen, CHECK);
        if INDEX && let Some(distance) = index.get_mut(bit.trailing_zeros() as usize) {
            *distance = input.len() as u16;
        }
        let Some(rest) = input.get(len..) else { return false };
        (input, seen) = (rest, seen | bit);
    }
}

/// Checks the content of a SEQUENCE or SET, and fills `index` as [`record`] says.
#[inline(never)]
pub(super) fn check_and_index(structure: &'static Structure, content: &[u8], index: &mut [u16]) -> bool {
    record::<true, true>(structure, content, index)
}

/// Fills `index` for content that has been checked.
#[inline(never)]
pub(super) fn index(structure: &'static Structure, content: &[u8], index: &mut [u16]) {
    record::<false, true>(structure, content, index);
}

#[inline(never)]
fn is_record(structure: &'static Structure, content: &[u8]) -> bool {
    record::<true, false>(structure, content, &mut [])
}

/// Reads an element that is not [`usual`]. Gives its length and its slot's bit, which is 0 if it is
/// unknown; or a length beyond the input if it is bad. Two registers return that.
#[cold]
#[inline(never)]
fn other(structure: &'static Structure, input: &[u8], seen: u64, check: bool) -> (usize, u64) {
    // CAMEL and CS-3 have many members with a tag of two octets, so those are quick too.
    if let ([identifier, _, len, after @ ..], Some(rule)) = (input, Rule::look_up(structure.rules, input))
        && identifier & HIGH_TAG == HIGH_TAG
        && let Some(usual) = Usual::split(rule, *len, after)
        && seen & rule.bit == 0
    {
        let is_valid = !check || usual.is_valid(structure, input);
        return (if is_valid { input.len() - usual.rest.len() } else { usize::MAX }, rule.bit);
    }
    unusual(structure, input, seen, check).unwrap_or((usize::MAX, 0))
}

#[inline(never)]
fn unusual(structure: &Structure, input: &[u8], seen: u64, check: bool) -> Option<(usize, u64)> {
    let (element, _) = Element::read(input, 0).ok()?;
    let len = element.as_bytes().len();
    let Some((slot, member)) = structure.find_free(&element, seen) else { return Some((len, 0)) };
    let bit = 1_u64.wrapping_shl(slot as u32);
    let is_valid = || match member.explicit {
        true => element.is_constructed() && is_any_one(member.schema, element.content()),
        false => is_value(member.schema, &element),
    };
    (seen & bit == 0 && (!check || is_valid())).then_some((len, bit))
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
#[inline(always)]
fn is_one(schema: &'static Schema, input: &[u8]) -> bool {
    if let Kind::Choice(choice) = &schema.kind
        && let Some(Usual { rule, rest: [], .. }) = usual(choice.rules, input)
        && rule.look <= Look::Nothing
    {
        return true;
    }
    is_any_one(schema, input)
}

#[inline(never)]
fn is_any_one(schema: &'static Schema, input: &[u8]) -> bool {
    let Kind::Choice(choice) = &schema.kind else {
        return matches!(Element::read(input, 0), Ok((element, [])) if schema.takes(element.tag()) && is_value(schema, &element));
    };
    match usual(choice.rules, input) {
        Some(usual) => usual.rest.is_empty() && usual.is_valid(choice, input),
        None => {
            matches!(other(choice, input, 0, true), (len, bit) if len == input.len() && (bit != 0 || choice.extensible))
        }
    }
}

/// Whether `content` is that of a value of the type, for the types whose rule says to look.
#[inline(always)]
fn is_content(schema: &'static Schema, content: &[u8]) -> bool {
    match &schema.kind {
        Kind::Record(structure) => is_record(structure, content),
        _ => is_other_content(schema, content),
    }
}

#[inline(never)]
fn is_other_content(schema: &'static Schema, content: &[u8]) -> bool {
    match (&schema.kind, content) {
        (Kind::List(item, rule), _) => {
            count_items(item, rule, content).is_some_and(|n| schema.broken_bound(n).is_none())
        }
        (Kind::Integer, _) => schema.broken_bound(read_integer(content)).is_none(),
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
                if *identifier == rule.identifier
                    && rule.lengths.contains(*len)
                    && rule.look != Look::Whole =>
            {
                let (content, rest) = after.split_at_checked((*len).into())?;
                (rule.look <= Look::Nothing || is_content(item, content), rest)
            }
            _ => {
                let (element, rest) = Element::read(input, 0).ok()?;
                (is_any_one(item, element.as_bytes()), rest)
            }
        };
        (count, input) = is_valid.then_some((count + 1, rest))?;
    }
    Some(count)
}
