//! Fields at fixed places. One constant serves a field's accessor, its setter, the visitor,
//! `compose` and `explain`, so they cannot disagree.

use core::fmt;

use super::{CodeTable, Values};
use crate::compose::{Data, Outcome};
use crate::inspect::{Field, Value, Visitor};
use crate::{Code, Finding};

const NATIONAL_USE: &str = "(national use)";

/// Some bits of one octet, or up to four octets, high one first.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Subfield {
    name: &'static str,
    unit: &'static str,
    kind: Kind,
    octet: usize,
    len: usize,
    /// The field's bits in its first octet.
    mask: u8,
    /// Its bits in the second octet, if an extension bit splits it in two. Otherwise 0.
    low_mask: u8,
    /// The values that give no warning.
    valid: Values,
    /// A bit for each of the values 0 to 7 that is for national use here, so lacks its code point's name.
    national: u8,
    /// What `compose` writes when the field is not given; `None` if it must be.
    default: Option<u32>,
}

#[derive(Clone, Copy, Debug)]
enum Kind {
    Number,
    /// A number with a least and a greatest value.
    Ranged(u8, u8),
    Flag,
    Code(&'static CodeTable),
    /// Bits with one right value, the default. They are shown only when they have another.
    Fixed(Code),
}

impl Subfield {
    const fn new(name: &'static str, kind: Kind, octet: usize, mask: u8) -> Self {
        Self {
            name,
            unit: "",
            kind,
            octet,
            len: 1,
            mask,
            low_mask: 0,
            valid: Values::ALL,
            national: 0,
            default: Some(0),
        }
    }

    /// A number in the bits `mask` of the octet at index `octet`.
    pub(crate) const fn number(name: &'static str, octet: usize, mask: u8) -> Self {
        Self::new(name, Kind::Number, octet, mask)
    }

    /// A number of `len` whole octets, which `compose` must be given.
    pub(crate) const fn octets(name: &'static str, octet: usize, len: usize) -> Self {
        Self { len, default: None, ..Self::number(name, octet, 0xFF) }
    }

    /// A number whose high bits are in one octet and whose low bits are in the next.
    pub(crate) const fn split(name: &'static str, octet: usize, mask: u8, low_mask: u8) -> Self {
        Self { len: 2, low_mask, ..Self::number(name, octet, mask) }
    }

    pub(crate) const fn flag(name: &'static str, octet: usize, mask: u8) -> Self {
        Self::new(name, Kind::Flag, octet, mask)
    }

    pub(crate) const fn code(name: &'static str, octet: usize, mask: u8, table: &'static CodeTable) -> Self {
        Self { valid: Values::of(table), ..Self::new(name, Kind::Code(table), octet, mask) }
    }

    /// Bits that should be 0. The name must be unique in its object: `spare`, `spare_2`.
    pub(crate) const fn spare(name: &'static str, octet: usize, mask: u8) -> Self {
        Self { valid: Values::NONE, ..Self::new(name, Kind::Fixed(Code::SPARE_BITS), octet, mask) }
    }

    /// Bit 8 of an octet that ends its group, so should be 1.
    pub(crate) const fn extension(name: &'static str, octet: usize) -> Self {
        Self { valid: Values::NONE, ..Self::new(name, Kind::Fixed(Code::EXTENSION_BIT), octet, 0x80) }.or(1)
    }

    /// Sets what `compose` writes when the field is not given.
    pub(crate) const fn or(self, default: u32) -> Self {
        Self { default: Some(default), ..self }
    }

    /// Makes `compose` insist on the field.
    pub(crate) const fn required(self) -> Self {
        Self { default: None, ..self }
    }

    pub(crate) const fn unit(self, unit: &'static str) -> Self {
        Self { unit, ..self }
    }

    /// Makes values spare that the code point names, for a standard that does not have them.
    pub(crate) const fn without(self, values: &[u8]) -> Self {
        Self { valid: self.valid.marking(values, false), ..self }
    }

    /// Leaves the values `low..=high`, which are below 8, to national use. `compose` still takes their names.
    pub(crate) const fn national(self, low: u8, high: u8) -> Self {
        Self { national: u8::MAX << low & u8::MAX >> (7 - high), ..self }
    }

    #[inline]
    fn is_national(&self, value: u32) -> bool {
        self.national.unbounded_shr(value) & 1 != 0
    }

    /// Warns of a number outside `low..=high`.
    pub(crate) const fn within(self, low: u8, high: u8) -> Self {
        Self { valid: Values::NONE.with_range(low, high), kind: Kind::Ranged(low, high), ..self }
    }

    /// Gives no warning, whatever the value.
    pub(crate) const fn tolerant(self) -> Self {
        Self { valid: Values::ALL, ..self }
    }

    /// The same field in the octet at index `octet`.
    #[inline]
    pub(crate) const fn at(self, octet: usize) -> Self {
        Self { octet, ..self }
    }

    /// The same field, with `len` more octets in front of it.
    pub(crate) const fn after(self, len: usize) -> Self {
        self.at(self.octet + len)
    }

    /// A number of several octets that has only the low bits `mask` of the first.
    pub(crate) const fn starting_at(self, mask: u8) -> Self {
        Self { mask, ..self }
    }

    /// The number of octets that it takes to reach the field.
    #[inline]
    pub(crate) const fn end(&self) -> usize {
        self.octet + self.len
    }

    pub(super) const fn is_always_shown(&self) -> bool {
        !matches!(self.kind, Kind::Fixed(_))
    }

    /// The field's default among eight octets, as for [`spread`](Self::spread).
    pub(super) const fn spread_default(&self) -> u64 {
        if let Some(default) = self.default { self.spread(default) } else { 0 }
    }

    /// `value`, which must fit, at its place among eight octets. The first octet is the lowest.
    #[inline]
    pub(super) const fn spread(&self, value: u32) -> u64 {
        let (value, shift) = (value as u64, self.mask.trailing_zeros());
        let octets = match self.low_mask {
            0 => (value << shift << (64 - 8 * self.len)).swap_bytes(),
            low => value >> low.count_ones() << shift | (value << low.trailing_zeros() & low as u64) << 8,
        };
        octets << (8 * self.octet)
    }

    #[inline]
    pub(crate) const fn name(&self) -> &'static str {
        self.name
    }

    /// The greatest value that fits.
    #[inline]
    pub(crate) const fn max(&self) -> u32 {
        let below = if self.low_mask == 0 { 8 * (self.len as u32 - 1) } else { self.low_mask.count_ones() };
        ((self.mask as u32 >> self.mask.trailing_zeros()) << below) | ((1 << below) - 1)
    }

    /// Reads the field. Octets that are missing read as 0.
    #[inline]
    pub(crate) fn get(&self, content: &[u8]) -> u32 {
        let octets = content.get(self.octet..self.octet + self.len).unwrap_or_default();
        if let (&[high, low], 1..) = (octets, self.low_mask) {
            let bits = |octet: u8, mask: u8| u32::from(octet & mask) >> mask.trailing_zeros();
            return bits(high, self.mask) << self.low_mask.count_ones() | bits(low, self.low_mask);
        }
        let whole = octets.iter().fold(0, |high, &octet| high << 8 | u32::from(octet));
        (whole >> self.mask.trailing_zeros()) & self.max()
    }

    #[inline]
    pub(crate) fn get_u8(&self, content: &[u8]) -> u8 {
        self.get(content) as u8
    }

    #[inline]
    pub(crate) fn is_set(&self, content: &[u8]) -> bool {
        self.get(content) != 0
    }

    /// Refuses a value that is too large for the field.
    #[inline]
    pub(super) fn fit(&self, value: u32) -> Result<(), Finding> {
        if value > self.max() {
            return Err(Finding::new(Code::VALUE_TOO_LARGE, self.octet)
                .about(self.name)
                .with(value, self.max()));
        }
        Ok(())
    }

    /// Writes the field and leaves the other bits alone.
    ///
    /// # Errors
    /// If the value does not fit. A builder keeps that until it is encoded.
    #[inline(always)] // for the row iam-build-fields
    pub(crate) fn set(&self, content: &mut [u8], value: impl Into<u32>) -> Result<(), Finding> {
        let value = value.into();
        self.fit(value)?;
        let shift = self.mask.trailing_zeros();
        let place = content.get_mut(self.octet..self.octet + self.len).unwrap_or_default();
        if let ([high, low], 1..) = (&mut *place, self.low_mask) {
            *high = *high & !self.mask | (value >> self.low_mask.count_ones() << shift) as u8;
            *low = *low & !self.low_mask | (value << self.low_mask.trailing_zeros()) as u8 & self.low_mask;
            return Ok(());
        }
        if let (4, 0xFF, Some(word)) = (self.len, self.mask, place.first_chunk_mut()) {
            *word = value.to_be_bytes();
            return Ok(());
        }
        let masks = (self.max() << shift).to_le_bytes();
        for ((octet, bits), mask) in place.iter_mut().rev().zip((value << shift).to_le_bytes()).zip(masks) {
            *octet = *octet & !mask | bits;
        }
        Ok(())
    }

    /// Reports the field, if `content` reaches it. `content` starts at `base`.
    #[inline(always)] // for the row capture-validate
    pub(crate) fn visit<V: Visitor + ?Sized>(&self, content: &[u8], base: usize, visitor: &mut V) {
        self.visit_coded(true, content, base, visitor);
    }

    #[cfg_attr(not(debug_assertions), inline(always))] // for the row capture-validate
    pub(super) fn visit_coded<V: Visitor + ?Sized>(
        &self,
        itu_t: bool,
        content: &[u8],
        base: usize,
        visitor: &mut V,
    ) {
        if content.len() < self.octet + self.len {
            return;
        }
        let offset = base + self.octet;
        let field = Field::new(self.name, offset, self.len).masked(self.mask).meaning_of(self.unit);
        let value = self.get(content);
        match self.kind {
            Kind::Fixed(_) if Some(value) == self.default => return,
            Kind::Number | Kind::Ranged(..) | Kind::Fixed(_) => {
                visitor.value(field, Value::Integer(value.into()))
            }
            Kind::Flag => visitor.value(field, Value::Boolean(value != 0)),
            Kind::Code(_) if self.is_national(value) => {
                visitor.value(field.meaning_of(NATIONAL_USE), Value::Code(value.into(), None));
            }
            Kind::Code(table) => visitor.value(field, Value::Code(value.into(), table.name(value.into()))),
        }
        if !self.valid.contains(value, self.max()) {
            self.warn(itu_t, value, offset, visitor);
        }
    }

    #[cold]
    #[inline(never)]
    fn warn<V: Visitor + ?Sized>(&self, itu_t: bool, value: u32, offset: usize, visitor: &mut V) {
        let (code, first, second) = match self.kind {
            Kind::Fixed(Code::SPARE_BITS) => {
                (Code::SPARE_BITS, value << self.mask.trailing_zeros(), self.mask.into())
            }
            Kind::Fixed(code) => (code, value, self.default.unwrap_or(0)),
            Kind::Ranged(low, _) if value < low.into() => (Code::BELOW_RANGE, value, low.into()),
            Kind::Ranged(_, high) => (Code::ABOVE_RANGE, value, high.into()),
            Kind::Code(_) if !itu_t => return,
            Kind::Number | Kind::Flag | Kind::Code(_) => (Code::SPARE_CODE, value, 0),
        };
        visitor.finding(Finding::new(code, offset).about(self.name).with(first, second));
    }

    /// Writes the field from the object `fields`.
    pub(crate) fn compose<'d>(&self, fields: &'d Data<'d>, content: &mut [u8]) -> Outcome<'d> {
        let range = 0..=self.max().into();
        let value = match (fields.get(self.name), self.default) {
            (None, Some(default)) => default.into(),
            _ => match (fields.require(self.name)?, self.kind) {
                (given, Kind::Flag) => given.boolean()?.into(),
                (given, Kind::Code(table)) => given.code(table.names, range)?,
                (given, Kind::Number | Kind::Ranged(..) | Kind::Fixed(_)) => given.integer(range)?,
            },
        };
        self.set(content, value as u32)
            .map_err(|finding| fields.mistake(crate::compose::Problem::Refused(finding.into_error())))
    }

    /// The named values that this field may take.
    fn names(&self, table: &'static CodeTable) -> impl Iterator<Item = &'static (i32, &'static str)> {
        table.names.iter().filter(|(value, _)| self.valid.contains(value.unsigned_abs(), self.max()))
    }

    /// Writes a value that gives no warning.
    #[cfg(feature = "arbitrary")]
    pub(crate) fn generate(
        &self,
        source: &mut arbitrary::Unstructured<'_>,
        content: &mut [u8],
    ) -> arbitrary::Result<()> {
        let value = match self.kind {
            Kind::Number | Kind::Flag => source.int_in_range(0..=self.max())?,
            Kind::Ranged(low, high) => source.int_in_range(low..=high)?.into(),
            Kind::Code(table) => {
                let mut values = self.names(table).map(|(value, _)| value.unsigned_abs());
                values.nth(source.choose_index(self.names(table).count())?).unwrap_or(0)
            }
            Kind::Fixed(_) => self.default.unwrap_or(0),
        };
        self.set(content, value).map_err(|_| arbitrary::Error::IncorrectFormat)
    }
}

/// One line for the field, then one for each of its named values. Octets count from 1, as in the standards.
impl fmt::Display for Subfield {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (first, high, low) =
            (self.octet + 1, 8 - self.mask.leading_zeros(), self.mask.trailing_zeros() + 1);
        match self.len {
            1 if high == low => write!(f, "  octet {first}, bit {high}     ")?,
            1 => write!(f, "  octet {first}, bits {high}-{low}  ")?,
            len => write!(f, "  octets {first}-{}         ", self.octet + len)?,
        }
        match self.unit {
            "" => writeln!(f, "{}", self.name)?,
            unit => writeln!(f, "{} ({unit})", self.name)?,
        }
        let Kind::Code(table) = self.kind else { return Ok(()) };
        self.names(table).try_for_each(|&(value, name)| {
            let name = if self.is_national(value.unsigned_abs()) { NATIONAL_USE } else { name };
            writeln!(f, "{value:>26}  {name}")
        })
    }
}
