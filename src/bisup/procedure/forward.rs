//! The message as it goes on.

use super::{Action, Decision};
use crate::Encode;
use crate::bisup::edit::{Change, write_edited};
use crate::encode::Writer;

/// A message without its discarded parameters, and otherwise octet for octet. [`Encode`] writes it.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Forward<'a> {
    pub(super) decision: Decision<'a>,
    pub(super) changes: &'a [Change<'a>],
}

impl<'a> Forward<'a> {
    /// Makes these changes in the same copy, in place of any given before.
    /// To them, a discarded parameter is absent.
    #[inline]
    pub fn edited(self, changes: &'a [Change<'a>]) -> Self {
        Self { changes, ..self }
    }

    /// The octets that came in, if they go on as they are. Then no copy is needed.
    #[inline]
    pub fn unchanged(&self) -> Option<&'a [u8]> {
        let is_unchanged = self.decision.action() != Action::DiscardParameter && self.changes.is_empty();
        is_unchanged.then_some(self.decision.frame().as_bytes())
    }

    #[inline(never)]
    fn write_changed(&self, writer: &mut Writer<'_>) {
        let examiner = (self.decision.action() == Action::DiscardParameter).then(|| self.decision.examiner());
        write_edited(self.decision.frame(), self.changes, true, writer, |parameter| {
            let item = examiner.as_ref().and_then(|examiner| examiner.examine(parameter));
            item.is_none_or(|item| item.action() == Action::PassOn)
        });
    }
}

impl Encode for Forward<'_> {
    #[inline]
    fn write(&self, writer: &mut Writer<'_>) {
        match self.unchanged() {
            Some(octets) => writer.put(octets),
            // A copy, so that on the other path the decision need not be in memory.
            None => { *self }.write_changed(writer),
        }
    }
}
