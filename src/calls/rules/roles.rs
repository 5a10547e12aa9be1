//! Which side may invoke what, and what may open a dialogue.

use super::Scene;
use crate::Code;
use crate::calls::Finding;
use crate::calls::history::{Act, Deed, Kind};
use crate::calls::read::is_sent_by_scf;
use crate::calls::record::Flag;
use crate::inap::Operation;
use crate::tcap::{Message, MessageType};

/// What an SSF that only assists, or an SRF, cannot be asked.
const BEYOND_ASSISTING: [&str; 3] = ["connect", "establishTemporaryConnection", "requestReportBCSMEvent"];

impl Scene<'_> {
    /// The operation of an invoke, if the standard says what it does.
    #[inline]
    fn standard_operation(&self, act: Act) -> Option<Operation> {
        match act {
            Act::Invoke { code, kind, .. }
                if kind != Kind::Unknown && !self.record.has(Flag::VendorContext) =>
            {
                self.record.operation(code.get())
            }
            _ => None,
        }
    }
}

#[inline]
pub(super) fn direction(scene: &Scene<'_>, act: Act) -> Option<Finding> {
    let operation = scene.standard_operation(act)?;
    let is_scf = scene.record.scf? == scene.side;
    if is_sent_by_scf(operation)? == is_scf || scene.record.has(Flag::Guessed) {
        return None;
    }
    let scf = scene.record.scf;
    let shows_roles = |deed: &&Deed| {
        scene.standard_operation(deed.act).and_then(is_sent_by_scf) == Some(Some(deed.side) == scf)
    };
    let (earlier, by) = match scene.before.iter().find(shows_roles) {
        Some(deed) => (deed.at, scene.name(deed.act)),
        None => (0, "its context".into()),
    };
    let what = format_args!("{} from the {}", operation.name(), if is_scf { "SCF" } else { "SSF" });
    scene.finding(Code::OP_DIRECTION, what, earlier, format_args!("showed which side that is, by {by}"))
}

/// `scene` has all the deeds of the message.
pub(super) fn opening(scene: &Scene<'_>, message: &Message<'_>) -> Option<Finding> {
    if message.message_type() != MessageType::BEGIN || scene.is_correlated {
        return None;
    }
    let mut invokes = scene.before.iter().map(|deed| deed.act).filter(|act| act.kind().is_some());
    let first = invokes.clone().next()?;
    let cannot_open =
        |act| scene.standard_operation(act).is_some_and(|operation| !operation.opens_dialogue());
    invokes.all(cannot_open).then_some(())?;
    let what = format_args!("a Begin with {}", scene.name(first));
    scene.finding(Code::OP_OPENING, what, scene.at, "has no operation that may open a dialogue")
}

#[inline]
pub(super) fn contract(scene: &Scene<'_>, act: Act) -> Option<Finding> {
    let is_initial = |deed: &Deed| match deed.act.kind() {
        Some(Kind::NoCall) => {
            scene.standard_operation(deed.act).is_some_and(|one| one.name() == "initialDPSMS")
        }
        kind => kind == Some(Kind::Initial) && !scene.record.has(Flag::VendorContext),
    };
    if scene.at != 0
        && is_initial(&Deed { at: scene.at, side: scene.side, act })
        && let Some(first) = scene.last(|deed| deed.at < scene.at && is_initial(deed))
    {
        let did = format_args!("had {} already", scene.name(first.act));
        return scene.finding(Code::OP_INITIAL_AGAIN, scene.name(act), first.at, did);
    }
    scene.record.has(Flag::AssistContext).then_some(())?;
    let name =
        scene.standard_operation(act).map(Operation::name).filter(|name| BEYOND_ASSISTING.contains(name))?;
    scene.finding(Code::OP_ASSIST, name, 0, "named a context for assisting only")
}
