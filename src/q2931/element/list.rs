//! Information elements one after another.

use core::fmt;
use core::iter::FusedIterator;

use super::{Element, ElementBuilder, ElementId, IDENTIFIER, compose_element};
use crate::compose::{Data, Outcome};
use crate::encode::Writer;
use crate::format::carried::{OCTETS, visit_malformed};
use crate::format::{Format, compose_octets, view};
use crate::inspect::{Field, Group, Visitor};
use crate::{Code, Encode, Error, Finding};

const ELEMENTS: &str = "elements";
/// The keys that [`visit_elements`] can give.
pub(crate) const ELEMENTS_KEYS: [&str; 2] = [ELEMENTS, OCTETS];

view! {
    /// Whole information elements, one after another. `parse` checks their headers and lengths.
    pub struct Elements;
}

impl<'a> Elements<'a> {
    /// The whole elements at the start of `octets`, and the fault in what follows them, if anything does.
    #[inline]
    pub(crate) fn readable(octets: &'a [u8]) -> (Self, Option<Error>) {
        let mut walk = ElementsIter::over(octets);
        walk.by_ref().for_each(drop);
        let content = octets.get(..octets.len() - walk.rest.len()).unwrap_or_default();
        (Self { content }, if walk.rest.is_empty() { None } else { Element::split(walk.rest).err() })
    }

    /// Each element, in order.
    #[inline]
    pub fn iter(&self) -> ElementsIter<'a> {
        ElementsIter::over(self.content)
    }

    /// Whether there is no element.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.content.is_empty()
    }

    /// A builder with no element.
    #[inline]
    pub fn builder() -> ElementsBuilder {
        ElementsBuilder { earlier: [], last: [] }
    }

    /// A builder that starts with these elements.
    pub fn to_builder(self) -> ElementsBuilder<Self> {
        ElementsBuilder { earlier: self, last: [] }
    }
}

impl<'a> Format<'a> for Elements<'a> {
    const NAME: &'static str = "information_elements";

    #[inline]
    fn from_content(content: &'a [u8]) -> Result<Self, Error> {
        let (elements, fault) = Self::readable(content);
        fault.map_or(Ok(elements), |error| Err(error.shifted(elements.content.len())))
    }

    fn visit<V: Visitor + ?Sized>(&self, base: usize, visitor: &mut V) {
        visit_elements(None, self.content, base, visitor);
    }

    fn compose<'d>(fields: &'d Data<'d>, writer: &mut Writer<'_>) -> Outcome<'d> {
        fields.record([ELEMENTS])?;
        compose_elements(None, fields, writer)
    }

    fn describe(f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "  {ELEMENTS}, each of them:")?;
        Element::describe(f)
    }

    #[cfg(feature = "arbitrary")]
    fn generate(source: &mut arbitrary::Unstructured<'_>, writer: &mut Writer<'_>) -> arbitrary::Result<()> {
        (0..source.int_in_range(1..=3)?).try_for_each(|_| super::generate_element(None, source, writer))
    }
}

/// Reports carried elements, which should all be `expected`, into the open object: the whole ones
/// under `elements`, and any broken remainder under `octets`, with a warning.
#[inline]
pub(crate) fn visit_elements<V: Visitor + ?Sized>(
    expected: Option<ElementId>,
    octets: &[u8],
    base: usize,
    visitor: &mut V,
) {
    let (mut elements, mut offset) = (ElementsIter::over(octets), base);
    let whole = elements.clone().map(|element| element.content.len()).sum();
    visitor.enter(Field::new(ELEMENTS, base, whole), Group::List);
    for element in &mut elements {
        visitor.enter(Field::new("", offset, element.content.len()), Group::Record);
        if let Some(expected) = expected.filter(|&expected| expected != element.identifier()) {
            let finding =
                Finding::new(Code::UNEXPECTED_ELEMENT, offset).with(element.identifier().value(), 0);
            visitor.finding(finding.about(expected.name().unwrap_or_default()));
        }
        element.visit(offset, visitor);
        visitor.leave();
        offset += element.content.len();
    }
    visitor.leave();
    if !elements.rest.is_empty()
        && let Err(error) = Element::split(elements.rest)
    {
        visit_malformed(error.finding(), elements.rest, offset, visitor);
    }
}

/// Writes what [`visit_elements`] reported. An element with no identifier is an `expected` one.
/// The caller checks that `fields` has no unknown key.
pub(crate) fn compose_elements<'d>(
    expected: Option<ElementId>,
    fields: &'d Data<'d>,
    writer: &mut Writer<'_>,
) -> Outcome<'d> {
    let identifier = expected.map_or(IDENTIFIER, |expected| IDENTIFIER.or(expected.value().into()));
    if fields.get(ELEMENTS).is_some() || fields.get(OCTETS).is_none() {
        for element in fields.require(ELEMENTS)?.list()? {
            compose_element(identifier, element, writer)?;
        }
    }
    compose_octets(fields, OCTETS, writer)
}

impl<'a> IntoIterator for Elements<'a> {
    type Item = Element<'a>;
    type IntoIter = ElementsIter<'a>;

    #[inline]
    fn into_iter(self) -> ElementsIter<'a> {
        self.iter()
    }
}

/// The elements of an [`Elements`].
#[derive(Clone, Debug)]
pub struct ElementsIter<'a> {
    rest: &'a [u8],
}

impl<'a> ElementsIter<'a> {
    /// The whole elements at the start of `octets`.
    #[inline]
    pub(crate) fn over(octets: &'a [u8]) -> Self {
        Self { rest: octets }
    }
}

impl<'a> Iterator for ElementsIter<'a> {
    type Item = Element<'a>;

    #[inline]
    fn next(&mut self) -> Option<Element<'a>> {
        let (element, rest) = Element::split_whole(self.rest)?;
        self.rest = rest;
        Some(element)
    }
}

impl FusedIterator for ElementsIter<'_> {}

/// Builds [`Elements`]. Its type grows with each element, so nothing is allocated or staged.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct ElementsBuilder<Earlier = [u8; 0], Last = [u8; 0]> {
    earlier: Earlier,
    last: Last,
}

impl<Earlier, Last> ElementsBuilder<Earlier, Last> {
    /// Adds an [`Element`], or the builder of one.
    #[inline]
    pub fn push<C>(self, element: impl Into<ElementBuilder<C>>) -> ElementsBuilder<Self, ElementBuilder<C>> {
        ElementsBuilder { earlier: self, last: element.into() }
    }
}

impl<Earlier: Encode, Last: Encode> Encode for ElementsBuilder<Earlier, Last> {
    #[cfg_attr(not(debug_assertions), inline(always))] // for the row iam-build-fields
    fn write(&self, writer: &mut Writer<'_>) {
        self.earlier.write(writer);
        self.last.write(writer);
    }
}
