//! The differences between two sets of messages, by path and by meaning.
//!
//! Calls are paired first, so that the way in which they interleave makes no difference. Then the messages of
//! each pair are aligned in order, and then the fields of each pair of messages.

mod align;
mod compare;
mod node;

use std::collections::BTreeMap;

use super::summary::Count;
use super::{Page, oneline};
use crate::calls::Side;
use crate::check::Checked;
use crate::input::Party;
use crate::inspect::{Hex, Visitor};
use crate::{Reading, Severity, put};
use align::Profile;
use compare::{Comparison, Difference};
use node::{Builder, Node, digest};

/// Why a difference is not shown unless it is asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Aside {
    Ids,
    Times,
    Routes,
    /// Other octets with the same meaning.
    Encoding,
    /// The user has named the field.
    Ignored,
}

impl Aside {
    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Ids => ("id", "--ids"),
            Self::Times => ("time", "--times"),
            Self::Routes => ("route field", "--routes"),
            Self::Encoding => ("encoding", "--encoding"),
            Self::Ignored => ("ignored field", "--ignore"),
        }
    }
}

#[derive(Debug, Default)]
pub struct Options {
    /// What is not to be set aside.
    pub compared: Vec<Aside>,
    /// The ends of paths to set aside.
    pub ignored: Vec<String>,
}

/// What is kept of a message.
#[derive(Debug)]
struct Entry {
    place: String,
    title: String,
    /// A digest of its protocol and its type.
    kind: u64,
    octets: Vec<u8>,
    /// The octets of an invalid message that lie in no field.
    unread: Vec<u8>,
    fields: Node,
    /// What the input and the checks say of it.
    about: Node,
}

impl Entry {
    fn leaves(&self) -> Vec<u64> {
        let mut leaves = Vec::new();
        self.fields.push_leaves(0, &mut leaves);
        leaves
    }
}

/// The messages of one side, by their calls.
#[derive(Debug, Default)]
pub struct Messages {
    calls: BTreeMap<u64, Vec<Entry>>,
    len: usize,
}

impl Messages {
    /// Takes a message, with the number of its call and its sender if they are to count.
    pub fn push(&mut self, message: &Checked<'_>, call: Option<(u64, Side)>) {
        let mut builder = Builder::new(message.reading == Reading::Bisup, message.octets.len());
        message.inspect::<dyn Visitor>(&mut builder);
        let (mut place, mut title) = (String::new(), String::new());
        oneline::push_origin(&mut place, message.origin, true);
        oneline::push_title(&mut title, message);
        let fields = Node { name: "", ..builder.root.children.pop().unwrap_or_default() };
        let (kind, about) = (digest((message.reading.protocol(), message.kind())), about(message, call));
        let unread =
            message.octets.iter().zip(builder.is_read).filter(|(_, is_read)| !is_read && !message.is_valid());
        let unread = unread.map(|(octet, _)| *octet).collect();
        let entry = Entry { place, title, kind, octets: message.octets.into(), unread, fields, about };
        self.calls.entry(call.map_or(0, |(number, _)| number)).or_default().push(entry);
        self.len += 1;
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }
}

fn about(message: &Checked<'_>, call: Option<(u64, Side)>) -> Node {
    let party = |name, party: Party<'_>| {
        let children = [
            party.point_code.map(|code| Node::leaf("point_code", code, None)),
            party.subsystem.map(|number| Node::leaf("subsystem", number, None)),
            party.global_title.map(|title| Node::leaf("global_title", title, None)),
            party.ip.map(|ip| Node::leaf("ip", ip, None)),
            party.port.map(|port| Node::leaf("port", port, None)),
        ];
        Node { name, children: children.into_iter().flatten().collect(), ..Node::default() }
    };
    let ends = vec![party("calling", message.route.calling()), party("called", message.route.called())];
    let time = message.origin.time.map(|time| {
        let mut text = String::new();
        time.push(&mut text, 9);
        Node::leaf("time", text, Some(Aside::Times))
    });
    // Without addresses, who sent a message is only inferred.
    let sender = call.map(|(_, side)| if side == Side::Initiator { "initiator" } else { "responder" });
    let findings: Vec<_> = message.findings().map(|finding| finding.code().name()).collect();
    let children = [
        time,
        sender.map(|side| Node::leaf("sender", side, message.route.is_empty().then_some(Aside::Routes))),
        Some(Node { name: "route", children: ends, aside: Some(Aside::Routes), ..Node::default() }),
        message.return_cause.map(|cause| Node::leaf("return_cause", cause, None)),
        Some(Node::leaf(
            "findings",
            if findings.is_empty() { "none".into() } else { findings.join(", ") },
            None,
        )),
    ];
    Node { children: children.into_iter().flatten().collect(), ..Node::default() }
}

/// How the messages of the two sides compare.
#[derive(Debug, Default)]
pub struct Outcome {
    same: u64,
    changed: u64,
    missing: u64,
    added: u64,
    set_aside: BTreeMap<Aside, u64>,
}

impl Outcome {
    pub fn differs(&self) -> bool {
        self.changed + self.missing + self.added > 0
    }

    pub fn sentences(&self) -> Vec<String> {
        let Self { same, changed, missing, added, .. } = *self;
        let mut all = vec![format!(
            "{} the same, {changed} changed, {missing} missing, {added} added",
            Count(same, "message")
        )];
        let aside = |(reason, count): (&Aside, &u64)| {
            format!("{} ({})", Count(*count, reason.words().0), reason.words().1)
        };
        let aside: Vec<_> = self.set_aside.iter().map(aside).collect();
        all.extend((!aside.is_empty()).then(|| format!("differences set aside: {}", aside.join(", "))));
        all
    }
}

/// Writes each message that differs, is missing from the right side, or is added there.
pub fn write(page: &mut Page, left: &Messages, right: &Messages, options: &Options) -> Outcome {
    let mut comparison = Comparison { options, found: Vec::new(), set_aside: BTreeMap::new() };
    let mut outcome = Outcome::default();
    let [left, right] = [left, right].map(|side| side.calls.values().map(Vec::as_slice).collect::<Vec<_>>());
    let of_call = |call: &&[Entry]| {
        Profile::new(
            call.first().map_or(0, |first| first.kind),
            call.iter().flat_map(Entry::leaves).collect(),
            true,
        )
    };
    let [of_left, of_right] = [&left, &right].map(|side| side.iter().map(of_call).collect::<Vec<_>>());
    let is_one_each = left.len() == 1 && right.len() == 1;
    for (a, b) in
        if is_one_each { vec![(Some(0), Some(0))] } else { align::in_any_order(&of_left, &of_right) }
    {
        let calls = [(&left, a), (&right, b)]
            .map(|(side, at)| at.and_then(|at| side.get(at).copied()).unwrap_or_default());
        for pair in pair_messages(calls) {
            write_pair(page, pair, &mut comparison, &mut outcome);
        }
    }
    Outcome { set_aside: comparison.set_aside, ..outcome }
}

fn pair_messages([left, right]: [&[Entry]; 2]) -> Vec<(Option<&Entry>, Option<&Entry>)> {
    if let ([a], [b]) = (left, right) {
        return vec![(Some(a), Some(b))];
    }
    let profile = |entry: &Entry| Profile::new(entry.kind, entry.leaves(), true);
    let [of_left, of_right] = [left, right].map(|side| side.iter().map(profile).collect::<Vec<_>>());
    let pairs = align::in_order(&of_left.iter().collect::<Vec<_>>(), &of_right.iter().collect::<Vec<_>>());
    pairs.into_iter().map(|(a, b)| (a.and_then(|a| left.get(a)), b.and_then(|b| right.get(b)))).collect()
}

fn write_pair(
    page: &mut Page,
    pair: (Option<&Entry>, Option<&Entry>),
    comparison: &mut Comparison<'_>,
    outcome: &mut Outcome,
) {
    let (text, palette) = (&mut page.text, page.palette);
    let (strong, old, new) = (palette.strong(), palette.severity(Severity::Error), palette.value());
    let (a, b) = match pair {
        (Some(a), Some(b)) => (a, b),
        (Some(a), None) => {
            outcome.missing += 1;
            return put!(text, "{old}missing{old:#}  {}  {}\n", a.place, a.title);
        }
        (None, b) => {
            outcome.added += 1;
            return b.into_iter().for_each(|b| put!(text, "{new}added{new:#}    {}  {}\n", b.place, b.title));
        }
    };
    let set_aside = comparison.set_aside.values().sum::<u64>();
    comparison.nodes("", Some(&a.fields), Some(&b.fields), None);
    let is_explained = comparison.set_aside.values().sum::<u64>() > set_aside;
    let is_unread = a.unread != b.unread && !a.unread.is_empty() && !b.unread.is_empty();
    if comparison.found.is_empty() && (is_unread || (a.octets != b.octets && !is_explained)) {
        let aside = Some(Aside::Encoding)
            .filter(|reason| !is_unread && !comparison.options.compared.contains(reason));
        comparison.add("octets", [a, b].map(|entry| Hex(&entry.octets).to_string()), aside);
    }
    comparison.nodes("", Some(&a.about), Some(&b.about), None);
    if comparison.found.is_empty() {
        return outcome.same += 1;
    }
    outcome.changed += 1;
    put!(text, "{strong}changed{strong:#}  {} -> {}  {}\n", a.place, b.place, a.title);
    for Difference(path, [before, after]) in comparison.found.drain(..) {
        let path = if path.is_empty() { "value" } else { &path };
        put!(text, "  {path}: {old}{before}{old:#} -> {new}{after}{new:#}\n");
    }
}
