//! B-ISUP's calls and maintenance. All of it is inferred, from the message tables and from narrowband practice.

use super::Scene;
use crate::Code;
use crate::bisup::MessageType as Type;
use crate::calls::history::{Act, Deed};
use crate::calls::read::{EXCHANGES, sender_of};
use crate::calls::{Finding, Side};

/// Whose earlier message a rule looks for.
#[derive(Clone, Copy)]
enum By {
    Sender,
    Peer,
    Responder,
}

/// A message of one of the first types is wrong after one of the second.
const FORBIDDEN: [(&[Type], By, &[Type], Code); 4] = [
    (
        &[Type::SAM, Type::ACM, Type::CPG, Type::ANM, Type::SUS, Type::RES],
        By::Sender,
        &[Type::REL, Type::RLC, Type::IAR],
        Code::B_AFTER_RELEASE,
    ),
    (&[Type::IAA, Type::IAR], By::Sender, &[Type::IAA, Type::IAR], Code::B_REPEAT),
    (&[Type::ACM], By::Sender, &[Type::ACM], Code::B_REPEAT),
    (&[Type::ACM, Type::ANM], By::Sender, &[Type::ANM], Code::B_REPEAT),
];

/// A message of one of the first types is wrong without the second before it.
const NEEDED: [(&[Type], By, Type, Code); 3] = [
    (&[Type::ACM, Type::CPG, Type::ANM], By::Responder, Type::IAA, Code::B_NO_IAA),
    (&[Type::SUS], By::Responder, Type::ANM, Code::B_SUSPEND),
    (&[Type::RLC], By::Peer, Type::REL, Code::B_RLC_UNASKED),
];

pub(super) fn order(scene: &Scene<'_>, act: Act) -> Option<Finding> {
    let (Act::Bisup(message), Act::Bisup(opening)) = (act, scene.before.first()?.act) else { return None };
    if opening != Type::IAM {
        return acknowledgement(scene, message, opening);
    }
    if sender_of(message).is_some_and(|side| side != scene.side) {
        let side = if scene.side == Side::Initiator { "the caller" } else { "the called side" };
        return scene.finding(
            Code::B_DIRECTION,
            format_args!("{message} from {side}"),
            0,
            "showed which side that is, by its IAM",
        );
    }
    let sent = |by, types: &[Type]| {
        let side = match by {
            By::Sender => scene.side,
            By::Peer => scene.side.peer(),
            By::Responder => Side::Responder,
        };
        scene.last(|deed| deed.side == side && matches!(deed.act, Act::Bisup(one) if types.contains(&one)))
    };
    for (types, by, earlier, code) in FORBIDDEN {
        if types.contains(&message)
            && let Some(&Deed { at, act: Act::Bisup(earlier), .. }) = sent(by, earlier)
        {
            return scene.finding(code, message, at, format_args!("was the same side's {earlier}"));
        }
    }
    for (types, by, needed, code) in NEEDED {
        if types.contains(&message) && sent(by, &[needed]).is_none() {
            let whose = if matches!(by, By::Peer) { " from the other side" } else { "" };
            return scene.unseen(code, message, format_args!("{needed}{whose}"));
        }
    }
    let count = |message| scene.count(|deed| deed.side == scene.side && deed.act == Act::Bisup(message));
    (message == Type::RES && count(Type::RES) >= count(Type::SUS)).then_some(())?;
    match sent(By::Sender, &[Type::RES]) {
        Some(resumption) => {
            scene.finding(Code::B_SUSPEND, message, resumption.at, "was a RES, and no SUS was seen since")
        }
        None => scene.unseen(Code::B_SUSPEND, message, "SUS from that side"),
    }
}

fn acknowledgement(scene: &Scene<'_>, message: Type, request: Type) -> Option<Finding> {
    let &(asked, _) = EXCHANGES.iter().find(|&&(_, acknowledgement)| acknowledgement == message)?;
    (asked != request && (request, message) != (Type::CCR, Type::CCEA)).then_some(())?;
    scene.finding(Code::B_ACK_MISMATCH, message, 0, format_args!("was {request} under that id"))
}
