//! `ss7wire calls`, and `validate --calls`. The rules themselves are tested with the analyser.

mod fixture;
mod html;
mod saving;

use std::io::{BufRead, BufReader, Write};

use serde_json::json;

use crate::run::{BEGIN, END, Run, command, lines, run};
use fixture::PATH;

fn calls(args: &str) -> Run {
    run(&format!("calls {args} {PATH}"), "")
}

fn numbers(args: &str) -> Vec<u64> {
    let mut numbers: Vec<_> = calls(&format!("--format json {args}"))
        .json()
        .iter()
        .map(|call| call["call"].as_u64().unwrap())
        .collect();
    numbers.sort_unstable();
    numbers
}

#[test]
fn the_json_of_a_call_has_its_frames_times_numbers_and_findings() {
    let mut line = calls("--format json --failed").exits(1).json().remove(0);
    assert!(line["findings"][0]["text"].take().as_str().unwrap().contains("oCalledPartyBusy"));
    let expected = json!({"call": 3, "protocol": "tcap", "dialect": "cs2", "file": PATH, "frames": [5, 6, 10, 11],
        "whole": true, "outcome": "ended", "failed": true, "valid": true, "start": "2026-03-04T10:00:22.400000Z",
        "first_reply_ms": 48.0, "duration_ms": 1231.0, "calling": "15550193", "called": "15550123", "service_key": 100,
        "cause": 17, "route": {"calling": {"point_code": 100, "subsystem": 241}, "called": {"point_code": 200, "subsystem": 241}},
        "findings": [{"severity": "warning", "code": "edp-not-armed", "frame": 10, "earlier_frame": 6, "text": null}]});
    assert_eq!(line, expected);
    assert_eq!(run("calls --format json", lines([BEGIN, END])).exits(0).json()[0]["lines"], json!([1, 2]));
}

#[test]
fn options_select() {
    assert_eq!(numbers(""), [1, 2, 3, 4, 5]);
    assert_eq!(numbers("--digits 15550194,15550122"), [2, 4]);
    // The number that the SCP routes to is in no first message.
    assert_eq!(numbers("--digits 15550147"), [1, 2, 3, 5]);
    assert_eq!(numbers("--call 2,5"), [2, 5]);
    assert_eq!(numbers("--from 2026-03-04T10:00:23Z --until 10:00:23.4"), [1, 3]);
    assert_eq!(numbers("--failed --allow edp-not-armed"), [0; 0]);
    calls("--call 2").exits(0);
    calls("--call 6").exits(2).complains("there is no call 6");
    run("calls --from 10:00", BEGIN).complains("1 call left out for having no time");
}

#[test]
fn digits_are_found_across_an_iam_and_its_sam() {
    assert_eq!(
        run("calls --format json --digits 0100123 fixtures/bisup/call.hex", "").exits(0).json().len(),
        1
    );
}

#[test]
fn the_summary_gives_each_node_its_reply_times() {
    let all = calls("").exits(1).prints("5 calls: 1 failed").prints("user_busy (17)");
    let row = |node| {
        all.lines()
            .into_iter()
            .find(|line| line.starts_with(node))
            .unwrap()
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(row("pc 200"), "pc 200 ssn 241 3 1 48.0 ms 140.0 ms 140.0 ms");
    assert_eq!(row("pc 201"), "pc 201 ssn 241 2 0 9.0 ms 12.0 ms 12.0 ms");
    assert!(!all.out.contains('│'), "five calls are too many to draw unasked");
}

#[test]
fn a_ladder_fits_a_terminal_and_has_each_finding_at_its_arrow() {
    let drawn = calls("--call 1,2,3,4,5");
    let rungs: Vec<_> = drawn.lines().into_iter().filter(|line| line.contains('│')).collect();
    assert!(
        rungs.iter().all(|line| line.chars().count() == rungs[0].chars().count())
            && rungs[0].chars().count() <= 80
    );
    let finding = rungs.iter().position(|line| line.contains("! warning[edp-not-armed]")).unwrap();
    let arrow = rungs[..finding].iter().rfind(|line| line.contains('─')).unwrap();
    assert!(arrow.trim_start().starts_with("10  +1.200 ├── continue: eventReportBCSM ─"), "{arrow}");
}

#[test]
fn time_outs_and_the_limit_are_options() {
    // Without the End of call 2, which is frame 4.
    let mut frames = fixture::frames();
    frames.remove(3);
    let outcome = |args: &str| {
        run(&format!("calls --format json --call 2 {args}"), fixture::capture(&frames)).json()[0]["outcome"]
            .clone()
    };
    assert_eq!([outcome(""), outcome("--reply-timeout 5")], ["open", "unanswered"]);
    calls("--max-calls 1").complains("given out early");
}

#[test]
fn a_call_on_a_live_pipe_is_printed_though_nothing_follows_it() {
    let mut child = command(&["calls"]).spawn().unwrap();
    child.stdin.as_ref().unwrap().write_all(&fixture::capture(&fixture::frames()[..4])).unwrap();
    let mut line = String::new();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
    assert!(line.starts_with("call 2 "), "{line}");
    child.wait().unwrap();
}

#[test]
fn junit_has_a_case_for_each_call() {
    let cases = crate::junit::cases(&calls("--format junit").exits(1).out);
    let failing: Vec<_> = cases.iter().filter(|case| case.ends_with("| failure | edp-not-armed")).collect();
    assert!(cases.len() == 5 && failing.len() == 1 && failing[0].starts_with("call 3 "), "{cases:?}");
}

#[test]
fn validate_checks_the_order_only_when_asked() {
    run(&format!("validate --strict {PATH}"), "").exits(0).prints("ss7wire calls");
    run(&format!("validate --calls {PATH}"), "").exits(0).prints("warning[edp-not-armed]").prints("frame 10");
    let strict = run(&format!("validate --calls --strict --format json {PATH}"), "").exits(1).json();
    let invalid: Vec<_> = strict.iter().filter(|line| line["valid"] == false).collect();
    assert!(
        matches!(invalid[..], [line] if line["frame"] == 10 && line["findings"][0]["code"] == "edp-not-armed")
    );
}

#[test]
fn decode_takes_frames_and_shows_what_carried_them() {
    let table = run(&format!("decode --frame 2,5-6 --fields frame,sls,ni {PATH}"), "");
    assert_eq!(table.lines(), ["2\t5\t2", "5\t5\t2", "6\t5\t2"]);
    run(&format!("decode --frame 1 {PATH}"), "")
        .prints("192.0.2.1:49152 -> 192.0.2.2:2905, link selection 5, network indicator 2");
    let route = run(&format!("decode --format json --frame 1 {PATH}"), "").json().remove(0)["route"].take();
    assert_eq!((&route["called"]["ip"], &route["link_selection"]), (&json!("192.0.2.2"), &json!(5)));
}
