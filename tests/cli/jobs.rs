//! Several threads print what one does.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;

use crate::frames::{self, LITTLE, WHOLE};
use crate::run::{self, BEGIN, Run};
use crate::support::{self, hex};

const SCTP_LINK: u16 = 248;
/// Several batches for each of three workers.
const FRAMES: usize = 5000;

fn fixtures() -> Vec<Vec<u8>> {
    let names = ["camel/prepaid", "inap/freephone", "inap/broken", "inap/upt", "bisup/call", "bisup/broken"];
    let text =
        names.map(|name| std::fs::read_to_string(support::project(&format!("fixtures/{name}.hex"))).unwrap());
    let lines = text.iter().flat_map(|text| text.lines()).map(|line| line.split('#').next().unwrap().trim());
    lines.filter(|line| !line.is_empty()).map(hex).filter(|octets| octets.len() < 250).collect()
}

/// The fixtures over M3UA and SUA, whole, in segments and returned. Some frames are lost, repeated or damaged.
fn capture() -> Vec<u8> {
    let (mut packets, mut tsn) = (Vec::new(), 0);
    for (turn, message) in (0..).zip(fixtures().iter().cycle()) {
        let in_m3ua = |units: Vec<Vec<u8>>| units.iter().map(|unit| frames::m3ua(3, unit)).collect();
        let units: Vec<_> = match turn % 11 {
            _ if !matches!(message[0], 0x61..=0x67) => vec![frames::m3ua(9, message)],
            0 => vec![frames::sua(message)],
            1 if message.len() > 9 => in_m3ua(frames::segments(0x11, turn, message, 2)),
            2 if message.len() > 9 => in_m3ua(frames::segments(0x12, turn, message, 2)),
            3 => vec![frames::m3ua(5, message)],
            _ => in_m3ua(vec![frames::udt(message)]),
        };
        for unit in units {
            tsn += 1;
            let mut packet = frames::sctp(&frames::data_chunk(WHOLE, tsn, 3, &unit));
            let at = tsn as usize * 7 % packet.len();
            match tsn % 37 {
                0 => continue,
                1 => packets.push(packet.clone()),
                2 | 3 => packet[at] ^= 0x14,
                _ => {}
            }
            packets.push(packet);
        }
        if packets.len() >= FRAMES {
            break;
        }
    }
    let records =
        (0..).zip(&packets).flat_map(|(index, packet)| LITTLE.record(1_000_000_000 + index / 20, packet, 0));
    LITTLE.pcap_header(0xA1B2_C3D4, SCTP_LINK).into_iter().chain(records).collect()
}

#[track_caller]
fn alike(args: &str, files: &[&Path]) -> Run {
    let [one, several] = ["1", "3"].map(|jobs| {
        let files = files.iter().map(|file| file.to_str().unwrap());
        run::run_with(&args.split(' ').chain(["--jobs", jobs]).chain(files).collect::<Vec<_>>(), "")
    });
    assert!(one.octets == several.octets, "{args}: the output differs");
    assert_eq!((&one.err, one.status), (&several.err, several.status), "{args}");
    one
}

#[test]
fn every_form_of_a_damaged_capture_is_the_same() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("link.pcap");
    std::fs::write(&path, capture()).unwrap();
    let summary = alike("validate --notes --no-fold", &[&path]).exits(1);
    summary.prints("sccp-segments").prints("returned").prints("isup").prints("initialDP");
    for args in [
        "validate --calls --format json --summary",
        "validate --format json",
        "decode --format json --operation initialDP,connect",
        "decode --oneline --color always",
        "decode --fields frame,calling_gt,called_ip,serviceKey,serviceKy",
        "calls",
        "calls --format json",
        "anonymise --key 0123456789abcdef",
    ] {
        assert!(alike(args, &[&path]).octets.len() > 10_000, "{args}");
    }
}

#[test]
fn packed_cut_and_missing_files_are_reported_in_their_places() {
    let folder = tempfile::tempdir().unwrap();
    let (packed, text) = (frames::gzip(&capture()), run::lines([BEGIN, "62 2"].repeat(1500)));
    let files = [("cut.gz", &packed[..packed.len() / 2]), ("a.hex", text.as_bytes()), ("whole.gz", &packed)];
    let mut paths = files.map(|(name, _)| folder.path().join(name)).to_vec();
    paths.iter().zip(files).for_each(|(path, (_, octets))| std::fs::write(path, octets).unwrap());
    paths.insert(2, folder.path().join("missing"));
    let paths: Vec<_> = paths.iter().map(|path| path.as_path()).collect();
    let run = alike("decode --oneline", &paths).exits(2);
    run.complains("gzip-cut").complains("input-unreadable").prints("a.hex:3000").prints("whole.gz");
}

#[test]
fn a_live_pipe_prints_at_once_after_the_workers_have_taken_over() {
    let mut child = run::command(&["decode", "--oneline", "--jobs", "2"]).spawn().unwrap();
    let (mut stdin, mut lines) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for _ in 0..30 {
        stdin.write_all(run::lines([BEGIN; 50]).as_bytes()).unwrap();
        assert_eq!(
            lines.by_ref().take(50).filter(|line| line.as_ref().unwrap().contains("initialDP")).count(),
            50
        );
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_stops_an_endless_input() {
    let mut child = run::command(&["decode", "--oneline", "--jobs", "2"]).spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let text = run::lines([BEGIN; 100]);
    std::thread::spawn(move || while stdin.write_all(text.as_bytes()).is_ok() {});
    assert_eq!(BufReader::new(stdout).lines().take(5000).count(), 5000);
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}
