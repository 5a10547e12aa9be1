//! Pieces, and the runs that they make.

use super::super::fingerprint::fingerprint;
use super::{Check, Clock, Kind};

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
    /// The sequence below, such as an SCTP association, within which it is known to be no copy.
    pub numbering: Option<u64>,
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
    /// Whether it equals an earlier piece, and so may be a late copy.
    pub(super) is_in_doubt: bool,
    /// Whether a piece in doubt has been tried in the run that this one starts.
    pub(super) was_tried: bool,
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

/// Whether the IP fragment `piece` fills the one gap in `pieces`, and `check` proves the result.
pub(super) fn is_proven<T>(piece: &Piece<'_>, pieces: &mut [Held<T>], check: Check<'_>) -> bool {
    let Err(index) = search(pieces, piece.position.at) else { return false };
    let end = pieces.last().filter(|_| index < pieces.len()).map_or(piece.position, |held| held.position);
    let mut parts: Vec<&[u8]> = pieces.iter().map(|held| &*held.octets).collect();
    parts.insert(index, piece.octets);
    let len: usize = parts.iter().map(|part| part.len()).sum();
    let is_whole = end.last && len == end.at as usize + end.span as usize;
    // Once only, or a flood of small copies would each cost a large checksum.
    if !is_whole || pieces.first().is_none_or(|first| first.was_tried) {
        return false;
    }
    let is_right = check(&parts.concat()) == Some(true);
    if let Some(first) = pieces.first_mut() {
        first.was_tried = true;
    }
    is_right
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
