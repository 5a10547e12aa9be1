//! Any file under any name, as calls in every form. Markup is well formed, and text from outside stays text.

use std::ops::ControlFlow;

use roxmltree::{Document, Node, ParsingOptions};
use serde_json::Value as Json;
use ss7wire::calls::{self, Call, Tracker};
use ss7wire::check::{Checker, Policy};
use ss7wire::input::{Event, Options, Reader};
use ss7wire::json::Writer;
use ss7wire::report::calls::{
    Html, Statistics, Transcript, Transcripts, push_junit_case, write_ladder, write_line,
};
use ss7wire::report::junit::Junit;
use ss7wire::report::summary::Summary;
use ss7wire::report::{Page, diff};

use super::printed::assert_is_text;

/// The rest of a file is not read, which keeps the fuzzer fast.
const MOST_EVENTS: u64 = 12;

/// The elements and attributes of each form. None of the page's can run a script or fetch anything.
const JUNIT: &str = "testsuites testsuite testcase failure error system-out \
    tests failures errors name classname type message";
const HTML: &str = "html head meta title style body h1 h2 p a table tr th td details summary pre section \
    svg text path circle lang charset name content class id href role aria-label viewBox x y d cx cy r";

#[derive(Default)]
struct Run {
    counts: Summary,
    junit: Junit,
    cases: String,
    failures: usize,
    transcripts: Transcripts,
    calls: Vec<(Call, Option<Transcript>)>,
    compared: diff::Messages,
}

/// A name, a zero and a file.
pub fn check(input: &[u8]) {
    let mut parts = input.splitn(2, |&octet| octet == 0);
    let [name, file] = [(); 2].map(|()| parts.next().unwrap_or_default());
    let (name, mut policy) = (String::from_utf8_lossy(name), Policy::default());
    policy.notes = true;
    let run = read(&name, file, &policy);
    let cases = (run.counts.messages + run.counts.faults) as usize;
    assert_junit(run.junit.frame("validate", &run.counts), &run.cases, &name, [cases, run.failures]);
    assert!(!diff::write(&mut Page::default(), &run.compared, &run.compared, &Default::default()).differs());

    let (mut junit, mut cases, mut html) = (Junit::default(), String::new(), Html::default());
    let (mut statistics, mut text, inputs) = (Statistics::default(), Page::default(), [name.to_string()]);
    for (call, transcript) in &run.calls {
        statistics.seen += 1;
        statistics.add(call, &policy);
        push_junit_case(&mut junit, &mut cases, call, &policy, &name);
        html.add_to_plot(call, &policy);
        html.add_ladder(call, transcript.as_ref(), &policy, Some(&name));
        write_line(&mut text, call, &policy, Some(&name));
        write_ladder(&mut text, call, transcript.as_ref().unwrap(), &policy);
        let mut line = String::new();
        Writer::default().call(&mut line, call, &policy, &inputs);
        assert_eq!(serde_json::from_str::<Json>(&line).unwrap()["failed"], call.fails(&policy));
    }
    statistics.write(&mut text);
    assert_is_text(&text.text, &['\n']);
    let failed = run.calls.iter().filter(|(call, _)| call.fails(&policy)).count();
    assert_junit(junit.frame("calls", &run.counts), &cases, &name, [run.calls.len(), failed]);

    let mut page = String::new();
    html.write(&mut page, &inputs, &statistics, &run.counts);
    let page = parse(&page, HTML);
    assert_eq!(all(&page, "section").count(), run.calls.len());
    assert!(all(&page, "a").all(|link| link.attribute("href").unwrap().starts_with("#call-")));
    assert_stays(&name, all(&page, "p").next().unwrap().text());
}

fn read(name: &str, file: &[u8], policy: &Policy) -> Run {
    let (mut run, mut checker, mut tracker) =
        (Run::default(), Checker::new(policy.clone()), Tracker::default());
    let keep = |run: &mut Run, event: calls::Event<'_>| {
        if let calls::Event::Call(call) = event {
            let transcript = run.transcripts.take(call.number());
            run.calls.push((call, transcript));
        }
    };
    let _ = Reader::new(Options::default()).read(name, file, |event| {
        run.counts.add_event(event, policy);
        if let Event::Message(message) | Event::ReturnedStart(message) = event {
            let (checked, mut steps) = (checker.check(message), 0);
            tracker.follow(&checked, |event| match event {
                calls::Event::Step(step) => {
                    steps += 1;
                    run.transcripts.add(&checked, step);
                    run.compared.push(&checked, Some((step.call(), step.sender())));
                }
                _ => keep(&mut run, event),
            });
            assert_eq!(steps, 1, "{message:?} is not in one call");
            if matches!(event, Event::Message(_)) {
                run.counts.add_message(&checked);
                run.junit.message(&mut run.cases, &checked);
                run.failures += usize::from(!checked.is_valid());
            }
        } else {
            tracker.observe(event, |event| keep(&mut run, event));
        }
        if let Some(fault) = policy.fault_of(event) {
            run.junit.fault(&mut run.cases, &fault);
            run.failures += 1;
        }
        let is_enough = run.counts.messages + run.counts.faults >= MOST_EVENTS;
        if is_enough { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    tracker.finish(|event| keep(&mut run, event));
    run
}

/// The page is written so that it is XML too, which lets a strict parser judge it.
fn parse<'t>(text: &'t str, vocabulary: &str) -> Document<'t> {
    assert_is_text(text, &['\n']);
    let document =
        Document::parse_with_options(text, ParsingOptions { allow_dtd: true, ..Default::default() })
            .unwrap_or_else(|error| panic!("{error}: {text}"));
    for node in document.root_element().descendants().filter(|node| !node.is_text()) {
        for name in node.attributes().map(|attribute| attribute.name()).chain([node.tag_name().name()]) {
            assert!(vocabulary.split(' ').any(|known| known == name), "{name:?} in {text}");
        }
    }
    document
}

fn all<'d>(document: &'d Document<'d>, tag: &'d str) -> impl Iterator<Item = Node<'d, 'd>> {
    document.descendants().filter(move |node| node.has_tag_name(tag))
}

/// A name that needs nothing spelled out is read back as it was.
fn assert_stays(name: &str, shown: Option<&str>) {
    if name.bytes().all(|octet| matches!(octet, b' '..=b'~')) {
        assert_eq!(shown.unwrap_or_default(), name);
    }
}

/// The counts at its head are those of its elements, and those that were `expected`: cases and failures.
fn assert_junit((head, tail): (String, String), cases: &str, name: &str, expected: [usize; 2]) {
    let text = [&head, cases, &tail].concat();
    let report = parse(&text, JUNIT);
    let [cases, failures, errors] = ["testcase", "failure", "error"].map(|tag| all(&report, tag).count());
    assert_eq!([cases - errors, failures], expected, "{text}");
    for suite in all(&report, "testsuites").chain(all(&report, "testsuite")) {
        let counts = ["tests", "failures", "errors"].map(|key| suite.attribute(key).unwrap().parse());
        assert_eq!(counts, [cases, failures, errors].map(Ok), "{text}");
    }
    all(&report, "testcase")
        .take(expected[0])
        .for_each(|case| assert_stays(name, case.attribute("classname")));
}
