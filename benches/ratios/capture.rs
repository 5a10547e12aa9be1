//! A pcap file of InitialDPs from the mixed set: one a frame, each in a dialogue of its own.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::PathBuf;

use crate::work::samples;
use crate::{Outcome, scratch};

/// The file goes when this does.
pub struct Capture {
    pub path: PathBuf,
    pub messages: usize,
}

impl Capture {
    pub fn write(messages: usize) -> Outcome<Self> {
        let capture = Self { path: scratch(&format!("{messages}.pcap"))?, messages };
        let mut file = BufWriter::new(File::create(&capture.path)?);
        // Version 2.4, microseconds, Ethernet.
        file.write_all([0xA1B2_C3D4, 4 << 16 | 2, 0, 0, 65_535, 1].map(u32::to_le_bytes).as_flattened())?;
        for (index, argument) in (1..).zip(capture.arguments()) {
            let begin = tcap::encode(&samples::begin(index, argument))?;
            let frame = in_ethernet(&in_sctp(index, &in_m3ua(&in_sccp(&begin))));
            let (seconds, microseconds, len) =
                (1_700_000_000 + index / 1000, index % 1000 * 1000, frame.len() as u32);
            file.write_all([seconds, microseconds, len, len].map(u32::to_le_bytes).as_flattened())?;
            file.write_all(&frame)?;
        }
        file.flush()?;
        Ok(capture)
    }

    /// The InitialDPArg of each frame.
    pub fn arguments(&self) -> impl Iterator<Item = &'static [u8]> {
        samples::MIXED.iter().copied().cycle().take(self.messages)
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

/// A UDT between two global titles, on subsystem 241.
fn in_sccp(data: &[u8]) -> Vec<u8> {
    let address = |last| [11, 0x12, 241, 0, 0x11, 0x04, 0x51, 0x55, 0x10, 0x00, 0x00, last];
    [&[0x09, 0x80, 3, 14, 25][..], &address(1), &address(2), &[data.len().try_into().unwrap()], data].concat()
}

/// A DATA message from point code 1 to 2.
fn in_m3ua(sccp: &[u8]) -> Vec<u8> {
    let label = [0, 0, 0, 1, 0, 0, 0, 2, 3, 2, 0, 0];
    let mut parameter = [&[0x02, 0x10][..], &length(16, sccp), &label, sccp].concat();
    parameter.resize(parameter.len().next_multiple_of(4), 0);
    [&[1, 0, 1, 1, 0, 0][..], &length(8, &parameter), &parameter].concat()
}

/// One DATA chunk on port 2905. Neither reader looks at checksums, so they are 0, here and in IP.
fn in_sctp(sequence: u32, m3ua: &[u8]) -> Vec<u8> {
    let common = [0x0B, 0x59, 0x0B, 0x59, 0, 0, 0, 1, 0, 0, 0, 0];
    let (tsn, stream, protocol) = (sequence.to_be_bytes(), [0, 1], [0, 0, 0, 3]);
    [&common[..], &[0, 3], &length(16, m3ua), &tsn, &stream, &tsn[2..], &protocol, m3ua].concat()
}

fn in_ethernet(sctp: &[u8]) -> Vec<u8> {
    let ethernet = [2, 0, 0, 0, 0, 2, 2, 0, 0, 0, 0, 1, 0x08, 0x00];
    let ip_rest = [0, 0, 0x40, 0, 64, 132, 0, 0, 192, 0, 2, 1, 192, 0, 2, 2];
    [&ethernet[..], &[0x45, 0], &length(20, sctp), &ip_rest, sctp].concat()
}
