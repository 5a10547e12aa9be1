//! Turns a message into what its call keeps: deeds for the rules, and facts for the user.

mod arguments;
mod bisup;
mod context;
mod tcap;

use super::history::{Act, Deed, MOST_DEEDS};
use super::record::{Flag, Instant, Record, reserve};
use super::{Address, Position, Side};
use crate::inap::Dialect;
use crate::input::dialogues::{Context, ContextCache, Heading, digest};
use crate::inspect::Findings;
use crate::{Reading, Severity};

pub(super) use bisup::{EXCHANGES, sender_of};
pub(super) use tcap::is_sent_by_scf;

/// A message as it is given.
pub(super) struct Sent<'a> {
    pub reading: Reading,
    pub octets: &'a [u8],
    /// The sender and the receiver.
    pub addresses: [Address; 2],
    /// The point codes of its routing label.
    pub hop: Option<[u32; 2]>,
    pub link: Option<u32>,
    pub time: Instant,
    pub position: Position,
    pub return_cause: Option<u8>,
    /// Whether it is only the first segment of a return.
    pub is_part: bool,
    /// What checking it as `reading` gave, if that has been done.
    pub verdict: Option<Verdict>,
}

#[derive(Clone, Copy)]
pub(super) struct Verdict {
    /// It has no error.
    pub is_readable: bool,
    /// It passes the user's policy.
    pub is_valid: bool,
}

impl Sent<'_> {
    pub fn digest(&self, sender: Side) -> u32 {
        digest(self.octets) ^ sender as u32
    }

    fn verdict_as(&self, reading: Reading) -> Verdict {
        let (given, settled) = (self.reading.dialect(), reading.dialect());
        // A message that does not tell its phase of CAMEL reads alike in each.
        let is_alike =
            || given.is_some_and(|one| one.name() == "camel") && settled.is_some_and(is_camel_phase);
        self.verdict.filter(|_| given == settled || is_alike()).unwrap_or_else(|| {
            let mut is_readable = true;
            reading.inspect(
                self.octets,
                &mut Findings(|found: crate::Finding| is_readable &= found.severity() < Severity::Error),
            );
            Verdict { is_readable, is_valid: is_readable }
        })
    }
}

/// A message whose outer layer has been read, as far as it can be.
pub(super) struct Parsed<'a> {
    pub heading: Heading,
    pub body: Body<'a>,
}

pub(super) enum Body<'a> {
    Tcap(crate::tcap::Message<'a>),
    Bisup(crate::bisup::Frame<'a>),
    /// With its first octet, if it is TCAP.
    Broken(Option<crate::tcap::MessageType>),
}

/// Memory that is used again from one message to the next.
#[derive(Debug, Default)]
pub(super) struct Scratch {
    acts: Vec<Act>,
    calling: String,
    called: String,
    contexts: ContextCache,
    /// The defaults, by which a context is read.
    options: crate::input::Options,
}

/// What the rules need to know of a message, besides its deeds.
pub(super) struct Read {
    pub sender: Side,
    /// Where its deeds start in the history.
    pub first_deed: usize,
    pub is_readable: bool,
    /// Whether it has a report with a correlation id, which may answer another dialogue.
    pub is_correlated: bool,
    pub is_closing: bool,
    pub fills_history: bool,
}

/// A message being read into its call.
struct Reader<'r> {
    record: &'r mut Record,
    scratch: &'r mut Scratch,
    sender: Side,
    is_correlated: bool,
}

impl Reader<'_> {
    #[inline]
    fn push(&mut self, act: Act) {
        self.scratch.acts.push(act);
    }
}

impl<'a> Parsed<'a> {
    /// `None` for what is no message.
    pub fn of(sent: &Sent<'a>) -> Option<Self> {
        match sent.reading {
            Reading::Tcap(_) => Some(tcap::parse(sent)),
            Reading::Bisup => Some(bisup::parse(sent)),
            _ => None,
        }
    }

    /// Whether it is of some call, and nothing tells which.
    pub fn is_unplaceable(&self) -> bool {
        self.heading.origin.or(self.heading.destination).is_none() && !matches!(self.body, Body::Tcap(_))
    }

    /// The side that would send such a message, for when the ids do not tell.
    pub fn likely_sender(&self, dialect: Option<Dialect>, scf: Option<Side>) -> Option<Side> {
        match &self.body {
            Body::Tcap(message) => tcap::likely_sender(message, dialect, scf.unwrap_or(Side::Responder)),
            Body::Bisup(frame) => bisup::sender_of(frame.message_type()),
            Body::Broken(_) => None,
        }
    }

    pub fn read(&self, sent: &Sent<'_>, sender: Side, record: &mut Record, scratch: &mut Scratch) -> Read {
        self.settle_dialect(sent, record, scratch);
        let verdict = sent.verdict_as(record.reading());
        if !verdict.is_valid {
            record.raise(Flag::Invalid);
        }
        if !verdict.is_readable {
            record.raise(Flag::Lossy);
        }

        let (was_over, first_deed) = (record.is_over(), record.history.len());
        scratch.acts.clear();
        let mut reader = Reader { record, scratch, sender, is_correlated: false };
        match &self.body {
            Body::Tcap(message) => reader.tcap(message),
            Body::Bisup(frame) => reader.bisup(frame),
            Body::Broken(message_type) => reader.broken_tcap(*message_type),
        }
        let is_correlated = reader.is_correlated;

        let was_full = record.has(Flag::TooLong);
        if was_full || first_deed + scratch.acts.len() > MOST_DEEDS || usize::from(record.at()) > MOST_DEEDS {
            record.raise(Flag::TooLong);
        } else {
            let at = record.at();
            reserve(&mut record.history, scratch.acts.len());
            record.history.extend(scratch.acts.iter().map(|&act| Deed { at, side: sender, act }));
        }
        Read {
            sender,
            first_deed,
            is_readable: verdict.is_readable,
            is_correlated,
            is_closing: !was_over && record.is_over(),
            fills_history: !was_full && record.has(Flag::TooLong),
        }
    }

    /// A context holds for the rest of its dialogue, even if the reader has had to forget it. So does a sign of CAMEL.
    fn settle_dialect(&self, sent: &Sent<'_>, record: &mut Record, scratch: &mut Scratch) {
        let name = if let Body::Tcap(message) = &self.body { message.application_context() } else { None };
        let Reading::Tcap(given) = sent.reading else { return };
        if name.is_some() {
            record.raise(Flag::ContextNamed);
            record.dialect = match sent.verdict {
                Some(_) => given,
                None => match scratch.contexts.context(name, &scratch.options) {
                    Context::Inap(dialect) => Some(dialect),
                    Context::Other | Context::Unknown => None,
                },
            };
        } else if !record.has(Flag::ContextNamed) && (!record.is_camel() || given.is_some_and(is_camel_phase))
        {
            record.dialect = given.or(record.dialect);
        }
    }
}

fn is_camel_phase(dialect: Dialect) -> bool {
    dialect.protocol() == "CAMEL" && dialect.name() != "camel"
}
