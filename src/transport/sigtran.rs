//! The adaptation layers that carry SS7 over SCTP: M3UA (RFC 4666), M2PA (RFC 4165), M2UA (RFC 3331)
//! and SUA (RFC 3868).
//!
//! They share one header, and each has message classes of its own for data, so one view reads all four.

use core::mem::take;

use super::sccp::Unitdata;
use super::{Part, claims_too_little, mtp3};
use crate::{Code, Error, Finding};

const HEADER: usize = 8;

pub(super) const M3UA_TRANSFER: u8 = 1;
const M2UA_USER: u8 = 6;
const SUA_CONNECTIONLESS: u8 = 7;
const SUA_CONNECTION: u8 = 8;
const M2PA: u8 = 11;

pub(super) const ROUTING_CONTEXT: u16 = 0x0006;
pub(super) const NETWORK_APPEARANCE: u16 = 0x0200;
pub(super) const M3UA_DATA: u16 = 0x0210;
/// Drafts of M3UA put a whole MTP3 message under this tag.
const M3UA_DRAFT_DATA: u16 = 0x0002;
const M2UA_DATA: u16 = 0x0300;
/// As [`M2UA_DATA`], after one octet of priority.
const M2UA_PRIORITY_DATA: u16 = 0x0301;

/// A message of any of the four layers.
///
/// ```text
/// version | 0 | class | type | length (4), which counts the header | parameters
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Message<'a> {
    octets: &'a [u8],
    class: u8,
    message_type: u8,
}

/// What a [`Message`] carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Content<'a> {
    /// M3UA data: a user part's message with its routing.
    Transfer(mtp3::Message<'a>),
    /// M2PA or M2UA data: the octets of an MTP3 message, whose label may be of any national kind.
    Mtp3(&'a [u8]),
    /// SUA connectionless data, or its return.
    Unitdata(Unitdata<'a>),
    /// A connection-oriented SUA message.
    Connection,
    /// Management, link status or a bare acknowledgement.
    NoData,
}

impl<'a> Message<'a> {
    /// Reads the common header of the message that `octets` start with.
    #[inline]
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        const NAME: &str = "SIGTRAN message";
        let all = Part::whole(octets);
        let (&[version, _, class, message_type, len @ ..], _) = all.header::<HEADER>(NAME)?;
        if version != 1 {
            return Err(Finding::new(Code::SIGTRAN_VERSION, 0).with(version, 0).into_error());
        }
        let len = usize::try_from(u32::from_be_bytes(len)).unwrap_or(usize::MAX);
        if len < HEADER {
            return Err(claims_too_little(NAME, 4, len, HEADER));
        }
        // Some senders count the last parameter's padding, but leave it to SCTP.
        let unpadded = class != M2PA && len == octets.len().next_multiple_of(4);
        let octets = if unpadded { octets } else { all.take(len, NAME, 4)?.octets };
        Ok(Self { octets, class, message_type })
    }

    /// The message, without any octets that followed it.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.octets
    }

    /// The message class.
    #[inline]
    pub fn class(&self) -> u8 {
        self.class
    }

    /// The message type within its class.
    #[inline]
    pub fn message_type(&self) -> u8 {
        self.message_type
    }

    /// The routing context of M3UA or SUA, which a reply repeats. Of a list, this is the first.
    pub fn routing_context(&self) -> Option<u32> {
        self.number(ROUTING_CONTEXT)
    }

    /// The network appearance of M3UA, which a reply repeats.
    pub fn network_appearance(&self) -> Option<u32> {
        self.number(NETWORK_APPEARANCE)
    }

    fn number(&self, tag: u16) -> Option<u32> {
        let mut list = Some(self.body()).filter(|_| self.class != M2PA)?;
        let (_, value) = find_parameter(&mut list, [tag, tag]).ok()?;
        value.octets.first_chunk().copied().map(u32::from_be_bytes)
    }

    #[inline]
    fn body(&self) -> Part<'a> {
        Part::whole(self.octets).skip(HEADER)
    }

    /// Checks the parameters of a data message, and gives what it carries.
    #[inline]
    pub fn content(&self) -> Result<Content<'a>, Error> {
        match self.ordered_data() {
            Some((_, transfer)) => Ok(Content::Transfer(transfer)),
            None => self.contents().take_next(),
        }
    }

    /// The network appearance, the routing context and the protocol data of M3UA DATA that has them
    /// in the order of RFC 4666 and nothing more. Such a message needs no search.
    #[inline(always)] // Moves the row scp.
    pub(super) fn ordered_data(&self) -> Option<([Option<u32>; 2], mtp3::Message<'a>)> {
        let ((M3UA_TRANSFER, 1), Some(mut rest)) =
            ((self.class, self.message_type), self.octets.get(HEADER..))
        else {
            return None;
        };
        let mut number = |tag: u16| match *rest {
            [high, low, 0, 8, a, b, c, d, ref after @ ..] if [high, low] == tag.to_be_bytes() => {
                rest = after;
                Some(u32::from_be_bytes([a, b, c, d]))
            }
            _ => None,
        };
        let numbers = [number(NETWORK_APPEARANCE), number(ROUTING_CONTEXT)];
        let &[t0, t1, high, low] = rest.first_chunk()?;
        let len = usize::from(u16::from_be_bytes([high, low]));
        let is_last = [t0, t1] == M3UA_DATA.to_be_bytes() && rest.len() <= len.next_multiple_of(4);
        let data = rest.get(4..len).filter(|_| is_last)?;
        Some((numbers, mtp3::Message::from_m3ua(Part::whole(data)).ok()?))
    }

    /// What each protocol data parameter carries. The standards allow one, but some senders write more.
    #[inline]
    pub(crate) fn contents(&self) -> Contents<'a> {
        Contents { message: *self, rest: self.body() }
    }
}

/// The part of a message that is still to be read.
pub(crate) struct Contents<'a> {
    message: Message<'a>,
    rest: Part<'a>,
}

impl<'a> Contents<'a> {
    /// Whether there is room for another parameter.
    #[inline]
    pub(crate) fn has_more(&self) -> bool {
        self.rest.octets.len() >= 4
    }

    #[inline]
    pub(crate) fn take_next(&mut self) -> Result<Content<'a>, Error> {
        let Message { octets, class, message_type } = self.message;
        Ok(match (class, message_type) {
            (M3UA_TRANSFER, 1) => match find_parameter(&mut self.rest, [M3UA_DATA, M3UA_DRAFT_DATA])? {
                (M3UA_DATA, data) => Content::Transfer(mtp3::Message::from_m3ua(data)?),
                (_, data) => Content::Mtp3(data.octets),
            },
            (M2UA_USER, 1) => match find_parameter(&mut self.rest, [M2UA_DATA, M2UA_PRIORITY_DATA])? {
                (M2UA_DATA, data) => Content::Mtp3(data.octets),
                (_, data) => Content::Mtp3(data.skip(1).octets),
            },
            // Two sequence numbers, then a priority octet unless it is only an acknowledgement.
            (M2PA, 1) => match take(&mut self.rest).header::<8>("M2PA user data")?.1.octets {
                [] => Content::NoData,
                [_, message @ ..] => Content::Mtp3(message),
            },
            (SUA_CONNECTIONLESS, 1 | 2) => {
                Content::Unitdata(Unitdata::from_sua(octets, take(&mut self.rest), message_type == 2)?)
            }
            _ => {
                self.rest = Part::default();
                if class == SUA_CONNECTION { Content::Connection } else { Content::NoData }
            }
        })
    }
}

/// Takes a parameter off `list`, and gives its tag and its value.
#[inline]
pub(super) fn next_parameter<'a>(list: &mut Part<'a>) -> Result<(u16, Part<'a>), Error> {
    let (tag, item) = list.next_item("SIGTRAN parameter")?;
    Ok((u16::from_be_bytes(tag), item.skip(4)))
}

/// Takes parameters off `list`, up to the first that has one of the two tags.
#[inline]
fn find_parameter<'a>(list: &mut Part<'a>, [standard, variant]: [u16; 2]) -> Result<(u16, Part<'a>), Error> {
    while !list.octets.is_empty() {
        let (tag, value) = next_parameter(list)?;
        if tag == standard || tag == variant {
            return Ok((tag, value));
        }
    }
    Err(missing("protocol data", standard))
}

#[cold]
pub(super) fn missing(name: &'static str, tag: u16) -> Error {
    Finding::new(Code::SIGTRAN_MISSING_PARAMETER, 2).spanning(2).about(name).with(tag, 0).into_error()
}
