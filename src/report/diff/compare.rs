//! Finds the differences between two trees.

use std::collections::BTreeMap;

use super::align::{self, Pair, Profile};
use super::node::{Node, digest};
use super::{Aside, Options};

const ABSENT: &str = "(absent)";

/// A path, and what the two sides have there.
pub(super) struct Difference(pub String, pub [String; 2]);

pub(super) struct Comparison<'c> {
    pub options: &'c Options,
    pub found: Vec<Difference>,
    /// How many differences were not shown, and why.
    pub set_aside: BTreeMap<Aside, u64>,
}

impl Comparison<'_> {
    /// Compares two nodes at `path`, below which all is set `aside` for the reason given.
    pub fn nodes(&mut self, path: &str, left: Option<&Node>, right: Option<&Node>, aside: Option<Aside>) {
        let Some(either) = left.or(right) else { return };
        let is_ignored = self.options.ignored.iter().any(|name| ends_with_steps(path, name));
        let aside = aside.or(is_ignored.then_some(Aside::Ignored));
        let own = aside.or(either.aside.filter(|reason| !self.options.compared.contains(reason)));
        match left.zip(right) {
            // A string that is read on one side only is compared by its octets.
            Some((a, b))
                if a.value.is_some()
                    && b.value.is_some()
                    && (a.children.is_empty() || b.children.is_empty()) =>
            {
                if let Some((a, b)) = a.value.clone().zip(b.value.clone()).filter(|(a, b)| a != b) {
                    self.add(path, [a, b], own);
                }
            }
            Some((a, b)) if a.value.is_some() == b.value.is_some() => self.children(path, a, b, own),
            _ => {
                let inline = |node: Option<&Node>| {
                    let mut text = String::from(if node.is_none() { ABSENT } else { "" });
                    node.inspect(|node| node.push_inline(&mut text));
                    text
                };
                // That an id or a time is there at all does not change from run to run.
                let is_about = path == either.name && either.aside != Some(Aside::Ids);
                self.add(path, [left, right].map(inline), if is_about { own } else { aside });
            }
        }
    }

    fn children(&mut self, path: &str, left: &Node, right: &Node, aside: Option<Aside>) {
        let sides = [left, right].map(|node| node.children.as_slice());
        let mut repeats = BTreeMap::<&str, usize>::new();
        for (a, b) in if left.is_list { by_likeness(sides) } else { by_name(sides) } {
            let (one, other) = (a.and_then(|a| left.children.get(a)), b.and_then(|b| right.children.get(b)));
            let Some((child, index)) = one.or(other).zip(a.or(b)) else { continue };
            let earlier = *repeats.entry(child.name).and_modify(|count| *count += 1).or_default();
            let dot = if path.is_empty() { "" } else { "." };
            let path = match (child.name, earlier) {
                // A wrapper that one side lacks is named, as nothing below it is.
                _ if child.is_wrapper && one.is_some() && other.is_some() => path.into(),
                ("", _) => format!("{path}[{index}]"),
                (name, 0) => format!("{path}{dot}{name}"),
                (name, earlier) => format!("{path}{dot}{name}[{earlier}]"),
            };
            self.nodes(&path, one, other, aside);
        }
    }

    pub fn add(&mut self, path: &str, values: [String; 2], aside: Option<Aside>) {
        match aside {
            Some(reason) => *self.set_aside.entry(reason).or_default() += 1,
            None => self.found.push(Difference(path.into(), values)),
        }
    }
}

/// Whether the last steps of `path` are those of `name`, in any letter case.
fn ends_with_steps(path: &str, name: &str) -> bool {
    let mut steps = path.rsplit('.').map(|step| step.split('[').next().unwrap_or(step));
    name.rsplit('.').all(|part| steps.next().is_some_and(|step| step.eq_ignore_ascii_case(part)))
}

fn by_likeness(sides: [&[Node]; 2]) -> Vec<Pair> {
    let profile = |node: &Node| {
        let mut leaves = Vec::new();
        node.push_leaves(0, &mut leaves);
        Profile::new(digest(node.name), leaves, false)
    };
    let [left, right] = sides.map(|side| side.iter().map(profile).collect::<Vec<_>>());
    align::in_order(&left.iter().collect::<Vec<_>>(), &right.iter().collect::<Vec<_>>())
}

/// Pairs the first of each name with the first, and so on. What only the right has comes last.
fn by_name([left, right]: [&[Node]; 2]) -> Vec<Pair> {
    let mut waiting = BTreeMap::<&str, Vec<usize>>::new();
    right.iter().enumerate().rev().for_each(|(b, node)| waiting.entry(node.name).or_default().push(b));
    let twin = |(a, node): (usize, &Node)| (Some(a), waiting.get_mut(node.name).and_then(Vec::pop));
    let mut pairs: Vec<Pair> = left.iter().enumerate().map(twin).collect();
    let mut added: Vec<Pair> = waiting.into_values().flatten().map(|b| (None, Some(b))).collect();
    added.sort_unstable();
    pairs.append(&mut added);
    pairs
}
