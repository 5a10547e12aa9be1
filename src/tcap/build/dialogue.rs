//! Builders for the dialogue portion.

use super::{DialoguePortion, ExternalList};
use crate::Encode;
use crate::ber::{Oid, Tag};
use crate::encode::Writer;
use crate::tcap::{AbortSource, AssociateResult, Diagnostic, DialogueType, UserDiagnostic, tags};

/// The members that a request and a response start with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Proposal<'a> {
    has_version: bool,
    context: Oid<'a>,
}

impl Proposal<'_> {
    fn write(&self, writer: &mut Writer<'_>) {
        if self.has_version {
            writer.put_array(tags::VERSION_1);
        }
        writer.put_constructed(tags::APPLICATION_CONTEXT, |writer| {
            writer.put_primitive(Tag::OBJECT_IDENTIFIER, self.context.as_bytes());
        });
    }

    /// Writes a portion up to the last `behind` octets of its PDU, if all its lengths are short.
    /// Then they are known beforehand, and the headers go out in one piece.
    #[inline]
    fn write_short(&self, kind: DialogueType, behind: u8, writer: &mut Writer<'_>) -> bool {
        let context = self.context.as_bytes();
        let (Some(([a, b, c, d, e, f, g], tag)), oid_len @ ..=64) = (kind.pdu(), context.len()) else {
            return false;
        };
        let oid_len = oid_len as u8;
        let len = if self.has_version { 8 } else { 4 } + oid_len + behind;
        let pdu = tag.identifier(true);
        writer.put_array([
            0x6B,
            len + 15,
            0x28,
            len + 13,
            0x06,
            7,
            a,
            b,
            c,
            d,
            e,
            f,
            g,
            0xA0,
            len + 2,
            pdu,
            len,
        ]);
        if self.has_version {
            writer.put_array(tags::VERSION_1);
        }
        // The usual seven octets need no call to copy them.
        if let [a, b, c, d, e, f, g] = *context {
            writer.put_array([0xA1, 9, 0x06, 7, a, b, c, d, e, f, g]);
        } else {
            writer.put_array([0xA1, oid_len + 2, 0x06, oid_len]);
            writer.put(context);
        }
        true
    }
}

/// Writes a portion around a PDU.
fn put_pdu(
    writer: &mut Writer<'_>,
    kind: DialogueType,
    members: impl FnOnce(&mut Writer<'_>),
    user_information: &impl ExternalList,
) {
    let Some((syntax, tag)) = kind.pdu() else { return };
    writer.put_constructed(tags::DIALOGUE, |writer| {
        writer.put_constructed(Tag::EXTERNAL, |writer| {
            writer.put_primitive(Tag::OBJECT_IDENTIFIER, &syntax);
            let (value, pdu) = (writer.open(tags::SINGLE_TYPE, true), writer.open(tag, true));
            members(writer);
            if !user_information.is_absent() {
                writer.put_constructed(tags::USER_INFORMATION, |writer| user_information.write(writer));
            }
            writer.close(pdu);
            writer.close(value);
        });
    });
}

/// Proposes an application context, in a Begin, or names that of a Unidirectional message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
#[doc(alias = "AARQ", alias = "AUDT")]
pub struct DialogueRequest<'a, U = ()> {
    kind: DialogueType,
    proposal: Proposal<'a>,
    user_information: U,
}

impl<'a> DialogueRequest<'a> {
    /// The request for a Begin.
    #[inline]
    pub fn new(context: Oid<'a>) -> Self {
        Self {
            kind: DialogueType::Request,
            proposal: Proposal { has_version: false, context },
            user_information: (),
        }
    }

    /// The PDU for a Unidirectional message.
    #[inline]
    pub fn unidirectional(context: Oid<'a>) -> Self {
        Self { kind: DialogueType::Unidirectional, ..Self::new(context) }
    }
}

impl<U> DialogueRequest<'_, U> {
    /// Sends the protocol version. Version 1 is the default, and is otherwise left out.
    #[inline]
    pub fn protocol_version(mut self) -> Self {
        self.proposal.has_version = true;
        self
    }
}

impl<U: ExternalList> Encode for DialogueRequest<'_, U> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        if !(self.user_information.is_absent() && self.proposal.write_short(self.kind, 0, writer)) {
            put_pdu(writer, self.kind, |writer| self.proposal.write(writer), &self.user_information);
        }
    }
}

/// Answers a request, in the first Continue or End, or refuses it, in an Abort.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
#[doc(alias = "AARE")]
pub struct DialogueResponse<'a, U = ()> {
    proposal: Proposal<'a>,
    result: AssociateResult,
    diagnostic: Diagnostic,
    user_information: U,
}

impl<'a> DialogueResponse<'a> {
    /// The response with any result and diagnostic.
    #[inline]
    pub fn new(context: Oid<'a>, result: AssociateResult, diagnostic: impl Into<Diagnostic>) -> Self {
        let proposal = Proposal { has_version: false, context };
        Self { proposal, result, diagnostic: diagnostic.into(), user_information: () }
    }

    /// Accepts `context`.
    #[inline]
    pub fn accept(context: Oid<'a>) -> Self {
        Self::new(context, AssociateResult::ACCEPTED, UserDiagnostic::NULL)
    }

    /// Refuses the request. `context` may be one that would be accepted.
    #[inline]
    pub fn reject(context: Oid<'a>, diagnostic: impl Into<Diagnostic>) -> Self {
        Self::new(context, AssociateResult::REJECT_PERMANENT, diagnostic)
    }
}

impl<U> DialogueResponse<'_, U> {
    /// Sends the protocol version. Version 1 is the default, and is otherwise left out.
    #[inline]
    pub fn protocol_version(mut self) -> Self {
        self.proposal.has_version = true;
        self
    }
}

impl<U: ExternalList> Encode for DialogueResponse<'_, U> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        let (result, (source, diagnostic)) = (self.result.value(), self.diagnostic.to_wire());
        if let (true, 0..0x80, 0..0x80) = (self.user_information.is_absent(), result, diagnostic)
            && self.proposal.write_short(DialogueType::Response, 12, writer)
        {
            let source = source.identifier(true);
            return writer.put_array([
                0xA2,
                3,
                0x02,
                1,
                result as u8,
                0xA3,
                5,
                source,
                3,
                0x02,
                1,
                diagnostic as u8,
            ]);
        }
        let members = |writer: &mut Writer<'_>| {
            self.proposal.write(writer);
            writer.put_outcome(result.into(), (source, diagnostic));
        };
        put_pdu(writer, DialogueType::Response, members, &self.user_information);
    }
}

/// Says, in an Abort, who ended the dialogue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
#[doc(alias = "ABRT")]
pub struct DialogueAbort<U = ()> {
    source: AbortSource,
    user_information: U,
}

impl DialogueAbort {
    /// The abort with no user information.
    #[inline]
    pub fn new(source: AbortSource) -> Self {
        Self { source, user_information: () }
    }
}

impl<U: ExternalList> Encode for DialogueAbort<U> {
    fn write(&self, writer: &mut Writer<'_>) {
        let source =
            |writer: &mut Writer<'_>| writer.put_integer(tags::ABORT_SOURCE, self.source.value().into());
        put_pdu(writer, DialogueType::Abort, source, &self.user_information);
    }
}

macro_rules! with_user_information {
    ($($name:ident<$($life:lifetime)?> { $($field:ident),* })*) => {$(
        impl<$($life,)? U> $name<$($life,)? U> {
            /// Adds an item of user information.
            #[inline]
            pub fn user_information<T: ExternalList>(self, item: T) -> $name<$($life,)? (U, T)> {
                $name { $($field: self.$field,)* user_information: (self.user_information, item) }
            }

            /// Adds every item of a slice, or of an iterator that can be cloned.
            #[inline]
            pub fn all_user_information<I>(self, items: I) -> $name<$($life,)? (U, super::Each<I::IntoIter>)>
            where
                I: IntoIterator<Item: ExternalList, IntoIter: Clone>,
            {
                self.user_information(super::Each(items.into_iter()))
            }
        }

        impl<$($life,)? U: ExternalList> DialoguePortion for $name<$($life,)? U> {}
    )*};
}

with_user_information! {
    DialogueRequest<'a> { kind, proposal }
    DialogueResponse<'a> { proposal, result, diagnostic }
    DialogueAbort<> { source }
}

/// A dialogue portion that holds no PDU, but a value in the user's own abstract syntax: an Abort's
/// reason, or user information once the dialogue is established.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct UserSyntax<E>(E);

impl<E: ExternalList> UserSyntax<E> {
    /// The portion that holds `external`, which must be exactly one.
    #[inline]
    pub fn new(external: E) -> Self {
        Self(external)
    }
}

impl<E: ExternalList> Encode for UserSyntax<E> {
    fn write(&self, writer: &mut Writer<'_>) {
        let start = writer.position();
        writer.put_constructed(tags::DIALOGUE, |writer| self.0.write(writer));
        writer.expect_dialogue(start);
    }
}

impl<E: ExternalList> DialoguePortion for UserSyntax<E> {}
