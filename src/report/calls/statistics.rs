//! Counts over calls, in memory that does not grow with their number.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};
use std::time::Duration;

use foldhash::fast::RandomState;

use super::line::{Lapse, Node};
use crate::calls::{Address, Call, Outcome, Side};
use crate::check::Policy;
use crate::common::CauseValue;
use crate::report::Page;
use crate::report::summary::{self, Count, Tally};
use crate::{Code, Severity, put};

/// Further nodes are counted together.
const MOST_NODES: usize = 1000;

pub(super) const NODE_TITLES: [&str; 6] = ["answering node", "calls", "failed", "median", "95%", "worst"];

#[derive(Default)]
pub struct Statistics {
    /// The calls that were selected, and those of them that failed.
    pub selected: u64,
    pub failed: u64,
    /// All calls, selected or not.
    pub seen: u64,
    not_whole: u64,
    outcomes: BTreeMap<Outcome, u64>,
    troubles: Tally,
    causes: BTreeMap<u8, u64>,
    findings: BTreeMap<Code, u64>,
    /// `None` stands for those past the limit.
    nodes: HashMap<Option<Address>, Answers, RandomState>,
}

#[derive(Default)]
struct Answers {
    calls: u64,
    failed: u64,
    /// Reply times in microseconds, cut to three figures so that there are few, and how often each came.
    replies: BTreeMap<u64, u64>,
    worst: Option<Duration>,
}

impl Answers {
    fn add_reply(&mut self, time: Duration) {
        let micros = time.as_micros() as u64;
        let step = 10_u64.pow(micros.checked_ilog10().unwrap_or(0).saturating_sub(2));
        *self.replies.entry(micros / step * step).or_default() += 1;
        self.worst = self.worst.max(Some(time));
    }

    /// The least time that this share of the replies did not exceed.
    fn percentile(&self, percent: u64) -> Option<Duration> {
        let mut rank = (self.replies.values().sum::<u64>() * percent).div_ceil(100);
        let (&micros, _) = self.replies.iter().find(|&(_, &count)| {
            rank = rank.saturating_sub(count);
            rank == 0
        })?;
        Some(Duration::from_micros(micros))
    }
}

impl Statistics {
    /// Counts a call that was selected.
    pub fn add(&mut self, call: &Call, policy: &Policy) {
        let is_failed = u64::from(call.fails(policy));
        self.selected += 1;
        self.failed += is_failed;
        self.not_whole += u64::from(!call.is_whole());
        *self.outcomes.entry(call.outcome()).or_default() += 1;
        call.troubles().iter().for_each(|trouble| self.troubles.add(&trouble.to_string()));
        if call.has_invalid_message() {
            self.troubles.add("invalid message");
        }
        call.cause().inspect(|cause| *self.causes.entry(cause.value()).or_default() += 1);
        for code in
            call.findings().iter().map(|finding| finding.code()).filter(|code| !policy.allows(code.name()))
        {
            *self.findings.entry(code).or_default() += 1;
        }
        let node = Some(call.address(Side::Responder));
        let node = node.filter(|_| self.nodes.len() < MOST_NODES || self.nodes.contains_key(&node));
        let answers = self.nodes.entry(node).or_default();
        answers.calls += 1;
        answers.failed += is_failed;
        call.first_reply().inspect(|&time| answers.add_reply(time));
    }

    /// Each title, with its counts and their names.
    pub(super) fn sections(&self) -> [summary::Section; 5] {
        let cause = |(&value, &count)| {
            (count, format!("{} ({value})", CauseValue::new(value).name().unwrap_or("cause")))
        };
        let finding = |(code, &count): (&Code, _)| (count, format!("{}[{code}]", code.severity()));
        [
            (
                "outcomes",
                self.outcomes.iter().map(|(outcome, &count)| (count, outcome.to_string())).collect(),
            ),
            ("errors", self.troubles.rows()),
            ("causes", self.causes.iter().map(cause).collect()),
            ("findings", self.findings.iter().map(finding).collect()),
            ("not whole", vec![(self.not_whole, "so checked only by the rules that need no history".into())]),
        ]
    }

    /// A row under [`NODE_TITLES`] for each answering node, the busiest first.
    pub(super) fn node_rows(&self) -> Vec<[String; 6]> {
        let mut nodes: Vec<_> = self.nodes.iter().collect();
        nodes.sort_by_key(|&(address, answers)| (Reverse(answers.calls), address));
        let row = |(address, answers): (&Option<Address>, &Answers)| {
            let [median, high, worst] = [answers.percentile(50), answers.percentile(95), answers.worst]
                .map(|time| time.map_or("-".into(), |time| Lapse(time).to_string()));
            let name = address.map_or("others".into(), |address| Node(address).to_string());
            [name, answers.calls.to_string(), answers.failed.to_string(), median, high, worst]
        };
        nodes.into_iter().map(row).collect()
    }

    /// `5 calls: 1 failed`, or `2 of 5 calls selected: 1 failed`.
    pub(super) fn verdict(&self) -> String {
        match Count(self.seen, "call") {
            all if self.selected == self.seen => format!("{all}: {} failed", self.failed),
            all => format!("{} of {all} selected: {} failed", self.selected, self.failed),
        }
    }

    pub fn write(&self, out: &mut Page) {
        let (text, strong) = (&mut out.text, out.palette.strong());
        summary::write_sections(text, out.palette, self.sections().into());
        // With no addresses and no times, the table would only repeat the verdict.
        if self
            .nodes
            .iter()
            .any(|(node, answers)| *node != Some(Address::default()) || answers.worst.is_some())
        {
            let rows = self.node_rows();
            let width = rows.iter().map(|[name, ..]| name.len()).fold(14, usize::max);
            let line = |[name, calls, failed, median, high, worst]: &[String; 6]| {
                format!("{name:<width$} {calls:>7} {failed:>7} {median:>9} {high:>9} {worst:>9}")
            };
            put!(text, "{strong}{}{strong:#}\n", line(&NODE_TITLES.map(String::from)));
            rows.iter().for_each(|row| put!(text, "{}\n", line(row)));
        }
        let style = if self.failed > 0 { out.palette.severity(Severity::Error) } else { strong };
        put!(text, "{style}{}{style:#}\n", self.verdict());
    }
}
