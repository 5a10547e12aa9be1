//! Wraps messages for a pcap file of link type MTP3: B-ISUP as it is, and TCAP in SCCP.

use super::envelope::{Address, Complaint, Envelope};
use crate::Reading;
use crate::input::Time;

const LINK_TYPE_MTP3: u32 = 141;
const MAGIC_NANOSECONDS: u32 = 0xA1B2_3C4D;
const SNAPSHOT_LEN: u32 = 262_144;

/// The service information octets, on a national network.
const SIO_SCCP: u8 = 0x83;
const SIO_BISUP: u8 = 0x89;
const POINT_CODE_MASK: u32 = 0x3FFF;

const UDT: u8 = 0x09;
const LUDT: u8 = 0x13;
const HOP_COUNTER: u8 = 15;

/// Subsystems on which Wireshark looks for INAP, and for MAP.
const SSN_INAP: u8 = 241;
const SSN_OTHER: u8 = 6;

pub fn push_header(out: &mut Vec<u8>) {
    let version = 4 << 16 | 2;
    out.extend(
        [MAGIC_NANOSECONDS, version, 0, 0, SNAPSHOT_LEN, LINK_TYPE_MTP3].map(u32::to_le_bytes).as_flattened(),
    );
}

/// Appends a record. Without a time of its own, the message at `index` gets that many milliseconds.
pub fn push_record<'d>(
    out: &mut Vec<u8>,
    envelope: &Envelope<'d>,
    reading: Reading,
    message: &[u8],
    index: u32,
) -> Result<(), Complaint<'d>> {
    let (calling, called) = (envelope.address("calling")?, envelope.address("called")?);
    let counted = Time { seconds: (index / 1000).into(), nanoseconds: index % 1000 * 1_000_000 };
    let time = envelope.time()?.unwrap_or(counted);
    let seconds = u32::try_from(time.seconds)
        .map_err(|_| Complaint::new(envelope.root, "a pcap file holds times from 1970 to 2106"))?;

    let (opc, dpc) = (calling.point_code.unwrap_or(1), called.point_code.unwrap_or(2));
    let label = ((opc & POINT_CODE_MASK) << 14 | dpc & POINT_CODE_MASK).to_le_bytes();
    let mut headers = Vec::new();
    match reading {
        Reading::Bisup => headers.extend([SIO_BISUP].iter().chain(&label)),
        Reading::Tcap(dialect) => {
            headers.extend([SIO_SCCP].iter().chain(&label));
            let subsystem = if dialect.is_some() { SSN_INAP } else { SSN_OTHER };
            push_sccp(&mut headers, &address(called, subsystem), &address(calling, subsystem), message.len());
        }
        Reading::Bare(..) => {
            return Err(Complaint::new(
                envelope.root,
                "a bare INAP value cannot go in a pcap; put it in a TCAP message",
            ));
        }
    }
    let len = (headers.len() + message.len()) as u32;
    out.extend([seconds, time.nanoseconds, len, len].map(u32::to_le_bytes).as_flattened());
    out.extend(headers.iter().chain(message));
    Ok(())
}

/// Appends all of a UDT or an LUDT (Q.713 4.10, 4.20) that comes before `len` octets of data.
fn push_sccp(out: &mut Vec<u8>, called: &[u8], calling: &[u8], len: usize) {
    let (first, second) = (called.len() as u8, calling.len() as u8);
    // A pointer counts from itself, and a long one from its second octet.
    match u8::try_from(len) {
        Ok(_) => out.extend([UDT, 0, 3, 3 + first, 3 + first + second]),
        Err(_) => out.extend([LUDT, 0, HOP_COUNTER, 7, 0, 6 + first, 0, 5 + first + second, 0, 0, 0]),
    }
    out.extend([&[first], called, &[second], calling].concat());
    out.extend(len.to_le_bytes().iter().take(if len > 0xFF { 2 } else { 1 }));
}

/// A party address (Q.713 3.4). A global title goes as an international E.164 number.
fn address(address: Address<'_>, subsystem: u8) -> Vec<u8> {
    let subsystem = address.subsystem.unwrap_or(subsystem);
    let Some(title) = address.global_title else { return vec![0x42, subsystem] };
    let plan_and_scheme = if title.len() % 2 == 1 { 0x11 } else { 0x12 };
    let digit = |byte: &u8| char::from(*byte).to_digit(16).unwrap_or(0) as u8;
    let pairs =
        title.as_bytes().chunks(2).map(|pair| pair.iter().rev().fold(0, |high, low| high << 4 | digit(low)));
    [0x12, subsystem, 0, plan_and_scheme, 0x04].into_iter().chain(pairs).collect()
}
