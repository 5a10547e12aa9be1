//! The end of the first stage: settles how each payload is read, by the options and its dialogue.

use super::dialogues::{Context, Dialogues, Invoke};
use super::outline::Outline;
use super::{Layer, Message, Options, Origin, Route};
use crate::{Reading, tcap};

/// What the layers below hand up.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Payload<'a> {
    pub protocol: Protocol,
    pub octets: &'a [u8],
    pub origin: Origin<'a>,
    pub assumed: Option<Layer>,
    pub route: Route<'a>,
    pub returned: Option<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Protocol {
    Bisup,
    Tcap,
    /// One BER value, of the type that the options name.
    Bare,
}

#[derive(Debug)]
pub(super) struct Tracker {
    pub dialogues: Dialogues,
    outline: Outline,
}

impl Tracker {
    pub fn new(options: &Options) -> Self {
        Self { dialogues: Dialogues::new(options), outline: Outline::default() }
    }

    #[inline]
    pub fn track<'a>(&'a mut self, payload: &Payload<'a>, options: &Options) -> Message<'a> {
        let without_dialogue = match payload.protocol {
            Protocol::Bisup => Some(Reading::Bisup),
            Protocol::Bare => options.bare,
            Protocol::Tcap => None,
        };
        let (reading, has_context) = match without_dialogue {
            Some(reading) => {
                self.outline.take(reading, payload.octets, None);
                (reading, false)
            }
            None => self.track_dialogue(payload, options),
        };
        Message {
            octets: payload.octets,
            reading,
            origin: payload.origin,
            route: payload.route,
            assumed_layer: payload.assumed,
            return_cause: payload.returned,
            outline: &self.outline,
            has_context,
            opens_contained: options.camel_charging,
        }
    }

    #[inline]
    fn track_dialogue(&mut self, payload: &Payload<'_>, options: &Options) -> (Reading, bool) {
        let parsed = tcap::Message::parse(payload.octets).ok();
        let turn = self.dialogues.begin_turn(payload, parsed.as_ref(), options);
        let reading =
            Reading::Tcap(if let Context::Inap(dialect) = turn.context { Some(dialect) } else { None });
        self.outline.take(reading, payload.octets, parsed.as_ref());

        let Outline { components, answered, .. } = &mut self.outline;
        for id in components.iter().filter(|one| !one.is_invoke()).filter_map(|one| one.invoke_id) {
            if answered.iter().all(|&(known, _)| known != id) {
                answered.extend(self.dialogues.invoked(&turn, id).map(|code| (id, code)));
            }
        }
        let invokes = components.iter().filter(|one| one.is_invoke()).filter_map(|one| {
            Some(Invoke { id: one.invoke_id?, opcode: one.code.and_then(|code| code.try_into().ok()) })
        });
        self.dialogues.end_turn(&turn, invokes);
        (reading, turn.context != Context::Unknown)
    }
}
