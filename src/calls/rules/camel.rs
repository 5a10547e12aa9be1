//! Where CAMEL is stricter than INAP. Where it is looser, the other families give way for every dialect.

use super::Scene;
use super::states::{credit, not_waiting};
use crate::Code;
use crate::calls::history::{Act, Deed, Kind, Leg, Mode, event};
use crate::calls::record::Flag;
use crate::calls::{Finding, Side};
use crate::input::dialogues::digest;
use crate::tcap::{AssociateResult, Message, MessageType};

/// `scene` has all the deeds of the message.
pub(super) fn transaction(scene: &Scene<'_>, message: &Message<'_>) -> Option<Finding> {
    let record = scene.record;
    record.has(Flag::OpenedAsCamel).then_some(())?;
    if record.has(Flag::Proposed)
        && (scene.side, scene.at) == (Side::Responder, record.reply_at)
        && let Some(name) = message.application_context()
        && digest(name.as_bytes()) != record.proposed
        && message.dialogue()?.result() == Some(AssociateResult::ACCEPTED)
        && message.message_type() != MessageType::ABORT
    {
        return scene.finding(
            Code::CAMEL_CONTEXT_CHANGED,
            format_args!("the context {name} accepted"),
            0,
            "proposed another",
        );
    }
    (message.message_type() == MessageType::CONTINUE).then_some(())?;
    let mut own = scene.before.iter().rev().take_while(|deed| deed.at == scene.at);
    own.find_map(|deed| match deed.act {
        Act::Error { id } if record.scf == Some(scene.side) => {
            let invoke = scene
                .invokes(scene.side.peer(), id)
                .next()
                .filter(|one| one.act.kind() != Some(Kind::NoCall))?;
            let did = format_args!("invoked {}, whose error goes in an End", scene.name(invoke.act));
            scene.finding(Code::CAMEL_ERROR_NOT_IN_END, "an error from the SCF in a Continue", invoke.at, did)
        }
        _ => None,
    })
}

#[inline]
pub(super) fn components(scene: &Scene<'_>, act: Act) -> Option<Finding> {
    scene.record.has(Flag::OpenedAsCamel).then_some(())?;
    match act {
        Act::Invoke { kind: Kind::ResourceReport, .. } => {
            let next = scene.record.history.get(scene.before.len() + 1);
            next.is_none_or(|deed| !matches!(deed.act, Act::Link { .. })).then_some(())?;
            let what = "specializedResourceReport with no linked id";
            let announcement = scene.last_invoke(Kind::is_announcement_or_prompt)?;
            scene.finding(
                Code::CAMEL_UNLINKED,
                what,
                announcement.at,
                format_args!("invoked {}", scene.name(announcement.act)),
            )
        }
        Act::Arm { event, leg, .. } if leg != Leg::UNNAMED => {
            let party = match leg {
                Leg::CALLER if event::is_of_called_party(event) => "a called party",
                Leg::CALLER => return None,
                _ => event::ABANDONS.contains(&event).then_some("the caller")?,
            };
            let did = format_args!("names a leg where it cannot happen, as only {party} meets it");
            scene.finding(
                Code::CAMEL_EVENT_LEG,
                format_args!("{} armed", scene.event_on(event, leg)),
                scene.at,
                did,
            )
        }
        _ => None,
    }
}

#[inline]
pub(super) fn states(scene: &Scene<'_>, act: Act) -> Option<Finding> {
    scene.record.has(Flag::OpenedAsCamel).then_some(())?;
    match act {
        Act::Invoke { kind: Kind::Resource | Kind::Information, .. }
        | Act::Arm { mode: Mode::Request, .. }
            if scene.at != 0 =>
        {
            // What the message itself does is left out, so that its order does not count.
            (credit(scene.before.iter().take_while(|deed| deed.at < scene.at)) == 0).then_some(())?;
            let what = match act {
                Act::Arm { event, leg, .. } => format!("{} armed as interrupted", scene.event_on(event, leg)),
                _ => scene.name(act),
            };
            not_waiting(scene, Code::CAMEL_NOT_WAITING, what)
        }
        Act::Release => {
            // A temporary connection can end unseen. So can one to an SRF that may hang up, or whose operation failed.
            let may_end = |deed: &Deed| {
                matches!(deed.act, Act::MayHangUp | Act::Event { .. } | Act::Error { .. })
                    || deed.act.is(|kind| kind.connects() || kind.resumes() || kind == Kind::Disconnection)
            };
            let connection = scene.last(may_end).filter(|deed| deed.act.kind() == Some(Kind::Resource))?;
            let did = "connected a resource, and no disconnection was seen since";
            scene.finding(Code::CAMEL_RELEASE_IN_INTERACTION, "releaseCall", connection.at, did)
        }
        Act::Period { .. } => {
            let ends_period = |deed: &Deed| {
                matches!(deed.act, Act::CancelAll)
                    || deed.act.kind() == Some(Kind::ChargingReport)
                    || is_leg_lost(deed.act)
            };
            let pending =
                scene.last(|deed| deed.act == act || ends_period(deed)).filter(|deed| deed.act == act)?;
            let did = "began a call period for the same leg, and no report was seen since";
            scene.finding(Code::CAMEL_PERIOD_PENDING, "applyCharging", pending.at, did)
        }
        _ => None,
    }
}

fn is_leg_lost(act: Act) -> bool {
    matches!(act, Act::Event { event, .. } if event::is_failure(event) || event::is_hang_up(event))
}
