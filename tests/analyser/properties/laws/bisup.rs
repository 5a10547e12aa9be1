//! Any octets as a B-ISUP message.

use ss7wire::bisup::{Builder, Frame, Message, ParameterValue};

use super::walk::{assert_no_finding_is_skipped, errors, rebuild, walk};
use super::{accepted, assert_inside, assert_located, encoded, show};
use ss7wire::Reading;

pub fn check(octets: &[u8]) {
    read(octets);
    // Mutation seldom keeps the message's length right, and nothing behind a wrong one is parsed.
    if let Some(mended) = with_length_mended(octets) {
        read(&mended);
    }
}

pub(super) fn with_length_mended(octets: &[u8]) -> Option<Vec<u8>> {
    let (&[code, high, low], body) = octets.split_first_chunk()?;
    let len = u16::try_from(body.len()).ok()?.to_be_bytes();
    (len != [high, low]).then(|| [&[code], &len[..], body].concat())
}

pub(super) fn read(octets: &[u8]) {
    let walk = walk(Reading::Bisup, octets);
    let message = accepted(Message::parse(octets), octets);
    assert_eq!(message.is_some(), errors(&walk).is_empty(), "parse and the walk disagree");
    assert_no_finding_is_skipped(Reading::Bisup, octets);
    rebuild(Reading::Bisup, octets, &walk);

    let streamed = Message::parse_streaming(octets).ok();
    assert_eq!(streamed.filter(|(rest, _)| rest.is_empty()).map(|(_, whole)| whole), message);

    match accepted(Frame::parse(octets), octets) {
        Some(frame) => assert_eq!(copied(frame), message.map(|_| octets.to_vec())),
        None => assert_eq!(message, None),
    }
    let Some(message) = message else { return };
    show((message, message.is_recognised()));
    assert_eq!(encoded(message).as_deref(), Ok(octets));
    let mut findings = Vec::new();
    message.check(|finding| findings.push(finding));
    assert_eq!(findings, walk.findings, "check and the walk disagree");
}

/// Reads every parameter, and builds the message anew from the parts. A malformed one is refused.
fn copied(frame: Frame<'_>) -> Option<Vec<u8>> {
    let octets = frame.as_bytes();
    let mut buffer = vec![0; octets.len()];
    let mut builder = Builder::new(&mut buffer, frame.message_type(), frame.compatibility());
    show(frame);
    for parameter in frame.parameters() {
        assert!(octets[parameter.offset()..].starts_with(parameter.as_bytes()));
        assert_inside(parameter.content(), parameter.as_bytes());
        parameter.check(|finding| assert_located(finding, octets));
        match parameter.value() {
            ParameterValue::Malformed(error) => assert_located(error, octets),
            value => show((value, parameter.extended_name())),
        }
        builder.copy(parameter);
    }
    builder.finish().ok().map(<[u8]>::to_vec)
}
