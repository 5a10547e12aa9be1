//! CAMEL's local time, with its zone.

use core::fmt;

#[cfg(feature = "arbitrary")]
use super::generate_moment;
use super::{
    MOMENT, all_decimal, decode, decoded, describe_moment, encode, fit, visit_moment, write_moment,
    write_pairs,
};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Format, Subfield, Subfields, exactly, view};
use crate::inspect::{Field, Value, Visitor};
use crate::{Code, Encode, Error, Finding};

const YEAR: Subfield = Subfield::octets("year", 0, 2);
const UTC_OFFSET: &str = "utc_offset";
/// Shown only for an offset of 0 that has the sign bit, which the number cannot say.
const MINUS_ZERO: Subfield = Subfield::spare("minus_zero", 0, SIGN).tolerant();
const SIGN: u8 = 0x08;

view! {
    /// CAMEL's local time: seven octets, YYYYMMDDHHMMSS, and one of time zone. It displays as
    /// `2005-11-24T13:15:45+01:00`.
    ///
    /// The zone counts quarter hours, and has bit 4 set west of Greenwich. That is the coding of
    /// 3GPP TS 23.040, written without its text.
    pub struct TimeAndTimezone;
}

impl TimeAndTimezone<'_> {
    /// The year.
    #[inline]
    pub fn year(&self) -> u16 {
        let [century, year] = decoded(self.content, 0).map(u16::from);
        century * 100 + year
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

    /// The minutes by which this time is ahead of UTC.
    #[inline]
    pub fn utc_offset(&self) -> i16 {
        i16::from(decode(self.zone() & !SIGN)) * if self.zone() & SIGN == 0 { 15 } else { -15 }
    }

    #[inline]
    fn moment(&self) -> [u8; 5] {
        decoded(self.content, 2)
    }

    #[inline]
    fn zone(&self) -> u8 {
        self.content.last().copied().unwrap_or(0)
    }

    /// A builder for the start of this day in UTC.
    #[inline]
    pub fn builder(year: u16, month: u8, day: u8) -> TimeAndTimezoneBuilder {
        TimeAndTimezoneBuilder { year, moment: [month, day, 0, 0, 0], utc_offset: 0, minus_zero: false }
    }

    /// A builder that starts from these octets.
    #[inline]
    pub fn to_builder(self) -> TimeAndTimezoneBuilder {
        let (moment, minus_zero) = (self.moment(), self.zone() == SIGN);
        TimeAndTimezoneBuilder { year: self.year(), moment, utc_offset: self.utc_offset(), minus_zero }
    }
}

impl fmt::Display for TimeAndTimezone<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, minutes) =
            (if self.utc_offset() < 0 { '-' } else { '+' }, self.utc_offset().unsigned_abs());
        write!(f, "{:04}", self.year())?;
        write_moment(self.moment(), f)?;
        write!(f, "{sign}{:02}:{:02}", minutes / 60, minutes % 60)
    }
}

impl<'a> Format<'a> for TimeAndTimezone<'a> {
    const NAME: &'static str = "time_and_timezone";

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        let [time @ .., zone] = *exactly::<8>(Self::NAME, content)?;
        all_decimal(Self::NAME, time.into_iter().chain([zone & !SIGN])).map(|()| Self { content })
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        YEAR.visit(&self.year().to_be_bytes(), base, visitor);
        visit_moment(self.moment(), self.year(), base + 2, visitor);
        visitor.value(
            Field::new(UTC_OFFSET, base + 7, 1).meaning_of("minutes"),
            Value::Integer(self.utc_offset().into()),
        );
        if self.utc_offset() == 0 {
            MINUS_ZERO.visit(&[self.zone()], base + 7, visitor);
        }
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record(MOMENT.names().chain([YEAR.name(), UTC_OFFSET, MINUS_ZERO.name()]))?;
        let builder = TimeAndTimezoneBuilder {
            year: fields.require(YEAR.name())?.integer(0..=9999)? as u16,
            moment: MOMENT.compose(fields)?,
            utc_offset: fields.get(UTC_OFFSET).map_or(Ok(0), |minutes| minutes.integer(-79 * 15..=79 * 15))?
                as i16,
            minus_zero: Subfields(&[MINUS_ZERO]).compose(fields)? == [SIGN],
        };
        if let Some(stray) = fields.get(MINUS_ZERO.name())
            && builder.minus_zero
            && builder.utc_offset != 0
        {
            return Err(stray.expected("this key only with an offset of 0"));
        }
        builder.write(writer);
        fields.answer_for(writer)
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{YEAR}")?;
        describe_moment(2, f)?;
        writeln!(
            f,
            "  octet 8            {UTC_OFFSET}: quarter hours, negative if bit 4 is set; shown in minutes"
        )
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        let (year, quarters) = (source.int_in_range(1990..=2099)?, source.int_in_range(-48..=56)?);
        let moment = generate_moment(source)?;
        TimeAndTimezoneBuilder { year, moment, utc_offset: quarters * 15, minus_zero: false }.write(writer);
        Ok(())
    }
}

/// Builds a [`TimeAndTimezone`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct TimeAndTimezoneBuilder {
    year: u16,
    moment: [u8; 5],
    utc_offset: i16,
    minus_zero: bool,
}

impl TimeAndTimezoneBuilder {
    /// Sets the year.
    #[inline]
    pub fn year(self, year: u16) -> Self {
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

    /// Sets the minutes by which the time is ahead of UTC: a multiple of 15.
    #[inline]
    pub fn utc_offset(self, minutes: i16) -> Self {
        Self { utc_offset: minutes, minus_zero: false, ..self }
    }
}

impl Encode for TimeAndTimezoneBuilder {
    fn write(&self, writer: &mut Writer<'_>) {
        fit(YEAR.name(), self.year.into(), 9999, writer);
        writer.put_array([self.year / 100, self.year % 100].map(|pair| encode(pair as u8)));
        write_pairs(MOMENT, &self.moment, writer);
        let quarters = self.utc_offset.unsigned_abs() / 15;
        if self.utc_offset % 15 != 0 || quarters > 79 {
            writer.fail(Finding::new(Code::INVALID_TIME_ZONE, writer.position()).with(self.utc_offset, 0));
        }
        let is_negative = self.utc_offset < 0 || (self.utc_offset == 0 && self.minus_zero);
        writer.put_u8(encode(quarters as u8) | if is_negative { SIGN } else { 0 });
    }
}
