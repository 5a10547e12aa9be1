//! Writes pcap and pcapng files, and the Ethernet, IP and SCTP headers around M3UA.

use std::collections::HashMap;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use etherparse::{IpNumber, PacketBuilder};

use crate::input::{Layer, Message, Time};
use crate::json::{Encoded, Wrap};

const ETHERNET: u16 = 1;
const MTP3: u16 = 141;
const SCCP: u16 = 142;
const EXPORTED_PDU: u16 = 252;

const SNAPSHOT_LEN: u32 = 262_144;
const NANOSECONDS: i64 = 1_000_000_000;
const M3UA_PORT: u16 = 2905;
const M3UA_PROTOCOL: u32 = 3;
const SUA_PROTOCOL: u32 = 4;
/// Past so many directions, each starts a new association.
const DIRECTIONS: usize = 65_536;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    /// It holds one link type.
    Pcap,
    Pcapng,
}

/// Makes the octets of a capture file, a frame at a time. Times are kept to the nanosecond.
pub struct CaptureWriter {
    container: Container,
    /// The link type of each interface so far.
    interfaces: Vec<u16>,
    frames: u32,
    /// The verification tag and the next sequence number, from each address and port to each other.
    directions: HashMap<[(IpAddr, u16); 2], [u32; 2]>,
}

impl CaptureWriter {
    pub fn new(container: Container) -> Self {
        Self { container, interfaces: Vec::new(), frames: 0, directions: HashMap::new() }
    }

    /// Appends a frame that had `original_len` octets on the wire, after any header that it needs.
    pub fn push_frame(
        &mut self,
        file: &mut Vec<u8>,
        link_type: u16,
        time: Time,
        frame: &[u8],
        original_len: u32,
    ) -> Result<(), &'static str> {
        let interface = self.interface(file, link_type)?;
        let len = frame.len() as u32;
        self.frames = self.frames.wrapping_add(1);
        if self.container == Container::Pcap {
            let seconds = time.seconds.try_into().map_err(|_| "a pcap file holds times from 1970 to 2106")?;
            push_words(file, &[seconds, time.nanoseconds, len, original_len]);
            file.extend(frame);
        } else {
            let ticks = i128::from(time.seconds) * i128::from(NANOSECONDS) + i128::from(time.nanoseconds);
            let ticks = u64::try_from(ticks).map_err(|_| "a pcapng file holds times from 1970 to 2554")?;
            push_block(file, 6, &[interface, (ticks >> 32) as u32, ticks as u32, len, original_len], frame);
        }
        Ok(())
    }

    /// Appends a message that was wrapped. Without a time of its own, it comes a millisecond a message after 1970.
    pub fn push_encoded(
        &mut self,
        file: &mut Vec<u8>,
        message: &Encoded<'_>,
        wrap: Wrap,
    ) -> Result<(), &'static str> {
        let ends = [message.route.calling, message.route.called].map(|party| (party.ip, party.port));
        let (link_type, frame) = match wrap {
            Wrap::Sccp => (SCCP, message.octets),
            Wrap::Mtp3 => (MTP3, message.octets),
            Wrap::M3ua => {
                (ETHERNET, &*self.ethernet_frame(ends, message.route.default_nodes(), message.octets)?)
            }
        };
        self.push_frame(
            file,
            link_type,
            message.time.unwrap_or(self.counted_time()),
            frame,
            frame.len() as u32,
        )
    }

    /// Appends a `packet` that starts with `layer`, and has the time and the route of `message`.
    pub fn push_packet(
        &mut self,
        file: &mut Vec<u8>,
        message: &Message<'_>,
        layer: Layer,
        packet: &[u8],
    ) -> Result<(), &'static str> {
        let ends = [message.route.calling(), message.route.called()].map(|party| (party.ip, party.port));
        let (link_type, frame) = match layer {
            Layer::Sigtran => (ETHERNET, self.ethernet_frame(ends, [1, 2], packet)?),
            Layer::Mtp3 => (MTP3, packet.into()),
            Layer::Sccp => (SCCP, packet.into()),
            Layer::Tcap => (EXPORTED_PDU, exported_tcap(message, packet)),
            // A label from point code 1 to 2.
            Layer::Bisup => (MTP3, [&[0x89, 0x02, 0x40, 0, 0], packet].concat()),
            _ => return Err("a bare value cannot go in a capture"),
        };
        self.push_frame(
            file,
            link_type,
            message.origin.time.unwrap_or(self.counted_time()),
            &frame,
            frame.len() as u32,
        )
    }

    /// `nodes` end the addresses that are made up for the sender and the receiver.
    fn ethernet_frame(
        &mut self,
        ends: [End; 2],
        nodes: [u8; 2],
        message: &[u8],
    ) -> Result<Vec<u8>, &'static str> {
        // Addresses that are set aside for documents (RFC 5737).
        let fill = |(ip, port): End, node| {
            (ip.unwrap_or(Ipv4Addr::new(192, 0, 2, node).into()), port.unwrap_or(M3UA_PORT))
        };
        let ([from, to], [sender, receiver]) = (ends, nodes);
        let ends = [fill(from, sender), fill(to, receiver)];
        if self.directions.len() > DIRECTIONS {
            self.directions.clear();
        }
        // Each direction numbers its own chunks, as a reader takes a gap for a loss. No tag is 0.
        let [tag, next] = self.directions.entry(ends).or_insert([self.frames.saturating_add(1), 0]);
        let packet = sctp_packet(ends.map(|(_, port)| port), *tag, *next, message)?;
        *next = next.wrapping_add(1);
        in_ethernet(ends.map(|(ip, _)| ip), nodes, &packet)
    }

    fn counted_time(&self) -> Time {
        Time { seconds: (self.frames / 1000).into(), nanoseconds: self.frames % 1000 * 1_000_000 }
    }

    /// Appends the headers of a file that has had no frame.
    pub fn finish(&mut self, file: &mut Vec<u8>) -> Result<(), &'static str> {
        self.interface(file, self.interfaces.first().copied().unwrap_or(ETHERNET)).map(drop)
    }

    fn interface(&mut self, file: &mut Vec<u8>, link_type: u16) -> Result<u32, &'static str> {
        if let Some(index) = self.interfaces.iter().position(|&known| known == link_type) {
            return Ok(index as u32);
        }
        match (self.container, self.interfaces.is_empty()) {
            (Container::Pcap, true) => {
                push_words(file, &[0xA1B2_3C4D, 4 << 16 | 2, 0, 0, SNAPSHOT_LEN, link_type.into()])
            }
            (Container::Pcap, false) => {
                return Err("a pcap file holds one link type; name the file *.pcapng");
            }
            (Container::Pcapng, is_first) => {
                if is_first {
                    push_block(file, 0x0A0D_0D0A, &[0x1A2B_3C4D, 1, u32::MAX, u32::MAX], &[]);
                }
                // The one option is if_tsresol, of 9 decimals.
                push_block(file, 1, &[link_type.into(), 0, 1 << 16 | 9, 9, 0], &[]);
            }
        }
        self.interfaces.push(link_type);
        Ok(self.interfaces.len() as u32 - 1)
    }
}

fn push_words(file: &mut Vec<u8>, words: &[u32]) {
    file.extend(words.iter().flat_map(|word| word.to_le_bytes()));
}

fn push_block(file: &mut Vec<u8>, kind: u32, fields: &[u32], data: &[u8]) {
    let padded = data.len().next_multiple_of(4);
    let len = (12 + 4 * fields.len() + padded) as u32;
    push_words(file, &[kind, len]);
    push_words(file, fields);
    file.extend(data.iter().chain(&[0; 3]).take(padded));
    push_words(file, &[len]);
}

/// Wireshark's tags for the protocol's name and for any point codes, and then TCAP.
fn exported_tcap(message: &Message<'_>, packet: &[u8]) -> Vec<u8> {
    let mut frame = b"\0\x0C\0\x04tcap".to_vec();
    for (tag, code) in (28..).zip(message.route.point_codes().into_iter().flat_map(|(codes, _)| codes)) {
        frame.extend([[0, tag, 0, 8], code.to_be_bytes(), [0, 1, 2, 0]].as_flattened());
    }
    [&frame, &[0; 4][..], packet].concat()
}

/// An IP address and a port, as far as they are known.
type End = (Option<IpAddr>, Option<u16>);

const TOO_LONG: &str = "the message is too long for one IP packet";

/// M3UA or SUA in one SCTP DATA chunk (RFC 9260 3.3.1), the one at `index` in its direction.
fn sctp_packet(ports: [u16; 2], tag: u32, index: u32, message: &[u8]) -> Result<Vec<u8>, &'static str> {
    let protocol = if matches!(message, [_, _, 7, ..]) { SUA_PROTOCOL } else { M3UA_PROTOCOL };
    let chunk_len = u16::try_from(16 + message.len()).map_err(|_| TOO_LONG)?;
    // Room for the checksum; then a chunk that is a whole message, on stream 1.
    let words = [tag, 0, 3 << 16 | u32::from(chunk_len), index, 1 << 16 | index & 0xFFFF, protocol];
    let (ports, words) = (ports.map(u16::to_be_bytes), words.map(u32::to_be_bytes));
    let mut packet = [ports.as_flattened(), words.as_flattened(), message].concat();
    let checksum = crc::Crc::<u32>::new(&crc::CRC_32_ISCSI).checksum(&packet);
    packet.splice(8..12, checksum.to_le_bytes());
    Ok(packet)
}

fn in_ethernet(
    hosts: [IpAddr; 2],
    [sender, receiver]: [u8; 2],
    packet: &[u8],
) -> Result<Vec<u8>, &'static str> {
    let v6 = |ip| -> Ipv6Addr {
        match ip {
            IpAddr::V4(ip) => ip.to_ipv6_mapped(),
            IpAddr::V6(ip) => ip,
        }
    };
    let ethernet = PacketBuilder::ethernet2([2, 0, 0, 0, 0, sender], [2, 0, 0, 0, 0, receiver]);
    let builder = match hosts {
        [IpAddr::V4(from), IpAddr::V4(to)] => ethernet.ipv4(from.octets(), to.octets(), 64),
        [from, to] => ethernet.ipv6(v6(from).octets(), v6(to).octets(), 64),
    };
    let mut frame = Vec::new();
    builder.write(&mut frame, IpNumber::SCTP, packet).map_err(|_| TOO_LONG)?;
    Ok(frame)
}
