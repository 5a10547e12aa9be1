//! The pieces that wait, and the rules by which they join.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::sync::Arc;

use super::super::fingerprint::fingerprint;
use super::super::limits;
use super::recent::Recent;
use super::run::{Held, Piece, is_proven, search, take_whole};
use super::{Check, Clock, Kind, SKEW, are_apart};

type Key = (Kind, Arc<[u8]>);

/// What became of a piece.
pub enum Added<T> {
    /// It waits, or is among the [lost](Table::next_lost).
    Incomplete,
    Repeat,
    /// The message, and its pieces in order.
    Whole(Vec<u8>, Vec<Held<T>>),
}

/// A message that was given up.
#[derive(Debug)]
pub struct Lost<T> {
    pub kind: Kind,
    /// The note of the first piece that it had.
    pub note: T,
    pub is_over_limit: bool,
}

#[derive(Debug)]
pub struct Table<T> {
    /// The age and the pieces, by position. Unordered SCTP messages share a key, so there may be several runs.
    open: HashMap<Key, (u64, Vec<Held<T>>)>,
    by_age: BTreeMap<u64, Key>,
    arrivals: u64,
    cost: usize,
    recent: Recent,
    lost: VecDeque<Lost<T>>,
}

impl<T> Default for Table<T> {
    fn default() -> Self {
        let (open, by_age, recent, lost) = Default::default();
        Self { open, by_age, arrivals: 0, cost: 0, recent, lost }
    }
}

impl<T> Table<T> {
    /// Takes `piece`, with a `note` that owns `note_cost` octets. A run that fails `check` is no message.
    pub fn add(
        &mut self,
        piece: &Piece<'_>,
        now: Clock,
        (note, note_cost): (T, usize),
        check: Check<'_>,
    ) -> Added<T> {
        let (kind, position) = (piece.kind, piece.position);
        let key = (kind, piece.key.as_slice().into());
        self.arrivals += 1;
        let (age, mut pieces) = self.close(&key).unwrap_or((self.arrivals, Vec::new()));
        // A fragment overtakes the first by a moment. One that has waited longer was left over.
        let is_overtaken = position.first && pieces.first().is_some_and(|held| !held.position.first);
        let lifetime = if kind == Kind::Ip && is_overtaken { SKEW } else { kind.lifetime() };
        if pieces.iter().any(|held| are_apart(held.time, now, lifetime)) {
            self.lose(kind, pieces.drain(..), false);
        }
        let content = piece.fingerprint();
        let is_in_doubt = self.recent.may_be_copy(piece, content, now)
            && !(kind == Kind::Ip && is_proven(piece, &mut pieces, check));
        self.recent.remember(piece, content, now);
        if is_repeat(piece, is_in_doubt, &pieces) {
            self.reopen(key, age, pieces);
            return Added::Repeat;
        }
        // Pieces in doubt never mix with new ones.
        if pieces.first().is_some_and(|held| held.is_in_doubt != is_in_doubt) {
            self.lose(kind, pieces.drain(..), false);
        }

        let place = search(&pieces, position.at);
        // Q.714 4.1.1.2.3: a first segment starts afresh, and the others come in order.
        let is_out_of_turn = kind == Kind::Sccp && (position.first || place != Err(pieces.len()));
        if place.is_ok() || is_out_of_turn || pieces.len() == limits::PIECES {
            let is_over_limit = pieces.len() == limits::PIECES;
            self.lose(kind, pieces.drain(..), is_over_limit);
        }
        let is_new = pieces.is_empty();
        // With room for the list to have doubled, and for the entries of both maps.
        let cost = piece.octets.len() + piece.key.len() + note_cost + 2 * size_of::<Held<T>>() + 32;
        let (octets, arrival) = (piece.octets.into(), self.arrivals);
        let held = Held { note, position, octets, is_in_doubt, was_tried: false, time: now, arrival, cost };
        pieces.insert(place.unwrap_or_else(|index| index).min(pieces.len()), held);

        let added = match take_whole(&mut pieces) {
            Some(run) => self.join(piece, run, &mut pieces, now, check),
            None => Added::Incomplete,
        };
        if kind == Kind::Sccp && position.last && !pieces.is_empty() {
            self.lose(kind, pieces.drain(..), false);
        }
        // The rest of a message that was evicted must not evict the next one in turn.
        if is_new && !position.first && !pieces.is_empty() && !self.has_room_for(cost, now) {
            self.lose(kind, pieces.drain(..), true);
        }
        self.reopen(key, if is_new { arrival } else { age }, pieces);
        while (self.open.len() > limits::OPEN_REASSEMBLIES || self.cost > limits::REASSEMBLY_OCTETS)
            && self.give_up_oldest(!self.is_oldest_stale(now))
        {}
        added
    }

    /// Gives up all that waits.
    pub fn clear(&mut self) {
        while self.give_up_oldest(false) {}
        self.forget_finished();
    }

    /// From now on, no piece is a copy of one that no longer waits.
    pub fn forget_finished(&mut self) {
        self.recent = Recent::default();
    }

    /// The next of the messages that were given up.
    pub fn next_lost(&mut self) -> Option<Lost<T>> {
        self.lost.pop_front()
    }

    /// Makes a message of `run`. What may yet become one goes back to `waiting`.
    fn join(
        &mut self,
        piece: &Piece<'_>,
        mut run: Vec<Held<T>>,
        waiting: &mut Vec<Held<T>>,
        now: Clock,
        check: Check<'_>,
    ) -> Added<T> {
        let octets = run.iter().map(|held| &*held.octets).collect::<Vec<_>>().concat();
        let Some(&Held { arrival: start, is_in_doubt, .. }) = run.first() else { return Added::Incomplete };
        let kind = piece.kind;
        if octets.len() > limits::FRAMED_MESSAGE {
            self.lose(kind, run, true);
        } else if check(&octets) != Some(false) {
            // Pieces in doubt may only make a message that was made before.
            let message = fingerprint(u64::MAX, &octets);
            if !is_in_doubt || self.recent.has(piece, message, now) {
                self.recent.remember(piece, message, now);
                return Added::Whole(octets, run);
            }
            self.lose(kind, run, false);
        } else if run.iter().any(|held| held.arrival < start) && waiting.is_empty() {
            // What came before the first piece was left over from another message.
            self.lose(kind, run.extract_if(.., |held| held.arrival < start), false);
            *waiting = run;
        } else {
            self.lose(kind, run, false);
        }
        Added::Incomplete
    }

    fn has_room_for(&mut self, cost: usize, now: Clock) -> bool {
        while self.open.len() >= limits::OPEN_REASSEMBLIES || self.cost + cost > limits::REASSEMBLY_OCTETS {
            if !(self.is_oldest_stale(now) && self.give_up_oldest(false)) {
                return false;
            }
        }
        true
    }

    fn is_oldest_stale(&self, now: Clock) -> bool {
        let oldest =
            self.by_age.values().next().and_then(|key| Some((key.0, self.open.get(key)?.1.first()?)));
        oldest.is_some_and(|(kind, held)| are_apart(held.time, now, kind.lifetime()))
    }

    /// Says whether there was one.
    fn give_up_oldest(&mut self, is_over_limit: bool) -> bool {
        let Some((_, key)) = self.by_age.pop_first() else { return false };
        let (_, pieces) = self.close(&key).unwrap_or_default();
        self.lose(key.0, pieces, is_over_limit);
        true
    }

    /// Drops `pieces`, and counts each message that they belong to.
    fn lose(&mut self, kind: Kind, pieces: impl IntoIterator<Item = Held<T>>, is_over_limit: bool) {
        let mut is_between_messages = true;
        for Held { note, position, .. } in pieces {
            if is_between_messages || position.first {
                self.lost.push_back(Lost { kind, note, is_over_limit });
            }
            is_between_messages = position.last;
        }
    }

    fn close(&mut self, key: &Key) -> Option<(u64, Vec<Held<T>>)> {
        let (age, pieces) = self.open.remove(key)?;
        self.by_age.remove(&age);
        self.cost -= pieces.iter().map(|held| held.cost).sum::<usize>();
        Some((age, pieces))
    }

    fn reopen(&mut self, key: Key, age: u64, mut pieces: Vec<Held<T>>) {
        if !pieces.is_empty() {
            pieces.shrink_to(2 * pieces.len());
            self.cost += pieces.iter().map(|held| held.cost).sum::<usize>();
            self.by_age.insert(age, key.clone());
            self.open.insert(key, (age, pieces));
        }
    }
}

/// Whether `piece` is to be passed over as a copy. If it was none, its message is lost, and counted.
fn is_repeat<T>(piece: &Piece<'_>, is_in_doubt: bool, pieces: &[Held<T>]) -> bool {
    let is_same = |held: &Held<T>| held.position == piece.position && *held.octets == *piece.octets;
    // After its successors, an equal first segment may as well start another message.
    let starts_afresh = piece.kind == Kind::Sccp && piece.position.first && pieces.len() > 1;
    // The same message may be sent again, unless a new one is under way. IP would give it a new key.
    let start = pieces.first().filter(|held| held.position.first);
    let may_be_sent_again =
        piece.kind != Kind::Ip && start.map_or(piece.position.first, |held| held.is_in_doubt);
    (is_in_doubt && !may_be_sent_again) || (!starts_afresh && pieces.iter().any(is_same))
}
