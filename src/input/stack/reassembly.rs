//! Puts IP fragments, SCTP fragments and SCCP segments together, in any order and in bounded memory.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use super::super::{Event, Origin, Place, Skip, Time, Unfinished, limits};
use super::{Flow, Stack, Stop};

/// What a piece costs beyond its octets, with room for its list to have doubled.
const OVERHEAD: usize = 2 * size_of::<Held>() + 32;

/// Where a piece belongs in its message.
#[derive(Clone, Copy, PartialEq)]
pub struct Piece {
    /// Its position, in octets or in pieces. Positions may wrap.
    pub at: u32,
    /// How far on the next piece's position is.
    pub span: u32,
    pub first: bool,
    pub last: bool,
    /// A number to keep. The first piece's comes back with the message.
    pub note: u32,
}

struct Held {
    piece: Piece,
    place: Place,
    time: Option<Time>,
    octets: Box<[u8]>,
}

/// The pieces under one key, in order. Unordered SCTP messages share a key, so there may be several runs.
struct Open {
    age: u64,
    /// The position that the others are ordered against.
    base: u32,
    pieces: Vec<Held>,
}

type Key = (Unfinished, Rc<[u8]>);

#[derive(Default)]
pub struct Reassembly {
    open: HashMap<Key, Open>,
    by_age: BTreeMap<u64, Key>,
    opened: u64,
    cost: usize,
}

impl Held {
    fn leads_to(&self, next: &Self) -> bool {
        !self.piece.last && !next.piece.first && self.piece.at.wrapping_add(self.piece.span) == next.piece.at
    }

    fn is_stale_at(&self, now: Option<Time>) -> bool {
        let (Some(then), Some(now)) = (self.time, now) else {
            return false;
        };
        now.seconds.abs_diff(then.seconds) > limits::REASSEMBLY_SECONDS
    }
}

impl Open {
    fn search(&self, at: u32) -> Result<usize, usize> {
        let rank = |at: u32| at.wrapping_sub(self.base).cast_signed();
        self.pieces.binary_search_by_key(&rank(at), |held| rank(held.piece.at))
    }

    /// Takes out the run around `index`, if it reaches from a first piece to a last.
    fn take_message(&mut self, index: usize) -> Option<Vec<Held>> {
        let joins = |pair: &&[Held]| pair[0].leads_to(&pair[1]);
        let end = index + self.pieces[index..].windows(2).take_while(joins).count();
        if !self.pieces[end].piece.last {
            return None;
        }
        let start = index - self.pieces[..=index].windows(2).rev().take_while(joins).count();
        self.pieces[start].piece.first.then(|| self.pieces.drain(start..=end).collect())
    }
}

fn cost(key: &Key, pieces: &[Held]) -> usize {
    pieces.iter().map(|held| held.octets.len() + key.1.len() + OVERHEAD).sum()
}

impl Reassembly {
    fn close(&mut self, key: &Key) -> Option<Open> {
        let open = self.open.remove(key)?;
        self.by_age.remove(&open.age);
        self.cost -= cost(key, &open.pieces);
        Some(open)
    }

    fn oldest(&self) -> Option<Key> {
        self.by_age.values().next().cloned()
    }

    /// Adds a piece whose position is free, and gives the pieces of the message that it completes.
    fn add(&mut self, key: &Key, held: Held) -> Option<Vec<Held>> {
        self.cost += cost(key, std::slice::from_ref(&held));
        let open = self.open.entry(key.clone()).or_insert_with(|| {
            self.opened += 1;
            self.by_age.insert(self.opened, key.clone());
            Open { age: self.opened, base: held.piece.at, pieces: Vec::new() }
        });
        let (Ok(index) | Err(index)) = open.search(held.piece.at);
        open.pieces.insert(index, held);
        let message = open.take_message(index)?;
        self.cost -= cost(key, &message);
        open.pieces.shrink_to_fit();
        if open.pieces.is_empty() {
            self.close(key);
        }
        Some(message)
    }
}

impl Stack<'_, '_> {
    /// Takes a piece of the message that the parts of `key` name. Gives the message, with its first
    /// piece's note, once it is whole.
    pub(super) fn reassemble(
        &mut self,
        kind: Unfinished,
        key: &[&[u8]],
        piece: Piece,
        octets: &[u8],
    ) -> Result<Option<(Vec<u8>, u32)>, Stop> {
        let key = (kind, key.concat().into());
        if let Some(open) = self.reassembly.open.get(&key) {
            match open.search(piece.at).map(|index| &open.pieces[index]) {
                _ if open.pieces.iter().any(|held| held.is_stale_at(self.origin.time)) => {
                    self.give_up(&key, kind)?
                }
                Ok(held) if held.piece == piece && *held.octets == *octets => {
                    return self.skip(Skip::Retransmission).map(|()| None);
                }
                // Other octets in the same position: the key has passed to a new message.
                Ok(_) => self.give_up(&key, kind)?,
                Err(_) if open.pieces.len() == limits::PIECES => self.give_up(&key, Unfinished::OverLimit)?,
                Err(_) => {}
            }
        }
        if let Some(pieces) = self.reassembly.add(
            &key,
            Held { piece, place: self.origin.place, time: self.origin.time, octets: octets.into() },
        ) {
            if pieces.iter().map(|held| held.octets.len()).sum::<usize>() > limits::FRAMED_MESSAGE {
                return self.report(&pieces[0], Unfinished::OverLimit).map(|()| None);
            }
            let parts: Vec<&[u8]> = pieces.iter().map(|held| &*held.octets).collect();
            return Ok(Some((parts.concat(), pieces[0].piece.note)));
        }
        while (self.reassembly.open.len() > limits::OPEN_REASSEMBLIES
            || self.reassembly.cost > limits::REASSEMBLY_OCTETS)
            && let Some(oldest) = self.reassembly.oldest()
        {
            self.give_up(&oldest, Unfinished::OverLimit)?;
        }
        Ok(None)
    }

    /// Reports the pieces that are still waiting at the end of the input.
    pub fn finish(&mut self) -> Flow {
        while let Some(oldest) = self.reassembly.oldest() {
            self.give_up(&oldest, oldest.0)?;
        }
        Ok(())
    }

    /// Drops the pieces under `key`, with one event for each message that they belong to.
    fn give_up(&mut self, key: &Key, reason: Unfinished) -> Flow {
        let pieces = self.reassembly.close(key).map(|open| open.pieces).unwrap_or_default();
        pieces
            .chunk_by(|held, next| !held.piece.last && !next.piece.first)
            .try_for_each(|message| self.report(&message[0], reason))
    }

    fn report(&mut self, first: &Held, reason: Unfinished) -> Flow {
        self.emit(Event::Unfinished(Origin { place: first.place, time: first.time, ..self.origin }, reason))
    }
}
