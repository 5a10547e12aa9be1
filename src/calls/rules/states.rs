//! The SSF's states. It queues operations, so its table is not enforced cell by cell: what is counted
//! is how often it has come to wait, and how often it has been resumed.

use super::Scene;
use crate::Code;
use crate::calls::Finding;
use crate::calls::history::{Act, Deed, Kind};

/// How many more messages may resume the call.
pub(super) fn credit<'a>(deeds: impl IntoIterator<Item = &'a Deed>) -> u32 {
    let (mut credit, mut spent_at) = (0_u32, None);
    for deed in deeds {
        if deed.act.suspends() {
            credit += 1;
        } else if deed.act.is(Kind::connects) {
            credit = credit.max(1);
        } else if deed.act.is(Kind::resumes) && spent_at.replace(deed.at) != Some(deed.at) {
            credit = credit.saturating_sub(1);
        }
    }
    credit
}

/// Whether it arms an event, asks for a report or connects a resource, any of which keeps the SSF attentive.
fn engages(act: Act) -> bool {
    act.arms() || act.is(|kind| kind.requests() || kind.connects())
}

#[inline]
pub(super) fn instructions(scene: &Scene<'_>, act: Act) -> Option<Finding> {
    if !engages(act) && !act.is(Kind::resumes) {
        return None;
    }
    if let Some(release) = scene.last(|deed| matches!(deed.act, Act::Release)) {
        (act.kind() != Some(Kind::Resumption)).then_some(())?;
        return scene.finding(Code::FSM_AFTER_RELEASE, scene.name(act), release.at, "released the call");
    }
    let resumption = scene.last_invoke(Kind::resumes);
    if resumption.is_some_and(|deed| deed.at == scene.at) {
        return None;
    }
    if act.is(Kind::resumes) {
        (credit(scene.before) == 0).then_some(())?;
        return not_waiting(scene, Code::FSM_NOT_WAITING, scene.name(act));
    }
    let resumption =
        resumption.filter(|_| scene.last(|deed| engages(deed.act)).is_none() && credit(scene.before) == 0)?;
    let did = "resumed the call with nothing armed or requested, which leaves the SSF idle";
    scene.finding(Code::FSM_IDLE, scene.name(act), resumption.at, did)
}

#[cold]
pub(super) fn not_waiting(scene: &Scene<'_>, code: Code, what: String) -> Option<Finding> {
    match scene.last(|deed| deed.at < scene.at && deed.act.is(Kind::resumes)) {
        Some(resumption) => scene.finding(
            code,
            what,
            resumption.at,
            "resumed the call, and no request for instructions was seen since",
        ),
        None => scene.unseen(code, what, "request for instructions"),
    }
}
