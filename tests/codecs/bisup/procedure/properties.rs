//! What holds for any message, and at the largest size.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use ss7wire::Encode;
use ss7wire::bisup::edit::{self, Change, Edit};
use ss7wire::bisup::procedure::{Action, Exchange, Reply, Role};
use ss7wire::bisup::{Frame, Message, MessageCompatibility, ParameterCompatibility};

use crate::bisup::wire::{CFN, DSID, Handling, PEER, REL, RLC, ROLES, encoded, message};
use crate::support::to_hex;

/// Messages that frame. Their known parameters are often malformed.
fn frames() -> impl Strategy<Value = Vec<u8>> {
    let name = prop_oneof![any::<u8>(), select(&[0x03, 0x09, 0x12, 0x15, 0x20, 0x2C, 0x3E, 0x4F, 0xF0][..])];
    let instructions = prop_oneof![select(&[0xC0, 0xC4, 0xD5][..]), 0x80..=0xFFu8];
    let parameter = (name, instructions, prop::collection::vec(any::<u8>(), 0..6)).prop_map(
        |(name, instructions, content)| format!("{name:02x}{instructions:02x}{}", to_hex(&content)),
    );
    let message_type = prop_oneof![any::<u8>(), select(&[0x01, 0x09, CFN, REL, RLC][..])];
    (message_type, 0x80..=0xFFu8, prop::collection::vec(parameter, 0..7)).prop_map(
        |(code, first, parameters)| {
            message(
                &format!("{code:02x}{first:02x}"),
                &parameters.iter().map(String::as_str).collect::<Vec<_>>(),
            )
        },
    )
}

fn exchanges() -> impl Strategy<Value = Exchange> {
    (select(&ROLES[..]), any::<[bool; 2]>(), any::<[u8; 2]>()).prop_map(
        |(role, [can, spare], [added, removed])| {
            let exchange = Exchange::new(role).with_pass_on(can).with_spare_values_unknown(spare);
            exchange.with_parameter(added.into()).with_message(added.into()).without_parameter(removed.into())
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(2763),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn whatever_is_sent_parses(exchange in exchanges(), octets in frames()) {
        let decision = exchange.receive(&octets).unwrap();
        if let Some(forward) = decision.forward().map(encoded) {
            let again = exchange.decide(Message::parse(&forward).unwrap());
            prop_assert!(again.action() <= Action::PassOn, "{again:?}");
        }
        if let Some(reply) = decision.reply(PEER).map(encoded) {
            let mut warnings = Vec::new();
            Message::parse(&reply).unwrap().check(|finding| warnings.push(finding));
            prop_assert_eq!(warnings, []);
            prop_assert!(reply[0] != CFN || ![CFN, REL, RLC].contains(&octets[0]));
        }
    }

    #[test]
    fn segments_fit_and_lose_nothing(octets in frames(), spare in 0..12usize) {
        let Ok(whole) = Message::parse(&octets) else { return Ok(()) };
        let limit = octets.len().saturating_sub(spare);
        let split = edit::split(whole, limit, MessageCompatibility::new(), ParameterCompatibility::new());
        let Ok(Some(segments)) = split else { return Ok(()) };
        let id = whole.find(0x03.into()).map_or(7, |id| u32::from_be_bytes(id.content().try_into().unwrap()));
        let (first, second) = (encoded(segments.first()), encoded(segments.second(id)));
        prop_assert!(first.len() <= limit && second.len() <= limit);

        let joined = encoded(edit::join(Message::parse(&first).unwrap(), Message::parse(&second).unwrap()).unwrap());
        let contents = |octets: &[u8]| {
            let mut all: Vec<_> = Frame::parse(octets).unwrap().parameters().map(|one| one.as_bytes().to_vec()).collect();
            all.retain(|one| one[0] != 0x3E);
            all.sort_by_key(|one| one[0]);
            all
        };
        prop_assert_eq!(contents(&joined), contents(&octets));
    }
}

/// An ANM of 16,000 empty parameters, with names from 0xC1 to 0xFE. Every other one is discarded.
fn flood() -> (Vec<u8>, Vec<u8>) {
    let parameter = |n: usize| format!("{:02x}{}", 0xC1 + n / 2 % 62, ["94", "80"][n % 2]);
    let all: Vec<String> = (0..16_000).map(parameter).collect();
    let with = |skip, step| {
        message(
            "09 80",
            &all.iter().skip(skip).step_by(step).map(String::as_str).chain([DSID]).collect::<Vec<_>>(),
        )
    };
    (with(0, 1), with(1, 2))
}

#[test]
fn thousands_of_parameters_give_one_short_cfn() {
    let ((octets, kept), names) = (flood(), (0xC1..=0xFE).collect::<Vec<u8>>());
    let expected =
        Handling::new(Action::DiscardParameter).forwarding(&kept).replying(CFN, 99, &to_hex(&names));
    assert_eq!(Handling::by(Exchange::new(Role::EndNode), &octets), expected);
}

#[test]
fn nothing_allocates() {
    let ((octets, _), mut buffer) = (flood(), vec![0; 70_000]);
    let counted = allocation_counter::measure(|| {
        let decision = Exchange::new(Role::EndNode).with_spare_values_unknown(true).receive(&octets).unwrap();
        decision.forward().unwrap().encode(&mut buffer).unwrap();
        decision.reply(PEER).unwrap().encode(&mut buffer).unwrap();
        Edit::of_frame(decision.frame(), &[Change::remove(0xC1.into())]).encode(&mut buffer).unwrap();
    });
    assert_eq!(counted.count_total, 0);
}

#[test]
fn the_longest_reply_fills_its_buffer() {
    let all: Vec<String> = (0..=0xFF).map(|name| format!("{name:02x} 82")).collect();
    let octets = message("09 80", &all.iter().map(String::as_str).collect::<Vec<_>>());
    let reply = Exchange::new(Role::EndNode).receive(&octets).unwrap().reply(PEER).unwrap();
    let instructions = ParameterCompatibility::parse(&[0x00, 0x80]).unwrap();
    assert_eq!(reply.parameter_compatibility(instructions).encoded_len(), Ok(Reply::MAX_LEN));
}
