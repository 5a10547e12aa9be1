//! The dialects, for code that learns which one at run time.

use core::fmt;

use super::application::Inap;
use super::signature::{Signature, Tables};
use super::{Extension, Operation, OperationError, Type, extension, runtime};
use crate::ber::Oid;
use crate::compose::{Data, Mistake};
use crate::inspect::{Findings, Visitor};
use crate::tcap::{self, Component, Message};
use crate::{Error, Finding};

/// A set of INAP modules. Each is there only with its feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// ITU-T CS-2, which also reads CS-1.
    #[cfg(feature = "cs2")]
    Cs2,
    /// ITU-T CS-3, with the B-ISDN additions.
    #[cfg(feature = "cs3")]
    Cs3,
    /// ETSI Core INAP CS-3.
    #[cfg(feature = "etsi-cs3")]
    EtsiCs3,
}

impl Dialect {
    /// The dialects in this build.
    pub const ALL: &'static [Self] = &[
        #[cfg(feature = "cs2")]
        Self::Cs2,
        #[cfg(feature = "cs3")]
        Self::Cs3,
        #[cfg(feature = "etsi-cs3")]
        Self::EtsiCs3,
    ];

    /// The name, the tables, and how the application contexts begin.
    #[inline]
    fn facts(self) -> (&'static str, &'static Tables, &'static [&'static [u64]]) {
        match self {
            // ITU CS-2 and CS-1, ETSI CS-1 and CS-2, and Ericsson CS-1+.
            #[cfg(feature = "cs2")]
            Self::Cs2 => (
                "cs2",
                &super::generated::cs2::TABLES,
                &[
                    &[0, 0, 17, 1228],
                    &[0, 0, 17, 1218],
                    &[0, 4, 0, 1, 1, 1],
                    &[0, 4, 0, 1, 1, 20],
                    &[1, 2, 826, 0, 1249, 51],
                ],
            ),
            #[cfg(feature = "cs3")]
            Self::Cs3 => ("cs3", &super::generated::cs3::TABLES, &[&[0, 0, 17, 1238]]),
            #[cfg(feature = "etsi-cs3")]
            Self::EtsiCs3 => ("etsi-cs3", &super::generated::etsi_cs3::TABLES, &[&[0, 4, 0, 1, 1, 30]]),
        }
    }

    #[inline]
    pub(super) fn tables(self) -> &'static Tables {
        self.facts().1
    }

    pub(super) fn context_prefixes(self) -> &'static [&'static [u64]] {
        self.facts().2
    }

    /// `"cs2"`, `"cs3"` or `"etsi-cs3"`.
    pub fn name(self) -> &'static str {
        self.facts().0
    }

    /// The dialect with this name.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|dialect| dialect.name() == name)
    }

    /// The dialect that reads a dialogue in this application context. MAP and CAMEL have none.
    pub fn from_context(context: Oid<'_>) -> Option<Self> {
        // No prefix is longer, so the arcs are decoded once.
        let mut arcs = [u64::MAX; 6];
        arcs.iter_mut().zip(context.arcs()).for_each(|(place, arc)| *place = arc);
        Self::ALL
            .iter()
            .copied()
            .find(|dialect| dialect.context_prefixes().iter().any(|prefix| arcs.starts_with(prefix)))
    }

    /// The types that the modules name, in alphabetical order.
    pub fn types(self) -> impl ExactSizeIterator<Item = Type> + Clone {
        self.tables().types.iter().map(|&schema| Type(schema))
    }

    /// The type with this name, such as `InitialDPArg`.
    pub fn find_type(self, name: &str) -> Option<Type> {
        self.types().find(|ty| ty.name() == name)
    }

    /// The operations, by code.
    pub fn operations(self) -> impl ExactSizeIterator<Item = Operation> + Clone {
        self.tables().operations.iter().map(move |signature| Operation(self, signature))
    }

    /// The operation with this local code.
    pub fn operation(self, code: i64) -> Option<Operation> {
        Signature::find(self.tables().operations, code).map(|signature| Operation(self, signature))
    }

    /// The errors, by code.
    pub fn errors(self) -> impl ExactSizeIterator<Item = OperationError> + Clone {
        self.tables().errors.iter().map(move |signature| OperationError(self, signature))
    }

    /// The error with this local code.
    pub fn error(self, code: i64) -> Option<OperationError> {
        Signature::find(self.tables().errors, code).map(|signature| OperationError(self, signature))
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
        tcap::inspect_with(octets, &Inap { dialect: self, invoked }, visitor);
    }

    /// Writes the TCAP message that `data` describes, with its components in this dialect.
    ///
    /// # Errors
    /// If that is not such a message, or the buffer is too short.
    pub fn compose<'d, 'b>(self, data: &'d Data<'d>, buffer: &'b mut [u8]) -> Result<&'b [u8], Mistake<'d>> {
        tcap::compose_with(data, &Inap { dialect: self, invoked: &|_| None }, buffer)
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
        tcap::generate_with(source, &Inap { dialect: self, invoked: &|_| None }, buffer)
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

impl fmt::Display for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
