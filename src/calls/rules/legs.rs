//! Call party handling. Legs can vanish unseen and their numbers can return, so only creation is checked.

use super::Scene;
use crate::Code;
use crate::calls::Finding;
use crate::calls::history::{Act, Deed, Leg};

#[inline]
pub(super) fn names(scene: &Scene<'_>, act: Act) -> Option<Finding> {
    match act {
        // Legs 1 and 2 are taken to exist.
        Act::UsedLeg(leg @ 3..) => {
            let shows_leg = |deed: &Deed| {
                deed.act == Act::NewLeg(leg)
                    || matches!(deed.act, Act::Event { leg: on, .. } if on == Leg(leg))
            };
            scene.last(shows_leg).is_none().then_some(())?;
            scene.unseen(
                Code::CPH_UNKNOWN_LEG,
                format_args!("{} of leg {leg}", scene.name(act)),
                "creation of that leg",
            )
        }
        Act::UsedSegment(segment) | Act::MergedSegment(segment) => {
            let what = || format!("{} names call segment {segment}", scene.name(act));
            match scene
                .last(|deed| deed.act == Act::NewSegment(segment) || deed.act == Act::MergedSegment(segment))
            {
                Some(&Deed { at, act: Act::MergedSegment(_), .. }) => {
                    scene.finding(Code::CPH_UNKNOWN_SEGMENT, what(), at, "merged it away")
                }
                None if segment != 1 => {
                    scene.unseen(Code::CPH_UNKNOWN_SEGMENT, what(), "creation of that segment")
                }
                _ => None,
            }
        }
        _ => None,
    }
}
