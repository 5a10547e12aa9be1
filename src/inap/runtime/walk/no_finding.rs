//! A quick test that a value has no finding at all, for a visitor that wants nothing else.
//!
//! It only accepts. Whatever it does not know goes to the walk, so it must accept nothing that the walk reports.

use crate::ber::primitive::{is_padded, read_integer};
use crate::ber::{Element, Tag};
use crate::inap::Extension;
use crate::inap::layout::Layout;
use crate::inap::runtime::conditions::breach;
use crate::inap::runtime::scan::{Matched, match_rule};
use crate::inap::runtime::schema::{Kind, Schema, Structure};
use crate::inspect::{Field, Findings};

/// Whether `element` is a value of the type, with the type's own tag and nothing to report.
pub(super) fn has_no_finding(schema: &'static Schema, element: &Element<'_>) -> bool {
    match schema.tag {
        _ if schema.demands.is_some() => false,
        Some(tag) => {
            is_identifier(element.identifier(), tag, schema)
                && element.has_shortest_length()
                && content(schema, element.content())
        }
        None => is_one_element(schema, element.as_bytes()),
    }
}

/// Whether `octet` is all of the identifier of a value with `tag`.
fn is_identifier(octet: u8, tag: Tag, schema: &Schema) -> bool {
    tag.number() < 31 && octet == tag.identifier(schema.is_constructed())
}

/// `input` must be exactly one element, with the type's own tag.
fn is_one_element(schema: &'static Schema, input: &[u8]) -> bool {
    match (&schema.kind, schema.tag, input) {
        (Kind::Choice(choice), ..) => match_rule(choice.low_rules, input).is_some_and(|matched| {
            matched.rest.is_empty()
                && schema.caveats() & matched.rule.bit() == 0
                && member(choice, &matched, input)
        }),
        (_, Some(tag), &[identifier, len @ ..0x80, ref rest @ ..]) => {
            is_identifier(identifier, tag, schema) && rest.len() == usize::from(len) && content(schema, rest)
        }
        _ => false,
    }
}

/// `input` is where the member was read from.
#[inline(always)]
fn member(structure: &Structure, matched: &Matched<'_>, input: &[u8]) -> bool {
    let Some(member) = structure.members.get(usize::from(matched.rule.slot)) else { return false };
    match member.schema.kind {
        _ if member.explicit => is_one_element(member.schema, matched.content),
        // The rule has checked the size.
        Kind::Octets(layout) => layout.is_none_or(|layout| layout_finds_nothing(layout, matched.content)),
        Kind::Choice(_) => {
            input.get(..matched.content.len() + 2).is_some_and(|whole| is_one_element(member.schema, whole))
        }
        _ => content(member.schema, matched.content),
    }
}

fn content(schema: &'static Schema, octets: &[u8]) -> bool {
    let is_within = |number| schema.broken_bound(number).is_none();
    match (&schema.kind, octets) {
        (Kind::Boolean, [_]) | (Kind::Null, []) => true,
        (Kind::Integer, [_, ..]) => {
            octets.len() <= 8 && !is_padded(octets) && is_within(read_integer(octets))
        }
        (Kind::Enumerated(table), &[only]) => {
            let value = (only as i8).into();
            table.name(value).is_some() && schema.caveat_on(table, value).is_none()
        }
        (Kind::Octets(layout), _) => {
            is_within(octets.len() as i64) && layout.is_none_or(|layout| layout_finds_nothing(layout, octets))
        }
        (Kind::Record(structure), _) => {
            !Extension::is_type(schema)
                && members(structure, schema.caveats(), octets)
                && breach(schema, octets).is_none()
        }
        (Kind::List(item, _), _) => count_items(item, octets).is_some_and(is_within),
        _ => false,
    }
}

#[inline(never)]
fn members(structure: &Structure, caveats: u64, mut input: &[u8]) -> bool {
    let mut seen = 0;
    while let Some(matched) = match_rule(structure.low_rules, input)
        && seen < matched.rule.bit()
        && member(structure, &matched, input)
    {
        (seen, input) = (seen | matched.rule.bit(), matched.rest);
    }
    input.is_empty() && structure.required & !seen == 0 && caveats & seen == 0
}

#[inline(never)]
fn count_items(item: &'static Schema, mut input: &[u8]) -> Option<i64> {
    let mut count = 0;
    while let [_, len, ..] = *input {
        let (element, rest) = input.split_at_checked(usize::from(len) + 2)?;
        (count, input) = is_one_element(item, element).then_some((count + 1, rest))?;
    }
    input.is_empty().then_some(count)
}

#[inline(never)]
fn layout_finds_nothing(layout: Layout, value: &[u8]) -> bool {
    if let Layout::AlwaysContains(inner) = layout {
        return is_one_element(inner, value);
    }
    let mut found_nothing = true;
    layout.visit(value, Field::new("", 0, value.len()), &mut Findings(|_| found_nothing = false)).is_ok()
        && found_nothing
}
