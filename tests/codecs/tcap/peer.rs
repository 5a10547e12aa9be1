//! Agreement with the `tcap` crate, which shares no code with this one.

use ::tcap as peer;
use ss7wire::tcap::build::{Begin, DialogueRequest, Invoke};

use super::{context, encoded, examples};
use crate::support::hex;
use crate::tcap_peer::assert_same;

#[test]
fn the_peer_reads_and_rebuilds_what_we_build() {
    // The examples are the very octets that the builders are held to.
    for octets in examples::ALL.map(hex) {
        let other = peer::decode(&octets).unwrap();
        assert_same(&octets, &other);
        assert_eq!(peer::encode(&other).unwrap(), octets);
    }
}

#[test]
fn both_build_the_same_begin_at_every_length() {
    let name = peer::ApplicationContextName::new(vec![0, 4, 0, 1, 1, 1, 0, 0]).unwrap();
    for len in 0..300 {
        let argument = rasn::ber::encode(&rasn::types::OctetString::from(vec![7; len])).unwrap();
        let begin = Begin::new(5)
            .dialogue(DialogueRequest::new(context()).protocol_version())
            .component(Invoke::new(1, 0).argument(&argument[..]));
        let invoke = peer::Invoke {
            invoke_id: 1,
            linked_id: None,
            operation_code: peer::OperationCode::Local(0),
            parameter: Some(argument.clone().into()),
        };
        let other = peer::TcapMessage::Begin(peer::Begin {
            otid: vec![0, 0, 0, 5].into(),
            dialogue_portion: Some(peer::DialoguePortion::aarq(&name)),
            components: Some(vec![peer::Component::Invoke(invoke)]),
        });
        let octets = peer::encode(&other).unwrap();
        assert_eq!(encoded(begin), octets);
        assert_same(&octets, &other);
    }
}
