//! The extensions that operators add, and whether a receiver may ignore them.

use super::runtime::schema::{Kind, Schema};
use super::runtime::slotted;
use crate::ber::{Element, Tag};
use crate::tcap::Opcode;

/// One `ExtensionField`, in any dialect.
///
/// A receiver that does not know the [`id`](Self::id) of one that [`is_abort`](Self::is_abort) must
/// not carry out the operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Extension<'a> {
    id: Opcode<'a>,
    is_abort: bool,
    value: Element<'a>,
}

/// `CriticalityType`'s `abort`.
const ABORT: i64 = 1;
const VALUE: Tag = Tag::context(1);

impl<'a> Extension<'a> {
    /// The extension in `record`, if `schema` is `ExtensionField` and it can be read.
    #[inline]
    pub(super) fn read(schema: &Schema, record: Element<'a>) -> Option<Self> {
        if Self::is_type(schema) { Self::read_members(record) } else { None }
    }

    /// Whether [`read`](Self::read) gives one that [`is_abort`](Self::is_abort).
    #[inline]
    pub(super) fn is_abort_in(schema: &Schema, record: Element<'a>) -> bool {
        // Most have no criticality: just an id, and then the value to the end.
        let lacks_criticality = || matches!(record.content(), [0x02, 1, _, 0xA1, len @ ..0x80, value @ ..] if value.len() == usize::from(*len));
        Self::is_type(schema)
            && !lacks_criticality()
            && Self::read_members(record).is_some_and(|extension| extension.is_abort)
    }

    #[inline]
    fn is_type(schema: &Schema) -> bool {
        schema.name == "ExtensionField"
    }

    fn read_members(record: Element<'a>) -> Option<Self> {
        let (mut local, mut global, mut criticality, mut value) = (None, None, None, None);
        for member in record.children().map_while(Result::ok) {
            let first = match member.tag() {
                Tag::INTEGER => &mut local,
                Tag::OBJECT_IDENTIFIER => &mut global,
                Tag::ENUMERATED => &mut criticality,
                VALUE => &mut value,
                _ => continue,
            };
            first.get_or_insert(member);
        }
        let id = match local {
            Some(local) => Opcode::Local(local.to_integer().ok()?),
            None => Opcode::Global(global?.to_oid().ok()?),
        };
        let is_abort = criticality.is_some_and(|criticality| criticality.to_integer() == Ok(ABORT));
        Some(Self { id, is_abort, value: value?.to_inner().ok()? })
    }

    /// The extension's `type`: a local number or a global identifier, like an operation's code.
    pub fn id(&self) -> Opcode<'a> {
        self.id
    }

    /// Whether its `criticality` is `abort`.
    pub fn is_abort(&self) -> bool {
        self.is_abort
    }

    /// Its `value`.
    pub fn value(&self) -> Element<'a> {
        self.value
    }
}

/// Finds the extensions in a checked value.
pub(super) fn for_each<'a>(schema: &Schema, element: Element<'a>, sink: &mut dyn FnMut(Extension<'a>)) {
    if let Some(extension) = Extension::read(schema, element) {
        return sink(extension);
    }
    match &schema.kind {
        Kind::Record(structure) => {
            for (child, found) in slotted(structure, element.children(), 0) {
                found
                    .into_iter()
                    .for_each(|(_, member)| for_each(member.schema, member.unwrapped(child), sink));
            }
        }
        Kind::Choice(structure) => {
            if let Some((_, member)) = structure.find(&element) {
                for_each(member.schema, member.unwrapped(element), sink);
            }
        }
        Kind::Wrapped(inner) => element.to_inner().into_iter().for_each(|one| for_each(inner, one, sink)),
        Kind::List(item, _) => {
            element.children().map_while(Result::ok).for_each(|child| for_each(item, child, sink))
        }
        _ => {}
    }
}
