//! SUA's way of writing unitdata and addresses (RFC 3868 3.2 and 3.10).

use super::{Address, GlobalTitle, Segmentation, Unitdata};
use crate::transport::Part;
use crate::transport::sigtran::{missing, next_parameter};
use crate::{Code, Error, Finding};

pub(crate) const SOURCE: u16 = 0x0102;
pub(crate) const DESTINATION: u16 = 0x0103;
pub(crate) const CAUSE: u16 = 0x0106;
pub(crate) const DATA: u16 = 0x010B;
pub(crate) const CLASS: u16 = 0x0115;
const SEGMENTATION: u16 = 0x0117;

pub(crate) const GLOBAL_TITLE: u16 = 0x8001;
pub(crate) const POINT_CODE: u16 = 0x8002;
pub(crate) const SUBSYSTEM: u16 = 0x8003;

impl<'a> Unitdata<'a> {
    /// Reads the parameters of a CLDT, or of a CLDR if `returned`.
    pub(in crate::transport) fn from_sua(
        octets: &'a [u8],
        mut list: Part<'a>,
        returned: bool,
    ) -> Result<Self, Error> {
        let (mut calling, mut called, mut payload, mut cause, mut segmentation) =
            (None, None, None, None, None);
        let mut class = None;
        while !list.octets.is_empty() {
            match next_parameter(&mut list)? {
                (SOURCE, value) => calling = Some(value),
                (DESTINATION, value) => called = Some(value),
                (DATA, value) if payload.is_some() => {
                    let finding = Finding::new(Code::SIGTRAN_REPEATED_DATA, value.offset.saturating_sub(4));
                    return Err(finding.spanning(2).into_error());
                }
                (CLASS, value) => class = value.octets.last().copied(),
                (DATA, value) => payload = Some(value.octets),
                (CAUSE, value) => cause = Some(word(value, "SCCP cause")? as u8),
                (SEGMENTATION, value) => segmentation = Some(Segmentation::read(value, 0x7F)?),
                _ => {}
            }
        }
        Ok(Self {
            octets,
            called: called.ok_or_else(|| missing("destination address", DESTINATION))?,
            calling: calling.ok_or_else(|| missing("source address", SOURCE))?,
            // A return need not bring the data back.
            payload: payload.or(returned.then_some(&[])).ok_or_else(|| missing("data", DATA))?,
            segmentation,
            return_cause: returned.then(|| cause.ok_or_else(|| missing("SCCP cause", CAUSE))).transpose()?,
            class,
            network: None,
            is_packed: true,
        })
    }
}

/// Reads a routing indicator (2), an address indicator (2), and a parameter for each part of the address.
pub(super) fn address<'a>(part: Part<'a>, name: &'static str) -> Result<Address<'a>, Error> {
    let (&[high, low, _, _], mut list) = part.header(name)?;
    let routes_on_title = [high, low] == [0, 1];
    let mut address = Address {
        octets: part.octets,
        point_code: None,
        subsystem: None,
        global_title: None,
        routes_on_title,
        network: None,
    };
    while !list.octets.is_empty() {
        match next_parameter(&mut list)? {
            (POINT_CODE, value) => address.point_code = Some(word(value, "point code")?),
            (SUBSYSTEM, value) => address.subsystem = Some(word(value, "subsystem number")? as u8),
            (GLOBAL_TITLE, value) => address.global_title = Some(global_title(value)?),
            _ => {}
        }
    }
    Ok(address)
}

fn global_title(value: Part<'_>) -> Result<GlobalTitle<'_>, Error> {
    let (&[_, _, _, indicator, count, kind, plan, nature], rest) = value.header("global title")?;
    let signals = rest.take(count.div_ceil(2).into(), "global title", value.offset.saturating_add(4))?;
    Ok(GlobalTitle {
        signals: signals.octets,
        is_odd: count & 1 == 1,
        translation_type: matches!(indicator, 2..=4).then_some(kind),
        numbering_plan: matches!(indicator, 3 | 4).then_some(plan),
        nature_of_address: matches!(indicator, 1 | 4).then_some(nature),
    })
}

fn word(value: Part<'_>, name: &'static str) -> Result<u32, Error> {
    Ok(u32::from_be_bytes(*value.header(name)?.0))
}
