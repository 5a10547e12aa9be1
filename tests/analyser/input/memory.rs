//! Memory does not grow with a capture. Linux tells the peak of a process while it runs.
#![cfg(target_os = "linux")]

use std::fs;
use std::io::{BufWriter, Write};
use std::process::{Command, Stdio};

use crate::frames::*;

/// By this many messages every table is full.
const FEW: u32 = 100_000;
/// A debug build would take too long over a million.
const MANY: u32 = if cfg!(debug_assertions) { 250_000 } else { 1_000_000 };

/// The greatest resident size so far, in KiB.
fn peak(process: u32) -> u32 {
    let status = fs::read_to_string(format!("/proc/{process}/status")).unwrap();
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    line.trim().trim_end_matches(" kB").parse().unwrap()
}

#[test]
fn a_long_capture_takes_no_more_memory_than_a_short_one() {
    let [few, many] = peaks("decode", "1");
    assert!(many < 32 << 10 && many <= few + 256, "{few} KiB, then {many} KiB");
}

/// How many of their ten batches four workers have had in use at once is a matter of chance.
#[test]
fn threads_add_only_their_batches() {
    let [few, many] = peaks("validate", "4");
    assert!(many < 48 << 10 && many <= few + 4096, "{few} KiB, then {many} KiB");
}

fn peaks(name: &str, jobs: &str) -> [u32; 2] {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ss7wire"));
    command.args([name, "--format", "json", "--summary", "--jobs", jobs]);
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    let mut input = BufWriter::new(child.stdin.take().unwrap());
    input.write_all(&pcap(1, &[])).unwrap();

    // InitialDPs over M3UA, each with its own TSN and its own dialogue, which never ends.
    const MARK: u32 = 0xA1B2_C3D4;
    let mut message = begin();
    message[4..8].copy_from_slice(&MARK.to_be_bytes());
    let mut template = LITTLE.record(0, &ethernet("0800", &ipv4(&usual_packet(MARK, &message))), 0);
    let places: Vec<_> =
        (0..template.len()).filter(|&at| template[at..].starts_with(&MARK.to_be_bytes())).collect();
    let [few, many] = [0..FEW, FEW..MANY].map(|numbers| {
        for number in numbers {
            places.iter().for_each(|&at| template[at..at + 4].copy_from_slice(&number.to_be_bytes()));
            input.write_all(&template).unwrap();
        }
        // All but what the pipe holds has been read by now.
        peak(child.id())
    });
    drop(input);

    let summary = String::from_utf8(child.wait_with_output().unwrap().stderr).unwrap();
    assert!(summary.contains(&format!("{MANY} messages in {MANY} frames: {MANY} valid")), "{summary}");
    assert!(summary.contains(&format!("{}  forgotten at the limit", MANY - 96_000)), "{summary}");
    [few, many]
}
