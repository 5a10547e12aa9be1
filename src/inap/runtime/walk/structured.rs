//! The walk through SEQUENCE, SET, CHOICE and lists.

use super::{Spot, UNKNOWN, Walk};
use crate::ber::{Element, Reader};
use crate::inap::Extension;
use crate::inap::runtime::conditions::breach;
use crate::inap::runtime::rule::LeftToCheck;
use crate::inap::runtime::scan::{Matched, match_rule};
use crate::inap::runtime::schema::{Kind, Member, Order, Schema, Structure};
use crate::inap::runtime::slotted;
use crate::inspect::{Field, Group, Value, Visitor};
use crate::{Code, Error};

impl<V: Visitor + ?Sized> Walk<'_, V> {
    pub(super) fn record(&mut self, schema: &Schema, structure: &Structure, spot: Spot<'_>) {
        self.visitor.enter(spot.field, Group::Record);
        let (mut seen, mut has_unknown, mut reader) = (0_u64, false, spot.element.children());
        loop {
            self.matched_strings(structure, &mut reader, &mut seen);
            if reader.remaining().is_empty() {
                break;
            }
            let element = match reader.read() {
                Ok(element) => element,
                Err(error) => {
                    self.broken_member(structure, &reader, seen, error);
                    // What lies beyond the break is not known to be missing.
                    seen = u64::MAX;
                    break;
                }
            };
            let Some((slot, member)) = structure.find_free(&element, seen) else {
                has_unknown = true;
                let code =
                    if structure.extensible { Code::BER_UNKNOWN_EXTENSION } else { Code::BER_UNKNOWN_MEMBER };
                self.report(element.tag_finding(code).about(spot.subject));
                continue;
            };
            let bit = 1_u64.wrapping_shl(slot as u32);
            if seen & bit != 0 {
                self.visitor.value(element.field(member.name).framing(), Value::Octets(element.as_bytes()));
                self.report(element.finding(Code::BER_DUPLICATE_MEMBER).about(member.name));
                continue;
            }
            if seen > bit && structure.order != Order::Free {
                self.report(element.finding(Code::BER_MEMBER_ORDER).about(member.name));
            }
            seen |= bit;
            self.member(member, element);
        }
        if structure.required & !seen != 0 {
            for member in structure.missing(seen) {
                self.report(spot.element.finding(Code::BER_MISSING_MEMBER).about(member.name));
            }
        }
        if schema.caveats() & seen != 0 {
            self.caveats(schema, structure, spot.element);
        }
        if let Some(rule) = breach(schema, spot.element.content()).filter(|_| seen != u64::MAX) {
            self.report(spot.element.finding(Code::INAP_BROKEN_CONDITION).about(rule));
        }
        if Extension::read(schema, spot.element).is_some_and(|extension| extension.is_abort()) {
            self.report(spot.element.finding(Code::INAP_CRITICAL_EXTENSION));
        }
        if let Some(demands) = schema.demands {
            self.record_demands(demands, schema, structure, spot.element, seen);
        }
        if has_unknown {
            self.unknown_members(structure, spot.element);
        }
        self.visitor.leave();
    }

    /// Visits the next members for as long as they are OCTET STRINGs in their usual encoding and in
    /// order. Most members are, and all that can be wrong with those is inside.
    #[inline]
    fn matched_strings(&mut self, structure: &Structure, reader: &mut Reader<'_>, seen: &mut u64) {
        while let Some(Matched { rule, content, rest }) = match_rule(structure.low_rules, reader.remaining())
            && rule.left_to_check == LeftToCheck::NothingInOctets
            && *seen < rule.bit()
            && let Some(Member { name, schema, .. }) = structure.members.get(usize::from(rule.slot))
        {
            let field = Field::new(name, reader.offset(), content.len() + 2);
            self.visitor.value(field.meaning_of(schema.name), Value::Octets(content));
            if let Kind::Octets(Some(layout)) = schema.kind {
                self.interpret(layout, field, name, content, reader.offset() + 2);
            }
            (*reader, *seen) = (Reader::at(rest, field.span().end), *seen | rule.bit());
        }
    }

    #[cold]
    fn caveats(&mut self, schema: &Schema, structure: &Structure, record: Element<'_>) {
        for (element, found) in slotted(structure, record.children(), 0) {
            if let Some((slot, member)) = found
                && let Some(caveat) = schema.caveat_at(slot)
            {
                self.report(caveat.finding(&element, member.name));
            }
        }
    }

    /// Reports a member whose tag or length is bad, and shows what there is of it.
    #[cold]
    fn broken_member(&mut self, structure: &Structure, reader: &Reader<'_>, seen: u64, error: Error) {
        let salvaged = Element::salvaged(reader.remaining(), reader.offset());
        let found = salvaged.and_then(|element| Some((element, structure.find_free(&element, seen)?)));
        self.report(error.finding().about(found.map_or("a member", |(_, (_, member))| member.name)));
        match found {
            Some((element, (slot, member)))
                if element.is_constructed() && seen.wrapping_shr(slot as u32) & 1 == 0 =>
            {
                self.muted(|walk| walk.member(member, element));
            }
            _ => self.unread(reader),
        }
    }

    fn unread(&mut self, reader: &Reader<'_>) {
        let field = Field::new("unread", reader.offset(), reader.remaining().len());
        self.visitor.value(field.framing(), Value::Octets(reader.remaining()));
    }

    /// Lists the unknown members, each with the known one that it comes before, so that it can go back in its place.
    #[cold]
    fn unknown_members(&mut self, structure: &Structure, record: Element<'_>) {
        let name_of = |element: &Element<'_>| structure.find(element).map(|(_, member)| member.name);
        self.visitor.enter(record.field(UNKNOWN), Group::List);
        let (mut elements, mut run_is_before) = (record.children().map_while(Result::ok), None);
        while let Some(element) = elements.next() {
            if name_of(&element).is_some() {
                run_is_before = None;
                continue;
            }
            // Looking ahead once for each run of unknown members keeps the walk linear.
            let before =
                *run_is_before.get_or_insert_with(|| elements.clone().find_map(|later| name_of(&later)));
            self.visitor.enter(element.field(""), Group::Record);
            self.visitor.value(element.field("tag").framing(), Value::Text(&element.tag()));
            self.visitor.value(element.field("octets"), Value::Octets(element.as_bytes()));
            if let Some(name) = before {
                self.visitor.value(Field::new("before", element.offset(), 0), Value::Text(&name));
            }
            self.visitor.leave();
        }
        self.visitor.leave();
    }

    #[inline]
    fn member(&mut self, member: &Member, element: Element<'_>) {
        let spot = Spot { element, field: element.field(member.name), subject: member.name };
        if !member.explicit {
            return self.value(member.schema, spot);
        }
        self.note_length(spot);
        match element.to_inner() {
            Ok(inner) => self.untagged(member.schema, Spot { element: inner, ..spot }),
            Err(error) => self.unreadable(spot, error.finding()),
        }
    }

    pub(super) fn choice(&mut self, schema: &Schema, structure: &Structure, spot: Spot<'_>) {
        self.visitor.enter(spot.field, Group::Record);
        let element = spot.element;
        if let Some(demands) = schema.demands {
            self.choice_demands(demands, structure, element);
        }
        match structure.find(&element) {
            Some((slot, member)) => {
                self.member(member, element);
                if let Some(caveat) = schema.caveat_at(slot) {
                    self.report(caveat.finding(&element, member.name));
                }
            }
            None => {
                self.visitor.value(element.field(UNKNOWN), Value::Octets(element.as_bytes()));
                let code = if structure.extensible {
                    Code::BER_UNKNOWN_EXTENSION
                } else {
                    Code::BER_UNKNOWN_ALTERNATIVE
                };
                self.report(element.tag_finding(code).about(spot.subject));
            }
        }
        self.visitor.leave();
    }

    pub(super) fn list(&mut self, schema: &Schema, item: &'static Schema, spot: Spot<'_>) {
        self.visitor.enter(spot.field, Group::List);
        let subject = if item.name.is_empty() { spot.subject } else { item.name };
        let spot_of = |element| Spot { element, field: Element::field(&element, ""), subject };
        let (mut count, mut reader) = (0, spot.element.children());
        loop {
            if reader.remaining().is_empty() {
                break self.check_bounds(Code::BER_WRONG_SIZE, schema, spot, count);
            }
            match reader.read() {
                Ok(element) => self.untagged(item, spot_of(element)),
                Err(error) => {
                    self.report(error.finding().about(subject));
                    break match Element::salvaged(reader.remaining(), reader.offset())
                        .filter(Element::is_constructed)
                    {
                        Some(element) => self.muted(|walk| walk.untagged(item, spot_of(element))),
                        None => self.unread(&reader),
                    };
                }
            }
            count += 1;
        }
        self.visitor.leave();
    }
}
