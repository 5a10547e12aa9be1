//! Tells INAP from its neighbours, and one dialect from another.
//!
//! Only the first messages of a dialogue name its application context, so that is remembered by
//! transaction id, in a table of fixed size where the ids that were used least lately give way.

use std::fmt::{self, Write};

use crate::codec::{self, Context, Dialect};
use crate::input::{Party, Payload, Place};

const INAP_SUBSYSTEMS: [u8; 3] = [12, 106, 241];

/// The table holds `WAYS << SET_BITS` (262,144) ids. An id has one set, which is kept newest first.
const SET_BITS: u32 = 15;
const WAYS: usize = 8;

/// One end of a transaction. An id is unique only within the node that chose it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct End {
    id: u32,
    id_len: u8,
    /// 0 if it is not known.
    subsystem: u8,
    /// A hash of the global title, or else of the point code.
    node: u16,
}

type Set = [Option<(End, Context)>; WAYS];

#[derive(Debug)]
pub struct Dialogues {
    forced: Option<Dialect>,
    subsystems: Vec<u8>,
    /// Empty until a context is seen.
    sets: Vec<Set>,
}

impl Dialogues {
    pub fn new(forced: Option<Dialect>, subsystems: &[u8]) -> Self {
        Self { forced, subsystems: [&INAP_SUBSYSTEMS, subsystems].concat(), sets: Vec::new() }
    }

    pub fn forget(&mut self) {
        self.sets.clear();
    }

    /// What a TCAP message is taken to be: by the option, by its dialogue, or else by its subsystems.
    pub fn settle(&mut self, payload: &Payload<'_>) -> Context {
        if let Some(dialect) = self.forced {
            return Context::Inap(dialect);
        }
        let parties = [payload.route.calling(), payload.route.called()];
        let context = self.context_of(payload, parties);
        let is_inap = |party: &Party<'_>| party.subsystem.is_some_and(|n| self.subsystems.contains(&n));
        let is_captured = matches!(payload.place, Place::Frame { .. });
        match context {
            Context::Unknown if !is_captured || parties.iter().any(is_inap) => {
                Context::Inap(codec::DEFAULT_DIALECT)
            }
            _ => context,
        }
    }

    fn context_of(&mut self, payload: &Payload<'_>, mut parties: [Party<'_>; 2]) -> Context {
        let peek = codec::peek(payload.octets);
        if peek.context == Context::Unknown && self.sets.is_empty() {
            return Context::Unknown;
        }
        // A message that comes back has its addresses the other way round.
        if payload.returned.is_some() {
            parties.reverse();
        }
        let sender = peek.otid.map(|id| End::new(id.as_bytes(), parties[0]));
        let receiver = peek.dtid.map(|id| End::new(id.as_bytes(), parties[1]));
        let context = match (peek.context, receiver) {
            // Without a receiver's id this is a new dialogue, whatever its own id meant before.
            (Context::Unknown, Some(receiver)) => {
                self.recall(receiver).or_else(|| self.recall(sender?)).unwrap_or(Context::Unknown)
            }
            (context, _) => context,
        };
        [sender, receiver].into_iter().flatten().for_each(|end| self.remember(end, context));
        context
    }

    fn recall(&self, end: End) -> Option<Context> {
        let mut entries = self.sets.get(end.set())?.iter().flatten();
        let exact = entries.clone().find(|(known, _)| *known == end);
        // Translation of a global title changes an address on the way, so the id alone may have to do.
        exact.or_else(|| entries.find(|(known, _)| known.may_be(end))).map(|&(_, context)| context)
    }

    fn remember(&mut self, end: End, context: Context) {
        self.sets.resize(1 << SET_BITS, [None; WAYS]);
        let set = &mut self.sets[end.set()];
        let way = set.iter().position(|entry| entry.is_none_or(|(known, _)| known == end));
        set.copy_within(..way.unwrap_or(WAYS - 1), 1);
        set[0] = Some((end, context));
    }
}

impl End {
    fn new(id: &[u8], party: Party<'_>) -> Self {
        let mut node = Hash(0);
        match party.global_title {
            Some(title) => _ = write!(node, "{title}"),
            None => node.add(party.point_code.unwrap_or(0)),
        }
        Self {
            id: id.iter().fold(0, |high, &octet| high << 8 | u32::from(octet)),
            id_len: id.len() as u8,
            subsystem: party.subsystem.unwrap_or(0),
            node: (node.0 >> 16) as u16,
        }
    }

    fn set(self) -> usize {
        let mut hash = Hash(0);
        hash.add(self.id);
        (hash.0 >> (32 - SET_BITS)) as usize
    }

    fn may_be(self, other: Self) -> bool {
        (self.id, self.id_len) == (other.id, other.id_len)
            && (self.subsystem == other.subsystem || self.subsystem == 0 || other.subsystem == 0)
    }
}

/// Fibonacci hashing, whose high bits spread ids that count up.
struct Hash(u32);

impl Hash {
    fn add(&mut self, word: u32) {
        self.0 = (self.0.rotate_left(5) ^ word).wrapping_mul(0x9E37_79B9);
    }
}

impl Write for Hash {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.bytes().for_each(|byte| self.add(byte.into()));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn end(id: u32, point_code: u32, subsystem: u8) -> End {
        let party = Party { point_code: Some(point_code), subsystem: Some(subsystem), global_title: None };
        End::new(&id.to_be_bytes(), party)
    }

    #[test]
    fn two_nodes_may_choose_the_same_id() {
        let mut dialogues = Dialogues::new(None, &[]);
        dialogues.remember(end(1, 100, 6), Context::Other);
        dialogues.remember(end(1, 200, 6), Context::Inap(Dialect::Cs2));
        assert_eq!(dialogues.recall(end(1, 100, 6)), Some(Context::Other));
        assert_eq!(dialogues.recall(end(1, 200, 6)), Some(Context::Inap(Dialect::Cs2)));
        assert_eq!(dialogues.recall(end(1, 300, 6)), Some(Context::Inap(Dialect::Cs2)));
        assert_eq!(dialogues.recall(end(1, 300, 241)), None);
    }

    #[test]
    fn a_flood_pushes_out_the_oldest_and_takes_no_more_room() {
        let mut dialogues = Dialogues::new(None, &[]);
        (0..600_000).for_each(|id| dialogues.remember(end(id, 1, 6), Context::Other));
        assert_eq!(dialogues.recall(end(0, 1, 6)), None);
        assert!((500_000..600_000).all(|id| dialogues.recall(end(id, 1, 6)).is_some()));
        assert!(dialogues.sets.capacity() * size_of::<Set>() <= 3 << 20);
    }
}
