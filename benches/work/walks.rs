//! The least that any reader must do: find each item and keep within bounds. No value is checked.

use super::Contestant;
use super::contestant::{Sink, contestant};

/// Counts the BER elements in `octets` at every depth. Lengths must be definite.
fn count_elements(mut octets: &[u8]) -> Option<u32> {
    let mut count = 0;
    while let [first, rest @ ..] = octets {
        let mut rest = rest;
        if first & 0x1F == 0x1F {
            while rest.split_off_first()? & 0x80 != 0 {}
        }
        let mut len = usize::from(*rest.split_off_first()?);
        if len >= 0x80 {
            len = rest.split_off(..len & 0x7F)?.iter().fold(0, |len, &octet| len << 8 | usize::from(octet));
        }
        let content;
        (content, octets) = rest.split_at_checked(len)?;
        count += 1;
        if first & 0x20 != 0 {
            count += count_elements(content)?;
        }
    }
    Some(count)
}

/// Counts the parameters of a B-ISUP message by following their lengths. It reads neither their
/// names nor their compatibility octets.
#[inline(always)]
fn count_parameters(message: &[u8]) -> Option<u32> {
    let mut rest = message.get(3..)?;
    // The message's own compatibility octets end with one that has bit 8 set.
    while rest.split_off_first()? & 0x80 == 0 {}
    let mut count = 0;
    while let Some(&[_, ref length @ ..]) = rest.first_chunk::<3>() {
        rest = rest.get(3 + usize::from(u16::from_be_bytes(*length))..)?;
        count += 1;
    }
    rest.is_empty().then_some(count)
}

fn walk_elements(octets: &[u8], sink: &mut impl Sink) {
    sink.number(count_elements(octets).unwrap());
}

fn walk_headers(message: &[u8], sink: &mut impl Sink) {
    sink.number(count_parameters(message).unwrap());
}

/// A recursive walk over BER tags and lengths.
pub fn elements(inputs: &[&'static [u8]]) -> Contestant {
    fn count(element: ss7wire::ber::Element<'_>) -> u32 {
        let children = element.is_constructed().then(|| element.children()).into_iter().flatten();
        1 + children.map(|child| count(child.unwrap())).sum::<u32>()
    }
    for octets in inputs {
        assert_eq!(count_elements(octets), Some(count(ss7wire::ber::Element::parse(octets).unwrap())));
    }
    contestant!("TLV walk", inputs, walk_elements)
}

/// A walk from the header of one B-ISUP parameter to the next.
pub fn headers(messages: &[&'static [u8]]) -> Contestant {
    for message in messages {
        let count = ss7wire::bisup::Message::parse(message).unwrap().parameters().count();
        assert_eq!(count_parameters(message), Some(count as u32));
    }
    contestant!("header walk", messages, walk_headers)
}
