//! A message as the input gives it: all that checking and rendering need, so that they keep no state.

use std::borrow::Cow;

use super::outline::{Draft, Outline};
use super::{Event, Frame, Layer, Origin, Route};
use crate::inspect::{Field, Findings, Group, Value, Visitor};
use crate::{Finding, Reading};

/// A message, where it was found, and how it is to be read.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Message<'a> {
    /// The octets, put together if they came in pieces.
    pub octets: &'a [u8],
    /// The protocol, and the dialect that the options, the dialogue or the subsystem chose.
    pub reading: Reading,
    /// The input, and the line or the frame, with its time.
    pub origin: Origin<'a>,
    /// Who sent it, and to whom.
    pub route: Route<'a>,
    /// Every frame that carried a piece of it, in the input's order. Empty for text and raw octets.
    pub frames: &'a [Frame],
    /// The layer that the text or the raw octets were taken to start with, if no option named it.
    pub assumed_layer: Option<Layer>,
    /// The dialect, if no option or context named it, and the subsystem or the octets chose
    /// another than CS-3.
    pub assumed_dialect: Option<crate::inap::Dialect>,
    /// The return cause (Q.713 3.12), if SCCP could not deliver the message and sent it back.
    pub return_cause: Option<u8>,
    pub(crate) outline: Outline<'a>,
    /// Whether its dialogue named an application context.
    pub(crate) has_context: bool,
    pub(crate) opens_contained: bool,
    /// Whether it is only the first segment of a message.
    pub(crate) is_part: bool,
}

impl Message<'_> {
    /// Hands `take` a message that was kept as no more than this.
    pub(crate) fn alone<T>(
        octets: &[u8],
        reading: Reading,
        origin: Origin<'_>,
        opens_contained: bool,
        take: impl FnOnce(&Message<'_>) -> T,
    ) -> T {
        let mut outline = Draft::default();
        outline.take(reading, octets, None);
        take(&Message {
            octets,
            reading,
            origin,
            route: Route::default(),
            assumed_layer: None,
            assumed_dialect: None,
            return_cause: None,
            frames: &[],
            outline: outline.outline(),
            has_context: false,
            is_part: false,
            opens_contained,
        })
    }
}

impl<'a> Message<'a> {
    /// The message type, such as `IAM` or `begin`: its name, or else its number. Empty if it has none.
    pub fn kind(&self) -> &'a str {
        self.outline.kind
    }

    /// For each TCAP component, the best of: `initialDP`, `opcode 46`, `reject`.
    pub fn components(&self) -> impl Iterator<Item = Cow<'a, str>> + use<'a> {
        let dialect = self.reading.dialect();
        self.outline.components.iter().map(move |component| component.label(dialect))
    }

    /// For each TCAP component, its type, such as `invoke` or `return_error`.
    pub fn component_kinds(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.outline.components.iter().map(|component| &*component.kind)
    }

    /// Tells `visitor` of every field and finding. Each type of visitor gets its own copy of the
    /// codecs, so one that need not be fast is best passed as `dyn Visitor`.
    #[inline]
    pub fn inspect<V: Visitor + ?Sized>(&self, visitor: &mut V) {
        self.walk(&mut Opening { visitor, opens_contained: self.opens_contained });
    }

    #[inline]
    pub(super) fn as_event(&self) -> Event<'_> {
        if self.is_part { Event::ReturnedStart(self) } else { Event::Message(self) }
    }

    /// Appends the findings alone. Without the fields, the walk does much less.
    pub(crate) fn check(&self, findings: &mut Vec<Finding>) {
        let visitor = &mut Findings(|finding| findings.push(finding));
        if self.opens_contained { self.inspect::<dyn Visitor + '_>(visitor) } else { self.walk(visitor) }
    }

    #[inline]
    fn walk<V: Visitor + ?Sized>(&self, visitor: &mut V) {
        match self.reading {
            // The first stage has settled its phase and its context.
            Reading::Tcap(Some(dialect)) => {
                dialect.walk(self.octets, &|id| self.outline.answered(id), visitor)
            }
            other => other.inspect(self.octets, visitor),
        }
    }
}

/// Answers for any visitor whether contained values are opened.
pub(crate) struct Opening<'v, V: ?Sized> {
    pub visitor: &'v mut V,
    pub opens_contained: bool,
}

impl<V: Visitor + ?Sized> Visitor for Opening<'_, V> {
    #[inline]
    fn enter(&mut self, field: Field, group: Group) {
        self.visitor.enter(field, group);
    }

    #[inline]
    fn leave(&mut self) {
        self.visitor.leave();
    }

    #[inline]
    fn value(&mut self, field: Field, value: Value<'_>) {
        self.visitor.value(field, value);
    }

    #[inline]
    fn finding(&mut self, finding: Finding) {
        self.visitor.finding(finding);
    }

    #[inline]
    fn wants_contained(&self) -> bool {
        self.opens_contained
    }
}
