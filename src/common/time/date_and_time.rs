//! INAP's date and time.

use core::fmt;

#[cfg(feature = "arbitrary")]
use super::generate_moment;
use super::{MOMENT, all_decimal, decoded, describe_moment, visit_moment, write_moment, write_pairs};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Format, Subfield, Subfields, between, view};
use crate::inspect::Visitor;
use crate::{Encode, Error};

const SHORT_YEAR: Subfield = Subfield::octets("year", 0, 1).within(0, 99);
const CENTURY: Subfield = Subfield::octets("century", 0, 1).within(0, 99);

view! {
    /// INAP's date and time: six octets, YYMMDDHHMMSS. It displays as `93-09-30T12:15:01`.
    ///
    /// ETSI CS-3 also allows seven, with a four-digit year. The century is taken to come first, as
    /// in a [`TimeAndTimezone`](super::TimeAndTimezone); that is inferred.
    pub struct DateAndTime;
}

impl DateAndTime<'_> {
    /// The last two digits of the year.
    #[inline]
    pub fn year(&self) -> u8 {
        decoded::<1>(self.content, self.year_index())[0]
    }

    /// The month.
    #[inline]
    pub fn month(&self) -> u8 {
        self.moment()[0]
    }

    /// The day.
    #[inline]
    pub fn day(&self) -> u8 {
        self.moment()[1]
    }

    /// The hour.
    #[inline]
    pub fn hour(&self) -> u8 {
        self.moment()[2]
    }

    /// The minute.
    #[inline]
    pub fn minute(&self) -> u8 {
        self.moment()[3]
    }

    /// The second.
    #[inline]
    pub fn second(&self) -> u8 {
        self.moment()[4]
    }

    /// The first two digits of the year, if it has four.
    #[inline]
    pub fn century(&self) -> Option<u8> {
        (self.year_index() == 1).then(|| decoded::<1>(self.content, 0)[0])
    }

    #[inline]
    fn year_index(&self) -> usize {
        usize::from(self.content.len() == 7)
    }

    #[inline]
    fn moment(&self) -> [u8; 5] {
        decoded(self.content, self.year_index() + 1)
    }

    /// A builder for the start of this day. The year has two digits.
    #[inline]
    pub fn builder(year: u8, month: u8, day: u8) -> DateAndTimeBuilder {
        DateAndTimeBuilder { century: None, year, moment: [month, day, 0, 0, 0] }
    }

    /// A builder that starts from these octets.
    #[inline]
    pub fn to_builder(self) -> DateAndTimeBuilder {
        DateAndTimeBuilder { century: self.century(), year: self.year(), moment: self.moment() }
    }
}

impl fmt::Display for DateAndTime<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.century().into_iter().chain([self.year()]).try_for_each(|pair| write!(f, "{pair:02}"))?;
        write_moment(self.moment(), f)
    }
}

impl<'a> Format<'a> for DateAndTime<'a> {
    const NAME: &'static str = "date_and_time";

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        between(Self::NAME, content.len(), 6, 7)?;
        all_decimal(Self::NAME, content.iter().copied()).map(|()| Self { content })
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        let (century, start) = (self.century(), base + self.year_index());
        CENTURY.visit(century.as_slice(), base, visitor);
        SHORT_YEAR.visit(&[self.year()], start, visitor);
        let year = u16::from(century.unwrap_or(0)) * 100 + u16::from(self.year());
        visit_moment(self.moment(), year, start + 1, visitor);
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(MOMENT.names().chain([CENTURY.name(), SHORT_YEAR.name()]))?;
        let century = fields.get(CENTURY.name()).map(|century| century.integer(0..=99)).transpose()?;
        let year = fields.require(SHORT_YEAR.name())?.integer(0..=99)? as u8;
        DateAndTimeBuilder {
            century: century.map(|century| century as u8),
            year,
            moment: MOMENT.compose(fields)?,
        }
        .write(writer);
        fields.answer_for(writer)
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{SHORT_YEAR}")?;
        describe_moment(1, f)?;
        writeln!(f, "  ETSI CS-3 allows one more octet in front: the {}", CENTURY.name())
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        DateAndTimeBuilder {
            century: source.arbitrary::<bool>()?.then_some(20),
            year: source.int_in_range(0..=99)?,
            moment: generate_moment(source)?,
        }
        .write(writer);
        Ok(())
    }
}

/// Builds a [`DateAndTime`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct DateAndTimeBuilder {
    century: Option<u8>,
    year: u8,
    moment: [u8; 5],
}

impl DateAndTimeBuilder {
    /// Sets the first two digits of the year, which adds the octet that only ETSI CS-3 allows.
    #[inline]
    pub fn century(self, century: impl Into<Option<u8>>) -> Self {
        Self { century: century.into(), ..self }
    }

    /// Sets the last two digits of the year.
    #[inline]
    pub fn year(self, year: u8) -> Self {
        Self { year, ..self }
    }

    /// Sets the month.
    #[inline]
    pub fn month(mut self, month: u8) -> Self {
        self.moment[0] = month;
        self
    }

    /// Sets the day.
    #[inline]
    pub fn day(mut self, day: u8) -> Self {
        self.moment[1] = day;
        self
    }

    /// Sets the hour.
    #[inline]
    pub fn hour(mut self, hour: u8) -> Self {
        self.moment[2] = hour;
        self
    }

    /// Sets the minute.
    #[inline]
    pub fn minute(mut self, minute: u8) -> Self {
        self.moment[3] = minute;
        self
    }

    /// Sets the second.
    #[inline]
    pub fn second(mut self, second: u8) -> Self {
        self.moment[4] = second;
        self
    }
}

impl Encode for DateAndTimeBuilder {
    fn write(&self, writer: &mut Writer<'_>) {
        write_pairs(Subfields(&[CENTURY]), self.century.as_slice(), writer);
        write_pairs(Subfields(&[SHORT_YEAR]), &[self.year], writer);
        write_pairs(MOMENT, &self.moment, writer);
    }
}
