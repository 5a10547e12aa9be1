//! The walk through SEQUENCE, SET, CHOICE and lists.

use super::{Spot, UNKNOWN, Walk};
use crate::ber::{Element, Reader};
use crate::inap::Extension;
use crate::inap::runtime::conditions::breach;
use crate::inap::runtime::rule::Rule;
use crate::inap::runtime::schema::{Kind, Member, Order, Schema, Structure};
use crate::inap::runtime::slotted;
use crate::inspect::{Field, Group, Value, Visitor};
use crate::{Code, Error};

/// Takes the next element if it is a member in its usual encoding, and comes after the slots `seen`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn take_usual<'a>(
    structure: &Structure,
    reader: &mut Reader<'a>,
    seen: u64,
) -> Option<(&'static Rule, &'static Member, Element<'a>)> {
    let (rule, header_len, len) = match *reader.remaining() {
        [identifier, len, ..] if let Some(rule) = Rule::for_identifier(structure.low_rules, identifier) => {
            (rule, 2, len)
        }
        [identifier, number, len, ..] => (Rule::for_high_tag(structure.rules, identifier, number)?, 3, len),
        _ => return None,
    };
    let member = structure.members.get(usize::from(rule.slot)).filter(|_| len < 0x80 && seen < rule.bit())?;
    Some((rule, member, reader.take_definite(header_len, len)?))
}

impl<V: Visitor + ?Sized> Walk<'_, V> {
    #[inline(never)]
    pub(super) fn record(
        &mut self,
        schema: &Schema,
        structure: &Structure,
        record: Element<'_>,
        subject: &'static str,
    ) {
        let (mut seen, mut has_unknown, mut reader) = (0_u64, false, record.children());
        while !reader.remaining().is_empty() {
            if let Some((rule, member, element)) = take_usual(structure, &mut reader, seen) {
                seen |= rule.bit();
                self.usual_member(member, element);
                continue;
            }
            // The call gets copies, so that the loop's own can stay in registers.
            let (mut moved, mut now_seen) = (reader.clone(), seen);
            has_unknown |= self.other_element(structure, &mut moved, &mut now_seen, subject);
            (reader, seen) = (moved, now_seen);
        }
        if structure.required & !seen != 0 {
            for member in structure.missing(seen) {
                self.report(record.finding(Code::BER_MISSING_MEMBER).about(member.name));
            }
        }
        if schema.caveats() & seen != 0 {
            self.caveats(schema, structure, record);
        }
        if let Some(rule) = breach(schema, record.content()).filter(|_| seen != u64::MAX) {
            self.report(record.finding(Code::INAP_BROKEN_CONDITION).about(rule));
        }
        if Extension::is_abort_in(schema, record) {
            self.report(record.finding(Code::INAP_CRITICAL_EXTENSION));
        }
        if let Some(demands) = schema.demands {
            self.record_demands(demands, schema, structure, record, seen);
        }
        if has_unknown && self.visitor.wants_fields() {
            self.unknown_members(structure, record);
        }
    }

    /// Visits the next element of a record, whatever it is, and says whether it is unknown.
    #[cold]
    #[inline(never)]
    fn other_element(
        &mut self,
        structure: &Structure,
        reader: &mut Reader<'_>,
        seen: &mut u64,
        subject: &'static str,
    ) -> bool {
        let element = match reader.read() {
            Ok(element) => element,
            Err(error) => {
                self.broken_member(structure, reader, *seen, error);
                // What lies beyond the break is not known to be missing.
                (*reader, *seen) = (Reader::new(&[]), u64::MAX);
                return false;
            }
        };
        let Some((slot, member)) = structure.find_free(&element, *seen) else {
            let code =
                if structure.extensible { Code::BER_UNKNOWN_EXTENSION } else { Code::BER_UNKNOWN_MEMBER };
            self.report(element.tag_finding(code).about(subject));
            return true;
        };
        let bit = 1_u64.wrapping_shl(slot as u32);
        if *seen & bit != 0 {
            self.visitor.value(element.field(member.name).framing(), Value::Octets(element.as_bytes()));
            self.report(element.finding(Code::BER_DUPLICATE_MEMBER).about(member.name));
            return false;
        }
        if *seen > bit && structure.order != Order::Free {
            self.report(element.finding(Code::BER_MEMBER_ORDER).about(member.name));
        }
        *seen |= bit;
        self.member(member, element);
        false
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

    #[inline]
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

    /// As [`member`](Self::member), for one whose length is short.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn usual_member(&mut self, member: &Member, element: Element<'_>) {
        let spot = Spot { element, field: element.field(member.name), subject: member.name };
        match &member.schema.kind {
            _ if !member.explicit && self.usual_content(member.schema, spot) => {}
            Kind::Choice(choice)
                if let Some((inner, [])) =
                    Element::read_short(element.content(), element.content_offset()) =>
            {
                let field = spot.field.meaning_of(member.schema.name);
                self.group(field, Group::Record, |walk| {
                    walk.choice(member.schema, choice, inner, member.name)
                });
            }
            _ => self.member(member, element),
        }
    }

    #[inline(never)]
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

    #[inline(never)]
    pub(super) fn choice(
        &mut self,
        schema: &Schema,
        structure: &Structure,
        element: Element<'_>,
        subject: &'static str,
    ) {
        if let Some(demands) = schema.demands {
            self.choice_demands(demands, structure, element);
        }
        let reader = &mut Reader::at(element.as_bytes(), element.offset());
        let (slot, member) = if let Some((rule, member, element)) = take_usual(structure, reader, 0) {
            self.usual_member(member, element);
            (rule.slot.into(), member)
        } else if let Some((slot, member)) = structure.find(&element) {
            self.member(member, element);
            (slot, member)
        } else {
            self.visitor.value(element.field(UNKNOWN), Value::Octets(element.as_bytes()));
            let code = if structure.extensible {
                Code::BER_UNKNOWN_EXTENSION
            } else {
                Code::BER_UNKNOWN_ALTERNATIVE
            };
            return self.report(element.tag_finding(code).about(subject));
        };
        if let Some(caveat) = schema.caveat_at(slot) {
            self.report(caveat.finding(&element, member.name));
        }
    }

    #[inline(never)]
    pub(super) fn list(
        &mut self,
        schema: &Schema,
        item: &'static Schema,
        rule: &Rule,
        list: Element<'_>,
        name: &'static str,
    ) {
        let subject = if item.name.is_empty() { name } else { item.name };
        let spot_of = |element| Spot { element, field: Element::field(&element, ""), subject };
        let (mut count, mut reader) = (0, list.children());
        while !reader.remaining().is_empty() {
            count += 1;
            if let [identifier, len @ ..0x80, ..] = *reader.remaining()
                && rule.is_for_item(identifier)
                && let Some(element) = reader.take_definite(2, len)
            {
                if !self.usual_content(item, spot_of(element)) {
                    self.value(item, spot_of(element));
                }
                continue;
            }
            match reader.read() {
                Ok(element) => self.untagged(item, spot_of(element)),
                Err(error) => {
                    self.report(error.finding().about(subject));
                    return match Element::salvaged(reader.remaining(), reader.offset())
                        .filter(Element::is_constructed)
                    {
                        Some(element) => self.muted(|walk| walk.untagged(item, spot_of(element))),
                        None => self.unread(&reader),
                    };
                }
            }
        }
        self.check_bounds(Code::BER_WRONG_SIZE, schema, Spot { subject: name, ..spot_of(list) }, count);
    }
}
