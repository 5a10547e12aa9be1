//! A pcap file of the calls in `traffic`, over SIGTRAN.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::PathBuf;

use crate::traffic::{self, Message};
use crate::{Outcome, scratch};

/// A message shares the packet of the one before, if that went the same way within this many microseconds.
const BUNDLING: u64 = 1000;

/// The file goes when this does.
pub struct Capture {
    pub path: PathBuf,
    pub messages: usize,
    /// That of each InitialDP, sorted.
    pub service_keys: Vec<u32>,
}

impl Capture {
    pub fn write(messages: usize) -> Outcome<Self> {
        let mut capture =
            Self { path: scratch(&format!("{messages}.pcap"))?, messages, service_keys: Vec::new() };
        let mut file = BufWriter::new(File::create(&capture.path)?);
        // Version 2.4, microseconds, Ethernet.
        file.write_all([0xA1B2_C3D4, 4 << 16 | 2, 0, 0, 65_535, 1].map(u32::to_le_bytes).as_flattened())?;
        let (mut all, mut sequences) = (traffic::messages().take(messages).peekable(), [0, 0]);
        while let Some(first) = all.next() {
            let (time, is_outward) = (first.microseconds, first.is_from_switch);
            let is_bundled =
                |next: &Message| next.is_from_switch == is_outward && next.microseconds < time + BUNDLING;
            let mut chunks = Vec::new();
            for message in [first].into_iter().chain(std::iter::from_fn(|| all.next_if(is_bundled))) {
                capture.service_keys.extend(message.service_key);
                sequences[usize::from(is_outward)] += 1;
                chunks.extend(in_chunk(sequences[usize::from(is_outward)], &in_m3ua(&message)));
            }
            let frame = in_ethernet(is_outward, &chunks);
            let (seconds, len) = (1_700_000_000 + (time / 1_000_000) as u32, frame.len() as u32);
            file.write_all(
                [seconds, (time % 1_000_000) as u32, len, len].map(u32::to_le_bytes).as_flattened(),
            )?;
            file.write_all(&frame)?;
        }
        file.flush()?;
        capture.service_keys.sort_unstable();
        Ok(capture)
    }
}

impl Drop for Capture {
    fn drop(&mut self) {
        fs::remove_file(&self.path).ok();
    }
}

fn length(header: usize, payload: &[u8]) -> [u8; 2] {
    ((header + payload.len()) as u16).to_be_bytes()
}

/// A DATA message with a UDT between two global titles, on subsystem 146 or 241. The SCP is node 9.
fn in_m3ua(message: &Message) -> Vec<u8> {
    let [from, to] = if message.is_from_switch { [message.switch + 1, 9] } else { [9, message.switch + 1] };
    let subsystem = if message.is_camel { 146 } else { 241 };
    let address = |node| [11, 0x12, subsystem, 0, 0x11, 0x04, 0x51, 0x55, 0x10, 0x00, 0x00, node];
    let len = [message.octets.len().try_into().unwrap()];
    let sccp = [&[0x09, 0x80, 3, 14, 25][..], &address(to), &address(from), &len, &message.octets].concat();
    let label = [0, 0, 0, from, 0, 0, 0, to, 3, 2, 0, 0];
    let mut parameter = [&[0x02, 0x10][..], &length(16, &sccp), &label, &sccp].concat();
    parameter.resize(parameter.len().next_multiple_of(4), 0);
    [&[1, 0, 1, 1, 0, 0][..], &length(8, &parameter), &parameter].concat()
}

fn in_chunk(sequence: u32, m3ua: &[u8]) -> Vec<u8> {
    let (tsn, stream, protocol) = (sequence.to_be_bytes(), [0, 1], [0, 0, 0, 3]);
    [&[0, 3][..], &length(16, m3ua), &tsn, &stream, &tsn[2..], &protocol, m3ua].concat()
}

/// SCTP on port 2905. Neither reader looks at checksums, so they are 0, here and in IP.
fn in_ethernet(is_outward: bool, chunks: &[u8]) -> Vec<u8> {
    let [from, to] = if is_outward { [1, 2] } else { [2, 1] };
    let ethernet = [2, 0, 0, 0, 0, to, 2, 0, 0, 0, 0, from, 0x08, 0x00];
    let ip_rest = [0, 0, 0x40, 0, 64, 132, 0, 0, 192, 0, 2, from, 192, 0, 2, to];
    let sctp = [0x0B, 0x59, 0x0B, 0x59, 0, 0, 0, from, 0, 0, 0, 0];
    [&ethernet[..], &[0x45, 0], &length(32, chunks), &ip_rest, &sctp, chunks].concat()
}
