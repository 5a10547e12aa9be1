//! Finds the dialogue that a message is of.

use std::hash::BuildHasher;

use super::address::{Likeness, digest};
use super::queues::{Queue, Slot};
use super::table::{End, Key, Table};
use super::{Address, Heading, Id, Side};

/// How well a message fits a dialogue that has one of its ids. The best is the greatest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fit {
    /// The sender's id is not the one that it gave before.
    Changed,
    /// The dialogue is over.
    Late,
    /// The message brings the second id.
    Half,
    Full,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Found {
    pub slot: Slot,
    pub sender: Side,
    pub fit: Fit,
    /// Whether another dialogue or the other side fits as well, or the addresses only might agree.
    pub is_guess: bool,
    /// An open dialogue that the message may be of instead.
    pub rival: Option<Slot>,
}

/// The one that fits better. Without addresses, only both ids of an open dialogue rule the other out.
fn better(one: Option<Found>, other: Option<Found>, heading: &Heading) -> Option<Found> {
    let (Some(one), Some(other)) = (one, other) else { return one.or(other) };
    if (one.slot, one.sender) == (other.slot, other.sender) {
        return Some(one);
    }
    // More dialogues end by the responder's message than by the initiator's.
    let (best, rest) =
        if (other.fit, other.sender) > (one.fit, one.sender) { (other, one) } else { (one, other) };
    let is_settled = rest.fit == Fit::Changed || (best.fit == Fit::Full && heading.origin.is_some());
    let is_open_question = best.fit == rest.fit || (heading.from == heading.to && !is_settled);
    let rival = (rest.fit >= Fit::Half).then_some(rest.slot).or(best.rival);
    Some(if is_open_question { Found { is_guess: true, rival, ..best } } else { best })
}

impl<S> Table<S> {
    /// The dialogue of a message that has the receiver's id.
    pub fn find(&self, heading: &Heading) -> Option<Found> {
        let id = heading.destination?;
        let mut best = None;
        for end in self.ends(id, &heading.to, &heading.from) {
            best = better(best, self.fit(end.slot(), end.side().peer(), heading), heading);
        }
        best = best.or_else(|| self.find_translated(id, heading));
        if let Some(origin) = heading.origin
            && best.is_none_or(|best| best.fit < Fit::Full)
        {
            for end in self.ends(origin, &heading.from, &heading.to) {
                if let Some(best @ Found { fit: Fit::Changed, .. }) = &mut best {
                    best.is_guess |= heading.from == heading.to;
                }
                // A sender's id beside a strange receiver's id is an id used again. Without addresses,
                // it may also be one that the other side chose, for a dialogue that was not seen.
                let found =
                    self.fit(end.slot(), end.side(), heading).filter(|found| found.fit != Fit::Changed);
                let found = found.map(|found| Found {
                    is_guess: found.fit == Fit::Half && heading.from == heading.to,
                    ..found
                });
                // The receiver's id outweighs that.
                let is_outweighed =
                    |found: &Found| found.is_guess && best.is_some_and(|best| best.fit >= Fit::Half);
                best = better(best, found.filter(|found| !is_outweighed(found)), heading);
            }
        }
        best
    }

    /// The dialogue that an earlier message with this opening one's id and address began.
    pub fn find_opener(&self, heading: &Heading) -> Option<Found> {
        let mut ends = self.ends(heading.origin?, &heading.from, &heading.to);
        let slot = ends.find(|end| end.side() == Side::Initiator)?.slot();
        Some(Found { slot, sender: Side::Initiator, fit: Fit::Full, is_guess: false, rival: None })
    }

    #[inline]
    fn ends(&self, id: Id, node: &Address, peer: &Address) -> impl Iterator<Item = End> {
        let key = Some(Key::new(id, node, peer));
        self.by_key
            .iter_hash(self.hasher.hash_one(key))
            .copied()
            .filter(move |&end| self.dialogues.key(end) == key)
    }

    /// By the id alone, if the addresses do not rule that out.
    fn find_translated(&self, id: Id, heading: &Heading) -> Option<Found> {
        let number = Some(id.number());
        let &end = self.by_id.find(self.hasher.hash_one(number), |&end| self.dialogues.id(end) == number)?;
        let (receiver, (dialogue, _)) = (end.side(), self.get(end.slot())?);
        let found =
            self.fit(end.slot(), receiver.peer(), heading).filter(|found| found.fit != Fit::Changed)?;

        let is_dialled = receiver == Side::Responder && dialogue.dialled == digest(heading.to.identity());
        let to =
            if is_dialled { Likeness::Same } else { receiver.of(&dialogue.addresses).likeness(&heading.to) };
        let from = found.sender.of(&dialogue.addresses).likeness(&heading.from);
        let sender_id = *found.sender.of(&dialogue.ids);
        let is_guess = match (to, from) {
            // A capture made from bare messages gives them all one route, which then says nothing.
            _ if !self.has_routes && self.first_route == Some([heading.from, heading.to]) => true,
            (Likeness::Different, _) => return None,
            _ if sender_id.is_some() && sender_id == heading.origin => false,
            // A responder may answer from a new address, but then the receiver's must show whose id it is.
            (Likeness::Unrelated, Likeness::Different | Likeness::Unrelated) => return None,
            (_, Likeness::Same) => to == Likeness::Unrelated,
            (_, Likeness::Different) if sender_id.is_some() => return None,
            _ => to != Likeness::Same,
        };
        Some(Found { is_guess, ..found })
    }

    #[inline]
    fn fit(&self, slot: Slot, sender: Side, heading: &Heading) -> Option<Found> {
        let (dialogue, queue) = self.get(slot)?;
        let ids = [
            (*sender.of(&dialogue.ids), heading.origin),
            (*sender.peer().of(&dialogue.ids), heading.destination),
        ];
        let is_changed = ids.iter().any(|&(known, given)| known.zip(given).is_some_and(|(a, b)| a != b));
        let fit = if queue == Queue::Over {
            let is_second_end =
                dialogue.ended_by == Some(sender) && heading.ending.is_some_and(|end| end != dialogue.ending);
            let is_stranger = heading.origin.is_none()
                && self.has_routes
                && sender.of(&dialogue.addresses).likeness(&heading.from) == Likeness::Different;
            (!is_changed && !is_second_end && !is_stranger).then_some(Fit::Late)?
        } else if is_changed {
            dialogue.is_opened.then_some(Fit::Changed)?
        } else if ids.iter().any(|(known, given)| known.is_none() && given.is_some()) {
            Fit::Half
        } else {
            Fit::Full
        };
        Some(Found { slot, sender, fit, is_guess: false, rival: None })
    }
}
