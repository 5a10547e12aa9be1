//! The pieces and messages that were seen lately.
//!
//! A mirror port or a merge repeats frames. A late copy of a piece must not join the next message.

use std::collections::HashMap;
use std::mem::take;

use super::super::fingerprint::fingerprint;
use super::super::limits;
use super::{Clock, Piece};

/// When each was last seen, and under which numbering. The older half is forgotten when the newer is full.
#[derive(Debug, Default)]
pub struct Recent {
    newer: HashMap<u64, (Clock, Option<u64>)>,
    older: HashMap<u64, (Clock, Option<u64>)>,
}

impl Recent {
    /// Whether `content`, the fingerprint of `piece` or of its message, was seen within the time that a piece waits.
    pub fn has(&self, piece: &Piece<'_>, content: u64, now: Clock) -> bool {
        self.numbering(piece, content, now).is_some()
    }

    /// Whether `piece` equals one that was seen, and no sequence number shows that it was sent anew.
    pub fn may_be_copy(&self, piece: &Piece<'_>, content: u64, now: Clock) -> bool {
        self.numbering(piece, content, now)
            .is_some_and(|earlier| earlier.is_none() || earlier != piece.numbering)
    }

    pub fn remember(&mut self, piece: &Piece<'_>, content: u64, now: Clock) {
        if self.newer.len() == limits::REMEMBERED_PIECES {
            self.older = take(&mut self.newer);
        }
        self.newer.insert(fingerprint(content, &piece.key), (now, piece.numbering));
    }

    fn numbering(&self, piece: &Piece<'_>, content: u64, now: Clock) -> Option<Option<u64>> {
        let id = fingerprint(content, &piece.key);
        let &(then, numbering) = self.newer.get(&id).or_else(|| self.older.get(&id))?;
        then.zip(now)
            .is_none_or(|(then, now)| then.abs_diff(now) <= piece.kind.lifetime())
            .then_some(numbering)
    }
}
