//! The table that makes parsing one look-up an element. It is worked out at compile time, or on loading.

use super::schema::{Kind, Member, Schema};
use crate::ber::Tag;

/// What the usual encoding of one member looks like: its identifier octet and its short lengths.
/// Any other encoding is not refused, only left to slower code.
#[derive(Clone, Copy)]
#[repr(align(8))]
pub(crate) struct Rule {
    pub identifier: u8,
    pub lengths: Octets,
    pub slot: u8,
    pub left_to_check: LeftToCheck,
    /// The identifiers of the members inside that may come alone, with any one octet.
    pub small: Octets,
}

/// A range of octets that takes one comparison to test.
#[derive(Clone, Copy)]
pub(crate) struct Octets {
    least: u8,
    slack: u8,
}

impl Octets {
    /// The part of `low..=high` that lies in 0 to 127.
    const fn new(low: i64, high: i64) -> Option<Self> {
        let (low, high) = (if low < 0 { 0 } else { low }, if high > 0x7F { 0x7F } else { high });
        if low <= high { Some(Self { least: low as u8, slack: (high - low) as u8 }) } else { None }
    }

    #[inline]
    pub(super) const fn contains(self, octet: u8) -> bool {
        octet.wrapping_sub(self.least) <= self.slack
    }
}

/// What remains to be checked once the identifier and the length are right.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LeftToCheck {
    Nothing,
    /// The content, as an INTEGER with a range.
    Integer,
    /// As `Content`, for a SEQUENCE that needs only the member in `small`, such as `MiscCallInfo`.
    Record,
    /// The content, as the type's.
    Content,
    /// The content, as one element of the type: the tag is explicit.
    Wrapped,
    /// As `Wrapped`, for a CHOICE with the alternatives in `small`, such as a leg's id.
    Choice,
    /// As `Wrapped`, for an open type, such as an extension's value.
    Open,
    /// The whole element, as one of the type: an untagged CHOICE.
    Whole,
}

const HIGH_TAG: u8 = 0x1F;
const VACANT: u8 = u8::MAX;

/// The start of a table: a rule for each value of a tag's low five bits, so a look-up needs no bounds check.
pub(crate) type LowRules = [Rule; HIGH_TAG as usize + 1];

/// A tag's place in a table. The place for number 31 stays vacant, because there the low five bits
/// of every high tag's first octet lead.
const fn place(tag: Tag) -> usize {
    tag.number() as usize + (tag.number() >= HIGH_TAG as u32) as usize
}

impl Rule {
    /// A rule that no element at `place` matches.
    const fn vacant(place: usize) -> Self {
        const NONE: Octets = Octets { least: 0, slack: 0 };
        Self {
            identifier: (place == 0) as u8,
            lengths: NONE,
            slot: VACANT,
            left_to_check: LeftToCheck::Whole,
            small: NONE,
        }
    }

    /// There is none for a type that has no short encoding, or that only the walk can judge.
    const fn new(tag: Tag, schema: &Schema, explicit: bool) -> Option<Self> {
        let small = if explicit { one_octet_alternatives(schema) } else { one_octet_member(schema) };
        let (shortest, longest, left_to_check) = match schema.kind {
            Kind::Open if explicit && schema.tag.is_none() => (0, 0x7F, LeftToCheck::Open),
            _ if explicit => {
                (0, 0x7F, if small.is_some() { LeftToCheck::Choice } else { LeftToCheck::Wrapped })
            }
            Kind::Record(_) if small.is_some() => (0, 0x7F, LeftToCheck::Record),
            Kind::Boolean => (1, 1, LeftToCheck::Nothing),
            Kind::Null => (0, 0, LeftToCheck::Nothing),
            Kind::Enumerated(_) => (1, 4, LeftToCheck::Nothing),
            Kind::Integer if schema.low == i64::MIN && schema.high == i64::MAX => {
                (1, 8, LeftToCheck::Nothing)
            }
            Kind::Integer => (1, 8, LeftToCheck::Integer),
            Kind::Octets(_) | Kind::Text(_) => (schema.low, schema.high, LeftToCheck::Nothing),
            Kind::Opaque => (0, 0x7F, LeftToCheck::Nothing),
            Kind::Open | Kind::Wrapped(_) => return None,
            _ => (0, 0x7F, LeftToCheck::Content),
        };
        let Some(lengths) = Octets::new(shortest, longest) else { return None };
        let small = if let Some(small) = small { small } else { lengths };
        let identifier = tag.identifier(explicit || schema.is_constructed());
        Some(Self { identifier, lengths, slot: 0, left_to_check, small })
    }

    const fn in_slot(self, slot: usize) -> Self {
        Self { slot: slot as u8, ..self }
    }

    const fn takes_any_one_octet(&self) -> bool {
        matches!(self.left_to_check, LeftToCheck::Nothing) && self.lengths.contains(1)
    }

    /// The slot's bit in a set of members.
    #[inline]
    pub(super) fn bit(&self) -> u64 {
        1_u64.wrapping_shl(self.slot.into())
    }

    /// The only rule that an element with this first octet can match.
    #[inline]
    pub(super) fn at(rules: &LowRules, identifier: u8) -> Option<&Self> {
        rules.get(usize::from(identifier) % rules.len())
    }

    /// The rule for a tag of one octet, if that is its member's usual identifier.
    #[inline]
    pub(super) fn for_identifier(rules: &LowRules, identifier: u8) -> Option<&Self> {
        Self::at(rules, identifier).filter(|rule| rule.identifier == identifier)
    }

    /// The rule for a tag of two octets, if that is its member's usual identifier.
    #[inline]
    pub(super) fn for_high_tag(rules: &[Self], identifier: u8, number: u8) -> Option<&Self> {
        // Only the places after the low ones have rules for high tags, and no table goes beyond 127.
        let rule = rules.get(usize::from(number) + 1).filter(|_| number >= HIGH_TAG)?;
        (rule.identifier == identifier && rule.slot != VACANT).then_some(rule)
    }

    /// The rule for the items of a list. Where they have none, `LeftToCheck::Whole` says so.
    pub(super) const fn for_item(item: &Schema) -> Self {
        match item.tag {
            Some(tag)
                if tag.number() < HIGH_TAG as u32
                    && let Some(rule) = Self::new(tag, item, false) =>
            {
                rule
            }
            _ => Self::vacant(1),
        }
    }

    /// Whether this rule, from [`for_item`](Self::for_item), is one for `identifier`.
    #[inline]
    pub(super) fn is_for_item(&self, identifier: u8) -> bool {
        identifier == self.identifier && self.left_to_check != LeftToCheck::Whole
    }

    /// The rule for the element that starts `input`, if it has its member's usual identifier.
    #[inline]
    pub(super) fn look_up<'r>(rules: &'r [Self], input: &[u8]) -> Option<&'r Self> {
        let (identifier, place) = match *input {
            [identifier, ..] if identifier & HIGH_TAG != HIGH_TAG => {
                (identifier, usize::from(identifier & HIGH_TAG))
            }
            [identifier, number @ HIGH_TAG..0x80, ..] => (identifier, usize::from(number) + 1),
            _ => return None,
        };
        rules.get(place).filter(|rule| rule.identifier == identifier)
    }
}

/// The first run of alternatives that take any one octet.
const fn one_octet_alternatives(schema: &Schema) -> Option<Octets> {
    const FIRST: u8 = 0x80;
    let mut count = 0;
    if let Kind::Choice(choice) = &schema.kind {
        let mut rules: &[Rule] = choice.low_rules;
        while let [rule, rest @ ..] = rules
            && rule.identifier == FIRST + count
            && rule.takes_any_one_octet()
        {
            (count, rules) = (count + 1, rest);
        }
    }
    if count == 0 { None } else { Some(Octets { least: FIRST, slack: count - 1 }) }
}

/// The member `[0]` of a SEQUENCE, if it takes any one octet and no other is mandatory.
const fn one_octet_member(schema: &Schema) -> Option<Octets> {
    let Kind::Record(record) = &schema.kind else { return None };
    let [rule, ..] = record.low_rules;
    let is_enough = rule.takes_any_one_octet() && record.required & !(1 << rule.slot) == 0;
    if is_enough { Some(Octets { least: rule.identifier, slack: 0 }) } else { None }
}

/// A bit for each slot that has a rule which leaves something to check.
pub(super) const fn slots_left_to_check(mut rules: &[Rule]) -> u64 {
    let mut slots = 0;
    while let [rule, rest @ ..] = rules {
        if rule.slot != VACANT && !matches!(rule.left_to_check, LeftToCheck::Nothing) {
            slots |= 1 << rule.slot;
        }
        rules = rest;
    }
    slots
}

/// The most members for which testing each in turn beats the table.
pub(super) const SMALL: usize = 6;

/// An identifier of one octet that leads to each of the first slots, or 0 where there is none.
#[allow(clippy::indexing_slicing, reason = "runs at compile time")]
pub(super) const fn first_identifiers(mut rules: &[Rule]) -> [u8; SMALL] {
    let mut identifiers = [0; SMALL];
    while let [rest @ .., rule] = rules {
        if (rule.slot as usize) < SMALL {
            identifiers[rule.slot as usize] = rule.identifier;
        }
        rules = rest;
    }
    identifiers
}

/// The size of the table for these members.
pub(crate) const fn rule_count(mut members: &[Member]) -> usize {
    let mut count = HIGH_TAG as usize + 1;
    while let [member, rest @ ..] = members {
        let needed = match (member.outer_tag(), member.schema.members()) {
            (Some(tag), _) if tag.number() < 0x80 => place(tag) + 1,
            (None, Some(choice)) => choice.rules.len(),
            _ => 0,
        };
        (count, members) = (if needed > count { needed } else { count }, rest);
    }
    count
}

/// The table for these members.
pub(crate) const fn rules<const N: usize>(members: &[Member]) -> [Rule; N] {
    let mut table = [Rule::vacant(1); N];
    fill(&mut table, members);
    table
}

/// As [`rules`], at run time.
#[cfg(feature = "modules")]
pub(crate) fn rule_table(members: &[Member]) -> Vec<Rule> {
    let mut table = vec![Rule::vacant(1); rule_count(members)];
    fill(&mut table, members);
    table
}

/// Of two members that want one place, the earlier has it.
#[allow(clippy::indexing_slicing, reason = "the table has `rule_count` places")]
const fn fill(table: &mut [Rule], members: &[Member]) {
    table[0] = Rule::vacant(0);
    let mut slot = members.len();
    while slot > 0 {
        slot -= 1;
        let member = &members[slot];
        match (member.outer_tag(), member.schema.members()) {
            (Some(tag), _) if tag.number() < 0x80 => {
                if let Some(rule) = Rule::new(tag, member.schema, member.explicit) {
                    table[place(tag)] = rule.in_slot(slot);
                }
            }
            (None, Some(choice)) => {
                let mut place = 0;
                while place < choice.rules.len() {
                    let rule = choice.rules[place];
                    if rule.slot != VACANT {
                        let left_to_check = if matches!(rule.left_to_check, LeftToCheck::Nothing) {
                            LeftToCheck::Nothing
                        } else {
                            LeftToCheck::Whole
                        };
                        table[place] = Rule { left_to_check, ..rule.in_slot(slot) };
                    }
                    place += 1;
                }
            }
            // An open type with no tag takes the next element, even one with the tag of a later member.
            (None, None) => {
                let mut place = 0;
                while place < table.len() {
                    table[place] = Rule::vacant(place);
                    place += 1;
                }
            }
            _ => {}
        }
    }
}
