//! Writes octet groups: for a builder, for `compose` and for `generate`.

use super::{Groups, LONGEST, OctetGroup, Presence, TRAILING};
use crate::compose::{Data, Outcome, Problem};
use crate::encode::Writer;
use crate::format::{Bits, Head, Subfield, compose_octets};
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

    /// Grows to `len` octets, with the new ones at their defaults.
    fn reach(&mut self, group: &OctetGroup, len: usize) {
        let len = if let Presence::FixedAfter(_, fixed) = group.presence { fixed } else { len };
        if len > self.len {
            let defaults = Head::<LONGEST>::new(group.subfields_of(&self.octets)).octets;
            self.octets.iter_mut().zip(defaults).skip(self.len).for_each(|(octet, default)| *octet = default);
            self.len = len;
        }
    }

    fn write(mut self, group: &OctetGroup, writer: &mut Writer<'_>) {
        if let Presence::Layer(layer) = group.presence {
            self.octets[0] = self.octets[0] & !0x60 | layer << 5;
        }
        if !matches!(group.presence, Presence::FixedAfter(..)) {
            for (count, octet) in (1..).zip(&mut self.octets) {
                *octet = *octet & 0x7F | u8::from(count == self.len) << 7;
            }
        }
        writer.put(self.as_slice());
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
    pub(crate) fn draft<'a>(&self) -> Draft<'a, N> {
        let runs = self.groups.each_ref().map(|group| {
            let mut run = Run::default();
            if let Presence::Always = group.presence {
                run.reach(group, 1);
            }
            run
        });
        Draft { runs, trailing: &[], fault: None }
    }

    pub(crate) fn copy<'a>(&self, content: &'a [u8]) -> Draft<'a, N> {
        let (parts, trailing) = self.split(content).unwrap_or(([&[]; N], content));
        Draft {
            runs: parts.map(|part| Run { octets: Head::copied(part).octets, len: part.len() }),
            trailing,
            fault: None,
        }
    }

    /// Sets a subfield of the group at `index`, and adds the octets that lead up to it.
    pub(crate) fn set(&self, draft: &mut Draft<'_, N>, index: usize, subfield: &Subfield, value: impl Bits) {
        if let Err(fault) = self.try_set(&mut draft.runs, index, subfield, value.into_bits()) {
            draft.fault.get_or_insert(fault);
        }
    }

    fn try_set(
        &self,
        runs: &mut [Run; N],
        index: usize,
        subfield: &Subfield,
        value: u32,
    ) -> Result<(), Finding> {
        let misplaced = Finding::new(Code::FIELD_NOT_APPLICABLE, 0).about(subfield.name());
        let previous = index.checked_sub(1).and_then(|before| runs.get(before).copied()).unwrap_or_default();
        let (group, run) = self.groups.get(index).zip(runs.get_mut(index)).ok_or(misplaced)?;
        let may_open = || group.subfields.names().next() == Some(subfield.name());
        let is_open = group.is_due(previous.as_slice()).unwrap_or_else(|| run.len > 0 || may_open());
        if !is_open || !group.has(subfield, &run.octets) {
            return Err(misplaced);
        }
        let variant = group.variant(&run.octets);
        run.reach(group, subfield.end());
        subfield.set(&mut run.octets, value)?;
        if group.variant(&run.octets) != variant {
            // The octets that followed belonged to another protocol.
            run.len = 1;
        }
        Ok(())
    }

    pub(crate) fn write(&self, draft: &Draft<'_, N>, writer: &mut Writer<'_>) {
        if let Some(fault) = draft.fault {
            writer.fail(fault.shifted(writer.position()));
        }
        let mut previous: &[u8] = &[];
        for (run, group) in draft.runs.iter().zip(&self.groups) {
            match group.is_due(previous) {
                Some(false) => {}
                Some(true) if run.len == 0 => {
                    let name = group.subfields.names().next().unwrap_or_default();
                    writer.fail(Finding::new(Code::FIELD_NEEDED, writer.position()).about(name));
                }
                _ => run.write(group, writer),
            }
            previous = run.as_slice();
        }
        writer.put(draft.trailing);
    }

    pub(crate) fn compose<'d>(&self, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(self.groups.iter().flat_map(OctetGroup::keys).chain([TRAILING]))?;
        let (start, mut previous) = (writer.position(), Run::default());
        for group in &self.groups {
            previous = Run::compose(group, group.is_due(previous.as_slice()), fields)?;
            previous.write(group, writer);
        }
        compose_octets(fields, TRAILING, writer)?;
        // Trailing octets can look like the start of a group.
        let fault = writer.since(start).and_then(|content| self.split(content).err());
        fault.map_or(Ok(()), |error| {
            Err(fields.get(TRAILING).unwrap_or(fields).mistake(Problem::Refused(error)))
        })
    }

    #[cfg(feature = "arbitrary")]
    pub(crate) fn generate(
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
