//! Writes octet groups: for a builder, for `compose` and for `generate`.

use super::place::first_octets;
use super::{Groups, LONGEST, OctetGroup, Place, Presence, TRAILING};
use crate::compose::{Data, Outcome, Problem};
use crate::encode::Writer;
use crate::format::{Bits, Head, Layout, compose_octets, refuse, unrolled};
use crate::{Code, Finding};

/// The octets of one group. Its layer identifier and extension bits are set as it is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
struct Run {
    octets: [u8; LONGEST],
    len: usize,
}

impl Run {
    #[inline]
    fn as_slice(&self) -> &[u8] {
        self.octets.get(..self.len).unwrap_or(&self.octets)
    }

    /// Sets a subfield to a value that fits, and adds the octets that lead up to it.
    #[inline(always)] // for the row iam-build-fields
    fn set(&mut self, place: &Place, value: u32) {
        let kept = first_octets(self.len);
        let octets = u64::from_le_bytes(self.octets) & kept | place.defaults & !kept;
        let subfield = &place.subfield;
        self.octets = (octets & !subfield.spread(subfield.max()) | subfield.spread(value)).to_le_bytes();
        self.len = self.len.max(place.len);
    }

    #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
    fn write(self, group: &OctetGroup, writer: &mut Writer<'_>) {
        const EXTENSION_BITS: u64 = u64::from_le_bytes([0x80; LONGEST]);
        let mut octets = u64::from_le_bytes(self.octets);
        if let Presence::Layer(layer) = group.presence {
            octets = octets & !0x60 | u64::from(layer) << 5;
        }
        if !matches!(group.presence, Presence::FixedAfter(..)) {
            octets = (octets | EXTENSION_BITS) & !(EXTENSION_BITS & first_octets(self.len.saturating_sub(1)));
        }
        match self.len {
            0 => {}
            1 => writer.put_u8(octets as u8),
            _ => writer.put(Self { octets: octets.to_le_bytes(), ..self }.as_slice()),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
    fn write_if_due(self, group: &OctetGroup, previous: Self, writer: &mut Writer<'_>) {
        match group.is_due(previous.as_slice()) {
            Some(false) => {}
            Some(true) if self.len == 0 => {
                let name = group.subfields.names().next().unwrap_or_default();
                refuse(writer, Finding::new(Code::FIELD_NEEDED, writer.position()).about(name));
            }
            _ => self.write(group, writer),
        }
    }

    /// The group that `fields` describes: empty if it has no key there.
    fn compose<'d>(group: &OctetGroup, is_due: Option<bool>, fields: &'d Data<'d>) -> Outcome<'d, Self> {
        let mut run = Self::default();
        match (is_due, group.keys().find_map(|key| fields.get(key))) {
            (Some(false), Some(stray)) => {
                return Err(stray.expected("this key only where the other fields call for it"));
            }
            (Some(false) | None, None) => return Ok(run),
            _ => {}
        }
        group
            .subfields
            .0
            .iter()
            .take(1)
            .try_for_each(|selector| selector.compose(fields, &mut run.octets))?;
        let subfields = group.subfields_of(&run.octets);
        let mut foreign =
            group.keys().filter(|&key| key != group.extra && subfields.names().all(|name| name != key));
        if let Some(stray) = foreign.find_map(|key| fields.get(key)) {
            return Err(stray.expected("this key only with a protocol that has it"));
        }
        run = Self { octets: subfields.compose(fields)?, len: subfields.reach(fields).max(1) };
        if let Some(extra) = fields.get(group.extra) {
            for octet in extra.hex()? {
                *run.octets
                    .get_mut(run.len)
                    .ok_or_else(|| extra.expected("a group of at most 8 octets"))? = octet;
                run.len += 1;
            }
        }
        Ok(run)
    }
}

/// What the builder of a format of `N` groups holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Draft<'a, const N: usize> {
    runs: [Run; N],
    trailing: &'a [u8],
    fault: Option<Finding>,
}

impl<const N: usize> Groups<N> {
    /// The first octet of each group that is always there, at its defaults.
    /// Call it in a `const` block.
    #[expect(clippy::indexing_slicing, reason = "only run at compile time")]
    pub(crate) const fn blank<'a>(&self) -> Draft<'a, N> {
        let (mut runs, mut index) = ([Run { octets: [0; LONGEST], len: 0 }; N], 0);
        while index < N {
            if let Presence::Always = self.groups[index].presence {
                (runs[index].octets[0], runs[index].len) = (self.groups[index].blank, 1);
            }
            index += 1;
        }
        Draft { runs, trailing: &[], fault: None }
    }

    pub(crate) fn parts<'a>(&self, content: &'a [u8]) -> (Draft<'a, N>,) {
        let mut runs = [Run::default(); N];
        let walked = self.walk(content, N, |index, octets, _| {
            if let Some(run) = runs.get_mut(index) {
                *run = Run { octets: Head::copied(octets).octets, len: octets.len() };
            }
        });
        (Draft { runs, trailing: walked.unwrap_or_default(), fault: None },)
    }

    /// Sets the subfield at `place`, and adds the octets that lead up to it.
    #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
    pub(crate) fn set(&self, draft: &mut Draft<'_, N>, place: &Place, value: impl Bits) {
        if let Err(fault) = self.try_set(&mut draft.runs, place, value.into_bits()) {
            draft.fault = draft.fault.or(Some(fault));
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
    fn try_set(&self, runs: &mut [Run; N], place: &Place, value: u32) -> Result<(), Finding> {
        let misplaced = Finding::new(Code::FIELD_NOT_APPLICABLE, 0).about(place.subfield.name());
        let previous = runs.get(place.group.wrapping_sub(1)).copied().unwrap_or_default();
        let (Some(group), Some(run)) = (self.groups.get(place.group), runs.get_mut(place.group)) else {
            return Err(misplaced);
        };
        let is_open = group.is_due(previous.as_slice()).unwrap_or(run.len > 0 || place.is_selector);
        if !is_open || !place.goes_with(run.octets[0]) {
            return Err(misplaced);
        }
        place.subfield.fit(value)?;
        let before = *run;
        run.set(place, value);
        if place.is_selector
            && before.len > 1
            && group.variant(&[run.octets[0]]) != group.variant(&[before.octets[0]])
        {
            // The octets that followed belonged to another protocol.
            run.len = 1;
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
    pub(crate) fn write(&self, draft: &Draft<'_, N>, writer: &mut Writer<'_>) {
        if let Some(fault) = draft.fault {
            refuse(writer, fault.shifted(writer.position()));
        }
        unrolled!(index in 0..6, {
            if let (Some(group), Some(run)) = (self.groups.get(index), draft.runs.get(index)) {
                let previous = draft.runs.get(index.wrapping_sub(1)).copied().unwrap_or_default();
                run.write_if_due(group, previous, writer);
            }
        });
        if !draft.trailing.is_empty() {
            writer.put(draft.trailing);
        }
    }

    pub(super) fn compose_groups<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(self.groups.iter().flat_map(OctetGroup::keys).chain([TRAILING]))?;
        let (start, mut previous) = (writer.position(), Run::default());
        for group in &self.groups {
            previous = Run::compose(group, group.is_due(previous.as_slice()), fields)?;
            previous.write(group, writer);
        }
        compose_octets(fields, TRAILING, writer)?;
        // Trailing octets can look like the start of a group.
        let fault = writer.since(start).and_then(|content| self.check(content).err());
        fault.map_or(Ok(()), |error| {
            Err(fields.get(TRAILING).unwrap_or(fields).mistake(Problem::Refused(error)))
        })
    }

    #[cfg(feature = "arbitrary")]
    pub(super) fn generate_groups(
        &self,
        source: &mut arbitrary::Unstructured<'_>,
        writer: &mut Writer<'_>,
    ) -> arbitrary::Result<()> {
        let mut previous = Run::default();
        for group in &self.groups {
            let mut run = Run::default();
            if group.is_due(previous.as_slice()).map_or_else(|| source.ratio(2, 3), Ok)? {
                group
                    .subfields
                    .0
                    .iter()
                    .take(1)
                    .try_for_each(|selector| selector.generate(source, &mut run.octets))?;
                let subfields = group.subfields_of(&run.octets);
                subfields
                    .0
                    .iter()
                    .skip(1)
                    .try_for_each(|subfield| subfield.generate(source, &mut run.octets))?;
                run.len = match group.presence {
                    Presence::FixedAfter(_, len) => len,
                    _ => subfields.covered(source.choose(subfields.0)?.end()),
                };
            }
            run.write(group, writer);
            previous = run;
        }
        Ok(())
    }
}
