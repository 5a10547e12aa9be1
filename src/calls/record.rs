//! What is kept of a call while it is open.

use std::num::NonZeroU64;

use super::charging::Charging;
use super::history::Deed;
use super::{Finding, Outcome, Position, Side, Trouble};
use crate::Reading;
use crate::common::CauseValue;
use crate::inap::{Dialect, Operation};

/// The most messages whose positions a call keeps.
const MOST_MESSAGES: usize = 4096;
/// How far back a repeated message is looked for.
const REPEAT_REACH: usize = 64;
/// The most findings that a call keeps, and the most troubles.
const MOST_REMARKS: usize = 64;
/// No number is as long, but there is no end to SAMs.
const MOST_DIGITS: usize = 255;

/// A message's time in nanoseconds, plus one.
pub(super) type Instant = Option<NonZeroU64>;

#[derive(Clone, Debug, Default)]
pub(super) struct Record {
    pub number: u64,
    pub is_bisup: bool,
    pub dialect: Option<Dialect>,
    pub start: Instant,
    pub first_reply: Instant,
    pub end: Instant,
    pub messages: Vec<Seen>,
    pub message_count: u32,
    /// The index of the responder's first message.
    pub reply_at: u16,
    pub history: Vec<Deed>,

    /// The calling number, and then the called number.
    numbers: Box<str>,
    calling_len: u8,
    pub service_key: Option<u32>,
    pub cause: Option<CauseValue>,
    pub charging: Charging,
    pub outcome: Option<Outcome>,

    /// A digest of the context that the Begin proposed.
    pub proposed: u32,
    pub scf: Option<Side>,
    flags: u32,
    rare: Option<Box<Rare>>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Seen {
    pub position: Position,
    /// Of its octets and its side.
    pub digest: u32,
}

/// What most calls have none of.
#[derive(Clone, Debug, Default)]
struct Rare {
    findings: Vec<Finding>,
    troubles: Vec<Trouble>,
    /// The digests of the calls that had the same id just before, the latest first.
    inherited: Vec<u32>,
}

/// Something that is so of a call.
#[derive(Clone, Copy)]
pub(super) enum Flag {
    /// The initiator has sent more than its first message.
    InitiatorWentOn,
    ResponderHeard,
    /// A message has ended it.
    Over,
    /// There is a sign of loss.
    Lossy,
    /// A message's side or dialogue was a guess.
    Guessed,
    /// Its opening message was seen twice, so others will be.
    Doubled,
    LastWasCopy,
    Invalid,
    /// It waits for a reply.
    ReplyDue,
    /// The SSF has asked for an instruction, and nothing has moved the call since.
    Suspended,
    /// A message named the context, which settles the dialect.
    ContextNamed,
    /// The Begin had a dialogue request.
    Proposed,
    /// Its Begin was CAMEL, whose rules are stricter.
    OpenedAsCamel,
    /// The Begin had a dialogue portion of any kind.
    BeganWithPdu,
    VendorContext,
    AssistContext,
    /// A report opened it, for a request in another dialogue.
    OpenedByReport,
    /// The state of the call can no longer be told from its operations.
    Derailed,
    /// It has had an operation on a leg or a call segment.
    MultiParty,
    /// Its history is full.
    TooLong,
}

/// Whether a message's octets have been seen before.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Repeat {
    No,
    Direct,
    Later,
}

impl Record {
    pub fn new(number: u64, is_bisup: bool, start: Instant) -> Self {
        Self { number, is_bisup, start, ..Self::default() }
    }

    #[inline]
    pub fn has(&self, flag: Flag) -> bool {
        self.flags >> flag as u32 & 1 != 0
    }

    #[inline]
    pub fn set(&mut self, flag: Flag, value: bool) {
        self.flags = self.flags & !(1 << flag as u32) | u32::from(value) << flag as u32;
    }

    #[inline]
    pub fn raise(&mut self, flag: Flag) {
        self.set(flag, true);
    }

    pub fn reading(&self) -> Reading {
        if self.is_bisup { Reading::Bisup } else { Reading::Tcap(self.dialect.map(Dialect::base)) }
    }

    pub fn operation(&self, code: Option<i64>) -> Option<Operation> {
        self.dialect?.operation(code?)
    }

    pub fn is_camel(&self) -> bool {
        self.dialect.is_some_and(|dialect| dialect.protocol() == "CAMEL")
    }

    /// The index of the latest message.
    pub fn at(&self) -> u16 {
        self.messages.len().saturating_sub(1) as u16
    }

    pub fn repeat(&self, digest: u32) -> Repeat {
        match self.messages.iter().rev().take(REPEAT_REACH).position(|seen| seen.digest == digest) {
            Some(0) => Repeat::Direct,
            Some(_) => Repeat::Later,
            None if self.rare.as_ref().is_some_and(|rare| rare.inherited.contains(&digest)) => Repeat::Later,
            None => Repeat::No,
        }
    }

    pub fn digests(&self) -> Vec<u32> {
        let inherited = self.rare.iter().flat_map(|rare| rare.inherited.iter().copied());
        self.messages.iter().rev().map(|seen| seen.digest).chain(inherited).take(REPEAT_REACH).collect()
    }

    pub fn inherit(&mut self, digests: Vec<u32>) {
        self.rare.get_or_insert_default().inherited = digests;
    }

    /// Past the limit, each message takes the last place.
    pub fn add_message(&mut self, seen: Seen) {
        self.message_count = self.message_count.saturating_add(1);
        self.messages.truncate(MOST_MESSAGES - 1);
        reserve(&mut self.messages, 1);
        self.messages.push(seen);
    }

    pub fn numbers(&self) -> (&str, &str) {
        self.numbers.split_at_checked(self.calling_len.into()).unwrap_or_default()
    }

    /// Takes the numbers, if it has none yet.
    pub fn set_numbers(&mut self, calling: &str, called: &str) {
        if let (true, Ok(len)) = (self.numbers.is_empty(), calling.len().try_into()) {
            (self.numbers, self.calling_len) = ([calling, called].concat().into(), len);
        }
    }

    pub fn extend_called(&mut self, digits: &str) {
        if self.numbers().1.len() < MOST_DIGITS {
            self.numbers = [&self.numbers, digits].concat().into();
        }
    }

    pub fn findings(&self) -> &[Finding] {
        self.rare.as_ref().map_or(&[], |rare| &rare.findings)
    }

    pub fn troubles(&self) -> &[Trouble] {
        self.rare.as_ref().map_or(&[], |rare| &rare.troubles)
    }

    pub fn add_findings(&mut self, new: &[Finding]) {
        if !new.is_empty() {
            let findings = &mut self.rare.get_or_insert_default().findings;
            findings.extend(new.iter().take(MOST_REMARKS - findings.len()).cloned());
        }
    }

    pub fn withdraw(&mut self, code: crate::Code) {
        if let Some(rare) = &mut self.rare {
            rare.findings.retain(|finding| finding.code != code);
        }
    }

    pub fn add_trouble(&mut self, trouble: Trouble) {
        let troubles = &mut self.rare.get_or_insert_default().troubles;
        if troubles.len() < MOST_REMARKS {
            troubles.push(trouble);
        }
    }
}

/// Grows a list by little while it is short, as a million calls may each have one.
#[inline]
pub(super) fn reserve<T>(list: &mut Vec<T>, more: usize) {
    if list.capacity() - list.len() < more {
        list.reserve_exact(more.max(2).max(list.len() / 4));
    }
}
