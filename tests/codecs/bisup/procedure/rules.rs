//! Several parameters at once, what counts as unrecognised, and the replies.
//!
//! The instruction octets used here: 80 pass on, 90 discard parameter, 88 discard message and
//! 82 release call. Adding 04 asks for notification.

use ss7wire::Code;
use ss7wire::bisup::procedure::Action::{Accept, DiscardMessage, DiscardParameter, PassOn, ReleaseCall};
use ss7wire::bisup::procedure::{Action, Basis, Exchange, Reason, Role};
use ss7wire::bisup::{Builder, MessageCompatibility, MessageType, ParameterCompatibility, ParameterName};
use ss7wire::common::Location;

use crate::bisup::wire::{CALLED, CFN, CLEARING, DSID, Handling, OSID, REL, RLC, encoded, message};
use crate::support::hex;

const END: Exchange = Exchange::new(Role::EndNode);

/// Message type, parameters; then action, the names that decide it, what goes on, and the reply.
type Row =
    (&'static str, &'static str, Action, &'static str, Option<&'static str>, Option<(u8, u8, &'static str)>);

#[rustfmt::skip]
const SEVERAL: &[Row] = &[
    ("09", "f180 f280",           PassOn,           "f1 f2",    Some("f180 f280"), None),
    ("09", "f184 f290",           DiscardParameter, "f2",       Some("f184"),      None),
    ("09", "f294 f180 f390",      DiscardParameter, "f2 f3",    Some("f180"),      Some((CFN, 99, "f2"))),
    ("09", "f394 f194 f394",      DiscardParameter, "f3 f1 f3", Some(""),          Some((CFN, 99, "f3 f1"))),
    ("09", "f190 f180 f194",      DiscardParameter, "f1 f1",    Some("f180"),      Some((CFN, 99, "f1"))),
    ("09", "ff9401 ff9402",       DiscardParameter, "ff ff",    Some(""),          Some((CFN, 99, "ff"))),
    ("09", "f194 f288",           DiscardMessage,   "f2",       None,              None),
    ("09", "f288 f194",           DiscardMessage,   "f2",       None,              None),
    ("09", "f194 f38c f28c",      DiscardMessage,   "f3 f2",    None,              Some((CFN, 110, "09 f3"))),
    ("09", "f188 f28c f388",      DiscardMessage,   "f1 f2 f3", None,              Some((CFN, 110, "09 f2"))),
    ("09", "f180 f294 f38c f482", ReleaseCall,      "f4",       None,              Some((REL, 99, "f4"))),
    ("09", "f482 f38c f294 f180", ReleaseCall,      "f4",       None,              Some((REL, 99, "f4"))),
    ("09", "f282 f186 f282",      ReleaseCall,      "f2 f1 f2", None,              Some((REL, 99, "f2 f1"))),
    ("0c", "f186 f280 f388 f494", DiscardParameter, "f1 f3 f4", Some("f280"),      Some((RLC, 99, "f1 f4"))),
    ("0c", "f182 f284",           DiscardParameter, "f1",       Some("f284"),      None),
    ("10", "f186 f280 f38c",      DiscardParameter, "f1 f2 f3", Some(""),          None),
    ("2f", "f186 f280 f38c",      DiscardParameter, "f1 f2 f3", Some(""),          None),
];

#[test]
fn the_strongest_action_wins() {
    for &(message_type, parameters, action, deciding, kept, reply) in SEVERAL {
        let with = |list: &str| {
            message(&format!("{message_type} 80"), &list.split_whitespace().chain([DSID]).collect::<Vec<_>>())
        };
        let (octets, mut expected) = (with(parameters), Handling::new(action));
        if let Some(kept) = kept {
            expected = expected.forwarding(&with(kept));
        }
        if let Some((message_type, cause, diagnostics)) = reply {
            expected = expected.replying(message_type, cause, diagnostics);
        }
        assert_eq!(Handling::by(END, &octets), expected, "{message_type} {parameters}");

        let decision = END.receive(&octets).unwrap();
        let names: Vec<u8> =
            decision.deciding().map(|item| item.parameter().unwrap().name().value()).collect();
        assert_eq!(names, hex(deciding), "{message_type} {parameters}");
        assert_eq!(decision.unrecognised().count(), parameters.split(' ').count());
    }
}

/// The action, and why each item was not recognised.
fn reasons(exchange: Exchange, header: &str, parameters: &[&str]) -> (Action, Vec<Reason>) {
    let octets = message(header, parameters);
    let decision = exchange.receive(&octets).unwrap();
    (decision.action(), decision.unrecognised().map(|item| item.reason()).collect())
}

#[test]
fn a_parameter_that_the_message_does_not_take_counts_as_unknown() {
    // Table 4 has no called party number.
    let parameters = [DSID, "04 90 0410 51551000"];
    assert_eq!(reasons(END, "09 80", &parameters), (DiscardParameter, vec![Reason::Unexpected]));
    let lenient = END.with_parameter(ParameterName::CALLED_PARTY_NUMBER);
    assert_eq!(reasons(lenient, "09 80", &parameters), (Accept, vec![]));
}

#[test]
fn an_exchange_can_add_national_codes() {
    let national = END.with_message(MessageType::new(0xFE)).with_parameter(ParameterName::new(0xFD));
    assert_eq!(reasons(national, "fe 82", &[DSID, CALLED, "fd 82"]), (Accept, vec![]));
    assert_eq!(reasons(national, "01 82", &[OSID, "fd 82"]), (Accept, vec![]));
    assert_eq!(reasons(national, "fe 82", &[DSID, "fc 90"]), (DiscardParameter, vec![Reason::Unknown]));
    assert_eq!(reasons(national, "fd 88", &[DSID]), (DiscardMessage, vec![Reason::Unknown]));
}

#[test]
fn an_exchange_can_be_an_older_one() {
    let (anm, charge) = (MessageType::ANM, ParameterName::CHARGE_INDICATOR);
    let parameters = [DSID, "19 90 01"];
    for (exchange, expected) in [
        (END, (Accept, vec![])),
        (END.without_message(anm), (DiscardMessage, vec![Reason::Unknown])),
        (END.without_parameter(charge), (DiscardParameter, vec![Reason::Unknown])),
        (END.without_message(anm).with_message(anm), (Accept, vec![])),
        (END.without_parameter(charge).with_parameter(charge), (Accept, vec![])),
        (END.with_parameter(charge).without_parameter(charge), (DiscardParameter, vec![Reason::Unknown])),
    ] {
        assert_eq!(reasons(exchange, "09 88", &parameters), expected, "{exchange:?}");
    }
}

#[test]
fn the_messages_of_the_procedure_itself_stay_recognised() {
    for code in [CFN, REL, RLC] {
        let exchange = END.without_message(code.into());
        assert_eq!(reasons(exchange, &format!("{code:02x} 8c"), &[DSID, CLEARING]), (Accept, vec![]));
    }
}

#[test]
fn spare_values_count_only_on_request() {
    let strict = END.with_spare_values_unknown(true);
    // Category 0x20 is spare, and 0xE0 is for national use. In the segmentation indicator, 0x80 is a spare bit.
    assert_eq!(reasons(END, "01 80", &["09 90 20"]), (Accept, vec![]));
    assert_eq!(reasons(strict, "01 80", &["09 90 20"]), (DiscardParameter, vec![Reason::SpareValue]));
    assert_eq!(reasons(strict, "01 80", &["09 90 e0", "3e 90 80", CALLED]), (Accept, vec![]));
    // Address signal 0xD is spare.
    assert_eq!(reasons(strict, "01 80", &["04 80 0410 d1"]), (PassOn, vec![Reason::SpareValue]));
}

#[test]
fn malformed_content_is_never_passed_on() {
    // A category has one octet. c4 is "pass on, or else discard the parameter, and notify".
    let transit = Exchange::new(Role::Transit);
    let dropped = Handling::new(DiscardParameter).forwarding(&message("01 80", &[OSID, "f0 80"]));
    let octets = message("01 80", &[OSID, "09 c4 0a0a", "f0 80"]);
    assert_eq!(Handling::by(transit, &octets), dropped.replying(CFN, 99, "09"));
    assert_eq!(reasons(transit, "01 80", &["09 80"]), (ReleaseCall, vec![Reason::Malformed]));
    assert_eq!(reasons(END, "01 80", &["09 88"]), (DiscardMessage, vec![Reason::Malformed]));
    // Nor inside an unknown message. 90 is "pass on, or else discard".
    assert_eq!(reasons(transit, "e5 90", &["09 80"]), (DiscardMessage, vec![Reason::Unknown]));
}

#[test]
fn broken_framing_gives_no_decision_to_reply_from() {
    // The second parameter claims 9 octets. The malformed first one is not the reason.
    let error = END.receive(&hex("01 0009 86  09 0001 86  f0 0009 86")).unwrap_err();
    assert_eq!((error.code(), error.offset()), (Code::BISUP_PARAMETER_OVERRUN, 9));
}

#[test]
fn each_ruling_names_what_decided_it() {
    let [transit, gateway] = [Role::Transit, Role::Interworking].map(Exchange::new);
    for (exchange, header, parameter, basis) in [
        (END, "09 80", "f0 9a", Basis::ReleaseCall),
        (END, "09 80", "f0 98", Basis::DiscardMessage),
        (END, "09 80", "f0 90", Basis::DiscardParameter),
        (END, "09 80", "f0 80", Basis::NoDiscard),
        (END.with_pass_on(false), "09 80", "f0 80", Basis::PassOnNotPossible),
        (transit, "09 80", "f0 82", Basis::Transit),
        (gateway, "09 80", "f0 02 83", Basis::Interworking),
        (END, "0c 80", "f0 82", Basis::MessageType),
        (END, "0c 80", "f0 90", Basis::DiscardParameter),
        (END, "2f 80", "f0 90", Basis::MessageType),
        (END, "e5 88", DSID, Basis::DiscardMessage),
        (transit, "e5 88", DSID, Basis::Transit),
    ] {
        let octets = message(header, &[parameter]);
        let found: Vec<_> = exchange.receive(&octets).unwrap().deciding().map(|item| item.basis()).collect();
        assert_eq!(found, [basis], "{header}, {parameter}");
    }
}

#[test]
fn a_reply_takes_its_location_and_instructions_from_the_caller() {
    let octets = message("09 80", &[DSID, "f0 94"]);
    let reply = |exchange: Exchange| exchange.receive(&octets).unwrap().reply(0x0102_0304).unwrap();
    // CFN, length 16; the destination; location 4 (public network, remote user), 0x80 + 99, the name.
    assert_eq!(encoded(reply(END)), hex("2f 0010 80  03 0005 80 01020304  12 0004 80 84 e3 f0"));

    let chosen = reply(END.with_location(Location::INTERNATIONAL))
        .message_compatibility(MessageCompatibility::new().with_discard_message(true))
        .parameter_compatibility(ParameterCompatibility::parse(&[0x10, 0x83]).unwrap());
    assert_eq!(encoded(chosen), hex("2f 0012 88  03 0006 1083 01020304  12 0005 1083 87 e3 f0"));
}

#[test]
fn the_cause_goes_into_any_message() {
    let octets = message("01 80", &[OSID, "f0 82"]);
    let cause = END.receive(&octets).unwrap().cause_indicators().unwrap();
    let mut buffer = [0; 16];
    let mut iar = Builder::new(&mut buffer, MessageType::IAR, MessageCompatibility::new());
    iar.push(cause, ParameterCompatibility::new());
    assert_eq!(iar.finish().unwrap(), hex("0b 0008 80  12 0004 80 84 e3 f0"));
}
