//! Pieces, and the runs that they make.

use super::super::fingerprint::fingerprint;
use super::{Clock, Kind};

/// Where a piece belongs in its message.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    /// In octets or in pieces. It may wrap.
    pub at: u32,
    /// How far on the next piece is.
    pub span: u32,
    pub first: bool,
    pub last: bool,
}

/// A piece as it arrives.
pub struct Piece<'a> {
    pub kind: Kind,
    /// What the pieces of one message share.
    pub key: Vec<u8>,
    pub position: Position,
    pub octets: &'a [u8],
    /// Whether it may be a copy that the capture made, with no sequence number below to show that.
    pub may_be_copy: bool,
}

impl Piece<'_> {
    pub(super) fn fingerprint(&self) -> u64 {
        let Position { at, first, last, .. } = self.position;
        fingerprint(u64::from(at) << 2 | u64::from(first) << 1 | u64::from(last), self.octets)
    }
}

/// A piece that waits, with what its owner wants to know of it later.
#[derive(Debug)]
pub struct Held<T> {
    pub note: T,
    pub(super) position: Position,
    pub(super) octets: Box<[u8]>,
    pub(super) fingerprint: u64,
    pub(super) time: Clock,
    /// How many pieces came before it.
    pub(super) arrival: u64,
    /// The memory that it takes.
    pub(super) cost: usize,
}

impl<T> Held<T> {
    fn leads_to(&self, next: &Self) -> bool {
        let (this, next) = (self.position, next.position);
        !this.last && !next.first && this.at.wrapping_add(this.span) == next.at
    }
}

/// Where the piece at `at` stands among `pieces`, or else belongs.
pub(super) fn search<T>(pieces: &[Held<T>], at: u32) -> Result<usize, usize> {
    let base = pieces.first().map_or(0, |held| held.position.at);
    let rank = |at: u32| at.wrapping_sub(base).cast_signed();
    pieces.binary_search_by_key(&rank(at), |held| rank(held.position.at))
}

/// Takes out a run that reaches from a first piece to a last, with no gap.
pub(super) fn take_whole<T>(pieces: &mut Vec<Held<T>>) -> Option<Vec<Held<T>>> {
    let mut end = 0;
    let run = pieces.chunk_by(Held::leads_to).find(|run| {
        end += run.len();
        run.first().zip(run.last()).is_some_and(|(start, end)| start.position.first && end.position.last)
    })?;
    let start = end - run.len();
    Some(pieces.drain(start..end).collect())
}
