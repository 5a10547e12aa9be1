//! Instructions, counted by valgrind, on the inputs that could make work grow faster than they do.

use std::process::Command;

use super::shapes::{answer, begin, capture, element, invoking, line, nested, opening};
use super::{SS7WIRE, capped};
use crate::frames::{data_chunk, ipv4_with, pcap, sctp, segments};
use crate::support::{hex, skip};

/// How many times the instructions of one part may rise, when there are four times as many parts.
/// Linear work gives 1, and quadratic work 4.
const MOST_RISE: f64 = 1.15;

fn instructions(arguments: &str, input: Vec<u8>) -> f64 {
    let valgrind =
        ["valgrind", "--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=/dev/null", SS7WIRE];
    // Threads take over only after the first parts, which would then seem cheaper than the rest.
    let jobs = if arguments.starts_with("encode") { "" } else { " --jobs 1" };
    let run = capped(&valgrind, &format!("{arguments}{jobs}"), [input]);
    // Status 2 is also for an input that holds no whole message.
    assert!(
        matches!(run.status, Some(0 | 1)) || run.said.contains("message was found"),
        "{:?}: {}",
        run.status,
        run.said
    );
    let (_, count) = run.said.rsplit_once("refs:").expect("valgrind gives a count");
    count.trim().replace(',', "").parse().unwrap()
}

/// Runs `shape` with one part, which is the cost of starting, then with `parts / 4`, and then with `parts`.
fn assert_linear(arguments: &str, parts: usize, shape: impl Fn(usize) -> Vec<u8>) {
    if Command::new("valgrind").arg("--version").output().is_err() {
        return skip("valgrind");
    }
    let [start, few, many] = [1, parts / 4, parts].map(|count| instructions(arguments, shape(count)));
    let rise = (many - start) / (few - start) / 4.0;
    eprintln!("{:.0} instructions a part, a rise of {rise:.2}", (many - start) / parts as f64);
    assert!(few - start > 10.0 * parts as f64, "the parts were not read");
    assert!(rise <= MOST_RISE, "each part costs {rise:.2} times as much");
}

/// Unknown, repeated, and malformed: a note, a warning and an error.
fn tiny_parameters(count: usize) -> Vec<u8> {
    line(&answer(&hex("fe000195 09000280 0a 02000180").repeat(count)))
}

#[test]
#[ignore = "slow, so left to CI"]
fn tiny_parameters_as_findings() {
    assert_linear("validate --notes --layer bisup", 200, tiny_parameters);
}

#[test]
#[ignore = "slow, so left to CI"]
fn tiny_parameters_as_a_tree() {
    assert_linear("decode --notes --layer bisup", 200, tiny_parameters);
}

#[test]
#[ignore = "slow, so left to CI"]
fn tiny_parameters_at_an_exchange() {
    assert_linear("compat --role end --layer bisup", 1000, |count| {
        line(&answer(&hex("fe000195").repeat(count)))
    });
}

#[test]
#[ignore = "slow, so left to CI"]
fn tiny_components_as_json() {
    // One is good, one has a bad argument, and one is a result.
    let components = hex("a106 020101 020137  a108 020102 020100 0500  a203 020101");
    assert_linear("decode --format json --layer tcap", 400, |count| line(&begin(&components.repeat(count))));
}

#[test]
#[ignore = "slow, so left to CI"]
fn unknown_and_repeated_members() {
    let members = |count| [hex("9f7f00").repeat(count), hex("800101 9f7e00").repeat(count)].concat();
    assert_linear("decode --notes --format json --layer tcap", 400, |count| {
        line(&invoking(0, &members(count)))
    });
}

#[test]
#[ignore = "slow, so left to CI"]
fn numbers_in_a_list_as_fields() {
    let list = |count| element(0xA0, &hex("0404 04105155").repeat(count));
    assert_linear("decode --fields digits --layer tcap", 1000, |count| line(&invoking(20, &list(count))));
}

#[test]
#[ignore = "slow, so left to CI"]
fn segments_under_nested_indefinite_lengths() {
    let string = |count| nested(0xA3, 1, &nested(0x24, 30, &hex("0401 11").repeat(count)));
    assert_linear("decode --layer tcap", 1000, |count| line(&invoking(0, &string(count))));
}

#[test]
#[ignore = "slow, so left to CI"]
fn unfinished_sccp_segments() {
    let first = |reference| segments(0x11, reference as u32, &opening(1), 2).swap_remove(0);
    assert_linear("validate", 6000, |count| pcap(142, &(0..count).map(first).collect::<Vec<_>>()));
}

#[test]
#[ignore = "slow, so left to CI"]
fn unfinished_fragments_of_one_message() {
    // Every other one is missing, and they come backwards.
    let frames = |at: usize| {
        let chunk = sctp(&data_chunk(0, !(2 * at as u32), 3, &[0; 8]));
        [ipv4_with(132, 0, &chunk), ipv4_with(132, 0x3FFF - 2 * at as u16, &[0; 8])]
    };
    assert_linear("validate", 1024, |count| pcap(101, &(0..count).flat_map(frames).collect::<Vec<_>>()));
}

#[test]
#[ignore = "slow, so left to CI"]
fn unfinished_dialogues() {
    // The table of dialogues takes its full size at the ninth.
    assert_linear("validate", 2000, |count| capture((0..count + 9).map(opening)));
}

#[test]
#[ignore = "slow, so left to CI"]
fn lines_that_might_join() {
    assert_linear("validate", 800, |count| {
        let message = invoking(0, &element(0x83, &vec![0x11; 16 * count]));
        message.chunks(16).flat_map(line).collect()
    });
}

#[test]
#[ignore = "slow, so left to CI"]
fn unknown_members_to_encode() {
    assert_linear("encode --type InitialDPArg", 1000, |count| {
        let unknown = vec![r#"{"octets":"9f7f00","before":"serviceKey"}"#; count].join(",");
        format!(r#"{{"serviceKey":1,"_unknown":[{unknown}]}}"#).into_bytes()
    });
}

#[test]
#[ignore = "slow, so left to CI"]
fn mistakes_in_one_list_to_encode() {
    assert_linear("encode", 400, |count| {
        format!("[{}]", vec![r#"{"type":null}"#; count].join(",")).into_bytes()
    });
}

#[test]
fn lines_whose_indefinite_length_never_ends() {
    assert_linear("validate", 400, |count| line(&hex("6280 0400 0400 0400 0402")).repeat(count));
}
