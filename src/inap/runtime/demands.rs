//! What an operator's profile asks of a type, beyond what ASN.1 says.

use super::schema::Schema;
use crate::tcap::Opcode;

#[derive(Clone, Copy, Default)]
pub(crate) struct Demands {
    pub members: &'static [Demand],
    /// For `ExtensionField`: the type of the value under each id.
    pub extensions: &'static [(Opcode<'static>, &'static Schema)],
    /// The profile puts this type inside a string or an extension, where its faults stay errors.
    pub is_binding: bool,
}

/// A member that must be there, or must not.
#[derive(Clone, Copy)]
pub(crate) struct Demand {
    pub slot: usize,
    pub is_required: bool,
    /// The whole text of the finding.
    pub wording: &'static str,
}

impl Schema {
    pub(super) fn is_binding(&self) -> bool {
        self.demands.is_some_and(|demands| demands.is_binding)
    }
}
