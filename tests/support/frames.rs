//! Builds frames and capture files from their standards, with no help from the code under test.
//! Every message goes from point code 1 to 2.

use std::io::Write;

use crate::support::hex;

/// Subsystem 241, with the international E.164 title 15550100.
const CALLED: &str = "12 f1 00 12 04 51551000";
/// Subsystem 12, with the title 1555019.
const CALLING: &str = "12 0c 00 11 04 51551009";

pub fn begin() -> Vec<u8> {
    hex(crate::BEGIN)
}

fn be16(number: usize) -> [u8; 2] {
    u16::try_from(number).unwrap().to_be_bytes()
}

fn padded(mut octets: Vec<u8>) -> Vec<u8> {
    octets.resize(octets.len().next_multiple_of(4), 0);
    octets
}

/// An SCCP message of any connectionless `kind`. A return has cause 1.
pub fn sccp(kind: u8, data: &[u8], options: &[u8]) -> Vec<u8> {
    let (pointers, width) = match kind {
        0x09 | 0x0A => (3, 1),
        0x11 | 0x12 => (4, 1),
        _ => (4, 2),
    };
    let counted = |value: &[u8], width: usize| [&value.len().to_le_bytes()[..width], value].concat();
    let parts = [counted(&hex(CALLED), 1), counted(&hex(CALLING), 1), counted(data, width), options.to_vec()];
    let mut message = if pointers == 3 { vec![kind, 1] } else { vec![kind, 1, 15] };
    let mut target = message.len() + pointers * width;
    for part in &parts[..pointers] {
        let pointer = if part.is_empty() { 0 } else { target - (message.len() + width - 1) };
        message.extend(&pointer.to_le_bytes()[..width]);
        target += part.len();
    }
    [message, parts.concat()].concat()
}

pub fn udt(data: &[u8]) -> Vec<u8> {
    sccp(0x09, data, &[])
}

/// `data` in `count` segments.
pub fn segments(kind: u8, reference: u32, data: &[u8], count: usize) -> Vec<Vec<u8>> {
    let [_, r0, r1, r2] = reference.to_be_bytes();
    let segment = |(index, part)| {
        let flags = if index == 0 { 0xC0 } else { 0x40 } | (count - 1 - index) as u8;
        sccp(kind, part, &[0x10, 4, flags, r0, r1, r2, 0])
    };
    data.chunks(data.len().div_ceil(count)).enumerate().map(segment).collect()
}

pub fn mtp3(service: u8, payload: &[u8]) -> Vec<u8> {
    [&[0x80 | service, 0x02, 0x40, 0x00, 0x00], payload].concat()
}

pub fn mtp2(message: &[u8]) -> Vec<u8> {
    [&[0x81, 0x82, message.len().min(63) as u8], message].concat()
}

pub fn mtp2_extended(message: &[u8]) -> Vec<u8> {
    [&[1, 0x80, 2, 0x80], &message.len().to_le_bytes()[..2], message].concat()
}

/// Adds the check bits of Q.703 4.2, a bit at a time.
pub fn with_checksum(unit: &[u8]) -> Vec<u8> {
    let shift = |crc: u16, _| if crc & 1 == 1 { crc >> 1 ^ 0x8408 } else { crc >> 1 };
    let crc = unit.iter().fold(0xFFFF, |crc, &octet| (0..8).fold(crc ^ u16::from(octet), shift));
    [unit, &(!crc).to_le_bytes()].concat()
}

pub fn sun_atm(sequence: u8, message: &[u8]) -> Vec<u8> {
    let pad = (message.len().next_multiple_of(4) - message.len()) as u8;
    [vec![6, 0, 0, 5], padded(message.to_vec()), vec![pad << 6 | 8, 0, 0, sequence]].concat()
}

fn parameter(tag: usize, value: &[u8]) -> Vec<u8> {
    padded([&be16(tag), &be16(4 + value.len()), value].concat())
}

pub fn sigtran(class: u8, kind: u8, body: &[u8]) -> Vec<u8> {
    [&[1, 0, class, kind, 0, 0][..], &be16(8 + body.len()), body].concat()
}

pub fn m3ua(service: u8, payload: &[u8]) -> Vec<u8> {
    let data = [&[0, 0, 0, 1, 0, 0, 0, 2, service, 2, 0, 0], payload].concat();
    sigtran(1, 1, &[parameter(6, &[0, 0, 0, 9]), parameter(0x0210, &data)].concat())
}

pub fn m2pa(message: &[u8]) -> Vec<u8> {
    sigtran(11, 1, &[&[0, 0, 0, 1, 0, 0, 0, 2, 0], message].concat())
}

pub fn m2ua(message: &[u8]) -> Vec<u8> {
    sigtran(6, 1, &[parameter(1, &[0, 0, 0, 1]), parameter(0x0300, message)].concat())
}

pub fn sua(data: &[u8]) -> Vec<u8> {
    let address = |tag, title: &str, code, subsystem| {
        let title = parameter(0x8001, &hex(title));
        let numbers = [parameter(0x8002, &[0, 0, 0, code]), parameter(0x8003, &[0, 0, 0, subsystem])];
        parameter(tag, &[vec![0, 1, 0, 7], title, numbers.concat()].concat())
    };
    let body = [
        parameter(0x0115, &[0, 0, 0, 1]),
        address(0x0102, "00000004 07 00 01 04 51551009", 1, 12),
        address(0x0103, "00000004 08 00 01 04 51551000", 2, 241),
        parameter(0x010B, data),
    ];
    sigtran(7, 1, &body.concat())
}

/// The flags of a DATA chunk that holds a whole message.
pub const WHOLE: u8 = 3;

pub fn data_chunk(flags: u8, tsn: u32, protocol: u32, payload: &[u8]) -> Vec<u8> {
    let value = [&tsn.to_be_bytes(), &[0, 1, 0, 0], &protocol.to_be_bytes(), payload].concat();
    parameter(flags.into(), &value)
}

pub fn sctp_with(port: u16, tag: u32, chunks: &[u8]) -> Vec<u8> {
    [&[0xC0, 0][..], &port.to_be_bytes(), &tag.to_be_bytes(), &[0; 4], chunks].concat()
}

pub fn sctp(chunks: &[u8]) -> Vec<u8> {
    sctp_with(5000, 0x0102_0304, chunks)
}

/// Adds the CRC32c of RFC 9260 appendix A, a bit at a time.
pub fn with_crc(mut packet: Vec<u8>) -> Vec<u8> {
    let bits = packet.iter().flat_map(|octet| (0..8).map(move |bit| u32::from(octet >> bit & 1)));
    let crc = bits.fold(u32::MAX, |crc, bit| (crc << 1) ^ if crc >> 31 == bit { 0 } else { 0x1EDC_6F41 });
    packet[8..12].copy_from_slice(&(!crc).reverse_bits().to_le_bytes());
    packet
}

/// An SCTP packet with `data` in a UDT over M3UA.
pub fn usual_packet(tsn: u32, data: &[u8]) -> Vec<u8> {
    sctp(&data_chunk(WHOLE, tsn, 3, &m3ua(3, &udt(data))))
}

/// `fragment` holds the flags and the offset.
pub fn ipv4_with(protocol: u8, fragment: u16, payload: &[u8]) -> Vec<u8> {
    let addresses = [192, 0, 2, 1, 192, 0, 2, 2];
    [
        &[0x45, 0][..],
        &be16(20 + payload.len()),
        &[0, 7],
        &fragment.to_be_bytes(),
        &[64, protocol, 0, 0],
        &addresses,
        payload,
    ]
    .concat()
}

pub fn ipv4(packet: &[u8]) -> Vec<u8> {
    ipv4_with(132, 0, packet)
}

pub fn ipv6(next: u8, payload: &[u8]) -> Vec<u8> {
    let addresses = hex("20010db8000000000000000000000001 20010db8000000000000000000000002");
    [&[0x60, 0, 0, 0][..], &be16(payload.len()), &[next, 64], &addresses, payload].concat()
}

/// `types` is the EtherType, after any VLAN tags.
pub fn ethernet(types: &str, packet: &[u8]) -> Vec<u8> {
    [&hex("020000000002 020000000001"), &hex(types), packet].concat()
}

pub fn exported(name: &str, pdu: &[u8]) -> Vec<u8> {
    let name = padded(name.into());
    let point_codes = hex("001c 0008 00000001 0001 0200  001d 0008 00000002 0001 0200");
    [&be16(12)[..], &be16(name.len()), &name, &point_codes, &[0; 4], pdu].concat()
}

/// Writes capture files in one byte order.
#[derive(Clone, Copy)]
pub struct Writer {
    pub big_endian: bool,
}

pub const LITTLE: Writer = Writer { big_endian: false };
pub const BIG: Writer = Writer { big_endian: true };

impl Writer {
    /// Each number in the count of octets that stands with it.
    pub fn fields(self, fields: &[(u64, usize)]) -> Vec<u8> {
        let field = |&(number, len): &(u64, usize)| match self.big_endian {
            true => number.to_be_bytes()[8 - len..].to_vec(),
            false => number.to_le_bytes()[..len].to_vec(),
        };
        fields.iter().flat_map(field).collect()
    }

    pub fn pcap_header(self, magic: u64, link_type: u16) -> Vec<u8> {
        self.fields(&[(magic, 4), (2, 2), (4, 2), (0, 8), (0x4_0000, 4), (link_type.into(), 4)])
    }

    /// A record at `seconds` and 250 ticks, of a frame that had `lost` more octets on the wire.
    pub fn record(self, seconds: u64, frame: &[u8], lost: usize) -> Vec<u8> {
        let len = frame.len() as u64;
        [&self.fields(&[(seconds, 4), (250, 4), (len, 4), (len + lost as u64, 4)]), frame].concat()
    }

    pub fn block(self, kind: u64, body: &[u8]) -> Vec<u8> {
        let body = padded(body.to_vec());
        let len = self.fields(&[(12 + body.len() as u64, 4)]);
        [self.fields(&[(kind, 4)]), len.clone(), body, len].concat()
    }

    pub fn section(self) -> Vec<u8> {
        self.block(0x0A0D_0D0A, &self.fields(&[(0x1A2B_3C4D, 4), (1, 2), (0, 2), (u64::MAX, 8)]))
    }

    pub fn interface(self, link_type: u16, options: &[u8]) -> Vec<u8> {
        self.block(1, &[&self.fields(&[(link_type.into(), 2), (0, 2), (0, 4)]), options].concat())
    }

    pub fn packet(self, interface: usize, ticks: u64, frame: &[u8]) -> Vec<u8> {
        let len = frame.len() as u64;
        let fixed = self.fields(&[(interface as u64, 4), (ticks >> 32, 4), (ticks, 4), (len, 4), (len, 4)]);
        // A comment, and the end of the options.
        let options = [self.fields(&[(1, 2), (4, 2)]), b"note\0\0\0\0".to_vec()].concat();
        self.block(6, &[fixed, padded(frame.to_vec()), options].concat())
    }
}

pub fn pcap(link_type: u16, frames: &[Vec<u8>]) -> Vec<u8> {
    let records = frames.iter().flat_map(|frame| LITTLE.record(1_000_000_000, frame, 0));
    LITTLE.pcap_header(0xA1B2_C3D4, link_type).into_iter().chain(records).collect()
}

pub fn gzip(octets: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(octets).unwrap();
    encoder.finish().unwrap()
}

/// An SCTP packet in two IPv4 fragments, of which the first has 88 octets.
pub fn ip_halves(packet: &[u8]) -> Vec<Vec<u8>> {
    vec![ipv4_with(132, 0x2000, &packet[..88]), ipv4_with(132, 11, &packet[88..])]
}
