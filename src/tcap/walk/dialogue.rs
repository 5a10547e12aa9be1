//! The dialogue portion, and the EXTERNALs in it.

use super::cursor::{Cursor, Member, Piece};
use super::{Parts, Silent, Walk, child, readable};
use crate::ber::{Element, Oid, Tag};
use crate::inspect::{Findings, Group, Value, Visitor};
use crate::tcap::code_points::UNBOUNDED;
use crate::tcap::{AbortSource, AssociateResult, Diagnostic, DialogueType, MessageType, fast_path, tags};
use crate::{Code, Error, Finding};

const VERSION: Member = Member::optional(0, "protocol_version", tags::PROTOCOL_VERSION);
const SOURCE: Member = Member::optional(0, "abort_source", tags::ABORT_SOURCE).mandatory();
const CONTEXT: Member = Member::optional(1, "application_context", tags::APPLICATION_CONTEXT).mandatory();
const RESULT: Member = Member::optional(2, "result", tags::RESULT).mandatory();
const DIAGNOSTIC: Member = Member::optional(3, "diagnostic", tags::DIAGNOSTIC).mandatory();
const USER_INFORMATION: Member = Member::optional(4, "user_information", tags::USER_INFORMATION);

const DIRECT: Member = Member::optional(0, "direct_reference", Tag::OBJECT_IDENTIFIER);
const INDIRECT: Member = Member::optional(1, "indirect_reference", Tag::INTEGER);
const DESCRIPTOR: Member = Member::optional(2, "descriptor", tags::DESCRIPTOR);

const ANY_EXTERNAL: &[Member] = &[
    DIRECT,
    INDIRECT,
    DESCRIPTOR,
    Member::optional(3, "value", tags::SINGLE_TYPE).mandatory(),
    Member::optional(3, "octets", tags::OCTET_ALIGNED),
    Member::optional(3, "bits", tags::ARBITRARY),
];
const PDU_EXTERNAL: &[Member] =
    &[DIRECT, INDIRECT, DESCRIPTOR, Member::optional(3, "dialogue_PDU", tags::SINGLE_TYPE).mandatory()];

/// The abstract syntax of `external`, if it is one of TCAP's own.
fn own_syntax(external: Element<'_>) -> Option<[u8; 7]> {
    let name = child(external, Tag::OBJECT_IDENTIFIER)?.content().try_into().ok()?;
    matches!(name, tags::STRUCTURED_SYNTAX | tags::UNIDIRECTIONAL_SYNTAX).then_some(name)
}

/// The first error in a dialogue portion that stands alone.
pub(in crate::tcap) fn dialogue_fault(portion: &[u8]) -> Option<Error> {
    let mut silent = Silent;
    let mut walk = Walk::new(&mut silent);
    if let Some(portion) = walk.first(&mut Cursor::new(portion, 0)) {
        walk.dialogue(&portion, MessageType::ABORT, &mut Parts::default());
    }
    walk.fault
}

/// The first rule of procedure that a readable dialogue portion breaks in `message`.
pub(in crate::tcap) fn dialogue_breach(portion: &[u8], message: MessageType) -> Option<Code> {
    const BREACHES: [Code; 5] = [
        Code::TCAP_UNEXPECTED_DIALOGUE,
        Code::TCAP_PROTOCOL_VERSION,
        Code::TCAP_DIALOGUE_RESULT,
        Code::TCAP_NO_DIRECT_REFERENCE,
        Code::TCAP_INDIRECT_REFERENCE,
    ];
    let mut first = None;
    let mut findings = Findings(|found: Finding| {
        first = first.or(Some(found.code()).filter(|code| BREACHES.contains(code)))
    });
    Walk::new(&mut findings).dialogue(
        &Piece::of(Element::trusted(portion, 0)),
        message,
        &mut Parts::default(),
    );
    first
}

impl<V: Visitor + ?Sized> Walk<'_, V> {
    pub(super) fn dialogue<'a>(&mut self, portion: &Piece<'a>, message: MessageType, parts: &mut Parts<'a>) {
        let mut found = |walk: &mut Self, kind: DialogueType, element: Element<'_>| {
            walk.type_octet(element.offset(), element.identifier(), Some(kind.name()));
            parts.dialogue = Some((kind, portion.element.offset()));
            if !kind.belongs_in(message) {
                walk.visitor.finding(element.tag_finding(Code::TCAP_UNEXPECTED_DIALOGUE).about(kind.name()));
            }
        };
        parts.context = self.group(portion.element.field("dialogue"), Group::Record, |walk| {
            if let Some(whole) =
                portion.whole().filter(|whole| whole.is_constructed() && whole.content().len() < 0x80)
                && let Some((kind, context)) = fast_path::dialogue_pdu(whole.content())
            {
                return Some(walk.fixed_layout_dialogue(whole, kind, message, context, found));
            }
            walk.explicit(portion, "dialogue", Some(Tag::EXTERNAL), |walk, external| {
                let Some(syntax) = own_syntax(external.element) else {
                    // An EXTERNAL that is cut inside its first member may yet be of any syntax.
                    if !external.is_cut || readable(external.element).next().is_some() {
                        found(walk, DialogueType::UserSyntax, external.element);
                    }
                    walk.external(external, "dialogue");
                    return None;
                };
                let mut context = None;
                walk.members(external, "dialogue", PDU_EXTERNAL, |walk, piece, name| {
                    match piece.element.tag() {
                        Tag::OBJECT_IDENTIFIER => _ = walk.oid(piece, piece.element.field(name).framing()),
                        tags::SINGLE_TYPE => {
                            context = walk.explicit(piece, name, None, |walk, pdu| {
                                let wanted = Some((syntax, pdu.element.tag()));
                                let Some(kind) =
                                    DialogueType::ALL.into_iter().find(|kind| kind.pdu() == wanted)
                                else {
                                    walk.fail(pdu.element.tag_finding(Code::BER_UNKNOWN_ALTERNATIVE), name);
                                    return None;
                                };
                                found(walk, kind, pdu.element);
                                walk.pdu(pdu, kind, message)
                            });
                        }
                        _ => walk.external_member(piece, name),
                    }
                });
                context
            })
        });
    }

    /// Reports a portion that the fast path accepts, whose fields lie at known places, just as the
    /// full walk would. It gives the identifier of the application context.
    #[inline]
    fn fixed_layout_dialogue<'a>(
        &mut self,
        portion: Element<'a>,
        kind: DialogueType,
        message: MessageType,
        context: &'a [u8],
        found: impl FnOnce(&mut Self, DialogueType, Element<'_>),
    ) -> Element<'a> {
        let content = portion.content();
        let at = |start: usize| {
            Element::trusted(content.get(start..).unwrap_or_default(), portion.content_offset() + start)
        };
        let (syntax, pdu, context_start) = (at(2), at(13), fast_path::offset_in(content, context));
        self.visitor.value(syntax.field(DIRECT.name).framing(), Value::Text(&Oid::trusted(syntax.content())));
        found(self, kind, pdu);
        if pdu.content().starts_with(&tags::VERSION_1) {
            self.visitor.value(at(15).field(VERSION.name), Value::Text(&"1"));
        }
        self.visitor.value(at(context_start - 4).field(CONTEXT.name), Value::Text(&Oid::trusted(context)));
        if kind == DialogueType::Response {
            let end = context_start + context.len();
            self.associate_result(&Piece::of(at(end + 2)), message);
            self.choice(&Piece::of(at(end + 7)), DIAGNOSTIC.name, Diagnostic::ALTERNATIVES, true);
        }
        at(context_start - 2)
    }

    /// Walks a dialogue PDU, and gives the identifier of its application context.
    fn pdu<'a>(&mut self, pdu: &Piece<'a>, kind: DialogueType, message: MessageType) -> Option<Element<'a>> {
        let members: &[Member] = match kind {
            DialogueType::Response => &[VERSION, CONTEXT, RESULT, DIAGNOSTIC, USER_INFORMATION],
            DialogueType::Abort => &[SOURCE, USER_INFORMATION],
            _ => &[VERSION, CONTEXT, USER_INFORMATION],
        };
        let mut context = None;
        self.members(pdu, "dialogue_PDU", members, |walk, piece, name| match piece.element.tag() {
            tags::ABORT_SOURCE if kind == DialogueType::Abort => {
                walk.code_point(piece, name, &AbortSource::TABLE, UNBOUNDED);
            }
            tags::APPLICATION_CONTEXT => {
                context = walk.explicit(piece, name, Some(Tag::OBJECT_IDENTIFIER), |walk, oid| {
                    walk.oid(oid, piece.element.field(name)).map(|_| oid.element)
                });
            }
            tags::RESULT => {
                walk.explicit(piece, name, Some(Tag::INTEGER), |walk, result| {
                    walk.associate_result(result, message)
                });
            }
            tags::DIAGNOSTIC => {
                walk.explicit(piece, name, None, |walk, source| {
                    walk.choice(source, name, Diagnostic::ALTERNATIVES, true)
                });
            }
            tags::USER_INFORMATION => walk.user_information(piece, name),
            _ => {
                if walk.bits(piece, name).is_some_and(|versions| !versions.is_set(0)) {
                    walk.visitor.finding(piece.element.finding(Code::TCAP_PROTOCOL_VERSION));
                }
            }
        });
        context
    }

    fn associate_result(&mut self, piece: &Piece<'_>, message: MessageType) -> Option<i64> {
        let result = self.code_point(piece, RESULT.name, &AssociateResult::TABLE, UNBOUNDED)?;
        // A response in a Begin or a Unidirectional has been reported whole.
        if DialogueType::Response.belongs_in(message) && result != i64::from(message.due_result().value()) {
            self.visitor.finding(piece.element.finding(Code::TCAP_DIALOGUE_RESULT).about(message.title()));
        }
        Some(result)
    }

    fn user_information(&mut self, list: &Piece<'_>, name: &'static str) {
        let Some(mut cursor) = self.open(list, name) else { return };
        self.group(list.element.field(name), Group::List, |walk| {
            while let Some(item) = walk.next(&mut cursor) {
                walk.group(item.element.field(""), Group::Record, |walk| {
                    walk.admit(&item, name);
                    if walk.has_tag(&item, Tag::EXTERNAL, name) {
                        walk.external(&item, name);
                    }
                });
            }
        });
    }

    fn external(&mut self, external: &Piece<'_>, name: &'static str) {
        let mut is_first = true;
        self.members(external, name, ANY_EXTERNAL, |walk, piece, member| {
            if core::mem::take(&mut is_first) && member != DIRECT.name {
                walk.visitor.finding(external.element.finding(Code::TCAP_NO_DIRECT_REFERENCE).about(name));
            }
            walk.external_member(piece, member);
            if let Some(visit) = walk.visit_external
                && let Some(wrapper) = piece.whole().filter(|whole| whole.tag() == tags::SINGLE_TYPE)
                && let Some(syntax) = child(external.element, Tag::OBJECT_IDENTIFIER)
                && let Ok(value) = wrapper.to_inner()
            {
                visit(syntax.content(), value, walk.visitor);
            }
        });
    }

    fn external_member(&mut self, piece: &Piece<'_>, name: &'static str) {
        match piece.element.tag() {
            Tag::OBJECT_IDENTIFIER => _ = self.oid(piece, piece.element.field(name)),
            Tag::INTEGER => {
                self.integer(piece, name, i64::MIN..=i64::MAX);
                self.visitor.finding(piece.element.finding(Code::TCAP_INDIRECT_REFERENCE));
            }
            tags::ARBITRARY => _ = self.bits(piece, name),
            tags::SINGLE_TYPE => {
                self.explicit(piece, name, None, |walk, value| {
                    walk.raw(value.element, name);
                    Some(())
                });
            }
            _ => _ = self.octets(piece, name),
        }
    }
}
