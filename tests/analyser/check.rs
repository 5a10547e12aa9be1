//! Which findings fail and which are shown, under each policy.

use std::ops::ControlFlow;

use ss7wire::Code;
use ss7wire::check::{Checked, Checker, Policy};
use ss7wire::input::{Event, Options, Reader};

use crate::frames::{begin, ipv4_with, mtp3, pcap, segments};
use crate::support::{ber, hex, invoke, to_hex};

/// The members of an InitialDP: a service key, and then one with a finding.
const NOTE: &str = "80012a 9f7801ff";
const WARNING: &str = "80012a 9c01f9";
const ERROR: &str = "80012a 85020a00";

fn policy(words: &str) -> Policy {
    let mut policy = Policy::default();
    for word in words.split_whitespace() {
        match word.split_once('=') {
            Some(("allow", name)) => policy.allow(name).unwrap(),
            Some((_, name)) => policy.deny(name).unwrap(),
            None if word == "strict" => policy.strict = true,
            None => policy.notes = true,
        }
    }
    policy
}

fn gather<T>(file: &[u8], mut take: impl FnMut(Event<'_>) -> Option<T>) -> Vec<T> {
    let mut all = Vec::new();
    let outcome = Reader::new(Options::default()).read("input", file, |event| {
        all.extend(take(event));
        ControlFlow::Continue(())
    });
    outcome.unwrap();
    all
}

fn checked<T>(members: &str, words: &str, take: impl Fn(Checked<'_>) -> T) -> T {
    let begin = ber(0x62, &[&hex("480101"), &ber(0x6C, &[&invoke(1, 0, &ber(0x30, &[&hex(members)]))])]);
    let mut checker = Checker::new(policy(words));
    let check = |event: Event<'_>| match event {
        Event::Message(message) => Some(take(checker.check(message))),
        _ => None,
    };
    gather(to_hex(&begin).as_bytes(), check).remove(0)
}

#[test]
fn a_finding_fails_and_is_shown_by_its_severity_or_its_ruling() {
    for (members, words, is_valid, shown) in [
        (NOTE, "strict", true, 0),
        (NOTE, "notes", true, 1),
        (NOTE, "deny=ber-unknown-extension", false, 1),
        (WARNING, "", true, 1),
        (WARNING, "strict", false, 1),
        (WARNING, "strict allow=BER-UNKNOWN-ENUMERATION", true, 0),
        (ERROR, "", false, 1),
        (ERROR, "allow=spare-bits", false, 1),
        (ERROR, "allow=ber-wrong-size", true, 0),
    ] {
        let verdict = checked(members, words, |checked| {
            let mut located = 0;
            checked.locate_findings(|_, _| located += 1);
            (checked.is_valid(), checked.findings().count(), located)
        });
        assert_eq!(verdict, (is_valid, shown, shown), "{members} {words}");
    }
}

#[test]
fn the_worst_finding_need_not_be_the_first() {
    let worst = checked("9c01f9 85020a00", "", |checked| checked.worst_finding().map(|found| found.code()));
    assert_eq!(worst, Some(Code::BER_WRONG_SIZE));
}

#[test]
fn a_path_ends_in_the_member_at_fault_and_names_it_once() {
    for (members, end) in [("ab00", "miscCallInfo > messageType"), (ERROR, "callingPartysCategory")] {
        let paths = checked(members, "", |checked| {
            let mut paths = Vec::new();
            checked.locate_findings(|_, path| paths.push(path.to_owned()));
            paths
        });
        assert_eq!(paths, [format!("Begin > initialDP > argument > {end}")]);
    }
}

#[test]
fn a_finding_on_the_whole_message_follows_the_policy_and_mends_nothing() {
    let whole = [(Code::TC_AFTER_END, String::new())];
    for (members, words, expected) in [
        (NOTE, "", (true, 1)),
        (NOTE, "strict", (false, 1)),
        (NOTE, "strict allow=tc-after-end", (true, 0)),
        (ERROR, "", (false, 1)),
    ] {
        let verdict = checked(members, words, |checked| {
            let checked = checked.with_whole_findings(&whole);
            (checked.is_valid(), checked.whole_findings().count())
        });
        assert_eq!(verdict, expected, "{members} {words}");
    }
}

#[test]
fn a_fault_counts_unless_it_is_allowed_and_a_skip_only_if_it_is_denied() {
    for (file, name, by_default) in [
        (b"621".to_vec(), "hex-odd-digits", true),
        (pcap(101, &[ipv4_with(6, 0, &[0; 20])]), "not-sctp", false),
        (pcap(141, &[mtp3(3, &segments(0x11, 1, &begin(), 2)[0])]), "sccp-segments", false),
    ] {
        let rulings =
            [(String::new(), by_default), (format!("allow={name}"), false), (format!("deny={name}"), true)];
        for (words, counts) in rulings {
            let codes = gather(&file, |event| Some(policy(&words).fault_of(event)?.code));
            assert_eq!(codes, Vec::from_iter(counts.then_some(name)), "{name} {words}");
        }
    }
}

#[test]
fn a_ruling_needs_a_known_name_and_cannot_be_reversed() {
    let mut policy = policy("allow=spare-bits allow=spare-bits");
    assert_eq!(policy.deny("spare-bits").unwrap_err(), "spare-bits is both allowed and denied");
    assert!(policy.allow("spare-bit").unwrap_err().ends_with("\"spare-bits\""));
}
