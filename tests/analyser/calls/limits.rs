//! Time-outs, limits and memory.

use std::time::Duration;

use ss7wire::Code;
use ss7wire::calls::{Event, Options, Outcome, Tracker};

use super::script::{Cast, flow};
use super::{Sent, keep, node, track};

const MARK: u32 = 0xA1B2_C3D4;

/// Feeds a flow `count` times, each with its own ids.
fn repeat(tracker: &mut Tracker, script: &str, count: u32, mut sink: impl FnMut(Event<'_>)) {
    let template = Cast { nodes: [1, 2], ids: [MARK; 2] }.play(script);
    let places = |sent: &Sent| {
        (0..sent.octets.len()).filter(|&at| sent.octets[at..].starts_with(&MARK.to_be_bytes())).collect()
    };
    let mut template: Vec<(Vec<_>, _)> = template.into_iter().map(|sent| (places(&sent), sent)).collect();
    for id in 0..count {
        for (places, sent) in &mut template {
            places.iter().for_each(|&at| sent.octets[at..at + 4].copy_from_slice(&id.to_be_bytes()));
            tracker.feed(sent.reading, &sent.octets, sent.from, sent.to, Duration::ZERO, &mut sink);
        }
    }
}

#[test]
fn a_call_is_given_out_when_its_time_is_up() {
    for (script, seconds, outcome) in [
        ("ssf begin initialDP; scf end connect", 2, Outcome::Ended),
        ("ssf begin initialDP", 30, Outcome::Unanswered),
        ("ssf begin request=0.4.0.0.1.0.20.3", 30, Outcome::Unanswered),
        ("a IAM", 30, Outcome::Unanswered),
        ("a BLO", 30, Outcome::Unanswered),
        (r#"ssf begin initialDP:{"miscCallInfo":{"messageType":"notification"}}"#, 7200, Outcome::Open),
        ("scf begin initiateCallAttempt continue", 7200, Outcome::Open),
        ("ssf begin initialDP; scf continue connect", 7200, Outcome::Open),
        (
            "ssf begin initialDP; scf continue arm:oNoAnswer/2/R connect; ssf continue event:oNoAnswer/2/R",
            7200,
            Outcome::Unanswered,
        ),
        (
            "ssf begin initialDP; scf continue arm:oAnswer/2/R connect; ssf continue event:oAnswer/2/-",
            7200,
            Outcome::Unanswered,
        ),
        (
            "ssf begin initialDP; scf continue arm:oAnswer/2/N connect; ssf continue event:oAnswer/2/-",
            7200,
            Outcome::Open,
        ),
        ("ssf begin initialDP; scf continue", 7200, Outcome::Unanswered),
        (
            "ssf begin initialDP; scf continue arm:oAnswer/2/N activityTest; ssf continue result#2",
            7200,
            Outcome::Unanswered,
        ),
        (r#"ssf begin initialDP; scf continue resetTimer:{"timervalue":600}"#, 7200, Outcome::Open),
        ("ssf begin initialDP; scf continue resource play", 7200, Outcome::Open),
        (
            "ssf begin initialDP; scf continue arm:oAbandon/1/N; ssf continue event:oAbandon/1/N",
            7200,
            Outcome::Open,
        ),
        ("ssf begin; scf continue", 7200, Outcome::Open),
        ("a IAM; b IAA; b ANM", 7200, Outcome::Open),
        ("a IAM; b IAA; a REL", 7200, Outcome::Unanswered),
    ] {
        let (mut tracker, mut calls) = (Tracker::default(), Vec::new());
        repeat(&mut tracker, script, 1, |_| {});
        tracker.advance(Duration::from_secs(seconds), keep(&mut calls));
        assert!(calls.is_empty(), "{script}");
        tracker.advance(Duration::from_secs(seconds + 1), keep(&mut calls));
        assert_eq!(calls.iter().map(|call| call.outcome()).collect::<Vec<_>>(), [outcome], "{script}");
    }
}

#[test]
fn time_outs_run_on_after_the_clock_steps_back() {
    // The seconds of a Begin each, and then of the end of the input.
    let outcomes = |begins: &[u64], end| {
        let (mut tracker, mut calls) = (Tracker::default(), Vec::new());
        for (id, &seconds) in (0..).zip(begins) {
            let sent = &Cast { nodes: [1, 2], ids: [id; 2] }.play("ssf begin initialDP")[0];
            let time = Duration::from_secs(seconds);
            tracker.feed(sent.reading, &sent.octets, sent.from, sent.to, time, keep(&mut calls));
        }
        tracker.advance(Duration::from_secs(end), keep(&mut calls));
        calls.iter().map(|call| call.outcome()).collect::<Vec<_>>()
    };
    // The first call's reply would have come after its file's end.
    assert_eq!(outcomes(&[5000, 1], 32), [Outcome::Open, Outcome::Unanswered]);
    assert_eq!(outcomes(&[5000, 1], 30), []);
    // Two probes whose clocks are an hour apart.
    assert_eq!(outcomes(&[5000, 1400, 5001, 1401], 5002), []);
}

#[test]
fn a_flush_gives_out_only_what_has_ended() {
    let (mut tracker, mut calls) = (Tracker::default(), Vec::new());
    repeat(&mut tracker, "a IAM; ssf begin; scf end", 3, |_| {});
    tracker.flush(keep(&mut calls));
    assert_eq!((calls.iter().map(|call| call.number()).collect(), tracker.open_count()), (vec![2, 4, 6], 3));
}

#[test]
fn past_the_limit_the_oldest_calls_are_given_out_and_counted() {
    let mut options = Options::default();
    options.limit = 100;
    let (mut tracker, mut calls) = (Tracker::new(&options), Vec::new());
    repeat(&mut tracker, "ssf begin initialDP; scf continue connect", 130, keep(&mut calls));
    assert_eq!((tracker.evicted(), tracker.open_count()), (30, 100));
    assert!(
        calls
            .iter()
            .map(|call| (call.number(), call.outcome()))
            .eq((1..=30).map(|number| (number, Outcome::Open)))
    );
}

#[test]
fn an_open_call_takes_at_most_512_octets() {
    const COUNT: u32 = 10 * 1024;
    for script in [
        r#"ssf begin request=0.0.17.1238.3.4.0 initialDP; scf continue accept=0.0.17.1238.3.4.0 charge requestReportBCSMEvent:{"bcsmEvents":[EVENTS]} connect;
            ssf continue event:oAnswer/2/N"#,
        "a IAM; b IAA; a SAM; b ACM; b ANM",
    ] {
        let events =
            ["routeSelectFailure", "oCalledPartyBusy", "oNoAnswer", "oAnswer", "oDisconnect", "oAbandon"];
        let events =
            events.map(|name| format!(r#"{{"eventTypeBCSM":"{name}","monitorMode":"notifyAndContinue"}}"#));
        let mut tracker = Tracker::default();
        let memory = allocation_counter::measure(|| {
            repeat(&mut tracker, &script.replace("EVENTS", &events.join(",")), COUNT, |_| {})
        });
        // The allocator's own header and rounding come to about 16 octets a block.
        let each = (memory.bytes_current + 16 * memory.count_current) / i64::from(COUNT);
        println!("{each} octets an open call");
        assert!(tracker.open_count() == COUNT as usize && each <= 512, "{each}");
    }
}

#[test]
fn finished_calls_take_no_room() {
    let [few, many] = [10_000, 100_000].map(|count| {
        let run = || repeat(&mut Tracker::default(), "ssf begin; scf continue; ssf end", count, |_| {});
        allocation_counter::measure(run).bytes_max
    });
    assert!(many <= few + few / 10, "{few}, then {many}");
}

#[test]
fn any_number_of_nodes_may_choose_one_id() {
    let (messages, mut tracker, mut whole) = (flow("ssf begin; scf end"), Tracker::default(), 0);
    let mut count =
        |event: Event<'_>| whole += u32::from(matches!(event, Event::Call(call) if call.is_whole()));
    for (index, sent) in messages.iter().enumerate() {
        for switch in 10..20_010 {
            let (from, to) = if index == 0 { (node(switch), sent.to) } else { (sent.from, node(switch)) };
            tracker.feed(sent.reading, &sent.octets, from, to, Duration::ZERO, &mut count);
        }
    }
    tracker.finish(&mut count);
    assert_eq!(whole, 20_000);
}

#[test]
fn an_endless_call_keeps_little_and_says_so() {
    let tests = (0..2500)
        .map(|round| format!("; scf continue activityTest#{0}; ssf continue result#{0}", round % 100));
    let [call] =
        track(&flow(&format!("ssf begin initialDP{}", tests.collect::<String>()))).try_into().unwrap();
    assert_eq!((call.message_count(), call.positions().len()), (5001, 4096));
    assert_eq!(call.positions().last().unwrap().number(), 5001);
    assert_eq!(call.findings().iter().map(|found| found.code()).collect::<Vec<_>>(), [Code::CALL_TOO_LONG]);
}
