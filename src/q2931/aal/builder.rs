//! Writes AAL parameters.

use super::codes::AalType;
use super::items::{COUNT, ITEMS, Item};
use super::{AalParameters, OCTETS, ORDER, TYPE};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::groups::TRAILING;
use crate::format::{Bits, Format, Head, Subfield, compose_octets, unrolled, written_between};
use crate::{Code, Encode, Finding};

/// Builds [`AalParameters`]. A parameter that the AAL type does not have is an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct AalParametersBuilder<'a> {
    aal_type: AalType,
    /// The value of each item, at its place in the table.
    values: [Option<[u8; 4]>; COUNT],
    /// Items are written by rising rank, and those of one rank in the table's order.
    /// Without ranks, all are.
    ranks: Option<[u8; COUNT]>,
    rest: &'a [u8],
    fault: Option<Finding>,
}

impl<'a> AalParameters<'a> {
    /// A builder with no parameter but the type.
    #[inline]
    pub fn builder(aal_type: AalType) -> AalParametersBuilder<'a> {
        AalParametersBuilder { aal_type, values: [None; COUNT], ranks: None, rest: &[], fault: None }
    }

    /// A builder that starts from these octets.
    pub fn to_builder(self) -> AalParametersBuilder<'a> {
        let (mut builder, mut items, ordered) =
            (Self::builder(self.aal_type()), self.items(), self.is_ordered());
        for (rank, (place, _, value)) in (0..).zip(&mut items) {
            builder.put(place, (!ordered).then_some(rank), Head::copied(value).octets);
        }
        AalParametersBuilder { rest: items.rest, ..builder }
    }
}

impl<'a> AalParametersBuilder<'a> {
    /// Sets [`AalParameters::user_information`]: at most 4 octets.
    pub fn user_information(mut self, information: &'a [u8]) -> Self {
        if self.aal_type != AalType::USER_DEFINED {
            self.fault.get_or_insert(Finding::new(Code::FIELD_NOT_APPLICABLE, 0).about("user_information"));
        }
        Self { rest: information, ..self }
    }

    fn put(&mut self, place: usize, rank: Option<u8>, value: [u8; 4]) {
        if let Some(slot) = self.values.get_mut(place) {
            *slot = Some(value);
        }
        if let Some(rank) = rank
            && let Some(slot) = self.ranks.get_or_insert([u8::MAX; COUNT]).get_mut(place)
        {
            *slot = rank;
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
    pub(super) fn set(&mut self, identifier: u8, subfield: &Subfield, value: impl Bits) {
        let outcome = if let Some((place, item)) = Item::find(identifier)
            && item.types.contains(&self.aal_type)
            && let Some(slot) = self.values.get_mut(place)
        {
            subfield.set(slot.get_or_insert_default(), value.into_bits())
        } else {
            Err(Finding::new(Code::FIELD_NOT_APPLICABLE, 0).about(subfield.name()))
        };
        self.fault = self.fault.or(outcome.err());
    }

    #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
    fn write_item(&self, place: usize, writer: &mut Writer<'_>) {
        if let (Some(item), Some(&Some([a, b, c, d]))) = (ITEMS.get(place), self.values.get(place)) {
            writer.put([item.identifier, a, b, c, d].get(..=item.len).unwrap_or_default());
        }
    }

    #[cold]
    fn write_by_rank(&self, ranks: [u8; COUNT], writer: &mut Writer<'_>) {
        let mut places: [usize; COUNT] = core::array::from_fn(|place| place);
        places.sort_unstable_by_key(|&place| (ranks.get(place), place));
        places.into_iter().for_each(|place| self.write_item(place, writer));
    }
}

impl Encode for AalParametersBuilder<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
    fn write(&self, writer: &mut Writer<'_>) {
        const { assert!(COUNT <= 12) };
        let start = writer.position();
        Head { octets: [self.aal_type.value()], fault: self.fault }.write(writer);
        match self.ranks {
            None => unrolled!(place in 0..12, { self.write_item(place, writer) }),
            // A copy, so that the builder need not be in memory.
            Some(ranks) => { *self }.write_by_rank(ranks, writer),
        }
        if !self.rest.is_empty() {
            writer.put(self.rest);
        }
        written_between(AalParameters::NAME, start, 1, self.aal_type.longest(), writer);
    }
}

pub(super) fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    let item_keys = ITEMS.iter().flat_map(|item| item.subfields.names());
    fields.record(item_keys.chain([TYPE.name(), ORDER, OCTETS, TRAILING]))?;
    let (start, mut head) = (writer.position(), [0]);
    TYPE.compose(fields, &mut head)?;
    let mut builder = AalParameters::builder(TYPE.get_u8(&head).into());
    let order = fields.get(ORDER).map_or(Ok(&[][..]), Data::list)?;
    for name in order {
        let text = name.text()?;
        let Some(item) = ITEMS.iter().find(|item| item.name() == text) else {
            return Err(name.unknown(text, ITEMS.iter().map(Item::name)));
        };
        if item.subfields.reach(fields) == 0 {
            return Err(name.expected("only the names of parameters that are given"));
        }
    }
    for (place, item) in ITEMS.iter().enumerate() {
        let Some(given) = item.subfields.names().find_map(|key| fields.get(key)) else { continue };
        if !builder.aal_type.has_items() {
            return Err(given.expected("this key only with AAL type 1, 3/4 or 5"));
        }
        let rank = order.iter().position(|name| *name == Data::Text(item.name()));
        builder.put(place, rank.and_then(|rank| rank.try_into().ok()), item.subfields.compose(fields)?);
    }
    builder.write(writer);
    compose_octets(fields, OCTETS, writer)?;
    compose_octets(fields, TRAILING, writer)?;
    written_between(AalParameters::NAME, start, 1, builder.aal_type.longest(), writer);
    fields.get(OCTETS).unwrap_or(fields).answer_for(writer)
}

#[cfg(feature = "arbitrary")]
pub(super) fn generate(
    source: &mut arbitrary::Unstructured<'_>,
    writer: &mut Writer<'_>,
) -> arbitrary::Result<()> {
    let mut head = [0];
    TYPE.generate(source, &mut head)?;
    let aal_type = AalType::new(TYPE.get_u8(&head));
    writer.put_array(head);
    let (with_sizes, mut multipliers) = (source.arbitrary()?, None);
    for item in ITEMS.iter().filter(|item| item.types.contains(&aal_type)) {
        let mut value = item.subfields.generate::<4>(source)?;
        let range = match item.identifier {
            0x87 => multipliers,
            0x8A => Some((1, u16::MAX)),
            0x82 => Some((0, super::rules::MID_MAX)),
            _ => None,
        };
        if let Some((least, most)) = range {
            let first = source.int_in_range(least..=most)?;
            value = (u32::from(first) << 16 | u32::from(source.int_in_range(first..=most)?)).to_be_bytes();
        }
        let is_sent = match item.identifier {
            0x85 => true,
            0x86 => {
                multipliers = super::CbrRate::new(value[0]).multipliers();
                true
            }
            0x87 => multipliers.is_some(),
            0x8C | 0x81 => with_sizes,
            _ => source.arbitrary()?,
        };
        if is_sent {
            writer.put_u8(item.identifier);
            writer.put(value.get(..item.len).unwrap_or_default());
        }
    }
    let most = if aal_type == AalType::USER_DEFINED { aal_type.longest() - 1 } else { 0 };
    crate::format::generate_octets(source, 0, most, writer)
}
