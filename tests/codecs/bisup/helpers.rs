//! Framing by hand, and the round trips that every topic uses.

use bumpalo::Bump;
use serde_json::{Value as Json, json};
use ss7wire::bisup::parameter::{EncodeParameter, ParameterView};
use ss7wire::bisup::{self, Builder, Message, MessageCompatibility, MessageType, ParameterCompatibility};
use ss7wire::{Finding, Severity};

use crate::support::{self, Gathered, hex};

/// A destination signalling identifier of 7, whole.
pub const DSID: &str = "03 0005 80 00000007";

/// A message or a parameter: its code, the length of `body`, then `body`.
pub fn framed(code: u8, body: &str) -> String {
    format!("{code:02x} {:04x} {body} ", hex(body).len())
}

/// A parameter with one octet of instructions, all 0.
pub fn parameter(code: u8, content: &str) -> String {
    framed(code, &format!("80 {content}"))
}

/// A message with one octet of instructions, all 0.
pub fn message(code: u8, parameters: &[&str]) -> Vec<u8> {
    hex(&parameter(code, &parameters.concat()))
}

pub fn fixture(name: &str) -> Vec<Vec<u8>> {
    fixture_text(name).lines().map(hex).filter(|octets| !octets.is_empty()).collect()
}

pub fn fixture_text(name: &str) -> String {
    std::fs::read_to_string(support::project("fixtures/bisup").join(name)).unwrap()
}

pub fn inspect(octets: &[u8]) -> Gathered {
    Gathered::from(|gathered| bisup::inspect(octets, gathered))
}

pub fn compose(value: &Json) -> Result<Vec<u8>, String> {
    let (arena, mut buffer) = (Bump::new(), vec![0; 70_000]);
    let composed = bisup::compose(support::data(value, &arena), &mut buffer);
    composed.map(<[u8]>::to_vec).map_err(|mistake| mistake.to_string())
}

/// What `check` finds in a message, which must also come back from its fields octet for octet.
pub fn findings(octets: &[u8]) -> Vec<Finding> {
    let mut found = Vec::new();
    Message::parse(octets).unwrap().check(|finding| found.push(finding));
    let walk = inspect(octets);
    assert_eq!(found, walk.findings);
    assert_eq!(compose(&walk.value).as_deref(), Ok(octets));
    found
}

/// The code and offset of each warning.
pub fn warnings(octets: &[u8]) -> Vec<(&'static str, usize)> {
    let found = findings(octets).into_iter().filter(|found| found.severity() == Severity::Warning);
    found.map(|found| (found.code().name(), found.offset())).collect()
}

/// The code and offset, in the content, of each warning about one parameter.
pub fn content_warnings(code: u8, content: &str) -> Vec<(&'static str, usize)> {
    // The tables have nothing to say of a national message. Two headers come before the content.
    let found = warnings(&message(0xE0, &[&parameter(code, content)]));
    found.into_iter().map(|(code, offset)| (code, offset - 8)).collect()
}

/// Holds a parameter to its octets in every direction, and gives the view that was read from them.
#[track_caller]
pub fn both_ways<T: ParameterView<'static>>(
    code: u8,
    content: &str,
    builder: impl EncodeParameter,
    fields: Json,
) -> T {
    let octets: &'static [u8] = message(0xE0, &[&parameter(code, content)]).leak();
    assert_eq!(built(&builder), octets, "from the builder");
    assert_eq!(builder.encoded_len(), Ok(hex(content).len()));

    let view: T = Message::parse(octets).unwrap().get().expect("the view has this code");
    assert_eq!(built(view), octets, "from the view");

    let walk = inspect(octets);
    assert_eq!(walk.value["parameters"][0]["fields"], fields);
    assert_eq!(walk.codes(Severity::Warning), [""; 0]);
    let by_hand = json!({"code": 0xE0, "parameters": [{"name": T::PARAMETER.name(), "fields": fields}]});
    assert_eq!(compose(&by_hand).as_deref(), Ok(octets), "from the fields");
    view
}

fn built(content: impl EncodeParameter) -> Vec<u8> {
    let mut buffer = [0; 256];
    let mut builder = Builder::new(&mut buffer, MessageType::new(0xE0), MessageCompatibility::new());
    builder.push(content, ParameterCompatibility::new());
    builder.finish().unwrap().to_vec()
}
