//! Reads an operation's argument by the names of its members, which all dialects share.

use super::Reader;
use crate::calls::history::{Act, Kind, Leg, Mode, event};
use crate::calls::record::Flag;
use crate::inap::OperationKind;
use crate::inap::{Node, Operation};

/// What an argument that starts a call says.
#[derive(Default)]
struct Trigger<'a> {
    calling: Option<Node<'a>>,
    called: Option<Node<'a>>,
    dialled: Option<Node<'a>>,
    service_key: Option<u32>,
    event: Option<u8>,
    mode: Option<Mode>,
    joins_association: bool,
    entered: u8,
}

impl<'a> Trigger<'a> {
    fn take(&mut self, node: Node<'a>) {
        for (name, member) in node.members() {
            match name {
                "serviceKey" => self.service_key = member.number(),
                "callingPartyNumber" | "mSISDN" => self.calling = Some(member),
                "calledPartyNumber" | "calledPartyBCDNumber" | "destinationSubscriberNumber" => {
                    self.called = self.called.or(Some(member));
                }
                "destinationRoutingAddress" => self.dialled = member.items().next(),
                "dialledDigits" => self.dialled = Some(member),
                "eventTypeBCSM" => self.event = member.number(),
                "miscCallInfo" => self.mode = message_type(member),
                "createdCallSegmentAssociation" => self.joins_association = true,
                "dpSpecificCommonParameters" | "serviceAddressInformation" => self.take_nested(member, name),
                _ => {}
            }
        }
    }

    /// A loaded dialect may nest a type in itself, so each of the two wrappers is entered once.
    fn take_nested(&mut self, node: Node<'a>, name: &str) {
        let bit = 1 + u8::from(name.starts_with('s'));
        if self.entered & bit == 0 {
            self.entered |= bit;
            self.take(node);
        }
    }
}

impl Reader<'_> {
    /// `opens` if the operation is one with which the dialogue begins.
    pub(super) fn argument(
        &mut self,
        operation: Operation,
        kind: Kind,
        id: i8,
        argument: Option<Node<'_>>,
        opens: bool,
    ) {
        if kind == Kind::Leg || (kind == Kind::Attempt && !opens) {
            self.record.raise(Flag::MultiParty);
        }
        match operation.name() {
            // Legs may then arrive from another dialogue, with their armed events.
            "createCallSegmentAssociation" | "moveCallSegments" => self.record.raise(Flag::Derailed),
            "eventReportFacility" => self.wait(false),
            _ => {}
        }
        let Some(argument) = argument else { return };
        match kind {
            Kind::Initial | Kind::DetectionPoint => self.trigger(argument, kind == Kind::Initial, true),
            Kind::NoCall if operation.kind() == Some(OperationKind::Trigger) => {
                self.trigger(argument, false, true)
            }
            Kind::Attempt if opens => {
                self.trigger(argument, false, false);
                self.push(Act::Wait { is_before_routing: false });
                self.legs(argument);
            }
            Kind::Attempt | Kind::Leg | Kind::Routing => self.legs(argument),
            Kind::Arming => argument
                .get("bcsmEvents")
                .into_iter()
                .flat_map(Node::items)
                .for_each(|one| _ = self.arming(one)),
            Kind::Event => _ = self.event(argument),
            Kind::Release => self.release(argument),
            Kind::Cancel => self.cancel(argument),
            Kind::Announcement | Kind::Prompt | Kind::Script => self.interaction(argument, kind, id),
            Kind::Charging if self.record.is_camel() => _ = self.call_period(argument),
            Kind::ChargingReport if self.record.is_camel() => _ = self.call_result(argument),
            Kind::InformationReport => {
                self.is_correlated |= argument.get("correlationID").is_some();
                self.push(Act::Information { leg: argument.get("legID").map_or(Leg::UNNAMED, leg) });
            }
            Kind::ChargingEvent if argument.get("monitorMode").and_then(mode) == Some(Mode::Request) => {
                self.wait(false)
            }
            _ => {}
        }
    }

    fn wait(&mut self, is_before_routing: bool) {
        self.push(Act::Wait { is_before_routing });
        self.suspend();
    }

    fn suspend(&mut self) {
        self.record.raise(Flag::Suspended);
        self.record.raise(Flag::ReplyDue);
    }

    fn trigger(&mut self, argument: Node<'_>, is_initial: bool, may_wait: bool) {
        let mut trigger = Trigger::default();
        trigger.take(argument);
        let scratch = &mut *self.scratch;
        for (number, text) in [
            (trigger.calling, &mut scratch.calling),
            (trigger.called.or(trigger.dialled), &mut scratch.called),
        ] {
            text.clear();
            number.into_iter().for_each(|number| number.push_digits(text));
        }
        self.record.set_numbers(&scratch.calling, &scratch.called);
        self.record.service_key = self.record.service_key.or(trigger.service_key);
        if trigger.joins_association {
            self.record.raise(Flag::Derailed);
        }
        if may_wait && trigger.mode != Some(Mode::Notification) {
            self.wait(
                is_initial && trigger.event.is_some_and(|event| event::BEFORE_ROUTING.contains(&event)),
            );
        }
    }

    fn arming(&mut self, arming: Node<'_>) -> Option<()> {
        let (mut event, mut monitor_mode, mut on_leg, mut repeats) = (None, None, Leg::UNNAMED, false);
        for (name, member) in arming.members() {
            match name {
                "eventTypeBCSM" => event = member.number(),
                "monitorMode" => monitor_mode = mode(member),
                "legID" => on_leg = leg(member),
                "dpSpecificCriteria" => {}
                // CAMEL's automaticRearm, or a vendor's.
                _ => repeats = true,
            }
        }
        let (event, mode) = self.or_derail(event.zip(monitor_mode))?;
        self.push(Act::Arm {
            event,
            leg: on_leg,
            mode,
            repeats: repeats || event::REPEATING.contains(&event),
        });
        Some(())
    }

    fn event(&mut self, report: Node<'_>) -> Option<()> {
        let (mut event, mut mode, mut on_leg) = (None, None, Leg::UNNAMED);
        for (name, member) in report.members() {
            match name {
                "eventTypeBCSM" => event = member.number(),
                "miscCallInfo" => mode = message_type(member),
                "legID" => on_leg = leg(member),
                "bcsmEventCorrelationID" => self.is_correlated = true,
                "eventSpecificInformationBCSM" => self.record.cause = member.cause(2).or(self.record.cause),
                _ => {}
            }
        }
        let event = self.or_derail(event)?;
        self.push(Act::Event { event, leg: on_leg, mode });
        // Some notifications do not say that they are. After a hang-up, the SCF may let the dialogue lapse.
        let armed = self.record.history.iter().rev().find_map(|deed| match deed.act {
            Act::Arm { event: own, leg, mode, .. } if own == event && leg.may_be(on_leg) => Some(mode),
            _ => None,
        });
        if mode.or(armed) == Some(Mode::Request) && !event::is_hang_up(event) {
            self.suspend();
        }
        Some(())
    }

    /// A value that is not understood may do anything to the call.
    fn or_derail<T>(&mut self, value: Option<T>) -> Option<T> {
        if value.is_none() {
            self.record.raise(Flag::Derailed);
        }
        value
    }

    fn release(&mut self, argument: Node<'_>) {
        self.record.cause = argument.cause(2).or(self.record.cause);
        match argument.members().next() {
            Some(("associatedCallSegment" | "callSegmentToRelease" | "", _)) => {
                self.record.raise(Flag::MultiParty)
            }
            Some((_, all)) if all.get("timeToRelease").is_some() => {}
            _ => self.push(Act::Release),
        }
    }

    fn cancel(&mut self, argument: Node<'_>) {
        let id = match argument.members().next() {
            Some(("allRequests" | "allRequestsForCallSegment", _)) => return self.push(Act::CancelAll),
            Some(("invokeID", id)) => Some(id),
            Some((_, of_segment)) => of_segment.get("invokeID"),
            None => None,
        };
        self.scratch.acts.extend(id.and_then(Node::number).map(|id| Act::Cancel { id }));
    }

    fn interaction(&mut self, argument: Node<'_>, kind: Kind, id: i8) {
        let (mut declines, mut asks_otherwise) = (false, false);
        for (name, member) in argument.members() {
            match name {
                "disconnectFromIPForbidden" if !member.is_true() => self.push(Act::MayHangUp),
                "requestAnnouncementComplete" | "requestAnnouncementCompleteNotification" => {
                    declines = !member.is_true()
                }
                "requestAnnouncementStartedNotification" => asks_otherwise |= member.is_true(),
                "" => asks_otherwise = true,
                _ => {}
            }
        }
        if kind == Kind::Announcement && declines && !asks_otherwise {
            self.push(Act::Unreported { id });
        }
    }

    fn legs(&mut self, argument: Node<'_>) {
        for (name, member) in argument.members() {
            match (name, member.number()) {
                ("legToBeCreated", _) => self.push(Act::NewLeg(leg(member).0)),
                ("legToBeReleased" | "legToBeSplit" | "legIDToMove", _) => {
                    self.push(Act::UsedLeg(leg(member).0))
                }
                ("newCallSegment", Some(segment)) => self.push(Act::NewSegment(segment)),
                ("targetCallSegment", Some(segment)) => self.push(Act::UsedSegment(segment)),
                ("sourceCallSegment", Some(segment)) => self.push(Act::MergedSegment(segment)),
                _ => {}
            }
        }
    }

    fn call_period(&mut self, argument: Node<'_>) -> Option<()> {
        let (mut payer, mut timed, mut terms) = (Leg::CALLER, Leg::CALLER.0, None);
        for (name, member) in argument.members() {
            match name {
                "aChBillingChargingCharacteristics" => terms = member.contained(),
                "partyToCharge" => payer = leg(member),
                // A connection to an SRF is numbered by its call segment, apart from the legs.
                "aChChargingAddress" => timed = member.get("legID").map_or(!leg(member).0, |id| leg(id).0),
                _ => {}
            }
        }
        self.push(Act::Period { payer, timed });
        self.record
            .charging
            .grant(terms?.get("timeDurationCharging")?.get("maxCallPeriodDuration")?.number()?);
        Some(())
    }

    fn call_result(&mut self, argument: Node<'_>) -> Option<()> {
        let result = argument.contained()?.get("timeDurationChargingResult")?;
        let charging = &mut self.record.charging;
        let since_answer = match result.get("timeInformation")?.members().next()? {
            ("timeIfNoTariffSwitch", time) => time.number()?,
            (_, times) => {
                let time = |name| times.get(name).and_then(Node::number);
                charging.since_answer(time("timeSinceTariffSwitch")?, time("tariffSwitchInterval"))
            }
        };
        let is_active = result.get("callActive").or_else(|| result.get("legActive"));
        charging.report(since_answer, is_active.is_none_or(|flag| flag.is_true()));
        Some(())
    }
}

fn leg(id: Node<'_>) -> Leg {
    if let Some(&[number]) = id.chosen().octets() { Leg(number) } else { Leg::UNNAMED }
}

/// `MonitorMode` and a report's `messageType` number a request and a notification alike.
fn mode(value: Node<'_>) -> Option<Mode> {
    [Mode::Request, Mode::Notification, Mode::Transparent].get(value.number::<usize>()?).copied()
}

fn message_type(misc_call_info: Node<'_>) -> Option<Mode> {
    mode(misc_call_info.get("messageType")?)
}
