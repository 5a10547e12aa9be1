//! The hot path of `parse`: says whether a value is valid, and where its members lie.
//!
//! It never says why not. [`walk`](super::walk) does that afterwards, and also judges the rare
//! encodings of simple types, so each rule has one wording.

use core::hint::cold_path;

use super::rule::{LeftToCheck, LowRules, Rule};
use super::schema::{Kind, Schema, Structure};
use super::walk;
use crate::ber::primitive::{read_integer, read_integer_ahead};
use crate::ber::{Element, Oid};

/// An element whose identifier and short length are those of a member's rule.
struct Matched<'a> {
    rule: &'static Rule,
    content: &'a [u8],
    rest: &'a [u8],
    /// Those two together.
    after_header: &'a [u8],
}

#[inline(always)]
fn match_rule<'a>(rules: &'static LowRules, input: &'a [u8]) -> Option<Matched<'a>> {
    let [identifier, len, after @ ..] = input else { return None };
    Matched::split(Rule::for_identifier(rules, *identifier)?, *len, after)
}

impl<'a> Matched<'a> {
    #[inline]
    fn split(rule: &'static Rule, len: u8, after: &'a [u8]) -> Option<Self> {
        let (content, rest) = rule.lengths.contains(len).then(|| after.split_at_checked(len.into()))??;
        Some(Self { rule, content, rest, after_header: after })
    }

    /// Finishes the check. `input` is where the element was read from.
    #[inline(always)]
    fn is_valid(&self, structure: &Structure, input: &[u8]) -> bool {
        match (
            self.rule.left_to_check,
            structure.members.get(usize::from(self.rule.slot)).map(|member| member.schema),
        ) {
            (LeftToCheck::Nothing, _) => true,
            (_, None) => false,
            (LeftToCheck::Wrapped | LeftToCheck::Choice | LeftToCheck::Open, Some(schema)) => {
                is_one(schema, self.content)
            }
            (LeftToCheck::Whole, Some(schema)) => {
                is_one(schema, input.get(..input.len() - self.rest.len()).unwrap_or_default())
            }
            (_, Some(schema)) => is_content(schema, self.content),
        }
    }
}

/// Notes the `distance` from a member's first octet to the end of the content. That is never 0, which is left to mean absent.
#[inline]
pub(super) fn note_place(index: &mut [u16], slot: usize, distance: usize) {
    if let Some(place) = index.get_mut(slot) {
        *place = distance as u16;
    }
}

/// Whether a member is a leaf: valid, as can be seen without a call.
#[inline(always)]
fn is_valid_leaf(structure: &Structure, &Matched { rule, content, after_header, .. }: &Matched<'_>) -> bool {
    let schema = || structure.members.get(usize::from(rule.slot)).map(|member| member.schema);
    let is_small = || matches!(*content, [identifier, 1, _] if rule.small.contains(identifier));
    match rule.left_to_check {
        LeftToCheck::Nothing => true,
        LeftToCheck::Integer => {
            let number =
                read_integer_ahead(after_header, content.len()).unwrap_or_else(|| read_integer(content));
            schema().is_some_and(|schema| schema.broken_bound(number).is_none())
        }
        LeftToCheck::Record => is_small(),
        LeftToCheck::Choice if is_small() => true,
        LeftToCheck::Wrapped | LeftToCheck::Choice => {
            schema().is_some_and(|schema| is_leaf_choice(schema, content))
        }
        LeftToCheck::Open => Element::parse_short(content).is_some(),
        LeftToCheck::Content | LeftToCheck::Whole => false,
    }
}

/// Takes members for as long as they are leaves, and gives the rest. It calls nothing.
#[inline(always)]
fn leaf_members<'a>(
    structure: &Structure,
    mut input: &'a [u8],
    seen: &mut u64,
    index: &mut [u16],
) -> &'a [u8] {
    let rules = structure.low_rules;
    while let Some(matched @ Matched { rule, rest, .. }) = match_rule(rules, input)
        && *seen & rule.bit() == 0
    {
        if rule.left_to_check != LeftToCheck::Nothing {
            cold_path();
            if !is_valid_leaf(structure, &matched) {
                break;
            }
        }
        note_place(index, rule.slot.into(), input.len());
        (*seen, input) = (*seen | rule.bit(), rest);
    }
    input
}

/// Checks the `content` of a SEQUENCE or SET, and fills `index`, which is empty and has a place for each member.
///
/// Headers come first, in a loop that does not branch on what kind of member it has met, as no processor can predict that.
#[inline(never)]
pub(super) fn check_and_index(structure: &'static Structure, content: &[u8], index: &mut [u16]) -> bool {
    let (mut input, mut seen) = (content, 0);
    while let Some(Matched { rule, rest, .. }) = match_rule(structure.low_rules, input)
        && let Some(place @ 0) = index.get_mut(usize::from(rule.slot))
    {
        (*place, seen, input) = (input.len() as u16, seen | rule.bit(), rest);
    }
    let mut unchecked = seen & structure.left_to_check;
    while unchecked != 0 {
        let Some((matched, member)) = matched_again(structure, content, index, unchecked.trailing_zeros())
        else {
            return false;
        };
        if !(is_valid_leaf(structure, &matched) || matched.is_valid(structure, member)) {
            return false;
        }
        unchecked &= unchecked - 1;
    }
    if input.is_empty() {
        structure.required & !seen == 0
    } else {
        check_members(structure, input, seen, index)
    }
}

/// The member in `slot`, whose header has been held to its rule, and the content from there on.
#[inline(always)]
fn matched_again<'a>(
    structure: &Structure,
    all: &'a [u8],
    index: &[u16],
    slot: u32,
) -> Option<(Matched<'a>, &'a [u8])> {
    let input = all.get(all.len().checked_sub((*index.get(slot as usize)?).into())?..)?;
    let &[identifier, len, ref after_header @ ..] = input else { return None };
    let (content, rest) = after_header.split_at_checked(len.into())?;
    Some((Matched { rule: Rule::at(structure.low_rules, identifier)?, content, rest, after_header }, input))
}

/// Checks what is left of a SEQUENCE or SET after the slots `seen`, and fills `index`.
#[inline(never)]
fn check_members(structure: &'static Structure, mut input: &[u8], mut seen: u64, index: &mut [u16]) -> bool {
    loop {
        input = leaf_members(structure, input, &mut seen, index);
        if input.is_empty() {
            return structure.required & !seen == 0;
        }
        let (len, bits) = next_members(structure, input, seen, index);
        let Some(rest) = input.get(len..) else { return false };
        (input, seen) = (rest, seen | bits);
    }
}

/// Checks one member or more from the start of `input`, fills their places in `index`, and answers as [`unmatched_member`] does.
#[inline(always)]
fn next_members(structure: &'static Structure, input: &[u8], seen: u64, index: &mut [u16]) -> (usize, u64) {
    match match_rule(structure.low_rules, input) {
        Some(matched) if seen & matched.rule.bit() == 0 => {
            note_place(index, matched.rule.slot.into(), input.len());
            let len = input.len() - matched.rest.len();
            (if matched.is_valid(structure, input) { len } else { usize::MAX }, matched.rule.bit())
        }
        _ => high_tag_members(structure, input, seen, index),
    }
}

/// Takes the run of members whose tags have two octets, as half of CAMEL's InitialDPArg has; or else any one member.
#[inline(never)]
fn high_tag_members(
    structure: &'static Structure,
    all: &[u8],
    before: u64,
    index: &mut [u16],
) -> (usize, u64) {
    let (mut input, mut seen) = (all, before);
    while let Some(matched) = match_high_tag(structure, input)
        && seen & matched.rule.bit() == 0
    {
        if matched.rule.left_to_check != LeftToCheck::Nothing
            && !is_valid_leaf(structure, &matched)
            && !matched.is_valid(structure, input)
        {
            return (usize::MAX, 0);
        }
        note_place(index, matched.rule.slot.into(), input.len());
        (input, seen) = (matched.rest, seen | matched.rule.bit());
    }
    if seen != before {
        return (all.len() - input.len(), seen);
    }
    if let Some(element) = Element::read_brief(all, 0).filter(|element| !structure.may_take(element.tag())) {
        return (element.as_bytes().len(), 0);
    }
    let (len, bit) = unmatched_member(structure, all, seen, true);
    note_place(index, bit.trailing_zeros() as usize, all.len());
    (len, bit)
}

#[inline]
fn match_high_tag<'a>(structure: &'static Structure, input: &'a [u8]) -> Option<Matched<'a>> {
    let &[identifier, number, len, ref after @ ..] = input else { return None };
    Matched::split(Rule::for_high_tag(structure.rules, identifier, number)?, len, after)
}

#[inline(never)]
fn is_record(structure: &'static Structure, content: &[u8]) -> bool {
    let mut seen = 0;
    match leaf_members(structure, content, &mut seen, &mut []) {
        [] => structure.required & !seen == 0,
        rest => check_members(structure, rest, seen, &mut []),
    }
}

/// Reads an element that [`match_rule`] does not take. Gives its length and its slot's bit, which is 0 if it is
/// unknown; or a length beyond the input if it is bad. Two registers return that.
#[cold]
#[inline(never)]
pub(super) fn unmatched_member(
    structure: &'static Structure,
    input: &[u8],
    seen: u64,
    check: bool,
) -> (usize, u64) {
    if let Some(matched @ Matched { rule, .. }) = match_high_tag(structure, input)
        && seen & rule.bit() == 0
    {
        let is_valid = !check || matched.is_valid(structure, input);
        return (if is_valid { input.len() - matched.rest.len() } else { usize::MAX }, rule.bit());
    }
    member_in_any_encoding(structure, input, seen, check).unwrap_or((usize::MAX, 0))
}

#[inline(never)]
fn member_in_any_encoding(
    structure: &Structure,
    input: &[u8],
    seen: u64,
    check: bool,
) -> Option<(usize, u64)> {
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
        Kind::Open => true,
        _ => walk::first_error(schema, *element, false).is_ok(),
    }
}

/// Whether `input` is exactly one alternative, of which there is nothing more to check.
#[inline(always)]
fn is_leaf_choice(schema: &'static Schema, input: &[u8]) -> bool {
    let Kind::Choice(choice) = &schema.kind else { return false };
    matches!(match_rule(choice.low_rules, input), Some(Matched { rule, rest: [], .. }) if rule.left_to_check == LeftToCheck::Nothing)
}

/// Whether `input` is exactly one element of the type, with the type's own tag.
#[inline(never)]
fn is_one(schema: &'static Schema, input: &[u8]) -> bool {
    let Kind::Choice(choice) = &schema.kind else {
        return matches!(Element::read(input, 0), Ok((element, [])) if schema.takes(element.tag()) && is_value(schema, &element));
    };
    match match_rule(choice.low_rules, input) {
        Some(matched) => matched.rest.is_empty() && matched.is_valid(choice, input),
        None => {
            matches!(unmatched_member(choice, input, 0, true), (len, bit) if len == input.len() && (bit != 0 || choice.extensible))
        }
    }
}

/// Whether `content` is that of a value of the type, for the types whose rule leaves it to check.
#[inline]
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
            let (simple_items, rest) = records_of_leaves(item, rule, content);
            let others = if rest.is_empty() { Some(0) } else { count_items(item, rule, rest) };
            others.is_some_and(|others| schema.broken_bound(simple_items + others).is_none())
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

/// Counts the first items of a list for as long as they are records of leaves, and gives the rest.
#[inline(always)]
fn records_of_leaves<'a>(item: &Schema, rule: &Rule, mut input: &'a [u8]) -> (i64, &'a [u8]) {
    let mut count = 0;
    while let (Kind::Record(structure), &[identifier, len @ ..0x80, ref after @ ..]) = (&item.kind, input)
        && rule.is_for_item(identifier)
        && let Some((content, rest)) = after.split_at_checked(len.into())
    {
        let mut seen = 0;
        if !leaf_members(structure, content, &mut seen, &mut []).is_empty() || structure.required & !seen != 0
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
            [identifier, len, after @ ..] if rule.is_for_item(*identifier) && rule.lengths.contains(*len) => {
                let (content, rest) = after.split_at_checked((*len).into())?;
                (rule.left_to_check == LeftToCheck::Nothing || is_content(item, content), rest)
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
