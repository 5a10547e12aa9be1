//! The end of the first stage: settles how each payload is read, by the options and its dialogue.

use super::choice::Ground;
use super::dialogues::{Context, Dialogues, Invoke};
use super::outline::Draft;
use super::{Frame, Layer, Message, Options, Origin, Route};
use crate::inap::Dialect;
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
    pub frames: &'a [Frame],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Protocol {
    Bisup,
    Tcap,
    Component,
    /// One BER value, of the type that the options name.
    Bare,
}

#[derive(Debug)]
pub(super) struct Tracker {
    pub dialogues: Dialogues,
    outline: Draft,
}

impl Tracker {
    pub fn new(options: &Options) -> Self {
        Self { dialogues: Dialogues::new(options), outline: Draft::default() }
    }

    #[inline]
    pub fn track<'a>(&'a mut self, payload: &Payload<'a>, options: &Options) -> Message<'a> {
        let without_dialogue = match payload.protocol {
            Protocol::Bisup => Some(Reading::Bisup),
            Protocol::Bare => options.bare,
            Protocol::Component => {
                options.dialect.or(Dialect::by_preference().next()).map(Reading::Component)
            }
            Protocol::Tcap => None,
        };
        let (reading, has_context, is_dialect_assumed) = match without_dialogue {
            Some(reading) => {
                let reading = reading.narrowed(payload.octets);
                self.outline.take(reading, payload.octets, None);
                (reading, false, false)
            }
            None => self.track_dialogue(payload, options),
        };
        Message {
            octets: payload.octets,
            reading,
            origin: payload.origin,
            route: payload.route,
            assumed_layer: payload.assumed,
            assumed_dialect: reading.dialect().filter(|_| is_dialect_assumed),
            frames: payload.frames,
            return_cause: payload.returned,
            outline: self.outline.outline(),
            has_context,
            is_part: false,
            opens_contained: options.camel_charging,
        }
    }

    /// The reading, whether anything is known of the context, and whether the dialect is a guess to tell of.
    #[inline]
    fn track_dialogue(&mut self, payload: &Payload<'_>, options: &Options) -> (Reading, bool, bool) {
        let parsed = tcap::Message::parse(payload.octets).ok();
        let turn = self.dialogues.begin_turn(payload, parsed.as_ref(), options);
        let dialect = if let Context::Inap(dialect) = turn.context { Some(dialect) } else { None };
        let rival = match (dialect, &parsed, turn.ground) {
            (Some(likeliest), Some(parsed), Ground::Nothing) => likeliest.rival_for(parsed),
            _ => None,
        };
        let dialect = rival.or_else(|| Some(dialect?.narrowed(payload.octets)));
        let is_assumed = turn.ground != Ground::Told && dialect != Dialect::assumable().next();
        let reading = Reading::Tcap(dialect);
        self.outline.take(reading, payload.octets, parsed.as_ref());

        let Draft { components, answered, .. } = &mut self.outline;
        for id in components.iter().filter(|one| !one.is_invoke()).filter_map(|one| one.invoke_id) {
            if answered.iter().all(|&(known, _)| known != id) {
                answered.extend(self.dialogues.invoked(&turn, id).map(|code| (id, code)));
            }
        }
        let invokes = components.iter().filter(|one| one.is_invoke()).filter_map(|one| {
            Some(Invoke { id: one.invoke_id?, opcode: one.code.and_then(|code| code.try_into().ok()) })
        });
        self.dialogues.end_turn(&turn, invokes);
        (reading, turn.context != Context::Unknown, is_assumed)
    }
}
