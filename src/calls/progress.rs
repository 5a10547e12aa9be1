//! What any message does to its call, whatever the protocol.

use super::read::{Parsed, Scratch, Sent};
use super::record::{Flag, Record, Repeat, Seen};
use super::relays::Relays;
use super::{Outcome, Side, Trouble};
use crate::input::dialogues::Queue;
use crate::transport::sccp::ReturnCause;

/// What stands for the digest of a returned first segment. A whole return has 0.
const PART: u32 = 1;

impl Record {
    /// Lists a message, and says whether it is news. A copy, as from a second probe or a relay, is not.
    pub(super) fn admit(
        &mut self,
        sent: &Sent<'_>,
        parsed: &Parsed<'_>,
        sender: Side,
        relays: &mut Relays,
    ) -> bool {
        let digest = sent.digest(sender);
        let repeat = self.repeat(digest);
        let is_relayed = sent.hop.is_some_and(|hop| relays.pass(self.number, digest, hop));
        let is_copy = if repeat == Repeat::No {
            false
        } else if is_relayed {
            true
        } else if parsed.is_subsequent_address() {
            // A caller may dial the same digit twice.
            self.has(Flag::Doubled) && repeat == Repeat::Direct && !self.has(Flag::LastWasCopy)
        } else {
            let is_opening_again = parsed.heading.destination.is_none() && !self.messages.is_empty();
            if is_opening_again {
                self.raise(Flag::Doubled);
            }
            // An opening message that was really sent twice has begun two dialogues.
            if is_opening_again || repeat == Repeat::Later {
                self.raise(Flag::Lossy);
            }
            repeat == Repeat::Direct || self.has(Flag::Doubled)
        };
        self.set(Flag::LastWasCopy, is_copy);
        self.add_message(Seen { position: sent.position, digest });
        !is_copy
    }

    /// Notes the time and the side of a message that is news.
    pub(super) fn hear(&mut self, sent: &Sent<'_>, sender: Side, is_opened: bool) {
        if sender == Side::Responder && !self.has(Flag::ResponderHeard) {
            self.raise(Flag::ResponderHeard);
            (self.reply_at, self.first_reply) = (self.at(), sent.time.filter(|_| is_opened));
        }
        if sender == Side::Initiator && self.at() != 0 {
            self.raise(Flag::InitiatorWentOn);
        }
        if !self.is_over() {
            self.end = sent.time;
        }
    }

    /// Takes a message that SCCP could not deliver. It did nothing, but may be the only one to have the numbers.
    pub(super) fn take_return(
        &mut self,
        sent: &Sent<'_>,
        parsed: &Parsed<'_>,
        scratch: &mut Scratch,
        cause: u8,
    ) {
        // The whole of a return takes the place of its first segment.
        if !sent.is_part && self.messages.pop_if(|seen| seen.digest == PART).is_some() {
            self.message_count -= 1;
        }
        self.add_message(Seen { position: sent.position, digest: if sent.is_part { PART } else { 0 } });
        if self.message_count == 1 {
            parsed.read(sent, Side::Initiator, self, scratch);
        }
        self.raise(Flag::Lossy);
        self.set(Flag::LastWasCopy, false);
        // One return may be seen at its first segment, at its last, and on both sides of a relay.
        let trouble = Trouble::Return(ReturnCause::new(cause));
        if self.troubles().last() != Some(&trouble) {
            self.add_trouble(trouble);
        }
        if !self.is_over() {
            self.end = sent.time;
        }
        self.outcome = Some(Outcome::Returned);
    }

    /// Whether nothing but its first message has been seen.
    pub(super) fn is_at_opening(&self) -> bool {
        !self.has(Flag::ResponderHeard) && !self.has(Flag::InitiatorWentOn)
    }

    /// Says that a message has ended the call. The first to do so gives the outcome.
    pub(super) fn close(&mut self, outcome: Outcome) {
        self.outcome.get_or_insert(outcome);
        self.raise(Flag::Over);
    }

    pub(super) fn is_over(&self) -> bool {
        self.has(Flag::Over)
    }

    /// Which time-out it waits under, after this message.
    pub(super) fn queue(&self, parsed: &Parsed<'_>, is_opened: bool) -> Queue {
        let is_stillborn = self.outcome == Some(Outcome::Returned) && self.is_at_opening();
        if self.is_over() || is_stillborn || parsed.heading.origin.or(parsed.heading.destination).is_none() {
            Queue::Over
        } else if is_opened && self.is_at_opening() && self.has(Flag::ReplyDue) {
            Queue::Awaiting
        } else {
            Queue::Active
        }
    }
}
