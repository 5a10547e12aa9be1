//! Dates and times. Each octet is two decimal digits, the tens in its low half.

use core::fmt;

use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::{Format, Head, Subfield, Subfields, between, exactly, view};
use crate::inspect::{Field, Value, Visitor};
use crate::{Code, Encode, Error, Finding};

// The subfields lie in a copy of the octets in which each pair of digits has become a plain number.
const SHORT_YEAR: Subfield = Subfield::octets("year", 0, 1).within(0, 99);
const CENTURY: Subfield = Subfield::octets("century", 0, 1).within(0, 99);
const YEAR: Subfield = Subfield::octets("year", 0, 2);
const MONTH: Subfield = Subfield::octets("month", 0, 1).within(1, 12);
const DAY: Subfield = Subfield::octets("day", 1, 1).within(1, 31);
const HOUR: Subfield = Subfield::octets("hour", 2, 1).within(0, 23).or(0);
const MINUTE: Subfield = Subfield::octets("minute", 3, 1).within(0, 59).or(0);
const SECOND: Subfield = Subfield::octets("second", 4, 1).within(0, 59).or(0);
/// The five octets after the year.
const MOMENT: Subfields = Subfields(&[MONTH, DAY, HOUR, MINUTE, SECOND]);

const UTC_OFFSET: &str = "utc_offset";
/// Shown only for an offset of 0 that has the sign bit, which the number cannot say.
const MINUS_ZERO: Subfield = Subfield::spare("minus_zero", 0, SIGN).tolerant();
const SIGN: u8 = 0x08;

#[inline]
fn decode(octet: u8) -> u8 {
    (octet & 0x0F) * 10 + (octet >> 4)
}

#[inline]
fn encode(number: u8) -> u8 {
    (number % 10) << 4 | (number / 10)
}

#[inline]
fn decoded<const N: usize>(octets: &[u8], start: usize) -> [u8; N] {
    Head::copied(octets.get(start..).unwrap_or_default()).octets.map(decode)
}

#[inline]
fn all_decimal(name: &'static str, octets: impl IntoIterator<Item = u8>) -> Result<(), Error> {
    match octets.into_iter().enumerate().find(|(_, octet)| octet & 0x0F > 9 || octet >> 4 > 9) {
        Some((offset, octet)) => {
            Err(Finding::new(Code::NOT_DECIMAL, offset).about(name).with(octet, 0).into_error())
        }
        None => Ok(()),
    }
}

/// Refuses a `value` that has more digits than `most`.
fn fit(name: &'static str, value: u32, most: u32, writer: &mut Writer<'_>) {
    if value > most {
        writer.fail(Finding::new(Code::VALUE_TOO_LARGE, writer.position()).about(name).with(value, most));
    }
}

/// Writes one-octet subfields from their plain numbers.
fn write_pairs(subfields: Subfields, numbers: &[u8], writer: &mut Writer<'_>) {
    for (name, &number) in subfields.names().zip(numbers) {
        fit(name, number.into(), 99, writer);
        writer.put_u8(encode(number));
    }
}

fn visit_moment<V: Visitor + ?Sized>(moment: [u8; 5], year: u16, base: usize, visitor: &mut V) {
    MOMENT.visit(&moment, base, visitor);
    let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    let (day, last) = match moment {
        [2, day, ..] => (day, 28 + u8::from(is_leap)),
        [4 | 6 | 9 | 11, day, ..] => (day, 30),
        _ => return,
    };
    // The subfield has warned of a day that no month has.
    if day > last && day <= 31 {
        visitor.finding(Finding::new(Code::ABOVE_RANGE, base + 1).about(DAY.name()).with(day, last));
    }
}

fn describe_moment(first: usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    MOMENT.0.iter().zip(first..).try_for_each(|(subfield, octet)| write!(f, "{}", subfield.at(octet)))?;
    writeln!(f, "  each octet is two decimal digits, the tens in its low half")
}

#[cfg(feature = "arbitrary")]
fn generate_moment(source: &mut arbitrary::Unstructured<'_>) -> arbitrary::Result<[u8; 5]> {
    let mut moment = MOMENT.generate::<5>(source)?;
    moment[1] = moment[1].min(28);
    Ok(moment)
}

/// The accessors and setters of the five octets that a view's `moment` gives, and `Display` for them.
macro_rules! moment {
    ($view:ident, $builder:ident) => {
        moment!(@each $view, $builder; month 0, day 1, hour 2, minute 3, second 4);

        impl $view<'_> {
            fn write_after_year(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let [month, day, hour, minute, second] = self.moment();
                write!(f, "-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}")
            }
        }
    };
    (@each $view:ident, $builder:ident; $($name:ident $index:literal),*) => {
        impl $view<'_> {$(
            #[doc = concat!("The ", stringify!($name), ".")]
            #[inline]
            pub fn $name(&self) -> u8 {
                self.moment()[$index]
            }
        )*}

        impl $builder {$(
            #[doc = concat!("Sets the ", stringify!($name), ".")]
            #[inline]
            pub fn $name(mut self, $name: u8) -> Self {
                self.moment[$index] = $name;
                self
            }
        )*}
    };
}

view! {
    /// INAP's date and time: six octets, YYMMDDHHMMSS. It displays as `93-09-30T12:15:01`.
    ///
    /// ETSI CS-3 also allows seven, with a four-digit year. The century is taken to come first, as
    /// in a [`TimeAndTimezone`]; that is inferred.
    pub struct DateAndTime;
}

moment!(DateAndTime, DateAndTimeBuilder);

impl DateAndTime<'_> {
    /// The last two digits of the year.
    #[inline]
    pub fn year(&self) -> u8 {
        decoded::<1>(self.content, self.year_index())[0]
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
        self.write_after_year(f)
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
            century: None,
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
}

impl Encode for DateAndTimeBuilder {
    fn write(&self, writer: &mut Writer<'_>) {
        write_pairs(Subfields(&[CENTURY]), self.century.as_slice(), writer);
        write_pairs(Subfields(&[SHORT_YEAR]), &[self.year], writer);
        write_pairs(MOMENT, &self.moment, writer);
    }
}

view! {
    /// CAMEL's local time: seven octets, YYYYMMDDHHMMSS, and one of time zone. It displays as
    /// `2005-11-24T13:15:45+01:00`.
    ///
    /// The zone counts quarter hours, and has bit 4 set west of Greenwich. That is the coding of
    /// 3GPP TS 23.040, written without its text.
    pub struct TimeAndTimezone;
}

moment!(TimeAndTimezone, TimeAndTimezoneBuilder);

impl TimeAndTimezone<'_> {
    /// The year.
    #[inline]
    pub fn year(&self) -> u16 {
        let [century, year] = decoded(self.content, 0).map(u16::from);
        century * 100 + year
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
        self.write_after_year(f)?;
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
