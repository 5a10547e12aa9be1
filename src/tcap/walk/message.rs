//! The transaction portion.

use super::cursor::{Cursor, Member, Piece};
use super::{Silent, Walk};
use crate::ber::{Element, MAX_LEN};
use crate::inspect::{Field, Group, Visitor};
use crate::tcap::{DialogueType, MessageType, PAbortCause, TransactionId, tags};
use crate::{Code, Error, Finding};

const OTID: Member = Member::optional(0, "otid", tags::OTID).mandatory();
const DTID: Member = Member::optional(1, "dtid", tags::DTID).mandatory();
const P_ABORT_CAUSE: Member = Member::optional(2, "p_abort_cause", tags::P_ABORT_CAUSE);
const DIALOGUE: Member = Member::optional(2, "dialogue", tags::DIALOGUE);
const COMPONENTS: Member = Member::optional(3, "components", tags::COMPONENTS);

impl MessageType {
    pub(in crate::tcap) fn title(self) -> &'static str {
        self.layout().map_or("TCAP", |(title, _)| title)
    }

    pub(super) fn layout(self) -> Option<(&'static str, &'static [Member])> {
        Some(match self {
            Self::UNIDIRECTIONAL => ("Unidirectional", const { &[DIALOGUE, COMPONENTS.mandatory()] }),
            Self::BEGIN => ("Begin", &[OTID, DIALOGUE, COMPONENTS]),
            Self::END => ("End", &[DTID, DIALOGUE, COMPONENTS]),
            Self::CONTINUE => ("Continue", &[OTID, DTID, DIALOGUE, COMPONENTS]),
            Self::ABORT => ("Abort", &[DTID, P_ABORT_CAUSE, DIALOGUE]),
            _ => return None,
        })
    }
}

/// What could be read of a message, short of its components.
#[derive(Default)]
pub(in crate::tcap) struct Parts<'a> {
    pub message_type: Option<MessageType>,
    pub otid: Option<TransactionId>,
    pub dtid: Option<TransactionId>,
    pub p_abort_cause: Option<PAbortCause>,
    /// What the dialogue portion holds, and where it starts.
    pub dialogue: Option<(DialogueType, usize)>,
    /// The application context's identifier, checked.
    pub context: Option<Element<'a>>,
    pub components: Option<Element<'a>>,
    /// The first error in the transaction portion.
    pub fault: Option<Error>,
    /// The first error inside the dialogue portion.
    pub dialogue_fault: Option<Error>,
}

impl<'a> Parts<'a> {
    pub(in crate::tcap) fn read(octets: &'a [u8]) -> Self {
        Walk::new(&mut Silent).message(octets, |_, _| {})
    }
}

impl<V: Visitor + ?Sized> Walk<'_, V> {
    /// Walks a message, and leaves what is in its component portion to `components`.
    #[inline(never)]
    pub(super) fn message<'a>(
        &mut self,
        octets: &'a [u8],
        components: impl FnMut(&mut Self, Cursor<'a>),
    ) -> Parts<'a> {
        let mut parts = Parts::default();
        let kind = MessageType::new(octets.first().copied().unwrap_or(0));
        self.group(Field::new("", 0, octets.len()).titled(kind.title()), Group::Record, |walk| {
            if !octets.is_empty() {
                walk.type_octet(0, kind.value(), kind.name());
            }
            match kind.layout() {
                None if !octets.is_empty() => walk.unknown_message(octets, kind.value(), &mut parts),
                layout => {
                    parts.message_type = layout.map(|_| kind);
                    walk.known_message(octets, kind, &mut parts, components);
                }
            }
        });
        parts.fault = self.fault;
        parts
    }

    /// Even a message of an unknown type is answered, if it starts with an id to answer to.
    fn unknown_message(&mut self, octets: &[u8], first: u8, parts: &mut Parts<'_>) {
        let is_ansi = matches!(first, 0xE1..=0xE6 | 0xF6);
        let code = if is_ansi { Code::TCAP_ANSI } else { Code::TCAP_UNKNOWN_MESSAGE };
        self.fail(Finding::new(code, 0).with(first, 0), "");
        let message = Element::read(octets, 0).ok().map(|(whole, _)| whole).or(Element::salvaged(octets, 0));
        for (tag, name, id) in [(tags::OTID, "otid", &mut parts.otid), (tags::DTID, "dtid", &mut parts.dtid)]
        {
            let element = message.and_then(|message| super::child(message, tag));
            if let Some(element) = element.filter(|element| !element.is_constructed()) {
                *id = TransactionId::from_octets(element.content());
                self.visitor.value(element.field(name), crate::inspect::Value::Octets(element.content()));
            }
        }
    }

    fn known_message<'a>(
        &mut self,
        octets: &'a [u8],
        kind: MessageType,
        parts: &mut Parts<'a>,
        mut components: impl FnMut(&mut Self, Cursor<'a>),
    ) {
        let mut cursor = Cursor::new(octets, 0);
        let (Some(message), Some((title, members))) = (self.first(&mut cursor), kind.layout()) else {
            return;
        };
        self.admit(&message, title);
        let len = message.element.as_bytes().len();
        if len > MAX_LEN {
            self.fail(message.element.not_alone(len), title);
        }
        self.members(&message, title, members, |walk, piece, name| match piece.element.tag() {
            tags::OTID => parts.otid = walk.transaction_id(piece, name),
            tags::DTID => parts.dtid = walk.transaction_id(piece, name),
            tags::P_ABORT_CAUSE => {
                let cause = walk.code_point(piece, name, &PAbortCause::TABLE, PAbortCause::RANGE);
                parts.p_abort_cause = cause.map(|cause| PAbortCause::new(cause as u8));
            }
            tags::DIALOGUE => {
                let outside = walk.fault.take();
                walk.dialogue(piece, kind, parts);
                parts.dialogue_fault = core::mem::replace(&mut walk.fault, outside);
            }
            _ => {
                let Some(portion) = walk.open(piece, name) else { return };
                parts.components = Some(piece.element);
                if portion.rest.is_empty() && portion.cut.is_none() {
                    walk.fail(piece.element.finding(Code::TCAP_NO_COMPONENTS), name);
                }
                if len <= MAX_LEN {
                    walk.group(piece.element.field(name).wrapper(), Group::List, |walk| {
                        components(walk, portion)
                    });
                }
            }
        });
        if !cursor.rest.is_empty() {
            self.fail(message.element.not_alone(octets.len()), title);
        }
    }

    fn transaction_id(&mut self, piece: &Piece<'_>, name: &'static str) -> Option<TransactionId> {
        let string = self.octets(piece, name)?;
        let id = string.gather(&mut [0; 4]).ok().and_then(TransactionId::from_octets);
        if id.is_none() {
            self.fail(
                TransactionId::wrong_size(piece.element.finding(Code::BER_WRONG_SIZE), string.len()),
                name,
            );
        }
        id
    }
}
