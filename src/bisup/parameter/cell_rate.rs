//! The ATM cell rate: the bandwidth that a connection asks for.

use core::fmt;

use super::EncodeParameter;
use crate::compose::{Data, Outcome};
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
const GROUP: Subfields = Subfields(&[Subfield::extension("extension", 0), ID, RATE]);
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
    /// **Inferred** from the text, the tables' lengths and Q.2931, since the figure is lost.
    pub struct AtmCellRate;
}

impl<'a> AtmCellRate<'a> {
    /// The rates, in wire order.
    #[inline]
    pub fn rates(&self) -> CellRates<'a> {
        CellRates(self.content.as_chunks().0.iter())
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
pub struct CellRates<'a>(core::slice::Iter<'a, [u8; GROUP_LEN]>);

impl Iterator for CellRates<'_> {
    type Item = CellRate;

    #[inline]
    fn next(&mut self) -> Option<CellRate> {
        self.0.next().map(|group| CellRate::new(CellRateId::new(ID.get_u8(group)), RATE.get(group)))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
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
            (whole, _) => Err(wrong_length(Self::NAME, content.len(), (whole.len() + 1) * GROUP_LEN)),
        }
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        visitor.enter(Field::new(RATES, base, self.content.len()), Group::List);
        let mut seen = 0u128;
        for (index, group) in self.rates().0.enumerate() {
            let offset = base + index * GROUP_LEN;
            visitor.enter(Field::new("", offset, GROUP_LEN), Group::Record);
            GROUP.visit(group, offset, visitor);
            let id = ID.get(group);
            if seen >> id & 1 != 0 {
                visitor.finding(Finding::new(Code::BISUP_REPEATED_CELL_RATE, offset).with(id, 0));
            }
            seen |= 1 << id;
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
        rates.list()?.iter().try_for_each(|rate| {
            rate.record(GROUP.names())?;
            GROUP.compose::<GROUP_LEN>(rate).map(|group| writer.put_array(group))
        })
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
