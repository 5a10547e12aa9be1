//! A legal flow stays silent, however it is captured.

use proptest::prelude::{Rng, RngExt};
use proptest::test_runner::{RngAlgorithm, TestRng};
use ss7wire::calls::Address;

use super::flows::LEGAL;
use super::script::Cast;
use super::{Sent, node, reference, track, warnings};
use crate::support::shared_lines;

const ROUNDS: u8 = 200;

fn seeded(seed: u8) -> TestRng {
    TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32])
}

/// Merges the flows, and keeps the order of each.
fn interleave(random: &mut impl Rng, flows: Vec<Vec<Sent>>) -> Vec<Sent> {
    let (mut flows, mut merged): (Vec<_>, _) = (flows.into_iter().map(Vec::into_iter).collect(), Vec::new());
    while !flows.is_empty() {
        let index = random.random_range(0..flows.len());
        match flows[index].next() {
            Some(sent) => merged.push(sent),
            None => _ = flows.swap_remove(index),
        }
    }
    merged
}

/// Perhaps starts it late, cuts it short, keeps one direction, and adds a second probe that may lag.
fn capture(random: &mut impl Rng, mut flow: Vec<Sent>) -> Vec<Sent> {
    let watched = flow[random.random_range(0..flow.len())].from;
    if random.random_ratio(1, 4) {
        flow.truncate(random.random_range(1..=flow.len()));
    }
    if random.random_ratio(1, 4) {
        let missed: Vec<_> =
            flow.drain(..random.random_range(0..flow.len())).map(|sent| sent.octets).collect();
        // A second sight of an opening message would pass for the start of its call.
        flow.retain(|sent| !missed.contains(&sent.octets));
    }
    if random.random_ratio(1, 4) {
        flow.retain(|sent| sent.from == watched);
    }
    match random.random_range(0..6) {
        0 => flow.into_iter().flat_map(|sent| vec![sent; random.random_range(1..=2)]).collect(),
        1 => interleave(random, vec![flow.clone(), flow]),
        _ => flow,
    }
}

/// Calls between a few nodes, which all count the same ids.
fn own_flows(random: &mut impl Rng) -> Vec<Vec<Sent>> {
    let mut counts = [0; 6];
    let flow = |script: &&str| {
        let nodes = [random.random_range(0..3), random.random_range(3..6)];
        nodes.iter().for_each(|&node| counts[node as usize] += 1);
        Cast { nodes, ids: nodes.map(|node| counts[node as usize]) }.play(script)
    };
    LEGAL.iter().map(flow).collect()
}

fn assert_silent(seed: u8, messages: &[Sent]) {
    let calls = track(messages);
    assert!(
        warnings(&calls).is_empty(),
        "seed {seed}: {:#?}",
        calls.iter().flat_map(|call| call.findings()).collect::<Vec<_>>()
    );
    assert_eq!(calls.iter().map(|call| call.message_count() as usize).sum::<usize>(), messages.len());
}

#[test]
fn interleaved_calls_are_told_apart() {
    for seed in 0..ROUNDS / 4 {
        let random = &mut seeded(seed);
        let flows = own_flows(random);
        let mut lengths: Vec<_> = flows.iter().map(|flow| (flow.len(), true)).collect();
        let calls = track(&interleave(random, flows));
        let mut found: Vec<_> = calls.iter().map(|call| (call.positions().len(), call.is_whole())).collect();
        lengths.sort_unstable();
        found.sort_unstable();
        assert_eq!((found, warnings(&calls)), (lengths, vec![]), "seed {seed}");
    }
}

#[test]
fn legal_flows_stay_silent_in_any_capture() {
    for seed in 0..ROUNDS {
        let random = &mut seeded(seed);
        let flows = own_flows(random).into_iter().map(|flow| capture(random, flow)).collect();
        assert_silent(seed, &interleave(random, flows));
    }
}

#[test]
fn legal_flows_stay_silent_without_addresses() {
    for seed in 0..ROUNDS {
        let random = &mut seeded(seed);
        // One switch and one SCP. If their ids meet, a late start cannot be told from a fault.
        let offset = [0, 1, 2, 1000][usize::from(seed % 4)];
        let flows = (1..).zip(LEGAL).map(|(id, script)| {
            // Nor can two dialogues be told apart that the two nodes both open with one id.
            let id = if script.starts_with("scf") || script.starts_with("b ") { id + 500 } else { id };
            Cast { nodes: [1, 2], ids: [id, id + offset] }.play(script)
        });
        let flows = flows.collect();
        let mut messages = interleave(random, flows);
        messages.drain(..usize::from(offset == 1000) * random.random_range(0..40));
        messages.iter_mut().for_each(|sent| (sent.from, sent.to) = (Address::default(), Address::default()));
        assert_silent(seed, &messages);
    }
}

#[test]
fn the_reference_flows_stay_silent_in_any_capture() {
    let Some(flows) = shared_lines("calls/flows.jsonl") else { return };
    let legal: Vec<_> = flows.iter().filter(|flow| flow["legal"] == true).map(reference::messages).collect();
    for seed in 0..ROUNDS {
        let random = &mut seeded(seed);
        let captured = (1..).zip(&legal).map(|(index, flow): (u32, _)| {
            let moved = |address: Address| node(index * 2 + address.point_code().unwrap());
            let flow =
                flow.iter().map(|sent| Sent { from: moved(sent.from), to: moved(sent.to), ..sent.clone() });
            capture(random, flow.collect())
        });
        let captured = captured.collect();
        assert_silent(seed, &interleave(random, captured));
    }
}

#[test]
fn damaged_messages_each_get_a_call() {
    for seed in 0..ROUNDS {
        let random = &mut seeded(seed);
        let flows = own_flows(random);
        let mut messages = interleave(random, flows);
        for sent in &mut messages {
            let at = random.random_range(0..sent.octets.len() * 2);
            sent.octets.get_mut(at).into_iter().for_each(|octet| *octet = random.random());
        }
        assert_eq!(track(&messages).iter().map(|call| call.positions().len()).sum::<usize>(), messages.len());
    }
}
