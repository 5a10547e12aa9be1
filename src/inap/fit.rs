//! Telling the dialect or the phase from the octets, where no application context does.

use super::layout::Layout;
use super::runtime::schema::{Kind, Schema};
use super::{Dialect, Type};
use crate::inspect::Findings;
use crate::tcap::{Component, Message};
use crate::{Code, Finding, Severity};

/// How badly some octets fit a dialect.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Misfit {
    /// These weigh most, or a dialect that does not know a broken part would beat the one that does.
    unknown_parts: usize,
    errors: usize,
    warnings: usize,
}

impl Misfit {
    const NONE: Self = Self { unknown_parts: 0, errors: 0, warnings: 0 };

    fn of(check: impl FnOnce(&mut dyn FnMut(Finding))) -> Self {
        let mut misfit = Self::NONE;
        check(&mut |finding| match (finding.code(), finding.severity()) {
            (
                Code::BER_UNKNOWN_EXTENSION
                | Code::BER_UNKNOWN_MEMBER
                | Code::INAP_UNKNOWN_OPERATION
                | Code::INAP_UNKNOWN_ERROR,
                _,
            ) => misfit.unknown_parts += 1,
            (_, Severity::Error) => misfit.errors += 1,
            (_, Severity::Warning) => misfit.warnings += 1,
            _ => {}
        });
        misfit
    }

    fn of_message(dialect: Dialect, octets: &[u8]) -> Self {
        Self::of(|sink| dialect.walk(octets, &|_| None, &mut Findings(sink)))
    }
}

impl Dialect {
    /// The dialects that traffic with no context may be in, the likeliest first: those that have a
    /// subsystem of their own, or else the first in this build.
    pub(crate) fn assumable() -> impl Iterator<Item = Self> + Clone {
        let usual = Self::ALL.iter().copied().filter(|dialect| !dialect.tables().subsystems.is_empty());
        usual.clone().chain(Self::ALL.first().copied().filter(|_| usual.clone().next().is_none()))
    }

    /// The subsystem at which this dialect's protocol is most usual: the last that is listed for it.
    pub(crate) fn usual_subsystem(self) -> Option<u8> {
        let mut kin = Self::ALL.iter().filter(|other| other.protocol() == self.protocol());
        kin.find_map(|other| other.tables().subsystems.last().copied())
    }

    /// Another dialect for a TCAP message with no context and no subsystem, if the octets tell of one:
    /// it knows every part and finds no error, and either fits better or has marks of its own there.
    pub(crate) fn rival_for(self, parsed: &Message<'_>) -> Option<Self> {
        let octets = parsed.as_bytes();
        // A dialogue that is under way may be in any context. Tables that only name their operations fit anything.
        let has_types = |table: &Self| table.operations().any(|operation| operation.argument().is_some());
        let tables = self.in_each_context().filter(|_| parsed.dtid().is_some()).filter(has_types);
        let mut rivals = Self::assumable().chain(tables).filter(|&other| other != self).peekable();
        rivals.peek()?;
        let own = Misfit::of_message(self, octets);
        rivals.find_map(|rival| {
            let is_marked = rival.base() != self && rival.has_marks_in(parsed);
            let rival = (is_marked || own != Misfit::NONE).then(|| rival.narrowed(octets))?;
            let misfit = Misfit::of_message(rival, octets);
            let is_better = misfit < own || is_marked && misfit == own;
            (misfit.unknown_parts + misfit.errors == 0 && is_better).then_some(rival)
        })
    }

    /// Whether the message has a place where this dialect reads BER and another sees only octets.
    fn has_marks_in(self, message: &Message<'_>) -> bool {
        let holds_ber =
            |schema: &Schema| matches!(schema.kind, Kind::Octets(Some(Layout::AlwaysContains(_))));
        let is_marked = |component: Component<'_>| {
            let Component::Invoke(invoke) = component else { return None };
            let Type(argument) = self.operation(invoke.opcode().local()?)?.argument()?;
            let members = argument.members().map_or(&[][..], |structure| structure.members);
            Some(
                holds_ber(argument)
                    || members.iter().any(|member| !member.optional && holds_ber(member.schema)),
            )
        };
        let mut externals = message.dialogue().into_iter().flat_map(|dialogue| dialogue.user_information());
        let is_announced =
            |syntax: crate::ber::Oid<'_>| self.tables().announced_by(syntax.as_bytes()).is_some();
        message.components().flatten().any(|component| is_marked(component) == Some(true))
            || externals.any(|external| external.direct_reference().is_some_and(is_announced))
    }

    /// The phase that a TCAP message tells, if this dialect stands for several, as `camel` does.
    ///
    /// A context in the message decides. Without one, it is the phase that the octets fit best. If
    /// they fit the latest phase as well as any, the dialect stays as it is. So does any other dialect.
    #[must_use]
    pub fn narrowed(self, octets: &[u8]) -> Self {
        if self.tables().phases.is_empty() {
            return self;
        }
        match self.in_context_of(octets).base() {
            phase if phase != self => phase,
            _ => self.best_phase(|phase| Misfit::of_message(phase, octets)),
        }
    }

    /// As [`narrowed`](Self::narrowed), for a value of one of the dialect's types that stands alone.
    /// It also gives the type as that phase has it.
    pub(crate) fn narrowed_for(self, ty: Type, octets: &[u8]) -> (Self, Type) {
        let in_phase = |phase: Self| phase.find_type(ty.name()).unwrap_or(ty);
        match self.best_phase(|phase| Misfit::of(|sink| in_phase(phase).inspect(octets, &mut Findings(sink))))
        {
            phase if phase == self => (self, ty),
            phase => (phase, in_phase(phase)),
        }
    }

    fn best_phase(self, misfit: impl Fn(Self) -> Misfit) -> Self {
        let [latest, earlier @ ..] = self.tables().phases else { return self };
        if misfit(self) == Misfit::NONE {
            return self;
        }
        let Some((least, phase)) =
            earlier.iter().map(|&phase| (misfit(phase), phase)).min_by_key(|one| one.0)
        else {
            return self;
        };
        match misfit(*latest).cmp(&least) {
            core::cmp::Ordering::Less => *latest,
            core::cmp::Ordering::Equal => self,
            core::cmp::Ordering::Greater => phase,
        }
    }
}
