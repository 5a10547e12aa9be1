//! For a visitor that wants only findings: skips what the fast path accepts, where TCAP itself has none.

use super::Walk;
use super::cursor::Cursor;
use crate::ber::Element;
use crate::inspect::Visitor;
use crate::tcap::application::{Application, Payload, Role};
use crate::tcap::{DialogueType, MessageType, fast_path, tags};

/// How a response ends that accepts, with the user's diagnostic `null`.
const ACCEPTED: [u8; 12] = [0xA2, 3, 0x02, 1, 0, 0xA3, 5, 0xA1, 3, 0x02, 1, 0];

/// The components of a message whose other portions have nothing to report.
#[inline]
pub(super) fn components_if_rest_is_faultless(octets: &[u8]) -> Option<Cursor<'_>> {
    let message = fast_path::message(octets)?;
    let whole = Some(Element::trusted(octets, 0)).filter(Element::has_shortest_length)?;
    let mut portions = whole.children();
    while let Some(portion) = portions.next_trusted() {
        if portion.identifier() == tags::COMPONENTS.identifier(true) {
            return portion
                .has_shortest_length()
                .then(|| Cursor::new(portion.content(), portion.content_offset()));
        }
        if portion.identifier() == tags::DIALOGUE.identifier(true) {
            match (message.message_type(), message.dialogue?.0) {
                (MessageType::BEGIN, DialogueType::Request) => {}
                (MessageType::CONTINUE | MessageType::END, DialogueType::Response)
                    if portion.content().ends_with(&ACCEPTED) => {}
                _ => return None,
            }
        }
    }
    Some(Cursor::new(&[], octets.len()))
}

impl<V: Visitor + ?Sized> Walk<'_, V> {
    /// Hands the fast path's invokes straight to the application, and walks from the first other component on.
    pub(super) fn component_findings(&mut self, mut portion: Cursor<'_>, application: &impl Application) {
        while let Some((invoke, rest)) = fast_path::invoke(portion.rest, portion.offset)
            && let Some(whole) =
                Some(Element::trusted(invoke.bytes, portion.offset)).filter(Element::has_shortest_length)
        {
            // The id and the code take three octets each.
            let code_start = whole.content_offset() + 3;
            let payload = Payload {
                role: Role::Argument,
                code: Some(invoke.opcode),
                code_span: code_start..code_start + 3,
                component_span: whole.offset()..whole.end(),
                element: invoke.argument,
                is_cut: false,
                invoke_id: Some(invoke.invoke_id),
            };
            application.visit(&payload, self.visitor);
            portion = Cursor::new(rest, whole.end());
        }
        if !portion.rest.is_empty() {
            self.components(portion, application);
        }
    }
}
