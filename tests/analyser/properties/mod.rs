//! The laws that the fuzz targets check, on seeded inputs and on every input that once broke one.

mod anonymised;
mod laws;
mod seeds;

use std::collections::BTreeSet;
use std::panic::catch_unwind;
use std::path::Path;
use std::{env, fs};

use crate::support::{hex, project, to_hex};
use seeds::Random;
use ss7wire::Reading;
use ss7wire::bisup::MessageType;
use ss7wire::inap::Dialect;

type Law = fn(&[u8]);

fn hold(law: Law, input: &[u8]) {
    assert!(catch_unwind(|| law(input)).is_ok(), "the input was {}", to_hex(input));
}

/// `seed` with a bit flipped, an octet replaced, or a run dropped or repeated.
fn damaged(seed: &[u8], random: &mut Random) -> Vec<u8> {
    let (mut input, at) = (seed.to_vec(), random.below(seed.len()));
    let run = at..seed.len().min(at + 1 + random.below(12));
    match random.below(6) {
        0 | 1 => input[at] ^= 1 << random.below(8),
        2 => input[at] = [0, 1, 0x7F, 0x80, 0x81, 0xFF][random.below(6)],
        3 => input[at] = seed[random.below(seed.len())],
        4 => drop(input.drain(run)),
        _ => drop(input.splice(at..at, seed[run].iter().copied())),
    }
    input
}

/// What the fuzzer has kept, if `$SS7WIRE_CORPORA` names the folder of its corpora.
fn corpus(target: &str) -> impl Iterator<Item = Vec<u8>> {
    let files =
        env::var_os("SS7WIRE_CORPORA").and_then(|all| fs::read_dir(Path::new(&all).join(target)).ok());
    files.into_iter().flatten().map(|file| fs::read(file.unwrap().path()).unwrap())
}

/// Runs the target's regression inputs, its seeds, its corpus, and `count` damaged seeds.
fn run(target: &str, law: Law, count: usize) {
    let regressions = fs::read_to_string(project("tests/analyser/properties/regressions.txt")).unwrap();
    let own = regressions.lines().filter_map(|line| line.strip_prefix(target));
    let (seeds, mut random) = (seeds::of(target, &project("")), Random(3));
    own.for_each(|input| hold(law, &hex(input)));
    seeds.iter().for_each(|seed| hold(law, seed));
    corpus(target).for_each(|input| hold(law, &input));
    for _ in 0..count {
        hold(law, &damaged(&seeds[random.below(seeds.len())], &mut random));
    }
}

#[test]
fn bisup_and_the_exchange() {
    run("bisup", laws::bisup, 2000);
}

#[test]
fn ber_and_transport_headers() {
    run("framing", laws::framing, 3000);
}

#[test]
fn tcap_and_inap() {
    run("tcap", laws::tcap, 3000);
}

#[test]
fn generated_values_of_every_type() {
    run("generated", laws::generated, 0);
}

#[test]
fn text_and_captures() {
    run("input", laws::input, 600);
}

#[test]
fn modules_and_profiles() {
    run("modules", laws::modules, 400);
}

#[test]
fn anonymised_copies() {
    run("anonymise", laws::anonymise, 600);
}

#[test]
fn json() {
    run("json", laws::json, 600);
}

#[test]
fn transport_builders() {
    run("builders", laws::builders, 5000);
}

#[test]
fn messages_in_logs() {
    run("logs", laws::logs, 1000);
}

#[test]
fn reassembly_on_a_bad_link() {
    run("reassembly", laws::reassembly, 1000);
}

#[test]
fn calls_on_a_bad_link() {
    run("calls", laws::calls, 2000);
}

#[test]
fn html_and_junit() {
    run("reports", laws::reports, 200);
}

#[test]
fn one_thread_and_several() {
    run("threads", laws::threads, 200);
}

#[test]
fn the_generated_seeds_have_every_type() {
    let (mut messages, mut types) = (BTreeSet::new(), 0);
    for seed in seeds::of("generated", &project("")) {
        match laws::reading([seed[0], seed[1]]) {
            Reading::Bisup => {
                let source = &mut arbitrary::Unstructured::new(&seed[2..]);
                messages.insert(laws::generate(Reading::Bisup, source)[0]);
            }
            Reading::Bare(..) => types += 1,
            _ => {}
        }
    }
    assert_eq!(messages, MessageType::all().map(MessageType::value).collect());
    assert_eq!(types, Dialect::ALL.iter().map(|dialect| dialect.types().len()).sum::<usize>());
}
