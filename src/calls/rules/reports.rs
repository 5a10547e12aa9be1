//! Reports of charging and of call information, against their requests.

use super::Scene;
use crate::Code;
use crate::calls::Finding;
use crate::calls::history::{Act, Deed, Kind, Leg, outstanding};
use crate::calls::record::Flag;

/// Each report, and the request for it with that one's name.
const REQUESTS: [(Kind, Kind, &str); 3] = [
    (Kind::ChargingReport, Kind::Charging, "applyCharging"),
    (Kind::InformationReport, Kind::Information, "callInformationRequest"),
    (Kind::ChargingEvent, Kind::ChargingEvents, "requestNotificationChargingEvent"),
];

#[inline]
pub(super) fn requests(scene: &Scene<'_>, act: Act) -> Option<Finding> {
    // The request may be in another dialogue.
    if scene.is_correlated || scene.record.has(Flag::OpenedByReport) {
        return None;
    }
    if let Act::Information { leg } = act {
        let is_same = |deed: &Deed| deed.act == act;
        let requests = scene.count(|deed| deed.act.kind() == Some(Kind::Information));
        let may_be_of_other_leg = leg == Leg::UNNAMED && scene.record.has(Flag::MultiParty);
        (requests > 0 && scene.count(is_same) >= requests && !may_be_of_other_leg).then_some(())?;
        let did = "had reported on the same leg, and no new request was seen";
        return scene.finding(Code::REPORT_TWICE, scene.name(act), scene.last(is_same)?.at, did);
    }
    let kind = act.kind()?;
    let &(_, request, name) = REQUESTS.iter().find(|(report, ..)| *report == kind)?;
    scene.last_invoke(|kind| kind == request).is_none().then_some(())?;
    scene.unseen(Code::REPORT_UNASKED, scene.name(act), name)
}

/// The note for a message that ends its call. `scene` has all its deeds.
pub(super) fn unreported(scene: &Scene<'_>) -> Option<Finding> {
    let request = outstanding(scene.before)?;
    let did = format_args!("sent {}, and no report for it was seen", scene.name(request.act));
    scene.finding(Code::REPORT_OUTSTANDING, "the dialogue ends", request.at, did)
}
