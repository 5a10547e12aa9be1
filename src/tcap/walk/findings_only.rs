//! For a visitor that wants only findings: skips what the fast path accepts, where TCAP itself has none but on a length.

use super::Walk;
use super::cursor::Cursor;
use crate::ber::note_length;
use crate::inspect::Visitor;
use crate::tcap::application::{Application, Payload, Role};
use crate::tcap::fast_path::{self, offset_in};
use crate::tcap::{ComponentType, DialogueType, MessageType};

/// How a response ends that accepts, with the user's diagnostic `null`.
const ACCEPTED: [u8; 12] = [0xA2, 3, 0x02, 1, 0, 0xA3, 5, 0xA1, 3, 0x02, 1, 0];

impl<V: Visitor + ?Sized> Walk<'_, V> {
    /// Reports all but the components, and gives those; or does nothing if the message needs the full walk.
    #[inline]
    pub(super) fn skip_to_components<'a>(&mut self, octets: &'a [u8]) -> Option<Cursor<'a>> {
        let (message, portion) = fast_path::message_and_portion(octets, |_| None)?;
        let portion_offset = offset_in(octets, portion);
        match (message.message_type(), message.dialogue) {
            (_, None) | (MessageType::BEGIN, Some((DialogueType::Request, _))) => {}
            (MessageType::CONTINUE | MessageType::END, Some((DialogueType::Response, _)))
                if octets.get(..portion_offset)?.ends_with(&ACCEPTED) => {}
            _ => return None,
        }
        self.note_length(octets, 0, || message.message_type().title());
        self.note_length(portion, portion_offset, || "components");
        Some(Cursor::new(message.components.within(octets), message.components.start()))
    }

    /// Hands the fast path's invokes straight to the application, up to the first other component.
    #[inline]
    pub(super) fn skip_invokes(&mut self, portion: &mut Cursor<'_>, application: &impl Application) {
        while let Some((invoke, code, rest)) = fast_path::invoke_and_code(portion.rest, portion.offset) {
            let (start, code_start) = (portion.offset, portion.offset + offset_in(portion.rest, code));
            (portion.rest, portion.offset) = (rest, start + invoke.bytes.len());
            self.note_length(invoke.bytes, start, || ComponentType::INVOKE.title());
            let payload = Payload {
                role: Role::Argument,
                code: Some(invoke.opcode),
                code_span: code_start..code_start + 3,
                component_span: start..portion.offset,
                element: invoke.argument,
                is_cut: false,
                invoke_id: Some(invoke.invoke_id),
            };
            application.visit(&payload, self.visitor);
        }
    }

    /// The tag of `element` has one octet.
    #[inline]
    fn note_length(&mut self, element: &[u8], offset: usize, subject: impl FnOnce() -> &'static str) {
        if !matches!(element, [] | [_, ..=0x7F, ..] | [_, 0x81, 0x80..=0xFF, ..]) {
            note_length(element, offset, subject(), self.visitor);
        }
    }
}
