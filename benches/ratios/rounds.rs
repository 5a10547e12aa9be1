//! Times contestants in turn, in many short rounds, so that all of them meet the same machine.

use std::time::{Duration, Instant};

use crate::work::{Contestant, Work};

const ROUNDS: usize = 1001;

/// Every contestant's turn is this long, so that each is as likely to be interrupted.
const TURN: Duration = Duration::from_micros(400);

/// Seconds a message, for each contestant in each round.
pub fn time(work: &mut Work) -> Vec<Vec<f64>> {
    let mut entrants: Vec<_> = work.contestants().map(|each| (turn_count(each), each)).collect();
    let mut times = vec![Vec::with_capacity(ROUNDS); entrants.len()];
    for round in 0..ROUNDS {
        // Each takes every place in the order.
        for place in 0..entrants.len() {
            let index = (round + place) % entrants.len();
            let (count, contestant) = &mut entrants[index];
            // Wins back the caches from the one before.
            contestant.run(count.div_ceil(8));
            times[index].push(seconds_each(contestant, *count));
        }
    }
    times
}

fn seconds_each(contestant: &mut Contestant, count: u64) -> f64 {
    let start = Instant::now();
    contestant.run(count);
    start.elapsed().as_secs_f64() / count as f64
}

/// How many messages fill a turn.
fn turn_count(contestant: &mut Contestant) -> u64 {
    let mut count = 1;
    for _ in 0..3 {
        let each = median((0..9).map(|_| seconds_each(contestant, count)));
        count = (TURN.as_secs_f64() / each.max(1e-9)).ceil() as u64;
    }
    count
}

pub fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut values: Vec<_> = values.into_iter().collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
