//! Builders for the five messages.

use super::{ComponentList, DialoguePortion, Each};
use crate::ber::Tag;
use crate::encode::Writer;
use crate::tcap::{MessageType, PAbortCause, TransactionId, tags};
use crate::{Code, Encode, Finding};

#[inline]
fn put_id(writer: &mut Writer<'_>, tag: Tag, id: TransactionId) {
    match *id.as_bytes() {
        [a, b, c, d] => writer.put_array([tag.identifier(false), 4, a, b, c, d]),
        ref shorter => writer.put_primitive(tag, shorter),
    }
}

#[inline]
fn put_message<const IDS: usize>(
    writer: &mut Writer<'_>,
    kind: MessageType,
    ids: [(Tag, TransactionId); IDS],
    dialogue: &impl DialoguePortion,
    components: &impl ComponentList,
) {
    let message = writer.open(kind.tag(), true);
    for &(tag, id) in &ids {
        put_id(writer, tag, id);
    }
    dialogue.write(writer);
    if kind == MessageType::UNIDIRECTIONAL || !components.is_absent() {
        let portion = writer.open(tags::COMPONENTS, true);
        components.write(writer);
        writer.close_components(portion);
    }
    writer.close(message);
}

/// Declares the builder of a message that may have components: its ids and its setters.
macro_rules! message {
    ($(#[$doc:meta])* $name:ident = $kind:ident { $($id:ident: $tag:ident),* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[must_use]
        pub struct $name<D = (), C = ()> {
            $($id: TransactionId,)*
            dialogue: D,
            components: C,
        }

        impl $name {
            /// The message with no dialogue portion and no components. A `u32` gives an id of four octets.
            #[inline]
            pub fn new($($id: impl Into<TransactionId>),*) -> Self {
                Self { $($id: $id.into(),)* dialogue: (), components: () }
            }
        }

        impl<D, C> $name<D, C> {
            /// Sets the dialogue portion.
            #[inline]
            pub fn dialogue<T: DialoguePortion>(self, dialogue: T) -> $name<T, C> {
                $name { $($id: self.$id,)* dialogue, components: self.components }
            }

            /// Adds a component.
            #[inline]
            pub fn component<T: ComponentList>(self, component: T) -> $name<D, (C, T)> {
                $name { $($id: self.$id,)* dialogue: self.dialogue, components: (self.components, component) }
            }

            /// Adds every component of a slice, or of an iterator that can be cloned.
            #[inline]
            pub fn components<I>(self, components: I) -> $name<D, (C, Each<I::IntoIter>)>
            where
                I: IntoIterator<Item: ComponentList, IntoIter: Clone>,
            {
                self.component(Each(components.into_iter()))
            }
        }

        impl<D: DialoguePortion, C: ComponentList> Encode for $name<D, C> {
            #[inline]
            fn write(&self, writer: &mut Writer<'_>) {
                let ids = [$((tags::$tag, self.$id)),*];
                put_message(writer, MessageType::$kind, ids, &self.dialogue, &self.components);
            }
        }
    };
}

message! {
    /// Opens a transaction.
    Begin = BEGIN { otid: OTID }
}

message! {
    /// Goes on with a transaction. `otid` is our id for it, and `dtid` the peer's.
    Continue = CONTINUE { otid: OTID, dtid: DTID }
}

message! {
    /// Ends a transaction.
    End = END { dtid: DTID }
}

message! {
    /// Carries components outside any transaction. It must have at least one.
    Unidirectional = UNIDIRECTIONAL {}
}

impl Default for Unidirectional {
    fn default() -> Self {
        Self::new()
    }
}

/// Ends a transaction before its time. It has a P-abort cause, a dialogue portion, or neither.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Abort<D = ()> {
    dtid: TransactionId,
    cause: Option<PAbortCause>,
    dialogue: D,
}

impl Abort {
    /// The message with no reason. A `u32` gives an id of four octets.
    #[inline]
    pub fn new(dtid: impl Into<TransactionId>) -> Self {
        Self { dtid: dtid.into(), cause: None, dialogue: () }
    }
}

impl<D> Abort<D> {
    /// Makes the reason a P-abort cause, in place of any other.
    #[inline]
    pub fn p_abort_cause(self, cause: PAbortCause) -> Abort {
        Abort { dtid: self.dtid, cause: Some(cause), dialogue: () }
    }

    /// Makes the reason a dialogue portion, in place of any other.
    #[inline]
    pub fn dialogue<T: DialoguePortion>(self, dialogue: T) -> Abort<T> {
        Abort { dtid: self.dtid, cause: None, dialogue }
    }
}

impl<D> Abort<Option<D>> {
    /// The message with `cause`, or where there is none with `dialogue`.
    pub(in crate::tcap) fn either(dtid: TransactionId, cause: Option<PAbortCause>, dialogue: D) -> Self {
        Self { dtid, cause, dialogue: cause.is_none().then_some(dialogue) }
    }
}

impl<D: DialoguePortion> Encode for Abort<D> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        writer.put_constructed(MessageType::ABORT.tag(), |writer| {
            put_id(writer, tags::DTID, self.dtid);
            if let Some(cause) = self.cause.map(|cause| i64::from(cause.value())) {
                if !PAbortCause::RANGE.contains(&cause) {
                    let finding = Finding::new(Code::BER_OUT_OF_RANGE, writer.position());
                    writer.fail(finding.about("p_abort_cause").with(cause, *PAbortCause::RANGE.end()));
                }
                writer.put_integer(tags::P_ABORT_CAUSE, cause);
            }
            self.dialogue.write(writer);
        });
    }
}
