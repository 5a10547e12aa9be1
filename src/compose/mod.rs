//! Building a message from named fields: the reverse of [`inspect`](crate::inspect).
//!
//! Each protocol has a `compose` function that takes a [`Data`] tree in the shape of the message's
//! JSON value. The tree is borrowed, so nothing is allocated. Code that knows which message it
//! wants uses the typed builders, which are faster.

mod mistake;
mod spelling;

use core::ops::RangeInclusive;

pub use mistake::Mistake;
pub(crate) use mistake::Problem;
pub use spelling::nearest;

use crate::encode::Writer;

/// A borrowed tree of values, with the shapes of JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Data<'d> {
    /// `null`.
    Null,
    /// `true` or `false`.
    Boolean(bool),
    /// A whole number.
    Integer(i64),
    /// A name, digits, hex or other text.
    Text(&'d str),
    /// An array.
    List(&'d [Data<'d>]),
    /// An object.
    Record(&'d [(&'d str, Data<'d>)]),
}

pub(crate) type Outcome<'d, T = ()> = Result<T, Mistake<'d>>;

/// Runs `write` over `buffer`, and blames `root` for any fault that nothing nearer took.
pub(crate) fn run<'d, 'b>(
    root: &'d Data<'d>,
    buffer: &'b mut [u8],
    write: impl FnOnce(&mut Writer<'b>) -> Outcome<'d>,
) -> Outcome<'d, &'b [u8]> {
    let mut writer = Writer::new(buffer);
    write(&mut writer)?;
    writer.finish().map_err(|error| root.mistake(Problem::Refused(error)))
}

impl<'d> Data<'d> {
    pub(crate) fn mistake(&'d self, problem: Problem<'d>) -> Mistake<'d> {
        Mistake::new(self, problem)
    }

    /// A mistake that says what belongs here, such as "an even number of hex digits".
    pub(crate) fn expected(&'d self, what: &'static str) -> Mistake<'d> {
        self.mistake(Problem::Expected(what))
    }

    /// A mistake for a `name` that is none of `known`, with the nearest of them.
    pub(crate) fn unknown(
        &'d self,
        name: &'d str,
        known: impl IntoIterator<Item = &'static str>,
    ) -> Mistake<'d> {
        self.mistake(Problem::UnknownName { name, nearest: nearest(name, known) })
    }

    /// Takes the blame for the writer's fault, if it has one.
    pub(crate) fn answer_for(&'d self, writer: &Writer<'_>) -> Outcome<'d> {
        writer.fault().map_or(Ok(()), |error| Err(self.mistake(Problem::Refused(error))))
    }

    /// The entries of an object whose keys are all `known`, each once.
    pub(crate) fn record(
        &'d self,
        known: impl IntoIterator<Item = &'static str> + Clone,
    ) -> Outcome<'d, &'d [(&'d str, Data<'d>)]> {
        let Self::Record(entries) = self else { return Err(self.expected("an object")) };
        for (index, (key, value)) in entries.iter().enumerate() {
            if !known.clone().into_iter().any(|name| name == *key) {
                return Err(value.unknown(key, known));
            }
            if entries.iter().take(index).any(|(earlier, _)| earlier == key) {
                return Err(value.expected("each key once"));
            }
        }
        Ok(entries)
    }

    /// The value under `key`, if this is an object that has it.
    pub fn get(&'d self, key: &str) -> Option<&'d Data<'d>> {
        let Self::Record(entries) = self else { return None };
        entries.iter().find(|(name, _)| *name == key).map(|(_, value)| value)
    }

    pub(crate) fn require(&'d self, key: &'static str) -> Outcome<'d, &'d Data<'d>> {
        self.get(key).ok_or_else(|| self.mistake(Problem::MissingKey(key)))
    }

    pub(crate) fn list(&'d self) -> Outcome<'d, &'d [Data<'d>]> {
        if let Self::List(items) = self { Ok(items) } else { Err(self.expected("an array")) }
    }

    pub(crate) fn text(&'d self) -> Outcome<'d, &'d str> {
        if let Self::Text(text) = self { Ok(text) } else { Err(self.expected("a string")) }
    }

    pub(crate) fn boolean(&'d self) -> Outcome<'d, bool> {
        if let Self::Boolean(flag) = self { Ok(*flag) } else { Err(self.expected("true or false")) }
    }

    pub(crate) fn integer(&'d self, range: RangeInclusive<i64>) -> Outcome<'d, i64> {
        match self {
            Self::Integer(number) if range.contains(number) => Ok(*number),
            Self::Integer(_) => {
                Err(self.mistake(Problem::OutOfRange { low: *range.start(), high: *range.end() }))
            }
            _ => Err(self.expected("a whole number")),
        }
    }

    /// A code point, by its name or its number.
    pub(crate) fn code(
        &'d self,
        names: &[(i32, &'static str)],
        range: RangeInclusive<i64>,
    ) -> Outcome<'d, i64> {
        match self {
            Self::Text(text) => match names.iter().find(|(_, name)| name == text) {
                Some(&(value, _)) => Ok(value.into()),
                None => Err(self.unknown(text, names.iter().map(|&(_, name)| name))),
            },
            Self::Integer(_) => self.integer(range),
            _ => Err(self.expected("a name or a number")),
        }
    }

    /// The octets that a string of hex digits stands for.
    pub(crate) fn hex(&'d self) -> Outcome<'d, impl ExactSizeIterator<Item = u8> + Clone + 'd> {
        let text = match self {
            Self::Text(text) if text.len() % 2 == 0 && text.bytes().all(|c| c.is_ascii_hexdigit()) => text,
            _ => return Err(self.expected("a string of hex digits, two an octet")),
        };
        let nibble = |c: &u8| char::from(*c).to_digit(16).unwrap_or(0) as u8;
        Ok(text
            .as_bytes()
            .chunks_exact(2)
            .map(move |pair| pair.iter().fold(0, |high, c| high << 4 | nibble(c))))
    }

    pub(crate) fn write_hex(&'d self, writer: &mut Writer<'_>) -> Outcome<'d> {
        self.hex()?.for_each(|octet| writer.put_u8(octet));
        Ok(())
    }
}
