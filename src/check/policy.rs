//! Which findings fail, and which are shown.

use std::collections::BTreeMap;

use crate::input::{self, Event, FAULT_CODES, Fault, Skip, Unfinished};
use crate::{Code, Severity};

/// Which findings make a message invalid, and which are shown. By default errors fail, and notes are not shown.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Policy {
    /// Fail on warnings too.
    pub strict: bool,
    /// Show notes too.
    pub notes: bool,
    /// For each name that was allowed or denied, whether it is allowed.
    rulings: BTreeMap<&'static str, bool>,
}

impl Policy {
    /// Waives a finding code, a fault's code or a reason to skip: it neither fails nor is shown.
    ///
    /// # Errors
    /// A sentence, if nothing has this name or it was denied.
    pub fn allow(&mut self, name: &str) -> Result<(), String> {
        self.rule(name, true)
    }

    /// Makes a finding code or a reason to skip fail and be shown, whatever its severity.
    ///
    /// # Errors
    /// A sentence, if nothing has this name or it was allowed.
    pub fn deny(&mut self, name: &str) -> Result<(), String> {
        self.rule(name, false)
    }

    fn rule(&mut self, name: &str, is_allowed: bool) -> Result<(), String> {
        let known = names().find(|known| known.eq_ignore_ascii_case(name));
        let known = known.ok_or_else(|| input::unknown("code", name, names()))?;
        match *self.rulings.entry(known).or_insert(is_allowed) == is_allowed {
            true => Ok(()),
            false => Err(format!("{known} is both allowed and denied")),
        }
    }

    /// Whether this name was [allowed](Self::allow).
    pub fn allows(&self, name: &str) -> bool {
        self.rulings.get(name) == Some(&true)
    }

    /// Whether this name was [denied](Self::deny).
    pub fn denies(&self, name: &str) -> bool {
        self.rulings.get(name) == Some(&false)
    }

    /// Whether a finding of this kind makes its message invalid.
    pub fn fails(&self, code: Code) -> bool {
        self.reaches(code, if self.strict { Severity::Warning } else { Severity::Error })
    }

    /// Whether a finding of this kind is shown.
    pub fn shows(&self, code: Code) -> bool {
        self.reaches(code, if self.notes { Severity::Note } else { Severity::Warning })
    }

    /// What to report of an event that is no message: a fault unless it is allowed, or a skip that is denied.
    pub fn fault_of<'a>(&self, event: Event<'a>) -> Option<Fault<'a>> {
        let (origin, code, text) = match event {
            Event::Fault(fault) => return (!self.allows(fault.code)).then_some(*fault),
            Event::Skipped(origin, reason) => (origin, reason.name(), reason.description()),
            Event::Unfinished(origin, kind) => {
                (origin, kind.name(), "a message whose pieces were never put together")
            }
            _ => return None,
        };
        self.denies(code).then_some(Fault { origin, code, text, column: None, finding: None })
    }

    fn reaches(&self, code: Code, least: Severity) -> bool {
        self.rulings.get(code.name()).map_or(code.severity() >= least, |is_allowed| !is_allowed)
    }
}

/// All that can be allowed or denied.
fn names() -> impl Iterator<Item = &'static str> {
    let faults = FAULT_CODES.iter().map(|&(code, _)| code);
    let skips = Skip::ALL.iter().map(|skip| skip.name());
    let unfinished = Unfinished::ALL.iter().map(|kind| kind.name());
    Code::all().map(Code::name).chain(faults).chain(skips).chain(unfinished)
}
