//! The time, date and price that an announcement speaks. Each octet is two decimal digits, the tens in its low half.

use core::fmt;
use core::ops::RangeInclusive;

use crate::Encode;
use crate::common::time::{decode, decoded, encode};
use crate::encode::Writer;
use crate::format::parts::{Parts, Text};
use crate::format::view;

const CODING: &str = "two decimal digits an octet, the tens in the low half";

/// The first octet that is not decimal, or is outside its range. The ranges are those of the last octets.
fn first_outside(ranges: &[RangeInclusive<u8>], octets: &[u8]) -> Option<usize> {
    octets.iter().enumerate().position(|(index, &octet)| {
        let range = (index + ranges.len()).checked_sub(octets.len()).and_then(|index| ranges.get(index));
        octet & 0x0F > 9 || octet >> 4 > 9 || range.is_some_and(|range| !range.contains(&decode(octet)))
    })
}

/// Writes text that has a digit wherever `pattern` has a 0, and else the same character.
fn write_like(pattern: &str, text: &str, writer: &mut Writer<'_>) -> Option<()> {
    let blanked = text.bytes().map(|character| if character.is_ascii_digit() { b'0' } else { character });
    blanked.eq(pattern.bytes()).then(|| {
        let mut digits = text.bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0');
        while let (Some(tens), Some(units)) = (digits.next(), digits.next()) {
            writer.put_u8(units << 4 | tens);
        }
    })
}

/// Builds `part`, the whole of `layout`, from numbers of two digits.
fn builder<const N: usize>(
    layout: &'static Parts,
    part: &'static Text,
    numbers: [Option<u32>; N],
) -> impl Encode + Copy {
    layout.builder(move |writer| {
        for number in numbers.into_iter().flatten() {
            match u8::try_from(number) {
                Ok(number @ ..100) => writer.put_u8(encode(number)),
                _ => part.refuse(writer.position(), writer),
            }
        }
    })
}

const TIME: Text = Text {
    name: "time",
    form: "a time, such as \"12:15\"",
    coding: CODING,
    len: 2..=2,
    first_invalid: |octets| first_outside(&[0..=24, 0..=59], octets),
    show: |content, f| write!(f, "{}", SpokenTime { content }),
    write: |text, writer| write_like("00:00", text, writer),
    samples: &["00:00", "12:15"],
};
const SPOKEN_TIME: Parts = Parts::new("spoken_time", &[&TIME]);

view! {
    /// The `time` of a variable part: HHMM. It displays as `12:15`.
    pub struct SpokenTime: Parts = SPOKEN_TIME;
}

impl SpokenTime<'_> {
    /// The hour.
    pub fn hour(&self) -> u8 {
        decoded::<2>(self.content, 0)[0]
    }

    /// The minute.
    pub fn minute(&self) -> u8 {
        decoded::<2>(self.content, 0)[1]
    }

    /// A builder for this time.
    pub fn builder(hour: u8, minute: u8) -> impl Encode + Copy {
        builder(&SPOKEN_TIME, &TIME, [Some(hour.into()), Some(minute.into())])
    }
}

impl fmt::Display for SpokenTime<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.hour(), self.minute())
    }
}

const DATE: Text = Text {
    name: "date",
    form: "a date, such as \"93-09-30\" or \"1993-09-30\"",
    len: 3..=4,
    first_invalid: |octets| first_outside(&[1..=12, 1..=31], octets),
    show: |content, f| write!(f, "{}", SpokenDate { content }),
    write: |text, writer| {
        write_like("00-00-00", text, writer).or_else(|| write_like("0000-00-00", text, writer))
    },
    samples: &["93-09-30", "2024-02-29"],
    ..TIME
};
const SPOKEN_DATE: Parts = Parts::new("spoken_date", &[&DATE]);

view! {
    /// The `date` of a variable part: YYMMDD in ITU's INAP, YYYYMMDD in CAMEL, and either in ETSI's.
    /// It displays with as many digits as it has.
    pub struct SpokenDate: Parts = SPOKEN_DATE;
}

impl SpokenDate<'_> {
    fn fields(&self) -> (Option<u8>, [u8; 3]) {
        match (self.content.len(), decoded::<4>(self.content, 0)) {
            (3, [date @ .., _]) => (None, date),
            (_, [century, year, month, day]) => (Some(century), [year, month, day]),
        }
    }

    /// The year. Two digits stand for 1950 to 2049.
    pub fn year(&self) -> u16 {
        let (century, [year, ..]) = self.fields();
        u16::from(century.unwrap_or(if year < 50 { 20 } else { 19 })) * 100 + u16::from(year)
    }

    /// The month.
    pub fn month(&self) -> u8 {
        self.fields().1[1]
    }

    /// The day.
    pub fn day(&self) -> u8 {
        self.fields().1[2]
    }

    /// A builder for this date. A year below 100 gives the form of three octets.
    pub fn builder(year: u16, month: u8, day: u8) -> impl Encode + Copy {
        let century = (year >= 100).then_some(u32::from(year / 100));
        builder(
            &SPOKEN_DATE,
            &DATE,
            [century, Some((year % 100).into()), Some(month.into()), Some(day.into())],
        )
    }
}

impl fmt::Display for SpokenDate<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (century, [year, month, day]) = self.fields();
        century.map_or(Ok(()), |century| write!(f, "{century:02}"))?;
        write!(f, "{year:02}-{month:02}-{day:02}")
    }
}

const PRICE: Text = Text {
    name: "price",
    form: "up to six digits and two decimals, such as \"249.50\"",
    len: 4..=4,
    first_invalid: |octets| first_outside(&[], octets),
    show: |content, f| write!(f, "{}", SpokenPrice { content }),
    write: |text, writer| {
        let (whole, decimals) = text.split_once('.').filter(|(_, decimals)| decimals.len() == 2)?;
        let hundredths = whole.chars().chain(decimals.chars()).try_fold(0u32, |high, digit| {
            high.checked_mul(10)?.checked_add(digit.to_digit(10)?).filter(|&price| price < 100_000_000)
        })?;
        SpokenPrice::builder(hundredths).write(writer);
        Some(())
    },
    samples: &["0.00", "249.50"],
    ..TIME
};
const SPOKEN_PRICE: Parts = Parts::new("spoken_price", &[&PRICE]);

view! {
    /// The `price` of a variable part: six digits and two decimals. It displays as `249.50`.
    pub struct SpokenPrice: Parts = SPOKEN_PRICE;
}

impl SpokenPrice<'_> {
    /// The price, in hundredths.
    pub fn hundredths(&self) -> u32 {
        decoded::<4>(self.content, 0).into_iter().fold(0, |high, pair| high * 100 + u32::from(pair))
    }

    /// A builder for this price.
    pub fn builder(hundredths: u32) -> impl Encode + Copy {
        let pairs =
            [hundredths / 1_000_000, hundredths / 10_000 % 100, hundredths / 100 % 100, hundredths % 100];
        builder(&SPOKEN_PRICE, &PRICE, pairs.map(Some))
    }
}

impl fmt::Display for SpokenPrice<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{:02}", self.hundredths() / 100, self.hundredths() % 100)
    }
}
