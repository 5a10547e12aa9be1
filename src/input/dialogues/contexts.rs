//! What the reader keeps of a TCAP dialogue: its context, which only the first messages name, to tell
//! INAP from its neighbours and one dialect from another; and its invokes, to know what an answer is to.

use super::invocations::{History, Invocations, Invoke};
use super::{Address, Heading, Limits, Queue, Side, Slot, Table};
use crate::ber::Oid;
use crate::inap::Dialect;
use crate::input::choice::Ground;
use crate::input::{Options, Payload, Place};
use crate::tcap;

const DEFAULT_LIMIT: usize = 96_000;

/// What an application context says of its dialogue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Context {
    #[default]
    Unknown,
    Inap(Dialect),
    Other,
}

/// The octets of the names of recent contexts, and what each says. A network has few.
#[derive(Debug, Default)]
pub struct ContextCache(Vec<(Box<[u8]>, Context)>);

impl ContextCache {
    const MOST: usize = 8;

    #[inline]
    pub fn context(&mut self, name: Option<Oid<'_>>, options: &Options) -> Context {
        let Some(name) = name else { return Context::Unknown };
        if let Some(&(_, context)) = self.0.iter().find(|(known, _)| **known == *name.as_bytes()) {
            return context;
        }
        let context = options.context(name);
        self.0.truncate(Self::MOST - 1);
        self.0.insert(0, (name.as_bytes().into(), context));
        context
    }
}

#[derive(Debug, Default)]
struct Memory {
    context: Context,
    /// Each side has its own invoke ids.
    invoked: [History; 2],
}

#[derive(Debug)]
pub struct Dialogues {
    table: Table<Memory>,
    invocations: Invocations,
    cache: ContextCache,
    is_captured: bool,
}

/// A message's place in its dialogue.
#[derive(Clone, Copy, Debug, Default)]
pub struct Turn {
    /// What the message is taken to be: by the option, by its dialogue, or else by its subsystems.
    pub context: Context,
    pub ground: Ground,
    /// What the receiver has invoked.
    answered: History,
    sender: Option<(Slot, Side)>,
}

impl Dialogues {
    pub fn new(options: &Options) -> Self {
        // Nothing waits for a dialogue to be let go, so only the need for room does that.
        let open = options.dialogue_limit.unwrap_or(DEFAULT_LIMIT);
        let table = Table::new(Limits { reply: u64::MAX, idle: u64::MAX, linger: u64::MAX, open });
        Self {
            table,
            invocations: Invocations::default(),
            cache: ContextCache::default(),
            is_captured: false,
        }
    }

    pub fn forget(&mut self) {
        self.table.clear();
    }

    pub fn evicted(&self) -> u64 {
        self.table.evicted()
    }

    /// Places a TCAP message, `parsed` if it can be. [`end_turn`](Self::end_turn) follows, once it has been read.
    pub(in crate::input) fn begin_turn(
        &mut self,
        payload: &Payload<'_>,
        parsed: Option<&tcap::Message<'_>>,
        options: &Options,
    ) -> Turn {
        // A dialogue runs on into the next file of a capture, but not into a text.
        let is_captured = matches!(payload.origin.place, Place::Frame(_));
        if std::mem::replace(&mut self.is_captured, is_captured) != is_captured {
            self.forget();
        }
        let (ids, name) = match parsed {
            Some(message) => ([message.otid(), message.dtid()], message.application_context()),
            None => {
                let peek = tcap::peek(payload.octets);
                ([peek.otid(), peek.dtid()], peek.application_context())
            }
        };
        let addresses = payload.route.ends(payload.returned.is_some());
        let (heading, context) =
            (Heading::of_tcap(addresses, ids, payload.octets), self.cache.context(name, options));
        let mut turn = self.place(&heading, context).unwrap_or(Turn { context, ..Turn::default() });
        while let Some(slot) = self.table.next_expired() {
            self.table.remove(slot);
        }

        if turn.context == Context::Unknown {
            let subsystems = addresses.each_ref().map(Address::subsystem);
            (turn.context, turn.ground) = options.without_context(subsystems, is_captured);
        }
        turn
    }

    /// The turn of a message that has an id, with the context that it names or else that of its dialogue.
    fn place(&mut self, heading: &Heading, context: Context) -> Option<Turn> {
        heading.origin.or(heading.destination)?;
        let (slot, sender, is_guess) = match self.table.find(heading) {
            Some(found) => {
                self.table.join(found, heading);
                (found.slot, found.sender, found.is_guess)
            }
            None => {
                let sender = if heading.destination.is_some() { Side::Responder } else { Side::Initiator };
                let (slot, earlier) = self.table.open(heading, sender, Memory::default());
                earlier.and_then(|earlier| self.table.remove(earlier));
                (slot, sender, false)
            }
        };
        self.table.touch(slot, if heading.origin.is_some() { Queue::Active } else { Queue::Over });
        let memory = &mut self.table.get_mut(slot)?.state;
        if context != Context::Unknown {
            memory.context = context;
        }
        // A wrong guess at an invoke would warn of a good message.
        if is_guess {
            memory.invoked = Default::default();
        }
        let answered = *sender.peer().of(&memory.invoked);
        Some(Turn {
            context: memory.context,
            ground: Ground::Told,
            answered,
            sender: (!is_guess).then_some((slot, sender)),
        })
    }

    /// The code of the operation that the receiver invoked under `id`.
    pub fn invoked(&self, turn: &Turn, id: i8) -> Option<i64> {
        self.invocations.find(turn.answered, id)
    }

    /// Remembers the invokes of a message.
    pub fn end_turn(&mut self, turn: &Turn, invokes: impl Iterator<Item = Invoke>) {
        if let (Context::Inap(_), Some((slot, sender))) = (turn.context, turn.sender)
            && let Some(dialogue) = self.table.get_mut(slot)
        {
            let history = sender.of_mut(&mut dialogue.state.invoked);
            invokes.for_each(|invoke| *history = self.invocations.add(*history, invoke));
        }
    }
}
