//! The same inputs through the binary.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use serde_json::Value as Json;

use crate::BEGIN;
use crate::frames::*;
use crate::support::{project, shared};

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ss7wire"));
    command.args(["decode", "--format", "json"]).args(arguments);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

struct Run {
    status: i32,
    lines: Vec<Json>,
    errors: String,
}

fn decode(arguments: &[&str], input: &[u8]) -> Run {
    let mut child = start(arguments);
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    Run {
        status: output.status.code().unwrap(),
        lines: output.stdout.lines().map(|line| serde_json::from_str(&line.unwrap()).unwrap()).collect(),
        errors: String::from_utf8(output.stderr).unwrap(),
    }
}

#[test]
fn every_hex_form_decodes_as_clean_hex_does() {
    let clean = decode(&[], BEGIN.as_bytes()).lines;
    assert_eq!(clean[0]["value"]["otid"], "00000001");
    for (name, text) in super::hex_forms::forms() {
        let run = decode(&[], &text);
        assert_eq!((run.status, &run.lines), (0, &clean), "{name}");
    }
}

#[test]
fn every_framing_decodes_with_its_frame_number() {
    let (file, ends) = super::framings::capture();
    let run = decode(&[], &gzip(&file));
    assert_eq!((run.status, run.lines.len()), (0, ends.len()));
    for (number, (line, (name, frame))) in run.lines.iter().zip(ends).enumerate() {
        assert_eq!(line["frame"], frame, "{name}");
        assert_eq!(line["value"]["otid"].as_str().unwrap().to_lowercase(), format!("{number:08x}"), "{name}");
        assert!(line["route"].to_string().contains("15550100"), "{name}");
    }
}

#[test]
fn the_fixtures_are_valid() {
    for (name, types) in [("inap-m3ua.pcap", ["begin", "end"]), ("bisup-mtp2.pcapng", ["REL", "RLC"])] {
        let run = decode(&["--strict", project("fixtures/captures").join(name).to_str().unwrap()], b"");
        assert_eq!(run.status, 0, "{:?}", run.lines);
        assert_eq!(run.lines.iter().map(|line| &line["value"]["type"]).collect::<Vec<_>>(), types);
    }
}

#[test]
fn a_cut_file_gives_its_frames_and_fails() {
    let file = pcap(142, &[udt(&begin()), udt(&begin())]);
    let run = decode(&[], &file[..file.len() - 1]);
    assert_eq!((run.status, &run.lines[0]["frame"]), (2, &1.into()));
    assert!(run.errors.contains("cut after frame 1"), "{}", run.errors);
}

#[test]
fn a_live_pipe_is_decoded_as_it_arrives() {
    let record = LITTLE.record(0, &udt(&begin()), 0);
    for (header, message) in [(pcap(142, &[]), record), (vec![], format!("{BEGIN}\n").into_bytes())] {
        let mut child = start(&[]);
        let (mut input, output) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
        let (sender, lines) = std::sync::mpsc::channel();
        std::thread::spawn(move || output.lines().try_for_each(|line| sender.send(line.unwrap())));
        input.write_all(&header).unwrap();
        for _ in 0..2 {
            input.write_all(&message).unwrap();
            // The pipe stays open, so only a flush can bring the line. The wait only keeps a failure from hanging.
            assert!(lines.recv_timeout(Duration::from_secs(60)).unwrap().contains("00000001"));
        }
        drop(input);
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn the_public_captures_give_their_known_results() {
    let run = |name: &str| {
        let path = shared(&format!("public/captures/{name}"))?;
        Some(decode(&["--summary", path.to_str().unwrap()], b""))
    };
    let Some(inap) = run("inap-cs1plus-xudt-m2pa.pcap") else { return };
    assert_eq!((inap.status, inap.lines.len()), (0, 3));
    for line in &inap.lines {
        assert!(line["dialect"].is_string() && line["valid"] == true, "{line}");
        assert_eq!(line["value"]["components"].as_array().unwrap().len(), 13);
        assert!(line["findings"].as_array().unwrap().iter().any(|finding| finding["severity"] == "warning"));
    }
    for (name, status, count) in [("camel-m2ua.pcap", 0, 4), ("wrong-tcap-tags-m3ua.pcap", 1, 10)] {
        let run = run(name).unwrap();
        assert_eq!((run.status, run.lines.len()), (status, count), "{name}");
        for line in &run.lines {
            assert!(line["protocol"] == "tcap" && line["valid"] == (status == 0), "{line}");
            assert!(status == 1 || line["dialect"] == "camel2", "{line}");
        }
    }
    for (name, counted) in [
        ("ansi-tcap-mtp2.pcap", " 1  ansi"),
        ("ansi-map-m2ua.pcap", " 9  ansi"),
        ("isup-m3ua-draft.pcap", " 6  isup"),
        ("isup-mtp2-fcs.pcapng", "265  isup"),
    ] {
        let run = run(name).unwrap();
        // With no message at all, the status is 2.
        assert!(
            run.status == 2 && run.lines.is_empty() && run.errors.contains(counted),
            "{name}: {}",
            run.errors
        );
    }
}
