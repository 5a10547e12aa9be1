//! The table of dialogues: what opens one, what it keeps, and when it is let go.
//!
//! An end is known by its id together with the whole address of the node that chose it. The reader
//! keeps a dialogue's context here, and call tracking keeps the call.

use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use super::address::digest;
use super::clock::Clock;
use super::queues::{Queue, Queues, Slot};
use super::search::Found;
use super::{Address, Heading, Id, Side};

/// How many dialogues are kept after their end, however little time has passed.
pub(crate) const LINGERING: usize = 4096;
/// A slot and a side must fit 32 bits.
const MOST_OPEN: usize = 1 << 30;

/// How long a dialogue may be silent in each [`Queue`], in nanoseconds, and how many may be open.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub reply: u64,
    pub idle: u64,
    pub linger: u64,
    pub open: usize,
}

#[derive(Debug)]
pub(crate) struct Dialogue<S> {
    pub addresses: [Address; 2],
    pub(super) ids: [Option<Id>; 2],
    /// A digest of where the opening message went. The responder may answer from elsewhere.
    pub(super) dialled: u32,
    /// Who sent an End, and its digest.
    pub(super) ended_by: Option<Side>,
    pub(super) ending: u32,
    /// The clock at its latest message.
    heard: u64,
    /// Whether its opening message was seen.
    pub is_opened: bool,
    /// Whether some message may be missing, or may be of another dialogue or of the other side.
    pub is_doubtful: bool,
    pub state: S,
}

/// One end of the dialogue in a slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct End(u32);

impl End {
    fn new(slot: Slot, side: Side) -> Self {
        Self(slot << 1 | side as u32)
    }

    pub fn slot(self) -> Slot {
        self.0 >> 1
    }

    pub fn side(self) -> Side {
        if self.0 & 1 == 0 { Side::Initiator } else { Side::Responder }
    }
}

/// What an end is found by. B-ISUP's ids hold between two neighbours, so there the peer counts too.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Key {
    id: u64,
    node: u128,
    peer: u32,
}

impl Key {
    #[inline]
    pub fn new(id: Id, node: &Address, peer: &Address) -> Self {
        let peer = if id.is_transaction() { 0 } else { peer.point_code().unwrap_or(0) };
        Self { id: id.number(), node: node.identity(), peer }
    }
}

impl<S> Dialogue<S> {
    /// Whether both ends have one id and one address, so that only its content tells who sent a message.
    pub fn has_twin_ends(&self) -> bool {
        self.key(Side::Initiator) == self.key(Side::Responder)
    }

    #[inline]
    fn key(&self, side: Side) -> Option<Key> {
        Some(Key::new((*side.of(&self.ids))?, side.of(&self.addresses), side.peer().of(&self.addresses)))
    }
}

impl<S> Queues<Dialogue<S>> {
    #[inline]
    pub(super) fn key(&self, end: End) -> Option<Key> {
        self.get(end.slot())?.0.key(end.side())
    }

    #[inline]
    pub(super) fn id(&self, end: End) -> Option<u64> {
        end.side().of(&self.get(end.slot())?.0.ids).map(Id::number)
    }
}

#[derive(Debug)]
pub(crate) struct Table<S> {
    pub(super) dialogues: Queues<Dialogue<S>>,
    /// A key has one end; or one of each side, where addresses do not tell the sides apart.
    pub(super) by_key: HashTable<End>,
    /// The latest end to take each transaction id, for a message whose address was translated.
    pub(super) by_id: HashTable<End>,
    /// Its seed is secret, so no input can be made to collide.
    pub(super) hasher: RandomState,
    /// Whether any message has had other addresses than the first.
    pub(super) has_routes: bool,
    pub(super) first_route: Option<[Address; 2]>,
    limits: Limits,
    clock: Clock,
    evicted: u64,
    /// Whether more than [`LINGERING`] dialogues have been over at once.
    has_overflowed: bool,
}

impl<S> Table<S> {
    pub fn new(limits: Limits) -> Self {
        Self {
            dialogues: Queues::new(),
            by_key: HashTable::new(),
            by_id: HashTable::new(),
            hasher: RandomState::default(),
            has_routes: false,
            first_route: None,
            limits: Limits { open: limits.open.clamp(1, MOST_OPEN), ..limits },
            clock: Clock::default(),
            evicted: 0,
            has_overflowed: false,
        }
    }

    #[inline]
    pub fn get_mut(&mut self, slot: Slot) -> Option<&mut Dialogue<S>> {
        self.dialogues.get_mut(slot)
    }

    #[inline]
    pub fn get(&self, slot: Slot) -> Option<(&Dialogue<S>, Queue)> {
        self.dialogues.get(slot)
    }

    pub fn iter(&self) -> impl Iterator<Item = (Slot, &Dialogue<S>)> {
        self.dialogues.items()
    }

    /// How many open dialogues were let go at the limit.
    pub fn evicted(&self) -> u64 {
        self.evicted
    }

    pub fn open_count(&self) -> usize {
        self.dialogues.len(Queue::Awaiting) + self.dialogues.len(Queue::Active)
    }

    /// Takes the input's time, and says whether that has stepped back. Time-outs run on from there.
    pub fn advance(&mut self, time: u64) -> bool {
        self.clock.advance(time)
    }

    #[inline]
    fn silence(&self, dialogue: &Dialogue<S>) -> u64 {
        self.clock.elapsed - dialogue.heard
    }

    /// Whether a reply to the dialogue's latest message could still come. Without a clock it always could.
    #[inline]
    pub fn is_recent(&self, dialogue: &Dialogue<S>) -> bool {
        self.silence(dialogue) <= self.limits.reply
    }

    /// Adds the dialogue of a message that [`find`](Self::find) cannot place, or that opens one.
    /// It also gives the dialogue that last had the sender's id.
    pub fn open(&mut self, heading: &Heading, sender: Side, state: S) -> (Slot, Option<Slot>) {
        let (mut addresses, mut ids) = ([heading.from, heading.to], [heading.origin, heading.destination]);
        self.note_route(addresses);
        if sender == Side::Responder {
            addresses.reverse();
            ids.reverse();
        }
        let dialogue = Dialogue {
            addresses,
            ids,
            dialled: digest(Side::Responder.of(&addresses).identity()),
            ended_by: heading.ending.map(|_| sender),
            ending: heading.ending.unwrap_or(0),
            heard: self.clock.elapsed,
            is_opened: heading.origin.is_some() && heading.destination.is_none(),
            is_doubtful: false,
            state,
        };
        let slot = self.dialogues.push(dialogue, Queue::Active);
        self.enter(End::new(slot, sender.peer()));
        (slot, self.enter(End::new(slot, sender)))
    }

    /// Takes a message into the dialogue that it was found to be of.
    pub fn join(&mut self, found: Found, heading: &Heading) -> Option<()> {
        self.note_route([heading.from, heading.to]);
        if let Some(rival) = found.rival.and_then(|rival| self.dialogues.get_mut(rival)) {
            rival.is_doubtful = true;
        }
        let (sender, dialogue) = (found.sender, self.dialogues.get_mut(found.slot)?);
        dialogue.is_doubtful |= found.is_guess;
        if let (None, Some(ending), false) = (dialogue.ended_by, heading.ending, found.is_guess) {
            (dialogue.ended_by, dialogue.ending) = (Some(sender), ending);
        }
        if sender.of(&dialogue.ids).is_none() {
            *sender.of_mut(&mut dialogue.addresses) = heading.from;
            *sender.of_mut(&mut dialogue.ids) = heading.origin;
            self.enter(End::new(found.slot, sender));
        } else if sender.peer().of(&dialogue.ids).is_none() && heading.destination.is_some() {
            // The sender has this id from a message that was not seen.
            dialogue.is_doubtful = true;
            *sender.peer().of_mut(&mut dialogue.addresses) = heading.to;
            *sender.peer().of_mut(&mut dialogue.ids) = heading.destination;
            self.enter(End::new(found.slot, sender.peer()));
        }
        Some(())
    }

    /// Says that a dialogue has just had a message, and where it stands now. Nothing comes back from being over.
    #[inline]
    pub fn touch(&mut self, slot: Slot, queue: Queue) -> Option<()> {
        let is_over = self.dialogues.get(slot)?.1 == Queue::Over;
        self.dialogues.requeue(slot, if is_over { Queue::Over } else { queue });
        self.dialogues.get_mut(slot)?.heard = self.clock.elapsed;
        Some(())
    }

    /// The slot of a dialogue that has timed out, or that must make room. [`remove`](Self::remove) follows.
    #[inline]
    pub fn next_expired(&mut self) -> Option<Slot> {
        let Limits { reply, idle, linger, open } = self.limits;
        let linger = (self.dialogues.len(Queue::Over) <= LINGERING).then_some(linger);
        if linger.is_none()
            && !std::mem::replace(&mut self.has_overflowed, true)
            && self.open_count() < LINGERING
        {
            self.double_indexes();
        }
        for (queue, limit) in
            [(Queue::Over, linger), (Queue::Awaiting, Some(reply)), (Queue::Active, Some(idle))]
        {
            if let Some((slot, first)) = self.dialogues.first(queue)
                && limit.is_none_or(|limit| self.silence(first) > limit)
            {
                return Some(slot);
            }
        }
        if self.open_count() > open { self.evict() } else { None }
    }

    #[cold]
    fn evict(&mut self) -> Option<Slot> {
        if self.evicted == 0 {
            self.double_indexes();
        }
        self.evicted += 1;
        let firsts = [Queue::Active, Queue::Awaiting].into_iter().filter_map(|queue| {
            let (slot, first) = self.dialogues.first(queue)?;
            Some((first.heard, std::cmp::Reverse(self.dialogues.len(queue)), slot))
        });
        firsts.min().map(|(.., slot)| slot)
    }

    /// With twice the room an index cleans itself in place, so memory is flat from when a limit is first met.
    #[cold]
    fn double_indexes(&mut self) {
        let Self { dialogues, hasher, by_key, by_id, .. } = self;
        by_key.reserve(by_key.len(), |&end| hasher.hash_one(dialogues.key(end)));
        by_id.reserve(by_id.len(), |&end| hasher.hash_one(dialogues.id(end)));
    }

    /// The dialogue that ended first, of those that are still kept.
    pub fn first_over(&self) -> Option<Slot> {
        self.dialogues.first(Queue::Over).map(|(slot, _)| slot)
    }

    pub fn remove(&mut self, slot: Slot) -> Option<Dialogue<S>> {
        for end in [End::new(slot, Side::Initiator), End::new(slot, Side::Responder)] {
            let Some(key) = self.dialogues.key(end) else { continue };
            unlist(&mut self.by_key, self.hasher.hash_one(Some(key)), end);
            unlist(&mut self.by_id, self.hasher.hash_one(Some(key.id)), end);
        }
        self.dialogues.remove(slot)
    }

    /// Lets every dialogue go, and starts the clock again.
    pub fn clear(&mut self) {
        *self = Self { evicted: self.evicted, ..Self::new(self.limits) };
    }

    #[inline]
    fn note_route(&mut self, route: [Address; 2]) {
        self.has_routes = self.has_routes || *self.first_route.get_or_insert(route) != route;
    }

    /// Lists an end, if it has an id, in the place of any that had the same. That one's slot comes back.
    fn enter(&mut self, end: End) -> Option<Slot> {
        let Self { dialogues, hasher, by_key, by_id, .. } = self;
        let (dialogue, _) = dialogues.get(end.slot())?;
        let key = dialogue.key(end.side())?;
        let [initiator, responder] = &dialogue.addresses;
        let are_apart = self.has_routes && initiator.identity() != responder.identity();

        if end.side().of(&dialogue.ids).is_some_and(Id::is_transaction) {
            let is_same = |&other: &End| dialogues.id(other) == Some(key.id);
            let hash = |&other: &End| hasher.hash_one(dialogues.id(other));
            by_id.entry(hasher.hash_one(Some(key.id)), is_same, hash).insert(end);
        }
        let is_same =
            |&other: &End| (are_apart || other.side() == end.side()) && dialogues.key(other) == Some(key);
        let hash = |&other: &End| hasher.hash_one(dialogues.key(other));
        let listed = by_key.entry(hasher.hash_one(Some(key)), is_same, hash).or_insert(end).into_mut();
        let earlier = Some(std::mem::replace(listed, end)).filter(|earlier| earlier.slot() != end.slot())?;
        self.displace(earlier, end)
    }

    /// A node has given an id to a new dialogue, so it is done with the `earlier` one. Its peer may not be.
    #[cold]
    fn displace(&mut self, earlier: End, end: End) -> Option<Slot> {
        let ((old, queue), (new, _)) = (self.get(earlier.slot())?, self.get(end.slot())?);
        let may_cross = old.ids == new.ids && old.ended_by.is_some_and(|side| side != earlier.side());
        // One that lost its other id in this way is over only by our guess.
        let may_go_on = queue != Queue::Over || (old.is_doubtful && old.ended_by.is_none());
        let is_doubtful = self.is_recent(old) && (may_go_on || may_cross);
        self.get_mut(end.slot())?.is_doubtful |= is_doubtful;
        if queue != Queue::Over {
            self.get_mut(earlier.slot())?.is_doubtful |= is_doubtful;
            self.touch(earlier.slot(), Queue::Over);
        }
        Some(earlier.slot())
    }
}

fn unlist(index: &mut HashTable<End>, hash: u64, end: End) {
    if let Ok(entry) = index.find_entry(hash, |&listed| listed == end) {
        entry.remove();
    }
}
