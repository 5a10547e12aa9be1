//! Reports of events, against their arming and against the call model.
//!
//! Disarming and cancel prove nothing, since a report may cross them.

use super::Scene;
use crate::Code;
use crate::calls::Finding;
use crate::calls::history::{Act, Deed, Kind, Leg, Mode, event};
use crate::calls::record::Flag;

impl<'a> Scene<'a> {
    /// The armings that a report of `event` on `leg` may rest on.
    fn armings(&self, event: u8, leg: Leg) -> impl Iterator<Item = &'a Deed> + Clone + use<'a> {
        self.before.iter().rev().filter(move |deed| {
            deed.act.arms()
                && matches!(deed.act, Act::Arm { event: own, leg: on, .. } if own == event && on.may_be(leg))
        })
    }

    #[cold]
    fn reported(&self, event: u8, leg: Leg) -> String {
        format!("{} reported", self.event_on(event, leg))
    }

    pub(super) fn event_on(&self, event: u8, leg: Leg) -> String {
        let name = self.event_name(event);
        if leg == Leg::UNNAMED { name } else { format!("{name} on leg {}", leg.0) }
    }
}

#[inline]
pub(super) fn arming(scene: &Scene<'_>, act: Act) -> Option<Finding> {
    let Act::Event { event, leg, mode } = act else { return None };
    if scene.record.has(Flag::OpenedByReport) {
        return None;
    }
    let armings = scene.armings(event, leg);
    let Some(latest) = armings.clone().next() else { return not_armed(scene, event, leg) };

    // An arming that names no leg serves each leg once, and reports that name none may be of either.
    let is_of_any_leg = !event::is_of_called_party(event) && !event::BEFORE_ROUTING.contains(&event);
    let serves = |deed: &Deed| match deed.act {
        Act::Arm { repeats: true, .. } => usize::MAX,
        Act::Arm { leg: Leg::UNNAMED, .. } if scene.record.has(Flag::MultiParty) => usize::MAX,
        Act::Arm { leg: Leg::UNNAMED, .. } if leg == Leg::UNNAMED && is_of_any_leg => 2,
        _ => 1,
    };
    let is_same =
        |deed: &Deed| matches!(deed.act, Act::Event { event: own, leg: on, .. } if (own, on) == (event, leg));
    if scene.count(is_same) >= armings.clone().map(serves).fold(0, usize::saturating_add) {
        let did = "had reported it, and no new arming was seen";
        return scene.finding(Code::EDP_SPENT, scene.reported(event, leg), scene.last(is_same)?.at, did);
    }

    let mode = mode.filter(|_| !event::is_hang_up(event))?;
    armings
        .clone()
        .all(|deed| matches!(deed.act, Act::Arm { mode: armed, .. } if armed != mode))
        .then_some(())?;
    let (sent, armed) = if mode == Mode::Request {
        ("request", "notifyAndContinue")
    } else {
        ("notification", "interrupted")
    };
    let what = format_args!("{} as a {sent}", scene.reported(event, leg));
    scene.finding(Code::EDP_MODE, what, latest.at, format_args!("armed it as {armed}"))
}

#[cold]
fn not_armed(scene: &Scene<'_>, event: u8, leg: Leg) -> Option<Finding> {
    let Some(latest) = scene.last(|deed| deed.act.arms()) else {
        return scene.unseen(Code::EDP_NOT_ARMED, scene.reported(event, leg), "arming");
    };
    let mut names = Vec::new();
    for deed in scene.before.iter().filter(|deed| deed.act.arms()) {
        let Act::Arm { event: armed, leg: on, .. } = deed.act else { continue };
        // A leg is worth naming only where it is what differs.
        let name = scene.event_on(armed, if armed == event { on } else { Leg::UNNAMED });
        if !names.contains(&name) {
            names.push(name);
        }
    }
    let list = match names.split_last()? {
        (only, []) => only.clone(),
        (last, rest) => format!("{} and {last}", rest.join(", ")),
    };
    let others = if scene.last(|deed| deed.act.arms() && deed.at != latest.at).is_some() {
        "and those before it "
    } else {
        ""
    };
    scene.finding(
        Code::EDP_NOT_ARMED,
        scene.reported(event, leg),
        latest.at,
        format_args!("{others}armed only {list}"),
    )
}

#[inline]
pub(super) fn order(scene: &Scene<'_>, act: Act) -> Option<Finding> {
    let Act::Event { event, leg, .. } = act else { return None };
    leg_gone(scene, event, leg)
        .or_else(|| after_answer(scene, event, leg))
        .or_else(|| suspended(scene, event, leg))
}

/// The part of implicit disarming that no race can explain.
fn leg_gone(scene: &Scene<'_>, event: u8, leg: Leg) -> Option<Finding> {
    let is_called =
        |event, leg| leg == Leg::CALLED || (leg == Leg::UNNAMED && event::is_of_called_party(event));
    let releases_leg = |deed: &Deed| {
        matches!(deed.act, Act::Event { event, leg, .. }
            if is_called(event, leg) && (event::O_FAILURES.contains(&event) || event == event::O_DISCONNECT))
    };
    is_called(event, leg).then_some(())?;
    let (earlier, from_release) =
        scene.before.split_at_checked(scene.before.iter().rposition(releases_leg)?)?;
    // The first resumption after the leg before it is the earliest that can have set the leg up.
    let of_leg = earlier.rsplit(releases_leg).next()?;
    let setup = of_leg.iter().find(|deed| deed.act.is(Kind::resumes))?;
    scene.armings(event, leg).next().filter(|latest| latest.at <= setup.at)?;
    let release = from_release.first()?;
    let Act::Event { event: cause, .. } = release.act else { return None };
    let did = format_args!("reported {}, which disarmed that leg's events", scene.event_name(cause));
    scene.finding(Code::EDP_LEG_GONE, scene.reported(event, leg), release.at, did)
}

fn after_answer(scene: &Scene<'_>, event: u8, leg: Leg) -> Option<Finding> {
    let answer = if event::O_FAILURES.contains(&event) || event == event::O_SEIZED {
        event::O_ANSWER
    } else if event::T_FAILURES.contains(&event) || event == event::T_ACCEPTED {
        event::T_ANSWER
    } else {
        return None;
    };
    let answered = scene.last(|deed| matches!(deed.act, Act::Event { event, .. } if event == answer))?;
    let mut later_resumptions = scene.before.iter().filter(|deed| deed.act.is(Kind::resumes)).skip(1);
    later_resumptions.all(|deed| deed.act.kind() != Some(Kind::Routing)).then_some(())?;
    let did = format_args!("reported {}, and the call was not routed again", scene.event_name(answer));
    scene.finding(Code::DP_AFTER_ANSWER, scene.reported(event, leg), answered.at, did)
}

fn suspended(scene: &Scene<'_>, event: u8, leg: Leg) -> Option<Finding> {
    let needs_routing = matches!(event, event::O_ANSWER | event::T_ANSWER)
        || (event::is_failure(event) && event != event::ROUTE_FAILURE);
    let moves_on = |kind: Kind| kind.resumes() || kind.connects() || kind == Kind::Release;
    (needs_routing && scene.last_invoke(moves_on).is_none()).then_some(())?;
    let trigger = scene.last(|deed| deed.act == Act::Wait { is_before_routing: true })?;
    let did = "suspended the call before routing, and no resumption was seen since";
    scene.finding(Code::DP_SUSPENDED, scene.reported(event, leg), trigger.at, did)
}
