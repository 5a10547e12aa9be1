//! A whole information element, with its header.

mod contents;
pub(super) mod list;

use core::fmt;

pub use contents::{Contents, ElementId};

use crate::common::{CODING_STANDARD, CodingStandard};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::carried::CARRIED_KEYS;
use crate::format::{Format, Head, Subfield, Subfields, at_least, code_point, refuse, view, wrong_length};
use crate::inspect::{Field, Value, Visitor};
use crate::{Code, Encode, Error, Finding};

code_point! {
    /// What a receiver does with an element that it cannot use.
    pub struct ElementAction(u8) {
        CLEAR_CALL = 0 => "clear_call",
        DISCARD_ELEMENT = 1 => "discard_element",
        DISCARD_ELEMENT_AND_REPORT = 2 => "discard_element_and_report",
        DISCARD_MESSAGE = 5 => "discard_message",
        DISCARD_MESSAGE_AND_REPORT = 6 => "discard_message_and_report",
    }
}

const IDENTIFIER: Subfield = Subfield::code("identifier", 0, 0xFF, &ElementId::TABLE).tolerant().required();
const CODING: Subfield = CODING_STANDARD.at(1);
const OBEY_ACTION: Subfield = Subfield::flag("obey_action", 1, 0x10);
const ACTION: Subfield = Subfield::code("action", 1, 0x07, &ElementAction::TABLE);
const LENGTH: Subfield = Subfield::octets("length", 2, 2);
const HEADER_LEN: usize = 4;

const HEADER: Subfields = Subfields(&[
    IDENTIFIER,
    Subfield::extension("extension", 1),
    CODING,
    OBEY_ACTION,
    // PNNI uses this bit to ask that the element be passed along.
    Subfield::spare("reserved", 1, 0x08).tolerant(),
    ACTION,
]);

view! {
    /// A whole information element. `parse` checks its header and length, and not what is inside.
    ///
    /// ```text
    /// 1      identifier
    /// 2      8 set, 7-6 coding standard, 5 obey the action, 4 reserved, 3-1 action
    /// 3, 4   length of the content
    /// ```
    pub struct Element;
}

impl<'a> Element<'a> {
    /// The element at the start of `octets`, and what follows it, unless it is cut short.
    #[inline]
    fn split_whole(octets: &'a [u8]) -> Option<(Self, &'a [u8])> {
        let len = LENGTH.get(octets.first_chunk::<HEADER_LEN>()?) as usize;
        octets.split_at_checked(HEADER_LEN + len).map(|(content, rest)| (Self { content }, rest))
    }

    /// [`split_whole`](Self::split_whole), with the reason for a refusal.
    fn split(octets: &'a [u8]) -> Result<(Self, &'a [u8]), Error> {
        at_least(Self::NAME, octets, HEADER_LEN)?;
        Self::split_whole(octets).ok_or_else(|| {
            let finding = Finding::new(Code::ELEMENT_OVERRUN, 2).spanning(2);
            finding.with(LENGTH.get(octets), octets.len() - HEADER_LEN).into_error()
        })
    }

    /// Which element this is.
    #[inline]
    pub fn identifier(&self) -> ElementId {
        IDENTIFIER.get_u8(self.content).into()
    }

    /// Whose standard defines the content.
    #[inline]
    pub fn coding_standard(&self) -> CodingStandard {
        CODING.get_u8(self.content).into()
    }

    /// What the sender asks for if the element cannot be used. `None` leaves it to the usual procedure.
    #[inline]
    pub fn action(&self) -> Option<ElementAction> {
        OBEY_ACTION.is_set(self.content).then(|| ACTION.get_u8(self.content).into())
    }

    /// The octets from octet 5 on.
    #[inline]
    pub fn content(&self) -> &'a [u8] {
        self.content.get(HEADER_LEN..).unwrap_or_default()
    }

    /// The content, read as the identifier asks.
    ///
    /// # Errors
    /// If it does not fit its layout. The offset counts from the element's first octet.
    pub fn contents(&self) -> Result<Contents<'a>, Error> {
        self.identifier().parse(self.content()).map_err(|error| error.shifted(HEADER_LEN))
    }

    /// A builder around `content`: a view, a builder or plain octets.
    #[inline]
    pub fn builder<C: Encode>(identifier: ElementId, content: C) -> ElementBuilder<C> {
        let mut head = const { Head::new(HEADER) };
        head.set(&IDENTIFIER, identifier);
        ElementBuilder { head, content }
    }

    /// A builder that starts from these octets.
    #[inline]
    pub fn to_builder(self) -> ElementBuilder<&'a [u8]> {
        ElementBuilder { head: Head::copied(self.content), content: self.content() }
    }
}

impl<'a> Format<'a> for Element<'a> {
    const NAME: &'static str = "information_element";

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        match Self::split(content)? {
            (element, []) => Ok(element),
            (element, _) => Err(wrong_length(Self::NAME, content.len(), element.content.len())),
        }
    }

    #[inline]
    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        // The action means nothing unless it is to be obeyed.
        HEADER.visit_unrolled(OBEY_ACTION.is_set(self.content), self.content, base, visitor);
        let length = Value::Integer(LENGTH.get(self.content).into());
        visitor.value(Field::new(LENGTH.name(), base + 2, 2).framing(), length);
        self.identifier().visit(self.coding_standard(), self.content(), base + HEADER_LEN, visitor);
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        compose_element(IDENTIFIER, fields, writer)
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{HEADER}{LENGTH}  from octet 5       contents")
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        generate_element(None, source, writer)
    }
}

/// Writes a header, then what `content` writes, then goes back for the length.
#[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
fn enclose<T>(head: Head<2>, writer: &mut Writer<'_>, content: impl FnOnce(&mut Writer<'_>) -> T) -> T {
    let start = writer.position();
    Head { octets: [head.octets[0], head.octets[1], 0, 0], fault: head.fault }.write(writer);
    let outcome = content(writer);
    let len = writer.position().saturating_sub(start).saturating_sub(HEADER_LEN);
    let header = writer.since(start).unwrap_or_default();
    if let Err(fault) = LENGTH.set(header, u32::try_from(len).unwrap_or(u32::MAX)) {
        refuse(writer, fault.shifted(start));
    }
    outcome
}

/// `identifier` is the subfield with the default that applies, if any does.
fn compose_element<'d>(identifier: Subfield, fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
    fields.record(HEADER.names().chain(CARRIED_KEYS))?;
    let mut head =
        Head { octets: Subfields(HEADER.0.get(1..).unwrap_or_default()).compose(fields)?, fault: None };
    identifier.compose(fields, &mut head.octets)?;
    enclose(head, writer, |writer| ElementId::new(head.octets[0]).compose(fields, writer))?;
    fields.answer_for(writer)
}

/// Writes an element that gives no warning: of any kind, unless there is an `identifier`.
#[cfg(feature = "arbitrary")]
pub(crate) fn generate_element(
    identifier: Option<ElementId>,
    source: &mut arbitrary::Unstructured<'_>,
    writer: &mut Writer<'_>,
) -> arbitrary::Result<()> {
    let mut head = Head { octets: HEADER.generate(source)?, fault: None };
    let identifier = identifier.unwrap_or(ElementId::new(head.octets[0]));
    head.set(&IDENTIFIER, identifier);
    enclose(head, writer, |writer| identifier.generate(source, writer))
}

/// Builds an [`Element`] around content of type `C`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct ElementBuilder<C> {
    head: Head<2>,
    content: C,
}

impl<C> ElementBuilder<C> {
    /// Sets [`Element::coding_standard`]. The default is the ITU-T's.
    #[inline]
    pub fn coding_standard(mut self, coding_standard: CodingStandard) -> Self {
        self.head.set(&CODING, coding_standard);
        self
    }

    /// Sets [`Element::action`]. The default is `None`.
    #[inline]
    pub fn action(mut self, action: impl Into<Option<ElementAction>>) -> Self {
        let action = action.into();
        self.head.set(&OBEY_ACTION, action.is_some());
        self.head.set(&ACTION, action.unwrap_or(ElementAction::CLEAR_CALL));
        self
    }

    /// Puts other content under the same header.
    pub fn content<D: Encode>(self, content: D) -> ElementBuilder<D> {
        ElementBuilder { head: self.head, content }
    }
}

impl<'a> From<Element<'a>> for ElementBuilder<&'a [u8]> {
    fn from(element: Element<'a>) -> Self {
        element.to_builder()
    }
}

impl<C: Encode> Encode for ElementBuilder<C> {
    #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
    fn write(&self, writer: &mut Writer<'_>) {
        enclose(
            self.head,
            writer,
            #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
            |writer| self.content.write(writer),
        );
    }
}
