//! The dialogue portion.

use core::fmt;

use super::message::present;
use super::walk::{child, readable};
use super::{AbortSource, AssociateResult, Diagnostic, DialogueType, External, tags};
use crate::ber::{BitString, Element, Oid, Tag};

/// A dialogue portion: an EXTERNAL that holds a dialogue PDU, or a value in the user's own syntax.
///
/// ```text
/// 60 request, unidirectional  80 version?  A1 context                            BE user information?
/// 61 response                 80 version?  A1 context  A2 result  A3 diagnostic  BE user information?
/// 64 abort                    80 source                                          BE user information?
/// ```
///
/// An accessor gives `None` where the PDU has no such member.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Dialogue<'a> {
    portion: Element<'a>,
    kind: DialogueType,
}

impl<'a> Dialogue<'a> {
    #[inline]
    pub(super) fn trusted(kind: DialogueType, portion: Element<'a>) -> Self {
        Self { portion, kind }
    }

    /// The whole portion, from its tag 6B.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.portion.as_bytes()
    }

    /// What the portion holds.
    #[inline]
    pub fn dialogue_type(&self) -> DialogueType {
        self.kind
    }

    /// The EXTERNAL that fills the portion: the way to a value in the user's own syntax.
    pub fn external(&self) -> External<'a> {
        External::trusted(first(self.portion).unwrap_or(Element::EMPTY))
    }

    fn member(&self, tag: Tag) -> Option<Element<'a>> {
        self.kind.pdu()?;
        child(first(child(first(self.portion)?, tags::SINGLE_TYPE)?)?, tag)
    }

    /// The versions that the sender offers, if it sent them. Bit 0 is version 1, the default.
    pub fn protocol_version(&self) -> Option<BitString<'a>> {
        self.member(tags::PROTOCOL_VERSION)
            .filter(|_| self.kind != DialogueType::Abort)
            .map(BitString::trusted)
    }

    /// The application context.
    pub fn application_context(&self) -> Option<Oid<'a>> {
        first(self.member(tags::APPLICATION_CONTEXT)?).map(|oid| Oid::trusted(oid.content()))
    }

    /// Whether a response accepts the request.
    pub fn result(&self) -> Option<AssociateResult> {
        number(first(self.member(tags::RESULT)?)?)
    }

    /// Who gave a response its result, and why.
    pub fn diagnostic(&self) -> Option<Diagnostic> {
        let source = first(self.member(tags::DIAGNOSTIC)?)?;
        Diagnostic::from_wire(source.tag(), first(source)?.to_integer().ok()?)
    }

    /// Who sent an abort.
    pub fn abort_source(&self) -> Option<AbortSource> {
        number(self.member(tags::ABORT_SOURCE).filter(|_| self.kind == DialogueType::Abort)?)
    }

    /// The items of user information.
    pub fn user_information(&self) -> impl Iterator<Item = External<'a>> + Clone + use<'a> {
        readable(self.member(tags::USER_INFORMATION).unwrap_or(Element::EMPTY)).map(External::trusted)
    }
}

fn first(wrapper: Element<'_>) -> Option<Element<'_>> {
    wrapper.children().next_trusted()
}

fn number<T: From<i32>>(element: Element<'_>) -> Option<T> {
    i32::try_from(element.to_integer().ok()?).ok().map(T::from)
}

impl fmt::Debug for Dialogue<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Dialogue");
        fields.field("type", &self.kind);
        present(&mut fields, "protocol_version", self.protocol_version());
        present(&mut fields, "application_context", self.application_context());
        present(&mut fields, "result", self.result());
        present(&mut fields, "diagnostic", self.diagnostic());
        present(&mut fields, "abort_source", self.abort_source());
        present(&mut fields, "external", self.kind.pdu().is_none().then(|| self.external()));
        let items = fmt::from_fn(|f| f.debug_list().entries(self.user_information()).finish());
        present(&mut fields, "user_information", self.user_information().next().map(|_| items));
        fields.finish()
    }
}
