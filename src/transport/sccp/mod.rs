//! Connectionless SCCP (Q.713), and the same service as SUA gives it.

mod address;
mod sua;

pub use address::{Address, GlobalTitle};

use super::Part;
use crate::{Code, Error, Finding};

const UDT: u8 = 0x09;
const UDTS: u8 = 0x0A;
const XUDT: u8 = 0x11;
const XUDTS: u8 = 0x12;
const LUDT: u8 = 0x13;
const LUDTS: u8 = 0x14;

const END_OF_OPTIONS: u8 = 0x00;
const SEGMENTATION: u8 = 0x10;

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
    is_sua: bool,
}

impl<'a> Unitdata<'a> {
    /// Follows the pointers of the SCCP message that `octets` start with. The addresses are checked
    /// when they are asked for, so one in a national format does not hide the data.
    #[inline]
    pub fn parse(octets: &'a [u8]) -> Result<Self, Error> {
        match octets.first() {
            Some(&kind @ (UDT | UDTS)) => Self::laid_out::<1, 2, 5>(octets, kind == UDTS),
            Some(&kind @ (XUDT | XUDTS)) => Self::laid_out::<1, 3, 7>(octets, kind == XUDTS),
            Some(&kind @ (LUDT | LUDTS)) => Self::laid_out::<2, 3, 11>(octets, kind == LUDTS),
            Some(&kind) => Err(Finding::new(Code::SCCP_NOT_UNITDATA, 0).with(kind, 0).into_error()),
            None => Err(super::too_short(MESSAGE, 0, 0, 5)),
        }
    }

    /// Reads a message whose pointers have `WIDTH` octets each and lie from `FIRST` up to `FIXED`.
    #[inline(always)]
    fn laid_out<const WIDTH: usize, const FIRST: usize, const FIXED: usize>(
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
        let (segmentation, options_end) = match pointer(3) {
            (_, 0) => (None, 0),
            pointer => options(follow(pointer, "optional part")?)?,
        };
        let end = called.end().max(calling.end()).max(data.end()).max(options_end);
        Ok(Self {
            octets: octets.get(..end).unwrap_or(octets),
            called,
            calling,
            payload: data.octets,
            segmentation,
            return_cause: fixed.get(1).copied().filter(|_| returned),
            is_sua: false,
        })
    }

    /// The message, without any octets that followed its last parameter.
    #[inline]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.octets
    }

    /// The receiver's address. An error's offset counts from the start of the message.
    #[inline(always)]
    pub fn called_party(&self) -> Result<Address<'a>, Error> {
        self.address(self.called, CALLED)
    }

    /// The sender's address. An error's offset counts from the start of the message.
    #[inline(always)]
    pub fn calling_party(&self) -> Result<Address<'a>, Error> {
        self.address(self.calling, CALLING)
    }

    #[inline(always)]
    fn address(&self, part: Part<'a>, name: &'static str) -> Result<Address<'a>, Error> {
        if self.is_sua { sua::address(part, name) } else { Address::read(part, name) }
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
    remaining: u8,
    reference: [u8; 3],
}

impl Segmentation {
    /// Reads the parameter's value, in which `count` masks the remaining segments.
    fn read(value: Part<'_>, count: u8) -> Result<Self, Error> {
        let (&[flags, reference @ ..], _) = value.header::<4>("segmentation")?;
        Ok(Self { is_first: flags & 0x80 != 0, remaining: flags & count, reference })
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
#[inline(always)]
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
