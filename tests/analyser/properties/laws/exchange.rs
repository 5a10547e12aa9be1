//! Any octets at any exchange: what it forwards, answers, edits or segments must parse.

use ss7wire::bisup::edit::{self, Change, Edit, Patch};
use ss7wire::bisup::procedure::{Action, Decision, Exchange, Reply, Role};
use ss7wire::bisup::{
    Frame, Message, MessageCompatibility, MessageType, ParameterCompatibility, ParameterName,
};

use super::bisup::with_length_mended;
use super::{accepted, encoded, show};

/// How many octets of the input set up the exchange and the edits. The message follows them.
pub const SETTINGS: usize = 6;

pub fn check(input: &[u8]) {
    let Some((&[flags, added, removed, edited, len, spare], octets)) = input.split_first_chunk::<SETTINGS>()
    else {
        return;
    };
    let mended = with_length_mended(octets).filter(|_| flags & 0x80 == 0);
    let octets = mended.as_deref().unwrap_or(octets);
    let role = [Role::EndNode, Role::Transit, Role::Interworking][usize::from(flags >> 2 & 3) % 3];
    let exchange = Exchange::new(role)
        .with_pass_on(flags & 1 != 0)
        .with_spare_values_unknown(flags & 2 != 0)
        .with_parameter(added.into())
        .with_message(added.into())
        .without_parameter(removed.into())
        .without_message(removed.into());

    let decision = accepted(exchange.receive(octets), octets);
    assert_eq!(decision.is_some(), Frame::parse(octets).is_ok());
    let Some(decision) = decision else { return };
    decided(exchange, decision);

    let (name, content) = (ParameterName::from(edited), &octets[octets.len().saturating_sub(len.into())..]);
    let instructions = ParameterCompatibility::new();
    let changes = [
        Change::remove(added.into()),
        Change::set_raw(name, content, instructions),
        Change::add_raw(spare.into(), content, instructions),
    ];
    let changes = &changes[..=usize::from(flags >> 4 & 3) % 3];
    let edit = encoded(Edit::of_frame(decision.frame(), changes));
    let forward = decision.forward().map(|forward| encoded(forward.edited(changes)));
    for sent in forward.into_iter().chain([edit]).flatten() {
        let message = Message::parse(&sent).expect("an edited message parses");
        match changes.len() {
            1 => assert!(message.find(added.into()).is_none()),
            _ => assert!(message.find(name).is_some()),
        }
    }
    if let Ok(message) = Message::parse(octets) {
        assert_eq!(exchange.decide(message).action(), decision.action());
        assert_eq!(encoded(Edit::new(message, &[])).as_deref(), Ok(octets));
        segmented(message, octets.len().saturating_sub(spare.into()));
    }
    patched(octets);
}

fn decided(exchange: Exchange, decision: Decision<'_>) {
    show((decision, decision.cause_indicators(), decision.diagnostics().count()));
    decision.unrecognised().chain(decision.deciding()).for_each(show);
    let received = decision.frame();

    let goes_on = matches!(decision.action(), Action::Accept | Action::PassOn | Action::DiscardParameter);
    assert_eq!(decision.forward().is_some(), goes_on);
    if let Some(forward) = decision.forward() {
        let octets = encoded(forward).expect("what is forwarded encodes");
        let message = Message::parse(&octets).expect("what is forwarded parses");
        assert!(forward.unchanged().is_none_or(|unchanged| unchanged == octets));
        assert!(decision.action() == Action::DiscardParameter || octets == received.as_bytes());
        let mut originals = received.parameters();
        assert!(message.parameters().all(|kept| originals.any(|own| own.as_bytes() == kept.as_bytes())));
        assert!(exchange.decide(message).action() <= Action::PassOn, "there is more to discard");
    }

    assert_eq!(decision.reply(7).is_some(), decision.reply_type().is_some());
    if let Some(reply) = decision.reply(7) {
        let octets = encoded(reply).expect("a reply encodes");
        let message = Message::parse(&octets).expect("a reply parses");
        assert!(octets.len() <= Reply::MAX_LEN);
        assert_eq!(Some(message.message_type()), decision.reply_type());
        message.check(|finding| panic!("the reply has {finding:?}"));
        // Or two exchanges could confuse each other for ever.
        let is_last_word =
            [MessageType::CFN, MessageType::REL, MessageType::RLC].contains(&received.message_type());
        assert!(!is_last_word || message.message_type() != MessageType::CFN);
    }
}

/// Both segments fit, and joining them loses nothing.
fn segmented(whole: Message<'_>, limit: usize) {
    let segments = match edit::split(whole, limit, MessageCompatibility::new(), ParameterCompatibility::new())
    {
        Ok(Some(segments)) => segments,
        Ok(None) => return assert!(whole.as_bytes().len() <= limit),
        Err(refusal) => return show(refusal.to_string()),
    };
    let destination = whole.find(ParameterName::DESTINATION_SIGNALLING_ID);
    let id = destination.map_or(7, |id| u32::from_be_bytes(id.content().try_into().unwrap()));
    let halves = [segments.first(), segments.second(id)].map(|segment| encoded(segment).unwrap());
    assert!(halves.iter().all(|half| half.len() <= limit));
    let [first, second] = halves.each_ref().map(|half| Message::parse(half).expect("a segment parses"));
    let joined = encoded(edit::join(first, second).expect("the segments belong together")).unwrap();
    assert_eq!(by_name(Message::parse(&joined).expect("the joined message parses")), by_name(whole));
}

fn by_name(message: Message<'_>) -> Vec<&[u8]> {
    let kept = message.parameters().filter(|one| one.name() != ParameterName::SEGMENTATION_INDICATOR);
    let mut all: Vec<_> = kept.map(|one| one.as_bytes()).collect();
    all.sort_by_key(|one| one[0]);
    all
}

/// A patch changes its own field, and leaves a message as valid as it was.
fn patched(octets: &[u8]) {
    let mut copy = octets.to_vec();
    let mut patch = Patch::parse(&mut copy).expect("the message frames");
    show((patch.set_origination_id(1), patch.set_connection_element(2, 3), patch.add_propagation_delay(999)));
    let is_set = patch.set_destination_id(0x0102_0304).is_ok();
    let destination = Frame::parse(&copy).unwrap().find(ParameterName::DESTINATION_SIGNALLING_ID);
    assert_eq!(destination.is_some_and(|id| id.content() == [1, 2, 3, 4]), is_set);
    assert_eq!(Message::parse(&copy).is_ok(), Message::parse(octets).is_ok());
}
