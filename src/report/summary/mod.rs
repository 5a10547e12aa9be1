//! Counts of everything that the inputs held.

mod text;

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::mem::discriminant;

use foldhash::fast::RandomState;

use crate::{Code, Severity};

use super::escape::Printable;
use super::heading;
use crate::Reading;
use crate::check::{Checked, Policy};
use crate::inap::Dialect;
use crate::input::{Component, Event, Failure, Fault, Origin, Place, Skip, Unfinished};

pub use text::{Count, Section, omissions, write, write_sections};

/// How a run ends, as its exit status. The worst is the greatest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    #[default]
    Valid = 0,
    Invalid = 1,
    /// Wrong usage, unreadable input, or no message at all.
    Trouble = 2,
}

/// Counts by name. Names can come from the wire, so past a limit they are counted together.
#[derive(Debug, Default)]
pub struct Tally(BTreeMap<String, u64>);

impl Tally {
    const MOST_NAMES: usize = 1000;

    pub(super) fn add(&mut self, name: &str) {
        if let Some(count) = self.0.get_mut(name) {
            *count += 1;
        } else {
            let name = if self.0.len() < Self::MOST_NAMES { name } else { "others" };
            *self.0.entry(name.into()).or_default() += 1;
        }
    }

    pub(super) fn rows(&self) -> Vec<(u64, String)> {
        self.iter().map(|(name, count)| (count, name.to_owned())).collect()
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, u64)> {
        self.0.iter().map(|(name, &count)| (name.as_str(), count))
    }
}

/// How often something was passed over, and where first.
#[derive(Debug)]
pub struct Passed {
    pub count: u64,
    pub first: String,
}

impl Passed {
    fn add<K: Ord>(counts: &mut BTreeMap<K, Self>, key: K, origin: Origin<'_>) {
        counts.entry(key).or_insert_with(|| Self { count: 0, first: Printable(origin).to_string() }).count +=
            1;
    }
}

/// A component's dialect, whether it is an error, and its code.
type Coded = (Option<Dialect>, bool, u8);

#[derive(Debug, Default)]
pub struct Summary {
    pub frames: u64,
    pub messages: u64,
    pub invalid: u64,
    /// Lines and frames that gave no message, and inputs that could not be read to their end.
    pub faults: u64,
    /// Messages that SCCP sent back.
    pub returned: u64,
    /// TCAP whose arguments stayed raw: its context is not INAP's, or is not known.
    pub other_context: u64,
    pub no_context: u64,
    /// Open dialogues that the reader let go at its limit.
    pub forgotten: u64,
    /// The comments and the like of pcapng.
    pub annotations: u64,
    /// By reading and type. A type is one octet, so there are few.
    kinds: Vec<(Reading, Cow<'static, str>, u64)>,
    /// Open calls that were given out early, at the limit.
    pub evicted_calls: u64,
    /// Whether to say that the order of the messages was not looked at.
    pub points_to_calls: bool,
    /// Components with a local code of one octet, which is quicker to count than a name.
    coded: HashMap<Coded, (Component, u64), RandomState>,
    other_components: Tally,
    pub assumed: Tally,
    pub assumed_dialects: Tally,
    pub assumed_networks: Tally,
    pub findings: BTreeMap<Code, u64>,
    /// The codes of the faults and failures, which are all errors.
    pub input_errors: Tally,
    /// What the policy waived, by name.
    pub allowed: Tally,
    pub skipped: BTreeMap<Skip, Passed>,
    pub unfinished: BTreeMap<Unfinished, Passed>,
    /// Whether reading went on to the end, and was not stopped by a closed output.
    pub is_whole: bool,
    status: Status,
}

impl Summary {
    pub fn status(&self) -> Status {
        if self.found_nothing() { Status::Trouble } else { self.status }
    }

    /// Whether the inputs were read, and had neither a message nor a fault.
    pub fn found_nothing(&self) -> bool {
        self.is_whole && self.messages + self.faults == 0
    }

    /// The messages, by what they are called.
    pub fn kinds(&self) -> Tally {
        let mut tally = Tally::default();
        for (reading, kind, count) in &self.kinds {
            let mut name = String::new();
            heading::push_kind(&mut name, *reading, kind);
            *tally.0.entry(name).or_default() += count;
        }
        tally
    }

    /// The TCAP components, by what they are called.
    pub fn components(&self) -> Tally {
        let mut tally = Tally(self.other_components.0.clone());
        for (&(dialect, ..), (component, count)) in &self.coded {
            *tally.0.entry(component.label(dialect).into()).or_default() += count;
        }
        tally
    }

    pub fn count(&self, severity: Severity) -> u64 {
        let found = self.findings.iter().filter(|(code, _)| code.severity() == severity);
        let of_input = if severity == Severity::Error { self.faults } else { 0 };
        found.map(|(_, count)| count).sum::<u64>() + of_input
    }

    /// Counts anything but a message.
    #[inline]
    pub fn add_event(&mut self, event: Event<'_>, policy: &Policy) {
        match event {
            Event::Frame => self.frames += 1,
            Event::Fault(fault) if policy.allows(fault.code) => self.allowed.add(fault.code),
            Event::Fault(fault) => self.add_fault(fault),
            Event::Skipped(origin, reason) if !self.add_ruled(reason.name(), policy) => {
                Passed::add(&mut self.skipped, reason, origin);
            }
            Event::Unfinished(origin, kind) if !self.add_ruled(kind.name(), policy) => {
                Passed::add(&mut self.unfinished, kind, origin);
            }
            _ => {}
        }
    }

    /// Counts something that was passed over if the policy rules on it, and says whether it does.
    fn add_ruled(&mut self, name: &str, policy: &Policy) -> bool {
        if policy.allows(name) {
            self.allowed.add(name);
        } else if policy.denies(name) {
            self.add_input_error(name, Status::Invalid);
        }
        policy.allows(name) || policy.denies(name)
    }

    pub fn add_message(&mut self, message: &Checked<'_>) {
        self.messages += 1;
        self.returned += u64::from(message.return_cause.is_some());
        if !message.is_valid() {
            self.invalid += 1;
            self.status = self.status.max(Status::Invalid);
        }
        let (reading, kind) = (message.reading, message.outline.kind);
        let dialect = reading.dialect();
        let is_alike =
            |other: &Reading| discriminant(other) == discriminant(&reading) && other.dialect() == dialect;
        match self
            .kinds
            .iter_mut()
            .find(|(other, name, _)| name.len() == kind.len() && is_alike(other) && name == kind)
        {
            Some((.., count)) => *count += 1,
            None => self.kinds.push((reading, kind.clone(), 1)),
        }
        if let Reading::Tcap(_) | Reading::Component(_) = message.reading {
            self.other_context += u64::from(dialect.is_none() && message.has_context);
            self.no_context += u64::from(dialect.is_none() && !message.has_context);
            message.outline.components.iter().for_each(|component| self.add_component(component, dialect));
        }
        if let Some(dialect) = message.assumed_dialect {
            self.assumed_dialects.add(dialect.name());
        }
        if let Some(network) = message.route.assumed_network() {
            self.assumed_networks.add(network.name());
        }
        if let Some(layer) = message.assumed_layer {
            self.assumed.add(layer.name());
        }
        for finding in message.all_findings {
            self.add_finding(finding.code(), message.policy);
        }
        message.whole_findings.iter().for_each(|(code, _)| self.add_finding(*code, message.policy));
    }

    #[inline]
    fn add_component(&mut self, component: &Component, dialect: Option<Dialect>) {
        match component.code.map(u8::try_from) {
            Some(Ok(code)) => {
                let key = (dialect, component.is_error(), code);
                self.coded.entry(key).or_insert_with(|| (component.clone(), 0)).1 += 1;
            }
            _ => self.other_components.add(&component.label(dialect)),
        }
    }

    fn add_finding(&mut self, code: Code, policy: &Policy) {
        if policy.allows(code.name()) {
            return self.allowed.add(code.name());
        }
        *self.findings.entry(code).or_default() += 1;
    }

    fn add_fault(&mut self, fault: &Fault<'_>) {
        // A bad header is a fault of the traffic. Text that gives no octets is a fault of the input.
        let is_traffic = fault.finding.is_some() || matches!(fault.origin.place, Place::Frame(_));
        self.add_input_error(fault.code, if is_traffic { Status::Invalid } else { Status::Trouble });
    }

    /// Counts an input that could not be read to its end, and says whether it is to be reported.
    pub fn add_failure(&mut self, failure: &Failure, policy: &Policy) -> bool {
        let is_allowed = policy.allows(failure.code());
        if is_allowed {
            self.allowed.add(failure.code())
        } else {
            self.add_input_error(failure.code(), Status::Trouble)
        }
        !is_allowed
    }

    fn add_input_error(&mut self, code: &str, status: Status) {
        self.faults += 1;
        self.input_errors.add(code);
        self.status = self.status.max(status);
    }
}
