//! Works out where in a message a finding lies.

use core::fmt;

use super::{Field, Group, Value, Visitor};
use crate::Finding;

/// Deeper than any message nests.
const DEPTH: usize = 48;

#[derive(Clone, Copy, Debug, Default)]
struct Step {
    text: &'static str,
    /// The place in a list, for an item that has no title.
    index: Option<u32>,
    items: u32,
}

/// The open groups of a walk, as a person reads them: `IAM > called_party_number`.
///
/// It is a visitor: pass it the events of a walk, and it keeps up.
#[derive(Clone, Debug)]
pub struct Path {
    steps: [Step; DEPTH],
    depth: usize,
}

impl Path {
    /// The path before a walk begins.
    pub fn new() -> Self {
        Self { steps: [Step::default(); DEPTH], depth: 0 }
    }

    /// Counts an item in the innermost group, and gives its place.
    fn count(&mut self, is_new: bool) -> Option<u32> {
        let parent = self.steps.get_mut(self.depth.checked_sub(1)?)?;
        parent.items = parent.items.saturating_add(is_new.into());
        parent.items.checked_sub(1)
    }
}

impl Default for Path {
    fn default() -> Self {
        Self::new()
    }
}

impl Visitor for Path {
    fn enter(&mut self, field: Field, group: Group) {
        let place = self.count(group != Group::Interpretation);
        let text = field.title().unwrap_or(field.name());
        let step = if field.is_wrapper() {
            Step::default()
        } else {
            Step { text, index: place.filter(|_| text.is_empty()), items: 0 }
        };
        if let Some(slot) = self.steps.get_mut(self.depth) {
            *slot = step;
        }
        self.depth = self.depth.saturating_add(1);
    }

    fn leave(&mut self) {
        self.depth = self.depth.saturating_sub(1);
    }

    fn value(&mut self, field: Field, _: Value<'_>) {
        self.count(!field.is_framing());
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        for step in self.steps.iter().take(self.depth) {
            match step.index {
                Some(index) => write!(f, "[{index}]")?,
                None if step.text.is_empty() => continue,
                None => write!(f, "{separator}{}", step.text)?,
            }
            separator = " > ";
        }
        Ok(())
    }
}

/// A visitor that hands each finding to a closure, with the path to it.
#[derive(Clone, Debug)]
pub struct Locator<F> {
    path: Path,
    sink: F,
}

impl<F: FnMut(Finding, &Path)> Locator<F> {
    /// A visitor that calls `sink` for each finding.
    pub fn new(sink: F) -> Self {
        Self { path: Path::new(), sink }
    }
}

impl<F: FnMut(Finding, &Path)> Visitor for Locator<F> {
    fn enter(&mut self, field: Field, group: Group) {
        self.path.enter(field, group);
    }

    fn leave(&mut self) {
        self.path.leave();
    }

    fn value(&mut self, field: Field, value: Value<'_>) {
        self.path.value(field, value);
    }

    fn finding(&mut self, finding: Finding) {
        (self.sink)(finding, &self.path);
    }
}
