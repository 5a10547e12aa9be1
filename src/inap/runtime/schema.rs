//! An ASN.1 type as constant data.

use super::demands::Demands;
use super::rule::{LowRules, Rule, rules, slots_left_to_check};
use crate::ber::{Class, Element, Tag};
use crate::format::CodeTable;
use crate::inap::layout::Layout;
use crate::{Code, Finding};

/// An upper bound that each operator chooses, so no limit here.
pub(crate) const OPEN_BOUND: i64 = i64::MAX;

/// Longer than any DEFAULT.
pub(crate) const DEFAULT_ROOM: usize = 16;

/// A bit for each member must fit a `u64`.
pub(crate) const MAX_MEMBERS: usize = 64;

#[derive(Clone, Copy)]
pub(crate) struct Schema {
    /// Empty for a simple type written in place.
    pub name: &'static str,
    /// The universal tag. A CHOICE and an open type have none.
    pub tag: Option<Tag>,
    pub kind: Kind,
    /// The range of an INTEGER, or the SIZE of a string or a list.
    pub low: i64,
    pub high: i64,
    pub caveat: Option<&'static Caveat>,
    /// For an INTEGER in units of 100 ms, the key that shows it in seconds.
    pub seconds_key: Option<&'static &'static str>,
    /// Whether an operator may put content of its own in a string that has a layout.
    pub is_layout_optional: bool,
    /// What a profile asks of the type. Each type around one that has this has it too, if only an empty one.
    pub demands: Option<&'static Demands>,
}

/// The members, alternatives or enumerated values of a type that are read with a warning.
pub(crate) struct Caveat {
    /// A bit for the place of each in the type's list.
    pub places: u64,
    /// What they may be, if they are ambiguous. Otherwise the dialect's phase lacks them.
    pub readings: Option<&'static str>,
}

impl Caveat {
    pub(crate) const fn new(readings: Option<&'static str>, mut listed: &[u32]) -> Self {
        let mut places = 0;
        while let [place, rest @ ..] = listed {
            (places, listed) = (places | 1 << *place, rest);
        }
        Self { places, readings }
    }

    /// The warning for `element`, which holds the part called `name`.
    #[cold]
    pub(super) fn finding(&self, element: &Element<'_>, name: &'static str) -> Finding {
        match self.readings {
            Some(readings) => element.finding(Code::INAP_AMBIGUOUS_MEMBER).about(readings),
            None => element.finding(Code::INAP_NOT_IN_PHASE).about(name),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Kind {
    Boolean,
    Null,
    Integer,
    Enumerated(&'static CodeTable),
    Bits(&'static [(i32, &'static str)]),
    Octets(Option<Layout>),
    Text(Alphabet),
    Oid,
    /// Any one element; or if the schema has a tag, any with that tag.
    Open,
    /// A SEQUENCE of another standard, kept raw.
    Opaque,
    /// A SEQUENCE or a SET.
    Record(Structure),
    Choice(Structure),
    List(&'static Schema, Rule),
    /// A type under an explicit tag of its own, as loaded modules may have.
    Wrapped(&'static Schema),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Alphabet {
    Ia5,
    Numeric,
    Printable,
    UtcTime,
    GeneralizedTime,
}

impl Alphabet {
    pub(super) fn contains(self, octet: u8) -> bool {
        match self {
            Self::Ia5 => octet.is_ascii(),
            Self::Numeric => octet.is_ascii_digit() || octet == b' ',
            Self::Printable => octet.is_ascii_alphanumeric() || b" '()+,-./:=?".contains(&octet),
            Self::UtcTime => octet.is_ascii_digit() || b"Z+-".contains(&octet),
            Self::GeneralizedTime => octet.is_ascii_digit() || b"Z+-.,".contains(&octet),
        }
    }
}

/// The members of a SEQUENCE or SET, or the alternatives of a CHOICE. A member's index is its slot.
#[derive(Clone, Copy)]
pub(crate) struct Structure {
    pub members: &'static [Member],
    pub rules: &'static [Rule],
    pub low_rules: &'static LowRules,
    /// A bit for each slot that must be filled.
    pub required: u64,
    /// A bit for each slot in which the right header is not enough.
    pub left_to_check: u64,
    /// The [`tag_bit`] of every tag that a member takes, so that an unknown one needs no search.
    tags: u64,
    pub extensible: bool,
    pub order: Order,
}

/// Rare tags share the last bit.
const fn tag_bit(tag: Tag) -> u64 {
    1 << if matches!(tag.class(), Class::Context) && tag.number() < 63 { tag.number() } else { 63 }
}

/// What the order of members means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Order {
    /// Nothing, as in a SET.
    Free,
    /// It is that of the list, but tags tell the members apart.
    Listed,
    /// It tells apart members that take the same tag.
    Deciding,
}

#[derive(Clone, Copy)]
pub(crate) struct Member {
    pub name: &'static str,
    pub schema: &'static Schema,
    /// The tag, if the member has one of its own.
    pub tag: Option<Tag>,
    pub explicit: bool,
    pub optional: bool,
    /// The DEFAULT as the module writes it, and as the whole element that it would be sent as, or
    /// nothing if that is not known.
    pub default: Option<(&'static str, &'static [u8])>,
}

impl Schema {
    pub(crate) const BOOLEAN: Self = Self::new(Some(Tag::BOOLEAN), Kind::Boolean);
    pub(crate) const NULL: Self = Self::new(Some(Tag::NULL), Kind::Null);
    pub(crate) const INTEGER: Self =
        Self::new(Some(Tag::INTEGER), Kind::Integer).within(i64::MIN, OPEN_BOUND);
    pub(crate) const OCTET_STRING: Self = Self::new(Some(Tag::OCTET_STRING), Kind::Octets(None));
    pub(crate) const OBJECT_IDENTIFIER: Self = Self::new(Some(Tag::OBJECT_IDENTIFIER), Kind::Oid);
    pub(crate) const OPEN: Self = Self::new(None, Kind::Open);
    pub(crate) const OPAQUE: Self = Self::new(Some(Tag::SEQUENCE), Kind::Opaque);

    const fn new(tag: Option<Tag>, kind: Kind) -> Self {
        Self {
            name: "",
            tag,
            kind,
            low: 0,
            high: OPEN_BOUND,
            caveat: None,
            demands: None,
            seconds_key: None,
            is_layout_optional: false,
        }
    }

    pub(crate) const fn enumerated(table: &'static CodeTable) -> Self {
        Self::new(Some(Tag::ENUMERATED), Kind::Enumerated(table)).within(i32::MIN as i64, i32::MAX as i64)
    }

    pub(crate) const fn bit_string(names: &'static [(i32, &'static str)]) -> Self {
        Self::new(Some(Tag::BIT_STRING), Kind::Bits(names))
    }

    pub(crate) const fn text(alphabet: Alphabet) -> Self {
        let tag = match alphabet {
            Alphabet::Ia5 => Tag::IA5_STRING,
            Alphabet::Numeric => Tag::NUMERIC_STRING,
            Alphabet::Printable => Tag::PRINTABLE_STRING,
            Alphabet::UtcTime => Tag::universal(23),
            Alphabet::GeneralizedTime => Tag::universal(24),
        };
        Self::new(Some(tag), Kind::Text(alphabet))
    }

    /// A SEQUENCE OF or a SET OF, by its `tag`.
    pub(crate) const fn list(tag: Tag, item: &'static Self) -> Self {
        Self::new(Some(tag), Kind::List(item, Rule::for_item(item)))
    }

    /// A SEQUENCE or a SET, by its `tag`; or with none, a CHOICE.
    pub(crate) const fn structure(
        tag: Option<Tag>,
        extensible: bool,
        members: &'static [Member],
        rules: &'static [Rule],
    ) -> Self {
        assert!(members.len() <= MAX_MEMBERS);
        let (mut required, mut tags, mut rest) = (0, 0, members);
        while let [before @ .., last] = rest {
            required |= (!last.optional as u64) << before.len();
            tags |= match (last.outer_tag(), &last.schema.kind) {
                (Some(tag), _) => tag_bit(tag),
                (None, Kind::Choice(choice)) => choice.tags,
                (None, _) => u64::MAX,
            };
            rest = before;
        }
        let low_rules = if let Some(low) = rules.first_chunk() { low } else { Structure::EMPTY.low_rules };
        let is_set = matches!(tag, Some(tag) if tag.packed() == Tag::SET.packed());
        let order = if is_set { Order::Free } else { Order::Listed };
        let left_to_check = slots_left_to_check(low_rules);
        let structure =
            Structure { members, rules, low_rules, required, left_to_check, tags, extensible, order };
        Self::new(tag, if tag.is_some() { Kind::Record(structure) } else { Kind::Choice(structure) })
    }

    pub(crate) const fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    pub(crate) const fn within(self, low: i64, high: i64) -> Self {
        Self { low, high, ..self }
    }

    pub(crate) const fn warning_of(self, caveat: &'static Caveat) -> Self {
        Self { caveat: Some(caveat), ..self }
    }

    /// A bit for the place of each part that has a caveat.
    #[inline]
    pub(super) fn caveats(&self) -> u64 {
        self.caveat.map_or(0, |caveat| caveat.places)
    }

    /// The caveat on the member, alternative or enumerated value at `place`.
    #[inline]
    pub(super) fn caveat_at(&self, place: usize) -> Option<&'static Caveat> {
        self.caveat.filter(|caveat| caveat.places.checked_shr(place as u32).is_some_and(|bits| bits & 1 != 0))
    }

    /// The caveat on a value of this ENUMERATED.
    #[inline]
    pub(super) fn caveat_on(&self, table: &CodeTable, value: i64) -> Option<&'static Caveat> {
        self.caveat?;
        self.caveat_at(table.names.iter().position(|&(known, _)| i64::from(known) == value)?)
    }

    pub(crate) const fn in_tenths(self, seconds_key: &'static &'static str) -> Self {
        Self { seconds_key: Some(seconds_key), ..self }
    }

    /// [`holding`](Self::holding), for a string that may also come constructed with anything inside.
    pub(crate) const fn usually_holding(self, layout: Layout) -> Self {
        Self { is_layout_optional: true, ..self.holding(layout) }
    }

    /// Says how an OCTET STRING is laid out inside.
    pub(crate) const fn holding(self, layout: Layout) -> Self {
        Self { kind: Kind::Octets(Some(layout)), is_layout_optional: false, ..self }
    }

    #[inline]
    pub(crate) const fn members(&self) -> Option<&Structure> {
        if let Kind::Record(structure) | Kind::Choice(structure) = &self.kind {
            Some(structure)
        } else {
            None
        }
    }

    /// A bit for each mandatory member of a SEQUENCE or SET.
    pub(crate) const fn required(&self) -> Option<u64> {
        if let Kind::Record(structure) = &self.kind { Some(structure.required) } else { None }
    }

    /// Whether the shortest encoding is constructed.
    #[inline]
    pub(super) const fn is_constructed(&self) -> bool {
        matches!(self.kind, Kind::Record(_) | Kind::List(..) | Kind::Opaque | Kind::Wrapped(_))
    }

    /// Whether the content of this OCTET STRING is for the operator to define.
    pub(super) fn is_operator_defined(&self) -> bool {
        (self.is_layout_optional || matches!(self.kind, Kind::Octets(None | Some(Layout::Contains(_)))))
            && self.low != self.high
    }

    /// What the SIZE counts of a BIT STRING of `len` bits. Where bits have names, a sender may add or
    /// drop trailing zeros (X.680 22.7), so the string may as well end at any length from its last set bit on.
    pub(super) fn size_of_bits(&self, len: usize, octets: impl Iterator<Item = u8>) -> usize {
        if !matches!(self.kind, Kind::Bits([_, ..])) {
            return len;
        }
        let bits = octets.flat_map(|octet| (0..8).map(move |index| octet << index & 0x80 != 0));
        let last_set = bits.zip(1..=len).filter(|&(is_set, _)| is_set).last();
        last_set.map_or(0, |(_, count)| count).max(self.low as usize)
    }

    /// Whether this BIT STRING has one size and no names, so that X.697 writes it as hex alone.
    pub(super) fn has_fixed_bits(&self) -> bool {
        matches!(self.kind, Kind::Bits([])) && self.low == self.high
    }

    /// The bound that `number` breaks, if it breaks one.
    #[inline]
    pub(super) fn broken_bound(&self, number: i64) -> Option<i64> {
        if number < self.low { Some(self.low) } else { (number > self.high).then_some(self.high) }
    }

    /// Whether a value of this type, with no tag of its member's, may have `tag`.
    pub(crate) fn takes(&self, tag: Tag) -> bool {
        match &self.kind {
            Kind::Choice(choice) => choice.find_tag(tag).is_some(),
            _ => self.tag.is_none_or(|own| own == tag),
        }
    }
}

impl Structure {
    pub(super) const EMPTY: Self = Self {
        members: &[],
        rules: &[],
        low_rules: &rules(&[]),
        required: 0,
        left_to_check: 0,
        tags: 0,
        extensible: false,
        order: Order::Listed,
    };

    /// As [`find`](Self::find), but passing over the slots `taken` if another fits. A mandatory
    /// member may share its tag with a later one.
    #[inline]
    pub(crate) fn find_free(&self, element: &Element<'_>, taken: u64) -> Option<(usize, &'static Member)> {
        let is_free = |slot: usize| taken.wrapping_shr(slot as u32) & 1 == 0;
        if self.order == Order::Deciding
            && let Some(next) = self.find_next(element.tag(), taken)
        {
            return Some(next);
        }
        let first = self.find(element)?;
        if is_free(first.0) {
            return Some(first);
        }
        let mut members = self.members.iter().enumerate();
        members.find(|&(slot, member)| is_free(slot) && member.takes(element.tag())).or(Some(first))
    }

    /// The member for `tag` among those that may come after the slots `taken`. One that takes any tag gives way.
    #[cold]
    fn find_next(&self, tag: Tag, taken: u64) -> Option<(usize, &'static Member)> {
        let later = self.members.iter().enumerate().skip((u64::BITS - taken.leading_zeros()) as usize);
        let reach = later.clone().position(|(_, member)| !member.optional).map_or(usize::MAX, |at| at + 1);
        let fitting = later.take(reach).filter(|(_, member)| member.takes(tag));
        fitting.min_by_key(|(_, member)| member.is_open())
    }

    /// The slot and the member that `element` is a value of.
    #[inline]
    pub(crate) fn find(&self, element: &Element<'_>) -> Option<(usize, &'static Member)> {
        match Rule::look_up(self.rules, element.as_bytes()) {
            Some(rule) => Some((rule.slot.into(), self.members.get(usize::from(rule.slot))?)),
            None => self.find_tag(element.tag()),
        }
    }

    #[inline]
    pub(super) fn find_tag(&self, tag: Tag) -> Option<(usize, &'static Member)> {
        if !self.may_take(tag) {
            return None;
        }
        self.members.iter().enumerate().find(|(_, member)| member.takes(tag))
    }

    /// If not, no member takes `tag`.
    #[inline]
    pub(super) fn may_take(&self, tag: Tag) -> bool {
        self.tags & tag_bit(tag) != 0
    }

    /// The mandatory members that are not among the slots `seen`.
    pub(super) fn missing(&self, seen: u64) -> impl Iterator<Item = &'static Member> {
        let missing = self.required & !seen;
        self.members
            .iter()
            .zip(0..u64::BITS)
            .filter(move |(_, slot)| missing >> slot & 1 != 0)
            .map(|(member, _)| member)
    }
}

impl Member {
    pub(crate) const fn new(name: &'static str, schema: &'static Schema) -> Self {
        Self { name, schema, tag: None, explicit: false, optional: false, default: None }
    }

    pub(crate) const fn implicit(self, number: u32) -> Self {
        Self { tag: Some(Tag::context(number)), ..self }
    }

    pub(crate) const fn explicit(self, number: u32) -> Self {
        Self { explicit: true, ..self.implicit(number) }
    }

    pub(crate) const fn optional(self) -> Self {
        Self { optional: true, ..self }
    }

    pub(crate) const fn default(self, text: &'static str, element: &'static [u8]) -> Self {
        assert!(element.len() <= DEFAULT_ROOM);
        Self { default: Some((text, element)), ..self.optional() }
    }

    /// Its own tag, or else its type's.
    pub(super) const fn outer_tag(&self) -> Option<Tag> {
        if self.tag.is_some() { self.tag } else { self.schema.tag }
    }

    /// Whether it takes an element with any tag.
    pub(crate) fn is_open(&self) -> bool {
        self.takes(Tag::universal(0))
    }

    fn takes(&self, tag: Tag) -> bool {
        self.tag.map_or_else(|| self.schema.takes(tag), |own| own == tag)
    }

    /// The element of the member's type, given the checked element of the member.
    #[inline]
    pub(crate) fn unwrapped<'a>(&self, element: Element<'a>) -> Element<'a> {
        if self.explicit { Element::trusted(element.content(), element.content_offset()) } else { element }
    }
}
