//! A dialect as data. The generator writes one of these for each dialect in `asn1/`.

use super::Dialect;
use super::runtime::schema::Schema;
use super::signature::Signature;
use crate::ber::Oid;

pub(crate) struct Tables {
    pub name: &'static str,
    pub protocol: &'static str,
    /// The SCCP subsystems at which a dialogue whose context is not known is taken to be in this dialect.
    pub subsystems: &'static [u8],
    /// The dialects that this one stands for until a message tells them apart. It has the types of the first.
    pub phases: &'static [Dialect],
    /// The named types, in alphabetical order.
    pub types: &'static [&'static Schema],
    /// The content of each identifier that user information may carry, and the type that it announces.
    pub user_information: &'static [(&'static [u8], &'static Schema)],
    /// What holds where no table of `by_context` does.
    pub general: OperationTable,
    pub by_context: &'static [OperationTable],
    #[cfg(feature = "modules")]
    pub origins: &'static Origins,
}

/// What a profile names, and the schemas no longer tell.
#[cfg(feature = "modules")]
pub(crate) struct Origins {
    /// Each type that is defined as another, and that other.
    pub aliases: &'static [(&'static str, &'static str)],
    /// The path of each type with a bound that operators choose, and the names of its lower and
    /// upper bounds. A fixed one has an empty name.
    pub bounds: &'static [(&'static str, [&'static str; 2])],
}

#[cfg(feature = "modules")]
impl Origins {
    pub(crate) const NONE: Self = Self { aliases: &[], bounds: &[] };
}

/// The operations and errors of some application contexts, each in the order of their codes.
#[derive(Clone, Copy)]
pub(crate) struct OperationTable {
    /// Empty for the general table.
    pub name: &'static str,
    /// The content octets with which the identifiers of its contexts start.
    pub contexts: &'static [&'static [u8]],
    pub operations: &'static [Signature],
    pub errors: &'static [Signature],
    /// The operations that may be sent, if not all may. The others are read, with a warning.
    pub offered: Option<&'static [i64]>,
}

impl Tables {
    /// The place in `by_context` of the table for this context.
    pub(super) fn table_for(&self, context: Oid<'_>) -> Option<usize> {
        self.by_context.iter().position(|table| table.serves(context))
    }

    /// The type of the user information with this identifier.
    pub(super) fn announced_by(&self, syntax: &[u8]) -> Option<&'static Schema> {
        self.user_information.iter().find(|(known, _)| *known == syntax).map(|&(_, schema)| schema)
    }

    pub(super) fn serves(&self, context: Oid<'_>) -> bool {
        self.general.serves(context) || self.table_for(context).is_some()
    }
}

impl OperationTable {
    fn serves(&self, context: Oid<'_>) -> bool {
        // Each arc marks its own end, so the octets start alike exactly when the arcs do.
        // They differ most at the end, so that is where to begin.
        let octets = context.as_bytes();
        self.contexts.iter().any(|start| {
            octets.get(..start.len()).is_some_and(|own| own.last() == start.last() && own == *start)
        })
    }

    pub(super) fn offers(&self, code: i64) -> bool {
        self.offered.is_none_or(|offered| offered.contains(&code))
    }
}
