//! Finds fields by name, by the rule of the command line's `--fields`.

use ss7wire::inspect::{Field, Group, Value, Visitor};

use super::source::Source;
use crate::status::{Failure, Outcome};
use ss7wire::Reading;

/// Deeper than any message nests.
const DEPTH: usize = 64;

/// A field that has the name.
pub(super) struct Match<'v> {
    pub field: Field,
    /// `None` for a record.
    pub value: Option<Value<'v>>,
    /// Whether it was read out of an octet string, and so is no BER element.
    pub is_interpreted: bool,
}

/// Hands `sink` each field that answers to `name`, in wire order. The inner outcome is the walk's.
pub(super) fn search(source: Source<'_>, name: &str, sink: &mut dyn FnMut(Match<'_>)) -> Outcome<Outcome> {
    expect_parts(name)?;
    let root = if let Reading::Bare(_, bare) = source.reading { bare.name() } else { "" };
    Ok(source.walk(&mut Search { name, root, open: [Step::default(); DEPTH], depth: 0, sink }))
}

pub(super) fn expect_parts(name: &str) -> Outcome {
    if name.split('.').any(str::is_empty) {
        Err(Failure::argument("a part of the name is empty"))
    } else {
        Ok(())
    }
}

/// A field answers to its key and to its title.
#[derive(Clone, Copy, Default)]
struct Step {
    names: [&'static str; 2],
    is_interpretation: bool,
}

impl Step {
    fn has(&self, name: &str) -> bool {
        self.names.iter().any(|own| own.eq_ignore_ascii_case(name))
    }
}

struct Search<'s> {
    name: &'s str,
    /// The title of a bare value.
    root: &'static str,
    open: [Step; DEPTH],
    depth: usize,
    sink: &'s mut dyn FnMut(Match<'_>),
}

impl Search<'_> {
    fn step(&self, field: Field) -> Step {
        let title = field.title().unwrap_or(if self.depth == 0 { self.root } else { "" });
        Step { names: [field.name(), title], is_interpretation: false }
    }

    fn offer(&mut self, field: Field, value: Option<Value<'_>>) {
        let (own, open) = (self.step(field), self.open.get(..self.depth).unwrap_or(&self.open));
        // An item of a list goes by the name of the list.
        let (own, outer) = match (own.names, open) {
            (["", ""], [outer @ .., list]) => (list, outer),
            _ => (&own, open),
        };
        let (mut parts, mut outer) = (self.name.rsplit('.'), outer.iter().rev());
        if parts.next().is_some_and(|last| own.has(last))
            && parts.all(|part| outer.any(|group| group.has(part)))
        {
            (self.sink)(Match {
                field,
                value,
                is_interpreted: open.iter().any(|group| group.is_interpretation),
            });
        }
    }
}

impl Visitor for Search<'_> {
    fn enter(&mut self, field: Field, group: Group) {
        if group == Group::Record {
            self.offer(field, None);
        }
        let step = Step { is_interpretation: group == Group::Interpretation, ..self.step(field) };
        if let Some(place) = self.open.get_mut(self.depth) {
            *place = step;
        }
        self.depth += 1;
    }

    fn leave(&mut self) {
        self.depth = self.depth.saturating_sub(1);
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        self.offer(field, Some(value));
    }
}
