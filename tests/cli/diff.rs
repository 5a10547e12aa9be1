//! `diff`: fields, messages and calls.

use crate::frames::{mtp3, pcap, udt};
use crate::run::*;
use crate::support::hex;

/// Compares two texts of one message a line.
fn diff(options: &str, left: &[&str], right: &[&str]) -> Run {
    let (left, right) = (lines(left), lines(right));
    let args = ["diff", "--hex", &left, "--hex", &right];
    run_with(&args.into_iter().chain(options.split_whitespace()).collect::<Vec<_>>(), "")
}

fn with_id(message: &str, id: u32) -> String {
    message.replacen("00000001", &format!("{id:08x}"), 1)
}

fn to_199(begin: &str) -> String {
    begin.replace("51551032", "51551099")
}

#[test]
fn a_difference_is_given_by_path_and_meaning() {
    let other = to_199(BEGIN).replace("9c0102", "9c0103");
    assert_eq!(
        diff("", &[BEGIN], &[&other]).exits(1).lines(),
        [
            "changed  <hex>:1 -> <hex>:1  TCAP begin (INAP cs3): initialDP",
            "  initialDP.argument.calledPartyNumber.digits: 15550123 -> 15550199",
            "  initialDP.argument.eventTypeBCSM: collectedInfo -> analysedInformation",
        ]
    );
    diff("--ignore calledPartyNumber,EVENTTYPEBCSM", &[BEGIN], &[&other])
        .exits(0)
        .complains("2 ignored fields");
    assert_eq!(diff("", &[BEGIN], &[BEGIN]).exits(0).out, "");
    diff("--type InitialDPArg", &["300380012a"], &["300680012b85010a"])
        .exits(1)
        .prints("  serviceKey: 42 -> 43\n  callingPartysCategory: (absent) -> {category: ordinary}\n");
    diff("", &[BEGIN], &[RLC]).exits(1).prints("type: begin -> RLC");
}

#[test]
fn ids_times_routes_and_encodings_count_only_when_asked_for() {
    let other = with_id(BEGIN, 7).replace("a116020101", "a116020105");
    diff("", &[BEGIN], &[&other]).exits(0).complains("set aside: 2 ids (--ids)");
    diff("--ids", &[BEGIN], &[&other])
        .exits(1)
        .prints("otid: 00000001 -> 00000007")
        .prints("invoke_id: 1 -> 5");
    let release = RLC.replace("2a", "2b");
    diff("", &[RLC], &[&release]).exits(0);
    diff("--ids", &[RLC], &[&release]).exits(1).prints("destination_signalling_id.id: 42 -> 43");

    let times = (["04 06 623010900300"], ["04 06 623010900310"]);
    diff("--type DateAndTime", &times.0, &times.1).exits(0).complains("1 time (--times)");
    diff("--type DateAndTime --times", &times.0, &times.1).exits(1).prints("second: 0 -> 1");

    let routed = (["89 02400000 10000980030005800000002a"], ["89 03400000 10000980030005800000002a"]);
    diff("--layer mtp3", &routed.0, &routed.1).exits(0);
    diff("--layer mtp3 --routes", &routed.0, &routed.1).exits(1).prints("route.called.point_code: 2 -> 3");

    let padded = BEGIN.replacen("6220", "628120", 1);
    diff("", &[BEGIN], &[&padded]).exits(0).complains("1 encoding");
    diff("--encoding", &[BEGIN], &[&padded]).exits(1).prints("octets: 6220");
}

#[test]
fn a_component_that_is_added_does_not_shift_the_others() {
    // A continue operation (31) comes before the releaseCall.
    let longer = "641c4904000000016c14a10602010202011fa10a02010102011604028090";
    let run = diff("", &[END], &[longer]).exits(1);
    assert_eq!(run.lines().len(), 2, "{}", run.out);
    run.prints("  continue: (absent) -> {type: invoke, ");
}

#[test]
fn the_parameters_of_bisup_may_come_in_any_order_and_faults_count() {
    diff("", &[SAM], &["02001080 050004800021f3 0300058000000007"]).exits(0);
    diff("", &[RLC], &[RLC_OVERRUN]).exits(1).prints("findings: none -> bisup-parameter-overrun");
}

#[test]
fn calls_are_paired_however_they_interleave() {
    let (second, second_end) = (to_199(&with_id(BEGIN, 2)), with_id(END, 2).replace("8090", "8091"));
    let left = [BEGIN, END, &second, &second_end];
    diff("", &left, &[&second, BEGIN, &second_end, END]).exits(0).complains("4 messages the same");
    assert_eq!(
        diff("", &left, &[&second, BEGIN, END, RLC]).exits(1).lines(),
        ["missing  <hex>:4  TCAP end (INAP cs3): releaseCall", "added    <hex>:4  B-ISUP RLC"]
    );
}

#[test]
fn a_long_run_of_changed_calls_stays_aligned_after_a_missing_one() {
    let call = |number: u32, key: &str| {
        with_id(BEGIN, number).replace("1032", &format!("{number:04}")).replace("80012a", key)
    };
    let left: Vec<_> = (1..=300).map(|number| call(number, "80012a")).collect();
    let right: Vec<_> =
        (1..=300).filter(|number| *number != 20).map(|number| call(number, "80012b")).collect();
    let [left, right] = [&left, &right].map(|side| side.iter().map(String::as_str).collect::<Vec<_>>());
    let run = diff("", &left, &right).exits(1).complains("299 changed, 1 missing, 0 added");
    assert!(!run.prints("missing  <hex>:20 ").out.contains("digits"));
}

#[test]
fn a_call_or_a_frame_is_chosen_on_each_side() {
    let messages = [BEGIN.into(), to_199(&with_id(BEGIN, 2)), with_id(END, 2), END.into()];
    let capture = pcap(141, &messages.map(|message| mtp3(3, &udt(&hex(&message)))));
    run("diff --call 1,2 -", &capture)
        .exits(1)
        .prints("<stdin> frame 1 -> <stdin> frame 2")
        .complains("1 message the same, 1 changed");
    run("diff --frame 3,4 -", &capture).exits(0);
    run(&format!("diff --frame ,1 --hex {BEGIN} -"), &capture).exits(0).complains("1 time (--times)");
    run("diff --call 1,9 -", &capture).exits(2).complains("the second side has no message in call 9");
    run("diff --call x -", &capture).exits(2).complains("one for each side");
    run("diff -", &capture).exits(2).complains("name two inputs");
}

#[test]
fn what_cannot_be_read_is_never_called_the_same() {
    diff("--layer tcap", &["6406490400000001 aa"], &["6406490400000002 bb"]).exits(1).prints("octets: ");
    diff("", &[BEGIN, "", "622"], &[BEGIN]).exits(2).complains("hex-odd-digits");
    run("diff fixtures/bisup/call.hex no-such-file", "").exits(2).complains("no-such-file");
}
