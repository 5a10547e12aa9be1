//! The table that makes parsing one look-up an element. It is worked out at compile time.

use super::schema::{Kind, Member, Schema};
use crate::ber::Tag;

/// What the usual encoding of one member looks like: its identifier octet and its short lengths.
/// Any other encoding is not refused, only left to slower code.
#[derive(Clone, Copy)]
#[repr(align(8))]
pub(crate) struct Rule {
    pub identifier: u8,
    pub shortest: u8,
    /// The longest content, less the shortest.
    pub slack: u8,
    pub slot: u8,
    pub look: Look,
}

/// What remains to be checked once the identifier and the length are right.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Look {
    Nothing,
    /// The content, as the type's.
    Content,
    /// The content, as one element of the type: the tag is explicit.
    Wrapped,
    /// The whole element, as one of the type: an untagged CHOICE.
    Whole,
}

const HIGH_TAG: u8 = 0x1F;

/// A tag's place in a table. The place for number 31 stays vacant, because there the low five bits
/// of every high tag's first octet lead.
const fn place(tag: Tag) -> usize {
    tag.number() as usize + (tag.number() >= HIGH_TAG as u32) as usize
}

impl Rule {
    /// A rule that no element at `place` matches.
    const fn vacant(place: usize) -> Self {
        let identifier = (place == 0) as u8;
        Self { identifier, shortest: 0x80, slack: 0, slot: 0, look: Look::Nothing }
    }

    const fn new(tag: Tag, schema: &Schema, explicit: bool) -> Self {
        let (shortest, longest, look) = match schema.kind {
            _ if explicit => (0, 0x7F, Look::Wrapped),
            Kind::Boolean => (1, 1, Look::Nothing),
            Kind::Null => (0, 0, Look::Nothing),
            Kind::Enumerated(_) => (1, 4, Look::Nothing),
            Kind::Integer => (1, 8, Look::Content),
            Kind::Octets(_) | Kind::Text(_) => {
                (schema.low, if schema.high < 0x7F { schema.high } else { 0x7F }, Look::Nothing)
            }
            Kind::Opaque => (0, 0x7F, Look::Nothing),
            _ => (0, 0x7F, Look::Content),
        };
        assert!(shortest <= longest);
        let identifier = tag.identifier(explicit || schema.is_constructed());
        Self { identifier, shortest: shortest as u8, slack: (longest - shortest) as u8, slot: 0, look }
    }

    /// The rule for the items of a list. Those with no tag of their own match none.
    pub(super) const fn for_item(item: &Schema) -> Self {
        match item.tag {
            Some(tag) => Self::new(tag, item, false),
            None => Self { identifier: 0, shortest: 0, slack: 0, slot: 0, look: Look::Whole },
        }
    }

    /// The rule for the element that starts `input`, if it has its member's usual identifier.
    #[inline(always)]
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

    #[inline(always)]
    pub(super) fn allows(&self, length_octet: u8) -> bool {
        length_octet.wrapping_sub(self.shortest) <= self.slack
    }
}

const fn outer_tag(member: &Member) -> Option<Tag> {
    if member.tag.is_some() { member.tag } else { member.schema.tag }
}

/// The size of the table for these members.
pub(crate) const fn rule_count(mut members: &[Member]) -> usize {
    let mut count = 0;
    while let [member, rest @ ..] = members {
        let needed = match (outer_tag(member), member.schema.members()) {
            (Some(tag), _) if tag.number() < 0x80 => place(tag) + 1,
            (None, Some(choice)) => choice.rules.len(),
            _ => 0,
        };
        (count, members) = (if needed > count { needed } else { count }, rest);
    }
    count
}

/// The table for these members. Of two that want one place, the earlier has it.
#[allow(clippy::indexing_slicing, reason = "runs at compile time")]
pub(crate) const fn rules<const N: usize>(members: &[Member]) -> [Rule; N] {
    let mut table = [Rule::vacant(1); N];
    if N > 0 {
        table[0] = Rule::vacant(0);
    }
    let mut slot = members.len();
    while slot > 0 {
        slot -= 1;
        let member = &members[slot];
        match (outer_tag(member), member.schema.members()) {
            (Some(tag), _) if tag.number() < 0x80 => {
                table[place(tag)] =
                    Rule { slot: slot as u8, ..Rule::new(tag, member.schema, member.explicit) };
            }
            (None, Some(choice)) => {
                let mut place = 0;
                while place < choice.rules.len() {
                    let rule = choice.rules[place];
                    if rule.shortest < 0x80 {
                        let look =
                            if matches!(rule.look, Look::Nothing) { Look::Nothing } else { Look::Whole };
                        table[place] = Rule { slot: slot as u8, look, ..rule };
                    }
                    place += 1;
                }
            }
            _ => {}
        }
    }
    table
}
