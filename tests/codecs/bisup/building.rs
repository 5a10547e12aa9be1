//! The builder: what it writes, and what it refuses.

use ss7wire::bisup::parameter::*;
use ss7wire::bisup::{Builder, Frame, Message, MessageCompatibility, MessageType, ParameterCompatibility};
use ss7wire::common::{CauseValue, Location, NatureOfAddress};
use ss7wire::{Code, Error};

use super::helpers::{fixture, message, parameter};
use crate::support::hex;

const PLAIN: ParameterCompatibility = ParameterCompatibility::new();

fn release(buffer: &mut [u8]) -> Builder<'_> {
    let mut rel = Builder::new(buffer, MessageType::REL, MessageCompatibility::new().with_release_call(true));
    rel.push(DestinationSignallingId::builder(7), PLAIN).push(
        Cause::builder(Location::USER, CauseValue::NORMAL_CALL_CLEARING),
        PLAIN.with_discard_parameter(true),
    );
    rel
}

#[test]
fn a_release_has_its_lengths_filled_in() {
    // 1 + 8 + 6 octets follow the message's length.
    assert_eq!(
        release(&mut [0; 18]).finish().unwrap(),
        hex("0c 000f 82  03 0005 80 00000007  12 0003 90 8090")
    );
}

#[test]
fn the_size_is_known_beforehand_and_from_every_short_buffer() {
    assert_eq!(release(&mut []).encoded_len(), Ok(18));
    for len in 0..18 {
        assert_eq!(release(&mut vec![0; len]).finish().unwrap_err().needed(), Some(18));
    }
}

#[test]
fn a_view_is_written_behind_compatibility_of_any_length() {
    let id = DestinationSignallingId::parse(&[0, 0, 0, 7]).unwrap();
    // Each parameter's length counts its compatibility octets and the 4 of its content.
    for (compatibility, expected) in [
        ("80", "10 0009 80  03 0005 80 00000007"),
        ("10 83", "10 000a 80  03 0006 1083 00000007"),
        ("10 03 01 82", "10 000c 80  03 0008 10030182 00000007"),
    ] {
        let (compatibility, expected) = (hex(compatibility), hex(expected));
        let build = |room| {
            let mut buffer = vec![0; room];
            let mut rlc = Builder::new(&mut buffer, MessageType::RLC, MessageCompatibility::new());
            rlc.push(id, ParameterCompatibility::parse(&compatibility).unwrap());
            rlc.finish().map(<[u8]>::to_vec).map_err(|error| error.needed())
        };
        (0..expected.len()).for_each(|room| assert_eq!(build(room), Err(Some(expected.len()))));
        assert_eq!(build(expected.len()), Ok(expected));
    }
}

#[test]
fn every_fixture_is_rebuilt_from_its_parts() {
    let unknown = hex("ff 0011 01 82  ff 0005 00 00 80 05 aa  c8 0004 80 010203");
    for octets in fixture("messages.hex").into_iter().chain([unknown]) {
        let parsed = Message::parse(&octets).unwrap();
        let (mut first, mut second) = ([0; 256], [0; 256]);
        let mut copied = Builder::new(&mut first, parsed.message_type(), parsed.compatibility());
        let mut pushed = Builder::new(&mut second, parsed.message_type(), parsed.compatibility());
        for each in parsed.parameters() {
            copied.copy(each);
            pushed.push_raw(each.name(), each.content(), each.compatibility());
        }
        assert_eq!((copied.finish(), pushed.finish()), (Ok(&octets[..]), Ok(&octets[..])));
    }
}

fn refusal(push: impl FnOnce(&mut Builder<'_>)) -> Error {
    let mut buffer = vec![0; 70_000];
    let mut builder = Builder::new(&mut buffer, MessageType::IAM, MessageCompatibility::new());
    push(&mut builder);
    let measured = builder.encoded_len().unwrap_err();
    assert_eq!(builder.finish(), Err(measured));
    measured
}

#[track_caller]
fn assert_refused(content: impl EncodeParameter, code: Code, offset: usize) {
    let error = refusal(|builder| _ = builder.push(content, PLAIN));
    assert_eq!((error.code(), error.offset()), (code, offset));
}

#[test]
fn a_value_that_does_not_fit_is_refused_at_its_octet() {
    let too_fast = [CellRate::new(CellRateId::FORWARD_PEAK_CLP_0, 1 << 24)];
    assert_refused(AtmCellRate::builder(&too_fast), Code::VALUE_TOO_LARGE, 9);
    assert_refused(AtmCellRate::builder(&[]), Code::CONTENT_TOO_SHORT, 8);
    assert_refused(OriginationIscPointCode::builder(0x4000), Code::VALUE_TOO_LARGE, 8);
    assert_refused(SuspendResumeIndicators::builder(Initiator::new(2)), Code::VALUE_TOO_LARGE, 8);
    assert_refused(CalledPartyNumber::builder(NatureOfAddress::NATIONAL, "55x"), Code::INVALID_DIGIT, 11);
}

#[test]
fn raw_or_copied_content_must_fit_a_known_layout() {
    let octets = message(0x01, &[&parameter(0x19, "01 00")]);
    let expected = Message::parse(&octets).unwrap_err();
    let malformed = Frame::parse(&octets).unwrap().parameters().next().unwrap();
    assert_eq!(
        refusal(|builder| _ = builder.push_raw(ParameterName::CHARGE_INDICATOR, &[1, 0], PLAIN)),
        expected
    );
    assert_eq!(refusal(|builder| _ = builder.copy(malformed)), expected);
}

#[test]
fn a_message_too_long_for_its_length_field_is_refused() {
    let national = ParameterName::new(0xC8);
    let error = refusal(|builder| _ = builder.push_raw(national, &vec![0; 65_531], PLAIN));
    assert_eq!(error.code(), Code::BISUP_MESSAGE_TOO_LONG);

    let mut longest = Builder::new(&mut [], MessageType::IAM, MessageCompatibility::new());
    assert_eq!(longest.push_raw(national, &vec![0; 65_530], PLAIN).encoded_len(), Ok(65_538));
}
