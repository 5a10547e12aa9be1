//! The second stage: what is wrong with a message. It keeps no state, so it can run on any thread.

mod policy;

use std::fmt::Write;
use std::ops::Deref;

use crate::input::Message;
use crate::inspect::{Locator, Visitor};
use crate::{Code, Finding};

pub use policy::Policy;

/// Checks messages, and reuses its memory from one to the next.
#[derive(Clone, Debug, Default)]
pub struct Checker {
    policy: Policy,
    findings: Vec<Finding>,
}

impl Checker {
    /// A checker that judges by `policy`.
    pub fn new(policy: Policy) -> Self {
        Self { policy, findings: Vec::new() }
    }

    /// Finds all that is wrong with `message`.
    pub fn check<'a>(&'a mut self, message: &'a Message<'a>) -> Checked<'a> {
        self.findings.clear();
        message.check(&mut self.findings);
        self.judge(message, &self.findings)
    }

    /// Takes the `findings` that a check of `message` gave earlier.
    #[inline]
    pub(crate) fn judge<'a>(&'a self, message: &'a Message<'a>, findings: &'a [Finding]) -> Checked<'a> {
        let is_valid = findings.iter().all(|finding| !self.policy.fails(finding.code()));
        Checked { message, policy: &self.policy, all_findings: findings, whole_findings: &[], is_valid }
    }
}

/// A message with its findings. It dereferences to the [`Message`].
#[derive(Clone, Copy, Debug)]
pub struct Checked<'a> {
    message: &'a Message<'a>,
    pub(crate) policy: &'a Policy,
    /// Those that are not shown too.
    pub(crate) all_findings: &'a [Finding],
    pub(crate) whole_findings: &'a [(Code, String)],
    is_valid: bool,
}

impl<'a> Deref for Checked<'a> {
    type Target = Message<'a>;

    fn deref(&self) -> &Message<'a> {
        self.message
    }
}

impl<'a> Checked<'a> {
    /// Adds findings that are about the whole message and no octet of it, as those on a call's order are.
    #[must_use]
    pub fn with_whole_findings(self, findings: &'a [(Code, String)]) -> Self {
        let is_valid = self.is_valid && findings.iter().all(|(code, _)| !self.policy.fails(*code));
        Self { whole_findings: findings, is_valid, ..self }
    }

    /// Those that were [added](Self::with_whole_findings), if the policy shows them.
    pub fn whole_findings(&self) -> impl Iterator<Item = &(Code, String)> {
        self.whole_findings.iter().filter(|(code, _)| self.policy.shows(*code))
    }

    /// Whether no finding fails the policy.
    pub fn is_valid(&self) -> bool {
        self.is_valid
    }

    /// The findings that the policy shows, in the order of the octets.
    pub fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.all_findings.iter().filter(|finding| self.policy.shows(finding.code()))
    }

    /// The first of the worst of [`findings`](Self::findings).
    pub fn worst_finding(&self) -> Option<&Finding> {
        self.findings().min_by_key(|finding| std::cmp::Reverse(finding.severity()))
    }

    /// Gives the same findings with their paths, which takes a second walk if there are any.
    pub fn locate_findings(&self, mut sink: impl FnMut(Finding, &str)) {
        if self.findings().next().is_none() {
            return;
        }
        let mut text = String::new();
        self.inspect::<dyn Visitor + '_>(&mut Locator::new(|finding, path| {
            if self.policy.shows(finding.code()) {
                text.clear();
                let _ = write!(text, "{path}");
                add_subject(&mut text, finding);
                sink(finding, &text);
            }
        }));
    }
}

/// Ends a path with the field that the finding is about, unless it does already.
fn add_subject(path: &mut String, finding: Finding) {
    // A subject with a space is a phrase for the sentence, and no field's name.
    let Some(subject) = finding.subject().filter(|subject| !subject.contains(' ')) else { return };
    match path.rsplit(" > ").next() {
        Some(last) if last.eq_ignore_ascii_case(subject) => {}
        Some("") | None => path.push_str(subject),
        Some(_) => path.extend([" > ", subject]),
    }
}
