//! The JSON form through serde. It goes by way of the text, so there is one writer and one reader.

use std::borrow::Cow;
use std::ops::ControlFlow;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use super::{Encoder, Remark, Writer};
use crate::check::Checker;
use crate::inap::Dialect;
use crate::input::{self, Origin, Place};
use crate::{Reading, bisup, tcap};

/// Octets and how they are read. Through serde it is the line that `decode` writes, without `file`.
///
/// A TCAP or B-ISUP `Message` serialises by itself, and an `OwnedMessage` goes both ways. TCAP is
/// then read in the dialect of the context that it names, and otherwise its arguments are hex. So
/// a `Line` is for the later messages of a dialogue, and for bare values.
///
/// Deserialising takes what `encode` takes, from any format that describes itself, and gives
/// definite and shortest lengths. It fails where `encode` would warn of the JSON: an unknown key, an
/// edit under `interpreted`, or a message that had an error.
///
/// ```
/// # #[cfg(feature = "cs2")] {
/// use ss7wire::{Reading, inap::Dialect, json::Line, tcap::OwnedMessage};
///
/// let end = [0x64, 13, 0x49, 1, 9, 0x6C, 8, 0xA1, 6, 2, 1, 1, 2, 1, 31];
/// let json = serde_json::to_value(Line::new(Reading::Tcap(Some(Dialect::Cs2)), &end))?;
/// assert_eq!(json["value"]["components"][0]["operation"], "continue");
/// assert_eq!(serde_json::from_value::<OwnedMessage>(json)?.view().as_bytes(), end);
/// # }
/// # Ok::<(), serde_json::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line<'a> {
    reading: Reading,
    octets: Cow<'a, [u8]>,
}

impl<'a> Line<'a> {
    /// The line of `octets`, which need not be valid.
    pub fn new(reading: Reading, octets: &'a [u8]) -> Self {
        Self { reading, octets: octets.into() }
    }

    /// What the octets are read as.
    pub fn reading(&self) -> Reading {
        self.reading
    }

    /// The octets.
    pub fn as_bytes(&self) -> &[u8] {
        &self.octets
    }

    /// The octets, if the JSON was of this kind of message.
    fn into_octets<E: de::Error>(self, kind: &str, is_it: fn(Reading) -> bool) -> Result<Vec<u8>, E> {
        let wrong = || E::custom(format_args!("expected a whole {kind} message"));
        is_it(self.reading).then(|| self.octets.into_owned()).ok_or_else(wrong)
    }
}

impl Serialize for Line<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (mut text, origin) = (String::new(), Origin { source: "", place: Place::Whole, time: None });
        input::Message::alone(&self.octets, self.reading.narrowed(&self.octets), origin, false, |message| {
            Writer::default().message(&mut text, &Checker::default().check(message));
        });
        let mut line: serde_json::Map<_, _> = serde_json::from_str(&text).map_err(ser::Error::custom)?;
        line.shift_remove("file");
        line.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Line<'_> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // A `serde_json::Value` would hide a key that comes twice.
        let mut text = Vec::new();
        serde_transcode::transcode(deserializer, &mut serde_json::Serializer::new(&mut text))
            .map_err(de::Error::custom)?;
        let mut outcome = None;
        if text.starts_with(b"{") {
            let read = Encoder::default().encode_each(&text[..], |built| {
                outcome = Some(built.and_then(|built| {
                    let line = Self { reading: built.reading, octets: built.octets.to_vec().into() };
                    built.warnings.into_iter().find(|remark| remark.code.is_none()).map_or(Ok(line), Err)
                }));
                ControlFlow::Break(())
            });
            read.map_err(de::Error::custom)?;
        }
        let placed = |Remark { path, text, .. }| match path.as_str() {
            "" => de::Error::custom(text),
            _ => de::Error::custom(format_args!("{path}: {text}")),
        };
        outcome.ok_or_else(|| de::Error::custom("expected an object"))?.map_err(placed)
    }
}

impl Serialize for tcap::Message<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let dialect = self.application_context().and_then(Dialect::from_context);
        Line::new(Reading::Tcap(dialect), self.as_bytes()).serialize(serializer)
    }
}

impl Serialize for bisup::Message<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Line::new(Reading::Bisup, self.as_bytes()).serialize(serializer)
    }
}

impl Serialize for tcap::OwnedMessage {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.view().serialize(serializer)
    }
}

impl Serialize for bisup::OwnedMessage {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.view().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for tcap::OwnedMessage {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let is_tcap = |reading| matches!(reading, Reading::Tcap(_));
        Self::parse(Line::deserialize(deserializer)?.into_octets::<D::Error>("TCAP", is_tcap)?)
            .map_err(de::Error::custom)
    }
}

impl<'de> Deserialize<'de> for bisup::OwnedMessage {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let is_bisup = |reading| reading == Reading::Bisup;
        Self::parse(Line::deserialize(deserializer)?.into_octets::<D::Error>("B-ISUP", is_bisup)?)
            .map_err(de::Error::custom)
    }
}
