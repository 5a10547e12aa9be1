//! The two ends of the message that each key finished last.
//!
//! A mirror port or a merge repeats frames. A late copy of a piece must not join the next message.

use super::super::fingerprint::fingerprint;
use super::super::limits;
use super::{Clock, SKEW, are_apart};

/// The fingerprints of a first and a last piece. 0 is one that was not seen.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ends {
    pub first: u64,
    pub last: u64,
}

/// A slot for each key, shared with the others that fall on it.
#[derive(Debug, Default)]
pub struct Recent(Vec<(u64, Clock, Ends)>);

impl Recent {
    pub fn remember(&mut self, key: &[u8], now: Clock, ends: Ends) {
        self.0.resize(limits::OPEN_REASSEMBLIES, Default::default());
        let key = fingerprint(0, key);
        if let Some(slot) = self.0.get_mut(key as usize % limits::OPEN_REASSEMBLIES) {
            *slot = (key, now, ends);
        }
    }

    pub fn recall(&self, key: &[u8], now: Clock) -> Option<Ends> {
        let key = fingerprint(0, key);
        let &(owner, then, ends) = self.0.get(key as usize % limits::OPEN_REASSEMBLIES)?;
        (owner == key && !are_apart(then, now, SKEW)).then_some(ends)
    }
}
