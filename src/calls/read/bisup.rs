//! Reads a B-ISUP message.

use super::{Body, Parsed, Reader, Sent};
use crate::bisup::parameter::{
    DestinationSignallingId, OriginationSignallingId, Resource, ResourceId, SubsequentNumber,
};
use crate::bisup::{Frame, MessageType as Type};
use crate::calls::history::Act;
use crate::calls::record::Flag;
use crate::calls::{Outcome, Side};
use crate::common::{CalledPartyNumber, CallingPartyNumber, Cause, Digits};
use crate::input::dialogues::{Heading, Id};

/// Each maintenance request, and what acknowledges it.
pub(in crate::calls) const EXCHANGES: [(Type, Type); 6] = [
    (Type::RSM, Type::RAM),
    (Type::BLO, Type::BLA),
    (Type::UBL, Type::UBA),
    (Type::UPT, Type::UPA),
    (Type::CCR, Type::CCRA),
    (Type::CCE, Type::CCEA),
];

fn is_request(message: Type) -> bool {
    EXCHANGES.iter().any(|&(request, _)| request == message)
}

fn is_acknowledgement(message: Type) -> bool {
    EXCHANGES.iter().any(|&(_, acknowledgement)| acknowledgement == message)
}

/// The one side that sends this type, if there is one.
pub(in crate::calls) fn sender_of(message: Type) -> Option<Side> {
    match message {
        Type::IAA | Type::IAR | Type::ACM | Type::ANM => Some(Side::Responder),
        Type::IAM | Type::SAM => Some(Side::Initiator),
        _ if is_request(message) => Some(Side::Initiator),
        _ => is_acknowledgement(message).then_some(Side::Responder),
    }
}

pub(super) fn parse<'a>(sent: &Sent<'a>) -> Parsed<'a> {
    let [from, to] = sent.addresses;
    let mut heading = Heading { from, to, origin: None, destination: None, ending: None };
    let Ok(frame) = Frame::parse(sent.octets) else { return Parsed { heading, body: Body::Broken(None) } };
    let message = frame.message_type();
    let id = |id| Id::signalling(id, is_request(message) || is_acknowledgement(message));
    let opens = message == Type::IAM || (is_request(message) && message != Type::CCE);
    if !opens {
        heading.destination = frame.get::<DestinationSignallingId>().map(|one| id(one.id()));
    }
    if opens || (heading.destination.is_some() && matches!(message, Type::IAA | Type::CCRA)) {
        heading.origin = frame.get::<OriginationSignallingId>().map(|one| id(one.id()));
    }
    Parsed { heading, body: Body::Bisup(frame) }
}

impl Parsed<'_> {
    pub fn is_subsequent_address(&self) -> bool {
        matches!(self.body, Body::Bisup(frame) if frame.message_type() == Type::SAM)
    }

    /// For a reset of a signalling id, a heading that finds its call.
    pub fn cleared_call(&self) -> Option<Heading> {
        let Body::Bisup(frame) = self.body else { return None };
        let resource = (frame.message_type() == Type::RSM).then(|| frame.get::<ResourceId<'_>>())??;
        let Heading { from, to, .. } = self.heading;
        let (from, to, id) = match resource.resource()? {
            Resource::LocalSignallingId(id) => (to, from, id),
            Resource::RemoteSignallingId(id) => (from, to, id),
            _ => return None,
        };
        Some(Heading { from, to, origin: None, destination: Some(Id::signalling(id, false)), ending: None })
    }
}

impl Reader<'_> {
    pub(super) fn bisup(&mut self, frame: &Frame<'_>) {
        let message = frame.message_type();
        let is_released = self.record.history.iter().any(|deed| deed.act == Act::Bisup(Type::REL));
        let keeps_waiting = self.record.has(Flag::ReplyDue) && self.sender == Side::Initiator;
        let is_due = matches!(message, Type::IAM | Type::REL) || is_request(message);
        self.record.set(Flag::ReplyDue, is_due || is_released || keeps_waiting);
        // These may come at any time, and in any number.
        if !matches!(message, Type::USR | Type::SGM | Type::NRM | Type::CFN) {
            self.push(Act::Bisup(message));
        }

        let scratch = &mut *self.scratch;
        match message {
            Type::IAM => {
                spell(
                    frame.get::<CallingPartyNumber<'_>>().map(|number| number.digits()),
                    &mut scratch.calling,
                );
                spell(
                    frame.get::<CalledPartyNumber<'_>>().map(|number| number.digits()),
                    &mut scratch.called,
                );
                self.record.set_numbers(&scratch.calling, &scratch.called);
            }
            // Without the IAM, the digits would pass for a whole number.
            Type::SAM if !self.record.numbers().1.is_empty() => {
                spell(frame.get::<SubsequentNumber<'_>>().map(|number| number.digits()), &mut scratch.called);
                self.record.extend_called(&scratch.called);
            }
            Type::REL | Type::IAR => {
                self.record.cause = self.record.cause.or_else(|| Some(frame.get::<Cause<'_>>()?.value()));
            }
            _ => {}
        }
        match message {
            Type::IAR => self.record.close(Outcome::Refused),
            Type::RLC => self.record.close(Outcome::Ended),
            // A consistency check goes on to an end of its own.
            _ if is_acknowledgement(message) && message != Type::CCRA => self.record.close(Outcome::Ended),
            _ => {}
        }
    }
}

fn spell(digits: Option<Digits<'_>>, text: &mut String) {
    text.clear();
    digits.into_iter().for_each(|digits| text.extend(digits.chars()));
}
