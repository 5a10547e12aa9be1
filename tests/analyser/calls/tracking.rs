//! Which call a message is of, and what is told of a call.

use std::time::Duration;

use ss7wire::calls::{Address, Call, Event, Outcome, Side, Tracker};
use ss7wire::input::Place;

use super::script::{Cast, flow};
use super::{Sent, follow, keep, node, track, warnings};
use crate::support::{project, to_hex};

const PREPAID: &str = "ssf begin initialDP; scf continue arm:oAnswer/2/N arm:oNoAnswer/2/R arm:oDisconnect/1/R connect; \
    ssf continue event:oAnswer/2/N; ssf continue event:oDisconnect/1/R; scf end release";

fn only(messages: &[Sent]) -> Call {
    let [call] = track(messages).try_into().unwrap();
    call
}

fn text(messages: &[Sent]) -> Vec<u8> {
    messages.iter().flat_map(|sent| (to_hex(&sent.octets) + "\n").into_bytes()).collect()
}

#[test]
fn a_dialogue_gives_its_numbers_and_times() {
    let call = only(&flow(PREPAID));
    assert_eq!(
        (call.calling(), call.called(), call.service_key()),
        (Some("15550199"), Some("15550123"), Some(7))
    );
    assert_eq!([call.first_reply(), call.duration()], [10, 40].map(|ms| Some(Duration::from_millis(ms))));
    assert_eq!((call.outcome(), call.is_whole(), call.is_failed()), (Outcome::Ended, true, false));
    assert_eq!((call.cause().unwrap().value(), call.scf()), (16, Some(Side::Responder)));
    assert_eq!([Side::Initiator, Side::Responder].map(|side| call.address(side)), [node(1), node(2)]);
}

#[test]
fn each_way_to_end_has_its_outcome() {
    for (script, outcome, troubles) in [
        ("ssf begin initialDP; scf continue connect", Outcome::Open, ""),
        ("ssf begin initialDP; scf end error#1", Outcome::Ended, "error missingParameter"),
        ("ssf begin initialDP; scf end reject#1", Outcome::Ended, "reject mistyped_argument"),
        ("ssf begin initialDP; scf abort", Outcome::Aborted, "abort by the user"),
        ("ssf begin; scf abort cause=resource_limitation", Outcome::Aborted, "abort resource_limitation"),
        (
            "ssf begin request=0.4.0.0.1.0.20.3; scf abort refuse=0.4.0.0.1.0.20.2",
            Outcome::Refused,
            "refusal application_context_not_supported",
        ),
        (
            "ssf begin; scf continue; scf end; ssf continue; scf abort cause=unrecognized_transaction_id",
            Outcome::Ended,
            "",
        ),
        ("a IAM; b IAR", Outcome::Refused, ""),
        ("a IAM; b IAA; b REL", Outcome::Open, ""),
        ("a CCR; b CCRA", Outcome::Open, ""),
        ("a UPT; b UPA", Outcome::Ended, ""),
    ] {
        let call = only(&flow(script));
        let told: String = call.troubles().iter().map(ToString::to_string).collect();
        assert_eq!((call.outcome(), told.as_str()), (outcome, troubles), "{script}");
        assert_eq!(call.is_failed(), !troubles.is_empty() || outcome == Outcome::Refused, "{script}");
    }
}

#[test]
fn a_reset_of_either_signalling_id_ends_its_call() {
    for resource in ["8000000011", "8100000022"] {
        let calls = track(&flow(&format!("a IAM; b IAA; a RSM {resource}; b RAM")));
        assert_eq!(calls.iter().map(Call::outcome).collect::<Vec<_>>(), [Outcome::Aborted, Outcome::Ended]);
    }
}

#[test]
fn subsequent_digits_are_joined_once_however_often_they_are_seen() {
    let messages = flow("a IAM; b IAA; a SAM 0010; a SAM 8007; a SAM 8007; b REL 8091; a RLC");
    let twice: Vec<_> = messages.iter().flat_map(|sent| [sent.clone(), sent.clone()]).collect();
    for call in [only(&messages), only(&twice)] {
        assert_eq!((call.called(), call.cause().unwrap().value()), (Some("15550177"), 17));
    }
}

#[test]
fn the_ssf_has_a_state_and_armed_events_after_each_message() {
    let states = |script| {
        let (mut tracker, mut states) = (Tracker::default(), Vec::new());
        for sent in flow(script) {
            tracker.feed(sent.reading, &sent.octets, sent.from, sent.to, Duration::ZERO, |event| {
                let Event::Step(step) = event else { return };
                let words = |ssf: ss7wire::calls::Ssf| {
                    ssf.armed.iter().fold(ssf.state.to_string(), |text, one| format!("{text} {one}"))
                };
                states.push(step.ssf().map(words).unwrap_or_default());
            });
        }
        states
    };
    let armed = "monitoring oAnswer(2,N) oNoAnswer(2,R) oDisconnect(1,R)";
    assert_eq!(states(PREPAID), ["waiting", armed, "monitoring oDisconnect(1,R)", "waiting", "idle"]);
    assert_eq!(
        states(
            "ssf begin initialDP; scf continue resource play; scf continue disconnect; scf continue temporary; scf continue connect"
        ),
        ["waiting", "user interaction", "waiting", "temporary connection", "idle"]
    );
    assert_eq!(states("scf continue connect"), [""]);
}

#[test]
fn addresses_may_change_on_the_way() {
    let at = |point_code, digits| node(point_code).with_subsystem(241).with_global_title(digits);
    let [switch, alias, scp] = [at(1, "15550100"), at(9, "15550200"), at(9, "15550201")];
    // The switch by its point code alone, by the national form of its number, and through the other relay.
    for reply_to in [switch, node(1).with_subsystem(241), at(1, "5550100"), at(8, "15550100")] {
        for later_to in [scp, alias] {
            let mut messages = flow(
                "ssf begin initialDP; scf continue ask connect; ssf continue activityTest; ssf end tell",
            );
            let routes = [(switch, alias), (scp, reply_to), (switch, later_to), (switch, later_to)];
            messages.iter_mut().zip(routes).for_each(|(sent, route)| (sent.from, sent.to) = route);
            let call = only(&messages);
            assert_eq!(
                (call.is_whole(), call.address(Side::Responder)),
                (true, scp),
                "{reply_to}, {later_to}"
            );
        }
    }
}

#[test]
fn an_id_alone_does_not_make_a_stranger_part_of_a_dialogue() {
    let bare = |point_code| node(point_code).with_subsystem(241);
    let at = |point_code, digits| bare(point_code).with_global_title(digits);
    for (from, to, count) in [
        (at(7, "15550300"), at(8, "15550777"), 2),
        (bare(7), at(8, "15550777"), 2),
        (at(7, "15550300"), at(1, "15550777"), 1),
        (at(7, "15550200"), at(8, "15550777"), 1),
    ] {
        let mut messages = flow("ssf begin initialDP; scf end connect");
        (messages[0].from, messages[0].to) = (bare(1), at(9, "15550200"));
        (messages[1].from, messages[1].to) = (from, to);
        assert_eq!(track(&messages).len(), count, "{from} to {to}");
    }
}

#[test]
fn no_part_of_a_call_played_backwards_is_whole() {
    let mut messages = flow("a IAM; b IAA; b ACM; b ANM; a REL; b RLC");
    messages.reverse();
    let calls = follow(&[&text(&messages)]);
    assert_eq!(calls.iter().map(Call::is_whole).collect::<Vec<_>>(), [false; 3]);
}

#[test]
fn follow_on_calls_add_up_the_time_used() {
    // 10 seconds so far; then 30 and 20, each with the call no longer active (82).
    let [at_10, after_30, after_20] =
        ["a00aa003810101a103800164", "a00ea003810101a1048002012c820100", "a00ea003810101a104800200c8820100"];
    for dialect in ["camel2", "camel4"] {
        let report = |time| format!(r#"; ssf continue applyChargingReport:"{time}"; scf continue grant"#);
        let rounds = [&at_10, &after_30, &after_20].map(report).concat();
        let call =
            only(&flow(&format!("{dialect}: ssf begin initialDP; scf continue grant continue{rounds}")));
        assert_eq!(call.time_used(), Some(Duration::from_secs(50)), "{dialect}");
    }
}

#[test]
fn long_titles_that_differ_at_the_end_are_different_nodes() {
    let [one, other] = ["1", "2"].map(|last| Address::default().with_global_title(&("5".repeat(40) + last)));
    assert_ne!(one, other);
    assert_eq!(one.to_string(), format!("gt {}…", "5".repeat(20)));
}

#[test]
fn a_late_start_tells_the_sides_by_what_they_send() {
    for start in 1..5 {
        let call = only(&flow(PREPAID)[start..]);
        assert_eq!(
            (call.is_whole(), call.first_reply(), call.address(Side::Initiator)),
            (false, None, node(1))
        );
    }
}

#[test]
fn a_begin_with_a_used_id_starts_a_new_call() {
    let calls =
        track(&flow("ssf begin initialDP; scf continue connect; ssf begin initialDP; scf end connect"));
    let told: Vec<_> = calls.iter().map(|call| (call.message_count(), call.outcome())).collect();
    assert_eq!(told, [(2, Outcome::Open), (2, Outcome::Ended)]);
}

#[test]
fn a_sign_of_loss_stops_the_rules() {
    let whole =
        flow("ssf begin initialDP; scf continue resource; scf continue play; ssf end event:oAnswer/2/N");
    assert_eq!(warnings(&track(&whole)), [(3, "edp-not-armed")]);
    // A component that is cut, and a message whose ids cannot be read.
    for at in [17, 0] {
        let mut messages = whole.clone();
        messages[2].octets[at] = 0x7F;
        let calls = track(&messages);
        assert_eq!((warnings(&calls), calls[0].is_whole()), (vec![], false));
        assert!(calls.last().unwrap().has_invalid_message());
    }
    let (mut tracker, mut calls) = (Tracker::default(), Vec::new());
    for sent in &whole {
        tracker.feed(sent.reading, &sent.octets, sent.from, sent.to, Duration::ZERO, |_| {});
        tracker.note_loss();
    }
    tracker.finish(keep(&mut calls));
    assert_eq!((warnings(&calls), calls[0].is_whole()), (vec![], false));
}

#[test]
fn hex_is_followed_by_its_ids_even_if_both_sides_chose_the_same() {
    for ids in [[1, 2], [1, 1]] {
        let messages = Cast { nodes: [1, 2], ids }.play(PREPAID);
        let [call] = follow(&[&text(&messages)]).try_into().unwrap();
        let lines: Vec<_> = call.positions().map(|position| position.place()).collect();
        assert_eq!(lines, [1, 2, 3, 4, 5].map(Place::Line));
        assert_eq!((call.outcome(), call.is_failed(), call.start()), (Outcome::Ended, false, None));
    }
    let [call] = follow(&[&std::fs::read(project("fixtures/bisup/call.hex")).unwrap()]).try_into().unwrap();
    assert_eq!((call.called(), call.is_whole(), call.is_failed()), (Some("15550100123"), true, false));
}

#[test]
fn a_call_runs_on_into_the_next_capture_but_not_into_the_next_text() {
    let messages = flow(PREPAID);
    let (first, second) = messages.split_at(2);
    assert_eq!(follow(&[&text(first), &text(second)]).len(), 2);

    // MTP3, and then an SCCP unitdata between two subsystems 241.
    let frame = |sent: &Sent| {
        let label = sent.from.point_code().unwrap() << 14 | sent.to.point_code().unwrap();
        let unitdata = [9, 0, 3, 5, 7, 2, 0x42, 241, 2, 0x42, 241, sent.octets.len() as u8];
        [&[0x83][..], &label.to_le_bytes(), &unitdata, &sent.octets].concat()
    };
    let [first, second] =
        [first, second].map(|part| crate::frames::pcap(141, &part.iter().map(frame).collect::<Vec<_>>()));
    let [call] = follow(&[&first, &second]).try_into().unwrap();
    let frames: Vec<_> = call.positions().map(|position| (position.input(), position.number())).collect();
    assert_eq!((frames, call.is_whole()), (vec![(0, 1), (0, 2), (1, 1), (1, 2), (1, 3)], true));
}

#[test]
fn a_prepaid_call_has_its_time_granted_and_used() {
    // A report counts from answer. After a tariff switch (a1) it has the time since that, and the time up to it.
    let [at_120, at_130, at_150] = [
        "a00ba003810101a104800204b0",
        "a010a003810101a109a107800132810204e2",
        "a011a003810101a10aa108800200fa810204e2",
    ];
    for (reports, seconds) in
        [(&[at_120][..], 120), (&[at_120, at_130], 130), (&[at_120, at_130, at_150], 150)]
    {
        let rounds: String = reports
            .iter()
            .map(|time| format!(r#"; ssf continue applyChargingReport:"{time}"; scf continue grant"#))
            .collect();
        let call = only(&flow(&format!("camel2: ssf begin initialDP; scf continue grant continue{rounds}")));
        let granted = 120 * (reports.len() as u64 + 1);
        assert_eq!(
            [call.time_granted(), call.time_used()],
            [granted, seconds].map(|time| Some(Duration::from_secs(time)))
        );
        assert!(!call.is_failed());
    }
    assert_eq!(only(&flow("ssf begin initialDP; scf continue grant continue")).time_granted(), None);
}

#[test]
fn camel_gives_the_numbers_of_a_call_and_of_a_short_message() {
    for opening in [
        r#"initialDP:{"serviceKey":9,"callingPartyNumber":"041351551099","calledPartyBCDNumber":"9151551032"}"#,
        r#"initialDPSMS:{"serviceKey":9,"callingPartyNumber":"9151551099","destinationSubscriberNumber":"9151551032"}"#,
    ] {
        let call = only(&flow(&format!("camel4: ssf begin {opening}")));
        assert_eq!(
            (call.calling(), call.called(), call.service_key()),
            (Some("15550199"), Some("15550123"), Some(9))
        );
    }
}

#[test]
fn a_call_keeps_its_dialect_when_the_reader_forgets_it() {
    let script = "camel2: ssf begin request=0.4.0.0.1.0.50.1 initialDP; ssf begin otid=99; scf continue accept=0.4.0.0.1.0.50.1 grant continue; \
        ssf begin otid=98; ssf end used";
    let mut options = ss7wire::input::Options::default();
    options.dialogue_limit = Some(1);
    let call = &super::follow_with(options, &[&text(&flow(script))])[0];
    assert_eq!(
        (call.reading().dialect().unwrap().name(), call.time_used()),
        ("camel2", Some(Duration::from_millis(2600)))
    );
}
