//! The one full reading of TCAP. It tells a visitor of every field and fault, and goes on where it can.
//!
//! With a visitor that ignores everything it is also the slow path of parsing, so the two cannot disagree.

mod component;
mod cursor;
mod dialogue;
mod explain;
mod fields;
mod findings_only;
mod message;

pub(super) use component::read_component;
pub(super) use cursor::{child, readable};
pub(super) use dialogue::{dialogue_breach, dialogue_fault};
pub use explain::explain;
pub(super) use message::Parts;

use super::application::{Application, Unknown};
use crate::ber::Element;
use crate::inspect::{Field, Group, Visitor};
use crate::{Error, Finding};

/// Tells `visitor` of every field that can be read in `octets`, valid or not, and of every fault.
///
/// It reports an error exactly when [`Message::parse`](super::Message::parse) or one of the
/// components fails. Arguments, results and parameters are given as the octets of their element.
pub fn inspect<V: Visitor + ?Sized>(octets: &[u8], visitor: &mut V) {
    inspect_with(octets, &Unknown, visitor);
}

/// As [`inspect`], with names and payloads from `application`.
pub(crate) fn inspect_with<V: Visitor + ?Sized>(
    octets: &[u8],
    application: &impl Application,
    visitor: &mut V,
) {
    let visit_external: &VisitExternal<'_, V> =
        &|syntax, value, visitor| application.visit_external(syntax, value, visitor);
    let mut walk = Walk { visit_external: Some(visit_external), ..Walk::new(visitor) };
    if !walk.visitor.wants_fields()
        && let Some(portion) = walk.skip_to_components(octets)
    {
        return walk.components(portion, application);
    }
    walk.message(octets, |walk, portion| walk.components(portion, application));
}

/// As [`inspect_with`], for components with no message around them. They are shown as a message's are.
#[cold]
pub(crate) fn inspect_components<V: Visitor + ?Sized>(
    octets: &[u8],
    application: &impl Application,
    visitor: &mut V,
) {
    let field = |name| Field::new(name, 0, octets.len());
    Walk::new(visitor).group(field("").titled("Component"), Group::Record, |walk| {
        walk.group(field("components"), Group::List, |walk| {
            walk.components(cursor::Cursor::new(octets, 0), application)
        });
    });
}

struct Silent;

impl Visitor for Silent {}

/// [`Application::visit_external`].
type VisitExternal<'v, V> = dyn Fn(&[u8], Element<'_>, &mut V) + 'v;

struct Walk<'v, V: ?Sized> {
    visitor: &'v mut V,
    visit_external: Option<&'v VisitExternal<'v, V>>,
    /// The first error.
    fault: Option<Error>,
}

impl<'v, V: Visitor + ?Sized> Walk<'v, V> {
    fn new(visitor: &'v mut V) -> Self {
        Self { visitor, visit_external: None, fault: None }
    }

    #[cold]
    fn fail(&mut self, fault: impl Into<Finding>, subject: &'static str) {
        let finding = fault.into().or_about(subject);
        self.fault.get_or_insert(finding.into_error());
        self.visitor.finding(finding);
    }

    /// The value, or else nothing and a report.
    fn accept<T>(&mut self, read: Result<T, Error>, subject: &'static str) -> Option<T> {
        read.map_err(|error| self.fail(error, subject)).ok()
    }

    fn group<T>(&mut self, field: Field, group: Group, inside: impl FnOnce(&mut Self) -> T) -> T {
        self.visitor.enter(field, group);
        let outcome = inside(self);
        self.visitor.leave();
        outcome
    }
}
