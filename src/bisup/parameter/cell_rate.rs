//! The ATM cell rate: the bandwidth that a connection asks for.

use core::fmt;

use super::EncodeParameter;
use super::continuation::{self, EXTENSION, EXTENSION_OCTETS};
use crate::compose::{Data, Outcome, Problem};
use crate::encode::Writer;
use crate::format::{Format, Head, Subfield, Subfields, code_point, refuse, view, wrong_length};
use crate::inspect::{Field, Group, Visitor};
use crate::{Code, Encode, Error, Finding};

code_point! {
    /// Which rate of a connection is given: its direction, and the cell loss priorities that it counts.
    pub struct CellRateId(u8) {
        FORWARD_PEAK_CLP_0 = 2 => "forward_peak_clp_0",
        BACKWARD_PEAK_CLP_0 = 3 => "backward_peak_clp_0",
        FORWARD_PEAK_CLP_0_1 = 4 => "forward_peak_clp_0_1",
        BACKWARD_PEAK_CLP_0_1 = 5 => "backward_peak_clp_0_1",
    }
}

const GROUP_LEN: usize = 4;
const ID: Subfield = Subfield::code("id", 0, 0x7F, &CellRateId::TABLE).required();
const RATE: Subfield = Subfield::octets("rate", 1, 3).unit("cells/s");
const GROUP: Subfields = Subfields(&[EXTENSION, ID, RATE]);
const RATES: &str = "rates";

/// One rate of an [`AtmCellRate`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CellRate {
    id: CellRateId,
    rate: u32,
}

impl CellRate {
    /// A rate in cells a second, which must fit 24 bits.
    #[inline]
    pub const fn new(id: CellRateId, rate: u32) -> Self {
        Self { id, rate }
    }

    /// Which rate this is.
    #[inline]
    pub const fn id(&self) -> CellRateId {
        self.id
    }

    /// Cells a second.
    #[inline]
    pub const fn rate(&self) -> u32 {
        self.rate
    }
}

view! {
    /// ATM cell rate (Q.2763 7.6): one to four groups of these octets.
    ///
    /// ```text
    /// i        ext. (8), identifier (7-1)
    /// i+1..i+3 cells a second
    /// ```
    ///
    /// Extension octets after an identifier are passed over, unless the length is that of groups without any.
    ///
    /// **Inferred** from the text, the tables' lengths and Q.2931, since the figure is lost.
    pub struct AtmCellRate;
}

impl<'a> AtmCellRate<'a> {
    /// The rates, in wire order.
    #[inline]
    pub fn rates(&self) -> CellRates<'a> {
        CellRates { rest: self.content, may_continue: !self.content.len().is_multiple_of(GROUP_LEN) }
    }

    /// The first rate with this identifier, in cells a second.
    #[inline]
    pub fn rate(&self, id: CellRateId) -> Option<u32> {
        self.rates().find(|rate| rate.id == id).map(|rate| rate.rate)
    }

    /// A builder for these rates, in this order. There must be at least one.
    #[inline]
    pub fn builder(rates: &'a [CellRate]) -> AtmCellRateBuilder<'a> {
        AtmCellRateBuilder { rates }
    }
}

/// The rates of an [`AtmCellRate`].
#[derive(Clone)]
#[must_use]
pub struct CellRates<'a> {
    rest: &'a [u8],
    may_continue: bool,
}

impl<'a> CellRates<'a> {
    /// The next group's identifier and rate, and the extension octets between them.
    #[inline]
    fn next_group(&mut self) -> Option<([u8; GROUP_LEN], &'a [u8])> {
        let more = if self.may_continue { continuation::of(self.rest) } else { &[] };
        let (&[_, high, middle, low], rest) = self.rest.get(more.len()..)?.split_first_chunk()?;
        let group = [*self.rest.first()?, high, middle, low];
        self.rest = rest;
        Some((group, more))
    }

    /// How many whole groups are left, and whether they take every octet.
    fn measure(mut self) -> (usize, bool) {
        (core::iter::from_fn(|| self.next_group()).count(), self.rest.is_empty())
    }
}

impl Iterator for CellRates<'_> {
    type Item = CellRate;

    #[inline]
    fn next(&mut self) -> Option<CellRate> {
        self.next_group().map(|(group, _)| CellRate::new(ID.get_u8(&group).into(), RATE.get(&group)))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = if self.may_continue { self.clone().measure().0 } else { self.rest.len() / GROUP_LEN };
        (count, Some(count))
    }
}

impl ExactSizeIterator for CellRates<'_> {}

impl fmt::Debug for CellRates<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.clone().map(|rate| (rate.id, rate.rate))).finish()
    }
}

impl<'a> Format<'a> for AtmCellRate<'a> {
    const NAME: &'static str = Self::PARAMETER.label();

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        match content.as_chunks::<GROUP_LEN>() {
            ([_, ..], []) => Ok(Self { content }),
            ([_, ..], _) if (Self { content }).rates().measure().1 => Ok(Self { content }),
            (whole, _) => Err(wrong_length(Self::NAME, content.len(), (whole.len() + 1) * GROUP_LEN)),
        }
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        visitor.enter(Field::new(RATES, base, self.content.len()), Group::List);
        let (mut rates, mut offset, mut seen) = (self.rates(), base, 0u128);
        while let Some((group, more)) = rates.next_group() {
            visitor.enter(Field::new("", offset, GROUP_LEN + more.len()), Group::Record);
            continuation::visit(&group, more, offset, visitor, |visitor| ID.visit(&group, offset, visitor));
            RATE.visit(&group, offset + more.len(), visitor);
            let id = ID.get(&group);
            if seen >> id & 1 != 0 {
                visitor.finding(Finding::new(Code::BISUP_REPEATED_CELL_RATE, offset).with(id, 0));
            }
            seen |= 1 << id;
            offset += GROUP_LEN + more.len();
            visitor.leave();
        }
        visitor.leave();
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record([RATES])?;
        let rates = fields.require(RATES)?;
        if rates.list()?.is_empty() {
            return Err(rates.expected("at least one rate"));
        }
        let start = writer.position();
        rates.list()?.iter().try_for_each(|rate| {
            rate.record(GROUP.names().chain([EXTENSION_OCTETS]))?;
            let [id, value @ ..] = GROUP.compose::<GROUP_LEN>(rate)?;
            continuation::compose(id, rate, writer).map(|()| writer.put_array(value))
        })?;
        // Beside extension octets, a clear extension bit that has none would be read as having some.
        let fault = writer.since(start).and_then(|content| AtmCellRate::parse(content).err());
        fault.map_or(Ok(()), |error| Err(rates.mistake(Problem::Refused(error))))
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "  {RATES}: one to four groups, each of\n{GROUP}")
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        let chosen: u8 = source.int_in_range(1..=0b1111)?;
        for (place, &(id, _)) in CellRateId::TABLE.names.iter().enumerate() {
            if chosen >> place & 1 != 0 {
                let rate = CellRate::new(CellRateId::new(id as u8), source.int_in_range(0..=RATE.max())?);
                AtmCellRate::builder(&[rate]).write(writer);
            }
        }
        Ok(())
    }
}

/// Builds the content of [`AtmCellRate`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct AtmCellRateBuilder<'a> {
    rates: &'a [CellRate],
}

impl Encode for AtmCellRateBuilder<'_> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        if self.rates.is_empty() {
            refuse(writer, wrong_length(AtmCellRate::NAME, 0, GROUP_LEN).shifted(writer.position()));
        }
        for rate in self.rates {
            let mut group = Head::<GROUP_LEN>::copied(&[0x80]);
            group.set(&ID, rate.id);
            group.set(&RATE, rate.rate);
            group.write(writer);
        }
    }
}
