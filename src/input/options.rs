//! What the user has settled about an input.

use crate::Reading;
use crate::compose::nearest;
use crate::inap::Dialect;
use crate::transport::Network;

/// How to read an input. What is left at its default is worked out from the input.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// What hex text or raw octets start with. A capture names its own layers.
    pub layer: Option<Layer>,
    /// How lines of hex make messages.
    pub lines: Option<Lines>,
    /// The national form of labels and SCCP addresses.
    pub network: Option<Network>,
    /// Copy the octets of each frame into [`Message::frames`](super::Message::frames).
    pub keep_frames: bool,
    /// Text is a log: find the messages among its other words, and count the lines that have none.
    pub log: bool,
    /// Read all TCAP in this dialect, whatever its context.
    pub dialect: Option<Dialect>,
    /// Read all TCAP with no dialect, so that arguments stay raw.
    pub raw_arguments: bool,
    /// More subsystem numbers that carry INAP.
    pub subsystems: Vec<u8>,
    /// Read the CAMEL values inside the charging strings of ETSI CS-3.
    pub camel_charging: bool,
    /// How many open TCAP dialogues keep their context, in place of 96,000. See [`Reader::forgotten`](super::Reader::forgotten).
    pub dialogue_limit: Option<usize>,
    /// How the identifiers of some contexts start, and the dialect of each.
    pub(super) contexts: Vec<(Vec<u8>, Option<Dialect>)>,
    /// The dialect that modules or a profile have made. It takes the place of the one with its name.
    pub(crate) loaded: Option<Dialect>,
    /// How [`Layer::Bare`] is read.
    pub(crate) bare: Option<Reading>,
}

impl Options {
    /// Reads text and raw octets as bare values of an ASN.1 type. Set [`dialect`](Self::dialect) first.
    ///
    /// # Errors
    /// A sentence with the nearest name, if there is no such type.
    pub fn set_type(&mut self, name: &str) -> Result<(), String> {
        if self.raw_arguments {
            return Err("a type belongs to a dialect, so it cannot go with --dialect none".into());
        }
        (self.bare, self.layer) = (Some(find_type(name, self.dialect.or(self.loaded))?), Some(Layer::Bare));
        Ok(())
    }

    /// The names that `--dialect` takes, and what each stands for: `none` for no dialect, and `custom`
    /// for the one that was loaded, if any was. Of two with one name, the first holds.
    pub fn dialects(&self) -> impl Iterator<Item = (&'static str, Option<Dialect>)> + Clone + use<> {
        let phases = self.loaded.map_or(&[][..], |loaded| loaded.tables().phases);
        let all = self.loaded.into_iter().chain(phases.iter().chain(Dialect::ALL).copied());
        let custom = self.loaded.map(|loaded| ("custom", Some(loaded)));
        all.map(|one| (one.name(), Some(one))).chain(custom).chain([("none", None)])
    }
}

/// [`Reading::of_type`], or a sentence that says why not.
pub(crate) fn find_type(name: &str, asked: Option<Dialect>) -> Result<Reading, String> {
    Reading::of_type(name, asked).ok_or_else(|| {
        if let Some((asked, other)) = asked.zip(Reading::of_type(name, None).and_then(Reading::dialect)) {
            return format!("{asked} has no type {name:?}, but {other} has");
        }
        let searched = Dialect::by_preference().filter(|_| asked.is_none()).chain(asked);
        unknown("type", name, searched.flat_map(Dialect::types).map(|one| one.name()))
    })
}

/// The sentence for a `name` that is none of `known`.
pub(crate) fn unknown<'k>(what: &str, name: &str, known: impl IntoIterator<Item = &'k str>) -> String {
    format!(
        "unknown {what} {name:?}; the nearest valid name is {:?}",
        nearest(name, known).unwrap_or_default()
    )
}

/// What hex text or raw octets start with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layer {
    /// A B-ISUP message.
    Bisup,
    /// MTP3's service information octet.
    Mtp3,
    /// An SCCP message.
    Sccp,
    /// A TCAP message.
    Tcap,
    /// One BER value. See [`Options::set_type`].
    Bare,
    /// A whole frame, as Wireshark copies it.
    Ethernet,
    /// M3UA, M2PA, M2UA or SUA.
    Sigtran,
    /// A Linux cooked header, of either version.
    Cooked,
    /// An IPv4 or IPv6 header, as `tcpdump -x` starts with.
    Ip,
    /// An MTP2 signal unit, without its flags.
    Mtp2,
    /// One TCAP component, with no message around it. It is never detected.
    Component,
}

impl Layer {
    /// The layers that need no other option, outermost first.
    pub const ALL: &[Self] = &[
        Self::Ethernet,
        Self::Cooked,
        Self::Ip,
        Self::Sigtran,
        Self::Mtp2,
        Self::Mtp3,
        Self::Sccp,
        Self::Tcap,
        Self::Component,
        Self::Bisup,
    ];

    /// The stable name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bisup => "bisup",
            Self::Mtp3 => "mtp3",
            Self::Sccp => "sccp",
            Self::Tcap => "tcap",
            Self::Bare => "ber",
            Self::Ethernet => "ethernet",
            Self::Sigtran => "sigtran",
            Self::Cooked => "cooked",
            Self::Ip => "ip",
            Self::Mtp2 => "mtp2",
            Self::Component => "component",
        }
    }
}

/// How lines of hex make messages: the option `--lines separate|joined`, which faults name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lines {
    /// Each line is a message.
    Separate,
    /// Lines are one message up to the next blank line.
    Joined,
}

impl Lines {
    /// The stable name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Separate => "separate",
            Self::Joined => "joined",
        }
    }
}
