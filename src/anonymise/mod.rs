//! Rewrites messages so that they can be shared.
//!
//! The copy of a message starts as zeros. It gains the framing, the fields that are known to be safe, and
//! stand-ins for numbers, names and locations. The layers below it are built anew from its route.
//!
//! ```
//! use std::ops::ControlFlow;
//! use ss7wire::anonymise::Anonymiser;
//! use ss7wire::input::{Event, Options, Reader};
//!
//! // An InitialDP to 15550123, whose digits are the octets 51 55 10 32.
//! let begin = "62204804000000016c18a116020101020100300e80012a82060410515510329c0102";
//! let mut anonymiser = Anonymiser::new(b"a long and random key").expect("the key is not empty");
//! let mut copy = Vec::new();
//! Reader::new(Options::default()).read("pasted", begin.as_bytes(), |event| {
//!     if let Event::Message(message) = event {
//!         copy = anonymiser.message(message);
//!     }
//!     ControlFlow::Continue(())
//! })?;
//! assert_eq!(copy.len(), 34);
//! assert_ne!(copy[27..31], [0x51, 0x55, 0x10, 0x32]);
//! # Ok::<(), ss7wire::input::Failure>(())
//! ```

mod canvas;
mod fields;
mod layers;
mod mapping;
mod safe;
mod text;

use std::collections::BTreeMap;
use std::fmt;

use crate::input::{Layer, Message};
use crate::{Code, Severity};
use layers::Layers;
use mapping::Mapping;

/// Rewrites messages under one key. The same key gives the same stand-ins, in any input and any encoding.
pub struct Anonymiser {
    mapping: Mapping,
    counts: Counts,
}

/// What an [`Anonymiser`] has done so far.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// The fields that were given a stand-in.
    pub replaced: u64,
    /// The fields that became zeros, by their kind, such as `raw-argument` or `extension`.
    pub blanked: BTreeMap<&'static str, u64>,
    /// The messages whose errors and warnings are no longer the same, as the fault lay in what was blanked.
    pub changed_findings: u64,
}

impl Counts {
    fn blank(&mut self, kind: &'static str) {
        *self.blanked.entry(kind).or_default() += 1;
    }
}

/// A rewritten message in the layers that it came in.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Packets {
    /// What each packet starts with. All of SIGTRAN but SUA has become M3UA, and MTP2 and ATM are gone.
    pub layer: Layer,
    /// One packet, or one for each SCCP segment.
    pub octets: Vec<Vec<u8>>,
}

impl Anonymiser {
    /// `None` for an empty key. Whoever can guess the key can undo the mapping.
    pub fn new(key: &[u8]) -> Option<Self> {
        Some(Self { mapping: Mapping::new(key)?, counts: Counts::default() })
    }

    /// The octets of the message alone, with the length that they had.
    pub fn message(&mut self, message: &Message<'_>) -> Vec<u8> {
        let before = faults(message);
        let worst = before.iter().map(|code| code.severity()).max();
        let octets = fields::rewrite(message, worst, &self.mapping, &mut self.counts);
        self.counts.changed_findings += u64::from(faults(&Message { octets: &octets, ..*message }) != before);
        octets
    }

    /// The message inside SCCP, MTP3 or SIGTRAN, as far as it came in them.
    ///
    /// `None` if nothing of it can be kept, or if its route has a value that the builders refuse.
    pub fn packets(&mut self, message: &Message<'_>) -> Option<Packets> {
        let octets = Some(self.message(message)).filter(|octets| octets.iter().any(|octet| *octet != 0))?;
        let (layer, octets) =
            Layers { message, mapping: &self.mapping, counts: &mut self.counts }.wrap(octets)?;
        Some(Packets { layer, octets })
    }

    /// What has been replaced and blanked.
    pub fn counts(&self) -> &Counts {
        &self.counts
    }
}

/// It leaves out the key.
impl fmt::Debug for Anonymiser {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Anonymiser").field("counts", &self.counts).finish_non_exhaustive()
    }
}

fn faults(message: &Message<'_>) -> Vec<Code> {
    let mut findings = Vec::new();
    message.check(&mut findings);
    findings.iter().filter(|found| found.severity() > Severity::Note).map(|found| found.code()).collect()
}
