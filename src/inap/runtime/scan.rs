//! The hot path of `parse`: says whether a value is valid, and where its members lie.
//!
//! It never says why not. [`walk`](super::walk) does that afterwards, and also judges the rare
//! encodings of simple types, so each rule has one wording.

use core::hint::cold_path;

use super::rule::{Look, LowRules, Rule};
use super::schema::{Kind, Schema, Structure};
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
pub(super) fn usual<'a>(rules: &'static LowRules, input: &'a [u8]) -> Option<Usual<'a>> {
    let [identifier, len, after @ ..] = input else { return None };
    Usual::split(Rule::for_identifier(rules, *identifier)?, *len, after)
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
        match (self.rule.look, structure.members.get(usize::from(self.rule.slot)).map(|member| member.schema))
        {
            (Look::Octets | Look::Nothing, _) => true,
            (_, None) => false,
            (Look::Wrapped | Look::Choice, Some(schema)) => is_one(schema, self.content),
            (Look::Whole, Some(schema)) => {
                is_one(schema, input.get(..input.len() - self.rest.len()).unwrap_or_default())
            }
            (_, Some(schema)) => is_content(schema, self.content),
        }
    }
}

/// Notes the `distance` from a member's first octet to the end of the content. That is never 0, which is left to mean absent.
#[inline(always)]
pub(super) fn note(index: &mut [u16], slot: usize, distance: usize) {
    if let Some(place) = index.get_mut(slot) {
        *place = distance as u16;
    }
}

/// Whether content that needs a look can be seen to be valid without a call.
#[inline(always)]
fn is_plain(structure: &Structure, rule: &Rule, content: &[u8]) -> bool {
    let schema = || structure.members.get(usize::from(rule.slot)).map(|member| member.schema);
    match (rule.look, content) {
        (Look::Choice, &[identifier, 1, _]) if rule.small.contains(identifier) => true,
        (Look::Integer, &[only]) => rule.small.contains(only),
        (Look::Integer, &[high, low]) => schema()
            .is_some_and(|schema| schema.broken_bound(i16::from_be_bytes([high, low]).into()).is_none()),
        (Look::Wrapped | Look::Choice, _) => schema().is_some_and(|schema| is_plain_choice(schema, content)),
        _ => false,
    }
}

/// Takes members for as long as they are plain, and gives the rest. With no call in it, the loop stays in registers.
#[inline(always)]
fn plain_members<'a>(
    structure: &Structure,
    mut input: &'a [u8],
    seen: &mut u64,
    index: &mut [u16],
) -> &'a [u8] {
    let rules = structure.low_rules;
    while let Some(Usual { rule, content, rest }) = usual(rules, input)
        && *seen & rule.bit() == 0
    {
        if rule.look > Look::Nothing {
            cold_path();
            if !is_plain(structure, rule, content) {
                break;
            }
        }
        note(index, rule.slot.into(), input.len());
        (*seen, input) = (*seen | rule.bit(), rest);
    }
    input
}

/// Checks what is left of a SEQUENCE or SET after the slots `seen`, and fills `index`.
#[inline(never)]
pub(super) fn check_members(
    structure: &'static Structure,
    mut input: &[u8],
    mut seen: u64,
    index: &mut [u16],
) -> bool {
    loop {
        input = plain_members(structure, input, &mut seen, index);
        if input.is_empty() {
            return structure.required & !seen == 0;
        }
        let (len, bit) = one_member(structure, input, seen);
        note(index, bit.trailing_zeros() as usize, input.len());
        let Some(rest) = input.get(len..) else { return false };
        (input, seen) = (rest, seen | bit);
    }
}

/// Checks the member that starts `input`, and answers as [`other`] does.
#[inline(always)]
fn one_member(structure: &'static Structure, input: &[u8], seen: u64) -> (usize, u64) {
    match usual(structure.low_rules, input) {
        Some(usual) if seen & usual.rule.bit() == 0 => {
            let len = input.len() - usual.rest.len();
            (if usual.is_valid(structure, input) { len } else { usize::MAX }, usual.rule.bit())
        }
        _ => other(structure, input, seen, true),
    }
}

#[inline(never)]
fn is_record(structure: &'static Structure, content: &[u8]) -> bool {
    let mut seen = 0;
    match plain_members(structure, content, &mut seen, &mut []) {
        [] => structure.required & !seen == 0,
        rest => check_members(structure, rest, seen, &mut []),
    }
}

/// Reads an element that is not [`usual`]. Gives its length and its slot's bit, which is 0 if it is
/// unknown; or a length beyond the input if it is bad. Two registers return that.
#[cold]
#[inline(never)]
pub(super) fn other(structure: &'static Structure, input: &[u8], seen: u64, check: bool) -> (usize, u64) {
    // CAMEL and CS-3 have many members with a tag of two octets, so those are quick too.
    if let ([identifier, _, len, after @ ..], Some(rule)) = (input, Rule::look_up(structure.rules, input))
        && identifier & HIGH_TAG == HIGH_TAG
        && let Some(usual) = Usual::split(rule, *len, after)
        && seen & rule.bit() == 0
    {
        let is_valid = !check || usual.is_valid(structure, input);
        return (if is_valid { input.len() - usual.rest.len() } else { usize::MAX }, rule.bit());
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
        true => element.is_constructed() && is_one(member.schema, element.content()),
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

/// Whether `input` is exactly one alternative, of which there is nothing more to check.
#[inline(always)]
fn is_plain_choice(schema: &'static Schema, input: &[u8]) -> bool {
    let Kind::Choice(choice) = &schema.kind else { return false };
    matches!(usual(choice.low_rules, input), Some(Usual { rule, rest: [], .. }) if rule.look <= Look::Nothing)
}

/// Whether `input` is exactly one element of the type, with the type's own tag.
#[inline(never)]
fn is_one(schema: &'static Schema, input: &[u8]) -> bool {
    let Kind::Choice(choice) = &schema.kind else {
        return matches!(Element::read(input, 0), Ok((element, [])) if schema.takes(element.tag()) && is_value(schema, &element));
    };
    match usual(choice.low_rules, input) {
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
            let (plain, rest) = plain_records(item, rule, content);
            let others = if rest.is_empty() { Some(0) } else { count_items(item, rule, rest) };
            others.is_some_and(|others| schema.broken_bound(plain + others).is_none())
        }
        (Kind::Integer, _) => schema.broken_bound(read_integer(content)).is_none(),
        (Kind::Oid, _) => Oid::parse(content).is_ok(),
        (Kind::Bits(_), [unused @ 0, octets @ ..] | [unused @ 1..8, octets @ ..]) => {
            let len = (8 * octets.len()).checked_sub((*unused).into());
            len.is_some_and(|len| {
                schema.broken_bound(schema.size_of_bits(len, octets.iter().copied()) as i64).is_none()
            })
        }
        _ => false,
    }
}

/// Counts the first items of a list for as long as they are records of plain members, and gives the rest.
#[inline(always)]
fn plain_records<'a>(item: &Schema, rule: &Rule, mut input: &'a [u8]) -> (i64, &'a [u8]) {
    let mut count = 0;
    while let (Kind::Record(structure), &[identifier, len @ ..0x80, ref after @ ..]) = (&item.kind, input)
        && identifier == rule.identifier
        && let Some((content, rest)) = after.split_at_checked(len.into())
    {
        let mut seen = 0;
        if !plain_members(structure, content, &mut seen, &mut []).is_empty()
            || structure.required & !seen != 0
        {
            break;
        }
        (count, input) = (count + 1, rest);
    }
    (count, input)
}

#[inline(never)]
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
                (is_one(item, element.as_bytes()), rest)
            }
        };
        (count, input) = is_valid.then_some((count + 1, rest))?;
    }
    Some(count)
}
