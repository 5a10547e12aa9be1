//! Follows TCAP dialogues: to tell INAP from its neighbours and one dialect from another, since only
//! the first messages name their application context; and to know what an answer is to.

mod ends;
mod invocations;

pub(super) use invocations::Invoke;

use super::{Options, Party, Payload, Place};
use crate::ber::Oid;
use crate::inap::Dialect;
use crate::tcap;
use ends::{End, Ends, Memory};
use invocations::{History, Invocations};

/// What an application context says of its dialogue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Context {
    #[default]
    Unknown,
    Inap(Dialect),
    Other,
}

impl Context {
    pub fn of(name: Option<Oid<'_>>) -> Self {
        name.map_or(Self::Unknown, |name| Dialect::from_context(name).map_or(Self::Other, Self::Inap))
    }
}

#[derive(Debug, Default)]
pub struct Dialogues {
    ends: Ends,
    invocations: Invocations,
    /// The octets of the latest context's name, and what it says. The next is usually the same.
    latest: (Vec<u8>, Context),
}

/// A message's place in its dialogue.
#[derive(Clone, Copy, Debug, Default)]
pub struct Turn {
    /// What the message is taken to be: by the option, by its dialogue, or else by its subsystems.
    pub context: Context,
    /// What the receiver has invoked. Each side has its own invoke ids.
    answered: History,
    sender: Option<(End, Memory)>,
}

impl Dialogues {
    pub fn forget(&mut self) {
        self.ends = Ends::default();
    }

    /// Places a TCAP message, `parsed` if it can be. [`end_turn`](Self::end_turn) follows, once it has been read.
    pub fn begin_turn(
        &mut self,
        payload: &Payload<'_>,
        parsed: Option<&tcap::Message<'_>>,
        options: &Options,
    ) -> Turn {
        let (otid, dtid, name) = match parsed {
            Some(message) => (message.otid(), message.dtid(), message.application_context()),
            None => {
                let peek = tcap::peek(payload.octets);
                (peek.otid(), peek.dtid(), peek.application_context())
            }
        };
        let parties = [payload.route.calling(), payload.route.called()];
        // A message that comes back has its addresses the other way round.
        let from = usize::from(payload.returned.is_some());
        let sender = otid.map(|id| End::new(id.as_bytes(), &parties[from]));
        let receiver = dtid.map(|id| End::new(id.as_bytes(), &parties[1 - from]));

        let mut context = Context::Unknown;
        if let Some(name) = name {
            if self.latest.0 != name.as_bytes() {
                name.as_bytes().clone_into(&mut self.latest.0);
                self.latest.1 = Context::of(Some(name));
            }
            context = self.latest.1;
        }
        let mut turn = match receiver {
            Some(receiver) => self.go_on(sender, receiver, context),
            // This is a new dialogue, whatever its id meant before.
            None => {
                let memory = Memory { context, invoked: History::default(), awaits_peer: true };
                Turn { context, answered: History::default(), sender: sender.map(|end| (end, memory)) }
            }
        };

        let is_inap = |party: &Party<'_>| party.subsystem.is_some_and(|n| options.is_inap_subsystem(n));
        let is_captured = matches!(payload.origin.place, Place::Frame(_));
        turn.context = match (options.dialect, turn.context) {
            (Some(dialect), _) => Context::Inap(dialect),
            (None, Context::Unknown) if !is_captured || parties.iter().any(is_inap) => {
                Context::Inap(Dialect::Cs3)
            }
            (None, context) => context,
        };
        turn
    }

    /// The turn of a message that is not the first of its dialogue.
    fn go_on(&mut self, sender: Option<End>, receiver: End, mut context: Context) -> Turn {
        if context == Context::Unknown {
            let known = self.ends.get_loosely(receiver).or_else(|| self.ends.get_loosely(sender?));
            context = known.unwrap_or_default().context;
        }
        // Invokes count only at the very address, as a wrong guess would warn of a good message.
        let theirs = self.ends.get(receiver).unwrap_or_default();
        // An id that first answers a Begin is new, whatever it meant before.
        let ours = sender.filter(|_| !theirs.awaits_peer).and_then(|sender| self.ends.get(sender));
        let mut memory = Memory { context, invoked: theirs.invoked, awaits_peer: false };
        // With the same id and no addresses, nothing will tell which end sent a message.
        let is_ambiguous = sender == Some(receiver);
        if is_ambiguous {
            memory.invoked = History::default();
        }
        self.ends.put(receiver, memory);
        memory.invoked = ours.unwrap_or_default().invoked;
        let sender = sender.filter(|_| !is_ambiguous).map(|end| (end, memory));
        Turn { context, answered: theirs.invoked, sender }
    }

    /// The code of the operation that the receiver invoked under `id`.
    pub fn invoked(&self, turn: &Turn, id: i8) -> Option<i64> {
        self.invocations.find(turn.answered, id)
    }

    /// Remembers the sender, and the invokes of its message.
    pub fn end_turn(&mut self, turn: &Turn, invokes: impl Iterator<Item = Invoke>) {
        let Some((end, mut memory)) = turn.sender else { return };
        if let Context::Inap(_) = turn.context {
            for invoke in invokes {
                memory.invoked = self.invocations.add(memory.invoked, invoke);
            }
        }
        self.ends.put(end, memory);
    }
}
