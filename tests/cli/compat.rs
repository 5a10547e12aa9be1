//! `ss7wire compat`, through the binary.

use std::process::Command;

use serde_json::{Value as Json, json};

use crate::support::{project, to_hex};
use crate::wire::{CLEARING, DSID, OSID, message};

/// The exit status, standard output and standard error, with each message given by `--hex`.
fn run(args: &str, messages: &[Vec<u8>]) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ss7wire"));
    command.args(args.split(' ')).args(messages.iter().map(|octets| format!("--hex={}", to_hex(octets))));
    let output = command.current_dir(project("")).output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|stream| String::from_utf8(stream).unwrap());
    (output.status.code().unwrap(), out, err)
}

fn parsed(out: &str) -> Vec<Json> {
    out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn line(action: &str, cause: Option<u8>, forward: Option<&[u8]>, reply: Option<&str>) -> Json {
    let reply = reply.map(|reply| reply.replace(' ', ""));
    json!({"action": action, "cause": cause, "forward": forward.map(to_hex), "reply": reply})
}

#[test]
fn json_has_the_four_keys_for_each_action() {
    let iam = |parameter| message("01 80", &[OSID, parameter]);
    let messages = ["09 80 0a", "f0 80", "f0 94", "f0 88", "f0 8c", "f0 82"].map(iam);
    let (status, out, err) = run("compat --role end --format json", &messages);
    let bare = message("01 80", &[OSID]);
    // Each reply goes to 42, from location 4. The cause octet is 0x80 + 99 or 0x80 + 110.
    let expected = [
        line("accept", None, Some(&messages[0]), None),
        line("pass_on", None, Some(&messages[1]), None),
        line("discard_parameter", Some(99), Some(&bare), Some("2f001080 030005800000002a 12000480 84e3f0")),
        line("discard_message", None, None, None),
        line("discard_message", Some(110), None, Some("2f001180 030005800000002a 12000580 84ee01f0")),
        line("release_call", Some(99), None, Some("0c001080 030005800000002a 12000480 84e3f0")),
    ];
    assert_eq!((status, parsed(&out), err.as_str()), (0, expected.to_vec(), ""));
}

#[test]
fn the_role_and_passing_on_change_the_action() {
    // Release call; pass on not possible: discard message; interworking: discard parameter.
    let messages = [message("01 80", &[OSID, "f0 22 83"])];
    for (options, action) in [
        ("end", "release_call"),
        ("transit", "pass_on"),
        ("transit --no-pass-on", "discard_message"),
        ("interworking", "discard_parameter"),
    ] {
        let (_, out, _) = run(&format!("compat --format json --role {options}"), &messages);
        assert_eq!(parsed(&out)[0]["action"], action, "{options}");
    }
}

#[test]
fn the_peer_comes_from_the_option_or_else_the_message() {
    let messages = [message("e5 82", &[DSID]), message("e5 82", &[OSID])];
    let rel =
        |id| line("release_call", Some(97), None, Some(&format!("0c001080 03000580 {id} 12000480 84e1e5")));

    let (status, out, err) = run("compat --role end --format json", &messages);
    assert_eq!(
        (status, parsed(&out)),
        (0, vec![line("release_call", Some(97), None, None), rel("0000002a")])
    );
    assert!(err.contains("1 message: give --peer-id"), "{err}");
    assert!(run("compat --role end", &messages).1.contains("give --peer-id"));

    for id in ["258", "0x102"] {
        let (_, out, _) = run(&format!("compat --role end --format json --peer-id {id}"), &messages);
        assert_eq!(parsed(&out), [rel("00000102"), rel("00000102")]);
    }
    assert_eq!(run("compat --role end --peer-id 4294967296", &messages).0, 2);
}

#[test]
fn an_invalid_message_is_handled_and_fails_the_run() {
    let mut cut = message("01 86", &[OSID, "f0 86 00"]);
    cut.pop();
    let (status, out, err) =
        run("compat --role end --format json", &[cut, message("01 80", &[OSID, "09 90"])]);
    let mended = line("discard_parameter", None, Some(&message("01 80", &[OSID])), None);
    assert_eq!((status, parsed(&out)), (1, vec![line("discard_message", None, None, None), mended]));
    assert!(err.contains("bisup-message-overrun") && err.contains("content-too-short"), "{err}");
}

#[test]
fn other_protocols_are_skipped() {
    // A TCAP End with only its transaction identifier.
    let messages = [vec![0x64, 6, 0x49, 4, 0, 0, 0, 1], message("10 80", &[DSID])];
    let (status, out, err) = run("compat --role end --format json", &messages);
    assert_eq!((status, parsed(&out).len()), (0, 1));
    assert!(err.contains("skipped 1 message"), "{err}");
    let (status, out, err) = run("compat --role end", &messages[..1]);
    assert_eq!((status, out.as_str()), (2, ""));
    assert!(err.contains("no B-ISUP message"), "{err}");
}

#[test]
fn the_text_names_the_action_and_the_bit() {
    #[rustfmt::skip]
    let cases: &[(&str, &str, &[&str], &str)] = &[
        ("end", "09 80", &[], "recognises everything"),
        ("end", "09 80", &["f0 82"], "(bit 2) is set, so the exchange releases the call.\n  It answers with REL, cause 99.\n"),
        ("end", "09 80", &["f0 88"], "(bit 4) is set, so the exchange discards the message.\n  It sends no notification."),
        ("end", "09 80", &["f0 90", "f1 94"], "0xF1 at octet 22 is unknown, and its discard parameter indicator (bit 5)"),
        ("end", "09 80", &["f0 90", "f1 94"], "(likewise for 0xF0).\n  It answers with CFN, cause 99, since"),
        ("end", "09 80", &["f0 80"], "(bits 2, 4 and 5) are 0, so the exchange passes it on."),
        ("end", "09 80", &["09 90 0a"], "calling_partys_category at octet 18 does not belong in this message"),
        ("end", "09 80", &["19 90"], "charge_indicator at octet 18 is malformed"),
        ("end", "0c 80", &["f0 86"], "or RLC, so the exchange discards the parameter.\n  It answers with RLC, cause 99"),
        ("end --no-pass-on", "09 80", &["f0 c0"], "(bits 7-6) decides, so the exchange discards the parameter"),
        ("end --no-pass-on", "e5 90", &[], "cannot be passed on; its pass on not possible indicator (bit 5)"),
        ("transit", "e5 82", &[], "(bit 1) is 0, so the exchange passes it on"),
        ("interworking", "e5 c0", &[], "(bits 7-6) decides, so the exchange releases the call"),
        ("interworking", "09 80", &["f0 82"], "no interworking indicator, so the exchange passes it on"),
        ("interworking", "09 80", &["f0 00 81"], "(octet 1a, bits 2-1) decides, so the exchange discards the message"),
    ];
    for (options, header, parameters, words) in cases {
        // Both have six octets, so the parameters under test start at octet 18.
        let second = if header.starts_with("0c") { CLEARING } else { "2d 80 0019" };
        let octets = message(header, &[&[DSID, second], *parameters].concat());
        let (_, out, _) = run(&format!("compat --role {options}"), &[octets]);
        assert!(out.contains(words), "no {words:?} in:\n{out}");
    }
}

#[test]
fn decode_says_the_same_of_an_unknown_item() {
    let of_octet = |octet: u8| {
        // The second octet has the interworking indicator.
        let parameter = format!("f0 {:02x} {:x}", octet & 0x7F, 0x80 + octet / 2 % 4);
        let [anm, rel] = ["09 80", "0c 80"].map(|header| message(header, &[DSID, &parameter]));
        [anm, rel, message(&format!("e5 {octet:x}"), &[])]
    };
    let messages: Vec<_> = (0x80..=0xFF_u8).flat_map(of_octet).collect();
    let lines = |args: &str| parsed(&run(&format!("{args} --format json"), &messages).1);
    let decoded = lines("decode --notes");
    let roles = ["end", "end --no-pass-on", "transit", "interworking"]
        .map(|role| lines(&format!("compat --role {role}")));
    assert_eq!(decoded.len(), 384);

    for (index, decoded) in decoded.iter().enumerate() {
        let mut findings = decoded["findings"].as_array().unwrap().iter();
        let note = findings.find(|finding| finding["severity"] == "note").unwrap()["text"].as_str().unwrap();
        let lines = roles.each_ref().map(|lines| &lines[index]);
        let [end, blocked, transit, interworking] =
            lines.map(|line| match line["action"].as_str().unwrap() {
                "release_call" => "releases the call",
                "discard_message" => "discards the message",
                "discard_parameter" => "discards the parameter",
                _ => "passes it on",
            });
        let says = |words: String| note.contains(&words);
        assert!(
            says(format!("end node {end}")) || says(format!("end node or transit exchange {end}")),
            "{note}"
        );
        assert!(end == blocked || says(format!("or else {blocked}")), "{note}");
        assert!(says(format!("transit exchange {transit}")), "{note}");
        assert!(says(format!("interworking point {interworking}")), "{note}");
        let notifies = lines.iter().any(|line| line["action"] != "release_call" && !line["cause"].is_null());
        assert_eq!(note.contains("the sender is told"), notifies, "{note}");
    }
}

#[test]
fn the_fixtures_give_what_their_comments_say() {
    for (role, expected) in [
        ("end", ["release_call", "discard_message", "discard_parameter"]),
        ("transit", ["discard_parameter", "pass_on", "discard_parameter"]),
        ("interworking", ["discard_parameter", "discard_message", "pass_on"]),
    ] {
        let (status, out, _) =
            run(&format!("compat --strict --format json --role {role} fixtures/exchange/unknown.hex"), &[]);
        let actions: Vec<_> = parsed(&out).iter().map(|line| line["action"].clone()).collect();
        assert_eq!((status, actions), (0, expected.map(Json::from).to_vec()), "{role}");
    }
}
