//! Puts IP fragments, SCTP fragments and SCCP segments together, in bounded memory.

mod recent;
mod run;
mod segments;
mod table;

pub(super) use run::{Held, Piece, Position};
pub use segments::Reassembler;
pub(super) use segments::{segment, tcap_length_mismatch};
pub(super) use table::{Added, Table};

/// The layer that cut a message up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    Ip,
    Sctp,
    /// SUA's segments too.
    Sccp,
}

impl Kind {
    /// The milliseconds that a piece waits, so that a reused key does not pick it up.
    fn lifetime(self) -> u64 {
        match self {
            Self::Ip | Self::Sctp => 60_000,
            // The most that Q.714 allows for T(reassembly).
            Self::Sccp => 20_000,
        }
    }
}

/// The milliseconds within which a network lets a fragment overtake another.
const SKEW: u64 = 1000;

/// Whether joined pieces belong together, if their octets can show it.
pub(super) type Check<'c> = &'c dyn Fn(&[u8]) -> Option<bool>;

/// Milliseconds on the input's clock, if it has one.
pub(super) type Clock = Option<i64>;

/// Whether the clock has gone on by more than `limit` milliseconds, or has jumped back.
fn are_apart(then: Clock, now: Clock, limit: u64) -> bool {
    then.zip(now).is_some_and(|(then, now)| then.abs_diff(now) > if now < then { SKEW } else { limit })
}
