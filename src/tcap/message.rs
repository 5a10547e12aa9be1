//! The five messages.

use core::fmt;

use super::build::{Abort, DialogueAbort, DialogueResponse};
use super::walk::{self, Parts};
use super::{
    AbortSource, Components, Dialogue, DialogueType, MessageError, MessageType, PAbortCause,
    ProviderDiagnostic, TransactionId, fast_path,
};
use crate::ber::{Element, Oid};
use crate::inspect::Findings;
use crate::{Code, Encode, Finding};

/// A run of a message's octets. It is empty for a part that is absent.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Span {
    start: u16,
    len: u16,
}

impl Span {
    #[inline]
    pub(super) fn new(start: usize, len: usize) -> Self {
        Self { start: start as u16, len: len as u16 }
    }

    fn of_content(element: Element<'_>) -> Self {
        Self::new(element.content_offset(), element.content().len())
    }

    #[inline]
    pub(super) fn start(self) -> usize {
        self.start.into()
    }

    #[inline]
    pub(super) fn within(self, octets: &[u8]) -> &[u8] {
        let start = usize::from(self.start);
        octets.get(start..start + usize::from(self.len)).unwrap_or_default()
    }
}

/// A message whose transaction and dialogue portions have been checked.
///
/// ```text
/// 61 Unidirectional              dialogue?  components
/// 62 Begin           otid        dialogue?  components?
/// 64 End                   dtid  dialogue?  components?
/// 65 Continue        otid  dtid  dialogue?  components?
/// 67 Abort                 dtid  P-abort cause? or dialogue?
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Message<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) otid: Option<TransactionId>,
    pub(super) dtid: Option<TransactionId>,
    pub(super) p_abort_cause: Option<PAbortCause>,
    /// What the dialogue portion holds, and where it starts.
    pub(super) dialogue: Option<(DialogueType, u16)>,
    pub(super) context: Span,
    pub(super) components: Span,
}

impl<'a> Message<'a> {
    /// Checks all of a message but its components.
    ///
    /// # Errors
    /// If the octets are not exactly one message. The error has the ids that could be read, and
    /// says how to answer.
    #[inline(always)] // Moves the row begin-read.
    pub fn parse(octets: &'a [u8]) -> Result<Self, MessageError> {
        match fast_path::message(octets) {
            Some(message) => Ok(message),
            None => Self::parse_any(octets),
        }
    }

    #[cold]
    fn parse_any(octets: &'a [u8]) -> Result<Self, MessageError> {
        let parts = Parts::read(octets);
        if let Some(error) = MessageError::of(&parts) {
            return Err(error);
        }
        Ok(Self {
            bytes: octets,
            otid: parts.otid,
            dtid: parts.dtid,
            p_abort_cause: parts.p_abort_cause,
            dialogue: parts.dialogue.map(|(kind, offset)| (kind, offset as u16)),
            context: parts.context.map(Span::of_content).unwrap_or_default(),
            components: parts.components.map(Span::of_content).unwrap_or_default(),
        })
    }

    /// The whole message.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// Which of the five messages this is.
    #[inline]
    pub fn message_type(&self) -> MessageType {
        MessageType::new(self.bytes.first().copied().unwrap_or(0))
    }

    /// The sender's id for the transaction, in a Begin or a Continue.
    #[inline]
    pub fn otid(&self) -> Option<TransactionId> {
        self.otid
    }

    /// The receiver's id for the transaction, in a Continue, an End or an Abort.
    #[inline]
    pub fn dtid(&self) -> Option<TransactionId> {
        self.dtid
    }

    /// The cause, in an Abort that the peer's transaction sublayer sent.
    #[inline]
    pub fn p_abort_cause(&self) -> Option<PAbortCause> {
        self.p_abort_cause
    }

    /// The dialogue portion.
    #[inline]
    pub fn dialogue(&self) -> Option<Dialogue<'a>> {
        let (kind, offset) = self.dialogue?;
        let offset = usize::from(offset);
        Some(Dialogue::trusted(kind, Element::trusted(self.bytes.get(offset..)?, offset)))
    }

    /// The application context that the dialogue portion names.
    #[inline]
    pub fn application_context(&self) -> Option<Oid<'a>> {
        (self.context.len != 0).then(|| Oid::trusted(self.context.within(self.bytes)))
    }

    /// The components, each checked as it is reached, up to the first bad one.
    #[inline]
    pub fn components(&self) -> Components<'a> {
        Components::at(self.components.within(self.bytes), self.components.start.into())
    }

    /// The Abort to send back in place of any answer, for a Begin or a Continue whose dialogue portion
    /// can be read but breaks the procedure. A stack asks before it looks at the components.
    ///
    /// A request that does not offer version 1 gets a response that refuses it. The wrong PDU or result
    /// for the message, and an EXTERNAL with the wrong references, get a dialogue abort from the provider.
    #[inline]
    pub fn abort(&self) -> Option<impl Encode + Copy + fmt::Debug + use<'a>> {
        if self.dialogue.is_none() || self.opens_in_fixed_layout() { None } else { self.abort_for_breach() }
    }

    /// Whether it is a Begin whose request has the layout that nearly all have, which breaks no rule.
    fn opens_in_fixed_layout(&self) -> bool {
        let (MessageType::BEGIN, Some((DialogueType::Request, offset))) =
            (self.message_type(), self.dialogue)
        else {
            return false;
        };
        let Some(&[_, len @ ..0x80, ref rest @ ..]) = self.bytes.get(offset.into()..) else { return false };
        rest.get(..len.into()).and_then(fast_path::dialogue_pdu).is_some()
    }

    fn abort_for_breach(&self) -> Option<impl Encode + Copy + fmt::Debug + use<'a>> {
        let (abort, dialogue) = (Abort::new(self.otid?), self.dialogue()?);
        let breach = walk::dialogue_breach(dialogue.as_bytes(), self.message_type())?;
        Some(match (breach, dialogue.dialogue_type(), self.application_context()) {
            (Code::TCAP_PROTOCOL_VERSION, DialogueType::Request, Some(context)) => {
                let refusal =
                    DialogueResponse::reject(context, ProviderDiagnostic::NO_COMMON_DIALOGUE_PORTION);
                (Some(abort.dialogue(refusal.protocol_version())), None)
            }
            _ => (None, Some(abort.dialogue(DialogueAbort::new(AbortSource::PROVIDER)))),
        })
    }

    /// Reports the warnings and notes, and the errors of the components that have any.
    pub fn check(&self, sink: impl FnMut(Finding)) {
        super::inspect(self.bytes, &mut Findings(sink));
    }
}

impl fmt::Debug for Message<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct(self.message_type().title());
        present(&mut fields, "otid", self.otid);
        present(&mut fields, "dtid", self.dtid);
        present(&mut fields, "p_abort_cause", self.p_abort_cause);
        present(&mut fields, "dialogue", self.dialogue());
        present(&mut fields, "components", (self.components.len != 0).then(|| self.components()));
        fields.finish()
    }
}

/// Shows a field unless it is absent.
pub(super) fn present(fields: &mut fmt::DebugStruct<'_, '_>, name: &str, value: Option<impl fmt::Debug>) {
    if let Some(value) = value {
        fields.field(name, &value);
    }
}
