//! Messages put together without the library's builders, and a decision as plain values.

use ss7wire::Encode;
use ss7wire::bisup::procedure::{Action, Exchange, Role};

use crate::support::{hex, to_hex};

pub const ROLES: [Role; 3] = [Role::EndNode, Role::Transit, Role::Interworking];

/// The signalling identifier to which the tests address replies.
pub const PEER: u32 = 42;

/// Destination signalling identifier 7.
pub const DSID: &str = "03 80 00000007";
/// Origination signalling identifier 42.
pub const OSID: &str = "02 80 0000002a";
/// International, E.164, 15550100.
pub const CALLED: &str = "04 80 0410 51551000";
/// Cause 16, from the user.
pub const CLEARING: &str = "12 80 8090";

/// A code, two octets of length, and the rest (Q.2763 5.4 and 5.5).
fn with_length(mut item: Vec<u8>) -> Vec<u8> {
    let len = u16::try_from(item.len() - 1).unwrap();
    item.splice(1..1, len.to_be_bytes());
    item
}

/// A message from the hex of its header and of each parameter, all without their lengths.
pub fn message(header: &str, parameters: &[&str]) -> Vec<u8> {
    let parameters = parameters.iter().flat_map(|parameter| with_length(hex(parameter)));
    with_length(hex(header).into_iter().chain(parameters).collect())
}

/// Encodes into a buffer of just the size that the value asks for.
pub fn encoded(value: impl Encode) -> Vec<u8> {
    let mut buffer = vec![0xEE; value.encoded_len().unwrap()];
    assert_eq!(value.encode(&mut buffer).unwrap().len(), buffer.len());
    buffer
}

#[derive(Debug, PartialEq, Eq)]
pub struct Handling {
    pub action: Action,
    pub forward: Option<String>,
    pub reply: Option<String>,
    /// The cause value, then its diagnostics.
    pub cause: Option<String>,
}

impl Handling {
    /// What the library does with `octets`.
    pub fn by(exchange: Exchange, octets: &[u8]) -> Self {
        let decision = exchange.with_location(3.into()).receive(octets).unwrap();
        let reply = decision.reply(PEER).map(encoded);
        assert_eq!(decision.reply_type().map(u8::from), reply.as_ref().map(|reply| reply[0]));
        let cause: Vec<u8> =
            decision.cause().map(u8::from).into_iter().chain(decision.diagnostics()).collect();
        Self {
            action: decision.action(),
            forward: decision.forward().map(|forward| to_hex(&encoded(forward))),
            reply: reply.map(|reply| to_hex(&reply)),
            cause: (!cause.is_empty()).then(|| to_hex(&cause)),
        }
    }

    pub fn new(action: Action) -> Self {
        Self { action, forward: None, reply: None, cause: None }
    }

    pub fn forwarding(self, octets: &[u8]) -> Self {
        Self { forward: Some(to_hex(octets)), ..self }
    }

    /// A reply to [`PEER`]. Its cause starts with 0x83: last octet, ITU-T, from a transit network.
    pub fn replying(self, message_type: u8, cause: u8, diagnostics: &str) -> Self {
        let indicators = format!("12 80 83 {:02x} {diagnostics}", 0x80 | cause);
        let reply = message(&format!("{message_type:02x} 80"), &["03 80 0000002a", &indicators]);
        let cause = to_hex(&hex(&format!("{cause:02x} {diagnostics}")));
        Self { reply: Some(to_hex(&reply)), cause: Some(cause), ..self }
    }
}

pub const REL: u8 = 0x0C;
pub const RLC: u8 = 0x10;
pub const CFN: u8 = 0x2F;
