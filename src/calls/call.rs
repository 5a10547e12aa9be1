//! A call that is over, or that has been given up on.

use std::fmt;
use std::time::Duration;

use super::record::{Instant, Record};
use super::{Address, Finding, Position, Side};
use crate::check::Policy;
use crate::common::CauseValue;
use crate::inap::OperationError;
use crate::input::Time;
use crate::tcap::{Diagnostic, PAbortCause, Problem};
use crate::transport::sccp::ReturnCause;
use crate::{Code, Reading, Severity};

/// One TCAP dialogue, or one B-ISUP call or maintenance exchange.
#[derive(Clone, Debug)]
pub struct Call {
    pub(super) record: Record,
    pub(super) addresses: [Address; 2],
    pub(super) outcome: Outcome,
    pub(super) is_whole: bool,
    pub(super) is_invalid: bool,
}

/// How a call came to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Outcome {
    /// By an End, an RLC or an acknowledgement.
    Ended,
    /// By an Abort, or by a reset of its signalling id.
    Aborted,
    /// Its context was refused, or an IAR answered it.
    Refused,
    /// SCCP sent a message of it back.
    Returned,
    /// A reply was due, and the input went on past the time-out.
    Unanswered,
    /// No end was seen. A prearranged end sends nothing.
    Open,
}

impl Outcome {
    /// The stable name, such as `ended`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ended => "ended",
            Self::Aborted => "aborted",
            Self::Refused => "refused",
            Self::Returned => "returned",
            Self::Unanswered => "unanswered",
            Self::Open => "open",
        }
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A failure that one of a call's nodes reported. `Display` gives its kind and its name: `error missingParameter`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Trouble {
    /// A return error that the dialect defines.
    Error(OperationError),
    /// Any other return error, with its code if that is local.
    UnknownError(Option<i64>),
    /// A Reject.
    Reject(Problem),
    /// An Abort by TCAP itself.
    ProviderAbort(PAbortCause),
    /// An Abort by the application.
    UserAbort,
    /// A refusal of the context.
    Refusal(Diagnostic),
    /// A message that SCCP sent back.
    Return(ReturnCause),
}

impl fmt::Display for Trouble {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Error(error) => write!(f, "error {}", error.name()),
            Self::UnknownError(Some(code)) => write!(f, "error {code}"),
            Self::UnknownError(None) => f.write_str("error"),
            Self::Reject(Problem::General(problem)) => write!(f, "reject {problem}"),
            Self::Reject(Problem::Invoke(problem)) => write!(f, "reject {problem}"),
            Self::Reject(Problem::ReturnResult(problem)) => write!(f, "reject {problem}"),
            Self::Reject(Problem::ReturnError(problem)) => write!(f, "reject {problem}"),
            Self::ProviderAbort(cause) => write!(f, "abort {cause}"),
            Self::UserAbort => f.write_str("abort by the user"),
            Self::Refusal(Diagnostic::User(reason)) => write!(f, "refusal {reason}"),
            Self::Refusal(Diagnostic::Provider(reason)) => write!(f, "refusal {reason}"),
            Self::Return(cause) => write!(f, "return {cause}"),
        }
    }
}

impl Call {
    /// Its number, from 1, in the order of the calls' first messages.
    pub fn number(&self) -> u64 {
        self.record.number
    }

    /// Its protocol and dialect.
    pub fn reading(&self) -> Reading {
        if self.record.is_bisup { Reading::Bisup } else { Reading::Tcap(self.record.reading().dialect()) }
    }

    /// Where its messages stood. Of more than 4,096, it has the first 4,095 and the last.
    pub fn positions(&self) -> impl ExactSizeIterator<Item = Position> + Clone {
        self.record.messages.iter().map(|seen| seen.position)
    }

    /// How many messages it had, with those that were seen twice.
    pub fn message_count(&self) -> u32 {
        self.record.message_count
    }

    /// Whether the opening message and both directions were seen, with no sign of loss.
    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    /// How it came to its end.
    pub fn outcome(&self) -> Outcome {
        self.outcome
    }

    /// Whether its outcome is a bad one, or it had a return error, a Reject, an invalid message or a warning on its order.
    pub fn is_failed(&self) -> bool {
        self.fails(&Policy::default())
    }

    /// As [`is_failed`](Self::is_failed), with the findings that `policy` allows or denies.
    pub fn fails(&self, policy: &Policy) -> bool {
        let counts =
            |code: Code| policy.fails(code) || (code.severity() > Severity::Note && policy.shows(code));
        !matches!(self.outcome, Outcome::Ended | Outcome::Open)
            || self.is_invalid
            || !self.troubles().is_empty()
            || self.findings().iter().any(|finding| counts(finding.code()))
    }

    /// Whether one of its messages was invalid.
    pub fn has_invalid_message(&self) -> bool {
        self.is_invalid
    }

    /// The time of its first message.
    pub fn start(&self) -> Option<Time> {
        let time = Duration::from_nanos(self.record.start?.get() - 1);
        Some(Time { seconds: time.as_secs() as i64, nanoseconds: time.subsec_nanos() })
    }

    /// From the opening message to the responder's first, if both were seen.
    pub fn first_reply(&self) -> Option<Duration> {
        self.since_start(self.record.first_reply)
    }

    /// From its first message to the one that ended it, or else to its last.
    pub fn duration(&self) -> Option<Duration> {
        self.since_start(self.record.end)
    }

    fn since_start(&self, time: Instant) -> Option<Duration> {
        Some(Duration::from_nanos(time?.get().saturating_sub(self.record.start?.get())))
    }

    /// The node at one side. If the opening message was not seen, the sides are told by what they send.
    pub fn address(&self, side: Side) -> Address {
        *side.of(&self.addresses)
    }

    /// Which side is the SCF, if the context or an operation told.
    pub fn scf(&self) -> Option<Side> {
        self.record.scf
    }

    /// The digits of the calling number.
    pub fn calling(&self) -> Option<&str> {
        Some(self.record.numbers().0).filter(|digits| !digits.is_empty())
    }

    /// The digits of the number that was called, with those of any SAMs and without the end-of-pulsing signal.
    pub fn called(&self) -> Option<&str> {
        let digits = self.record.numbers().1;
        Some(digits.strip_suffix('F').unwrap_or(digits)).filter(|digits| !digits.is_empty())
    }

    /// The service key of its trigger.
    pub fn service_key(&self) -> Option<u32> {
        self.record.service_key
    }

    /// The cause of its first REL or its IAR; or of its latest releaseCall or report that had one.
    pub fn cause(&self) -> Option<CauseValue> {
        self.record.cause
    }

    /// The first 64 errors, Rejects, Aborts and returns. An Abort that only answers a crossing message is none.
    pub fn troubles(&self) -> &[Trouble] {
        self.record.troubles()
    }

    /// The first 64 findings on the order of its messages.
    pub fn findings(&self) -> &[Finding] {
        self.record.findings()
    }

    /// For CAMEL, the sum of the call periods that applyCharging granted.
    pub fn time_granted(&self) -> Option<Duration> {
        self.record.charging.granted()
    }

    /// For CAMEL, the time since answer that applyChargingReport gave, summed over follow-on calls.
    pub fn time_used(&self) -> Option<Duration> {
        self.record.charging.used()
    }
}
