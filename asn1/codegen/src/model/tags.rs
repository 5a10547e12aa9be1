//! The tags by which members are told apart.

use super::{Alphabet, Form, Member, Type};

/// A class, as bits 8-7 of the identifier octet, and a number.
type Tag = (u8, u32);

const CONTEXT: u8 = 0x80;

fn universal_tag(ty: &Type) -> Option<Tag> {
    let number = match ty.underlying() {
        Type::Boolean => 1,
        Type::Integer(_) => 2,
        Type::Bits { .. } => 3,
        Type::Octets(_) => 4,
        Type::Null => 5,
        Type::Oid => 6,
        Type::Enumerated { .. } => 10,
        Type::Structure { form: Form::EmbeddedPdv, .. } => 11,
        Type::Opaque
        | Type::Structure { form: Form::Sequence, .. }
        | Type::List { form: Form::Sequence, .. } => 16,
        Type::Structure { form: Form::Set, .. } | Type::List { .. } => 17,
        Type::Text(Alphabet::Numeric, _) => 18,
        Type::Text(Alphabet::Printable, _) => 19,
        Type::Text(Alphabet::Ia5, _) => 22,
        Type::Text(Alphabet::UtcTime, _) => 23,
        Type::Text(Alphabet::GeneralizedTime, _) => 24,
        _ => return None,
    };
    Some((0, number))
}

impl Member {
    /// The tags by which the member is known. An untagged CHOICE has those of its alternatives.
    pub(super) fn tags(&self) -> Vec<Tag> {
        match (self.tag, self.ty.underlying()) {
            (Some(number), _) => vec![(CONTEXT, number)],
            (None, Type::Structure { form: Form::Choice, members, .. }) => {
                members.iter().flat_map(Self::tags).collect()
            }
            (None, ty) => universal_tag(ty).into_iter().collect(),
        }
    }

    /// Whether the member's type has no tag for an implicit one to replace.
    pub(super) fn is_tagless(&self) -> bool {
        universal_tag(&self.ty).is_none()
    }
}
