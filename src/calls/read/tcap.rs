//! Reads a TCAP message and its components.

use super::context::Contract;
use super::{Body, Parsed, Reader, Sent};
use crate::calls::history::{Act, Kind, ShortCode};
use crate::calls::record::Flag;
use crate::calls::{Outcome, Side, Trouble};
use crate::inap::{Dialect, Operation};
use crate::inap::{Entity, OperationKind};
use crate::input::dialogues::{Heading, digest};
use crate::tcap::{self, AssociateResult, Component, DialogueType, Invoke, Message, MessageType, Opcode};

pub(super) fn parse<'a>(sent: &Sent<'a>) -> Parsed<'a> {
    let (ids, body) = match Message::parse(sent.octets) {
        Ok(message) => ([message.otid(), message.dtid()], Body::Tcap(message)),
        Err(_) => {
            let peek = tcap::peek(sent.octets);
            // A Continue that has lost its dtid must not pass for a Begin.
            let otid = peek
                .otid()
                .filter(|_| peek.dtid().is_some() || peek.message_type() == Some(MessageType::BEGIN));
            ([otid, peek.dtid()], Body::Broken(peek.message_type()))
        }
    };
    Parsed { heading: Heading::of_tcap(sent.addresses, ids, sent.octets), body }
}

/// `None` if either role may send it, or its direction is not known. A relayed SRF speaks as the SSF.
pub(in crate::calls) fn is_sent_by_scf(operation: Operation) -> Option<bool> {
    let mut senders = operation.directions().iter().map(|&(from, _)| from == Entity::Scf);
    let first = senders.next()?;
    senders.all(|other| other == first).then_some(first)
}

pub(super) fn likely_sender(message: &Message<'_>, dialect: Option<Dialect>, scf: Side) -> Option<Side> {
    if message.dialogue().is_some_and(|dialogue| dialogue.dialogue_type() == DialogueType::Response) {
        return Some(Side::Responder);
    }
    let is_scf = message.components().find_map(|component| match component.ok()? {
        Component::Invoke(invoke) => is_sent_by_scf(dialect?.operation(invoke.opcode().local()?)?),
        // It is nearly always the SSF that answers.
        Component::ReturnResult(_) => dialect.map(|_| false),
        _ => None,
    })?;
    Some(if is_scf { scf } else { scf.peer() })
}

/// Whether an SSF that waits for an instruction still does after it, and no longer than usual.
fn leaves_waiting(operation: Operation, kind: Kind) -> bool {
    match kind {
        Kind::Neutral => !matches!(operation.name(), "resetTimer" | "holdCallInNetwork"),
        _ => kind.requests() || matches!(kind, Kind::Arming | Kind::ChargingReport),
    }
}

impl Reader<'_> {
    pub(super) fn tcap(&mut self, message: &Message<'_>) {
        let is_begin = message.message_type() == MessageType::BEGIN;
        if let (true, Some(name)) = (is_begin, message.application_context()) {
            let contract = Contract::of(name);
            let is_request =
                message.dialogue().is_some_and(|one| one.dialogue_type() == DialogueType::Request);
            (self.record.scf, self.record.proposed) = (contract.scf, digest(name.as_bytes()));
            self.record.set(Flag::Proposed, is_request);

            self.record.set(Flag::AssistContext, contract.is_assist);
            self.record.set(Flag::VendorContext, contract.is_vendor);
        }
        if is_begin {
            self.record.set(Flag::BeganWithPdu, message.dialogue().is_some());
            self.record.set(Flag::OpenedAsCamel, self.record.is_camel());
        }
        // What else a Begin may ask for is not known without a dialect.
        self.record.set(
            Flag::ReplyDue,
            is_begin && (self.record.dialect.is_none() || message.components().next().is_none()),
        );
        message
            .components()
            .past_faults()
            .flatten()
            .for_each(|component| self.component(&component, is_begin));
        if self.record.has(Flag::Suspended) {
            self.record.raise(Flag::ReplyDue);
        }

        match message.message_type() {
            MessageType::BEGIN | MessageType::CONTINUE => {}
            MessageType::UNIDIRECTIONAL => self.record.close(Outcome::Ended),
            other => self.closing(message, other == MessageType::ABORT),
        }
    }

    pub(super) fn broken_tcap(&mut self, message_type: Option<MessageType>) {
        self.record.set(Flag::ReplyDue, message_type == Some(MessageType::BEGIN));
        match message_type {
            Some(MessageType::END) => self.record.close(Outcome::Ended),
            Some(MessageType::ABORT) => self.record.close(Outcome::Aborted),
            _ => {}
        }
    }

    fn closing(&mut self, message: &Message<'_>, is_abort: bool) {
        self.push(Act::Close);
        if self.record.is_over() {
            return;
        }
        let refusal = message
            .dialogue()
            .filter(|one| one.result().is_some_and(|result| result != AssociateResult::ACCEPTED));
        let (outcome, trouble) = match (refusal, message.p_abort_cause()) {
            (Some(refusal), _) => (Outcome::Refused, refusal.diagnostic().map(Trouble::Refusal)),
            (None, Some(cause)) => (Outcome::Aborted, Some(Trouble::ProviderAbort(cause))),
            (None, None) if is_abort => (Outcome::Aborted, Some(Trouble::UserAbort)),
            (None, None) => (Outcome::Ended, None),
        };
        trouble.into_iter().for_each(|trouble| self.record.add_trouble(trouble));
        self.record.close(outcome);
    }

    fn component(&mut self, component: &Component<'_>, is_begin: bool) {
        if matches!(component, Component::ReturnError(_) | Component::Reject(_)) {
            self.record.set(Flag::Suspended, false);
        }
        match component {
            Component::Invoke(invoke) => self.invoke(invoke, is_begin),
            Component::ReturnResult(result) => {
                let code = ShortCode::new(result.opcode().and_then(Opcode::local));
                self.push(Act::Result { id: result.invoke_id(), is_last: result.is_last(), code });
            }
            Component::ReturnError(error) => {
                let (id, code) = (error.invoke_id(), error.error_code().local());
                let named =
                    |(dialect, code): (Dialect, _)| dialect.error_with(code, error.parameter().is_some());
                let known = self.record.dialect.zip(code).and_then(named);
                self.record.add_trouble(known.map_or(Trouble::UnknownError(code), Trouble::Error));
                self.push(Act::Error { id });
                // The operations behind one that failed may have been discarded.
                let is_grave = |kind: Kind| !kind.instructs_resource() && kind != Kind::Cancel;
                let mut theirs = self.record.history.iter().filter(|deed| deed.side != self.sender);
                if theirs.any(|deed| matches!(deed.act, Act::Invoke { id: own, kind, .. } if own == id && is_grave(kind))) {
                    self.record.raise(Flag::Derailed);
                }
            }
            Component::Reject(reject) => {
                self.record.add_trouble(Trouble::Reject(reject.problem()));
                self.record.raise(Flag::Derailed);
            }
        }
    }

    fn invoke(&mut self, invoke: &Invoke<'_>, is_begin: bool) {
        let (id, code) = (invoke.invoke_id(), invoke.opcode().local());
        let operation = self.record.operation(code);
        let kind = operation.map_or(Kind::Unknown, Kind::of);
        let opens = is_begin
            && (kind != Kind::Attempt || !self.scratch.acts.iter().any(|act| act.kind() == Some(kind)));
        self.push(Act::Invoke { id, kind, code: ShortCode::new(code) });
        self.scratch.acts.extend(invoke.linked_id().map(|id| Act::Link { id }));
        if matches!(kind, Kind::Unknown | Kind::NoCall) {
            self.record.raise(Flag::Derailed);
        }
        if !operation.is_some_and(|operation| leaves_waiting(operation, kind)) {
            self.record.set(Flag::Suspended, false);
        }
        let Some(operation) = operation else { return };

        if let (None, Some(is_scf)) = (self.record.scf, is_sent_by_scf(operation)) {
            self.record.scf = Some(if is_scf { self.sender } else { self.sender.peer() });
        }
        if is_begin && matches!(operation.kind(), Some(OperationKind::Report | OperationKind::Event)) {
            self.record.raise(Flag::OpenedByReport);
        }
        if is_begin && matches!(operation.class(), 1 | 3) {
            self.record.raise(Flag::ReplyDue);
        }
        let argument = operation.argument().zip(invoke.argument()).map(|(ty, element)| ty.node(element));
        self.argument(operation, kind, id, argument, opens);
    }
}
