//! `calls --write`.

use std::fs;

use super::fixture;
use crate::run::{BEGIN, run_with};
use crate::support::{project, tshark};

/// What `calls` with these options saves from a pipe, under a name with this ending.
fn saved(options: &[&str], ending: &str, input: &[u8]) -> (tempfile::TempDir, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(format!("saved.{ending}")).to_str().unwrap().to_owned();
    run_with(&[&["calls", "--write", &path], options].concat(), input).complains("wrote");
    (folder, path)
}

#[test]
fn the_original_frames_are_saved_in_their_order_though_calls_end_in_another() {
    let frames = fixture::frames();
    let (_folder, path) = saved(&["--call", "1,3"], "pcap", &fixture::capture(&frames));
    run_with(&["calls", &path], "").exits(1).prints("2 calls: 1 failed");
    let (file, mut found) = (fs::read(&path).unwrap(), Vec::new());
    let mut rest = &file[24..];
    while let Some((head, after)) = rest.split_first_chunk::<16>() {
        let [seconds, nanoseconds, len, _] =
            [0, 4, 8, 12].map(|at| u64::from(u32::from_le_bytes(head[at..at + 4].try_into().unwrap())));
        found.push((seconds * 1_000_000 + nanoseconds / 1000, after[..len as usize].to_vec()));
        rest = &after[len as usize..];
    }
    assert_eq!(found, [1, 3, 5, 6, 10, 11, 13, 15].map(|number| frames[number - 1].clone()));
}

#[test]
fn wireshark_opens_it_and_finds_every_segment() {
    let (_folder, path) =
        saved(&[], "pcapng", &fs::read(project("fixtures/captures/inap-m3ua.pcap")).unwrap());
    let Some(mut tshark) = tshark() else { return };
    let seen = tshark.args(["-T", "fields", "-e", "sccp.message_type", "-r", &path]).output().unwrap();
    assert_eq!(String::from_utf8(seen.stdout).unwrap(), "0x09\n0x11\n0x11\n");
}

#[test]
fn no_call_gives_an_empty_capture_and_text_gives_an_error() {
    let (_folder, path) = saved(&["--digits", "999"], "pcapng", &fixture::capture(&fixture::frames()));
    run_with(&["validate", &path], "").prints("0 messages");
    run_with(&["calls", "--write", &path], BEGIN).exits(2).complains("has no frames");
    run_with(&["calls", "--write", &path, &path], "").exits(2).complains("is an input too");
}
