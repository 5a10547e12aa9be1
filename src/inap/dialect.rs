//! The dialects, for code that learns which one at run time.

use core::fmt;

use super::application::Inap;
use super::signature::Signature;
use super::tables::{OperationTable, Tables};
use super::{Dialect, Extension, Operation, OperationError, Type, extension, runtime};
use crate::ber::Oid;
use crate::compose::{Data, Mistake};
use crate::inspect::{Findings, Visitor};
use crate::tcap::{self, Component, Message};
use crate::{Error, Finding};

impl Dialect {
    /// The operations and errors that hold.
    #[inline]
    pub(super) fn table(self) -> &'static OperationTable {
        self.entry().table
    }

    /// The name that `--dialect` takes, such as `"cs2"` or `"camel3"`.
    pub fn name(self) -> &'static str {
        self.tables().name
    }

    /// `"INAP"` or `"CAMEL"`.
    pub fn protocol(self) -> &'static str {
        self.tables().protocol
    }

    /// The dialect with this name.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|dialect| dialect.name() == name)
    }

    /// The dialect that reads a dialogue in this application context. MAP has none.
    pub fn from_context(context: Oid<'_>) -> Option<Self> {
        Self::ALL.iter().copied().find(|dialect| dialect.tables().serves(context))
    }

    /// The dialect that is usual at this SCCP subsystem, for a dialogue whose context is not known.
    pub fn from_subsystem(subsystem: u8) -> Option<Self> {
        Self::ALL.iter().copied().find(|dialect| dialect.tables().subsystems.contains(&subsystem))
    }

    /// This dialect with the operations of an application context, where it has a table for that.
    /// One that stands for several phases becomes the context's.
    ///
    /// Only the first messages of a dialogue name the context, so keep the result for the others.
    #[must_use]
    pub fn in_context(self, context: Oid<'_>) -> Self {
        let phase = self.tables().phases.iter().copied().find(|phase| phase.tables().serves(context));
        let dialect = phase.unwrap_or(self);
        dialect.tables().table_for(context).map_or(dialect.base(), |place| dialect.with_table(place))
    }

    /// As [`in_context`](Self::in_context), with the context that a TCAP message names, if it names one.
    #[inline]
    pub(super) fn in_context_of(self, octets: &[u8]) -> Self {
        let Tables { phases, by_context, .. } = self.tables();
        let is_held = self != self.base();
        if is_held || phases.is_empty() && by_context.is_empty() {
            return self;
        }
        tcap::peek(octets).application_context().map_or(self, |context| self.in_context(context))
    }

    /// This dialect, and then it as held to each context that has a table of its own.
    pub fn in_each_context(self) -> impl Iterator<Item = Self> + Clone {
        let tables = (0..self.tables().by_context.len()).map(move |place| self.with_table(place));
        core::iter::once(self.base()).chain(tables)
    }

    /// The dialect without what [`in_context`](Self::in_context) chose, to compare or to match on.
    #[must_use]
    pub fn base(self) -> Self {
        self.entry().base
    }

    /// The types that the modules name, in alphabetical order.
    pub fn types(self) -> impl ExactSizeIterator<Item = Type> + Clone {
        self.tables().types.iter().map(|&schema| Type(schema))
    }

    /// The type with this name, such as `InitialDPArg`.
    pub fn find_type(self, name: &str) -> Option<Type> {
        self.types().find(|ty| ty.name() == name)
    }

    /// The operations, by code. A phase of CAMEL lists those that it [lacks](Operation::is_offered) too.
    pub fn operations(self) -> impl ExactSizeIterator<Item = Operation> + Clone {
        self.table().operations.iter().map(move |signature| Operation(self, signature))
    }

    /// The operation with this local code.
    pub fn operation(self, code: i64) -> Option<Operation> {
        Signature::find(self.table().operations, code).map(|signature| Operation(self, signature))
    }

    /// The errors, by code.
    pub fn errors(self) -> impl ExactSizeIterator<Item = OperationError> + Clone {
        self.table().errors.iter().map(move |signature| OperationError(self, signature))
    }

    /// The error with this local code.
    pub fn error(self, code: i64) -> Option<OperationError> {
        Signature::find(self.table().errors, code).map(|signature| OperationError(self, signature))
    }

    /// The error with this code that is meant when it comes with a parameter, or with none.
    pub(crate) fn error_with(self, code: i64, has_parameter: bool) -> Option<OperationError> {
        Signature::find_for(self.table().errors, code, has_parameter)
            .map(|signature| OperationError(self, signature))
    }

    /// Hands `sink` every finding in a TCAP message, and in the INAP that its components carry.
    pub fn check(self, message: &Message<'_>, sink: impl FnMut(Finding)) {
        self.inspect(message.as_bytes(), &mut Findings(sink));
    }

    /// Tells `visitor` of every field and finding in a TCAP message, valid or not, with its
    /// components read in this dialect.
    pub fn inspect<V: Visitor + ?Sized>(self, octets: &[u8], visitor: &mut V) {
        self.inspect_answer(octets, &|_| None, visitor);
    }

    /// As [`inspect`](Self::inspect), for a caller that follows the dialogue. `invoked` gives the
    /// local code of the operation that the message's receiver invoked under an invoke id, so that
    /// a result or an error which that operation does not allow gets a warning.
    pub fn inspect_answer<V: Visitor + ?Sized>(
        self,
        octets: &[u8],
        invoked: &dyn Fn(i8) -> Option<i64>,
        visitor: &mut V,
    ) {
        self.narrowed(octets).in_context_of(octets).walk(octets, invoked, visitor);
    }

    /// Walks a message in just this dialect, whatever the message tells.
    pub(crate) fn walk<V: Visitor + ?Sized>(
        self,
        octets: &[u8],
        invoked: &dyn Fn(i8) -> Option<i64>,
        visitor: &mut V,
    ) {
        tcap::inspect_with(octets, &Inap::new(self, invoked), visitor);
    }

    /// This dialect's part in TCAP, for a message whose dialogue is not known.
    pub(crate) fn application(self) -> impl tcap::application::Application {
        Inap::new(self, &|_| None)
    }

    /// Writes the TCAP message that `data` describes, with its components in this dialect.
    /// `camel` writes the phase of the message's context, or else phase 4: to write back what
    /// [`inspect`](Self::inspect) gave, use the [`narrowed`](Self::narrowed) dialect.
    ///
    /// # Errors
    /// If that is not such a message, or the buffer is too short.
    pub fn compose<'d, 'b>(self, data: &'d Data<'d>, buffer: &'b mut [u8]) -> Result<&'b [u8], Mistake<'d>> {
        let (_, len) = self.compose_in_table(data, buffer)?;
        Ok(buffer.get(..len).unwrap_or_default())
    }

    /// As [`compose`](Self::compose). It gives the dialect with the table that it used, and the length.
    ///
    /// Later messages of a dialogue do not name their context, so any table may be theirs. And where
    /// one is named, stored JSON may date from before that had a table.
    pub(crate) fn compose_in_table<'d>(
        self,
        data: &'d Data<'d>,
        buffer: &mut [u8],
    ) -> Result<(Self, usize), Mistake<'d>> {
        let named = super::context_in(data, &mut [0; 128]).map(|context| self.in_context(context));
        let first = named.unwrap_or(self);
        let is_open = named.is_none() && self == self.base() && data.get("dtid").is_some();
        let others =
            first.in_each_context().filter(|&other| other != first && (is_open || other == first.base()));
        let mut attempt = |dialect: Self| {
            let octets = tcap::compose_with(data, &Inap::new(dialect, &|_| None), buffer)?;
            Ok((dialect, octets.len()))
        };
        let mut tables = core::iter::once(first).chain(others).filter(|table| table.has_names_in(data));
        attempt(tables.next().unwrap_or(first))
            .or_else(|mistake| tables.find_map(|other| attempt(other).ok()).ok_or(mistake))
    }

    /// Whether each operation and error that a message names is in the table.
    fn has_names_in(self, message: &Data<'_>) -> bool {
        let Some(Data::List(components)) = message.get("components") else { return true };
        let has = |component: &Data<'_>, name, code, table: &[Signature]| match component
            .get(name)
            .or(component.get(code))
        {
            Some(given) => {
                table.iter().any(|one| *given == Data::Text(one.name) || *given == Data::Integer(one.code))
            }
            None => true,
        };
        let OperationTable { operations, errors, .. } = self.table();
        components
            .iter()
            .all(|one| has(one, "operation", "opcode", operations) && has(one, "error", "error_code", errors))
    }

    /// Writes a TCAP message in this dialect, chosen by `source`, that gives no error and no warning.
    ///
    /// # Errors
    /// If the message does not fit the buffer.
    #[cfg(feature = "arbitrary")]
    pub fn generate<'b>(
        self,
        source: &mut arbitrary::Unstructured<'_>,
        buffer: &'b mut [u8],
    ) -> arbitrary::Result<&'b [u8]> {
        let dialect = match self.tables().by_context {
            tables @ [_, ..] if self.table().contexts.is_empty() => {
                self.with_table(source.choose_index(tables.len())?)
            }
            _ => self,
        };
        tcap::generate_with(source, &Inap::new(dialect, &|_| None), buffer)
    }

    /// Hands `sink` every operator's extension in what a component carries, whatever its operation.
    ///
    /// # Errors
    /// If what it carries is not valid.
    pub fn for_each_extension<'a>(
        self,
        component: &Component<'a>,
        mut sink: impl FnMut(Extension<'a>),
    ) -> Result<(), Error> {
        let operation = |code: tcap::Opcode<'_>| self.operation(code.local()?);
        let (ty, element) = match component {
            Component::Invoke(invoke) => {
                (operation(invoke.opcode()).and_then(Operation::argument), invoke.argument())
            }
            Component::ReturnResult(result) => {
                (result.opcode().and_then(operation).and_then(Operation::result), result.result())
            }
            _ => (None, None),
        };
        if let Some((Type(schema), element)) = ty.zip(element) {
            runtime::check(schema, element)?;
            extension::for_each(schema, element, &mut sink);
        }
        Ok(())
    }
}

/// The variant's name, such as `EtsiCs3`, and the table of a context if one holds.
impl fmt::Debug for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for word in self.name().split('-') {
            let (first, rest) = word.split_at_checked(1).unwrap_or(("", word));
            first.chars().try_for_each(|letter| write!(f, "{}", letter.to_ascii_uppercase()))?;
            f.write_str(rest)?;
        }
        match self.table().name {
            "" => Ok(()),
            table => write!(f, " in {table}"),
        }
    }
}

impl fmt::Display for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
