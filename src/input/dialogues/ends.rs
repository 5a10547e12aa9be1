//! What is remembered of each end of a transaction, in a table of bounded size where the ends that
//! were used least lately give way.

use super::Context;
use super::invocations::History;
use crate::input::Party;

/// The table holds 262,144 ends. An id has one set, which is kept newest first.
const SET_BITS: u32 = 15;
const WAYS: usize = 8;

/// One end of a transaction. An id is unique only within the node that chose it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct End {
    id: u32,
    id_len: u8,
    /// 0 if it is not known.
    subsystem: u8,
    /// A hash of the global title, or else of the point code.
    node: u16,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Memory {
    pub context: Context,
    pub invoked: History,
    /// Whether the end has sent a Begin, and nothing has come back.
    pub awaits_peer: bool,
}

type Set = [Option<(End, Memory)>; WAYS];

#[derive(Debug)]
pub struct Ends {
    /// One set, which is all that a short input needs; and all of them, once that is full.
    sets: Vec<Set>,
}

impl Default for Ends {
    fn default() -> Self {
        Self { sets: vec![[None; WAYS]] }
    }
}

impl Ends {
    pub fn get(&self, end: End) -> Option<Memory> {
        self.find(end, |known| known == end)
    }

    /// Translation of a global title changes an address on the way, so the id alone may have to do.
    pub fn get_loosely(&self, end: End) -> Option<Memory> {
        self.get(end).or_else(|| self.find(end, |known| known.may_be(end)))
    }

    fn find(&self, end: End, is_match: impl Fn(End) -> bool) -> Option<Memory> {
        let mut entries = self.sets[self.index(end)].iter().flatten();
        entries.find(|(known, _)| is_match(*known)).map(|&(_, memory)| memory)
    }

    pub fn put(&mut self, end: End, memory: Memory) {
        if let [only @ [.., Some(_)]] = self.sets[..] {
            self.grow(only);
        }
        let index = self.index(end);
        let set = &mut self.sets[index];
        let way = set.iter().position(|entry| entry.is_none_or(|(known, _)| known == end));
        set.copy_within(..way.unwrap_or(WAYS - 1), 1);
        set[0] = Some((end, memory));
    }

    #[cold]
    fn grow(&mut self, only: Set) {
        self.sets = vec![[None; WAYS]; 1 << SET_BITS];
        only.into_iter().rev().flatten().for_each(|(end, memory)| self.put(end, memory));
    }

    /// Ids that count up get sets that follow one another, which a processor's cache can foresee.
    fn index(&self, end: End) -> usize {
        let start = mix(0, end.id >> SET_BITS) >> (32 - SET_BITS);
        end.id.wrapping_add(start) as usize & (self.sets.len() - 1)
    }
}

impl End {
    pub fn new(id: &[u8], party: &Party<'_>) -> Self {
        let node = match &party.global_title {
            // The last sixteen digits are enough to tell nodes apart.
            Some(title) => title.digits().fold(1, |high: u64, digit| high << 4 | u64::from(digit)),
            None => party.point_code.unwrap_or(0).into(),
        };
        Self {
            id: id.iter().fold(0, |high, &octet| high << 8 | u32::from(octet)),
            id_len: id.len() as u8,
            subsystem: party.subsystem.unwrap_or(0),
            node: (mix(mix(0, (node >> 32) as u32), node as u32) >> 16) as u16,
        }
    }

    fn may_be(self, other: Self) -> bool {
        (self.id, self.id_len) == (other.id, other.id_len)
            && (self.subsystem == other.subsystem || self.subsystem == 0 || other.subsystem == 0)
    }
}

/// A step of Fibonacci hashing, whose high bits are the good ones.
fn mix(hash: u32, word: u32) -> u32 {
    (hash.rotate_left(5) ^ word).wrapping_mul(0x9E37_79B9)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::inap::Dialect;

    fn end(id: u32, point_code: u32, subsystem: u8) -> End {
        let party = Party { point_code: Some(point_code), subsystem: Some(subsystem), global_title: None };
        End::new(&id.to_be_bytes(), &party)
    }

    #[test]
    fn two_nodes_may_choose_the_same_id() {
        let (mut ends, inap) = (Ends::default(), Context::Inap(Dialect::Cs2));
        ends.put(end(1, 100, 6), Memory { context: Context::Other, ..Memory::default() });
        ends.put(end(1, 200, 6), Memory { context: inap, ..Memory::default() });
        // These make the table grow.
        (2..20).for_each(|id| ends.put(end(id, 100, 6), Memory::default()));
        let context = |end| ends.get_loosely(end).map(|memory| memory.context);
        assert_eq!(context(end(1, 100, 6)), Some(Context::Other));
        assert_eq!(context(end(1, 200, 6)), Some(inap));
        assert_eq!(context(end(1, 300, 6)), Some(inap));
        assert_eq!(context(end(1, 300, 241)), None);
    }

    #[test]
    fn a_flood_pushes_out_the_oldest_and_takes_no_more_room() {
        let mut ends = Ends::default();
        (0..600_000).for_each(|id| ends.put(end(id, 1, 6), Memory::default()));
        assert!(ends.get(end(0, 1, 6)).is_none());
        assert!((400_000..600_000).all(|id| ends.get(end(id, 1, 6)).is_some()));
        assert!(ends.sets.capacity() * size_of::<Set>() <= 4 << 20);
    }
}
