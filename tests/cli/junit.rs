//! `--format junit`.

use crate::frames::{WHOLE, data_chunk, m3ua, pcap, sctp};
use crate::run::{REL_WITHOUT_CAUSE, RLC, RLC_OVERRUN, lines, run, run_with};
use crate::support::hex;

/// The name of each case, and the tag and the `type` of what it holds.
pub fn cases(report: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(report).unwrap();
    let count = |tag| document.descendants().filter(|node| node.has_tag_name(tag)).count().to_string();
    for suite in document.descendants().filter(|node| node.tag_name().name().starts_with("testsuite")) {
        for (total, tag) in [("tests", "testcase"), ("failures", "failure"), ("errors", "error")] {
            assert_eq!(suite.attribute(total).unwrap(), count(tag));
        }
    }
    // GitLab shows only the text of a failure.
    let mut bad =
        document.descendants().filter(|node| ["failure", "error"].contains(&node.tag_name().name()));
    assert!(bad.all(|node| node.text().is_some()), "{report}");
    let describe = |case: roxmltree::Node<'_, '_>| {
        let inside = case.first_element_child();
        let words = [
            case.attribute("name"),
            inside.map(|it| it.tag_name().name()),
            inside.and_then(|it| it.attribute("type")),
        ];
        words.into_iter().flatten().collect::<Vec<_>>().join(" | ")
    };
    document.descendants().filter(|node| node.has_tag_name("testcase")).map(describe).collect()
}

#[test]
fn each_message_is_a_case() {
    let report = run(
        "validate --format junit --layer bisup --lines separate",
        lines([RLC, RLC_OVERRUN, REL_WITHOUT_CAUSE]),
    )
    .exits(1);
    let expected = [
        "line 1: B-ISUP RLC",
        "line 2: B-ISUP RLC | failure | bisup-parameter-overrun",
        "line 3: B-ISUP REL | system-out",
    ];
    assert_eq!(cases(&report.out), expected);
}

#[test]
fn input_that_was_not_read_is_an_error_of_the_report() {
    assert_eq!(cases(&run("validate --format junit", "").exits(2).out), ["input | error"]);
}

#[cfg(unix)]
#[test]
fn a_name_cannot_break_the_markup() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("\"<b>&\x1b\u{ffff}]]>");
    std::fs::write(&path, RLC_OVERRUN).unwrap();
    assert_eq!(cases(&run_with(&["validate", "--format", "junit", path.to_str().unwrap()], "").out).len(), 1);
}

#[test]
fn the_messages_of_one_frame_have_different_names() {
    let chunk = |tsn| data_chunk(WHOLE, tsn, 3, &m3ua(9, &hex(RLC)));
    let capture = pcap(248, &[sctp(&[chunk(1), chunk(2)].concat()), sctp(&chunk(3))]);
    let names = ["frame 1: B-ISUP RLC", "frame 1 (2): B-ISUP RLC", "frame 2: B-ISUP RLC"];
    assert_eq!(cases(&run("validate --format junit", capture).out), names);
}

#[test]
fn a_call_that_fails_without_a_finding_says_why() {
    let report =
        run("calls --format junit", lines([crate::run::BEGIN, "6709 4904 00000001 4a0101"])).exits(1);
    assert!(matches!(&cases(&report.out)[..], [case] if case.ends_with("| failure | aborted")));
}
