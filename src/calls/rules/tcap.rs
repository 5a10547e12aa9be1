//! TCAP's own rules, which hold for any application.

use super::Scene;
use crate::Code;
use crate::calls::history::{Act, Deed, Kind};
use crate::calls::record::Flag;
use crate::calls::{Finding, Side};
use crate::input::dialogues::Fit;
use crate::tcap::{DialogueType, Message, MessageType};

pub(super) fn transaction(scene: &Scene<'_>, message: &Message<'_>, fit: Fit) -> Option<Finding> {
    let (record, message_type) = (scene.record, message.message_type());
    let what = match message_type {
        MessageType::CONTINUE => "a Continue",
        MessageType::END => "an End",
        _ => return None,
    };
    if fit == Fit::Changed {
        let what = format_args!("{what} with the new id {}", message.otid()?);
        return scene.finding(Code::TC_ID_CHANGED, what, record.reply_at, "fixed another pair of ids");
    }
    if record.is_over()
        && message_type == MessageType::CONTINUE
        && let Some(close) = scene.last(|deed| deed.act == Act::Close && deed.side == scene.side)
    {
        return scene.finding(Code::TC_AFTER_END, what, close.at, "ended the dialogue from the same side");
    }

    let is_first_reply = scene.side == Side::Responder && scene.at == record.reply_at;
    let pdu = message.dialogue().map(|dialogue| dialogue.dialogue_type());
    let has_pdu = matches!(pdu, Some(DialogueType::Request | DialogueType::Response | DialogueType::Abort));
    let (earlier, did) = match (record.has(Flag::Proposed), is_first_reply) {
        (true, true) if pdu != Some(DialogueType::Response) => {
            let what = format_args!("{what} with no dialogue response");
            return scene.finding(Code::TC_RESPONSE_MISSING, what, 0, "had a dialogue request");
        }
        (true, false) if has_pdu => (record.reply_at, "was the reply to the dialogue request"),
        // A Begin with some other PDU has a warning of its own.
        (false, _) if has_pdu && !record.has(Flag::BeganWithPdu) => (0, "had no dialogue request"),
        _ => return None,
    };
    scene.finding(Code::TC_DIALOGUE_EXTRA, format_args!("{what} with a dialogue PDU"), earlier, did)
}

#[inline]
pub(super) fn invokes(scene: &Scene<'_>, act: Act) -> Option<Finding> {
    let Act::Invoke { id, .. } = act else { return None };
    let mut own = scene.before.iter().rev().take_while(|deed| deed.at == scene.at);
    let twin = own.find(|deed| matches!(deed.act, Act::Invoke { id: other, .. } if other == id))?;
    let what = format_args!("{} has invoke id {id}", scene.name(act));
    scene.finding(
        Code::TC_INVOKE_DUPLICATE,
        what,
        twin.at,
        format_args!("gave that id to {}", scene.name(twin.act)),
    )
}

/// Invoke timers are local, so an id may come again, and an answer need only fit one of its invokes.
#[inline]
pub(super) fn answers(scene: &Scene<'_>, act: Act) -> Option<Finding> {
    let (id, noun, answered) = match act {
        Act::Link { id } => return link(scene, id),
        Act::Result { id, is_last: true, code } => (id, "a result", code.get()),
        Act::Error { id } => (id, "an error", None),
        _ => return None,
    };
    let what = format_args!("{noun} for invoke id {id}");
    let invokes = scene.invokes(scene.side.peer(), id);
    let Some(latest) = invokes.clone().next() else {
        return scene.unseen(Code::TC_ANSWER_UNKNOWN, what, "invoke with that id");
    };

    let is_answer = |deed: &Deed| {
        deed.side == scene.side
            && matches!(deed.act, Act::Result { id: own, is_last: true, .. } | Act::Error { id: own } if own == id)
    };
    if scene.count(is_answer) >= invokes.clone().count() {
        return scene.finding(Code::TC_ANSWER_TWICE, what, scene.last(is_answer)?.at, "had answered it");
    }

    let codes = invokes.map(|deed| {
        if let Act::Invoke { code, kind, .. } = deed.act { (code.get(), kind) } else { (None, Kind::Unknown) }
    });
    let allows = |(code, kind)| match (scene.record.operation(code).map(|operation| operation.class()), act) {
        (None, _) => true,
        (Some(class), Act::Error { .. }) => class <= 2,
        // Only CAMEL gives initiateCallAttempt a result.
        (Some(class), _) => class % 2 == 1 || kind == Kind::Attempt,
    };
    if !scene.record.has(Flag::VendorContext) && !codes.clone().any(allows) {
        let did = format_args!("invoked {}, which never gets one", scene.name(latest.act));
        return scene.finding(Code::TC_ANSWER_CLASS, what, latest.at, did);
    }
    if answered.is_some() && codes.clone().all(|(code, _)| code.is_some() && code != answered) {
        let what = format_args!("a result of {} for invoke id {id}", scene.operation_name(answered));
        return scene.finding(
            Code::TC_ANSWER_OPERATION,
            what,
            latest.at,
            format_args!("invoked {}", scene.name(latest.act)),
        );
    }
    None
}

fn link(scene: &Scene<'_>, id: i8) -> Option<Finding> {
    let linked = scene.before.last()?.act;
    let mut invokes = scene.invokes(scene.side.peer(), id);
    let what = || format!("{} linked to invoke id {id}", scene.name(linked));
    let Some(latest) = invokes.clone().next() else {
        return scene.unseen(Code::TC_LINK, what(), "invoke with that id");
    };
    let may_be_reported =
        |deed: &Deed| deed.act.is(|kind| kind.is_announcement_or_prompt() || kind == Kind::Unknown);
    if linked.kind() != Some(Kind::ResourceReport) || invokes.any(may_be_reported) {
        return None;
    }
    scene.finding(
        Code::TC_LINK,
        what(),
        latest.at,
        format_args!("gave that id to {}", scene.name(latest.act)),
    )
}
