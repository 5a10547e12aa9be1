//! Inputs, exit status, findings, the summary, colour and pipes.

use std::io::{BufRead, BufReader, Write};

use crate::run::*;
use crate::support;

#[test]
fn the_status_is_that_of_the_worst_message() {
    for command in
        ["validate", "decode", "validate --format json", "decode --oneline", "decode --fields valid"]
    {
        run(command, lines([RLC, BEGIN, REL_WITHOUT_CAUSE])).exits(0);
        run(command, lines([RLC, RLC_OVERRUN, BEGIN])).exits(1);
        run(&format!("{command} --strict"), REL_WITHOUT_CAUSE).exits(1);
        run(command, "# nothing here\n").exits(2).complains("no B-ISUP, TCAP or INAP message was found");
    }
}

#[test]
fn wrong_usage_exits_2_and_says_why() {
    for (args, reason) in [
        ("", "Usage"),
        ("validate --layer isup", "mtp3, sccp, tcap, component, bisup"),
        ("validate --dialect cs4", "cs2, cs3, etsi-cs3"),
        ("validate --type InitialDPArg --layer tcap", "cannot be used with"),
        ("validate --type InitalDPArg", "nearest valid name is \"InitialDPArg\""),
        ("validate --ssn 256", "256"),
        ("decode --oneline --format json", "cannot be used with"),
        ("decode --header", "--fields"),
        ("decode --digits 1555x", "digits are 0 to 9"),
        ("decode 10000980030005800000002a", "go after --hex"),
        ("decode tests/cli/stored.jsonl", "pipe it through `ss7wire encode`"),
        ("decode --message IAMM", "nearest valid name is \"IAM\""),
        ("decode --operation initalDP", "nearest valid name is \"initialDP\""),
    ] {
        assert_eq!(run(args, RLC).exits(2).complains(reason).out, "", "{args}");
    }
}

#[test]
fn an_input_that_cannot_be_read_does_not_hide_the_others() {
    run("validate no-such-file -", RLC).exits(2).complains("no-such-file").prints("1 message: 1 valid");
    let text = lines([RLC, "10 00 09 8g", BEGIN]);
    run("validate", &text).exits(2).prints("<stdin>:2").prints("2 messages: 2 valid");
    let lines = run("decode --format json", &text).exits(2).json();
    assert_eq!(
        lines.iter().map(|line| line["protocol"].as_str()).collect::<Vec<_>>(),
        [Some("bisup"), None, Some("tcap")]
    );
}

#[test]
fn octets_come_from_arguments_files_and_standard_input() {
    let directory = tempfile::tempdir().unwrap();
    let raw = directory.path().join("raw.bin");
    std::fs::write(&raw, support::hex(BEGIN)).unwrap();
    let args = ["decode", "--fields", "message", "--hex", RLC, "--hex", END, raw.to_str().unwrap(), "-"];
    assert_eq!(run_with(&args, SAM).exits(0).lines(), ["RLC", "end", "begin", "SAM"]);
}

#[test]
fn the_layer_is_said_only_when_it_was_assumed() {
    run("validate", RLC).prints("assumed     1  layer bisup");
    assert!(!run("validate --layer bisup", RLC).out.contains("assumed"));
    run("validate --layer tcap", RLC).exits(1);
}

#[test]
fn carets_stand_under_the_octets_at_fault() {
    let run = run("validate", lines([RLC, RLC_OVERRUN])).exits(1);
    assert!(run.lines()[0].starts_with("error[bisup-parameter-overrun]: "));
    assert_eq!(
        run.lines()[1..4],
        [
            "  --> <stdin>:2, octet 5, RLC > destination_signalling_id",
            "   |  10 00 09 80 03 00 06 80 00 00 00 2a",
            "   |                 ^^^^^",
        ]
    );
}

#[test]
fn notes_are_counted_and_shown_on_request() {
    let indefinite = "62804804000000010000";
    assert!(!run("validate --strict", indefinite).exits(0).prints("1 note").out.contains("-->"));
    run("validate --notes", indefinite).exits(0).prints("--> <stdin>:1, octet");
    assert_eq!(run("validate --format json", indefinite).json()[0]["findings"], serde_json::json!([]));
    assert_eq!(
        run("validate --format json --notes", indefinite).json()[0]["findings"][0]["severity"],
        "note"
    );
}

#[test]
fn repeats_of_a_finding_fold_into_a_count() {
    let text = lines([REL_WITHOUT_CAUSE; 10]) + RLC_OVERRUN;
    let folded = run("validate", &text).prints("7 more times").prints("10  warning[bisup-missing-parameter]");
    assert_eq!(folded.out.matches("-->").count(), 3 + 1);
    assert_eq!(run("validate --no-fold", &text).out.matches("-->").count(), 11);
    assert_eq!(run("validate --format json", &text).json().len(), 11);
}

#[test]
fn the_summary_counts_messages_and_operations() {
    let text = lines([RLC, RLC_OVERRUN, BEGIN, END, REL_WITHOUT_CAUSE]);
    let summary =
        run("validate", &text).prints("2  B-ISUP RLC").prints("1  initialDP").prints("1  releaseCall");
    assert_eq!(summary.lines().last(), Some(&"5 messages: 4 valid, 1 invalid; 1 error, 1 warning"));
    assert_eq!(run("decode --format json --summary", &text).complains("1  initialDP").json().len(), 5);
}

#[test]
fn colour_is_not_sent_down_a_pipe_unless_asked_for() {
    for command in ["validate", "decode"] {
        let (plain, coloured) =
            (run(command, RLC_OVERRUN), run(&format!("{command} --color always"), RLC_OVERRUN));
        assert!(!plain.out.contains('\x1b') && coloured.out.contains('\x1b'));
        let mut pieces = coloured.out.split('\x1b');
        let first = pieces.next().unwrap().to_owned();
        assert_eq!(pieces.fold(first, |text, piece| text + piece.split_once('m').unwrap().1), plain.out);
    }
    assert!(!run("decode --format json --color always", RLC_OVERRUN).out.contains('\x1b'));
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child = command(&["decode"]).spawn().unwrap();
    drop(child.stdout.take());
    // The input never ends, so only the closed output can end the run.
    let (mut stdin, text) = (child.stdin.take().unwrap(), lines([RLC; 100]));
    while stdin.write_all(text.as_bytes()).is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let full = std::fs::File::create("/dev/full").unwrap();
    let output = command(&["decode", "--hex", RLC]).stdout(full).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write the output"));
}

#[test]
fn a_message_is_printed_while_the_input_is_still_open() {
    let mut child = command(&["decode", "--oneline"]).spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, receiver) = std::sync::mpsc::channel();
    std::thread::spawn(move || {
        BufReader::new(stdout).lines().try_for_each(|line| sender.send(line.unwrap()))
    });
    stdin.write_all(lines([RLC]).as_bytes()).unwrap();
    let line = receiver.recv_timeout(std::time::Duration::from_secs(60));
    drop(stdin);
    child.wait().unwrap();
    assert!(line.unwrap().contains("B-ISUP RLC"));
}

#[test]
fn every_command_has_examples_a_page_and_completions() {
    let directory = tempfile::tempdir().unwrap();
    run_with(&["man", "--directory", directory.path().to_str().unwrap()], "").exits(0);
    for name in ["validate", "decode", "encode", "compat", "explain", "completions", "man"] {
        run(&format!("{name} --help"), "").exits(0).prints("Examples:\n");
        run(&format!("man {name}"), "").exits(0).prints(&format!(".TH ss7wire-{name} 1"));
        assert!(directory.path().join(format!("ss7wire-{name}.1")).exists());
    }
    for shell in ["bash", "zsh", "fish"] {
        run(&format!("completions {shell}"), "").exits(0).prints("etsi-cs3");
    }
}
