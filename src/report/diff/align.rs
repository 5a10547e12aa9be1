//! Decides which item of one side stands for which of the other.

use std::collections::{BTreeMap, VecDeque};

use super::node::digest;

/// How many items of each side are weighed against each other at once.
const WINDOW: usize = 128;
/// The likeness of equal items.
const WHOLE: usize = 1000;

/// What an item is paired by.
pub(super) struct Profile {
    /// Items of one kind can always be paired.
    kind: u64,
    /// Digests of its values, sorted.
    leaves: Vec<u64>,
    /// Whether it can be paired with one of another kind that shares a third of its values.
    is_loose: bool,
}

/// The places of an item on the two sides. One that is missing on a side has none there.
pub(super) type Pair = (Option<usize>, Option<usize>);

impl Profile {
    pub fn new(kind: u64, mut leaves: Vec<u64>, is_loose: bool) -> Self {
        leaves.sort_unstable();
        Self { kind, leaves, is_loose }
    }

    /// 0 if the two are not to be paired.
    fn score(&self, other: &Self) -> usize {
        let mut theirs = other.leaves.iter().peekable();
        let is_shared = |own: &&u64| {
            while theirs.next_if(|leaf| leaf < own).is_some() {}
            theirs.next_if_eq(own).is_some()
        };
        let shared = self.leaves.iter().filter(is_shared).count();
        let likeness = 2 * shared * WHOLE / (self.leaves.len() + other.leaves.len()).max(1);
        match self.kind == other.kind {
            true => WHOLE / 2 + likeness,
            false if self.is_loose && 3 * likeness >= WHOLE => likeness,
            false => 0,
        }
    }
}

/// The pairing with the most likeness that keeps the order of both sides.
pub(super) fn in_order(left: &[&Profile], right: &[&Profile]) -> Vec<Pair> {
    let (mut pairs, mut a, mut b) = (Vec::new(), 0, 0);
    while a < left.len() || b < right.len() {
        let is_last = left.len() - a <= WINDOW && right.len() - b <= WINDOW;
        let window = |side: &[&Profile], start: usize| start..side.len().min(start + WINDOW);
        let (rows, columns) = (window(left, a), window(right, b));
        let score = |a: usize, b: usize| left.get(a).zip(right.get(b)).map_or(0, |(a, b)| a.score(b));
        // The best total for all that follows each pair of places.
        let mut totals = vec![0; (rows.len() + 1) * (columns.len() + 1)];
        let cell = |a: usize, b: usize| (a - rows.start) * (columns.len() + 1) + b - columns.start;
        let total = |totals: &[usize], a, b| totals.get(cell(a, b)).copied().unwrap_or(0);
        for (a, b) in rows.clone().rev().flat_map(|a| columns.clone().rev().map(move |b| (a, b))) {
            let paired = score(a, b) + total(&totals, a + 1, b + 1);
            let best = paired.max(total(&totals, a + 1, b)).max(total(&totals, a, b + 1));
            totals.get_mut(cell(a, b)).into_iter().for_each(|slot| *slot = best);
        }
        // The far half of a window is weighed again, with what follows it.
        for _ in 0..if is_last { 2 * WINDOW } else { WINDOW / 2 } {
            let pair = match (rows.contains(&a), columns.contains(&b)) {
                (false, false) => break,
                (true, true) => match (score(a, b), total(&totals, a, b)) {
                    (own @ 1.., best) if best == own + total(&totals, a + 1, b + 1) => (true, true),
                    (_, best) if best == total(&totals, a + 1, b) => (true, false),
                    _ => (false, true),
                },
                one_side => one_side,
            };
            pairs.push((pair.0.then_some(a), pair.1.then_some(b)));
            (a, b) = (a + usize::from(pair.0), b + usize::from(pair.1));
        }
    }
    pairs
}

/// Pairs equal items wherever they stand, and then the rest in order. Those of the left come first, in its order.
pub(super) fn in_any_order(left: &[Profile], right: &[Profile]) -> Vec<Pair> {
    let mut waiting = BTreeMap::<u64, VecDeque<usize>>::new();
    right
        .iter()
        .enumerate()
        .for_each(|(b, one)| waiting.entry(digest(&one.leaves)).or_default().push_back(b));
    let twin = |(a, one): (usize, &Profile)| {
        (Some(a), waiting.get_mut(&digest(&one.leaves)).and_then(VecDeque::pop_front))
    };
    let (mut pairs, single): (Vec<Pair>, Vec<Pair>) =
        left.iter().enumerate().map(twin).partition(|pair| pair.1.is_some());

    let rest_left: Vec<usize> = single.into_iter().filter_map(|pair| pair.0).collect();
    let mut rest_right: Vec<usize> = waiting.into_values().flatten().collect();
    rest_right.sort_unstable();
    let [of_left, of_right] = [(left, &rest_left), (right, &rest_right)]
        .map(|(side, rest)| rest.iter().filter_map(|&index| side.get(index)).collect::<Vec<_>>());
    let place = |rest: &[usize], index: Option<usize>| rest.get(index?).copied();
    pairs.extend(
        in_order(&of_left, &of_right).into_iter().map(|(a, b)| (place(&rest_left, a), place(&rest_right, b))),
    );
    pairs.sort_by_key(|&(a, b)| (a.is_none(), a, b));
    pairs
}
