//! User interaction. The SRF may hang up unseen, so a disconnection is never required.

use super::Scene;
use crate::Code;
use crate::calls::Finding;
use crate::calls::history::{Act, Deed, Kind};
use crate::calls::record::Flag;

#[inline]
pub(super) fn resources(scene: &Scene<'_>, act: Act) -> Option<Finding> {
    match (act, act.kind()) {
        (_, Some(Kind::Announcement | Kind::Prompt | Kind::Script)) => {
            connected(scene, act, Code::UI_NO_RESOURCE)
        }
        (_, Some(Kind::Disconnection)) => connected(scene, act, Code::UI_NOT_CONNECTED),
        (_, Some(Kind::ResourceReport)) if scene.last_invoke(Kind::is_announcement_or_prompt).is_none() => {
            scene.unseen(Code::UI_REPORT_UNASKED, scene.name(act), "announcement or prompt")
        }
        (Act::Link { id }, _) if scene.before.last()?.act.kind() == Some(Kind::ResourceReport) => {
            let is_declined = |deed: &Deed| deed.act == Act::Unreported { id };
            let declined = scene.last(is_declined)?;
            (scene.count(is_declined) >= scene.invokes(declined.side, id).count()).then_some(())?;
            scene.finding(
                Code::UI_REPORT_UNASKED,
                scene.name(act),
                declined.at,
                "asked for no report of that announcement",
            )
        }
        (Act::Cancel { id }, _) => {
            let mut invokes = scene.invokes(scene.side, id);
            let latest = invokes.clone().find(|deed| deed.act.kind() != Some(Kind::Cancel));
            (!invokes.any(|deed| deed.act.is(|kind| kind.instructs_resource() || kind == Kind::Status)))
                .then_some(())?;
            let what = format_args!("a cancel of invoke id {id}");
            match latest {
                Some(other) => scene.finding(
                    Code::UI_CANCEL,
                    what,
                    other.at,
                    format_args!("gave that id to {}", scene.name(other.act)),
                ),
                None => scene.unseen(Code::UI_CANCEL, what, "operation with that id"),
            }
        }
        _ => None,
    }
}

/// The finding for an operation that needs a connection to a resource, if none is open.
fn connected(scene: &Scene<'_>, act: Act, code: Code) -> Option<Finding> {
    let asks_to_assist = |act| {
        matches!(act, Act::Invoke { code, kind: Kind::Initial, .. }
        if scene.record.operation(code.get()).is_some_and(|operation| operation.name() == "assistRequestInstructions"))
    };
    let is_assist =
        scene.record.has(Flag::AssistContext) || scene.before.iter().any(|deed| asks_to_assist(deed.act));
    let open = scene.before.iter().fold(u32::from(is_assist), |open, deed| match deed.act.kind() {
        Some(Kind::Disconnection) => open.saturating_sub(1),
        kind => open + u32::from(kind.is_some_and(Kind::connects)),
    });
    (open == 0).then_some(())?;
    match scene.last_invoke(|kind| kind == Kind::Disconnection) {
        Some(last) => scene.finding(code, scene.name(act), last.at, "disconnected the resource"),
        None => scene.unseen(code, scene.name(act), "connection to a resource"),
    }
}
