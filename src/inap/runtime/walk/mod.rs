//! The walk over a value, valid or not, that gives a visitor every field and every finding.
//! The fields follow ITU-T X.697 (JER).
//!
//! A member in its usual encoding is visited in its parent's loop, with no call, so that a field which the
//! visitor ignores is never made. The inlining is forced for the rows `check-*` and `capture-validate`.

mod profile;
mod simple;
mod structured;

use super::schema::{Kind, Schema};
use crate::ber::primitive::{is_padded, read_integer};
use crate::ber::{Element, MAX_LEN};
use crate::inspect::{Field, FirstError, Group, Value, Visitor};
use crate::{Code, Error, Finding};

/// The key under which a SEQUENCE, SET or CHOICE keeps what its type does not list.
pub(super) const UNKNOWN: &str = "_unknown";
/// The key for the content of an operator's OCTET STRING that was sent constructed.
pub(super) const CONSTRUCTED: &str = "_constructed";

/// What becomes of findings in the part being walked.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Report,
    /// Only errors matter, so octet strings are left uninterpreted.
    ErrorsOnly,
    /// Inside an octet string, where no fault is worse than a warning.
    Demote,
    /// Inside an element that overruns its container. That has been reported, and the rest follows from it.
    Mute,
}

pub(crate) struct Walk<'v, V: ?Sized> {
    visitor: &'v mut V,
    mode: Mode,
}

/// A value to visit: its element, the field that shows it, and its name in findings.
#[derive(Clone, Copy)]
struct Spot<'a> {
    element: Element<'a>,
    field: Field,
    subject: &'static str,
}

/// The first error in a value. Its tag is checked if it `is_untagged` by any member.
#[cold]
pub(super) fn first_error(
    schema: &'static Schema,
    element: Element<'_>,
    is_untagged: bool,
) -> Result<(), Error> {
    let mut first = FirstError::default();
    let mut walk = Walk { visitor: &mut first as &mut dyn Visitor, mode: Mode::ErrorsOnly };
    let spot = Spot { element, field: element.field(""), subject: schema.name };
    if is_untagged {
        walk.untagged(schema, spot)
    } else {
        walk.value(schema, spot)
    }
    first.into_result()
}

impl<'v, V: Visitor + ?Sized> Walk<'v, V> {
    #[inline]
    pub(crate) fn new(visitor: &'v mut V) -> Self {
        Self { visitor, mode: Mode::Report }
    }

    /// Visits octets that should be one value. They start at `base`.
    pub(crate) fn octets(&mut self, schema: &'static Schema, octets: &[u8], base: usize, key: &'static str) {
        let spot = |element| Spot { element, field: Element::field(&element, key), subject: schema.name };
        match Element::read(octets, base) {
            Ok((element, _)) if element.as_bytes().len() > MAX_LEN => {
                self.report(element.not_alone(element.as_bytes().len()).finding().about(schema.name));
            }
            Ok((element, rest)) => {
                self.untagged(schema, spot(element));
                if !rest.is_empty() {
                    self.report(element.not_alone(octets.len()).finding().about(schema.name));
                }
            }
            Err(error) => {
                self.report(error.finding().about(schema.name));
                if let Some(element) = Element::salvaged(octets, base).filter(|_| octets.len() <= MAX_LEN) {
                    self.muted(|walk| walk.untagged(schema, spot(element)));
                }
            }
        }
    }

    /// Visits what a component carries. If it `is_cut` short, that has been reported.
    pub(crate) fn payload(
        mut self,
        schema: &'static Schema,
        element: Element<'_>,
        key: &'static str,
        is_cut: bool,
    ) {
        self.mode = if is_cut { Mode::Mute } else { Mode::Report };
        self.untagged(schema, Spot { element, field: element.field(key), subject: schema.name });
    }

    /// Visits the element of a view, whose tag may be its member's.
    pub(crate) fn view(&mut self, schema: &'static Schema, element: Element<'_>) {
        self.value(schema, Spot { element, field: element.field(""), subject: schema.name });
    }

    #[inline]
    fn untagged(&mut self, schema: &'static Schema, spot: Spot<'_>) {
        match schema.tag {
            Some(tag) if tag != spot.element.tag() => self.unreadable(spot, spot.element.wrong_tag(tag)),
            _ => self.value(schema, spot),
        }
    }

    #[inline(never)]
    fn value(&mut self, schema: &'static Schema, spot: Spot<'_>) {
        // The element of a CHOICE is its alternative's, which has the note.
        if !matches!(schema.kind, Kind::Choice(_)) {
            self.note_length(spot);
        }
        if !self.usual_content(schema, spot) {
            self.rarer_content(schema, Spot { field: spot.field.meaning_of(schema.name), ..spot });
        }
    }

    /// Visits a value whose header has been dealt with, if it is of a common type and form. Says whether it is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn usual_content(&mut self, schema: &'static Schema, spot: Spot<'_>) -> bool {
        let spot = Spot { field: spot.field.meaning_of(schema.name), ..spot };
        let Spot { element, field, subject } = spot;
        match (&schema.kind, element.is_constructed(), element.content()) {
            (Kind::Octets(layout), false, value) => {
                self.visitor.value(field, Value::Octets(value));
                self.finish_string(schema, layout, spot, value.len(), Some(value));
            }
            (Kind::Enumerated(table), false, &[only]) => {
                self.enumerated(schema, table, spot, (only as i8).into())
            }
            (Kind::Integer, false, octets) if matches!(octets.len(), 1..=8) && !is_padded(octets) => {
                self.integer(schema, spot, read_integer(octets));
            }
            (Kind::Record(structure), true, _) => {
                self.group(field, Group::Record, |walk| walk.record(schema, structure, element, subject));
            }
            (Kind::Choice(structure), ..) => {
                self.group(field, Group::Record, |walk| walk.choice(schema, structure, element, subject));
            }
            (Kind::List(item, rule), true, _) => {
                self.group(field, Group::List, |walk| walk.list(schema, item, rule, element, subject));
            }
            _ => return false,
        }
        true
    }

    #[inline(never)]
    fn rarer_content(&mut self, schema: &'static Schema, spot: Spot<'_>) {
        let outcome = match &schema.kind {
            _ if schema.is_constructed() && !spot.element.is_constructed() => {
                Err(spot.element.tag_finding(Code::BER_NOT_CONSTRUCTED).into_error())
            }
            Kind::Wrapped(inner) => {
                spot.element.to_inner().map(|element| self.untagged(inner, Spot { element, ..spot }))
            }
            _ => self.simple(schema, spot),
        };
        if let Err(error) = outcome {
            self.unreadable(spot, error.finding());
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn group(&mut self, field: Field, group: Group, inside: impl FnOnce(&mut Self)) {
        self.visitor.enter(field, group);
        inside(self);
        self.visitor.leave();
    }

    #[inline]
    fn note_length(&mut self, spot: Spot<'_>) {
        if self.mode != Mode::Mute {
            spot.element.note_length(spot.subject, self.visitor);
        }
    }

    /// Shows the octets of an element that cannot be read as its type, and says why.
    #[cold]
    fn unreadable(&mut self, spot: Spot<'_>, finding: Finding) {
        self.visitor.value(spot.field.meaning_of("unreadable"), Value::Octets(spot.element.as_bytes()));
        self.report(finding.or_about(spot.subject));
    }

    #[cold]
    #[inline(never)]
    fn report(&mut self, finding: Finding) {
        match self.mode {
            Mode::Report | Mode::ErrorsOnly => self.visitor.finding(finding),
            Mode::Demote => self.visitor.finding(finding.demoted()),
            Mode::Mute => {}
        }
    }

    fn muted(&mut self, visit: impl FnOnce(&mut Self)) {
        self.in_mode(Mode::Mute, visit);
    }

    fn in_mode(&mut self, mode: Mode, visit: impl FnOnce(&mut Self)) {
        let outer = core::mem::replace(&mut self.mode, mode);
        visit(self);
        self.mode = outer;
    }

    /// Reports a SIZE or a range that `number` breaks.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn check_bounds(&mut self, code: Code, schema: &Schema, spot: Spot<'_>, number: i64) {
        if let Some(bound) = schema.broken_bound(number) {
            self.report(spot.element.finding(code).about(spot.subject).with(number, bound));
        }
    }
}
