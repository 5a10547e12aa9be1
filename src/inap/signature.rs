//! Operations and errors: what each carries, and what may answer it.

use core::fmt;

use super::runtime::schema::Schema;
use super::{Dialect, Entity, OperationKind, Type};
use crate::tcap::{Component, Opcode};
use crate::{Code, Finding};

/// An operation or an error. An error's parameter stands as its argument.
#[derive(Clone, Copy)]
pub(crate) struct Signature {
    pub code: i64,
    pub name: &'static str,
    /// Of the SCF-SCF or SCF-SDF interface: what it carries may be signed, and JSON may give it as hex.
    pub is_foreign: bool,
    pub argument: Option<&'static Schema>,
    pub is_argument_optional: bool,
    pub returns_result: bool,
    pub result: Option<&'static Schema>,
    errors: &'static [i64],
    linked: &'static [i64],
    kind: Option<OperationKind>,
    directions: &'static [(Entity, Entity)],
    opens_dialogue: bool,
}

impl Signature {
    pub(crate) const fn new(code: i64, name: &'static str) -> Self {
        Self {
            code,
            name,
            is_foreign: false,
            argument: None,
            is_argument_optional: false,
            returns_result: false,
            result: None,
            errors: &[],
            linked: &[],
            kind: None,
            directions: &[],
            opens_dialogue: false,
        }
    }

    pub(crate) const fn foreign(self) -> Self {
        Self { is_foreign: true, ..self }
    }

    pub(crate) const fn taking(self, argument: &'static Schema) -> Self {
        Self { argument: Some(argument), ..self }
    }

    pub(crate) const fn or_nothing(self) -> Self {
        Self { is_argument_optional: true, ..self }
    }

    pub(crate) const fn answered(self) -> Self {
        Self { returns_result: true, ..self }
    }

    pub(crate) const fn returning(self, result: &'static Schema) -> Self {
        Self { result: Some(result), ..self }
    }

    pub(crate) const fn failing_with(self, errors: &'static [i64]) -> Self {
        Self { errors, ..self }
    }

    pub(crate) const fn linked_to(self, linked: &'static [i64]) -> Self {
        Self { linked, ..self }
    }

    pub(crate) const fn acting_as(
        self,
        kind: OperationKind,
        directions: &'static [(Entity, Entity)],
    ) -> Self {
        Self { kind: Some(kind), directions, ..self }
    }

    pub(crate) const fn opening(self) -> Self {
        Self { opens_dialogue: true, ..self }
    }

    /// It with the role that `other` has in a dialogue.
    #[cfg(feature = "modules")]
    pub(crate) fn acting_like(self, other: &Self) -> Self {
        Self { kind: other.kind, directions: other.directions, opens_dialogue: other.opens_dialogue, ..self }
    }

    /// The first in `table` with this code.
    #[inline]
    pub(super) fn find(table: &'static [Self], code: i64) -> Option<&'static Self> {
        table
            .get(table.partition_point(|signature| signature.code < code))
            .filter(|signature| signature.code == code)
    }

    /// The same, unless a later one with the code takes a value where that does not. Between SCFs,
    /// only the parameter tells securityError from missingCustomerRecord.
    #[inline]
    pub(super) fn find_for(table: &'static [Self], code: i64, has_value: bool) -> Option<&'static Self> {
        let (first, later) = table.get(table.partition_point(|one| one.code < code)..)?.split_first()?;
        let next = later.first().filter(|next| {
            has_value && first.argument.is_none() && next.code == code && next.argument.is_some()
        });
        next.or(Some(first).filter(|first| first.code == code))
    }

    /// Whether nothing is known of it but its name, as between two SDFs.
    pub(super) fn is_only_named(&self) -> bool {
        self.is_foreign && self.argument.is_none()
    }

    pub(super) fn allows_result(&self) -> bool {
        self.returns_result || self.is_only_named()
    }

    pub(super) fn allows_error(&self, code: i64) -> bool {
        self.errors.contains(&code) || self.is_only_named()
    }

    fn describe(&self, f: &mut fmt::Formatter<'_>, kind: &str, role: &str, dialect: Dialect) -> fmt::Result {
        writeln!(f, "{}: {kind} {} of {dialect}", self.name, self.code)?;
        match self.argument {
            _ if self.is_only_named() => {
                writeln!(f, "  Of the SDF-SDF interface: what it carries is kept raw.")
            }
            Some(schema) if self.is_argument_optional => writeln!(f, "  {role}: {}, or none", schema.name),
            argument => writeln!(f, "  {role}: {}", argument.map_or("none", |schema| schema.name)),
        }
    }

    fn describe_types(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.argument.into_iter().chain(self.result).try_for_each(|schema| write!(f, "\n{}", Type(schema)))
    }
}

/// An operation of one dialect. `Display` gives its definition.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Operation(pub(super) Dialect, pub(super) &'static Signature);

/// An error with which operations of one dialect may fail. `Display` gives its definition.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct OperationError(pub(super) Dialect, pub(super) &'static Signature);

/// Within a dialect the name tells signatures apart. The code does not, as two errors share one.
impl PartialEq for Signature {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Signature {}

impl core::hash::Hash for Signature {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}

impl fmt::Debug for Operation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({})", self.name(), self.code())
    }
}

impl fmt::Debug for OperationError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({})", self.name(), self.code())
    }
}

impl Operation {
    /// The name in the module.
    pub fn name(self) -> &'static str {
        self.1.name
    }

    /// The local code.
    pub fn code(self) -> i64 {
        self.1.code
    }

    /// The type of its argument, if it has one that the dialect defines.
    pub fn argument(self) -> Option<Type> {
        self.1.argument.map(Type)
    }

    /// The type of its result, if that carries a value.
    pub fn result(self) -> Option<Type> {
        self.1.result.map(Type)
    }

    /// Whether success is reported.
    pub fn returns_result(self) -> bool {
        self.1.returns_result
    }

    /// The class of Q.771: 1 reports success and failure, 2 only failure, 3 only success, 4 neither.
    /// An operation that is only named is of class 1, which rules no answer out.
    pub fn class(self) -> u8 {
        match (self.1.allows_result(), self.1.is_only_named() || !self.1.errors.is_empty()) {
            (true, true) => 1,
            (false, true) => 2,
            (true, false) => 3,
            (false, false) => 4,
        }
    }

    /// Who may invoke it, and of whom. It is empty where that is not known.
    pub fn directions(self) -> &'static [(Entity, Entity)] {
        self.1.directions
    }

    /// What it does to the call, where that is known.
    pub fn kind(self) -> Option<OperationKind> {
        self.1.kind
    }

    /// Whether it is known to be fit to open a dialogue.
    pub fn opens_dialogue(self) -> bool {
        self.1.opens_dialogue
    }

    /// Whether the dialect's phase and context have it. One that they lack is read, with a warning.
    pub fn is_offered(self) -> bool {
        self.0.table().offers(self.code())
    }

    /// The warning, at offset 0, for an invoke that is not offered.
    #[cold]
    pub(super) fn lack(self) -> Finding {
        let is_in_phase = self.0.tables().general.offers(self.code());
        let code = if is_in_phase { Code::INAP_NOT_IN_CONTEXT } else { Code::INAP_NOT_IN_PHASE };
        Finding::new(code, 0).about(self.name())
    }

    /// The errors with which it may fail.
    pub fn errors(self) -> impl Iterator<Item = OperationError> + Clone {
        // Only the table of their context has all the errors of an SCF's operations.
        let has_it = |table: &Dialect| {
            self.1.is_foreign && table.operation(self.code()).is_some_and(|one| one.1 == self.1)
        };
        let dialect = self.0.in_each_context().skip(1).find(has_it).unwrap_or(self.0);
        let listed = move |(place, &code): (usize, &i64)| {
            // An SCF's operation lists securityError first, or alone.
            let is_first = !self.1.errors.iter().take(place).any(|&earlier| earlier == code);
            dialect.error_with(code, is_first)
        };
        self.1.errors.iter().enumerate().filter_map(listed)
    }

    /// The operations that may be invoked as linked to it.
    pub fn linked(self) -> impl Iterator<Item = Self> + Clone {
        self.1.linked.iter().filter_map(move |&code| self.0.operation(code))
    }

    /// The warning for `answer`, a component that came back for an invoke of this operation, if it
    /// is a result or an error that the operation does not allow.
    ///
    /// An error does not name its operation, so only the side that invoked can ask this.
    pub fn check_answer(self, answer: &Component<'_>) -> Option<Finding> {
        let finding = match answer {
            Component::ReturnResult(_) => self.refusal(None),
            Component::ReturnError(error) => self.refusal(Some(error.error_code())),
            _ => None,
        };
        finding.map(|finding| finding.spanning(answer.as_bytes().len()).shifted(answer.offset()))
    }

    /// The warning, at offset 0, for a result or for this error.
    pub(super) fn refusal(self, error: Option<Opcode<'_>>) -> Option<Finding> {
        let finding = match error {
            None if !self.1.allows_result() => Finding::new(Code::INAP_RESULT_NOT_ALLOWED, 0),
            Some(Opcode::Local(code)) if !self.1.allows_error(code) => {
                Finding::new(Code::INAP_ERROR_NOT_ALLOWED, 0).with(code, 0)
            }
            _ => return None,
        };
        Some(finding.about(self.name()))
    }
}

impl OperationError {
    /// The name in the module.
    pub fn name(self) -> &'static str {
        self.1.name
    }

    /// The local code.
    pub fn code(self) -> i64 {
        self.1.code
    }

    /// The type of its parameter, if it has one that the dialect defines.
    pub fn parameter(self) -> Option<Type> {
        self.1.argument.map(Type)
    }
}

impl fmt::Display for Operation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.1.describe(f, "operation", "argument", self.0)?;
        if !self.is_offered() {
            writeln!(f, "  Not in this phase or context: it is read with a warning.")?;
        }
        if self.returns_result() {
            writeln!(f, "  result: {}", self.result().map_or("empty", Type::name))?;
        }
        self.errors().try_for_each(|error| writeln!(f, "  error: {error:?}"))?;
        self.linked().try_for_each(|linked| writeln!(f, "  linked: {linked:?}"))?;
        self.1.describe_types(f)
    }
}

impl fmt::Display for OperationError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.1.describe(f, "error", "parameter", self.0)?;
        self.1.describe_types(f)
    }
}
