//! A transit exchange handles one IAM, from octets in to octets out, in stack buffers.
//!
//! Run it with `cargo run --example transit`.

use std::error::Error;

use ss7wire::Encode;
use ss7wire::bisup::edit::{Change, Patch};
use ss7wire::bisup::parameter::{
    CalledPartyNumber, ConnectionElementId, DestinationSignallingId, OriginationSignallingId,
};
use ss7wire::bisup::procedure::{Exchange, Reply, Role};
use ss7wire::bisup::{Builder, MessageCompatibility, MessageType, ParameterCompatibility};

const EXCHANGE: Exchange = Exchange::new(Role::Transit);

/// This exchange's own names for the incoming and the outgoing side of the call.
const INCOMING_ID: u32 = 7;
const OUTGOING_ID: u32 = 8;

/// The channel and the delay of the outgoing link. A real exchange has them from routing.
const OUTGOING_VPCI: u16 = 9;
const OUTGOING_VCI: u16 = 100;
const OUTGOING_DELAY_MS: u16 = 5;

#[rustfmt::skip]
const IAM_IN: &[u8] = &[
    0x01, 0, 59, 0x80,                                    // IAM
    0x02, 0, 5, 0x80, 0, 0, 0, 42,                        // the sender calls the association 42
    0x04, 0, 7, 0x80, 0x04, 0x10, 0x51, 0x55, 0x10, 0x00, // called number 15550100
    0x08, 0, 5, 0x80, 0x84, 0, 0, 171,                    // 171 cells a second
    0x50, 0, 5, 0x80, 0x80, 0x10, 0x85, 0x80,             // class X, constant bit rate
    0x06, 0, 5, 0x80, 0, 5, 0, 64,                        // VPCI 5, VCI 64
    0x31, 0, 3, 0x80, 0, 12,                              // 12 ms so far
    0xFE, 0, 2, 0x95, 1,                                  // unknown: discard it and notify
    0xFD, 0, 2, 0x82, 2,                                  // unknown: only an end node acts on it
];

#[rustfmt::skip]
const IAM_OUT: &[u8] = &[
    0x01, 0, 54, 0x80,
    0x02, 0, 5, 0x80, 0, 0, 0, 8,                         // our outgoing side
    0x04, 0, 7, 0x80, 0x04, 0x10, 0x51, 0x55, 0x10, 0x00,
    0x08, 0, 5, 0x80, 0x84, 0, 0, 171,
    0x50, 0, 5, 0x80, 0x80, 0x10, 0x85, 0x80,
    0x06, 0, 5, 0x80, 0, 9, 0, 100,                       // the outgoing channel
    0x31, 0, 3, 0x80, 0, 17,                              // 12 + 5 ms
    0xFD, 0, 2, 0x82, 2,                                  // passed on
];

#[rustfmt::skip]
const IAA: &[u8] = &[
    0x0A, 0, 17, 0x80,
    0x03, 0, 5, 0x80, 0, 0, 0, 42,
    0x02, 0, 5, 0x80, 0, 0, 0, 7,
];

#[rustfmt::skip]
const CFN: &[u8] = &[
    0x2F, 0, 16, 0x80,
    0x03, 0, 5, 0x80, 0, 0, 0, 42,
    0x12, 0, 4, 0x80, 0x83, 0x80 + 99, 0xFE,              // transit network, cause 99, the parameter
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Link {
    Back,
    Onward,
}

fn handle_iam(octets: &[u8], mut send: impl FnMut(Link, &[u8])) -> Result<(), Box<dyn Error>> {
    // An error here is broken framing: the message is dropped with no reply.
    let decision = EXCHANGE.receive(octets)?;
    let peer_id = decision.frame().get::<OriginationSignallingId>().ok_or("no one to reply to")?.id();
    let instructions = ParameterCompatibility::new();

    if let Some(forward) = decision.forward() {
        let called = decision.frame().get::<CalledPartyNumber>().ok_or("no number to route on")?;
        println!("routing {} after {}", called.digits(), decision.action());

        let mut buffer = [0; 32];
        let mut iaa = Builder::new(&mut buffer, MessageType::IAA, MessageCompatibility::new());
        iaa.push(DestinationSignallingId::builder(peer_id), instructions);
        iaa.push(OriginationSignallingId::builder(INCOMING_ID), instructions);
        send(Link::Back, iaa.finish()?);

        // One copy drops what is discarded and names the channel, which the IAM may not have had.
        let mut buffer = [0; 4096];
        let channel = ConnectionElementId::builder(OUTGOING_VPCI).vci(OUTGOING_VCI);
        let len = forward.edited(&[Change::set(&channel, instructions)]).encode(&mut buffer)?.len();

        let mut iam = Patch::parse(&mut buffer[..len])?;
        iam.set_origination_id(OUTGOING_ID)?;
        // The counter is optional, so its absence is no fault.
        iam.add_propagation_delay(OUTGOING_DELAY_MS).ok();
        send(Link::Onward, iam.as_bytes());
    }
    if let Some(reply) = decision.reply(peer_id) {
        send(Link::Back, reply.encode(&mut [0; Reply::MAX_LEN])?);
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut expected = [(Link::Back, IAA), (Link::Onward, IAM_OUT), (Link::Back, CFN)].into_iter();
    handle_iam(IAM_IN, |link, octets| {
        println!("{link:?}: {} {octets:02x?}", MessageType::new(octets[0]));
        assert_eq!(Some((link, octets)), expected.next());
    })?;
    assert_eq!(expected.next(), None);
    Ok(())
}

#[test]
fn the_octets_that_go_out_are_those_expected() {
    main().unwrap();
}
