//! Connectionless SCCP (Q.713), and the same service as SUA gives it.

mod address;
mod return_cause;
pub(crate) mod sua;

pub use address::{Address, GlobalTitle};
pub(crate) use address::{NATIONAL, ROUTES_ON_SUBSYSTEM};
pub use return_cause::ReturnCause;

use super::{Network, Part};
use crate::{Code, Error, Finding};

pub(super) const UDT: u8 = 0x09;
const UDTS: u8 = 0x0A;
pub(crate) const XUDT: u8 = 0x11;
pub(crate) const XUDTS: u8 = 0x12;
pub(crate) const LUDT: u8 = 0x13;
pub(crate) const LUDTS: u8 = 0x14;

pub(super) const RETURN_ON_ERROR: u8 = 0x80;

pub(super) const END_OF_OPTIONS: u8 = 0x00;
pub(super) const SEGMENTATION: u8 = 0x10;

const MESSAGE: &str = "SCCP message";
const CALLED: &str = "called party address";
const CALLING: &str = "calling party address";

/// A UDT, XUDT or LUDT, one of their returns, or SUA's CLDT or CLDR.
///
/// ```text
/// UDT   type | class or cause | 3 pointers | called, calling and data, in any order
/// XUDT  type | class or cause | hop counter | 4 pointers | the same, and optional parameters
/// LUDT  as XUDT, with two octets (low first) for each pointer and for the length of the data
/// ```
#[doc(alias("UDT", "XUDT", "LUDT", "CLDT"))]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Unitdata<'a> {
    octets: &'a [u8],
    called: Part<'a>,
    calling: Part<'a>,
    payload: &'a [u8],
    segmentation: Option<Segmentation>,
    return_cause: Option<u8>,
    /// The octet of the protocol class, with the message handling in its upper half.
    class: Option<u8>,
    /// The layout of the addresses. SUA has its own, in every network.
    network: Option<Network>,
    is_packed: bool,
}

impl<'a> Unitdata<'a> {
    /// Follows the pointers of the SCCP message that `octets` start with. The addresses are checked
    /// when they are asked for, so one in a national format does not hide the data.
    #[inline]
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        Self::parse_in(Network::Itu, octets)
    }

    /// As [`parse`](Self::parse), for a message whose addresses have the format of `network`.
    #[inline]
    pub fn parse_in(network: Network, octets: &'a [u8]) -> Result<Self, Error> {
        match octets.first() {
            Some(&kind @ (UDT | UDTS)) => Self::read::<1, 2, 5>(network, octets, kind == UDTS),
            Some(&kind @ (XUDT | XUDTS)) => Self::read::<1, 3, 7>(network, octets, kind == XUDTS),
            Some(&kind @ (LUDT | LUDTS)) => Self::read::<2, 3, 11>(network, octets, kind == LUDTS),
            Some(&kind) => Err(Finding::new(Code::SCCP_NOT_UNITDATA, 0).with(kind, 0).into_error()),
            None => Err(super::too_short(MESSAGE, 0, 0, 5)),
        }
    }

    /// Reads a message whose pointers have `WIDTH` octets each and lie from `FIRST` up to `FIXED`.
    #[inline]
    fn read<const WIDTH: usize, const FIRST: usize, const FIXED: usize>(
        network: Network,
        octets: &'a [u8],
        returned: bool,
    ) -> Result<Self, Error> {
        let all = Part::whole(octets);
        let (fixed, _) = all.header::<FIXED>(MESSAGE)?;
        let pointer = |index: usize| {
            let field = FIRST + index * WIDTH;
            (field, fixed.get(field..field + WIDTH).map_or(0, low_first))
        };
        let follow = |(field, value): (usize, usize), name| {
            // A pointer counts from its own last octet.
            let target = value.saturating_add(field + WIDTH - 1);
            if (FIXED..octets.len()).contains(&target) {
                Ok(all.skip(target))
            } else {
                Err(Finding::new(Code::SCCP_POINTER, field)
                    .spanning(WIDTH)
                    .about(name)
                    .with(value, 0)
                    .into_error())
            }
        };
        let called = counted::<1>(follow(pointer(0), CALLED)?, CALLED)?;
        let calling = counted::<1>(follow(pointer(1), CALLING)?, CALLING)?;
        let data = counted::<WIDTH>(follow(pointer(2), "SCCP data")?, "SCCP data")?;
        let optional_part = match pointer(3) {
            (_, 0) => Part::default(),
            pointer => follow(pointer, "optional part")?,
        };
        let (segmentation, options_end) = options(optional_part)?;
        let values = called.octets.len() + calling.octets.len() + data.octets.len();
        let used = FIXED + 2 + WIDTH + values + (options_end - optional_part.offset);
        let end = called.end().max(calling.end()).max(data.end()).max(options_end);
        Ok(Self {
            octets: octets.get(..end).unwrap_or(octets),
            called,
            calling,
            payload: data.octets,
            segmentation,
            return_cause: fixed.get(1).copied().filter(|_| returned),
            class: fixed.get(1).copied().filter(|_| !returned),
            network: Some(network),
            is_packed: used == octets.len() && end == used,
        })
    }

    /// The message, without any octets that followed its last parameter.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.octets
    }

    /// The receiver's address. An error's offset counts from the start of the message.
    #[inline]
    pub fn called_party(&self) -> Result<Address<'a>, Error> {
        self.address(self.called, CALLED)
    }

    /// The sender's address. An error's offset counts from the start of the message.
    #[inline]
    pub fn calling_party(&self) -> Result<Address<'a>, Error> {
        self.address(self.calling, CALLING)
    }

    #[inline]
    fn address(&self, part: Part<'a>, name: &'static str) -> Result<Address<'a>, Error> {
        match self.network {
            Some(network) => Address::read(network, part, name),
            None => sua::address(part, name),
        }
    }

    /// The same message, with its addresses read as those of `network`.
    #[inline]
    pub(crate) fn in_network(self, network: Network) -> Self {
        Self { network: self.network.map(|_| network), ..self }
    }

    pub(crate) fn is_sua(&self) -> bool {
        self.network.is_none()
    }

    /// The octets of the called and the calling party.
    #[inline]
    pub(crate) fn address_octets(&self) -> [&'a [u8]; 2] {
        [self.called.octets, self.calling.octets]
    }

    /// Whether the parameters fill the octets given to `parse`, with no gap and no overlap.
    #[inline]
    pub(crate) fn is_packed(&self) -> bool {
        self.is_packed
    }

    /// 0, or 1 for delivery in sequence (Q.713 3.6). A return has no class.
    #[inline]
    pub fn protocol_class(&self) -> Option<u8> {
        self.class.map(|class| class & 0x0F)
    }

    /// Whether the sender wants the message back if it cannot be delivered.
    #[inline]
    pub fn returns_on_error(&self) -> bool {
        self.class.is_some_and(|class| class & RETURN_ON_ERROR != 0)
    }

    /// Why the message came back (Q.713 3.12), if it is a return.
    #[inline]
    pub fn return_cause(&self) -> Option<u8> {
        self.return_cause
    }

    /// Which segment of a longer message this is, if it says so.
    #[inline]
    pub fn segmentation(&self) -> Option<Segmentation> {
        self.segmentation
    }

    /// The user's octets.
    #[inline]
    pub fn payload(&self) -> &'a [u8] {
        self.payload
    }
}

/// A segment's place in its message (Q.713 3.17).
///
/// ```text
/// first(1) class(1) spare(2) remaining(4) | local reference (3 octets)
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Segmentation {
    is_first: bool,
    is_in_sequence: bool,
    remaining: u8,
    reference: [u8; 3],
}

impl Segmentation {
    /// Reads the parameter's value, in which `count` masks the remaining segments.
    fn read(value: Part<'_>, count: u8) -> Result<Self, Error> {
        let (&[flags, reference @ ..], _) = value.header::<4>("segmentation")?;
        Ok(Self {
            is_first: flags & 0x80 != 0,
            is_in_sequence: flags & !count & 0x40 != 0,
            remaining: flags & count,
            reference,
        })
    }

    pub(super) fn to_octets(self) -> [u8; 4] {
        let [r0, r1, r2] = self.reference;
        [u8::from(self.is_first) << 7 | u8::from(self.is_in_sequence) << 6 | self.remaining, r0, r1, r2]
    }

    pub(super) fn is_in_sequence(self) -> bool {
        self.is_in_sequence
    }

    /// Whether the message begins here.
    #[inline]
    pub fn is_first(&self) -> bool {
        self.is_first
    }

    /// How many segments follow this one.
    #[inline]
    pub fn remaining(&self) -> u8 {
        self.remaining
    }

    /// What the segments of one message share, with their calling party.
    #[inline]
    pub fn local_reference(&self) -> [u8; 3] {
        self.reference
    }
}

#[inline]
fn low_first(octets: &[u8]) -> usize {
    octets.iter().rev().fold(0, |value, &octet| value << 8 | usize::from(octet))
}

/// The value of a parameter that starts with a length of `WIDTH` octets.
#[inline]
fn counted<'a, const WIDTH: usize>(part: Part<'a>, name: &'static str) -> Result<Part<'a>, Error> {
    let (len, rest) = part.header::<WIDTH>(name)?;
    rest.take(low_first(len), name, part.offset)
}

/// Walks the optional part, whose end marker some senders leave out. Also gives where it ends.
fn options(mut list: Part<'_>) -> Result<(Option<Segmentation>, usize), Error> {
    let mut segmentation = None;
    while let Some(&name) = list.octets.first() {
        list = list.skip(1);
        if name == END_OF_OPTIONS {
            break;
        }
        let value = counted::<1>(list, "optional SCCP parameter")?;
        if name == SEGMENTATION {
            segmentation = Some(Segmentation::read(value, 0x0F)?);
        }
        list = list.skip(1).skip(value.octets.len());
    }
    Ok((segmentation, list.offset))
}
