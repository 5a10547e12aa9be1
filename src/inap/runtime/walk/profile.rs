//! The walk's part in checking a profile.

use super::Walk;
use crate::Code;
use crate::ber::Element;
use crate::inap::Extension;
use crate::inap::runtime::demands::{Demand, Demands};
use crate::inap::runtime::schema::{Schema, Structure};
use crate::inap::runtime::slotted;
use crate::inspect::Visitor;

impl<V: Visitor + ?Sized> Walk<'_, V> {
    /// `seen` has a bit for each slot that is not known to be empty.
    #[cold]
    pub(super) fn record_demands(
        &mut self,
        demands: &Demands,
        schema: &Schema,
        structure: &Structure,
        record: Element<'_>,
        seen: u64,
    ) {
        for demand in demands.members {
            if demand.is_required == (seen.wrapping_shr(demand.slot as u32) & 1 == 0) {
                let mut members = slotted(structure, record.children(), 0);
                let member = members.find(|(_, found)| found.is_some_and(|(slot, _)| slot == demand.slot));
                self.demand(demand, record, member.map(|(element, _)| element));
            }
        }
        if let Some(extension) = Extension::read(schema, record)
            && let Some((_, inner)) = demands.extensions.iter().find(|(id, _)| *id == extension.id())
        {
            self.contained(inner, extension.value().field("value"), extension.value().as_bytes());
        }
    }

    #[cold]
    pub(super) fn choice_demands(&mut self, demands: &Demands, structure: &Structure, element: Element<'_>) {
        let chosen = structure.find(&element).map(|(slot, _)| slot);
        for demand in demands.members {
            self.demand(demand, element, (chosen == Some(demand.slot)).then_some(element));
        }
    }

    fn demand(&mut self, demand: &Demand, owner: Element<'_>, member: Option<Element<'_>>) {
        let finding = match (demand.is_required, member) {
            (true, None) => owner.finding(Code::PROFILE_MISSING_MEMBER),
            (false, Some(member)) => member.finding(Code::PROFILE_FORBIDDEN_MEMBER),
            _ => return,
        };
        self.report(finding.about(demand.wording));
    }
}
